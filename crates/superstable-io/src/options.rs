//! The choices that a file cannot make for itself.

use serde::Deserialize;
use superstable::Side;

use crate::Source;

/// How to read a market. Each field is the command-line flag of the same name.
///
/// A column is named by its heading, or by its number counting from 1.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(next_help_heading = "Input", about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadOptions {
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
    /// The column of the left table by which the whole right side ranks the left
    #[cfg_attr(feature = "clap", arg(long, value_name = "COLUMN"))]
    pub priority: Option<String>,
    /// Whose names are down the rows of the left side's grid
    #[cfg_attr(feature = "clap", arg(long, value_name = "SIDE"))]
    pub left_rows: Option<Rows>,
    /// Whose names are down the rows of the right side's grid
    #[cfg_attr(feature = "clap", arg(long, value_name = "SIDE"))]
    pub right_rows: Option<Rows>,
    /// Drop choices that name nobody, instead of stopping
    #[cfg_attr(feature = "clap", arg(long))]
    pub ignore_unknown: bool,
    /// Which definition counts when an agent is defined twice, instead of stopping
    #[cfg_attr(feature = "clap", arg(long, value_name = "WHICH"))]
    pub duplicates: Option<Duplicates>,
    /// The shape of the left table, where it cannot be recognised
    #[cfg_attr(feature = "clap", arg(long, value_name = "SHAPE"))]
    pub left_shape: Option<Shape>,
    /// The shape of the right table, where it cannot be recognised
    #[cfg_attr(feature = "clap", arg(long, value_name = "SHAPE"))]
    pub right_shape: Option<Shape>,
    /// The column that names the left agents, by heading or number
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
    /// The column that holds the right side's seats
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
}

/// The options that each side has for itself.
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
        }
    }
}

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum InputFormat {
    /// JSON
    Json,
    /// YAML
    Yaml,
    /// Glasgow text, with or without capacities
    Glasgow,
    /// Glasgow text without capacities
    GlasgowSm,
    /// Glasgow text with a capacity after each right agent's id
    GlasgowHr,
    /// Sections such as @PartitionA
    GraphMatching,
    /// One "name: choices" a line
    Lists,
    /// A table with commas, semicolons or tabs
    Csv,
    /// A table with tabs
    Tsv,
}

/// The layout of one side's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Shape {
    /// A column for each choice or tier; names in one cell are tied
    Choices,
    /// The whole list in one cell
    List,
    /// No headings: a name, then its choices
    Ragged,
    /// A column for each partner, holding ranks or scores
    Grid,
    /// A row for each pair
    Pairs,
    /// Names and seats, but no preferences
    Names,
}

/// What the numbers in a table mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub enum Values {
    /// Low is good
    Ranks,
    /// High is good
    Scores,
}

/// What a cell with no rank or score means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Blank {
    /// The partner is not acceptable
    Unacceptable,
    /// The partner is acceptable, below all that have a value
    Last,
}

/// The side whose agents are the rows of a grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub enum Rows {
    /// A row for each left agent
    Left,
    /// A row for each right agent
    Right,
}

/// Which of an agent's several definitions counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Duplicates {
    /// The one nearest the top
    First,
    /// The one nearest the bottom, such as a form's latest response
    Last,
}
