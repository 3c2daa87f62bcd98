//! JSON and YAML.

use serde_json::json;
use superstable::Side;

use crate::support::{assert_refused, load, read, side_names, spelled};

#[test]
fn the_json_market() {
    let content = r#"{"right": {"x": {"capacity": 2, "prefs": [["a", "b"], "c"]}, "y": ["b", "c", "\u0061"], "z": {}},
        "version": 1, "sides": ["tutor", "class"], "left": {"a": ["x", ["y", "z"]], "b": {"scores": {"x": 7, "y": 9.5}},
        "c": {"accepts": ["x", "y", "z"], "better": [["z", "x"]]}, "d": []}}"#;
    let market = load(&[("m", content)], json!({})).market;
    assert_eq!(spelled(&market), "a: x y=z; b: y x; c? y=z x; d: / x*2: a=b c; y: b c a; z: a=c");
    assert_eq!(side_names(&market), [Some("tutor"), Some("class")]);
}

#[test]
fn agents_may_be_called_left_and_right() {
    let content = r#"{"left": {"right": {"prefs": ["left"]}}, "right": {"left": {"prefs": ["right"]}}}"#;
    assert_eq!(read(&[("m", content)], json!({})), "right: left / left: right");
}

#[test]
fn json_scores_take_a_tolerance_and_a_priority_ranks() {
    let content = r#"{"left": {"a": {"scores": {"x": 3, "y": 2, "z": 1}, "tolerance": 1}, "b": {"better": [["y", "x"]]}},
        "right": {"x": {}, "y": {}, "z": {}}, "right_priority": {"a": 2, "b": 1}}"#;
    assert_eq!(read(&[("m", content)], json!({})), "a? x=y z; b? y=z x / x: b a; y: b a; z: b a");
}

#[test]
fn other_tools_dictionaries() {
    let hospitals =
        r#"{"hospitals": {"1": {"capacity": 2, "preferences": [[1, 2.0]]}}, "residents": {"1": [1], "2": [1]}}"#;
    let python = "{'residents': {1: [1], 2: [1],}, 'hospitals': {1: {'capacity': 2, 'preferences': [[1, 2]]}}}";
    for content in [hospitals, python] {
        let market = load(&[("m", content)], json!({})).market;
        assert_eq!(spelled(&market), "1: 1; 2: 1 / 1*2: 1=2");
        assert_eq!(side_names(&market), [Some("resident"), Some("hospital")]);
    }
    let market = load(&[("m", r#"{"women": {"w": ["m"]}, "men": {"m": ["w"]}}"#)], json!({})).market;
    assert_eq!(market.side_name(Side::Left), Some("man"));
}

#[test]
fn a_file_a_side() {
    let files = [
        ("l.yml", "007:\n- no\n- [x, y]\n"),
        ("r.json", r#"{"no": ["007"], "x": ["007"], "y": []}"#),
        ("seats.yml", "no: 2\nx: 1\ny: 1"),
    ];
    assert_eq!(read(&files, json!({})), "007: no x / no*2: 007; x: 007; y:");
    assert_eq!(
        read(&[("l.json", r#"{"a": ["x"], "b": ["x"]}"#), ("seats.json", r#"{"x": 2}"#)], json!({})),
        "a: x; b: x / x*2: a=b"
    );
}

#[test]
fn yaml_aliases_are_replayed_within_a_limit() {
    assert_eq!(
        read(&[("m", "left:\n  a: &all [y, x]\n  b: *all\nright:\n  x: {}\n  y: {}\n")], json!({})),
        "a: y x; b: y x / x: a=b; y: a=b"
    );
    let layer = |n: usize| format!("k{n}: &a{n} [{}]\n", vec![format!("*a{}", n - 1); 10].join(", "));
    let bomb = "k0: &a0 [x]\n".to_owned() + &(1..12).map(layer).collect::<String>();
    assert_refused(&[("m.yaml", &bomb)], json!({}), &["aliases", "limit"]);
}

#[test]
fn flaws_are_placed() {
    let market = |left: &str| format!("{{\"left\": {{\"é\": {left}}},\n\"right\": {{\"x\": {{}}, \"y\": {{}}}}}}");
    for (left, parts) in [
        (r#"["x",]"#, ["m:1:21", "JSON needs"]),
        (r#"[[["x"]]]"#, ["m:1:18", "another tie"]),
        (r#"null"#, ["m:1:16", "no list"]),
        (r#"{"capcity": 2}"#, ["m:1:17", "did you mean \"capacity\""]),
        (r#"{"capacity": 1.5}"#, ["m:1:29", "not a capacity"]),
        (r#"{"scores": {"x": NaN}}"#, ["m:1:33", "finite"]),
        (r#"{"scores": {"x": 1e999}}"#, ["m:1:33", "finite"]),
        (r#"{"lower_quota": 1}"#, ["m:1:11", "only the right side"]),
        (r#"{"better": [["x", "y"], ["y", "x"]]}"#, ["m:1:11", "circle: \"x\" > \"y\" > \"x\""]),
        (r#"{"accepts": ["x"], "better": [["x", "y"]]}"#, ["m:1:11", "does not accept"]),
        (r#"{"prefs": ["x"], "prefs": ["y"]}"#, ["m:1:33", "repeats"]),
        (r#"["x"], "é": []"#, ["m:1:23", "defined twice"]),
    ] {
        assert_refused(&[("m", &market(left))], json!({}), &parts);
    }
    assert_refused(&[("m", r#"{"left": {"a": ["x"#)], json!({}), &["m:1:17", "not closed"]);
    assert_refused(&[("m", r#"{"left": {"a": []}"#)], json!({}), &["m:1:19", "whole"]);
    assert_refused(&[("m", r#"{"left": {}}"#)], json!({}), &["two sides"]);
    assert_refused(&[("m", r#"{"left": {}, "right": {}, "couples": [[1, 2]]}"#)], json!({}), &["couples"]);
    assert_refused(&[("m", r#"{"students": {}, "projects": {}, "rooms": {}}"#)], json!({}), &["third side"]);
    assert_refused(&[("m", &format!("{{\"a\": {}", "[".repeat(100_000)))], json!({}), &["nesting"]);
    assert_refused(&[("m.yml", &"- ".repeat(100_000))], json!({}), &["m.yml:1:"]);
    assert_refused(&[("m.yml", "left:\n  éé: [x, zz]\nright:\n  x: {}\n")], json!({}), &["m.yml:2:11", "\"zz\""]);
}

#[test]
fn merge_keys_supply_what_a_map_lacks() {
    let market = "
defaults:
  small: &small {capacity: 2, prefs: [a, b]}
  large: &large {capacity: 5, <<: *small}
left: {<<: {a: [w, x, y, z], b: []}, b: [w, x, y, z]}
right:
  w: {<<: *small}
  x: {<<: *large, prefs: [b, a]}
  y: {<<: [*large, *small]}
  z: {prefs: [b], <<: [{capacity: 7}, *large]}
";
    assert_eq!(read(&[("m.yaml", market)], json!({})), "b: w x y z; a: w x y / w*2: a b; x*5: b a; y*5: a b; z*7: b");
    assert_eq!(read(&[("m.yaml", "left: {'<<': [<<]}\nright: {'<<': [<<]}")], json!({})), "<<: << / <<: <<");
    assert_refused(&[("m.yaml", "left: {<<: 3}\nright: {}")], json!({}), &["m.yaml:1:8", "only maps"]);
}
