//! What a workbook says besides its values: merged and hidden cells, formulas, and times.

use serde_json::{Value, json};
use superstable_io::{Source, read_market};

use crate::books::{self, wide, xls_record, xlsb_record};
use crate::support::{assert_says, options, spelled};

/// The market and the notes, or else the error.
fn read(book: Vec<u8>, others: &[&str], fields: Value) -> String {
    let others = others.iter().map(|&text| Source::bytes("other.csv", text));
    let sources: Vec<Source> = [Source::bytes("book", book)].into_iter().chain(others).collect();
    match read_market(&sources, &options(fields)) {
        Ok(loaded) => loaded.notes.iter().fold(spelled(&loaded.market), |text, note| format!("{text}\n{note}")),
        Err(error) => format!("refused: {error}"),
    }
}

/// Rows of cells with commas between them. A cell that starts with `<` is XML, and a row that starts with `!` is hidden.
fn rows(text: &str, row: [&str; 3], cell: impl Fn(&str) -> String) -> String {
    let cell = |text: &str| if text.starts_with('<') { text.to_owned() } else { cell(text) };
    let line = |line: &str| {
        let cells: String = line.trim_start_matches('!').split(',').map(cell).collect();
        [row[usize::from(line.starts_with('!'))], &cells, row[2]].concat()
    };
    text.lines().map(line).collect()
}

