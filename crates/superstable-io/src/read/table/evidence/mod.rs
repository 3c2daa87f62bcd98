//! What a table shows before any decision is made: its headings, the kinds of its cells, and the
//! names that it shares with the other tables.

mod aside;
mod columns;
mod cues;
mod direction;
pub(in crate::read) mod exports;
mod heading;
mod heading_rows;
mod key;
mod known;
mod mentioned;
mod top_row;

pub(in crate::read) use aside::Aside;
pub(in crate::read) use columns::{Column, Table};
pub(in crate::read) use cues::Cue;
pub(super) use direction::{direction, warmth};
pub(in crate::read) use heading::Heading;
pub(super) use heading::split_at_name;
pub(in crate::read) use heading_rows::HeadingRows;
pub(in crate::read) use key::key;
pub(in crate::read) use known::pieces_of;
pub(super) use known::without_numbering;
pub(in crate::read) use known::{Known, Mentions, NameSet};
