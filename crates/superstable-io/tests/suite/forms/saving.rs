//! Columns become rows under some tool's headings, and rows become files.

use std::fmt;

use rust_xlsxwriter::Workbook;
use superstable_io::Source;

pub type Rows = Vec<Vec<String>>;

pub struct Column {
    question: String,
    /// In a question with a column for each partner, this one's.
    option: Option<String>,
    cells: Vec<String>,
}

impl Column {
    pub fn new(heading: &str, cells: impl IntoIterator<Item: Into<String>>) -> Self {
        Self { question: heading.to_owned(), option: None, cells: cells.into_iter().map(Into::into).collect() }
    }

    pub fn about(self, option: &str) -> Self {
        Self { option: Some(option.to_owned()), ..self }
    }

    fn heading(&self, before: &str, after: &str) -> String {
        let option = self.option.as_ref().map_or(String::new(), |option| format!("{before}{option}{after}"));
        self.question.clone() + &option
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Headings {
    Absent,
    OneRow,
    /// A title and a date above the one row.
    Titled,
    /// Codes, then questions, then import ids.
    Qualtrics,
    /// Each question once, and its options in a second row.
    SurveyMonkey,
}

impl Headings {
    pub fn over(self, columns: &[Column]) -> Rows {
        let row = |cell: &dyn Fn(usize, &Column) -> String| -> Vec<String> {
            columns.iter().enumerate().map(|(index, column)| cell(index, column)).collect()
        };
        let first_of = |column: &Column| columns.iter().position(|other| other.question == column.question).unwrap();
        let code = |index: usize, column: &Column| match (first_of(column), &column.option) {
            (first, Some(_)) => format!("{}_{}", first + 1, index - first + 1),
            (first, None) => (first + 1).to_string(),
        };
        let alone = |text: &str| row(&|index, _| if index == 0 { text.to_owned() } else { String::new() });
        let bracketed = row(&|_, column| column.heading(" [", "]"));
        let mut rows = match self {
            Self::Absent => Vec::new(),
            Self::OneRow => vec![bracketed],
            Self::Titled => vec![alone("Riverside 2026"), alone("2026-03-09"), alone(""), bracketed],
            Self::Qualtrics => vec![
                row(&|index, column| format!("Q{}", code(index, column))),
                row(&|_, column| column.heading(" - ", "")),
                row(&|index, column| format!("{{\"ImportId\":\"QID{}\"}}", code(index, column))),
            ],
            Self::SurveyMonkey => vec![
                row(&|index, column| if first_of(column) == index { column.question.clone() } else { String::new() }),
                row(&|_, column| column.option.clone().unwrap_or_else(|| "Response".to_owned())),
            ],
        };
        rows.extend((0..columns[0].cells.len()).map(|line| row(&|_, column| column.cells[line].clone())));
        rows
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Saved {
    /// With this separator.
    Text(char),
    Workbooks,
    /// With a sheet for each table.
    OneWorkbook,
}

pub struct Files {
    /// Each table with its name.
    pub tables: Vec<(&'static str, Rows)>,
    pub saved: Saved,
}

impl Files {
    pub fn sources(&self) -> Vec<Source> {
        let file = |table: &(&str, Rows)| match self.saved {
            Saved::Text('\t') => Source::bytes(format!("{}.tsv", table.0), text(&table.1, '\t')),
            Saved::Text(separator) => Source::bytes(format!("{}.csv", table.0), text(&table.1, separator)),
            _ => Source::bytes(format!("{}.xlsx", table.0), workbook(&[("Sheet1", table.1.clone())])),
        };
        match self.saved {
            Saved::OneWorkbook => vec![Source::bytes("book.xlsx", workbook(&self.tables))],
            _ => self.tables.iter().map(file).collect(),
        }
    }
}

impl fmt::Display for Files {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let separator = if let Saved::Text(separator) = self.saved { separator } else { ',' };
        self.tables.iter().try_for_each(|(name, rows)| write!(out, "--- {name}\n{}", text(rows, separator)))
    }
}

fn text(rows: &Rows, separator: char) -> String {
    let quoted = |cell: &String| {
        if cell.contains([separator, '"']) { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell.clone() }
    };
    rows.iter().map(|row| row.iter().map(quoted).collect::<Vec<_>>().join(&separator.to_string()) + "\n").collect()
}

fn workbook(tables: &[(&str, Rows)]) -> Vec<u8> {
    let mut book = Workbook::new();
    for (name, rows) in tables {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (cells, row) in rows.iter().zip(0..) {
            for (cell, column) in cells.iter().zip(0..) {
                match cell.parse::<u32>() {
                    Ok(number) => sheet.write(row, column, number).unwrap(),
                    Err(_) => sheet.write(row, column, cell).unwrap(),
                };
            }
        }
    }
    book.save_to_buffer().unwrap()
}
