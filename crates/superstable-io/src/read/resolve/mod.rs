//! From the market as it is stated to the market itself: names, capacities, scores and priorities.

mod agents;
mod build;
mod scoring;

use superstable::{Market, Names, Preferences, Side, SideBuilder};

pub(super) use agents::{DROP_UNKNOWN, defined_twice, dropped_duplicates, warn_of_unknown};
pub(super) use scoring::refuse_number_flags;

use super::findings::Findings;
use super::interner::each_name;
use super::names::{Directory, side_noun};
use super::stated::{AgentNumbers, Meaning, StatedMarket, StatedSide};
use crate::printable::{counted, listed, quoted};
use crate::{Problem, ReadOptions};
use agents::{Agents, Mentions};
use build::SideParts;
use scoring::Scoring;

const APPLICANT: &str = "applicant";

/// A market's parts, which borrow nothing, so that the files can be freed before it is assembled.
#[derive(Default)]
pub(super) struct MarketParts {
    pub builders: [SideBuilder; 2],
    /// `None` for "1", "2", ….
    pub names: [Option<Names>; 2],
    pub nouns: [Option<String>; 2],
    /// The right side's common scores of the left, where a tolerance or a floor makes them more
    /// than a ranking.
    pub common_scores: Option<CommonScores>,
}

pub(super) struct CommonScores {
    scores: Vec<Option<f64>>,
    tolerance: f64,
}

pub(super) fn resolve_names(
    mut stated: StatedMarket,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<MarketParts, Problem> {
    if let [left, right] = &options.sides[..] {
        stated.nouns = [Some(left.clone()), Some(right.clone())];
    }
    let scorings = Scoring::settle(&stated, options, findings);
    let mut sides = complete_sides(&mut stated, options, findings)?;
    let size = sides.iter().map(|stated_side| stated_side.len() + stated_side.entries.len()).sum();
    let [left_symbols, right_symbols] = sides.each_mut().map(|stated_side| std::mem::take(&mut stated_side.mentions));
    let resolve = |side: Side, symbols, findings: &mut Findings| {
        let other = &sides[side.other()];
        let mentions = Mentions { origin: other.roster.origin, symbols, places: &other.mention_places };
        let word = side_noun(stated.nouns[side].as_deref(), side);
        Agents::resolve(side, word, &sides[side].roster, mentions, options, findings)
    };
    let agents: [Agents; 2] = findings
        .join(
            size,
            |findings| resolve(Side::Left, right_symbols, findings),
            |findings| resolve(Side::Right, left_symbols, findings),
        )
        .into();
    let build = |side: Side, findings: &mut Findings| {
        let (stated_side, partners) = (&sides[side], &agents[side.other()]);
        let capacities = &capacities(stated_side, &agents[side], stated.capacities[side].as_ref(), options, findings);
        SideParts { stated_side, agents: &agents[side], partners, capacities, scoring: scorings[side] }.build(findings)
    };
    let builders =
        findings.join(size, |findings| build(Side::Left, findings), |findings| build(Side::Right, findings)).into();
    let mut parts = MarketParts { builders, nouns: stated.nouns, ..MarketParts::default() };
    for side in Side::BOTH {
        if let Some(priority) = &stated.priorities[side] {
            parts.set_priority(priority, &agents[side.other()], scorings[side], options, findings);
        }
    }
    findings.stop_on_problems()?;
    parts.names = agents.map(|agents| Some(agents.names));
    Ok(parts)
}

/// Both sides. A right side without a file of its own accepts anyone.
fn complete_sides<'a>(
    stated: &mut StatedMarket<'a>,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Result<[StatedSide<'a>; 2], Problem> {
    let left = stated.sides[Side::Left].take().expect("every reader gives a left side or fails");
    let is_one_sided = stated.sides[Side::Right].is_none();
    let mut right = match (stated.sides[Side::Right].take(), &stated.capacities[Side::Right]) {
        (Some(right), _) => right,
        (None, Some(capacities)) => StatedSide::indifferent(&capacities.roster),
        (None, None) => left.mentioned(),
    };
    let word = side_noun(stated.nouns[Side::Right].as_deref(), Side::Right);
    if is_one_sided && right.is_incidental {
        let (file, names) = (left.roster.origin.name(), listed(each_name(&right.roster.names)));
        findings.warn(format!("only {file} names the other side, so each name in it counts as one {word}: {names}"));
    }
    if is_one_sided && stated.priorities[Side::Right].is_none() {
        findings.note(format!(
            "no {word} states preferences, so each accepts anyone equally; --priority gives them one ranking"
        ));
    }
    if options.priority.is_some() && !right.has_indifferent_agents() && right.len() > 0 {
        let problem = Problem::new("--priority is for a right side without preferences, and this one has its own");
        return Err(problem.fix("leave the flag out, or add --right-shape names").in_file(right.roster.origin.name()));
    }
    let has_seats = stated.capacities[Side::Right].is_some() || options.right_capacity.is_some();
    if !has_seats
        && left.len() > right.len()
        && right.capacities.iter().all(Option::is_none)
        && !stated.has_default_seats
    {
        findings.warn(format!(
            "no capacities were found, so each {word} has one seat; --capacities or --right-capacity gives more"
        ));
    }
    if let (true, Some(capacities)) = (right.is_incidental, &stated.capacities[Side::Right]) {
        let known = right.roster.names.clone();
        let directory = Directory::new(&known);
        for (name, &place) in each_name(&capacities.roster.names).zip(&capacities.roster.places) {
            if directory.find(name).is_none() {
                right.define(name, place, None);
            }
        }
    }
    Ok([left, right])
}

