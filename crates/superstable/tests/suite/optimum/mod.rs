//! The exact optimum, against every matching of small markets.

mod fairness;
mod large;
mod minimums;
mod problem;
mod reasons;

use problem::{Problem, for_seeds};
use superstable::{Allocation, Method, Objective, Outcome, Stability, TieBreak, Unmonitored};

use crate::support::{Plain, plain};

/// Asserts that `found` is the best of `all`, and that all it says of itself is true.
fn assert_best(problem: &Problem, found: &Allocation, all: &[Plain]) {
    let pairs = plain(&found.matching);
    assert!(all.contains(&pairs));
    assert_eq!(
        Some(problem.key(&pairs)),
        all.iter().filter(|other| other.len() >= pairs.len()).map(|other| problem.key(other)).min()
    );
    assert!(found.method == Method::Optimum && found.is_size_proved() && found.is_objective_proved);
    assert_eq!(found.objective.as_ref().map(|value| value.to_integer()), problem.value(&pairs).map(Into::into));
    let blocking = |kind| problem.blocking(&pairs, &found.closed, kind).len();
    assert_eq!(found.blocking_pairs, Some(blocking(Stability::Weak)));
    assert_eq!(found.stability.is_some(), blocking(Stability::Weak) == 0);
    assert_eq!(found.stability == Some(Stability::Super), blocking(Stability::Super) == 0);
}

#[test]
fn every_objective_gives_the_best_matching() {
    let (mut differs_from_left, mut spread, mut impossible) = ([0; 8], 0, 0);
    for_seeds(2000, |seed| {
        let problem = Problem::draw(seed, None);
        let all = problem.matchings();
        let Outcome::Allocated(found) = problem.allocate() else {
            impossible += 1;
            return assert_eq!((problem.allocate(), all.len()), (Outcome::NoSuchMatching, 0));
        };
        assert_best(&problem, &found, &all);
        let best = problem.key(&plain(&found.matching));
        let rivals: Vec<_> =
            all.iter().filter(|other| other.len() == found.matching.len()).map(|other| problem.key(other)).collect();
        let objective = Objective::ALL.iter().position(|&objective| objective == problem.options.optimal).unwrap();
        let tied: Vec<_> = rivals.iter().filter(|rival| rival.2 <= best.2).collect();
        differs_from_left[objective] += usize::from(tied.iter().any(|rival| rival.1 != best.1));
        spread += usize::from(tied.iter().any(|rival| rival.1 == best.1 && rival.3[0] > best.3[0]));
    });
    assert!(differs_from_left[1..].iter().all(|&markets| markets >= 5), "{differs_from_left:?}");
    assert!(spread > 10 && impossible > 50, "{spread} {impossible}");
}

#[test]
fn a_one_sided_optimum_says_truly_which_kinds_cannot_be_had() {
    let mut kinds = [0; 3];
    for_seeds(600, |seed| {
        let problem = Problem::draw(seed, None);
        let Some(found) = problem.allocate().allocation().filter(|_| !problem.options.ignore_stability) else { return };
        let is_of_ranks = problem.options.weights.is_none();
        assert!(found.stability.is_some() || !is_of_ranks || !problem.options.constraints.is_empty());
        found.stability.into_iter().for_each(|kind| kinds[kind as usize] += 1);
        for kind in [Stability::Super, Stability::Strong].into_iter().filter(|&kind| Some(kind) > found.stability) {
            if kind == Stability::Super || !found.is_strong_undecided {
                let exists = problem.matchings().iter().any(|other| problem.blocking(other, &[], kind).is_empty());
                assert_eq!(found.ruled_out.contains(&kind), !exists);
            }
        }
    });
    assert!(kinds[0] > 100 && kinds[2] > 2, "{kinds:?}");
}

#[test]
fn a_stable_result_is_the_optimum_only_where_that_is_stable() {
    let (mut same, mut different) = (0, 0);
    for_seeds(400, |seed| {
        let mut problem = Problem::draw(seed, None);
        // A lottery takes no objective where one agent can hold several seats of a group.
        let can_fill_a_group =
            problem.market.has_binding_groups() && problem.market.has_capacities(superstable::Side::Left);
        if problem.market.check_group_orders().is_err() || can_fill_a_group {
            return;
        }
        problem.options.constraints = Default::default();
        let Some(best) = problem.allocate().allocation().filter(|_| !problem.options.ignore_stability) else { return };
        let solution = problem.market.solve(&problem.options, &Unmonitored).unwrap().unwrap();
        problem.options.stability = Some(Stability::Weak);
        for matching in [solution.matching, problem.allocate().allocation().unwrap().matching] {
            assert_eq!(problem.blocking(&plain(&matching), &[], Stability::Weak), []);
            assert_eq!(matching == best.matching, best.stability.is_some());
        }
        *if best.stability.is_some() { &mut same } else { &mut different } += 1;
        problem.options.tie_break = TieBreak::Lottery;
        assert_eq!(problem.allocate().allocation().unwrap().method, Method::Lottery);
        (problem.options.stability, problem.options.ignore_stability) = (None, true);
        assert!(problem.market.allocate(&problem.options, &Unmonitored).is_err());
    });
    assert!(same > 100 && different > 3, "{same} {different}");
}
