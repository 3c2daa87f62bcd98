//! A sheet as headings, rows, and a sample of each column.

use std::borrow::Cow;

use foldhash::{HashMap, HashSet};

use super::aside::Aside;
use super::cues::Cue;
use super::heading::Heading;
use super::heading_rows::HeadingRows;
use super::key;
use crate::Problem;
use crate::printable::listed;
use crate::read::cells::Sheet;
use crate::read::dates::is_timestamp;
use crate::read::numbers::{is_blank, looks_numeric};

/// How many rows are sampled, from all over the table; and in a wide table, how many at least.
const SAMPLED_ROWS: [usize; 2] = [200, 24];

/// A column with fewer cells than this in its sample is searched for more.
const FEWEST_CELLS: usize = 8;

pub(in crate::read) struct Table<'a> {
    pub sheet: &'a Sheet,
    pub heading_rows: HeadingRows,
    /// The rows of the sheet that hold agents or pairs.
    pub rows: Vec<usize>,
    /// All the others, apart from the headings.
    pub set_aside: Vec<(usize, Aside)>,
    /// By row, the later rows whose seats are added to its own.
    pub added: HashMap<usize, Vec<usize>>,
    /// Those with a heading or any text, from left to right.
    pub columns: Vec<Column<'a>>,
    /// Some columns of names, and by row the fuller names of those who share one.
    namesakes: (Vec<usize>, HashMap<usize, String>),
}

pub(in crate::read) struct Column<'a> {
    /// Its place in the sheet.
    pub index: usize,
    pub heading: Heading,
    /// Some of its cells that are not blank.
    pub sample: Vec<&'a str>,
    numbers: usize,
    is_dates: bool,
}

impl<'a> Table<'a> {
    pub fn new(sheet: &'a Sheet, heading_rows: HeadingRows) -> Self {
        Self::with_settled_rows(sheet, heading_rows, &HashMap::default())
    }

    /// `settled` has the rows that are set aside, or with `None` included, whatever they look like.
    pub fn with_settled_rows(
        sheet: &'a Sheet,
        heading_rows: HeadingRows,
        settled: &HashMap<usize, Option<Aside>>,
    ) -> Self {
        let first_note = heading_rows.first_note(sheet);
        // Exports that were pasted one below the other repeat their headings.
        let is_repeat = |row: usize| heading_rows.rows.iter().any(|&heading| sheet.cells(row).eq(sheet.cells(heading)));
        let seems = |row: usize| match row {
            _ if row < heading_rows.body => Some(Aside::Title),
            _ if row >= first_note => Some(Aside::Note),
            _ => is_repeat(row).then_some(Aside::RepeatedHeadings),
        };
        let (mut rows, mut set_aside) = (Vec::with_capacity(sheet.row_count()), Vec::new());
        for row in (0..sheet.row_count()).filter(|row| !heading_rows.rows.contains(row)) {
            match settled.get(&row).copied().unwrap_or_else(|| seems(row)) {
                Some(why) => set_aside.push((row, why)),
                None => rows.push(row),
            }
        }
        Self { set_aside, ..Self::of_rows(sheet, heading_rows, rows) }
    }

    /// Takes out `rows`, which are in order.
    pub fn set_aside(&mut self, rows: &[usize], why: Aside) {
        if !rows.is_empty() {
            self.rows.retain(|row| rows.binary_search(row).is_err());
            self.set_aside.extend(rows.iter().map(|&row| (row, why)));
        }
    }

    pub fn rows_set_aside(&self, why: Aside) -> impl Iterator<Item = usize> + Clone {
        self.set_aside.iter().filter(move |&&(_, own)| own == why).map(|&(row, _)| row)
    }

    pub(in crate::read::table) fn of_rows(sheet: &'a Sheet, heading_rows: HeadingRows, rows: Vec<usize>) -> Self {
        // A table always has a column, even if settings take all its rows.
        let width = heading_rows.rows.iter().chain(&rows).map(|&row| sheet.width(row)).max().unwrap_or(1);
        let column = |(index, text): (usize, Cow<str>)| Column {
            index,
            heading: Heading::new(&text),
            sample: Vec::new(),
            numbers: 0,
            is_dates: false,
        };
        let columns = heading_rows.texts(sheet, width).enumerate().map(column).collect();
        let mut table = Self {
            sheet,
            heading_rows,
            rows,
            set_aside: Vec::new(),
            added: HashMap::default(),
            columns,
            namesakes: Default::default(),
        };
        table.take_samples();
        table.columns.iter_mut().for_each(Column::look_for_dates);
        // A name such as "NA" looks blank, and must not lose its column.
        let margin = table.sampled_rows().filter_map(|row| sheet.cells(row).position(|cell| !cell.is_empty())).min();
        let is_kept = |column: &Column| {
            !column.heading.text.is_empty() || !column.is_empty() || column.index == margin.unwrap_or(0)
        };
        table.columns.retain(is_kept);
        table
    }

