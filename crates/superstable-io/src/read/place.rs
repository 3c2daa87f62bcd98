//! Places in an input, for messages.

use crate::Problem;

/// A place that its [`Origin`] understands: a byte of a text, or a row and a column of a sheet.
pub(super) type Place = u64;

/// A text or a sheet. Finding a line takes a pass over the text, so only problems pay for it.
pub(super) trait Origin: Sync {
    fn name(&self) -> &str;

    /// Puts `problem` at `place`.
    fn locate(&self, place: Place, problem: Problem) -> Problem;

    /// "line 7" or "row 7".
    fn describe(&self, place: Place) -> String;
}
