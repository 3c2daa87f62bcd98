//! Every rotation between classes, by one walk from the left-optimal class to the right-optimal one.
//!
//! An agent *moves* when its rank changes: down its list on the left, up on the right. Partners move
//! together. A pair does not block if its right agent does at least as well as with the left one from
//! the time that the left agent reaches the pair's tie, and better from the time that it passes it. So
//! one agent's move can require another's.
//!
//! The walk follows those requirements depth first, and merges the agents on a cycle into a *cohort*,
//! which moves whole or not at all. The last cohort of the path requires nobody else, so it looks for
//! its next partners as `offers` does: a left agent tries its next tie, and right agents that are
//! over-demanded raise their bars. Every such step is forced, so once the cohort is matched it has made
//! the smallest move that it can. That is a rotation.
//!
//! Each entry is read as an offer once, and passed once. A search that fails deletes all that it read,
//! so only the searches that succeed are not O(m) in all: O(m²) at worst.

use std::ops::Range;

use crate::graph::{Assignment, Edge, Grouped};
use crate::monitor::checkpoint;
use crate::strong::offers::tie_around;
use crate::{Market, Matching, Monitor, Pair, Result, Side};

const STEPS_PER_CHECKPOINT: u64 = 1 << 10;

#[derive(Clone, Copy, PartialEq)]
enum Mobility {
    Resting,
    /// At this position of the path.
    OnPath(u32),
    /// It can never move again.
    Stuck,
}

#[derive(Clone)]
struct LeftAgent {
    status: Mobility,
    /// The entries of its partner's tie, or while it is on the path, of the best tie that it might move to.
    tie: Range<u32>,
    /// Its first entry whose requirement is still to be read. Those before `tie` are being passed.
    unread: u32,
}

#[derive(Clone, Copy)]
struct RightAgent {
    partner: Option<u32>,
    /// Its partner's rank. A free seat counts as the worst of all, and no seat as the best.
    rank: u32,
    /// The worst rank that it might move to.
    bar: u32,
}

impl RightAgent {
    fn new(partner: Option<u32>, rank: u32) -> Self {
        Self { partner, rank, bar: rank.saturating_sub(1) }
    }
}

enum Requirement {
    /// Nobody outside the last cohort has to move.
    Met,
    /// This left agent has to move first, or at the same time.
    Mover(u32),
    Impossible,
}

struct RotationWalk<'a> {
    market: &'a Market,
    left: Vec<LeftAgent>,
    right: Vec<RightAgent>,
    /// Left agents, cohort by cohort. Each cohort requires the next to move.
    path: Vec<u32>,
    cohort_starts: Vec<u32>,
    /// The next partners of the agents on the path, as far as they are found.
    next: Assignment,
    /// The left agents on the path that have no next partner, cohort by cohort.
    seeking: Vec<u32>,
    rotations: Grouped<Pair>,
}

/// The pairs that each rotation forms, in an order that the rotations can be eliminated in.
pub(super) fn rotations(market: &Market, left_optimal: &Matching, monitor: &dyn Monitor) -> Result<Grouped<Pair>> {
    let mut walk = RotationWalk::new(market, left_optimal);
    let mut steps = 0;
    for (pair, done) in left_optimal.pairs().iter().zip(0..) {
        while walk.left[pair.left as usize].status != Mobility::Stuck {
            if steps % STEPS_PER_CHECKPOINT == 0 {
                checkpoint(monitor, "finding rotations", done, left_optimal.len() as u64)?;
            }
            steps += 1;
            match walk.cohort_starts.last() {
                Some(&start) => walk.step(start),
                None => walk.extend_path(pair.left),
            }
        }
    }
    Ok(walk.rotations)
}

impl<'a> RotationWalk<'a> {
    fn new(market: &'a Market, left_optimal: &Matching) -> Self {
        let lists = market.lists(Side::Left);
        let mut left = vec![LeftAgent { status: Mobility::Stuck, tie: 0..0, unread: 0 }; lists.agent_count()];
        let unmatched = |&seats: &u32| RightAgent::new(None, if seats == 0 { 0 } else { u32::MAX });
        let mut right: Vec<RightAgent> = market.lists(Side::Right).capacities.iter().map(unmatched).collect();
        for &pair in left_optimal.pairs() {
            let agent = pair.left as usize;
            let tie = tie_around(lists, lists.starts[agent]..lists.starts[agent + 1], pair.entry);
            left[agent] = LeftAgent { status: Mobility::Resting, tie, unread: 0 };
            right[pair.right as usize] = RightAgent::new(Some(pair.left), market.rank(Side::Right, pair));
        }
        let next = Assignment::new(left.len(), right.len());
        let (path, cohort_starts, seeking, rotations) = Default::default();
        Self { market, left, right, path, cohort_starts, next, seeking, rotations }
    }

