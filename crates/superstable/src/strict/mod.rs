//! The strict market that results from breaking every tie in listed order.

mod deferred_acceptance;
mod rotations;
mod walk;

pub(crate) use deferred_acceptance::Engagements;
pub(crate) use rotations::StrictRotations;
pub(crate) use walk::moves;
