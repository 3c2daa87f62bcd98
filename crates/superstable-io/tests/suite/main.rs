//! The integration tests, as one binary so that they link once.

mod accounts;
mod companions;
mod documents;
mod glasgow;
mod mistakes;
mod released;
mod report;
mod round_trip;
mod support;
mod tables;
mod text_formats;
mod workbooks;
mod writers;
