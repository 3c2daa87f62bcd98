//! The shapes that preferences come in. Each file proposes readings from the evidence, and applies one.

pub(super) mod choices;
pub(super) mod choosers;
pub(super) mod down_columns;
pub(super) mod grid;
pub(super) mod list;
pub(super) mod pairs;
mod proposal;
mod ragged;
mod tiers;

use super::reason::Reason;

pub(super) use proposal::{Evidence, Proposal, Support, indices};

type Proposer = fn(&Evidence) -> Vec<Proposal>;

/// Every shape's way of proposing readings, with what it goes by.
const PROPOSERS: [(Proposer, Reason); 7] = [
    (choices::propose, Reason::NumberedRun),
    (down_columns::propose, Reason::RunsDown),
    (grid::propose, Reason::HeadedByPartners),
    (list::propose, Reason::SeveralNames),
    (tiers::propose, Reason::Tiers),
    (pairs::propose, Reason::RepeatedNames),
    (ragged::propose, Reason::FollowsName),
];

pub(super) fn proposals(evidence: &Evidence) -> Vec<Proposal> {
    let propose = |(propose, reason): (Proposer, Reason)| {
        propose(evidence).into_iter().map(move |proposal| Proposal { reason, ..proposal })
    };
    PROPOSERS.into_iter().flat_map(propose).filter(|proposal| !proposal.columns.is_empty()).collect()
}
