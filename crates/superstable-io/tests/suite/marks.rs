//! An order of merit in a table of its own.

use serde_json::json;

use crate::support::{File, assert_refused, assert_says, notes, read};

const FORM: File = (
    "form.csv",
    "Matric no,Student,Choice 1,Choice 2\n0041,Ana Diaz,Kites,Maps\n0042,Ben Okoro,Kites,\n0043,Cy Wu,Kites,Maps\n",
);
const CLUBS: File = ("clubs.csv", "Club,Seats\nKites,1\nMaps,2\n");
const BY_NUMBER: File = ("results.csv", "Matric no,Exam mark\n43,70\n41,50\n42,90\n44,10\n");
const BY_NAME: File = ("results.csv", "Surname,Forename,Exam mark\nWU,Cy,70\nDIAZ,Ana,50\nOKORO,Ben,90\n");

#[test]
fn the_rows_are_found_by_a_number_or_a_name() {
    for files in [&[FORM, CLUBS, BY_NUMBER][..], &[BY_NAME, CLUBS, FORM], &[FORM, BY_NAME]] {
        assert_refused(files, json!({}), &["--priority 'Exam mark'"]);
        assert_says(read(files, json!({"priority": "Exam mark"})), &["Kites: Ben Okoro Cy Wu Ana Diaz"]);
    }
}

#[test]
fn whoever_is_in_only_one_table_is_named() {
    let fields = json!({"priority": "Exam mark"});
    assert_says(
        notes(&[FORM, CLUBS, BY_NUMBER], fields.clone()),
        &[r#"warning: results.csv:5:1: 1 person here gave no choices, and gets no place: "44""#],
    );
    let short = ("results.csv", "Matric no,Exam mark\n43,70\n41,50\n");
    assert_refused(&[FORM, CLUBS, short], fields.clone(), &[r#"form.csv:3:1: "0042" has no row in results.csv"#]);
    let last = json!({"priority": "Exam mark", "right_unlisted": "last"});
    assert_says(read(&[FORM, CLUBS, short], last.clone()), &["Kites: Cy Wu Ana Diaz Ben Okoro"]);
    assert!(!notes(&[FORM, CLUBS, short], last).contains("changes nothing"));
    let without = json!({"priority": "Exam mark", "leave_out": "Ben Okoro"});
    assert_says(read(&[FORM, CLUBS, short], without), &["Kites: Cy Wu Ana Diaz;"]);
    let twice = ("results.csv", "Matric no,Exam mark\n43,70\n41,50\n42,90\n42,20\n");
    assert_refused(&[FORM, CLUBS, twice], fields, &[r#"results.csv:5:1: "0042" has a second row here"#]);
}

#[test]
fn the_places_own_scores_are_not_marks() {
    let grid = ("theirs.csv", "Student,Score [Kites],Score [Maps]\nAna Diaz,3,1\nBen Okoro,2,2\nCy Wu,1,3\n");
    let form = ("form.csv", "Student,Choice 1,Choice 2\nAna Diaz,Kites,Maps\nBen Okoro,Kites,\nCy Wu,Kites,Maps\n");
    assert_says(read(&[form, grid], json!({})), &["Kites: Ana Diaz Ben Okoro Cy Wu; Maps: Cy Wu Ana Diaz"]);
}

#[test]
fn a_table_of_places_with_a_rating_is_not_marks() {
    for (form, places) in [
        ("Student,Project\nAna,Kites\nBen,Maps\n", "Project,Places,Rating\nKites,2,4\nMaps,1,5\n"),
        ("ID,Choice 1,Choice 2\n1001,1002,1001\n1002,1001,1002\n", "ID,Places,Rating\n1001,2,4\n1002,1,5\n"),
    ] {
        assert_says(read(&[("form.csv", form), ("places.csv", places)], json!({})), &["*2"]);
    }
}

#[test]
fn an_answer_about_the_grid_says_nothing_of_the_marks() {
    let form = ("form.csv", "Student,Kites,Maps\nAna Diaz,1,2\nBen Okoro,2,1\n");
    let averages = ("results.csv", "Student,Average\nAna Diaz,55\nBen Okoro,70\n");
    assert_refused(&[form, CLUBS, averages], json!({"priority": "Average"}), &["--left-values ranks"]);
    assert_refused(
        &[form, CLUBS, averages],
        json!({"priority": "Average", "left_values": "ranks"}),
        &["--right-values scores"],
    );
}

#[test]
fn a_third_file_of_numbers_is_asked_about_whatever_its_heading() {
    let drawn = ("hat.csv", "Student,Out of the hat\nAna Diaz,2\nBen Okoro,3\nCy Wu,1\n");
    assert_refused(&[FORM, CLUBS, drawn], json!({}), &["--priority 'Out of the hat'"]);
}
