//! The choices that a file cannot make for itself.

mod apply;
pub mod in_twos;
mod kinds;

use serde::{Deserialize, Serialize};
use superstable::Side;

pub use kinds::{Blank, BlankGroup, DateOrder, Duplicates, InputFormat, Rows, Shape, Unlisted, Values};

use crate::Source;

/// How to read a market. Each field is the command-line flag of the same name.
///
/// A column is named by its heading, or by its number counting from 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(next_help_heading = "Input", about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Say what a column holds, or what a file or sheet is for (repeatable)
    ///
    /// COLUMN is a heading or a number, with FILE: or SHEET: in front if two tables have it. Its ROLE is name, label,
    /// choice, list, value, partner, avoid, excluded, fixed, capacity, minimum, group, group-capacity, members,
    /// priority, side or ignored. A file or a sheet is left, right, roll, capacities, left-capacities, groups,
    /// priorities, turned or ignored. A row, as in "form.csv:row 3", is headings, included, ignored, or under a grid, capacity.
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["COLUMN", "ROLE"], allow_hyphen_values = true))]
    #[serde(with = "in_twos")]
    pub role: Vec<String>,
    /// Stop and ask about whatever is in doubt, instead of warning
    #[cfg_attr(feature = "clap", arg(long))]
    pub strict: bool,
    /// The format of the files, where it cannot be recognised
    #[cfg_attr(feature = "clap", arg(long, value_name = "FORMAT"))]
    pub input_format: Option<InputFormat>,
    /// The encoding of text that is not Unicode, such as windows-1250
    #[cfg_attr(feature = "clap", arg(long, value_name = "NAME"))]
    pub encoding: Option<String>,
    /// What one agent of each side is called, such as student,lab
    #[cfg_attr(feature = "clap", arg(long, value_name = "LEFT,RIGHT", value_delimiter = ','))]
    pub sides: Vec<String>,
    /// A table of the right side's names and seats
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub capacities: Option<Source>,
    /// A table of the left side's names and seats
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub left_capacities: Option<Source>,
    /// The seats of each left agent that the files give none [default: 1]
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub left_capacity: Option<u32>,
    /// The seats of each right agent that the files give none [default: 1]
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub right_capacity: Option<u32>,
    /// Whether a table's numbers are ranks (low is good) or scores (high is good)
    #[cfg_attr(feature = "clap", arg(long, value_name = "KIND"))]
    pub values: Option<Values>,
    /// The same, for the left side alone
    #[cfg_attr(feature = "clap", arg(long, value_name = "KIND"))]
    pub left_values: Option<Values>,
    /// The same, for the right side alone
    #[cfg_attr(feature = "clap", arg(long, value_name = "KIND"))]
    pub right_values: Option<Values>,
    /// A left agent does not accept a partner that it gives this value or a worse one
    #[cfg_attr(feature = "clap", arg(long, value_name = "V", allow_negative_numbers = true))]
    pub left_unacceptable: Option<f64>,
    /// A right agent does not accept a partner that it gives this value or a worse one
    #[cfg_attr(feature = "clap", arg(long, value_name = "V", allow_negative_numbers = true))]
    pub right_unacceptable: Option<f64>,
    /// What an empty cell, NA or - means among ranks or scores [default: unacceptable]
    #[cfg_attr(feature = "clap", arg(long, value_name = "MEANING"))]
    pub blank: Option<Blank>,
    /// For a left agent, one score beats another only by more than this
    #[cfg_attr(feature = "clap", arg(long, value_name = "T", allow_negative_numbers = true))]
    pub left_tolerance: Option<f64>,
    /// For a right agent, one score beats another only by more than this
    #[cfg_attr(feature = "clap", arg(long, value_name = "T", allow_negative_numbers = true))]
    pub right_tolerance: Option<f64>,
    /// The column, in a table about the left side, by which the whole right side ranks it: numbers, or dates with the earliest first
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub priority: Option<String>,
    /// Whose names are down the rows of the left side's grid, or of its columns of choices
    #[cfg_attr(feature = "clap", arg(long, value_name = "SIDE"))]
    pub left_rows: Option<Rows>,
    /// Whose names are down the rows of the right side's grid
    #[cfg_attr(feature = "clap", arg(long, value_name = "SIDE"))]
    pub right_rows: Option<Rows>,
    /// Drop choices that name nobody, instead of stopping
    #[cfg_attr(feature = "clap", arg(long))]
    pub ignore_unknown: bool,
    /// What the rows with this name are: one, whose first, last or latest row counts; several; or seats to sum (repeatable)
    ///
    /// FILE: or SHEET: in front limits it to that table, and alone stands for every name there.
    #[cfg_attr(feature = "clap", arg(long, num_args = 2, value_names = ["NAME", "HOW"], allow_hyphen_values = true))]
    #[serde(with = "in_twos")]
    pub repeated: Vec<String>,
    /// Which definition counts when an agent is defined twice, instead of stopping
    #[cfg_attr(feature = "clap", arg(long, value_name = "WHICH"))]
    pub duplicates: Option<Duplicates>,
    /// The column that tells apart people with the same name, or row; it is added to their names alone
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub namesakes: Option<String>,
    /// The column, such as an address, that shows which rows are one person's, or several as A,B; the latest of them counts
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub same_person: Option<String>,
    /// Leave out the left table's rows with this name, or else with this text in an unused column; may be repeated
    #[cfg_attr(feature = "clap", arg(long, value_name = "NAME"))]
    #[serde(deserialize_with = "apply::one_or_many")]
    pub leave_out: Vec<String>,
    /// Read the sheets or files that ask for the same choices, such as one for each class, as one table
    #[cfg_attr(feature = "clap", arg(long))]
    pub combine: bool,
    /// What an empty cell in the column of supervisors means
    #[cfg_attr(feature = "clap", arg(long, value_name = "MEANING"))]
    pub blank_group: Option<BlankGroup>,
    /// The shape of the left table, where it cannot be recognised
    #[cfg_attr(feature = "clap", arg(long, value_name = "SHAPE"))]
    pub left_shape: Option<Shape>,
    /// The shape of the right table, where it cannot be recognised
    #[cfg_attr(feature = "clap", arg(long, value_name = "SHAPE"))]
    pub right_shape: Option<Shape>,
    /// The column that names the left agents, by heading or number; several, as A,B, are joined
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub left_name: Option<String>,
    /// The column that names the right agents
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub right_name: Option<String>,
    /// The columns that hold the left side's preferences, best first
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMNS", value_delimiter = ','))]
    pub left_columns: Vec<String>,
    /// The columns that hold the right side's preferences, best first
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMNS", value_delimiter = ','))]
    pub right_columns: Vec<String>,
    /// The column that holds the right side's seats, or none
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub capacity_column: Option<String>,
    /// The workbook sheet of the left side, by name or number
    #[cfg_attr(feature = "clap", arg(long, value_name = "SHEET"))]
    pub left_sheet: Option<String>,
    /// The workbook sheet of the right side
    #[cfg_attr(feature = "clap", arg(long, value_name = "SHEET"))]
    pub right_sheet: Option<String>,
    /// The workbook sheet of the right side's seats
    #[cfg_attr(feature = "clap", arg(long, value_name = "SHEET"))]
    pub capacities_sheet: Option<String>,
    /// The character between the cells of a table, or tab, or space
    #[cfg_attr(feature = "clap", arg(long, value_name = "CHARACTER"))]
    pub separator: Option<String>,
    /// The file that holds the left side, by name or number, where the files are in another order
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub left_file: Option<String>,
    /// The file that holds the right side
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub right_file: Option<String>,
    /// The row of the left table that has the headings; 0 for none
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub left_heading_row: Option<u32>,
    /// The row of the right table that has the headings; 0 for none
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub right_heading_row: Option<u32>,
    /// The columns of the left table that name unacceptable partners
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMNS", value_delimiter = ','))]
    #[serde(deserialize_with = "apply::one_or_many")]
    pub left_avoid: Vec<String>,
    /// The columns of the right table that name unacceptable partners
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMNS", value_delimiter = ','))]
    #[serde(deserialize_with = "apply::one_or_many")]
    pub right_avoid: Vec<String>,
    /// Columns of the left table that play no part
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMNS", value_delimiter = ','))]
    #[serde(deserialize_with = "apply::one_or_many")]
    pub left_ignore: Vec<String>,
    /// Columns of the right table that play no part
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMNS", value_delimiter = ','))]
    #[serde(deserialize_with = "apply::one_or_many")]
    pub right_ignore: Vec<String>,
    /// What it means that a left agent does not list a partner [default: unacceptable]
    #[cfg_attr(feature = "clap", arg(long, value_name = "MEANING"))]
    pub left_unlisted: Option<Unlisted>,
    /// What it means that a right agent does not list a partner [default: unacceptable]
    #[cfg_attr(feature = "clap", arg(long, value_name = "MEANING"))]
    pub right_unlisted: Option<Unlisted>,
    /// The column that says which side a row is on, where one table holds both
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub side_column: Option<String>,
    /// The words that stand for values, best first, such as "Very keen,Keen,If need be"
    #[cfg_attr(feature = "clap", arg(long, value_name = "WORDS", value_delimiter = ','))]
    #[serde(deserialize_with = "apply::one_or_many")]
    pub scale: Vec<String>,
    /// The words that stand for an unacceptable partner, such as "No,Never"
    #[cfg_attr(feature = "clap", arg(long, value_name = "WORDS", value_delimiter = ','))]
    #[serde(deserialize_with = "apply::one_or_many")]
    pub scale_unacceptable: Vec<String>,
    /// The words or numbers that stand for an empty cell among ranks or scores, such as "Unrated,-99"
    #[cfg_attr(feature = "clap", arg(long, value_name = "WORDS", value_delimiter = ',', allow_hyphen_values = true))]
    #[serde(deserialize_with = "apply::one_or_many")]
    pub scale_blank: Vec<String>,
    /// Whether the day or the month comes first in dates such as 2/3/2026
    #[cfg_attr(feature = "clap", arg(long, value_name = "ORDER"))]
    pub date_order: Option<DateOrder>,
    /// Read a misspelt name or a number of seats as another, such as Robtics=Robotics; may be repeated
    #[cfg_attr(feature = "clap", arg(long, value_name = "WRONG=RIGHT"))]
    #[serde(deserialize_with = "apply::one_or_many")]
    pub correct: Vec<String>,
    /// The column that holds the left side's seats, or none
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub left_capacity_column: Option<String>,
    /// The column that holds the least number that each right agent needs, or none
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub minimum_column: Option<String>,
    /// The column of the right table that names each one's group, such as its supervisor, or none
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub group_column: Option<String>,
    /// A table of the groups' names and limits
    #[cfg_attr(feature = "clap", arg(long, value_name = "FILE"))]
    pub groups: Option<Source>,
    /// The workbook sheet of the groups' limits
    #[cfg_attr(feature = "clap", arg(long, value_name = "SHEET"))]
    pub groups_sheet: Option<String>,
    /// The column that holds the groups' limits, or none
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub group_capacity_column: Option<String>,
    /// The limit of each group that the files give none
    #[cfg_attr(feature = "clap", arg(long, value_name = "N"))]
    pub group_capacity: Option<u32>,
}

