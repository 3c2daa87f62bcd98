//! Hand-made sheets: each is asked about, and the first answers lead to what it means.

use serde_json::json;

use crate::support::{File, assert_refused, assert_says, notes, read, settled};

const FORM: File = ("form.csv", "Pupil,Choice 1,Choice 2\nAna,Bees,Ants\nBen,Ants,Bees\nCy,Ants,Cats\n");
const PLACES: File = ("places.csv", "Workshop,Seats\nAnts,2\nBees,2\nCats,2\n");

#[test]
fn a_table_beside_another_is_read_as_its_own() {
    let places = "Workshop,Tutor,Seats,,Who,Zorp\nAnts,Kim,2,,Lee,1\nBees,Kim,2,,Kim,3\nCats,Lee,2\n";
    assert_says(settled(&[FORM, ("places.csv", places)], json!({})), &["Kim 0..3(Ants Bees)", "Lee 0..1(Cats)"]);
}

#[test]
fn a_table_below_another_is_read_as_its_own() {
    let form = "Pupil,Class,Choice 1,Choice 2\nAna,7a,Bees,Ants\nBen,7a,Ants,Bees\nCy,7b,Ants,Bees\n\nWorkshop,Seats\nAnts,3\nBees,4\nCats,5\n";
    assert_says(settled(&[("form.csv", form)], json!({})), &["Cy: Ants Bees / Ants*3", "Cats*5"]);
    let files = [("form.csv", form)];
    let told =
        json!([["form.csv:rows 6-9", "right"], ["form.csv:rows 6-9:Seats", "ignored"], ["form.csv:row 2", "ignored"]]);
    assert_says(read(&files, json!({"role": told})), &["Ben: Ants Bees; Cy: Ants Bees / Ants: Ben=Cy;"]);
    assert_refused(&files, json!({"role": [["form.csv:rows 20-30", "right"]]}), &["rows 20-30", "has no text"]);
    assert_refused(&files, json!({"role": [["form.csv:columns 1-4", "right"]]}), &["leaves nothing else"]);
}

#[test]
fn a_tally_below_a_grid_is_doubted() {
    let grid = ("grid.csv", "Pupil,Ants,Bees,Cats\nAna,1,2,3\nBen,2,1,3\nCy,2,3,1\n\nZorp,1,1,1\n");
    assert_says(settled(&[grid, PLACES], json!({"values": "ranks"})), &["Cy: Cats Ants Bees /"]);
}

#[test]
fn the_lines_of_a_ranking_may_be_numbered() {
    let form = "Camper,Order the activities\nAna,\"1: Ants (8 spots)\n2: Bees (4 spots, $25 extra)\"\nBen,\"1: Bees (4 spots, $25 extra)\n2: Ants (8 spots)\"\n";
    assert_says(
        read(&[("form.csv", form)], json!({})),
        &["/ Ants (8 spots)*8: Ana=Ben; Bees (4 spots, $25 extra)*4: Ana=Ben"],
    );
}

#[test]
fn a_list_in_free_words_is_corrected_as_a_whole() {
    let form = ("form.csv", "Pupil,Ranking\nAna,\"Bees, Ants\"\nBen,\"Cats, then Ants or Bees\"\n");
    let told = || json!({"correct": ["Cats, then Ants or Bees=Cats, Ants = Bees"]});
    assert_says(read(&[form, PLACES], told()), &["Ben: Cats Ants=Bees /"]);
    assert!(!notes(&[form, PLACES], told()).contains("warning"));
    assert_says(settled(&[form, PLACES], json!({})), &["Ben: Cats Ants=Bees /"]);
}

#[test]
fn someone_already_placed_may_have_chosen_nothing() {
    let rows = "Ants,2,\"Ana, Ben\",Cy,\nBees,2,\"Cy, Dee\",Ana,Eli Moss\nCats,1,Fay,\"Ben, Dee\",\n";
    let files = [("form.csv", &*format!("Activity,Seats,1st choice,2nd choice,Zorp\n{rows}"))];
    assert_says(settled(&files, json!({})), &["Eli Moss*0:", "; Bees: "]);
}

