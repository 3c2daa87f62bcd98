//! Draws a market, and everything about how a coordinator's files say it.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};
use serde_json::json;
use superstable_io::ReadOptions;

use super::Random;
use super::languages::{self, Language};
use super::saving::{Column, Files, Headings, Rows, Saved};
use super::shapes::Shape;
use super::truth::{AWKWARD_PARTNERS, List, Lists, NUMBERED_PARTNERS, PLAIN_PARTNERS, Person, Truth, random_list};
use crate::support::options;

pub struct Form {
    pub truth: Truth,
    pub files: Files,
    /// What the files cannot say: the seats if there is no table of them, and the order of a scale's words.
    pub options: ReadOptions,
    pub features: Vec<String>,
}

struct Writer<'a> {
    random: &'a mut Random,
    words: &'static Language,
    is_plain: bool,
    features: Vec<String>,
}

impl Form {
    /// A plain form is in English, in a usual shape, and has nothing unusual in it.
    pub fn draw(random: &mut Random, is_plain: bool) -> Self {
        let is_english = is_plain || random.random_bool(0.3);
        let words = if is_english { &languages::ALL[0] } else { languages::ALL.choose(random).unwrap() };
        let shape = *if is_plain { &Shape::PLAIN[..] } else { &Shape::ALL }.choose(random).unwrap();
        let features = vec![words.called.to_owned(), format!("{shape:?}")];
        let mut writer = Writer { random, words, is_plain, features };

        let needs_right_table = matches!(shape, Shape::Ragged | Shape::TurnedGrid | Shape::BareGrid);
        let has_right_table = needs_right_table || !writer.has("no right table", 0.15);
        let has_namesakes = shape.is_a_survey() && writer.has("namesakes", 0.3);
        let (names, lists) = (writer.partner_names(shape, has_right_table), shape.lists(writer.random));
        let mut truth = Truth::draw(writer.random, names, lists, has_namesakes);

        let mut tables = vec![(words.person, writer.left_table(shape, &truth, has_namesakes))];
        let mut settings = json!({});
        if has_right_table {
            tables.push((words.partner, writer.right_table(&mut truth, shape)));
        } else {
            truth.partners.iter_mut().for_each(|partner| partner.seats = 3);
            settings["right_capacity"] = json!(3);
        }
        if shape == Shape::WordGrid {
            settings["scale"] = json!(words.scale);
        }
        let [comma, semicolon, tab] = [',', ';', '\t'].map(Saved::Text);
        let saved = writer.one_of(&[comma, comma, comma, comma, semicolon, tab, Saved::Workbooks, Saved::OneWorkbook]);
        Self { truth, files: Files { tables, saved }, options: options(settings), features: writer.features }
    }
}

