//! What people get wrong, and how files are saved.

use serde_json::json;
use superstable::Side;
use superstable_io::{ReadOptions, Source, find_agent, read_market};

use crate::support::{File, assert_refused, assert_says, load, notes, options, read, spelled, try_read};

const LABS: File = ("r.csv", "lab,seats\nOptics,1\nRobotics,2\n");

#[test]
fn lists_that_do_not_mirror_are_read_with_one_note() {
    let files = [("l.txt", "a: x, y\nb:\nc: x"), ("r.txt", "x (0): a, b\ny:")];
    assert_eq!(read(&files, json!({})), "a: x; b:; c: / x*0: a; y:");
    assert_eq!(notes(&files, json!({})).matches("dropped 3 choices").count(), 1);
}

#[test]
fn spellings_of_one_name_are_one_agent() {
    let left = ("l.csv", "name,1st,2nd,3rd,4th\n Ana ,1.0, big  LAB ,CAFE\u{301},007\n");
    assert!(
        read(&[left, ("seats", "1,1\nBig Lab,1\nCafé,1\n007,1")], json!({})).starts_with("Ana: 1 Big Lab Café 007 /")
    );
    assert_refused(&[("l.csv", "name,1st\nAna,7\n"), ("seats", "007,1\n8,1")], json!({}), &["did you mean \"007\""]);
}

#[test]
fn spellings_that_are_both_defined_stay_apart() {
    let seats = ("seats", "lab,seats\nab,1\nAB,1\n1,1\n1.0,1");
    assert_eq!(
        read(&[("l.csv", "name,1st,2nd\nAna,AB,1.0\n"), seats], json!({})),
        "Ana: AB 1.0 / ab:; AB: Ana; 1:; 1.0: Ana"
    );
    assert_says(notes(&[("l.csv", "name,1st\nAna,AB\n"), seats], json!({})), &["look alike"]);
    assert_refused(
        &[("l.csv", "name,1st\nAna,Ab\n"), seats],
        json!({"ignore_unknown": true}),
        &["any of \"ab\", \"AB\""],
    );
}

#[test]
fn a_repeated_choice_counts_once() {
    let files = [("l.csv", "name,1st,2nd,3rd\nAna,Robotics,Optics,robotics\nBen,Optics,Optics\n"), LABS];
    assert!(read(&files, json!({})).starts_with("Ana: Robotics Optics; Ben: Optics /"));
    assert_eq!(notes(&files, json!({})).matches("warning: 2 choices repeat").count(), 1);
}

#[test]
fn an_unknown_name_is_placed_or_dropped() {
    let files = [("l.csv", "name,1st,2nd\n\nAna,Optics,Robtics; Robotics\n"), LABS];
    let error = try_read(&files, json!({})).unwrap_err();
    let [problem] = error.problems() else { panic!("{error}") };
    assert_eq!((problem.file(), problem.line(), problem.column()), (Some("l.csv"), Some(3), Some(3)));
    assert_says(&error, &["l.csv:3:3: no lab is called \"Robtics\"; did you mean \"Robotics\"?", "--ignore-unknown"]);
    assert!(read(&files, json!({"ignore_unknown": true})).starts_with("Ana: Optics Robotics /"));
    assert_says(notes(&files, json!({"ignore_unknown": true})), &["warning", "\"Robtics\""]);
}

#[test]
fn an_agent_defined_twice() {
    let files = [("l.csv", "name,1st\nAna,Optics\nBen,Optics\nAna,Robotics\n"), LABS];
    assert_refused(&files, json!({}), &["row 2", "row 4", "--repeated Ana last"]);
    assert!(read(&files, json!({"duplicates": "first"})).starts_with("Ana: Optics; Ben: Optics /"));
    assert!(read(&files, json!({"duplicates": "last"})).starts_with("Ben: Optics; Ana: Robotics /"));
}

