//! Fills the templates. Every value passes through one formatter, so users' text stays text.

use minijinja::value::Serde;
use minijinja::{Environment, UndefinedBehavior, Value, context, escape_formatter};
use serde::Serialize;
use superstable::{Error, Result};

use super::diagram::Diagram;
use super::page::Page;
use crate::printable;
use crate::results::grouped;

const STYLES: &str =
    concat!(include_str!("assets/page.css"), include_str!("assets/widgets.css"), include_str!("assets/print.css"));
const SCRIPT: &str = concat!(
    include_str!("assets/common.js"),
    include_str!("assets/allocation.js"),
    include_str!("assets/rotations.js")
);

/// The names end in `.html` so that values are escaped, in a way that suits XML too.
const TEMPLATES: [(&str, &str); 4] = [
    ("page.html", include_str!("assets/page.html")),
    ("alternatives.html", include_str!("assets/alternatives.html")),
    ("obstacles.html", include_str!("assets/obstacles.html")),
    ("diagram.html", include_str!("assets/diagram.svg")),
];

pub(super) fn page(page: &Page<'_>) -> Result<String> {
    let (people, moves) =
        (embedded(&page.people)?, embedded(&page.alternatives.as_ref().map(|section| &section.moves))?);
    let [styles, script] = [STYLES, SCRIPT].map(|text| Value::from_safe_string(text.to_owned()));
    fill("page.html", context! { styles, script, people, moves, ..Value::from(Serde(page)) })
}

pub(super) fn svg(diagram: &Diagram) -> Result<String> {
    fill("diagram.html", context! { diagram => Value::from(Serde(diagram)), is_standalone => true })
}

/// JSON that cannot end the script element that holds it.
fn embedded(data: &impl Serialize) -> Result<Value> {
    Ok(Value::from_safe_string(serde_json::to_string(data).map_err(broken)?.replace('<', "\\u003c")))
}

fn fill(name: &str, values: Value) -> Result<String> {
    let mut environment = Environment::new();
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.add_filter("grouped", grouped);
    environment.set_formatter(|out, state, value| match value.as_str() {
        // XML has no way to spell these two non-characters.
        Some(text) if !value.is_safe() => {
            escape_formatter(out, state, &printable(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}").into())
        }
        _ => escape_formatter(out, state, value),
    });
    for (name, source) in TEMPLATES {
        environment.add_template(name, source).map_err(broken)?;
    }
    environment.get_template(name).and_then(|template| template.render(values)).map(|text| text + "\n").map_err(broken)
}

fn broken(error: impl std::fmt::Display) -> Error {
    Error::Unverified { check: format!("the page could not be filled in ({error})") }
}
