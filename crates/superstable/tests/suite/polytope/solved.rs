//! The tests that need the embedded solver.

use std::sync::atomic::{AtomicU32, Ordering};
use std::time::Duration;

use microlp::{ComparisonOp, OptimizationDirection, Problem};
use rand::RngExt;
use superstable::generate::{Model, RandomMarket, irving_leather};
use superstable::polytope::{self, Sense, System};
use superstable::weak::{self, Largest, SearchOptions, TieBreaking};
use superstable::{
    BigRational, Constraints, Error, Market, Matching, Monitor, Objective, Pair, RotationPoset, SolveOptions,
    Stability, Unmonitored, Weights,
};

use super::{Solved, for_solved};
use crate::support::{Family, Plain, for_markets, matching, plain};

/// The optimum of a whole system, with no pair dropped and nothing verified.
fn optimum(system: &System) -> Option<f64> {
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let add = |column: &polytope::Variable| match column.is_integer {
        true => problem.add_binary_var(column.objective),
        false => problem.add_var(column.objective, (column.lower, column.upper)),
    };
    let variables: Vec<_> = system.variables().iter().map(add).collect();
    for row in system.rows() {
        let sense = match row.sense {
            Sense::AtMost => ComparisonOp::Le,
            Sense::AtLeast => ComparisonOp::Ge,
            Sense::Equal => ComparisonOp::Eq,
        };
        let terms = row.terms.iter().map(|term| (variables[term.variable as usize], f64::from(term.coefficient)));
        problem.add_constraint(terms, sense, row.bound as f64);
    }
    match problem.solve() {
        Err(microlp::Error::Infeasible) => None,
        outcome => Some(outcome.unwrap().into_solution().unwrap().objective()),
    }
}

fn heaviest(solved: &Solved<'_>, weights: &Weights, constraints: &Constraints) -> Option<BigRational> {
    let all = solved.all.iter().map(|pairs| matching(&solved.market, pairs));
    all.filter(|matching| constraints.allow(matching)).map(|matching| weights.total(&matching)).max()
}

fn solved_weight(
    solved: &Solved<'_>,
    weights: &Weights,
    constraints: &Constraints,
) -> Result<Option<BigRational>, Error> {
    let found = polytope::solve(&solved.market, solved.stability, Some(weights), constraints, &Unmonitored)?;
    assert!(
        found.iter().all(|found| solved.all.contains(&plain(&found.matching)) && constraints.allow(&found.matching))
    );
    Ok(found.and_then(|found| found.objective))
}

#[test]
fn every_form_has_the_optimum_of_brute_force() {
    for stability in [Stability::Super, Stability::Strong, Stability::Weak] {
        for_solved(stability, 100, |solved| {
            let weights = Weights::from_fn(&solved.market, |_| solved.random.random_range(-9..=20));
            let expected = heaviest(solved, &weights, &Constraints::default());
            for &form in solved.forms() {
                let found = optimum(&System::new(&solved.market, stability, Some(form), Some(&weights)).unwrap());
                assert!(found.is_none_or(|found| (found - found.round()).abs() < 1e-5), "{form:?} gives {found:?}");
                assert_eq!(found.map(|found| super::fraction(found.round() as i64, 1)), expected, "{form:?}");
            }
            if stability == Stability::Super {
                let cut =
                    RotationPoset::new(&solved.market).map(|poset| poset.max_weight(&weights, &Unmonitored).unwrap());
                assert_eq!(cut.map(|cut| weights.total(&cut)), expected);
            }
        });
    }
}

#[test]
fn solving_agrees_with_brute_force_on_every_face() {
    for stability in [Stability::Super, Stability::Strong] {
        let mut empty_and_proper_faces = [0, 0];
        for_solved(stability, 200, |solved| {
            let weights = Weights::from_fn(&solved.market, |_| solved.random.random_range(-9..=20));
            let mut constraints = Constraints::default();
            let unconstrained = heaviest(solved, &weights, &constraints);
            assert_eq!(solved_weight(solved, &weights, &constraints), Ok(unconstrained.clone()));
            let any = polytope::solve(&solved.market, stability, None, &constraints, &Unmonitored).unwrap();
            assert_eq!(any.is_some_and(|any| solved.all.contains(&plain(&any.matching))), !solved.all.is_empty());
            let pairs: Vec<Pair> = solved.market.pairs().collect();
            for _ in 0..pairs.len().min(3) {
                let list =
                    if solved.random.random_bool(0.4) { &mut constraints.force } else { &mut constraints.forbid };
                list.push(pairs[solved.random.random_range(0..pairs.len())]);
                let expected = heaviest(solved, &weights, &constraints);
                empty_and_proper_faces[usize::from(expected.is_some())] += usize::from(expected != unconstrained);
                assert_eq!(solved_weight(solved, &weights, &constraints), Ok(expected));
            }
        });
        assert!(empty_and_proper_faces.iter().all(|&faces| faces >= 30), "{empty_and_proper_faces:?}");
    }
}

