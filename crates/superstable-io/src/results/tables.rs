//! Results as tables that a coordinator can send on.

use superstable::explain::{Question, Reasons};
use superstable::weak::Odds;
use superstable::{Agent, Matching, Pair, Side, Solution, SolveOptions};

use super::{Words, adjective, ordinal};
use crate::{Cell, Note, Table};

impl Words<'_> {
    /// Each pair with both ranks.
    pub fn pair_table(&self, name: &str, pairs: &[Pair]) -> Table {
        let [left, right] = Side::BOTH.map(|side| self.heading(side));
        let mut table =
            Table::new(name, [left.to_owned(), right.to_owned(), format!("{left} rank"), format!("{right} rank")]);
        for &pair in pairs {
            let [left_rank, right_rank] = Side::BOTH.map(|side| self.market.rank(side, pair).into());
            table.push([self.cell(pair.left()), self.cell(pair.right()), left_rank, right_rank]);
        }
        table
    }

    /// The matched pairs, then a row with no partner for each unplaced left agent.
    pub fn allocation_table(&self, matching: &Matching) -> Table {
        let mut table = self.pair_table("Allocation", matching.pairs());
        for agent in matching.unmatched(self.market, Side::Left) {
            table.push([self.cell(agent), Cell::Empty, Cell::Empty, Cell::Empty]);
        }
        table
    }

    /// The sheets of a workbook: the allocation, the unplaced with their reasons, the seats, and a
    /// summary that includes `notes` on how the input was read.
    ///
    /// # Errors
    /// If the solution is of another market.
    pub fn workbook(
        &self,
        solution: &Solution,
        options: &SolveOptions,
        notes: &[Note],
    ) -> superstable::Result<Vec<Table>> {
        let matching = &solution.matching;
        Ok(vec![
            self.allocation_table(matching),
            self.unplaced_table(matching)?,
            self.seats_table(matching),
            self.summary_table(solution, options, notes),
        ])
    }

    /// Questions with an empty answer column, which [`read_answers`](crate::read_answers) reads back.
    pub fn question_table(&self, questions: &[Question]) -> Table {
        let mut table = Table::new("Questions", ["side", "agent", "first", "second", "answer"]);
        let has_distinct_words = self.heading(Side::Left) != self.heading(Side::Right);
        for &Question { agent, options: [first, second], .. } in questions {
            let side = if has_distinct_words { self.heading(agent.side()) } else { agent.side().as_str() };
            table.push([side.into(), self.cell(agent), self.cell(first), self.cell(second), Cell::Empty]);
        }
        table
    }

    /// Each pair's chance, and each left agent's chance of a place.
    pub fn odds_tables(&self, odds: &Odds) -> [Table; 2] {
        let [left, right] = Side::BOTH.map(|side| self.heading(side));
        let rounded = |value: f64| Cell::from((value * 1e6).round() / 1e6);
        let mut pairs = Table::new("Odds", [left, right, "probability", "standard error"]);
        for odds in odds.pairs() {
            let (pair, chance) = (odds.pair, odds.chance);
            pairs.push([
                self.cell(pair.left()),
                self.cell(pair.right()),
                rounded(chance.probability),
                rounded(chance.standard_error),
            ]);
        }
        let mut places = Table::new("Chance of a place", [left, "chance of a place", "standard error"]);
        for agent in self.market.agents(Side::Left) {
            let chance = odds.placed(agent);
            places.push([self.cell(agent), rounded(chance.probability), rounded(chance.standard_error)]);
        }
        [pairs, places]
    }

    fn cell(&self, agent: Agent) -> Cell {
        self.market.name(agent).into()
    }

    fn unplaced_table(&self, matching: &Matching) -> superstable::Result<Table> {
        let reasons = Reasons::new(self.market, matching)?;
        let mut table = Table::new("Unplaced", [self.heading(Side::Left), "choice", "why not"]);
        for agent in matching.unmatched(self.market, Side::Left) {
            let missed = reasons.missed(agent);
            if missed.is_empty() {
                table.push([self.cell(agent), Cell::Empty, self.outcome(agent, &[]).into()]);
            }
            for missed in missed {
                table.push([self.cell(agent), self.cell(missed.partner), self.reason(agent, &missed).into()]);
            }
        }
        Ok(table)
    }

    fn seats_table(&self, matching: &Matching) -> Table {
        let mut table = Table::new("Seats", [self.heading(Side::Right), "seats", "filled", "free"]);
        for (agent, filled) in self.market.agents(Side::Right).zip(matching.loads(self.market, Side::Right)) {
            let seats = self.market.capacity(agent);
            table.push([self.cell(agent), seats.into(), filled.into(), (seats - filled).into()]);
        }
        table
    }

    fn summary_table(&self, solution: &Solution, options: &SolveOptions, notes: &[Note]) -> Table {
        let mut table = Table::new("Summary", ["item", "value"]);
        table.push(["Result".to_owned(), self.headline(solution)]);
        table.push(["Guarantee", adjective(solution.stability)]);
        self.verdict(solution, options).into_iter().for_each(|sentence| table.push(["Meaning".to_owned(), sentence]));
        for (count, rank) in
            solution.matching.profile(self.market, Side::Left).into_iter().zip(1..).filter(|&(count, _)| count > 0)
        {
            table.push([Cell::from(format!("{} choice", ordinal(rank))), count.into()]);
        }
        notes.iter().for_each(|note| table.push(["Input".to_owned(), note.to_string()]));
        table.push(["Seed".to_owned(), options.seed.to_string()]);
        table.push(["Version", concat!("superstable ", env!("CARGO_PKG_VERSION"))]);
        table
    }
}
