//! What a matching must hold, beyond keeping to the capacities.

use super::Host;
use crate::{Constraints, Market, Side};

/// Which pairs may and must be matched, and how few partners will do.
#[derive(Clone, Debug)]
pub(crate) struct Bounds {
    /// By pair.
    pub allowed: Vec<bool>,
    pub forced: Vec<bool>,
    /// By side and agent.
    pub least: [Vec<u32>; 2],
    pub least_in_group: Vec<u32>,
}

impl Bounds {
    /// The constraints alone: no minimum is required.
    pub fn new(market: &Market, constraints: &Constraints) -> Self {
        let (mut allowed, mut forced) = (vec![true; market.pair_count()], vec![false; market.pair_count()]);
        constraints.forbid.iter().for_each(|pair| allowed[pair.index()] = false);
        constraints.force.iter().for_each(|pair| forced[pair.index()] = true);
        let least = Side::BOTH.map(|side| vec![0; market.agent_count(side)]);
        Self { allowed, forced, least, least_in_group: vec![0; market.groups().len()] }
    }

    /// Makes the host meet its minimum.
    pub fn require(&mut self, market: &Market, host: Host) {
        match host {
            Host::Agent(agent) => self.least[Side::Right][agent.index()] = host.minimum(market),
            Host::Group(group) => self.least_in_group[group] = host.minimum(market),
        }
    }

    /// Makes every host meet its minimum.
    pub fn with_minimums(mut self, market: &Market) -> Self {
        Host::all(market).for_each(|host| self.require(market, host));
        self
    }

    /// Leaves the host empty.
    pub fn close(&mut self, market: &Market, host: Host) {
        host.pairs(market).for_each(|pair| self.allowed[pair.index()] = false);
    }

    /// Whether the host has a fixed or a forced pair, and so cannot close.
    pub fn keeps_open(&self, market: &Market, host: Host) -> bool {
        host.fixed_load(market) > 0 || host.pairs(market).any(|pair| self.forced[pair.index()])
    }

    pub(super) fn least_of(&self, host: Host) -> u32 {
        match host {
            Host::Agent(agent) => self.least[Side::Right][agent.index()],
            Host::Group(group) => self.least_in_group[group],
        }
    }
}
