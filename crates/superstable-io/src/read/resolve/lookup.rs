//! Finds whom a name means when it is not spelled exactly, and reports the names that mean nobody.

use crate::printable::{counted, listed, quoted};
use crate::read::findings::Findings;
use crate::read::names::LooseIndex;
use crate::read::place::{Origin, Place};
use crate::{Choice, Problem, Question, ReadOptions, Setting};

/// Looks up the names in one file. [`finish`](Self::finish) tells what was corrected and dropped.
pub(in crate::read) struct Lookup<'a> {
    known: &'a LooseIndex<'a>,
    /// What one of the known agents is called.
    noun: &'a str,
    origin: &'a dyn Origin,
    options: &'a ReadOptions,
    corrected: Vec<String>,
    dropped: Vec<String>,
}

impl<'a> Lookup<'a> {
    pub fn new(known: &'a LooseIndex<'a>, noun: &'a str, origin: &'a dyn Origin, options: &'a ReadOptions) -> Self {
        Self { known, noun, origin, options, corrected: Vec::new(), dropped: Vec::new() }
    }

    /// The agent that a name at `place` means, which no agent has exactly.
    pub fn find(&mut self, name: &str, place: Place, findings: &mut Findings) -> Option<u32> {
        if let Some(agent) = self.known.find(name) {
            return Some(agent);
        }
        match self.options.correction(name) {
            Some("") => self.dropped.push(name.to_owned()),
            Some(meant) => {
                let agent = self.known.find_exactly(meant).or_else(|| self.known.find(meant));
                match agent {
                    Some(_) => self.corrected.push(format!("{} as {}", quoted(name), quoted(meant))),
                    None => findings.problem(|| self.origin.locate(place, self.known.explain(meant, self.noun, None))),
                }
                return agent;
            }
            None if self.options.ignore_unknown && !self.known.is_ambiguous(name) => self.dropped.push(name.to_owned()),
            None => findings.problem(|| self.origin.locate(place, self.unknown(name))),
        }
        None
    }

    pub fn finish(self, findings: &mut Findings) {
        if !self.corrected.is_empty() {
            findings.note(format!("{}: read {}", self.origin.name(), self.corrected.join(", ")));
        }
        warn_of_unknown(self.origin, &self.dropped, findings);
    }

    fn unknown(&self, name: &str) -> Problem {
        let problem = self.known.explain(name, self.noun, Some(&how_to_drop_unknown()));
        let Some(meant) = self.known.misspelt_as(name) else { return problem };
        let answer = |label: String, meant: &str, outcome: &str| {
            Choice::new(label, vec![Setting::new("correct", format!("{}={meant}", name.trim()))], outcome)
        };
        let answers = vec![
            answer(format!("read it as {}", quoted(meant)), meant, "nothing is lost"),
            answer("drop it".to_owned(), "", "every mention of it is lost"),
        ];
        problem.asking(Question::new(format!("Does {} mean {}?", quoted(name), quoted(meant)), answers))
    }
}

pub(in crate::read) fn how_to_drop_unknown() -> String {
    format!("add {} to drop it", Setting::new("ignore_unknown", true))
}

pub(in crate::read) fn warn_of_unknown(origin: &dyn Origin, names: &[impl AsRef<str>], findings: &mut Findings) {
    if !names.is_empty() {
        let count = counted(names.len(), "unknown name", "unknown names");
        findings.warn(format!("{}: dropped {count}: {}", origin.name(), listed(names)));
    }
}
