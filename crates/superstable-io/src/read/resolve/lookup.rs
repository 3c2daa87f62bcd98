//! Finds whom a name means when it is not spelled exactly, and reports the names that mean nobody.

use crate::printable::{counted, listed, quoted};
use crate::read::aliases::{Aliases, ByNumber};
use crate::read::correction;
use crate::read::findings::Findings;
use crate::read::interner::each_name;
use crate::read::names::{LooseIndex, fold, misspelt_as, rival_of};
use crate::read::place::{Origin, Place};
use crate::{Choice, Problem, ReadOptions, Setting};

/// Looks up the names in one file. [`finish`](Self::finish) tells what was corrected and dropped.
pub(in crate::read) struct Lookup<'a> {
    known: &'a LooseIndex<'a>,
    /// What one of the known agents is called.
    noun: &'a str,
    origin: &'a dyn Origin,
    options: &'a ReadOptions,
    /// `None` in a format that spells names exactly.
    aliases: Option<&'a Aliases>,
    /// Whether a name puts its row under a limit, which `ignore_unknown` must not lift.
    is_of_limits: bool,
    /// Names that mean nobody by the user's own wish.
    left_out: &'a [String],
    /// The bare numbers among all the names that will be looked up.
    numbers: Vec<&'a str>,
    corrected: Vec<String>,
    /// The aliases that were met.
    recognised: Vec<String>,
    dropped: Vec<String>,
}

impl<'a> Lookup<'a> {
    pub fn new(known: &'a LooseIndex<'a>, noun: &'a str, origin: &'a dyn Origin, options: &'a ReadOptions) -> Self {
        let (left_out, numbers, corrected, recognised, dropped) = Default::default();
        Self {
            known,
            noun,
            origin,
            options,
            aliases: None,
            is_of_limits: false,
            left_out,
            numbers,
            corrected,
            recognised,
            dropped,
        }
    }

    pub fn with_aliases(self, aliases: Option<&'a Aliases>) -> Self {
        Self { aliases, ..self }
    }

    pub fn without(self, left_out: &'a [String]) -> Self {
        Self { left_out, ..self }
    }

    pub fn among(self, numbers: Vec<&'a str>) -> Self {
        Self { numbers, ..self }
    }

    pub fn of_limits(self) -> Self {
        Self { is_of_limits: true, ..self }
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
            None if self.left_out.iter().any(|absent| fold(absent) == fold(name)) => {}
            None => return self.find_uncorrected(name, place, findings),
        }
        None
    }

    fn find_uncorrected(&mut self, name: &str, place: Place, findings: &mut Findings) -> Option<u32> {
        let is_ambiguous = self.known.is_ambiguous(name);
        let agent = self.aliases.filter(|_| !is_ambiguous).and_then(|aliases| aliases.agent(name, self.known));
        match agent {
            Some(agent) => self.recognised.push(format!("{} as {}", quoted(name), quoted(self.name_of(agent)))),
            None if self.options.ignore_unknown && !is_ambiguous && !self.is_of_limits => {
                self.dropped.push(name.to_owned())
            }
            None => findings.problem(|| self.origin.locate(place, self.unknown(name))),
        }
        agent
    }

    fn name_of(&self, agent: u32) -> &'a str {
        self.known.names().get(agent as usize).unwrap_or_default()
    }

    pub fn finish(self, findings: &mut Findings) {
        if !self.corrected.is_empty() {
            findings.note(format!("{}: read {}", self.origin.name(), self.corrected.join(", ")));
        }
        if let [first, rest @ ..] = &self.recognised[..] {
            let more = if rest.is_empty() { String::new() } else { format!(", and {} more in such ways", rest.len()) };
            findings.note(format!("{}: read {first}{more}", self.origin.name()));
        }
        warn_of_unknown(self.origin, &self.dropped, findings);
    }

    /// The answer that each bare number means the name that has it, if several do.
    fn read_all_numbers(&self, by_number: &ByNumber) -> Option<Choice> {
        let open = self
            .numbers
            .iter()
            .filter(|number| self.known.find(number).is_none() && self.options.correction(number).is_none());
        let settings: Vec<Setting> = open
            .filter_map(|number| Some(Setting::new("correct", format!("{number}={}", by_number.get(number)?))))
            .collect();
        let outcome = counted(settings.len(), "number", "numbers");
        (settings.len() > 1)
            .then(|| Choice::new("the same for all: each number means the name that has it", settings, outcome))
    }

    fn unknown(&self, name: &str) -> Problem {
        let other_fix = if self.is_of_limits { "give it a limit".to_owned() } else { how_to_drop_unknown() };
        let problem = self.known.explain(name, self.noun, Some(&other_fix));
        if self.known.is_ambiguous(name) || name.len() > correction::LONGEST_TEXT {
            return problem;
        }
        let names = || each_name(self.known.names());
        let by_alias = || self.aliases?.likely_agent(name, self.known).map(|agent| self.name_of(agent));
        let by_number = if name.trim().parse::<u32>().is_ok() { ByNumber::of(names()) } else { ByNumber::default() };
        let nearest = misspelt_as(name, names()).or_else(|| by_number.get(name));
        let by_first_name = || {
            let mut whole =
                names().filter(|whole| whole.split_once(' ').is_some_and(|(first, _)| fold(first) == fold(name)));
            whole.next().filter(|_| whole.next().is_none())
        };
        let (likely, rival) = (
            nearest.or_else(by_alias).or_else(by_first_name),
            nearest.and_then(|nearest| rival_of(name, nearest, names())),
        );
        let read_as = |meant| {
            let alias = self.aliases.and_then(|aliases| aliases.longest_of(meant));
            let outcome =
                alias.map_or("wherever it is written".to_owned(), |alias| format!("that is {}", quoted(alias)));
            correction::answer(name, meant, format!("read it as {}", quoted(meant)), &outcome)
        };
        let dropped = if self.is_of_limits {
            correction::answer(name, "", "it has no limit", "nothing beside this name counts towards any limit")
        } else {
            correction::answer(name, "", "drop it", "every mention of it is lost")
        };
        let for_all = by_number.get(name).and_then(|_| self.read_all_numbers(&by_number));
        let answers = likely.into_iter().chain(rival).map(read_as).chain(for_all).chain([dropped]).collect();
        let problem = match likely {
            Some(likely) => problem.fix(format!("did you mean {}? If not, {other_fix}", quoted(likely))),
            None => problem,
        };
        problem.asking(correction::question(name, likely.filter(|_| rival.is_none()), answers, names()))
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
