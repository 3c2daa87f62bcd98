//! Reads a table into drafts, by its plan.

use superstable::Side;

use super::cells::At;
use super::heading::{Role, bracketed, hint, partner_in, role};
use super::plan::{Plan, refuse_unsupported};
use super::shape::Layout;
use super::vocabulary::Vocabulary;
use crate::printable::{counted, quoted};
use crate::read::findings::Findings;
use crate::read::nouns::{familiar_word, word_in_heading, words};
use crate::read::numbers::ordinal;
use crate::read::stated::{AgentNumbers, Meaning, StatedMarket, StatedSide};
use crate::{Problem, ReadOptions, Values};

impl<'a> Plan<'a> {
    pub fn fill(
        &self,
        partners: &Vocabulary,
        stated: &mut StatedMarket<'a>,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> Result<(), Problem> {
        if self.frame.body.is_empty() {
            return Err(self.frame.problem("there are no rows below the headings", "check that the file is whole"));
        }
        if self.frame.sheet.ends_short {
            let (sheet, row) = (self.frame.sheet, self.frame.body.end - 1);
            let problem = Problem::new("the file stops in the middle of this row")
                .fix("check that it is whole; if it is, end it with a line break");
            if self.frame.header.is_some() {
                findings.problem(|| sheet.problem(row, sheet.width(row) - 1, problem));
            }
        }
        if let Layout::Pairs(names, values) = &self.layout {
            return self.fill_pairs(*names, values, stated, options, findings);
        }
        if matches!(self.layout, Layout::Grid(_)) {
            self.refuse_summary_row(partners, findings);
        }
        let capacity = if self.is_transposed { None } else { self.capacity_column(self.side, options)? };
        let mut used = self.layout.columns();
        used.extend([self.label].into_iter().chain(capacity).chain(self.priority));
        refuse_unsupported(&self.frame, &used, findings);
        let mut stated_side = StatedSide::new(self.frame.sheet);
        stated_side.roster.has_stray_spaces = true;
        match &self.layout {
            Layout::Grid(columns) if self.is_transposed => {
                self.fill_by_columns(columns, &mut stated_side, options, findings)
            }
            _ => self.fill_by_rows(capacity, partners, &mut stated_side, options, findings),
        }
        let mut reading = self.describe(stated_side.len());
        reading.extend(capacity.map(|column| format!(", seats in {}", self.frame.titles([column]))));
        if let Some(column) = self.priority {
            stated.priorities[Side::Right] = Some(self.read_priority(column, self.label, options, findings));
            reading += &format!(", priority in {}", self.frame.titles([column]));
        }
        findings.note(self.frame.account(&reading, used));
        self.name_sides(&mut stated.nouns);
        stated.sides[self.side] = Some(stated_side);
        Ok(())
    }

    /// A row of totals under a grid would pass for an agent, and take a seat.
    fn refuse_summary_row(&self, partners: &Vocabulary, findings: &mut Findings) {
        let last = self.at(self.frame.body.end - 1, self.label);
        let words = words(last.text()).join(" ");
        if ["total", "totals", "grand total", "sum", "average", "mean", "count"].contains(&&*words)
            && !partners.lists(last.text())
        {
            let problem = Problem::new(format!("{} looks like a summary of the rows above", quoted(last.text())))
                .fix("delete the row, or move it up if it is an agent");
            findings.problem(|| last.sheet.problem(last.row, last.column, problem));
        }
    }

