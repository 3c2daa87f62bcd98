//! Results for people: sentences, tables and diagrams, in the market's own words.

mod dot;
mod story;
mod tables;
mod verdict;
mod words;

pub use dot::write_dot;
pub(crate) use words::grouped;
pub use words::{Words, adjective, counted, exact_number, ordinal};
