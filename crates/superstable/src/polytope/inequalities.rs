//! The super-stable and the strongly stable polytope of a one-to-one market (Theorems 19 and 25).
//!
//! Besides x ≥ 0 and a load of at most 1 for each agent, each pair (a, b) has
//!
//! - for super-stability, x(a's better pairs) + x(b's better pairs) + x(a, b) ≥ 1;
//! - for strong stability, x(a's pairs at least as good) + x(b's better pairs) ≥ 1, and the same
//!   with a and b exchanged.

use super::forms::has_seats;
use super::sums::{ListPart, PairSums};
use super::system::{SystemBuilder, check_nonzeros};
use super::{Form, Quantity, Rule, Sense, System};
use crate::{Agent, Market, Matching, Result, Side, Stability};

/// The system on the `kept` pairs, with the others at 0.
///
/// Every solution matches the same agents. If `known_solution` shows which, the pairs of each of them add up
/// to exactly 1. A stability row that includes all of such an agent's pairs is then implied, and is left out.
pub(super) fn stable_system(
    market: &Market,
    stability: Stability,
    form: Form,
    kept: &[bool],
    known_solution: Option<&Matching>,
) -> Result<System> {
    let mut builder = SystemBuilder::new();
    let upper = if form == Form::Paper { f64::INFINITY } else { 1.0 };
    let mut sums =
        PairSums::new(market, |pair| kept[pair.index()].then(|| builder.continuous(Quantity::Pair(pair), upper)));
    if form == Form::Paper {
        check_nonzeros(nonzeros_at_least(market, &sums))?;
    } else {
        sums.make_compact(&mut builder)?;
    }
    // For each agent that is known to be matched, where its kept entries end.
    let mut end_if_matched = Side::BOTH.map(|side| vec![None; market.agent_count(side)]);
    for agent in known_solution.into_iter().flat_map(Matching::pairs).flat_map(|pair| [pair.left(), pair.right()]) {
        end_if_matched[agent.side()][agent.index()] = Some(sums.kept(agent).next_back().map_or(0, |last| last + 1));
    }
    let end_if_matched = |agent: Agent| end_if_matched[agent.side()][agent.index()];
    for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
        let sense = if end_if_matched(agent).is_some() { Sense::Equal } else { Sense::AtMost };
        sums.seats_row(&mut builder, agent, sense)?;
    }
    for pair in market.pairs().filter(|&pair| has_seats(market, pair)) {
        let mut write_row = |name: Rule, parts: [ListPart; 2], own_variable: Option<u32>| {
            let is_implied =
                |side: Side| end_if_matched(pair.agent(side)).is_some_and(|end| parts[side].covers_all_before(end));
            if Side::BOTH.into_iter().any(is_implied) {
                return Ok(());
            }
            parts.iter().for_each(|part| sums.add(&mut builder, part));
            builder.sum(own_variable);
            builder.end_row(name, Sense::AtLeast, 1)
        };
        if stability == Stability::Super {
            write_row(Rule::Stable(pair), Side::BOTH.map(|side| ListPart::better(market, side, pair)), sums.of(pair))?;
            continue;
        }
        for tied in Side::BOTH {
            let select = |side: Side| {
                if side == tied { ListPart::no_worse(market, side, pair) } else { ListPart::better(market, side, pair) }
            };
            write_row(Rule::StronglyStable { pair, side: tied }, Side::BOTH.map(select), None)?;
        }
    }
    Ok(builder.finish())
}

/// A lower bound on the paper form's nonzeros, so that a system far past the limit is refused before it is built.
/// Of two kept pairs in different ties of a list, the better is a term in the row of the worse.
fn nonzeros_at_least(market: &Market, sums: &PairSums<'_>) -> usize {
    let mut nonzeros = 0usize;
    for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
        let (lists, mut better) = (market.lists(agent.side()), 0);
        for tie in lists.ties(agent.index()).filter(|_| lists.partial_order(agent.index()).is_none()) {
            let tied = tie.filter(|&entry| sums.at(agent.side(), entry).is_some()).count();
            nonzeros = nonzeros.saturating_add(tied.saturating_mul(better));
            better += tied;
        }
    }
    nonzeros
}
