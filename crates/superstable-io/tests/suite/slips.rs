//! What people type in place of a name or a number, and responses that are sent twice.

use serde_json::{Value, json};
use superstable::{Side, SolveOptions, Unmonitored};
use superstable_io::results::Account;
use superstable_io::{OwnAnswer, Question, Spelling};

use crate::support::{File, assert_refused, assert_says, load, notes, read, try_read};

const PROJECTS: File =
    ("projects.csv", "Code,Project title,Seats\nP1,Kites,1\nP2,\"Maps, old and new\",1\nP3,Bread,2\n");
const CLUBS: File = ("clubs.csv", "Club,Seats\nKites,1\nMaps,1\nBread,1\n");

fn form(ana: &str) -> String {
    format!("Pupil,Choice 1,Choice 2\nAna,{ana}\nBen,P1,P2\nCy,P3,P2\n")
}

#[track_caller]
fn questions(files: &[File], fields: Value) -> Vec<Question> {
    try_read(files, fields).expect_err("the files are unclear").questions().cloned().collect()
}

fn message(files: &[File], fields: Value, name: &str) -> String {
    let (loaded, options) = (load(files, fields), SolveOptions::default());
    let allocation = loaded.market.allocate(&options, &Unmonitored).unwrap().allocation().unwrap();
    let account = Account::new(&loaded.market, &options, &allocation, Spelling::Flags).with_columns(&loaded.columns);
    let agents = [loaded.market.find(Side::Left, name).unwrap()];
    account.message(&account.fates(&agents, true, &Unmonitored).unwrap().next().unwrap())
}

