//! What became of everything in a market's tables, and what is in doubt.

use serde::{Deserialize, Serialize};

use crate::Question;

/// Something in the files that could change the allocation, and that the user has not settled.
///
/// It comes as a [warning](crate::Note::doubt), or under [`strict`](crate::ReadOptions::strict) as a question.
///
/// ```
/// use superstable_io::{Note, ReadOptions, Source, read_market};
///
/// let form = Source::bytes("form.csv", "Pupil,Choice 1,Choice 2,Assigned\nAna,Bees,Ants,Ants\nBen,Ants,Bees,\n");
/// let notes = read_market(&[form], &ReadOptions::default())?.notes;
/// let doubt = notes.iter().find_map(Note::doubt).unwrap();
/// assert_eq!(doubt.about, r#"the column "Assigned" of form.csv"#);
/// assert_eq!(doubt.question.options[0].settings[0].args(), ["--role", "Assigned", "fixed"]);
/// # Ok::<(), superstable_io::ReadError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Doubt {
    /// A few words for what is in doubt.
    pub about: String,
    /// The ways to settle it. They have been tried only if they come from [`inspect`](crate::inspect).
    #[serde(flatten)]
    pub question: Question,
}

/// What became of one sheet. Its used rows and those set aside add up to all its rows.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LedgerEntry {
    /// The file, followed by the sheet in brackets if it is a workbook.
    pub table: String,
    /// How many rows have any text, apart from the headings.
    pub rows: usize,
    /// How many of them are in the market.
    pub used: usize,
    /// The others.
    pub rows_set_aside: Vec<RowsSetAside>,
    /// The columns that play no part.
    pub columns_set_aside: Vec<ColumnSetAside>,
    /// The counts in a sentence.
    pub text: String,
}

/// Rows that play no part, for one reason.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RowsSetAside {
    /// How many.
    pub count: usize,
    /// The count and the reason in words, such as "2 title rows".
    pub text: String,
}

/// A column that plays no part.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ColumnSetAside {
    /// Its place in the table, counting from 1.
    pub number: usize,
    /// Its heading, which may be empty.
    pub heading: String,
    /// Why.
    pub reason: String,
}
