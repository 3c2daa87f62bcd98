//! JSON that streams, since a result can hold millions of pairs.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::value::RawValue;
use superstable::{Agent, BigRational, Market, Pair, Side, Solution};
use superstable_io::results::exact_number;

/// Writes one value and a line end.
pub(crate) fn write(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    // Many small writes through `dyn Write` cost more than the formatting.
    let mut out = io::BufWriter::with_capacity(1 << 16, out);
    serde_json::to_writer(&mut out, value)?;
    out.write_all(b"\n")?;
    out.flush()
}

/// An array that is produced while it is written.
#[derive(Clone)]
pub(crate) struct Array<I>(pub I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Array<I> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.clone())
    }
}

/// Entries nested as `((), key, value)`, so that each value keeps its own type.
#[derive(Clone)]
pub(crate) struct Object<E>(pub E);

impl<E> Object<E> {
    pub fn with<V>(self, key: &'static str, value: V) -> Object<(E, &'static str, V)> {
        Object((self.0, key, value))
    }
}

pub(crate) trait Entries {
    fn add_to<M: SerializeMap>(&self, map: &mut M) -> Result<(), M::Error>;
}

impl Entries for () {
    fn add_to<M: SerializeMap>(&self, _: &mut M) -> Result<(), M::Error> {
        Ok(())
    }
}

impl<E: Entries, V: Serialize> Entries for (E, &'static str, V) {
    fn add_to<M: SerializeMap>(&self, map: &mut M) -> Result<(), M::Error> {
        let (earlier, key, value) = self;
        earlier.add_to(map)?;
        map.serialize_entry(key, value)
    }
}

impl<E: Entries> Serialize for Object<E> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        self.0.add_to(&mut map)?;
        map.end()
    }
}

/// An object whose values may be of different types, and lazy.
macro_rules! object {
    ($($key:ident: $value:expr),* $(,)?) => {
        $crate::output::json::Object(())$(.with(stringify!($key), $value))*
    };
}
pub(crate) use object;

pub(crate) fn pair(market: &Market, pair: Pair) -> [&str; 2] {
    Side::BOTH.map(|side| market.name(pair.agent(side)))
}

pub(crate) fn pairs<'a>(market: &'a Market, pairs: &'a [Pair]) -> impl Serialize + 'a {
    Array(pairs.iter().map(move |&one| pair(market, one)))
}

pub(crate) fn names<'a>(market: &'a Market, agents: &'a [Agent]) -> impl Serialize + 'a {
    Array(agents.iter().map(move |&agent| market.name(agent)))
}

/// `[earlier, later]` for each cover of an order on `count` things.
pub(crate) fn precedes<I: Iterator<Item = usize> + Clone>(
    count: usize,
    predecessors: impl Fn(usize) -> I + Clone,
) -> impl Serialize {
    Array((0..count).flat_map(move |later| predecessors(later).map(move |earlier| [earlier, later])))
}

/// A number with all its digits, or to 30 places if they never end.
pub(crate) fn number(value: &BigRational) -> impl Serialize + use<> {
    let scale = BigRational::from_integer(superstable::BigInt::from(10).pow(30));
    let rounded = || RawValue::from_string(exact_number(&((value * &scale).round() / &scale)));
    RawValue::from_string(exact_number(value)).or_else(|_| rounded()).ok()
}

/// The JSON of `solve`.
pub(crate) struct Solved<'a> {
    pub market: &'a Market,
    pub solution: Option<&'a Solution>,
}

impl Serialize for Solved<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (market, nothing) = (self.market, superstable::Matching::default());
        let matching = self.solution.map_or(&nothing, |solution| &solution.matching);
        let [left, right] = Side::BOTH.map(|side| matching.unmatched(market, side));
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("stability", &self.solution.map(|solution| solution.stability.as_str()))?;
        map.serialize_entry("size", &matching.len())?;
        map.serialize_entry("pairs", &pairs(market, matching.pairs()))?;
        map.serialize_entry("unmatched", &object! { left: names(market, &left), right: names(market, &right) })?;
        if let Some(solution) = self.solution {
            map.serialize_entry("ruled_out", &Array(solution.ruled_out.iter().map(|kind| kind.as_str())))?;
            map.serialize_entry("undecided", &Array(solution.is_strong_undecided.then_some("strong").into_iter()))?;
            if let Some(objective) = &solution.objective {
                map.serialize_entry("objective", &number(objective))?;
            }
            if let Some(bound) = solution.upper_bound {
                map.serialize_entry("upper_bound", &bound)?;
                map.serialize_entry("proved", &(bound == matching.len()))?;
            }
        }
        map.end()
    }
}
