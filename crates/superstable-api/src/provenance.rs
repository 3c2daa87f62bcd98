//! What a result says about the reading that it rests on.

use serde::Serialize;
use superstable_io::{Doubt, LedgerEntry, Note};

use crate::Subject;

/// How the market's tables were read. Both lists are empty for a market that came from none.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Provenance {
    /// What could change the result, and is not settled.
    pub doubts: Vec<Doubt>,
    /// What became of each sheet.
    pub ledger: Vec<LedgerEntry>,
}

impl Provenance {
    pub(crate) fn of(subject: &Subject) -> Self {
        let notes = || subject.notes.iter();
        Self {
            doubts: notes().filter_map(Note::doubt).cloned().collect(),
            ledger: notes().filter_map(Note::ledger_entry).cloned().collect(),
        }
    }
}
