//! Minimums and groups, from the formats that state them and back.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use serde_json::{Value, json};
use superstable::{Market, Side};
use superstable_io::{MarketFormat, write_market};

use crate::support::{assert_refused, assert_says, in_full, load, notes};

fn read(name: &str, text: &str) -> String {
    in_full(&load(&[(name, text)], json!({})).market)
}

fn written(market: &Market, format: MarketFormat) -> Result<String, String> {
    let mut bytes = Vec::new();
    write_market(market, format, &mut bytes).map_err(|error| error.to_string())?;
    Ok(String::from_utf8(bytes).unwrap())
}

const PLAIN: &str = "3 3 2\n1 1 2\n2 (2 3)\n3 1\n1 2 1\n2 1 1\n3 1 2\n1 2 3 (1 2)\n2 1 2\n";
const LISTS: &str = "1: 1 2; 2: 2=3; 3: 1 / 1*2: 3 1; 2: 1=2; 3: 2";

#[test]
fn student_project_markets_are_read_in_every_spelling() {
    let dictionary = "{'students': {1: [1, 2], 2: [[2, 3]], 3: [1]},
        'projects': {1: {'capacity': 2, 'lecturer': 1}, 2: {'capacity': 1, 'lecturer': 1}, 3: {'capacity': 1, 'lecturer': 2}},
        'lecturers': {1: {'capacity': 2, 'preferences': [3, [1, 2]]}, 2: {'capacity': 1, 'preferences': [2]}}}";
    for text in [PLAIN, &PLAIN.replace("(2 3)", "(2:3)"), dictionary] {
        assert_eq!(read("m", text), format!("{LISTS} | 1 0..2(1 2) | 2 0..1(3)"));
    }
    let colons = "3 3 2\n1: 1 2\n2: (2 3)\n3: 1\n1: 1: 2: 1\n2: 0: 1: 1\n3: 0: 1: 2\n1: 1: 1: 2: 3 (1 2)\n2: 0: 1: 1: \n\nNotes\n6 seats\n";
    assert_eq!(read("m", colons), format!("{LISTS} | 1>=1 | 1 1..2(1 2) | 2 0..1(3)"));
    assert_says(notes(&[("m", colons)], json!({})), &["targets play no part", "ignored the text from line 11"]);
}

#[test]
fn a_lecturer_can_take_the_unlisted_last() {
    let (file, last) = ([("m", &*PLAIN.replace("3 (1 2)", "3"))], json!({"right_unlisted": "last"}));
    assert_eq!(in_full(&load(&file, last.clone()).market), read("m", PLAIN));
    assert!(!notes(&file, last).contains("changes nothing"));
}

#[test]
fn flaws_in_student_project_text_are_placed() {
    for (right, wrong, parts) in [
        ("3 1 2\n", "3 1 9\n", ["m:7:5", "no lecturer is called \"9\""]),
        ("2 (2 3)", "2 (2 3", ["m:3:3", "never closed"]),
        ("3 1\n", "3 x\n", ["m:4:3", "is not an id"]),
        ("1 1 2\n", "1 1: 2\n", ["m:2:3", "takes none"]),
        ("2 1 2\n", "", ["m:1:1", "3 + 3 + 2"]),
        ("2 1 2\n", "1 1 2\n", ["m:9:1", "twice"]),
    ] {
        assert_refused(&[("m", &PLAIN.replacen(right, wrong, 1))], json!({}), &parts);
    }
}

#[test]
fn minimums_come_from_every_text_format() {
    let graph = "@PartitionA\n1;\n@End\n@PartitionB\n1 (1, 2);\n@End\n@PreferenceListsA\n1: 1;\n@End\n@PreferenceListsB\n1: 1;\n@End";
    let dictionary =
        r#"{"residents": {"1": [1]}, "hospitals": {"1": {"lower_quota": 1, "upper_quota": 2, "preferences": [1]}}}"#;
    for text in ["1 1\n1: 1\n1: 1: 2: 1\n", graph, dictionary] {
        assert_eq!(read("m", text), "1: 1 / 1*2: 1 | 1>=1");
    }
    assert_eq!(
        in_full(&load(&[("a.txt", "a: x"), ("b.txt", "x (1, 2): a")], json!({})).market),
        "a: x / x*2: a | x>=1"
    );
}

