//! What the settings `role` and `repeated` say about each sheet, its rows and its columns.

mod columns;
mod parse;
mod reshape;
mod said;
mod subject;
mod word;

pub(in crate::read) use reshape::reshaped;
pub(in crate::read) use said::{Job, Repeated, Said, Told};
