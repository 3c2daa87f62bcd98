//! Tie-breaking, the upper bound, the search and the odds.

mod groups;
mod objectives;

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};

use superstable::generate::{Model, RandomMarket};
use superstable::weak::{self, Largest, Lottery, OddsOptions, SearchOptions, TieBreaking};
use superstable::{Error, Market, Matching, Monitor, Preferences, Side, Stability, Unmonitored};

use crate::support::brute::Brute;
use crate::support::{Family, Plain, Spec, cases, for_markets, matching, plain};

/// Short lists and many ties, so that weakly stable matchings differ in size.
fn sparse(family: Family) -> Family {
    Family { ties: &[0.2, 0.4, 0.6], drops: &[0.2, 0.3, 0.4], ..family }
}

fn sparse_families() -> impl Iterator<Item = Family> {
    Family::every_kind().chain(Family::every_grouped_kind()).map(sparse)
}

fn largest(market: &Market, seed: u64, effort: u32) -> Largest {
    let mut options = SearchOptions::default();
    (options.seed, options.effort) = (seed, effort);
    weak::largest(market, &options, &Unmonitored).unwrap()
}

fn odds_options(draws: u32, lottery: Lottery) -> OddsOptions {
    let mut options = OddsOptions::default();
    (options.draws, options.lottery) = (draws, lottery);
    options
}

/// Too large for brute force, and tight enough that the approximation leaves room.
fn crowded(left: usize, right: usize, capacities: [u32; 2], seed: u64) -> Market {
    let mut recipe = RandomMarket::new(Model::Correlated(0.7), left, right);
    (recipe.list_length, recipe.tie_density, recipe.seed) = (Some(5), 0.5, seed);
    [recipe.left_capacity, recipe.right_capacity] = capacities;
    recipe.generate().unwrap()
}

fn with_threads<T: Send>(threads: usize, job: impl FnOnce() -> T + Send) -> T {
    rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(job)
}

#[test]
fn every_tie_breaking_gives_a_weakly_stable_matching() {
    for family in sparse_families() {
        for_markets(family, 200, |spec| {
            let (market, brute) = (spec.market(), Brute::new(spec));
            let lotteries = [TieBreaking::lottery, TieBreaking::multiple_lottery].map(|draw| draw(&market, spec.seed));
            for tie_breaking in lotteries.into_iter().chain([TieBreaking::listed(&market)]) {
                assert_eq!(brute.blocking(&plain(&tie_breaking.left_optimal(&market)), Stability::Weak), []);
            }
        });
    }
}

#[test]
fn only_a_multiple_lottery_lets_two_agents_disagree() {
    let market = Market::builder()
        .left("Ana", [["x"], ["y"]])
        .left("Ben", [["x"], ["y"]])
        .left("Cy", [["x"], ["y"]])
        .right("x", [["Ana", "Ben"]])
        .right("y", [["Ana", "Ben", "Cy"]])
        .build()
        .unwrap();
    // Cy gets y by beating whoever lost x: 2 times in 3 with one ticket each, and 1 in 2 otherwise.
    for (lottery, expected) in [(Lottery::Single, 2.0 / 3.0), (Lottery::Multiple, 0.5)] {
        let odds = weak::odds(&market, &odds_options(4000, lottery), &Unmonitored).unwrap();
        let chance = odds.placed(market.find(Side::Left, "Cy").unwrap());
        assert!((chance.standard_error - (expected * (1.0 - expected) / 4000.0f64).sqrt()).abs() < 3e-4);
        assert!((chance.probability - expected).abs() < 4.0 * chance.standard_error, "{chance:?}");
        assert_eq!((odds.sizes(), odds.mean_size(), odds.pairs().len()), (2..=2, 2.0, 5));
    }
}

#[test]
fn no_left_agent_gains_by_lying_to_a_lottery() {
    for family in [Family::ONE_TO_ONE, Family::MANY_TO_ONE.partial()].map(sparse) {
        let mut lies = 0;
        for_markets(family, 150, |spec| {
            let partner = |spec: &Spec| {
                let market = spec.market();
                let pairs = plain(&TieBreaking::lottery(&market, spec.seed).left_optimal(&market));
                Brute::partners(&pairs, 0, 0).next()
            };
            let (brute, honest) = (Brute::new(spec), partner(spec));
            let wishes = (0..brute.count(1)).filter(|&wish| brute.accepts(0, 0, wish) && brute.capacities[0][0] == 1);
            for wish in wishes.filter(|&wish| honest.is_none_or(|honest| brute.prefers(0, 0, wish, honest))) {
                let mut lie = spec.clone();
                lie.preferences[0][0] = Preferences::Ties(vec![vec![wish as u32]]);
                assert_eq!(partner(&lie), None);
                lies += 1;
            }
        });
        assert!(lies > 20, "{family:?}: {lies}");
    }
}

