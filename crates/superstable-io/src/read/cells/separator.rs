//! Which character parts the cells of a text.

use std::cmp::Reverse;

use super::fields::Fields;
use crate::{Problem, Setting};

/// What parts the cells, where the user has said.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::read) enum Separator {
    Byte(u8),
    /// Any run of spaces and tabs.
    Spaces,
}

impl Separator {
    pub fn named(name: &str) -> Result<Self, Problem> {
        Ok(match (&*name.to_lowercase(), name.as_bytes()) {
            (" " | "space" | "spaces" | "whitespace", _) => Self::Spaces,
            ("\t" | "\\t" | "tab", _) => Self::Byte(b'\t'),
            ("comma", _) => Self::Byte(b','),
            ("semicolon", _) => Self::Byte(b';'),
            ("pipe" | "bar", _) => Self::Byte(b'|'),
            (_, &[mark]) if mark.is_ascii_punctuation() && mark != b'"' => Self::Byte(mark),
            _ => {
                let problem = Problem::new(format!("{} cannot part cells", Setting::new("separator", name)));
                return Err(problem.fix("give one punctuation mark, or comma, semicolon, tab or space"));
            }
        })
    }
}

/// The separator that fits the first rows best.
pub(super) fn likeliest(content: &str) -> u8 {
    // Of equal fits the last wins, which is the character that is rarest in ordinary text.
    let fits = b"|,;\t".map(|separator| (Fit::of(content, separator), separator));
    let splitting = fits.into_iter().filter(|(fit, _)| fit.split_rows > 0);
    splitting.max_by_key(|&(fit, _)| fit).map_or(b',', |(_, separator)| separator)
}

/// How well a separator fits. Each field counts only where those above it are equal.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    split_rows: usize,
    /// Punctuation is mostly followed by a space.
    is_unlike_punctuation: bool,
    /// Nobody types a tab inside a cell.
    is_tab: bool,
    /// Cells that are cut off in the middle of brackets or quotes.
    broken_cells: Reverse<usize>,
    /// The most rows that are split into the same number of cells.
    rows_of_one_width: usize,
}

impl Fit {
    fn of(content: &str, separator: u8) -> Self {
        const ROWS_TRIED: usize = 50;
        let mut fields = Fields::new(content, separator, 0);
        let (mut widths, mut width, mut spaced, mut broken) = (Vec::new(), 0, 0, 0);
        while !fields.is_done() && widths.len() < ROWS_TRIED {
            let Ok(field) = fields.next() else { break };
            spaced += usize::from(width > 0 && field.text.starts_with(' '));
            broken += usize::from(is_broken(&field.text));
            width += 1;
            if field.ends_row {
                widths.push(std::mem::take(&mut width));
            }
        }
        widths.push(width);
        widths.retain(|&width| width > 1);
        widths.sort_unstable();
        Self {
            split_rows: widths.len(),
            is_unlike_punctuation: 2 * spaced <= widths.iter().map(|width| width - 1).sum(),
            is_tab: separator == b'\t',
            broken_cells: Reverse(broken),
            rows_of_one_width: widths.chunk_by(|a, b| a == b).map(<[_]>::len).max().unwrap_or(0),
        }
    }
}

fn is_broken(cell: &str) -> bool {
    let (mut depth, mut has_open_quote) = (0_isize, false);
    for byte in cell.bytes() {
        match byte {
            b'(' | b'[' => depth += 1,
            b')' | b']' => depth -= 1,
            b'"' => has_open_quote = !has_open_quote,
            _ => {}
        }
    }
    depth != 0 || has_open_quote
}
