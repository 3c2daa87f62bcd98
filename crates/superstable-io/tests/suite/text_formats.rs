//! GraphMatching and named lists.

use serde_json::json;

use crate::support::{assert_refused, read};

const GRAPH: &str =
    "# a comment; with: marks\n@PartitionA\na1, a2, a3 ;\n@End\n\n@PartitionB\nh1 (2), h2 (0, 3) ;\n@End
@PreferenceListsA\na2: h2, h1;\na1: (h1, h2) ;\n@End\n@PreferenceListsB\nh1: a2,\n a1;\nh2: (a1, a2);\n@End\n";

#[test]
fn graph_matching() {
    assert_eq!(read(&[("g.txt", GRAPH)], json!({})), "a1: h1=h2; a2: h2 h1; a3: / h1*2: a2 a1; h2*3: a1=a2");
    for (from, to, parts) in [
        ("(0, 3)", "(4, 3)", ["g:7:9", "above its capacity"]),
        ("(2)", "(2.5)", ["g:7:1", "not a capacity"]),
        ("(a1, a2);\n@End", "(a1, a2);", ["g:13:1", "never closed"]),
        ("h2, h1;", "h2, h1", ["g:10:1", "not one list"]),
        ("a2: h2", "a1: h2", ["line 10", "line 11"]),
        ("a2: h2", "a4: h2", ["g:10:1", "\"a4\""]),
    ] {
        assert_refused(&[("g", &GRAPH.replace(from, to))], json!({}), &parts);
    }
}

#[test]
fn named_lists() {
    let left = ("students.txt", "Ana: Optics, (Robotics (North), \"Gen, omics\")\n\nBen Ode: optics\nCy:\n");
    let right = ("labs.txt", "Optics (2): [Ana, Ben Ode]\nRobotics (North): Ana\nGen, omics: Ana;\n");
    assert_eq!(
        read(&[left, right], json!({})),
        "Ana: Optics Robotics (North)=Gen, omics; Ben Ode: Optics; Cy: / Optics*2: Ana=Ben Ode; Robotics (North): Ana; Gen, omics: Ana"
    );
    assert_refused(&[("l", "Ana: x, (y\n"), ("r", "x: Ana\ny: Ana")], json!({}), &["l:1:9", "never closed"]);
    assert_refused(&[("l", "Ana: x\nBen x\nCy: x"), ("r", "x: Ana")], json!({}), &["l:2:1", "colon"]);
}

#[test]
fn formats_mix() {
    let files =
        [("l.txt", "Ana: x, y\nBen: y"), ("r.csv", "lab,1st,2nd\nx,Ana\ny,Ben,Ana"), ("seats.txt", "x: 2\ny: 0")];
    assert_eq!(read(&files, json!({})), "Ana: x y; Ben: y / x*2: Ana; y*0: Ben Ana");
}

#[test]
fn square_brackets_alone_could_be_yaml() {
    let files = [("l", "Ana: [x, y]\n"), ("r", "x: [Ana]\ny: [Ana]\n")];
    assert_refused(&files, json!({}), &["--input-format yaml"]);
    assert_eq!(read(&files, json!({"input_format": "yaml"})), "Ana: x y / x: Ana; y: Ana");
    assert_eq!(read(&files, json!({"input_format": "lists"})), "Ana: x=y / x: Ana; y: Ana");
}
