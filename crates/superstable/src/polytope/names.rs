//! What each variable and row means, and its name in a file.
//!
//! Names hold only numbers, so they are safe whatever the agents are called. Agents count from 1, as
//! in the field's text formats, and rotations keep their own numbers.

use std::fmt::{Display, Formatter, Result};

use crate::{Agent, Pair, Side};

/// What a variable measures. It displays as the variable's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// `x_3_5`: 1 if the third left agent is matched with the fifth right agent.
    Pair(Pair),
    /// `sum_l3_4`: how many of the third left agent's first four pairs are matched.
    RunningSum {
        /// Whose list it is.
        agent: Agent,
        /// How many of its [choices](crate::Market::choices) are added up.
        length: u32,
    },
    /// `full_r5_4`: 1 only if the fifth right agent is full, with nobody worse than its fourth pair.
    Full {
        /// Who is full.
        agent: Agent,
        /// The position among its [choices](crate::Market::choices), from 1.
        position: u32,
    },
    /// `y_0`: 1 if rotation 0 of the [`RotationPoset`](crate::RotationPoset) is eliminated.
    Rotation(u32),
    /// `size`: how many pairs are matched.
    Size,
    /// `zero`: fixed at 0, in a system that would otherwise have no variable.
    Zero,
}

/// What a row or a bound asks for. It displays as the row's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// `seats_l3`: the agent keeps within its capacity.
    Seats(Agent),
    /// `stable_3_5`: the pair does not block.
    Stable(Pair),
    /// `stable_l_3_5`: the pair's agent on `side` does as well as with the other, or the other does
    /// strictly better. Strong stability has two of these for each pair.
    StronglyStable {
        /// The pair that must not block.
        pair: Pair,
        /// The side whose tie counts.
        side: Side,
    },
    /// `def_` and a variable's name: ties that variable to the others.
    Defines(Quantity),
    /// `keep_` and the name of a [`Quantity::Full`]: it follows from the one before it.
    StaysFull(Quantity),
    /// `cutoff_r_3_5`: the pair is not matched if its agent on `side` is full of better partners.
    Cutoff {
        /// The pair that is shut out.
        pair: Pair,
        /// The side that is full.
        side: Side,
    },
    /// `order_0_1`: a rotation is eliminated only after its predecessor.
    Precedence {
        /// The predecessor's index.
        earlier: u32,
        /// The rotation's index.
        later: u32,
    },
    /// `no_matching`: 0 ≥ 1, since no matching of this kind exists.
    Exists,
    /// `nonnegative_3_5`: the bound x ≥ 0.
    NonNegative(Pair),
    /// `excluded_3_5`: the pair is in no matching of this kind, so it has no variable and must be 0.
    Excluded(Pair),
}

fn initial(side: Side) -> char {
    ['l', 'r'][side]
}

fn agent_name(agent: Agent) -> impl Display {
    std::fmt::from_fn(move |out| write!(out, "{}{}", initial(agent.side()), agent.index() + 1))
}

fn pair_name(pair: Pair) -> impl Display {
    std::fmt::from_fn(move |out| write!(out, "{}_{}", pair.left().index() + 1, pair.right().index() + 1))
}

impl Display for Quantity {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match *self {
            Self::Pair(pair) => write!(out, "x_{}", pair_name(pair)),
            Self::RunningSum { agent, length } => write!(out, "sum_{}_{length}", agent_name(agent)),
            Self::Full { agent, position } => write!(out, "full_{}_{position}", agent_name(agent)),
            Self::Rotation(index) => write!(out, "y_{index}"),
            Self::Size => out.write_str("size"),
            Self::Zero => out.write_str("zero"),
        }
    }
}

impl Display for Rule {
    fn fmt(&self, out: &mut Formatter<'_>) -> Result {
        match *self {
            Self::Seats(agent) => write!(out, "seats_{}", agent_name(agent)),
            Self::Stable(pair) => write!(out, "stable_{}", pair_name(pair)),
            Self::StronglyStable { pair, side } => write!(out, "stable_{}_{}", initial(side), pair_name(pair)),
            Self::Defines(quantity) => write!(out, "def_{quantity}"),
            Self::StaysFull(quantity) => write!(out, "keep_{quantity}"),
            Self::Cutoff { pair, side } => write!(out, "cutoff_{}_{}", initial(side), pair_name(pair)),
            Self::Precedence { earlier, later } => write!(out, "order_{earlier}_{later}"),
            Self::Exists => out.write_str("no_matching"),
            Self::NonNegative(pair) => write!(out, "nonnegative_{}", pair_name(pair)),
            Self::Excluded(pair) => write!(out, "excluded_{}", pair_name(pair)),
        }
    }
}