    /// Works on the last cohort, which begins at this position of the path.
    fn step(&mut self, start: u32) {
        let is_in_cohort =
            |agent: &mut u32| matches!(self.left[*agent as usize].status, Mobility::OnPath(at) if at >= start);
        let Some(agent) = self.seeking.pop_if(is_in_cohort) else { return self.eliminate(start) };
        match self.read_requirements(agent) {
            Requirement::Met => self.seek_partner(agent),
            Requirement::Mover(other) => {
                self.seeking.push(agent);
                self.extend_path(other);
            }
            Requirement::Impossible => {
                self.path.drain(..).for_each(|agent| self.left[agent as usize].status = Mobility::Stuck);
                self.cohort_starts.clear();
                self.seeking.clear();
            }
        }
    }

    fn extend_path(&mut self, agent: u32) {
        self.left[agent as usize].status = Mobility::OnPath(self.path.len() as u32);
        self.cohort_starts.push(self.path.len() as u32);
        self.path.push(agent);
        self.pass_tie(agent);
    }

    /// Has the agent try its next tie, which is empty at the end of its list.
    fn pass_tie(&mut self, agent: u32) {
        let lists = self.market.lists(Side::Left);
        let LeftAgent { tie, unread, .. } = &mut self.left[agent as usize];
        let rest = tie.end..lists.starts[agent as usize + 1];
        *unread = tie.start;
        *tie = if rest.is_empty() { rest } else { tie_around(lists, rest, tie.end) };
        self.seeking.push(agent);
    }

    /// Raises the bars that the agent's move would raise, until one is of an agent that is not on the path.
    fn read_requirements(&mut self, agent: u32) -> Requirement {
        let LeftAgent { tie, unread, .. } = self.left[agent as usize].clone();
        for entry in unread..tie.end {
            let (receiver, rank) = ranked_by(self.market, entry);
            let required = rank - u32::from(entry < tie.start);
            let RightAgent { partner, rank: held, bar } = self.right[receiver as usize];
            if held <= required {
                continue;
            }
            let Some(partner) = partner else { return Requirement::Impossible };
            match self.left[partner as usize].status {
                Mobility::Stuck => return Requirement::Impossible,
                Mobility::Resting => {
                    self.left[agent as usize].unread = entry;
                    return Requirement::Mover(partner);
                }
                // A cycle of requirements: the cohorts from the partner's on become one.
                Mobility::OnPath(at) => while self.cohort_starts.pop_if(|start| *start > at).is_some() {},
            }
            if required < bar {
                self.raise_bar(receiver, required);
            }
        }
        self.left[agent as usize].unread = tie.end;
        if tie.is_empty() { Requirement::Impossible } else { Requirement::Met }
    }

    fn raise_bar(&mut self, receiver: u32, bar: u32) {
        self.right[receiver as usize].bar = bar;
        if let Some(agent) = self.next.holder(receiver) {
            self.next.release(agent);
            self.seeking.push(agent);
        }
    }

    /// Finds the agent a next partner. Failing that, all the right agents in reach are over-demanded.
    fn seek_partner(&mut self, agent: u32) {
        let (market, left, right) = (self.market, &self.left, &self.right);
        let offers_at_the_bar = |agent: u32| {
            left[agent as usize].tie.clone().filter_map(|entry| {
                let (receiver, rank) = ranked_by(market, entry);
                (rank == right[receiver as usize].bar).then_some(Edge { id: entry, column: receiver })
            })
        };
        if !self.next.augment(agent, offers_at_the_bar) {
            for receiver in self.next.reached().to_vec() {
                self.raise_bar(receiver, self.right[receiver as usize].bar - 1);
            }
            self.pass_tie(agent);
        }
    }

    /// Moves the last cohort to its next partners, and takes it off the path.
    fn eliminate(&mut self, start: u32) {
        self.cohort_starts.pop();
        self.rotations.push(self.path.drain(start as usize..).map(|agent| {
            let Edge { id: entry, column } = self.next.release(agent).expect("nobody in the cohort is seeking");
            self.left[agent as usize].status = Mobility::Resting;
            self.right[column as usize] = RightAgent::new(Some(agent), self.right[column as usize].bar);
            Pair { entry, left: agent, right: column }
        }));
    }
}

/// The right agent at a left entry, and the rank that it gives the left one.
pub(super) fn ranked_by(market: &Market, entry: u32) -> (u32, u32) {
    let mirrored = market.mirror(Side::Left)[entry as usize];
    (market.lists(Side::Left).partners[entry as usize], market.lists(Side::Right).ranks[mirrored as usize])
}
