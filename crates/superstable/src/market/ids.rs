//! Sides, agents and pairs.

use std::ops::{Index, IndexMut};

/// One of a market's two sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Side {
    /// The side that is placed: students, residents, mentees.
    Left,
    /// The side that offers places: projects, hospitals, mentors.
    Right,
}

impl Side {
    /// Left, then right.
    pub const BOTH: [Side; 2] = [Side::Left, Side::Right];

    /// The opposite side.
    #[must_use]
    pub fn other(self) -> Side {
        match self {
            Side::Left => Side::Right,
            Side::Right => Side::Left,
        }
    }

    /// `"left"` or `"right"`.
    pub fn as_str(self) -> &'static str {
        match self {
            Side::Left => "left",
            Side::Right => "right",
        }
    }
}

impl<T> Index<Side> for [T; 2] {
    type Output = T;

    #[inline]
    fn index(&self, side: Side) -> &T {
        &self[side as usize]
    }
}

impl<T> IndexMut<Side> for [T; 2] {
    #[inline]
    fn index_mut(&mut self, side: Side) -> &mut T {
        &mut self[side as usize]
    }
}

/// An agent. Only a [`Market`](crate::Market) hands these out, so each is in range for its market.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Agent {
    pub(crate) side: Side,
    pub(crate) index: u32,
}

impl Agent {
    /// The side that it is on.
    pub fn side(self) -> Side {
        self.side
    }

    /// Its position on its side, from 0, in the order that agents were added.
    pub fn index(self) -> usize {
        self.index as usize
    }
}

/// Two agents who list each other. Only a [`Market`](crate::Market) hands these out.
///
/// Pairs sort by left agent, then by that agent's listed order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Pair {
    /// The pair's entry in the left side's lists.
    pub(crate) entry: u32,
    pub(crate) left: u32,
    pub(crate) right: u32,
}

impl Pair {
    /// The left agent.
    pub fn left(self) -> Agent {
        self.agent(Side::Left)
    }

    /// The right agent.
    pub fn right(self) -> Agent {
        self.agent(Side::Right)
    }

    /// The agent on `side`.
    pub fn agent(self, side: Side) -> Agent {
        Agent { side, index: [self.left, self.right][side] }
    }

    /// Its position in [`Market::pairs`](crate::Market::pairs), for arrays with one value a pair.
    pub fn index(self) -> usize {
        self.entry as usize
    }
}
