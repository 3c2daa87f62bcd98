//! Exact counting and exactly uniform sampling, from the same tables.
//!
//! Connected parts of the poset are independent, so their counts multiply. Within a part, each
//! state of the decision diagram gets the number of ways to finish from it. A sample draws one
//! number below the part's count, and follows it down the diagram. Counting closed sets is #P-hard,
//! so the diagrams have a budget.

use num_bigint::BigUint;
use num_traits::One;
use rand::RngExt;

use super::frontier::{Branch, Diagram, DiagramBuilder, RULED_OUT};
use crate::graph::connected_parts;
use crate::random::{Random, seeded};
use crate::{Error, Matching, Monitor, Result, RotationPoset};

impl RotationPoset {
    /// The number of super-stable matchings, without listing them. `budget` bounds time and memory;
    /// [`COUNTING_BUDGET`](crate::limits::COUNTING_BUDGET) is a few seconds' worth.
    ///
    /// ```
    /// use superstable::{RotationPoset, Unmonitored, generate, limits::COUNTING_BUDGET};
    ///
    /// let poset = RotationPoset::new(&generate::irving_leather(32)?).unwrap();
    /// assert_eq!(poset.count(COUNTING_BUDGET, &Unmonitored)?.to_string(), "104310534400");
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Limit`] past the budget, or if the monitor cancels.
    pub fn count(&self, budget: u64, monitor: &dyn Monitor) -> Result<BigUint> {
        let mut counts: Vec<BigUint> = Vec::new();
        self.for_each_diagram(budget, monitor, |diagram| {
            counts.extend(ways_by_layer(&diagram).last().into_iter().flatten())
        })?;
        Ok(product(counts))
    }

    /// An endless stream of independent, exactly uniform super-stable matchings.
    ///
    /// ```
    /// use superstable::{RotationPoset, Stability, Unmonitored, generate, limits::COUNTING_BUDGET};
    ///
    /// let market = generate::irving_leather(32)?;
    /// for matching in RotationPoset::new(&market).unwrap().samples(7, COUNTING_BUDGET, &Unmonitored)?.take(3) {
    ///     assert!(market.check(&matching)?.holds(Stability::Super));
    /// }
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`count`](Self::count).
    pub fn samples(&self, seed: u64, budget: u64, monitor: &dyn Monitor) -> Result<Samples> {
        let mut parts = Vec::new();
        self.for_each_diagram(budget, monitor, |diagram| {
            let mut ways: Vec<Vec<BigUint>> = ways_by_layer(&diagram).collect();
            ways.reverse();
            parts.push(CountedPart { diagram, ways });
        })?;
        Ok(Samples { poset: self.clone(), parts, random: seeded(seed, 0) })
    }

    pub(super) fn for_each_diagram(
        &self,
        budget: u64,
        monitor: &dyn Monitor,
        mut visit: impl FnMut(Diagram),
    ) -> Result<()> {
        let parts = connected_parts(self.covers());
        // State numbers are `u32`, and a layer at most doubles.
        let mut builder = DiagramBuilder::new(self.covers(), budget.min(u64::from(u32::MAX / 4)));
        for part in 0..parts.group_count() as u32 {
            visit(builder.build(parts.of(part), monitor)?.ok_or_else(|| Error::Limit {
                what: format!("the table for counting over {} rotations", self.len()),
                limit: budget,
                advice: "raise the budget, or force or forbid some pairs".to_owned(),
            })?);
        }
        Ok(())
    }
}

/// Multiplies in rounds. That keeps the factors alike in size, which is far quicker than in a row.
pub(crate) fn product(mut factors: Vec<BigUint>) -> BigUint {
    while factors.len() > 1 {
        factors = factors.chunks(2).map(|two| two.iter().product()).collect();
    }
    factors.pop().unwrap_or_else(BigUint::one)
}

/// For each layer from the end to the start, the ways to finish from each of its states.
fn ways_by_layer(diagram: &Diagram) -> impl Iterator<Item = Vec<BigUint>> {
    let mut layers = (0..diagram.layers.group_count() as u32).rev();
    std::iter::successors(Some(vec![BigUint::one()]), move |after| {
        let ways = |&Branch { skip, take }: &Branch| match take {
            RULED_OUT => after[skip as usize].clone(),
            _ => &after[skip as usize] + &after[take as usize],
        };
        Some(diagram.layers.of(layers.next()?).iter().map(ways).collect())
    })
}

/// An endless iterator of uniform super-stable matchings, from [`RotationPoset::samples`].
#[derive(Clone, Debug)]
pub struct Samples {
    poset: RotationPoset,
    parts: Vec<CountedPart>,
    random: Random,
}

#[derive(Clone, Debug)]
struct CountedPart {
    diagram: Diagram,
    /// By layer and state.
    ways: Vec<Vec<BigUint>>,
}

impl Iterator for Samples {
    type Item = Matching;

    fn next(&mut self) -> Option<Matching> {
        let mut eliminated = vec![false; self.poset.len()];
        for CountedPart { diagram, ways } in &self.parts {
            let mut ticket = uniform_below(&ways[0][0], &mut self.random);
            let mut state = 0;
            for (layer, &rotation) in diagram.rotations.iter().enumerate() {
                let Branch { skip, take } = diagram.layers.of(layer as u32)[state as usize];
                let skipping = &ways[layer + 1][skip as usize];
                if ticket < *skipping {
                    state = skip;
                } else {
                    ticket -= skipping;
                    state = take;
                    eliminated[rotation as usize] = true;
                }
            }
        }
        Some(self.poset.eliminate(|index| eliminated[index as usize]))
    }
}

fn uniform_below(bound: &BigUint, random: &mut Random) -> BigUint {
    let digits = bound.bits().div_ceil(32);
    loop {
        let drawn = BigUint::new((0..digits).map(|_| random.random()).collect()) >> (32 * digits - bound.bits());
        if drawn < *bound {
            return drawn;
        }
    }
}
