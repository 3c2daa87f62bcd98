//! A sum over the closed sets, in which each rotation multiplies by a ratio, from the tables of `count`.

use num_bigint::BigUint;
use num_rational::Ratio;
use num_traits::One;

use super::count::product;
use super::frontier::{Branch, RULED_OUT};
use crate::{Monitor, Result, RotationPoset};

impl RotationPoset {
    /// The sum over all closed sets of `first` times the ratios of their rotations. It must be whole.
    pub(crate) fn weighted_count(
        &self,
        first: BigUint,
        ratios: &[Ratio<BigUint>],
        budget: u64,
        monitor: &dyn Monitor,
    ) -> Result<BigUint> {
        let mut factors = vec![first];
        // Every term is scaled by all the denominators, so that the tables hold whole numbers.
        self.for_each_diagram(budget, monitor, |diagram| {
            let mut after = vec![BigUint::one()];
            for (layer, &rotation) in diagram.rotations.iter().enumerate().rev() {
                let ratio = &ratios[rotation as usize];
                let sum = |&Branch { skip, take }: &Branch| match take {
                    RULED_OUT => &after[skip as usize] * ratio.denom(),
                    _ => &after[skip as usize] * ratio.denom() + &after[take as usize] * ratio.numer(),
                };
                after = diagram.layers.of(layer as u32).iter().map(sum).collect();
            }
            factors.extend(after);
        })?;
        Ok(product(factors) / product(ratios.iter().map(|ratio| ratio.denom().clone()).collect()))
    }
}
