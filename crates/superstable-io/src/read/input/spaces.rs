//! Whether the spaces in a text of one column part its cells, or belong to its names.

use foldhash::HashSet;

use super::opened::Input;
use crate::read::cells::{Sheet, spaced};
use crate::read::names::fold;

const ROWS_TRIED: usize = 200;

/// Splits the inputs whose words, and not whose lines, are the names that the other inputs use.
pub(super) fn split_where_meant(inputs: &mut [Input]) {
    let is_meant: Vec<bool> = (0..inputs.len()).map(|index| is_meant(inputs, index)).collect();
    for (input, _) in inputs.iter_mut().zip(is_meant).filter(|(_, is_meant)| *is_meant) {
        if let Some(sheet) = one_column(input) {
            *input = Input::Sheets(vec![spaced::split(sheet)]);
        }
    }
}

/// The sheet of a text that no other separator splits, and in which most rows have several words.
fn one_column(input: &Input) -> Option<&Sheet> {
    let Input::Sheets(sheets) = input else { return None };
    let sheet = Some(&sheets[0]).filter(|sheet| sheet.title.is_none())?;
    let is_one_column = (0..sheet.row_count()).all(|row| sheet.width(row) == 1);
    (is_one_column && 2 * spaced_lines(sheet).count() > sheet.row_count().min(ROWS_TRIED)).then_some(sheet)
}

fn spaced_lines(sheet: &Sheet) -> impl Iterator<Item = &str> {
    let lines = (0..sheet.row_count().min(ROWS_TRIED)).map(|row| sheet.cell(row, 0));
    lines.filter(|line| spaced::words(line).nth(1).is_some())
}

fn is_meant(inputs: &[Input], index: usize) -> bool {
    let Some(sheet) = one_column(&inputs[index]) else { return false };
    if inputs.len() == 1 {
        // Choices recur from row to row, and surnames seldom do.
        let later_words: Vec<&str> = spaced_lines(sheet).flat_map(|line| spaced::words(line).skip(1)).collect();
        return 3 * later_words.iter().collect::<HashSet<_>>().len() <= 2 * later_words.len();
    }
    let mut names = HashSet::default();
    for other in inputs[..index].iter().chain(&inputs[index + 1..]) {
        each_possible_name(other, |name| _ = names.insert(fold(name).into_owned()));
    }
    let is_used = |name: &str| names.contains(&*fold(name));
    let rows_with_used_word = spaced_lines(sheet).filter(|line| spaced::words(line).any(is_used)).count();
    !spaced_lines(sheet).any(is_used) && 3 * rows_with_used_word > spaced_lines(sheet).count()
}

fn each_possible_name(input: &Input, mut visit: impl FnMut(&str)) {
    let pieces = |text| str::split(text, |mark| ",;:|>\"()[]{}\n".contains(mark));
    match (one_column(input), input) {
        (Some(sheet), _) => (0..sheet.row_count()).flat_map(|row| spaced::words(sheet.cell(row, 0))).for_each(visit),
        (None, Input::Sheets(sheets)) => {
            for sheet in sheets {
                let cells = (0..sheet.row_count()).flat_map(|row| sheet.filled(row));
                cells.flat_map(|cell| pieces(cell).chain([cell])).for_each(&mut visit);
            }
        }
        (None, other) => other.text().into_iter().flat_map(|text| pieces(&text.content)).for_each(visit),
    }
}
