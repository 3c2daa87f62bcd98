//! What a step of the walk must heed under shared limits. The left side then moves.
//!
//! A host with a free seat in a full group takes a mover only in place of one of the group's partners.
//! Nothing is stored about a group but its free seats: its members are read when it matters. A move up
//! within a group does not count as blocking here, and is made after the walk.

use crate::graph::Grouped;
use crate::random::{FastRandom, any_of};
use crate::weak::envy::Envy;
use crate::weak::extension::Extension;
use crate::weak::shared_seats::deciding_rank;
use crate::{Market, Side};

/// Reading a member takes about as long as this many other steps.
const STEPS_A_MEMBER: u64 = 2;

pub(super) struct SharedLimits<'a> {
    original: &'a Market,
    members: Grouped<u32>,
    /// By host entry, its group's rank of the mover.
    ranks: Vec<u32>,
    free_seats: Vec<u32>,
}

/// A host's entry, with its group's rank of the mover.
#[derive(Clone, Copy)]
pub(super) struct Ranked {
    pub host: usize,
    pub entry: usize,
    pub rank: u32,
}

impl<'a> SharedLimits<'a> {
    /// The groups' orders must be lists with ties. Makes the members of a group with no seats admit nobody.
    pub fn new(extension: &'a Extension<'_>, envy: &mut Envy<'_>) -> Self {
        let (market, original) = (extension.market(), extension.lists.original);
        let (mut members, mut free_seats) = (Grouped::default(), Vec::new());
        for (index, group) in original.groups().iter().enumerate() {
            let binding = group.members.iter().filter(|_| original.can_bind(index));
            members.push(binding.clone().map(|member| member.index));
            let loads = binding.clone().map(|&member| market.capacity(member) - envy.hosts.free_seats[member.index()]);
            free_seats.push(group.capacity - loads.sum::<u32>());
            for member in binding.filter(|_| group.capacity == 0) {
                envy.admit_ends[member.index()] = envy.hosts.entries(member.index()).start as u32;
            }
        }
        let pairs = market.agents(Side::Right).flat_map(|host| market.choices(host));
        let ranks = pairs.map(|pair| deciding_rank(original, extension.lists.origin(pair))).collect();
        Self { original, members, ranks, free_seats }
    }

    #[inline]
    pub fn group_of(&self, host: usize) -> Option<u32> {
        self.original.binding_group(host as u32).map(|group| group as u32)
    }

    /// The host's group, if that is full.
    #[inline]
    pub fn full_group_of(&self, host: usize) -> Option<u32> {
        self.group_of(host).filter(|&group| self.free_seats[group as usize] == 0)
    }

    #[inline]
    pub fn count_toggle(&mut self, host: usize, is_taken: bool) {
        if let Some(group) = self.group_of(host) {
            let free_seats = &mut self.free_seats[group as usize];
            *free_seats = if is_taken { *free_seats - 1 } else { *free_seats + 1 };
        }
    }

    /// Whether a full group admits a host's entry, and whether it prefers it to one of its partners. It
    /// admits the entry unless it prefers someone who envies a member that has a free seat.
    pub fn admits_and_prefers(&self, envy: &mut Envy<'_>, group: u32, entry: usize) -> (bool, bool) {
        let (rank, mut is_preferred) = (self.ranks[entry], false);
        for host in self.members.of(group).iter().map(|&host| host as usize) {
            envy.steps += STEPS_A_MEMBER;
            if envy.hosts.free_seats[host] > 0 && self.best_envier(envy, host).is_some_and(|best| best.rank < rank) {
                return (false, false);
            }
            is_preferred = is_preferred || envy.hosts.worst(host).is_some_and(|worst| rank < self.ranks[worst]);
        }
        (true, is_preferred)
    }

    /// A member that holds one of the group's worst partners, with that partner.
    pub fn worst(&self, envy: &mut Envy<'_>, group: u32, random: &mut FastRandom) -> Option<Ranked> {
        envy.steps += STEPS_A_MEMBER * self.members.range(group).len() as u64;
        let worst_of =
            |host: usize| envy.hosts.worst(host).map(|entry| Ranked { host, entry, rank: self.ranks[entry] });
        self.members_from_any(group, random).filter_map(worst_of).max_by_key(|worst| worst.rank)
    }

    /// One of the best enviers that block with a member of the group.
    pub fn best_blocking(&self, envy: &mut Envy<'_>, group: u32, random: &mut FastRandom) -> Option<Ranked> {
        let is_full = self.free_seats[group as usize] == 0;
        let rank_to_beat = if is_full { self.worst(envy, group, random)?.rank } else { u32::MAX };
        envy.steps += STEPS_A_MEMBER * self.members.range(group).len() as u64;
        let blocks = |envier: &Ranked| match envy.hosts.free_seats[envier.host] {
            0 => envy.hosts.worst(envier.host).is_some_and(|worst| envier.rank < self.ranks[worst]),
            _ => envier.rank < rank_to_beat,
        };
        let enviers = self.members_from_any(group, random).filter_map(|host| self.best_envier(envy, host));
        enviers.filter(blocks).min_by_key(|envier| envier.rank)
    }

    #[inline]
    fn best_envier(&self, envy: &Envy<'_>, host: usize) -> Option<Ranked> {
        envy.envied.first(envy.hosts.entries(host)).map(|entry| Ranked { host, entry, rank: self.ranks[entry] })
    }

    fn members_from_any(&self, group: u32, random: &mut FastRandom) -> impl Iterator<Item = usize> + use<'_> {
        let members = self.members.of(group);
        let (last, first) = members.split_at(any_of(0..members.len(), random));
        first.iter().chain(last).map(|&host| host as usize)
    }
}
