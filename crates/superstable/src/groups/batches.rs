//! The way to the first matching, arranged for the processor's caches.
//!
//! In a large market, each offer reads a dozen scattered places, and each read waits for the one before. Taking the
//! left agents in batches, and each kind of read in a short loop over the batch, lets those of different agents overlap.

use super::offers::{Offers, Proposer};
use super::positions::Offer;

const BATCH: usize = 64;

impl Offers<'_> {
    /// Does what repeating [`step`](Self::step) would, but cannot be undone.
    pub(super) fn run_in_batches(&mut self) {
        let (mut agents, mut next_offers) = (Vec::new(), Vec::new());
        while self.has_partial_orders && self.step() {}
        while !self.waiting.is_empty() || self.step() {
            agents.extend(self.waiting.drain(..self.waiting.len().min(BATCH)).map(|agent| agent as usize));
            warm(agents.iter().filter_map(|&agent| self.next_offer(agent)).map(|offer| offer.position ^ offer.project));
            agents.retain(|&agent| self.skip_hopeless(agent).map(|offer| next_offers.push(offer)).is_some());
            self.warm_for(&next_offers);
            next_offers.clear();
            for agent in agents.drain(..) {
                if self.offer_next_tie(agent) && self.proposers[agent].free_seats > 0 {
                    self.waiting.push_back(agent as u32);
                }
            }
        }
    }

    #[inline]
    fn next_offer(&self, agent: usize) -> Option<Offer> {
        let Proposer { free_seats, cursor, end } = self.proposers[agent];
        (free_seats > 0 && cursor < end).then(|| self.offer_at(agent, cursor as usize))
    }

    /// Passes over the offers that come after one that is dropped, and gives the next. With ties alone, nothing
    /// follows from those, so they need no status.
    #[inline]
    fn skip_hopeless(&mut self, agent: usize) -> Option<Offer> {
        loop {
            let offer = self.next_offer(agent)?;
            if offer.position < self.best_dropped[offer.project as usize] {
                return Some(offer);
            }
            self.proposers[agent].cursor += 1;
        }
    }

    /// Reads what making these offers will read.
    fn warm_for(&self, offers: &[Offer]) {
        let (seats, positions) = (&self.seats, &self.seats.positions);
        let of_offer = |offer: Offer| {
            self.status_of(offer) as u32 ^ positions.key(offer, true) ^ positions.applicant(offer) as u32
        };
        warm(offers.iter().map(|&offer| of_offer(offer) ^ seats.pool_of(offer.project) as u32));
        let mut rivals = [None; BATCH];
        rivals.iter_mut().zip(offers).for_each(|(rival, offer)| *rival = seats.last_rival(offer.project));
        warm(rivals.iter().flatten().map(|&rival| of_offer(rival)));
        warm(rivals.iter().flatten().map(|&rival| self.proposers[positions.applicant(rival)].cursor));
    }
}

/// Makes the reads happen, though nothing uses them.
#[inline]
fn warm(reads: impl Iterator<Item = u32>) {
    std::hint::black_box(reads.fold(0, std::ops::BitXor::bitxor));
}
