//! The sheets of the workbook.

use superstable::{SolveOptions, Unmonitored};
use superstable_io::results::Account;
use superstable_io::{Cell, ReadOptions, Source, Spelling, Table, read_market};

fn workbook(market: &str, spelling: Spelling) -> Vec<Table> {
    let market = read_market(&[Source::bytes("m.json", market)], &ReadOptions::default()).unwrap().market;
    let options = SolveOptions::default();
    let allocation = market.allocate(&options, &Unmonitored).unwrap().allocation().unwrap();
    Account::new(&market, &options, &allocation, spelling).workbook(&[], &Unmonitored).unwrap()
}

fn mentions(table: &Table, text: &str) -> bool {
    table.rows.iter().flatten().any(|cell| matches!(cell, Cell::Text(held) if held.contains(text)))
}

#[test]
fn the_workbook_has_a_reason_for_everyone_and_each_supervisors_load() {
    let market = r#"{"version": 2, "left": {"Ana": ["Bees", "Moths"], "Ben": ["Ants"]},
        "right": {"Bees": {"group": "Dr Kim"}, "Ants": {"group": "Dr Kim"}, "Moths": {}},
        "groups": {"Dr Kim": {"capacity": 1}}}"#;
    let sheets = workbook(market, Spelling::Flags);
    let names: Vec<&str> = sheets.iter().map(|sheet| sheet.name.as_str()).collect();
    assert_eq!(names[..4], ["Allocation", "Unplaced", "Seats", "Summary"]);
    assert_eq!(names[4..], ["Mail merge", "Lists", "Reasons", "Supervisors", "Extra seats"]);
    assert!(mentions(
        &sheets[6],
        "its supervisor, Dr Kim, is full. For Ana to have it, Ben would lose their place at Ants"
    ));
    assert_eq!(sheets[7].rows, [["Dr Kim".into(), 1u32.into(), 1u32.into(), Cell::from(0u32)]]);
    assert!(mentions(&sheets[8], "One more place with Dr Kim"));
}

#[test]
fn advice_is_spelled_for_its_reader() {
    let market = r#"{"left": {"Ana": ["Bees"], "Ben": ["Bees"]}, "right": {"Bees": {}, "Ants": {}}}"#;
    assert!(mentions(&workbook(market, Spelling::Flags)[3], "--left-unlisted last"));
    assert!(mentions(&workbook(market, Spelling::Keywords)[3], "left_unlisted=\"last\""));
}
