//! Why no super-stable matching exists, why an agent got no better, and what to ask.
//!
//! Everything here is data. `superstable-io` puts it into words.

mod blame;
mod group_story;
mod questions;
mod reasons;
mod story;
mod trials;

pub use blame::{Explanation, Tie, why_none};
pub use questions::{Question, questions};
pub use reasons::{Missed, Reason, Reasons};
pub use story::{Move, Stance, Step, Threat};
