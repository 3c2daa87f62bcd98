use serde_json::json;

use crate::support::{Folder, ONE_SEAT, OPPOSED};

/// Nobody minds, so both perfect matchings are strongly stable and neither is super-stable.
const INDIFFERENT: &str =
    r#"{"left": {"a": [["x", "y"]], "b": [["x", "y"]]}, "right": {"x": [["a", "b"]], "y": [["a", "b"]]}}"#;

const TWO_SEATS: &str = r#"{"left": {"a": ["x", "y"], "b": ["y", "x"], "c": ["x"]},
    "right": {"x": {"capacity": 2, "prefs": ["c", "b", "a"]}, "y": ["a", "b"]}}"#;

fn weighted(market: &str) -> Folder {
    let folder = Folder::with(market);
    folder.write("w.csv", "left,right,weight\na,x,0.25\na,y,0.1\nb,x,0.2\n");
    folder
}

#[test]
fn export_writes_the_papers_rows_and_a_key() {
    let folder = weighted(OPPOSED);
    assert_eq!(folder.run("polytope export m.json --form paper --weights w.csv -o m.lp").code, 0);
    let model = folder.read("m.lp");
    assert!(model.contains("objective: + 0.25 x_1_1 + 0.1 x_1_2 + 0 x_2_2 + 0.2 x_2_1\n"), "{model}");
    assert!(model.contains(" stable_1_1: + x_1_1 + x_2_1 >= 1\n"), "{model}");
    assert_eq!(folder.read("m.lp.key.csv"), "variable,left,right\nx_1_1,a,x\nx_1_2,a,y\nx_2_2,b,y\nx_2_1,b,x\n");
    let piped = folder.run("polytope export m.json --stability weak --format mps --key k.csv");
    assert!(piped.stdout.contains("'INTORG'") && piped.stdout.ends_with("ENDATA\n"));
    assert_eq!(folder.read("k.csv"), folder.read("m.lp.key.csv"));
}

#[test]
fn export_refuses_what_it_cannot_write() {
    let folder = Folder::with(TWO_SEATS);
    for (arguments, advice) in [
        ("--form paper -o m.lp", "rotations"),
        ("--stability strong -o m.lp", "capacities"),
        ("-o m.csv", "lp, mps"),
        ("-o m.lp --key m.lp", "--key"),
        ("--key missing/k.csv", "missing/k.csv"),
    ] {
        let run = folder.run(&format!("polytope export m.json {arguments}"));
        assert!(run.code == 2 && run.stderr.contains(advice), "{arguments}: {}", run.stderr);
    }
    assert!(folder.run("polytope export m.json").stdout.contains("y_0"));
}

#[test]
fn solve_gives_the_exact_objective_or_the_dual() {
    let folder = weighted(OPPOSED);
    let best = folder.json("polytope solve m.json --weights w.csv");
    assert_eq!(
        (&best["pairs"], &best["objective"], best.get("dual")),
        (&json!([["a", "y"], ["b", "x"]]), &json!(0.3), None)
    );
    let certified = folder.json("polytope solve m.json --forbid a y");
    let beta = json!([{"pair": ["a", "x"], "value": 1}, {"pair": ["b", "y"], "value": 1}]);
    let alpha = json!({"left": {"a": 1, "b": 1}, "right": {"x": 1, "y": 1}});
    assert_eq!(certified["dual"], json!({"alpha": alpha, "beta": beta, "objective": 2}));
    assert_eq!((&certified["stability"], &certified["objective"]), (&json!("super"), &json!(2)));
    assert!(folder.run("polytope solve m.json").stdout.contains("dual reaches 2"));
    let with_seats = weighted(TWO_SEATS);
    assert_eq!(with_seats.json("polytope solve m.json --weights w.csv")["objective"], 0.3);
    assert_eq!(with_seats.json("polytope solve m.json").get("dual"), None);
}

#[test]
fn an_empty_polytope_is_the_answer_no() {
    let run = Folder::with(ONE_SEAT).run("polytope solve m.json --stability strong --format json");
    assert_eq!((run.code, &run.json()["stability"]), (1, &json!(null)));
}

#[test]
fn strong_stability_has_objectives() {
    let folder = weighted(INDIFFERENT);
    assert_eq!(folder.run("polytope solve m.json").code, 1);
    assert_eq!(folder.json("polytope solve m.json --stability strong --weights w.csv")["objective"], 0.3);
    let lightest = folder.json("solve m.json --optimal min-weight --weights w.csv");
    assert_eq!((&lightest["stability"], &lightest["objective"]), (&json!("strong"), &json!(0.25)));
}

#[test]
fn decompose_gives_a_lottery_or_the_violated_rows() {
    let folder = Folder::with(OPPOSED);
    folder.write("p.csv", "left,right,value\na,x,1/3\nb,y,1/3\na,y,2/3\nb,x,2/3\n");
    let parts = &folder.json("polytope decompose m.json --point p.csv")["parts"];
    assert_eq!((&parts[0]["fraction"], &parts[1]["pairs"]), (&json!("1/3"), &json!([["a", "y"], ["b", "x"]])));
    assert!((parts[1]["weight"].as_f64().unwrap() - 2.0 / 3.0).abs() < 1e-12);
    let table = folder.run("polytope decompose m.json --point p.csv --format csv").stdout;
    assert!(table.starts_with("part,weight,left,right\n0,1/3,a,x\n"), "{table}");
    folder.write("m.json", INDIFFERENT);
    assert_eq!(folder.run("polytope decompose m.json --point p.csv --stability strong").code, 0);
    let run = folder.run("polytope decompose m.json --point p.csv --format json");
    let first = &run.json()["violated"][0];
    assert_eq!((run.code, &first["row"], &first["pair"]), (1, &json!("stable_1_1"), &json!(["a", "x"])));
    assert!(folder.run("polytope decompose m.json --point p.csv").stdout.contains("a and x block"));
}

#[test]
fn exact_proves_the_size_or_says_that_it_has_not() {
    let folder = Folder::generated("correlated --left 40 --right 8 --capacity 5 --list-length 3 --ties 0.4 --seed 2");
    let stopped = folder.json("solve m.json --stability weak --effort 0 --exact --time-limit 0");
    let proved = folder.json("solve m.json --stability weak --effort 0 --exact");
    assert_eq!((&stopped["proved"], &proved["proved"]), (&json!(false), &json!(true)));
    assert!((stopped["size"].as_u64()..=stopped["upper_bound"].as_u64()).contains(&proved["size"].as_u64()));
}
