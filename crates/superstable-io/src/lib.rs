//! Reads [`superstable`] markets from the files that people have, and writes them back.
//!
//! [`read_market`] recognises the format and the shape of a table by itself, says what it did in
//! [`Note`]s, and stops with a [`ReadError`] where a wrong guess could change the allocation.

pub mod limits;
pub mod programme;

mod contents;
mod error;
mod inspection;
mod labels;
mod ledger;
mod note;
mod options;
mod own_columns;
mod printable;
mod question;
mod read;
pub mod report;
pub mod results;
mod setting;
mod source;
mod write;

pub use error::{Problem, ReadError};
pub use inspection::{ColumnView, Example, Inspection, Part, Role, RoleOption, TableView};
pub use ledger::{ColumnSetAside, Doubt, LedgerEntry, RowsSetAside};
pub use note::Note;
#[doc(hidden)]
pub use options::in_twos;
pub use options::{Blank, BlankGroup, DateOrder, Duplicates, InputFormat, ReadOptions, Rows, Shape, Unlisted, Values};
pub use own_columns::OwnColumns;
pub use printable::printable;
pub use question::{Choice, OwnAnswer, Question};
pub use read::{
    Companions, Loaded, Noted, Scoring, find_agent, find_host, inspect, read_answers, read_market, read_matching,
    read_point, read_weights,
};
pub use setting::{Setting, Spelling};
pub use source::Source;
pub use write::{
    Cell, MarketFormat, Table, WriteError, abandon_writes_and_exit, write_atomically, write_csv, write_market,
    write_xlsx,
};
