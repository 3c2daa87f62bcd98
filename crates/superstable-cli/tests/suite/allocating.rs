//! The best allocation, as the coordinator meets it: minimums, fixed pairs, comparisons and reasons.

use serde_json::{Value, json};

use crate::support::Folder;

/// Ana must take her second choice if Ben is to have a place at all, and Cy lists only what is full.
const CROWDED: &str = r#"{"sides": ["student", "lab"],
    "left": {"Ana": ["Bees", "Ants"], "Ben": ["Bees"], "Cy": ["Moths"], "Di": ["Moths"]},
    "right": {"Bees": {}, "Ants": {}, "Moths": {}, "Wasps": {}}}"#;

/// Stability leaves Ben out, although there is a seat for everyone.
const RANKED: &str = r#"{"sides": ["student", "lab"],
    "left": {"Ana": ["Bees", "Ants"], "Ben": ["Bees"]}, "right": {"Bees": ["Ana", "Ben"], "Ants": ["Ana"]}}"#;

/// Everyone wants Bees, and Ants needs two.
const MINIMUM: &str = r#"{"version": 2, "sides": ["student", "lab"],
    "left": {"Ana": ["Bees", "Ants"], "Ben": ["Bees", "Ants"], "Cy": ["Bees"]},
    "right": {"Bees": {"capacity": 3}, "Ants": {"capacity": 2, "minimum": 2}}}"#;

const SUPERVISED: &str = r#"{"version": 2, "sides": ["student", "project"],
    "left": {"Ana": ["Bees"], "Ben": ["Ants"]},
    "right": {"Bees": {"group": "Dr Kim"}, "Ants": {"group": "Dr Kim"}},
    "groups": {"Dr Kim": {"capacity": 1, "prefs": ["Ben", "Ana"]}}}"#;

#[test]
fn an_optimum_names_who_would_have_to_move() {
    let folder = Folder::with(CROWDED);
    let best = folder.json("solve m.json");
    assert_eq!((&best["method"], &best["proved"], &best["profile"]), (&json!("optimum"), &json!(true), &json!([2, 1])));
    assert_eq!((&best["extra_seats"][0]["name"], &best["extra_seats"][0]["size"]), (&json!("Moths"), &json!(1)));
    let cost = &folder.json("explain m.json --agent Ana")["steps"][0]["cost"];
    assert_eq!((&cost["decided_by"], &cost["size"]), (&json!("size"), &json!(-1)));
    assert_eq!(cost["moves"][1], json!({"agent": "Ben", "from": "Bees", "from_rank": 1, "to": null, "to_rank": null}));
    assert_eq!(folder.run("solve m.json -o a.csv").code, 0);
    for flags in ["", "--matching a.csv"] {
        let text = folder.run(&format!("explain m.json --agent Ana {flags}")).stdout;
        assert!(text.contains("For Ana to have it, Ben would lose their place at Bees (1st choice)."), "{text}");
    }
    assert!(folder.run("report m.json").stdout.contains("Ben would lose their place at Bees"));
}

#[test]
fn the_advice_places_those_left_beside_free_seats() {
    for (market, flags, size) in [(CROWDED, "--left-unlisted last", 4), (RANKED, "--stability none", 2)] {
        let folder = Folder::with(market);
        assert!(folder.run("solve m.json").stdout.contains(flags));
        assert!(folder.run("solve m.json -o a.xlsx").stderr.contains(flags));
        assert_eq!(folder.json("solve m.json")["advice"][0]["args"], json!(flags.split(' ').collect::<Vec<_>>()));
        let followed = folder.json(&format!("solve m.json {flags}"));
        assert_eq!((&followed["size"], &followed["advice"]), (&json!(size), &Value::Null));
    }
    let unstable = Folder::with(RANKED).json("solve m.json --stability none");
    assert_eq!((&unstable["stability"], &unstable["blocking_pairs"]), (&json!("none"), &json!(1)));
}

#[test]
fn a_place_that_was_not_chosen_is_marked() {
    let folder = Folder::with(CROWDED);
    let solved = folder.json("solve m.json --left-unlisted last");
    assert_eq!(solved["not_chosen"].as_array().unwrap().len(), 1);
    assert!(folder.run("solve m.json --left-unlisted last --format csv").stdout.contains(",,1,not chosen\n"));
}

