//! Fractional points: membership, decomposition and the dual.

use std::collections::{BTreeMap, HashSet};

use rand::RngExt;
use superstable::generate::irving_leather;
use superstable::polytope::{self, Decomposition, Point, Rule};
use superstable::{BigRational, Matching, Pair, Side, Stability, Unmonitored};

use super::{Solved, for_solved, fraction};
use crate::support::{pair, plain};

impl Solved<'_> {
    /// A lottery over a few of its matchings.
    fn draw_values(&mut self) -> BTreeMap<Pair, BigRational> {
        let draws: Vec<(usize, i64)> =
            (0..4).map(|_| (self.random.random_range(0..self.all.len()), self.random.random_range(1..9))).collect();
        let total: i64 = draws.iter().map(|&(_, share)| share).sum();
        let mut values = BTreeMap::new();
        for (index, share) in draws {
            for &ends in &self.all[index] {
                *values.entry(pair(&self.market, ends)).or_default() += fraction(share, total);
            }
        }
        values
    }
}

/// Decomposes the point, and checks any parts against brute force. Returns how many there are.
fn checked_parts(solved: &Solved<'_>, point: &Point) -> Option<usize> {
    let found = polytope::decompose(&solved.market, solved.stability, point, &Unmonitored).unwrap();
    let parts = match found {
        Decomposition::Parts(parts) => parts,
        Decomposition::Violated(violated) => {
            assert!(!violated.is_empty());
            return None;
        }
    };
    let mut sum: BTreeMap<Pair, BigRational> = BTreeMap::new();
    for part in &parts {
        assert!(part.weight > fraction(0, 1) && solved.all.contains(&plain(&part.matching)));
        part.matching.pairs().iter().for_each(|&pair| *sum.entry(pair).or_default() += &part.weight);
    }
    assert_eq!(parts.iter().map(|part| &part.weight).sum::<BigRational>(), fraction(1, 1));
    assert!(sum.into_iter().eq(point.values()));
    assert!(parts.windows(2).all(|step| solved.brute.dominates(
        0,
        &plain(&step[0].matching),
        &plain(&step[1].matching)
    )));
    Some(parts.len())
}

#[test]
fn lotteries_decompose_exactly() {
    for stability in [Stability::Super, Stability::Strong] {
        let mut long = 0;
        for_solved(stability, 200, |solved| {
            if !solved.all.is_empty() {
                let values = solved.draw_values();
                let point = Point::new(&solved.market, values).unwrap();
                long += usize::from(checked_parts(solved, &point).expect("a lottery is in the polytope") > 2);
            }
        });
        assert!(long >= 20, "{stability:?} has only {long} decompositions of three parts");
    }
}

/// The paper's inequalities, from the definitions.
fn violated_by_definition(solved: &Solved<'_>, values: &BTreeMap<Pair, BigRational>) -> HashSet<String> {
    let (market, brute, one) = (&solved.market, &solved.brute, fraction(1, 1));
    let ends = |pair: Pair| [pair.left().index(), pair.right().index()];
    let has_seats = |pair: Pair| (0..2).all(|side| brute.capacities[side][ends(pair)[side]] > 0);
    let sum = |keep: &dyn Fn(Pair) -> bool| -> BigRational {
        values.iter().filter(|&(&pair, _)| has_seats(pair) && keep(pair)).map(|(_, value)| value).sum()
    };
    let mut rules = Vec::new();
    for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
        rules.extend((sum(&|pair| pair.agent(agent.side()) == agent) > one).then_some(Rule::Seats(agent)));
    }
    for pair in market.pairs() {
        let value = values.get(&pair).cloned().unwrap_or_default();
        rules.extend((value < fraction(0, 1)).then_some(Rule::NonNegative(pair)));
        if !has_seats(pair) {
            rules.extend((value > fraction(0, 1)).then_some(Rule::Excluded(pair)));
            continue;
        }
        let shares = |side: usize, other: Pair| ends(other)[side] == ends(pair)[side];
        let beats = |side: usize, first: Pair, second: Pair| {
            brute.prefers(side, ends(pair)[side], ends(first)[1 - side], ends(second)[1 - side])
        };
        let better = |side: usize, other: Pair| shares(side, other) && beats(side, other, pair);
        if solved.stability == Stability::Super {
            let row = sum(&|other| other == pair || better(0, other) || better(1, other));
            rules.extend((row < one).then_some(Rule::Stable(pair)));
            continue;
        }
        for (index, side) in Side::BOTH.into_iter().enumerate() {
            let row = sum(&|other| shares(index, other) && !beats(index, pair, other) || better(1 - index, other));
            rules.extend((row < one).then_some(Rule::StronglyStable { pair, side }));
        }
    }
    rules.iter().map(Rule::to_string).collect()
}

