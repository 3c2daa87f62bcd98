//! Finds the columns that have each job, other than holding preferences.

pub(super) mod groups;
pub(super) mod label;
pub(super) mod members;
pub(super) mod orientation;
pub(super) mod overruled;
pub(super) mod ranges;
pub(super) mod repeats;
pub(super) mod responses;
pub(super) mod seats;
pub(super) mod sides;