#[test]
fn a_title_or_a_label_with_both_means_the_code() {
    for ana in ["bread,P2", "P3 - Bread,\"Maps, old and new\"", "Bread (P3),\"P2: Maps, old and new\""] {
        assert_says(read(&[("form.csv", &form(ana)), PROJECTS], json!({})), &["Ana: P3 P2;"]);
    }
    assert_says(notes(&[("form.csv", &form("Bread,")), PROJECTS], json!({})), &[r#"read "Bread" as "P3""#]);
    assert_says(read(&[("form.csv", &form("Bread,P1")), PROJECTS], json!({"correct": "Bread="})), &["Ana: P1;"]);
}

#[test]
fn a_name_in_doubt_is_asked_about_and_any_name_can_be_the_answer() {
    for (ana, asked) in [
        ("Braed,", r#"Does "Braed" mean "P3"?"#),
        ("P3 (£15),", r#"Does "P3 (£15)" mean "P3"?"#),
        ("\"P3 (£20, bring an apron)\",", r#"Does "P3 (£20, bring an apron)" mean "P3"?"#),
        ("Kites: P3,", r#"What does "Kites: P3" mean?"#),
        ("P31,", r#"What does "P31" mean?"#),
    ] {
        let [question] = &questions(&[("form.csv", &form(ana)), PROJECTS], json!({}))[..] else { panic!("{ana}") };
        assert_eq!(question.text, asked);
        assert!(
            matches!(&question.own_answer, Some(OwnAnswer::Correction { names, .. }) if names == &["P1", "P2", "P3"])
        );
    }
}

#[test]
fn a_surname_may_come_first() {
    let mentees = ("mentees.csv", "Mentee,Choice 1\nAna Diaz,Kim\nBen Okoro,Kim\n");
    let mentors = ("mentors.csv", "Mentor,Choice 1,Choice 2\nKim,\"Okoro, Ben\",Ana Diaz\n");
    assert_says(read(&[mentees, mentors], json!({})), &["Kim: Ben Okoro Ana Diaz"]);
}

#[test]
fn nobody_is_told_a_rank_that_a_dropped_choice_has_changed() {
    let lenient = json!({"ignore_unknown": true});
    let listed = [("form.csv", "Pupil,Choice 1,Choice 2\nAna,Chess,Maps\nBen,Kites,Chess\nCy,Chess,\n"), CLUBS];
    let ranked = [("form.csv", "Pupil,Rank [Chess],Rank [Maps],Rank [Kites]\nAna,1,2,\nBen,2,,1\nCy,1,,\n"), CLUBS];
    for files in [listed, ranked] {
        let told = |name| message(&files, lenient.clone(), name);
        let moved = r#"Your club is Maps (the 1st of your choices that we could use). We could not use "Chess" from your form."#;
        assert_eq!(told("Ana"), moved);
        assert_eq!(told("Ben"), "Your club is Kites (your 1st choice).");
        assert_says(told("Cy"), &["We could not give you a place", r#"We could not use "Chess""#]);
        assert_says(notes(&files, lenient.clone()), &["warning: in 1 list, later choices move up", r#"See "Ana""#]);
    }
}

#[test]
fn dropping_unknown_choices_lifts_no_supervisors_limit() {
    let files = [
        ("form.csv", "Pupil,Choice 1,Choice 2\nAna,Kites,Maps\nBen,Maps,Bread\n"),
        ("projects.csv", "Project,Seats,Supervisor\nKites,2,Dr Kim Marsh\nMaps,1,Kim Marsh\nBread,1,Dr Lee\n"),
        ("limits.csv", "Supervisor,Limit\nDr Kim Marsh,1\nDr Lee,1\n"),
    ];
    assert_eq!(questions(&files, json!({"ignore_unknown": true}))[0].text, r#"Does "Kim Marsh" mean "Dr Kim Marsh"?"#);
    for (correct, members) in [("Kim Marsh=Dr Kim Marsh", 2), ("Kim Marsh=", 1)] {
        assert_eq!(load(&files, json!({"correct": correct})).market.groups()[0].members.len(), members);
    }
}

#[test]
fn seats_among_words_are_read_or_asked_about() {
    let form = ("form.csv", "Pupil,Choice 1\nAna,Kites\nBen,Maps\n");
    let clubs = |seats: &str| format!("Club,Seats,Minimum\nKites,{seats},2\nMaps,1,0\n");
    assert_says(read(&[form, ("clubs.csv", &clubs("Up to 3"))], json!({})), &["Kites*3"]);
    for (seats, labels) in [("12 (minibus)", &["read it as 12"][..]), ("2-3", &["read it as 2", "read it as 3"])] {
        let files = [form, ("clubs.csv", &clubs(seats))];
        let error = try_read(&files, json!({})).unwrap_err();
        let [problem] = error.problems() else { panic!("{error}") };
        assert_eq!(problem.question().unwrap().options.iter().map(|option| &option.label).collect::<Vec<_>>(), labels);
        let corrected = json!({"correct": format!("{seats}=4")});
        assert_says(read(&files, corrected.clone()), &["Kites*4"]);
        assert!(!notes(&files, corrected).contains("changes no name"));
    }
    for seats in ["-3", "2.5"] {
        assert!(questions(&[form, ("clubs.csv", &clubs(seats))], json!({})).is_empty());
    }
}

#[test]
fn a_grid_in_words_needs_no_table_of_places() {
    let grid = |[best, middling, worst]: [&str; 3]| {
        let heads = ["Kites", "Maps", "Bread"].map(|club| format!("How do you feel about these? [{club}]")).join(",");
        format!(
            "Pupil,{heads}\nAna,{best},{middling},{worst}\nBen,{middling},{middling},{best}\nCy,{worst},{best},{best}\n"
        )
    };
    let worded = grid(["I would love it", "It would be OK", "Can't do this one"]);
    let [question] = &questions(&[("form.csv", &worded)], json!({}))[..] else { panic!() };
    assert_eq!(question.options[0].label, r#""I would love it", then "It would be OK", and never "Can't do this one""#);
    assert!(matches!(&question.own_answer, Some(OwnAnswer::Order { words, .. }) if words.len() == 3));
    assert_refused(&[("form.csv", &grid(["Ace", "Meh", "Yuck"]))], json!({}), &["--left-shape grid"]);
}

const RESPONSES: File = (
    "form.csv",
    "Timestamp,Email,Name,Choice 1\n\
     2026-03-05 10:00,ana@x.org,Ana,Kites\n\
     2026-03-04 10:00,tom.a@x.org,Tom,Maps\n\
     2026-03-03 10:00,ben@x.org,Benjamin,Bread\n\
     2026-03-02 10:00,ana@x.org,Ana,Maps\n\
     2026-03-01 11:00,tom.b@x.org,Tom,Bread\n\
     2026-03-01 10:00,ben@x.org,Ben,Kites\n",
);

#[test]
fn an_answer_about_one_name_leaves_the_next_to_be_asked_about() {
    let [question] = &questions(&[RESPONSES, CLUBS], json!({}))[..] else { panic!() };
    assert_says(&question.text, &[r#"Which of the rows of "Ana" counts?"#]);
    let [question] = &questions(&[RESPONSES, CLUBS], json!({"repeated": {"Ana": "latest"}}))[..] else { panic!() };
    assert_says(&question.text, &[r#"Are the rows of "Tom" different people"#]);
    let both = json!({"repeated": {"Ana": "latest", "Tom": "several"}});
    assert_says(read(&[RESPONSES, CLUBS], both), &["Ana: Kites; Tom (tom.a@x.org): Maps;", "Tom (tom.b@x.org): Bread"]);
}

#[test]
fn an_answer_for_all_the_people_drops_no_row_of_the_places() {
    let clubs = ("clubs.csv", "Club,Seats\nKites,1\nMaps,1\nBread,1\nKites,2\n");
    assert_refused(
        &[RESPONSES, clubs],
        json!({"repeated": {"form.csv:": "last"}}),
        &["--repeated clubs.csv:Kites sum"],
    );
    assert_says(read(&[RESPONSES, clubs], json!({"repeated": {"form.csv:": "last", "Kites": "sum"}})), &["/ Kites*3:"]);
}

#[test]
fn the_latest_response_counts_wherever_it_stands() {
    let files = [RESPONSES, CLUBS];
    let apart = json!({"left_name": "Name", "namesakes": "Email"});
    assert_refused(&files, apart.clone(), &["--repeated Ana latest: the latest row that has choices counts"]);
    let with = |more: Value| {
        let mut fields = apart.clone();
        fields.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        fields
    };
    let latest = with(json!({"duplicates": "latest"}));
    assert_says(
        read(&files, latest.clone()),
        &["Ana: Kites; Tom (tom.a@x.org): Maps; Benjamin: Bread; Tom (tom.b@x.org): Bread; Ben: Kites /"],
    );
    assert_says(notes(&files, latest), &["--same-person Email"]);
    let merged = "Ana: Kites; Tom (tom.a@x.org): Maps; Benjamin: Bread; Tom (tom.b@x.org): Bread /";
    assert_says(read(&files, with(json!({"same_person": "Email"}))), &[merged]);
    assert_says(
        read(&files, with(json!({"same_person": "Email", "duplicates": "last"}))),
        &["Ana: Maps;", "Ben: Kites /"],
    );
}

#[test]
fn dates_that_leave_the_latest_open_are_asked_about() {
    let form = ("form.csv", "Timestamp,Name,Choice 1\n02/03/2026 10:00,Ana,Kites\n03/02/2026 10:00,Ana,Maps\n");
    assert_refused(&[form, CLUBS], json!({"duplicates": "latest"}), &["--date-order day-first"]);
    assert_says(read(&[form, CLUBS], json!({"duplicates": "latest", "date_order": "day-first"})), &["Ana: Kites /"]);
    assert_says(read(&[form, CLUBS], json!({"duplicates": "latest", "date_order": "month-first"})), &["Ana: Maps /"]);
}

#[test]
fn a_supervisor_written_once_for_a_block_is_asked_about() {
    let form = ("form.csv", "Pupil,Choice 1,Choice 2\nAna,Kites,Maps\nBen,Maps,Bread\n");
    let projects = |rows: &str| format!("Supervisor,Max load,Project,Seats\n{rows}");
    let blocks = projects("Kim,1,Kites,2\n,,Maps,1\nLee,1,Bread,1\n");
    let files = [form, ("projects.csv", &*blocks)];
    assert_refused(&files, json!({}), &["projects.csv:3:1", "--blank-group above", "--blank-group nobody"]);
    for (meaning, members) in [("above", 2), ("nobody", 1)] {
        assert_eq!(load(&files, json!({"blank_group": meaning})).market.groups()[0].members.len(), members);
    }
    let gap = projects("Kim,1,Kites,2\n,,Maps,1\nKim,1,Bread,1\n");
    assert_says(
        notes(&[form, ("projects.csv", &gap)], json!({})),
        &[r#"warning: projects.csv: "Supervisor" is empty beside "Maps""#],
    );
}

#[test]
fn a_class_or_the_row_tells_namesakes_apart() {
    let form =
        ("form.csv", "Name,Class,Choice 1,Choice 2\nLéa,2B,Kites,\nLéa,2B,Maps,\nÉloi,2A,Maps,\nÉloi,2C,Bread,\n");
    let several = json!({"repeated": [["form.csv:", "several"]]});
    assert_says(
        read(&[form, CLUBS], several),
        &["Léa (row 2): Kites; Léa (row 3): Maps; Éloi (2A): Maps; Éloi (2C): Bread /"],
    );
    let bare = ("form.csv", "Name,Choice 1,Choice 2\nZoë,Kites,Maps\nAna,Maps,\nZoë,Bread,Maps\n");
    assert_refused(&[bare, CLUBS], json!({}), &["--repeated Zoë several"]);
    assert_says(
        read(&[bare, CLUBS], json!({"namesakes": "row"})),
        &["Zoë (row 2): Kites Maps; Ana: Maps; Zoë (row 4): Bread Maps"],
    );
}

#[test]
fn neither_a_preview_nor_an_abandoned_response_need_count() {
    let form = (
        "form.csv",
        "Status,Name,Choice 1,Choice 2\nSurvey Preview,test,Kites,Maps\nIP Address,Ana,Maps,Kites\nIP Address,Ben,Bread,\nIP Address,Ana,,\n",
    );
    assert_refused(&[form, CLUBS], json!({}), &["--repeated Ana latest"]);
    assert_says(notes(&[form, CLUBS], json!({"duplicates": "latest"})), &["warning: ", "--leave-out 'Survey Preview'"]);
    let without = |text: &str| json!({"duplicates": "latest", "leave_out": text});
    for text in ["Survey Preview", "TEST"] {
        assert!(read(&[form, CLUBS], without(text)).starts_with("Ana: Maps Kites; Ben: Bread /"));
        assert_says(notes(&[form, CLUBS], without(text)), &[r#"left out 1 row, of "test""#]);
    }
    assert_says(notes(&[form, CLUBS], without("Kites")), &["warning: --leave-out Kites changes nothing"]);
}

#[test]
fn two_names_that_are_as_near_are_both_offered() {
    let files = [
        ("form.csv", "Pupil,Choice 1\nAna,b-ball\nBen,Football\n"),
        ("clubs.csv", "Club,Seats\nFootball,1\nBasketball,1\n"),
    ];
    assert_refused(&files, json!({}), &["b-ball=Football", "b-ball=Basketball"]);
}

#[test]
fn a_message_has_the_title_beside_a_code() {
    let told = message(&[("form.csv", &form("P2,P3")), PROJECTS], json!({}), "Ben");
    assert_says(told, &[r#"is P1 "Kites" (your 1st choice)"#]);
}