fn with_group(project: Value, group: Value) -> String {
    let (left, right) = (json!({"a": ["x"], "b": ["x", "y"]}), json!({"x": {"group": "Kim"}, "y": project}));
    json!({"version": 2, "left": left, "right": right, "groups": {"Kim": group}}).to_string()
}

#[test]
fn a_group_states_its_preferences_as_an_agent_does() {
    for mut group in
        [json!({"prefs": ["b", "a"]}), json!({"scores": {"a": 1, "b": 2}}), json!({"better": [["b", "a"]]})]
    {
        group["capacity"] = 1.into();
        assert_eq!(
            read("m", &with_group(json!({"group": "kim"}), group)),
            "a: x; b: x y / x: b a; y: b | Kim 0..1(x y)"
        );
    }
    let unlimited = with_group(json!({"group": "Kim"}), json!(["b"]));
    assert_eq!(read("m", &unlimited), "a:; b: x y / x: b; y: b | Kim 0..2(x y)");
    let market = load(&[("m", &unlimited)], json!({"group_capacity": 1, "right_unlisted": "last"})).market;
    assert_eq!(in_full(&market), "a: x; b: x y / x: b a; y: b | Kim 0..1(x y)");
    assert_eq!(read("m", r#"{"pupils": {"a": ["x"]}, "groups": {"x": ["a"]}}"#), "a: x / x: a");
}

#[test]
fn what_a_group_cannot_mean_is_refused_by_name() {
    for (project, group, parts) in [
        (json!({"group": "Kimm"}), json!({"capacity": 1}), ["\"Kimm\"", "did you mean \"Kim\""]),
        (json!({"group": ["Kim", "Lee"]}), json!({"capacity": 1}), ["\"y\"", "co-supervisors"]),
        (json!({"group": "Kim & Lee"}), json!({"capacity": 1}), ["\"Kim & Lee\"", "co-supervisors"]),
        (json!({"minimum": 2}), json!({"capacity": 1}), ["\"y\"", "above its capacity"]),
        (json!({}), json!({"capacity": 1, "minimum": 2}), ["\"Kim\"", "above its capacity"]),
        (json!({}), json!({"better": [["a", "b"], ["b", "a"]]}), ["\"Kim\"", "circle"]),
        (json!({}), json!({"group": "Kim"}), ["\"Kim\"", "another group"]),
    ] {
        assert_refused(&[("m", &with_group(project, group))], json!({}), &parts);
    }
    assert_refused(&[("a.txt", "a: x")], json!({"group_capacity": 2}), &["shared limits"]);
}

#[test]
fn a_dropped_definition_takes_its_minimum_with_it() {
    let twice = [("m.json", r#"{"left": {"a": ["x"]}, "right": {"x": {"minimum": 1}, "x": {}}}"#)];
    assert_eq!(
        ["first", "last"].map(|which| load(&twice, json!({"duplicates": which})).market.has_minimums()),
        [true, false]
    );
}

fn documents() -> impl Strategy<Value = (Value, [bool; 2])> {
    let list = || prop::sample::subsequence(vec![0, 1, 2], 0..=3).prop_shuffle();
    let preferences = move |anyone: u32| {
        let scored = |list: Vec<u32>| {
            list.iter().zip(0..).map(|(partner, score)| (partner.to_string(), json!(score))).collect::<Value>()
        };
        prop_oneof![
            anyone => Just(json!({})),
            6 => list().prop_map(|list| json!({"prefs": list})),
            2 => list().prop_map(|list| json!({"accepts": list})),
            1 => list().prop_map(move |list| json!({"scores": scored(list), "tolerance": 1})),
        ]
    };
    let with_terms = |(mut agent, capacity, minimum, group): (Value, u32, u32, Option<u32>)| {
        (agent["capacity"], agent["minimum"], agent["group"]) = (capacity.into(), (minimum / 9).into(), group.into());
        agent
    };
    let projects = (preferences(30), 1..3_u32, 0..10_u32, prop::option::weighted(0.9, 0..2_u32)).prop_map(with_terms);
    let groups = (preferences(4), 1..3_u32, 0..10_u32, Just(None)).prop_map(with_terms);
    let named = |agents: &[Value]| {
        agents.iter().zip(0..).map(|(agent, name)| (format!("{name}"), agent.clone())).collect::<Value>()
    };
    let parts = (prop::array::uniform3(preferences(1)), prop::array::uniform3(projects), prop::array::uniform2(groups));
    let document = parts.prop_map(
        move |(left, right, groups)| json!({"left": named(&left), "right": named(&right), "groups": named(&groups)}),
    );
    (document, prop::array::uniform2(prop::bool::weighted(0.3)))
}

/// Everything that a solver can ask about the pairs.
fn relations(market: &Market) -> Vec<[bool; 3]> {
    let relation = |one, other| {
        [
            market.prefers(Side::Left, one, other),
            market.prefers(Side::Right, one, other),
            market.group_prefers(one, other),
        ]
    };
    market.pairs().flat_map(|one| market.pairs().map(move |other| relation(one, other))).collect()
}

fn marks(market: &Market) -> Vec<(u32, [bool; 2])> {
    market
        .pairs()
        .map(|pair| (market.rank(Side::Left, pair), Side::BOTH.map(|side| market.is_chosen(side, pair))))
        .collect()
}

#[test]
fn groups_minimums_and_unchosen_marks_survive_being_written() {
    let (mut runner, strategy) = (TestRunner::deterministic(), documents());
    let (mut binding, mut marked, mut as_text) = (0, 0, 0);
    for _ in 0..600 {
        let (document, takes_unlisted) = strategy.new_tree(&mut runner).unwrap().current();
        let [left, right] = takes_unlisted.map(|is_last| is_last.then_some("last"));
        let market =
            load(&[("m.json", &document.to_string())], json!({"left_unlisted": left, "right_unlisted": right})).market;
        let json = written(&market, MarketFormat::Json).unwrap();
        let copy = load(&[("m", &json)], json!({})).market;
        assert_eq!(
            (in_full(&copy), relations(&copy), marks(&copy)),
            (in_full(&market), relations(&market), marks(&market)),
            "{document}\n{json}"
        );
        binding += usize::from(market.has_binding_groups());
        marked += usize::from(json.contains("unchosen"));
        if let Ok(text) = written(&market, MarketFormat::Glasgow) {
            let copy = load(&[("m", &text)], json!({})).market;
            let terms = |market: &Market| (in_full(market).split_once('|').unwrap().1.to_owned(), relations(market));
            assert!(copy.pairs().eq(market.pairs()) && terms(&copy) == terms(&market), "{json}\n{text}");
            as_text += 1;
        }
    }
    assert!(binding > 150 && marked > 150 && as_text > 100, "{binding} {marked} {as_text}");
}

#[test]
fn each_format_holds_groups_and_minimums_or_names_them() {
    use MarketFormat::{Csv, Glasgow, GlasgowHr, GlasgowSm, Json};

    let market = |text: &str| load(&[("m", text)], json!({})).market;
    let (minimum, seats) = ("1 1\n1: 1\n1: 1: 2: 1\n", "2 1\n1: 1\n2: 1\n1: 2: 2\n");
    for (text, what) in [(PLAIN, "a group"), (minimum, "a minimum, as \"1\"")] {
        assert_eq!(written(&market(text), Glasgow).unwrap(), text);
        assert_says(written(&market(text), Json).unwrap(), &["\"version\": 2"]);
        [Csv, GlasgowHr, GlasgowSm]
            .into_iter()
            .for_each(|format| assert_says(written(&market(text), format).unwrap_err(), &[what]));
    }
    assert_says(written(&market(seats), Json).unwrap(), &["\"version\": 1"]);
    assert_eq!(written(&market(seats), GlasgowHr).unwrap(), "2 1\n1\n2 1\n1 2 2\n");
    assert_says(written(&market(seats), GlasgowSm).unwrap_err(), &["a capacity", "glasgow-hr"]);
    let one_to_one = market("1 1\n1: 1\n1: 1\n");
    assert_eq!(
        [GlasgowSm, GlasgowHr].map(|format| written(&one_to_one, format).unwrap()),
        ["1 1\n1 1\n1 1\n", "1 1\n1 1\n1 1 1\n"]
    );
}
