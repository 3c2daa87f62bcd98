//! Works out whose names are down the rows of a grid, or first in a table of pairs.

use superstable::Side;

use super::plan::Plan;
use super::shape::Layout;
use super::vocabulary::NameSet;
use crate::read::names::fold;
use crate::read::nouns::{usual_side, word_in_heading};
use crate::{Problem, ReadOptions, Rows};

/// What is known of each side's names. A set is empty if nothing is.
pub(super) type Known<'a> = [&'a NameSet; 2];

impl Plan<'_> {
    /// Sets `is_transposed` from the flags, or else from the names that are `known`.
    pub fn orient(&mut self, known: Known, left: Option<&Plan>, options: &ReadOptions) -> Result<(), Problem> {
        let (side, own) = (self.side, options.of(self.side));
        let told = own.rows.map(|rows| (rows == Rows::Left) != (side == Side::Left));
        self.is_transposed = match self.layout {
            Layout::Grid(_) => match told.or_else(|| self.by_names(known)) {
                Some(is_transposed) => is_transposed,
                None if side == Side::Left || known[Side::Left].is_empty() => false,
                None => {
                    let fix =
                        "add --right-rows left if a row is a left agent, or --right-rows right if it is a right one";
                    return Err(self.frame.problem("the names do not show which side the rows are", fix));
                }
            },
            Layout::Pairs(names, _) => {
                let is_named = |column: usize| own.name.is_some_and(|name| self.frame.find(name, "") == Ok(column));
                let named = names.into_iter().position(is_named).map(|position| position == 1);
                told.or(named).or_else(|| self.by_names(known)).unwrap_or_else(|| self.by_headings(names, left))
            }
            _ => false,
        };
        Ok(())
    }

    /// Whether the table is transposed, if one reading leaves clearly fewer names unexplained.
    fn by_names(&self, known: Known) -> Option<bool> {
        let (rows, columns) = (self.row_names(), self.column_names());
        let strays = |names: &NameSet, side: Side| match known[side] {
            known if known.is_empty() => 0,
            known => names.missing_from(known) + known.missing_from(names),
        };
        let [as_is, transposed] =
            [self.side, self.side.other()].map(|side| strays(&rows, side) + strays(&columns, side.other()));
        (2 * as_is.min(transposed) < as_is.max(transposed)).then_some(transposed < as_is)
    }

    fn by_headings(&self, names: [usize; 2], left: Option<&Plan>) -> bool {
        let headings = names.map(|column| self.frame.column(column).heading);
        let words = headings.map(word_in_heading);
        let left_rater = left.and_then(|left| match left.layout {
            Layout::Pairs(names, _) => Some(left.frame.column(names[usize::from(left.is_transposed)]).heading),
            _ => None,
        });
        match left_rater {
            // The same heading means the same side, unless it is a word such as "rater".
            Some(rater) => words[0].is_some() && fold(rater) == fold(headings[0]),
            None => words.map(|word| usual_side(&word?)) == [Some(self.side.other()), Some(self.side)],
        }
    }
}
