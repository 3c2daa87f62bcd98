//! The tables for telling people: a row for each left agent, and a list for each right one.

use std::collections::HashSet;
use std::iter::{once, repeat_n};

use superstable::{Agent, Monitor, Result, Side};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::{Account, Fate, Placement, choice};
use crate::{Cell, Table};

const CHOICE: &str = "choice";
const MESSAGE: &str = "message";
const SUPERVISOR: &str = "supervisor";

/// Who may see a table.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Audience {
    Coordinator,
    Everyone,
}

impl Account<'_> {
    /// One row for each left agent: its own columns, what it got, that partner's own columns, and its
    /// [`message`](Self::message). No two of its headings are the same.
    ///
    /// ```
    /// # use superstable::{SolveOptions, Unmonitored};
    /// # use superstable_io::{ReadOptions, Source, Spelling, read_market, results::Account};
    /// let form = Source::bytes("form.csv", "Student,Class,First choice\nAna,7b,Optics\n");
    /// let loaded = read_market(&[form, Source::bytes("labs.csv", "Lab,Seats\nOptics,1\n")], &ReadOptions::default())?;
    /// # let options = SolveOptions::default();
    /// # let allocation = loaded.market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// let account = Account::new(&loaded.market, &options, &allocation, Spelling::Flags).with_columns(&loaded.columns);
    /// assert_eq!(account.mail_merge_table(&Unmonitored)?.header, ["student", "Class", "lab", "choice", "message"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the allocation is of another market, or the monitor cancels.
    pub fn mail_merge_table(&self, monitor: &dyn Monitor) -> Result<Table> {
        let (mut table, agents) = (self.empty_mail_merge(), self.market.agents(Side::Left).collect::<Vec<_>>());
        self.fates(&agents, true, monitor)?.for_each(|fate| table.push(self.mail_merge_row(&fate)));
        Ok(table)
    }

    pub(super) fn empty_mail_merge(&self) -> Table {
        let [left, right] = self.headings(Audience::Coordinator);
        let (outcome, message) = ([CHOICE.to_owned()], [MESSAGE.to_owned()]);
        Table::new("Mail merge", [&left, &right[..1], &outcome, &right[1..], &message].concat())
    }

    pub(super) fn mail_merge_row(&self, fate: &Fate) -> Vec<Cell> {
        let cells = |agent| self.cells(agent, Audience::Coordinator);
        let partners: Vec<Vec<&str>> = fate.held.iter().map(|held| cells(held.agents[Side::Right])).collect();
        let of_partners =
            |column: usize| text(&partners.iter().map(|cells| cells[column]).collect::<Vec<_>>().join("; "));
        let outcome = match &fate.held[..] {
            [] => "unplaced".to_owned(),
            held => held.iter().map(|placement| self.how_placed(placement)).collect::<Vec<_>>().join("; "),
        };
        let width =
            1 + usize::from(self.has_supervisors()) + self.own_columns(Side::Right, Audience::Coordinator).count();
        let mut row: Vec<Cell> = cells(fate.agent).into_iter().map(text).collect();
        row.extend([of_partners(0), outcome.into()]);
        row.extend((1..width).map(of_partners));
        row.push(self.message(fate).into());
        row
    }

    fn how_placed(&self, placement: &Placement) -> String {
        match self.rating(placement) {
            _ if placement.is_fixed => "fixed in advance".to_owned(),
            Some(words) => words.to_owned(),
            None => choice(placement.ranks[Side::Left]),
        }
    }

    /// The left agent's own words for the partner, if it rated in words.
    pub(super) fn rating(&self, placement: &Placement) -> Option<&str> {
        self.columns?.rating(placement.agents[Side::Left], placement.agents[Side::Right])
    }

    /// Each right agent's partners in alphabetical order, fit to be put up: it has no ranks, and of the form's columns
    /// only such as a class and a room. A right agent with nobody has an empty row. Each starts a printed page.
    ///
    /// ```
    /// # use superstable::{SolveOptions, Unmonitored};
    /// # use superstable_io::{Spelling, results::Account};
    /// let market = superstable::generate::irving_leather(2)?.with_side_names("student", "lab");
    /// # let options = SolveOptions::default();
    /// # let allocation = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// let account = Account::new(&market, &options, &allocation, Spelling::Flags);
    /// assert_eq!(account.list_table().header, ["lab", "student"]);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn list_table(&self) -> Table {
        let [left, right] = self.headings(Audience::Everyone);
        let mut table = Table::new("Lists", [&right[..], &left].concat());
        let mut lists = vec![Vec::new(); self.market.agent_count(Side::Right)];
        self.placements().for_each(|Placement { agents: [left, right], .. }| lists[right.index()].push(left));
        for (agent, mut list) in self.market.agents(Side::Right).zip(lists) {
            let cells = |agent| self.cells(agent, Audience::Everyone).into_iter().map(text);
            table.page_starts.push(table.rows.len());
            if list.is_empty() {
                table.push(cells(agent).chain(repeat_n(Cell::Empty, left.len())));
            }
            list.sort_by_cached_key(|&person| alphabetical(self.market.name(person)));
            list.into_iter().for_each(|person| table.push(cells(agent).chain(cells(person))));
        }
        table
    }

    pub(crate) fn label(&self, agent: Agent) -> Option<String> {
        self.columns?.label(agent)
    }

    /// Such as "B5120 (Ada Moss)".
    pub(crate) fn labelled_name(&self, agent: Agent) -> String {
        let name = self.market.name(agent);
        self.label(agent).map_or_else(|| name.to_owned(), |label| format!("{name} ({label})"))
    }

    fn has_supervisors(&self) -> bool {
        !self.market.groups().is_empty()
    }

    /// The position and the heading of each.
    fn own_columns(&self, side: Side, audience: Audience) -> impl Iterator<Item = (usize, &str)> {
        let columns = self.columns.map_or(&[][..], |columns| columns.of(side)).iter().enumerate();
        let shown = columns.filter(move |(_, column)| column.is_public || audience == Audience::Coordinator);
        shown.map(|(position, column)| (position, column.heading.as_str()))
    }

    /// For each side, the headings of [`cells`](Self::cells). A mail merge finds a column by its heading, whatever
    /// the case, so one of the form's that is taken gets its side's word, and if need be a number.
    fn headings(&self, audience: Audience) -> [Vec<String>; 2] {
        let nouns = Side::BOTH.map(|side| self.words.heading(side));
        let supervisor = self.has_supervisors().then_some(SUPERVISOR);
        let ours = nouns.into_iter().chain([CHOICE, MESSAGE]).chain(supervisor);
        let mut taken: HashSet<String> = ours.map(str::to_lowercase).collect();
        Side::BOTH.map(|side| {
            let first_free = |(_, heading): (usize, &str)| {
                let whose = format!("{} {heading}", nouns[side]);
                let numbered = (2..).map(|number| format!("{whose} {number}"));
                let mut candidates = [heading.to_owned(), whose.clone()].into_iter().chain(numbered);
                candidates.find(|candidate| taken.insert(candidate.to_lowercase())).expect("the numbers never end")
            };
            let ours = once(nouns[side]).chain(supervisor.filter(|_| side == Side::Right)).map(str::to_owned);
            ours.chain(self.own_columns(side, audience).map(first_free)).collect()
        })
    }

    /// The agent's name, any supervisor, and its own columns.
    fn cells(&self, agent: Agent, audience: Audience) -> Vec<&str> {
        let supervisor = self.market.group_of(agent).map_or("", |group| &self.market.groups()[group].name);
        let supervisor = (agent.side() == Side::Right && self.has_supervisors()).then_some(supervisor);
        let own =
            self.own_columns(agent.side(), audience).filter_map(|(column, _)| Some(self.columns?.cell(agent, column)));
        once(self.market.name(agent)).chain(supervisor).chain(own).collect()
    }
}

fn text(cell: &str) -> Cell {
    if cell.is_empty() { Cell::Empty } else { cell.into() }
}

/// A key that puts "élise" beside "Elise", and 9 before 10.
fn alphabetical(name: &str) -> (Option<u64>, String) {
    (name.parse().ok(), name.nfkd().filter(|&letter| !is_combining_mark(letter)).flat_map(char::to_lowercase).collect())
}
