//! Readers. Only the signatures are here so far: each call is refused.

use superstable::{Agent, BigRational, Comparison, Market, Matching, Pair, Side, Weights};

use crate::{Note, Problem, ReadError, ReadOptions, Source};

/// A market, and how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded {
    /// The market.
    pub market: Market,
    /// What the user should be told.
    pub notes: Vec<Note>,
}

/// Something that was read, and what the user should be told about it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Noted<T> {
    /// What was read.
    pub value: T,
    /// What the user should be told.
    pub notes: Vec<Note>,
}

/// One coordinate of a point.
pub type PairValue = (Pair, BigRational);

fn unwritten<T>() -> Result<T, ReadError> {
    Err(Problem::new("this reader is not written yet").into())
}

/// Reads a market.
pub fn read_market(_: &[Source], _: &ReadOptions) -> Result<Loaded, ReadError> {
    unwritten()
}

/// Reads a matching.
pub fn read_matching(_: &Source, _: &Market) -> Result<Noted<Matching>, ReadError> {
    unwritten()
}

/// Reads weights.
pub fn read_weights(_: &Source, _: &Market) -> Result<Noted<Weights>, ReadError> {
    unwritten()
}

/// Reads a point.
pub fn read_point(_: &Source, _: &Market) -> Result<Noted<Vec<PairValue>>, ReadError> {
    unwritten()
}

/// Reads answers.
pub fn read_answers(_: &Source, _: &Market) -> Result<Noted<Vec<Comparison>>, ReadError> {
    unwritten()
}

/// Finds an agent.
pub fn find_agent(_: &Market, _: Side, _: &str) -> Result<Agent, ReadError> {
    unwritten()
}