#[test]
fn long_weights_give_the_exact_optimum_or_a_refusal() {
    let (none, mut refused) = (Constraints::default(), 0);
    for_solved(Stability::Strong, 200, |solved| {
        let mut draw = |coarse: i64, fine: i64| {
            let random = &mut solved.random;
            Weights::from_fn(&solved.market, |_| random.random_range(-1..=1) * coarse + random.random_range(0..fine))
        };
        let [nine_digits, well_apart, too_close] = [draw(999_999_990, 3), draw(0, i64::MAX), draw(1 << 60, 3)];
        for weights in [nine_digits, well_apart] {
            assert_eq!(solved_weight(solved, &weights, &none), Ok(heaviest(solved, &weights, &none)));
        }
        match solved_weight(solved, &too_close, &none) {
            Err(Error::Unsupported { .. }) => refused += 1,
            found => assert_eq!(found, Ok(heaviest(solved, &too_close, &none))),
        }
    });
    assert!(refused > 0);
}

#[test]
fn the_programme_matches_the_minimum_cut_on_larger_markets() {
    for seed in 0..6 {
        let mut recipe = RandomMarket::new(Model::Planted, 60, 60);
        (recipe.seed, recipe.tie_density) = (seed, if seed < 3 { 0.0 } else { 0.1 });
        let market = if seed == 0 { irving_leather(16) } else { recipe.generate() }.unwrap();
        let weights = Weights::from_fn(&market, |pair| {
            (pair.index() as i64 * 7919) % 101 + 999_999_000 * (pair.index() as i64 % 2)
        });
        let cut = weights.total(&RotationPoset::new(&market).unwrap().max_weight(&weights, &Unmonitored).unwrap());
        for stability in [Stability::Super, Stability::Strong] {
            let found = polytope::solve(&market, stability, Some(&weights), &Constraints::default(), &Unmonitored);
            // Where a super-stable matching exists, ties can still allow other strongly stable ones.
            let total = weights.total(&found.unwrap().unwrap().matching);
            assert!(total == cut || stability == Stability::Strong && seed >= 3 && total > cut);
        }
    }
}

#[test]
fn solve_optimises_over_strongly_stable_matchings() {
    for_solved(Stability::Strong, 150, |solved| {
        let market = &solved.market;
        let weights = Weights::from_fn(market, |_| solved.random.random_range(-9..=20));
        let mut options = SolveOptions::default();
        (options.stability, options.weights) = (Some(Stability::Strong), Some(weights.clone()));
        options.constraints.forbid.extend(market.pairs().filter(|_| solved.random.random_bool(0.1)));
        options.constraints.force.extend(market.pairs().filter(|_| solved.random.random_bool(0.02)));
        let all = solved.all.iter().map(|pairs| matching(market, pairs));
        let allowed: Vec<Matching> = all.filter(|matching| options.constraints.allow(matching)).collect();
        let mut solve = |objective: Objective| {
            options.optimal = objective;
            let found = market.solve(&options, &Unmonitored).unwrap().map(|solution| solution.matching);
            assert_eq!(found.as_ref().is_some_and(|found| allowed.contains(found)), !allowed.is_empty());
            found
        };
        for (objective, gains) in [
            (Objective::MaxWeight, weights.clone()),
            (Objective::MinWeight, weights.negated()),
            (Objective::Egalitarian, Weights::rank_sums(market).negated()),
        ] {
            let best = allowed.iter().map(|matching| gains.total(matching)).max();
            assert_eq!(solve(objective).map(|found| gains.total(&found)), best);
        }
        for (side, objective) in [Objective::Left, Objective::Right].into_iter().enumerate() {
            let Some(found) = solve(objective) else { continue };
            assert!(allowed.iter().all(|other| solved.brute.dominates(side, &plain(&found), &plain(other))));
        }
    });
}

