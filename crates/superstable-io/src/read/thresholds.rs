//! Where the reader's evidence starts to count. Each is a share of a column's cells or of a table's rows, unless
//! it says otherwise. A plain majority, and bounds that only limit the work, stand beside the code that they limit.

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

/// An empty row after fewer rows than this is only spacing, and does not end a table.
pub(super) const FEWEST_ROWS_ABOVE_A_GAP: usize = 3;

/// A whole number this long is a student's number, and no mark.
pub(super) const FEWEST_DIGITS_IN_A_CODE: usize = 7;

/// The most words in a heading that says what its column is. "Which workshop did your class agree on?" is no class.
pub(super) const LONGEST_PLAIN_HEADING: usize = 6;

/// A "name" with more words than this is a remark.
pub(super) const MOST_WORDS_IN_A_NAME: usize = 5;

/// One slip is allowed for this many letters, so that "Potery" is near "Pottery", and "Poetry" is not.
pub(super) const LETTERS_A_SLIP: usize = 6;

/// A lone negative score this far from 0 is a code for "no answer", as -9 and -99 are in survey tools.
pub(super) const MISSING_VALUE_CODE: f64 = -9.0;

/// A grid's column whose numbers reach this many times the usual highest holds something else, such as years of service.
pub(super) const OFF_THE_SCALE: f64 = 2.0;

/// The rows that choose something twice, past which the lists are thought to run down the columns.
pub(super) const ROWS_REPEATING_IF_TURNED: f64 = 0.5;

/// Among fewer cells than this, it says nothing that no other choice has the same names.
pub(super) const FEWEST_UNSHARED_CELLS: usize = 4;

/// The most different words in one column of a grid. A scale has fewer, and free text more.
pub(super) const MOST_GRADES: usize = 12;

/// Past this many different values, a column of the places does not name sessions.
pub(super) const MOST_SESSIONS: usize = 20;

/// Enough to call a rule true of a table, given that a few rows are slips or were entered twice.
pub(super) const NEARLY_ALL: f64 = 0.9;

/// Past this share of rows that say something twice, numbered columns are a questionnaire's items and not choices.
pub(super) const ROWS_REPEATING_ANSWERS: f64 = 0.5;

/// The same for numbers that could be ids. It is lower, since any ratings look like ids.
pub(super) const ROWS_REPEATING_IDS: f64 = 0.3;

/// The same for columns that could be tiers. It is lowest, since no numbering speaks for them.
pub(super) const ROWS_REPEATING_TIERS: f64 = 0.15;

/// How many more rows repeat a number when a first column of seats is taken for a choice.
pub(super) const REPEATS_ADDED_BY_SEATS: f64 = 0.2;

/// The most lists down columns that name something twice, as a slip would.
pub(super) const LISTS_WITH_A_REPEAT: f64 = 0.25;

/// Ticked boxes repeat a few texts, so at most this share of the pieces differ. Those of free text nearly all do.
pub(super) const DISTINCT_TICKS: f64 = 2.0 / 3.0;

/// A table of pairs repeats its names, so at most this share differ. A form with a few second responses has more.
pub(super) const DISTINCT_NAMES_IN_PAIRS: f64 = 0.75;

/// In a table of pairs, a column that varies within more names than this is about the pair, and shows no namesakes.
pub(super) const NAMES_SHARED_IN_PAIRS: f64 = 0.34;

/// A column that identifies people has at least this share of different cells, which allows for second responses.
pub(super) const DISTINCT_KEYS: f64 = 0.7;

/// Ranks run 1, 2, 3 in at least this share of rows. With fewer, the numbers are likelier to be scores.
pub(super) const ROWS_COUNTING_FROM_ONE: f64 = 0.8;

/// A column parts the two sides if no more than this share of choices stay within one, as slips.
pub(super) const CHOICES_WITHIN_A_SIDE: f64 = 0.1;

/// Past this share of choices that hold a place's name within a longer text, the texts are the form's labels.
pub(super) const LABELS_HOLDING_A_NAME: f64 = 0.75;

/// Whether `part` is more than this `share` of `whole`.
pub(super) fn exceeds(part: usize, whole: usize, share: f64) -> bool {
    part as f64 > share * whole as f64
}

/// Whether `part` is at least this `share` of `whole`, which is not empty.
pub(super) fn reaches(part: usize, whole: usize, share: f64) -> bool {
    whole > 0 && part as f64 >= share * whole as f64
}
