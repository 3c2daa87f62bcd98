//! Every file that release 0.1.0 read rightly is read the same, with no new question.

use serde::Deserialize;
use serde_json::Value;

use crate::support::{File, spelled, try_read};

/// One line of tests/released/readings.jsonl.
#[derive(Deserialize)]
struct Reading {
    about: String,
    files: Vec<(String, String)>,
    options: Value,
    market: String,
}

#[test]
fn what_the_release_read_rightly_is_read_the_same() {
    let lines = include_str!("../../../../tests/released/readings.jsonl").lines();
    let mut changed = Vec::new();
    for (line, number) in lines.zip(1..) {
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
