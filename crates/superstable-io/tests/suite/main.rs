//! The integration tests of the readers, the writers and the report.

mod report;