    fn take_samples(&mut self) {
        let (sheet, stride) = (self.sheet, self.stride());
        for &row in self.rows.iter().step_by(stride) {
            self.columns.iter_mut().zip(sheet.cells(row)).for_each(|(column, cell)| column.add(cell));
        }
        let mut sparse: Vec<&mut Column> =
            self.columns.iter_mut().filter(|column| column.sample.len() < FEWEST_CELLS).collect();
        let unsampled = if sparse.is_empty() { &[] } else { &self.rows[..] };
        for (_, &row) in unsampled.iter().enumerate().filter(|(at, _)| at % stride > 0) {
            let within = sparse.iter_mut().take_while(|column| column.index < sheet.width(row));
            within
                .filter(|column| column.sample.len() < FEWEST_CELLS)
                .for_each(|column| column.add(sheet.cell(row, column.index)));
        }
    }

    fn stride(&self) -> usize {
        let is_wide = self.rows.first().is_some_and(|&row| self.sheet.width(row) > 100);
        self.rows.len().div_ceil(SAMPLED_ROWS[usize::from(is_wide)]).max(1)
    }

    pub fn sampled_rows(&self) -> impl Iterator<Item = usize> + Clone {
        self.rows.iter().copied().step_by(self.stride())
    }

    pub fn has_headings(&self) -> bool {
        !self.heading_rows.rows.is_empty()
    }

    /// The row that problems with a heading, or with the whole table, point at.
    pub fn top(&self) -> usize {
        self.heading_rows.shown.unwrap_or(self.heading_rows.body).min(self.sheet.row_count() - 1)
    }

    pub fn position(&self, index: usize) -> usize {
        self.columns.partition_point(|column| column.index < index)
    }

    pub fn column(&self, index: usize) -> &Column<'a> {
        &self.columns[self.position(index)]
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.rows.iter().map(move |&row| self.sheet.cell(row, column))
    }

    /// The name in `columns`, with whatever tells it from its namesakes.
    pub fn name(&self, row: usize, columns: &[usize]) -> Cow<'a, str> {
        match self.namesakes.1.get(&row).filter(|_| self.namesakes.0 == columns) {
            Some(fuller) => fuller.clone().into(),
            None => self.joined(row, columns),
        }
    }

    /// One cell as it was typed, or several joined by spaces.
    pub fn joined(&self, row: usize, columns: &[usize]) -> Cow<'a, str> {
        if let [only] = columns {
            return self.sheet.raw(row, *only).into();
        }
        let parts = columns.iter().map(|&column| self.sheet.cell(row, column)).filter(|part| !part.is_empty());
        parts.collect::<Vec<_>>().join(" ").into()
    }

    /// From now on, rows that have one `name` and differ in their `detail` have that after their name.
    pub(in crate::read::table) fn tell_apart(&mut self, name: &[usize], detail: impl Fn(usize) -> Cow<'a, str>) {
        let details = || self.rows.iter().map(|&row| detail(row));
        let mut cells_by_name: HashMap<u64, HashSet<u64>> = HashMap::default();
        for (name, cell) in self.names(name).zip(details()) {
            cells_by_name.entry(key(&name)).or_default().insert(key(&cell));
        }
        let rows = self.rows.iter().zip(self.names(name)).zip(details());
        let shared = rows
            .filter(|((_, name), cell)| cells_by_name[&key(name)].len() > 1 && !name.is_empty() && !cell.is_empty());
        let fuller: Vec<_> = shared.map(|((&row, name), cell)| (row, format!("{} ({cell})", name.trim()))).collect();
        self.namesakes.0 = name.to_vec();
        self.namesakes.1.extend(fuller);
    }

    pub fn names(&self, columns: &[usize]) -> impl Iterator<Item = Cow<'a, str>> {
        self.rows.iter().map(move |&row| self.name(row, columns))
    }

    /// Of the sampled rows with several names in `columns`, the share that has one of them twice.
    pub fn share_repeating(&self, columns: &[usize]) -> f64 {
        let (mut rows, mut repeating, mut seen) = (0_u32, 0_u32, HashSet::default());
        for row in self.sampled_rows() {
            let cells = columns.iter().map(|&column| self.sheet.cell(row, column));
            let cells =
                cells.flat_map(|cell| cell.split([';', ',', '>', '\n'])).map(str::trim).filter(|cell| !is_blank(cell));
            seen.clear();
            let count = cells.inspect(|&cell| _ = seen.insert(cell)).count();
            (rows, repeating) = (rows + u32::from(count > 1), repeating + u32::from(seen.len() < count));
        }
        f64::from(repeating) / f64::from(rows.max(1))
    }

    pub fn titles(&self, columns: &[usize]) -> String {
        listed(columns.iter().map(|&index| self.column(index).title()))
    }

    /// The titles, or the first and the last of many.
    pub fn span(&self, columns: &[usize]) -> String {
        match *columns {
            [first, _, _, _, .., last] => format!("{} to {}", self.titles(&[first]), self.titles(&[last])),
            _ => self.titles(columns),
        }
    }

    /// A problem with the table as a whole.
    pub fn problem(&self, problem: Problem) -> Problem {
        self.problem_with(self.columns[0].index, problem)
    }

    pub fn has_column(&self, index: usize) -> bool {
        self.columns.get(self.position(index)).is_some_and(|column| column.index == index)
    }

    pub fn problem_with(&self, column: usize, problem: Problem) -> Problem {
        self.sheet.problem(self.top(), column, problem)
    }
}

