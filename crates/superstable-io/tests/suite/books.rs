//! The least workbooks of each kind, around one sheet called "S".

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// `sheet` is what the `worksheet` element holds, and `settings` follows the list of sheets. Style 1 is
/// a date and time, and style 2 a time.
pub fn xlsx(sheet: &[u8], settings: &str) -> Vec<u8> {
    let workbook = format!(
        r#"<workbook xmlns:r="{RELATIONSHIPS}"><sheets><sheet name="S" r:id="a"/></sheets>{settings}</workbook>"#
    );
    let styles =
        r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="20"/></cellXfs></styleSheet>"#;
    archive(&[
        ("_rels/.rels", relationship("officeDocument", "xl/workbook.xml").as_bytes()),
        ("xl/workbook.xml", workbook.as_bytes()),
        ("xl/styles.xml", styles.as_bytes()),
        ("xl/_rels/workbook.xml.rels", relationship("worksheet", "worksheets/s.xml").as_bytes()),
        ("xl/worksheets/s.xml", &[b"<worksheet>", sheet, b"</worksheet>"].concat()),
    ])
}

/// `table` is what the `table` element holds.
pub fn ods(table: &[u8]) -> Vec<u8> {
    ods_with("", table)
}

pub fn ods_with(styles: &str, table: &[u8]) -> Vec<u8> {
    let start = br#"<office:document-content><office:body><office:spreadsheet><table:table table:name="S">"#;
    let end = b"</table:table></office:spreadsheet></office:body></office:document-content>";
    archive(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", b"<manifest:manifest/>"),
        ("styles.xml", styles.as_bytes()),
        ("content.xml", &[start, table, end].concat()),
    ])
}

/// `sheet` is the records between the sheet's first and its last.
pub fn xls(sheet: &[u8]) -> Vec<u8> {
    xls_with(&[], sheet)
}

/// `settings` is records of the workbook's own part.
pub fn xls_with(settings: &[u8], sheet: &[u8]) -> Vec<u8> {
    let start = |kind: u8| xls_record(0x809, &[0, 6, kind, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    let end = xls_record(0x0a, &[]);
    let globals = |length: u8| {
        [start(5), xls_record(0x85, &[length, 0, 0, 0, 0, 0, 1, 0, b'S']), settings.to_vec(), end.clone()].concat()
    };
    let stream = [&globals(globals(0).len() as u8), &start(16), sheet, &end].concat();
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    file.into_inner().into_inner()
}

pub fn xls_record(kind: u16, data: &[u8]) -> Vec<u8> {
    [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat()
}

/// `rows` is the records of the sheet's rows and cells. Style 1 is the format 000000.
pub fn xlsb(rows: &[u8]) -> Vec<u8> {
    let mark = |kind| xlsb_record(kind, &[]);
    let list = |kind: u8, count: u8| vec![0x80 | kind, 4, 4, count, 0, 0, 0];
    let style = |format: u8| xlsb_record(47, &[&[0, 0, format][..], &[0; 13]].concat());
    let format = xlsb_record(44, &[vec![164, 0], wide("000000")].concat());
    let styles = [list(103, 1), format, list(114, 1), style(0), list(105, 2), style(0), style(164)].concat();
    let entry = xlsb_record(156, &[&[0, 0, 0, 0, 1, 0, 0, 0][..], &wide("a"), &wide("S")].concat());
    archive(&[
        ("_rels/.rels", relationship("officeDocument", "xl/workbook.bin").as_bytes()),
        ("xl/workbook.bin", &[mark(131), mark(143), entry, mark(144), mark(132)].concat()),
        ("xl/styles.bin", &styles),
        ("xl/_rels/workbook.bin.rels", relationship("worksheet", "worksheets/s.bin").as_bytes()),
        (
            "xl/worksheets/s.bin",
            &[&mark(129), &xlsb_record(148, &[0; 16]), &mark(145), rows, &mark(146), &mark(130)].concat(),
        ),
    ])
}

/// `data` is shorter than 128 bytes.
pub fn xlsb_record(kind: u8, data: &[u8]) -> Vec<u8> {
    let kind: &[u8] = if kind < 128 { &[kind] } else { &[kind, 1] };
    [kind, &[data.len() as u8], data].concat()
}

/// A string as xlsb holds it.
pub fn wide(text: &str) -> Vec<u8> {
    let length = text.encode_utf16().count() as u32;
    length.to_le_bytes().into_iter().chain(text.encode_utf16().flat_map(u16::to_le_bytes)).collect()
}

fn relationship(kind: &str, target: &str) -> String {
    format!(r#"<Relationships><Relationship Id="a" Type="{RELATIONSHIPS}/{kind}" Target="{target}"/></Relationships>"#)
}

fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive
            .start_file(*name, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
            .unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}
