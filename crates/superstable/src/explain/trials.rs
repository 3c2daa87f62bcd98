//! Cuts a set of ties that leaves no super-stable matching down to a minimal one.

use std::ops::Range;

use crate::market::Lists;
use crate::monitor::checkpoint;
use crate::{Agent, Market, Monitor, Result, Side};

/// Whose list a tie is in.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Owner {
    Agent(Agent),
    Group(usize),
}

impl Owner {
    /// Its side's lists, and its index in them.
    pub fn list_in(self, market: &Market) -> (&Lists, usize) {
        match self {
            Self::Agent(agent) => (market.lists(agent.side), agent.index()),
            Self::Group(group) => (market.group_lists(), group),
        }
    }

    /// Its ties, or its whole list if that is a partial order.
    pub fn suspects(self, market: &Market) -> Vec<Suspect> {
        let (lists, index) = self.list_in(market);
        let suspect = |entries: Range<usize>| Suspect { owner: self, entries };
        match lists.partial_order(index) {
            Some(_) => vec![suspect(lists.entries(index))],
            None => lists.ties(index).filter(|tie| tie.len() > 1).map(suspect).collect(),
        }
    }
}

#[derive(Clone)]
pub(super) struct Suspect {
    pub owner: Owner,
    pub entries: Range<usize>,
}

/// A copy of the market in which ties can be broken and restored one by one.
pub(super) struct Trials<'a> {
    original: &'a Market,
    pub market: Market,
    has_none: &'a dyn Fn(&Market) -> bool,
    monitor: &'a dyn Monitor,
}

impl<'a> Trials<'a> {
    /// Starts with every tie broken. `has_none` says whether no matching is super-stable.
    pub fn new(original: &'a Market, has_none: &'a dyn Fn(&Market) -> bool, monitor: &'a dyn Monitor) -> Self {
        let break_all = |lists: &mut Lists| {
            lists.ranks.iter_mut().zip(0..).for_each(|(rank, entry)| *rank = entry);
            lists.orders.fill(None);
        };
        let mut market = original.clone();
        Side::BOTH.into_iter().for_each(|side| break_all(market.lists_mut(side)));
        if market.has_binding_groups() {
            break_all(market.group_lists_mut());
        }
        Self { original, market, has_none, monitor }
    }

    fn set_tied(&mut self, suspects: &[Suspect], is_tied: bool) {
        for Suspect { owner, entries } in suspects {
            let (original, index) = owner.list_in(self.original);
            let lists = match owner {
                Owner::Agent(agent) => self.market.lists_mut(agent.side),
                Owner::Group(_) => self.market.group_lists_mut(),
            };
            match original.orders.get(index).filter(|order| order.is_some()) {
                Some(order) => lists.orders[index] = if is_tied { order.clone() } else { None },
                None => entries
                    .clone()
                    .for_each(|entry| lists.ranks[entry] = if is_tied { entries.start } else { entry } as u32),
            }
        }
    }

    /// Given that the ties now restored and `suspects` together leave no matching, restores a minimal
    /// part of `suspects` that does the same, and records it. The depth is logarithmic.
    pub fn narrow(&mut self, suspects: &[Suspect], has_changed: bool, culprits: &mut Vec<Suspect>) -> Result<()> {
        checkpoint(self.monitor, "explaining", 0, 0)?;
        if has_changed && (self.has_none)(&self.market) {
            return Ok(());
        }
        if suspects.len() <= 1 {
            self.set_tied(suspects, true);
            culprits.extend_from_slice(suspects);
            return Ok(());
        }
        let (first, second) = suspects.split_at(suspects.len() / 2);
        let found_before = culprits.len();
        self.set_tied(first, true);
        self.narrow(second, true, culprits)?;
        self.set_tied(first, false);
        self.narrow(first, culprits.len() > found_before, culprits)
    }
}
