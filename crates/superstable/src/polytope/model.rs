//! Writes a market down in the form that was chosen, with its objective.

use num_traits::ToPrimitive;

use super::forms::has_seats;
use super::inequalities::stable_system;
use super::rotations::order_system;
use super::weak_model::weak_model;
use super::{Form, System};
use crate::{Market, Pair, Result, RotationPoset, Stability, Weights};

impl System {
    /// The system whose vertices are the super-stable or the strongly stable matchings, or the
    /// integer programme whose solutions are the weakly stable ones. It maximises the weights, or
    /// without them the size.
    ///
    /// The default form is [`Form::Compact`], or [`Form::Rotations`] for super-stability with
    /// capacities or shared limits.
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
    /// [`Unsupported`](crate::Error::Unsupported) if the form is not integral for this market, and
    /// [`Limit`](crate::Error::Limit) past [`MAX_NONZEROS`](crate::limits::MAX_NONZEROS).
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
