//! What the options say about one table, and how to say more.

use serde_json::Value;
use superstable::Side;

use super::evidence::{HeadingRows, Known, Table};
use crate::options::SideOptions;
use crate::read::cells::Sheet;
use crate::read::place::Origin;
use crate::{Part, Problem, ReadOptions, Setting, Shape};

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
