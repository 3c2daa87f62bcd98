//! The stages that improve on the best matching without proving anything.

use rand::RngExt;

use super::{Best, FLOW_STEPS_A_PAIR, Search};
use crate::monitor::checkpoint;
use crate::optimum::{Goal, Layout};
use crate::random::seeded;
use crate::weak::allocation::Allocation;
use crate::weak::anneal::{Annealing, Costs, Recipe, guiding_costs};
use crate::weak::cutoffs::Cutoffs;
use crate::weak::extension::{Extension, has_irregular_orders};
use crate::weak::gates::Gates;
use crate::weak::improvement::improve;
use crate::weak::moves_up::move_up_within_groups;
use crate::weak::walk::{Errand, walk};
use crate::{Objective, Result, Side, Weights};

/// Runs of annealing report after each batch of this many steps.
const BATCH: u64 = 1 << 23;
/// The rounding of an objective that a flow follows only roughly.
const ROUGH_UNIT: i32 = 16;

impl<'a> Search<'a> {
    /// Runs a stage on the best matching, numbered as in an extension that keeps it stable.
    fn in_extension(&mut self, stage: impl FnOnce(&mut Self, &Extension<'a>, Allocation) -> Result<()>) -> Result<()> {
        let allocation = Allocation::of(self.market, self.best.matching.pairs().iter().copied());
        let kept = self.extension.take();
        let extension = kept.unwrap_or_else(|| Extension::around(self.market, &allocation, &mut self.random));
        stage(self, &extension, extension.lists.import(allocation))?;
        self.extension = (!has_irregular_orders(self.market)).then_some(extension);
        Ok(())
    }

    /// Improvement cycles, which know nothing of shared limits.
    pub(super) fn improve_for_left(&mut self) -> Result<()> {
        if self.market.has_binding_groups() || self.best.is_settled() || self.best.has_had_cycles {
            return Ok(());
        }
        self.in_extension(|search, extension, start| {
            let improved = improve(extension, start, search.budget.improving, search.monitor)?;
            search.best.offer(extension.lists.export(improved).matching(search.market));
            search.best.has_had_cycles = true;
            Ok(())
        })
    }

    pub(super) fn walk(&mut self) -> Result<()> {
        if *self.budget.walking.end() == 0 {
            return Ok(());
        }
        self.in_extension(|search, extension, start| {
            let errand = Errand {
                constraints: search.best.request.constraints,
                goal: search.best.upper_bound,
                steps: search.budget.walking.clone(),
                seed: search.random.random(),
            };
            let mut found = extension.lists.export(walk(extension, start, &errand, search.monitor)?);
            if search.market.has_binding_groups() {
                move_up_within_groups(search.market, &mut found);
            }
            search.best.offer(found.matching(search.market));
            Ok(())
        })
    }

    pub(super) fn anneal_size(&mut self) -> Result<()> {
        let second = if self.best.meets_constraints { Recipe::SIZE_BY_LOW_RANKS } else { Recipe::CONSTRAINTS };
        self.anneal(&[Recipe::SIZE, second], Objective::Left, self.budget.annealing_size, Best::is_largest)
    }

    /// Two runs, one after the other, and then flows to finish what rounded costs left undone.
    pub(super) fn anneal_objective(&mut self) -> Result<()> {
        let (objective, steps) = (self.best.request.objective, self.budget.annealing_objective / 2);
        if steps > 0 {
            for recipe in [Recipe::OBJECTIVE, Recipe::FINISH] {
                self.anneal(&[recipe], objective, steps, Best::is_settled)?;
            }
            self.redraw_cutoffs()?;
        }
        Ok(())
    }

    /// Runs one or two recipes side by side.
    fn anneal(
        &mut self,
        recipes: &[Recipe],
        guide: Objective,
        steps: u64,
        is_enough: fn(&Best<'a>) -> bool,
    ) -> Result<()> {
        if steps == 0 || is_enough(&self.best) || self.best.is_settled() {
            return Ok(());
        }
        self.in_extension(|search, extension, start| {
            let (gates, wanted) = (Gates::new(extension, &mut search.random), search.wanted());
            let (market, weights) = (search.market, search.best.request.weights);
            let costs_of = |recipe: &Recipe| {
                let by_pair = guiding_costs(market, guide, weights, &search.best.matching, recipe.unit);
                Costs::new(&gates, &wanted, |pair| by_pair[pair.index()])
            };
            let costs: Vec<Costs> = recipes.iter().map(costs_of).collect();
            let mut runs = Vec::new();
            for (costs, &recipe) in costs.iter().zip(recipes) {
                let mut cutoffs = Cutoffs::draw(&gates, &start, &mut search.random);
                cutoffs.steer(&wanted);
                runs.push(Annealing::new(costs, cutoffs, recipe, steps, seeded(search.random.random(), 0)));
            }
            let mut done = 0;
            while done < steps && !is_enough(&search.best) {
                checkpoint(search.monitor, "searching", done, steps)?;
                let batch = BATCH.min(steps - done).min(steps.div_ceil(16));
                done += batch;
                let (first, rest) = runs.split_at_mut(1);
                let advance = |runs: &mut [Annealing]| runs.iter_mut().for_each(|run| run.advance(done));
                crate::parallel::join(batch as usize * rest.len() / 8, || advance(first), || advance(rest));
                runs.iter_mut().filter_map(Annealing::take_result).for_each(|found| search.best.offer(found));
            }
            Ok(())
        })
    }

    /// Draws cutoffs that the best matching obeys, and solves their flow, again and again.
    pub(super) fn redraw_cutoffs(&mut self) -> Result<()> {
        let (market, request) = (self.market, self.best.request);
        let least_cost = FLOW_STEPS_A_PAIR * market.pair_count() as u64;
        // Under shared limits nothing else follows an objective at effort 0, or in a huge market.
        let is_needed = market.has_binding_groups() && request.objective != Objective::Left;
        let budget = if is_needed { self.budget.flows.max(least_cost) } else { self.budget.flows };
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
        self.in_extension(|search, extension, mut current| {
            let (gates, wanted) = (Gates::new(extension, &mut search.random), search.wanted());
            let (mut steps, mut last_cost) = (0, least_cost);
            while steps + last_cost <= budget && !search.best.is_settled() {
                checkpoint(search.monitor, "searching", steps, budget)?;
                let mut cutoffs = Cutoffs::draw(&gates, &current, &mut search.random);
                cutoffs.steer(&wanted);
                let (bounds, before) = (cutoffs.bounds(&current, request.constraints), steps);
                let layout = Layout::new(market, search.random.random());
                let found = layout.best(&bounds, &goal, &mut steps, search.monitor)?;
                steps += least_cost / 2 + 1;
                last_cost = steps - before;
                if let Some(found) = found {
                    current = extension.lists.import(Allocation::of(market, found.pairs().iter().copied()));
                    search.best.offer(found);
                }
            }
            Ok(())
        })
    }
}
