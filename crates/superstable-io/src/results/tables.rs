//! Pairs, questions and odds as tables.

use superstable::explain::Question;
use superstable::weak::Odds;
use superstable::{Agent, Host, Matching, Pair, Side};

use super::account::placements;
use super::{Placement, Words};
use crate::{Cell, Table};

impl Words<'_> {
    /// Each pair with both ranks.
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(2)?.with_side_names("student", "lab");
    /// let words = superstable_io::results::Words::new(&market);
    /// let table = words.pair_table("Pairs", &market.pairs().collect::<Vec<_>>());
    /// assert_eq!(table.header, ["student", "lab", "student rank", "lab rank"]);
    /// assert_eq!(words.allocation_table(&Default::default()).rows.len(), 2);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn pair_table(&self, name: &str, pairs: &[Pair]) -> Table {
        self.placement_table(name, pairs.iter().map(|&pair| Placement::of(self.market, pair)))
    }

    /// The same for placements, with a note on those that were fixed or not chosen if the market can have any.
    pub fn placement_table(&self, name: &str, placements: impl Iterator<Item = Placement>) -> Table {
        let [left, right] = Side::BOTH.map(|side| self.heading(side));
        let mut table =
            Table::new(name, [left.to_owned(), right.to_owned(), format!("{left} rank"), format!("{right} rank")]);
        let has_unchosen = Side::BOTH.iter().any(|&side| self.market.unchosen_rank(side).is_some());
        let has_notes = has_unchosen || !self.market.fixed().is_empty();
        table.header.extend(has_notes.then(|| "note".to_owned()));
        for Placement { agents, ranks, is_fixed } in placements {
            let note = has_notes.then(|| match (is_fixed, ranks) {
                (true, _) => "fixed in advance".into(),
                (_, [None, _]) => "not chosen".into(),
                (_, [_, None]) => format!("not chosen by the {}", self.one(Side::Right)).into(),
                _ => Cell::Empty,
            });
            table.push(agents.map(|agent| self.cell(agent)).into_iter().chain(ranks.map(Cell::from)).chain(note));
        }
        table
    }

    /// The fixed and the matched pairs, then a row with no partner for each unplaced left agent.
    pub fn allocation_table(&self, matching: &Matching) -> Table {
        let mut table = self.placement_table("Allocation", placements(self.market, matching));
        for agent in matching.unmatched(self.market, Side::Left) {
            let blanks = std::iter::repeat_n(Cell::Empty, table.header.len() - 1);
            table.push(std::iter::once(self.cell(agent)).chain(blanks));
        }
        table
    }

    /// Questions with an empty answer column, which [`read_answers`](crate::read_answers) reads back.
    ///
    /// ```
    /// use superstable::{Market, explain::questions, weak::TieBreaking};
    ///
    /// let market = Market::builder().left("Ana", [["x"]]).left("Ben", [["x"]]).right("x", [["Ana", "Ben"]]).build()?;
    /// let asked = questions(&market, &TieBreaking::listed(&market).left_optimal(&market))?;
    /// assert_eq!(superstable_io::results::Words::new(&market).question_table(&asked).rows.len(), 1);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    pub fn question_table(&self, questions: &[Question]) -> Table {
        let mut table = Table::new("Questions", ["side", "agent", "first", "second", "answer"]);
        let has_distinct_words = self.heading(Side::Left) != self.heading(Side::Right);
        let has_groups = questions.iter().any(|question| question.group.is_some());
        table.header.extend(has_groups.then(|| "supervisor to ask".to_owned()));
        for &Question { agent, group, options: [first, second], .. } in questions {
            let side = if has_distinct_words { self.heading(agent.side()) } else { agent.side().as_str() };
            let supervisor = has_groups.then(|| group.map(|group| Host::Group(group).name(self.market)).into());
            let cells = [side.into(), self.cell(agent), self.cell(first), self.cell(second), Cell::Empty];
            table.push(cells.into_iter().chain(supervisor));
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

    pub(super) fn cell(&self, agent: Agent) -> Cell {
        self.market.name(agent).into()
    }
}
