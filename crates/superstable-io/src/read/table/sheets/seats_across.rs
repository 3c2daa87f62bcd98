//! A table of seats that lies on its side: the places along the top, and a row such as "Max" below them.

use superstable::Side;

use crate::read::cells::Sheet;
use crate::read::nouns::{familiar_word, usual_side};
use crate::read::numbers::capacity;
use crate::read::table::evidence::{Cue, Heading};

/// The sheet with a row for each place, if it is such a table.
pub(in crate::read) fn turned_upright(sheet: &Sheet) -> Option<Sheet> {
    const MOST_ROWS: usize = 6;
    let is_counts = |&row: &usize| {
        let label = Heading::new(sheet.cell(row, 0));
        label.has_any(&[Cue::Seats, Cue::Limit, Cue::Minimum])
            && label.unknown_words == 0
            && sheet.width(row) > 2
            && sheet.filled(row).skip(1).all(|cell| capacity(cell).is_ok())
    };
    let first = (1..sheet.row_count()).rev().take_while(is_counts).last().filter(|_| sheet.row_count() <= MOST_ROWS)?;
    // Below other rows it is a grid's row of seats, and under "Name" it is somebody called Max.
    let (top, corner) = (first - 1, sheet.cell(first - 1, 0));
    let is_of_people = Heading::new(corner).has(Cue::Name)
        || familiar_word(corner).and_then(|noun| usual_side(&noun)) == Some(Side::Left);
    let is_below_titles = (0..top).all(|row| sheet.filled(row).count() == 1);
    (is_below_titles && !is_of_people).then(|| sheet.turned(top))
}
