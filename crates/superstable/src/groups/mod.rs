//! Super-stable matchings under shared limits. `docs/supervisors.md` has the argument.
//!
//! Here a right agent is called a project. [`Offers`] finds the left-optimal matching, [`walk`] goes
//! from there to the right-optimal one a rotation at a time, and [`precedence`] orders the rotations.

mod batches;
mod history;
mod offers;
mod positions;
mod precedence;
mod rivals;
mod seats;
mod trial;
mod walk;

pub(crate) use offers::{Offers, Ties};

use crate::{Market, Matching, Result, RotationPoset, Side};

impl Market {
    /// The super-stable matching that is best for every agent of `side`, or `None` if no matching is
    /// super-stable. Under a shared limit, this costs less than the whole [`RotationPoset`].
    ///
    /// ```
    /// use superstable::{Side, generate};
    ///
    /// let market = generate::irving_leather(4)?;
    /// assert_eq!(market.super_stable_optimum(Side::Right)?.unwrap().profile(&market, Side::Right), [4]);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If [stability is not defined](Self::check_group_orders).
    pub fn super_stable_optimum(&self, side: Side) -> Result<Option<Matching>> {
        self.check_group_orders()?;
        if !self.has_binding_groups() {
            return Ok(RotationPoset::new(self).map(|poset| poset.optimal(side)));
        }
        Ok(Offers::left_optimal(self, Ties::Kept).map(|mut offers| {
            if side == Side::Right {
                walk::walk(&mut offers, walk::Stride::Long, |_| {});
            }
            offers.matching()
        }))
    }
}

/// `None` if no matching is super-stable, or stability is not defined.
pub(crate) fn poset(market: &Market) -> Option<RotationPoset> {
    market.check_group_orders().ok()?;
    let mut offers = Offers::left_optimal(market, Ties::Kept)?;
    let mut chain = precedence::Chain::new(market, &offers.matching());
    walk::walk(&mut offers, walk::Stride::OneRotation, |exchange| chain.push(exchange));
    chain.implications().into_poset()
}
