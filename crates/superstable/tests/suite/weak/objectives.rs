//! Objectives, and forced and forbidden pairs, among weakly stable matchings.

use std::cmp::Reverse;

use rand::RngExt;
use rand::seq::IndexedRandom;
use superstable::weak::TieBreaking;
use superstable::{Allocation, Error, Market, Objective, Pair, Side, SolveOptions, Stability, Unmonitored, Weights};

use super::groups::with_limits;
use super::{crowded, sparse_families};
use crate::support::brute::Brute;
use crate::support::{Plain, for_markets, matching, pair, plain};

pub fn weakly() -> SolveOptions {
    let mut options = SolveOptions::default();
    options.stability = Some(Stability::Weak);
    options
}

pub fn allocate(market: &Market, options: &SolveOptions) -> Option<Allocation> {
    market.allocate(options, &Unmonitored).unwrap().allocation()
}

/// How good a matching is under an objective, from its definition. Less is better.
fn badness(brute: &Brute, objective: Objective, weight: impl Fn((usize, usize)) -> i64, pairs: &Plain) -> Vec<i64> {
    let left = || pairs.iter().map(|&(left, right)| i64::from(brute.rank(0, left, right)));
    let right = || pairs.iter().map(|&(left, right)| i64::from(brute.rank(1, right, left)));
    let count = |rank: usize| left().chain(right()).filter(|&given| given == rank as i64).count() as i64;
    let ranks = 1..=brute.count(0).max(brute.count(1));
    match objective {
        Objective::Left => vec![left().sum()],
        Objective::Right => vec![right().sum()],
        Objective::Egalitarian => vec![left().chain(right()).sum()],
        Objective::MinRegret => vec![left().chain(right()).max().unwrap_or(0)],
        Objective::RankMaximal => ranks.map(|rank| -count(rank)).collect(),
        Objective::Generous => ranks.rev().map(count).collect(),
        Objective::MaxWeight => vec![-pairs.iter().copied().map(weight).sum::<i64>()],
        Objective::MinWeight => vec![pairs.iter().copied().map(weight).sum()],
        _ => unreachable!(),
    }
}

#[test]
fn small_markets_are_settled_exactly_for_every_objective_and_constraint() {
    let (mut none, mut shrunk, mut chosen) = (0, 0, [0; 8]);
    for family in sparse_families() {
        for_markets(family, 250, |spec| {
            let (market, brute, mut random) = (spec.market(), Brute::new(spec), spec.random());
            if market.is_one_sided() {
                return;
            }
            let (mut options, which) = (weakly(), random.random_range(0..Objective::ALL.len()));
            let weights: Vec<i64> = market.pairs().map(|_| random.random_range(-9..=9)).collect();
            (options.optimal, options.seed) = (Objective::ALL[which], spec.seed);
            options.weights = Some(Weights::from_fn(&market, |pair| weights[pair.index()]));
            for constrained in [&mut options.constraints.force, &mut options.constraints.forbid] {
                let count = [0, 0, 1, 2][random.random_range(0..4)];
                constrained.extend(brute.pairs().sample(&mut random, count).map(|&ends| pair(&market, ends)));
            }
            let mut stable = brute.stable(Stability::Weak);
            let most = stable.iter().map(Vec::len).max().unwrap();
            stable.retain(|pairs| options.constraints.allow(&matching(&market, pairs)));
            let Some(found) = allocate(&market, &options) else {
                none += usize::from(!market.is_strict());
                return assert_eq!(stable, Vec::<Plain>::new());
            };
            let weight = |ends| weights[pair(&market, ends).index()];
            let merit = |pairs: &Plain| (Reverse(pairs.len()), badness(&brute, options.optimal, weight, pairs));
            let (pairs, best) = (plain(&found.matching), stable.iter().map(merit).min().unwrap());
            assert!(stable.contains(&pairs) && found.is_size_proved() && found.is_objective_proved);
            assert_eq!(merit(&pairs), best, "{:?}", options.optimal);
            shrunk += usize::from(pairs.len() < most);
            chosen[which] += usize::from(stable.iter().any(|other| other.len() == pairs.len() && merit(other) != best));
        });
    }
    assert!(none > 200 && shrunk > 30 && chosen.iter().all(|&markets| markets > 10), "{none} {shrunk} {chosen:?}");
}

