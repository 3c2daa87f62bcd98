//! What it would cost to change an optimum, and what one more seat would gain.
//!
//! Any other matching differs from the optimum by cycles of changes, none of which gains anything. So
//! the best one that holds a given pair differs by a single cycle: the pair, and a shortest path back.

mod changes;
mod encoding;
mod paths;
mod trade;

use std::collections::BTreeMap;

use changes::Changes;
pub use trade::{Criterion, Move, Trade};

use super::{Host, SeededOrder};
use crate::graph::Direction;
use crate::monitor::checkpoint;
use crate::{Agent, Allocation, Error, Market, Monitor, Pair, Result, SolveOptions};

/// A partner that an agent would rather have, and what giving it that would take.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wish {
    /// Whose wish it is.
    pub agent: Agent,
    /// The pair that it would rather be in.
    pub pair: Pair,
    /// Whether that can be, and how.
    pub answer: Answer,
}

/// Whether a [`Wish`] can be granted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// It can, and this is the cheapest way.
    Possible(Trade),
    /// The pair is forbidden.
    Forbidden,
    /// The right agent, or its group, is closed.
    Closed,
    /// The seats, the forced pairs or the minimums leave no way.
    Impossible,
    /// The [budget](crate::limits::REASON_STEPS) ran out. Ask about fewer agents, or raise the effort.
    Unknown,
}

/// The hosts at which one more seat would give a better allocation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExtraSeats {
    /// The most helpful first. Each is judged alone, so their gains need not add up.
    pub seats: Vec<ExtraSeat>,
    /// Whether the [budget](crate::limits::REASON_STEPS) allowed a look at every full host.
    pub is_complete: bool,
}

/// What one more seat would change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExtraSeat {
    /// Who gets the seat.
    pub host: Host,
    /// The best use of it.
    pub trade: Trade,
}

impl Market {
    /// For each of `agents` in turn, every partner that it would rather have, best first, and the cheapest
    /// way to give it that. `allocation` must be the [optimum](crate::Method::Optimum) for these options.
    ///
    /// What is closed stays closed, and other minimums stay met unless they are ignored. One call for
    /// many agents is much cheaper than one for each.
    ///
    /// ```
    /// use superstable::optimum::{Answer, Criterion};
    /// use superstable::{Market, Side, SolveOptions, Unmonitored};
    ///
    /// let market = Market::builder().left("Ana", [["x"], ["y"]]).left("Ben", [["x"]]);
    /// let market = market.right("x", [["Ana", "Ben"]]).right("y", [["Ana"]]).build()?;
    /// let options = SolveOptions::default();
    /// let best = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// let wishes = market.trade_offs(&options, &best, &[market.find(Side::Left, "Ana").unwrap()], &Unmonitored)?;
    /// let Answer::Possible(trade) = &wishes[0].answer else { panic!() };
    /// assert_eq!((trade.decided_by, trade.size), (Criterion::Size, -1));
    /// assert_eq!((market.name(trade.moves[1].agent), trade.moves[1].to), ("Ben", None));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the allocation is not such an optimum, an agent is of another market, or the monitor cancels.
    pub fn trade_offs(
        &self,
        options: &SolveOptions,
        allocation: &Allocation,
        agents: &[Agent],
        monitor: &dyn Monitor,
    ) -> Result<Vec<Wish>> {
        if agents.iter().any(|&agent| self.agent(agent.side(), agent.index()).is_none()) {
            return Err(Error::invalid("an agent", "belongs to another market; look it up again in this one"));
        }
        let order = SeededOrder::new(self, options.seed);
        let changes = Changes::new(&order, options, allocation)?;
        let mut wishes = Vec::new();
        // Left agents who would leave the same place share one search, backwards from that place.
        let mut by_end: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
        for &agent in agents {
            for pair in changes.wanted_by(agent) {
                let answer = changes.obstacle(pair).unwrap_or_else(|| {
                    by_end.entry(changes.end_for(pair.left())).or_default().push(wishes.len());
                    Answer::Unknown
                });
                wishes.push(Wish { agent, pair, answer });
            }
        }
        if by_end.is_empty() {
            return Ok(wishes);
        }
        let Some(mut paths) = paths::prepare(&changes, monitor)? else { return Ok(wishes) };
        for ((&end, indices), done) in by_end.iter().zip(0..) {
            checkpoint(monitor, "finding reasons", done, by_end.len() as u64)?;
            let start = |index: usize| changes.node(Host::Agent(wishes[index].pair.right()));
            let starts: Vec<u32> = indices.iter().map(|&index| start(index)).collect();
            let Some(found) = paths.search(Direction::Backwards, end, &starts) else { break };
            for (&index, path) in indices.iter().zip(found) {
                let cycle = path.map(|path| changes.cycle_through(wishes[index].pair, path));
                wishes[index].answer =
                    cycle.map_or(Answer::Impossible, |cycle| Answer::Possible(changes.trade(&cycle)));
            }
        }
        Ok(wishes)
    }

    /// The right agents and groups at which one more seat would improve `allocation`, which must be the
    /// [optimum](crate::Method::Optimum) for these options. What is closed stays closed.
    ///
    /// ```
    /// use superstable::{Market, SolveOptions, Unmonitored};
    ///
    /// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
    /// let options = SolveOptions::default();
    /// let best = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// let seat = &market.extra_seats(&options, &best, &Unmonitored)?.seats[0];
    /// assert_eq!((seat.host.name(&market), seat.trade.size), ("x", 1));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the allocation is not such an optimum, or the monitor cancels.
    pub fn extra_seats(
        &self,
        options: &SolveOptions,
        allocation: &Allocation,
        monitor: &dyn Monitor,
    ) -> Result<ExtraSeats> {
        let order = SeededOrder::new(self, options.seed);
        let changes = Changes::new(&order, options, allocation)?;
        let mut extra = ExtraSeats { seats: Vec::new(), is_complete: false };
        let Some(mut paths) = paths::prepare(&changes, monitor)? else { return Ok(extra) };
        // A new seat leads to the host's group or to the sink, so hosts share a search from there.
        let mut by_start: BTreeMap<u32, Vec<Host>> = BTreeMap::new();
        for host in Host::all(self).filter(|&host| changes.loads.is_full(host)) {
            by_start.entry(order.node_above(host) as u32).or_default().push(host);
        }
        let (mut helpful, mut done) = (Vec::new(), 0);
        for (&start, hosts) in by_start.iter().rev() {
            checkpoint(monitor, "trying extra seats", done as u64, by_start.len() as u64)?;
            let ends: Vec<u32> = hosts.iter().map(|&host| changes.node(host)).collect();
            let Some(found) = paths.search(Direction::Forwards, start, &ends) else { break };
            let cycles = hosts.iter().zip(found).filter_map(|(&host, path)| Some((host, path?)));
            helpful.extend(cycles.filter_map(|(host, path)| changes.gain(host, &path)));
            done += 1;
        }
        helpful.sort_by(|(a, one), (b, other)| (a, one.host.name(self)).cmp(&(b, other.host.name(self))));
        (extra.seats, extra.is_complete) =
            (helpful.into_iter().map(|(_, seat)| seat).collect(), done == by_start.len());
        Ok(extra)
    }
}
