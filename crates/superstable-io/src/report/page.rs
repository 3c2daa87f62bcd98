//! Everything that the page's template reads.

use std::borrow::Cow;

use serde::Serialize;
use superstable::explain::{Reason, Reasons};
use superstable::{Agent, Market, Monitor, Pair, Result, RotationPoset, Side, Solution, Stability};

use super::Report;
use super::alternatives::Alternatives;
use super::charts::{Chart, charts};
use super::obstacles::Obstacles;
use super::people::People;
use crate::results::{Words, adjective, ordinal};

/// The unplaced who are named in their own section. The allocation has them all.
const UNPLACED_SHOWN: usize = 40;

#[derive(Debug, Serialize)]
pub(super) struct Page<'a> {
    title: String,
    headline: String,
    left: SideFacts<'a>,
    right: SideFacts<'a>,
    required: Option<&'static str>,
    is_refused: bool,
    allocation: Option<Allocation<'a>>,
    pub alternatives: Option<Alternatives>,
    obstacles: Option<Obstacles<'a>>,
    record: Record<'a>,
    #[serde(skip)]
    pub people: Option<[People<'a>; 2]>,
}

#[derive(Debug, Serialize)]
struct SideFacts<'a> {
    one: &'a str,
    many: String,
    agents: usize,
    counted: String,
    seats: u64,
}

#[derive(Debug, Serialize)]
struct Allocation<'a> {
    pairs: usize,
    placed: usize,
    first_choices: usize,
    verdict: Vec<String>,
    guarantees: Vec<Guarantee>,
    charts: Vec<Chart>,
    unplaced: Unplaced<'a>,
    /// Left agent, partner and rank, for print and for a reader without scripts.
    rows: Vec<(&'a str, Option<&'a str>, String)>,
}

#[derive(Debug, Serialize)]
struct Guarantee {
    name: &'static str,
    promise: String,
    holds: bool,
    status: &'static str,
}

#[derive(Debug, Serialize)]
struct Unplaced<'a> {
    count: usize,
    counted: String,
    lost_a_tie: usize,
    /// Index and name.
    shown: Vec<(usize, Cow<'a, str>)>,
}

