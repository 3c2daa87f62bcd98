//! Strong stability: existence and both extremes.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use superstable::generate::{Model, RandomMarket};
use superstable::{Error, Market, Monitor, Preferences, RotationPoset, Side, Stability, Unmonitored, strong};

use crate::support::brute::Brute;
use crate::support::{Family, Plain, Spec, cases, for_markets, plain};

/// How many markets had no strongly stable matching, one that is not super-stable, and two extremes.
#[derive(Debug, Default)]
struct Reached {
    none: usize,
    only_strong: usize,
    distinct_extremes: usize,
}

/// Each agent's partners' ranks, best first.
fn ranks(brute: &Brute, matching: &Plain, side: usize) -> Vec<Vec<u32>> {
    let of_agent = |agent: usize| {
        let mut ranks: Vec<u32> =
            Brute::partners(matching, side, agent).map(|partner| brute.rank(side, agent, partner)).collect();
        ranks.sort_unstable();
        ranks
    };
    (0..brute.count(side)).map(of_agent).collect()
}

fn is_no_worse(first: &[Vec<u32>], second: &[Vec<u32>]) -> bool {
    first.iter().zip(second).all(|(first, second)| {
        first.len() == second.len() && first.iter().zip(second).all(|(first, second)| first <= second)
    })
}

fn compare(spec: &Spec, stable: &[Plain], reached: &mut Reached) {
    let (market, brute) = (spec.market(), Brute::new(spec));
    let found = Side::BOTH.map(|side| strong::optimal(&market, side, &Unmonitored).unwrap().as_ref().map(plain));
    if stable.is_empty() {
        reached.none += 1;
        return assert_eq!(found, [None, None], "{spec:?}");
    }
    let found = found.map(|found| found.unwrap_or_else(|| panic!("none found: {spec:?}")));
    for (side, best) in found.iter().enumerate() {
        assert!(stable.contains(best), "{spec:?}");
        for other in stable {
            assert!(is_no_worse(&ranks(&brute, best, side), &ranks(&brute, other, side)), "{spec:?}");
            assert!(is_no_worse(&ranks(&brute, other, 1 - side), &ranks(&brute, best, 1 - side)), "{spec:?}");
        }
    }
    reached.only_strong += usize::from(!brute.blocking(&found[0], Stability::Super).is_empty());
    reached.distinct_extremes += usize::from(ranks(&brute, &found[0], 0) != ranks(&brute, &found[1], 0));
}

fn transposed(spec: &Spec) -> Spec {
    let mut spec = spec.clone();
    spec.capacities.reverse();
    spec.preferences.reverse();
    spec
}

fn compare_both_ways(spec: &Spec, reached: &mut Reached) {
    let stable = Brute::new(spec).stable(Stability::Strong);
    compare(spec, &stable, reached);
    let transpose = |pairs: &Plain| {
        let mut pairs: Plain = pairs.iter().map(|&(left, right)| (right, left)).collect();
        pairs.sort_unstable();
        pairs
    };
    compare(&transposed(spec), &stable.iter().map(transpose).collect::<Vec<_>>(), &mut Reached::default());
}

/// Short, mutual lists of few ties. The seats about match the left agents, since a tie with more
/// applicants than seats rules everything out.
fn sparse(seed: u64, most_seats: u32) -> Spec {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let left = random.random_range(5..=12);
    let seats: Vec<u32> = (0..(left / most_seats.min(2) as usize).max(3))
        .map(|_| if random.random_bool(0.03) { 0 } else { random.random_range(1..=most_seats) })
        .collect();
    let mut lists = [vec![Vec::new(); left], vec![Vec::new(); seats.len()]];
    let mut planted: Vec<usize> = (0..seats.len()).flat_map(|right| vec![right; seats[right] as usize]).collect();
    planted.shuffle(random);
    for agent in 0..left {
        let others = (0..random.random_range(1..=2)).map(|_| random.random_range(0..seats.len()));
        for right in others.chain(planted.pop()) {
            if !lists[0][agent].contains(&(right as u32)) {
                lists[0][agent].push(right as u32);
                lists[1][right].push(agent as u32);
            }
        }
    }
    // Opposed preferences pull the two extremes apart.
    let is_opposed = random.random_bool(0.5);
    let appeal: Vec<[u32; 2]> = (0..left * seats.len()).map(|_| random.random()).collect();
    let cost = |side: usize, agent: usize, partner: usize| match side {
        0 => appeal[agent * seats.len() + partner][0],
        _ => !appeal[partner * seats.len() + agent][usize::from(!is_opposed)],
    };
    let preferences = [0, 1].map(|side| {
        let tie = [0.0, 0.1, 0.2, 0.5, 0.8, 0.9, 1.0][random.random_range(0..7)];
        let tied = |(agent, list): (usize, &mut Vec<u32>)| {
            list.sort_by_key(|&partner| cost(side, agent, partner as usize));
            Preferences::Ties(list.chunk_by(|_, _| random.random_bool(tie)).map(<[u32]>::to_vec).collect())
        };
        lists[side].iter_mut().enumerate().map(tied).collect()
    });
    Spec { capacities: [vec![1; left], seats], preferences, groups: Vec::new(), seed }
}

