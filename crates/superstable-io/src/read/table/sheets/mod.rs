//! Gives each sheet its job.

pub(super) mod arrange;
mod arranger;
mod as_choices;
pub(super) mod jobs;
mod layers;
pub(super) mod links;
pub(super) mod marks;
pub(super) mod roll;
mod same_people;
pub(super) mod seats_across;
pub(super) mod stack;
mod titles;
