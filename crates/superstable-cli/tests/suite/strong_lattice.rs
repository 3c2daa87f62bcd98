//! `--stability strong` on the commands that describe all matchings.

use serde_json::json;

use crate::support::{Folder, ONE_SEAT, OPPOSED};

/// Two classes. In the first, a and b may swap x and y; in the second, everyone but d has moved on.
const TWO_CLASSES: &str = r#"{
    "left": {"a": [["x", "y"], "z"], "b": [["x", "y"], "w"], "c": ["z", "x"], "e": ["w", "y"], "d": ["v"]},
    "right": {"x": ["c", ["a", "b"]], "y": ["e", ["a", "b"]], "z": ["a", "c"], "w": ["b", "e"], "v": ["d"]}}"#;

fn lines(folder: &Folder, arguments: &str) -> Vec<String> {
    let mut lines: Vec<String> = folder.run(arguments).stdout.lines().map(str::to_owned).collect();
    lines.sort();
    lines
}

#[test]
fn lists_counts_and_orders_the_strongly_stable_matchings() {
    let folder = Folder::with(TWO_CLASSES);
    assert_eq!(
        lines(&folder, "enumerate m.json --stability strong"),
        ["a – x, b – y, c – z, e – w, d – v", "a – y, b – x, c – z, e – w, d – v", "a – z, b – w, c – x, e – y, d – v"]
    );
    assert_eq!(folder.json("count m.json --stability strong"), json!({"count": "3"}));
    assert_eq!(folder.json("count m.json --stability super"), json!({"count": "1"}));
    let pairs = folder.json("pairs m.json --stability strong");
    assert_eq!((pairs["possible"].as_array().unwrap().len(), &pairs["fixed"]), (11, &json!([["d", "v"]])));
    assert!(folder.run("pairs m.json --stability strong").stdout.starts_with("In some strongly stable matching"));
    let poset = folder.json("rotations m.json --stability strong");
    let (remove, add) =
        (&poset["left_optimal"].as_array().unwrap()[..4], [["a", "z"], ["b", "w"], ["c", "x"], ["e", "y"]]);
    assert_eq!(poset["rotations"], json!([{"remove": remove, "add": add}]));
    for format in ["text", "csv", "dot", "svg"] {
        let run = folder.run(&format!("rotations m.json --stability strong --format {format}"));
        assert!(run.stdout.contains(if format == "csv" { "0,c,z,x" } else { "c: z → x" }), "{}", run.stdout);
    }
}

#[test]
fn forced_and_forbidden_pairs_reach_inside_a_class() {
    let folder = Folder::with(TWO_CLASSES);
    assert_eq!(
        lines(&folder, "enumerate m.json --stability strong --force a y"),
        ["a – y, b – x, c – z, e – w, d – v"]
    );
    assert_eq!(folder.json("count m.json --stability strong --forbid b y"), json!({"count": "2"}));
    assert_eq!(folder.json("pairs m.json --stability strong --force a y")["fixed"].as_array().unwrap().len(), 5);
    assert_eq!(folder.json("rotations m.json --stability strong --forbid a x")["left_optimal"][0], json!(["a", "y"]));
    let none = folder.run("enumerate m.json --stability strong --force a y --forbid b x");
    assert!(none.code == 1 && none.stderr.contains("No strongly stable matching exists, given"), "{}", none.stderr);
}

#[test]
fn none_is_an_answer() {
    let folder = Folder::with(ONE_SEAT);
    for (command, code) in [("rotations", 1), ("pairs", 1), ("enumerate", 1), ("count", 0)] {
        let run = folder.run(&format!("{command} m.json --stability strong"));
        assert_eq!(run.code, code, "{command}");
        assert!((run.stdout + &run.stderr).contains("No strongly stable matching exists."), "{command}");
    }
}

#[test]
fn what_cannot_be_done_is_refused_by_name() {
    for (market, arguments, named) in [
        (OPPOSED, "sample m.json --stability strong", "only super-stable"),
        (OPPOSED, "rotations m.json --stability strong --method chain", "--method"),
        (OPPOSED, "count m.json --stability weak", "super, strong"),
        (OPPOSED, "pairs m.json --stability strong --right-capacity 2", "capacities above 1"),
        (TWO_CLASSES, "count m.json --stability strong --budget 1", "budget"),
    ] {
        let run = Folder::with(market).run(arguments);
        assert!(run.code == 2 && run.stderr.contains(named), "{arguments}: {}", run.stderr);
    }
}
