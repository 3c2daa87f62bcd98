//! A column by which one whole side ranks the other: numbers, or dates and times.

use super::cells::Sheet;
use super::dates::{Timestamp, timestamp};
use super::findings::Findings;
use super::numbers;
use super::place::{Origin, Place};
use super::stated::{AgentNumbers, Meaning};
use crate::printable::quoted;
use crate::{Choice, DateOrder, Problem, Question, ReadOptions, Setting, Values};

/// Reads `column` for each agent, given as its name, the place of that name, and its row.
pub(super) fn read<'a>(
    sheet: &'a Sheet,
    agents: &[(&str, Place, usize)],
    column: usize,
    meaning: Meaning,
    options: &ReadOptions,
    findings: &mut Findings,
) -> AgentNumbers<'a> {
    let is_filled = |&row: &usize| !numbers::is_blank(sheet.cell(row, column));
    let filled = Column { sheet, column, rows: agents.iter().map(|&(.., row)| row).filter(is_filled).collect() };
    let has_moments = filled.texts().take(10).any(|text| timestamp(text).is_some());
    let (values, meaning) = if has_moments {
        (filled.seconds_after_the_first(options, findings), Meaning::Hinted(Values::Ranks))
    } else {
        (filled.numbers(options, findings), meaning)
    };
    let (mut priority, mut values) = (AgentNumbers::new(sheet, meaning), values.into_iter());
    for &(name, place, row) in agents {
        if !is_filled(&row) && options.blank.is_none() {
            let [last, unacceptable] = ["last", "unacceptable"].map(|value| Setting::new("blank", value));
            let problem =
                Problem::new("the priority is missing").fix(format!("fill it in, or add {last} or {unacceptable}"));
            findings.problem(|| sheet.problem(row, column, problem));
        }
        priority.push(name, place, if is_filled(&row) { values.next().unwrap_or(0.0) } else { f64::NAN });
    }
    priority
}

/// The cells that are not blank.
struct Column<'a> {
    sheet: &'a Sheet,
    column: usize,
    rows: Vec<usize>,
}

