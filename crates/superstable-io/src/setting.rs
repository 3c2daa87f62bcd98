//! A setting as data, so that each front end can name it in its own way.

use std::fmt;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::labels;

/// How a front end's users name a setting.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Spelling {
    /// `--left-unlisted last`, in a terminal.
    #[default]
    Flags,
    /// `left_unlisted="last"`, in Python.
    Keywords,
    /// `“Unlisted places as a last resort”`, on a page.
    Labels,
}

/// One option, such as a field of [`ReadOptions`](crate::ReadOptions), and perhaps a value for it.
///
/// Show it with [`spelled`](Self::spelled). Its `Display` form holds every spelling at once, and is
/// meant only for the text of a [`Problem`](crate::Problem) or a [`Note`](crate::Note), which keeps
/// the one that is asked for.
///
/// ```
/// use superstable_io::{Setting, Spelling};
///
/// let setting = Setting::new("capacity_column", "Free places");
/// assert_eq!(setting.args(), ["--capacity-column", "Free places"]);
/// assert_eq!(setting.spelled(Spelling::Flags), "--capacity-column 'Free places'");
/// assert_eq!(setting.spelled(Spelling::Keywords), "capacity_column=\"Free places\"");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Setting {
    /// The option's name, with underscores.
    pub name: String,
    /// Its value, as the option's field is serialised. `Null` if only the option is meant.
    pub value: Value,
}

/// These Unicode noncharacters open a setting in a message, part its spellings, and close it.
pub(crate) const MARKS: [char; 3] = ['\u{fdd0}', '\u{fdd1}', '\u{fdd2}'];

impl Setting {
    /// The option `name` with this value. `true` stands for a flag that takes none, a list is written
    /// with commas, and a list of lists repeats the flag.
    pub fn new(name: impl Into<String>, value: impl Into<Value>) -> Self {
        Self { name: name.into(), value: value.into() }
    }

    /// The option `name` itself.
    pub fn named(name: impl Into<String>) -> Self {
        Self::new(name, Value::Null)
    }

    /// The name of a command, to be interpolated in a message as a setting is.
    pub fn command(name: &str) -> String {
        marked([format!("`superstable {name}`"), format!("`{name}()`"), Self::named(name).spelled(Spelling::Labels)])
    }

    /// The command-line arguments that give it.
    pub fn args(&self) -> Vec<String> {
        let flag = format!("--{}", self.name.replace('_', "-"));
        match &self.value {
            Value::Null | Value::Bool(true) => vec![flag],
            Value::Bool(false) => Vec::new(),
            Value::Array(uses) if uses.iter().all(Value::is_array) => {
                let each_use = uses.iter().filter_map(Value::as_array);
                each_use.flat_map(|words| std::iter::once(flag.clone()).chain(words.iter().map(plain))).collect()
            }
            value => match plain(value) {
                text if text.starts_with('-') && text.len() > 1 => vec![format!("{flag}={text}")],
                text => vec![flag, text],
            },
        }
    }

    /// The setting as the user would type or see it.
    pub fn spelled(&self, spelling: Spelling) -> String {
        match (spelling, &self.value) {
            (Spelling::Flags, _) => self.args().iter().map(|arg| Self::shell_word(arg)).collect::<Vec<_>>().join(" "),
            (Spelling::Keywords, Value::Null) => format!("`{}`", self.name),
            (Spelling::Keywords, Value::Bool(is_on)) => {
                format!("{}={}", self.name, if *is_on { "True" } else { "False" })
            }
            (Spelling::Keywords, value) => format!("{}={value}", self.name),
            (Spelling::Labels, Value::Null | Value::Bool(true)) => format!("“{}”", labels::label(&self.name)),
            (Spelling::Labels, value) => format!("“{}”", labels::with_value(&self.name, &plain(value))),
        }
    }

    /// `word` as a shell must be given it.
    pub fn shell_word(word: &str) -> String {
        let is_plain = !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || "-_.,/=:+@%".contains(c));
        if is_plain { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) }
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spellings = [Spelling::Flags, Spelling::Keywords, Spelling::Labels].map(|spelling| self.spelled(spelling));
        formatter.write_str(&marked(spellings))
    }
}

/// A part of a message that is worded one way for those who type commands, and another on a page.
pub(crate) fn phrase(technical: &str, everyday: &str) -> String {
    marked([spell(technical, Spelling::Flags), spell(technical, Spelling::Keywords), spell(everyday, Spelling::Labels)])
}

fn marked(spellings: [String; 3]) -> String {
    let [open, part, close] = MARKS;
    let [flags, keywords, labels] = spellings.map(|spelled| spelled.replace(MARKS, "\u{fffd}"));
    format!("{open}{flags}{part}{keywords}{part}{labels}{close}")
}

/// `text`, which may have settings interpolated, with each in one spelling. It is safe to print.
pub(crate) fn spell(text: &str, spelling: Spelling) -> String {
    let [open, part, close] = MARKS;
    let (mut spelled, mut rest) = (String::new(), text);
    while let Some((before, inside)) = rest.split_once(open)
        && let Some((spellings, after)) = inside.split_once(close)
    {
        spelled.extend([before, spellings.split(part).nth(spelling as usize).unwrap_or(spellings)]);
        rest = after;
    }
    spelled.push_str(rest);
    crate::printable(&spelled).into_owned()
}

fn plain(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(plain).collect::<Vec<_>>().join(","),
        // A file that is given by its bytes.
        Value::Object(file) if file.contains_key("name") => plain(&file["name"]),
        other => other.to_string(),
    }
}
