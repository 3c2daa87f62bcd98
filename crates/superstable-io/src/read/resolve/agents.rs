//! Looks up names: which definitions count, and whom each mention means.

use foldhash::HashMap;
use superstable::{Names, Side};

use crate::printable::{counted, listed, quoted};
use crate::read::findings::Findings;
use crate::read::interner::{Interner, each_name};
use crate::read::names::{Directory, LooseIndex, fold};
use crate::read::place::{Origin, Place};
use crate::read::stated::{AgentNumbers, Roster};
use crate::{Duplicates, Problem, ReadOptions};

/// Stands for the agent of a name that means nobody.
pub(super) const NOBODY: u32 = u32::MAX;

pub(in crate::read) const DROP_UNKNOWN: &str = "add --ignore-unknown to drop it";

/// One side's agents.
pub(super) struct Agents {
    pub side: Side,
    /// What one of them is called.
    pub word: String,
    pub names: Names,
    /// For each agent, its place in the roster.
    pub definitions: Vec<u32>,
    /// For each symbol of the other side, the agent that it means.
    pub of_symbol: Vec<u32>,
}

/// The other side's mentions.
pub(super) struct Mentions<'a> {
    pub origin: &'a dyn Origin,
    pub symbols: Interner,
    pub places: &'a [Place],
}

impl Agents {
    pub fn resolve(
        side: Side,
        word: String,
        roster: &Roster,
        mut mentions: Mentions,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> Self {
        let mut of_symbol = vec![NOBODY; mentions.symbols.len()];
        let mut repeated = Vec::new();
        for (name, definition) in each_name(&roster.names).zip(0..) {
            let symbol = mentions.symbols.intern(name) as usize;
            of_symbol.resize(mentions.symbols.len(), NOBODY);
            let earlier = of_symbol[symbol];
            if earlier != NOBODY {
                repeated.push(name);
                check_duplicate(roster, earlier as usize, definition as usize, options, findings);
            }
            if earlier == NOBODY || options.duplicates == Some(Duplicates::Last) {
                of_symbol[symbol] = definition;
            }
        }
        let mut definitions: Vec<u32> = (0..roster.names.len() as u32).collect();
        if !repeated.is_empty() {
            findings.note(dropped_duplicates(roster.origin, repeated.len(), listed(repeated)));
            definitions = of_symbol.iter().copied().filter(|&definition| definition != NOBODY).collect();
            definitions.sort_unstable();
            for agent in of_symbol.iter_mut().filter(|agent| **agent != NOBODY) {
                *agent = definitions.partition_point(|definition| definition < agent) as u32;
            }
        }
        let names = shown_names(roster, &definitions, findings);
        of_symbol.truncate(mentions.places.len());
        let (loose, mut unknown) = (LooseIndex::new(&names), Vec::new());
        for ((agent, name), &place) in of_symbol.iter_mut().zip(mentions.symbols.names()).zip(mentions.places) {
            if *agent != NOBODY {
                continue;
            }
            match loose.find(name) {
                Some(found) => *agent = found,
                None if options.ignore_unknown && !loose.is_ambiguous(name) => unknown.push(name),
                None => {
                    findings.problem(|| mentions.origin.locate(place, loose.explain(name, &word, Some(DROP_UNKNOWN))))
                }
            }
        }
        warn_of_unknown(mentions.origin, &unknown, findings);
        drop(loose);
        Self { side, word, names, definitions, of_symbol }
    }

    /// For each agent, the number that `numbered` gives it.
    pub fn look_up(&self, numbered: &AgentNumbers, options: &ReadOptions, findings: &mut Findings) -> Vec<Option<f64>> {
        let (roster, directory) = (&numbered.roster, Directory::new(&self.names));
        let (mut rows, mut unknown) = (vec![None; self.names.len()], Vec::new());
        for (row, name) in each_name(&roster.names).enumerate() {
            let Some(agent) = directory.find(name) else {
                if options.ignore_unknown && !directory.loose.is_ambiguous(name) {
                    unknown.push(name);
                } else {
                    let problem = || directory.loose.explain(name, &self.word, Some(DROP_UNKNOWN));
                    findings.problem(|| roster.origin.locate(roster.places[row], problem()));
                }
                continue;
            };
            let kept = &mut rows[agent as usize];
            if let Some(earlier) = *kept {
                check_duplicate(roster, earlier, row, options, findings);
            }
            if kept.is_none() || options.duplicates == Some(Duplicates::Last) {
                *kept = Some(row);
            }
        }
        warn_of_unknown(roster.origin, &unknown, findings);
        rows.into_iter().map(|row| Some(numbered.numbers[row?])).collect()
    }
}

fn check_duplicate(roster: &Roster, earlier: usize, later: usize, options: &ReadOptions, findings: &mut Findings) {
    if options.duplicates.is_none() {
        findings
            .problem(|| defined_twice(roster.origin, roster.name(later), roster.places[earlier], roster.places[later]));
    }
}

pub(in crate::read) fn defined_twice(origin: &dyn Origin, name: &str, earlier: Place, later: Place) -> Problem {
    let [first, second] = [earlier, later].map(|place| origin.describe(place));
    let problem = Problem::new(format!("{} is defined twice, on {first} and on {second}", quoted(name)));
    origin.locate(later, problem.fix("rename or remove one, or add --duplicates first or --duplicates last"))
}

pub(in crate::read) fn dropped_duplicates(origin: &dyn Origin, count: usize, names: String) -> String {
    format!("{}: dropped {}, of {names}", origin.name(), counted(count, "repeated definition", "repeated definitions"))
}

pub(in crate::read) fn warn_of_unknown(origin: &dyn Origin, names: &[impl AsRef<str>], findings: &mut Findings) {
    if !names.is_empty() {
        let count = counted(names.len(), "unknown name", "unknown names");
        findings.warn(format!("{}: dropped {count}: {}", origin.name(), listed(names)));
    }
}

/// The names without stray spaces, unless those tell two agents apart. Warns of such near twins.
fn shown_names(roster: &Roster, definitions: &[u32], findings: &mut Findings) -> Names {
    let typed = || definitions.iter().map(|&definition| roster.name(definition as usize));
    if !roster.has_stray_spaces {
        return typed().collect();
    }
    let mut spellings: HashMap<_, usize> = HashMap::default();
    typed().for_each(|name| *spellings.entry(fold(name)).or_default() += 1);
    let has_twin = |name: &str| spellings.len() < definitions.len() && spellings[&fold(name)] > 1;
    if spellings.len() < definitions.len() {
        let (file, twins) = (roster.origin.name(), listed(typed().filter(|name| has_twin(name))));
        findings.warn(format!("{file}: these names look alike, and are read as different agents: {twins}"));
    }
    typed().map(|name| if has_twin(name) { name } else { name.trim() }).collect()
}
