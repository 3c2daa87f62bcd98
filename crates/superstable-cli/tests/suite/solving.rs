use serde_json::json;

use crate::support::{Folder, ONE_SEAT, OPPOSED};

#[test]
fn solve_opens_with_the_verdict() {
    let text = Folder::with(ONE_SEAT).run("solve m.json --tie-break listed").stdout;
    assert!(
        text.starts_with("This allocation is weakly stable, and places 1 of 2 students.\n1st choice: 1\n"),
        "{text}"
    );
    assert!(text.contains("No super-stable matching exists, and no strongly stable matching exists."));
    assert!(text.ends_with("Unplaced (1): Ben\n"));
}

#[test]
fn solve_has_its_json_shape() {
    let folder = Folder::with(ONE_SEAT);
    let weak = folder.json("solve m.json --tie-break listed");
    assert_eq!((&weak["stability"], &weak["size"], &weak["upper_bound"]), (&json!("weak"), &json!(1), &json!(1)));
    assert_eq!((&weak["pairs"], &weak["unmatched"]), (&json!([["Ana", "x"]]), &json!({"left": ["Ben"], "right": []})));
    let none = folder.run("solve m.json --stability super --format json");
    assert_eq!((none.code, &none.json()["stability"]), (1, &json!(null)));
}

#[test]
fn check_accepts_what_solve_writes() {
    let folder = Folder::with(ONE_SEAT);
    for file in ["a.json", "a.csv", "a.xlsx"] {
        assert_eq!(folder.run(&format!("solve m.json --tie-break listed -o {file}")).code, 0);
        assert_eq!(folder.run(&format!("check m.json --matching {file}")).code, 0, "{file}");
        let stricter = folder.run(&format!("check m.json --matching {file} --stability super --format json"));
        assert_eq!((stricter.code, stricter.json()), (1, json!({"stability": "weak", "blocking": [["Ben", "x"]]})));
    }
}

#[test]
fn weights_are_exact_decimals() {
    let folder = Folder::with(OPPOSED);
    folder.write("w.csv", "left,right,weight\na,y,0.1\nb,x,0.2\na,x,0.25\n");
    let best = folder.json("solve m.json --optimal max-weight --weights w.csv");
    assert_eq!((&best["pairs"], &best["objective"]), (&json!([["a", "y"], ["b", "x"]]), &json!(0.3)));
    assert_eq!(folder.json("solve m.json --optimal min-weight --weights w.csv")["objective"], json!(0.25));
    assert_eq!(folder.run("solve m.json --optimal max-weight").code, 2);
}

#[test]
fn constraints_steer_or_rule_out() {
    let folder = Folder::with(OPPOSED);
    assert_eq!(folder.json("solve m.json --forbid a x")["pairs"], json!([["a", "y"], ["b", "x"]]));
    assert_eq!(folder.run("solve m.json --force a x --force b x").code, 1);
    assert_eq!(folder.run("solve m.json --force a nobody").code, 2);
    assert_eq!(folder.json("count m.json --force a x"), json!({"count": "1"}));
    let one_sided = Folder::with(r#"{"left": {"a": ["x"]}, "right": {"x": []}}"#);
    assert_eq!(one_sided.run("solve m.json --force a x").code, 1);
    assert_eq!(one_sided.run("solve m.json --forbid a x").code, 0);
}

#[test]
fn a_combination_with_no_algorithm_is_refused_by_name() {
    let run = Folder::with(OPPOSED).run("solve m.json --stability strong --optimal generous");
    assert!(run.code == 2 && run.stderr.contains("generous"), "{}", run.stderr);
}
