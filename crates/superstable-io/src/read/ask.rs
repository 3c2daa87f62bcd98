//! Makes a question fit to ask, by trying each of its answers.

use std::borrow::Cow;
use std::hash::{BuildHasher, Hash, Hasher};

use foldhash::quality::FixedState;
use superstable::{Market, Side};

use super::files::{Files, Pass, Shown};
use super::findings::Findings;
use super::ledger::{Ledger, Suspicion};
use super::remarks::{Answer, HOW_TO_GIVE_ROLES, Unsettled};
use super::resolve::MarketParts;
use super::{outcome, sanity};
use crate::error::MAX_PROBLEMS;
use crate::printable::printable;
use crate::{Choice, Doubt, Note, Problem, Question, ReadError, ReadOptions, Setting};

/// How many questions in a row are followed.
const MOST_QUESTIONS: usize = 8;

/// How many passes over the files the trial of one answer may take, through the questions that follow it.
const PASSES_AN_ANSWER: usize = 12;

/// The market's parts, and the options that they were read with. A question whose answers all give the same
/// market is passed over, and any other is asked about.
pub(super) fn settle<'o>(
    files: &Files,
    options: &'o ReadOptions,
    mut shown: Option<&mut Shown>,
    findings: &mut Findings,
) -> Result<(MarketParts, Cow<'o, ReadOptions>), Problem> {
    let (mut options, mut adopted) = (Cow::Borrowed(options), Vec::new());
    for round in 0.. {
        let mut found = Findings::default();
        let unsettled = match files.read(&options, false, shown.as_deref_mut(), &mut found) {
            Ok(Pass::Unsure(unsettled)) => unsettled,
            Ok(Pass::Done(parts, mut ledger)) => {
                match ledger.suspicions.iter().position(|one| one.is_outright && !options.strict) {
                    Some(position) => ledger.suspicions.swap_remove(position).unsettled,
                    None => {
                        findings.absorb(found);
                        report(ledger, files, &options, shown.is_some(), findings)?;
                        shown.into_iter().for_each(|shown| shown.keep(adopted.clone()));
                        return Ok((*parts, options));
                    }
                }
            }
            Err(problem) => {
                findings.absorb(found);
                return Err(problem);
            }
        };
        let trials: Vec<_> = unsettled
            .answers
            .iter()
            .map(|answer| try_with(files, &options, &answer.settings, &mut { PASSES_AN_ANSWER }))
            .collect();
        let markets: Option<Vec<u64>> =
            trials.iter().map(|trial| trial.as_ref().ok().map(|trial| trial.fingerprint)).collect();
        let makes_no_difference =
            markets.is_some_and(|markets| markets.len() > 1 && markets.iter().all(|&market| market == markets[0]));
        if !makes_no_difference || unsettled.is_always_asked || round == MOST_QUESTIONS {
            findings.absorb(found);
            return Err(ask(unsettled, trials, files, findings));
        }
        adopted.extend(unsettled.answers[0].settings.iter().cloned());
        options =
            Cow::Owned(with(&options, &unsettled.answers[0].settings).map_err(|error| error.problems()[0].clone())?);
    }
    unreachable!("the last round asks")
}

/// Tells what the ledger found. Its doubts are warnings, or under `strict` questions. Each answer takes another pass
/// over the files, so they are tried only to be asked or `is_inspected`.
fn report(
    ledger: Ledger,
    files: &Files,
    options: &ReadOptions,
    is_inspected: bool,
    findings: &mut Findings,
) -> Result<(), Problem> {
    ledger.entries.into_iter().map(Note::of_entry).chain(ledger.hints).for_each(|note| findings.tell(note));
    for (position, Suspicion { about, unsettled, .. }) in ledger.suspicions.into_iter().enumerate() {
        let (is_tried, last) =
            ((is_inspected || options.strict) && position < MAX_PROBLEMS, unsettled.answers.len() - 1);
        let offer = |(at, Answer { label, settings, .. })| {
            match is_tried.then(|| try_with(files, options, &settings, &mut { PASSES_AN_ANSWER })) {
                Some(Ok(Trial { outcome: [counts, _], .. })) => Some(Choice::new(label, settings, counts)),
                // The last answer leaves the market as it is, which must always be possible.
                Some(Err(_)) if at < last => None,
                _ => Some(Choice::new(label, settings, "")),
            }
        };
        let (problem, question) = (
            unsettled.problem,
            Question::new(unsettled.question, unsettled.answers.into_iter().enumerate().filter_map(offer).collect()),
        );
        if options.strict {
            findings.problem(|| problem.asking(question));
        } else {
            findings
                .tell(Note::of_doubt(&problem.to_string(), Doubt { about: printable(&about).into_owned(), question }));
        }
    }
    if options.strict { findings.stop_on_problems() } else { Ok(()) }
}

