//! The order of the rotations, read off one chain through all of them.
//!
//! Time t is the matching after t rotations of the chain. There are two kinds of arc.
//!
//! - The rotations that touch one left agent, or one project, come in order. A group's need not.
//! - The rotation that leaves a left agent not content against an unmatched pair needs those that
//!   first made the right side content against it: the one that filled the project with better
//!   partners, or else, for each project of the group, the one that removed its last partner that
//!   was no better.

use super::history::{History, Span, TOO_LATE};
use super::trial::Exchange;
use crate::graph::Grouped;
use crate::poset::{ALWAYS, FIRST_ROTATION, Implications, Lifetime, NEVER};
use crate::{Agent, Market, Matching, Pair, Side};

/// A chain of rotations from the left-optimal matching to the right-optimal one.
pub(super) struct Chain<'a> {
    market: &'a Market,
    spans: Vec<Span>,
    /// By pair, its index in `spans`, or `u32::MAX`.
    span_of: Vec<u32>,
    rotations: u32,
    is_group_full: Vec<bool>,
}

impl<'a> Chain<'a> {
    pub fn new(market: &'a Market, left_optimal: &Matching) -> Self {
        let loads = market.groups().iter().zip(left_optimal.group_loads(market));
        let mut chain = Self {
            market,
            spans: Vec::new(),
            span_of: vec![u32::MAX; market.pair_count()],
            rotations: 0,
            is_group_full: loads.map(|(group, load)| load == group.capacity).collect(),
        };
        chain.begin(left_optimal.pairs());
        chain
    }

    pub fn push(&mut self, rotation: &Exchange) {
        self.rotations += 1;
        rotation.removed.iter().for_each(|pair| self.spans[self.span_of[pair.index()] as usize].ends = self.rotations);
        self.begin(&rotation.added);
    }

    fn begin(&mut self, pairs: &[Pair]) {
        for &pair in pairs {
            self.span_of[pair.index()] = self.spans.len() as u32;
            self.spans.push(Span { pair, begins: self.rotations, ends: TOO_LATE });
        }
    }

    /// The graph whose closed sets are the super-stable matchings.
    pub fn implications(&self) -> Implications {
        let market = self.market;
        let by_project = grouped(market, Side::Right, &self.spans);
        let projects: Vec<History<'_>> = market
            .agents(Side::Right)
            .map(|project| History::new(market, project, by_project.of(project.index)))
            .collect();
        let mut arcs: Vec<(u32, u32)> = projects.iter().flat_map(History::chain).collect();
        let by_left = grouped(market, Side::Left, &self.spans);
        for agent in market.agents(Side::Left) {
            if by_left.of(agent.index).iter().all(|span| span.begins == 0) {
                continue;
            }
            let history = History::new(market, agent, by_left.of(agent.index));
            arcs.extend(history.chain());
            for pair in market.choices(agent) {
                let exposed = match self.spans.get(self.span_of[pair.index()] as usize) {
                    Some(span) => span.ends,
                    None => history.first_no_better(pair.index()).unwrap_or(TOO_LATE),
                };
                if exposed != 0 && exposed != TOO_LATE {
                    let needed = self.content_after(pair, &projects).into_iter();
                    arcs.extend(needed.filter(|&time| time != 0 && time != exposed).map(|time| (exposed, time)));
                }
            }
        }
        let mut spans = self.spans.clone();
        spans.sort_unstable_by_key(|span| span.pair);
        let lifetime = |span: &Span| Lifetime { pair: span.pair, begins: node(span.begins), ends: node(span.ends) };
        Implications {
            lifetimes_are_arcs: false,
            rotations: self.rotations as usize,
            arcs: arcs.into_iter().map(|(later, earlier)| (node(later), node(earlier))).collect(),
            lifetimes: spans.iter().map(lifetime).collect(),
        }
    }

    /// The times whose rotations make the right side content against `pair`.
    fn content_after(&self, pair: Pair, projects: &[History<'_>]) -> Vec<u32> {
        let entry = History::entry_of(self.market, Side::Right, pair);
        let cleared = |project: Agent| projects[project.index()].first_no_better(entry).unwrap_or(0);
        let (own_cleared, full_at) = (cleared(pair.right()), &projects[pair.right().index()].full_at);
        let filled = full_at.get(full_at.partition_point(|&time| time < own_cleared)).copied().unwrap_or(TOO_LATE);
        let group = self.market.binding_group(pair.right).filter(|&group| self.is_group_full[group]);
        if let Some(group) = group.filter(|_| own_cleared < filled) {
            let mut all_cleared: Vec<u32> = self.market.groups()[group].members.iter().copied().map(cleared).collect();
            if all_cleared.iter().all(|&time| time < filled) {
                all_cleared.sort_unstable();
                all_cleared.dedup();
                return all_cleared;
            }
        }
        vec![filled]
    }
}

fn grouped(market: &Market, side: Side, spans: &[Span]) -> Grouped<Span> {
    Grouped::new(market.agent_count(side), spans.iter().map(|&span| (span.pair.agent(side).index, span)))
}

fn node(time: u32) -> u32 {
    match time {
        0 => ALWAYS,
        TOO_LATE => NEVER,
        _ => FIRST_ROTATION + time - 1,
    }
}
