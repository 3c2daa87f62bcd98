//! The files that go with a market: matchings, weights, points and answers.

mod answers;
mod fixed;
mod matching;
mod pair_table;
mod reader;
mod values;

pub use answers::read_answers;
pub use matching::read_matching;
pub use reader::{Companions, Noted};
pub use values::{read_point, read_weights};
