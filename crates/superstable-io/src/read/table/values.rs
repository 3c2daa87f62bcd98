//! Settles what each side's values mean, and asks where nothing says which end is good.

use superstable::Side;

use super::evidence::{Column, Cue, Heading};
use super::recognised::Recognised;
use super::recognition::Recognition;
use super::scale::{Scale, Scales, priority_meaning};
use super::shapes::grid;
use crate::printable::quoted;
use crate::read::dates::is_timestamp;
use crate::read::nouns::whose;
use crate::read::remarks::{Answer, Remarks};
use crate::read::stated::Meaning;
use crate::read::thresholds::ROWS_COUNTING_FROM_ONE;
use crate::{Problem, ReadOptions, Role, Setting, Shape, Values};

/// Some columns of values, and whose they are.
struct Valued<'r, 'a> {
    found: &'r Recognised<'a>,
    columns: &'r [usize],
    side: Side,
}

impl Scales {
    pub fn find(all: &Recognition, options: &ReadOptions, remarks: &mut Remarks) -> Self {
        let own = |side: Side| all.sides[side].as_ref().and_then(|found| Valued::own(found, side));
        let lent = all.sides[Side::Left].as_ref().filter(|left| left.reading.partner_value().is_some());
        let lent = lent.map(|found| Valued {
            found,
            columns: found.reading.of(Role::Value).rchunks(1).next().unwrap_or_default(),
            side: Side::Right,
        });
        let valued = [
            own(Side::Left),
            own(Side::Right).or(lent),
            all.groups.as_ref().and_then(|found| Valued::own(found, Side::Right)),
        ];
        let scales = valued.each_ref().map(|valued| valued.as_ref().map(|valued| valued.scale(remarks)));
        let priority = all.priority().map(|(found, column)| (found, found.table.column(column)));
        let is_shared = scales.iter().flatten().count() + usize::from(priority.is_some()) > 1;
        // An answer about the grid must not also turn round a priority that is named later.
        let could_rank = |left: &Recognised| left.reading.spare(&left.table).into_iter().any(Column::is_numeric);
        let could_be_shared = is_shared || all.marks.is_some() || all.sides[Side::Left].iter().any(could_rank);
        for (valued, scale) in
            valued.iter().zip(&scales).filter_map(|(valued, scale)| valued.as_ref().zip(scale.as_ref()))
        {
            valued.check(scale, could_be_shared, remarks);
        }
        if let Some((found, column)) =
            priority.filter(|(_, column)| priority_meaning(column) == Meaning::Unknown && column.is_numeric())
            && options.values.or(options.right_values).is_none()
        {
            let answer = |label: &str, values: &str| {
                Answer::new(label, [Setting::new(if is_shared { "right_values" } else { "values" }, values)])
            };
            let problem = unknown_direction(if is_shared { "right_values" } else { "values" });
            let answers =
                [answer("the lowest number comes first", "ranks"), answer("the highest number comes first", "scores")];
            remarks.ask(
                found.table.problem_with(column.index, problem),
                format!("Who comes first by {}?", quoted(&column.title())),
                answers,
            );
        }
        let is_words = |column: &Column| column.is_text() && !column.sample.iter().any(|cell| is_timestamp(cell));
        let worded = priority
            .filter(|(_, column)| is_words(column))
            .map(|(found, column)| Scale::find(found, &[column.index], "", remarks));
        let had_values = all.sides[Side::Left].as_ref().is_some_and(|left| left.given.told.had_values);
        if options.values.is_some()
            && !had_values
            && priority.is_none()
            && scales.iter().all(Option::is_none)
            && all.sides.iter().any(Option::is_some)
        {
            remarks.warnings.push(format!(
                "{} changes nothing, since no column is read as ranks or scores",
                Setting::named("values")
            ));
        }
        let is_used = scales.iter().chain([&worded]).flatten().any(|scale| matches!(scale.meaning, Meaning::Fixed(_)));
        for (option, is_idle) in [
            ("scale", !options.scale.is_empty() && !is_used),
            ("scale_unacceptable", !options.scale_unacceptable.is_empty() && scales.iter().all(Option::is_none)),
        ] {
            remarks.warnings.extend(
                (is_idle && !had_values)
                    .then(|| format!("{} changes nothing, since no grid has those words", Setting::named(option))),
            );
        }
        let [left, right, groups] = scales;
        Self {
            sides: [left, right],
            groups,
            priority: worded.filter(|scale| matches!(scale.meaning, Meaning::Fixed(_))),
        }
    }
}

