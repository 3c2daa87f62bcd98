//! Tie-breaking, the upper bound, the search and the odds.

use superstable::weak::{self, Largest, SearchOptions, TieBreaking};
use superstable::{Market, Stability, Unmonitored};

use crate::support::brute::Brute;
use crate::support::{Family, for_markets, matching, plain};

/// Short lists and many ties, so that weakly stable matchings differ in size.
fn sparse_families() -> impl Iterator<Item = Family> {
    Family::every_kind().map(|family| Family { ties: &[0.2, 0.4, 0.6], drops: &[0.2, 0.3, 0.4], ..family })
}

fn largest(market: &Market, seed: u64, effort: u32) -> Largest {
    let mut options = SearchOptions::default();
    (options.seed, options.effort) = (seed, effort);
    weak::largest(market, &options, &Unmonitored).unwrap()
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
fn the_approximation_and_the_bound_enclose_the_largest() {
    for family in sparse_families() {
        let mut sizes_differ = 0;
        for_markets(family, 500, |spec| {
            let (market, stable) = (spec.market(), Brute::new(spec).stable(Stability::Weak));
            let most = stable.iter().map(Vec::len).max().unwrap();
            sizes_differ += usize::from(stable.iter().any(|pairs| pairs.len() < most));
            let found = largest(&market, spec.seed, 0);
            assert!(stable.contains(&plain(&found.matching)));
            assert!(market.has_partial_orders() || 3 * found.matching.len() >= 2 * most);
            assert!(found.upper_bound >= most);
            assert_eq!(found.upper_bound, weak::upper_bound(&market));
            assert!(TieBreaking::favouring(&market, &matching(&market, &stable[0])).is_ok());
        });
        assert!(sizes_differ > 30, "{family:?}: {sizes_differ}");
    }
}
