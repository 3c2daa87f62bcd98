//! Results for people: sentences, tables and diagrams, in the market's own words.

mod account;
mod advice;
mod dot;
mod exceptions;
mod fates;
mod handouts;
mod message;
mod method;
mod reasons;
mod story;
mod tables;
mod trades;
mod verdict;
mod words;
mod workbook;

pub use account::{Account, Load, Placement, allocation_of};
pub use advice::Advice;
pub use dot::write_dot;
pub use fates::{Fate, Why};
pub(crate) use words::grouped;
pub use words::{Words, adjective, choice, counted, exact_number, ordinal};
