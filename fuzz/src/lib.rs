//! The checks that the targets run. The test suite of `superstable-io` runs them too, and holds their source.

#[path = "../../crates/superstable-io/tests/suite/books.rs"]
mod books;
#[path = "../../crates/superstable-io/tests/suite/fuzzed/checks.rs"]
pub mod checks;

/// Renders an error as the command does.
fn show(error: &superstable_io::ReadError) {
    miette::GraphicalReportHandler::new().render_report(&mut String::new(), error).expect("an error can be shown");
}
