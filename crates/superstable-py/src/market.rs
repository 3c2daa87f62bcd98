//! A market that commands can be run on, with the Python objects that name its agents.

use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict, PyTuple};
use superstable::{Agent, Comparison, Group, Side};
use superstable_api::{self as api, Command, Subject};
use superstable_io::{Doubt, LedgerEntry, MarketFormat, Note, Source, Spelling, write_market};

use crate::answer::Answer;
use crate::build::describe;
use crate::errors::Result;
use crate::names::{Name, Names, parse_side};
use crate::objects::to_python;
use crate::request::{File, parse_command, parse_input, parse_settings};
use crate::worker;

#[pyclass(frozen, module = "superstable._native")]
pub(crate) struct Market {
    pub subject: Subject,
    pub names: Arc<Names>,
}

#[pymethods]
impl Market {
    /// Runs a command, whose settings are a JSON object.
    fn ask(&self, py: Python<'_>, command: &str, settings: &str) -> Result<Answer> {
        let command = parse_command(command, parse_settings(settings)?)?;
        let answer = worker::run(py, |session| command.run(&self.subject, session))?;
        Ok(Answer::new(answer, &command, Some(Arc::clone(&self.names))))
    }

    /// The answer that `solve` gave with these settings, even if they would now give other pairs.
    fn restore(&self, py: Python<'_>, settings: &str, pairs: Vec<[String; 2]>) -> Result<Answer> {
        let command = parse_command("solve", parse_settings(settings)?)?;
        let Command::Solve(solve) = &command else { unreachable!("it was parsed as this command") };
        let answer = worker::run(py, |session| api::Answer::restore(&self.subject, &solve.choice, pairs, session))?;
        Ok(Answer::new(answer, &command, Some(Arc::clone(&self.names))))
    }

    /// The market with `(side, agent, better, worse)` rows added.
    fn refined<'py>(&self, py: Python<'py>, rows: Vec<(String, Name<'py>, Name<'py>, Name<'py>)>) -> Result<Self> {
        let mut comparisons = Vec::new();
        for (side, agent, better, worse) in &rows {
            let side = parse_side(side)?;
            let [better, worse] = [better, worse].map(|partner| self.agent(side.other(), partner));
            comparisons.push(Comparison { agent: self.agent(side, agent)?, better: better?, worse: worse? });
        }
        Ok(self.with(worker::run(py, |_| self.subject.refined(&comparisons))?))
    }

    fn with_answers(&self, py: Python<'_>, file: File) -> Result<Self> {
        Ok(self.with(worker::run(py, |session| self.subject.with_answers(&file.into(), session))?))
    }

    /// The market as its file would be read with these input settings, so that their rules are the reader's own.
    fn read_again(&self, py: Python<'_>, settings: &str) -> Result<Self> {
        let mut input = parse_input(parse_settings(settings)?)?;
        let market = worker::run(py, |session| {
            let mut json = Vec::new();
            write_market(self.subject.market(), MarketFormat::Json, &mut json)?;
            input.market.push(Source::bytes("market.json", json));
            input.load(session)
        })?;
        Ok(self.with(market))
    }

    /// The text that stands for an agent in a command's settings.
    fn label(&self, side: &str, name: Name<'_>) -> Result<&str> {
        Ok(self.subject.market().name(self.agent(parse_side(side)?, &name)?))
    }