impl Writer<'_> {
    /// Whether the form has this unusual feature.
    fn has(&mut self, feature: &str, chance: f64) -> bool {
        let has = !self.is_plain && self.random.random_bool(chance);
        self.features.extend(has.then(|| feature.to_owned()));
        has
    }

    fn one_of<T: Copy + std::fmt::Debug>(&mut self, options: &[T]) -> T {
        let chosen = *options.choose(self.random).unwrap();
        self.features.push(format!("{chosen:?}"));
        chosen
    }

    /// Only a table of the partners can show where an awkward name ends, or that a number is a name.
    fn partner_names(&mut self, shape: Shape, has_right_table: bool) -> &'static [&'static str] {
        let takes_numbers = matches!(shape, Shape::NumberedChoices | Shape::WordedChoices | Shape::Ranking);
        if has_right_table && self.has("awkward partners", 0.4) {
            AWKWARD_PARTNERS
        } else if has_right_table && takes_numbers && self.has("numbered partners", 0.3) {
            NUMBERED_PARTNERS
        } else {
            PLAIN_PARTNERS
        }
    }

    fn left_table(&mut self, shape: Shape, truth: &Truth, has_namesakes: bool) -> Rows {
        if shape == Shape::Pairs {
            return self.pairs(truth);
        }
        let (words, people) = (self.words, &truth.people);
        let names: Vec<String> = truth.partners.iter().map(|partner| partner.name.clone()).collect();
        let lists: Vec<&List> = people.iter().map(|person| &person.list).collect();
        let mut columns = vec![Column::new(words.name, people.iter().map(Person::name))];
        if has_namesakes {
            columns[0] = Column::new(words.given, people.iter().map(|person| person.given));
            columns.push(Column::new(words.family, people.iter().map(|person| person.family)));
            columns.shuffle(self.random);
        }
        let preferences = shape.columns(self.random, words, &lists, &names);
        if shape.is_a_survey() {
            return self.survey(shape, truth, columns, preferences);
        }
        columns.extend(preferences);
        if shape == Shape::Ragged {
            return Headings::Absent.over(&columns);
        }
        let rows = Headings::OneRow.over(&columns);
        let mut turned: Rows = (0..columns.len()).map(|at| rows.iter().map(|row| row[at].clone()).collect()).collect();
        turned[0][0].clear();
        turned
    }

    /// Puts columns that play no part around the names and the preferences.
    fn survey(&mut self, shape: Shape, truth: &Truth, mut columns: Vec<Column>, preferences: Vec<Column>) -> Rows {
        let (words, people) = (self.words, &truth.people);
        let each = |heading: &str, cell: &dyn Fn(usize) -> String| Column::new(heading, (0..people.len()).map(cell));
        let time = |row: usize| match people.len() % 3 {
            0 => format!("2026-03-{:02} 09:{}:05", row + 2, row + 14),
            1 => format!("3/{}/2026 9:{}:05", row + 2, row + 14),
            _ => format!("{:02}.03.2026 09:{}", row + 2, row + 14),
        };
        let usual = [
            each(words.class, &|row| ["7a", "7b", "8a"][row % 3].to_owned()),
            each(words.email, &|row| people[row].email.clone()),
            each(words.time, &time),
        ];
        for column in usual {
            if self.random.random_bool(0.5) {
                columns.insert(if self.random.random_bool(0.7) { 0 } else { columns.len() }, column);
            }
        }
        if self.has("student number", 0.25) {
            columns.push(each(words.number, &|row| people[row].number.clone()));
        }
        if self.has("age", 0.2) {
            columns.push(each(words.age, &|row| (12 + row * row % 5).to_string()));
        }
        // Beside tiers in an unknown language, nobody could tell this column from one more tier.
        let is_distinct = words.called == "English" || !matches!(shape, Shape::Tiers | Shape::WordedChoices);
        if is_distinct && self.has("last year's partner", 0.15) {
            columns.push(each(words.previous, &|row| truth.partners[row * 3 % truth.partners.len()].name.clone()));
        }
        columns.extend(preferences);
        if self.has("friend", 0.15) {
            columns.push(each(words.friend, &|row| if row % 3 == 1 { people[row - 1].name() } else { String::new() }));
        }
        if self.random.random_bool(0.5) {
            columns.push(each(words.comment, &|row| if row % 4 == 2 { words.remark } else { "" }.to_owned()));
        }
        let unusual = [Headings::Titled, Headings::Qualtrics, Headings::SurveyMonkey];
        if self.has("more heading rows", 0.35) { self.one_of(&unusual) } else { Headings::OneRow }.over(&columns)
    }

    fn pairs(&mut self, truth: &Truth) -> Rows {
        let (words, has_scores) = (self.words, self.random.random_bool(0.5));
        let english = if has_scores { "Score" } else { "Rank" };
        let other = if has_scores { words.rate } else { words.rank };
        let mut rows = Rows::new();
        for person in &truth.people {
            for (tie, place) in person.list.iter().zip(1..) {
                let value = if has_scores { 100 - 15 * place } else { place }.to_string();
                rows.extend(tie.iter().map(|&at| vec![person.name(), truth.partners[at].name.clone(), value.clone()]));
            }
        }
        rows.shuffle(self.random);
        let headings = [words.person, words.partner, if words.called == "English" { english } else { other }];
        rows.insert(0, headings.map(str::to_owned).to_vec());
        rows
    }

    /// The partners with their seats, and perhaps lists of their own, which are then added to the truth.
    fn right_table(&mut self, truth: &mut Truth, left_shape: Shape) -> Rows {
        let (words, count) = (self.words, truth.partners.len());
        let mut columns = vec![Column::new(words.seats, truth.partners.iter().map(|one| one.seats.to_string()))];
        if self.random.random_bool(0.3) {
            columns.push(Column::new(words.room, (0..count).map(|row| (101 + 37 * row).to_string())));
        }
        if self.random.random_bool(0.3) {
            let teachers = ["Ms Kaur", "Mr Ito", "Dr Novak", "Ms Petit", "Mr Lopez", "Dr Okafor", "Ms Jensen"];
            columns.push(Column::new(words.teacher, teachers[..count].to_vec()));
        }
        columns.shuffle(self.random);
        columns.insert(0, Column::new(words.partner, truth.partners.iter().map(|partner| &partner.name)));
        if left_shape != Shape::TurnedGrid && self.has("both sides rank", 0.25) {
            let shape = *[Shape::NumberedChoices, Shape::Ranking, Shape::RankGrid].choose(self.random).unwrap();
            let names: Vec<String> = truth.people.iter().map(Person::name).collect();
            let tie_chance = if shape == Shape::Ranking { 0.0 } else { 0.1 };
            let most_ties = if shape == Shape::RankGrid { 7 } else { names.len() };
            let lists = Lists { longest: names.len(), most_ties, tie_chance };
            for partner in &mut truth.partners {
                partner.list = Some(random_list(self.random, names.len(), names.len(), lists));
            }
            let lists: Vec<&List> = truth.partners.iter().flat_map(|partner| &partner.list).collect();
            let words = Language { rank: words.rank_people, ..*words };
            columns.extend(shape.columns(self.random, &words, &lists, &names));
        }
        Headings::OneRow.over(&columns)
    }
}
