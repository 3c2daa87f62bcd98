//! The roles once their subjects are found, and the way back from a subject to its name.

use std::sync::LazyLock;

use foldhash::HashMap;

use crate::read::cells::Sheet;
use crate::read::place::Origin;
use crate::read::table::evidence::{Aside, Table, key};
use crate::read::table::reading::takes_several;
use crate::{Duplicates, Part, ReadOptions, Role};

/// How far down a heading is looked for.
pub(super) const TOP_ROWS: usize = 30;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::read) enum Job {
    Holds(Part),
    Ignored,
}

/// What the rows that have one name are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::read) enum Repeated {
    One(Duplicates),
    Several,
    /// One agent, with the seats of them all.
    Sum,
}

/// What is said about one sheet.
#[derive(Clone, Default)]
pub(in crate::read) struct Told {
    pub job: Option<Job>,
    pub is_turned: bool,
    /// The row of headings, or `Some(None)` if there is none.
    pub heading_row: Option<Option<usize>>,
    /// The row in which the headings of `columns` were found.
    pub implied_heading_row: Option<usize>,
    /// The rows that are set aside, or with `None` included.
    pub rows: HashMap<usize, Option<Aside>>,
    /// In the order given.
    pub columns: Vec<(usize, Role)>,
    /// Of a stack, whether a grid went into it, whose ranks or scores may now be spelled as choices.
    pub had_values: bool,
    /// `None` stands for every name.
    pub repeated: Vec<(Option<String>, Repeated)>,
}

impl Told {
    /// A later role for a column replaces an earlier one, and so does a later column for a role that takes one.
    pub fn give(&mut self, column: usize, role: Role) {
        self.columns.retain(|&(own, own_role)| own != column && (own_role != role || takes_several(role)));
        self.columns.push((column, role));
    }

    pub fn with(&self, role: Role) -> impl Iterator<Item = usize> {
        self.columns.iter().filter(move |&&(_, own)| own == role).map(|&(column, _)| column)
    }

    pub fn has(&self, role: Role) -> bool {
        self.with(role).next().is_some()
    }

    /// What is said last of this very name.
    pub fn repeated_as(&self, name: &str) -> Option<Repeated> {
        let name = key(name);
        self.repeated
            .iter()
            .rev()
            .find(|(own, _)| own.as_deref().is_some_and(|own| key(own) == name))
            .map(|&(_, how)| how)
    }

    /// What is said last of every name.
    pub fn all_repeated_as(&self) -> Option<Repeated> {
        self.repeated.iter().rev().find(|(own, _)| own.is_none()).map(|&(_, how)| how)
    }

    pub fn role_of(&self, column: usize) -> Option<Role> {
        self.columns.iter().find(|&&(own, _)| own == column).map(|&(_, role)| role)
    }
}

/// All that the user has said: the options, and what their roles say about each sheet.
pub(in crate::read) struct Said<'a> {
    pub options: &'a ReadOptions,
    /// Each sheet as it was saved, with its shortest name.
    pub(super) saved: Vec<(&'a Sheet, String, Told)>,
    /// A sheet that was made of several others.
    pub stack: Option<(&'a Sheet, Told)>,
}

impl<'a> Said<'a> {
    pub fn about(&self, sheet: &Sheet) -> &Told {
        static NOTHING: LazyLock<Told> = LazyLock::new(Told::default);
        let saved = self.saved.iter().map(|(own, _, told)| (own, told));
        let mut all = saved.chain(self.stack.iter().map(|(own, told)| (own, told)));
        all.find(|(own, _)| std::ptr::eq(**own, sheet)).map_or(&NOTHING, |(_, told)| told)
    }

    pub fn sheets(&self) -> impl Iterator<Item = &'a Sheet> {
        self.saved.iter().map(|&(sheet, ..)| sheet)
    }

    pub fn with_job(&self, part: Part) -> impl Iterator<Item = &'a Sheet> {
        self.sheets().filter(move |sheet| self.about(sheet).job == Some(Job::Holds(part)))
    }

    /// What a setting calls the sheet in which this cell was saved.
    fn name_at(&self, sheet: &Sheet, row: usize) -> &str {
        let label = sheet.saved_place(row, 0).0;
        let itself = self.saved.iter().find(|(own, ..)| std::ptr::eq(*own, sheet));
        itself.or_else(|| self.saved.iter().find(|(own, ..)| own.name() == label)).map_or("", |(_, name, _)| name)
    }

    /// Such as "roll.csv:".
    pub fn table_subject(&self, sheet: &Sheet) -> String {
        format!("{}:", self.name_at(sheet, 0))
    }

    /// Such as "form.csv:row 7".
    pub fn row_subject(&self, sheet: &Sheet, row: usize) -> String {
        format!("{}:row {}", self.name_at(sheet, row), sheet.line(row))
    }

    /// The heading alone, if nothing else could be meant by it. `None` for the column that a stack adds.
    pub fn column_subject(&self, table: &Table, column: usize) -> Option<String> {
        let (sheet, reference) = (table.sheet, table.reference(column));
        let is_heading = reference == table.column(column).heading.text;
        if self.stack.as_ref().is_some_and(|(stack, _)| std::ptr::eq(*stack, sheet)) {
            let (row, own) = sheet.first_saved(column)?;
            let is_own = is_heading
                && self.sheets().any(|own| own.name() == sheet.saved_place(row, 0).0 && shows(own, &reference));
            return Some(format!(
                "{}:{}",
                self.name_at(sheet, row),
                if is_own { reference } else { format!("column {}", own + 1) }
            ));
        }
        let is_elsewhere = |other: &Sheet| !std::ptr::eq(other, sheet) && (!is_heading || shows(other, &reference));
        let is_clear = !self.sheets().any(is_elsewhere) && !self.saved.iter().any(|(_, name, _)| *name == reference);
        Some(if is_clear { reference } else { format!("{}:{reference}", self.name_at(sheet, 0)) })
    }
}

/// Whether `text` could be one of the sheet's headings.
fn shows(sheet: &Sheet, text: &str) -> bool {
    const HEADING_ROWS: usize = 3;
    let wanted = key(text);
    let rows = (0..sheet.row_count().min(TOP_ROWS)).filter(|&row| sheet.width(row) > 1 || row == 0).take(HEADING_ROWS);
    rows.flat_map(|row| sheet.filled(row)).any(|cell| key(cell) == wanted)
}