/// Offers the answers that lead to a market. If the likeliest does not, its problems are reported too.
fn ask(unsettled: Unsettled, trials: Vec<Result<Trial, ReadError>>, files: &Files, findings: &mut Findings) -> Problem {
    match trials.first() {
        Some(Err(error)) => error
            .problems()
            .iter()
            .filter(|problem| problem.question().is_none() || trials.iter().all(Result::is_err))
            .for_each(|problem| findings.problem(|| problem.clone())),
        None => files.check_all_cells(findings),
        Some(Ok(_)) => {}
    }
    // A list that every answer reads alike does not help to choose, least of all if the question is about others.
    let lists: Vec<&String> = trials.iter().flatten().map(|trial| &trial.outcome[1]).collect();
    let shows_list = !unsettled.is_always_asked && (lists.len() == 1 || lists.iter().any(|list| *list != lists[0]));
    let offer = |(Answer { label, settings, .. }, trial): (Answer, Result<Trial, _>)| {
        let [counts, list] = trial.ok()?.outcome;
        Some(Choice::new(label, settings, if shows_list { counts + &list } else { counts }))
    };
    let options: Vec<Choice> = unsettled.answers.into_iter().zip(trials).filter_map(offer).collect();
    if options.is_empty() {
        unsettled.problem.or_else_fix(&HOW_TO_GIVE_ROLES)
    } else {
        unsettled
            .problem
            .asking(Question { own_answer: unsettled.own_answer, ..Question::new(unsettled.question, options) })
    }
}

struct Trial {
    fingerprint: u64,
    outcome: [String; 2],
}

fn with(options: &ReadOptions, settings: &[Setting]) -> Result<ReadOptions, ReadError> {
    let mut options = options.clone();
    settings.iter().try_for_each(|setting| options.apply(setting)).map(|()| options)
}

/// Reads the market with `settings`, giving each later question the first answer that works.
fn try_with(
    files: &Files,
    options: &ReadOptions,
    settings: &[Setting],
    passes: &mut usize,
) -> Result<Trial, ReadError> {
    let options = with(options, settings)?;
    // A few misspelt names do not speak against an answer.
    let lenient = ReadOptions { ignore_unknown: true, ..options.clone() };
    *passes = passes.saturating_sub(1);
    let pass = |options: &ReadOptions, is_lenient: bool| {
        let read = Findings::gather(|findings| match files.read(options, true, None, findings)? {
            Pass::Unsure(unsettled) => Ok(Err(unsettled)),
            Pass::Done(parts, _) => {
                let tallies = parts.tallies;
                let market = parts.into_market(options, findings)?;
                sanity::check_trial(market.without_fixed(), tallies)?;
                Ok(Ok(Trial {
                    fingerprint: fingerprint(&market),
                    outcome: outcome::describe(&market, tallies, is_lenient),
                }))
            }
        });
        read.map(|(read, _)| read)
    };
    let (mut error, answers, question): (ReadError, Vec<Vec<Setting>>, String) =
        match pass(&lenient, !options.ignore_unknown) {
            Ok(Ok(trial)) => return Ok(trial),
            Ok(Err(Unsettled { problem, mut answers, question, .. })) => {
                // Otherwise each repeated name would take a pass of its own.
                answers.sort_by_key(|answer| !answer.is_for_all);
                (problem.into(), answers.into_iter().map(|answer| answer.settings).collect(), question)
            }
            Err(error) if error.questions().count() == error.problems().len() => {
                let firsts = error
                    .questions()
                    .filter_map(|question| question.options.first())
                    .flat_map(|option| option.settings.clone())
                    .collect();
                (error, vec![firsts], String::new())
            }
            // Unknown names are best reported one by one, as they would be without a trial.
            Err(error) => return Err(pass(&options, false).err().unwrap_or(error)),
        };
    for (position, settings) in answers.iter().enumerate() {
        if *passes == 0 {
            break;
        }
        match try_with(files, &options, settings, passes) {
            // Two answers are the same only if they also leave the same things open.
            Ok(trial) => return Ok(Trial { fingerprint: hash((trial.fingerprint, question)), ..trial }),
            Err(later) if position == 0 => error = later,
            Err(_) => {}
        }
    }
    Err(error)
}

fn hash(value: impl Hash) -> u64 {
    FixedState::default().hash_one(value)
}

/// A hash of all that could change an allocation.
fn fingerprint(market: &Market) -> u64 {
    let mut hasher = FixedState::default().build_hasher();
    for side in Side::BOTH {
        for agent in market.agents(side) {
            (market.name(agent), market.capacity(agent), market.minimum(agent), market.group_of(agent))
                .hash(&mut hasher);
            let choices = market.choices(agent).map(|pair| (pair.agent(side.other()).index(), market.rank(side, pair)));
            // Tied partners may come in any order.
            choices.fold(0_u64, |sum, choice| sum.wrapping_add(hash(choice))).hash(&mut hasher);
        }
    }
    market.fixed().iter().for_each(|pair| (pair.left.index(), pair.right.index()).hash(&mut hasher));
    market
        .groups()
        .iter()
        .for_each(|group| (group.capacity, group.minimum, format!("{:?}", group.preferences)).hash(&mut hasher));
    hasher.finish()
}
