//! A numbered column for each choice: `First choice, Second choice`, or `Voorkeur 1, Voorkeur 2`.

use foldhash::{HashMap, HashSet};

use super::list;
use super::proposal::{Evidence, Proposal, Support, indices};
use crate::Shape;
use crate::read::stated::StatedSide;
use crate::read::table::cell::At;
use crate::read::table::evidence::{Column, Cue, NameSet};
use crate::read::table::recognised::Recognised;
use crate::read::table::{labels, scale};
use crate::read::thresholds::{NEARLY_ALL, ROWS_REPEATING_ANSWERS, ROWS_REPEATING_IDS, reaches};

type Run<'a> = Vec<&'a Column<'a>>;

/// A proposal for each run of numbered columns.
pub(super) fn propose(evidence: &Evidence) -> Vec<Proposal> {
    let numbered = evidence.spare.iter().copied().filter(|column| could_be_choice(column, evidence));
    let (worded, others): (Run, Run) = numbered.partition(|column| column.heading.is_choice());
    let worded = without_questions_about_choices(worded, evidence);
    // "First choice (be honest)" and "2nd" are one run, if no number comes twice.
    let worded = if has_distinct_numbers(&worded) { vec![worded] } else { by_stem(worded) };
    let worded = worded.into_iter().filter(|run| !run.is_empty()).map(|run| worded_run(run, evidence));
    worded.chain(by_stem(others).into_iter().filter_map(|run| plain_run(run, evidence))).collect()
}

fn could_be_choice(column: &Column, evidence: &Evidence) -> bool {
    let heading = &column.heading;
    // "Option 1" may be a partner, with its ranks below it.
    let heads_partner =
        || !heading.is_bare_number() && evidence.partners.contains(&heading.text) && !evidence.names_partners(column);
    let holds_ranks = || {
        !evidence.names_partners(column)
            && heading
                .split_at_name(|name| name.contains(char::is_alphabetic) && evidence.partners.contains(name))
                .is_some()
    };
    let is_name = heading.has(Cue::WhichName) && heading.has(Cue::Name) && !heading.has(Cue::Choice);
    let is_no_wish = heading.is_avoidance() || heading.has(Cue::Past) || is_name || column.is_dates();
    let is_other_shape = || heads_partner() || holds_ranks() || list::is_numbered_question(column, evidence);
    heading.number.is_some() && !is_no_wish && !is_other_shape()
}

/// Leaves out "Why is this your first choice?", and "Supervisor of choice 1" beside "Choice 1".
fn without_questions_about_choices<'a>(mut columns: Run<'a>, evidence: &Evidence) -> Run<'a> {
    let numbers_of = |columns: &Run, test: &dyn Fn(&Column) -> bool| -> HashSet<Option<u32>> {
        columns.iter().filter(|column| test(column)).map(|column| column.heading.number).collect()
    };
    columns.retain(|column| {
        !column.heading.has(Cue::Remark) || evidence.names_partners(column) && !evidence.partners.is_empty()
    });
    let answered = numbers_of(&columns, &|column| evidence.names_partners(column));
    let is_beside = |column: &Column| answered.contains(&column.heading.number) && !evidence.names_partners(column);
    columns.retain(|column| {
        !is_beside(column)
            || !evidence.names_nobody(column)
                && evidence.partners.is_empty()
                && column.is_text()
                && column.has_repeats()
    });
    columns
}

fn has_distinct_numbers(run: &Run) -> bool {
    run.iter().map(|column| column.heading.number).collect::<HashSet<_>>().len() == run.len()
}

/// The columns of each stem. A number that comes again starts another run.
fn by_stem(columns: Run) -> Vec<Run> {
    let (mut runs, mut latest) = (Vec::<Run>::new(), HashMap::<&str, (usize, HashSet<Option<u32>>)>::default());
    for column in columns {
        let (run, numbers) = latest.entry(&column.heading.stem).or_insert_with(|| (runs.len(), HashSet::default()));
        if !numbers.insert(column.heading.number) {
            (*run, *numbers) = (runs.len(), HashSet::from_iter([column.heading.number]));
        }
        runs.resize(runs.len().max(*run + 1), Vec::new());
        runs[*run].push(column);
    }
    runs
}

/// A run whose headings speak of choices.
fn worded_run(run: Run, evidence: &Evidence) -> Proposal {
    let filled: Run = run.iter().copied().filter(|column| !column.is_empty()).collect();
    let is_doubtful = filled.iter().all(|column| evidence.names_nobody(column));
    Proposal::new(Shape::Choices, &completed(run, evidence), if is_doubtful { Support::Weak } else { Support::Strong })
}