impl Column<'_> {
    fn texts(&self) -> impl Iterator<Item = &str> {
        self.rows.iter().map(|&row| self.sheet.cell(row, self.column))
    }

    fn check<T>(&self, row: usize, result: Result<T, Problem>, findings: &mut Findings) -> Option<T> {
        findings.check(self.sheet, Sheet::place(row, self.column), result)
    }

    fn numbers(&self, options: &ReadOptions, findings: &mut Findings) -> Vec<f64> {
        // Scores are compared to twelve digits, so longer whole numbers are replaced by their order.
        let is_only_ordered = options.right_tolerance.is_none() && options.right_unacceptable.is_none();
        let wholes: Option<Vec<i128>> = self.texts().map(numbers::whole).collect();
        if let Some(wholes) =
            wholes.filter(|all| is_only_ordered && all.iter().any(|&one| numbers::is_long(one as f64)))
        {
            return places(&wholes).into_iter().map(|place| place as f64).collect();
        }
        let in_words = |problem: Problem| {
            problem.fix(format!("give a number, or list the words, best first, with {}", Setting::named("scale")))
        };
        let number = |text: &str| {
            numbers::value(text, self.sheet.decimals)
                .map_err(|problem| if text.contains(char::is_alphabetic) { in_words(problem) } else { problem })
        };
        let value = |(text, &row)| self.check(row, number(text), findings).unwrap_or(0.0);
        self.texts().zip(&self.rows).map(value).collect()
    }

    fn seconds_after_the_first(&self, options: &ReadOptions, findings: &mut Findings) -> Vec<f64> {
        let Some(stamps) = self.timestamps(findings) else { return Vec::new() };
        let moments = self.moments(&stamps, options.date_order).map_err(|problem| findings.problem(|| problem));
        let moments = moments.unwrap_or_default();
        findings.note(format!("{}: the priority is dates or times, where earlier counts as lower", self.sheet.name()));
        let first = moments.iter().min().copied().unwrap_or(0);
        moments.into_iter().map(|moment| (moment - first) as f64 / 1000.0).collect()
    }

    /// `None` if some cell is not one, which is reported.
    fn timestamps(&self, findings: &mut Findings) -> Option<Vec<Timestamp>> {
        let has_dates = self.texts().filter_map(timestamp).any(|stamp| stamp.has_date);
        let example = if has_dates { "2026-03-02 09:14" } else { "09:14" };
        let read = |(text, &row): (&str, &usize)| {
            let stamp = timestamp(text).filter(|stamp| stamp.has_date == has_dates).ok_or_else(|| {
                let kind = if has_dates { "a date" } else { "a time" };
                Problem::new(format!("{} is not {kind}, as other priorities are", quoted(text)))
                    .fix(format!("write it like {example}"))
            });
            self.check(row, stamp, findings)
        };
        let stamps: Vec<Option<Timestamp>> = self.texts().zip(&self.rows).map(read).collect();
        stamps.into_iter().collect()
    }

    /// The moments under the one order of day and month that fits, or under either if it makes no difference.
    fn moments(&self, stamps: &[Timestamp], order: Option<DateOrder>) -> Result<Vec<i64>, Problem> {
        let under = |reading: fn(&Timestamp) -> Option<i64>| -> Result<Vec<i64>, usize> {
            stamps.iter().zip(&self.rows).map(|(stamp, &row)| reading(stamp).ok_or(row)).collect()
        };
        let misfit = |row: usize, first: &str| {
            let text = quoted(self.sheet.cell(row, self.column));
            let problem = Problem::new(format!("{text} is not a date with the {first} first"));
            self.sheet.problem(row, self.column, problem.fix("write all the dates alike, such as 2026-03-02"))
        };
        match (under(|stamp| stamp.day_first), under(|stamp| stamp.month_first), order) {
            (moments, _, Some(DateOrder::DayFirst)) => moments.map_err(|row| misfit(row, "day")),
            (_, moments, Some(DateOrder::MonthFirst)) => moments.map_err(|row| misfit(row, "month")),
            (Ok(one), Ok(other), None) if places(&one) != places(&other) => Err(self.ask_for_order([&one, &other])),
            (Ok(moments), _, None) | (_, Ok(moments), None) => Ok(moments),
            (Err(one), Err(other), None) => Err(if one > other { misfit(one, "day") } else { misfit(other, "month") }),
        }
    }

    fn ask_for_order(&self, [day_first, month_first]: [&[i64]; 2]) -> Problem {
        let answer = |moments: &[i64], value: &str, label: &str| {
            let by_moment = || moments.iter().copied().zip(self.texts());
            let [first, last] = [by_moment().min(), by_moment().max()].map(Option::unwrap_or_default);
            let outcome = format!("from {} to {}", quoted(first.1), quoted(last.1));
            (last.0 - first.0, Choice::new(label, vec![Setting::new("date_order", value)], outcome))
        };
        let mut answers = [
            answer(day_first, "day-first", "the day comes first"),
            answer(month_first, "month-first", "the month comes first"),
        ];
        // A form is open for days, and seldom for months.
        answers.sort_by_key(|&(span, _)| span);
        let question = Question::new(
            "Does the day or the month come first in the dates?",
            answers.map(|(_, choice)| choice).into(),
        );
        let open = day_first.iter().zip(month_first).position(|(one, other)| one != other).unwrap_or(0);
        let problem = Problem::new("the order of these dates depends on whether the day or the month comes first");
        self.sheet.problem(self.rows[open], self.column, problem.asking(question))
    }
}

/// For each value, how many are below it.
fn places<T: Ord + Clone>(values: &[T]) -> Vec<usize> {
    let mut sorted = values.to_vec();
    sorted.sort_unstable();
    values.iter().map(|value| sorted.partition_point(|other| other < value)).collect()
}
