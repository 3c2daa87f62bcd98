//! Glasgow text in all its forms.

use proptest::prelude::*;
use serde_json::json;

use crate::support::{assert_refused, assert_says, notes, read};

fn text(content: &str) -> String {
    read(&[("m.txt", content)], json!({}))
}

#[test]
fn every_header_form_gives_the_same_market() {
    for header in ["2 2\n", "2\n2\n", "0\n2\n2\n", "2\n0\n2\n", "# two by two\n\n 2\t2 \r\n"] {
        assert_eq!(text(&format!("{header}1 (1 2)\n2 2\n1 1\n2 2 1")), "1: 1=2; 2: 2 / 1: 1; 2: 2 1", "{header}");
    }
    assert_eq!(text("2\n1\n1\n2 1\n1 2\n"), "1:; 2: 1 / 1: 2");
    assert_eq!(text("0 0\n"), " / ");
    assert_eq!(text("1 1\n1 1\n1 1\n\ninstance generation parameters\nskew: 2\n"), "1: 1 / 1: 1");
}

#[test]
fn brackets_colons_and_quotas() {
    for right in ["1 2 (1 2)", "1 2 [1 2]", "1: 2: ( 1 2 )", "1: 0: 2: (1, 2)", "1:2:(1 2)", "1: 2 (1 2)"] {
        assert_eq!(text(&format!("2 1\n1: (1)\n2 [1]\n{right}\n")), "1: 1; 2: 1 / 1*2: 1=2", "{right}");
    }
}

#[test]
fn ids_need_not_count_from_one() {
    assert_eq!(text("2 2\n0 5 3\n1 3\n5 0\n3 1 0\n"), "0: 5 3; 1: 3 / 5: 0; 3: 1 0");
    assert_eq!(
        text("2 1\n007 20260001\n99999999999 20260001\n20260001 (7 99999999999)\n"),
        "007: 20260001; 99999999999: 20260001 / 20260001: 007=99999999999"
    );
}

#[test]
fn a_second_number_is_whatever_is_valid_or_mirrors() {
    assert_eq!(text("2 1\n1 1\n2 1\n1 5 2\n"), "1:; 2: 1 / 1*5: 2");
    assert_eq!(text("2 1\n1 1\n2 1\n1 2 1\n"), "1: 1; 2: 1 / 1: 2 1");
    assert_eq!(text("2 1\n1 1\n2\n1 2 1\n"), "1: 1; 2: / 1*2: 1");
    assert_eq!(text("2 1\n1 1\n2 1\n1 2 1 2\n"), "1: 1; 2: 1 / 1*2: 1 2");
    assert_says(notes(&[("m", "2 1\n1 1\n2 1\n1 5 2\n")], json!({})), &["warning", "glasgow-sm"]);
}

#[test]
fn an_ambiguous_second_number_is_asked_about() {
    let file = [("m.txt", "3 1\n1 1\n2 1\n3 1\n1 2 1\n")];
    assert_refused(&file, json!({}), &["m.txt:5:3", "--input-format glasgow-hr", "--input-format glasgow-sm"]);
    assert_eq!(read(&file, json!({"input_format": "glasgow-hr"})), "1: 1; 2:; 3: / 1*2: 1");
    assert_eq!(read(&file, json!({"input_format": "glasgow-sm"})), "1: 1; 2: 1; 3: / 1: 2 1");
}

#[test]
fn flaws_are_placed() {
    for (content, parts) in [
        ("1 1\n1 (1\n1 1\n", ["m:2:3", "never closed"]),
        ("1 1\n1 1)\n1 1\n", ["m:2:4", "closes nothing"]),
        ("1 1\n1 (1]\n1 1\n", ["m:2:5", "closes nothing"]),
        ("1 1\n1 ((1))\n1 1\n", ["m:2:4", "another tie"]),
        ("1 1\n1 1 x\n1 1\n", ["m:2:5", "not an id"]),
        ("1 1\n1 1 7\n1 1\n", ["m:2:5", "--ignore-unknown"]),
        ("1 1\n1 1\n1: -2: 1\n", ["m:3:4", "not a capacity"]),
        ("1 1\n1 1\n1: 3: 2: 1\n", ["m:3:4", "above its capacity"]),
        ("2\n1\n1\n1 1\n2 1\n1 1 2\n", ["m:2:1", "couples"]),
        ("1 1 1\n1 1\n1 2 (1 1) (1 1)\n1 1 1\n", ["m:3:1", "couples"]),
        ("2 2\n1 1\n2 1\n1 1", ["m:1:1", "whole"]),
        ("1 1\n1 1\n1 1\n2 1\n", ["m:4:1", "promises 1 + 1"]),
        ("99999999 99999999\n1 1\n", ["m:1:1", "promises"]),
        ("4000000000 1\n1 1\n", ["m:1:1", "limit"]),
        ("2 1\n1 1\n1 1\n1 (1)\n", ["line 2", "line 3"]),
    ] {
        assert_refused(&[("m", content)], json!({}), &parts);
    }
}

#[test]
fn unknown_and_repeated_ids_can_be_dropped() {
    let file = [("m", "2 2\n1 1\n1 2 (9 1)\n1 (1)\n2 (1)\n")];
    assert_eq!(read(&file, json!({"duplicates": "last", "ignore_unknown": true})), "1: 2 1 / 1: 1; 2: 1");
    assert_eq!(read(&file, json!({"duplicates": "first"})), "1: 1 / 1: 1; 2:");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(0), ..ProptestConfig::default() })]

    /// Long lists cross the parser's stretches at every offset, and odd spellings switch it to its plain path and back.
    #[test]
    fn a_list_is_read_however_it_is_spelled(
        first in prop::sample::select(vec![0_u64, 980, 99_980, 999_980, 9_999_980, 99_999_980]),
        order in Just((0..60_u64).collect::<Vec<_>>()).prop_shuffle(),
        styles in any::<[[u8; 3]; 30]>(),
    ) {
        const GAPS: [&str; 8] = [" ", " ", " ", " ", ",", ", ", "   ", "\t"];
        const BRACKETS: [[&str; 2]; 6] = [["(", ")"], ["(", ")"], ["(", ")"], ["[", "]"], ["( ", " )"], ["(7777777777 ", ")"]];
        let (mut rest, mut list, mut expected) = (&order[..], String::new(), Vec::new());
        for [size, gap, brackets] in styles.map(|style| style.map(usize::from)) {
            let tie;
            (tie, rest) = rest.split_at(rest.len().min(if size < 8 { 20 } else { size % 3 + 1 }));
            let ids: Vec<String> = tie.iter().map(|id| (first + id).to_string()).collect();
            let [open, close] = if ids.len() > 1 || size > 200 { BRACKETS[brackets % 6] } else { ["", ""] };
            list += &format!("{}{open}{}{close}", GAPS[gap % 8], ids.join(GAPS[gap / 32]));
            expected.push(ids.join("="));
        }
        let right: String = (first..first + 60).map(|id| format!("{id} (1)\n")).collect();
        let market = read(&[("m.txt", &format!("1 60\n1 {list}\n{right}"))], json!({"ignore_unknown": true}));
        prop_assert_eq!(market.split(" /").next().unwrap(), format!("1: {}", expected.join(" ").trim_end()));
    }
}
