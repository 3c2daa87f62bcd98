//! Minimums, and changes to an agent's seats.

use super::{Agent, Market, Side};
use crate::{Error, Result};

impl Market {
    /// Says how few partners each right agent should have. Stability takes no notice of minimums;
    /// [`solve`](Self::solve) does.
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(2)?.with_minimums(vec![0, 1])?;
    /// assert_eq!(market.minimum(market.agent(superstable::Side::Right, 1).unwrap()), 1);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless there is one number for each right agent, at most its capacity, and no pair is fixed yet.
    pub fn with_minimums(mut self, minimums: Vec<u32>) -> Result<Self> {
        if minimums.len() != self.agent_count(Side::Right) || self.fixed.is_some() {
            return Err(Error::invalid("the minimums", "need one number a right agent, before any pairs are fixed"));
        }
        for (agent, &minimum) in self.agents(Side::Right).zip(&minimums).filter(|&(_, &minimum)| minimum > 0) {
            check_minimum(self.name(agent), minimum, self.capacity(agent))?;
        }
        self.minimums = if minimums.iter().any(|&minimum| minimum > 0) { minimums } else { Vec::new() };
        Ok(self)
    }

    /// How few partners the agent should have. It is 0 for a left agent.
    pub fn minimum(&self, agent: Agent) -> u32 {
        self.minimums.get(agent.index()).filter(|_| agent.side == Side::Right).copied().unwrap_or(0)
    }

    /// Whether some right agent or group has a minimum above 0.
    pub fn has_minimums(&self) -> bool {
        self.minimums.iter().any(|&minimum| minimum > 0) || self.groups().iter().any(|group| group.minimum > 0)
    }

    /// A copy in which `agent` has `capacity` seats, beside any that fixed pairs have taken. Its
    /// minimum is lowered to fit. Agents and pairs carry over.
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(2)?;
    /// let agent = market.agent(superstable::Side::Right, 0).unwrap();
    /// assert_eq!(market.with_capacity(agent, 2)?.capacity(agent), 2);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the agent is of another market.
    pub fn with_capacity(&self, agent: Agent, capacity: u32) -> Result<Market> {
        self.with_capacities(&[(agent, capacity)])
    }

    /// The same for the limit of the group at this position in [`groups`](Self::groups).
    ///
    /// ```
    /// use superstable::{Group, Side};
    ///
    /// let market = superstable::generate::irving_leather(2)?;
    /// let kim = Group::new("Dr Kim", 1, market.agents(Side::Right));
    /// assert!(!market.with_groups(vec![kim])?.with_group_capacity(0, 2)?.can_bind(0));
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there is no such group.
    pub fn with_group_capacity(&self, group: usize, capacity: u32) -> Result<Market> {
        let mut changed = self.without_fixed().clone();
        let Some(mut groups) = changed.groups.take().filter(|groups| group < groups.all.len()) else {
            return Err(Error::invalid("the group", "belongs to another market; look it up again in this one"));
        };
        let limits = &mut groups.all[group];
        let taken = limits.capacity - self.groups()[group].capacity;
        limits.capacity = capacity.saturating_add(taken);
        limits.minimum = limits.minimum.min(limits.capacity);
        changed.set_groups(groups.all, None)?;
        if self.fixed.is_some() { changed.with_fixed(&self.fixed_agents()) } else { Ok(changed) }
    }

    /// Like [`with_capacity`](Self::with_capacity), for several agents at once.
    pub(crate) fn with_capacities(&self, changes: &[(Agent, u32)]) -> Result<Market> {
        if changes.iter().any(|&(agent, _)| self.agent(agent.side, agent.index()).is_none()) {
            return Err(Error::invalid("the agent", "belongs to another market; look it up again in this one"));
        }
        if self.fixed.is_some() {
            let whole = self.without_fixed();
            let taken = |agent: Agent| whole.capacity(agent) - self.capacity(agent);
            let changes: Vec<_> =
                changes.iter().map(|&(agent, capacity)| (agent, capacity.saturating_add(taken(agent)))).collect();
            return whole.with_capacities(&changes)?.with_fixed(&self.fixed_agents());
        }
        let mut changed = self.clone();
        for &(agent, capacity) in changes {
            changed.lists[agent.side].capacities[agent.index()] = capacity;
            if changed.minimum(agent) > capacity {
                changed.minimums[agent.index()] = capacity;
            }
        }
        if let Some(groups) = changed.groups.take() {
            changed.set_groups(groups.all, None)?;
        }
        Ok(changed)
    }
}

pub(super) fn check_minimum(name: &str, minimum: u32, capacity: u32) -> Result<()> {
    if minimum <= capacity {
        return Ok(());
    }
    Err(Error::invalid(
        format!("the minimum of {name:?}"),
        format!("is {minimum}, above its capacity of {capacity}; lower the one or raise the other"),
    ))
}
