//! What the options say about one table, and how to say more.

use foldhash::HashMap;
use serde_json::Value;
use superstable::Side;

use super::evidence::{HeadingRows, Known, Table, key};
use crate::options::SideOptions;
use crate::printable::{listed, quoted};
use crate::read::cells::Sheet;
use crate::read::names::nearest;
use crate::read::place::Origin;
use crate::{Part, Problem, ReadOptions, Setting, Shape};

/// The value that says that no column or sheet has a job.
pub(super) const NONE: &str = "none";

/// The value that tells namesakes apart by their row, where no column is called that.
pub(super) const BY_ROW: &str = "row";

pub(super) struct Given<'a> {
    pub part: Part,
    /// The side whose agents the table describes. Groups count as right.
    pub side: Side,
    pub own: SideOptions<'a>,
    pub options: &'a ReadOptions,
    /// Whether the side's options for a table, such as its heading row, are meant for this one.
    pub takes_side_options: bool,
}

impl<'a> Given<'a> {
    pub fn for_side(side: Side, options: &'a ReadOptions) -> Self {
        let part = [Part::Left, Part::Right][side];
        Self { part, side, own: options.of(side), options, takes_side_options: true }
    }

    /// For a table of seats, which is the side's only table if it `is_alone`.
    pub fn for_seats(side: Side, is_alone: bool, options: &'a ReadOptions) -> Self {
        let (part, all) = ([Part::LeftCapacities, Part::Capacities][side], options.of(side));
        let own = SideOptions {
            name: all.name,
            capacity: all.capacity,
            capacity_column: all.capacity_column,
            ..SideOptions::default()
        };
        let own = if is_alone { SideOptions { heading_row: all.heading_row, ignore: all.ignore, ..own } } else { own };
        Self { part, side, own, options, takes_side_options: is_alone }
    }

    pub fn for_groups(options: &'a ReadOptions) -> Self {
        let (capacity, capacity_column) = (options.group_capacity, options.group_capacity_column.as_deref());
        let own = SideOptions { capacity, capacity_column, ..SideOptions::default() };
        Self { part: Part::Groups, side: Side::Right, own, options, takes_side_options: false }
    }

    pub fn for_marks(options: &'a ReadOptions) -> Self {
        Self {
            part: Part::Priorities,
            side: Side::Left,
            own: SideOptions::default(),
            options,
            takes_side_options: false,
        }
    }

    pub fn is_side(&self) -> bool {
        matches!(self.part, Part::Left | Part::Right)
    }

    /// The side's own option, such as `left_columns` for "columns".
    pub fn setting(&self, name: &str, value: impl Into<Value>) -> Setting {
        Setting::new(format!("{}_{name}", self.side.as_str()), value)
    }

    pub fn named(&self, name: &str) -> Setting {
        self.setting(name, Value::Null)
    }

    pub fn shape_setting(&self, shape: Shape) -> Setting {
        self.setting("shape", serde_json::to_value(shape).unwrap_or_default())
    }

    /// The option that names this table's column of seats.
    pub fn capacity_option(&self) -> &'static str {
        match (self.part, self.side) {
            (Part::Groups, _) => "group_capacity_column",
            (_, Side::Left) => "left_capacity_column",
            (_, Side::Right) => "capacity_column",
        }
    }

    /// The setting that ignores `columns`, besides those that are ignored already.
    pub fn ignoring(&self, table: &Table, columns: &[usize]) -> Setting {
        let more = columns.iter().map(|&column| table.reference(column));
        self.setting("ignore", self.own.ignore.iter().cloned().chain(more).collect::<Vec<_>>())
    }

    /// Whether an option says that the side's preferences are numbers.
    pub fn expects_numbers(&self) -> bool {
        let own = &self.own;
        self.options.values.or(own.values).is_some()
            || own.unacceptable.or(own.tolerance).is_some()
            || own.rows.is_some()
    }

    pub fn table<'s>(&self, sheet: &'s Sheet, known: Known) -> Result<Table<'s>, Problem> {
        let found = HeadingRows::find(sheet, known);
        let headings = match (self.own.heading_row, self.own.shape) {
            (Some(0), _) | (None, Some(Shape::Ragged)) => found.settled(false),
            (Some(line), _) => {
                let row = (0..sheet.row_count()).find(|&row| sheet.line(row) == line as usize).ok_or_else(|| {
                    let problem =
                        Problem::new(format!("{} names a row with no text", self.setting("heading_row", line)));
                    problem.fix("give the number that a spreadsheet shows beside the headings").in_file(sheet.name())
                })?;
                found.moved_to(row)
            }
            (None, Some(Shape::Grid | Shape::Choices)) => found.settled(true),
            (None, _) if found.is_unsure && self.options.values.or(self.own.values).is_some() => found.settled(true),
            (None, _) => found,
        };
        Ok(Table::new(sheet, headings))
    }
}

/// Finds columns as options name them: by heading, by the partner in a heading, or by number.
pub(super) struct Finder<'t> {
    table: &'t Table<'t>,
    exactly: HashMap<&'t str, usize>,
    loosely: HashMap<u64, usize>,
}

impl<'t> Finder<'t> {
    pub fn new(table: &'t Table) -> Self {
        // Backwards, so that the first of equal headings is kept.
        let headed = || table.columns.iter().rev().filter(|column| !column.heading.text.is_empty());
        let parts = headed().filter_map(|column| Some((key(column.heading.question_and_part()?.1), column.index)));
        let loosely = parts.chain(headed().map(|column| (key(&column.heading.text), column.index))).collect();
        Self { table, exactly: headed().map(|column| (column.heading.text.as_str(), column.index)).collect(), loosely }
    }

    pub fn get(&self, name: &str) -> Option<usize> {
        let (table, name) = (self.table, name.trim());
        let by_number = || {
            let index = name.trim_start_matches("column ").parse::<usize>().ok()?.checked_sub(1)?;
            table.columns.get(table.position(index)).filter(|column| column.index == index).map(|column| column.index)
        };
        let by_upper_row =
            || table.heading_rows.rows.iter().find_map(|&row| table.sheet.cells(row).position(|cell| cell == name));
        let by_heading = self.exactly.get(name).or_else(|| self.loosely.get(&key(name))).copied();
        by_heading.or_else(by_number).or_else(|| by_upper_row().filter(|&index| table.has_column(index)))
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
            let is_heading = |&count: &usize| self.loosely.contains_key(&key(&rest[..count].join(",")));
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
    pub(super) fn has_column(&self, index: usize) -> bool {
        self.columns.get(self.position(index)).is_some_and(|column| column.index == index)
    }

    /// How a setting names a column: by its heading if that is short and its own, and else by number.
    pub(super) fn reference(&self, index: usize) -> String {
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

    pub(super) fn references(&self, columns: &[usize]) -> Vec<String> {
        const MOST_BY_HEADING: usize = 100;
        let by_number = |&index: &usize| format!("column {}", index + 1);
        if columns.len() > MOST_BY_HEADING {
            columns.iter().map(by_number).collect()
        } else {
            columns.iter().map(|&index| self.reference(index)).collect()
        }
    }
}
