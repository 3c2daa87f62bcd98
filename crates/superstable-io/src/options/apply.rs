//! Gives the options a setting by its name.

use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::ReadOptions;
use crate::{Problem, ReadError, Setting};

impl ReadOptions {
    /// Takes a setting, such as one that answers a [`Question`](crate::Question). It replaces the
    /// option's value, and `Null` restores the default. One `correct` or `leave_out` is added to those before it, and
    /// so are the pairs of `role` and of `repeated`.
    ///
    /// ```
    /// use superstable_io::{ReadOptions, Setting};
    ///
    /// let mut options = ReadOptions::default();
    /// options.apply(&Setting::new("capacity_column", "Places"))?;
    /// assert_eq!(options.capacity_column.as_deref(), Some("Places"));
    /// # Ok::<(), superstable_io::ReadError>(())
    /// ```
    ///
    /// # Errors
    /// If there is no such option, or it does not take that value. The options are then as they were.
    pub fn apply(&mut self, setting: &Setting) -> Result<(), ReadError> {
        let growing = match setting.name.as_str() {
            "correct" => Some(&mut self.correct),
            "leave_out" => Some(&mut self.leave_out),
            _ => None,
        };
        if let (Some(texts), Value::String(text)) = (growing, &setting.value) {
            texts.push(text.clone());
            return Ok(());
        }
        let refusal = |error: serde_json::Error| Problem::new(format!("{setting} cannot be used: {error}"));
        let pairs = [("role", &mut self.role), ("repeated", &mut self.repeated)];
        if let Some((_, pairs)) = pairs.into_iter().find(|(name, _)| *name == setting.name && !setting.value.is_null())
        {
            pairs.extend(super::in_twos::deserialize(&setting.value).map_err(refusal)?);
            return Ok(());
        }
        // The files stay as they are, and are not copied to text and back.
        let bare = Self { capacities: None, left_capacities: None, groups: None, ..self.clone() };
        let mut fields = serde_json::to_value(bare).map_err(refusal)?;
        fields[&setting.name] = match &setting.value {
            Value::Null => serde_json::to_value(Self::default()).map_err(refusal)?[&setting.name].take(),
            value => value.clone(),
        };
        let earlier = std::mem::replace(self, serde_json::from_value(fields).map_err(refusal)?);
        let files = [
            ("capacities", &mut self.capacities, earlier.capacities),
            ("left_capacities", &mut self.left_capacities, earlier.left_capacities),
            ("groups", &mut self.groups, earlier.groups),
        ];
        files.into_iter().filter(|(name, ..)| *name != setting.name).for_each(|(_, file, earlier)| *file = earlier);
        Ok(())
    }
}

/// A list of texts, for which one text will do.
pub(super) fn one_or_many<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged, expecting = "a text, or a list of texts")]
    enum Texts {
        One(String),
        Many(Vec<String>),
    }
    Ok(match Texts::deserialize(deserializer)? {
        Texts::One(text) => vec![text],
        Texts::Many(texts) => texts,
    })
}
