//! Whether a point is in a polytope, exactly, in O(m) arithmetic operations.
//!
//! The rows are those of the market's default [`System`]. Each auxiliary variable first appears, with
//! coefficient ±1, in an equality whose other variables are known. So one pass over the rows solves those
//! for the auxiliary variables, and tests the rest. Upper bounds need no test, since the rows imply them.

use num_traits::{Signed, Zero};

use super::forms::check_is_polytope;
use super::{Point, Rule, Sense, System};
use crate::{BigInt, BigRational, Market, Result, Stability};

/// An inequality that a point fails: `value` does not compare with `bound` as `sense` requires.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// Which inequality it is.
    pub rule: Rule,
    /// Its left-hand side at the point.
    pub value: BigRational,
    /// How that should compare with `bound`.
    pub sense: Sense,
    /// Its right-hand side.
    pub bound: i64,
}

/// The inequalities of the super-stable or the strongly stable polytope that `point` fails. There
/// are none exactly if it is a lottery over such matchings.
///
/// ```
/// use superstable::polytope::{Point, violations};
/// use superstable::{Matching, Stability, generate};
///
/// let market = generate::irving_leather(2)?;
/// let failed = violations(&market, Stability::Super, &Point::from(&Matching::default()))?;
/// assert_eq!(failed[0].rule.to_string(), "stable_1_1");
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// If the point is of another market, or [`System::new`] has no polytope for this one.
pub fn violations(market: &Market, stability: Stability, point: &Point) -> Result<Vec<Violation>> {
    check_is_polytope(stability)?;
    market.check_owns(point.scaled.iter().map(|(pair, _)| *pair))?;
    let system = System::new(market, stability, None, None)?;
    let mut found = Vec::new();
    let mut test = |rule: Rule, sum: &BigInt, sense: Sense, bound: i64| {
        if !sense.holds(sum, &(&point.denominator * bound)) {
            found.push(Violation { rule, value: point.fraction(sum.clone()), sense, bound });
        }
    };
    // By variable, its numerator over the point's denominator. An auxiliary one has none until a row defines it.
    let mut values: Vec<Option<BigInt>> =
        system.variables().iter().map(|variable| variable.pair().map(|_| BigInt::zero())).collect();
    for (pair, value) in &point.scaled {
        test(Rule::NonNegative(*pair), value, Sense::AtLeast, 0);
        match system.variable_of(*pair) {
            Some(variable) => values[variable] = Some(value.clone()),
            None if value.is_positive() => test(Rule::Excluded(*pair), value, Sense::AtMost, 0),
            None => {}
        }
    }
    for row in system.rows() {
        let known =
            row.terms.iter().filter_map(|term| Some(values[term.variable as usize].as_ref()? * term.coefficient));
        let sum: BigInt = known.sum();
        match row.terms.iter().find(|term| values[term.variable as usize].is_none()) {
            Some(unknown) => {
                // The coefficient is ±1, so multiplying by it divides by it.
                values[unknown.variable as usize] = Some((&point.denominator * row.bound - sum) * unknown.coefficient);
            }
            None => test(row.name, &sum, row.sense, row.bound),
        }
    }
    Ok(found)
}
