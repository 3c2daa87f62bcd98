//! Which sheet has which job.

use crate::read::cells::Sheet;

/// The sheets that hold each part of a market, where those are tables.
#[derive(Default)]
pub(in crate::read) struct Sheets<'a> {
    pub sides: [Option<&'a Sheet>; 2],
    pub capacities: [Option<&'a Sheet>; 2],
    pub groups: Option<&'a Sheet>,
    pub marks: Option<&'a Sheet>,
    /// The sheets that the left side's is made of, or was picked from.
    pub combined: Vec<&'a Sheet>,
}

impl<'a> Sheets<'a> {
    pub fn all(&self) -> impl Iterator<Item = &'a Sheet> + use<'a> {
        self.sides
            .into_iter()
            .chain(self.capacities)
            .chain([self.groups, self.marks])
            .flatten()
            .chain(self.combined.clone())
    }
}