#[test]
fn counts_may_be_ranges_limits_or_words() {
    let places = ("places.csv", "Workshop,Room,Teilnehmer\nAnts,101,2 bis 4\nBees,102,1 bis 3\nCats,103,max. 5\n");
    assert_says(settled(&[FORM, places], json!({})), &["Ants*4", "Cats*5: Cy | Ants>=2 | Bees>=1"]);
    let form = ("form.csv", "Pupil,Choice 1,Choice 2,How many workshops?\nAna,Bees,Ants,Just one\nBen,Ants,Bees,Two\n");
    assert_says(settled(&[form, PLACES], json!({})), &["Ana: Bees Ants; Ben*2: Ants Bees"]);
}

#[test]
fn a_refusal_offers_the_role_that_ends_it() {
    let grid = ("form.csv", "Pupil,Rank [Ants],Rank [Bees]\nAna,1,2\nBen,2,1\n");
    let across = ("counts.csv", ",Ants,Bees\nHow many,3,4\n");
    assert_says(settled(&[grid, across], json!({})), &["Ants*3", "Bees*4"]);
    let nameless = ("form.csv", "Pupil,Rank [Ants],Rank [Bees]\n,5,6\nAna,1,2\nBen,2,1\n");
    assert_says(settled(&[nameless], json!({})), &["Ants*5", "Bees*6"]);
    let mentors = ("mentors.csv", "Mentor,Seats\nJo Whitaker,1\nAl Moss,1\n");
    let form = ("form.csv", "Mentee,Choice 1,Choice 2\nAna,Jo,Al Moss\nBen,Al Moss,Jo Whitaker\n");
    assert_says(settled(&[form, mentors], json!({})), &["Ana: Jo Whitaker Al Moss"]);
}

#[test]
fn a_yes_under_withdrawn_is_doubted_in_either_table() {
    let places = ("places.csv", "Workshop,Seats,Cancelled?\nAnts,2,no\nBees,2,no\nCats,2,no\nDogs,2,yes\n");
    assert!(!settled(&[FORM, places], json!({})).contains("Dogs"));
}

#[test]
fn leaving_out_a_response_spares_those_with_that_mark() {
    let form = ("form.csv", "ID,Name,Choice 1\n14,Ana,Ants\n15,Ben,Bees\n16,Cy,Ants\n");
    let roll = ("roll.csv", "Name,Mark\nAna,15\nCy,12\nDee,15\n");
    let told = json!({"role": [["roll.csv:", "roll"], ["form.csv:Name", "name"]], "leave_out": ["15"]});
    assert_says(read(&[form, PLACES, roll], told), &["Ana: Ants; Cy: Ants; Dee: /"]);
}

#[test]
fn the_odd_rows_and_columns_of_a_grid_are_asked_about() {
    let grid = "Pupil,Ants,Bees,Zorp\nSeats,3,4,\nAna,7,3,10\nBen,2,8,10\nTotal,9,11,20\n";
    let market = settled(&[("grid.csv", grid)], json!({"values": "scores", "left_rows": "left"}));
    assert_says(market, &["Ana: Ants Bees; Ben: Bees Ants / Ants*3: Ana=Ben; Bees*4: Ana=Ben"]);
}

#[test]
fn a_hash_sign_heads_ids() {
    let bids = "member #,member name,submission #,bid\n41,Ana,2,yes\n41,Ana,7,maybe\n42,Ben,7,yes\n42,Ben,9,yes\n43,Cy,2,maybe\n";
    let papers = ("submission.csv", "#,title,late?\n2,Sparse,no\n7,Flaky,no\n9,Cache,yes\n");
    assert_says(
        read(&[("bids.csv", bids), papers], json!({"scale": ["yes", "maybe"]})),
        &[": 2 7; ", ": 7=9; ", "/ 2: "],
    );
    let bids = bids.replace("Ana", "Ana Moss").replace("Ben", "Ben Kim").replace("Cy", "Cy Lee");
    let committee = ("committee.csv", "#,first name,last name\n41,Ana,Moss\n42,Ben,Kim\n43,Cy,Lee\n44,Dee,Roe\n");
    assert_says(
        settled(&[("bids.csv", &bids), committee, papers], json!({"scale": ["yes", "maybe"]})),
        &[": 2 7; ", ": / 2: "],
    );
}

