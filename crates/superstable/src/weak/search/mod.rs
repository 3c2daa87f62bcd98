//! The search for the largest weakly stable matching within the constraints, and for the best of that size.
//!
//! The 2/3 approximation comes first. Walks and annealing then enlarge it, flows and more annealing follow
//! the objective, and branch and bound settles small markets. Each stage starts from the best so far and
//! can only improve on it, and the search ends as soon as that is proved. Runs that go side by side meet at
//! fixed step counts, so the result does not depend on the number of threads.

mod annealing;
mod best;
mod branching;
mod budget;
mod stages;
#[cfg(test)]
mod tests;

pub(crate) use best::{Best, Request};
use branching::Branching;
use budget::{Budget, FLOW_STEPS_A_PAIR};

use super::approximation::two_thirds;
use super::bound::upper_bound_from;
use super::extension::Extension;
use crate::limits::MAX_BRANCHED_PAIRS;
use crate::optimum::Bounds;
use crate::random::{Random, seeded};
use crate::{Error, Market, Monitor, Objective, Result};

pub(crate) struct Search<'a> {
    market: &'a Market,
    pub best: Best<'a>,
    budget: Budget,
    random: Random,
    monitor: &'a dyn Monitor,
    /// Kept from one stage to the next, unless some order is irregular or memory is short.
    extension: Option<Extension<'a>>,
    /// Kept so that it goes on from where it stopped.
    branching: Option<Branching<'a>>,
}

impl<'a> Search<'a> {
    /// The approximation and the upper bound.
    fn start(request: Request<'a>, monitor: &'a dyn Monitor) -> Result<Self> {
        let (market, mut random) = (request.market, seeded(request.seed, 0));
        market.check_group_orders()?;
        let matched = two_thirds(market, &mut random, monitor)?;
        let matching = matched.to_matching(market);
        let best = Best::new(request, matching, upper_bound_from(market, matched, monitor)?);
        let budget = Budget::new(market, request.effort);
        Ok(Self { market, best, budget, random, monitor, extension: None, branching: None })
    }

    /// Runs every stage that the effort allows.
    pub fn run(request: Request<'a>, monitor: &'a dyn Monitor) -> Result<Self> {
        let mut search = Self::start(request, monitor)?;
        search.improve_for_left()?;
        if request.effort > 0 {
            search.branch_until(search.budget.first_branching, Best::is_settled)?;
            search.enlarge()?;
        } else if !search.best.is_largest() {
            search.redraw_cutoffs(search.budget.flows_without_effort)?;
        }
        search.finish()
    }

    /// The same without any stage that looks for a larger size.
    pub fn approximate(request: Request<'a>, monitor: &'a dyn Monitor) -> Result<Self> {
        let mut search = Self::start(request, monitor)?;
        search.improve_for_left()?;
        search.finish()
    }

    fn finish(mut self) -> Result<Self> {
        self.branch_until(self.budget.branching_for_constraints, |best| best.meets_constraints)?;
        self.follow_objective()?;
        Ok(self)
    }

    pub fn into_best(self) -> Best<'a> {
        self.best
    }

    fn enlarge(&mut self) -> Result<()> {
        let is_open = |search: &Self| !search.best.is_largest() && !search.best.is_settled();
        for _ in 0..self.budget.extensions {
            if !is_open(self) {
                return Ok(());
            }
            self.walk()?;
        }
        if is_open(self) {
            self.anneal_size()?;
        }
        Ok(())
    }

    /// Improves the objective at the size that has been reached. A stage may come upon a larger size too.
    pub fn follow_objective(&mut self) -> Result<()> {
        if self.best.is_largest() && self.can_afford_a_flow() && self.branching.is_none() {
            // The root of branch and bound says how good the objective could be.
            self.branch_until(1, Best::is_settled)?;
        }
        self.improve_for_left()?;
        self.follow_objective_by_flows()?;
        self.anneal_objective()?;
        self.branch_until(self.budget.branching, Best::is_settled)?;
        self.improve_for_left()
    }

    /// Searches until the size is proved, or no matching is left, or `is_time_up`.
    ///
    /// # Errors
    /// [`Error::Limit`] past [`MAX_BRANCHED_PAIRS`].
    pub fn prove_size(&mut self, is_time_up: impl Fn() -> bool) -> Result<()> {
        if self.best.is_largest() || self.best.is_settled() {
            return Ok(());
        }
        if self.market.pair_count() > MAX_BRANCHED_PAIRS {
            let what = format!("`exact` with shared limits or constraints, on {} pairs,", self.market.pair_count());
            return Err(Error::limit(what, MAX_BRANCHED_PAIRS, "drop `exact`, and raise `effort` instead"));
        }
        let mut branching = self.resume_branching();
        while !branching.is_finished() && !self.best.is_largest() && !is_time_up() {
            branching.search_next(&mut self.best, true, self.monitor)?;
        }
        if branching.is_finished() {
            self.best.learn_none_is_larger();
        }
        Ok(())
    }

    /// Branches until its steps since the start reach `steps`, or `is_enough`.
    fn branch_until(&mut self, steps: u64, is_enough: impl Fn(&Best<'a>) -> bool) -> Result<()> {
        if steps == 0 || is_enough(&self.best) {
            return Ok(());
        }
        let mut branching = self.resume_branching();
        while !branching.is_finished() && branching.steps < steps && !is_enough(&self.best) {
            branching.search_next(&mut self.best, false, self.monitor)?;
        }
        if branching.is_finished() {
            self.best.learn_none_is_better();
        }
        self.branching = Some(branching);
        Ok(())
    }

    fn resume_branching(&mut self) -> Branching<'a> {
        let begun = self.branching.take();
        begun.unwrap_or_else(|| Branching::new(self.market, self.wanted(), self.best.request.seed, &mut self.random))
    }

    /// The constraints, as the bounds of a flow.
    fn wanted(&self) -> Bounds {
        Bounds::new(self.market, self.best.request.constraints)
    }

    /// Whether the budget covers a flow for the objective itself. One that compares ranks in turn may
    /// take a pass over the market for each.
    fn can_afford_a_flow(&self) -> bool {
        let by_ranks = matches!(self.best.request.objective, Objective::RankMaximal | Objective::Generous);
        let passes = if by_ranks { self.best.matching.regret(self.market).into() } else { 0 };
        let pairs = self.market.pair_count() as u64;
        pairs * (FLOW_STEPS_A_PAIR + passes) <= self.budget.flows.max(self.budget.branching)
    }
}
