//! xlsx and ods.

mod shown;

use std::io::{Cursor, Write};

use serde_json::{Value, json};
use superstable_io::{Cell, Source, Table, read_market, write_xlsx};

use crate::support::{assert_says, options, spelled};

fn sheet(name: &str, text: &str) -> Table {
    let mut rows = text.lines().map(|line| line.split(','));
    let mut table = Table::new(name, rows.next().unwrap());
    rows.for_each(|row| table.push(row.map(|cell| cell.parse().map_or_else(|_| cell.into(), Cell::Number))));
    table
}

fn read(bytes: Vec<u8>, fields: Value) -> String {
    read_market(&[Source::bytes("book", bytes)], &options(fields))
        .map_or_else(|error| error.to_string(), |loaded| spelled(&loaded.market))
}

fn xlsx(sheets: &[Table]) -> Vec<u8> {
    let mut bytes = Vec::new();
    write_xlsx(sheets, &mut bytes).unwrap();
    bytes
}

#[test]
fn sheets_find_their_jobs() {
    let (left, right) = ("name,1st,2nd\nAna,2,1\nBen,1", "id,1st,2nd\n1,Ben,Ana\n2,Ana");
    let seats = sheet("Capacities", "id,n\n1,2\n2,1");
    let expected = "Ana: 2 1; Ben: 1 / 1*2: Ben Ana; 2: Ana";
    let named = [sheet("Read me", "Fill in both sheets"), sheet("Labs", right), seats.clone(), sheet("Students", left)];
    assert_eq!(read(xlsx(&named), json!({})), expected);
    let unnamed = xlsx(&[sheet("A", "old,stuff"), sheet("B", left), sheet("C", right), seats]);
    assert_eq!(read(unnamed.clone(), json!({})), expected);
    assert_eq!(read(unnamed, json!({"left_sheet": "b", "right_sheet": "3"})), expected);
    assert_says(read(xlsx(&[sheet("A", left), sheet("B", "id,seats\n1,1\n2,-1")]), json!({})), &["book[B]:3:2"]);
}

#[test]
fn ods() {
    let cell = |text: &str| {
        format!(r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#)
    };
    let row =
        |cells: &str| format!("<table:table-row>{}</table:table-row>", cells.split(',').map(cell).collect::<String>());
    let content = format!(
        r#"<office:document-content><office:body><office:spreadsheet><table:table table:name="S">{}{}</table:table></office:spreadsheet></office:body></office:document-content>"#,
        row("name,1st,2nd"),
        row("Ana,y,x")
    );
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let parts = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", "<manifest:manifest/>"),
        ("content.xml", &content),
    ];
    for (name, text) in parts {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    assert_eq!(read(archive.finish().unwrap().into_inner(), json!({})), "Ana: y x / y: Ana; x: Ana");
}

#[test]
fn a_workbook_that_claims_to_be_huge_is_refused() {
    let mut bytes = xlsx(&[sheet("A", "name,1st\nAna,x")]);
    let entry = bytes.windows(4).position(|start| start == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&(3_u32 << 30).to_le_bytes());
    assert_says(read(bytes, json!({})), &["limit", "unpacked"]);
}

#[test]
fn no_sheet_of_people_is_left_out_unasked() {
    let first = sheet("7A", "Name,1st,2nd\nAna,Kites,Maps\nBen,Maps,Kites");
    let second = sheet("7B", "Name,1st,2nd\nCy,Kites,Maps\nDev,Maps,Kites");
    let (clubs, marks) = (sheet("Clubs", "Club,Seats\nKites,1\nMaps,3"), sheet("Exam", "Name,Mark\nAna,50\nBen,70"));
    let whole = xlsx(&[first.clone(), second.clone(), clubs.clone()]);
    assert_says(read(whole.clone(), json!({})), &["--combine", "--left-sheet 7B"]);
    assert_eq!(
        read(whole, json!({"left_sheet": "7B"})),
        "Cy: Kites Maps; Dev: Maps Kites / Kites: Cy=Dev; Maps*3: Cy=Dev"
    );

    let notes = |books: [&[Table]; 2]| {
        let sources = [("a", books[0]), ("b", books[1])].map(|(name, sheets)| Source::bytes(name, xlsx(sheets)));
        let read = read_market(&sources, &options(json!({})));
        read.map_or_else(|error| format!("error: {error}"), |read| read.notes.iter().map(ToString::to_string).collect())
    };
    assert_says(
        notes([&[first.clone(), second], std::slice::from_ref(&clubs)]),
        &["error: a[7B]", "--role 7A: left --role 7B: left"],
    );
    assert_says(notes([&[first], &[clubs, marks]]), &["--priority Mark"]);
}
