//! How a market's files are read, as data to show and to correct.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use crate::{Loaded, Note, Question, ReadError, Setting, Shape};

/// What [`inspect`](crate::inspect) found, whether or not the market could be read.
///
/// It is serialised with `readable` and `problems` in place of `result`, and with `args` beside each
/// list of settings.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inspection {
    /// How each table is read. While there is a question, this is the likeliest reading.
    pub tables: Vec<TableView>,
    /// A few agents of each side, with their lists as they were read.
    pub examples: Vec<Example>,
    /// What must be answered before the market can be read.
    pub questions: Vec<Question>,
    /// The settings that, after those given, leave nothing about the tables to be guessed.
    pub settings: Vec<Setting>,
    /// What the user should be told.
    pub notes: Vec<Note>,
    /// What [`read_market`](crate::read_market) gives.
    pub result: Result<Loaded, ReadError>,
}

/// How one table is read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct TableView {
    /// The file's name.
    pub file: String,
    /// The sheet's name, in a workbook.
    pub sheet: Option<String>,
    /// What the table holds.
    pub side: Part,
    /// Its layout.
    pub shape: Shape,
    /// The rows that hold headings, counting from 1.
    pub heading_rows: Vec<usize>,
    /// How many rows there are below the headings.
    pub row_count: usize,
    /// Its columns, from left to right. Those with no heading and no text are left out.
    pub columns: Vec<ColumnView>,
    /// Whether a column names supervisors. It is ignored until they are given limits.
    pub has_supervisors: bool,
    /// Its first rows below the headings, with a cell for each of `columns`.
    pub rows: Vec<Vec<String>>,
}

/// The part of a market that a table holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Part {
    /// The left side.
    Left,
    /// The right side.
    Right,
    /// Both sides.
    Both,
    /// The left side's seats.
    LeftCapacities,
    /// The right side's seats.
    Capacities,
    /// The groups' limits.
    Groups,
    /// More about the left side, such as its marks.
    Priorities,
    /// Everyone on the left side, whether they answered or not.
    Roll,
}

/// How one column is read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ColumnView {
    /// Its place in the table, counting from 1.
    pub number: usize,
    /// Its heading, which may be empty.
    pub heading: String,
    /// What it is read as.
    pub role: Role,
    /// Which choice it holds, counting from 1.
    pub choice: Option<usize>,
    /// Why it has that role. Empty if it is left over, and the market cannot be read yet.
    pub reason: String,
    /// The other roles that it could be given.
    pub options: Vec<RoleOption>,
}

/// What a column is read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Role {
    /// The agent's name, or a part of it.
    Name,
    /// One choice, or one tier of tied choices.
    Choice,
    /// A whole ranking.
    List,
    /// Ranks or scores.
    Value,
    /// The second name of a pair.
    Partner,
    /// Unacceptable partners.
    Avoid,
    /// Seats.
    Capacity,
    /// The least number that is needed.
    Minimum,
    /// The group, such as a supervisor.
    Group,
    /// The group's limit.
    GroupCapacity,
    /// The right side's common ranking.
    Priority,
    /// The side that the row is on.
    Side,
    /// Nothing.
    Ignored,
    /// What to show people: a name beside an id or an address, or a title beside a code.
    Label,
    /// A partner that is already given.
    Fixed,
    /// Partners that are ruled out, such as a paper's authors. Everyone's ranks stay as they were written.
    Excluded,
    /// The right agents in a group, such as a supervisor's projects.
    Members,
}

/// Another role for a column. Unlike a question's options, it has not been tried.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct RoleOption {
    /// The role.
    pub role: Role,
    /// The settings that give it, for [`ReadOptions::apply`](crate::ReadOptions::apply).
    pub settings: Vec<Setting>,
}

/// One agent's list, as it was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Example {
    /// The agent's side: [`Part::Left`] or [`Part::Right`].
    pub side: Part,
    /// Its name.
    pub name: String,
    /// Its seats.
    pub capacity: u32,
    /// Its first choices, best first. Those in one inner list are tied.
    pub choices: Vec<Vec<String>>,
    /// Its rank of each of those ties, which may have gaps where `unreturned` stood.
    pub ranks: Vec<u32>,
    /// The first of those that it chose, and that did not list it.
    pub unreturned: Vec<String>,
    /// How many more choices it has.
    pub more: usize,
}

impl Serialize for Inspection {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let problems = self.result.as_ref().err().map_or(&[][..], ReadError::problems);
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("readable", &self.result.is_ok())?;
        map.serialize_entry("tables", &self.tables)?;
        map.serialize_entry("examples", &self.examples)?;
        map.serialize_entry("questions", &self.questions)?;
        map.serialize_entry("doubts", &self.notes.iter().filter_map(Note::doubt).collect::<Vec<_>>())?;
        map.serialize_entry("ledger", &self.notes.iter().filter_map(Note::ledger_entry).collect::<Vec<_>>())?;
        map.serialize_entry("problems", &problems.iter().map(ToString::to_string).collect::<Vec<_>>())?;
        map.serialize_entry("args", &self.settings.iter().flat_map(Setting::args).collect::<Vec<_>>())?;
        map.serialize_entry("settings", &self.settings)?;
        map.serialize_entry("notes", &self.notes.iter().map(ToString::to_string).collect::<Vec<_>>())?;
        map.end()
    }
}