impl<'a> Column<'a> {
    fn add(&mut self, cell: &'a str) {
        if !is_blank(cell) {
            self.sample.push(cell);
            self.numbers += usize::from(looks_numeric(cell));
        }
    }

    pub fn is_empty(&self) -> bool {
        self.sample.is_empty()
    }

    /// Whether most of its cells are numbers, or ordinals such as "2nd".
    pub fn is_numeric(&self) -> bool {
        2 * self.numbers > self.sample.len()
    }

    pub fn is_all_numbers(&self) -> bool {
        self.numbers == self.sample.len()
    }

    pub fn is_text(&self) -> bool {
        !self.is_empty() && !self.is_numeric() && !self.is_dates()
    }

    pub fn is_dates(&self) -> bool {
        self.is_dates
    }

    fn look_for_dates(&mut self) {
        let first = &self.sample[..self.sample.len().min(7)];
        // Time slots may be what is chosen.
        let is_chosen = self.heading.number.is_some() || self.heading.has(Cue::Choice);
        self.is_dates = !self.is_numeric()
            && !is_chosen
            && 2 * first.iter().filter(|cell| is_timestamp(cell)).count() > first.len();
    }

    /// Whether at least half of its cells pass `test`.
    pub fn mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        !self.is_empty() && 2 * self.sample.iter().filter(|cell| test(cell)).count() >= self.sample.len()
    }

    pub fn distinct_count(&self) -> usize {
        self.sample.iter().collect::<HashSet<_>>().len()
    }

    pub fn has_repeats(&self) -> bool {
        self.distinct_count() < self.sample.len()
    }

    /// Whether it could name the rows, a few of which may be namesakes or second responses.
    pub fn tells_most_apart(&self) -> bool {
        2 * self.distinct_count() > self.sample.len()
    }

    /// Whether most cells look like "Ada Moss".
    pub fn holds_personal_names(&self) -> bool {
        self.mostly(|cell| {
            let mut words = cell.split_whitespace();
            let is_capitalised = [words.next(), words.next_back()]
                .iter()
                .all(|word| word.is_some_and(|word| word.starts_with(char::is_uppercase)));
            is_capitalised && words.count() <= 2 && !cell.contains(char::is_numeric)
        })
    }

    pub fn is_addresses(&self) -> bool {
        self.mostly(|cell| cell.contains('@'))
    }

    /// Whether it holds marks, or places in an order.
    pub fn is_merit(&self) -> bool {
        const WORDS: [&str; 7] = ["merit", "priority", "average", "seniority", "draw no", "draw number", "ballot"];
        let is_headed =
            WORDS.iter().any(|word| self.heading.stem.contains(word)) || self.heading.has_any(&[Cue::Score, Cue::Rank]);
        is_headed && self.is_numeric() && self.distinct_count() > 1
    }

    /// Whether it only counts the rows.
    pub fn is_counter(&self) -> bool {
        let numbers: Option<Vec<u32>> = self.sample.iter().map(|cell| cell.parse().ok()).collect();
        numbers.is_some_and(|numbers| numbers.len() > 1 && numbers[0] <= 1 && numbers.is_sorted_by(|a, b| a < b))
    }

    /// What messages call it.
    pub fn title(&self) -> String {
        if self.heading.text.is_empty() { format!("column {}", self.index + 1) } else { self.heading.text.clone() }
    }
}