fn sheet_data(text: &str) -> String {
    let cell = |text: &str| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#);
    format!("<sheetData>{}</sheetData>", rows(text, ["<row>", r#"<row hidden="1">"#, "</row>"], cell))
}

fn xlsx(text: &str, merged: &[&str]) -> Vec<u8> {
    let merged: String = merged.iter().map(|area| format!(r#"<mergeCell ref="{area}"/>"#)).collect();
    books::xlsx(format!("{}<mergeCells>{merged}</mergeCells>", sheet_data(text)).as_bytes(), "")
}

fn ods_rows(text: &str) -> String {
    let row = ["<table:table-row>", r#"<table:table-row table:visibility="collapse">"#, "</table:table-row>"];
    rows(text, row, |text| {
        format!(r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#)
    })
}

fn ods(text: &str) -> Vec<u8> {
    books::ods(ods_rows(text).as_bytes())
}

fn xls_rows(text: &str) -> Vec<u8> {
    let mut records = Vec::new();
    for (line, row) in text.lines().zip(0..) {
        let flags = u8::from(line.starts_with('!')) << 5;
        records.extend(xls_record(0x208, &[row, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, flags, 1, 0, 0]));
        for (cell, column) in line.trim_start_matches('!').split(',').zip(0..) {
            records.extend(xls_record(
                0x204,
                &[&[row, 0, column, 0, 0, 0, cell.len() as u8, 0, 0], cell.as_bytes()].concat(),
            ));
        }
    }
    records
}

fn xlsb_rows(text: &str) -> Vec<u8> {
    let mut records = Vec::new();
    for (line, row) in text.lines().zip(0..) {
        let flags = u8::from(line.starts_with('!')) << 4;
        records.extend(xlsb_record(0, &[row, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, flags, 0, 0, 0, 0, 0]));
        for (cell, column) in line.trim_start_matches('!').split(',').zip(0..) {
            records.extend(xlsb_record(6, &[vec![column, 0, 0, 0, 0, 0, 0, 0], wide(cell)].concat()));
        }
    }
    records
}

const FORM: &str = "Pupil,First choice,Second choice\nAna,x,y\n!Ben,y,x\nCy,x";

/// The sheet of each kind of workbook, without the workbook around it.
pub fn sample_sheets() -> [Vec<u8>; 4] {
    let cells = r#"<c s="1"><v>46083.5</v></c>,<c><f>A1</f><v>0</v></c>,<c t="e"><v>#N/A</v></c>"#;
    let merged = r#"<mergeCells><mergeCell ref="B4:C4"/></mergeCells>"#;
    let xlsx = sheet_data(&format!("{FORM}\n{cells}")) + merged;
    [xlsx.into(), ods_rows(FORM).into(), xls_rows(FORM), xlsb_rows(FORM)]
}

#[test]
fn every_kind_of_workbook_is_read_and_its_hidden_rows_announced() {
    for book in [xlsx(FORM, &[]), ods(FORM), books::xls(&xls_rows(FORM)), books::xlsb(&xlsb_rows(FORM))] {
        assert_says(read(book, &[], json!({})), &["Ana: x y; Ben: y x; Cy: x /", "book[S]: read 1 hidden row (3)"]);
    }
}

#[test]
fn hidden_columns_and_sheets_are_announced() {
    let xlsx = format!(r#"<cols><col min="3" max="90" hidden="true"/></cols>{}"#, sheet_data(FORM));
    let columns =
        r#"<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>"#;
    let xls = [xls_record(0x7d, &[2, 0, 2, 0, 0, 0, 0, 0, 1, 0, 0, 0]), xls_rows(FORM)].concat();
    for book in [
        books::xlsx(xlsx.as_bytes(), ""),
        books::ods((columns.to_owned() + &ods_rows(FORM)).as_bytes()),
        books::xls(&xls),
    ] {
        assert_says(read(book, &[], json!({})), &["Ana: x y", "1 hidden column (C)"]);
    }
    let second = r#"<sheets><sheet name="Last year" state="hidden" r:id="a"/></sheets>"#;
    assert_says(
        read(books::xlsx(sheet_data(FORM).as_bytes(), second), &[], json!({})),
        &["Ana: x y", "hidden sheet, \"Last year\""],
    );
}

#[test]
fn a_merged_value_holds_for_the_cells_that_it_covers() {
    let (labs, ranks) = (["Lab,Seats\nx,1\ny,1\nz,1"], json!({"values": "ranks"}));
    let expected = ["Ana: x=y z; Ben: y z x /"];
    assert_says(read(xlsx("Pupil,x,y,z\nAna,1,,2\nBen,3,1,", &["B2:C2", "D2:D3"]), &labs, ranks.clone()), &expected);
    let number = |value: u32, span: &str| {
        format!(
            r#"<table:table-cell office:value-type="float" office:value="{value}" table:number-{span}-spanned="2"/>"#
        )
    };
    let covered = "<table:covered-table-cell/>";
    let grid = format!("Pupil,x,y,z\nAna,{},{covered},{}\nBen,3,1,{covered}", number(1, "columns"), number(2, "rows"));
    assert_says(read(ods(&grid), &labs, ranks.clone()), &expected);
    let xls = [xls_rows("Pupil,x,y,z\nAna,1,,2"), xls_record(0xe5, &[1, 0, 1, 0, 1, 0, 1, 0, 2, 0])].concat();
    assert_says(read(books::xls(&xls), &labs, ranks), &["Ana: x=y z /"]);
}

#[test]
fn merging_for_looks_makes_no_heading_row_or_column() {
    let form = "Spring term\nPupil,,First choice\nAna,,x\n,,\nBen,,y";
    let book = xlsx(form, &["A1:C1", "A2:B2", "A3:B4", "C3:C4", "C5:XFD1048576"]);
    assert_says(read(book, &[], json!({})), &["Ana: x; Ben: y /"]);
}

#[test]
fn times_are_the_same_from_every_source() {
    let form = |stamps: [&str; 2], slot: &str| {
        format!("Timestamp,Pupil,First choice\n{},Late,{slot}\n{},Early,{slot}", stamps[0], stamps[1])
    };
    let serial = |style: u32, days: f64| format!(r#"<c s="{style}"><v>{days}</v></c>"#);
    let iso = |kind: &str, value: &str| {
        format!(r#"<table:table-cell office:value-type="{kind}" office:{kind}-value="{value}"/>"#)
    };
    for book in [
        xlsx(&form([&serial(1, 46083.5), &serial(1, 46083.25)], &serial(2, 0.395_833_333_333)), &[]),
        ods(&form(
            [&iso("date", "2026-03-02T12:00:00"), &iso("date", "2026-03-02T06:00:00")],
            &iso("time", "PT09H30M00S"),
        )),
    ] {
        assert_says(read(book.clone(), &[], json!({})), &["Late: 09:30; Early: 09:30 /"]);
        assert_says(
            read(book.clone(), &[], json!({"left_name": "Timestamp"})),
            &["2026-03-02 12:00:00: 09:30; 2026-03-02 06:00:00:"],
        );
        assert_says(read(book, &["Slot,Seats\n9:30 AM,1\n9:30 PM,1"], json!({})), &["Late: 9:30 AM; Early: 9:30 AM /"]);
    }
}

#[test]
fn a_cell_without_a_true_value_is_refused_only_where_it_is_used() {
    let recalculating = |text: &str| books::xlsx(sheet_data(text).as_bytes(), r#"<calcPr fullCalcOnLoad="1"/>"#);
    type Save<'a> = &'a dyn Fn(&str) -> Vec<u8>;
    let flawed: [(Save, &str, &str); 5] = [
        (&recalculating, r#"<c t="e"><v>#REF!</v></c>"#, "error value"),
        (&recalculating, "<c><f>A1</f><v/></c>", "without its result"),
        (&recalculating, "<c><f>A1</f><v>0</v></c>", "placeholder"),
        (&ods, r#"<table:table-cell table:formula="of:=1"/>"#, "without its result"),
        (&|text| text.into(), "#N/A", "error value"),
    ];
    let labs = ["Lab,Seats\nx,1\ny,1\n0,1"];
    for (book, cell, message) in flawed {
        let form = |choice: &str, comment: &str| {
            book(&format!("Pupil,First choice,Comment\nAna,x,fine\nBen,{choice},{comment}\nCy,y,ok"))
        };
        assert_says(read(form(cell, "keen"), &labs, json!({})), &["refused", ":3:2", message]);
        assert_says(read(form("y", cell), &labs, json!({})), &["Ana: x; Ben: y; Cy: y /"]);
    }
    let calculated =
        "Pupil,First choice,Second choice\nAna,<c><f>A1</f><v>0</v></c>,<c t=\"str\"><f>A1</f><v></v></c>\nBen,x,y";
    assert_says(read(xlsx(calculated, &[]), &labs, json!({})), &["Ana: 0; Ben: x y /"]);
}

#[test]
fn formulas_filled_down_past_the_data_make_no_rows() {
    let form = "Pupil,First choice,Comment\nAna,x,fine\n,,<c><f>A1</f></c>\n,,<c><f>A1</f></c>";
    assert_says(read(xlsx(form, &[]), &[], json!({})), &["Ana: x /", "left out 2 formulas"]);
}

#[test]
fn damaged_records_are_refused() {
    let far_cell = xls_record(0x204, &[255, 255, 255, 255, 0, 0, 1, 0, 0, b'x']);
    for (record, reason) in [(xls_record(0xe5, &[]), "cut short"), (far_cell, "past the last column")] {
        assert_says(read(books::xls(&[xls_rows(FORM), record].concat()), &[], json!({})), &["refused", reason]);
    }
}

#[test]
fn files_that_only_resemble_a_workbook_are_named_for_what_they_are() {
    assert_says(read(b"<html><table><tr><td>Pupil".into(), &[], json!({})), &["refused", "web page"]);
    assert_says(read(b"\xd0\xcf\x11\xe0 and no more".into(), &[], json!({})), &["refused", "as a workbook"]);
}

#[test]
fn a_cell_far_to_the_right_is_refused() {
    let gap = r#"<table:table-cell table:number-columns-repeated="300000"/>"#;
    assert_says(read(ods(&format!("Pupil,Choice 1\nAna,x,{gap},y")), &[], json!({})), &["262144 columns"]);
}
