//! The linear systems: what they accept, their size, and when they are refused.

use std::collections::HashSet;

use superstable::generate::irving_leather;
use superstable::polytope::{self, Form, Point, Quantity, Sense, System};
use superstable::{Error, Market, Matching, Side, Stability};

use super::for_solved;
use crate::support::{Family, Plain, plain};

fn holds(sum: i64, sense: Sense, bound: i64) -> bool {
    match sense {
        Sense::AtMost => sum <= bound,
        Sense::AtLeast => sum >= bound,
        Sense::Equal => sum == bound,
    }
}

/// Whether the system accepts the matching, with each auxiliary variable at its documented meaning.
fn accepts(system: &System, market: &Market, matching: &Matching) -> bool {
    let held = |agent| market.choices(agent).filter(|&pair| matching.contains(pair));
    let value = |name: Quantity| match name {
        Quantity::Pair(pair) => i64::from(matching.contains(pair)),
        Quantity::RunningSum { agent, length } => {
            market.choices(agent).take(length as usize).filter(|&pair| matching.contains(pair)).count() as i64
        }
        Quantity::Full { agent, position } => {
            let limit = market.choices(agent).nth(position as usize - 1).unwrap();
            let no_worse = held(agent).filter(|&pair| !market.prefers(agent.side(), limit, pair));
            i64::from(no_worse.count() == market.capacity(agent) as usize)
        }
        _ => 0,
    };
    let values: Vec<i64> = system.variables().iter().map(|variable| value(variable.name)).collect();
    matching.pairs().iter().all(|&pair| system.variable_of(pair).is_some())
        && system.rows().all(|row| {
            let terms = row.terms.iter().map(|term| i64::from(term.coefficient) * values[term.variable as usize]);
            holds(terms.sum(), row.sense, row.bound)
        })
}

fn all_matchings(market: &Market) -> Vec<Matching> {
    market.pairs().fold(vec![Matching::default()], |mut found, pair| {
        let with = |matching: &Matching| Matching::new(market, matching.pairs().iter().copied().chain([pair])).ok();
        found.extend(found.iter().filter_map(with).collect::<Vec<_>>());
        found
    })
}

#[test]
fn the_integer_points_are_the_stable_matchings() {
    for stability in [Stability::Super, Stability::Strong, Stability::Weak] {
        for_solved(stability, 100, |solved| {
            let market = &solved.market;
            if market.pair_count() > 16 {
                return;
            }
            let matchings = all_matchings(market);
            for &form in solved.forms().iter().filter(|&&form| form != Form::Rotations) {
                let system = System::new(market, stability, Some(form), None).unwrap();
                let mut accepted: Vec<Plain> =
                    matchings.iter().filter(|matching| accepts(&system, market, matching)).map(plain).collect();
                accepted.sort();
                assert_eq!(accepted, solved.all, "{stability:?} {form:?}");
            }
        });
    }
}

#[test]
fn names_are_distinct_and_terms_are_tidy() {
    for stability in [Stability::Super, Stability::Strong, Stability::Weak] {
        for_solved(stability, 60, |solved| {
            for &form in solved.forms() {
                let system = System::new(&solved.market, stability, Some(form), None).unwrap();
                let variables = system.variables().iter().map(|variable| variable.name.to_string());
                let names: HashSet<String> = variables.chain(system.rows().map(|row| row.name.to_string())).collect();
                assert_eq!(names.len(), system.variables().len() + system.rows().len());
                assert!(system.rows().all(|row| row.terms.is_sorted_by(|a, b| a.variable < b.variable)));
                assert!(system.rows().flat_map(|row| row.terms).all(|term| term.coefficient != 0));
            }
        });
    }
}

#[test]
fn only_the_papers_form_grows_faster_than_the_market() {
    let market = irving_leather(64).unwrap();
    let a_pair = |stability, form| System::new(&market, stability, Some(form), None).unwrap().nonzeros() / (64 * 64);
    assert_eq!(a_pair(Stability::Super, Form::Paper), 64 + 2);
    assert!(a_pair(Stability::Super, Form::Compact) <= 9 && a_pair(Stability::Super, Form::Rotations) <= 7);
    assert!(a_pair(Stability::Strong, Form::Compact) <= 10 && a_pair(Stability::Weak, Form::Compact) <= 9);
    let too_large = System::new(&irving_leather(512).unwrap(), Stability::Super, Some(Form::Paper), None);
    assert!(matches!(too_large, Err(Error::Limit { .. })));
}

#[test]
fn forms_that_are_not_integral_are_refused() {
    let advice = |market: &Market, stability, form| match System::new(market, stability, Some(form), None) {
        Err(Error::Unsupported { advice, .. }) => advice,
        other => panic!("{other:?}"),
    };
    let seats = Family::MANY_TO_ONE.draw(1).market();
    assert!(seats.has_capacities(Side::Right));
    assert!(advice(&seats, Stability::Super, Form::Paper).contains("rotations"));
    assert!(advice(&seats, Stability::Super, Form::Compact).contains("rotations"));
    assert!(advice(&seats, Stability::Strong, Form::Compact).contains("super-stability"));
    assert!(advice(&seats, Stability::Weak, Form::Rotations).contains("compact"));
    assert!(advice(&irving_leather(2).unwrap(), Stability::Strong, Form::Rotations).contains("compact"));
    let mut partial = (0..).map(|seed| Family::ONE_TO_ONE.partial().draw(seed).market());
    let partial = partial.find(Market::has_partial_orders).unwrap();
    assert!(advice(&partial, Stability::Strong, Form::Paper).contains("NP-complete"));
    assert!(polytope::violations(&seats, Stability::Weak, &Point::from(&Matching::default())).is_err());
    assert!(polytope::dual(&seats, &Point::from(&Matching::default())).is_err());
}
