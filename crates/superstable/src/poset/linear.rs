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

use super::states::{Histories, History};
use super::{ALWAYS, Implications, Lifetime, NEVER};
use crate::strict::StrictRotations;
use crate::{Market, Pair, Side};

/// The graph whose closed sets are the super-stable matchings.
pub(crate) fn implications(market: &Market, strict: &StrictRotations) -> Implications {
    implications_with(market, strict, |_, _| {})
}

/// The same, telling `on_pair_arc` of each arc that keeps an unstable pair from blocking.
pub(crate) fn implications_with(
    market: &Market,
    strict: &StrictRotations,
    mut on_pair_arc: impl FnMut((u32, u32), Pair),
) -> Implications {
    let ((mut graph, exposures), (mut right_arcs, contentment)) = crate::parallel::join(
        strict.moves.len() + strict.left_optimal.len(),
        || left_part(market, strict),
        || {
            let mut arcs = Vec::new();
            let contentment = Contentment::new(market, &Histories::new(market, strict, Side::Right), &mut arcs);
            (arcs, contentment)
        },
    );
    graph.arcs.append(&mut right_arcs);
    let (partners, mirror) = (&market.lists(Side::Left).partners, market.mirror(Side::Left));
    for Exposure { agent, entries, down } in exposures {
        for entry in entries.start as usize..entries.end as usize {
            let up = contentment.begins(partners[entry], mirror[entry]);
            if up != ALWAYS && up != down {
                graph.arcs.push((down, up));
                on_pair_arc((down, up), market.pair_at(Side::Left, agent as usize, entry));
            }
        }
    }
    graph
}

/// A run of unstable pairs, against which a left agent stops being content at the node `down`.
struct Exposure {
    agent: u32,
    entries: Range<u32>,
    down: u32,
}

/// All that the left side decides alone, so that the two sides can be worked on at once.
fn left_part(market: &Market, strict: &StrictRotations) -> (Implications, Vec<Exposure>) {
    let histories = Histories::new(market, strict, Side::Left);
    let mut lifetimes = Vec::with_capacity(strict.left_optimal.len() + strict.moves.len());
    let (mut live, mut arcs, mut exposures) = (Vec::new(), Vec::new(), Vec::new());
    for agent in 0..market.agent_count(Side::Left) {
        let history = histories.of(agent);
        let first = lifetimes.len();
        push_lifetimes(market, agent, &history, &mut lifetimes);
        let mut stable = lifetimes[first..].iter().map(|lifetime| lifetime.pair.entry).peekable();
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
    (Implications { rotations: strict.count, arcs, lifetimes }, exposures)
}

/// Appends one left agent's stable pairs in listed order, which is the order that it gains them in.
fn push_lifetimes(market: &Market, agent: usize, history: &History<'_>, lifetimes: &mut Vec<Lifetime>) {
    let first = lifetimes.len();
    let lifetime = |entry: u32, begins: u32| Lifetime {
        pair: market.pair_at(Side::Left, agent, entry as usize),
        begins,
        ends: NEVER,
    };
    lifetimes.extend(history.initial.iter().map(|&entry| lifetime(entry, ALWAYS)));
    lifetimes[first..].sort_unstable_by_key(|lifetime| lifetime.pair.entry);
    for change in history.changes {
        let held = &mut lifetimes[first..];
        // An agent with one seat always loses its latest partner.
        let lost = match held.last() {
            Some(latest) if latest.pair.entry == change.lost => held.len() - 1,
            _ => held.partition_point(|lifetime| lifetime.pair.entry < change.lost),
        };
        held[lost].ends = change.node;
        lifetimes.push(lifetime(change.gained, change.node));
    }
}

/// For each right entry, the node from which the right agent is content against it.
struct Contentment {
    /// By agent, the entry from which the answer is ALWAYS. Most are, and this spares reading them.
    always_from: Vec<u32>,
    by_entry: Vec<u32>,
}

impl Contentment {
    fn new(market: &Market, histories: &Histories<'_>, arcs: &mut Vec<(u32, u32)>) -> Self {
        let mut always_from = vec![0; market.agent_count(Side::Right)];
        let mut by_entry = vec![ALWAYS; market.pair_count()];
        let mut live = Vec::new();
        for (agent, always_from) in always_from.iter_mut().enumerate() {
            histories.of(agent).constrain(&mut live, arcs, |entries, up| {
                if up != ALWAYS {
                    *always_from = entries.end as u32;
                    by_entry[entries].fill(up);
                }
            });
        }
        Self { always_from, by_entry }
    }

    #[inline]
    fn begins(&self, agent: u32, entry: u32) -> u32 {
        if entry < self.always_from[agent as usize] { self.by_entry[entry as usize] } else { ALWAYS }
    }
}
