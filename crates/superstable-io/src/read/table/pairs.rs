//! Reads a table with a row for each pair.

use superstable::Side;

use super::plan::{Plan, refuse_unsupported};
use crate::printable::{counted, listed, quoted};
use crate::read::findings::Findings;
use crate::read::interner::each_name;
use crate::read::names::Spellings;
use crate::read::nouns::{singular, word_in_heading, words};
use crate::read::stated::{StatedMarket, StatedSide};
use crate::{Problem, ReadOptions};

impl<'a> Plan<'a> {
    pub(super) fn fill_pairs(
        &self,
        mut names: [usize; 2],
        values: &[usize],
        stated: &mut StatedMarket<'a>,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> Result<(), Problem> {
        if self.is_transposed != (self.side == Side::Right) {
            names.reverse();
        }
        let values = self.value_columns(names, values, options)?;
        let capacity = if values[Side::Right].is_some() { self.capacity_column(Side::Right, options)? } else { None };
        let mut used: Vec<usize> = names.into_iter().chain(values.into_iter().flatten()).chain(capacity).collect();
        let mut reading = counted(self.frame.body.len(), "pair", "pairs");
        for side in Side::BOTH {
            stated.nouns[side] =
                stated.nouns[side].take().or_else(|| word_in_heading(self.frame.column(names[side]).heading));
            let Some(column) = values[side] else { continue };
            let seats = capacity.filter(|_| side == Side::Right);
            stated.sides[side] =
                Some(self.raters([names[side], names[side.other()]], column, seats, options, findings));
            let [rater, partner, value] =
                [names[side], names[side.other()], column].map(|column| self.frame.titles([column]));
            reading += &format!(", {rater} ({}) gives {partner} the value in {value}", side.as_str());
        }
        reading.extend(capacity.map(|column| format!(", seats in {}", self.frame.titles([column]))));
        if let Some(column) = self.priority {
            stated.priorities[Side::Right] = Some(self.read_priority(column, names[Side::Left], options, findings));
            reading += &format!(", priority in {}", self.frame.titles([column]));
            used.push(column);
        }
        refuse_unsupported(&self.frame, &used, findings);
        findings.note(self.frame.account(&reading, used));
        Ok(())
    }

    /// The column of the values that each side gives.
    fn value_columns(
        &self,
        names: [usize; 2],
        values: &[usize],
        options: &ReadOptions,
    ) -> Result<[Option<usize>; 2], Problem> {
        let mut columns = [None; 2];
        let is_alone = self.side == Side::Left && self.is_alone;
        match (values, options.right_columns.first()) {
            (&[left], Some(right)) if is_alone => {
                columns = [Some(left), Some(self.frame.find(right, "--right-columns")?)]
            }
            (&[only], _) => columns[self.side] = Some(only),
            (&[first, second], _) => {
                let in_order = if names[Side::Left] < names[Side::Right] { [first, second] } else { [second, first] };
                let is_swapped = match in_order.map(|column| self.giver(column, names)) {
                    [Some(one), Some(other)] if one == other => return Err(self.ask_for_values(values)),
                    [one, other] => one == Some(Side::Right) || other == Some(Side::Left),
                };
                let both = if is_swapped { [in_order[1], in_order[0]] } else { in_order };
                columns = Side::BOTH.map(|side| (is_alone || side == self.side).then_some(both[side]));
            }
            _ => return Err(self.ask_for_values(values)),
        }
        Ok(columns)
    }

    fn ask_for_values(&self, values: &[usize]) -> Problem {
        let message = format!("any of {} could be a side's values", self.frame.titles(values.to_vec()));
        self.frame.problem(message, "name one for each side with --left-columns and --right-columns")
    }

    /// The side that gives the values in `column`: students in "student score", but not in "score of student".
    fn giver(&self, column: usize, names: [usize; 2]) -> Option<Side> {
        let side_nouns = names.map(|column| word_in_heading(self.frame.column(column).heading));
        let words = words(self.frame.column(column).heading);
        words.iter().enumerate().find_map(|(position, word)| {
            let is_its_word = |side: &Side| side.as_str() == word || side_nouns[*side] == Some(singular(word));
            let side = Side::BOTH.into_iter().find(is_its_word)?;
            let receives = words[..position].iter().any(|word| ["of", "for", "to"].contains(&word.as_str()));
            Some(if receives { side.other() } else { side })
        })
    }

    fn raters(
        &self,
        [rater, partner]: [usize; 2],
        value: usize,
        capacity: Option<usize>,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> StatedSide<'a> {
        struct Rater {
            row: usize,
            seats: Option<u32>,
            values: Vec<(u32, f64)>,
        }
        let mut stated_side = StatedSide::new(self.frame.sheet);
        let (mut spellings, mut raters) = (Spellings::default(), Vec::<Rater>::new());
        for row in self.frame.body.clone() {
            let Some(name) = self.at(row, rater).name(findings) else { continue };
            let seats = capacity.map(|column| self.at(row, column)).filter(|at| !at.text().is_empty());
            let seats = seats.map(|at| at.capacity(options.right_capacity, findings));
            let index = spellings.agent(name);
            if index == raters.len() {
                raters.push(Rater { row, seats, values: Vec::new() });
            }
            let known = &mut raters[index].seats;
            if let (Some(column), Some(seats)) = (capacity, seats.filter(|&seats| *known.get_or_insert(seats) != seats))
            {
                let problem =
                    Problem::new(format!("{} has another capacity than {seats} on an earlier row", quoted(name)));
                findings.problem(|| self.frame.sheet.problem(row, column, problem.fix("make them agree")));
            }
            if let Some(name) = self.at(row, partner).name(findings) {
                raters[index].values.push((
                    stated_side.mention(name, self.at(row, partner).place()),
                    self.at(row, value).value(findings),
                ));
            }
        }
        for Rater { row, seats, values } in raters {
            stated_side.define_valued(self.at(row, rater).text(), self.at(row, rater).place(), seats, values);
        }
        warn_of_near_twins(&stated_side, findings);
        stated_side.meaning = Some(self.meaning(&[value], self.frame.column(value).heading));
        stated_side.is_incidental = true;
        stated_side
    }
}

/// Nothing else defines the names in a table of pairs, so a stray full stop makes a second agent.
fn warn_of_near_twins(stated_side: &StatedSide, findings: &mut Findings) {
    let mut first_spellings = foldhash::HashMap::default();
    let mut twins = Vec::new();
    for name in each_name(&stated_side.roster.names).filter(|name| name.contains(char::is_alphabetic)) {
        let first = *first_spellings.entry(words(name)).or_insert(name);
        if first != name {
            twins.extend([first, name]);
        }
    }
    if !twins.is_empty() {
        let file = stated_side.roster.origin.name();
        findings.warn(format!("{file}: these names look alike, and are read as different agents: {}", listed(twins)));
    }
}
