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
use crate::{Market, Matching, Pair, Side};

/// How many left agents make their offers between two calls of [`Offers::warm_cache`].
const BATCH: usize = 64;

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
    free_seats: i32,
    /// Its first entry plus the number of its offers. With ties, it makes them in listed order.
    pub cursor: u32,
    end: u32,
}

pub(crate) struct Offers<'a> {
    pub(super) market: &'a Market,
    ties: Ties,
    has_partial_orders: bool,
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
        while !offers.waiting.is_empty() || offers.step() {
            let batch = offers.waiting.len().min(BATCH);
            offers.warm_cache(batch);
            (0..batch).for_each(|_| _ = offers.step());
        }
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

    /// Reads what the next `batch` of left agents will need. One agent's reads each wait for the one before, but
    /// in short loops like these the processor overlaps those of different agents.
    fn warm_cache(&self, batch: usize) {
        let mut next = [Offer { position: 0, project: 0 }; BATCH];
        let mut count = 0;
        for &agent in self.waiting.iter().take(batch) {
            let Proposer { cursor, end, .. } = self.proposers[agent as usize];
            if cursor < end {
                next[count] = self.offer_at(agent as usize, cursor as usize);
                count += 1;
            }
        }
        let of_offer = |offer: Offer| self.status_of(offer) as u32 ^ self.best_dropped[offer.project as usize];
        self.seats.warm_cache(&next[..count], of_offer, |applicant| self.proposers[applicant].cursor);
    }

    fn offer_at(&self, agent: usize, entry: usize) -> Offer {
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
        let Proposer { cursor: first, end, .. } = self.proposers[agent];
        for entry in first as usize..end as usize {
            let is_tied =
                || self.ties == Ties::Kept && entry > first as usize && lists.ranks[entry - 1] == lists.ranks[entry];
            if self.proposers[agent].free_seats <= 0 && !is_tied() {
                break;
            }
            self.make(agent, self.offer_at(agent, entry));
        }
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
            match self.seats.last_rival(offer.project).filter(|&rival| self.seats.comes_before(offer, rival)) {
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
        Matching::from_valid(self.market.pairs().filter(is_held).collect())
    }
}
