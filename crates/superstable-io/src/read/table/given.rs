//! What the options say about one table, and how to say more.

use std::sync::LazyLock;

use serde_json::Value;
use superstable::Side;

use super::evidence::{HeadingRows, Known, Table};
use super::told::{Said, Told};
use crate::options::SideOptions;
use crate::printable::keyword;
use crate::read::cells::Sheet;
use crate::read::place::Origin;
use crate::{Part, Problem, ReadOptions, Role, Setting, Shape};

/// The value that tells namesakes apart by their row, where no column is called that.
pub(super) const BY_ROW: &str = "row";

pub(in crate::read) struct Given<'a> {
    pub sheet: &'a Sheet,
    pub part: Part,
    /// The side whose agents the table describes. Groups count as right.
    pub side: Side,
    /// Its shape is the one that the roles imply, if they do.
    pub own: SideOptions<'a>,
    pub options: &'a ReadOptions,
    pub said: &'a Said<'a>,
    pub told: &'a Told,
    /// Whether the side's options for a table, such as its heading row, are meant for this one.
    pub takes_side_options: bool,
}

impl<'a> Given<'a> {
    pub fn new(sheet: &'a Sheet, part: Part, said: &'a Said<'a>) -> Self {
        Self::with_options(sheet, part, said, said.options)
    }

    /// For a sheet whose job is still open, so that only its own roles can be meant for it.
    pub fn on_trial(sheet: &'a Sheet, part: Part, said: &'a Said<'a>) -> Self {
        static NO_OPTIONS: LazyLock<ReadOptions> = LazyLock::new(ReadOptions::default);
        Self::with_options(sheet, part, said, &NO_OPTIONS)
    }

    fn with_options(sheet: &'a Sheet, part: Part, said: &'a Said<'a>, options: &'a ReadOptions) -> Self {
        let side = if matches!(part, Part::Right | Part::Capacities | Part::Groups) { Side::Right } else { Side::Left };
        let (all, told, none) = (options.of(side), said.about(sheet), SideOptions::default());
        let mut own = match part {
            Part::Left | Part::Right | Part::Both => all,
            Part::Capacities | Part::LeftCapacities => {
                SideOptions { name: all.name, capacity: all.capacity, capacity_column: all.capacity_column, ..none }
            }
            Part::Groups => SideOptions {
                capacity: options.group_capacity,
                capacity_column: options.group_capacity_column.as_deref(),
                ..none
            },
            Part::Priorities | Part::Roll => none,
        };
        let implying = [(Role::Partner, Shape::Pairs), (Role::List, Shape::List), (Role::Choice, Shape::Choices)];
        let is_overruled = |&shape: &Shape| told.has(Role::Value) && !matches!(shape, Shape::Grid | Shape::Pairs);
        own.shape = implying
            .into_iter()
            .find(|&(role, _)| told.has(role))
            .map(|(_, shape)| shape)
            .or(own.shape.filter(|shape| !is_overruled(shape)));
        Self {
            sheet,
            part,
            side,
            own,
            options,
            said,
            told,
            takes_side_options: matches!(part, Part::Left | Part::Right),
        }
    }

    /// For a table of seats that is its side's only table.
    pub fn alone(mut self) -> Self {
        let all = self.options.of(self.side);
        (self.own.heading_row, self.own.ignore, self.takes_side_options) = (all.heading_row, all.ignore, true);
        self
    }

    pub fn is_side(&self) -> bool {
        matches!(self.part, Part::Left | Part::Right)
    }

    /// The side's own option, such as `left_columns` for "columns".
    pub fn setting(&self, name: &str, value: impl Into<Value>) -> Setting {
        Setting::new(format!("{}_{name}", self.side.as_str()), value)
    }

    pub fn shape_setting(&self, shape: Shape) -> Setting {
        self.setting("shape", keyword(shape))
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

    /// Whether the settings say where the headings are, or that there are none.
    pub fn places_headings(&self) -> bool {
        self.told.heading_row.is_some() || self.own.heading_row.is_some() || self.told.implied_heading_row.is_some()
    }

    pub fn table(&self, known: Known) -> Result<Table<'a>, Problem> {
        let (sheet, told, found) = (self.sheet, self.told, HeadingRows::find(self.sheet, known));
        let shape = self.options.of(self.side).shape.filter(|_| self.is_side());
        let headings = match (self.own.heading_row, shape) {
            _ if told.heading_row.is_some() => found.headed_as_told(told.heading_row),
            (Some(0), _) | (None, Some(Shape::Ragged)) => found.settled(false),
            (Some(line), _) => {
                let row = (0..sheet.row_count()).find(|&row| sheet.line(row) == line as usize).ok_or_else(|| {
                    let problem =
                        Problem::new(format!("{} names a row with no text", self.setting("heading_row", line)));
                    problem.fix("give the number that a spreadsheet shows beside the headings").in_file(sheet.name())
                })?;
                found.moved_to(row)
            }
            _ if told.implied_heading_row.is_some() => found.headed_as_told(Some(told.implied_heading_row)),
            (None, Some(Shape::Grid | Shape::Choices)) => found.settled(true),
            _ if told.with(Role::Value).count() > 1 && !told.has(Role::Partner) => found.settled(true),
            (None, _) if found.is_unsure && self.options.values.or(self.own.values).is_some() => found.settled(true),
            (None, _) => found,
        };
        Ok(Table::with_settled_rows(sheet, headings, &told.rows))
    }
}
