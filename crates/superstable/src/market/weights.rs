//! Exact weights on pairs.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};

use super::{Market, Matching, Pair, Side};
use crate::{Error, Result};

/// An exact weight for each pair of one market.
///
/// ```
/// use superstable::{Matching, Weights};
///
/// let market = superstable::generate::irving_leather(2)?;
/// let pair = market.pairs().next().unwrap();
/// let weights = Weights::new(&market, [(pair, "5/2".parse().unwrap())])?;
/// assert_eq!(weights.total(&Matching::new(&market, [pair])?).to_string(), "5/2");
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weights {
    /// Numerators by pair. Their absolute values sum to under 2^124, so no flow can overflow.
    pub(crate) scaled: Vec<i128>,
    pub(crate) denominator: BigInt,
}

impl Weights {
    /// Weights from fractions. A missing pair weighs 0, and a repeated one keeps its last weight.
    ///
    /// # Errors
    /// [`Error::Overflow`] if, over a common denominator, they do not add up within 128 bits.
    pub fn new(market: &Market, weights: impl IntoIterator<Item = (Pair, BigRational)>) -> Result<Self> {
        let weights: Vec<(Pair, BigRational)> = weights.into_iter().collect();
        market.check_owns(weights.iter().map(|(pair, _)| *pair))?;
        let mut denominator = BigInt::one();
        for (_, weight) in &weights {
            if !denominator.is_multiple_of(weight.denom()) {
                denominator = denominator.lcm(weight.denom());
            }
        }
        let mut scaled = vec![0; market.pair_count()];
        for (pair, weight) in &weights {
            scaled[pair.index()] = (&denominator / weight.denom() * weight.numer()).to_i128().ok_or(Error::Overflow)?;
        }
        let magnitude = scaled.iter().fold(0u128, |sum, weight| sum.saturating_add(weight.unsigned_abs()));
        if magnitude >= 1 << 124 {
            return Err(Error::Overflow);
        }
        Ok(Self { scaled, denominator })
    }

    /// Whole weights from a function.
    pub fn from_fn(market: &Market, mut weight: impl FnMut(Pair) -> i64) -> Self {
        Self { scaled: market.pairs().map(|pair| weight(pair).into()).collect(), denominator: BigInt::one() }
    }

    /// The egalitarian cost: the ranks that a pair's two agents give each other, added.
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(2)?;
    /// let costs = superstable::Weights::rank_sums(&market);
    /// assert_eq!(costs.negated().of(market.pairs().next().unwrap()).to_string(), "-3");
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn rank_sums(market: &Market) -> Self {
        Self::from_fn(market, |pair| Side::BOTH.iter().map(|&side| i64::from(market.rank(side, pair))).sum())
    }

    /// The weight of one pair.
    pub fn of(&self, pair: Pair) -> BigRational {
        BigRational::new(self.scaled[pair.index()].into(), self.denominator.clone())
    }

    /// The weight of a matching.
    pub fn total(&self, matching: &Matching) -> BigRational {
        let sum: i128 = matching.pairs().iter().map(|pair| self.scaled[pair.index()]).sum();
        BigRational::new(sum.into(), self.denominator.clone())
    }

    /// The same weights with their signs changed, which turns a minimum into a maximum.
    #[must_use]
    pub fn negated(&self) -> Self {
        Self { scaled: self.scaled.iter().map(|weight| -weight).collect(), denominator: self.denominator.clone() }
    }

    /// Refuses weights that were made for another market.
    pub(crate) fn check_fits(&self, market: &Market) -> Result<()> {
        if self.scaled.len() == market.pair_count() {
            Ok(())
        } else {
            Err(Error::invalid("the weights", "belong to another market"))
        }
    }
}
