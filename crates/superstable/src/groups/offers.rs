//! Offers and rejections, run until nothing changes, with a log that can undo them.
//!
//! A left agent offers each pair that its strictly better unrejected pairs leave a seat for. The
//! right side *keeps* the best offers that fit, in listed order, and drops the others. A kept offer
//! is *doomed* if it has no better claim than a dropped one (see `rivals`). It is then rejected too,
//! but holds its seat against worse offers until a better one comes.
//!
//! No super-stable matching holds a rejected pair. At the end, if no doomed offer is kept and no
//! left agent has too many, the kept offers are the left-optimal one. Otherwise there is none.

use std::collections::VecDeque;

use super::positions::Offer;
use super::seats::Seats;
use crate::{Agent, Market, Matching, Pair, Side};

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
    pub offer: Offer,
    pub was: Status,
    pub best_dropped: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Proposer {
    /// Its capacity less its unrejected offers.
    pub free_seats: i32,
    /// Its first entry plus the number of its offers. With ties, it makes them in listed order.
    pub cursor: u32,
    pub end: u32,
}

pub(crate) struct Offers<'a> {
    pub(super) market: &'a Market,
    ties: Ties,
    pub(super) has_partial_orders: bool,
    pub(super) seats: Seats<'a>,
    /// By position.
    pub(super) status: Vec<Status>,
    /// By project, its first position that is dropped, or the end of its positions.
    pub(super) best_dropped: Vec<u32>,
    pub(super) proposers: Vec<Proposer>,
    /// Left agents that may have more to offer.
    pub(super) waiting: VecDeque<u32>,
    /// One project from each pool that may keep an offer to doom, and a flag for each pool.
    pub(super) unsettled: Vec<u32>,
    pub(super) is_unsettled: Vec<bool>,
    /// Doomed offers, and offers beyond their left agent's capacity.
    faults: i32,
    /// Whether an offer has found a free seat since the last matching. All super-stable matchings
    /// have one size, so none lies that way.
    pub(super) has_grown: bool,
    /// The changes since the last matching. Those that lead to the first are not logged.
    pub(super) log: Option<Vec<Change>>,
}

impl<'a> Offers<'a> {
    /// The offers at the left-optimal super-stable matching of a market with groups, if there is one.
    pub fn left_optimal(market: &'a Market, ties: Ties) -> Option<Self> {
        let (left, seats) = (market.lists(Side::Left), Seats::new(market));
        let proposer = |(&seats, &[cursor, end]): (&u32, &[u32; 2])| Proposer {
            free_seats: seats.try_into().unwrap_or(i32::MAX),
            cursor,
            end,
        };
        let mut offers = Self {
            market,
            // A strict market dooms nothing on the way to its first matching, so that search is spared.
            ties: if ties == Ties::Kept && market.is_strict() { Ties::Broken } else { ties },
            has_partial_orders: market.has_partial_orders(),
            status: vec![Status::Unoffered; market.pair_count()],
            best_dropped: market.lists(Side::Right).starts[1..].to_vec(),
            proposers: left.capacities.iter().zip(left.starts.array_windows()).map(proposer).collect(),
            waiting: (0..left.agent_count() as u32).collect(),
            unsettled: Vec::new(),
            is_unsettled: vec![false; seats.pool_count()],
            seats,
            faults: 0,
            has_grown: false,
            log: None,
        };
        offers.run_in_batches();
        (offers.ties, offers.has_grown, offers.log) = (ties, false, Some(Vec::new()));
        offers.is_matching().then_some(offers)
    }

    /// Does one piece of the work, or says that none is left.
    pub(super) fn step(&mut self) -> bool {
        if let Some(agent) = self.waiting.pop_front() {
            self.propose(agent as usize);
        } else if let Some(project) = self.unsettled.pop() {
            self.is_unsettled[self.seats.pool_of(project)] = false;
            self.doomed_around(project).into_iter().for_each(|offer| self.set(offer, Status::Doomed));
        } else {
            return false;
        }
        true
    }

    #[inline]
    pub(super) fn offer_at(&self, agent: usize, entry: usize) -> Offer {
        self.seats.positions.offer(self.market.pair_at(Side::Left, agent, entry))
    }

    pub(super) fn status_of(&self, offer: Offer) -> Status {
        self.status[offer.position as usize]
    }

    fn propose(&mut self, agent: usize) {
        let lists = self.market.lists(Side::Left);
        if self.ties == Ties::Kept && lists.partial_order(agent).is_some() {
            let mut unrejected = Vec::new();
            for entry in lists.entries(agent) {
                let offer = self.offer_at(agent, entry);
                let better = unrejected.iter().filter(|&&held| lists.prefers(agent, held, entry));
                if self.status_of(offer) == Status::Unoffered && better.count() < lists.capacities[agent] as usize {
                    self.make(agent, offer);
                }
                unrejected.extend((self.status_of(offer) == Status::Held).then_some(entry));
            }
            return;
        }
        while self.offer_next_tie(agent) {}
    }