#[test]
fn however_a_table_is_saved_it_reads_the_same() {
    let clean = "Name,Optics,Robotics\nZoë,1.5,2\nBen,3,1\n";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let texts = [
        clean.to_owned(),
        format!("\u{feff}{clean}"),
        clean.replace('\n', "\r\n"),
        clean.replace('\n', "\r"),
        clean.replace(',', ";").replace('.', ","),
        clean.replace(',', "\t"),
        clean.replace(',', " , "),
        clean.replace('\n', ",,\n,,,,\n\n"),
        clean.to_uppercase().replace("ZOË", "Zoë").replace("BEN", "Ben"),
        format!("sep=;\n{}", clean.replace(',', ";")),
        format!("Lab survey\n\n{clean}"),
        format!("Lab survey,,\nExported,2026-01-02,\n{clean}"),
        format!(",{}", clean.replace('\n', "\n,")),
        format!("\"{}\"", clean.trim_end().replace(',', "\",\"").replace('\n', "\"\n\"")),
    ];
    let encoded = [
        utf16(&format!("\u{feff}{clean}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{clean}"), u16::to_be_bytes),
        utf16(clean, u16::to_le_bytes),
        clean.chars().map(|character| character as u8).collect(),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain(encoded) {
        let shown = String::from_utf8_lossy(&bytes).into_owned();
        let sources = [Source::bytes("l.csv", bytes), Source::bytes(LABS.0, LABS.1)];
        let loaded = read_market(&sources, &options(json!({"values": "ranks"})))
            .unwrap_or_else(|error| panic!("{shown}\n{error}"));
        assert_eq!(
            spelled(&loaded.market),
            "Zoë: Optics Robotics; Ben: Robotics Optics / Optics: Zoë=Ben; Robotics*2: Zoë=Ben",
            "{shown}"
        );
    }
}

#[test]
fn bad_cells_are_placed() {
    for (rows, parts) in [
        ("Ana,NaN,1\n", ["l.csv:2:2", "finite"]),
        ("Ana,1,-inf\n", ["l.csv:2:3", "finite"]),
        ("Ana,1,good\n", ["l.csv:2:3", "not a number"]),
        ("Ana,1,\"1,234\"\n", ["l.csv:2:3", "thousands"]),
        (",1,2\n", ["l.csv:2:1", "no name"]),
        ("Ana,1,2,3\n", ["l.csv:1:4", "no heading"]),
        ("Ana,1,2\n\"Ben,1,2\nCy,1,2\n", ["l.csv:3:1", "quote"]),
        ("\"Ana,1,2\n\"Ben\",1,2\n", ["l.csv:2:1", "quote"]),
        ("Ana,1,2\nBen,1", ["l.csv:3:2", "whole"]),
        ("", ["l.csv:1:1", "no rows"]),
    ] {
        assert_refused(
            &[("l.csv", &format!("name,Optics,Robotics\n{rows}")), LABS],
            json!({"values": "ranks"}),
            &parts,
        );
    }
    for seats in ["-1", "1.5", "many", "", "4294967296", "1.000"] {
        assert_refused(
            &[("l.csv", "name,1st\nAna,x\n"), ("r.csv", &format!("lab,seats\nx,{seats}\n"))],
            json!({}),
            &["r.csv:2:2"],
        );
    }
    assert_refused(
        &[("l.csv", "name,ranking\nAna,\"[Optics, Robotics\"\n"), LABS],
        json!({}),
        &["l.csv:2:2", "never closed"],
    );
    assert_refused(&[("l.csv", " \n")], json!({}), &["empty"]);
}

#[test]
fn all_problems_come_in_one_run_up_to_a_cap() {
    let error =
        try_read(&[("l.csv", "name,1st\nAna,Optcs\nAna,Optics\n"), ("r.csv", "lab,seats\nOptics,-1\n")], json!({}));
    assert_eq!(error.unwrap_err().problems().len(), 3);
    let rows: String = (0..100).map(|index| format!("s{index},nowhere {index}\n")).collect();
    let error = try_read(&[("l.csv", &format!("name,1st\n{rows}")), LABS], json!({})).unwrap_err();
    assert_eq!((error.problems().len(), error.is_cut_short()), (20, true));
}

#[test]
fn errors_are_short_and_safe_to_print() {
    let content = format!(
        r#"{{"left": {{"a": [{}"\u001b[2J{}"]}}, "right": {{"x": []}}}}"#,
        "\"x\", ".repeat(10_000),
        "y".repeat(10_000)
    );
    let error = try_read(&[("m.json", &content)], json!({})).unwrap_err();
    let label = miette::Diagnostic::labels(&error).unwrap().next().unwrap();
    let excerpt = miette::Diagnostic::source_code(&error).unwrap().read_span(label.inner(), 1, 1).unwrap();
    let shown = format!("{error}{}", String::from_utf8_lossy(excerpt.data()));
    assert!(shown.len() < 500 && !shown.contains('\u{1b}'), "{shown}");
}

#[test]
fn files_that_cannot_be_read() {
    let refusal = |source: Source| read_market(&[source], &ReadOptions::default()).unwrap_err();
    assert_says(refusal(Source::path("no-such-file.csv")), &["no-such-file.csv", "no such file"]);
    assert_says(refusal(Source::bytes("x", *b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")), &["not text"]);
    assert_says(refusal(Source::bytes("x", *b"PK\x03\x04 and no more")), &["workbook"]);
    assert_says(refusal(Source::bytes("x", *b"name,1st\nZo\xc3\xab,caf\xc3")), &["x:2:8", "not valid UTF-8"]);
}

#[test]
fn find_agent_forgives_and_suggests() {
    let market = load(&[("l.csv", "name,1st\nAna,Optics\n"), LABS], json!({})).market;
    assert_eq!(find_agent(&market, Side::Right, "robotics ").ok(), market.find(Side::Right, "Robotics"));
    assert_says(find_agent(&market, Side::Right, "Optic").unwrap_err(), &["did you mean \"Optics\"?"]);
}

#[test]
fn a_row_of_totals_takes_no_seat() {
    let grid = ("l.csv", "name,Optics,Robotics\nAna,1,2\nBen,2,1\nTotal:,3,3\n");
    assert_refused(&[grid, LABS], json!({"values": "scores"}), &["l.csv:4:1", "summary"]);
}

#[test]
fn pairs_warn_of_names_that_differ_in_punctuation() {
    let pairs = ("p.csv", "student,lab,student_rank\nAna,Optics,1\nAna.,Robotics,2\nBen,Optics,1\n");
    assert_says(notes(&[pairs], json!({})), &["warning: p.csv: these names look alike", "\"Ana.\""]);
}

#[test]
fn a_guessed_encoding_is_a_warning() {
    let loaded = read_market(&[Source::bytes("l.csv", *b"name,1st\nZo\xeb,Optics\n")], &ReadOptions::default());
    assert!(loaded.unwrap().notes.iter().any(|note| note.is_warning() && note.to_string().contains("--encoding")));
}