    /// The same for both agents of each pair.
    fn labels<'py>(&self, pairs: Vec<(Name<'py>, Name<'py>)>) -> Result<Vec<(&str, &str)>> {
        let label = |side, name| self.agent(side, name).map(|agent| self.subject.market().name(agent));
        pairs.iter().map(|(left, right)| Ok((label(Side::Left, left)?, label(Side::Right, right)?))).collect()
    }

    fn has(&self, side: &str, name: Name<'_>) -> Result<bool> {
        Ok(self.names.indices(name.py(), parse_side(side)?).contains(name)?)
    }

    fn names<'py>(&self, py: Python<'py>, side: &str) -> Result<Bound<'py, PyTuple>> {
        Ok(self.names.of(py, parse_side(side)?).clone())
    }

    fn sides(&self) -> Option<(&str, &str)> {
        self.subject.market().side_name(Side::Left).zip(self.subject.market().side_name(Side::Right))
    }

    fn notes(&self) -> Vec<String> {
        self.subject.notes().iter().map(|note| note.clone().spelled(Spelling::Keywords).to_string()).collect()
    }

    /// The `doubts` and the `ledger` of a result's JSON, and the doubts' warnings.
    fn provenance<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let notes = || self.subject.notes().iter();
        let doubts: Vec<_> = notes().filter_map(Note::doubt).collect();
        let ledger: Vec<_> = notes().filter_map(Note::ledger_entry).collect();
        let of_doubts = notes().filter(|note| note.doubt().is_some());
        let warnings: Vec<_> = of_doubts.map(|note| note.clone().spelled(Spelling::Keywords).to_string()).collect();
        to_python(py, &(doubts, ledger, warnings), None)
    }

    /// The pairs that the market's own tables fix.
    fn fixed<'py>(&self, py: Python<'py>) -> Vec<(Name<'py>, Name<'py>)> {
        let pairs = self.subject.market().fixed().iter();
        pairs.map(|pair| (self.names.name(py, pair.left), self.names.name(py, pair.right))).collect()
    }

    /// The market with what a pickle holds beside its agents. `provenance` is as that method gives it, in JSON.
    fn unpickled<'py>(&self, fixed: Vec<(Name<'py>, Name<'py>)>, provenance: &str) -> Result<Self> {
        let agents = |(left, right): &(_, _)| Ok((self.agent(Side::Left, left)?, self.agent(Side::Right, right)?));
        let market = self.subject.market().with_fixed(&fixed.iter().map(agents).collect::<Result<Vec<_>>>()?)?;
        let (doubts, ledger, warnings): (Vec<Doubt>, Vec<LedgerEntry>, Vec<String>) = serde_json::from_str(provenance)
            .map_err(|error| api::Error::usage(format!("the pickle is damaged: {error}")))?;
        let of_doubts = warnings.iter().zip(doubts).map(|(text, doubt)| Note::warning_of(text, doubt));
        Ok(self.with(Subject::new(market, ledger.into_iter().map(Note::of_entry).chain(of_doubts).collect())))
    }

    fn repeated_count(&self) -> usize {
        Side::BOTH.iter().map(|&side| self.subject.market().repeated_count(side)).sum()
    }

    fn pair_count(&self) -> usize {
        self.subject.market().pair_count()
    }

    fn priorities(&self) -> [Option<Vec<u32>>; 2] {
        Side::BOTH.map(|side| self.subject.market().priority(side).map(<[u32]>::to_vec))
    }

    /// Both sides before any pair was fixed, as `build` takes them.
    fn agents<'py>(&self, py: Python<'py>) -> PyResult<[Bound<'py, PyDict>; 2]> {
        let whole = self.subject.market().without_fixed();
        let [left, right] = Side::BOTH.map(|side| describe::agents(py, whole, &self.names, side));
        Ok([left?, right?])
    }

    fn groups<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        describe::groups(py, self.subject.market().without_fixed(), &self.names)
    }

    fn members<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let members = |group: &Group| group.members.iter().map(|&agent| self.names.name(py, agent)).collect::<Vec<_>>();
        self.names.groups(py).iter().zip(self.subject.market().groups().iter().map(members)).into_py_dict(py)
    }
}

impl Market {
    pub fn agent(&self, side: Side, name: &Name<'_>) -> Result<Agent> {
        self.names.find(self.subject.market(), side, name)
    }

    /// Another market of the same agents.
    fn with(&self, subject: Subject) -> Self {
        Self { subject, names: Arc::clone(&self.names) }
    }
}
