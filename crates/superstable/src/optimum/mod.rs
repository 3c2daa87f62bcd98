//! The best matching regardless of stability, and the reasons for it: see [`Market::allocate`](crate::Market::allocate),
//! [`Market::trade_offs`](crate::Market::trade_offs) and [`Market::extra_seats`](crate::Market::extra_seats).
//!
//! It is a minimum-cost flow, from a source through the left agents, the right agents and their groups.
//! Size comes first, then the objective, then the left side's ranks, then even loads. Each is solved
//! among the optima of those before, and checked against its dual.

mod bounds;
mod closing;
mod flow_model;
mod goal;
mod hosts;
mod reasons;
mod seeded_order;
mod shortage;
mod stages;

pub(crate) use bounds::Bounds;
pub(crate) use closing::{Closing, ClosingLimit};
pub(crate) use goal::{Goal, Score, stated_value};
pub use hosts::{HeldBack, Host, Shortfall};
pub(crate) use hosts::{Loads, held_back};
pub use reasons::{Answer, Criterion, ExtraSeat, ExtraSeats, Move, Trade, Wish};
pub(crate) use seeded_order::SeededOrder;
pub use shortage::Shortage;
