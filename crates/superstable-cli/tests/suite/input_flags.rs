//! The input flags of one side or one sheet. Each test reads the same files two ways, and gets two markets.

use serde_json::{Value, json};
use superstable_io::{Table, write_xlsx};

use crate::support::Folder;

const CHOICES: &str = "Name,Choice 1,Choice 2\nAna,Optics,Robotics\nBen,Optics,Robotics\n";

fn folder(left: &str, right: &str) -> Folder {
    let folder = Folder::with("");
    folder.write("l.csv", left);
    folder.write("r.csv", right);
    folder
}

fn market(folder: &Folder, flags: &str) -> Value {
    folder.json(&format!("convert l.csv r.csv {flags}"))
}

/// The list of an agent in a JSON market, whether or not it has a capacity too.
fn list(agent: &Value) -> &Value {
    agent.get("prefs").unwrap_or(agent)
}

#[test]
fn left_capacities_give_the_left_side_seats() {
    let folder = folder(CHOICES, "Lab,Seats\nOptics,2\nRobotics,2\n");
    folder.write("loads.csv", "Name,Seats\nAna,2\nBen,1\n");
    assert_eq!(folder.json("solve l.csv r.csv")["pairs"], json!([["Ana", "Optics"], ["Ben", "Optics"]]));
    assert_eq!(
        folder.json("solve l.csv r.csv --left-capacities loads.csv")["pairs"],
        json!([["Ana", "Optics"], ["Ana", "Robotics"], ["Ben", "Optics"]])
    );
}

#[test]
fn left_rows_turns_the_left_grid() {
    let folder = folder(",1,2\n1,2,3\n2,1,4\n", ",1,2\n1,1,2\n2,1,2\n");
    let first = |rows| market(&folder, &format!("--values ranks --right-rows right --left-rows {rows}"));
    assert_eq!(list(&first("left")["left"]["1"]), &json!(["1", "2"]));
    assert_eq!(list(&first("right")["left"]["1"]), &json!(["2", "1"]));
}

#[test]
fn right_shape_says_whether_a_cell_is_a_list_or_a_tie() {
    let folder = folder(CHOICES, "Lab,Students\nOptics,Ben; Ana\nRobotics,Ana; Ben\n");
    let optics = |shape| list(&market(&folder, &format!("--right-shape {shape}"))["right"]["Optics"]).clone();
    assert_eq!(optics("list"), json!(["Ben", "Ana"]));
    assert_eq!(optics("choices"), json!([["Ben", "Ana"]]));
}

#[test]
fn right_name_picks_the_column_that_the_choices_mean() {
    let folder = folder(CHOICES, "Spring,Autumn,Seats\nOptics,Robotics,2\nRobotics,Optics,5\n");
    let seats = |column| market(&folder, &format!("--right-name {column}"))["right"]["Optics"]["capacity"].clone();
    assert_eq!([seats("Spring"), seats("Autumn")], [2, 5]);
}

#[test]
fn right_columns_put_the_right_side_s_choices_in_order() {
    let folder = folder(CHOICES, "Lab,Tutor,Panel\nOptics,Ana,Ben\nRobotics,Ana,Ben\n");
    let pairs = |columns| folder.json(&format!("solve l.csv r.csv --right-columns {columns}"))["pairs"].clone();
    assert_eq!(pairs("Tutor,Panel"), json!([["Ana", "Optics"], ["Ben", "Robotics"]]));
    assert_eq!(pairs("Panel,Tutor"), json!([["Ana", "Robotics"], ["Ben", "Optics"]]));
}

#[test]
fn capacities_sheet_picks_one_of_two_sheets_of_seats() {
    let sheet = |(name, text): (&str, &str)| {
        let mut rows = text.lines().map(|line| line.split(','));
        let mut table = Table::new(name, rows.next().unwrap());
        rows.for_each(|row| table.push(row));
        table
    };
    let sheets = [
        ("Students", CHOICES),
        ("Labs", "Lab,Choice 1,Choice 2\nOptics,Ana,Ben\nRobotics,Ben,Ana"),
        ("Spring", "Lab,Seats\nOptics,2\nRobotics,1"),
        ("Autumn", "Lab,Seats\nOptics,5\nRobotics,1"),
    ];
    let folder = Folder::with("");
    let book = folder.command("").get_current_dir().unwrap().join("book.xlsx");
    write_xlsx(&sheets.map(sheet), &mut std::fs::File::create(book).unwrap()).unwrap();
    let seats = |name| {
        let flags = format!("--left-sheet Students --right-sheet Labs --capacities-sheet {name}");
        folder.json(&format!("convert book.xlsx {flags}"))["right"]["Optics"]["capacity"].clone()
    };
    assert_eq!([seats("Spring"), seats("Autumn")], [2, 5]);
}

#[test]
fn each_side_has_its_own_values() {
    let folder = folder(",Optics,Robotics\nAna,1,2\nBen,1,2\n", ",Ana,Ben\nOptics,1,2\nRobotics,1,2\n");
    for (flags, favourite_lab, favourite_student) in [
        ("--left-values ranks --right-values ranks", "Optics", "Ana"),
        ("--left-values scores --right-values ranks", "Robotics", "Ana"),
        ("--left-values ranks --right-values scores", "Optics", "Ben"),
        ("--values scores --left-values ranks", "Optics", "Ben"),
        ("--values scores --right-values ranks", "Robotics", "Ana"),
    ] {
        let read = market(&folder, flags);
        let first = |side: &str, name: &str| list(&read[side][name])[0].clone();
        assert_eq!([first("left", "Ana"), first("right", "Optics")], [favourite_lab, favourite_student], "{flags}");
    }
}