/// The options that each side has for itself.
#[derive(Default)]
pub(crate) struct SideOptions<'a> {
    pub capacities: Option<&'a Source>,
    pub capacity: Option<u32>,
    pub values: Option<Values>,
    pub unacceptable: Option<f64>,
    pub tolerance: Option<f64>,
    pub rows: Option<Rows>,
    pub shape: Option<Shape>,
    pub name: Option<&'a str>,
    pub columns: &'a [String],
    pub sheet: Option<&'a str>,
    pub file: Option<&'a str>,
    pub heading_row: Option<u32>,
    pub avoid: &'a [String],
    pub ignore: &'a [String],
    pub unlisted: Option<Unlisted>,
    pub capacity_column: Option<&'a str>,
}

impl ReadOptions {
    pub(crate) fn of(&self, side: Side) -> SideOptions<'_> {
        SideOptions {
            capacities: [&self.left_capacities, &self.capacities][side].as_ref(),
            capacity: [self.left_capacity, self.right_capacity][side],
            values: [self.left_values, self.right_values][side],
            unacceptable: [self.left_unacceptable, self.right_unacceptable][side],
            tolerance: [self.left_tolerance, self.right_tolerance][side],
            rows: [self.left_rows, self.right_rows][side],
            shape: [self.left_shape, self.right_shape][side],
            name: [&self.left_name, &self.right_name][side].as_deref(),
            columns: [&self.left_columns, &self.right_columns][side],
            sheet: [&self.left_sheet, &self.right_sheet][side].as_deref(),
            file: [&self.left_file, &self.right_file][side].as_deref(),
            heading_row: [self.left_heading_row, self.right_heading_row][side],
            avoid: [&self.left_avoid, &self.right_avoid][side],
            ignore: [&self.left_ignore, &self.right_ignore][side],
            unlisted: [self.left_unlisted, self.right_unlisted][side],
            capacity_column: [&self.left_capacity_column, &self.capacity_column][side].as_deref(),
        }
    }

    /// The options that a market's companion files are opened with. Their separators are their own.
    pub(crate) fn for_companions(&self) -> Self {
        Self { encoding: self.encoding.clone(), ..Self::default() }
    }

    /// Whether a definition replaces an earlier one of the same agent.
    pub(crate) fn keeps_last(&self) -> bool {
        matches!(self.duplicates, Some(Duplicates::Last | Duplicates::Latest))
    }

    /// What `correct` says that `name` stands for. Either name may have an equals sign in it.
    pub(crate) fn correction(&self, name: &str) -> Option<&str> {
        self.correct.iter().rev().find_map(|entry| entry.strip_prefix(name.trim())?.strip_prefix('='))
    }
}
