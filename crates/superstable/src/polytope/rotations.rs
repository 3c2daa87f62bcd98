//! The super-stable polytope of any market, from its rotation poset.
//!
//! The vertices of 0 ≤ y ≤ 1, y(later) ≤ y(earlier) are the closed sets (Stanley's order polytope).
//! A pair's variable is y of the rotation that forms it, less y of the one that parts it. O(m).

use super::system::SystemBuilder;
use super::{Quantity, Rule, Sense, System};
use crate::poset::{ALWAYS, FIRST_ROTATION, Lifetime, NEVER};
use crate::{Result, RotationPoset};

/// The rows are ordered so that each rotation's variable first appears in an equality whose other
/// variables are known. `membership` relies on that. Without a poset, the system has no solution.
pub(super) fn order_system(poset: Option<&RotationPoset>) -> Result<System> {
    let mut builder = SystemBuilder::new();
    let Some(poset) = poset else {
        builder.end_row(Rule::Exists, Sense::AtLeast, 1)?;
        return Ok(builder.finish());
    };
    let with_variable = |lifetime: Lifetime| (builder.continuous(Quantity::Pair(lifetime.pair), 1.0), lifetime);
    let mut lifetimes: Vec<_> = poset.lifetimes().into_iter().map(with_variable).collect();
    let eliminated: Vec<u32> =
        (0..poset.len() as u32).map(|index| builder.continuous(Quantity::Rotation(index), 1.0)).collect();
    // A pair forms before it parts, so in this order the rotation that forms it has appeared already.
    lifetimes.sort_by_key(|(_, lifetime)| (lifetime.ends == NEVER, lifetime.ends));
    for (variable, lifetime) in lifetimes {
        builder.term(1, variable);
        for (coefficient, node) in [(-1, lifetime.begins), (1, lifetime.ends)] {
            if let Some(index) = node.checked_sub(FIRST_ROTATION) {
                builder.term(coefficient, eliminated[index as usize]);
            }
        }
        let is_left_optimal = lifetime.begins == ALWAYS;
        builder.end_row(Rule::Defines(Quantity::Pair(lifetime.pair)), Sense::Equal, is_left_optimal.into())?;
    }
    for (later, earlier) in poset.covers().keyed() {
        builder.term(1, eliminated[later as usize]);
        builder.term(-1, eliminated[earlier as usize]);
        builder.end_row(Rule::Precedence { earlier, later }, Sense::AtMost, 0)?;
    }
    Ok(builder.finish())
}
