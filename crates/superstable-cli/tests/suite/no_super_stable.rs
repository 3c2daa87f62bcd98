use serde_json::json;

use crate::support::{Folder, ONE_SEAT, OPPOSED};

#[test]
fn explain_names_the_tie_and_tells_the_story() {
    let folder = Folder::with(ONE_SEAT);
    let explanation = folder.json("explain m.json");
    let text = "x is undecided between Ana and Ben.";
    assert_eq!(
        explanation["ties"],
        json!([{"side": "right", "agent": "x", "options": ["Ana", "Ben"], "partial_order": false, "text": text}])
    );
    assert_eq!(explanation["steps"][0]["blocking"], json!(["Ben", "x"]));
    assert!(folder.run("explain m.json").stdout.contains("x has Ana but might prefer Ben, and Ben has room for x"));
    assert_eq!(Folder::with(OPPOSED).json("explain m.json")["ties"], json!([]));
}

#[test]
fn an_agent_hears_why() {
    let folder = Folder::with(ONE_SEAT);
    assert_eq!(folder.json("explain m.json --agent ben --tie-break listed")["steps"][0]["reason"], "lost-tie");
    folder.write("a.csv", "student,lab\nBen,x\n");
    assert!(folder.run("explain m.json --agent Ben --matching a.csv").stdout.starts_with("Ben got x (1st choice)."));
}

#[test]
fn answers_to_the_questions_give_a_super_stable_matching() {
    let folder = Folder::with(ONE_SEAT);
    assert_eq!(
        folder.json("questions m.json"),
        json!({"questions": [{"side": "right", "agent": "x", "options": ["Ana", "Ben"]}]})
    );
    folder.run("questions m.json -o q.csv");
    folder.write("q.csv", &folder.read("q.csv").replace("Ben,\n", "Ben,Ben\n"));
    let solved = folder.json("solve m.json --answers q.csv");
    assert_eq!((&solved["stability"], &solved["pairs"]), (&json!("super"), &json!([["Ben", "x"]])));
    assert_eq!(folder.json("questions m.json --answers q.csv"), json!({"questions": []}));
    folder.write("later.csv", "side,agent,better,worse\nright,x,Ana,Ben\n");
    let contradiction = folder.run("solve m.json --answers q.csv --answers later.csv");
    assert!(
        contradiction.code == 2
            && contradiction.stderr.contains("later.csv")
            && contradiction.stderr.contains("Ana > Ben"),
        "{}",
        contradiction.stderr
    );
}

#[test]
fn a_tie_for_one_seat_has_even_odds() {
    let odds = Folder::with(ONE_SEAT).json("odds m.json");
    assert_eq!((&odds["draws"], &odds["odds"][1]["pair"]), (&json!(1000), &json!(["Ben", "x"])));
    assert!((odds["odds"][1]["probability"].as_f64().unwrap() - 0.5).abs() < 0.06);
}
