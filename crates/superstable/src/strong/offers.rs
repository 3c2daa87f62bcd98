//! The offers that stand, and the matching among them.
//!
//! A proposer with a free seat and no open offer makes offers to all of its next tie. A receiver's
//! *tail* is its last tie that is not deleted. An offer above the tail is *binding*: any strongly
//! stable matching that gives the receiver someone in its tail also holds that offer. So it is held
//! at once, even if its proposer is then held twice, and a receiver with as many binding offers as
//! seats deletes its tail. Offers in a tail are *open* until an augmenting path holds them.
//!
//! Each pair is offered, released and deleted at most once, so all of this is O(m).

use std::ops::Range;

use crate::graph::Bits;
use crate::market::Lists;
use crate::{Market, Matching, Side};

/// The level of a receiver that has had no offer in its tail.
const UNTOUCHED: u32 = 0;

/// A proposer or a receiver.
#[derive(Clone)]
pub(super) struct Party {
    /// The entries that augmenting paths use: a proposer's latest tie, or a receiver's tail.
    pub tie: Range<u32>,
    /// Negative for a proposer with too many binding offers.
    pub free_seats: i32,
    /// The time of the first offer in `tie`, or less after a search. Searches try high levels first,
    /// since no path from here leads to a free seat whose level is higher than this.
    pub level: u32,
}

pub(super) struct Offers<'a> {
    pub market: &'a Market,
    pub proposing: Side,
    pub parties: [Vec<Party>; 2],
    /// The proposers' entries that are open, and the receivers' entries that are held. These are the
    /// arcs that an augmenting path follows.
    pub arcs: [Bits; 2],
    /// The receivers' entries that were offered.
    offered: Bits,
    /// By receiver, its number of binding offers.
    binding: Vec<u32>,
    /// Proposers with a free seat, each at most once.
    waiting: Vec<u32>,
    is_waiting: Vec<bool>,
    /// The time that levels are taken from. It rises with each round and each failed search, to at most 2m + 2.
    pub clock: u32,
    /// How many list entries the proposers have gone through, for reporting progress.
    pub entries_read: u64,
    /// Whether a receiver has deleted so much that it cannot fill its seats. An offer that it turned down
    /// would then block, so no matching is strongly stable.
    pub is_hopeless: bool,
}

/// The tie that holds `entry`, within a list's `entries`.
pub(super) fn tie_around(lists: &Lists, entries: Range<u32>, entry: u32) -> Range<u32> {
    let is_tied = |other: &u32| lists.ranks[*other as usize] == lists.ranks[entry as usize];
    let start = (entries.start..entry).rev().take_while(is_tied).last().unwrap_or(entry);
    start..entry + (entry..entries.end).take_while(is_tied).count() as u32
}

impl<'a> Offers<'a> {
    pub fn new(market: &'a Market, proposing: Side) -> Self {
        let parties = Side::BOTH.map(|side| {
            let lists = market.lists(side);
            let party = |(bounds, &capacity): (&[u32], &u32)| {
                let has_tail = side != proposing && capacity > 0 && bounds[0] < bounds[1];
                let tie = if has_tail {
                    tie_around(lists, bounds[0]..bounds[1], bounds[1] - 1)
                } else {
                    bounds[0]..bounds[0]
                };
                Party { tie, free_seats: i32::try_from(capacity).unwrap_or(i32::MAX), level: UNTOUCHED }
            };
            lists.starts.windows(2).zip(&lists.capacities).map(party).collect()
        });
        let proposers = market.agent_count(proposing);
        Self {
            market,
            proposing,
            parties,
            arcs: Side::BOTH.map(|_| Bits::new(market.pair_count())),
            offered: Bits::new(market.pair_count()),
            binding: vec![0; market.agent_count(proposing.other())],
            waiting: (0..proposers as u32).rev().collect(),
            is_waiting: vec![true; proposers],
            clock: UNTOUCHED,
            entries_read: 0,
            is_hopeless: false,
        }
    }

    /// Makes every offer that is due, and returns the proposers who then need an augmenting path.
    pub fn next_round(&mut self) -> Option<Vec<u32>> {
        self.clock += 1;
        let (lists, mut seeking) = (self.market.lists(self.proposing), Vec::new());
        while let Some(proposer) = self.waiting.pop() {
            let end = lists.starts[proposer as usize + 1];
            while !self.can_augment(proposer) {
                let party = &mut self.parties[self.proposing][proposer as usize];
                if party.free_seats <= 0 || party.tie.end == end {
                    break;
                }
                party.tie = tie_around(lists, party.tie.end..end, party.tie.end);
                self.entries_read += party.tie.len() as u64;
                party.tie.clone().for_each(|entry| self.offer(proposer, entry as usize));
            }
            self.is_waiting[proposer as usize] = false;
            if self.can_augment(proposer) {
                seeking.push(proposer);
            }
        }
        (!seeking.is_empty()).then_some(seeking)
    }

    /// Whether the proposer has a free seat and an open offer.
    #[inline]
    pub fn can_augment(&self, proposer: u32) -> bool {
        let party = &self.parties[self.proposing][proposer as usize];
        party.free_seats > 0 && self.arcs[self.proposing].first(as_indices(&party.tie)).is_some()
    }