/// What is needed to make the page again.
#[derive(Debug, Serialize)]
struct Record<'a> {
    pairs: usize,
    /// Whether it is a warning, and its text.
    notes: Vec<(bool, String)>,
    forced: Vec<[Cow<'a, str>; 2]>,
    forbidden: Vec<[Cow<'a, str>; 2]>,
    settings: Vec<String>,
    seed: u64,
    version: &'static str,
}

impl<'a> Page<'a> {
    pub fn new(report: &Report<'a>, monitor: &dyn Monitor) -> Result<Self> {
        let &Report { market, options, solution, .. } = report;
        let words = Words::new(market);
        let reasons = solution.map(|solution| Reasons::new(market, &solution.matching)).transpose()?;
        let people = |reasons| {
            Ok([
                People::new(market, reasons, Side::Left, monitor)?,
                People::new(market, reasons, Side::Right, monitor)?,
            ])
        };
        let poset = RotationPoset::new(market);
        let obstacles = if poset.is_none() { Obstacles::new(market, monitor)? } else { None };
        let constraints = &options.constraints;
        let poset =
            poset.and_then(|poset| if constraints.is_empty() { Some(poset) } else { poset.restrict(constraints) });
        let alternatives =
            poset.zip(solution).map(|(poset, solution)| Alternatives::new(market, &poset, &solution.matching, monitor));
        let [left, right] = Side::BOTH.map(|side| SideFacts {
            one: words.one(side),
            many: words.many(side),
            agents: market.agent_count(side),
            counted: words.count(market.agent_count(side), side),
            seats: market.summary(side).seats,
        });
        Ok(Self {
            title: report.title.map_or_else(|| default_title(market), str::to_owned),
            headline: match solution {
                Some(solution) => words.headline(solution),
                None => report.refusal.map_or_else(|| words.no_solution(options), str::to_owned),
            },
            left,
            right,
            required: options.stability.map(adjective),
            is_refused: report.refusal.is_some(),
            allocation: solution
                .zip(reasons.as_ref())
                .map(|(solution, reasons)| Allocation::new(report, solution, reasons)),
            alternatives: alternatives.transpose()?,
            obstacles,
            record: Record::new(report),
            people: reasons.as_ref().map::<Result<_>, _>(people).transpose()?,
        })
    }
}

fn default_title(market: &Market) -> String {
    let words = Words::new(market);
    match market.side_name(Side::Left) {
        Some(_) => format!("Matching {} with {}", words.many(Side::Left), words.many(Side::Right)),
        None => "Allocation report".to_owned(),
    }
}

impl<'a> Allocation<'a> {
    fn new(report: &Report<'a>, solution: &Solution, reasons: &Reasons<'_>) -> Self {
        let (market, matching, words) = (report.market, &solution.matching, Words::new(report.market));
        let unplaced = matching.unmatched(market, Side::Left);
        let lost_a_tie = |agent: &&Agent| reasons.missed(**agent).iter().any(|missed| missed.reason == Reason::LostTie);
        let has_first_choice =
            |agent: &Agent| reasons.held(*agent).iter().any(|&pair| market.rank(Side::Left, pair) == 1);
        let placed_row = |&pair: &Pair| {
            (market.name(pair.left()), Some(market.name(pair.right())), ordinal(market.rank(Side::Left, pair)))
        };
        let unplaced_row = |&agent: &Agent| (market.name(agent), None, String::new());
        let mut verdict = words.verdict(solution, report.options);
        // The guarantees have a place of their own.
        verdict.retain(|sentence| *sentence != words.guarantee(solution.stability));
        Self {
            pairs: matching.len(),
            placed: market.agent_count(Side::Left) - unplaced.len(),
            first_choices: market.agents(Side::Left).filter(has_first_choice).count(),
            verdict,
            guarantees: [Stability::Weak, Stability::Strong, Stability::Super]
                .map(|kind| Guarantee::new(words, solution, kind))
                .into(),
            charts: charts(market, matching),
            rows: matching.pairs().iter().map(placed_row).chain(unplaced.iter().map(unplaced_row)).collect(),
            unplaced: Unplaced {
                count: unplaced.len(),
                counted: words.count(unplaced.len(), Side::Left),
                lost_a_tie: unplaced.iter().filter(lost_a_tie).count(),
                shown: unplaced.iter().take(UNPLACED_SHOWN).map(|&agent| (agent.index(), words.agent(agent))).collect(),
            },
        }
    }
}

impl Guarantee {
    fn new(words: Words<'_>, solution: &Solution, kind: Stability) -> Self {
        let holds = kind <= solution.stability;
        let status = match kind {
            _ if holds => "Holds",
            _ if solution.ruled_out.contains(&kind) => "Not possible here",
            Stability::Strong if solution.is_strong_undecided => "Not decided",
            _ => "Not asked for",
        };
        Self { name: adjective(kind), promise: words.guarantee(kind), holds, status }
    }
}

impl<'a> Record<'a> {
    fn new(report: &Report<'a>) -> Self {
        let (options, words) = (report.options, Words::new(report.market));
        let names =
            |pairs: &[Pair]| pairs.iter().map(|pair| Side::BOTH.map(|side| words.agent(pair.agent(side)))).collect();
        let mut settings = vec![
            format!("--stability {}", options.stability.map_or("best", Stability::as_str)),
            format!("--optimal {}", options.optimal.as_str()),
            format!("--tie-break {}", options.tie_break.as_str()),
            format!("--effort {}", options.effort),
        ];
        settings.extend(options.exact.then(|| "--exact".to_owned()));
        settings.extend(options.time_limit.map(|limit| format!("--time-limit {}", limit.as_secs_f64())));
        Self {
            pairs: report.market.pair_count(),
            notes: report.notes.iter().map(|note| (note.is_warning(), note.to_string())).collect(),
            forced: names(&options.constraints.force),
            forbidden: names(&options.constraints.forbid),
            settings,
            seed: options.seed,
            version: env!("CARGO_PKG_VERSION"),
        }
    }
}
