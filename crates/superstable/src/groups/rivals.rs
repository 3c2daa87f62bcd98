//! Which kept offers have no better claim than a dropped one.
//!
//! A pair's *rivals* are the offers that its project keeps, if that is full, and else those that its
//! group keeps. A pair and its rivals cannot all fit, so no super-stable matching holds one of them
//! that is preferred to none of the others.

use super::offers::{Offers, Status};
use super::positions::{Offer, Order};
use crate::Pair;

impl Offers<'_> {
    /// The offers to doom in this project, and in the rest of its group.
    pub(super) fn doomed_around(&self, project: u32) -> Vec<Offer> {
        let (seats, order) = (&self.seats, self.seats.positions.order(project));
        let dropped_at = |project: u32| {
            let from_best = self.best_dropped[project as usize]..seats.positions.of_project(project).end as u32;
            let offers = from_best.map(move |position| Offer { position, project });
            // In a monotone order, whatever beats the first dropped offer beats them all.
            let enough = if order.is_monotone() { 1 } else { usize::MAX };
            offers.filter(|&offer| self.status_of(offer) == Status::Dropped).take(enough)
        };
        let mut doomed = Vec::new();
        for full in seats.sharing_with(project).filter(|&member| seats.is_full(member)) {
            self.add_without_claim(order, dropped_at(full), &mut doomed);
        }
        let held_back = seats.sharing_with(project).filter(|&member| !seats.is_full(member));
        self.add_without_claim(order, held_back.flat_map(dropped_at), &mut doomed);
        doomed.retain(|&offer| self.status_of(offer) == Status::Held);
        doomed.sort_unstable();
        doomed.dedup();
        doomed
    }

    /// Finds the rivals that beat no other rival, and fail to beat one of the `challengers`. Those
    /// all have the same rivals.
    fn add_without_claim(
        &self,
        order: Order<'_>,
        challengers: impl Iterator<Item = Offer> + Clone,
        found: &mut Vec<Offer>,
    ) {
        let Some(best) = challengers.clone().min_by_key(|&offer| order.entry(offer)) else { return };
        let Some(last) = self.seats.last_rival(best.project) else { return };
        let is_weak = |&rival: &Offer| !order.prefers(rival, best) && !order.prefers(rival, last);
        if order.is_monotone() && !is_weak(&last) {
            return;
        }
        let alone = self.seats.is_full(best.project).then_some(best.project);
        let holders = alone.into_iter().chain(self.seats.sharing_with(best.project).take_while(|_| alone.is_none()));
        if order.is_monotone() {
            return found.extend(holders.flat_map(|holder| self.seats.kept_at(holder).take_while(is_weak)));
        }
        let mut rivals: Vec<Offer> = holders.flat_map(|holder| self.seats.kept_at(holder)).collect();
        rivals.sort_unstable_by_key(|&rival| std::cmp::Reverse(order.entry(rival)));
        // Whatever beats a rival also beats one of those that beat none.
        let mut weakest: Vec<Offer> = Vec::new();
        for rival in rivals {
            if !weakest.iter().any(|&weaker| order.prefers(rival, weaker)) {
                weakest.push(rival);
            }
        }
        found.extend(weakest.iter().filter(|&&rival| challengers.clone().any(|other| !order.prefers(rival, other))));
    }

    /// Whether neither the pair's project nor its group is full.
    pub fn has_room_for(&self, pair: Pair) -> bool {
        self.seats.has_room(pair.right)
    }

    /// For an unmatched pair without room, a rival that beats neither it nor another rival. `None`
    /// if the right side is content against the pair.
    pub fn weakest_rival(&self, pair: Pair) -> Option<Pair> {
        let (positions, mut found) = (&self.seats.positions, Vec::new());
        self.add_without_claim(positions.order(pair.right), std::iter::once(positions.offer(pair)), &mut found);
        found.first().map(|&offer| self.pair(offer))
    }
}
