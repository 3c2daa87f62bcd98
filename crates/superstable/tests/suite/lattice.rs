use std::collections::HashMap;

use rand::RngExt;
use rand::seq::IndexedRandom;
use superstable::generate::{Model, RandomMarket, irving_leather};
use superstable::limits::COUNTING_BUDGET;
use superstable::{
    BigRational, Constraints, Error, Market, Matching, RotationPoset, Side, Stability, Unmonitored, Weights,
};

use crate::support::brute::Brute;
use crate::support::{Family, Plain, Spec, for_markets, matching, pair, plain};

/// Runs `test` on markets with at least two super-stable matchings, and all of those matchings.
fn for_lattices(mut test: impl FnMut(&Spec, &Market, &RotationPoset, &Brute, &[Plain])) {
    for family in Family::every_kind().chain(Family::every_grouped_kind()) {
        let mut reached = 0;
        for_markets(Family { ties: &[0.0, 0.05, 0.1], ..family }, 120, |spec| {
            let market = spec.market();
            let Some(poset) = RotationPoset::new(&market).filter(|poset| !poset.is_empty()) else { return };
            let brute = Brute::new(spec);
            reached += 1;
            test(spec, &market, &poset, &brute, &brute.stable(Stability::Super));
        });
        assert!(reached >= if family.groups { 10 } else { 20 }, "{family:?} reaches {reached}");
    }
}

fn listed(poset: Option<RotationPoset>) -> Vec<Plain> {
    let mut all: Vec<Plain> =
        poset.iter().flat_map(RotationPoset::matchings).map(|matching| plain(&matching)).collect();
    all.sort();
    all
}

/// Markets too large for the brute force, whose lattices can still be listed.
fn larger_markets() -> impl Iterator<Item = Market> {
    let planted = (0..12).map(|seed| {
        let mut recipe = RandomMarket::new(Model::Planted, 150, 150);
        (recipe.seed, recipe.tie_density) = (seed, 0.01 * (seed % 3) as f64);
        (recipe.left_capacity, recipe.right_capacity) = (1 + seed as u32 % 2, 1 + seed as u32 % 2);
        recipe.generate().unwrap()
    });
    planted.chain([irving_leather(8).unwrap()])
}

/// How many agents get each rank, from the best.
fn profile(ranks: impl Iterator<Item = u32>) -> Vec<usize> {
    let mut counts = vec![0; 151];
    ranks.for_each(|rank| counts[rank as usize] += 1);
    counts
}

fn assert_optimal(
    market: &Market,
    poset: &RotationPoset,
    all: &[Matching],
    weights: &Weights,
    profile_of: impl Fn(&Matching) -> Vec<usize>,
) {
    let member = |matching: Matching| {
        assert!(all.contains(&matching));
        matching
    };
    let heaviest = member(poset.max_weight(weights, &Unmonitored).unwrap());
    assert!(all.iter().all(|other| weights.total(other) < weights.total(&heaviest)
        || weights.total(other) == weights.total(&heaviest) && poset.dominates(&heaviest, other).unwrap()));
    let regret = |matching: &Matching| profile_of(matching).iter().rposition(|&count| count > 0);
    assert_eq!(Some(regret(&member(poset.min_regret(market).unwrap()))), all.iter().map(regret).min());
    assert_eq!(
        Some(profile_of(&member(poset.rank_maximal(market, &Unmonitored).unwrap()))),
        all.iter().map(&profile_of).max()
    );
    let from_worst = |matching: &Matching| profile_of(matching).into_iter().rev().collect::<Vec<_>>();
    assert_eq!(
        Some(from_worst(&member(poset.generous(market, &Unmonitored).unwrap()))),
        all.iter().map(from_worst).min()
    );
}

#[test]
fn listing_and_counting_find_every_matching() {
    for_lattices(|_, _, poset, _, all| {
        assert_eq!(listed(Some(poset.clone())), all);
        assert_eq!(poset.count(COUNTING_BUDGET, &Unmonitored).unwrap(), all.len().into());
    });
    for market in larger_markets() {
        let poset = RotationPoset::new(&market).unwrap();
        assert_eq!(poset.count(COUNTING_BUDGET, &Unmonitored).unwrap(), poset.matchings().count().into());
    }
}

#[test]
fn irving_leather_markets_have_their_known_counts() {
    for (size, count) in [(2, 2), (4, 10), (8, 268), (16, 195_472), (32, 104_310_534_400u64)] {
        let poset = RotationPoset::new(&irving_leather(size).unwrap()).unwrap();
        assert_eq!(poset.count(COUNTING_BUDGET, &Unmonitored).unwrap(), count.into());
        if size <= 16 {
            assert_eq!(poset.matchings().count() as u64, count);
        }
    }
}

