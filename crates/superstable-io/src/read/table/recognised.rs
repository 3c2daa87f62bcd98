//! A table together with its reading.

use std::borrow::Cow;

use superstable::Side;

use super::evidence::{Column, Cue, HeadingRows, Known, Mentions, NameSet, Table, exports, pieces_of};
use super::finder::Finder;
use super::given::{BY_ROW, Given};
use super::reading::Reading;
use super::reason::Reason;
use super::{namesakes, naming};
use crate::read::aliases::Aliases;
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::numbers::is_blank;
use crate::read::place::Origin;
use crate::read::thresholds::{DISTINCT_NAMES_IN_PAIRS, exceeds};
use crate::{Part, Problem, Role, Setting, Shape};

pub(in crate::read) struct Recognised<'a> {
    pub table: Table<'a>,
    pub given: Given<'a>,
    pub reading: Reading,
}

/// A sheet as it seems before any other has been seen. Options that do not fit it yet are passed over.
pub(in crate::read) fn first_look(given: Given) -> Recognised {
    let known = Known { partners: &NameSet::default(), mentions: &Mentions::default() };
    let table =
        given.table(known).unwrap_or_else(|_| Table::new(given.sheet, HeadingRows::at_first_sight(given.sheet)));
    let reading = given.reading(&table).unwrap_or_default();
    Recognised { table, given, reading }.with_name(known)
}

impl<'a> Recognised<'a> {
    /// With its headings, its names, and what the options say.
    pub fn named(given: Given<'a>, known: Known) -> Result<Self, Problem> {
        Self::of_table(given.table(known)?, given, known)
    }

    pub fn of_table(table: Table<'a>, given: Given<'a>, known: Known) -> Result<Self, Problem> {
        let reading = given.reading(&table)?;
        let namesakes = given.options.namesakes.as_deref().filter(|&name| name != BY_ROW && given.part == Part::Left);
        Finder::new(&table).several(namesakes.as_slice(), &Setting::named("namesakes"))?;
        Ok(Self { table, given, reading }.with_name(known))
    }

    fn with_name(mut self, known: Known) -> Self {
        for column in
            self.reading.spare(&self.table).into_iter().filter(|column| exports::is_display_order(&self.table, column))
        {
            self.reading.add(Role::Ignored, column.index, Reason::SurveyRecord);
        }
        if self.reading.name().is_empty() {
            let (name, reason) = naming::find(&self.table, &self.reading.spare(&self.table), self.given.side, known);
            self.reading.set(Role::Name, name, reason);
        }
        let is_by_row = self.given.part == Part::Left && self.given.options.namesakes.as_deref() == Some(BY_ROW);
        let sheet = self.table.sheet;
        match self.named_column(&self.given.options.namesakes) {
            Some(column) => self.table.tell_apart(self.reading.name(), |row| sheet.cell(row, column).into()),
            None if is_by_row => {
                self.table.tell_apart(self.reading.name(), |row| sheet.describe(Sheet::place(row, 0)).into())
            }
            None => {}
        }
        namesakes::tell_apart(&mut self.table, &self.reading, self.given.told);
        self
    }

    /// Takes the columns that turn out to have another job out of the preferences.
    pub fn release(&mut self, has_other_job: impl Fn(usize) -> bool) {
        let reading = &mut self.reading;
        let Some(role) = reading.preference_role().filter(|_| !reading.lists_choosers) else { return };
        let columns = reading.preferences().iter().copied().zip(reading.heads.clone());
        let (columns, heads): (Vec<usize>, _) = columns.filter(|&(column, _)| !has_other_job(column)).unzip();
        reading.set(role, columns, reading.reason(role).unwrap_or(Reason::Told));
        reading.heads = heads;
    }

    /// The column of the left table that an option such as `namesakes` names.
    pub fn named_column(&self, name: &Option<String>) -> Option<usize> {
        Finder::new(&self.table).get(name.as_deref().filter(|_| self.given.part == Part::Left)?)
    }