#[test]
fn exactly_the_weakly_stable_matchings_can_be_favoured() {
    for family in Family::every_kind().map(sparse) {
        for_markets(family, 100, |spec| {
            let (market, brute) = (spec.market(), Brute::new(spec));
            for mut pairs in brute.stable(Stability::Weak).into_iter().take(10) {
                // All stable matchings of a strict market fill the same seats.
                let stable = matching(&market, &pairs);
                let best = TieBreaking::favouring(&market, &stable).unwrap().left_optimal(&market);
                assert!(Side::BOTH.iter().all(|&side| best.loads(&market, side) == stable.loads(&market, side)));
                if pairs.pop().is_some() {
                    let refusal = TieBreaking::favouring(&market, &matching(&market, &pairs)).unwrap_err();
                    assert!(refusal.to_string().contains("not weakly stable"));
                }
            }
        });
    }
}

#[test]
fn the_approximation_and_the_bound_enclose_the_largest_and_the_search_finds_it() {
    let mut searched = 0;
    for family in sparse_families() {
        let mut sizes_differ = 0;
        for_markets(family, 400, |spec| {
            let (market, stable) = (spec.market(), Brute::new(spec).stable(Stability::Weak));
            let most = stable.iter().map(Vec::len).max().unwrap();
            let [quick, found] = [0, 1].map(|effort| largest(&market, spec.seed, effort));
            assert!(stable.contains(&plain(&quick.matching)) && stable.contains(&plain(&found.matching)));
            assert!(market.has_partial_orders() || 3 * quick.matching.len() >= 2 * most);
            assert!(most <= quick.upper_bound && quick.upper_bound == weak::upper_bound(&market));
            assert_eq!((found.matching.len(), found.upper_bound), (most, most));
            sizes_differ += usize::from(stable.iter().any(|pairs| pairs.len() < most));
            searched += usize::from(quick.matching.len() < most);
        });
        assert!(sizes_differ > 30, "{family:?}: {sizes_differ}");
    }
    assert!(searched > 30, "{searched}");
}

#[test]
fn finds_the_largest_in_the_markets_that_broke_other_solvers() {
    for case in cases::all() {
        let stable = Brute::new(&case.spec).stable(Stability::Weak);
        let found = largest(&case.spec.market(), 0, 1).matching;
        assert_eq!(Some(found.len()), stable.iter().map(Vec::len).max(), "{}", case.name);
    }
}

#[test]
fn the_bound_is_exact_without_ties() {
    for family in Family::ALL_CAPACITIES.into_iter().chain(Family::GROUPED) {
        let mut strict = 0;
        for_markets(Family { ties: &[0.0], ..sparse(family) }, 300, |spec| {
            // A group does not compare two pairs of one left agent, so one with several seats can still make a tie.
            let market = spec.market();
            if market.is_strict() {
                assert_eq!(weak::upper_bound(&market), Brute::new(spec).stable(Stability::Weak)[0].len());
                strict += 1;
            }
        });
        assert!(strict > 100, "{family:?}: {strict}");
    }
}

