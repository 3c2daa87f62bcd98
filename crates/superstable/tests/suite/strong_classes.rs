//! All strongly stable matchings: their classes, pairs, list and count, with and without constraints.

use std::collections::{BTreeMap, BTreeSet};

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use superstable::generate::irving_leather;
use superstable::limits::COUNTING_BUDGET;
use superstable::strong::ClassPoset;
use superstable::{BigUint, Constraints, Error, Market, Preferences, RotationPoset, Side, Stability, Unmonitored};

use crate::support::brute::Brute;
use crate::support::{Family, Plain, Spec, cases, for_markets, pair, plain, plain_pairs};

/// How many sets of matchings had each kind of structure.
#[derive(Debug, Default)]
struct Reached {
    none: usize,
    several_classes: usize,
    class_of_several: usize,
    /// Three or more classes, which are not all of one size.
    uneven_classes: usize,
    incomparable_classes: usize,
}

fn left_ranks(brute: &Brute, matching: &Plain) -> Vec<u32> {
    matching.iter().map(|&(left, right)| brute.rank(0, left, right)).collect()
}

fn compare(brute: &Brute, found: Option<&ClassPoset>, expected: &[Plain], reached: &mut Reached) {
    assert_eq!(found.is_none(), expected.is_empty());
    let Some(found) = found else { return reached.none += 1 };
    let mut listed: Vec<Plain> = found.matchings().map(|matching| plain(&matching)).collect();
    listed.sort();
    assert_eq!(listed, expected);
    assert_eq!(found.count(COUNTING_BUDGET, &Unmonitored).unwrap(), expected.len().into());
    let possible: BTreeSet<(usize, usize)> = expected.iter().flatten().copied().collect();
    let fixed = possible.iter().filter(|pair| expected.iter().all(|matching| matching.contains(pair)));
    assert!(plain_pairs(&found.fixed_pairs()).iter().eq(fixed));
    assert!(plain_pairs(&found.possible_pairs()).iter().eq(&possible));

    let mut sizes: BTreeMap<Vec<u32>, usize> = BTreeMap::new();
    expected.iter().for_each(|matching| *sizes.entry(left_ranks(brute, matching)).or_default() += 1);
    let poset = found.representatives();
    let representatives: Vec<_> = poset.matchings().collect();
    let ranks: Vec<Vec<u32>> = representatives.iter().map(|matching| left_ranks(brute, &plain(matching))).collect();
    assert!(representatives.iter().all(|matching| expected.contains(&plain(matching))));
    assert_eq!(ranks.len(), sizes.len());
    assert!(ranks.iter().collect::<BTreeSet<_>>().into_iter().eq(sizes.keys()));
    let mut is_chain = true;
    for (first, first_ranks) in representatives.iter().zip(&ranks) {
        for (second, second_ranks) in representatives.iter().zip(&ranks) {
            let dominates = first_ranks.iter().zip(second_ranks).all(|(first, second)| first <= second);
            assert_eq!(poset.dominates(first, second).unwrap(), dominates);
            is_chain &= dominates || first_ranks > second_ranks;
        }
    }
    for (before, after) in poset.rotations().flat_map(|rotation| rotation.remove.iter().zip(rotation.add)) {
        assert_eq!(before.left(), after.left());
        assert!(brute.prefers(0, before.left().index(), before.right().index(), after.right().index()));
    }
    reached.several_classes += usize::from(sizes.len() > 1);
    reached.class_of_several += usize::from(expected.len() > sizes.len());
    reached.uneven_classes += usize::from(sizes.len() > 2 && sizes.values().min() != sizes.values().max());
    reached.incomparable_classes += usize::from(!is_chain);
}

/// Compares the whole market, and then what is left after each of two rounds of constraints.
fn compare_market(spec: &Spec, whole: &mut Reached, constrained: &mut Reached) {
    let (market, brute, random) = (spec.market(), Brute::new(spec), &mut spec.random());
    let mut expected = brute.stable(Stability::Strong);
    let mut found = ClassPoset::new(&market, &Unmonitored).unwrap();
    compare(&brute, found.as_ref(), &expected, whole);
    for _ in 0..2 {
        let Some(classes) = &found else { return };
        let pool = if random.random_bool(0.8) { plain_pairs(&classes.possible_pairs()) } else { brute.pairs() };
        let [force, forbid] = [[0, 0, 0, 1, 1, 2], [0, 1, 1, 1, 2, 3]].map(|counts| -> Plain {
            (0..counts[random.random_range(0..6)]).filter_map(|_| pool.choose(random).copied()).collect()
        });
        let mut constraints = Constraints::default();
        constraints.force.extend(force.iter().map(|&ends| pair(&market, ends)));
        constraints.forbid.extend(forbid.iter().map(|&ends| pair(&market, ends)));
        expected.retain(|held| force.iter().all(|ends| held.contains(ends)));
        expected.retain(|held| !forbid.iter().any(|ends| held.contains(ends)));
        found = classes.restrict(&constraints);
        compare(&brute, found.as_ref(), &expected, constrained);
    }
}

/// A market from the cost of each pair to each side, if it is acceptable. Equal costs are ties.
fn from_costs(size: usize, seed: u64, cost: impl Fn(usize, usize) -> Option<[u32; 2]>) -> Spec {
    let mut spec = Family::ONE_TO_ONE.draw(seed);
    let random = &mut spec.random();
    spec.capacities = [vec![1; size], vec![1; size]];
    spec.preferences = [0, 1].map(|side| {
        let list = |agent: usize| {
            let costs = (0..size).map(|partner| if side == 0 { cost(agent, partner) } else { cost(partner, agent) });
            let mut list: Vec<(u32, u32)> = costs.zip(0..).filter_map(|(cost, to)| Some((cost?[side], to))).collect();
            list.shuffle(random);
            list.sort_by_key(|&(cost, _)| cost);
            let ties = list.chunk_by(|a, b| a.0 == b.0).map(|tie| tie.iter().map(|&(_, partner)| partner).collect());
            Preferences::Ties(ties.collect())
        };
        (0..size).map(list).collect()
    });
    spec
}

