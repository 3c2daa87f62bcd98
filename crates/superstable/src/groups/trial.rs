//! Rejections made on trial from one matching, then accepted or undone.

use super::offers::{Change, Offers, Status};
use crate::Pair;

/// The pairs that part and the pairs that form in one step.
#[derive(Default)]
pub(crate) struct Exchange {
    pub removed: Vec<Pair>,
    pub added: Vec<Pair>,
}

impl Offers<'_> {
    /// Goes on to the best matching for the left side that has given up a matched pair. If there is
    /// none, nothing changes.
    pub fn give_up(&mut self, pair: Pair) -> Option<Exchange> {
        self.set(self.seats.positions.offer(pair), Status::Doomed);
        while !self.has_grown && self.step() {}
        if self.is_matching() {
            return Some(self.commit());
        }
        self.undo();
        None
    }

    /// The changes since the last matching.
    pub(super) fn changes(&self) -> &[Change] {
        self.log.as_deref().unwrap_or_default()
    }

    /// Accepts the matching that has been reached, and says how it differs from the last.
    pub(super) fn commit(&mut self) -> Exchange {
        let mut changes: Vec<Change> = self.log.iter_mut().flat_map(|log| log.drain(..)).collect();
        changes.sort_by_key(|change| change.offer);
        changes.dedup_by_key(|change| change.offer);
        let mut exchange = Exchange::default();
        for Change { offer, was, .. } in changes {
            if was == Status::Held {
                exchange.removed.push(self.pair(offer));
            } else if self.status_of(offer) == Status::Held {
                exchange.added.push(self.pair(offer));
            }
        }
        exchange
    }

    /// Goes back to the last matching.
    pub(super) fn undo(&mut self) {
        while let Some(Change { offer, was, best_dropped }) = self.log.as_mut().and_then(Vec::pop) {
            self.recount(offer, was);
            self.best_dropped[offer.project as usize] = best_dropped;
            if was == Status::Unoffered {
                self.proposers[self.seats.positions.applicant(offer)].cursor -= 1;
            }
        }
        self.waiting.clear();
        self.unsettled.drain(..).for_each(|project| self.is_unsettled[self.seats.pool_of(project)] = false);
        self.has_grown = false;
    }
}