#[test]
fn any_other_point_decomposes_or_names_what_it_violates() {
    for stability in [Stability::Super, Stability::Strong] {
        let mut outside_inside = [0, 0];
        for_solved(stability, 200, |solved| {
            let pairs: Vec<Pair> = solved.market.pairs().collect();
            let mut values = if solved.all.is_empty() { BTreeMap::new() } else { solved.draw_values() };
            if !solved.all.is_empty() && solved.random.random_bool(0.6) {
                // A step along an edge keeps every load, so only stability or a sign can fail.
                for sign in [1, -1] {
                    for &ends in &solved.all[solved.random.random_range(0..solved.all.len())] {
                        *values.entry(pair(&solved.market, ends)).or_default() += fraction(sign, 7);
                    }
                }
            } else if !pairs.is_empty() {
                let changed = pairs[solved.random.random_range(0..pairs.len())];
                *values.entry(changed).or_default() += fraction(solved.random.random_range(-1..=1), 9);
            }
            let point = Point::new(&solved.market, values.clone()).unwrap();
            outside_inside[usize::from(checked_parts(solved, &point).is_some())] += 1;
            if solved.is_one_to_one() {
                let violated = polytope::violations(&solved.market, stability, &point).unwrap();
                let names: HashSet<String> = violated.iter().map(|violation| violation.rule.to_string()).collect();
                assert_eq!(names, violated_by_definition(solved, &values));
            }
        });
        assert!(outside_inside.iter().all(|&points| points >= 50), "{outside_inside:?}");
    }
}

#[test]
fn every_feasible_point_has_the_papers_dual() {
    for_solved(Stability::Super, 150, |solved| {
        if solved.all.is_empty() || !solved.is_one_to_one() {
            return;
        }
        let values = solved.draw_values();
        let (market, brute) = (&solved.market, &solved.brute);
        let dual = polytope::dual(market, &Point::new(market, values).unwrap()).unwrap();
        let beta: BigRational = dual.beta.values().map(|(_, value)| value).sum();
        assert_eq!(dual.alpha.iter().flatten().sum::<BigRational>() - beta, dual.objective);
        assert_eq!(dual.objective, fraction(solved.all[0].len() as i64, 1));
        for (left, right) in brute.pairs() {
            let counted = dual.beta.values().filter(|(other, _)| {
                let (a, b) = (other.left().index(), other.right().index());
                (a, b) == (left, right)
                    || a == left && brute.prefers(0, left, right, b)
                    || b == right && brute.prefers(1, right, left, a)
            });
            let row =
                &dual.alpha[0][left] + &dual.alpha[1][right] - counted.map(|(_, value)| value).sum::<BigRational>();
            assert!(row >= fraction(1, 1) || brute.capacities[0][left] == 0 || brute.capacities[1][right] == 0);
        }
    });
    let outside = polytope::dual(&irving_leather(2).unwrap(), &Point::from(&Matching::default()));
    assert!(outside.unwrap_err().to_string().contains("stable_1_1"));
}