#[test]
fn solves_the_markets_that_broke_other_solvers() {
    for case in cases::all().iter().filter(|case| strong::is_decidable(&case.spec.market())) {
        compare(&case.spec, &case.answers(Stability::Strong), &mut Reached::default());
    }
}

#[test]
fn agrees_with_brute_force_on_dense_markets() {
    for family in [Family::ONE_TO_ONE, Family { sizes: (2, 3), ..Family::MANY_TO_ONE }] {
        let mut reached = Reached::default();
        let family = Family { ties: &[0.05, 0.1, 0.2, 0.5, 0.8, 0.9], ..family };
        for_markets(family, 1000, |spec| compare_both_ways(spec, &mut reached));
        assert!(reached.none > 100 && reached.only_strong > 30 && reached.distinct_extremes > 50, "{reached:?}");
    }
}

#[test]
fn agrees_with_brute_force_on_sparse_markets() {
    for most_seats in [1, 3] {
        let mut reached = Reached::default();
        for_markets(Family::ONE_TO_ONE, 1500, |spec| compare_both_ways(&sparse(spec.seed, most_seats), &mut reached));
        assert!(reached.none > 100 && reached.only_strong > 50 && reached.distinct_extremes > 5, "{reached:?}");
    }
}

#[test]
fn matches_the_ranks_of_the_super_stable_extremes_in_large_markets() {
    for (seed, seats) in (0..10).zip([1, 5].into_iter().cycle()) {
        let mut recipe = RandomMarket::new(Model::Planted, 200, 200 / seats);
        (recipe.right_capacity, recipe.tie_density, recipe.seed) = (seats as u32, 0.5, seed);
        let market = recipe.generate().unwrap();
        for side in Side::BOTH {
            let expected = RotationPoset::new(&market).unwrap().optimal(side);
            let found = strong::optimal(&market, side, &Unmonitored).unwrap().unwrap();
            assert_eq!(found.profile(&market, Side::Left), expected.profile(&market, Side::Left));
        }
    }
}

#[test]
fn fills_huge_ties_by_moving_those_who_do_not_mind() {
    let half = 50_000;
    let left = (0..2 * half).map(|agent| Preferences::Ties(vec![if agent < half { vec![0, 1] } else { vec![0] }]));
    let spec = Spec {
        capacities: [vec![1; 2 * half], vec![half as u32; 2]],
        preferences: [left.collect(), vec![Preferences::Anyone; 2]],
        groups: Vec::new(),
        seed: 0,
    };
    let market = spec.market();
    for side in Side::BOTH {
        assert_eq!(strong::optimal(&market, side, &Unmonitored).unwrap().unwrap().len(), 2 * half);
    }
}

#[test]
fn refuses_what_it_cannot_decide() {
    for family in Family::every_kind() {
        for_markets(family, 20, |spec| {
            let market = spec.market();
            let is_many_to_many = spec.capacities.iter().all(|side| side.iter().any(|&seats| seats > 1));
            let is_refused =
                matches!(strong::optimal(&market, Side::Left, &Unmonitored), Err(Error::Unsupported { .. }));
            assert_eq!(is_refused, is_many_to_many || market.has_partial_orders());
            assert_eq!(is_refused, !strong::is_decidable(&market));
        });
    }
}

#[test]
fn stops_when_cancelled() {
    struct Cancelled;
    impl Monitor for Cancelled {
        fn is_cancelled(&self) -> bool {
            true
        }
    }
    let market = Market::builder().left("a", [["b"]]).right("b", [["a"]]).build().unwrap();
    assert_eq!(strong::optimal(&market, Side::Left, &Cancelled), Err(Error::Cancelled));
}
