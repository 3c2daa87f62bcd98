//! Roles and narrow answers that the generated forms do not reach.

use serde_json::json;
use superstable_io::{Note, Source, inspect};

use crate::support::{File, assert_refused, assert_says, in_full, load, notes, options, read, settled, try_read};

const FORM: File = ("form.csv", "Pupil,Choice 1,Choice 2\nAna,Bees,Ants\nBen,Ants,Bees\n");
const PLACES: File = ("places.csv", "Workshop,Seats\nAnts,2\nBees,2\n");

#[test]
fn an_unknown_column_or_role_is_refused() {
    assert_refused(&[FORM, PLACES], json!({"role": [["Choice 9", "choice"]]}), &["Choice 9"]);
    assert_refused(&[FORM, PLACES], json!({"role": [["Pupil", "nmae"]]}), &["nmae", "name"]);
}

#[test]
fn a_later_role_replaces_an_earlier_one() {
    let roles = json!({"role": [["Choice 2", "avoid"], ["Choice 2", "ignored"]]});
    assert_says(read(&[FORM, PLACES], roles), &["Ana: Bees; Ben: Ants /"]);
}

#[test]
fn a_roll_adds_those_who_did_not_answer() {
    let roll = ("all.csv", "Pupil\nAna\nBen\nCy\n");
    assert_says(read(&[FORM, PLACES, roll], json!({"role": [["all.csv:", "roll"]]})), &["Ben: Ants Bees; Cy: /"]);
}

#[test]
fn an_excluded_pair_is_no_pair() {
    let places = ("places.csv", "Workshop,Seats,Barred\nAnts,2,Ana\nBees,2,\n");
    assert_says(read(&[FORM, places], json!({"role": [["Barred", "excluded"]]})), &["Ana: Bees; Ben: Ants Bees /"]);
}

#[test]
fn a_supervisor_lists_projects_by_number() {
    let ballots = "# DATA TYPE: soi\n# NUMBER ALTERNATIVES: 3\n# NUMBER VOTERS: 2\n# ALTERNATIVE NAME 1: Project 0\n\
        # ALTERNATIVE NAME 2: Project 1\n# ALTERNATIVE NAME 3: Project 2\n1: 1,2\n1: 3,1\n";
    let supervisors = "Supervisor,Capacity,Projects\nSupervisor 0,1,0 1\nSupervisor 1,2,2\n";
    let market = load(&[("bids.soi", ballots), ("bids.dat", supervisors)], json!({})).market;
    assert_says(in_full(&market), &["Supervisor 0 0..1(Project 0 Project 1)", "Supervisor 1 0..2(Project 2)"]);
}

#[test]
fn an_answer_about_one_name_leaves_the_next_open() {
    let form = "Pupil,Choice 1,Choice 2\nAna,Bees,Ants\nBen,Ants,Bees\nAna,Ants,Bees\nCy,Ants,Bees\nDee,Bees,Ants\n";
    let settings = || json!({"repeated": [["Ana", "last"]]});
    let loaded = load(&[("form.csv", form), PLACES], settings());
    let entry = loaded.notes.iter().find_map(Note::ledger_entry).unwrap();
    assert_eq!((entry.rows, entry.used, entry.rows_set_aside[0].count), (5, 4, 1));
    assert_refused(&[("form.csv", &format!("{form}Ben,Bees,Ants\n")), PLACES], settings(), &["Ben"]);
}

#[test]
fn a_row_that_disowns_itself_is_doubted() {
    let form = |name: &str, remark: &str| {
        format!("Pupil,Choice 1,Choice 2,Comments\nAna,Bees,Ants,\nBen,Ants,Bees,Hello\n{name},Ants,Bees,{remark}\n")
    };
    let strictly = || json!({"strict": true});
    for text in [
        form("Test", ""),
        form("Cy", "TEST - please ignore"),
        form("Cy", "Withdrawn"),
        form("† by lot", "").replace("lot,Ants,Bees", "lot,,"),
    ] {
        assert_refused(&[("form.csv", &text), PLACES], strictly(), &["form.csv:row 4", "ignored"]);
    }
    for text in [form("Tess Testa", ""), form("Cy", "I have a test on Monday"), form("Cy", "please")] {
        assert_says(read(&[("form.csv", &text), PLACES], strictly()), &["Ben: Ants Bees; "]);
    }
}

#[test]
fn a_range_is_a_minimum_and_the_seats_once_she_says_so() {
    let files = [FORM, ("places.csv", "Workshop,Seats\nAnts,2-4\nBees,1\n")];
    assert_refused(&files, json!({}), &["--role Seats minimum", "2-4=4"]);
    for settings in [json!({"role": [["Seats", "minimum"]]}), json!({"capacity_column": "2", "minimum_column": "2"})] {
        assert_says(in_full(&load(&files, settings).market), &["Ants*4:", "; Bees:", "| Ants>=2 | Bees>=1"]);
    }
    assert!(!load(&files, json!({"correct": ["2-4=4"]})).market.has_minimums());
}

#[test]
fn a_count_may_touch_its_word() {
    assert_says(
        read(&[FORM, ("places.csv", "Workshop,Seats\nAnts,4名\nBees,２人\n")], json!({})),
        &["Ants*4", "Bees*2"],
    );
    assert_refused(&[FORM, ("places.csv", "Workshop,Seats\nAnts,4pax\nBees,2\n")], json!({}), &["4pax=4"]);
}

