//! Finds the columns and the rows of a table whose rows are pairs, from the same evidence as a market's.

use std::cmp::Reverse;

use superstable::Side;

use super::reader::Agents;
use crate::Problem;
use crate::printable::quoted;
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::names::fold;
use crate::read::nouns::telling_word;
use crate::read::numbers;
use crate::read::place::Origin;
use crate::read::table::{Column, Cue, HeadingRows, Known, Mentions, NameSet, Table};

/// How far down the headings may be.
const TOP_ROWS: usize = 30;
const MOST_COLUMNS: usize = 50;

pub(super) struct PairTable<'a> {
    table: Table<'a>,
    /// The column of each side's names.
    pub names: [usize; 2],
}

impl<'a> PairTable<'a> {
    /// Headings may name the sides. Otherwise the names show their columns, and failing that the left comes first.
    pub fn find(sheet: &'a Sheet, agents: &Agents, findings: &mut Findings) -> Result<Self, Problem> {
        let is_data = |row: usize| {
            sheet
                .cells(row)
                .take(MOST_COLUMNS)
                .filter(|cell| Side::BOTH.iter().any(|&side| agents.get(side, cell).is_some()))
                .count()
                > 1
        };
        let first_data = (0..sheet.row_count().min(TOP_ROWS)).find(|&row| is_data(row)).unwrap_or(TOP_ROWS);
        let headed =
            (0..sheet.row_count().min(first_data + 1)).find_map(|row| Some((row, headed_columns(sheet, row, agents)?)));
        let found = match headed {
            Some((row, names)) => Self { table: Table::new(sheet, HeadingRows::at(row)), names },
            None => Self::by_contents(sheet, agents, findings)?,
        };
        sheet.refuse_flaws(|_, column| found.names.contains(&column), findings);
        Ok(found)
    }

    fn by_contents(sheet: &'a Sheet, agents: &Agents, findings: &mut Findings) -> Result<Self, Problem> {
        let top_cells = (0..sheet.row_count().min(2 * TOP_ROWS)).flat_map(|row| sheet.filled(row).take(MOST_COLUMNS));
        let named: Vec<&str> =
            top_cells.filter(|cell| Side::BOTH.iter().any(|&side| agents.get(side, cell).is_some())).collect();
        let known = Known { partners: &NameSet::of(&named), mentions: &Mentions::of_names(named.iter().copied()) };
        let table = Table::new(sheet, HeadingRows::find(sheet, known));
        let columns: Vec<&Column> =
            table.columns.iter().filter(|column| !is_index(column, &table)).take(MOST_COLUMNS).collect();
        let fits = |column: &Column, side: Side| usize::from(column.mostly(|cell| agents.get(side, cell).is_some()));
        let fits: Vec<[usize; 2]> = columns.iter().map(|column| Side::BOTH.map(|side| fits(column, side))).collect();
        let pairs = (0..columns.len())
            .flat_map(|left| (0..columns.len()).map(move |right| [left, right]))
            .filter(|[left, right]| left != right);
        let best =
            pairs.max_by_key(|&[left, right]| (fits[left][0] + fits[right][1], Reverse(left.max(right)), left < right));
        let names = best.map(|pair| pair.map(|position| columns[position].index)).ok_or_else(|| {
            table.problem(
                Problem::new("this is not a table of pairs")
                    .fix("give a left name, a comma and a right name on each row"),
            )
        })?;
        if table.has_headings() {
            let [left, right] = names.map(|column| table.titles(&[column]));
            findings
                .note(format!("{}: took {left} as the left side's names, and {right} as the right's", sheet.name()));
        }
        Ok(Self { table, names })
    }

    pub fn rows(&self) -> impl Iterator<Item = usize> {
        self.table.rows.iter().copied()
    }

    /// The column of numbers: the one that is headed so, or else the first.
    pub fn value_column(&self, findings: &mut Findings) -> usize {
        let Self { table, names } = self;
        let spare = || table.columns.iter().filter(|column| !names.contains(&column.index) && !is_index(column, table));
        let is_numbers = |column: &&Column| {
            column.mostly(|cell| numbers::exact(cell, table.sheet.decimals).is_ok()) && !column.heading.has(Cue::Id)
        };
        let plainly = spare().find(|column| ["weight", "value"].contains(&&*fold(&column.heading.text)));
        let mut numeric: Vec<&Column> = spare().filter(is_numbers).collect();
        if numeric.iter().any(|column| column.heading.has_any(&[Cue::Value, Cue::Score])) {
            numeric.retain(|column| column.heading.has_any(&[Cue::Value, Cue::Score]));
        }
        if let (None, [first, _, ..]) = (plainly, &numeric[..]) {
            let (file, title) = (table.sheet.name(), quoted(&first.title()));
            findings.warn(format!(
                "{file}: several columns hold numbers, and {title} is used; head another \"weight\" to use that"
            ));
        }
        plainly
            .or(numeric.first().copied())
            .or_else(|| spare().next())
            .map_or(names[0].max(names[1]) + 1, |column| column.index)
    }
}

/// Whether the column numbers the rows, as pandas and R write them.
fn is_index(column: &Column, table: &Table) -> bool {
    let is_unheaded = column.heading.text.is_empty() || column.heading.text.starts_with("Unnamed");
    table.has_headings() && is_unheaded && column.index == 0 && column.is_all_numbers() && table.columns.len() > 2
}

/// The columns whose headings in `row` are the words for the sides.
fn headed_columns(sheet: &Sheet, row: usize, agents: &Agents) -> Option<[usize; 2]> {
    let column_of = |side: Side| {
        let word = fold(&agents.word(side)).into_owned();
        let exactly = sheet.cells(row).position(|cell| fold(cell) == word || fold(cell) == side.as_str());
        let is_about = |cell: &str| {
            !cell.contains(char::is_numeric)
                && telling_word(cell).as_ref() == Some(&word)
                && agents.get(side, cell).is_none()
        };
        exactly.or_else(|| sheet.cells(row).take(MOST_COLUMNS).position(is_about))
    };
    let [left, right] = [column_of(Side::Left)?, column_of(Side::Right)?];
    // Both sides may be called the same.
    Some(if left == right { [left, left + 1] } else { [left, right] })
}
