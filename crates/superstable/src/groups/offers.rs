//! Offers and rejections, run until nothing changes, with a log that can undo them.
//!
//! A left agent offers each pair that its strictly better unrejected pairs leave a seat for. The
//! right side *keeps* the best offers that fit, in listed order, and drops the others. A kept offer
//! is *doomed* if it has no better claim than a dropped one (see `rivals`). It is then rejected too,
//! but holds its seat against worse offers until a better one comes.
//!
//! No super-stable matching holds a rejected pair. At the end, if no doomed offer is kept and no
//! left agent has too many, the kept offers are the left-optimal one. Otherwise there is none.

use super::layout::Layout;
use crate::graph::Bits;
use crate::{Market, Matching, Pair, Side};

/// Whether ties stand, or are broken in listed order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ties {
    Kept,
    Broken,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Status {
    Unoffered,
    Held,
    Doomed,
    Dropped,
}

/// One change of status, with what undoing it needs.
#[derive(Clone, Copy)]
pub(super) struct Change {
    pub position: u32,
    pub was: Status,
    best_dropped: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Project {
    /// Its capacity less its kept offers. It is -1 until the worst of too many is dropped.
    pub free_seats: i64,
    /// The first position that is dropped, or the end of the project's.
    pub best_dropped: u32,
    /// Its group, if the limit can bind.
    pub group: Option<u32>,
    /// The project that stands for it among the unsettled: the first of its group, or itself.
    head: u32,
    is_unsettled: bool,
}

#[derive(Clone, Copy)]
struct Proposer {
    /// Its capacity less its unrejected offers.
    free_seats: i64,
    /// The left entries before this one have been offered.
    cursor: u32,
}

/// The pairs that part and the pairs that form in one step.
#[derive(Default)]
pub(crate) struct Exchange {
    pub removed: Vec<Pair>,
    pub added: Vec<Pair>,
}

pub(crate) struct Offers<'a> {
    pub(super) market: &'a Market,
    pub(super) layout: Layout<'a>,
    ties: Ties,
    /// By position. A pair is filled in when it is first offered.
    pub(super) status: Vec<Status>,
    pub(super) pairs: Vec<Pair>,
    /// The kept offers, by position and by slot.
    pub(super) kept: Bits,
    pub(super) kept_slots: Bits,
    pub(super) projects: Vec<Project>,
    /// By group, its limit less its kept offers.
    pub(super) group_seats: Vec<i64>,
    proposers: Vec<Proposer>,
    /// Left agents that may have more to offer.
    waiting: Vec<u32>,
    /// Projects, and groups by their first, whose kept offers may hold one to doom.
    unsettled: Vec<u32>,
    /// Doomed offers, and offers beyond their left agent's capacity.
    faults: i64,
    /// Whether an offer has found a free seat since the last matching. All super-stable matchings
    /// have one size, so none lies that way.
    has_grown: bool,
    /// The changes since the last matching. Those that lead to the first are not logged.
    pub(super) log: Option<Vec<Change>>,
}

impl<'a> Offers<'a> {
    /// The offers at the left-optimal super-stable matching of a market with groups, if there is one.
    pub fn left_optimal(market: &'a Market, ties: Ties) -> Option<Self> {
        let (left, right, count) = (market.lists(Side::Left), market.lists(Side::Right), market.pair_count());
        let project = |index: u32| {
            let group = market.binding_group(index);
            Project {
                free_seats: right.capacities[index as usize].into(),
                best_dropped: right.starts[index as usize + 1],
                group: group.map(|group| group as u32),
                head: group.map_or(index, |group| market.groups()[group].members[0].index),
                is_unsettled: false,
            }
        };
        let proposer = |(&seats, &cursor): (&u32, &u32)| Proposer { free_seats: seats.into(), cursor };
        let mut offers = Self {
            market,
            layout: Layout::new(market),
            ties,
            status: vec![Status::Unoffered; count],
            pairs: vec![Pair { entry: 0, left: 0, right: 0 }; count],
            kept: Bits::new(count),
            kept_slots: Bits::new(count),
            projects: (0..right.agent_count() as u32).map(project).collect(),
            group_seats: market.groups().iter().map(|group| group.capacity.into()).collect(),
            proposers: left.capacities.iter().zip(&left.starts).map(proposer).collect(),
            waiting: (0..left.agent_count() as u32).collect(),
            unsettled: Vec::new(),
            faults: 0,
            has_grown: false,
            log: None,
        };
        while offers.step() {}
        (offers.has_grown, offers.log) = (false, Some(Vec::new()));
        offers.is_matching().then_some(offers)
    }

    /// Does one piece of the work, or says that none is left.
    pub(super) fn step(&mut self) -> bool {
        if let Some(agent) = self.waiting.pop() {
            self.propose(agent as usize);
        } else if let Some(head) = self.unsettled.pop() {
            self.projects[head as usize].is_unsettled = false;
            self.doomed_around(head as usize).into_iter().for_each(|position| self.set(position, Status::Doomed));
        } else {
            return false;
        }
        true
    }

