//! The library's enums as the words that requests and answers use for them.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use superstable::polytope::Form;
use superstable::{Minimums, Objective, Side, Stability, TieBreak};

/// An enum with a word for each value. `#[serde(with = "word")]` spells an `Option` of one that way.
pub(crate) trait Word: Copy + Send + Sync + 'static {
    /// One value of this kind, for a message.
    const KIND: &str;
    const ALL: &[Self];

    fn word(self) -> &'static str;

    fn parse(text: &str) -> Result<Self, String> {
        Self::ALL.iter().copied().find(|value| value.word() == text).ok_or_else(|| {
            let words: Vec<&str> = Self::ALL.iter().map(|value| value.word()).collect();
            format!("{text:?} is not {}; use one of {}", Self::KIND, words.join(", "))
        })
    }

    /// Parses a flag's value, and tells `--help` the words.
    #[cfg(feature = "clap")]
    fn parser() -> impl clap::builder::TypedValueParser<Value = Self> {
        use clap::builder::{PossibleValuesParser, TypedValueParser};
        PossibleValuesParser::new(Self::ALL.iter().map(|value| value.word())).try_map(|text| Self::parse(&text))
    }
}

macro_rules! words {
    ($($name:ty: $kind:literal, $all:expr;)*) => {$(
        impl Word for $name {
            const KIND: &str = $kind;
            const ALL: &[Self] = $all;

            fn word(self) -> &'static str {
                self.as_str()
            }
        }
    )*};
}

words! {
    Form: "a form", Form::ALL;
    Minimums: "a meaning of the minimums", Minimums::ALL;
    Objective: "an objective", Objective::ALL;
    Side: "a side", &Side::BOTH;
    Stability: "a kind of stability", &[Stability::Super, Stability::Strong, Stability::Weak];
    TieBreak: "a tie-break", TieBreak::ALL;
}

pub(crate) fn serialize<T: Word, S: Serializer>(value: &Option<T>, serializer: S) -> Result<S::Ok, S::Error> {
    value.map(T::word).serialize(serializer)
}

pub(crate) fn deserialize<'de, T: Word, D: Deserializer<'de>>(deserializer: D) -> Result<Option<T>, D::Error> {
    let text = Option::<String>::deserialize(deserializer)?;
    text.map(|text| T::parse(&text).map_err(de::Error::custom)).transpose()
}

pub(crate) fn one<T: Word, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(value.word())
}

pub(crate) fn each<T: Word, S: Serializer>(values: &[T], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(values.iter().map(|value| value.word()))
}
