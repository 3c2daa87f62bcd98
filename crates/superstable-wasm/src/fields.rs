//! The command's settings as form fields, so that the page offers each one without listing them again.

use std::any::TypeId;

use clap::builder::PossibleValue;
use clap::{Arg, ArgAction, Args};
use serde::Serialize;
use superstable_api::{Choice, Input};
use superstable_io::{Setting, Spelling};

/// A setting that one control can hold.
#[derive(Serialize)]
pub(crate) struct Field {
    name: String,
    /// What messages call it.
    label: String,
    help: String,
    kind: Kind,
    /// Its values, if it has only these.
    words: Vec<Word>,
    is_for_reading: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
enum Kind {
    Switch,
    Whole,
    Number,
    List,
    Text,
}

#[derive(Serialize)]
struct Word {
    word: String,
    label: String,
}

pub(crate) fn all() -> Vec<Field> {
    [of::<Input>(true), of::<Choice>(false)].into_iter().flatten().collect()
}

fn of<Settings: Args>(is_for_reading: bool) -> Vec<Field> {
    let command = Settings::augment_args(clap::Command::new(""));
    let fields = command.get_arguments().filter_map(|argument| {
        let name = argument.get_id().as_str();
        Some(Field {
            kind: kind(argument)?,
            name: name.to_owned(),
            label: Setting::named(name).spelled(Spelling::Labels).trim_matches(['“', '”']).to_owned(),
            help: argument.get_help().map(ToString::to_string).unwrap_or_default(),
            words: argument.get_possible_values().iter().map(word).collect(),
            is_for_reading,
        })
    });
    fields.collect()
}

/// The page has no clock, and it always reads strictly.
const NOT_OFFERED: [&str; 2] = ["time_limit", "strict"];

/// `None` for files and pairs, which have controls of their own, and for what is [`NOT_OFFERED`].
fn kind(argument: &Arg) -> Option<Kind> {
    let holds = |id: TypeId| argument.get_value_parser().type_id() == id;
    let is_several = argument.get_num_args().is_some_and(|count| count.max_values() > 1);
    if is_several || NOT_OFFERED.contains(&argument.get_id().as_str()) {
        None
    } else if matches!(argument.get_action(), ArgAction::SetTrue) {
        Some(Kind::Switch)
    } else if argument.get_value_delimiter().is_some() {
        Some(Kind::List)
    } else if holds(TypeId::of::<u32>()) {
        Some(Kind::Whole)
    } else if holds(TypeId::of::<f64>()) {
        Some(Kind::Number)
    } else {
        (holds(TypeId::of::<String>()) || !argument.get_possible_values().is_empty()).then_some(Kind::Text)
    }
}

fn word(value: &PossibleValue) -> Word {
    let word = value.get_name().to_owned();
    Word { label: value.get_help().map_or_else(|| word.clone(), |help| format!("{word} — {help}")), word }
}
