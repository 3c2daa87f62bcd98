//! Finds a column as a setting names it, and names one for a setting.

use std::cell::OnceCell;

use foldhash::HashMap;

use super::evidence::{Table, key};
use crate::printable::{listed, quoted};
use crate::read::names::nearest;
use crate::{Problem, Setting};

/// The value that says that no column or sheet has a job.
pub(super) const NONE: &str = "none";

/// Finds columns as options name them: by heading, by the partner in a heading, or by number.
pub(super) struct Finder<'t> {
    table: &'t Table<'t>,
    /// Made when first needed, since most readings name no column and a grid may have very many.
    index: OnceCell<Index<'t>>,
}

struct Index<'t> {
    exactly: HashMap<&'t str, usize>,
    loosely: HashMap<u64, usize>,
}

impl<'t> Finder<'t> {
    pub fn new(table: &'t Table) -> Self {
        Self { table, index: OnceCell::new() }
    }

    fn index(&self) -> &Index<'t> {
        self.index.get_or_init(|| {
            // Backwards, so that the first of equal headings is kept.
            let headed = || self.table.columns.iter().rev().filter(|column| !column.heading.text.is_empty());
            let parts = headed().filter_map(|column| Some((key(column.heading.question_and_part()?.1), column.index)));
            let loosely = parts.chain(headed().map(|column| (key(&column.heading.text), column.index))).collect();
            Index { exactly: headed().map(|column| (column.heading.text.as_str(), column.index)).collect(), loosely }
        })
    }

    pub fn get(&self, name: &str) -> Option<usize> {
        self.by_heading(name).or_else(|| self.by_number(name))
    }

    /// A number in an upper row of headings is no heading.
    pub fn by_heading(&self, name: &str) -> Option<usize> {
        let (table, name) = (self.table, name.trim());
        let by_upper_row = || {
            let index =
                table.heading_rows.rows.iter().find_map(|&row| table.sheet.cells(row).position(|cell| cell == name))?;
            (table.has_column(index) && self.by_number(name).is_none() && !name.is_empty()).then_some(index)
        };
        self.index().exactly.get(name).or_else(|| self.index().loosely.get(&key(name))).copied().or_else(by_upper_row)
    }

    pub fn by_number(&self, name: &str) -> Option<usize> {
        let index = name.trim().trim_start_matches("column ").parse::<usize>().ok()?.checked_sub(1)?;
        self.table.has_column(index).then_some(index)
    }

    /// The column that `option` names.
    pub fn one(&self, name: &str, option: &Setting) -> Result<usize, Problem> {
        self.get(name).ok_or_else(|| {
            let headings = self.table.columns.iter().map(|column| column.heading.text.as_str());
            let fix = match nearest(name, headings.clone()) {
                Some(near) => format!("did you mean {}?", quoted(near)),
                None if !self.table.has_headings() => "the table has no headings, so give a column's number".to_owned(),
                None => format!("the headings are {}", listed(headings)),
            };
            let message = format!("{option} names {}, and there is no such column", quoted(name));
            self.table.problem(Problem::new(message).fix(fix))
        })
    }

    /// The columns in a list, which may have been split at the commas within a heading.
    pub fn several(&self, names: &[impl AsRef<str>], option: &Setting) -> Result<Vec<usize>, Problem> {
        const MOST_COMMAS: usize = 12;
        let pieces: Vec<&str> = names.iter().flat_map(|name| name.as_ref().split(',')).collect();
        let (mut columns, mut rest) = (Vec::new(), &pieces[..]);
        while let [first, ..] = rest {
            let is_heading = |&count: &usize| self.index().loosely.contains_key(&key(&rest[..count].join(",")));
            let count = (2..=rest.len().min(MOST_COMMAS)).rev().find(is_heading).unwrap_or(1);
            if !(count == 1 && *first == NONE && self.get(NONE).is_none()) {
                columns.push(self.one(&rest[..count].join(","), option)?);
            }
            rest = &rest[count..];
        }
        let mut seen = foldhash::HashSet::default();
        columns.retain(|&column| seen.insert(column));
        Ok(columns)
    }
}

impl Table<'_> {
    /// How a setting names a column: by its heading if that is short and its own, and else by number.
    pub fn reference(&self, index: usize) -> String {
        const LONGEST: usize = 60;
        let (text, number) = (&self.column(index).heading.text, (index + 1).to_string());
        let headed = |text: &str| self.columns.iter().filter(|column| column.heading.text == text).count();
        let is_plain =
            (1..=LONGEST).contains(&text.chars().count()) && !text.contains(|c: char| c == ',' || c.is_control());
        if is_plain && headed(text) == 1 {
            text.clone()
        } else if self
            .columns
            .iter()
            .any(|column| column.heading.number == Some(index as u32 + 1) && column.heading.text.contains('['))
            || headed(&number) > 0
        {
            format!("column {number}")
        } else {
            number
        }
    }

    pub fn references(&self, columns: &[usize]) -> Vec<String> {
        const MOST_BY_HEADING: usize = 100;
        let by_number = |&index: &usize| format!("column {}", index + 1);
        if columns.len() > MOST_BY_HEADING {
            columns.iter().map(by_number).collect()
        } else {
            columns.iter().map(|&index| self.reference(index)).collect()
        }
    }
}
