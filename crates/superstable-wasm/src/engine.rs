//! The commands that the page runs, and what is kept between them.

use std::sync::Mutex;

use serde_json::json;
use superstable::{Side, Unmonitored};
use superstable_api::commands::{Compare, Inspect, Report, Solve};
use superstable_api::{Answer, Command, Error, Format, Input, Request, Result, Session, Subject};
use superstable_io::results::Words;
use superstable_io::{Note, Setting, Source, Spelling};
use wasm_bindgen::prelude::*;

use crate::fields;
use crate::host::Progress;
use crate::replies::{Remark, Sides};

/// Runs commands on one market's files. Each takes its settings as a JSON array, to apply in order.
#[wasm_bindgen]
#[derive(Default)]
pub struct Engine {
    market: Vec<Source>,
    /// The last market that was read, and the last allocation, each with what it was made from.
    read: Option<(Input, Subject)>,
    solved: Option<(Request, Answer)>,
}

#[wasm_bindgen]
impl Engine {
    /// An engine with no files.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// The settings that can be given.
    pub fn fields() -> String {
        json!(fields::all()).to_string()
    }

    /// Forgets the files.
    pub fn clear_market(&mut self) {
        self.market.clear();
    }

    /// Adds a file after the others.
    pub fn add_to_market(&mut self, name: &str, bytes: Vec<u8>) {
        self.market.push(Source::bytes(name, bytes));
    }

    /// How the files are read.
    pub fn inspect(&mut self, settings: &str) -> Result<String, String> {
        reply(|session, _| {
            let request = Request::new(self.request_to_solve(settings)?.input, Command::Inspect(Inspect::default()));
            let answer = request.run(session)?;
            let Answer::Inspected(inspected) = &answer else { unreachable!("inspect gives an inspection") };
            let subject = answer.subject();
            let notes = subject.as_ref().map_or(&inspected.inspection.notes[..], Subject::notes);
            let notes: Vec<_> = notes.iter().map(Remark::from).collect();
            let sides = subject.as_ref().map(|subject| Sides::of(subject.market()));
            let json = json!({"answer": answer, "notes": notes, "sides": sides}).to_string();
            self.read = subject.map(|subject| (request.input, subject));
            Ok(json)
        })
    }

    /// The methods side by side.
    pub fn compare(&mut self, settings: &str) -> Result<String, String> {
        reply(|session, notes| {
            let mut shared = parse(settings)?;
            shared.retain(|setting| !Compare::VARIED.contains(&setting.name.as_str()));
            let request = self.request(Command::Compare(Compare::default()), &shared)?;
            let answer = request.command.run(&self.subject(&request.input)?, session)?;
            let why_none = answer.why_none(Spelling::Labels);
            Ok(json!({"answer": answer, "notes": notes(), "why_none": why_none, "varied": Compare::VARIED}).to_string())
        })
    }

    /// The allocation.
    pub fn solve(&mut self, settings: &str) -> Result<String, String> {
        reply(|session, notes| {
            let request = self.request_to_solve(settings)?;
            let answer = request.command.run(&self.subject(&request.input)?, session)?;
            let settled = answer.subject();
            let Answer::Solved(solved) = &answer else { unreachable!("solve gives a solution") };
            let mut shown = request.clone();
            let words = settled.as_ref().map(|subject| Words::new(subject.market()));
            // The page has everyday words for nameless sides, and the command must be told them to write the same files.
            if let Some(words) = words.filter(|words| !words.has_own_noun(Side::Right)) {
                shown.input.options.sides = Side::BOTH.map(|side| words.one(side).to_owned()).into();
            }
            let json = json!({
                "answer": answer,
                "notes": notes(),
                "sides": settled.as_ref().map(|subject| Sides::of(subject.market().without_fixed())),
                "is_found": answer.is_yes(),
                "ranks": solved.ranks(),
                "command": shown.command_line(),
            });
            self.solved = Some((request, answer));
            Ok(json.to_string())
        })
    }

    /// The allocation as a file. As CSV it is one table, and as HTML the report, with the title unless that is empty.
    pub fn write(&mut self, settings: &str, format: &str, table: &str, title: &str) -> Result<Vec<u8>, String> {
        reply(|session, _| {
            let format: Format = serde_json::from_value(format.into()).map_err(malformed)?;
            let request = self.request_to_solve(settings)?;
            let mut answer = match &self.solved {
                Some((earlier, answer)) if *earlier == request => answer.clone(),
                _ => request.command.run(&self.subject(&request.input)?, session)?,
            };
            if let (Format::Html, Some(subject)) = (format, answer.subject()) {
                let mut report = Report::default();
                report.title = (!title.is_empty()).then(|| title.to_owned());
                answer = Command::Report(report).run(&subject, session)?;
            }
            if let Answer::Solved(solved) = answer {
                answer = Answer::Solved(solved.with_table(serde_json::from_value(table.into()).map_err(malformed)?));
            }
            let mut bytes = Vec::new();
            answer.write(format, session, &mut bytes)?;
            Ok(bytes)
        })
    }
}

impl Engine {
    fn request(&self, command: Command, settings: &[Setting]) -> Result<Request> {
        let mut request = Request::new(Input::default(), command);
        request.input.market.clone_from(&self.market);
        settings.iter().try_for_each(|setting| request.apply(setting))?;
        Ok(request)
    }

    fn request_to_solve(&self, settings: &str) -> Result<Request> {
        self.request(Command::Solve(Solve::default()), &parse(settings)?)
    }

    fn subject(&mut self, input: &Input) -> Result<Subject> {
        if let Some((_, subject)) = self.read.as_ref().filter(|(earlier, _)| earlier == input) {
            return Ok(subject.clone());
        }
        // The reader's notes stay with the subject, and the report shows them.
        let subject = input.load(&Session::new(Spelling::Labels, &Unmonitored, &drop))?;
        self.read = Some((input.clone(), subject.clone()));
        Ok(subject)
    }
}

/// Runs `work` in the page's session, with a way to fetch the notes so far. An error becomes a refusal in JSON.
fn reply<T>(work: impl FnOnce(&Session<'_>, &dyn Fn() -> Vec<Remark>) -> Result<T>) -> Result<T, String> {
    let (notes, progress) = (Mutex::new(Vec::new()), Progress::default());
    let notes = || notes.lock().expect("there is one thread");
    let keep = |note: Note| notes().push(Remark::from(&note));
    work(&Session::new(Spelling::Labels, &progress, &keep), &|| notes().clone())
        .map_err(|error| json!(error.refusal(Spelling::Labels)).to_string())
}

fn parse(settings: &str) -> Result<Vec<Setting>> {
    serde_json::from_str(settings).map_err(malformed)
}

fn malformed(error: serde_json::Error) -> Error {
    Error::usage(error.to_string())
}
