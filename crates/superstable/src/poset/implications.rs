//! From "if this rotation is eliminated, so is that one" to a poset, in linear time.
//!
//! The allowed sets of rotations hold ALWAYS, lack NEVER, and are closed under the arcs. So what
//! ALWAYS reaches is in all of them, what reaches NEVER is in none, and each other strong component
//! is eliminated as a whole.

use super::RotationPoset;
use crate::Pair;
use crate::graph::{Components, Grouped, strong_components};

/// The node that every allowed set holds.
pub(crate) const ALWAYS: u32 = 0;
/// The node that no allowed set holds.
pub(crate) const NEVER: u32 = 1;
/// The node of rotation 0.
pub(crate) const FIRST_ROTATION: u32 = 2;

/// A pair is matched when the node `begins` is eliminated and the node `ends` is not. They differ.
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
    /// lifetime to its beginning, unless that is implied by ALWAYS or NEVER, or by the next field.
    pub arcs: Vec<(u32, u32)>,
    /// Whether each lifetime also stands for the arc from its end to its beginning, which saves storing it.
    pub lifetimes_are_arcs: bool,
    /// In the order of their pairs.
    pub lifetimes: Vec<Lifetime>,
}

impl Implications {
    pub fn all_arcs(&self) -> impl Iterator<Item = (u32, u32)> + Clone {
        let lifetimes = if self.lifetimes_are_arcs { &self.lifetimes[..] } else { &[] };
        let of_lifetimes = lifetimes.iter().map(|lifetime| (lifetime.ends, lifetime.begins));
        of_lifetimes.filter(|&(ends, begins)| ends.min(begins) >= FIRST_ROTATION).chain(self.arcs.iter().copied())
    }

    pub fn graph(&self) -> Grouped<u32> {
        Grouped::new(FIRST_ROTATION as usize + self.rotations, self.all_arcs())
    }

    /// `None` if ALWAYS reaches NEVER.
    pub fn into_poset(mut self) -> Option<RotationPoset> {
        // Without ties, every arc leads to an earlier rotation, so there is nothing to merge or drop.
        if !self.all_arcs().all(|(from, to)| (FIRST_ROTATION..from).contains(&to)) {
            self.condense()?;
        }
        Some(RotationPoset { condensed: self, numbering: Default::default(), covers: Default::default() })
    }

    /// Makes each strong component one node, and drops the arcs and the pairs that no longer matter.
    fn condense(&mut self) -> Option<()> {
        let Components { of: renamed, count, .. } = free_components(&self.graph())?;
        let rename = |node: &mut u32| {
            *node = renamed[*node as usize];
            *node
        };
        crate::parallel::join(
            self.lifetimes.len(),
            || {
                self.arcs.retain_mut(|(from, to)| {
                    let (from, to) = (rename(from), rename(to));
                    from != to && from.min(to) >= FIRST_ROTATION
                });
            },
            || self.lifetimes.retain_mut(|lifetime| rename(&mut lifetime.begins) != rename(&mut lifetime.ends)),
        );
        self.rotations = count;
        Some(())
    }
}

/// Maps each node to ALWAYS, NEVER or the node of its free component, and counts those components.
fn free_components(graph: &Grouped<u32>) -> Option<Components> {
    let mut components = strong_components(graph);
    // The search began at ALWAYS, so what it reaches are the components up to its own.
    let [always, never] = [ALWAYS, NEVER].map(|node| components.of[node as usize] as usize);
    if never <= always {
        return None;
    }
    let mut renamed = vec![ALWAYS; components.count];
    renamed[never] = NEVER;
    for &node in &components.sinks_first {
        if graph.of(node).iter().any(|&next| renamed[components.of[next as usize] as usize] == NEVER) {
            renamed[components.of[node as usize] as usize] = NEVER;
        }
    }
    components.count = 0;
    for name in renamed[always + 1..].iter_mut().filter(|name| **name != NEVER) {
        *name = FIRST_ROTATION + components.count as u32;
        components.count += 1;
    }
    components.of.iter_mut().for_each(|component| *component = renamed[*component as usize]);
    Some(components)
}
