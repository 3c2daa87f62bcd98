//! Tables as CSV and as workbooks, in which text stays text.

use std::io::{self, BufWriter, Write};

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};

use super::{WriteError, write_joined};

/// Headings and rows, for [`write_csv`] and [`write_xlsx`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Table {
    /// The name of its sheet in a workbook.
    pub name: String,
    /// The column headings.
    pub header: Vec<String>,
    /// The rows below them.
    pub rows: Vec<Vec<Cell>>,
    /// The rows that start a page when a workbook is printed.
    pub(crate) page_starts: Vec<usize>,
}

impl Table {
    /// A table with no rows yet.
    pub fn new(name: impl Into<String>, header: impl IntoIterator<Item: Into<String>>) -> Self {
        Self {
            name: name.into(),
            header: header.into_iter().map(Into::into).collect(),
            rows: Vec::new(),
            page_starts: Vec::new(),
        }
    }

    /// Adds a row.
    pub fn push(&mut self, row: impl IntoIterator<Item: Into<Cell>>) {
        self.rows.push(row.into_iter().map(Into::into).collect());
    }
}

/// One cell of a [`Table`]. Strings, numbers and options of them convert into it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// Nothing.
    Empty,
    /// Text, which never becomes a formula.
    Text(String),
    /// A number.
    Number(f64),
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<u32> for Cell {
    fn from(number: u32) -> Self {
        Self::Number(number.into())
    }
}

impl From<usize> for Cell {
    fn from(number: usize) -> Self {
        Self::Number(number as f64)
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

/// Writes a table as UTF-8 CSV. Text that a spreadsheet would run as a formula gets an apostrophe
/// in front, which this crate's readers take off again.
///
/// ```
/// let mut table = superstable_io::Table::new("Allocation", ["student", "lab"]);
/// table.push(["Okafor, Ada", "=Optics"]);
/// let mut text = Vec::new();
/// superstable_io::write_csv(&table, &mut text)?;
/// assert_eq!(text, b"student,lab\n\"Okafor, Ada\",'=Optics\n");
/// # Ok::<(), superstable_io::WriteError>(())
/// ```
///
/// # Errors
/// If writing fails.
pub fn write_csv(table: &Table, out: &mut dyn Write) -> Result<(), WriteError> {
    let out = &mut BufWriter::with_capacity(1 << 16, out);
    write_joined(out, ",", &table.header, |out, heading| write_field(out, heading))?;
    for row in &table.rows {
        out.write_all(b"\n")?;
        write_joined(out, ",", row, |out, cell| match cell {
            Cell::Empty => Ok(()),
            Cell::Text(text) => write_field(out, text),
            Cell::Number(number) => write!(out, "{number}"),
        })?;
    }
    out.write_all(b"\n")?;
    Ok(out.flush()?)
}

/// Whether CSV puts an apostrophe before `text`: if it starts as a formula does, once past any
/// apostrophes and spaces of its own.
pub(crate) fn is_guarded(text: &str) -> bool {
    text.trim_start_matches(['\'', ' ']).starts_with(['=', '+', '-', '@', '\t', '\r'])
}

pub(super) fn write_field(out: &mut impl Write, text: &str) -> io::Result<()> {
    let guard = if is_guarded(text) { "'" } else { "" };
    // Some spreadsheets split at semicolons and tabs too.
    if text.bytes().any(|byte| matches!(byte, b',' | b';' | b'\t' | b'"' | b'\n' | b'\r')) {
        write!(out, "\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        out.write_all(guard.as_bytes())?;
        out.write_all(text.as_bytes())
    }
}

/// Writes an xlsx workbook with a sheet for each table. The same tables give the same bytes.
/// A sheet's name is shortened, or changed, where the format demands it.
///
/// ```
/// let mut table = superstable_io::Table::new("Seats", ["lab", "filled"]);
/// table.push([superstable_io::Cell::from("Optics"), 2u32.into()]);
/// let mut workbook = Vec::new();
/// superstable_io::write_xlsx(&[table], &mut workbook)?;
/// assert!(workbook.starts_with(b"PK"));
/// # Ok::<(), superstable_io::WriteError>(())
/// ```
///
/// # Errors
/// If a table has more rows, columns or characters in a cell than a sheet can, or writing fails.
pub fn write_xlsx(tables: &[Table], out: &mut dyn Write) -> Result<(), WriteError> {
    let bytes = workbook(tables).map_err(|error| {
        let what = match error {
            XlsxError::RowColumnLimitError => "more than 1,048,576 rows or 16,384 columns".to_owned(),
            XlsxError::MaxStringLengthExceeded => "more than 32,767 characters in a cell".to_owned(),
            other => format!("this table ({other})"),
        };
        WriteError::CannotHold { format: "xlsx", what, advice: "write CSV" }
    })?;
    Ok(out.write_all(&bytes)?)
}

fn workbook(tables: &[Table]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&ExcelDateTime::from_ymd(2000, 1, 1)?));
    let mut taken = Vec::new();
    for (table, number) in tables.iter().zip(1..) {
        let mut name: String = table.name.replace(|c: char| c.is_control() || "[]:*?/\\'".contains(c), " ");
        name = name.trim().chars().take(26).collect();
        if name.is_empty() || taken.contains(&name.to_lowercase()) || name.eq_ignore_ascii_case("history") {
            name = format!("{name} {number}");
        }
        taken.push(name.to_lowercase());
        fill_sheet(workbook.add_worksheet().set_name(name)?, table)?;
    }
    workbook.save_to_buffer()
}

fn fill_sheet(sheet: &mut Worksheet, table: &Table) -> Result<(), XlsxError> {
    let column_at = |index: usize| u16::try_from(index).map_err(|_| XlsxError::RowColumnLimitError);
    let bold = Format::new().set_bold();
    let mut widths: Vec<usize> = table.header.iter().map(|heading| heading.chars().count()).collect();
    for (index, heading) in table.header.iter().enumerate() {
        sheet.write_string_with_format(0, column_at(index)?, heading, &bold)?;
    }
    for (cells, row) in table.rows.iter().zip(1..) {
        widths.resize(widths.len().max(cells.len()), 0);
        for (index, cell) in cells.iter().enumerate() {
            match cell {
                Cell::Empty => {}
                Cell::Text(text) => {
                    sheet.write_string(row, column_at(index)?, text)?;
                    widths[index] = widths[index].max(text.chars().count());
                }
                Cell::Number(number) => _ = sheet.write_number(row, column_at(index)?, *number)?,
            }
        }
    }
    for (index, width) in widths.into_iter().enumerate() {
        sheet.set_column_width(column_at(index)?, (width + 3).clamp(10, 100) as f64)?;
    }
    sheet.set_freeze_panes(1, 0)?;
    // A sheet can have 1,023 page breaks.
    if (2..=1024).contains(&table.page_starts.len()) {
        let breaks: Vec<u32> = table.page_starts[1..].iter().map(|&row| row as u32 + 1).collect();
        sheet.set_page_breaks(&breaks)?.set_repeat_rows(0, 0)?.set_print_fit_to_pages(1, 0);
    }
    Ok(())
}
