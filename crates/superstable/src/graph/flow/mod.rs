//! Minimum-cost circulations with lower bounds, for one objective after another.
//!
//! The method is primal–dual (Ford and Fulkerson). Each node has a price, and an arc's *slack* is its
//! cost plus its head's price minus its tail's. A flow is cheapest exactly if, for some prices, arcs
//! of positive slack are at their lower bound and arcs of negative slack at their upper bound. We keep
//! that true while nodes are out of balance, and alternate two steps until none is: a maximum flow moves
//! what it can along the *tight* arcs, those of no slack; and prices rise until more arcs are tight.
//!
//! The same prices describe *every* cheapest flow: only tight arcs may differ. So fixing the others
//! leaves a smaller network for the next objective, and a lexicographic order needs no huge weights.

mod cheapest;
mod push;
mod residual;
#[cfg(test)]
mod tests;
mod window;

use std::ops::{Range, RangeInclusive};

use window::NearArc;

use crate::{Monitor, Result};

/// An arc, and the flow on it, which is always within its bounds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Arc {
    pub tail: u32,
    pub head: u32,
    pub lower: u32,
    pub upper: u32,
    pub flow: u32,
}

/// A network and a flow in it. Arcs are numbered from 0 as they are added.
///
/// Add the arcs, with one from the sink back to the source; [`balance`](Self::balance); then
/// [`minimise`](Self::minimise) each objective in turn. The order of the nodes and arcs decides among
/// equally cheap flows.
#[derive(Clone, Debug)]
pub(crate) struct Network {
    arcs: Vec<Arc>,
    /// In order, the arcs that are not known to be fixed.
    free: Vec<u32>,
    /// By node, what flows in minus what flows out.
    excess: Vec<i64>,
    steps: u64,
}

impl Network {
    /// A network without arcs, and with room for `arcs` of them.
    pub fn new(nodes: usize, arcs: usize) -> Self {
        Self { arcs: Vec::with_capacity(arcs), free: Vec::with_capacity(arcs), excess: vec![0; nodes], steps: 0 }
    }

    /// Adds an arc that carries its lower bound. The bounds must not be empty.
    #[inline]
    pub fn add_arc(&mut self, tail: u32, head: u32, bounds: RangeInclusive<u32>) -> usize {
        let ((lower, upper), arc) = (bounds.into_inner(), self.arcs.len());
        debug_assert!(lower <= upper);
        self.arcs.push(Arc { tail, head, lower, upper, flow: 0 });
        if lower < upper {
            self.free.push(arc as u32);
        }
        if lower > 0 {
            self.set_flow(arc, lower);
        }
        arc
    }

    /// Puts `flow` on an arc, or the nearest that its bounds allow. A good start saves work.
    #[inline]
    pub fn set_flow(&mut self, arc: usize, flow: u32) {
        let arc = &mut self.arcs[arc];
        let flow = flow.clamp(arc.lower, arc.upper);
        let change = i64::from(flow) - i64::from(arc.flow);
        arc.flow = flow;
        self.excess[arc.tail as usize] -= change;
        self.excess[arc.head as usize] += change;
    }

    /// Lowers an arc's upper bound to `upper`, and gives what it loses, with any flow on that, to new
    /// arcs beside it, of `width` each. They can then have costs of their own. Returns their numbers.
    pub fn split(&mut self, index: usize, upper: u32, width: u32) -> Range<usize> {
        let (whole, first) = (self.arcs[index], self.arcs.len());
        self.set_flow(index, whole.flow.min(upper));
        self.arcs[index].upper = upper;
        for below in (upper..whole.upper).step_by(width as usize) {
            let part = self.add_arc(whole.tail, whole.head, 0..=width.min(whole.upper - below));
            self.set_flow(part, whole.flow.saturating_sub(below));
        }
        first..self.arcs.len()
    }

    /// Fixes at 0 the arcs that `is_chosen` picks, which may upset the balance. `false`, with nothing
    /// changed, if one of them has a lower bound.
    pub fn empty(&mut self, is_chosen: impl Fn(usize) -> bool) -> bool {
        self.steps += self.arcs.len() as u64;
        if self.arcs.iter().enumerate().any(|(index, arc)| arc.lower > 0 && is_chosen(index)) {
            return false;
        }
        let mut free = std::mem::take(&mut self.free);
        for arc in free.extract_if(.., |arc| is_chosen(*arc as usize)) {
            self.set_flow(arc as usize, 0);
            self.arcs[arc as usize].upper = 0;
        }
        self.free = free;
        true
    }

    #[inline]
    pub fn flow(&self, arc: usize) -> u32 {
        self.arcs[arc].flow
    }

    pub fn node_count(&self) -> usize {
        self.excess.len()
    }

    pub fn arcs(&self) -> &[Arc] {
        &self.arcs
    }

    /// The arcs on which the objectives so far may leave a choice.
    pub fn free_arcs(&self) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.free.iter().map(|&arc| arc as usize)
    }

    /// About how many times an arc has been looked at, for budgets.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Changes the flow until as much leaves each node as enters it. `false` if the bounds forbid that.
    pub fn balance(&mut self, monitor: &dyn Monitor) -> Result<bool> {
        if !self.is_balanced() {
            let near = |&arc: &u32| {
                let Arc { tail, head, .. } = self.arcs[arc as usize];
                NearArc { arc, tail, head, slack: 0 }
            };
            self.push_along(&self.free.iter().map(near).collect::<Vec<NearArc>>(), monitor)?;
        }
        Ok(self.is_balanced())
    }

    fn total_excess(&self) -> i64 {
        self.excess.iter().map(|&excess| excess.max(0)).sum()
    }

    fn is_balanced(&self) -> bool {
        self.excess.iter().all(|&excess| excess == 0)
    }
}
