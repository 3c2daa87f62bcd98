//! What the coordinator hands on: messages, the mail merge, and each place's list.

use serde_json::json;

use crate::support::{Folder, Run};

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
        "student,Timestamp,Email,First name,Last name,Class,student Message,project,choice,supervisor,Room,message"
    );
    assert!(
        rows[1].starts_with("Zoë Kern,2026-09-01 09:00,zoe@x.example,Zoë,Kern,7a,'=1+1,Ants,2nd choice,Dr Kim,B2,")
    );
    assert!(rows[1].ends_with("placing you there would have left someone else without a place.\""), "{}", rows[1]);
    assert!(rows[3].starts_with("Ben Obi,2026-09-02 10:00,ben@x.example,Ben,Obi,7c,,Bees,1st choice,Dr Kim,A1,"));
    assert_eq!(rows.len(), 4);
}

#[test]
fn the_lists_are_fit_to_put_up() {
    let folder = Folder::with("");
    let rows = "Zoë,7a,nuts,71,Bees\nÉlise,7a,,64,Bees\nBen,7b,nuts,50,Bees\nCy,7b,,49,Ants\n";
    folder.write("pupils.csv", &format!("Pupil,Class,Allergies,Mark,First choice\n{rows}"));
    folder.write("clubs.csv", "Club,Seats,Room,Notes\nBees,3,A1,dull\nMoths,1,C3,\nAnts,1,B2,\n");
    assert_eq!(
        folder.run("solve pupils.csv clubs.csv --table lists --format csv").stdout,
        "\u{feff}club,Room,pupil,Class\nBees,A1,Ben,7b\nBees,A1,Élise,7a\nBees,A1,Zoë,7a\nMoths,C3,,\nAnts,B2,Cy,7b\n"
    );
}

#[test]
fn a_rating_is_given_back_in_its_own_words() {
    let folder = Folder::with("");
    folder.write("form.csv", "Name,Rate [Vet],Rate [Farm]\nAna,Okay,Never\nBen,Love,Okay\n");
    let csv = folder.run("solve form.csv --scale Love,Okay --scale-unacceptable Never --table mail-merge --format csv");
    assert!(csv.stdout.contains(r#"Ana,Vet,Okay,"Your place is Vet (your answer was ""Okay"").""#), "{}", csv.stdout);
}

#[test]
fn a_reason_owns_up_to_fixed_pairs_and_minimums() {
    let ranked = r#"{"left": {"Ana": ["x"], "Ben": ["x"], "Cy": ["x"]},
        "right": {"x": {"capacity": 2, "prefs": ["Ana", "Ben", "Cy"]}}}"#;
    let folder = Folder::with(ranked);
    let ben = folder.json("explain m.json --agent Ben --fix Cy x");
    assert!(ben["message"].to_string().contains("apart from places that were decided in advance, everyone"), "{ben}");
    assert!(ben["steps"][0]["text"].to_string().contains("leaves aside the pairs that were fixed"), "{ben}");
    assert!(folder.run("report m.json --fix Cy x").stdout.contains("leaves aside the pairs that were fixed"));

    let needy = r#"{"version": 2, "left": {"Ana": ["x", "y"], "Ben": ["x"]},
        "right": {"x": {"capacity": 2}, "y": {"minimum": 1}}}"#;
    let ana = Folder::with(needy).json("explain m.json --agent Ana --minimums require");
    assert!(ana["message"].to_string().contains("y needed you in order to reach its minimum"), "{ana}");
}

#[test]
fn only_namesakes_get_a_longer_name() {
    let folder = Folder::with("");
    folder.write(
        "f.csv",
        "Name,Email,First choice\nAl Day,a@x.example,Bees\nJo Fox,j@x.example,Ants\nAl Day,b@x.example,Moths\n",
    );
    let question = &folder.json("inspect f.csv")["questions"][0];
    assert!(question["text"].to_string().contains(r#"Row 4 has \"b@x.example\", \"Moths\"."#), "{question}");
    assert_eq!(question["options"][0]["args"], json!(["--repeated", "Al Day", "several"]));
    let pairs = &folder.json("solve f.csv --left-name Name --namesakes Email")["pairs"];
    assert_eq!(*pairs, folder.json("solve f.csv --repeated f.csv: several")["pairs"]);
    assert_eq!(
        *pairs,
        json!([["Al Day (a@x.example)", "Bees"], ["Jo Fox", "Ants"], ["Al Day (b@x.example)", "Moths"]])
    );
}

#[test]
fn unused_columns_that_could_matter_are_pointed_out() {
    let folder = Folder::with("");
    let rows = "Ana Li,a@x.example,2,Bees\nBen Obi,b@x.example,1,Bees\n";
    folder.write("f.csv", &format!("Student nurse,Email,Order of merit,First choice\n{rows}"));
    folder.write("p.csv", "Ward,Seats,Legalább\nBees,3,2\nAnts,4,2\n");
    let notes = folder.run("solve f.csv p.csv").stderr;
    for flag in ["--priority 'Order of merit'", "--left-name 'Student nurse'", "--role Legalább minimum"] {
        assert!(notes.contains(flag), "{notes}");
    }
    folder.write("p.csv", "Atelier;Effectif mini;Effectif maxi\nBees;2;3\nAnts;2;4\n");
    let columns = &folder.json("inspect f.csv p.csv")["tables"][1]["columns"];
    assert_eq!([&columns[1]["role"], &columns[2]["role"]], ["minimum", "capacity"]);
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

#[test]
fn someone_who_is_excluded_is_not_told_of_a_list() {
    let folder = Folder::with("");
    folder.write("form.csv", "Pupil,Choice 1,Choice 2\nAna,Ants,Bees\nBen,Ants,Bees\nCy,Ants,Bees\n");
    folder.write("places.csv", "Workshop,Seats,Barred\nAnts,3,Ana\nBees,2,\n");
    let told = folder.run("explain form.csv places.csv --role Barred excluded --agent Ana").stdout;
    assert!(told.contains("You did not get Ants: that was ruled out in advance."), "{told}");
}

#[test]
fn labels_are_shown_beside_ids_and_name_people_in_flags() {
    let folder = Folder::with("");
    folder.write(
        "form.csv",
        "ID,Zorp,Choice 1,Choice 2\nS101,\"Moss, Ada\",P1,P2\nS102,Ben Kim,P1,P2\nS103,Cy Lee,P1,\n",
    );
    folder.write("places.csv", "Code,Title,Seats\nP1,Birds,1\nP2,Algae,1\n");
    let files = "form.csv places.csv --role Zorp label";
    let mut fixing = folder.command(&format!("solve {files} --format json"));
    assert_eq!(Run::of(fixing.args(["--fix", "ada moss", "Algae"])).json()["fixed"], json!([["S101", "P2"]]));
    folder.run(&format!("report {files} -o out.html"));
    assert!(["S101 (Moss, Ada)", "P2 (Algae)"].iter().all(|name| folder.read("out.html").contains(name)));
    folder.run(&format!("solve {files} -o out.xlsx"));
    let again = folder.json(&format!("solve {files} --fixed out.xlsx"));
    assert_eq!(again["fixed"], folder.json(&format!("solve {files}"))["pairs"]);
    let sheets = folder
        .run("inspect out.xlsx --role Allocation: left --role Allocation:1 name --role Allocation:2 choice")
        .stdout;
    assert!(sheets.contains(" label") && sheets.contains("Moss, Ada"), "{sheets}");
}
