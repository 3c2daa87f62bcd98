//! An exact fractional matching.

use std::collections::BTreeMap;

use num_integer::Integer;
use num_traits::{One, Zero};

use crate::{BigInt, BigRational, Market, Matching, Pair, Result};

/// An exact value for each pair of one market, such as its chance of being matched.
///
/// ```
/// use superstable::polytope::Point;
///
/// let market = superstable::generate::irving_leather(2)?;
/// let point = Point::new(&market, market.pairs().map(|pair| (pair, "1/2".parse().unwrap())))?;
/// assert_eq!(point.values().len(), 4);
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Point {
    /// The nonzero numerators, by pair.
    pub(super) scaled: Vec<(Pair, BigInt)>,
    /// The least common denominator.
    pub(super) denominator: BigInt,
}

impl Point {
    /// A point from fractions. A missing pair has the value 0, and a repeated one keeps its last.
    ///
    /// # Errors
    /// If a pair is of another market.
    pub fn new(market: &Market, values: impl IntoIterator<Item = (Pair, BigRational)>) -> Result<Self> {
        let mut by_pair = BTreeMap::new();
        by_pair.extend(values);
        market.check_owns(by_pair.keys().copied())?;
        by_pair.retain(|_, value| !value.is_zero());
        let denominator = by_pair.values().fold(BigInt::one(), |common, value| common.lcm(value.denom()));
        let scaled = by_pair.into_iter().map(|(pair, value)| (pair, &denominator / value.denom() * value.numer()));
        Ok(Self { scaled: scaled.collect(), denominator })
    }

    /// The pairs whose value is not 0, in order, with their values.
    pub fn values(&self) -> impl ExactSizeIterator<Item = (Pair, BigRational)> {
        self.scaled.iter().map(|(pair, numerator)| (*pair, self.fraction(numerator.clone())))
    }

    pub(super) fn fraction(&self, numerator: BigInt) -> BigRational {
        BigRational::new(numerator, self.denominator.clone())
    }
}

/// The point that is 1 on the matching's pairs.
impl From<&Matching> for Point {
    fn from(matching: &Matching) -> Self {
        Self {
            scaled: matching.pairs().iter().map(|&pair| (pair, BigInt::one())).collect(),
            denominator: BigInt::one(),
        }
    }
}
