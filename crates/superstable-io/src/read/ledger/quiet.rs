//! The columns that nearly every form has. A warning that everyone gets is read by nobody.

use crate::read::table::{Column, Cue, Table, exports, key};
use crate::read::thresholds::{FEWEST_SERIAL_ROWS, LONGEST_PLAIN_HEADING};

/// Why a column raises no doubt whatever it holds.
pub(super) fn by_any_means(table: &Table, column: &Column) -> Option<&'static str> {
    let heading = &column.heading;
    Some(match () {
        () if column.is_empty() => "it is empty",
        () if exports::is_record(table, column) => "it is the survey's own record",
        () if heading.has(Cue::Remark) => "it is a comment",
        () => return None,
    })
}

/// Why a column's counts, or its likeness to the other side's names, are no surprise.
pub(super) fn by_its_kind(table: &Table, column: &Column) -> Option<&'static str> {
    let heading = &column.heading;
    let asks_for_more = heading.has_any(&[Cue::Choice, Cue::Avoid, Cue::Assigned]) || heading.stem.contains("many");
    let is = |cue: Cue| heading.has(cue) && heading.word_count <= LONGEST_PLAIN_HEADING && !asks_for_more;
    let is_numbered_noun = heading.word_count == 2
        && heading.has_noun
        && heading.has_any(&[Cue::Count, Cue::Not])
        && !column.has_repeats();
    Some(match () {
        () if is(Cue::Time)
            || column.is_dates() && column.mostly(|cell| cell.contains(':') && cell.len() > "09:00:00".len()) =>
        {
            "it holds dates or times"
        }
        () if is(Cue::Email) && !column.is_numeric() => "it holds addresses",
        () if is(Cue::Id) || is_numbered_noun => "it holds ids",
        () if is(Cue::Affiliation) => "it is a class or the like",
        () if is(Cue::Measure) => "it is a year, an age or some other measure",
        () if is(Cue::Room) => "it says where",
        () if column.is_merit() => "it holds marks, which decide only as a priority",
        () if column.is_numeric() && is_one_item_of_several(table, column) => "it is one item of another question",
        () if is(Cue::Taken) || is(Cue::Summary) => "it is a tally",
        () => return None,
    })
}

/// Whether the column only numbers the rows, or puts them in an order.
pub(super) fn is_serial(table: &Table, column: &Column) -> bool {
    let is_first = column.index == table.columns[0].index;
    column.is_counter() && is_first
        || !column.has_repeats() && column.sample.len() >= FEWEST_SERIAL_ROWS && column.is_counter()
}

/// As in "How good are you at these? [Sewing]". Seats are never asked for in that way.
fn is_one_item_of_several(table: &Table, column: &Column) -> bool {
    let question = |column: &Column| column.heading.question_and_part().map(|(question, _)| key(question));
    let (at, own) = (table.position(column.index), question(column));
    let beside = [at.wrapping_sub(1), at + 1].into_iter().filter_map(|at| table.columns.get(at));
    own.is_some()
        && column.heading.number.is_none()
        && !column.heading.has_any(&[Cue::Seats, Cue::Limit, Cue::Minimum])
        && beside.into_iter().any(|other| question(other) == own)
}
