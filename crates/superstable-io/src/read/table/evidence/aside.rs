//! Why a row of a sheet is not one of its table's rows.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::read) enum Aside {
    Title,
    Note,
    RepeatedHeadings,
    /// A setting names the row.
    Ignored,
    /// A setting names its person, or a text in it.
    LeftOut,
    /// It has no name, and nothing in any other column that is used.
    Blank,
    /// Another row of the same agent counts.
    Overruled,
    /// Its seats are added to those of an earlier row.
    Added,
    Totals,
    /// It holds the seats of the agents that head a grid.
    Seats,
    /// In a table of marks, it is about nobody who takes part.
    Unmatched,
}
