//! Small markets, and the brute force that judges them.

pub mod brute;
pub mod cases;
pub mod groups;
pub mod markets;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use superstable::{Market, Matching, Pair, Side};

pub use markets::{Family, Spec};

/// A matching as sorted (left, right) indices.
pub type Plain = Vec<(usize, usize)>;

pub fn plain_pairs(pairs: &[Pair]) -> Plain {
    let mut plain: Plain = pairs.iter().map(|pair| (pair.left().index(), pair.right().index())).collect();
    plain.sort_unstable();
    plain
}

pub fn plain(matching: &Matching) -> Plain {
    plain_pairs(matching.pairs())
}

pub fn pair(market: &Market, (left, right): (usize, usize)) -> Pair {
    market.pair(market.agent(Side::Left, left).unwrap(), market.agent(Side::Right, right).unwrap()).unwrap()
}

pub fn matching(market: &Market, pairs: &Plain) -> Matching {
    Matching::new(market, pairs.iter().map(|&ends| pair(market, ends))).unwrap()
}

/// Runs `test` on the same `cases` markets every time, and prints the one that fails.
/// `SUPERSTABLE_TEST_SCALE=100` runs a hundred times as many.
pub fn for_markets(family: Family, cases: u32, test: impl FnMut(&Spec)) {
    let scale: u32 = std::env::var("SUPERSTABLE_TEST_SCALE").map_or(1, |scale| scale.parse().unwrap());
    let config =
        Config { cases: cases * scale, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let test = std::cell::RefCell::new(test);
    let markets = any::<u64>().no_shrink().prop_map(|seed| family.draw(seed));
    let outcome = TestRunner::new(config).run(&markets, |spec| {
        test.borrow_mut()(&spec);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{family:?}: {failure}");
    }
}
