//! The shapes that preferences come in. Each file proposes readings from the evidence, and applies one.

pub(super) mod choices;
pub(super) mod down_columns;
pub(super) mod grid;
pub(super) mod list;
pub(super) mod pairs;
mod proposal;
mod ragged;
mod tiers;

pub(super) use proposal::{Evidence, Proposal, Support, indices};

/// Every shape's way of proposing readings.
const PROPOSERS: [fn(&Evidence) -> Vec<Proposal>; 7] = [
    choices::propose,
    down_columns::propose,
    grid::propose,
    list::propose,
    tiers::propose,
    pairs::propose,
    ragged::propose,
];

pub(super) fn proposals(evidence: &Evidence) -> Vec<Proposal> {
    PROPOSERS.iter().flat_map(|propose| propose(evidence)).filter(|proposal| !proposal.columns.is_empty()).collect()
}