/// A run whose stem says nothing, so that its cells must.
fn plain_run<'a>(mut run: Run<'a>, evidence: &Evidence<'a>) -> Option<Proposal> {
    let (heading, is_blind) = (&run[0].heading, evidence.partners.is_empty());
    let is_bare = heading.is_bare_number();
    if heading.has_any(&[Cue::Remark, Cue::Score, Cue::Value, Cue::Email])
        || heading.has(Cue::Supervisor) && evidence.given.side == superstable::Side::Right
    {
        return None;
    }
    if run.iter().all(|column| column.is_numeric() || column.is_empty()) {
        return run_of_ids(run, is_bare, evidence);
    }
    if !is_blind {
        // In `Q1, Q2, Q3`, only some questions are choices. A rare late choice may be misspelt.
        let first = run.iter().position(|column| evidence.names_partners(column));
        let is_late = |column: &&&Column| evidence.names_partners(column) || column.sample.len() < 3 || is_bare;
        run = run[first.or(is_bare.then_some(0))?..].iter().take_while(is_late).copied().collect();
    } else if run.iter().any(|column| scale::is_answers(column) || column.is_numeric()) && !is_bare {
        return None;
    }
    let is_named = run.iter().any(|column| evidence.names_partners(column));
    let counts_from_one =
        run.iter().zip(run[0].heading.number?..).all(|(column, number)| column.heading.number == Some(number))
            && run[0].heading.number <= Some(1);
    let support = match () {
        () if is_blind && evidence.table.share_repeating(&indices(&run)) > ROWS_REPEATING_ANSWERS => Support::Weak,
        () if is_named && (run.len() > 1 || is_bare) || is_bare && is_blind => Support::Good,
        () if is_blind && run.len() > 1 && counts_from_one => Support::Fair,
        () if is_bare => Support::Weak,
        // One such column is no run.
        () => return None,
    };
    Some(Proposal::new(Shape::Choices, &completed(run, evidence), support))
}

/// Numbers under numbered headings are partners' ids only if every one could be.
fn run_of_ids<'a>(run: Run<'a>, is_bare: bool, evidence: &Evidence<'a>) -> Option<Proposal> {
    let is_id =
        |cell: &&str| evidence.partners.contains(cell) || evidence.partners.is_empty() && cell.parse::<u32>().is_ok();
    let (count, ids) = run
        .iter()
        .flat_map(|column| &column.sample)
        .fold((0, 0), |(count, ids), cell| (count + 1, ids + usize::from(is_id(cell))));
    let heads_partners =
        run.iter().all(|column| evidence.partners.is_empty() || evidence.partners.contains(&column.heading.text));
    let is_plausible = if is_bare && heads_partners {
        ids == count
    } else {
        reaches(ids, count, NEARLY_ALL) && evidence.table.share_repeating(&indices(&run)) < ROWS_REPEATING_IDS
    };
    let support = if evidence.partners.is_empty() { Support::Fair } else { Support::Good };
    (count > 0 && is_plausible && (is_bare || run.len() > 1))
        .then(|| Proposal::new(Shape::Choices, &completed(run, evidence), support))
}

/// In order, with a first choice that has no number, and with the columns that the last runs on into.
fn completed<'a>(mut run: Run<'a>, evidence: &Evidence<'a>) -> Run<'a> {
    run.sort_by_key(|column| column.heading.number);
    let (first, last) = (run[0], run.iter().map(|column| column.index).max().unwrap_or(0));
    run.extend(evidence.overflow(last));
    // "Top choice" before "Second choice", and "Project" before "Alternative 1".
    if first.heading.number == Some(2) || first.heading.has(Cue::Backup) {
        let earlier =
            evidence.spare.iter().rev().filter(|column| column.index < first.index && !column.heading.has(Cue::Remark));
        let is_first = |column: &&&Column| {
            let is_wanted = !column.heading.is_avoidance()
                && !column.heading.is_aside()
                && column.heading.number.is_none_or(|number| number == 1);
            is_wanted
                && (evidence.names_partners(column) || column.heading.has_any(&[Cue::Ranking, Cue::Choice, Cue::Best]))
        };
        run.splice(0..0, earlier.take(1).find(is_first).copied());
    }
    run
}

/// Reads rows whose columns are each one tie, best first.
pub(in crate::read::table) struct Chooser<'a> {
    /// Each with whether commas part its names.
    columns: Vec<(usize, bool)>,
    is_in_order: bool,
    has_labels: bool,
    partners: &'a NameSet,
}

impl<'a> Chooser<'a> {
    pub fn new(Recognised { table, reading, .. }: &Recognised, partners: &'a NameSet) -> Self {
        // Where nothing defines the partners, a comma may be part of a name.
        let splits = |column: &Column| {
            let is_tier = !column.heading.is_choice()
                && column.heading.has_any(&[Cue::Best, Cue::Great, Cue::Good, Cue::Okay, Cue::Tick]);
            !partners.is_empty() || is_tier || reading.preferences().len() == 1 && list::has_recurring_pieces(column)
        };
        let columns = reading.preferences().iter().map(|&index| (index, splits(table.column(index)))).collect();
        Self { columns, is_in_order: reading.preferences().is_sorted(), has_labels: reading.has_labels, partners }
    }

    pub fn choose(&self, first: At, side: &mut StatedSide) {
        let width = if self.is_in_order { first.sheet.width(first.row) } else { usize::MAX };
        for &(column, splits_at_commas) in self.columns.iter().take_while(|(column, _)| *column < width) {
            let at = At { column, ..first };
            if self.has_labels {
                let mut is_tied = false;
                at.each_name(false, self.partners, |label| {
                    side.choose(
                        labels::name_in(label, self.partners).unwrap_or(label),
                        at.place(),
                        std::mem::replace(&mut is_tied, true),
                    );
                });
            } else {
                at.choose_tie(splits_at_commas, self.partners, side);
            }
        }
    }
}
