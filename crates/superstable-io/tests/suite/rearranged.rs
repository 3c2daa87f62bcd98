//! Tables that are read as one, and a table of seats on its side.

use serde_json::json;

use crate::support::{File, assert_refused, assert_says, read};

const CLUBS: File = ("clubs.csv", "Club,Seats\nKites,2\nMaps,2\n");
const FIRST: File = ("7A.csv", "No.,Name,1st,2nd\n1,Ana,Kites,Maps\n2,Zoë,Maps,Kites\n3,Dev,Maps,\n");
const SECOND: File =
    ("7B.csv", "7B options\nNo.,Name,Notes,1st,2nd\n1,Ben,late,Maps,Kites\n2,Cy,,Kites,\n3,Eva,,Kites,Maps\n");

#[test]
fn a_table_for_each_class_is_read_as_one_when_the_user_says_so() {
    for files in [&[FIRST, SECOND, CLUBS][..], &[CLUBS, FIRST, SECOND], &[FIRST, SECOND]] {
        assert_refused(files, json!({}), &["--combine", "(6 "]);
        let lists = "Ana: Kites Maps; Zoë: Maps Kites; Dev: Maps; Ben: Maps Kites; Cy: Kites; Eva: Kites Maps /";
        assert_says(read(files, json!({"combine": true})), &[lists]);
    }
}

#[test]
fn combined_tables_keep_their_places_and_their_classes() {
    let misspelt = SECOND.1.replace("Cy,,Kites", "Cy,,Kits");
    assert_refused(
        &[FIRST, (SECOND.0, &misspelt), CLUBS],
        json!({"combine": true}),
        &["7B.csv:4:4: no club is called"],
    );
    let namesake = SECOND.1.replace("Cy", "Zoë");
    let files = [FIRST, (SECOND.0, &namesake), CLUBS];
    assert_refused(&files, json!({"combine": true}), &["on row 3 of 7A.csv and on row 4 of 7B.csv"]);
    assert_says(
        read(&files, json!({"combine": true, "left_name": "Name", "namesakes": "Group"})),
        &["Zoë (7A)", "Zoë (7B)"],
    );
}

#[test]
fn two_sides_with_the_same_headings_stay_apart() {
    let by_name = ["Name,1st,2nd\nAna,Kim,Lee\nBen,Lee,Kim\n", "Name,1st,2nd\nKim,Ben,Ana\nLee,Ana,Ben\n"];
    let by_id = ["Name,ID,1st,2nd\nAna,1,2,1\nBen,2,1,2\n", "Name,ID,1st,2nd\nKim,1,2,1\nLee,2,1,2\n"];
    for [left, right] in [by_name, by_id] {
        assert_eq!(read(&[("a.csv", left), ("b.csv", right)], json!({})).matches(':').count(), 4);
    }
}

#[test]
fn seats_may_lie_along_a_row() {
    let across = ("clubs.csv", "Numbers\nClub,Kites,Maps\nMin,1,0\nMax,3,2\n");
    assert_says(read(&[FIRST, across], json!({})), &["Kites*3", "Maps*2"]);
    assert_refused(
        &[FIRST, ("clubs.csv", "Club,Kites,Maps\nMin,0,5\nMax,3,2\n")],
        json!({}),
        &["clubs.csv:1:3", "minimum of 5"],
    );
    let lone = [("a.csv", "Pupil,Rank [Kites],Rank [Maps]\nMax,2,1\n"), CLUBS];
    assert_says(read(&lone, json!({})), &["Max: Maps Kites"]);
}
