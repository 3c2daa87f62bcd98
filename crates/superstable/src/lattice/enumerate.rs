//! Lists every closed set once, by backtracking.
//!
//! Take a rotation that is ready, list all the sets that hold it, then set it aside and list those
//! that do not. Every step forward is a new matching, so the delay is at most linear in the poset,
//! and memory is linear too.

use std::collections::HashMap;

use crate::graph::Grouped;
use crate::{Matching, Pair, RotationPoset, Side};

/// A lazy iterator over super-stable matchings, from [`RotationPoset::matchings`].
#[derive(Clone, Debug)]
pub struct Matchings {
    /// The current matching. A seat always belongs to the same left agent.
    seats: Vec<Pair>,
    swaps: Grouped<Swap>,
    successors: Grouped<u32>,
    waiting_for: Vec<u32>,
    ready: Vec<u32>,
    set_aside: Vec<u32>,
    eliminated: Vec<Elimination>,
    has_started: bool,
}

#[derive(Clone, Copy, Debug)]
struct Swap {
    seat: u32,
    before: Pair,
    after: Pair,
}

/// An eliminated rotation, with the lengths that the two stacks had before it.
#[derive(Clone, Copy, Debug)]
struct Elimination {
    rotation: u32,
    ready: usize,
    set_aside: usize,
}

impl RotationPoset {
    /// Every super-stable matching, once each, starting with the left-optimal one.
    ///
    /// ```
    /// let poset = superstable::RotationPoset::new(&superstable::generate::irving_leather(8)?).unwrap();
    /// assert_eq!(poset.matchings().count(), 268);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn matchings(&self) -> Matchings {
        let seats = self.optimal(Side::Left).pairs().to_vec();
        let mut later_seats: HashMap<u32, u32> = HashMap::new();
        let mut swaps = Grouped::default();
        for rotation in self.rotations() {
            // Both lists are sorted, and each left agent gains as many partners as it loses.
            swaps.push(rotation.remove.iter().zip(rotation.add).map(|(&before, &after)| {
                let seat = later_seats
                    .remove(&before.entry)
                    .unwrap_or_else(|| seats.partition_point(|&pair| pair < before) as u32);
                later_seats.insert(after.entry, seat);
                Swap { seat, before, after }
            }));
        }
        let waiting_for: Vec<u32> = (0..self.len() as u32).map(|index| self.needs().of(index).len() as u32).collect();
        Matchings {
            seats,
            swaps,
            successors: self.needs().reversed(),
            ready: (0..self.len() as u32).rev().filter(|&index| waiting_for[index as usize] == 0).collect(),
            waiting_for,
            set_aside: Vec::new(),
            eliminated: Vec::new(),
            has_started: false,
        }
    }
}

impl Matchings {
    fn eliminate(&mut self, rotation: u32) {
        self.eliminated.push(Elimination { rotation, ready: self.ready.len(), set_aside: self.set_aside.len() });
        self.swaps.of(rotation).iter().for_each(|swap| self.seats[swap.seat as usize] = swap.after);
        for &later in self.successors.of(rotation) {
            self.waiting_for[later as usize] -= 1;
            if self.waiting_for[later as usize] == 0 {
                self.ready.push(later);
            }
        }
    }

    fn undo(&mut self, elimination: Elimination) {
        self.ready.extend(self.set_aside.drain(elimination.set_aside..).rev());
        self.ready.truncate(elimination.ready);
        self.swaps.of(elimination.rotation).iter().for_each(|swap| self.seats[swap.seat as usize] = swap.before);
        self.successors.of(elimination.rotation).iter().for_each(|&later| self.waiting_for[later as usize] += 1);
        self.set_aside.push(elimination.rotation);
    }
}

impl Iterator for Matchings {
    type Item = Matching;

    fn next(&mut self) -> Option<Matching> {
        if std::mem::replace(&mut self.has_started, true) {
            while self.ready.is_empty() {
                let elimination = self.eliminated.pop()?;
                self.undo(elimination);
            }
            let rotation = self.ready.pop()?;
            self.eliminate(rotation);
        }
        Some(Matching::from_valid(self.seats.clone()))
    }
}

impl std::iter::FusedIterator for Matchings {}