fn capacities(
    stated_side: &StatedSide,
    agents: &Agents,
    table: Option<&AgentNumbers>,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Vec<u32> {
    let default = options.of(agents.side).capacity;
    let own = agents.definitions.iter().map(|&definition| stated_side.capacities[definition as usize].or(default));
    let Some(table) = table else { return own.map(|capacity| capacity.unwrap_or(1)).collect() };
    let tabled = agents.look_up(table, options, findings).into_iter().map(|seats| seats.map(|seats| seats as u32));
    let settle = |((tabled, own), name): ((Option<u32>, Option<u32>), &str)| {
        tabled.or(own).unwrap_or_else(|| {
            let problem = Problem::new(format!("the {} {} has no capacity here", agents.word, quoted(name)));
            let fix = format!("add it, or add --{}-capacity N for all that are missing", agents.side.as_str());
            findings.problem(|| problem.fix(fix).in_file(table.roster.origin.name()));
            0
        })
    };
    tabled.zip(own).zip(each_name(&agents.names)).map(settle).collect()
}

impl MarketParts {
    fn set_priority(
        &mut self,
        priority: &AgentNumbers,
        ranked: &Agents,
        scoring: Scoring,
        options: &ReadOptions,
        findings: &mut Findings,
    ) {
        let side = ranked.side.other();
        let numbers = ranked.look_up(priority, options, findings);
        for (_, name) in numbers.iter().zip(each_name(&ranked.names)).filter(|(number, _)| number.is_none()) {
            let problem = || Problem::new(format!("the priority leaves out {}", quoted(name))).fix("give it a rank");
            findings.problem(|| problem().in_file(priority.roster.origin.name()));
        }
        let values = (0..).zip(numbers.iter().map(|number| number.unwrap_or(0.0)));
        let is_fixed = matches!(priority.meaning, Meaning::Fixed(_));
        let scored =
            if is_fixed { values.map(|(agent, rank)| (agent, -rank)).collect() } else { scoring.scores(values) };
        if !is_fixed && (scoring.tolerance > 0.0 || scored.len() < numbers.len()) {
            let mut scores = vec![None; numbers.len()];
            scored.into_iter().for_each(|(agent, score)| scores[agent as usize] = Some(score));
            self.common_scores = Some(CommonScores { scores, tolerance: scoring.tolerance });
            return;
        }
        let to_twelve_digits = |score: f64| format!("{score:.11e}").parse().unwrap_or(score);
        let rounded: Vec<f64> = scored.into_iter().map(|(_, score)| to_twelve_digits(score)).collect();
        let mut best_first = rounded.clone();
        best_first.sort_unstable_by(|a, b| b.total_cmp(a));
        let place = |score: &f64| best_first.partition_point(|other| other > score) as u32;
        self.builders[side].set_priority(rounded.iter().map(place).collect());
    }

    pub fn into_market(self, options: &ReadOptions, findings: &mut Findings) -> superstable::Result<Market> {
        let [left, right] = self.builders;
        let mut market = Market::new(left, right)?;
        let repeats: usize = Side::BOTH.iter().map(|&side| market.repeated_count(side)).sum();
        if let Some(common) = self.common_scores {
            market = common.applied_to(&market)?;
        }
        for (side, names) in Side::BOTH.into_iter().zip(self.names) {
            if let Some(names) = names {
                market = market.with_names(side, names)?;
            }
        }
        let nouns = match &self.nouns {
            // Forms ask "What is your name?", and seldom say what the person is.
            [None, Some(right)] if right != APPLICANT => [APPLICANT.to_owned(), right.clone()],
            nouns => Side::BOTH.map(|side| side_noun(nouns[side].as_deref(), side)),
        };
        if let [left, right] = &options.sides[..] {
            market = market.with_side_names(left, right);
        } else if self.nouns.iter().any(Option::is_some) {
            market = market.with_side_names(&nouns[0], &nouns[1]);
        }
        if repeats > 0 {
            let repeats = counted(repeats, "choice repeats", "choices repeat");
            findings.warn(format!("{repeats} an earlier one in the same list; the first mention counts"));
        }
        let [left, right] = Side::BOTH.map(|side| market.unreturned_count(side));
        if left + right > 0 {
            let choices = counted(left + right, "choice", "choices");
            findings.note(format!(
                "dropped {choices} that the other party does not return: {left} from the left side's lists, {right} from the right's"
            ));
        }
        Ok(market)
    }
}

impl CommonScores {
    /// The market in which each right agent that accepted anyone scores those who list it.
    fn applied_to(&self, market: &Market) -> superstable::Result<Market> {
        let [left, right] = Side::BOTH.map(|side| {
            let mut builder = SideBuilder::new();
            for agent in market.agents(side) {
                let mut preferences = market.preferences(agent);
                if side == Side::Right && preferences == Preferences::Anyone {
                    let listers = market.choices(agent).map(|pair| pair.left().index());
                    let scores = listers.filter_map(|lister| Some((lister as u32, self.scores[lister]?))).collect();
                    preferences = Preferences::Scores { scores, tolerance: self.tolerance };
                }
                builder.push(market.capacity(agent), &preferences).expect("the scores and the tolerance are finite");
            }
            builder
        });
        Market::new(left, right)
    }
}
