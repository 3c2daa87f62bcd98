//! The ways to write people's lists as columns.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::Random;
use super::languages::Language;
use super::saving::Column;
use super::truth::{List, Lists, random_list};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    NumberedChoices,
    WordedChoices,
    /// The whole list in one cell.
    Ranking,
    /// A column for each partner, under a question that asks for ranks.
    RankGrid,
    /// A row for each choice.
    Pairs,
    /// No headings.
    Ragged,
    Tiers,
    /// All that are acceptable in one cell, in the form's own order.
    Ticks,
    ScoreGrid,
    /// A column for each partner, holding words that the user puts in order.
    WordGrid,
    /// The partners' names alone as headings, over ranks or scores.
    BareGrid,
    /// A row for each partner, and a column for each person.
    TurnedGrid,
    /// Choices for two sessions, of which one is wanted.
    TwoRuns,
}

use Shape::*;

impl Shape {
    pub const PLAIN: [Self; 6] = [NumberedChoices, WordedChoices, Ranking, RankGrid, Pairs, Ragged];
    #[rustfmt::skip]
    pub const ALL: [Self; 13] = [
        NumberedChoices, WordedChoices, Ranking, RankGrid, Pairs, Ragged, Tiers, Ticks, ScoreGrid, WordGrid, BareGrid,
        TurnedGrid, TwoRuns,
    ];

    pub fn lists(self, random: &mut Random) -> Lists {
        let sometimes = if random.random_bool(0.3) { 0.3 } else { 0.0 };
        let (longest, most_ties, tie_chance) = match self {
            NumberedChoices | Pairs => (random.random_range(2..=5_u32) as usize, 5, sometimes),
            WordedChoices | TwoRuns | Ragged => (3, 3, 0.0),
            Ranking => (*[3, 7].choose(random).unwrap(), 7, 0.0),
            RankGrid | ScoreGrid | BareGrid | TurnedGrid => (*[3, 7].choose(random).unwrap(), 7, sometimes),
            Tiers | WordGrid => (4, 3, 0.3),
            Ticks => (3, 1, 1.0),
        };
        Lists { longest, most_ties, tie_chance }
    }

    /// Whether each person has one row under headings, so that a survey tool could have written it.
    pub fn is_a_survey(self) -> bool {
        !matches!(self, Pairs | Ragged | TurnedGrid)
    }

    /// The columns that say `lists`, whose entries are indices into `names`. Those of pairs are made elsewhere.
    pub fn columns(self, random: &mut Random, words: &Language, lists: &[&List], names: &[String]) -> Vec<Column> {
        let numbered = |number: usize| words.numbered.replace('#', &number.to_string());
        let one_cell = |heading: &str, separator: &str, end: &str| {
            vec![Column::new(heading, lists.iter().map(|list| joined(&list.concat(), names, separator) + end))]
        };
        let [rank, score] = [|tie: usize| (tie + 1).to_string(), |tie: usize| (10 - tie).to_string()];
        match self {
            NumberedChoices | Ragged => choices(lists, names, numbered),
            WordedChoices => choices(lists, names, |number| words.worded[number - 1].to_owned()),
            Tiers => choices(lists, names, |number| words.tiers[number - 1].to_owned()),
            Ranking => {
                let (separator, end) = [(";", ";"), ("; ", ""), (", ", ""), (" > ", "")].choose(random).unwrap();
                one_cell(words.rank, separator, end)
            }
            Ticks => one_cell(words.tick, [", ", ";"].choose(random).unwrap(), ""),
            RankGrid if words.called == "English" && random.random_bool(0.5) => {
                let ordinals = ["1st", "2nd", "3rd", "4th", "5th", "6th", "7th"];
                grid(words.rank, lists, names, |tie| format!("{} choice", ordinals[tie]))
            }
            RankGrid => grid(words.rank, lists, names, rank),
            ScoreGrid => grid(words.rate, lists, names, score),
            WordGrid => grid(words.partner, lists, names, |tie| words.scale[tie].to_owned()),
            BareGrid | TurnedGrid => grid("", lists, names, if random.random_bool(0.5) { rank } else { score }),
            TwoRuns => {
                let strict = Lists { longest: 3, most_ties: 3, tie_chance: 0.0 };
                let others: Vec<List> = lists.iter().map(|_| random_list(random, names.len(), 3, strict)).collect();
                let mut runs = [lists.to_vec(), others.iter().collect()];
                runs.rotate_left(usize::from(random.random_bool(0.5)));
                let run = |(lists, session): (&Vec<&List>, &str)| {
                    choices(lists, names, |number| format!("{session} {}", numbered(number)))
                };
                runs.iter().zip(words.runs).flat_map(run).collect()
            }
            Pairs => unreachable!("pairs have a row for each choice, not for each person"),
        }
    }
}

fn joined(tie: &[usize], names: &[String], separator: &str) -> String {
    tie.iter().map(|&index| names[index].as_str()).collect::<Vec<_>>().join(separator)
}

/// A column for each place in the lists.
fn choices(lists: &[&List], names: &[String], heading: impl Fn(usize) -> String) -> Vec<Column> {
    let cell = |list: &List, place: usize| list.get(place).map_or(String::new(), |tie| joined(tie, names, "; "));
    let places = 0..lists.iter().map(|list| list.len()).max().unwrap();
    places.map(|place| Column::new(&heading(place + 1), lists.iter().map(|list| cell(list, place)))).collect()
}

/// A column for each name, holding the value of the tie that it is in.
fn grid(question: &str, lists: &[&List], names: &[String], value: impl Fn(usize) -> String) -> Vec<Column> {
    let column = |(index, name): (usize, &String)| {
        let places = lists.iter().map(|list| list.iter().position(|tie| tie.contains(&index)));
        let cells = places.map(|place| place.map_or(String::new(), &value));
        if question.is_empty() { Column::new(name, cells) } else { Column::new(question, cells).about(name) }
    };
    names.iter().enumerate().map(column).collect()
}
