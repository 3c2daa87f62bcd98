//! Options that the inputs give nothing to apply to.

use serde_json::Value;

use super::findings::Findings;
use super::input::Input;
use crate::{ReadOptions, Setting};

/// The options that only a table of the left or the right side can obey, without their prefix.
const FOR_ONE_SIDES_TABLE: [&str; 7] = ["shape", "name", "columns", "rows", "heading_row", "avoid", "ignore"];
const FOR_TABLES: [&str; 9] = [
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
const FOR_NUMBERS: [&str; 3] = ["values", "left_values", "right_values"];

/// Warns of each such option. `market` has the sides' files, and `others` the seats and the groups.
pub(super) fn warn_of_unused(market: &[Input], others: &[Input], options: &ReadOptions, findings: &mut Findings) {
    let all = || market.iter().chain(others);
    let is_table = |input: &Input| matches!(input, Input::Sheets(_));
    let is_workbook = |input: &Input| matches!(input, Input::Sheets(sheets) if sheets[0].title.is_some());
    let mut idle: Vec<(String, &str)> = Vec::new();
    let mut add = |applies: bool, names: &[&str], reason| {
        idle.extend(names.iter().filter(|_| !applies).map(|&name| (name.to_owned(), reason)));
    };
    add(all().any(is_table), &FOR_TABLES, "no input is a table with columns to choose");
    add(market.iter().any(is_table), &FOR_NUMBERS, "no side is a table of ranks or scores");
    add(all().any(is_workbook), &FOR_WORKBOOKS, "no input is a workbook");
    add(!all().all(is_workbook), &["encoding"], "a workbook states its own");
    add(all().any(|input| is_table(input) && !is_workbook(input)), &["separator"], "no input is a table in plain text");
    add(options.priority.is_some() || !all().any(is_table), &["date_order"], "it applies only to a priority");
    if !all().any(is_table) {
        let names = ["left", "right"].iter().flat_map(|side| FOR_ONE_SIDES_TABLE.map(|name| format!("{side}_{name}")));
        idle.extend(names.map(|name| (name, "no input is a table with columns to choose")));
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