fn unknown_direction(option: &str) -> Problem {
    Problem::new("nothing says whether low or high numbers are good")
        .fix(format!("say which with {}", Setting::named(option)))
}

impl<'r, 'a> Valued<'r, 'a> {
    fn own(found: &'r Recognised<'a>, side: Side) -> Option<Self> {
        let columns = found.reading.preferences();
        (!found.has_rows_of_agents() && !columns.is_empty()).then_some(Self { found, columns, side })
    }

    fn question(&self) -> &str {
        if self.found.reading.is(Shape::Grid) {
            grid::question(self.found)
        } else {
            &self.found.table.column(self.columns[0]).heading.text
        }
    }

    fn scale(&self, remarks: &mut Remarks) -> Scale {
        Scale::find(self.found, self.columns, self.question(), remarks)
    }

    /// The share of the sampled rows that pass `test`, given their numbers.
    fn share(&self, test: impl Fn(&mut Vec<f64>) -> bool) -> f64 {
        let table = &self.found.table;
        let numbers =
            |row: usize| self.columns.iter().filter_map(|&column| table.sheet.cell(row, column).parse().ok()).collect();
        table.sampled_rows().filter(|&row| test(&mut numbers(row))).count() as f64
            / table.sampled_rows().count().max(1) as f64
    }

    /// `is_shared` if `values` would speak for other numbers too.
    fn check(&self, scale: &Scale, is_shared: bool, remarks: &mut Remarks) {
        let (table, options, side) = (&self.found.table, self.found.given.options, self.side.as_str());
        let (own, has_words) = (options.of(self.side), scale.has_words());
        let option = if is_shared || options.values.is_some() { format!("{side}_values") } else { "values".to_owned() };
        let answer = |label: &str, values: &str, more: Option<Setting>| {
            Answer::new(label, [Setting::new(&option, values)].into_iter().chain(more))
        };
        let zeros = |numbers: &mut Vec<f64>| numbers.iter().filter(|&&number| number == 0.0).count();
        let unranked = || {
            answer("low is good, and 0 means not chosen", "ranks", Some(Setting::new("scale_unacceptable", vec!["0"])))
        };
        let has_many_zeros = || !has_words && self.share(|numbers| zeros(numbers) > 1 && numbers.contains(&1.0)) > 0.5;
        let problem = |message: &str| table.problem_with(self.columns[0], Problem::new(message));
        match (own.values.or(options.values), scale.meaning) {
            (None, Meaning::Unknown) => {
                let mut answers = vec![
                    answer("low is good, as with ranks", "ranks", None),
                    answer("high is good, as with scores", "scores", None),
                ];
                if self.share(|numbers| zeros(numbers) > 0) > 0.0 && own.unacceptable.is_none() && !has_words {
                    answers.push(answer(
                        "high is good, and 0 is unacceptable",
                        "scores",
                        Some(Setting::new(format!("{side}_unacceptable"), 0)),
                    ));
                    answers.push(unranked());
                }
                let counts_from_one = |numbers: &mut Vec<f64>| {
                    numbers.sort_by(f64::total_cmp);
                    numbers.iter().zip(1..).all(|(&number, rank)| number == f64::from(rank))
                };
                if self.share(counts_from_one) < ROWS_COUNTING_FROM_ONE
                    && !Heading::new(self.question()).has(Cue::Choice)
                {
                    answers.swap(0, 1);
                }
                remarks.ask(
                    table.problem_with(self.columns[0], unknown_direction(&option)),
                    format!("Are {} low or high numbers good?", whose(self.side)),
                    answers,
                );
            }
            (None, Meaning::Hinted(Values::Ranks)) if has_many_zeros() => {
                let answers = [unranked(), answer("0 is the best rank", "ranks", Some(Setting::new("correct", "0=0")))];
                remarks.ask(
                    problem("most rows have the rank 0 several times, which may mean not chosen"),
                    "What does a rank of 0 mean?",
                    answers,
                );
            }
            _ => {}
        }
    }
}
