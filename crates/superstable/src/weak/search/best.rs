//! The best weakly stable matching that any stage of the search has found, and what is proved of it.

use std::cmp::Ordering;

use crate::optimum::{Goal, Score};
use crate::{Constraints, Market, Matching, Objective, Side, Stability, Weights};

/// What the search is asked for.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub market: &'a Market,
    pub objective: Objective,
    pub weights: Option<&'a Weights>,
    pub constraints: &'a Constraints,
    pub seed: u64,
    pub effort: u32,
}

pub(crate) struct Best<'a> {
    pub(super) request: Request<'a>,
    pub(super) goal: Goal<'a>,
    /// Weakly stable, whether or not it meets the constraints.
    pub matching: Matching,
    pub meets_constraints: bool,
    score: Score,
    /// No weakly stable matching that meets the constraints is larger.
    pub upper_bound: usize,
    /// No weakly stable matching that meets the constraints has a lower score.
    least_score: Option<Score>,
    /// Whether every case has been tried.
    is_exhausted: bool,
    /// Whether improvement cycles have been run on this matching.
    pub(super) has_had_cycles: bool,
}

impl<'a> Best<'a> {
    pub(super) fn new(request: Request<'a>, matching: Matching, upper_bound: usize) -> Self {
        let goal = Goal::new(request.market, request.objective, request.weights, &Side::BOTH);
        let (score, meets_constraints) = (goal.score(&matching), request.constraints.allow(&matching));
        Self {
            request,
            goal,
            matching,
            meets_constraints,
            score,
            upper_bound,
            least_score: None,
            is_exhausted: false,
            has_had_cycles: false,
        }
    }

    /// Keeps a weakly stable matching unless it is worse.
    pub fn offer(&mut self, matching: Matching) {
        debug_assert!(self.request.market.check(&matching).is_ok_and(|verdict| verdict.holds(Stability::Weak)));
        let (score, meets_constraints) = (self.goal.score(&matching), self.request.constraints.allow(&matching));
        if (!meets_constraints, &score) <= (!self.meets_constraints, &self.score) {
            self.has_had_cycles &= matching == self.matching;
            (self.matching, self.meets_constraints, self.score) = (matching, meets_constraints, score);
        }
    }

    /// Whether a matching that meets the constraints would be larger, or unless `only_size`, as large
    /// and better under the objective.
    pub(super) fn is_beaten_by(&self, matching: &Matching, only_size: bool) -> bool {
        if !self.meets_constraints {
            return true;
        }
        match matching.len().cmp(&self.matching.len()) {
            Ordering::Equal => !only_size && self.goal.score(matching).objective < self.score.objective,
            by_size => by_size == Ordering::Greater,
        }
    }

    /// Takes note of a matching that no weakly stable one within the constraints can beat.
    pub(super) fn learn_bound(&mut self, relaxed: &Matching) {
        self.upper_bound = self.upper_bound.min(relaxed.len());
        self.least_score = Some(self.goal.score(relaxed));
    }

    pub(super) fn learn_none_is_larger(&mut self) {
        self.upper_bound = self.matching.len();
        self.is_exhausted |= !self.meets_constraints;
    }

    pub(super) fn learn_none_is_better(&mut self) {
        (self.upper_bound, self.is_exhausted) = (self.matching.len(), true);
    }

    /// Whether it meets the constraints, and is proved the largest that does.
    pub fn is_largest(&self) -> bool {
        self.meets_constraints && self.matching.len() >= self.upper_bound
    }

    /// Whether it is also proved the best of its size or, if it fails the constraints, that every matching does.
    pub fn is_settled(&self) -> bool {
        let meets_bound = |least: &Score| (least.size, &least.objective) == (self.score.size, &self.score.objective);
        let is_proved_best = self.meets_constraints && self.least_score.as_ref().is_some_and(meets_bound);
        is_proved_best || self.is_exhausted
    }
}
