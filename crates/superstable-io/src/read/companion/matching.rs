//! Reads anyone's matching.

use foldhash::HashSet;
use superstable::{Agent, Market, Matching, Pair, PairFinder, Side};

use super::pair_table::PairTable;
use super::reader::{Agents, Companions, Noted, first_sheet};
use crate::printable::{counted, quoted};
use crate::read::cells::Sheet;
use crate::read::document::read_pairs;
use crate::read::findings::Findings;
use crate::read::input::Input;
use crate::read::numbers::is_blank;
use crate::read::place::{Origin, Place};
use crate::{Problem, ReadError, ReadOptions, Source};

/// Reads a matching: JSON with `"pairs"`, a bare JSON array of pairs, or a table with a left and a
/// right name on each row. A row that lacks either is an agent without a partner.
///
/// ```
/// use superstable_io::{Source, read_matching};
///
/// let market = superstable::generate::irving_leather(2)?;
/// assert_eq!(read_matching(&Source::bytes("m.csv", "left,right\n1,2\n2,\n"), &market)?.value.len(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a name is unknown, a pair is not acceptable, or an agent has more partners than seats.
pub fn read_matching(source: &Source, market: &Market) -> Result<Noted<Matching>, ReadError> {
    Companions::new(market, &ReadOptions::default()).matching(source)
}

impl Companions<'_> {
    /// As [`read_matching`].
    ///
    /// # Errors
    /// The same.
    pub fn matching(&self, source: &Source) -> Result<Noted<Matching>, ReadError> {
        let market = self.market;
        self.read(source, |input, agents, findings| {
            let loads = Side::BOTH.map(|side| vec![0; market.agent_count(side)]);
            let mut found =
                Collected { agents, finder: PairFinder::new(market), pairs: HashSet::default(), loads, repeats: 0 };
            each_pair(input, agents, findings, |origin, named, findings| found.add(origin, named, findings))?;
            findings.stop_on_problems()?;
            if found.repeats > 0 {
                findings.warn(format!(
                    "{}: {} an earlier one",
                    source.name(),
                    counted(found.repeats, "pair repeats", "pairs repeat")
                ));
            }
            Matching::new(market, found.pairs).map_err(|error| Problem::new(error.to_string()).in_file(&source.name()))
        })
    }
}

/// A pair's agents, each with the place of its name.
pub(super) type Named = [(Agent, Place); 2];

/// Calls `visit` for each pair of a document or a table. A row that lacks a name is passed over.
pub(super) fn each_pair(
    input: Input,
    agents: &Agents,
    findings: &mut Findings,
    mut visit: impl FnMut(&dyn Origin, Named, &mut Findings),
) -> Result<(), Problem> {
    let mut look_up = |origin: &dyn Origin, names: [(&str, Place); 2], findings: &mut Findings| {
        let found = Side::BOTH.map(|side| {
            let (name, place) = names[side];
            let agent = agents.get(side, name);
            if agent.is_none() {
                findings.problem(|| origin.locate(place, agents.unknown(side, name)));
            }
            agent.map(|agent| (agent, place))
        });
        if let [Some(left), Some(right)] = found {
            visit(origin, [left, right], findings);
        }
    };
    if let Input::Document(text, syntax) = &input {
        return read_pairs(text, *syntax, |names| look_up(text, names, findings));
    }
    let sheet = first_sheet(input, agents)?;
    let table = PairTable::find(&sheet, agents, findings)?;
    for row in table.rows() {
        let names = table.names.map(|column| (sheet.raw(row, column), Sheet::place(row, column)));
        let is_nobody = |side: Side| is_blank(names[side].0.trim()) && agents.get(side, names[side].0).is_none();
        match Side::BOTH.map(is_nobody) {
            [false, false] => look_up(&sheet, names, findings),
            [true, true] => {}
            [_, has_no_right] => {
                let side = if has_no_right { Side::Left } else { Side::Right };
                agents.in_cell(side, &sheet, row, table.names[side], findings);
            }
        }
    }
    Ok(())
}

struct Collected<'a> {
    agents: &'a Agents<'a>,
    finder: PairFinder<'a>,
    pairs: HashSet<Pair>,
    loads: [Vec<u64>; 2],
    repeats: usize,
}

impl Collected<'_> {
    fn add(&mut self, origin: &dyn Origin, names: Named, findings: &mut Findings) {
        let (market, [(left, _), (right, _)]) = (self.agents.market, names);
        let Some(pair) = self.finder.pair(left, right) else {
            return findings
                .problem(|| origin.locate(names[0].1, not_acceptable(market, left, right).fix("remove the pair")));
        };
        if !self.pairs.insert(pair) {
            self.repeats += 1;
            return;
        }
        for agent in [left, right] {
            let (load, seats) = (&mut self.loads[agent.side()][agent.index()], market.capacity(agent));
            *load += 1;
            if *load == u64::from(seats) + 1 {
                let problem = Problem::new(format!(
                    "{} has more partners than its capacity of {seats}",
                    quoted(market.name(agent))
                ));
                findings.problem(|| {
                    origin.locate(names[agent.side()].1, problem.fix("remove a pair, or raise the capacity"))
                });
            }
        }
    }
}

pub(super) fn not_acceptable(market: &Market, left: Agent, right: Agent) -> Problem {
    let [left, right] = [left, right].map(|agent| quoted(market.name(agent)));
    Problem::new(format!("{left} and {right} are not an acceptable pair, since they do not both list each other"))
}
