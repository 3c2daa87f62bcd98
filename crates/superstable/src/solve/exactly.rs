//! The exact optimum among all matchings, under each meaning of a minimum, and how stable it happens to be.

use std::time::Instant;

use super::{Allocation, Method, Minimums, Objective, Outcome, SolveOptions, strongly, super_stable};
use crate::limits::CLOSING_STEPS;
use crate::optimum::{Bounds, Closing, ClosingLimit, Goal, Loads, SeededOrder, held_back, stated_value};
use crate::{Error, Host, Market, Matching, Monitor, Pair, Result, Shortage, Side, Stability, strong};

pub(super) fn allocate(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Outcome> {
    let order = SeededOrder::new(market, options.seed);
    let goal = Goal::without_stability(market, options.optimal, options.weights.as_ref());
    let bounds = Bounds::new(market, &options.constraints);
    let meeting_minimums = || order.best(&bounds.clone().with_minimums(market), &goal, &mut 0, monitor);
    let impossible = |shortage: Option<Shortage>| shortage.map_or(Outcome::NoSuchMatching, Outcome::MinimumsImpossible);
    let proved = |matching: Matching| (matching.len(), true, matching);
    let (upper_bound, is_objective_proved, matching) = match options.minimums {
        Some(Minimums::Require) => match meeting_minimums()? {
            Some(matching) => proved(matching),
            None => return order.shortage(&bounds, |_| true, monitor).map(impossible),
        },
        Some(Minimums::Close) => match order.best_closing(&bounds, &goal, limit(options), monitor)? {
            Closing { matching: Some(matching), is_proved, upper_bound } => (upper_bound, is_proved, matching),
            Closing { is_proved: true, .. } => return order.shortage_of_open(&bounds, monitor).map(impossible),
            Closing { .. } => {
                let advice = "raise `effort`, or fix and force fewer pairs";
                return Err(Error::limit("the search for what to close", CLOSING_STEPS as usize, advice));
            }
        },
        Some(Minimums::Ignore) | None => {
            let Some(regardless) = order.best(&bounds, &goal, &mut 0, monitor)? else {
                return Ok(Outcome::NoSuchMatching);
            };
            let short = Loads::new(market, &regardless).shortfalls();
            if short.is_empty() || options.minimums.is_some() {
                proved(regardless)
            } else {
                // If an equally good optimum meets the minimums, take it. Otherwise the seed would decide whether
                // the caller is asked what they mean.
                match meeting_minimums()?.filter(|met| goal.score(met).is_as_good_as(&goal.score(&regardless))) {
                    Some(met) => proved(met),
                    None => return Ok(Outcome::MinimumsUndecided(short)),
                }
            }
        }
    };
    let allocation = Allocation {
        upper_bound: Some(upper_bound),
        is_objective_proved,
        ..Allocation::new(matching, Method::Optimum)
    };
    describe(market, allocation, options, monitor).map(Outcome::from)
}

fn limit(options: &SolveOptions) -> ClosingLimit {
    let steps = if options.exact { u64::MAX } else { CLOSING_STEPS.saturating_mul(options.effort.into()) };
    ClosingLimit { steps, deadline: options.time_limit.and_then(|limit| Instant::now().checked_add(limit)) }
}

/// Verifies the matching, and fills in what follows from it.
fn describe(
    market: &Market,
    mut found: Allocation,
    options: &SolveOptions,
    monitor: &dyn Monitor,
) -> Result<Allocation> {
    let loads = Loads::new(market, &found.matching);
    super::minimums::list_unmet(market, &mut found, options);
    let keeps_minimums = options.minimums == Some(Minimums::Ignore) || found.short.is_empty();
    let keeps_capacities = found.matching.check_fits(market).is_ok();
    if !(keeps_capacities && keeps_minimums && options.constraints.allow(&found.matching)) {
        return Err(Error::unverified("the optimum breaks a capacity, a minimum or a constraint"));
    }
    found.objective = stated_value(market, &found.matching, options);
    if market.has_minimums() && options.minimums != Some(Minimums::Ignore) {
        found.held_back = held_back(market, &found.matching, &options.constraints);
    }
    if market.check_group_orders().is_err() {
        return Ok(found);
    }
    let verdict = market.check(&found.matching)?;
    let is_open = |pair: &Pair| found.closed.is_empty() || loads.is_open(pair.right());
    let holds = |&kind: &Stability| !verdict.blocking(kind).any(|pair| is_open(&pair));
    let strongest = [Stability::Super, Stability::Strong, Stability::Weak].into_iter().find(holds);
    found.blocking_pairs = Some(verdict.blocking(Stability::Weak).filter(is_open).count());
    found.stability = strongest.map(|strongest| options.stability.unwrap_or(strongest));
    if options.stability.is_none() && !options.ignore_stability {
        rule_out_stronger(market, &mut found, options, monitor)?;
    }
    Ok(found)
}

/// Says which stronger kinds no matching of a one-sided market has.
fn rule_out_stronger(
    market: &Market,
    found: &mut Allocation,
    options: &SolveOptions,
    monitor: &dyn Monitor,
) -> Result<()> {
    // An indifferent right agent is never content, so both kinds need every left agent to have its best
    // choices. If any matching did that, an optimum of ranks alone would. So if this one does not, neither exists.
    let is_of_ranks = !matches!(options.optimal, Objective::MaxWeight | Objective::MinWeight);
    let neither_exists = is_of_ranks
        && !market.has_minimums()
        && !market.has_partial_orders()
        && someone_wants_more(market, &found.matching);
    let any = SolveOptions { constraints: options.constraints.clone(), ..SolveOptions::default() };
    if found.stability < Some(Stability::Super) && (neither_exists || super_stable(market, &any, monitor)?.is_none()) {
        found.ruled_out.push(Stability::Super);
    }
    if found.stability >= Some(Stability::Strong) {
        return Ok(());
    }
    let exists = match strong::is_decidable(market) {
        false => None,
        true if neither_exists => Some(false),
        true => match strongly::solve(market, &any, monitor) {
            Err(Error::Unsupported { .. }) => None,
            solved => Some(solved?.is_some()),
        },
    };
    found.is_strong_undecided = exists.is_none();
    found.ruled_out.extend((exists == Some(false)).then_some(Stability::Strong));
    Ok(())
}

/// Whether a left agent prefers, to a seat that it has or has free, a right agent that can take anyone at all.
fn someone_wants_more(market: &Market, matching: &Matching) -> bool {
    let has_seats = |pair: &Pair| Host::over(market, pair.right()).all(|host| host.capacity(market) > 0);
    let mut held = matching.pairs();
    market.agents(Side::Left).any(|agent| {
        let own;
        (own, held) = held.split_at(held.iter().take_while(|pair| pair.left() == agent).count());
        let has_free_seat = own.len() < market.capacity(agent) as usize;
        let mut others = market.choices(agent).filter(has_seats).filter(|pair| own.binary_search(pair).is_err());
        others.any(|pair| has_free_seat || own.last().is_some_and(|&worst| market.prefers(Side::Left, pair, worst)))
    })
}