#[test]
fn an_unmet_minimum_is_a_question_whose_answers_differ() {
    let folder = Folder::with(MINIMUM);
    for command in ["solve", "compare", "report", "explain --agent Ana"] {
        let asked = folder.run(&format!("{command} m.json"));
        let names_each =
            ["require", "close", "ignore"].iter().all(|way| asked.stderr.contains(&format!("--minimums {way}")));
        assert!(asked.code == 2 && names_each && asked.stderr.contains("Ants (0 of 2)"), "{command}: {}", asked.stderr);
    }
    assert_eq!(folder.json("solve m.json --minimums close")["closed"], json!(["Ants"]));
    assert_eq!(folder.json("solve m.json --minimums ignore")["short"], json!(["Ants"]));
    let met = folder.json("solve m.json --minimums require");
    assert_eq!((&met["stability"], &met["held_back"][0]["by"]), (&json!("none"), &json!("Ants")));
    assert!(folder.run("solve m.json --minimums require").stdout.contains("held back from a free seat: Ana"));

    let impossible = folder.run("solve m.json --minimums require --forbid Ana Ants");
    assert!(impossible.code == 1 && impossible.stdout.contains("Ants (1 of 2)"), "{}", impossible.stdout);
    assert!(folder.run("report m.json --minimums require --forbid Ana Ants").stdout.contains("Ants (1 of 2)"));
}

#[test]
fn latecomers_are_placed_without_moving_anyone() {
    let folder = Folder::with(CROWDED);
    folder.write("earlier.csv", "student,lab\nAna,Bees\nCy,Wasps\nDi,\n");
    let solved = folder.json("solve m.json --fixed earlier.csv");
    assert_eq!(solved["pairs"], json!([["Ana", "Bees"], ["Cy", "Wasps"], ["Di", "Moths"]]));
    assert_eq!((&solved["size"], &solved["upper_bound"]), (&json!(3), &json!(3)));
    assert_eq!((&solved["unmatched"]["left"], &solved["not_chosen"]), (&json!(["Ben"]), &json!([["Cy", "Wasps"]])));
    assert_eq!(folder.json("solve m.json --fix Ana Bees --fix Cy Wasps"), solved);
    assert_eq!(folder.json("explain m.json --fixed earlier.csv --agent Ben")["steps"][0]["reason"], "taken-in-advance");
    for file in ["now.csv", "now.xlsx", "now.json"] {
        assert_eq!(folder.run(&format!("solve m.json --fixed earlier.csv -o {file}")).code, 0);
        assert_eq!(folder.run(&format!("check m.json --matching {file} --fixed earlier.csv")).code, 0, "{file}");
        assert_eq!(folder.json(&format!("solve m.json --fixed {file}"))["pairs"], solved["pairs"], "{file}");
    }
    assert_eq!(folder.json("solve m.json --fixed earlier.csv --seats Bees 2")["size"], 4);
    let overfull = folder.run("solve m.json --fix Ana Bees --fix Ben Bees");
    assert!(overfull.code == 2 && overfull.stderr.contains("Bees"), "{}", overfull.stderr);
    assert_eq!(folder.run("solve m.json --fix Ana Bees --forbid Ana Bees").code, 2);
}

#[test]
fn each_row_of_a_comparison_is_what_its_flags_give() {
    let generated =
        |recipe| Folder::generated(&format!("correlated --left 30 --right 8 --capacity 4 --list-length 4 {recipe}"));
    let mut names = Vec::new();
    for folder in [
        Folder::with(CROWDED),
        Folder::with(RANKED),
        Folder::with(SUPERVISED),
        generated("--ties 0"),
        generated("--ties 0.3"),
    ] {
        let compared = folder.json("compare m.json --seed 5 --effort 0");
        assert_eq!(compared["methods"][0]["default"], true);
        for row in compared["methods"].as_array().unwrap() {
            let args: Vec<&str> = row["args"].as_array().unwrap().iter().filter_map(Value::as_str).collect();
            let solved = folder.json(&format!("solve m.json --effort 0 {}", args.join(" ")));
            for key in ["size", "profile", "stability", "blocking_pairs", "strategy_proof"] {
                assert_eq!(solved[key], row[key], "{key} of {}", row["name"]);
            }
            assert_eq!(row["strategy_proof"], row["name"] == "lottery");
            names.push(row["name"].as_str().unwrap().to_owned());
        }
    }
    assert!(["best", "stable", "lottery"].iter().all(|name| names.contains(&name.to_string())), "{names:?}");
    assert!(names.iter().any(|name| name.contains('-')), "no objective ever made a difference: {names:?}");
    assert_eq!(Folder::with(CROWDED).run("compare m.json --optimal generous").code, 2);
}

#[test]
fn a_full_supervisor_is_a_reason_and_has_a_load() {
    let folder = Folder::with(SUPERVISED);
    assert_eq!(
        folder.json("solve m.json")["groups"],
        json!([{"name": "Dr Kim", "capacity": 1, "minimum": 0, "load": 1}])
    );
    let step = &folder.json("explain m.json --agent Ana")["steps"][0];
    assert!(step["reason"] == "group-full" && step["text"].as_str().unwrap().contains("supervisor, Dr Kim, is full"));
    let page = folder.run("report m.json").stdout;
    assert!(page.contains("Supervisors&#x27; loads") && page.contains("supervisor, Dr Kim, is full"));
}
