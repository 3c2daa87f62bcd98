//! `inspect`: how the files are read.

use std::io;

use serde::{Deserialize, Serialize};
use superstable::{Group, Market, Side};
use superstable_io::results::{Words, counted};
use superstable_io::{Cell, Example, Inspection, OwnAnswer, Question, Setting, Spelling, Table, TableView, inspect};

use super::relevant::relevant_settings;
use crate::answer::Present;
use crate::output::Text;
use crate::{Error, Fault, Input, Refusal, Session, Subject};

/// Columns past this many are only counted in the text.
const COLUMNS_SHOWN: usize = 40;

/// Shows how each table is read, and what must be settled if it cannot be.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "clap", derive(clap::Args), command(about = None, long_about = None))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Inspect {}

/// How the files are read, whether or not they make a market.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Inspected {
    /// The tables, some agents' lists, the questions, and the settings that pin this reading.
    #[serde(flatten)]
    pub inspection: Inspection,
    /// The market in a sentence, if it can be read.
    pub summary: Option<String>,
    /// If the seats or the supervisors' limits are too few for everyone, by how many.
    pub too_few_seats: Option<String>,
    /// Why the market cannot be read, if it cannot.
    pub refusal: Option<Refusal>,
    /// Which of the everyday settings could change something in this market, for a form to offer.
    pub relevant_settings: Vec<&'static str>,
    #[serde(skip)]
    pub(crate) subject: Option<Subject>,
}

/// Something that only the user can settle.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Asked {
    /// What is unclear.
    pub text: String,
    /// The possible answers, the likeliest first.
    pub options: Vec<Offered>,
    /// How to give another answer, where the options cannot list them all.
    pub own_answer: Option<OwnAnswer>,
    /// What raised it, if that is in a file.
    pub problem: Option<Fault>,
}

/// One way to answer a question.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Offered {
    /// The answer in plain words.
    pub label: String,
    /// The command-line arguments that give it.
    pub args: Vec<String>,
    /// The same as settings.
    pub settings: Vec<Setting>,
    /// What came of trying it.
    pub outcome: String,
}

impl From<&Question> for Asked {
    fn from(question: &Question) -> Self {
        let options = question.options.iter().map(|option| Offered {
            label: option.label.clone(),
            args: option.settings.iter().flat_map(Setting::args).collect(),
            settings: option.settings.clone(),
            outcome: option.outcome.clone(),
        });
        Self {
            text: question.text.clone(),
            options: options.collect(),
            own_answer: question.own_answer.clone(),
            problem: None,
        }
    }
}

impl Inspect {
    pub(crate) fn run(&self, input: &Input, session: &Session<'_>) -> Inspected {
        let mut inspection = inspect(&input.market, &input.options);
        inspection.notes = inspection.notes.into_iter().map(|note| note.spelled(session.spelling)).collect();
        inspection.result = inspection.result.map_err(|error| error.spelled(session.spelling));
        // The notes are part of the answer, so they are not passed on as well.
        let loaded = inspection.result.clone().map_err(Error::from);
        let subject = loaded.and_then(|loaded| input.complete(loaded, &session.without_notes()));
        let relevant = |subject: &Subject| relevant_settings(subject.market(), &inspection.tables, &input.options);
        Inspected {
            relevant_settings: subject.as_ref().map(relevant).unwrap_or_default(),
            inspection,
            summary: subject.as_ref().ok().map(summary),
            too_few_seats: subject.as_ref().ok().and_then(|subject| too_few_seats(subject.market())),
            refusal: subject.as_ref().err().map(|error| error.refusal(session.spelling)),
            subject: subject.ok(),
        }
    }
}

fn summary(subject: &Subject) -> String {
    let market = subject.market().without_fixed();
    let [left, right] = Side::BOTH.map(|side| Words::new(market).count(market.agent_count(side), side));
    let seats = usize::try_from(market.summary(Side::Right).seats).unwrap_or(usize::MAX);
    format!("{left}, and {right} with {}.", counted(seats, "seat"))
}

