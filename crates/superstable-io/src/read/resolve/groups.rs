//! Groups of right agents: who is in each, its limit and minimum, and its preferences.

use foldhash::HashMap;
use superstable::{Group, Names, Preferences, Side};

use super::agents::{Agents, defined_twice};
use super::build::Lists;
use super::lookup::Lookup;
use super::scoring::Scoring;
use super::seats::check_minimum;
use crate::printable::quoted;
use crate::read::correction;
use crate::read::findings::Findings;
use crate::read::interner::each_name;
use crate::read::names::{LooseIndex, fold};
use crate::read::place::{Origin, Place};
use crate::read::stated::{AgentNumbers, Memberships, Roster, StatedGroups, StatedSide};
use crate::{Duplicates, Problem, Question, ReadOptions, Setting};

/// What is known about the rest of the market.
pub(super) struct Context<'a> {
    pub agents: &'a [Agents<'a>; 2],
    /// The right side's.
    pub seats: &'a [u32],
    pub scoring: Scoring,
    pub options: &'a ReadOptions,
}

/// Each group, with the indices of its members.
pub(super) fn resolve<'a>(
    stated: &'a StatedGroups,
    members: &'a Memberships,
    context: &Context,
    findings: &mut Findings,
) -> Vec<(Group, Vec<usize>)> {
    let (noun, options) = (stated.noun.as_deref().unwrap_or("group"), context.options);
    let mut register =
        Register { noun, options, entries: Vec::new(), exact: HashMap::default(), loose: HashMap::default() };
    if let Some(side) = &stated.preferences {
        register.define(side, context, findings);
        register.take_numbers(&side.minimums, "minimum", |entry| &mut entry.minimum, findings);
    }
    if let Some(table) = &stated.capacities {
        register.take_numbers(table, "limit", |entry| &mut entry.capacity, findings);
    }
    if let Some(table) = &stated.minimums {
        register.take_numbers(table, "minimum", |entry| &mut entry.minimum, findings);
    }
    let has_limits = options.group_capacity.is_some() || register.entries.iter().any(|entry| entry.capacity.is_some());
    register.enrol(members, &context.agents[Side::Right], findings);
    if has_limits {
        register.refuse_joint_groups(findings);
    }
    if register.entries.iter().all(|entry| entry.members.is_empty()) {
        if has_limits && stated.preferences.as_ref().is_none_or(|side| side.roster.has_stray_spaces) {
            findings.problem(|| {
                let (agent, setting) = (&context.agents[Side::Right].noun, Setting::named("group_column"));
                Problem::new(format!("there are shared limits, but no {agent} is under any {noun}"))
                    .fix(format!("give each its {noun}; in a table, name that column with {setting}"))
            });
        }
    } else if !has_limits {
        findings.warn(format!("no {noun} has a limit; {} gives each one", Setting::named("group_capacity")));
    }
    let needs_limit = has_limits && stated.capacities.is_some();
    register.entries.into_iter().map(|entry| entry.finish(needs_limit, context, findings)).collect()
}

/// The groups that have been named so far.
struct Register<'a, 'o> {
    noun: &'a str,
    options: &'o ReadOptions,
    entries: Vec<Entry<'a>>,
    exact: HashMap<&'a str, usize>,
    loose: HashMap<String, usize>,
}

struct Entry<'a> {
    name: &'a str,
    /// Where it is first named.
    origin: &'a dyn Origin,
    place: Place,
    /// Whether a format that spells names exactly defines it, so that its name means nothing else.
    is_exact: bool,
    capacity: Option<u32>,
    minimum: Option<u32>,
    preferences: Option<Preferences>,
    members: Vec<usize>,
}