#[test]
fn counting_past_the_budget_is_refused() {
    let poset = RotationPoset::new(&irving_leather(32).unwrap()).unwrap();
    assert!(matches!(poset.count(1000, &Unmonitored), Err(Error::Limit { limit: 1000, .. })));
}

#[test]
fn samples_are_uniform() {
    let poset = RotationPoset::new(&irving_leather(8).unwrap()).unwrap();
    let mut seen: HashMap<Matching, f64> = poset.matchings().map(|matching| (matching, 0.0)).collect();
    for sample in poset.samples(3, COUNTING_BUDGET, &Unmonitored).unwrap().take(268 * 100) {
        *seen.get_mut(&sample).unwrap() += 1.0;
    }
    let chi_squared: f64 = seen.values().map(|count| (count - 100.0).powi(2) / 100.0).sum();
    // 267 degrees of freedom: the mean is 267, and the standard deviation 23.
    assert!((190.0..350.0).contains(&chi_squared), "{chi_squared}");
}

#[test]
fn meet_and_join_are_the_bounds_under_dominance() {
    for_lattices(|spec, market, poset, brute, all| {
        let mut random = spec.random();
        let [first, second] = [0, 1].map(|_| all.choose(&mut random).unwrap());
        let (one, other) = (matching(market, first), matching(market, second));
        assert_eq!(poset.matching_of(poset.closed_set(&one).unwrap()).unwrap(), one);
        assert_eq!(poset.dominates(&one, &other).unwrap(), brute.dominates(0, first, second));
        for (side, bound) in [(0, poset.meet(&one, &other)), (1, poset.join(&one, &other))] {
            let bound = plain(&bound.unwrap());
            let is_above_both =
                |candidate: &Plain| brute.dominates(side, candidate, first) && brute.dominates(side, candidate, second);
            assert!(all.contains(&bound) && is_above_both(&bound));
            assert!(
                all.iter()
                    .filter(|candidate| is_above_both(candidate))
                    .all(|candidate| brute.dominates(side, candidate, &bound))
            );
        }
        assert!(poset.closed_set(&matching(market, &first[1..].to_vec())).is_err());
    });
}

#[test]
fn constraints_keep_exactly_the_matchings_that_meet_them() {
    for_lattices(|spec, market, poset, brute, all| {
        let mut random = spec.random();
        let pool = [all.concat(), brute.pairs()].concat();
        let [force, forbid]: [Plain; 2] =
            [0, 1].map(|_| (0..random.random_range(0..3)).map(|_| *pool.choose(&mut random).unwrap()).collect());
        let mut constraints = Constraints::default();
        constraints.force = force.iter().map(|&ends| pair(market, ends)).collect();
        constraints.forbid = forbid.iter().map(|&ends| pair(market, ends)).collect();
        let meets = |matching: &&Plain| {
            force.iter().all(|ends| matching.contains(ends)) && !forbid.iter().any(|ends| matching.contains(ends))
        };
        assert_eq!(listed(poset.restrict(&constraints)), all.iter().filter(meets).cloned().collect::<Vec<_>>());
    });
}

#[test]
fn every_objective_is_optimal() {
    for_lattices(|spec, market, poset, brute, all| {
        let mut random = spec.random();
        let all: Vec<Matching> = all.iter().map(|pairs| matching(market, pairs)).collect();
        let ranks = |matching: &Matching| {
            profile(plain(matching).into_iter().flat_map(|(a, b)| [brute.rank(0, a, b), brute.rank(1, b, a)]))
        };
        assert_optimal(market, poset, &all, &Weights::from_fn(market, |_| random.random_range(-3..=3)), ranks);
    });
    for (seed, market) in larger_markets().enumerate() {
        let poset = RotationPoset::new(&market).unwrap();
        let weights = Weights::from_fn(&market, |pair| ((pair.index() + seed).pow(2) % 1009) as i64);
        let ranks = |matching: &Matching| {
            profile(matching.pairs().iter().flat_map(|&pair| Side::BOTH.map(|side| market.rank(side, pair))))
        };
        assert_optimal(&market, &poset, &poset.matchings().collect::<Vec<_>>(), &weights, ranks);
    }
}

#[test]
fn weights_too_large_to_add_are_refused() {
    let market = irving_leather(2).unwrap();
    let huge = BigRational::from_integer((1i128 << 123).into());
    assert_eq!(Weights::new(&market, market.pairs().map(|pair| (pair, huge.clone()))), Err(Error::Overflow));
}