#[test]
fn a_roll_that_comes_first_is_not_taken_for_the_form() {
    let roll = ("roll.csv", "Name,Reg\nAna,8A\nBen,8B\nCy,8A\nDee,8B\n");
    let form =
        ("form.csv", "Name,Tutor group,Choice 1,Choice 2\nAna,8A,Bees,Ants\nBen,8B,Ants,Bees\nCy,8A,Cats,Ants\n");
    assert_says(settled(&[roll, form, PLACES], json!({})), &["Cy: Cats Ants; Dee: /"]);
}

#[test]
fn a_place_that_was_not_on_the_form_is_doubted() {
    let grid = ("form.csv", "Pupil,Rank [Ants],Rank [Bees]\nAna,1,2\nBen,2,1\n");
    assert!(!settled(&[grid, PLACES], json!({})).contains("Cats"));
}

#[test]
fn the_middle_of_a_name_and_an_explained_withdrawal_are_doubted() {
    let rows = "Daan,de,Vries,Ants,\nDaan,van,Dijk,Bees,\nSem,,Bos,Ants,CANCELLED - refunded\n";
    let form = ("form.csv", &*format!("First name,Zorp,Surname,Choice 1,Notes\n{rows}"));
    assert_says(settled(&[form, PLACES], json!({})), &["Daan de Vries: Ants; Daan van Dijk: Bees /"]);
}

#[test]
fn the_names_said_for_one_class_hold_for_its_like() {
    let class = |rows: &str| format!("First name,Zorp,Surname,Choice 1,Choice 2\n{rows}");
    let (one, other) = (
        class("Daan,de,Vries,Ants,Bees\nDaan,van,Dijk,Bees,Ants\n"),
        class("Sem,ter,Horst,Ants,Bees\nSem,,Bos,Bees,Ants\n"),
    );
    let market = settled(&[("a.csv", &one), ("b.csv", &other), PLACES], json!({"combine": true}));
    assert_says(market, &["Daan de Vries: ", "Sem ter Horst: ", "Sem Bos: "]);
}

#[test]
fn an_answer_holds_when_the_places_come_first() {
    let form = ("form.csv", "Pupil,Which ones?\nAna,\"Ants, Bees\"\nBen,\"Cats, Ants\"\n");
    assert_says(settled(&[PLACES, form], json!({})), &["Ana: Ants", "/ Ants*2"]);
}

#[test]
fn seats_cannot_take_the_last_column_of_a_grid() {
    let told = json!({"left_rows": "right", "values": "ranks", "minimum_column": "Ana"});
    assert_refused(&[("grid.csv", "Workshop,Ana\nAnts,1\nBees,2\n")], told, &["another job"]);
}

#[test]
fn an_empty_name_is_no_evidence_for_another_table() {
    let form = ("form.csv", "Friend,Choice 1\nZoe Kim,Ants\n,Bees\n");
    let told = json!({"left_name": "1", "left_capacities": {"name": "takes.csv", "text": "Who,Takes\nAl,2\n"}});
    assert_refused(&[form], told, &["no name"]);
}

#[test]
fn a_number_that_is_part_of_a_name_stays() {
    let form = "Camper,Ranking\nAna,\"1. Ants\n2. Bees\"\nBen,\"2. Bees\n1. Ants\"\n";
    assert_says(read(&[("form.csv", form)], json!({})), &["Ana: 1. Ants 2. Bees; Ben: 2. Bees 1. Ants /"]);
}

#[test]
fn a_table_whose_only_row_is_ignored_is_refused() {
    let told = json!({"role": [["one.csv:row 0", "headings"], ["one.csv:row 1", "ignored"]]});
    assert_refused(&[("one.csv", "Ana,Ants\n"), PLACES], told, &["one.csv"]);
}