#[test]
fn either_of_two_tied_students_can_be_forced_into_the_only_seat_but_not_neither() {
    let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).left("Cy", [["x"]]);
    let market = market.right("x", [vec!["Ana", "Ben"], vec!["Cy"]]).build().unwrap();
    let pairs: Vec<Pair> = market.pairs().collect();
    for effort in [0, 1] {
        let solve = |force: &[Pair], forbid: &[Pair]| {
            let mut options = SolveOptions::default();
            (options.constraints.force, options.constraints.forbid) = (force.to_vec(), forbid.to_vec());
            options.effort = effort;
            allocate(&market, &options).map(|found| found.matching.pairs().to_vec())
        };
        assert_eq!(solve(&pairs[..1], &[]), Some(vec![pairs[0]]));
        assert_eq!(solve(&pairs[1..2], &[]), Some(vec![pairs[1]]));
        assert_eq!((solve(&pairs[2..], &[]), solve(&[], &pairs[..2])), (None, None));
    }
}

/// Constraints that one lottery's matching meets and another's breaks, every one.
fn plant_constraints(market: &Market, count: usize, options: &mut SolveOptions) {
    let [wanted, other] = [1, 2].map(|seed| TieBreaking::multiple_lottery(market, seed).left_optimal(market));
    let only_in = |first: &[Pair], second: &[Pair]| -> Vec<Pair> {
        first.iter().copied().filter(|pair| !second.contains(pair)).step_by(2).take(count).collect()
    };
    options.constraints.force = only_in(wanted.pairs(), other.pairs());
    options.constraints.forbid = only_in(other.pairs(), wanted.pairs());
}

/// These markets are past what branch and bound settles, so every stage runs.
#[test]
fn the_search_meets_constraints_that_can_be_met() {
    let mut unproved = 0;
    let grouped = with_limits(crowded(70, 35, [1, 3], 2), 3, 6);
    let markets = [crowded(70, 14, [1, 5], 0), crowded(50, 25, [2, 4], 1), grouped];
    for (market, objective) in markets.iter().zip([Objective::Generous, Objective::Right, Objective::Left]) {
        let mut options = weakly();
        plant_constraints(market, 2, &mut options);
        options.optimal = objective;
        let found = allocate(market, &options).unwrap();
        assert!(options.constraints.allow(&found.matching) && options.constraints.force.len() == 2);
        unproved += usize::from(!found.is_objective_proved);
    }
    assert!(unproved > 0);
}

/// The market is too large for the flows of effort 0, which would meet the constraints.
#[test]
fn a_large_market_without_an_answer_is_refused_and_not_called_impossible() {
    let (market, mut options) = (crowded(27_000, 2700, [1, 10], 0), weakly());
    plant_constraints(&market, 20, &mut options);
    options.effort = 0;
    let refusal = market.allocate(&options, &Unmonitored).map(drop).unwrap_err();
    assert!(matches!(&refusal, Error::Unsupported { advice, .. } if advice.contains("`effort`")), "{refusal}");
}

/// Six students who are alike want the same two labs, and then either of two projects that are alike.
#[test]
fn the_order_of_the_rows_brings_no_advantage() {
    let students = ["a", "b", "c", "d", "e", "f"];
    let mut builder = Market::builder().left("last", [["lab"]]);
    for student in students {
        builder = builder.left(student, [vec!["lab"], vec!["x", "y"]]);
    }
    builder = builder.agent(Side::Right, "lab", 2, [students.to_vec(), vec!["last"]]);
    let market = builder.agent(Side::Right, "x", 3, [students]).agent(Side::Right, "y", 3, [students]).build().unwrap();
    for effort in [0, 1] {
        let (mut options, mut counts) = (weakly(), vec![0; market.pair_count()]);
        for seed in 0..600 {
            (options.seed, options.effort) = (seed, effort);
            allocate(&market, &options).unwrap().matching.pairs().iter().for_each(|pair| counts[pair.index()] += 1);
        }
        // Each pair has one chance in three, and this is four standard deviations.
        assert!(counts[1..].iter().all(|count| (154..=246).contains(count)), "{counts:?}");
    }
}
