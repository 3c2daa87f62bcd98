//! The tables for telling people: a row for each left agent, and a list for each right one.

use std::collections::HashSet;
use std::iter::{once, repeat_n};

use superstable::{Agent, Monitor, Result, Side};

use super::{Account, Fate, Placement, choice};
use crate::{Cell, Table};

const CHOICE: &str = "choice";
const MESSAGE: &str = "message";
const SUPERVISOR: &str = "supervisor";

impl Account<'_> {
    /// One row for each left agent: its own columns, what it got, that partner's own columns, and its
    /// [`message`](Self::message). A heading of the form's that is taken gets a number.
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
        let [left, right] = self.headings();
        let (outcome, message) = ([CHOICE.to_owned()], [MESSAGE.to_owned()]);
        Table::new("Mail merge", [&left, &right[..1], &outcome, &right[1..], &message].concat())
    }

    pub(super) fn mail_merge_row(&self, fate: &Fate) -> Vec<Cell> {
        let partners: Vec<Vec<&str>> = fate.held.iter().map(|held| self.cells(held.agents[Side::Right])).collect();
        let of_partners =
            |column: usize| text(&partners.iter().map(|cells| cells[column]).collect::<Vec<_>>().join("; "));
        let outcome = match &fate.held[..] {
            [] => "unplaced".to_owned(),
            held => held.iter().map(how_placed).collect::<Vec<_>>().join("; "),
        };
        let mut row: Vec<Cell> = self.cells(fate.agent).into_iter().map(text).collect();
        row.extend([of_partners(0), outcome.into()]);
        row.extend((1..self.column_count(Side::Right)).map(of_partners));
        row.push(self.message(fate).into());
        row
    }

    /// Each right agent's partners, one below another, with their own columns. One with nobody has an empty row.
    ///
    /// ```
    /// # use superstable::{SolveOptions, Unmonitored};
    /// # use superstable_io::{Spelling, results::Account};
    /// let market = superstable::generate::irving_leather(2)?.with_side_names("student", "lab");
    /// # let options = SolveOptions::default();
    /// # let allocation = market.allocate(&options, &Unmonitored)?.allocation().unwrap();
    /// let account = Account::new(&market, &options, &allocation, Spelling::Flags);
    /// assert_eq!(account.list_table().header, ["lab", "student", "choice"]);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn list_table(&self) -> Table {
        let shown_of_right = 1 + usize::from(self.has_supervisors());
        let [left, right] = self.headings();
        let headings = [&right[..shown_of_right], &left[..1], &[CHOICE.to_owned()], &left[1..]].concat();
        let mut table = Table::new("Lists", headings);
        let mut placements: Vec<Placement> = self.placements().collect();
        placements.sort_by_key(|placement| placement.agents[Side::Right]);
        let mut lists =
            placements.chunk_by(|one, other| one.agents[Side::Right] == other.agents[Side::Right]).peekable();
        for agent in self.market.agents(Side::Right) {
            let own: Vec<Cell> = self.cells(agent).into_iter().take(shown_of_right).map(text).collect();
            let Some(list) = lists.next_if(|list| list[0].agents[Side::Right] == agent) else {
                table.push(own.into_iter().chain(repeat_n(Cell::Empty, left.len() + 1)));
                continue;
            };
            for placement in list {
                let mut person: Vec<Cell> = self.cells(placement.agents[Side::Left]).into_iter().map(text).collect();
                person.insert(1, how_placed(placement).into());
                table.push(own.iter().cloned().chain(person));
            }
        }
        table
    }

    fn has_supervisors(&self) -> bool {
        !self.market.groups().is_empty()
    }

    fn own_headings(&self, side: Side) -> &[String] {
        self.columns.map_or(&[], |columns| columns.headings(side))
    }

    fn column_count(&self, side: Side) -> usize {
        1 + usize::from(side == Side::Right && self.has_supervisors()) + self.own_headings(side).len()
    }

    /// For each side, the headings of [`cells`](Self::cells). A mail merge finds a column by its heading, whatever
    /// the case, so one of the form's that is taken gets a number.
    fn headings(&self) -> [Vec<String>; 2] {
        let nouns = Side::BOTH.map(|side| self.words.heading(side));
        let supervisor = self.has_supervisors().then_some(SUPERVISOR);
        let ours = nouns.into_iter().chain([CHOICE, MESSAGE]).chain(supervisor);
        let mut taken: HashSet<String> = ours.map(str::to_lowercase).collect();
        let mut first_free = |heading: &String| {
            let mut candidates = once(heading.clone()).chain((2..).map(|number| format!("{heading} {number}")));
            candidates.find(|candidate| taken.insert(candidate.to_lowercase())).expect("the numbers never end")
        };
        Side::BOTH.map(|side| {
            let ours = once(nouns[side]).chain(supervisor.filter(|_| side == Side::Right)).map(str::to_owned);
            ours.chain(self.own_headings(side).iter().map(&mut first_free)).collect()
        })
    }

    /// The agent's name, any supervisor, and its own columns.
    fn cells(&self, agent: Agent) -> Vec<&str> {
        let supervisor = self.market.group_of(agent).map_or("", |group| &self.market.groups()[group].name);
        let supervisor = (agent.side() == Side::Right && self.has_supervisors()).then_some(supervisor);
        let own = self.columns.into_iter().flat_map(|columns| columns.cells(agent));
        once(self.market.name(agent)).chain(supervisor).chain(own).collect()
    }
}

fn text(cell: &str) -> Cell {
    if cell.is_empty() { Cell::Empty } else { cell.into() }
}

fn how_placed(placement: &Placement) -> String {
    if placement.is_fixed { "fixed in advance".to_owned() } else { choice(placement.ranks[Side::Left]) }
}
