//! Finds the columns and the sheets that have each job, other than holding preferences.

mod arranger;
pub(super) mod groups;
pub(super) mod links;
pub(super) mod names;
pub(super) mod orientation;
pub(super) mod repeats;
pub(super) mod responses;
pub(super) mod seats;
pub(super) mod sheets;
pub(super) mod sides;
pub(super) mod unused;
