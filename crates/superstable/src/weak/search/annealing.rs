//! The stages that anneal. Most of their gains come early, so each runs in rounds, and ends when one stalls.

use rand::RngExt;

use super::budget::Rounds;
use super::stages::ROUGH_UNIT;
use super::{Best, Request, Search};
use crate::monitor::checkpoint;
use crate::random::seeded;
use crate::weak::anneal::{Annealing, Costs, Recipe, guiding_costs};
use crate::weak::cutoffs::Cutoffs;
use crate::weak::gates::Gates;
use crate::{Matching, Objective, Result};

/// Runs report after each batch of this many steps.
const BATCH: u64 = 1 << 23;
/// A round for the objective has stalled unless it gains a typical difference for every so many matched pairs.
const PAIRS_A_GAIN: i64 = 40;

impl<'a> Search<'a> {
    /// A round has stalled if the constraints are met, and its second half placed nobody more.
    pub(super) fn anneal_size(&mut self) -> Result<()> {
        for steps in self.budget.annealing_size.lengths() {
            let second = if self.best.meets_constraints { Recipe::SIZE_BY_LOW_RANKS } else { Recipe::CONSTRAINTS };
            let length = self.anneal(&[Recipe::SIZE, second], Objective::Left, steps, Best::is_largest)?;
            // A size that took long to reach leaves few matchings, and the better ones are as hard to find.
            let Rounds { first, .. } = &mut self.budget.annealing_objective;
            *first = (length.steps / 4).max(*first);
            if self.best.meets_constraints && length.last_growth <= steps / 2 {
                break;
            }
        }
        Ok(())
    }

    /// Each round is two runs, one after the other. Flows then finish what rounded costs left undone.
    pub(super) fn anneal_objective(&mut self) -> Result<()> {
        if self.budget.annealing_objective.total == 0 || self.best.is_settled() {
            return Ok(());
        }
        for steps in self.budget.annealing_objective.lengths() {
            let before = self.best.matching.clone();
            for recipe in [Recipe::OBJECTIVE, Recipe::FINISH] {
                self.anneal(&[recipe], self.best.request.objective, steps / 2, Best::is_settled)?;
            }
            if self.best.meets_constraints && !self.has_gained_much_since(&before) {
                break;
            }
        }
        self.follow_objective_by_flows()
    }

    fn has_gained_much_since(&self, before: &Matching) -> bool {
        let (Request { market, objective, weights, .. }, now) = (self.best.request, &self.best.matching);
        let costs = guiding_costs(market, objective, weights, before, ROUGH_UNIT);
        let cost =
            |matching: &Matching| matching.pairs().iter().map(|pair| i64::from(costs[pair.index()])).sum::<i64>();
        let gain = cost(before) - cost(now);
        now.len() != before.len() || gain * PAIRS_A_GAIN > i64::from(ROUGH_UNIT) * now.len() as i64
    }

    /// Runs one or two recipes side by side.
    fn anneal(
        &mut self,
        recipes: &[Recipe],
        guide: Objective,
        steps: u64,
        is_enough: fn(&Best<'a>) -> bool,
    ) -> Result<RunLength> {
        let mut length = RunLength::default();
        if steps == 0 || is_enough(&self.best) || self.best.is_settled() {
            return Ok(length);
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
            while length.steps < steps && !is_enough(&search.best) {
                checkpoint(search.monitor, "searching", length.steps, steps)?;
                let batch = BATCH.min(steps - length.steps).min(steps.div_ceil(16));
                length.steps += batch;
                let (first, rest) = runs.split_at_mut(1);
                let advance = |runs: &mut [Annealing]| runs.iter_mut().for_each(|run| run.advance(length.steps));
                crate::parallel::join(batch as usize * rest.len() / 8, || advance(first), || advance(rest));
                let size = search.best.matching.len();
                runs.iter_mut().filter_map(Annealing::take_result).for_each(|found| search.best.offer(found));
                if search.best.matching.len() != size {
                    length.last_growth = length.steps;
                }
            }
            Ok(())
        })?;
        Ok(length)
    }
}

#[derive(Default)]
struct RunLength {
    steps: u64,
    /// The steps until the best matching last changed size.
    last_growth: u64,
}
