//! GraphMatching and named lists.

use serde_json::json;

use crate::support::{assert_refused, assert_says, read};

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

const PREFLIB: &str = "# DATA TYPE: toi\n# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: Bees: a study\n\
    # ALTERNATIVE NAME 2: Ants\n# ALTERNATIVE NAME 3: Moths\n2: {1, 2}\n1: 2,1\n";

#[test]
fn preflib_has_a_line_for_each_order() {
    let expected = "1: Bees: a study=Ants; 2: Bees: a study=Ants; 3: Ants Bees: a study / Bees: a study: 1=2=3; Ants: 1=2=3; Moths:";
    let old = "3\n1,Bees: a study \n2,Ants\n3,Moths\n3,3,2\n2,{1,2}\n1,2,1\n";
    for file in [("votes", PREFLIB), ("votes.toi", old)] {
        assert_eq!(read(&[file], json!({})), expected);
    }
    let seats = ("seats.json", r#"{"Bees: a study": 1, "Ants": 3, "Moths": 0}"#);
    assert_says(read(&[("votes", PREFLIB), seats], json!({})), &["Ants*3"]);
    for (right, wrong, parts) in [
        ("1: 2,1\n", "", ["votes:2:18", "promises 3 voters"]),
        ("2,1", "2,4", ["votes:7:6", "no alternative"]),
        ("toi", "wmd", ["votes:1:14", "not rankings"]),
    ] {
        assert_refused(&[("votes", &PREFLIB.replace(right, wrong))], json!({}), &parts);
    }
}
