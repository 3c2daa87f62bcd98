//! The lists in which cutoffs are set. A *gate* is a host, or a group whose limit can bind.
//!
//! As in `envy`, one side moves and the other hosts. A pair has a position in its host's list, and
//! another in its group's. A group's partial order is read as its ranks, which only adds comparisons.

use std::borrow::Cow;
use std::ops::Range;

use rand::seq::SliceRandom;

use super::extension::Extension;
use crate::graph::Grouped;
use crate::random::Random;
use crate::{Market, Pair, Side};

/// A pair as a gate lists it.
#[derive(Clone, Copy)]
pub(super) struct Applicant {
    pub mover: u32,
    /// The pair's entry in the mover's list.
    pub entry: u32,
}

pub(super) struct Gates<'a> {
    pub extension: &'a Extension<'a>,
    pub moving: Side,
    /// By gate, best first: the hosts, and then the groups. A *position* indexes all these lists.
    pub applicants: Grouped<Applicant>,
    /// By position, the first that it beats, or the end of its list. The values are sorted.
    pub first_beaten: Cow<'a, [u32]>,
    pub capacities: Vec<u32>,
    /// By host, its group's gate.
    pub groups: Vec<Option<u32>>,
}

impl<'a> Gates<'a> {
    /// The right side moves only if that gives each mover one seat, and no limit can bind.
    pub fn new(extension: &'a Extension<'a>, random: &mut Random) -> Self {
        let (market, original) = (extension.market(), extension.lists.original);
        let right_can_move = !market.has_capacities(Side::Right) && !original.has_binding_groups();
        let moving = if market.has_capacities(Side::Left) && right_can_move { Side::Right } else { Side::Left };
        let (hosts, mirror) = (market.lists(moving.other()), market.mirror(moving.other()));
        let mut applicants = Grouped::default();
        for host in 0..hosts.agent_count() {
            applicants.push(hosts.entries(host).map(|at| Applicant { mover: hosts.partners[at], entry: mirror[at] }));
        }
        let mut gates = Self {
            extension,
            moving,
            applicants,
            first_beaten: Cow::Borrowed(&extension.first_beaten[moving.other()]),
            capacities: hosts.capacities.clone(),
            groups: vec![None; hosts.agent_count()],
        };
        if original.has_binding_groups() {
            gates.add_groups(original, random);
        }
        gates
    }

    fn add_groups(&mut self, original: &Market, random: &mut Random) {
        let mut moved_to = vec![0; original.pair_count()];
        self.market().pairs().for_each(|pair| moved_to[self.extension.lists.origin(pair).index()] = pair.entry);
        let (lists, pairs) = (original.group_lists(), pairs_by_group_entry(original));
        for group in (0..lists.agent_count()).filter(|&group| original.can_bind(group)) {
            let mut list = Vec::new();
            for tie in lists.ties(group) {
                let (start, tied) = (list.len(), tie.flat_map(|entry| pairs.of(entry as u32)));
                list.extend(tied.map(|pair| Applicant { mover: pair.left, entry: moved_to[pair.index()] }));
                list[start..].shuffle(random);
                let end = self.applicants.items().len() + list.len();
                self.first_beaten.to_mut().resize(end, end as u32);
            }
            let gate = Some(self.count());
            original.groups()[group].members.iter().for_each(|member| self.groups[member.index()] = gate);
            self.applicants.push(list);
            self.capacities.push(lists.capacities[group]);
        }
    }

    pub fn market(&self) -> &'a Market {
        self.extension.market()
    }

    pub fn count(&self) -> u32 {
        self.applicants.group_count() as u32
    }

    #[inline]
    pub fn is_group(&self, gate: u32) -> bool {
        gate as usize >= self.groups.len()
    }

    #[inline]
    pub fn entries(&self, mover: u32) -> Range<usize> {
        self.market().lists(self.moving).entries(mover as usize)
    }

    /// The host at a mover's entry.
    #[inline]
    pub fn host(&self, entry: usize) -> u32 {
        self.market().lists(self.moving).partners[entry]
    }

    /// The first entry of the mover's list that `entry` beats, or the list's end.
    #[inline]
    pub fn first_worse(&self, entry: usize) -> usize {
        self.extension.first_beaten[self.moving][entry] as usize
    }

    /// The pair at a mover's entry, in the extension's market.
    #[inline]
    pub fn pair(&self, mover: u32, entry: usize) -> Pair {
        self.market().pair_at(self.moving, mover as usize, entry)
    }

    /// The same in the original market.
    pub fn original_pair(&self, mover: u32, entry: usize) -> Pair {
        self.extension.lists.origin(self.pair(mover, entry))
    }

    /// Every mover with each of its entries.
    pub fn all_entries(&self) -> impl Iterator<Item = (u32, usize)> {
        let movers = 0..self.market().agent_count(self.moving) as u32;
        movers.flat_map(|mover| self.entries(mover).map(move |entry| (mover, entry)))
    }

    /// The gate's first position that does not beat `position`: with ties, the start of its tie.
    pub fn tie_start(&self, gate: u32, position: usize) -> usize {
        let start = self.applicants.range(gate).start;
        start + self.first_beaten[start..position].partition_point(|&beaten| beaten as usize <= position)
    }
}

/// By entry of the groups' lists, the pairs of that left agent with that group's members.
fn pairs_by_group_entry(market: &Market) -> Grouped<Pair> {
    let members = market.agents(Side::Right).filter(|agent| market.binding_group(agent.index).is_some());
    let keyed = members.flat_map(|member| {
        let entries = market.lists(Side::Right).entries(member.index());
        entries.map(move |entry| (market.group_entries()[entry], market.pair_at(Side::Right, member.index(), entry)))
    });
    Grouped::new(market.group_lists().partners.len(), keyed)
}
