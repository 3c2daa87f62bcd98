//! Looks up names: which definitions count, and whom each mention means.

use foldhash::{HashMap, HashSet};
use superstable::{Names, Side};

use super::lookup::Lookup;
use crate::printable::{counted, listed, quoted};
use crate::read::aliases::Aliases;
use crate::read::findings::Findings;
use crate::read::interner::{Interner, each_name};
use crate::read::names::{Directory, LooseIndex, fold};
use crate::read::place::{Origin, Place};
use crate::read::stated::{Roster, StatedSide};
use crate::setting::phrase;
use crate::{Problem, ReadOptions, Setting};

/// Stands for the agent of a name that means nobody.
pub(super) const NOBODY: u32 = u32::MAX;

/// One side's agents.
pub(super) struct Agents<'a> {
    pub side: Side,
    /// What one of them is called.
    pub noun: String,
    roster: &'a Roster<'a>,
    pub names: Names,
    /// For each agent, its place in the roster.
    pub definitions: Vec<u32>,
    /// For each symbol of the other side, the agent that it means.
    pub of_symbol: Vec<u32>,
    /// The text of each symbol that means nobody.
    pub unknown: HashMap<u32, String>,
    /// Those who would be among them, had they not been left out.
    pub left_out: &'a [String],
}

/// The other side's mentions.
pub(super) struct Mentions<'a> {
    pub origin: &'a dyn Origin,
    pub symbols: Interner,
    pub places: &'a [Place],
    /// What else they may call an agent, if they were typed into a table.
    pub aliases: Option<&'a Aliases>,
    pub left_out: &'a [String],
}

impl<'a> Agents<'a> {
    pub fn resolve(
        side: Side,
        noun: String,
        roster: &'a Roster<'a>,
        mut mentions: Mentions<'a>,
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
            if earlier == NOBODY || options.keeps_last() {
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
        let known = LooseIndex::new(&names).seeking(mentions.symbols.names().take(mentions.places.len()));
        let unmatched = of_symbol.iter().zip(mentions.symbols.names()).filter(|&(&agent, _)| agent == NOBODY);
        let numbers = unmatched.map(|(_, name)| name).filter(|name| name.parse::<u32>().is_ok()).collect();
        let mut lookup = Lookup::new(&known, &noun, mentions.origin, options)
            .with_aliases(mentions.aliases)
            .without(mentions.left_out)
            .among(numbers);
        for ((agent, name), &place) in of_symbol.iter_mut().zip(mentions.symbols.names()).zip(mentions.places) {
            if *agent == NOBODY {
                *agent = lookup.find(name, place, findings).unwrap_or(NOBODY);
            }
        }
        lookup.finish(findings);
        drop(known);
        let symbols = (0..).zip(mentions.symbols.names()).zip(&of_symbol);
        let unknown = symbols
            .filter(|&(_, &agent)| agent == NOBODY)
            .map(|((symbol, name), _)| (symbol, name.trim().to_owned()))
            .collect();
        Self { side, noun, roster, names, definitions, of_symbol, unknown, left_out: mentions.left_out }
    }

    /// For each symbol of `mentioning`, the agent that it means.
    pub fn of_mentions(&self, mentioning: &StatedSide, options: &ReadOptions, findings: &mut Findings) -> Vec<u32> {
        let names = mentioning.mentions.names().zip(mentioning.mention_places.iter().copied());
        self.find_all(names, mentioning.roster.origin, options, findings)
    }

    /// For each agent, its row in a table of something else about it.
    pub fn rows_in(&self, table: &Roster, options: &ReadOptions, findings: &mut Findings) -> Vec<Option<usize>> {
        let names = each_name(&table.names).zip(table.places.iter().copied());
        let (mut rows, dropped) = (vec![None; self.names.len()], self.dropped_places(table.origin));
        for (row, agent) in self.find_all(names, table.origin, options, findings).into_iter().enumerate() {
            let Some(kept) = rows.get_mut(agent as usize) else { continue };
            if dropped.contains(&table.places[row]) {
                continue;
            }
            if let Some(earlier) = *kept {
                check_duplicate(table, earlier, row, options, findings);
            }
            if kept.is_none() || options.keeps_last() {
                *kept = Some(row);
            }
        }
        rows
    }

    /// Where in `origin` the definitions stand that lost to another. What else they say goes with them.
    pub fn dropped_places(&self, origin: &dyn Origin) -> HashSet<Place> {
        if self.definitions.len() == self.roster.places.len() || !std::ptr::addr_eq(origin, self.roster.origin) {
            return HashSet::default();
        }
        let mut places: HashSet<Place> = self.roster.places.iter().copied().collect();
        self.definitions.iter().for_each(|&kept| _ = places.remove(&self.roster.places[kept as usize]));
        places
    }

    fn find_all<'n>(
        &self,
        names: impl Iterator<Item = (&'n str, Place)>,
        origin: &dyn Origin,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> Vec<u32> {
        let directory = Directory::new(&self.names);
        let mut lookup = Lookup::new(&directory.loose, &self.noun, origin, options).without(self.left_out);
        let find =
            |(name, place)| directory.find(name).or_else(|| lookup.find(name, place, findings)).unwrap_or(NOBODY);
        let agents = names.map(find).collect();
        lookup.finish(findings);
        agents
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
    let [first, last] = ["first", "last"].map(|which| Setting::new("duplicates", which));
    origin.locate(later, problem.fix(format!("rename or remove one, or add {first} or {last}")))
}

pub(in crate::read) fn dropped_duplicates(origin: &dyn Origin, count: usize, names: String) -> String {
    let technical = counted(count, "repeated definition", "repeated definitions");
    format!("{}: dropped {}, of {names}", origin.name(), phrase(&technical, &counted(count, "extra row", "extra rows")))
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
        findings.warn(format!("{file}: these names look alike, and are read as different ones: {twins}"));
    }
    typed().map(|name| if has_twin(name) { name } else { name.trim() }).collect()
}