#[test]
fn solve_proves_the_largest_when_exact() {
    let mut needed_the_solver = 0;
    for_solved(Stability::Weak, 200, |solved| {
        let mut options = SolveOptions::default();
        (options.stability, options.effort, options.exact) = (Some(Stability::Weak), 0, true);
        let found = solved.market.solve(&options, &Unmonitored).unwrap().unwrap();
        let most = solved.all.iter().map(Vec::len).max();
        assert_eq!((Some(found.matching.len()), found.upper_bound), (most, most));
        let start = unsearched(&solved.market);
        needed_the_solver += usize::from(start.matching.len() < start.upper_bound);
    });
    assert!(needed_the_solver >= 5, "{needed_the_solver}");
}

fn unsearched(market: &Market) -> Largest {
    let mut options = SearchOptions::default();
    options.effort = 0;
    weak::largest(market, &options, &Unmonitored).unwrap()
}

#[test]
fn the_exact_search_finds_the_largest_from_the_worst_start() {
    let mut improved = 0;
    for_solved(Stability::Weak, 200, |solved| {
        let size = |pairs: &&Plain| pairs.len();
        let (smallest, most) =
            (solved.all.iter().min_by_key(size).unwrap(), solved.all.iter().map(Vec::len).max().unwrap());
        let mut start = unsearched(&solved.market);
        (start.matching, start.upper_bound) = (matching(&solved.market, smallest), most + 2);
        let found = polytope::largest(&solved.market, start, None, &Unmonitored).unwrap();
        assert!(solved.all.contains(&plain(&found.matching)));
        assert_eq!((found.matching.len(), found.upper_bound), (most, most));
        improved += usize::from(smallest.len() < most);
    });
    assert!(improved >= 50, "only {improved} markets have two sizes");
}

#[test]
fn branching_on_cutoffs_alone_gives_whole_matchings() {
    let mut improved = 0;
    for family in Family::every_kind() {
        for_markets(Family { sizes: (6, 9), ties: &[0.4, 0.7], drops: &[0.3, 0.45], ..family }, 25, |spec| {
            let market = spec.market();
            let mut start = unsearched(&market);
            (start.matching, start.upper_bound) = (TieBreaking::listed(&market).left_optimal(&market), usize::MAX);
            let found = polytope::largest(&market, start.clone(), None, &Unmonitored).unwrap();
            let all_binary = optimum(&System::new(&market, Stability::Weak, None, None).unwrap());
            assert_eq!(Some(found.matching.len() as f64), all_binary.map(f64::round));
            improved += usize::from(found.matching.len() > start.matching.len());
        });
    }
    assert!(improved >= 30, "{improved}");
}

/// A market whose upper bound the unsearched matching does not meet.
fn open_market(left: usize) -> (Market, Largest) {
    let mut recipe = RandomMarket::new(Model::Correlated(0.5), left, left / 10);
    (recipe.right_capacity, recipe.list_length, recipe.tie_density) = (10, Some(4), 0.6);
    let market = recipe.generate().unwrap();
    let start = unsearched(&market);
    assert!(start.matching.len() < start.upper_bound);
    (market, start)
}

#[test]
fn the_exact_search_stops_when_told_to() {
    struct StopAfter(AtomicU32);
    impl Monitor for StopAfter {
        fn is_cancelled(&self) -> bool {
            self.0.fetch_sub(1, Ordering::Relaxed) == 0
        }
    }
    let (market, start) = open_market(300);
    assert_eq!(polytope::largest(&market, start.clone(), Some(Duration::ZERO), &Unmonitored), Ok(start.clone()));
    assert_eq!(polytope::largest(&market, start, Some(Duration::MAX), &StopAfter(1.into())), Err(Error::Cancelled));
}

#[test]
fn large_models_are_sent_to_export() {
    let (market, mut start) = open_market(20_000);
    let refusal = polytope::largest(&market, start.clone(), None, &Unmonitored).unwrap_err();
    assert!(refusal.to_string().contains("`polytope export` and `stability=weak`"), "{refusal}");
    start.upper_bound = start.matching.len();
    assert_eq!(polytope::largest(&market, start.clone(), None, &Unmonitored), Ok(start));
    let refusal =
        polytope::solve(&irving_leather(128).unwrap(), Stability::Strong, None, &Constraints::default(), &Unmonitored);
    assert!(refusal.unwrap_err().to_string().contains("`polytope export` and `stability=strong`"));
}
