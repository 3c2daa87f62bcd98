//! The fuzz targets' checks, on seeded changes to the sample files.

mod checks;

use std::fs;
use std::panic::catch_unwind;
use std::path::Path;

use miette::NarratableReportHandler;
use superstable_io::ReadError;

use crate::books;
use checks::{Dice, NEXT_FILE};

/// What a change may insert.
const PIECES: [&str; 26] = [
    ",",
    ";",
    "\t",
    " ",
    "\n",
    "\"",
    ":",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "0",
    "1",
    "-1",
    "1e999",
    "4294967296",
    "#N/A",
    "é",
    "\u{1b}",
    "<<: ",
    "9:30",
    "2/3/2026",
    "Pottery",
    "Imani",
];

fn show(error: &ReadError) {
    NarratableReportHandler::new().render_report(&mut String::new(), error).expect("an error can be shown");
}

/// The sample files with one of these extensions, alone and beside each of the `companions`.
fn samples(extensions: &[&str], companions: &[&str]) -> Vec<Vec<u8>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples/shapes");
    let mut paths: Vec<_> = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| extensions.iter().any(|&wanted| path.extension().is_some_and(|found| found == wanted)));
    paths.sort();
    let endings = companions.iter().map(|name| [vec![NEXT_FILE], fs::read(folder.join(name)).unwrap()].concat());
    let endings: Vec<Vec<u8>> = endings.chain([Vec::new()]).collect();
    paths
        .iter()
        .flat_map(|path| endings.iter().map(move |ending| [&fs::read(path).unwrap()[..], ending].concat()))
        .collect()
}

fn change(data: &mut Vec<u8>, dice: &mut Dice) {
    let start = dice.roll(data.len() + 1);
    let span = start..data.len().min(start + 1 + dice.roll(12));
    match dice.roll(6) {
        0 => _ = data.drain(span),
        1 => data.extend_from_within(span),
        2 => data[span].iter_mut().take(1).for_each(|byte| *byte = dice.roll(256) as u8),
        3 => {
            let (line, at) =
                (data[start..].split_inclusive(|&byte| byte == b'\n').nth(1).unwrap_or_default().to_vec(), data.len());
            data.splice(at..at, line);
        }
        _ => _ = data.splice(start..start, PIECES[dice.roll(PIECES.len())].bytes()),
    }
}

fn check_changes(check: fn(&[u8]), samples: &[Vec<u8>], rounds: usize) {
    assert!(samples.len() > 1);
    let mut dice = Dice::new(b"seed");
    for sample in samples.iter().cycle().take(rounds) {
        let mut data = sample.clone();
        (0..=dice.roll(3)).for_each(|_| change(&mut data, &mut dice));
        assert!(catch_unwind(|| check(&data)).is_ok(), "on b\"{}\"", data.escape_ascii());
    }
}

#[test]
fn text() {
    check_changes(checks::text, &samples(&["txt", "soi"], &["workshops.txt"]), 300);
}

#[test]
fn documents() {
    check_changes(checks::documents, &samples(&["json", "yaml"], &[]), 300);
}

#[test]
fn tables() {
    check_changes(checks::tables, &samples(&["csv"], &["workshops.csv", "list.csv"]), 48);
}

#[test]
fn workbooks() {
    check_changes(checks::workbooks, &crate::sheets::sample_sheets(), 120);
}
