//! Every file that a release read rightly is read the same, with no new question.

use serde::Deserialize;
use serde_json::Value;
use superstable::Market;

use crate::support::{File, in_full, spelled, try_read};

/// One line of a readings.jsonl in tests/released.
#[derive(Deserialize)]
struct Reading {
    about: String,
    files: Vec<(String, String)>,
    options: Value,
    market: String,
}

fn assert_read_the_same(readings: &str, spelled: fn(&Market) -> String) {
    let mut changed = Vec::new();
    for (line, number) in readings.lines().zip(1..) {
        let Reading { about, files, options, market } = serde_json::from_str(line).unwrap();
        let files: Vec<File> = files.iter().map(|(name, content)| (name.as_str(), content.as_str())).collect();
        let today =
            try_read(&files, options.clone()).map_or_else(|error| error.to_string(), |read| spelled(&read.market));
        if today != market {
            changed.push(format!("line {number}, {about}: {files:?} {options}\n  was: {market}\n  now: {today}"));
        }
    }
    assert!(changed.is_empty(), "{} readings changed:\n{}", changed.len(), changed.join("\n"));
}

#[test]
fn what_0d10cc0_read_rightly_is_read_the_same() {
    assert_read_the_same(include_str!("../../../../tests/released/readings.jsonl"), spelled);
}

#[test]
fn what_889dba5_read_rightly_is_read_the_same() {
    assert_read_the_same(include_str!("../../../../tests/released/889dba5/readings.jsonl"), in_full);
}
