//! Which system describes which market.

use std::str::FromStr;

use num_traits::ToPrimitive;

use super::System;
use super::inequalities::stable_system;
use super::order::order_system;
use super::weak_model::weak_model;
use crate::{Error, Market, Pair, Result, RotationPoset, Side, Stability, Weights};

/// A way of writing a polytope down. All have the same solutions on the pairs' variables.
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
        let needs_rotations = stability == Stability::Super && (!is_one_to_one(market) || market.has_binding_groups());
        let form = wanted.unwrap_or(if needs_rotations { Self::Rotations } else { Self::Compact });
        let form_of = |what: &str| format!("the {} form {what}", form.as_str());
        if stability == Stability::Strong || stability == Stability::Super && form != Self::Rotations {
            market.refuse_binding_groups(&form_of(&format!("of {} stability", stability.as_str())))?;
        }
        let (request, advice) = match (stability, form) {
            (Stability::Super, Self::Paper | Self::Compact) if needs_rotations => {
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
            _ => return Ok(form),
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

impl System {
    /// The system whose vertices are the super-stable or the strongly stable matchings, or the
    /// integer programme whose solutions are the weakly stable ones. It maximises the weights, or
    /// without them the size.
    ///
    /// The default form is [`Form::Compact`], or [`Form::Rotations`] for super-stability with
    /// capacities.
    ///
    /// ```
    /// use superstable::polytope::{Form, System};
    /// use superstable::{Stability, generate};
    ///
    /// let system = System::new(&generate::irving_leather(2)?, Stability::Super, Some(Form::Rotations), None)?;
    /// let names: Vec<String> = system.variables().iter().map(|variable| variable.name.to_string()).collect();
    /// assert_eq!(names, ["x_1_1", "x_1_2", "x_2_2", "x_2_1", "y_0"]);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Unsupported`] if the form is not integral for this market, and [`Error::Limit`] past
    /// [`MAX_NONZEROS`](crate::limits::MAX_NONZEROS).
    pub fn new(market: &Market, stability: Stability, form: Option<Form>, weights: Option<&Weights>) -> Result<Self> {
        weights.map(|weights| weights.check_fits(market)).transpose()?;
        let mut system = match Form::choose(market, stability, form)? {
            _ if stability == Stability::Weak => weak_model(market)?,
            Form::Rotations => order_system(RotationPoset::new(market).as_ref())?,
            form => {
                let kept: Vec<bool> = market.pairs().map(|pair| has_seats(market, pair)).collect();
                stable_system(market, stability, form, &kept, None)?
            }
        };
        system.set_objective(|pair| weights.map_or(1.0, |weights| weights.of(pair).to_f64().unwrap_or_default()));
        Ok(system)
    }

    pub(super) fn set_objective(&mut self, weight: impl Fn(Pair) -> f64) {
        self.variables.iter_mut().for_each(|variable| variable.objective = variable.pair().map_or(0.0, &weight));
    }
}

pub(super) fn is_one_to_one(market: &Market) -> bool {
    !Side::BOTH.iter().any(|&side| market.has_capacities(side))
}

/// An agent with no seat is content, so its pairs are neither matched nor blocking.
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
