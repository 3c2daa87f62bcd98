//! Improvement cycles, walks and flows: stages that improve on the best matching without proving anything.

use rand::RngExt;

use super::budget::is_large;
use super::{FLOW_STEPS_A_PAIR, Search};
use crate::monitor::checkpoint;
use crate::optimum::{Bounds, Goal, SeededOrder};
use crate::weak::anneal::guiding_costs;
use crate::weak::cutoffs::Cutoffs;
use crate::weak::editable_matching::EditableMatching;
use crate::weak::extension::{Extension, has_irregular_orders};
use crate::weak::gates::Gates;
use crate::weak::improvement::improve;
use crate::weak::moves_up::move_up_within_groups;
use crate::weak::walk::{WalkOptions, walk};
use crate::{Objective, Result, Side, Weights};

/// What a typical difference costs, where an objective is followed only roughly.
pub(super) const ROUGH_UNIT: i32 = 16;

impl<'a> Search<'a> {
    /// Runs a stage on the best matching, numbered as in an extension that keeps it stable.
    pub(super) fn in_extension<T>(
        &mut self,
        stage: impl FnOnce(&mut Self, &Extension<'a>, EditableMatching) -> T,
    ) -> T {
        let matched = EditableMatching::of(self.market, self.best.matching.pairs().iter().copied());
        let kept = self.extension.take();
        let extension = kept.unwrap_or_else(|| Extension::around(self.market, &matched, &mut self.random));
        let result = stage(self, &extension, extension.lists.import(matched));
        self.extension = (!has_irregular_orders(self.market)).then_some(extension);
        result
    }

    /// Improvement cycles, which know nothing of shared limits.
    pub(super) fn improve_for_left(&mut self) -> Result<()> {
        if self.market.has_binding_groups() || self.best.is_settled() || self.best.has_had_cycles {
            return Ok(());
        }
        self.in_extension(|search, extension, start| {
            let improved = improve(extension, start, search.budget.improving, search.monitor)?;
            search.best.offer(extension.lists.export(improved).to_matching(search.market));
            search.best.has_had_cycles = true;
            Ok(())
        })
    }

    pub(super) fn walk(&mut self) -> Result<()> {
        if self.budget.walking.most == 0 {
            return Ok(());
        }
        self.in_extension(|search, extension, start| {
            let options = WalkOptions {
                constraints: search.best.request.constraints,
                goal: search.best.upper_bound,
                length: search.budget.walking,
                seed: search.random.random(),
            };
            let mut found = extension.lists.export(walk(extension, start, &options, search.monitor)?);
            if search.market.has_binding_groups() {
                move_up_within_groups(search.market, &mut found);
            }
            search.best.offer(found.to_matching(search.market));
            Ok(())
        })
    }

    pub(super) fn follow_objective_by_flows(&mut self) -> Result<()> {
        // Under shared limits nothing else follows an objective at effort 0, or in a huge market.
        let needs_one = self.market.has_binding_groups() && self.best.request.objective != Objective::Left;
        let least = if needs_one { FLOW_STEPS_A_PAIR * self.market.pair_count() as u64 } else { 0 };
        self.redraw_cutoffs(self.budget.flows.max(least))
    }

    /// Draws cutoffs that the best matching obeys, and solves their flow, again and again for `budget` steps.
    pub(super) fn redraw_cutoffs(&mut self, budget: u64) -> Result<()> {
        let (market, request) = (self.market, self.best.request);
        let least_cost = FLOW_STEPS_A_PAIR * market.pair_count() as u64;
        if budget < least_cost || self.best.is_settled() {
            return Ok(());
        }
        let is_a_sum = !matches!(request.objective, Objective::RankMaximal | Objective::Generous);
        let rough = (!is_a_sum && !self.can_afford_a_flow()).then(|| {
            let costs = guiding_costs(market, request.objective, None, &self.best.matching, ROUGH_UNIT);
            Weights::from_fn(market, |pair| costs[pair.index()].into())
        });
        let goal = match &rough {
            Some(costs) => Goal::new(market, Objective::MinWeight, Some(costs), &[]),
            None => Goal::new(market, request.objective, request.weights, &Side::BOTH),
        };
        let (mut steps, mut last_cost) = (0, least_cost);
        while steps + last_cost <= budget && !self.best.is_settled() {
            checkpoint(self.monitor, "searching", steps, budget)?;
            let (bounds, before) = (self.draw_bounds(), steps);
            let order = SeededOrder::within(market, &bounds, self.random.random());
            if let Some(found) = order.best(&bounds, &goal, &mut steps, self.monitor)? {
                self.best.offer(found);
            }
            // That is for drawing the bounds.
            steps += least_cost / 2 + 1;
            last_cost = steps - before;
        }
        Ok(())
    }

    /// The bounds of a flow whose matchings are weakly stable, from random cutoffs of the best matching.
    fn draw_bounds(&mut self) -> Bounds {
        let bounds = self.in_extension(|search, extension, current| {
            let gates = Gates::new(extension, &mut search.random);
            let mut cutoffs = Cutoffs::draw(&gates, &current, &mut search.random);
            cutoffs.steer(&search.wanted());
            cutoffs.bounds(&current, search.best.request.constraints)
        });
        if is_large(self.market) {
            // The extension and the flow each take as much memory as the market.
            self.extension = None;
        }
        bounds
    }
}