#[test]
fn no_left_agent_can_be_made_better_off_for_free() {
    for family in [Family::ONE_TO_ONE, Family::MANY_TO_ONE] {
        let mut lottery_is_dominated = 0;
        for_markets(Family { ties: &[0.2, 0.4, 0.6], ..family }, 400, |spec| {
            let (market, brute) = (spec.market(), Brute::new(spec));
            let ranks = |pairs: &Plain| -> Vec<u32> {
                let rank = |left| Brute::partners(pairs, 0, left).next().map(|right| brute.rank(0, left, right));
                (0..brute.count(0)).map(|left| rank(left).unwrap_or(u32::MAX)).collect()
            };
            let stable: BTreeSet<Vec<u32>> = brute.stable(Stability::Weak).iter().map(ranks).collect();
            let is_dominated = |matching: &Matching| {
                let own = ranks(&plain(matching));
                stable.iter().any(|other| *other != own && other.iter().zip(&own).all(|(other, own)| other <= own))
            };
            for found in [0, 1].map(|effort| largest(&market, spec.seed, effort)) {
                assert!(!is_dominated(&found.matching));
                assert_eq!(
                    TieBreaking::favouring(&market, &found.matching).unwrap().left_optimal(&market),
                    found.matching
                );
            }
            lottery_is_dominated += usize::from(is_dominated(&TieBreaking::lottery(&market, 0).left_optimal(&market)));
        });
        assert!(lottery_is_dominated > 50, "{lottery_is_dominated}");
    }
}

#[test]
fn the_search_stays_stable_over_long_walks() {
    for family in sparse_families() {
        let family = Family { sizes: (12, 16), drops: &[0.5, 0.55], ..family };
        for_markets(family, 3, |spec| {
            let found = largest(&spec.market(), spec.seed, 1).matching;
            assert_eq!(Brute::new(spec).blocking(&plain(&found), Stability::Weak), []);
        });
    }
}

#[test]
fn the_search_beats_lotteries_on_any_number_of_threads() {
    for market in [crowded(60, 12, [1, 5], 1), crowded(30, 30, [2, 2], 2), crowded(30, 60, [2, 1], 3)] {
        let [one, three] = [1, 3].map(|threads| with_threads(threads, || largest(&market, 5, 1)));
        assert_eq!(one, three);
        assert!(market.check(&one.matching).unwrap().holds(Stability::Weak));
        let options = odds_options(50, Lottery::Multiple);
        let [odds, again] = [1, 3].map(|threads| with_threads(threads, || weak::odds(&market, &options, &Unmonitored)));
        assert_eq!(odds, again);
        assert!(one.matching.len() > *odds.unwrap().sizes().end());
    }
}

#[test]
fn one_draw_is_the_lottery_of_that_seed_and_none_is_refused() {
    let market = crowded(40, 10, [1, 3], 0);
    let odds = weak::odds(&market, &odds_options(1, Lottery::Single), &Unmonitored).unwrap();
    let drawn = TieBreaking::lottery(&market, 0).left_optimal(&market);
    assert!(odds.pairs().map(|odds| odds.pair).eq(drawn.pairs().iter().copied()));
    let refusal = weak::odds(&market, &odds_options(0, Lottery::Single), &Unmonitored);
    assert!(matches!(refusal, Err(Error::InvalidArgument { .. })));
}

#[test]
fn markets_without_pairs_or_with_endless_seats_are_solved() {
    let nobody = Market::builder().build().unwrap();
    let endless = Market::builder()
        .agent(Side::Left, "a", u32::MAX, [["x", "y"]])
        .agent(Side::Right, "x", u32::MAX, [["a"]])
        .agent(Side::Right, "y", 0, [["a"]])
        .build()
        .unwrap();
    for (market, size) in [(nobody, 0), (endless, 1)] {
        let found = largest(&market, 0, u32::MAX);
        assert_eq!((found.matching.len(), found.upper_bound), (size, size));
        let odds = weak::odds(&market, &odds_options(3, Lottery::Single), &Unmonitored).unwrap();
        assert_eq!(odds.sizes(), size..=size);
    }
}

#[test]
fn every_stage_stops_when_cancelled() {
    struct CancelledDuring(&'static str, AtomicUsize);
    impl Monitor for CancelledDuring {
        fn progress(&self, task: &'static str, done: u64, total: u64) {
            assert!(done <= total);
            self.1.fetch_add(usize::from(task == self.0), Ordering::Relaxed);
        }
        fn is_cancelled(&self) -> bool {
            self.1.load(Ordering::Relaxed) > 0
        }
    }
    let (market, during) = (crowded(300, 30, [1, 10], 1), |task| CancelledDuring(task, AtomicUsize::new(0)));
    for task in ["proposing", "bounding", "improving", "proving", "searching"] {
        assert_eq!(weak::largest(&market, &SearchOptions::default(), &during(task)), Err(Error::Cancelled), "{task}");
    }
    assert_eq!(weak::odds(&market, &OddsOptions::default(), &during("drawing lotteries")), Err(Error::Cancelled));
}