    /// Offers the agent's next pair, and those that are tied with it. False if it has no seat or no pair to offer.
    #[inline]
    pub(super) fn offer_next_tie(&mut self, agent: usize) -> bool {
        let (Proposer { free_seats, cursor, end }, ranks) =
            (self.proposers[agent], &self.market.lists(Side::Left).ranks);
        if free_seats <= 0 || cursor == end {
            return false;
        }
        let (first, ties) = (cursor as usize, self.ties);
        let tied = (first + 1..end as usize).take_while(|&entry| ties == Ties::Kept && ranks[entry] == ranks[first]);
        std::iter::once(first).chain(tied).for_each(|entry| self.make(agent, self.offer_at(agent, entry)));
        true
    }

    fn make(&mut self, agent: usize, offer: Offer) {
        self.proposers[agent].cursor += 1;
        // Most offers come after one that is dropped already. With ties alone, nothing follows from those.
        let best_dropped = self.best_dropped[offer.project as usize];
        if offer.position > best_dropped && !self.has_partial_orders {
            self.log.iter_mut().for_each(|log| log.push(Change { offer, was: Status::Unoffered, best_dropped }));
            self.status[offer.position as usize] = Status::Dropped;
            return;
        }
        if self.seats.has_room(offer.project) {
            self.has_grown = true;
        } else {
            match self.seats.displaced_by(offer) {
                Some(rival) => self.set(rival, Status::Dropped),
                None => return self.set(offer, Status::Dropped),
            }
        }
        self.set(offer, Status::Held);
    }

    /// Changes an offer's status, and queues the work that follows.
    #[inline]
    pub(super) fn set(&mut self, offer: Offer, status: Status) {
        let (was, best_dropped) = (self.status_of(offer), &mut self.best_dropped[offer.project as usize]);
        if let Some(log) = &mut self.log {
            log.push(Change { offer, was, best_dropped: *best_dropped });
        }
        if status == Status::Dropped {
            *best_dropped = offer.position.min(*best_dropped);
        }
        if self.ties == Ties::Kept
            && !std::mem::replace(&mut self.is_unsettled[self.seats.pool_of(offer.project)], true)
        {
            self.unsettled.push(offer.project);
        }
        if was == Status::Held {
            self.waiting.push_back(self.seats.positions.applicant(offer) as u32);
        }
        self.recount(offer, status);
    }

    /// Changes an offer's status, and every count that depends on it.
    #[inline]
    pub(super) fn recount(&mut self, offer: Offer, status: Status) {
        let was = std::mem::replace(&mut self.status[offer.position as usize], status);
        let change = |counted: Status| i32::from(status == counted) - i32::from(was == counted);
        let (held, doomed) = (change(Status::Held), change(Status::Doomed));
        self.faults += doomed;
        if held != 0 {
            let seats = &mut self.proposers[self.seats.positions.applicant(offer)].free_seats;
            self.faults += (*seats).min(0) - (*seats - held).min(0);
            *seats -= held;
        }
        match held + doomed {
            0 => {}
            1 => self.seats.keep(offer),
            _ => self.seats.release(offer),
        }
    }

    /// Once no work is left, whether the kept offers are a super-stable matching.
    pub(super) fn is_matching(&self) -> bool {
        self.faults == 0 && !self.has_grown
    }

    /// The pair behind an offer. It is mostly among the last that its left agent made.
    pub(super) fn pair(&self, offer: Offer) -> Pair {
        let (lists, agent) = (self.market.lists(Side::Left), self.seats.positions.applicant(offer));
        let (entries, cursor) = (lists.entries(agent), self.proposers[agent].cursor as usize);
        let mut likeliest_first = (entries.start..cursor).rev().chain(cursor..entries.end);
        let entry = likeliest_first.find(|&entry| lists.partners[entry] == offer.project);
        self.market.pair_at(Side::Left, agent, entry.expect("an offer is a pair"))
    }

    pub fn matching(&self) -> Matching {
        let is_held = |&pair: &Pair| self.status_of(self.seats.positions.offer(pair)) == Status::Held;
        let held_by = |(agent, proposer): (Agent, &Proposer)| {
            let seats = i32::try_from(self.market.capacity(agent)).unwrap_or(i32::MAX);
            // In a list with ties, what an agent holds is among the last that it offered.
            let unoffered = if self.has_partial_orders { 0 } else { proposer.end - proposer.cursor };
            self.market
                .choices(agent)
                .rev()
                .skip(unoffered as usize)
                .filter(is_held)
                .take(seats.abs_diff(proposer.free_seats) as usize)
        };
        Matching::from_valid(self.market.agents(Side::Left).zip(&self.proposers).flat_map(held_by).collect())
    }
}
