//! The forms of a system, and the markets that each describes exactly.

use std::str::FromStr;

use crate::{Error, Market, Pair, Result, Side, Stability};

/// A way of writing a polytope down. All have the same solutions on the pairs' variables.
///
/// ```
/// use superstable::polytope::Form;
///
/// assert_eq!("compact".parse::<Form>()?, Form::Compact);
/// assert_eq!(Form::Rotations.as_str(), "rotations");
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// The inequalities as the paper prints them, with O(mn) nonzeros. One-to-one markets only.
    Paper,
    /// The same with a running sum along each list: O(m) nonzeros for ties and scores.
    Compact,
    /// The order polytope of the rotation poset, mapped onto pairs. Super-stability only, with any
    /// capacities.
    Rotations,
}

impl Form {
    /// Every form.
    pub const ALL: &[Self] = &[Self::Paper, Self::Compact, Self::Rotations];

    /// `"paper"`, `"compact"` or `"rotations"`, which [`str::parse`] reads back.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Paper => "paper",
            Self::Compact => "compact",
            Self::Rotations => "rotations",
        }
    }

    /// `wanted`, or else the usual form for this market, if it describes the matchings exactly.
    pub(super) fn choose(market: &Market, stability: Stability, wanted: Option<Form>) -> Result<Form> {
        market.check_group_orders()?;
        let has_limits_or_capacities = market.has_binding_groups() || !is_one_to_one(market);
        let needs_rotations = stability == Stability::Super && has_limits_or_capacities;
        let form = wanted.unwrap_or(if needs_rotations { Self::Rotations } else { Self::Compact });
        form.check_describes(market, stability)?;
        Ok(form)
    }

    fn check_describes(self, market: &Market, stability: Stability) -> Result<()> {
        let form_of = |what: &str| format!("the {} form {what}", self.as_str());
        // Weak stability refuses shared limits later, in its own words.
        if !matches!((stability, self), (Stability::Super, Self::Rotations) | (Stability::Weak, _)) {
            market.refuse_binding_groups(&form_of(&format!("of {} stability", stability.as_str())))?;
        }
        let (request, advice) = match (stability, self) {
            (Stability::Super, Self::Paper | Self::Compact) if !is_one_to_one(market) => {
                (form_of("with capacities above 1"), "it is not integral there; the rotations form is")
            }
            (Stability::Strong, _) if market.has_partial_orders() => (
                "the strongly stable polytope with partial orders".to_owned(),
                "deciding strong stability is NP-complete there; ask for super or weak stability",
            ),
            (Stability::Strong, _) if !is_one_to_one(market) => (
                "the strongly stable polytope with capacities above 1".to_owned(),
                "no form here is integral for it; the rotations form is, for super-stability",
            ),
            (Stability::Strong, Self::Rotations) => {
                (form_of("of strong stability"), "it holds only the super-stable matchings; use paper or compact")
            }
            (Stability::Weak, Self::Paper | Self::Rotations) => {
                (form_of("of weak stability"), "weak stability is an integer programme, in the compact form")
            }
            _ => return Ok(()),
        };
        Err(Error::unsupported(request, advice))
    }
}

impl FromStr for Form {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let found = Self::ALL.iter().copied().find(|form| form.as_str() == name);
        found.ok_or_else(|| Error::invalid(format!("{name:?}"), "is not a form; use one of paper, compact, rotations"))
    }
}

pub(super) fn is_one_to_one(market: &Market) -> bool {
    !Side::BOTH.iter().any(|&side| market.has_capacities(side))
}

/// Whether both agents have a seat. One with none is content, so its pairs neither match nor block.
pub(super) fn has_seats(market: &Market, pair: Pair) -> bool {
    Side::BOTH.iter().all(|&side| market.capacity(pair.agent(side)) > 0)
}

/// Refuses weak stability, whose matchings have no known linear description.
pub(super) fn check_is_polytope(stability: Stability) -> Result<()> {
    if stability == Stability::Weak {
        let advice = "weak stability is an integer programme; export it, or use the exact search for the largest";
        return Err(Error::unsupported("the weakly stable polytope", advice));
    }
    Ok(())
}
