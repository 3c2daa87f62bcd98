//! Keeps a seating's totals, excesses and arcs in step with its movers.

use super::{Mover, Place, ROOT, SeatChoice, Seating};

impl Seating<'_> {
    #[inline]
    pub(super) fn seat(&mut self, mover: u32, choice: u32) {
        let old = std::mem::replace(&mut self.movers[mover as usize].seat, choice);
        let [from, to] = [old, choice].map(|choice| self.choices.items()[choice as usize].place);
        self.shift_excess(from, to, 1);
        self.mark_stale(mover);
    }

    pub(super) fn pass(&mut self, place: u32, passed: u32) {
        let old = std::mem::replace(&mut self.passed[place as usize], passed);
        self.shift_excess(place, self.places[place as usize].parent, passed as i32 - old as i32);
        self.relink_place(place);
    }

    #[inline]
    fn shift_excess(&mut self, from: u32, to: u32, units: i32) {
        for (place, change) in [(from, -units), (to, units)].into_iter().filter(|&(place, _)| place != ROOT) {
            let excess = &mut self.graph.nodes[place as usize].excess;
            if *excess == 0 {
                self.unbalanced.push(place);
            }
            *excess += change;
        }
        self.graph.steps += 4;
    }

    /// Adds the mover's share to the totals, or with a `sign` of -1 takes it away.
    #[inline]
    pub(super) fn count_mover(&mut self, mover: u32, sign: i32) {
        let Mover { seat, must_place, .. } = self.movers[mover as usize];
        self.totals.cost += i64::from(sign * self.priced_cost(seat));
        if self.choices.items()[seat as usize].place == ROOT {
            self.totals.unplaced = self.totals.unplaced.wrapping_add_signed(sign);
            self.totals.shortfall += i64::from(sign * i32::from(must_place));
        }
    }

    /// The same for a place.
    pub(super) fn count_place(&mut self, place: u32, sign: i64) {
        let passed = i64::from(self.passed[place as usize]);
        self.totals.cost += sign * passed * i64::from(self.slack_to_parent(place));
        if self.must_fill[place as usize] {
            let capacity = i64::from(self.places[place as usize].capacity);
            self.totals.cost += sign * capacity * i64::from(self.penalty);
            self.totals.shortfall += sign * (capacity - passed);
        }
    }

    #[inline]
    fn cost(&self, choice: u32) -> i32 {
        let SeatChoice { mover, place, cost } = self.choices.items()[choice as usize];
        if place == ROOT && self.movers[mover as usize].must_place { cost + self.penalty } else { cost }
    }

    #[inline]
    pub(super) fn priced_cost(&self, choice: u32) -> i32 {
        self.cost(choice) + self.graph.price(self.choices.items()[choice as usize].place)
    }

    fn cost_to_parent(&self, place: u32) -> i32 {
        if self.must_fill[place as usize] { -self.penalty } else { 0 }
    }

    pub(super) fn slack_to_parent(&self, place: u32) -> i32 {
        self.cost_to_parent(place) + self.graph.price(self.places[place as usize].parent) - self.graph.price(place)
    }

    #[inline]
    pub(super) fn mark_stale(&mut self, mover: u32) {
        if !std::mem::replace(&mut self.movers[mover as usize].is_stale, true) {
            self.stale.push(mover);
        }
    }

    pub(super) fn relink_stale_movers(&mut self) {
        while let Some(mover) = self.stale.pop() {
            self.movers[mover as usize].is_stale = false;
            let (seat, choices) = (self.movers[mover as usize].seat, self.choices.range(mover));
            let (home, paid) = (self.choices.items()[seat as usize].place, self.cost(seat));
            self.graph.steps += choices.len() as u64;
            for choice in choices.start as u32..choices.end as u32 {
                self.graph.unlink(choice);
                if self.is_option[choice as usize] && choice != seat {
                    self.graph.link(
                        choice,
                        home,
                        self.choices.items()[choice as usize].place,
                        self.cost(choice) - paid,
                    );
                }
            }
        }
    }

    pub(super) fn relink_place(&mut self, place: u32) {
        let (Place { parent, capacity }, passed) = (self.places[place as usize], self.passed[place as usize]);
        let (up, cost) = (self.choices.items().len() as u32 + 2 * place, self.cost_to_parent(place));
        self.graph.unlink(up);
        self.graph.unlink(up + 1);
        if passed < capacity {
            self.graph.link(up, place, parent, cost);
        }
        if passed > 0 {
            self.graph.link(up + 1, parent, place, -cost);
        }
    }
}
