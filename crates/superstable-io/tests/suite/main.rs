//! The integration tests, as one binary so that they link once.

mod accounts;
mod books;
mod cases;
mod cells;
mod companions;
mod documents;
mod forms;
mod fuzzed;
mod glasgow;
mod groups;
mod marks;
mod mistakes;
mod names;
mod priorities;
mod rearranged;
mod recognition;
mod released;
mod report;
mod round_trip;
mod sheets;
mod slips;
mod support;
mod tables;
mod text_formats;
mod workbooks;
mod writers;
