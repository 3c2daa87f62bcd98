//! From "if this rotation is eliminated, so is that one" to a canonical poset.
//!
//! The allowed sets of rotations hold ALWAYS, lack NEVER, and are closed under the arcs. So what
//! ALWAYS reaches is in all of them, what reaches NEVER is in none, and each other strong component
//! is eliminated as a whole. Everything is linear but the canonical numbering, which keeps a heap
//! of the rotations that are ready.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::RotationPoset;
use crate::graph::{Grouped, strong_components};
use crate::{Matching, Pair};

/// The node that every allowed set holds.
pub(crate) const ALWAYS: u32 = 0;
/// The node that no allowed set holds.
pub(crate) const NEVER: u32 = 1;
/// The node of rotation 0.
pub(crate) const FIRST_ROTATION: u32 = 2;

/// A pair is matched when the node `begins` is eliminated and the node `ends` is not.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lifetime {
    pub pair: Pair,
    pub begins: u32,
    pub ends: u32,
}

/// A family of matchings, as the closed sets of a graph on rotations, ALWAYS and NEVER.
#[derive(Clone, Debug)]
pub(crate) struct Implications {
    pub rotations: usize,
    /// If the first is eliminated, so is the second. These must lead from the end of each
    /// lifetime to its beginning, unless that is implied by ALWAYS or NEVER.
    pub arcs: Vec<(u32, u32)>,
    /// In the order of their pairs.
    pub lifetimes: Vec<Lifetime>,
}

impl Implications {
    pub fn graph(&self) -> Grouped<u32> {
        Grouped::new(FIRST_ROTATION as usize + self.rotations, self.arcs.iter().copied())
    }

    /// `None` if ALWAYS reaches NEVER.
    pub fn into_poset(mut self) -> Option<RotationPoset> {
        let count = self.merge_components()?;
        let numbers = self.canonical_numbers(count);
        let number = |node: u32| node.checked_sub(FIRST_ROTATION).map(|component| numbers[component as usize]);
        let lifetimes = self.lifetimes.iter();
        let initial = lifetimes.clone().filter(|lifetime| lifetime.begins == ALWAYS);
        Some(RotationPoset {
            left_optimal: Matching::from_valid(initial.map(|lifetime| lifetime.pair).collect()),
            removed: Grouped::new(
                count,
                lifetimes.clone().filter_map(|lifetime| Some((number(lifetime.ends)?, lifetime.pair))),
            ),
            added: Grouped::new(
                count,
                lifetimes.filter_map(|lifetime| Some((number(lifetime.begins)?, lifetime.pair))),
            ),
            needs: Grouped::new(
                count,
                self.arcs.iter().filter_map(|&(later, earlier)| number(later).zip(number(earlier))),
            ),
            covers: Default::default(),
        })
    }

    /// Renames each node to ALWAYS, NEVER or its free component, and counts those components.
    fn merge_components(&mut self) -> Option<usize> {
        let graph = self.graph();
        let components = strong_components(&graph);
        let members = Grouped::new(components.count, components.of.iter().copied().zip(0u32..));
        let targets = |component: usize| {
            members
                .of(component as u32)
                .iter()
                .flat_map(|&node| graph.of(node))
                .map(|&next| components.of[next as usize] as usize)
        };
        // The search began at ALWAYS, so what it reaches are the components up to its own.
        let always = components.of[ALWAYS as usize] as usize;
        let never = components.of[NEVER as usize] as usize;
        if never <= always {
            return None;
        }
        let mut renamed = vec![ALWAYS; components.count];
        let mut count = 0;
        for component in always + 1..components.count {
            renamed[component] = if component == never || targets(component).any(|target| renamed[target] == NEVER) {
                NEVER
            } else {
                count += 1;
                FIRST_ROTATION + count - 1
            };
        }
        let rename = |node: &mut u32| *node = renamed[components.of[*node as usize] as usize];
        self.arcs.retain_mut(|(from, to)| {
            rename(from);
            rename(to);
            from != to && *from >= FIRST_ROTATION && *to >= FIRST_ROTATION
        });
        self.lifetimes.retain_mut(|lifetime| {
            rename(&mut lifetime.begins);
            rename(&mut lifetime.ends);
            lifetime.begins != lifetime.ends
        });
        Some(count as usize)
    }

    fn canonical_numbers(&self, count: usize) -> Vec<u32> {
        let mut first_removed = vec![0; count];
        for lifetime in self.lifetimes.iter().rev().filter(|lifetime| lifetime.ends != NEVER) {
            first_removed[(lifetime.ends - FIRST_ROTATION) as usize] = lifetime.pair.entry;
        }
        let arcs = self.arcs.iter().map(|&(later, earlier)| (earlier - FIRST_ROTATION, later - FIRST_ROTATION));
        let successors = Grouped::new(count, arcs);
        let mut waiting_for = vec![0u32; count];
        successors.items().iter().for_each(|&later| waiting_for[later as usize] += 1);
        let key = |component: u32| Reverse(u64::from(first_removed[component as usize]) << 32 | u64::from(component));
        let mut ready: BinaryHeap<_> =
            (0..count as u32).filter(|&component| waiting_for[component as usize] == 0).map(key).collect();
        let mut numbers = vec![0; count];
        let mut next_number = 0;
        while let Some(Reverse(popped)) = ready.pop() {
            let component = popped as u32;
            numbers[component as usize] = next_number;
            next_number += 1;
            for &later in successors.of(component) {
                waiting_for[later as usize] -= 1;
                if waiting_for[later as usize] == 0 {
                    ready.push(key(later));
                }
            }
        }
        numbers
    }
}
