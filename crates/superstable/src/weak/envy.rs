//! A matching with a record of who envies whom, so that stability can be kept through small changes.
//!
//! One side *moves* and the other *hosts*. A mover *envies* the entries before its *envy end* that it
//! does not hold. A host *admits* the entries that its best envier does not beat. The matching is
//! weakly stable when
//!
//! 1. a mover with a free seat envies its whole list, and no other mover holds an entry that the one
//!    at its envy end beats;
//! 2. each host admits all that it holds, and is full if anyone envies it.

use std::ops::Range;

use super::editable_matching::EditableMatching;
use super::extension::Extension;
use crate::Side;
use crate::graph::Bits;

/// One side's lists and what it holds.
pub(super) struct SideState<'a> {
    starts: &'a [u32],
    pub partners: &'a [u32],
    pub mirror: &'a [u32],
    /// By entry, the first entry that it beats.
    pub first_beaten: &'a [u32],
    pub held: Bits,
    pub free_seats: Vec<u32>,
}

impl SideState<'_> {
    pub fn count(&self) -> usize {
        self.free_seats.len()
    }

    #[inline]
    pub fn entries(&self, agent: usize) -> Range<usize> {
        self.starts[agent] as usize..self.starts[agent + 1] as usize
    }

    #[inline]
    pub fn worst(&self, agent: usize) -> Option<usize> {
        self.held.last(self.entries(agent))
    }

    /// The agent's first entry that does not beat `entry`: with ties, the start of its tie.
    #[inline]
    pub fn tie_start(&self, agent: usize, entry: usize) -> usize {
        if entry == 0 || self.first_beaten[entry - 1] as usize <= entry {
            return entry;
        }
        let start = self.starts[agent] as usize;
        start + self.first_beaten[start..entry].partition_point(|&beaten| beaten as usize <= entry)
    }
}

pub(super) struct Envy<'a> {
    moving: Side,
    pub movers: SideState<'a>,
    pub hosts: SideState<'a>,
    pub size: usize,
    /// By mover, the first entry of its list that is past its envy.
    pub envy_ends: Vec<u32>,
    /// The hosts' entries whose mover envies them.
    pub envied: Bits,
    pub envy_count: usize,
    /// Each host admits the entries before this one.
    pub admit_ends: Vec<u32>,
    /// The work so far, in entries read or changed.
    pub steps: u64,
}

impl<'a> Envy<'a> {
    /// `matched` is weakly stable, and numbered as in the extension.
    pub fn new(extension: &'a Extension<'_>, moving: Side, matched: EditableMatching) -> Self {
        let market = extension.market();
        let side_state = |side: Side, held: Bits, free_seats: Vec<u32>| SideState {
            starts: &market.lists(side).starts,
            partners: &market.lists(side).partners,
            mirror: market.mirror(side),
            first_beaten: &extension.first_beaten[side],
            held,
            free_seats,
        };
        let EditableMatching { held: [left_held, right_held], free_seats: [left_free, right_free], size } = matched;
        let (left, right) =
            (side_state(Side::Left, left_held, left_free), side_state(Side::Right, right_held, right_free));
        let (movers, hosts) = if moving == Side::Left { (left, right) } else { (right, left) };
        let capacities = &market.lists(moving.other()).capacities;
        let mut envy = Self {
            moving,
            size,
            envy_ends: movers.starts[..movers.count()].to_vec(),
            envied: Bits::new(market.pair_count()),
            envy_count: 0,
            admit_ends: (0..hosts.count()).map(|host| hosts.starts[host + usize::from(capacities[host] > 0)]).collect(),
            steps: 0,
            movers,
            hosts,
        };
        (0..envy.movers.count()).for_each(|mover| envy.set_envy_end(mover, envy.true_envy_end(mover)));
        envy.steps = 0;
        envy
    }

    pub fn into_matched(self) -> EditableMatching {
        let (left, right) =
            if self.moving == Side::Left { (self.movers, self.hosts) } else { (self.hosts, self.movers) };
        EditableMatching {
            held: [left.held, right.held],
            free_seats: [left.free_seats, right.free_seats],
            size: self.size,
        }
    }

    /// The envy end with which the mover envies exactly the hosts that it would be better off with.
    #[inline]
    pub fn true_envy_end(&self, mover: usize) -> usize {
        let entries = self.movers.entries(mover);
        if self.movers.free_seats[mover] > 0 {
            return entries.end;
        }
        self.movers.worst(mover).map_or(entries.start, |worst| self.movers.tie_start(mover, worst))
    }

    /// The mover whose list holds the movers' `entry`.
    #[inline]
    pub fn mover_of(&self, entry: usize) -> usize {
        self.hosts.partners[self.movers.mirror[entry] as usize] as usize
    }

    /// Takes or drops the pair at the mover's `entry`.
    #[inline]
    pub fn toggle(&mut self, mover: usize, entry: usize) {
        let (host, host_entry) = (self.movers.partners[entry] as usize, self.movers.mirror[entry] as usize);
        let was_held = self.movers.held.contains(entry);
        self.movers.held.set(entry, !was_held);
        self.hosts.held.set(host_entry, !was_held);
        if was_held {
            self.movers.free_seats[mover] += 1;
            self.hosts.free_seats[host] += 1;
            self.size -= 1;
        } else {
            self.movers.free_seats[mover] -= 1;
            self.hosts.free_seats[host] -= 1;
            self.size += 1;
        }
        if entry < self.envy_ends[mover] as usize {
            self.set_envied(entry, was_held);
        }
        self.steps += 1;
    }

    #[inline]
    pub fn set_envy_end(&mut self, mover: usize, envy_end: usize) {
        let old = std::mem::replace(&mut self.envy_ends[mover], envy_end as u32) as usize;
        for entry in old.min(envy_end)..old.max(envy_end) {
            if !self.movers.held.contains(entry) {
                self.set_envied(entry, envy_end > old);
            }
        }
        self.steps += old.abs_diff(envy_end) as u64;
    }

    #[inline]
    fn set_envied(&mut self, entry: usize, is_envied: bool) {
        let (host, host_entry) = (self.movers.partners[entry] as usize, self.movers.mirror[entry] as usize);
        self.envied.set(host_entry, is_envied);
        self.envy_count = if is_envied { self.envy_count + 1 } else { self.envy_count - 1 };
        let admit_end = &mut self.admit_ends[host];
        if host_entry >= *admit_end as usize {
            return;
        }
        let entries = self.hosts.entries(host);
        *admit_end = if is_envied {
            self.hosts.first_beaten[host_entry].min(*admit_end)
        } else {
            self.envied.first(entries.clone()).map_or(entries.end as u32, |best| self.hosts.first_beaten[best])
        };
    }

    /// The entries that the host admits.
    #[inline]
    pub fn admitted(&self, host: usize) -> Range<usize> {
        self.hosts.entries(host).start..self.admit_ends[host] as usize
    }
}
