use rand::RngExt;
use rand::seq::IndexedRandom;
use superstable::{Error, Method, Objective, SolveOptions, Stability, TieBreak, Unmonitored, Weights, strong};

use crate::support::brute::Brute;
use crate::support::{Family, Plain, for_markets, matching, pair, plain};

const STRONGEST_FIRST: [Stability; 3] = [Stability::Super, Stability::Strong, Stability::Weak];

#[test]
fn best_gives_the_strongest_kind_that_exists() {
    let mut kinds = [0; 3];
    for family in Family::every_kind() {
        for_markets(Family { ties: &[0.1, 0.5, 0.9], ..family }, 80, |spec| {
            let (market, brute) = (spec.market(), Brute::new(spec));
            let solution = market.solve(&SolveOptions::default(), &Unmonitored).unwrap().unwrap();
            assert!(brute.blocking(&plain(&solution.matching), solution.stability).is_empty());
            for kind in STRONGEST_FIRST.into_iter().filter(|&kind| kind > solution.stability) {
                if kind == Stability::Strong && solution.is_strong_undecided {
                    assert!(!strong::is_decidable(&market));
                } else {
                    assert!(solution.ruled_out.contains(&kind) && brute.stable(kind).is_empty());
                }
            }
            kinds[solution.stability as usize] += 1;
        });
    }
    assert!(kinds.iter().all(|&markets| markets >= 10), "{kinds:?}");
}

/// What the objective minimises, counting the ranks of `sides`.
fn cost(brute: &Brute, objective: Objective, sides: &[usize], weight: i64, pairs: &Plain) -> Vec<i64> {
    let of_side =
        |side: usize| pairs.iter().map(move |&(a, b)| i64::from(brute.rank(side, [a, b][side], [b, a][side])));
    let ranks = || sides.iter().flat_map(|&side| of_side(side));
    let count = |rank: i64| ranks().filter(|&other| other == rank).count() as i64;
    match objective {
        Objective::Left => vec![of_side(0).sum()],
        Objective::Right if sides.contains(&1) => vec![of_side(1).sum()],
        Objective::Right | Objective::Egalitarian => vec![ranks().sum()],
        Objective::MinRegret => vec![ranks().max().unwrap_or(0)],
        Objective::RankMaximal => (1..=12).map(|rank| -count(rank)).collect(),
        Objective::Generous => (1..=12).rev().map(count).collect(),
        Objective::MaxWeight => vec![-weight],
        _ => vec![weight],
    }
}

#[test]
fn every_combination_is_right_or_refused() {
    let (mut solved, mut none, mut refused, mut tied_and_proved, mut tied_lotteries) = (0, 0, 0, 0, 0);
    for family in Family::every_kind() {
        for_markets(Family { sizes: (2, 4), ..family }, 250, |spec| {
            let (market, brute, mut random) = (spec.market(), Brute::new(spec), spec.random());
            let mut options = SolveOptions::default();
            let kind = *STRONGEST_FIRST.choose(&mut random).unwrap();
            options.stability = Some(kind);
            options.optimal = *Objective::ALL.choose(&mut random).unwrap();
            options.tie_break = *TieBreak::ALL.choose(&mut random).unwrap();
            let weights = Weights::from_fn(&market, |_| random.random_range(-5..=5));
            options.weights = Some(weights.clone());
            for constrained in [&mut options.constraints.force, &mut options.constraints.forbid] {
                constrained.extend(
                    brute
                        .pairs()
                        .choose(&mut random)
                        .filter(|_| random.random_bool(0.3))
                        .map(|&ends| pair(&market, ends)),
                );
            }
            let mut all = brute.stable(kind);
            all.retain(|pairs| options.constraints.allow(&matching(&market, pairs)));
            let solution = match market.allocate(&options, &Unmonitored).map(|outcome| outcome.allocation()) {
                Ok(Some(solution)) => solution,
                Ok(None) => {
                    none += 1;
                    return assert_eq!(all, Vec::<Plain>::new());
                }
                Err(error) => {
                    refused += 1;
                    return assert!(matches!(error, Error::Unsupported { .. }) && kind != Stability::Super, "{error}");
                }
            };
            solved += 1;
            assert!(all.contains(&plain(&solution.matching)));
            assert!(kind != Stability::Weak || all.iter().all(|pairs| Some(pairs.len()) <= solution.upper_bound));
            let weight = |pairs: &Plain| i64::try_from(weights.total(&matching(&market, pairs)).to_integer()).unwrap();
            let sides: &[usize] = if solution.method == Method::Optimum { &[0] } else { &[0, 1] };
            let cost_of = |pairs: &Plain, sides: &[usize]| cost(&brute, options.optimal, sides, weight(pairs), pairs);
            let pairs = plain(&solution.matching);
            let stated = match options.optimal {
                Objective::Egalitarian => cost_of(&pairs, &[0, 1])[0],
                Objective::MinRegret => cost_of(&pairs, sides)[0],
                _ => weight(&pairs),
            };
            assert_eq!(solution.objective.unwrap().to_integer(), stated.into());
            let is_tied = kind == Stability::Weak && !market.is_strict();
            all.retain(|other| other.len() == pairs.len());
            if !is_tied || solution.is_objective_proved {
                assert_eq!(Some(cost_of(&pairs, sides)), all.iter().map(|other| cost_of(other, sides)).min());
                tied_and_proved += usize::from(is_tied);
            } else if solution.method == Method::Lottery {
                // The same draw leaves the same stable matchings, whatever the objective.
                for &objective in Objective::ALL {
                    let mut other = options.clone();
                    other.optimal = objective;
                    let other = plain(&market.solve(&other, &Unmonitored).unwrap().unwrap().matching);
                    assert!(cost_of(&pairs, sides) <= cost_of(&other, sides));
                }
                tied_lotteries += 1;
            }
        });
    }
    assert!(solved > 500 && none > 50 && refused > 50, "{solved} {none} {refused}");
    assert!(tied_and_proved > 0 && tied_lotteries > 50, "{tied_and_proved} {tied_lotteries}");
}
