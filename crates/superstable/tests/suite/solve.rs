use rand::RngExt;
use rand::seq::IndexedRandom;
use superstable::{Error, Objective, SolveOptions, Stability, TieBreak, Unmonitored, Weights, strong};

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

#[test]
fn every_combination_is_right_or_refused() {
    let (mut solved, mut none, mut refused) = (0, 0, 0);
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
            let solution = match market.solve(&options, &Unmonitored) {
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
            if kind == Stability::Weak {
                assert!(all.iter().all(|pairs| Some(pairs.len()) <= solution.upper_bound));
                if !market.is_strict() {
                    return;
                }
            }
            let weight = |pairs: &Plain| weights.total(&matching(&market, pairs));
            let rank_sum =
                |pairs: &Plain| pairs.iter().map(|&(a, b)| brute.rank(0, a, b) + brute.rank(1, b, a)).sum::<u32>();
            match options.optimal {
                Objective::MaxWeight => assert_eq!(solution.objective, all.iter().map(weight).max()),
                Objective::MinWeight => assert_eq!(solution.objective, all.iter().map(weight).min()),
                Objective::Egalitarian => {
                    assert_eq!(solution.objective.unwrap().to_integer(), all.iter().map(rank_sum).min().unwrap().into())
                }
                _ => {}
            }
        });
    }
    assert!(solved > 500 && none > 50 && refused > 50, "{solved} {none} {refused}");
}
