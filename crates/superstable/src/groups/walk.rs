//! From the left-optimal matching to the right-optimal one, a rotation at a time.
//!
//! Rejecting a matched pair on trial shows which others must go with it. A rotation is a set of pairs
//! that each need all of the others and nothing else: a last strong component of that relation. This
//! is Gabow's path-based search for those. A trial that leads to no matching shows that every pair on
//! the path stays for good.
//!
//! Several pairs together can need what none needs alone, so a component is tried again as it grows.
//! Such a trial goes on until it has found as many new pairs as the component has, so that the cost of
//! repeating it is spread over those.

use super::offers::{Offers, Status};
use super::positions::Offer;
use super::trial::Exchange;
use crate::Side;

/// How far one step of the walk may go.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stride {
    OneRotation,
    /// All the rotations that one rejection leads to, at once. That is quicker where only the last matching is wanted.
    Long,
}

/// What is known of one pair.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Unmatched,
    Matched,
    /// Matched, and at this index of the path.
    OnPath(u32),
    /// Matched in this and every later matching.
    Final,
}

enum Outcome {
    /// The last component needs pairs that are still to be explored.
    NeedsMore,
    Rotation,
    Impossible,
}

/// Where a strong component's pairs begin in the path, and the pairs that it needs in `unexplored`.
#[derive(Clone, Copy)]
struct Component {
    path: usize,
    unexplored: usize,
}

struct Walk<'a, 'b> {
    offers: &'a mut Offers<'b>,
    /// By position.
    marks: Vec<Mark>,
    /// Matched pairs. Each component's can go only if the next component's do.
    path: Vec<Offer>,
    unexplored: Vec<Offer>,
    components: Vec<Component>,
}

/// Eliminates every rotation, and tells `on_step` of each step.
pub(super) fn walk(offers: &mut Offers<'_>, stride: Stride, mut on_step: impl FnMut(&Exchange)) {
    let mark = |&status: &Status| if status == Status::Held { Mark::Matched } else { Mark::Unmatched };
    let marks = offers.status.iter().map(mark).collect();
    let mut projects: Vec<u32> = (0..offers.market.agent_count(Side::Right) as u32).collect();
    let mut walk = Walk { offers, marks, path: Vec::new(), unexplored: Vec::new(), components: Vec::new() };
    while let Some(project) = projects.pop() {
        // A project loses its last partner first, so once that one is final, all of its partners are.
        while let Some(last) = walk.offers.seats.last_at(project).filter(|&last| walk.mark(last) != Mark::Final) {
            let mut step = if stride == Stride::Long { walk.leap(last) } else { None };
            if step.is_none() {
                walk.extend_path(last);
            }
            while let Some(exchange) = step.take().or_else(|| walk.next_rotation()) {
                projects.extend(exchange.added.iter().map(|pair| pair.right));
                on_step(&exchange);
            }
        }
    }
}

impl Walk<'_, '_> {
    fn mark(&self, offer: Offer) -> Mark {
        self.marks[offer.position as usize]
    }

    fn extend_path(&mut self, offer: Offer) {
        self.marks[offer.position as usize] = Mark::OnPath(self.path.len() as u32);
        self.components.push(Component { path: self.path.len(), unexplored: self.unexplored.len() });
        self.path.push(offer);
    }

    fn commit(&mut self) -> Exchange {
        for change in self.offers.changes() {
            let is_held = self.offers.status_of(change.offer) == Status::Held;
            self.marks[change.offer.position as usize] = if is_held { Mark::Matched } else { Mark::Unmatched };
        }
        self.offers.commit()
    }

    /// Gives up a pair and all that it needs, if that can be done.
    fn leap(&mut self, offer: Offer) -> Option<Exchange> {
        self.offers.set(offer, Status::Doomed);
        let (mut seen, mut is_possible) = (0, true);
        while is_possible && self.offers.step() {
            let changes = &self.offers.changes()[seen..];
            seen += changes.len();
            is_possible = !self.offers.has_grown && changes.iter().all(|change| self.mark(change.offer) != Mark::Final);
        }
        if is_possible && self.offers.is_matching() {
            return Some(self.commit());
        }
        self.offers.undo();
        None
    }

    /// Eliminates the next rotation that the path leads to. `None` once the path is empty.
    fn next_rotation(&mut self) -> Option<Exchange> {
        loop {
            let last = *self.components.last()?;
            if self.unexplored.len() > last.unexplored {
                if let Some(offer) = self.unexplored.pop().filter(|&offer| self.mark(offer) == Mark::Matched) {
                    self.extend_path(offer);
                }
                continue;
            }
            match self.try_without(last) {
                Outcome::NeedsMore => self.offers.undo(),
                Outcome::Impossible => {
                    self.offers.undo();
                    self.path.drain(..).for_each(|offer| self.marks[offer.position as usize] = Mark::Final);
                    self.unexplored.clear();
                    self.components.clear();
                }
                Outcome::Rotation => {
                    self.path.truncate(self.components.pop()?.path);
                    return Some(self.commit());
                }
            }
        }
    }

    /// Rejects a pair of the last component, which absorbs each earlier one that this reaches.
    fn try_without(&mut self, mut last: Component) -> Outcome {
        self.offers.set(self.path[last.path], Status::Doomed);
        let (mut seen, known) = (0, self.unexplored.len());
        while self.offers.step() {
            if self.offers.has_grown {
                return Outcome::Impossible;
            }
            let changes = &self.offers.changes()[seen..];
            seen += changes.len();
            for change in changes.iter().filter(|change| change.was == Status::Held) {
                match self.marks[change.offer.position as usize] {
                    Mark::Unmatched => {}
                    Mark::Matched => self.unexplored.push(change.offer),
                    Mark::Final => return Outcome::Impossible,
                    Mark::OnPath(index) => {
                        self.components
                            .truncate(self.components.partition_point(|earlier| earlier.path <= index as usize));
                        last = self.components[self.components.len() - 1];
                    }
                }
            }
            // What an absorbed component needs comes first, so that its work is not repeated for each of those.
            if last.unexplored < known || self.unexplored.len() - known >= self.path.len() - last.path {
                return Outcome::NeedsMore;
            }
        }
        match self.offers.is_matching() {
            false => Outcome::Impossible,
            true if self.unexplored.len() > known => Outcome::NeedsMore,
            true => Outcome::Rotation,
        }
    }
}
