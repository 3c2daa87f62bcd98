//! What survey tools add to the answers: their own records, and the trials of a form.

use super::columns::{Column, Table};

/// Qualtrics's codes for its records, which head its exports whatever the survey's language.
const RECORDS: [&str; 10] = [
    "Status",
    "Progress",
    "Duration (in seconds)",
    "Finished",
    "ResponseId",
    "DistributionChannel",
    "UserLanguage",
    "LocationLatitude",
    "LocationLongitude",
    "IPAddress",
];

/// The column's cell in the first row of headings.
fn code<'a>(table: &Table<'a>, column: &Column) -> &'a str {
    table.heading_rows.rows.first().map_or("", |&row| table.sheet.cell(row, column.index))
}

fn is_export(table: &Table) -> bool {
    RECORDS.iter().filter(|&&record| table.columns.iter().any(|column| code(table, column) == record)).nth(1).is_some()
}

fn is_status(table: &Table, column: &Column) -> bool {
    [code(table, column), &column.heading.text].iter().any(|text| ["Status", "Response Type"].contains(text))
}

/// Whether the survey filled in the column, and not its respondents.
pub(in crate::read) fn is_record(table: &Table, column: &Column) -> bool {
    RECORDS.contains(&code(table, column)) && is_export(table)
        || is_status(table, column) && column.sample.iter().any(|cell| is_trial(cell))
}

/// Whether the column says in which random order the options were shown.
pub(in crate::read) fn is_display_order(table: &Table, column: &Column) -> bool {
    let code = code(table, column);
    (code.contains("_DO_") || code.ends_with("_DO")) && is_export(table)
        || column.heading.text.contains(" - Display Order")
}

fn is_trial(status: &str) -> bool {
    ["Survey Preview", "Survey Test", "Spam"].contains(&status)
}

/// The rows that are previews, tests or spam. A numeric export has 1, 2 and 8 for those, and 9 for a preview that is spam.
pub(in crate::read) fn trials(table: &Table) -> Vec<usize> {
    let Some(status) = table.columns.iter().find(|column| is_status(table, column)) else { return Vec::new() };
    let has_codes = is_export(table);
    let is_one = |cell: &str| is_trial(cell) || has_codes && ["1", "2", "8", "9"].contains(&cell);
    table.rows.iter().copied().filter(|&row| is_one(table.sheet.cell(row, status.index))).collect()
}
