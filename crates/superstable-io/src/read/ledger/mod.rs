//! Accounts for every sheet, row and column once the market is read: each is used, or set aside with a reason.
//!
//! This is the reader's check on itself, so it calls none of the code that proposes readings. It looks only at the
//! cells, the roles that they were given, and the names that came out. Contents raise a doubt, and a heading can only
//! quiet one.

mod blocks;
mod columns;
mod contents;
mod counts;
mod facts;
mod hints;
mod orientation;
mod people;
mod preferences;
mod quiet;
mod rows;
mod sheets;
mod signs;
mod suspicion;

pub(super) use facts::Facts;
pub(super) use suspicion::Suspicion;

use crate::{LedgerEntry, Note};

#[derive(Default)]
pub(super) struct Ledger {
    pub entries: Vec<LedgerEntry>,
    pub suspicions: Vec<Suspicion>,
    /// What could be used, and is no mistake to leave.
    pub hints: Vec<Note>,
}

impl Ledger {
    pub fn of(facts: &Facts) -> Self {
        let mut ledger = Self::default();
        for tables in facts.tables_by_sheet() {
            ledger.suspicions.extend(blocks::below(tables[0], facts));
            // What the preferences are decides what the other columns could be, so it is asked first.
            tables.iter().for_each(|found| ledger.suspicions.extend(preferences::suspect(found, facts)));
            let columns = columns::account_for(&tables, facts, &mut ledger.suspicions);
            ledger.entries.push(counts::of_table(&tables, columns, facts));
            for found in tables {
                ledger.suspicions.extend(rows::suspect(found, facts));
                ledger.suspicions.extend(people::suspect(found, facts));

                ledger.hints.extend(hints::of_table(found, facts));
            }
        }
        for sheet in facts.unused_sheets() {
            let (entry, suspicion) = sheets::account_for(sheet, facts);
            ledger.entries.push(entry);
            ledger.suspicions.extend(suspicion);
        }
        ledger.hints.extend(hints::of_unused_marks(facts));
        ledger
    }
}