/// Plain random ties rarely leave two strongly stable matchings. Here the sides want opposite things, and
/// layers of pairs that form perfect matchings are merged into ties on both sides at once, before some noise.
fn layered(seed: u64) -> Spec {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let size = random.random_range(3..=7);
    let by_xor = random.random_bool(0.5);
    let [merge, drop, noise] = [[0.2, 0.4, 0.6], [0.0, 0.1, 0.3], [0.0, 0.03, 0.1]].map(|p| *p.choose(random).unwrap());
    let mut levels = vec![1];
    (0..8).for_each(|layer| levels.push(levels[layer] + u32::from(!random.random_bool(merge))));
    let layer = |left: usize, right: usize| if by_xor { left ^ right } else { (right + size - left) % size };
    let costs: Vec<Option<[u32; 2]>> = (0..size * size)
        .map(|cell| {
            let level = levels[layer(cell / size, cell % size)];
            let blur = |cost: u32| if random.random_bool(noise) { cost + random.random_range(0..5) - 2 } else { cost };
            Some([2 * level, 30 - 2 * level].map(blur)).filter(|_| !random.random_bool(drop))
        })
        .collect();
    let mut spec = from_costs(size, seed, |left, right| costs[left * size + right]);
    if random.random_bool(0.1) {
        spec.capacities.iter_mut().for_each(|seats| seats[random.random_range(0..size)] = 0);
    }
    spec
}

#[test]
fn agrees_with_brute_force_on_layered_markets() {
    let (mut whole, mut constrained) = Default::default();
    for_markets(Family::ONE_TO_ONE, 1500, |spec| compare_market(&layered(spec.seed), &mut whole, &mut constrained));
    for reached in [whole, constrained] {
        assert!(reached.none > 100 && reached.several_classes > 300 && reached.class_of_several > 300, "{reached:?}");
        assert!(reached.uneven_classes > 50 && reached.incomparable_classes > 20, "{reached:?}");
    }
}

#[test]
fn agrees_with_brute_force_on_random_ties() {
    let (mut whole, mut constrained) = Default::default();
    let family = Family { ties: &[0.05, 0.1, 0.2, 0.5, 0.8, 0.9], ..Family::ONE_TO_ONE };
    for_markets(family, 1000, |spec| compare_market(spec, &mut whole, &mut constrained));
    assert!(whole.none > 100 && whole.several_classes > 100 && whole.class_of_several > 30, "{whole:?}");
    for case in cases::all().iter().filter(|case| case.spec.capacities.iter().flatten().all(|&seats| seats <= 1)) {
        let found = ClassPoset::new(&case.spec.market(), &Unmonitored).unwrap();
        compare(&Brute::new(&case.spec), found.as_ref(), &case.answers(Stability::Strong), &mut whole);
    }
}

fn classes(market: &Market) -> ClassPoset {
    ClassPoset::new(market, &Unmonitored).unwrap().unwrap()
}

#[test]
fn without_ties_it_is_the_poset_of_stable_matchings() {
    let market = irving_leather(32).unwrap();
    assert_eq!(classes(&market).representatives(), &RotationPoset::new(&market).unwrap());
}

#[test]
fn counts_far_more_than_could_be_listed() {
    // Every agent of Irving and Leather's market of size 8 becomes three that nobody tells apart.
    let tripled = from_costs(24, 0, |left, right| Some((left / 3) as u32 ^ (right / 3) as u32).map(|by| [by, 8 - by]));
    let count = classes(&tripled.market()).count(COUNTING_BUDGET, &Unmonitored).unwrap();
    assert_eq!(count, BigUint::from(268u32) * BigUint::from(6u32).pow(8));
    // Everyone may take a neighbour's partner, and the Fibonacci numbers count the ways.
    let row = from_costs(90, 0, |left, right| (left.abs_diff(right) <= 1).then_some([0, 0]));
    assert_eq!(classes(&row.market()).count(10_000, &Unmonitored).unwrap(), 4_660_046_610_375_530_309u64.into());
}

#[test]
fn refuses_to_count_past_the_budget_but_still_lists() {
    let derangements = |size| classes(&from_costs(size, 0, |left, right| (left != right).then_some([0, 0])).market());
    assert_eq!(derangements(10).count(COUNTING_BUDGET, &Unmonitored).unwrap(), 1_334_961u32.into());
    let large = derangements(60);
    assert!(matches!(large.count(10_000, &Unmonitored), Err(Error::Limit { limit: 10_000, .. })));
    assert_eq!(large.matchings().take(500).collect::<BTreeSet<_>>().len(), 500);
}

#[test]
fn refuses_other_markets_by_name() {
    let mut refused = BTreeSet::new();
    for family in Family::every_kind() {
        for_markets(family, 20, |spec| {
            let market = spec.market();
            let has_capacities = Side::BOTH.iter().any(|&side| market.has_capacities(side));
            let feature = market.has_partial_orders().then_some("partial orders");
            match (ClassPoset::new(&market, &Unmonitored), feature.or(has_capacities.then_some("capacities above 1"))) {
                (Err(Error::Unsupported { request, .. }), Some(feature)) if request.ends_with(feature) => {
                    refused.insert(feature);
                }
                (found, feature) => assert!(found.is_ok() && feature.is_none()),
            }
        });
    }
    assert_eq!(refused.len(), 2);
}
