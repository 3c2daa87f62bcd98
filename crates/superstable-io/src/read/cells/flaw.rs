//! Cells whose text is not what their author meant. They matter only if they are used.

use crate::Problem;
use crate::printable::quoted;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flaw {
    /// Such as `#N/A`.
    ErrorValue,
    /// A formula that was saved without a result.
    NoResult,
    /// A formula whose saved result is a 0 that was never calculated.
    Placeholder,
    /// A quote that stands for the cell above.
    Ditto,
}

impl Flaw {
    /// What spreadsheets write in CSV for a formula that failed.
    pub fn is_error_value(text: &str) -> bool {
        const ERRORS: [&str; 14] = [
            "#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!", "#NV",
            "#N/D", "#N/B", "#WERT!",
        ];
        text.starts_with('#') && ERRORS.contains(&text)
    }

    pub fn problem(self, text: &str) -> Problem {
        const RECALCULATE: &str = "open the workbook in a spreadsheet, recalculate it and save it, or type the value";
        match self {
            Self::ErrorValue => Problem::new(format!("{} is a spreadsheet's error value", quoted(text)))
                .fix("mend the formula, or type the value"),
            Self::NoResult => Problem::new("this formula was saved without its result").fix(RECALCULATE),
            Self::Placeholder => {
                Problem::new("this formula was not calculated, and its 0 may be a placeholder").fix(RECALCULATE)
            }
            Self::Ditto => Problem::new("this cell holds only a ditto mark").fix("write the value out"),
        }
    }
}
