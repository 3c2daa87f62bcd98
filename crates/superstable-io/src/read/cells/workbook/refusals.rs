//! Why a workbook cannot be read at all.

use crate::Problem;

pub(super) fn damaged(error: impl std::fmt::Display) -> Problem {
    Problem::new(format!("this cannot be read as a workbook ({error})"))
        .fix("save it again as xlsx, ods or CSV, without a password")
}

pub(super) fn has_password() -> Problem {
    Problem::new("the workbook has a password").fix("save it without one")
}

pub(super) fn too_large(what: String) -> Problem {
    Problem::new(format!("the workbook is past the limit of {what}")).fix("save its sheets as CSV")
}
