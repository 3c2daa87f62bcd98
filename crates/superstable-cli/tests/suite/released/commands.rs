//! Each command prints the JSON that it did, with perhaps more keys.

use std::mem::discriminant;

use serde_json::{Deserializer, Value, json};

use super::{recorded, run};

/// Keys whose values are sentences, which may be reworded.
const WORDED: &[&str] = &[
    "text",
    "meaning",
    "outcome",
    "message",
    "story",
    "extra_seat",
    "title",
    "promise",
    "summary",
    "too_few_seats",
    "notes",
    "problems",
];
/// Keys whose lists may gain entries.
const GROWING: [&str; 2] = ["methods", "columns"];

/// Whether `today` has the keys and types of `released`. A null and an empty list say nothing about either.
fn has_shape(released: &Value, today: &Value) -> bool {
    match (released, today) {
        (Value::Null, _) | (_, Value::Null) => true,
        (Value::Object(released), Value::Object(today)) => {
            // The type of a setting's value depends on its name.
            let is_of_setting = |key: &str| key == "value" && released.contains_key("name");
            released
                .iter()
                .all(|(key, was)| today.get(key).is_some_and(|now| is_of_setting(key) || has_shape(was, now)))
        }
        (Value::Array(released), Value::Array(today)) => {
            today.is_empty() || released.first().is_none_or(|was| today.iter().any(|now| has_shape(was, now)))
        }
        _ => discriminant(released) == discriminant(today),
    }
}

/// Where `today` first departs from `released`. Of a `free` key, such as `tables.rows`, only the shape must stay.
fn departure(released: &Value, today: &Value, free: &[&str]) -> Option<String> {
    match (released, today) {
        (Value::Object(released), Value::Object(today)) => released.iter().find_map(|(key, was)| {
            let Some(now) = today.get(key) else { return Some(format!(".{key} is gone")) };
            let is_free = free.contains(&key.as_str()) || WORDED.contains(&key.as_str());
            // A search that is free to choose other pairs may also find more of them.
            let has_grown = key == "size" && free.contains(&"upper_bound") && now.as_u64() > was.as_u64();
            if has_grown || (is_free && discriminant(was) == discriminant(now) && has_shape(was, now)) {
                return None;
            }
            let free: Vec<&str> = free.iter().filter_map(|path| path.strip_prefix(key)?.strip_prefix('.')).collect();
            if let (true, Value::Array(were), Value::Array(are)) = (GROWING.contains(&key.as_str()), was, now) {
                let lost = were.iter().find(|was| are.iter().all(|now| departure(was, now, &free).is_some()));
                return lost.map(|was| format!(".{key} had {was}, and is {now}"));
            }
            departure(was, now, &free).map(|rest| format!(".{key}{rest}"))
        }),
        (Value::Array(released), Value::Array(today)) if released.len() == today.len() => {
            let mut both = released.iter().zip(today).enumerate();
            both.find_map(|(index, (was, now))| departure(was, now, free).map(|rest| format!("[{index}]{rest}")))
        }
        // One number can be printed with more or fewer digits.
        (Value::Number(was), Value::Number(now)) if (was.as_f64()? - now.as_f64()?).abs() < 1e-12 => None,
        _ => (released != today).then(|| format!(" was {released}, and is {today}")),
    }
}

fn change(record: &Value) -> Option<String> {
    let arguments = record["run"].as_str().unwrap();
    let output = run(&format!("{arguments} --format json"));
    if record["exit"] != output.status.code().unwrap_or(-1) {
        return Some(format!("{arguments}: {}\n{}", output.status, String::from_utf8_lossy(&output.stderr)));
    }
    let today = Deserializer::from_slice(&output.stdout).into_iter::<Value>().map(Result::unwrap).collect();
    let free: Vec<&str> = record["free"].as_array().into_iter().flatten().filter_map(Value::as_str).collect();
    // A market gains nothing: one more agent or key would be another market.
    let found = if arguments.starts_with("convert") || arguments.starts_with("generate") {
        let [was, now] = [&record["prints"], &today].map(Value::to_string);
        (was != now).then(|| format!(" was {was}, and is {now}"))
    } else {
        departure(&record["prints"], &today, &free)
    };
    found.map(|place| format!("{arguments}: the output{place}"))
}

fn assert_unchanged(is_chosen: impl Fn(&str) -> bool) {
    let records = recorded("commands.jsonl");
    let records = records.iter().flat_map(|text| text.lines()).map(|line| serde_json::from_str::<Value>(line).unwrap());
    let chosen: Vec<Value> = records.filter(|record| is_chosen(record["run"].as_str().unwrap())).collect();
    let changes: Vec<String> = chosen.iter().filter_map(change).collect();
    assert!(!chosen.is_empty() && changes.is_empty(), "{}", changes.join("\n"));
}

fn opens_a_saved_file(arguments: &str) -> bool {
    arguments.starts_with("convert") || arguments.starts_with("check")
}

fn is_a_lottery(arguments: &str) -> bool {
    arguments.starts_with("odds") || arguments.contains("lottery")
}

#[test]
fn only_what_may_change_is_let_through() {
    let released =
        json!({"size": 2, "pairs": [["a", "x"]], "methods": [{"name": "best", "placed": 2, "title": "Best"}]});
    let departs = |key: &str, value: Value| {
        let mut today = released.clone();
        today[key] = value;
        departure(&released, &today, &["pairs", "methods.placed"]).is_some()
    };
    assert!(!departs("new", json!(1)) && !departs("pairs", json!([["b", "y"], ["a", "x"]])));
    assert!(!departs("methods", json!([{"name": "new"}, {"name": "best", "placed": 3, "title": "The best"}])));
    assert!(departs("size", json!(3)) && departs("pairs", json!([[1, 2]])));
    assert!(departs("methods", json!([{"name": "other", "placed": 2, "title": "Best"}])));
    assert!(departs("methods", json!([{"name": "best", "placed": "2", "title": "Best"}])));
}

#[test]
fn saved_markets_allocations_and_answers_open_whole() {
    assert_unchanged(opens_a_saved_file);
}

#[test]
fn a_seed_gives_the_same_draw() {
    assert_unchanged(is_a_lottery);
}

#[test]
fn every_other_answer_is_the_same() {
    assert_unchanged(|arguments| !opens_a_saved_file(arguments) && !is_a_lottery(arguments));
}
