//! The words that some options take.

use serde::{Deserialize, Serialize};

/// A file format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
    /// PrefLib's soc, soi, toc or toi
    Preflib,
}

/// The layout of one side's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub enum Values {
    /// Low is good
    Ranks,
    /// High is good
    Scores,
}

/// What a cell with no rank or score means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
pub enum Rows {
    /// A row for each left agent
    Left,
    /// A row for each right agent
    Right,
}

/// Which of an agent's several definitions counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Duplicates {
    /// The one nearest the top
    First,
    /// The one nearest the bottom
    Last,
    /// Of those with any choices, the one with the latest timestamp, or else the last
    Latest,
}

/// What it means that a right agent has no group beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BlankGroup {
    /// It belongs to the nearest one above
    Above,
    /// It is under no shared limit
    Nobody,
}

/// What it means that an agent does not list a partner.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Unlisted {
    /// The partner is not acceptable
    Unacceptable,
    /// The partner is acceptable, below all that are listed
    Last,
}

/// How to read a date such as 2/3/2026.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum DateOrder {
    /// The 2nd of March
    DayFirst,
    /// February the 3rd
    MonthFirst,
}