    fn propose(&mut self, agent: usize) {
        let (market, lists) = (self.market, self.market.lists(Side::Left));
        let (entries, pair) = (lists.entries(agent), |entry: usize| market.pair_at(Side::Left, agent, entry));
        if self.ties == Ties::Kept && lists.partial_order(agent).is_some() {
            let mut unrejected = Vec::new();
            for entry in entries {
                let position = self.layout.position(pair(entry));
                let better = unrejected.iter().filter(|&&held| lists.prefers(agent, held, entry));
                if self.status[position] == Status::Unoffered && better.count() < lists.capacities[agent] as usize {
                    self.offer(pair(entry));
                }
                unrejected.extend((self.status[position] == Status::Held).then_some(entry));
            }
            return;
        }
        let mut last_rank = None;
        for entry in self.proposers[agent].cursor as usize..entries.end {
            let is_tied = last_rank.replace(lists.ranks[entry]) == Some(lists.ranks[entry]) && self.ties == Ties::Kept;
            if self.proposers[agent].free_seats <= 0 && !is_tied {
                break;
            }
            self.proposers[agent].cursor += 1;
            self.offer(pair(entry));
        }
    }

    fn offer(&mut self, pair: Pair) {
        let (position, project) = (self.layout.position(pair), pair.right as usize);
        self.pairs[position] = pair;
        if position > self.projects[project].best_dropped as usize {
            return self.set(position, Status::Dropped);
        }
        self.set(position, Status::Held);
        let Project { free_seats, group, .. } = self.projects[project];
        let overfull_group = group.map(|group| group as usize).filter(|&group| self.group_seats[group] < 0);
        let worst = match overfull_group {
            _ if free_seats < 0 => self.worst_at(project),
            Some(group) => self.kept_slots.last(self.layout.slots_of(group)).map(|slot| self.layout.position_in(slot)),
            None => None,
        };
        match worst {
            Some(worst) => self.set(worst, Status::Dropped),
            None => self.has_grown = true,
        }
    }

    /// Changes an offer's status, and queues the work that follows.
    pub(super) fn set(&mut self, position: usize, status: Status) {
        let (pair, was) = (self.pairs[position], self.status[position]);
        let project = &mut self.projects[pair.right as usize];
        if let Some(log) = &mut self.log {
            log.push(Change { position: position as u32, was, best_dropped: project.best_dropped });
        }
        if status == Status::Dropped {
            project.best_dropped = project.best_dropped.min(position as u32);
        }
        let head = project.head;
        if self.ties == Ties::Kept && !std::mem::replace(&mut self.projects[head as usize].is_unsettled, true) {
            self.unsettled.push(head);
        }
        if was == Status::Held {
            self.waiting.push(pair.left);
        }
        self.recount(position, status);
    }

    /// Changes an offer's status, and every count and set that depends on it.
    fn recount(&mut self, position: usize, status: Status) {
        let (pair, was) = (self.pairs[position], std::mem::replace(&mut self.status[position], status));
        let change = |counted: Status| i64::from(status == counted) - i64::from(was == counted);
        let (held, doomed) = (change(Status::Held), change(Status::Doomed));
        let seats = &mut self.proposers[pair.left as usize].free_seats;
        self.faults += doomed + (*seats).min(0) - (*seats - held).min(0);
        *seats -= held;
        let kept = held + doomed;
        if kept != 0 {
            let project = &mut self.projects[pair.right as usize];
            project.free_seats -= kept;
            self.kept.set(position, kept > 0);
            if let Some(group) = project.group {
                self.group_seats[group as usize] -= kept;
                self.kept_slots.set(self.layout.slot(position), kept > 0);
            }
        }
    }

    /// The position of the project's last kept offer.
    pub(super) fn worst_at(&self, project: usize) -> Option<usize> {
        self.kept.last(self.layout.positions_of(project))
    }

    /// Whether the offers since the last matching can no longer lead to another.
    pub(super) fn is_hopeless(&self) -> bool {
        self.has_grown
    }

    /// Once no work is left, whether the kept offers are a super-stable matching.
    pub(super) fn is_matching(&self) -> bool {
        self.faults == 0 && !self.has_grown
    }

    pub fn matching(&self) -> Matching {
        Matching::from_valid(self.kept.members(0..self.pairs.len()).map(|position| self.pairs[position]).collect())
    }

    /// Goes on to the best matching for the left side that has given up a matched pair. If there is
    /// none, nothing changes.
    pub fn give_up(&mut self, pair: Pair) -> Option<Exchange> {
        self.set(self.layout.position(pair), Status::Doomed);
        while !self.is_hopeless() && self.step() {}
        if self.is_matching() {
            return Some(self.commit());
        }
        self.undo();
        None
    }

    /// Accepts the matching that has been reached, and says how it differs from the last.
    pub(super) fn commit(&mut self) -> Exchange {
        let mut changes: Vec<Change> = self.log.iter_mut().flat_map(|log| log.drain(..)).collect();
        changes.sort_by_key(|change| change.position);
        changes.dedup_by_key(|change| change.position);
        let mut exchange = Exchange::default();
        for Change { position, was, .. } in changes {
            if was == Status::Held {
                exchange.removed.push(self.pairs[position as usize]);
            } else if self.status[position as usize] == Status::Held {
                exchange.added.push(self.pairs[position as usize]);
            }
        }
        exchange
    }

    /// Goes back to the last matching.
    pub(super) fn undo(&mut self) {
        while let Some(Change { position, was, best_dropped }) = self.log.as_mut().and_then(Vec::pop) {
            let pair = self.pairs[position as usize];
            self.recount(position as usize, was);
            self.projects[pair.right as usize].best_dropped = best_dropped;
            if was == Status::Unoffered {
                self.proposers[pair.left as usize].cursor = pair.entry;
            }
        }
        self.waiting.clear();
        self.unsettled.drain(..).for_each(|head| self.projects[head as usize].is_unsettled = false);
        self.has_grown = false;
    }
}
