//! The strict market that results from breaking every tie in listed order.

mod deferred_acceptance;
mod rotations;

pub(crate) use deferred_acceptance::Engagements;
pub(crate) use rotations::{Move, StrictRotations};
