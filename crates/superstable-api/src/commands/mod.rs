//! One file a command: its settings, its answer, and how that answer reads as text and as tables.
//!
//! A field of a command is the flag of the same name, and a public field of an answer is a key of its JSON.

mod check;
mod compare;
mod convert;
mod count;
mod enumerate;
mod explain;
mod generate;
mod info;
mod inspect;
mod irreducibles;
mod odds;
mod pairs;
mod polytope;
mod questions;
mod relevant;
mod report;
mod rotations;
mod sample;
mod solve;

pub use check::{Check, Checked};
pub use compare::{Compare, Compared, Row, Unavailable};
pub use convert::{Convert, MarketFile};
pub use count::{Count, Counted};
pub use enumerate::Enumerate;
pub use explain::*;
pub use generate::{Generate, Kind};
pub use info::{Info, Sizes};
pub use inspect::*;
pub use irreducibles::{IrreducibleMatchings, Irreducibles};
pub use odds::{AgentChance, Chances, Draw, Odds, PairChance};
pub use pairs::{Pairs, StablePairs};
pub use polytope::*;
pub use questions::{Comparison, QuestionList, Questions};
pub use report::{Report, ReportPage};
pub use rotations::{Method, Poset, Rotations};
pub use sample::Sample;
pub use solve::*;
