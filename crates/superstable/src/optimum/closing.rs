//! The best matching in which each host reaches its minimum or has nobody. This is NP-hard.
//!
//! A flow that ignores the undecided minimums bounds every way of deciding them. Where it leaves a host
//! short, we either close the host or require its minimum. A dive takes the better choice each time;
//! reversing its decisions one by one improves on it; and branch and bound then tries for a proof.

use std::time::Instant;

use super::shortage::most_pairs;
use super::{Bounds, Goal, Host, Loads, Score, SeededOrder};
use crate::monitor::checkpoint;
use crate::{Matching, Monitor, Result};

/// When the search gives up on a proof.
#[derive(Clone, Copy)]
pub(crate) struct ClosingLimit {
    pub steps: u64,
    pub deadline: Option<Instant>,
}

/// The best matching that was found, if any was.
pub(crate) struct Closing {
    pub matching: Option<Matching>,
    /// Whether nothing better exists.
    pub is_proved: bool,
    /// No matching that keeps to the rule is larger.
    pub upper_bound: usize,
}

/// A host that is decided, and whether it is open.
type HostDecision = (Host, bool);

/// The best matching under some decisions.
struct Trial {
    decisions: Vec<HostDecision>,
    matching: Matching,
    score: Score,
    /// The hosts that run short, the emptiest first.
    short: Vec<Host>,
}

struct ClosingSearch<'a> {
    order: &'a SeededOrder<'a>,
    goal: &'a Goal<'a>,
    monitor: &'a dyn Monitor,
    bounds: Bounds,
    /// The hosts that may be open or closed.
    hosts: Vec<Host>,
    best: Option<Trial>,
    steps: u64,
    limit: ClosingLimit,
}

/// What a flow costs to set up, in steps, however small it is.
const STEPS_A_TRIAL: u64 = 1_000;

impl SeededOrder<'_> {
    pub fn best_closing(
        &self,
        bounds: &Bounds,
        goal: &Goal,
        limit: ClosingLimit,
        monitor: &dyn Monitor,
    ) -> Result<Closing> {
        let market = self.market;
        let (mut narrowed, mut hosts) = (bounds.clone(), Vec::new());
        for host in self.hosts().filter(|host| host.minimum(market) > 0) {
            if bounds.keeps_open(market, host) {
                narrowed.require(market, host);
            } else if most_pairs(market, bounds, host) < host.minimum(market) {
                narrowed.close(market, host);
            } else {
                hosts.push(host);
            }
        }
        let mut search =
            ClosingSearch { order: self, goal, monitor, bounds: narrowed, hosts, best: None, steps: 0, limit };
        let Some(root) = search.attempt(Vec::new())? else {
            return Ok(Closing { matching: None, is_proved: true, upper_bound: 0 });
        };
        let (bound, root_size) = (root.score.clone(), root.matching.len());
        search.dive(root)?;
        search.reverse_decisions(&bound)?;
        let is_proved = !search.can_improve(&bound) || search.branch_and_bound()?;
        let matching = search.best.map(|best| best.matching);
        let upper_bound = matching.as_ref().filter(|_| is_proved).map_or(root_size, Matching::len);
        Ok(Closing { matching, is_proved, upper_bound })
    }
}

impl ClosingSearch<'_> {
    fn attempt(&mut self, decisions: Vec<HostDecision>) -> Result<Option<Trial>> {
        checkpoint(self.monitor, "choosing what to close", self.steps.min(self.limit.steps), self.limit.steps)?;
        let (market, mut bounds) = (self.order.market, self.bounds.clone());
        for &(host, is_open) in &decisions {
            if is_open { bounds.require(market, host) } else { bounds.close(market, host) }
        }
        self.steps += STEPS_A_TRIAL;
        Ok(self.order.best(&bounds, self.goal, &mut self.steps, self.monitor)?.map(|matching| Trial {
            short: Loads::new(market, &matching).emptiest_first(&self.hosts),
            score: self.goal.score(&matching),
            decisions,
            matching,
        }))
    }

    fn can_improve(&self, bound: &Score) -> bool {
        self.best.as_ref().is_none_or(|best| *bound < best.score)
    }

    /// Whether `1 / divisor` of the steps is spent, or the time is up.
    fn has_spent_one_in(&self, divisor: u64) -> bool {
        self.steps >= self.limit.steps / divisor || self.limit.deadline.is_some_and(|end| Instant::now() >= end)
    }

    /// Closes the emptiest hosts or fills the fullest, whichever does less harm, until none is short.
    /// It decides an eighth of the short hosts at a time, or half once a quarter of the steps are gone.
    fn dive(&mut self, mut trial: Trial) -> Result<()> {
        while self.can_improve(&trial.score) {
            if trial.short.is_empty() {
                self.best = Some(trial);
                break;
            }
            let batch = trial.short.len().div_ceil(if self.has_spent_one_in(4) { 2 } else { 8 });
            let mut next = None;
            for (hosts, is_open) in [(&trial.short[..batch], false), (&trial.short[trial.short.len() - batch..], true)]
            {
                let decisions = trial.decisions.iter().copied().chain(hosts.iter().map(|&host| (host, is_open)));
                let tried = self.attempt(decisions.collect())?;
                next = next.into_iter().chain(tried).min_by(|a: &Trial, b| a.score.cmp(&b.score));
            }
            let Some(next) = next else { break };
            trial = next;
        }
        Ok(())
    }

    /// Reverses one decision of the best so far, keeps the other closures, and dives again; until
    /// that helps no more, or half of the steps are gone.
    fn reverse_decisions(&mut self, bound: &Score) -> Result<()> {
        let (mut turn, mut failures) = (0, 0);
        while self.can_improve(bound) && !self.has_spent_one_in(2) {
            let Some(best) = self.best.as_ref().filter(|best| failures < best.decisions.len()) else { break };
            let (host, was_open) = best.decisions[turn % best.decisions.len()];
            let closures = best.decisions.iter().copied().filter(|&(other, is_open)| !is_open && other != host);
            let before = best.score.clone();
            if let Some(trial) = self.attempt(closures.chain([(host, !was_open)]).collect())? {
                self.dive(trial)?;
            }
            failures = if self.best.as_ref().is_some_and(|best| best.score < before) { 0 } else { failures + 1 };
            turn += 1;
        }
        Ok(())
    }

    /// Depth first. Returns whether it came to the end.
    fn branch_and_bound(&mut self) -> Result<bool> {
        let mut waiting = vec![Vec::new()];
        while let Some(decisions) = waiting.pop() {
            if self.has_spent_one_in(1) {
                return Ok(false);
            }
            let Some(trial) = self.attempt(decisions)?.filter(|trial| self.can_improve(&trial.score)) else { continue };
            match trial.short.first() {
                None => self.best = Some(trial),
                Some(&host) => {
                    waiting.extend([true, false].map(|open| [&trial.decisions[..], &[(host, open)]].concat()))
                }
            }
        }
        Ok(true)
    }
}
