//! Serialises the flat list that a flag with two values gathers as a list of pairs. A map is read too.

use serde::{Deserialize, Deserializer, Serializer};
use serde_json::{Map, Value};

/// For `#[serde(with)]`.
pub fn serialize<S: Serializer>(words: &[String], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(words.as_chunks::<2>().0)
}

/// For `#[serde(with)]`.
pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "expected a list of pairs")]
    enum Pairs {
        List(Vec<[Value; 2]>),
        Map(Map<String, Value>),
    }
    let words = match Pairs::deserialize(deserializer)? {
        Pairs::List(pairs) => pairs.into_flattened(),
        Pairs::Map(pairs) => pairs.into_iter().flat_map(|(key, value)| [key.into(), value]).collect(),
    };
    Ok(words.into_iter().map(|word| word.as_str().map_or_else(|| word.to_string(), str::to_owned)).collect())
}
