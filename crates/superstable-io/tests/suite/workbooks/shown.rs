//! Cells are read as a spreadsheet shows them.

use serde_json::json;
use superstable_io::{Source, read_market};

use crate::books::{self, wide, xls_record, xlsb_record};
use crate::support::{self, assert_says, options, spelled};

const HEADINGS: &str = "Pupil,First choice,Second choice";

/// The market, or else the error.
fn read(book: Vec<u8>, others: &[&str]) -> String {
    let others = others.iter().map(|&text| Source::bytes("other.csv", text));
    let sources: Vec<Source> = [Source::bytes("book", book)].into_iter().chain(others).collect();
    read_market(&sources, &options(json!({})))
        .map_or_else(|error| format!("refused: {error}"), |loaded| spelled(&loaded.market))
}

/// Rows of cells with commas between them. A cell that starts with `<` is XML, and any other is made so by `cell`.
fn xml_rows(text: &str, row: &str, cell: impl Fn(&str) -> String) -> String {
    let cell = |text: &str| if text.starts_with('<') { text.to_owned() } else { cell(text) };
    text.lines().map(|line| format!("<{row}>{}</{row}>", line.split(',').map(cell).collect::<String>())).collect()
}

fn sheet_data(text: &str) -> String {
    let rows = xml_rows(text, "row", |text| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#));
    format!("<sheetData>{rows}</sheetData>")
}

fn xls_rows(text: &str) -> Vec<u8> {
    let label = |row: u8, (cell, column): (&str, u8)| {
        xls_record(0x204, &[&[row, 0, column, 0, 0, 0, cell.len() as u8, 0, 0], cell.as_bytes()].concat())
    };
    let filled = |line| str::split(line, ',').zip(0..).filter(|(cell, _)| !cell.is_empty());
    text.lines().zip(0..).flat_map(|(line, row)| filled(line).flat_map(move |cell| label(row, cell))).collect()
}

/// A formula in the second row.
fn xls_formula(column: u8, result: [u8; 8], flags: u8) -> Vec<u8> {
    xls_record(6, &[&[1, 0, column, 0, 0, 0][..], &result, &[flags, 0, 0, 0, 0, 0, 3, 0, 0x1e, 1, 0]].concat())
}

fn xlsb_rows(text: &str) -> Vec<u8> {
    let mut records = Vec::new();
    for (line, row) in text.lines().zip(0..) {
        records.extend(xlsb_record(0, &[&[row][..], &[0; 16]].concat()));
        for (cell, column) in line.split(',').zip(0..) {
            records.extend(xlsb_record(6, &[vec![column, 0, 0, 0, 0, 0, 0, 0], wide(cell)].concat()));
        }
    }
    records
}

fn ods_cell(content: &str) -> String {
    format!(r#"<table:table-cell office:value-type="string">{content}</table:table-cell>"#)
}

fn ods_rows(text: &str) -> String {
    xml_rows(text, "table:table-row", |text| ods_cell(&format!("<text:p>{text}</text:p>")))
}

fn ods(text: &str) -> Vec<u8> {
    books::ods(ods_rows(text).as_bytes())
}

#[test]
fn what_is_anchored_in_an_ods_cell_is_not_its_value() {
    let table = format!("<table:table table:name=\"T\">{}</table:table>", ods_rows("bus"));
    for aside in [
        "<draw:frame><draw:text-box><text:p>bus</text:p></draw:text-box></draw:frame>",
        "<draw:g><draw:custom-shape><text:p>bus</text:p></draw:custom-shape></draw:g>",
        "<draw:frame><draw:image><text:p/></draw:image><svg:title>bus</svg:title></draw:frame>",
        "<office:annotation><dc:date>2026</dc:date><text:p>bus</text:p></office:annotation>",
        &format!("<draw:frame>{table}</draw:frame>"),
    ] {
        let [before, within, alone] =
            [&format!("{aside}<text:p>Ana</text:p>"), &format!("<text:p>x{aside}y</text:p>"), aside].map(ods_cell);
        let rows = ods_rows(&format!("{HEADINGS}\n{before},{within},{alone}\nBen,xy,z"));
        let book = books::ods(format!("<table:shapes>{aside}</table:shapes>{rows}").as_bytes());
        assert_says(read(book, &[]), &["Ana: xy; Ben: xy z /"]);
    }
}

#[test]
fn ods_text_keeps_its_spaces_and_signs() {
    let name = ods_cell(r#" <text:p>A<text:s text:c="2"/><text:span>&amp;</text:span>&#233;<![CDATA[<]]></text:p> "#);
    assert_says(read(ods(&format!("{HEADINGS}\n{name},x,y")), &[]), &["A  &é<: x y /"]);
    let error = r#"<table:table-cell office:value-type="string" office:string-value="" calcext:value-type="error"><text:p>Err:502</text:p></table:table-cell>"#;
    assert_says(read(ods(&format!("{HEADINGS}\nAna,x,{error}")), &[]), &["\"Err:502\" is a spreadsheet's error"]);
}

#[test]
fn an_ods_value_that_is_repeated_past_the_limit_is_refused() {
    let rows = r#"<table:table-row table:number-rows-repeated="4000000000"><table:table-cell office:value="1" table:number-columns-repeated="16384"/></table:table-row>"#;
    assert_says(read(books::ods(rows.as_bytes()), &[]), &["refused", "cells a sheet"]);
    assert_says(read(books::ods(b"<table:table-row><a><b><c><d><e>"), &[]), &["refused", "cut short"]);
}

#[test]
fn a_value_under_a_merge_is_not_read() {
    let form = |visible: &str, hidden: &str| format!("{HEADINGS}\nAna,x,{visible}\nBen,x,{hidden}\nCy,z,x");
    let xlsx = |text: &str| {
        let merged = r#"<mergeCells><mergeCell ref="C2:C3"/></mergeCells>"#;
        books::xlsx((sheet_data(text) + merged).as_bytes(), "")
    };
    let spanning = r#"<table:table-cell office:string-value="y" table:number-rows-spanned="2"/>"#;
    let xlsb_merge =
        [(146, &[][..]), (177, &[1, 0, 0, 0]), (176, &[1, 0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0]), (178, &[])];
    for book in [
        xlsx(&form("y", "z")),
        xlsx(&form("y", "<c><f>A1</f></c>")),
        xlsx(&form("y", r#"<c t="e"><v>#REF!</v></c>"#)),
        ods(&form(spanning, r#"<table:covered-table-cell office:string-value="z"/>"#)),
        books::xls(&[xls_rows(&form("y", "z")), xls_record(0xe5, &[1, 0, 1, 0, 2, 0, 2, 0, 2, 0])].concat()),
        books::xlsb(
            &[xlsb_rows(&form("y", "z")), xlsb_merge.map(|(kind, data)| xlsb_record(kind, data)).concat()].concat(),
        ),
    ] {
        assert_says(read(book, &[]), &["Ana: x y; Ben: x y; Cy: z x /"]);
    }
    assert_says(read(xlsx(&form("", "z")), &[]), &["Ana: x; Ben: x; Cy: z x /"]);
}

#[test]
fn an_xls_formula_that_was_never_calculated_is_no_value() {
    let (empty, text, zero) = ([3, 0, 0, 0, 0, 0, 255, 255], [0, 0, 0, 0, 0, 0, 255, 255], [0; 8]);
    let outcome = |settings: &[u8], records: &[Vec<u8>]| {
        let sheet = [xls_rows(&format!("{HEADINGS}\nAna,x\nBen,y,x")), records.concat()].concat();
        read(books::xls_with(settings, &sheet), &["Lab,Seats\nx,1\ny,1\n0,1"])
    };
    for (result, flags, message) in
        [(empty, 0, "without its result"), (text, 0, "without its result"), (zero, 2, "placeholder")]
    {
        assert_says(outcome(&[], &[xls_formula(2, result, flags)]), &["refused", ":2:3", message]);
    }
    let calculator = xls_record(0x1c1, &[0xc1, 1, 0, 0, 0x54, 0x8d, 1, 0]);
    assert_says(outcome(&calculator, &[xls_formula(2, empty, 0)]), &["Ana: x; Ben"]);
    assert_says(outcome(&calculator, &[xls_formula(2, zero, 2)]), &["Ana: x 0; Ben"]);
    assert_says(outcome(&[], &[xls_formula(2, zero, 0)]), &["Ana: x 0; Ben"]);
    assert_says(outcome(&[], &[xls_record(0x20b, &[0; 16]), xls_formula(2, empty, 0)]), &["Ana: x; Ben"]);
    let with_text = [xls_formula(1, text, 0), xls_record(0x207, &[1, 0, 0, b'y']), xls_formula(2, empty, 0)];
    assert_says(outcome(&[], &with_text), &["Ana: y; Ben"]);
}

#[test]
fn the_padding_of_an_array_formula_is_no_value() {
    let outcome = |first: &str, padding: &str, settings: &str| {
        let formula = format!(r#"<c t="str"><f t="array" ref="C2:C3">E1:E2</f>{first}</c>"#);
        let form = format!("{HEADINGS}\nAna,x,{formula}\nBen,x{padding}\nCy,y,<c><v>0</v></c>");
        read(books::xlsx(sheet_data(&form).as_bytes(), settings), &["Lab,Seats\nx,1\ny,1\n0,1"])
    };
    let (zero, recalculating) = (",<c><v>0</v></c>", r#"<calcPr fullCalcOnLoad="1"/>"#);
    let padded = outcome("<v>y</v>", zero, recalculating);
    assert_says(&padded, &["refused", ":3:3", "placeholder"]);
    assert!(!padded.contains(":4:3"), "{padded}");
    assert_says(outcome("", "", ""), &["refused", ":2:3", ":3:3", "without its result"]);
    assert_says(outcome("<v>y</v>", zero, ""), &["Ana: x y; Ben: x 0; Cy: y 0 /"]);
    let whole_sheet = format!(r#"{HEADINGS}{}Ana,x,<c><f t="array" ref="C2:XFD1048576">A1</f></c>"#, '\n');
    assert_says(read(books::xlsx(sheet_data(&whole_sheet).as_bytes(), ""), &[]), &["refused"]);
}

#[test]
fn an_id_matches_its_bare_number() {
    let files = |choice: &str, [one, other]: [&str; 2]| {
        let (form, seats) = (format!("name,1st\nAna,{choice}\n"), format!("lab,seats\n{one},1\n{other},1"));
        support::try_read(&[("l.csv", &form), ("seats", &seats)], json!({})).ok().map(|loaded| spelled(&loaded.market))
    };
    for (choice, labs) in [
        ("4210", ["004210", "004211"]),
        ("004210", ["4210", "4211"]),
        ("9", ["09", "10"]),
        ("4210", ["S4210", "S4211"]),
        ("004-210", ["4210", "4211"]),
        ("07", ["07", "7"]),
    ] {
        assert_says(files(choice, labs).unwrap_or_default(), &[&format!("Ana: {} /", labs[0])]);
    }
    for (choice, labs) in
        [("7", ["07", "007"]), ("7", ["P007", "P008"]), ("1001", ["A1001", "B1001"]), ("B1001", ["A1001", "A1002"])]
    {
        assert_eq!(files(choice, labs), None, "{choice}");
    }
}

/// A workbook in which each number has the format `code`.
fn formatted(text: &str, code: &str) -> Vec<u8> {
    let (mut book, format) = (rust_xlsxwriter::Workbook::new(), rust_xlsxwriter::Format::new().set_num_format(code));
    let sheet = book.add_worksheet();
    for (line, row) in text.lines().zip(0..) {
        for (cell, column) in line.split(',').zip(0..) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write_with_format(row, column, number, &format).unwrap(),
                Err(_) => sheet.write(row, column, cell).unwrap(),
            };
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn an_id_has_the_zeros_of_its_format() {
    let form = format!("{HEADINGS}\nAna,4210,7");
    let style = |format: u8| xls_record(0xe0, &[&[0, 0, format][..], &[0; 17]].concat());
    let xls_styles = [xls_record(0x41e, b"\xa4\0\x06\0\x00000000"), style(0), style(164)].concat();
    let [id, seven] = [4210_u32, 7].map(|number| (number << 2 | 2).to_le_bytes());
    let xls_numbers = xls_record(0xbd, &[&[1, 0, 1, 0, 1, 0][..], &id, &[1, 0], &seven, &[2, 0]].concat());
    let xlsb_numbers = [
        xlsb_record(2, &[&[1, 0, 0, 0, 1, 0, 0, 0][..], &id].concat()),
        xlsb_record(13, &[[1, 0, 0, 0], seven].concat()),
    ];
    let start = format!("{HEADINGS}\nAna");
    for book in [
        formatted(&form, "000000"),
        books::xls_with(&xls_styles, &[xls_rows(&start), xls_numbers].concat()),
        books::xlsb(&[xlsb_rows(&start), xlsb_numbers.concat()].concat()),
    ] {
        assert_says(read(book.clone(), &[]), &["Ana: 004210 000007 /"]);
        assert_says(read(book, &["Lab,Seats\n4210,1\n7,1"]), &["Ana: 4210 7 /"]);
    }
}

#[test]
fn an_ods_id_has_the_format_of_its_cell_or_its_column() {
    let styles = r#"<office:styles>
        <number:number-style style:name="six"><number:number number:min-integer-digits="6"/></number:number-style>
        <number:number-style style:name="signed"><number:text>-</number:text><number:number/>
            <style:map style:condition="value()&gt;=0" style:apply-style-name="six"/></number:number-style>
        <number:number-style style:name="code"><number:text>S</number:text>
            <number:number number:decimal-places="0" number:min-integer-digits="4">
            <number:embedded-text number:position="2">-</number:embedded-text></number:number></number:number-style>
        <number:number-style style:name="score">
            <number:number number:decimal-places="1" number:min-integer-digits="3"/></number:number-style>
        <style:style style:family="table-cell" style:name="a" style:data-style-name="signed"/>
        <style:style style:family="table-cell" style:name="b" style:parent-style-name="a"/>
        <style:style style:family="table-cell" style:name="c" style:data-style-name="code"/>
        <style:style style:family="table-cell" style:name="d" style:parent-style-name="a" style:data-style-name="score"/>
        <style:style style:family="table-cell" style:name="e" style:parent-style-name="e"/>
        </office:styles>"#;
    let columns = r#"<table:table-column table:default-cell-style-name="b"/><table:table-column table:number-columns-repeated="2"/>"#;
    let number = |value: u32, more: &str| format!(r#"<table:table-cell office:value="{value}" {more}/>"#);
    let [code, score, circle] =
        [(421, 'c'), (8, 'd'), (9, 'e')].map(|(value, style)| number(value, &format!("table:style-name='{style}'")));
    let twice = number(5, "table:number-columns-repeated='2'");
    let rows = ods_rows(&format!("{HEADINGS}\n{twice},{code}\n{},{score},{circle}", number(6, "")));
    let book = books::ods_with(styles, (columns.to_owned() + &rows).as_bytes());
    assert_says(read(book, &[]), &["000005: 5 S04-21; 000006: 8 9 /"]);
}

#[test]
fn a_padded_rank_is_still_a_number() {
    let grid = formatted("Pupil,Rank [x],Rank [y],Rank [z]\nAna,10,1,2\nBen,1.4,1.2,3", "00");
    assert_says(read(grid, &[]), &["Ana: y z x; Ben: y x z /"]);
}

/// A workbook in which each number is a day of March 2026.
fn in_march(text: &str) -> Vec<u8> {
    const END_OF_FEBRUARY: u32 = 46_081;
    let serial = |cell: &str| cell.parse().map_or(cell.to_owned(), |day: u32| (END_OF_FEBRUARY + day).to_string());
    let lines = text.lines().map(|line| line.split(',').map(serial).collect::<Vec<_>>().join(","));
    formatted(&lines.collect::<Vec<_>>().join("\n"), "d mmm yyyy")
}

/// Ana's choice of a day of March in a workbook, among the `days` of a table of seats.
fn chosen_day(day: u32, days: &[&str]) -> Option<String> {
    let seats: String = days.iter().map(|day| format!("\"{day}\",1\n")).collect();
    let mut options = options(json!({}));
    options.capacities = Some(Source::bytes("seats.csv", format!("Name,Seats\n{seats}")));
    let form = Source::bytes("book", in_march(&format!("Pupil,First choice\nAna,{day}")));
    let market = spelled(&read_market(&[form], &options).ok()?.market);
    Some(market.strip_prefix("Ana: ")?.split_once(" / ")?.0.to_owned())
}

#[test]
fn a_date_matches_the_same_day_in_any_spelling() {
    for day in
        ["14/03/2026", "3/14/2026", "14.03.2026", "14 March 2026", "Sat March 14th 2026", "14/3/26", "2026-03-14"]
    {
        assert_eq!(chosen_day(14, &[day, "2026-03-15"]).as_deref(), Some(day));
        let form = format!("Pupil,First choice\nAna,\"{day}\"");
        let seats = ("seats", "Name,Seats\n2026-03-14,1\n2026-03-15,1");
        assert_says(support::read(&[("form.csv", &form), seats], json!({})), &["Ana: 2026-03-14 /"]);
    }
}

#[test]
fn day_and_month_are_never_guessed() {
    assert_eq!(chosen_day(2, &["03/02/2026", "02/03/2026", "14/03/2026"]).as_deref(), Some("02/03/2026"));
    assert_eq!(chosen_day(2, &["02/03/2026", "03/02/2026", "03/14/2026"]).as_deref(), Some("03/02/2026"));
    for days in [
        ["02/03/2026", "03/03/2026", "04/03/2026"],
        ["02/03/2026", "03/02/2026", "2026-03-14"],
        ["02/03/2026", "02/14/2026", "02/15/2026"],
        ["02/03/2026", "14/03/2026", "03/15/2026"],
    ] {
        assert_eq!(chosen_day(2, &days), None, "{days:?}");
    }
}

#[test]
fn words_beside_a_date_tell_names_apart() {
    for [one, other] in [["14 March 2026 am", "14 March 2026 pm"], ["9:00 Mon", "9:00 Tue"]] {
        let form = format!("Pupil,First choice\nAna,{one}\nBen,{other}");
        assert_says(support::read(&[("form.csv", &form)], json!({})), &[&format!("Ana: {one}; Ben: {other} /")]);
    }
}

#[test]
fn a_grid_is_known_by_its_partners_in_another_spelling() {
    let grid = |[x, y, z]: [u32; 3]| format!("Pupil,{x},{y},{z}\nAna,2nd,3rd,1st\nBen,1st,2nd,3rd");
    for (book, [x, y, z]) in [
        (formatted(&grid([1, 2, 3]), "00"), ["1", "2", "3"]),
        (formatted(&grid([4210, 4211, 4212]), "\"S\"0000"), ["4210", "4211", "4212"]),
        (in_march(&grid([2, 4, 16])), ["02/03/2026", "04/03/2026", "16/03/2026"]),
    ] {
        let seats = format!("Name,Seats\n{x},1\n{y},1\n{z},1");
        assert_says(read(book, &[&seats]), &[&format!("Ana: {z} {x} {y}; Ben: {x} {y} {z} /")]);
    }
}

#[test]
fn the_choices_together_settle_the_order_of_day_and_month() {
    let outcome = |choices: &str, days: &str| {
        let files = [("form.csv", &*format!("{HEADINGS}\nAna,{choices}")), ("seats", &format!("Name,Seats\n{days}"))];
        support::try_read(&files, json!({})).map_or_else(|error| error.to_string(), |loaded| spelled(&loaded.market))
    };
    let days = "2026-03-02,1\n2026-03-04,1\n2026-03-14,1";
    assert_says(outcome("02/03/2026,14/03/2026", days), &["Ana: 2026-03-02 2026-03-14 /"]);
    assert_says(outcome("3/4/2026,3/2/2026", days), &["Ana: 2026-03-04 2026-03-02 /"]);
    assert_says(outcome("2026-03-04,2026-03-02", "02.03.2026,1\n04.03.2026,1"), &["Ana: 04.03.2026 02.03.2026 /"]);
    for choices in ["02/03/2026,03/14/2026", "02/03/2026,2026-03-14"] {
        assert_says(outcome(choices, days), &["is called \"02/03/2026\"", "02/03/2026=2026-03-02"]);
    }
    let both = "2026-03-02,1\n2026-02-03,1";
    assert_says(outcome("02/03/2026,03/02/2026", both), &["02/03/2026=2026-03-02", "02/03/2026=2026-02-03"]);
}

#[test]
fn a_slip_in_a_date_is_near_that_date() {
    let files = [
        ("form.csv", "Pupil,First choice\nAna,14 Marhc 2026"),
        ("seats", "Name,Seats\n14 March 2026,1\n15 March 2026,1"),
    ];
    support::assert_refused(&files, json!({}), &["14 Marhc 2026=14 March 2026"]);
}
