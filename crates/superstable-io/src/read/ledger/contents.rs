//! What a column's cells are, judged from its sample.

use crate::Role;
use crate::read::aliases::{cuts, turned_round};
use crate::read::numbers::capacity;
use crate::read::table::{Column, NameSet, Recognised};
use crate::read::thresholds::{FEWEST_DIGITS_IN_A_CODE, NAMING, reaches};

/// The cells that are more than a plain no.
fn answers<'a>(column: &Column<'a>) -> impl Iterator<Item = &'a str> + Clone {
    const DENIALS: [&str; 8] = ["no", "none", "nobody", "no one", "nil", "nein", "non", "-99"];
    column.sample.iter().copied().filter(|cell| !DENIALS.iter().any(|word| cell.eq_ignore_ascii_case(word)))
}

/// Whether enough of its cells have one of `names`.
pub(super) fn names_any(column: &Column, names: &NameSet) -> bool {
    let (all, is_naming) = (answers(column), |cell: &&str| {
        // "Year 7" has no place called 7, and a date is a name only as a whole.
        names.contains(cell)
            || !column.is_numeric() && !column.is_dates() && (names.is_named_in(cell) || labelled(cell, names))
    });
    reaches(all.clone().filter(is_naming).count(), all.count(), NAMING)
}

fn labelled(cell: &str, names: &NameSet) -> bool {
    cuts(cell).flatten().any(|end| names.contains(end)) || turned_round(cell).is_some_and(|name| names.contains(&name))
}

/// Whether enough of its cells name an agent of the table's own side, other than the row's.
pub(super) fn names_others(found: &Recognised, column: &Column, names: &NameSet) -> bool {
    let Recognised { table, reading, .. } = found;
    let is_own = |row: usize| {
        let cell = table.sheet.cell(row, column.index).to_lowercase();
        [Role::Name, Role::Label]
            .iter()
            .map(|&role| table.joined(row, reading.of(role)).to_lowercase())
            .any(|own| !own.is_empty() && (own.contains(&cell) || cell.contains(own.trim())))
    };
    let filled = || table.sampled_rows().filter(|&row| !table.sheet.cell(row, column.index).is_empty());
    let is_about_itself = 2 * filled().filter(|&row| is_own(row)).count() > filled().count();
    !is_about_itself && names_any(column, names)
}

/// Its numbers, if most cells are whole numbers up to `most`. With `words`, "12 pupils" and "2-4" count too.
pub(super) fn counts(column: &Column, most: u32, words: bool) -> Option<Vec<u32>> {
    let count = |cell: &&str| {
        let digits = cell
            .split(|character: char| !character.is_ascii_digit())
            .next()
            .filter(|_| words && !cell.contains([':', '.', ',', '/']));
        capacity(cell).ok().or_else(|| digits?.parse().ok().filter(|_| cell.split(' ').count() <= 3))
    };
    let counts: Vec<u32> = column.sample.iter().filter_map(count).collect();
    (2 * counts.len() > column.sample.len() && counts.iter().all(|&count| count <= most)).then_some(counts)
}

/// Whether most of its cells are made of `values`, or are ranges such as "7-9" that end in one.
pub(super) fn holds_values(column: &Column, values: &NameSet) -> bool {
    column.mostly(|cell| {
        values.is_named_in(cell)
            || cell.split(['-', '–', '/', '+', ' ']).any(|end| end.contains(char::is_numeric) && values.contains(end))
    })
}

/// Whether a cell says only that its row is a test, or no longer stands.
pub(super) fn disowns_its_row(cell: &str) -> bool {
    #[rustfmt::skip]
    const MARKS: [&str; 23] = [
        "deleted", "test", "testing", "teste", "prueba", "dummy", "ignore", "delete", "withdrawn", "withdrew", "cancelled",
        "canceled", "storniert", "abgemeldet", "zurückgezogen", "annulé", "anulado", "cancelado", "retirado",
        "annullato", "ritirato", "geannuleerd", "vervallen",
    ];
    const FILLERS: [&str; 12] =
        ["please", "this", "is", "just", "a", "only", "me", "row", "entry", "response", "user", "student"];
    let is_among = |list: &[&str], word: &str| list.iter().any(|own| own.eq_ignore_ascii_case(word));
    let words = || cell.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    // As in "CANCELLED - refunded".
    let is_explained = || {
        words().next().is_some_and(|first| {
            is_among(&MARKS, first)
                && cell.strip_prefix(first).is_some_and(|rest| rest.trim_start().starts_with(['-', '–', ':', ',', '(']))
        })
    };
    !cell.is_empty()
        && !cell.bytes().any(|byte| byte.is_ascii_digit())
        && (is_explained()
            || words().all(|word| is_among(&MARKS, word) || is_among(&FILLERS, word))
                && words().any(|word| is_among(&MARKS, word)))
}

/// Whether its numbers are too long to be marks or counts.
pub(super) fn are_codes(column: &Column) -> bool {
    column.mostly(|cell| cell.len() >= FEWEST_DIGITS_IN_A_CODE && cell.bytes().all(|byte| byte.is_ascii_digit()))
}
