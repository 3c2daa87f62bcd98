//! The rotation poset in O(m), for ties, capacities and partial orders alike.
//!
//! Every super-stable matching is stable once ties are broken in listed order, so it is a closed set
//! of that strict market's rotations. What super-stability adds is "if this rotation, then that one":
//!
//! - A pair that is stable in the strict market, but unmatched, has one agent that cannot be
//!   content, so the other must be. States that fail this are dead (see `states`).
//! - For any other pair, the left agent stops being content at one node and the right agent starts
//!   at another. The first implies the second.
//!
//! With ties, each list is one merge against its agent's states. `docs/design.md` has the proof.

use std::ops::Range;

use super::states::History;
use super::{ALWAYS, FIRST_ROTATION, Implications, Lifetime, NEVER};
use crate::graph::SparseArray;
use crate::parallel::join;
use crate::strict::StrictRotations;
use crate::{Market, Pair, Side};

/// The graph whose closed sets are the super-stable matchings.
pub(crate) fn implications(market: &Market, strict: &StrictRotations) -> Implications {
    // A left agent with one seat goes from each pair straight to the next, so its lifetimes are its chain.
    let lifetimes_are_arcs = !market.has_capacities(Side::Left);
    let work = strict.moves + strict.left_optimal.len() + market.pair_count() / 16;
    let (((mut arcs, exposures), (right_arcs, contentment)), lifetimes) = join(
        work,
        || join(work, || left_part(market, strict, !lifetimes_are_arcs), || right_part(market, strict)),
        || lifetimes(market, strict),
    );
    arcs.extend(right_arcs);
    let arcs_of = |exposures: &[Exposure]| {
        let mut arcs = Vec::new();
        contentment.each_pair_arc(market, exposures, |arc, _| arcs.push(arc));
        arcs
    };
    let (first, second) = exposures.split_at(exposures.len() / 2);
    let (first, second) = join(work, || arcs_of(first), || arcs_of(second));
    arcs.extend(first.into_iter().chain(second));
    Implications { rotations: strict.count, arcs, lifetimes_are_arcs, lifetimes }
}

/// Visits each arc of that graph that keeps an unstable pair from blocking.
pub(super) fn each_pair_arc(market: &Market, strict: &StrictRotations, visit: impl FnMut((u32, u32), Pair)) {
    let ((_, exposures), (_, contentment)) = (left_part(market, strict, false), right_part(market, strict));
    contentment.each_pair_arc(market, &exposures, visit);
}

/// Every pair that is stable in the strict market, in order.
fn lifetimes(market: &Market, strict: &StrictRotations) -> Vec<Lifetime> {
    let mut lifetimes = Vec::with_capacity(strict.left_optimal.len() + strict.moves);
    for agent in 0..market.agent_count(Side::Left) {
        let (first, initial) = (lifetimes.len(), strict.initial.of(agent as u32));
        let lifetime = |entry: u32, begins: u32| Lifetime {
            pair: market.pair_at(Side::Left, agent, entry as usize),
            begins,
            ends: NEVER,
        };
        lifetimes.extend(initial.iter().map(|&entry| lifetime(entry, ALWAYS)));
        lifetimes.extend(strict.gains(agent).map(|(entry, rotation)| lifetime(entry, FIRST_ROTATION + rotation)));
        let own = &mut lifetimes[first..];
        if initial.len() == 1 {
            // With one seat, each pair ends as the next begins. That spares reading the right side's labels.
            (1..own.len()).for_each(|next| own[next - 1].ends = own[next].begins);
        } else if own.len() > initial.len() {
            for lifetime in own {
                let parted = strict.label(Side::Right, market.entry(Side::Right, lifetime.pair) as u32);
                lifetime.ends = parted.map_or(NEVER, |rotation| FIRST_ROTATION + rotation);
            }
        }
    }
    lifetimes
}

/// A run of unstable pairs, against which a left agent stops being content at the node `down`.
struct Exposure {
    agent: u32,
    entries: Range<u32>,
    down: u32,
}

/// All that the left side decides alone, so that the two sides can be worked on at once.
fn left_part(market: &Market, strict: &StrictRotations, needs_chains: bool) -> (Vec<(u32, u32)>, Vec<Exposure>) {
    let mut history = History::new(market, strict, Side::Left);
    let (mut live, mut arcs, mut exposures) = (Vec::new(), Vec::new(), Vec::new());
    for agent in 0..market.agent_count(Side::Left) {
        history.load(agent);
        if needs_chains {
            history.chain(&mut arcs);
        }
        let gained = strict.gains(agent).map(|(entry, _)| entry);
        let mut stable = strict.initial.of(agent as u32).iter().copied().chain(gained).peekable();
        history.constrain(&mut live, &mut arcs, |entries, down| {
            let (mut start, end) = (entries.start as u32, entries.end as u32);
            while start < end {
                let next_stable = stable.next_if(|&entry| entry < end).unwrap_or(end);
                if start < next_stable && down != NEVER {
                    exposures.push(Exposure { agent: agent as u32, entries: start..next_stable, down });
                }
                start = next_stable + 1;
            }
        });
    }
    (arcs, exposures)
}

/// For the right entry of each unstable pair, the node from which the right agent is content against it.
struct Contentment {
    /// By agent, the entries that are in `by_entry`. Before them the answer is NEVER, and after them ALWAYS.
    stored: Vec<Range<u32>>,
    /// It starts as ALWAYS, which is 0.
    by_entry: SparseArray,
}

impl Contentment {
    #[inline]
    fn each_pair_arc(&self, market: &Market, exposures: &[Exposure], mut visit: impl FnMut((u32, u32), Pair)) {
        let (partners, mirror) = (&market.lists(Side::Left).partners, market.mirror(Side::Left));
        for &Exposure { agent, ref entries, down } in exposures {
            for entry in entries.start as usize..entries.end as usize {
                let up = self.begins(partners[entry], mirror[entry]);
                if up != ALWAYS && up != down {
                    visit((down, up), market.pair_at(Side::Left, agent as usize, entry));
                }
            }
        }
    }

    #[inline]
    fn begins(&self, agent: u32, entry: u32) -> u32 {
        match &self.stored[agent as usize] {
            stored if entry >= stored.end => ALWAYS,
            stored if entry < stored.start => NEVER,
            _ => self.by_entry.get(entry),
        }
    }
}

/// All that the right side decides alone.
fn right_part(market: &Market, strict: &StrictRotations) -> (Vec<(u32, u32)>, Contentment) {
    let mut history = History::new(market, strict, Side::Right);
    let (mut live, mut arcs, mut by_entry) = (Vec::new(), Vec::new(), SparseArray::new(market.pair_count()));
    let stored_entries = |agent: usize| {
        let start = market.lists(Side::Right).starts[agent];
        let mut stored = start..start;
        history.load(agent);
        history.chain(&mut arcs);
        history.constrain(&mut live, &mut arcs, |entries, up| {
            let (start, end) = (entries.start as u32, entries.end as u32);
            if up == NEVER && start == stored.start {
                stored = end..end;
            } else if up != ALWAYS {
                stored.end = end;
                let never_parted = (start..end).filter(|&entry| strict.label(Side::Right, entry).is_none());
                never_parted.for_each(|entry| by_entry.set(entry, up));
            }
        });
        stored
    };
    let stored = (0..market.agent_count(Side::Right)).map(stored_entries).collect();
    (arcs, Contentment { stored, by_entry })
}
