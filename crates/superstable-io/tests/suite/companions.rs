//! Matchings, weights, points and answers.

use serde_json::json;
use superstable::{Market, Pair};
use superstable_io::{Source, read_answers, read_matching, read_point, read_weights};

use crate::support::{assert_says, load};

fn market() -> Market {
    let content =
        r#"{"sides": ["student", "lab"], "left": {"Ana": [["x", "y"]], "Ben": ["x"]}, "right": {"x": {}, "y": {}}}"#;
    load(&[("m", content)], json!({})).market
}

fn named(market: &Market, pair: Pair) -> String {
    format!("{}-{}", market.name(pair.left()), market.name(pair.right()))
}

fn matching(content: &str) -> String {
    let market = market();
    match read_matching(&Source::bytes("f", content), &market) {
        Ok(read) => read.value.pairs().iter().map(|&pair| named(&market, pair)).collect::<Vec<_>>().join(" "),
        Err(error) => error.to_string(),
    }
}

#[test]
fn matchings_in_every_form() {
    for content in [
        r#"{"stability": "weak", "unmatched": {"left": [], "pairs": [1]}, "pairs": [["Ana", "y"], ["Ben", "x"]]}"#,
        r#"[["ben", "x"], ["Ana", "y"], ["Ana", "y"]]"#,
        "Ana,y\nBen,x\n",
        "Ana\ty\nBen\tx",
        "Results\nwho;where\nAna;y\nBen;x\n",
        "Lab,Student\ny,Ana\nx,Ben\n",
        "student,lab,student rank,lab rank\nAna,y,1,1\nBen,x,1,1\n",
    ] {
        assert_eq!(matching(content), "Ana-y Ben-x", "{content}");
    }
    assert_eq!(matching("student,lab,student rank,lab rank\nAna,x,1,1\nBen,,,\n,y,,\n"), "Ana-x");
    assert_eq!(matching("Ben,\nAna,x\n"), "Ana-x");
    assert_eq!(matching("left,right\n"), "");
    assert_eq!(matching("[]"), "");
}

#[test]
fn wrong_matchings_are_placed() {
    assert_says(matching("Anna,y\nBen,x\n"), &["f:1:1", "did you mean \"Ana\""]);
    assert_says(matching("left,right\nBen,y\n"), &["f:2:1", "not an acceptable pair"]);
    assert_says(matching("Ana,x\nBen,x\n"), &["f:2:2", "capacity of 1"]);
    assert_says(matching(r#"[["Ana", "y", "x"]]"#), &["f:1:15"]);
    assert_says(matching(r#"{"stability": null}"#), &["no matching"]);
}

#[test]
fn weights_are_exact() {
    let market = market();
    for (text, exact) in [
        ("0.1", "1/10"),
        ("-2.50", "-5/2"),
        ("\"0,25\"", "1/4"),
        ("1e-3", "1/1000"),
        ("+3", "3"),
        ("0.0", "0"),
        ("2/6", "1/3"),
        ("1.0000000000000000001", "10000000000000000001/10000000000000000000"),
    ] {
        let read =
            read_weights(&Source::bytes("w", format!("left,right,weight\nAna,x,{text}\nBen,y,4\n")), &market).unwrap();
        assert_eq!(market.pairs().map(|pair| read.value.of(pair).to_string()).collect::<Vec<_>>(), [exact, "0", "0"]);
        assert_says(&read.notes[0], &["1 pair that is not acceptable"]);
    }
    for text in ["NaN", "inf", "1/0", "1e999999999", "", ".", "1_0", "--1", "2\nAna,x,3"] {
        assert_says(
            read_weights(&Source::bytes("w", format!("left,right,weight\nAna,x,{text}\n")), &market).unwrap_err(),
            &["w:", ":3: "],
        );
    }
}

#[test]
fn points() {
    let market = market();
    let point = read_point(&Source::bytes("p", "Ana,y,1/3\nBen,y,0\n"), &market).unwrap().value;
    assert_eq!(
        point.iter().map(|(pair, value)| format!("{} {value}", named(&market, *pair))).collect::<Vec<_>>(),
        ["Ana-y 1/3"]
    );
    assert_says(
        read_point(&Source::bytes("p", "Ben,y,0.5\n"), &market).unwrap_err(),
        &["p:1:3", "not an acceptable pair"],
    );
}

#[test]
fn answers() {
    let market = market();
    let read = |content: &str| match read_answers(&Source::bytes("a", content), &market) {
        Ok(read) => read
            .value
            .iter()
            .map(|one| [one.agent, one.better, one.worse].map(|agent| market.name(agent)).join(" ") + ";")
            .collect(),
        Err(error) => error.to_string(),
    };
    assert_eq!(read("side,agent,better,worse\nleft,Ana,y,x\nLab,x,Ben,Ana\n"), "Ana y x;x Ben Ana;");
    for (answer, expected) in [("Y", "Ana y x;"), ("second", "Ana y x;"), ("First", "Ana x y;"), ("", "")] {
        assert_eq!(read(&format!("side,agent,first,second,answer\nstudent,Ana,x,y,{answer}\n")), expected);
    }
    assert_says(read("side,agent,first,second,answer\nleft,Ana,x,y,both\n"), &["a:2:5", "neither"]);
    assert_says(read("side,agent,better,worse\nup,Ana,x,y\nleft,Ana,x,x\n"), &["a:2:1", "a:3:4"]);
    assert_says(read("who,what\nAna,x\n"), &["side,agent,better,worse"]);
}
