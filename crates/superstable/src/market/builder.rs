//! Builds a market from names.

use std::collections::HashMap;

use super::{Market, Side, SideBuilder};
use crate::{Error, Result};

/// Builds a market from named agents and lists with ties. For scores and partial orders, use
/// [`SideBuilder`] or [`Market::refine`].
///
/// ```
/// use superstable::{Market, Side};
///
/// let market = Market::builder()
///     .left("Ana", [["Optics", "Robotics"]]) // one tie
///     .left("Ben", [["Optics"], ["Robotics"]]) // a strict list
///     .right("Optics", [["Ben"], ["Ana"]])
///     .agent(Side::Right, "Robotics", 2, [["Ana", "Ben"]])
///     .build()?;
/// assert_eq!(market.pair_count(), 4);
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct MarketBuilder {
    sides: [Vec<NamedAgent>; 2],
}

#[derive(Clone, Debug)]
struct NamedAgent {
    name: String,
    capacity: u32,
    ties: Vec<Vec<String>>,
}

impl MarketBuilder {
    /// Adds a left agent with one seat.
    pub fn left(
        self,
        name: impl Into<String>,
        ties: impl IntoIterator<Item: IntoIterator<Item: Into<String>>>,
    ) -> Self {
        self.agent(Side::Left, name, 1, ties)
    }

    /// Adds a right agent with one seat.
    pub fn right(
        self,
        name: impl Into<String>,
        ties: impl IntoIterator<Item: IntoIterator<Item: Into<String>>>,
    ) -> Self {
        self.agent(Side::Right, name, 1, ties)
    }

    /// Adds an agent with `capacity` seats and these ties, best first.
    pub fn agent(
        mut self,
        side: Side,
        name: impl Into<String>,
        capacity: u32,
        ties: impl IntoIterator<Item: IntoIterator<Item: Into<String>>>,
    ) -> Self {
        let ties = ties.into_iter().map(|tie| tie.into_iter().map(Into::into).collect()).collect();
        self.sides[side].push(NamedAgent { name: name.into(), capacity, ties });
        self
    }

    /// Finishes the market.
    ///
    /// # Errors
    /// If a name is defined twice on one side, or is listed but not defined.
    pub fn build(self) -> Result<Market> {
        let names = |side: Side| self.sides[side].iter().map(|agent| &agent.name).collect();
        Market::new(self.side(Side::Left)?, self.side(Side::Right)?)?
            .with_names(Side::Left, names(Side::Left))?
            .with_names(Side::Right, names(Side::Right))
    }

    fn side(&self, side: Side) -> Result<SideBuilder> {
        let mut indices: HashMap<&str, u32> = HashMap::new();
        for (partner, index) in self.sides[side.other()].iter().zip(0..) {
            if indices.insert(&partner.name, index).is_some() {
                return Err(Error::DuplicateAgent { name: partner.name.clone() });
            }
        }
        let mut builder = SideBuilder::new();
        for agent in &self.sides[side] {
            for (position, name) in agent.ties.iter().flat_map(|tie| tie.iter().enumerate()) {
                let unknown = || Error::UnknownAgent { owner: agent.name.clone(), name: name.clone() };
                builder.push_choice(*indices.get(name.as_str()).ok_or_else(unknown)?, position > 0);
            }
            builder.finish_agent(agent.capacity);
        }
        Ok(builder)
    }
}
