//! What the coordinator hands on: messages, the mail merge, and each place's list.

use serde_json::json;

use crate::support::Folder;

/// Ben answered twice, and his later row counts. Zoë must move down if he is to have a place.
const FORM: &str = "Timestamp,Email,First name,Last name,Class,First choice,Second choice,Message
2026-09-01 09:00,zoe@x.example,Zoë,Kern,7a,Bees,Ants,=1+1
2026-09-01 09:05,ben@x.example,Ben,Obi,7b,Ants,,
2026-09-01 09:10,cy@x.example,Cy,Lam,7a,Moths,,
2026-09-02 10:00,ben@x.example,Ben,Obi,7c,Bees,,
";
const PLACES: &str =
    "Project,Seats,Room,Supervisor\nBees,1,A1,Dr Kim\nAnts,1,B2,Dr Kim\nMoths,1,C3,Dr Rao\nWasps,1,D4,Dr Rao\n";
const FILES: &str = "students.csv projects.csv --left-name 3,4 --duplicates last --group-capacity 2";

fn school() -> Folder {
    let folder = Folder::with("");
    folder.write("students.csv", FORM);
    folder.write("projects.csv", PLACES);
    folder
}

#[test]
fn the_mail_merge_has_each_persons_own_row() {
    let csv = school().run(&format!("solve {FILES} --table mail-merge --format csv")).stdout;
    let rows: Vec<&str> = csv.strip_prefix('\u{feff}').unwrap().lines().collect();
    assert_eq!(
        rows[0],
        "student,Timestamp,Email,First name,Last name,Class,Message 2,project,choice,supervisor,Room,message"
    );
    assert!(
        rows[1].starts_with("Zoë Kern,2026-09-01 09:00,zoe@x.example,Zoë,Kern,7a,'=1+1,Ants,2nd choice,Dr Kim,B2,")
    );
    assert!(rows[1].ends_with("placing you there would have left someone else without a place.\""), "{}", rows[1]);
    assert!(rows[3].starts_with("Ben Obi,2026-09-02 10:00,ben@x.example,Ben,Obi,7c,,Bees,1st choice,Dr Kim,A1,"));
    assert_eq!(rows.len(), 4);
}

#[test]
fn the_lists_go_by_place_and_keep_the_empty_ones() {
    let csv = school().run(&format!("solve {FILES} --table lists --format csv")).stdout;
    let starts: Vec<String> =
        csv.lines().skip(1).map(|row| row.split(',').take(3).collect::<Vec<_>>().join(",")).collect();
    assert_eq!(starts, ["Bees,Dr Kim,Ben Obi", "Ants,Dr Kim,Zoë Kern", "Moths,Dr Rao,Cy Lam", "Wasps,Dr Rao,"]);
}

#[test]
fn every_table_can_be_given_back_as_fixed_pairs() {
    let folder = school();
    for output in ["--table mail-merge -o out.csv", "--table lists -o out.csv", "-o out.xlsx"] {
        assert_eq!(folder.run(&format!("solve {FILES} {output}")).code, 0);
        let again = folder.json(&format!("solve {FILES} --fixed {}", output.rsplit(' ').next().unwrap()));
        assert_eq!(again["fixed"], folder.json(&format!("solve {FILES}"))["pairs"], "{output}");
    }
    assert!(folder.run(&format!("solve {FILES} --table lists")).stderr.contains("--table has no effect"));
}

#[test]
fn a_message_names_nobody_else_and_claims_a_draw_only_after_one() {
    let one_sided = r#"{"left": {"Ana": ["x"], "Ben": ["x"]}, "right": {"x": {}}}"#;
    let tied = r#"{"left": {"Ana": ["x"], "Ben": ["x"], "Cy": ["x"]}, "right": {"x": [["Ana", "Ben"], "Cy"]}}"#;
    let lottery = "--stability weak --tie-break lottery";
    for (market, flags, is_drawn) in [(one_sided, "", true), (tied, lottery, true), (tied, "", false)] {
        let folder = Folder::with(market);
        let loser = folder.json(&format!("solve m.json {flags}"))["unmatched"]["left"][0].as_str().unwrap().to_owned();
        let message = folder.json(&format!("explain m.json --agent {loser} {flags}"))["message"].to_string();
        assert!(
            message.contains("We could not give you a place. You did not get x: there was no room left"),
            "{message}"
        );
        assert!(["Ana", "Ben", "Cy", "seed"].iter().all(|word| !message.contains(word)), "{message}");
        assert_eq!(message.contains("a draw decided"), is_drawn, "{message}");
    }
    let message = Folder::with(tied).json("explain m.json --agent Cy")["message"].to_string();
    assert!(message.contains("everyone who got in was ranked above you"), "{message}");
}

#[test]
fn seats_can_name_a_supervisor() {
    let folder = Folder::with("");
    folder.write("m.txt", "2 2 1\n1 1\n2 2\n1 1 1\n2 1 1\n1 1 1 2\n");
    let size = |seats: &[&str]| {
        let output = folder.command("solve m.txt --format json").args(seats).output().unwrap();
        serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["size"].clone()
    };
    assert_eq!([size(&[]), size(&["--seats", "1", "2"]), size(&["--seats", "supervisor 1", "2"])], [1, 1, 2]);
    let output =
        school().command(&format!("solve {FILES} --format json")).args(["--seats", "dr kim", "1"]).output().unwrap();
    assert_eq!(serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["groups"][0]["load"], 1);
}

#[test]
fn inspect_says_when_seats_or_limits_are_too_few() {
    let folder = school();
    assert_eq!(folder.json(&format!("inspect {FILES}"))["too_few_seats"], json!(null));
    assert_eq!(
        folder.json(&format!("inspect {FILES} --group-capacity 1"))["too_few_seats"],
        "The supervisors' limits allow only 2 of those seats to be filled, so at least 1 student will have no place."
    );
}
