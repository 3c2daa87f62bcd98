//! The search for an augmenting path, highest level first.
//!
//! A search that ends at a free seat of level `l` reads only offers made at time `l` or later. That
//! seat comes free again only when its tail is deleted, and then with a level above all of those
//! offers. So each offer is read at most once per seat: O(nm). A search that fails deletes every offer
//! that it read, which is O(m) in all.
//!
//! A huge tie or capacity should not cost its size in every search. So parties take turns to read a few
//! arcs each, and each resumes where the last search left it. Also, a search that succeeds lowers all
//! that it explored to the level of the seat that it found, so that later searches try others first.

use std::collections::VecDeque;
use std::ops::Range;

use super::offers::{Offers, as_indices};
use crate::graph::Bits;
use crate::{Market, Side};

const ARCS_PER_TURN: usize = 16;

type PartyId = (Side, u32);

#[derive(Clone, Copy, Default)]
struct SearchState {
    is_reached: bool,
    /// The entry of its own list by which the search reached it.
    entrance: u32,
    /// The entry after the last one that any search read.
    resume: u32,
}

/// A party's arcs that are still to be read: from where it resumed, then from the start of its tie.
struct Scan {
    node: PartyId,
    unread: [Range<usize>; 2],
}

pub(super) struct PathSearch {
    marks: [Vec<SearchState>; 2],
    reached: Vec<PartyId>,
    turns: VecDeque<Scan>,
    /// Only parties of this level or above are explored. The others are deferred.
    lowest_level: u32,
    deferred: LevelBuckets,
    /// How many arcs all searches have read.
    pub steps: u64,
}

impl PathSearch {
    pub fn new(market: &Market) -> Self {
        Self {
            marks: Side::BOTH.map(|side| vec![SearchState::default(); market.agent_count(side)]),
            reached: Vec::new(),
            turns: VecDeque::new(),
            lowest_level: 0,
            deferred: LevelBuckets::new(2 * market.pair_count() + 3),
            steps: 0,
        }
    }

    /// Fills one of the proposer's seats, or deletes the tail of every receiver in its reach.
    pub fn run(&mut self, offers: &mut Offers<'_>, proposer: u32) {
        let root = &offers.parties[offers.proposing][proposer as usize];
        self.lowest_level = root.level;
        self.reach(offers, (offers.proposing, proposer), root.tie.start);
        let found = self.find_free_seat(offers);
        match found {
            Some(receiver) => self.augment(offers, proposer, receiver),
            None => offers.clock += 1,
        }
        self.turns.clear();
        self.deferred.clear();
        for (side, agent) in self.reached.drain(..) {
            self.marks[side][agent as usize].is_reached = false;
            if found.is_some() {
                let level = &mut offers.parties[side][agent as usize].level;
                *level = self.lowest_level.min(*level);
            } else if side != offers.proposing {
                offers.delete_tail(agent as usize);
            }
        }
    }

    fn find_free_seat(&mut self, offers: &Offers<'_>) -> Option<u32> {
        loop {
            while let Some(scan) = self.turns.pop_front() {
                if let Some(receiver) = self.take_turn(offers, scan) {
                    return Some(receiver);
                }
            }
            self.lowest_level = self.deferred.highest()?;
            while let Some(node) = self.deferred.pop(self.lowest_level) {
                if self.explore(offers, node) {
                    return Some(node.1);
                }
            }
        }
    }

    fn take_turn(&mut self, offers: &Offers<'_>, mut scan: Scan) -> Option<u32> {
        let (side, agent) = scan.node;
        let (partners, mirror) = (&offers.market.lists(side).partners, offers.market.mirror(side));
        for _ in 0..ARCS_PER_TURN {
            let entry = scan.next(&offers.arcs[side])?;
            self.steps += 1;
            self.marks[side][agent as usize].resume = entry as u32 + 1;
            if self.reach(offers, (side.other(), partners[entry]), mirror[entry]) {
                return Some(partners[entry]);
            }
        }
        self.turns.push_back(scan);
        None
    }

    /// Follows an arc to `node`, and explores or defers it. Returns whether a free seat is found.
    #[inline]
    fn reach(&mut self, offers: &Offers<'_>, node: PartyId, entrance: u32) -> bool {
        let (side, agent) = node;
        let (mark, party) = (&mut self.marks[side][agent as usize], &offers.parties[side][agent as usize]);
        // A proposer cannot trade a partner from an earlier tie for a worse one.
        if mark.is_reached || entrance < party.tie.start {
            return false;
        }
        (mark.is_reached, mark.entrance) = (true, entrance);
        self.reached.push(node);
        if party.level < self.lowest_level {
            self.deferred.push(party.level, node);
            return false;
        }
        self.explore(offers, node)
    }

    /// Returns whether this is a receiver with a free seat. If not, its arcs are queued to be read.
    #[inline]
    fn explore(&mut self, offers: &Offers<'_>, node: PartyId) -> bool {
        let (side, agent) = node;
        let party = &offers.parties[side][agent as usize];
        if side != offers.proposing && party.free_seats > 0 {
            return true;
        }
        let tie = as_indices(&party.tie);
        let resume = (self.marks[side][agent as usize].resume as usize).clamp(tie.start, tie.end);
        self.turns.push_back(Scan { node, unread: [resume..tie.end, tie.start..resume] });
        false
    }

    fn augment(&self, offers: &mut Offers<'_>, root: u32, mut receiver: u32) {
        let (market, proposing) = (offers.market, offers.proposing);
        loop {
            let gained = self.marks[proposing.other()][receiver as usize].entrance as usize;
            let proposer = offers.set_held(receiver as usize, gained, true);
            if proposer == root {
                return;
            }
            let lost = self.marks[proposing][proposer as usize].entrance as usize;
            receiver = market.lists(proposing).partners[lost];
            offers.set_held(receiver as usize, market.mirror(proposing)[lost] as usize, false);
        }
    }
}

impl Scan {
    #[inline]
    fn next(&mut self, arcs: &Bits) -> Option<usize> {
        self.unread.iter_mut().find_map(|unread| {
            let entry = arcs.first(unread.clone());
            unread.start = entry.map_or(unread.end, |entry| entry + 1);
            entry
        })
    }
}

/// Parties by level, as linked lists, so that the highest level is found in constant time.
struct LevelBuckets {
    occupied: Bits,
    /// By occupied level, its latest link.
    heads: Vec<u32>,
    /// A party, and the link that was put in its bucket before it.
    links: Vec<(PartyId, Option<u32>)>,
}

impl LevelBuckets {
    fn new(levels: usize) -> Self {
        Self { occupied: Bits::new(levels), heads: Vec::new(), links: Vec::new() }
    }

    fn push(&mut self, level: u32, node: PartyId) {
        let level = level as usize;
        self.heads.resize(self.heads.len().max(level + 1), 0);
        let earlier = std::mem::replace(&mut self.heads[level], self.links.len() as u32);
        self.links.push((node, self.occupied.contains(level).then_some(earlier)));
        self.occupied.set(level, true);
    }

    fn highest(&self) -> Option<u32> {
        self.occupied.last(0..self.heads.len()).map(|level| level as u32)
    }

    fn pop(&mut self, level: u32) -> Option<PartyId> {
        let level = level as usize;
        let (node, earlier) = self.occupied.contains(level).then(|| self.links[self.heads[level] as usize])?;
        self.heads[level] = earlier.unwrap_or_default();
        self.occupied.set(level, earlier.is_some());
        Some(node)
    }

    fn clear(&mut self) {
        while let Some(level) = self.highest() {
            self.occupied.set(level as usize, false);
        }
        self.links.clear();
    }
}