#[test]
fn marks_are_pointed_out_under_any_heading() {
    let form = ("form.csv", "Pupil,Choice 1,Choice 2,Nota media\nAna,Bees,Ants,7.5\nBen,Ants,Bees,8.25\n");
    assert_says(notes(&[form, PLACES], json!({})), &["\"Nota media\" plays no part", "--priority"]);
}

#[test]
fn namesakes_in_a_table_of_pairs_are_doubted() {
    let rows =
        "Moss,5511,Ants,1\nMoss,5512,Bees,1\nKim,5513,Bees,1\nKim,5513,Ants,2\nLee,5514,Ants,1\nLee,5514,Bees,2\n";
    let files = [("form.csv", &*format!("Pupil,Pupil ID,Workshop,Rank\n{rows}")), PLACES];
    assert_says(
        settled(&files, json!({"role": [["1:1", "name"], ["1:3", "partner"]]})),
        &["Moss 5511: Ants; Moss 5512: Bees; Kim 5513: Bees Ants"],
    );
}

#[test]
fn a_list_of_the_same_people_is_offered_as_the_roll() {
    let files = [FORM, ("list.csv", "Name,Class\nAna,7a\nBen,7b\nCy,7a\n")];
    assert_says(settled(&files, json!({})), &["Ben: Ants Bees; Cy: /"]);
}

#[test]
fn classes_in_different_shapes_are_one_market() {
    let lists = ("b.csv", "Nr,Kind,Rangfolge\n1,Cy Dorn,Bees > Ants\n2,Dee Eck,Ants\n");
    let grid = ("c.csv", "Pupil,Ants,Bees\nEli,5,5\nFay,1,4\nGus,,2\n");
    let files = [FORM, lists, grid, PLACES];
    let mut settings = json!({"role": [["form.csv:", "left"], ["b.csv:", "left"], ["c.csv:", "left"]]});
    assert_refused(&files, settings.clone(), &["c.csv", "--left-values scores"]);
    settings["values"] = json!("scores");
    let all = "Ana: Bees Ants; Ben: Ants Bees; Cy Dorn: Bees Ants; Dee Eck: Ants; Eli: Ants=Bees; Fay: Bees Ants; Gus: Bees /";
    assert_says(read(&files, settings.clone()), &[all]);
    assert!(!notes(&files, settings).contains("warning"));
}

#[test]
fn a_row_for_each_place_may_list_who_chose_it() {
    let rows = "Ants,3,\"Ana, Ben\",Cy\nBees,2,\"Cy, Dee\",\"Ana, Eli\"\nCats,1,Eli,\"Ben, Dee\"\nDogs,4,,\n";
    let files = [("form.csv", &*format!("Activity,Zorp,1st choice,2nd choice\n{rows}"))];
    let lists = "Ana: Ants Bees; Ben: Ants Cats; Cy: Bees Ants; Dee: Bees Cats; Eli: Cats Bees /";
    let told = json!({"left_rows": "right", "role": [["Zorp", "capacity"]], "leave_out": ["Ben"]});
    assert_says(read(&files, told), &[&lists.replace(" Ben: Ants Cats;", ""), "Ants*3"]);
    assert_says(settled(&files, json!({})), &[lists, "Ants*3", "Dogs*4"]);
}

#[test]
fn a_grid_with_the_places_down_its_rows_may_have_their_seats() {
    let files = [("grid.csv", "Workshop,Seats,Ana,Ben,Cy\nAnts,7,1,2,1\nBees,9,2,1,2\n")];
    let told = || json!({"left_rows": "right", "values": "ranks"});
    assert_says(settled(&files, told()), &["Ana: Ants Bees; Ben: Bees Ants; Cy: Ants Bees / Ants*7", "Bees*9"]);
    let mut both = told();
    both["role"] = json!([["3", "value"], ["4", "value"], ["5", "value"], ["Seats", "capacity"]]);
    let loaded = load(&files, both);
    assert_eq!(
        loaded.notes.iter().filter_map(Note::ledger_entry).map(|it| (it.rows, it.used)).collect::<Vec<_>>(),
        [(2, 2)]
    );
}

#[test]
fn what_is_unlike_the_rest_of_a_grid_is_doubted() {
    let grid = "Mentee,Grade,Yrs service,Kim,Lee,Moe\nMax mentees,,,2,3,1\nAna,2,14,1,2,3\nBen,3,6,2,1,3\n";
    let market = settled(&[("grid.csv", grid)], json!({"values": "ranks"}));
    assert_says(market, &["Ana: Kim Lee Moe; Ben: Lee Kim Moe / Kim*2", "Lee*3"]);
}

#[test]
fn a_cell_with_no_true_value_is_one_error() {
    let error = try_read(&[("form.csv", "Pupil,Choice 1\nAna,#REF!\nBen,Ants\n"), PLACES], json!({})).unwrap_err();
    assert_eq!(error.problems().len(), 1, "{error}");
}

#[test]
fn the_settled_reading_reads_the_same_files_again() {
    let choosers = ("rows.csv", "Workshop,Seats,1st choice,2nd choice\nAnts,3,Ana,Ben\nBees,2,Ben,Ana\n");
    for (files, told) in
        [(&[PLACES, FORM][..], json!({})), (&[choosers], json!({"left_rows": "right", "capacity_column": "Seats"}))]
    {
        let sources: Vec<_> = files.iter().map(|&(name, content)| Source::bytes(name, content)).collect();
        let mut options = options(told);
        let first = inspect(&sources, &options);
        first.settings.iter().for_each(|setting| options.apply(setting).unwrap());
        assert_eq!(
            in_full(&inspect(&sources, &options).result.unwrap().market),
            in_full(&first.result.unwrap().market)
        );
    }
}
