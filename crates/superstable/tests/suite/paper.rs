use superstable::generate::{Model, RandomMarket, irving_leather};
use superstable::{Error, Market, Monitor, RotationPoset, Side, Stability, Unmonitored, paper};

use crate::support::brute::Brute;
use crate::support::{Family, Plain, Spec, cases, for_markets, pair, plain};

/// Large enough for ties to join cycles and to add precedence, and too large for brute force.
const MEDIUM: Family = Family { sizes: (7, 16), ties: &[0.01, 0.02, 0.05, 0.1], ..Family::ONE_TO_ONE };

/// Runs `test` on small markets, on some of them again with a seat taken away, and on the known cases.
fn for_small_markets(markets: u32, mut test: impl FnMut(&Market, &Brute, &[Plain])) {
    let mut none_one_two_many = [0; 4];
    let mut run = |spec: &Spec| {
        let brute = Brute::new(spec);
        let all = brute.stable(Stability::Super);
        none_one_two_many[all.len().min(3)] += 1;
        test(&spec.market(), &brute, &all);
    };
    for_markets(Family::ONE_TO_ONE, markets, |spec| {
        run(spec);
        if spec.seed % 4 < 2 {
            let mut closed = spec.clone();
            closed.capacities[spec.seed as usize % 2][0] = 0;
            run(&closed);
        }
    });
    let is_one_to_one = |spec: &Spec| spec.capacities.iter().flatten().all(|&seats| seats <= 1);
    cases::all().iter().map(|case| &case.spec).filter(|spec| is_one_to_one(spec)).for_each(run);
    assert!(none_one_two_many.iter().all(|&markets| markets >= 20), "reaches {none_one_two_many:?}");
}

fn best<'a>(brute: &Brute, side: usize, among: impl Iterator<Item = &'a Plain> + Clone) -> Option<Plain> {
    among.clone().find(|first| among.clone().all(|other| brute.dominates(side, first, other))).cloned()
}

fn is_directly_before(brute: &Brute, among: &[Plain], first: &Plain, second: &Plain) -> bool {
    let beats = |first: &Plain, second: &Plain| first != second && brute.dominates(0, first, second);
    beats(first, second) && !among.iter().any(|middle| beats(first, middle) && beats(middle, second))
}

fn agreed_poset(market: &Market) -> Option<RotationPoset> {
    let linear = RotationPoset::new(market);
    assert_eq!(paper::poset_by_chain(market, &Unmonitored).unwrap(), linear);
    assert_eq!(paper::poset_by_irreducibles(market, &Unmonitored).unwrap(), linear);
    linear
}

#[test]
fn proposals_find_each_sides_optimum() {
    for_small_markets(600, |market, brute, all| {
        for (index, side) in Side::BOTH.into_iter().enumerate() {
            let found = paper::optimal(market, side).unwrap();
            assert_eq!(found.as_ref().map(plain), best(brute, index, all.iter()));
            assert_eq!(found.is_some(), !all.is_empty());
        }
    });
}

#[test]
fn the_same_agents_are_matched_and_never_to_tied_partners() {
    let mut changed_partners = 0;
    for_small_markets(400, |market, brute, expected| {
        let poset = agreed_poset(market);
        let all: Vec<Plain> = poset.iter().flat_map(RotationPoset::matchings).map(|found| plain(&found)).collect();
        assert!(all.len() == expected.len() && expected.iter().all(|matching| all.contains(matching)));
        for (first, second) in all.iter().flat_map(|first| all.iter().map(move |second| (first, second))) {
            for (side, agent) in (0..2).flat_map(|side| (0..brute.count(side)).map(move |agent| (side, agent))) {
                let [one, other] = [first, second].map(|matching| Brute::partners(matching, side, agent).next());
                let rank = |partner: Option<usize>| partner.map(|partner| brute.rank(side, agent, partner));
                assert_eq!(one.is_some(), other.is_some());
                assert_eq!(one == other, rank(one) == rank(other));
                changed_partners += usize::from(one != other);
            }
        }
    });
    assert!(changed_partners >= 500, "reaches {changed_partners}");
}

#[test]
fn algorithm_1_finds_the_optimum_with_a_pair() {
    for_small_markets(600, |market, brute, all| {
        for ends in brute.pairs() {
            let found = paper::optimal_containing(market, pair(market, ends)).unwrap();
            let holding = all.iter().filter(|matching| matching.contains(&ends));
            assert_eq!(found.as_ref().map(plain), best(brute, 0, holding));
        }
    });
}