impl<'a> Register<'a, '_> {
    fn find(&self, name: &str) -> Option<usize> {
        self.exact.get(name).or_else(|| self.loose.get(&*fold(name))).copied()
    }

    fn add(&mut self, roster: &'a Roster, row: usize) -> usize {
        let (index, is_exact) = (self.entries.len(), !roster.has_stray_spaces);
        let name = if is_exact { roster.name(row) } else { roster.name(row).trim() };
        self.exact.insert(name, index);
        self.loose.entry(fold(name).into_owned()).or_insert(index);
        let (origin, place) = (roster.origin, roster.places[row]);
        let (capacity, minimum, preferences, members) = Default::default();
        self.entries.push(Entry { name, origin, place, is_exact, capacity, minimum, preferences, members });
        index
    }

    /// Takes the groups that have definitions as agents do.
    fn define(&mut self, side: &'a StatedSide, context: &Context, findings: &mut Findings) {
        let left = &context.agents[Side::Left];
        let of_symbol = left.of_mentions(side, self.options, findings);
        let lists = Lists { stated: side, of_symbol: &of_symbol, partners: &left.names, scoring: context.scoring };
        let roster = &side.roster;
        if let Some(&place) = side.memberships.agents.places.first() {
            let problem =
                Problem::new(format!("{} cannot be inside another group", quoted(side.memberships.agents.name(0))));
            findings.problem(|| roster.origin.locate(place, problem.fix("keep one level of limits")));
        }
        for (row, name) in each_name(&roster.names).enumerate() {
            let earlier = if roster.has_stray_spaces { self.find(name) } else { self.exact.get(name).copied() };
            let index = match (earlier, self.options.duplicates) {
                (None, _) => self.add(roster, row),
                (Some(index), Some(Duplicates::Last | Duplicates::Latest)) => index,
                (Some(_), Some(Duplicates::First)) => continue,
                (Some(index), None) => {
                    findings
                        .problem(|| defined_twice(roster.origin, name, self.entries[index].place, roster.places[row]));
                    continue;
                }
            };
            self.entries[index].capacity = side.capacities[row];
            self.entries[index].preferences = lists.of_group(row, self.options, findings);
        }
    }

    /// Takes a number for each of some groups. A table of projects repeats it on each of a group's rows.
    fn take_numbers(
        &mut self,
        table: &'a AgentNumbers,
        what: &str,
        field: impl for<'e> Fn(&'e mut Entry<'a>) -> &'e mut Option<u32>,
        findings: &mut Findings,
    ) {
        let roster = &table.roster;
        for (row, name) in each_name(&roster.names).enumerate() {
            let index = self.find(name).unwrap_or_else(|| self.add(roster, row));
            let kept = field(&mut self.entries[index]);
            match (*kept, table.count(row), self.options.duplicates) {
                (Some(earlier), Some(later), None) if earlier != later => findings.problem(|| {
                    let problem =
                        Problem::new(format!("{} has a {what} of {later} here, and of {earlier} before", quoted(name)));
                    roster.origin.locate(roster.places[row], problem.fix("make them agree"))
                }),
                (None, number, _) | (_, number @ Some(_), Some(Duplicates::Last | Duplicates::Latest)) => {
                    *kept = number
                }
                _ => {}
            }
        }
    }

    fn enrol(&mut self, members: &'a Memberships, right: &Agents, findings: &mut Findings) {
        let roster = &members.groups;
        if roster.places.is_empty() {
            return;
        }
        let takes_new_names = self.entries.is_empty() || self.options.group_capacity.is_some();
        let defined: Names = self.entries.iter().map(|entry| entry.name).collect();
        let known = LooseIndex::new(&defined);
        let mut lookup = Lookup::new(&known, self.noun, roster.origin, self.options).of_limits();
        for (agent, row) in right.rows_in(&members.agents, self.options, findings).into_iter().enumerate() {
            let Some(row) = row else { continue };
            let name = roster.name(row);
            let is_corrected = self.options.correction(name).is_some() && !defined.is_empty();
            let index = match self.find(name) {
                Some(index) => Some(index),
                None if takes_new_names && !is_corrected || self.is_joint(name) => Some(self.add(roster, row)),
                None => lookup.find(name, roster.places[row], findings).map(|index| index as usize),
            };
            if let Some(index) = index {
                self.entries[index].members.push(agent);
            }
        }
        lookup.finish(findings);
    }

    /// Whether `name` joins a group with someone else, as "Kim & Lee" does.
    fn is_joint(&self, name: &str) -> bool {
        let is_group = |piece: &str| piece != name && self.find(piece).is_some();
        let mut joined = name.split([';', '&', '/', '+', '\n']).flat_map(|piece| piece.split(" and "));
        // A comma may also part a surname from a first name.
        joined.any(is_group) || name.split(',').all(is_group)
    }

    fn refuse_joint_groups(&self, findings: &mut Findings) {
        for entry in self.entries.iter().filter(|entry| !entry.members.is_empty()) {
            if self.is_joint(entry.name) && !(entry.is_exact && entry.capacity.is_some()) {
                findings.problem(|| entry.origin.locate(entry.place, several_groups(entry.name, self.noun)));
            }
        }
    }
}

pub(in crate::read) fn several_groups(culprit: &str, noun: &str) -> Problem {
    Problem::new(format!("{} has more than one {noun}, and co-supervisors are not supported", quoted(culprit)))
        .fix("keep the one whose limit it counts towards")
}

impl Entry<'_> {
    /// Without a limit, a group can take as many as its members can.
    fn finish(self, needs_limit: bool, context: &Context, findings: &mut Findings) -> (Group, Vec<usize>) {
        let limit = self.capacity.or(context.options.group_capacity);
        let seats = self.members.iter().fold(0_u32, |seats, &member| seats.saturating_add(context.seats[member]));
        let mut group = Group::new(self.name, limit.unwrap_or(seats), []);
        (group.minimum, group.preferences) = (self.minimum.unwrap_or(0), self.preferences);
        let is_unlimited = context.options.correction(self.name) == Some("");
        let checked = if needs_limit && limit.is_none() && !self.members.is_empty() && !is_unlimited {
            let fix = format!("fill it in, or give {} for all that are missing", Setting::named("group_capacity"));
            let answer = correction::answer(self.name, "", "it has no limit", "it can take as many as there are seats");
            let question = Question::new(format!("What is the limit of {}?", quoted(self.name)), vec![answer]);
            Err(Problem::new(format!("{} has no limit", quoted(self.name))).fix(fix).asking(question))
        } else {
            check_minimum(self.name, group.minimum, group.capacity)
        };
        findings.check(self.origin, self.place, checked);
        (group, self.members)
    }
}
