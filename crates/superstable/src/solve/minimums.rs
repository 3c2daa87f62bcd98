//! Minimums under stability. Nobody can be sent to a host that runs short, so the only remedy is to close hosts.

use super::{Allocation, Method, Minimums, Outcome, SolveOptions, stably};
use crate::limits::CLOSING_STEPS;
use crate::monitor::checkpoint;
use crate::optimum::{Bounds, Goal, Loads, Score, SeededOrder};
use crate::{Error, Host, Market, Monitor, Result, Side};

/// Each trial is charged this many steps for each pair and left agent, plus `STEPS_A_TRIAL`.
const STEPS_AN_ENTRY: u64 = 20;
const STEPS_A_TRIAL: u64 = 10_000;

pub(super) fn allocate_stably(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Outcome> {
    let Some(mut found) = stably::allocate(market, options, monitor)? else { return Ok(Outcome::NoSuchMatching) };
    if !market.has_minimums() {
        return Ok(found.into());
    }
    list_unmet(market, &mut found, options);
    match (options.minimums, found.short.first()) {
        (_, None) | (Some(Minimums::Ignore), _) => Ok(found.into()),
        (None, _) => Ok(Outcome::MinimumsUndecided(found.short)),
        (Some(Minimums::Require), Some(short)) => Err(Error::unsupported(
            format!("stability with `minimums=require`, where {:?} falls short,", short.host.name(market)),
            "filling it would send someone there against their preferences; use `stability=none`, or `minimums=close`",
        )),
        (Some(Minimums::Close), _) => close(market, found, options, monitor).map(Outcome::from),
    }
}

/// Lists each host below its minimum as closed, if it may be, or else as short.
pub(super) fn list_unmet(market: &Market, found: &mut Allocation, options: &SolveOptions) {
    let loads = Loads::new(market, &found.matching);
    found.short = loads.shortfalls();
    if options.minimums == Some(Minimums::Close) {
        found.closed =
            found.short.extract_if(.., |short| loads.is_closed(short.host)).map(|short| short.host).collect();
    }
}

/// Closes the emptiest hosts until none is short. A lottery stops there; otherwise every set of hosts
/// is tried if the budget allows, and else each closure is reconsidered.
fn close(market: &Market, first: Allocation, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Allocation> {
    let (order, bounds) = (SeededOrder::new(market, options.seed), Bounds::new(market, &options.constraints));
    let hosts: Vec<Host> =
        order.hosts().filter(|&host| host.minimum(market) > 0 && !bounds.keeps_open(market, host)).collect();
    let entries = (market.pair_count() + market.agent_count(Side::Left)) as u64;
    let mut search = StableClosingSearch {
        market,
        trial_options: SolveOptions { effort: 0, is_trial: true, exact: false, time_limit: None, ..options.clone() },
        goal: Goal::new(market, options.optimal, options.weights.as_ref(), &Side::BOTH),
        monitor,
        trials: 0,
        most_trials: CLOSING_STEPS.saturating_mul(options.effort.into()) / (STEPS_A_TRIAL + STEPS_AN_ENTRY * entries),
        best: None,
    };
    let is_lottery = first.method == Method::Lottery;
    let cannot_close = first.short.iter().map(|short| short.host).find(|host| !hosts.contains(host));
    let name = cannot_close.unwrap_or(first.short[0].host).name(market);
    search.close_emptiest(&hosts, first)?;
    let has_tried_all = !is_lottery && search.try_every_set(&hosts)?;
    if !is_lottery && !has_tried_all {
        search.reopen()?;
    }
    // With ties or shared limits, the stable matchings under one set of closures can differ in their loads,
    // so trying one of them for each set proves nothing.
    let is_proved = has_tried_all && market.is_strict() && !market.has_binding_groups();
    if let Some(best) = search.best.as_ref().filter(|_| !is_proved && !is_lottery) {
        search.trial_options = options.clone();
        search.attempt(best.closed.clone())?;
    }
    let Some(Candidate { mut found, .. }) = search.best else {
        return Err(Error::unsupported(
            format!("stability with `minimums=close`, where {name:?} falls short,"),
            "no choice of what to close was found that keeps the stability and the fixed and forced pairs; \
             use `stability=none`, or `minimums=ignore`",
        ));
    };
    if is_proved {
        found.upper_bound = Some(found.matching.len());
    } else {
        found.upper_bound = order.best(&bounds, &search.goal, &mut 0, monitor)?.map(|largest| largest.len());
    }
    found.is_objective_proved &= is_proved;
    Ok(found)
}

struct Candidate {
    closed: Vec<Host>,
    found: Allocation,
    score: Score,
}

struct StableClosingSearch<'a> {
    market: &'a Market,
    trial_options: SolveOptions,
    goal: Goal<'a>,
    monitor: &'a dyn Monitor,
    trials: u64,
    most_trials: u64,
    best: Option<Candidate>,
}

impl StableClosingSearch<'_> {
    /// Solves the market without these hosts, and keeps the result if nothing is short and it is the best so far.
    fn attempt(&mut self, closed: Vec<Host>) -> Result<Option<Allocation>> {
        checkpoint(self.monitor, "choosing what to close", self.trials.min(self.most_trials), self.most_trials)?;
        self.trials += 1;
        let seats: Vec<_> = closed.iter().flat_map(|host| host.members(self.market)).map(|agent| (agent, 0)).collect();
        let mut found = match stably::allocate(&self.market.with_capacities(&seats)?, &self.trial_options, self.monitor)
        {
            Ok(Some(found)) => found,
            Ok(None) | Err(Error::Unsupported { .. }) => return Ok(None),
            Err(error) => return Err(error),
        };
        list_unmet(self.market, &mut found, &self.trial_options);
        let score = self.goal.score(&found.matching);
        if found.short.is_empty() && self.best.as_ref().is_none_or(|best| score < best.score) {
            self.best = Some(Candidate { closed, found: found.clone(), score });
        }
        Ok(Some(found))
    }

    /// Closes one host at a time, or a quarter of the short ones if that would pass the budget.
    fn close_emptiest(&mut self, hosts: &[Host], first: Allocation) -> Result<()> {
        let (mut closed, mut latest) = (Vec::new(), Some(first));
        while let Some(found) = latest {
            let short = Loads::new(self.market, &found.matching).emptiest_first(hosts);
            if short.is_empty() {
                break;
            }
            let has_time = self.trials + short.len() as u64 <= self.most_trials;
            closed.extend(&short[..if has_time { 1 } else { short.len().div_ceil(4) }]);
            latest = self.attempt(closed.clone())?;
        }
        Ok(())
    }

    /// Returns whether the budget allowed it.
    fn try_every_set(&mut self, hosts: &[Host]) -> Result<bool> {
        let Some(sets) = 1u64.checked_shl(hosts.len() as u32).filter(|&sets| sets <= self.most_trials) else {
            return Ok(false);
        };
        for set in 0..sets {
            self.attempt(
                hosts.iter().zip(0..).filter(|(_, bit)| set >> bit & 1 == 1).map(|(&host, _)| host).collect(),
            )?;
        }
        Ok(true)
    }

    /// A host that closed early may find enough applicants once others have closed too.
    fn reopen(&mut self) -> Result<()> {
        for host in self.best.as_ref().map_or(Vec::new(), |best| best.closed.clone()) {
            let Some(best) = self.best.as_ref().filter(|_| self.trials < self.most_trials) else { break };
            self.attempt(best.closed.iter().copied().filter(|&other| other != host).collect())?;
        }
        Ok(())
    }
}