#[test]
fn irreducibles_are_ordered_by_dominance() {
    for_small_markets(600, |market, brute, all| {
        let Some(found) = paper::irreducibles(market, &Unmonitored).unwrap() else { return assert!(all.is_empty()) };
        let matchings: Vec<Plain> = found.matchings().iter().map(plain).collect();
        assert_eq!(matchings.first(), best(brute, 0, all.iter()).as_ref());
        let covered =
            |matching: &Plain| all.iter().filter(|other| is_directly_before(brute, all, other, matching)).count();
        let mut sorted = matchings.clone();
        sorted.sort();
        assert!(sorted.iter().eq(all.iter().filter(|matching| covered(matching) <= 1)));
        for (index, matching) in matchings.iter().enumerate() {
            let is_cover = |&earlier: &usize| is_directly_before(brute, &matchings, &matchings[earlier], matching);
            assert!(found.predecessors(index).eq((0..matchings.len()).filter(is_cover)));
        }
        assert_eq!(found.predecessors(matchings.len()).count(), 0);
        for (rotation, matching) in RotationPoset::new(market).unwrap().rotations().zip(&found.matchings()[1..]) {
            assert!(rotation.add.iter().all(|&pair| matching.contains(pair)));
        }
    });
}

#[test]
fn algorithm_2_skips_no_matching() {
    for_small_markets(600, |market, brute, all| {
        let sequence: Vec<Plain> =
            paper::maximal_sequence(market).unwrap().into_iter().flatten().map(|matching| plain(&matching)).collect();
        assert_eq!(sequence.first(), best(brute, 0, all.iter()).as_ref());
        assert_eq!(sequence.last(), best(brute, 1, all.iter()).as_ref());
        assert!(sequence.iter().all(|matching| all.contains(matching)));
        assert!(sequence.windows(2).all(|step| is_directly_before(brute, all, &step[0], &step[1])));
    });
}

#[test]
fn the_three_methods_agree_on_small_markets() {
    for_small_markets(600, |market, _, all| assert_eq!(agreed_poset(market).is_some(), !all.is_empty()));
}

#[test]
fn the_three_methods_agree_on_larger_markets() {
    let mut deep = 0;
    for_markets(MEDIUM, 600, |spec| {
        deep += usize::from(agreed_poset(&spec.market()).is_some_and(|poset| poset.len() > 4))
    });
    assert!(deep >= 50, "only {deep} markets have five rotations");
    for size in [1, 2, 8, 32] {
        assert_eq!(agreed_poset(&irving_leather(size).unwrap()).unwrap().len(), size * (size - 1) / 2);
    }
    let mut rotations = 0;
    for seed in 0..12 {
        let mut recipe = RandomMarket::new(Model::Planted, 80, 80);
        (recipe.seed, recipe.tie_density) = (seed, [0.02, 0.1, 0.4][seed as usize % 3]);
        recipe.list_length = (seed % 2 == 1).then_some(40);
        rotations += agreed_poset(&recipe.generate().unwrap()).unwrap().len();
    }
    assert!(rotations >= 50, "only {rotations} rotations");
}

#[test]
fn other_markets_are_sent_to_the_linear_method() {
    let mut refused = [0, 0];
    for (family, refused) in [Family::MANY_TO_ONE, Family::ONE_TO_ONE.partial()].into_iter().zip(&mut refused) {
        for_markets(family, 20, |spec| {
            let market = spec.market();
            if let Err(error) = paper::optimal(&market, Side::Left) {
                *refused += 1;
                assert!(matches!(error, Error::Unsupported { .. }) && error.to_string().contains("linear method"));
                assert_eq!(paper::poset_by_chain(&market, &Unmonitored), Err(error.clone()));
                assert_eq!(paper::irreducibles(&market, &Unmonitored), Err(error));
            }
        });
    }
    assert!(refused.iter().all(|&markets| markets >= 5), "{refused:?}");
    let foreign = irving_leather(4).unwrap().pairs().last().unwrap();
    assert!(paper::optimal_containing(&irving_leather(2).unwrap(), foreign).is_err());
}

#[test]
fn both_constructions_can_be_cancelled() {
    struct Stop;
    impl Monitor for Stop {
        fn is_cancelled(&self) -> bool {
            true
        }
    }
    let market = irving_leather(4).unwrap();
    assert_eq!(paper::poset_by_chain(&market, &Stop), Err(Error::Cancelled));
    assert_eq!(paper::poset_by_irreducibles(&market, &Stop), Err(Error::Cancelled));
}
