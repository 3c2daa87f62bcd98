//! The parts that answers are made of. They hold ids, and look names up only as they are written,
//! since an answer can hold millions of pairs.
//!
//! In a human-readable format, a name is a string and an [`Exact`] is a number. Other serialisers
//! get what they need to make their own objects: the newtype variant `Name::left(index)`,
//! `Name::right(index)` or `Name::group(index)`, and the newtype struct `Exact("1/3")`.

use std::ops::Deref;
use std::sync::Arc;

use serde::{Serialize, Serializer};
use serde_json::value::RawValue;
use superstable::{Agent, BigInt, BigRational, Host, Market, Pair, Side};
use superstable_io::results::exact_number;

/// Agents or pairs, with the market that names them.
#[derive(Clone, Debug)]
pub struct Named<T> {
    pub(crate) market: Arc<Market>,
    value: T,
}

/// An agent, serialised as its name.
pub type Name = Named<Agent>;
/// Agents, serialised as an array of names.
pub type Names = Named<Vec<Agent>>;
/// Pairs, each serialised as `[left, right]`.
pub type Pairs = Named<Vec<Pair>>;

impl<T> Named<T> {
    pub(crate) fn new(market: &Arc<Market>, value: T) -> Self {
        Self { market: Arc::clone(market), value }
    }
}

impl<T> Deref for Named<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl Name {
    /// The name as it was typed.
    pub fn as_str(&self) -> &str {
        self.market.name(self.value)
    }
}

/// Something that a market can put into names.
pub(crate) trait Nameable {
    fn name<S: Serializer>(&self, market: &Market, serializer: S) -> Result<S::Ok, S::Error>;
}

impl<T: Nameable> Serialize for Named<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.value.name(&self.market, serializer)
    }
}

/// A [`Named`] that borrows.
pub(crate) struct In<'a, T: ?Sized>(pub &'a Market, pub &'a T);

impl<T: Nameable + ?Sized> Serialize for In<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.1.name(self.0, serializer)
    }
}

impl Nameable for Agent {
    fn name<S: Serializer>(&self, market: &Market, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() {
            return serializer.serialize_str(market.name(*self));
        }
        serializer.serialize_newtype_variant("Name", self.side() as u32, self.side().as_str(), &self.index())
    }
}

impl Nameable for Host {
    fn name<S: Serializer>(&self, market: &Market, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Agent(agent) => Nameable::name(&agent, market, serializer),
            Self::Group(_) if serializer.is_human_readable() => serializer.serialize_str(Host::name(*self, market)),
            Self::Group(group) => serializer.serialize_newtype_variant("Name", 2, "group", &group),
        }
    }
}

impl Nameable for [Agent; 2] {
    fn name<S: Serializer>(&self, market: &Market, serializer: S) -> Result<S::Ok, S::Error> {
        (In(market, &self[0]), In(market, &self[1])).serialize(serializer)
    }
}

impl Nameable for Pair {
    fn name<S: Serializer>(&self, market: &Market, serializer: S) -> Result<S::Ok, S::Error> {
        [self.left(), self.right()].name(market, serializer)
    }
}

impl<T: Nameable> Nameable for [T] {
    fn name<S: Serializer>(&self, market: &Market, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().map(|item| In(market, item)))
    }
}

impl<T: Nameable> Nameable for Vec<T> {
    fn name<S: Serializer>(&self, market: &Market, serializer: S) -> Result<S::Ok, S::Error> {
        self[..].name(market, serializer)
    }
}

/// A value for each side.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Sides<T> {
    /// The left side's.
    pub left: T,
    /// The right side's.
    pub right: T,
}

impl<T> Sides<T> {
    pub(crate) fn from_fn(value: impl FnMut(Side) -> T) -> Self {
        let [left, right] = Side::BOTH.map(value);
        Self { left, right }
    }
}

/// A number that JSON gives with all its digits, or to 30 places if they never end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exact(pub BigRational);

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            return serializer.serialize_newtype_struct("Exact", &self.0.to_string());
        }
        let scale = BigRational::from_integer(BigInt::from(10).pow(30));
        let rounded = || RawValue::from_string(exact_number(&((&self.0 * &scale).round() / &scale)));
        RawValue::from_string(exact_number(&self.0)).or_else(|_| rounded()).ok().serialize(serializer)
    }
}

impl std::fmt::Display for Exact {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&exact_number(&self.0))
    }
}