    /// The name in a row, which must not be missing.
    pub fn name(&self, row: usize, findings: &mut Findings) -> Option<Cow<'a, str>> {
        self.name_in(row, self.reading.name(), findings)
    }

    pub fn name_in(&self, row: usize, columns: &[usize], findings: &mut Findings) -> Option<Cow<'a, str>> {
        let name = self.table.name(row, columns);
        if name.is_empty() {
            findings.problem(|| self.nameless(row, columns));
        }
        Some(name).filter(|name| !name.is_empty())
    }

    pub fn nameless(&self, row: usize, columns: &[usize]) -> Problem {
        self.table.sheet.problem(
            row,
            columns[0],
            Problem::new("this row has no name").fix("fill it in, or delete the row"),
        )
    }

    /// What could be the table's choices.
    pub fn mentions(&self) -> Mentions {
        // In a table of pairs, either name may be the one that is chosen.
        let name = self.table.column(self.reading.name()[0]);
        let is_pairs = !exceeds(name.distinct_count(), name.sample.len(), DISTINCT_NAMES_IN_PAIRS);
        let mut mentions = Mentions::of_table(&self.table, if is_pairs { &[] } else { self.reading.name() });
        for &(column, role) in self.given.told.columns.iter().filter(|&&(column, _)| self.table.has_column(column)) {
            mentions.add_told(self.table.column(column), role);
        }
        mentions
    }

    /// What could be the table's agents, before its shape is known: the names down its rows, or its
    /// headings if the other side's `mentions` point at those.
    pub fn possible_names(&self, mentions: &Mentions) -> NameSet {
        let table = &self.table;
        let heads_list = |column: &&Column| {
            column.is_text() && column.heading.unknown_words > 0 && mentions.is_likely(&column.heading.text)
        };
        let mut heads = self.possible_heads();
        heads.extend(table.columns.iter().filter(heads_list).map(|column| &*column.heading.text));
        let [of_heads, of_rows] = [
            mentions.weight_of(&heads),
            if heads.is_empty() { 0 } else { mentions.weight_of(table.names(self.reading.name())) },
        ];
        let is_grid = self.given.is_side()
            && (of_heads > 0 && of_heads * table.rows.len() >= of_rows * heads.len() || self.given.own.rows.is_some());
        let mut names = NameSet::of(table.names(self.reading.name()));
        names.add(heads.into_iter().filter(|_| is_grid));
        names.add_corrected(self.given.options);
        names
    }

    /// What could head the columns of a grid.
    fn possible_heads(&self) -> Vec<&str> {
        let could_be_grid = |column: &&Column| {
            let is_plain_cue = column.heading.unknown_words == 0
                && column.heading.has_any(&[Cue::Seats, Cue::Rank, Cue::Score, Cue::Room, Cue::Measure, Cue::Id])
                && column.heading.question_and_part().is_none();
            (column.is_numeric() || column.is_empty()) && !is_plain_cue
        };
        let told = self.given.told.with(Role::Value).filter(|&column| self.table.has_column(column));
        let columns = self
            .reading
            .spare(&self.table)
            .into_iter()
            .filter(could_be_grid)
            .chain(told.map(|column| self.table.column(column)));
        columns
            .map(|column| &column.heading)
            .map(|heading| {
                heading
                    .question_and_part()
                    .filter(|_| heading.text.ends_with(']'))
                    .map_or(&*heading.text, |(_, part)| part)
            })
            .collect()
    }

    /// Whether most columns of numbers are headed by one of `names`.
    pub fn is_headed_by(&self, names: &NameSet) -> bool {
        let heads = self.possible_heads();
        2 * heads.iter().filter(|head| names.contains(head)).count() > heads.len()
    }

    /// The agents whose preferences the table holds.
    pub fn own_names(&self) -> NameSet {
        if self.reading.is_transposed {
            NameSet::of(&self.reading.heads)
        } else {
            NameSet::of(self.table.names(self.reading.name()))
        }
    }

    /// The other cells that identify each row's agent, such as a title beside a code.
    pub fn aliases(&self) -> Aliases {
        let Self { table, reading, .. } = self;
        let identifies = |column: &&Column| {
            let heading = &column.heading;
            let is_of_others =
                heading.has_any(&[Cue::Affiliation, Cue::Supervisor, Cue::Room]) || heading.is_name_part();
            let is_title = heading.has(Cue::Agent) && heading.word_count <= 3 && column.is_text();
            (heading.is_label() || is_title) && !is_of_others && !column.has_repeats() && !column.is_counter()
        };
        let mut aliases = Aliases::default();
        let has_agent_rows = !reading.is(Shape::Pairs) && !reading.is_transposed;
        let others = reading.spare(table).into_iter().filter(identifies).map(|column| vec![column.index]);
        let label =
            Some(reading.of(Role::Label).to_vec()).filter(|label| label.len() > 1 || self.given.told.has(Role::Label));
        for columns in others.chain(label).filter(|columns| has_agent_rows && !columns.is_empty()) {
            let cells = table.names(&columns).zip(table.names(reading.name()));
            cells.filter(|(cell, _)| !is_blank(cell.trim())).for_each(|(cell, name)| aliases.add(cell.trim(), &name));
        }
        aliases
    }

    /// The agents that they choose: all of them in a grid or in pairs, and otherwise a sample.
    pub fn partner_names(&self) -> NameSet {
        let Self { table, reading, .. } = self;
        match reading.shape {
            _ if reading.is_transposed && !reading.runs_down() => NameSet::of(table.names(reading.name())),
            Some(Shape::Grid) => NameSet::of(&reading.heads),
            Some(Shape::Pairs) => NameSet::of(table.names(reading.of(Role::Partner))),
            _ => NameSet::of(
                reading
                    .preferences()
                    .iter()
                    .flat_map(|&index| &table.column(index).sample)
                    .flat_map(|cell| pieces_of(cell)),
            ),
        }
    }

    /// Whether each row is one agent of the table's side, whichever way it is read.
    pub fn has_rows_of_agents(&self) -> bool {
        !self.reading.is(Shape::Grid) && !self.reading.is(Shape::Pairs)
    }

    /// Whether each row has a name of its own, on either side.
    pub fn has_named_rows(&self) -> bool {
        !(self.reading.is(Shape::Pairs) || self.reading.runs_down())
    }

    /// Whether people typed their own rows, so that two spellings of a name are one person's two responses.
    pub fn is_responses(&self) -> bool {
        let is_stamp = |column: &Column| column.is_dates() || column.is_addresses();
        self.given.side == Side::Left && self.table.columns.iter().any(is_stamp)
    }

    /// The side whose agents the name column holds.
    pub fn row_side(&self) -> Side {
        if self.reading.is_transposed { self.given.side.other() } else { self.given.side }
    }
}
