//! Options that the inputs give nothing to apply to.

use serde_json::Value;

use super::findings::Findings;
use super::input::Input;
use crate::{Duplicates, ReadOptions, Setting};

/// These two lack their prefix for the side.
const FOR_A_SIDES_PREFERENCES: [&str; 5] = ["shape", "columns", "rows", "avoid", "values"];
const FOR_A_SIDES_TABLES: [&str; 3] = ["name", "heading_row", "ignore"];
const FOR_TABLES: [&str; 13] = [
    "repeated",
    "scale_blank",
    "blank_group",
    "namesakes",
    "capacity_column",
    "left_capacity_column",
    "minimum_column",
    "group_column",
    "group_capacity_column",
    "side_column",
    "scale",
    "scale_unacceptable",
    "date_order",
];
const FOR_WORKBOOKS: [&str; 4] = ["left_sheet", "right_sheet", "capacities_sheet", "groups_sheet"];

/// Warns of each such option. `market` has the sides' files, and `others` the seats and the groups.
pub(super) fn warn_of_unused(market: &[Input], others: &[Input], options: &ReadOptions, findings: &mut Findings) {
    let all = || market.iter().chain(others);
    let is_table = |input: &Input| matches!(input, Input::Sheets(_));
    let is_workbook = |input: &Input| matches!(input, Input::Sheets(sheets) if sheets[0].title.is_some());
    let mut idle: Vec<(String, &str)> = Vec::new();
    let mut add = |applies: bool, prefix: &str, names: &[&str], reason| {
        idle.extend(names.iter().filter(|_| !applies).map(|name| (format!("{prefix}{name}"), reason)));
    };
    let has_table = all().any(is_table);
    add(has_table, "", &FOR_TABLES, "no input is a table with columns to choose");
    add(market.iter().any(is_table), "", &["values"], "no side is a table of ranks or scores");
    add(all().any(is_workbook), "", &FOR_WORKBOOKS, "no input is a workbook");
    add(!all().all(is_workbook), "", &["encoding"], "a workbook states its own");
    add(
        all().any(|input| is_table(input) && !is_workbook(input)),
        "",
        &["separator"],
        "no input is a table in plain text",
    );
    let reads_dates = options.priority.is_some()
        || !options.role.is_empty()
        || !options.repeated.is_empty()
        || options.same_person.is_some()
        || options.duplicates == Some(Duplicates::Latest);
    add(reads_dates || !has_table, "", &["date_order"], "it applies only to a priority");
    for prefix in ["left_", "right_"] {
        add(market.iter().any(is_table), prefix, &FOR_A_SIDES_PREFERENCES, "no side is a table with columns to choose");
        add(has_table, prefix, &FOR_A_SIDES_TABLES, "no input is a table with columns to choose");
    }
    // The sources would be copied for nothing.
    let mut settings = options.clone();
    (settings.capacities, settings.left_capacities, settings.groups) = (None, None, None);
    let given = serde_json::to_value(settings).unwrap_or_default();
    for (name, reason) in idle {
        if !matches!(&given[&name], Value::Null) && given[&name].as_array().is_none_or(|items| !items.is_empty()) {
            findings.warn(format!("{} changes nothing, since {reason}", Setting::named(name)));
        }
    }
}