fn too_few_seats(market: &Market) -> Option<String> {
    let [wanted, seats] = Side::BOTH.map(|side| market.summary(side).seats);
    let over_limit = |group: &Group| {
        let seats: u64 = group.members.iter().map(|&member| u64::from(market.capacity(member))).sum();
        seats.saturating_sub(group.capacity.into())
    };
    let usable = seats - market.groups().iter().map(over_limit).sum::<u64>();
    let missing = usize::try_from(wanted.checked_sub(usable).filter(|&missing| missing > 0)?).unwrap_or(usize::MAX);
    let cause = if usable < seats {
        format!("The supervisors' limits allow only {usable} of those seats to be filled")
    } else {
        "There are too few seats".to_owned()
    };
    let lack = if market.has_capacities(Side::Left) {
        format!("at least {} that could be taken will be missing", counted(missing, "place"))
    } else {
        format!("at least {} will have no place", Words::new(market).count(missing, Side::Left))
    };
    Some(format!("{cause}, so {lack}."))
}

impl Present for Inspected {
    fn is_yes(&self) -> bool {
        self.refusal.is_none()
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        let Inspection { tables, examples, settings, notes, .. } = &self.inspection;
        text.line(self.summary.as_deref().unwrap_or("The market cannot be read yet."))?;
        text.lines(&self.too_few_seats)?;
        tables.iter().try_for_each(|table| write_table(table, text))?;
        if !examples.is_empty() {
            text.gap()?;
            text.lines(examples.iter().map(spelled_out))?;
        }
        if !notes.is_empty() {
            text.gap()?;
            text.lines(
                notes.iter().map(|note| format!("{}: {note}", if note.is_warning() { "warning" } else { "note" })),
            )?;
        }
        if self.is_yes() && !settings.is_empty() {
            let separator = if text.spelling == Spelling::Flags { " " } else { ", " };
            let settings: Vec<String> = settings.iter().map(|setting| setting.spelled(text.spelling)).collect();
            text.gap()?;
            text.line("To read such files the same way another time, add:")?;
            text.line(format!("  {}", settings.join(separator)))?;
        }
        Ok(())
    }
}

fn write_table(view: &TableView, text: &mut Text<'_>) -> io::Result<()> {
    let sheet = view.sheet.as_ref().map(|sheet| format!("[{sheet}]")).unwrap_or_default();
    let (rows, shape) = (counted(view.row_count, "row"), word(&view.shape));
    text.gap()?;
    text.line(format!("{}{sheet} ({}): {rows}, in the shape \"{shape}\"", view.file, word(&view.side)))?;
    let mut table = Table::new("", ["column", "heading", "read as", "first cell", "why"]);
    for (position, column) in view.columns.iter().enumerate().take(COLUMNS_SHOWN) {
        let role = column.choice.map_or_else(|| word(&column.role), |choice| format!("choice {choice}"));
        let first = view.rows.iter().filter_map(|row| row.get(position)).find(|cell| !cell.is_empty());
        table.push([
            Cell::from(column.number),
            column.heading.as_str().into(),
            role.into(),
            first.cloned().into(),
            column.reason.as_str().into(),
        ]);
    }
    text.table(&table)?;
    match view.columns.len().saturating_sub(COLUMNS_SHOWN) {
        0 => Ok(()),
        more => text.line(format!("and {}", counted(more, "more column"))),
    }
}

/// "Ana: Bees > Ants = Moths".
fn spelled_out(Example { name, capacity, choices, more, .. }: &Example) -> String {
    let seats = if *capacity == 1 { String::new() } else { format!(" ({})", counted(*capacity as usize, "seat")) };
    let list: Vec<String> = choices.iter().map(|tie| tie.join(" = ")).collect();
    let rest = if *more == 0 { String::new() } else { format!(", and {more} more") };
    format!("{name}{seats}: {}{rest}", if list.is_empty() { "nobody".to_owned() } else { list.join(" > ") })
}

/// The word that the JSON has for a role or a shape.
fn word(value: &impl Serialize) -> String {
    serde_json::to_value(value).ok().and_then(|word| Some(word.as_str()?.replace('-', " "))).unwrap_or_default()
}