    pub(super) fn at(&self, row: usize, column: usize) -> At<'a> {
        At { sheet: self.frame.sheet, row, column }
    }

    fn fill_by_rows(
        &self,
        capacity: Option<usize>,
        partners: &Vocabulary,
        stated_side: &mut StatedSide,
        options: &ReadOptions,
        findings: &mut Findings,
    ) {
        let symbols: Vec<u32> = match &self.layout {
            Layout::Grid(columns) => {
                stated_side.meaning = Some(self.grid_meaning(columns));
                let headings = self.partner_headings(columns, findings);
                headings.map(|at| stated_side.mention(partner_in(at.text()), at.place())).collect()
            }
            _ => Vec::new(),
        };
        let columns = self.layout.columns();
        let is_in_order = columns.is_sorted();
        for row in self.frame.body.clone() {
            let label = self.at(row, self.label);
            let Some(name) = label.name(findings) else { continue };
            let seats = capacity.map(|column| self.at(row, column).capacity(options.of(self.side).capacity, findings));
            match self.layout {
                Layout::Grid(_) => {
                    let values = symbols
                        .iter()
                        .zip(&columns)
                        .map(|(&symbol, &column)| (symbol, self.at(row, column).value(findings)));
                    stated_side.define_valued(name, label.place(), seats, values.collect());
                }
                Layout::List(column) => {
                    self.at(row, column).choose_list(partners, stated_side, findings);
                    stated_side.define(name, label.place(), seats);
                }
                Layout::Choices(_) => {
                    for &column in
                        columns.iter().take_while(|&&column| !is_in_order || column < self.frame.sheet.width(row))
                    {
                        let splits_at_commas =
                            !partners.is_empty() || matches!(self.frame.column(column).role, Role::Tier(_));
                        self.at(row, column).choose_tie(splits_at_commas, partners, stated_side);
                    }
                    stated_side.define(name, label.place(), seats);
                }
                Layout::Names | Layout::Pairs(..) => {
                    stated_side.define_with(name, label.place(), seats, Default::default())
                }
            }
        }
    }

    fn fill_by_columns(
        &self,
        columns: &[usize],
        stated_side: &mut StatedSide,
        options: &ReadOptions,
        findings: &mut Findings,
    ) {
        stated_side.meaning = Some(self.grid_meaning(columns));
        let mut values = vec![Vec::new(); columns.len()];
        let mut seats = vec![None; columns.len()];
        for row in self.frame.body.clone() {
            let label = self.at(row, self.label);
            let Some(name) = label.name(findings) else { continue };
            let cells = columns.iter().map(|&column| self.at(row, column));
            if role(label.text()) == Role::Capacity && !label.text().contains(' ') {
                seats = cells.map(|at| Some(at.capacity(options.of(self.side).capacity, findings))).collect();
                continue;
            }
            let known = stated_side.mentions.len();
            let symbol = stated_side.mention(name, label.place());
            if stated_side.mentions.len() == known {
                let earlier = stated_side.mention_places[symbol as usize];
                match options.duplicates {
                    None => findings.problem(|| {
                        crate::read::resolve::defined_twice(self.frame.sheet, name, earlier, label.place())
                    }),
                    Some(crate::Duplicates::First) => {}
                    Some(_) => values
                        .iter_mut()
                        .zip(cells)
                        .for_each(|(values, at)| values[symbol as usize] = (symbol, at.value(findings))),
                }
                continue;
            }
            values.iter_mut().zip(cells).for_each(|(values, at)| values.push((symbol, at.value(findings))));
        }
        for ((at, values), seats) in self.partner_headings(columns, findings).zip(values).zip(seats) {
            stated_side.define_valued(partner_in(at.text()), at.place(), seats, values);
        }
    }

    fn partner_headings(&self, columns: &[usize], findings: &mut Findings) -> impl Iterator<Item = At<'a>> + use<'a> {
        let headings: Vec<At> = columns.iter().map(|&column| self.at(self.frame.top(), column)).collect();
        let mut seen = foldhash::HashSet::default();
        for at in &headings {
            let problem = if at.text().is_empty() {
                Problem::new("this column has values but no heading")
                    .fix("name its partner, and check that no row has an extra cell")
            } else if !seen.insert(partner_in(at.text())) && !self.is_transposed {
                Problem::new(format!("{} heads two columns", quoted(partner_in(at.text())))).fix("rename or remove one")
            } else {
                continue;
            };
            findings.problem(|| at.sheet.problem(at.row, at.column, problem));
        }
        headings.into_iter()
    }

    fn grid_meaning(&self, columns: &[usize]) -> Meaning {
        let question = columns.first().and_then(|&column| bracketed(self.frame.column(column).heading));
        self.meaning(columns, question.map_or(self.frame.column(self.label).heading, |(question, _)| question))
    }

    pub(super) fn meaning(&self, columns: &[usize], heading: &str) -> Meaning {
        let mut cells = columns.iter().flat_map(|&column| &self.frame.column(column).sample).peekable();
        let are_ordinals = cells.peek().is_some() && cells.all(|cell| ordinal(cell).is_some());
        are_ordinals.then_some(Values::Ranks).or_else(|| hint(heading)).map_or(Meaning::Unknown, Meaning::Hinted)
    }

    pub(super) fn read_priority(
        &self,
        column: usize,
        label: usize,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> AgentNumbers<'a> {
        let mut priority =
            AgentNumbers::new(self.frame.sheet, self.meaning(&[column], self.frame.column(column).heading));
        // A table of pairs repeats an agent's priority on each of its rows.
        let mut seen = foldhash::HashSet::default();
        for row in self.frame.body.clone().filter(|&row| !self.at(row, label).text().is_empty()) {
            let (name, value) = (self.frame.sheet.raw(row, label), self.at(row, column).value(findings));
            if value.is_nan() && options.blank.is_none() {
                let problem = Problem::new("the priority is missing")
                    .fix("fill it in, or add --blank last or --blank unacceptable");
                findings.problem(|| self.frame.sheet.problem(row, column, problem));
            }
            if !matches!(self.layout, Layout::Pairs(..)) || seen.insert((name, value.to_bits())) {
                priority.push(name, self.at(row, label).place(), value);
            }
        }
        priority
    }

    fn describe(&self, agents: usize) -> String {
        let side = self.side.as_str();
        let agents = counted(agents, &format!("{side} agent"), &format!("{side} agents"));
        let label = self.frame.titles([self.label]);
        let span = |columns: &[usize]| match columns {
            [first, _, _, _, .., last] => format!("{} to {}", self.frame.titles([*first]), self.frame.titles([*last])),
            _ => self.frame.titles(columns.to_vec()),
        };
        match &self.layout {
            Layout::Choices(_) if self.frame.header.is_none() => {
                format!("no headings; {agents}, each followed by its choices")
            }
            Layout::Choices(columns) => format!("{agents} named in {label}, choices in {}", span(columns)),
            Layout::List(column) => format!("{agents} named in {label}, ranked lists in {}", span(&[*column])),
            Layout::Grid(columns) if self.is_transposed => {
                format!("a grid with a column for each of {agents}, {}", span(columns))
            }
            Layout::Grid(columns) => format!("a grid with a row for each of {agents}, values in {}", span(columns)),
            Layout::Names | Layout::Pairs(..) => {
                format!("{agents} named in {label}, with no preferences, so each accepts anyone")
            }
        }
    }

    /// Fills in the words for the sides that the headings show.
    fn name_sides(&self, words: &mut [Option<String>; 2]) {
        let rows = if self.is_transposed { self.side.other() } else { self.side };
        let heading = self.frame.column(self.label).heading;
        let (of_rows, of_columns) = match (&self.layout, heading.split_once(['\\', '/'])) {
            (Layout::Grid(_), Some((rows, columns))) => (word_in_heading(rows), word_in_heading(columns)),
            _ => {
                let first = self.layout.columns().first().map(|&column| self.frame.column(column).heading);
                let question = first.and_then(|heading| {
                    if matches!(self.layout, Layout::Grid(_)) { Some(bracketed(heading)?.0) } else { Some(heading) }
                });
                (
                    word_in_heading(heading).filter(|_| role(heading) != Role::Other || heading.contains(' ')),
                    question.and_then(familiar_word),
                )
            }
        };
        // A table's own heading for its agents outranks what the other table calls them.
        words[rows] = of_rows.or(words[rows].take());
        words[rows.other()] = words[rows.other()].take().or(of_columns);
    }
}
