//! A proposed reading, and the evidence that it is proposed from.

use foldhash::HashMap;

use crate::Shape;
use crate::read::table::evidence::{Column, NameSet, Table, key, pieces_of};
use crate::read::table::given::Given;
use crate::read::table::reading::Reading;
use crate::read::table::reason::Reason;
use crate::read::table::recognised::Recognised;
use crate::read::table::scale;

/// How well a proposal is borne out. The best wins, and equals are asked about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::read::table) enum Support {
    /// Too little to go on without asking.
    Weak,
    /// Enough, where there is nothing better.
    Fair,
    /// The cells and the structure agree.
    Good,
    /// And the headings ask for preferences.
    Strong,
}

/// One way to read a table's preferences.
#[derive(Clone)]
pub(in crate::read::table) struct Proposal {
    pub shape: Shape,
    pub columns: Vec<usize>,
    pub support: Support,
    pub reason: Reason,
    /// In a table of pairs, the columns of the two names.
    pub pair: Option<[Vec<usize>; 2]>,
    /// Whether the agents head the columns.
    pub is_transposed: bool,
}

impl Proposal {
    pub(super) fn new(shape: Shape, columns: &[&Column], support: Support) -> Self {
        Self::of_indices(shape, indices(columns), support)
    }

    /// No preferences at all.
    pub fn none() -> Self {
        Self::of_indices(Shape::Names, Vec::new(), Support::Weak)
    }

    pub fn of_indices(shape: Shape, columns: Vec<usize>, support: Support) -> Self {
        Self { shape, columns, support, reason: Reason::Remaining, pair: None, is_transposed: false }
    }
}

pub(in crate::read::table) fn indices(columns: &[&Column]) -> Vec<usize> {
    columns.iter().map(|column| column.index).collect()
}

/// A table whose names have been found, and what its other columns hold.
pub(in crate::read::table) struct Evidence<'a> {
    pub table: &'a Table<'a>,
    pub given: &'a Given<'a>,
    pub reading: &'a Reading,
    /// Empty if nothing defines them.
    pub partners: &'a NameSet,
    /// The columns without a job.
    pub spare: Vec<&'a Column<'a>>,
    /// By column of the sheet.
    is_naming: Vec<bool>,
}

impl<'a> Evidence<'a> {
    pub fn new(Recognised { table, given, reading }: &'a Recognised<'a>, partners: &'a NameSet) -> Self {
        let spare = reading.spare(table);
        let shared = if partners.is_empty() { shared_texts(&spare) } else { NameSet::default() };
        let names = if partners.is_empty() { &shared } else { partners };
        let mut is_naming = vec![false; table.columns.last().map_or(0, |column| column.index + 1)];
        for column in &table.columns {
            // The cells of a wide grid are not worth looking up.
            let is_value = column.is_numeric()
                && table.has_headings()
                && column.heading.number.is_none()
                && table.columns.len() > 100;
            is_naming[column.index] = !is_value && column.mostly(|cell| names.is_named_in(cell));
        }
        Self { table, given, reading, partners, spare, is_naming }
    }

    /// Whether most cells name partners. Where no table defines those, texts that several columns share count.
    pub fn names_partners(&self, column: &Column) -> bool {
        self.is_naming[column.index]
    }

    /// Whether the partners are known, and a column with text has none of them.
    pub fn names_nobody(&self, column: &Column) -> bool {
        !self.partners.is_empty()
            && !column.is_empty()
            && !column.sample.iter().any(|cell| self.partners.is_named_in(cell))
    }

    /// The spare columns to the right of the name.
    pub fn after_name(&self) -> Vec<&'a Column<'a>> {
        self.spare.iter().copied().filter(|column| column.index > self.reading.name()[0]).collect()
    }

    /// The columns without headings that follow `last`, into which a list may run on.
    pub(super) fn overflow(&self, last: usize) -> impl Iterator<Item = &'a Column<'a>> {
        let later = &self.spare[self.spare.partition_point(|column| column.index <= last)..];
        later.iter().copied().take_while(|column| column.heading.text.is_empty())
    }
}

/// The texts that stand in more than one column, as the names of partners do and little else.
fn shared_texts(columns: &[&Column]) -> NameSet {
    let mut first_columns: HashMap<u64, usize> = HashMap::default();
    let mut shared = NameSet::default();
    for column in columns.iter().filter(|column| column.is_text() && !scale::is_answers(column)) {
        let pieces = column.sample.iter().flat_map(|cell| pieces_of(cell));
        shared.add(pieces.filter(|piece| *first_columns.entry(key(piece)).or_insert(column.index) != column.index));
    }
    shared
}