    /// Queues the proposer for the next round, if it has a free seat.
    pub fn requeue(&mut self, proposer: u32) {
        if self.parties[self.proposing][proposer as usize].free_seats > 0
            && !std::mem::replace(&mut self.is_waiting[proposer as usize], true)
        {
            self.waiting.push(proposer);
        }
    }

    fn offer(&mut self, proposer: u32, proposer_entry: usize) {
        let receiving = self.proposing.other();
        let receiver = self.market.lists(self.proposing).partners[proposer_entry] as usize;
        let entry = self.market.mirror(self.proposing)[proposer_entry] as usize;
        let tail = as_indices(&self.parties[receiving][receiver].tie);
        if entry >= tail.end {
            return;
        }
        self.offered.set(entry, true);
        if entry >= tail.start {
            return self.open(proposer, proposer_entry, receiver);
        }
        self.set_held(receiver, entry, true);
        self.binding[receiver] += 1;
        let lists = self.market.lists(receiving);
        if self.binding[receiver] == lists.capacities[receiver] {
            let worst = self.arcs[receiving].last(lists.starts[receiver] as usize..tail.start).unwrap_or(entry);
            self.move_tail(receiver, Some(worst as u32));
        } else if self.parties[receiving][receiver].free_seats < 0
            && let Some(evicted) = self.arcs[receiving].last(tail)
        {
            let proposer = self.set_held(receiver, evicted, false);
            let level = self.parties[receiving][receiver].level;
            let party = &mut self.parties[self.proposing][proposer as usize];
            party.level = party.level.max(level);
            self.requeue(proposer);
        }
    }

    /// Makes an offer open, so that augmenting paths can use it. Its level is the current time.
    #[inline]
    fn open(&mut self, proposer: u32, proposer_entry: usize, receiver: usize) {
        self.arcs[self.proposing].set(proposer_entry, true);
        self.parties[self.proposing][proposer as usize].level = self.clock;
        let level = &mut self.parties[self.proposing.other()][receiver].level;
        if *level == UNTOUCHED {
            *level = self.clock;
        }
    }

    /// Holds the offer at the receiver's `entry`, or opens it again. Returns its proposer.
    pub fn set_held(&mut self, receiver: usize, entry: usize, is_held: bool) -> u32 {
        let receiving = self.proposing.other();
        let proposer = self.market.lists(receiving).partners[entry];
        self.arcs[receiving].set(entry, is_held);
        self.arcs[self.proposing].set(self.market.mirror(receiving)[entry] as usize, !is_held);
        let change = if is_held { -1 } else { 1 };
        self.parties[receiving][receiver].free_seats += change;
        self.parties[self.proposing][proposer as usize].free_seats += change;
        proposer
    }

    pub fn delete_tail(&mut self, receiver: usize) {
        let receiving = self.proposing.other();
        let kept = self.market.lists(receiving).starts[receiver]..self.parties[receiving][receiver].tie.start;
        self.move_tail(receiver, kept.last());
    }

    /// Makes the tie of the entry `kept` the receiver's tail, and deletes all worse ties. `None` deletes the
    /// whole list. Offers in the new tail stop being binding, and are open again.
    fn move_tail(&mut self, receiver: usize, kept: Option<u32>) {
        let receiving = self.proposing.other();
        let (lists, party) = (self.market.lists(receiving), &mut self.parties[receiving][receiver]);
        let start = lists.starts[receiver];
        let tail = kept.map_or(start..start, |kept| tie_around(lists, start..party.tie.start, kept));
        let mut affected = as_indices(&(tail.start..party.tie.end));
        (party.tie, party.level) = (tail.clone(), UNTOUCHED);
        self.is_hopeless |= tail.end - start < lists.capacities[receiver];
        while let Some(entry) = self.offered.first(affected.clone()) {
            affected.start = entry + 1;
            if self.arcs[receiving].contains(entry) {
                let proposer = self.set_held(receiver, entry, false);
                self.requeue(proposer);
            }
            let proposer_entry = self.market.mirror(receiving)[entry] as usize;
            if entry < tail.end as usize {
                self.binding[receiver] -= 1;
                self.open(lists.partners[entry], proposer_entry, receiver);
            } else {
                self.arcs[self.proposing].set(proposer_entry, false);
            }
        }
    }

    /// The held offers, once no proposer is left waiting. They are strongly stable unless a proposer
    /// is held too often, or a receiver with a free seat has an offer that it does not hold.
    pub fn into_matching(self) -> Option<Matching> {
        let (market, receiving) = (self.market, self.proposing.other());
        let pairs = (0..market.agent_count(receiving)).flat_map(|receiver| {
            let held = self.arcs[receiving].members(market.lists(receiving).entries(receiver));
            held.map(move |entry| market.pair_at(receiving, receiver, entry))
        });
        let fits = self.parties[self.proposing].iter().all(|party| party.free_seats >= 0);
        let is_blocked = self.parties[receiving].iter().enumerate().any(|(receiver, party)| {
            let mut offered = self.offered.members(market.lists(receiving).entries(receiver));
            party.free_seats > 0 && offered.any(|entry| !self.arcs[receiving].contains(entry))
        });
        (fits && !is_blocked).then(|| Matching::from_valid(pairs.collect()))
    }
}

#[inline]
pub(super) fn as_indices(entries: &Range<u32>) -> Range<usize> {
    entries.start as usize..entries.end as usize
}
