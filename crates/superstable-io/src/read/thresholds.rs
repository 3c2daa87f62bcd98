//! Where the reader's evidence starts to count. Each is a share of a column's cells or of a table's rows, unless
//! it says otherwise. Bounds that only limit the work stand beside the code that they limit.

/// A column that is set aside names places or people. It is less than half, since a column of agreed places may
/// say "tbc" in the other rows, and a comment seldom holds a bare name.
pub(super) const NAMING: f64 = 1.0 / 3.0;

/// How many more rows may name something twice once a column is added to the choices. Past that it repeats them, as
/// "Which matters most?" does, and is no further choice.
pub(super) const REPEATS_EARLIER_CHOICES: f64 = 0.25;

/// The most places that anyone is thought to take, or the size of a team. Ages and marks lie above it.
pub(super) const MOST_TAKEN: u32 = 20;

/// The most seats that a column under an unknown heading is thought to give.
pub(super) const MOST_SEATS_UNHEADED: u32 = 1000;

/// This many rows in which no number comes twice are numbered or ranked. Fewer may be counts by chance.
pub(super) const FEWEST_SERIAL_ROWS: usize = 8;

/// The most words in a heading that says what its column is. "Which workshop did your class agree on?" is no class.
pub(super) const LONGEST_PLAIN_HEADING: usize = 6;

/// A "name" with more words than this is a remark.
pub(super) const MOST_WORDS_IN_A_NAME: usize = 5;

/// One slip is allowed for this many letters, so that "Potery" is near "Pottery", and "Poetry" is not.
pub(super) const LETTERS_A_SLIP: usize = 6;

/// A lone negative score this far from 0 is a code for "no answer", as -9 and -99 are in survey tools.
pub(super) const MISSING_VALUE_CODE: f64 = -9.0;

/// The rows that choose something twice, past which the lists are thought to run down the columns.
pub(super) const ROWS_REPEATING_IF_TURNED: f64 = 0.5;

/// Among fewer cells than this, it says nothing that no other choice has the same names.
pub(super) const FEWEST_UNSHARED_CELLS: usize = 4;

/// The most different words in one column of a grid. A scale has fewer, and free text more.
pub(super) const MOST_GRADES: usize = 12;

/// Past this many different values, a column of the places does not name sessions.
pub(super) const MOST_SESSIONS: usize = 20;

/// Whether `part` is at least this `share` of `whole`, which is not empty.
pub(super) fn reaches(part: usize, whole: usize, share: f64) -> bool {
    whole > 0 && part as f64 >= share * whole as f64
}
