//! Finds agents by name, forgiving what people do not see as a difference.

mod days;
mod fold;
mod ids;

use std::cell::OnceCell;

use foldhash::HashMap;
use superstable::{Agent, Host, Market, Names, Side};

use super::dates::{Timestamp, in_either_order, named_moment};
use super::interner::{Interner, each_name};
use super::nouns::side_noun;
use crate::printable::{listed, quoted};
use crate::{Problem, ReadError};
use days::Days;
use fold::fold_as_written;
use ids::Ids;

pub(super) use fold::fold;
pub(super) use ids::number_in_code;

/// The agent of `side` that `name` means. Letter case, stray spaces, Unicode normalisation, and a number's
/// padding or trailing `.0` do not matter, unless they are all that tells two agents apart.
///
/// ```
/// use superstable::{Market, Side};
///
/// let market = Market::builder().left("Zoë", [["Optics"]]).right("Optics", [["Zoë"]]).build()?;
/// assert_eq!(market.name(superstable_io::find_agent(&market, Side::Left, " ZOË")?), "Zoë");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If no agent fits, with the nearest name, or if several do.
pub fn find_agent(market: &Market, side: Side, name: &str) -> Result<Agent, ReadError> {
    if let Some(agent) = market.agents(side).find(|&agent| market.name(agent) == name) {
        return Ok(agent);
    }
    let names: Names = market.agents(side).map(|agent| market.name(agent)).collect();
    let loose = LooseIndex::new(&names);
    let agent = loose.find(name).and_then(|index| market.agent(side, index as usize));
    agent.ok_or_else(|| loose.explain(name, &side_noun(market.side_name(side), side), None).into())
}

/// The right agent that `name` means, as [`find_agent`] finds it, or else the group. "supervisor 3" is the group
/// called "3", even if a right agent has that name too.
///
/// ```
/// use superstable::{Group, Host, Side};
///
/// let market = superstable::generate::irving_leather(2)?;
/// let kim = Group::new("Dr Kim", 1, market.agents(Side::Right));
/// assert_eq!(superstable_io::find_host(&market.with_groups(vec![kim])?, "dr kim")?, Host::Group(0));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If neither fits, with the nearest right agent.
pub fn find_host(market: &Market, name: &str) -> Result<Host, ReadError> {
    find_agent(market, Side::Right, name).map(Host::Agent).or_else(|error| {
        let names: Names = market.groups().iter().map(|group| &group.name).collect();
        let groups = Directory::new(&names);
        let find = |name: &str| groups.find(name).or_else(|| groups.loose.find(name));
        let group = find(name).or_else(|| find(name.strip_prefix("supervisor ")?));
        group.map(|group| Host::Group(group as usize)).ok_or(error)
    })
}

/// Names by their [`fold`]. The index is made when it is first needed, which is seldom.
pub(super) struct LooseIndex<'a> {
    names: &'a Names,
    /// `None` where several names share a fold.
    by_fold: OnceCell<HashMap<String, Option<u32>>>,
    ids: OnceCell<Ids>,
    days: OnceCell<Days>,
    /// The dates among the names that will be looked up.
    sought_dates: Vec<Timestamp>,
}

impl<'a> LooseIndex<'a> {
    pub fn new(names: &'a Names) -> Self {
        Self { names, by_fold: OnceCell::new(), ids: OnceCell::new(), days: OnceCell::new(), sought_dates: Vec::new() }
    }

    /// Says which names will be looked up. Together they may show whether their dates have the day or the month first.
    pub fn seeking<'n>(self, sought: impl Iterator<Item = &'n str>) -> Self {
        Self { sought_dates: sought.filter_map(|name| named_moment(name.trim())).collect(), ..self }
    }

    pub fn find(&self, name: &str) -> Option<u32> {
        let folded = fold(name);
        let Some(&found) = self.by_fold().get(&*folded) else {
            return self.find_day(name).or_else(|| self.find_id(&folded));
        };
        let is_padded = |name: &str| name.trim_start().starts_with('0');
        let lacks_zeros = |index: u32| !is_padded(name) && self.names.get(index as usize).is_some_and(is_padded);
        found.filter(|&index| !(lacks_zeros(index) && self.ids().needs_its_zeros(index)))
    }

    fn find_day(&self, name: &str) -> Option<u32> {
        let stamp = named_moment(name.trim())?;
        self.days.get_or_init(|| Days::new(self.names, &self.sought_dates)).find(stamp)
    }

    /// The number that a code stands for, or the code that a number stands for.
    fn find_id(&self, folded: &str) -> Option<u32> {
        match number_in_code(folded) {
            Some(number) => *self.by_fold().get(&number)?,
            None if folded.bytes().all(|byte| byte.is_ascii_digit()) => self.ids().code(folded),
            None => None,
        }
    }

    fn ids(&self) -> &Ids {
        self.ids.get_or_init(|| Ids::new(self.names))
    }

    /// This scans all the names.
    pub fn find_exactly(&self, name: &str) -> Option<u32> {
        each_name(self.names).position(|known| known == name).map(|index| index as u32)
    }

    pub fn names(&self) -> &'a Names {
        self.names
    }

    pub fn is_ambiguous(&self, name: &str) -> bool {
        self.by_fold().get(&*fold(name)) == Some(&None)
    }

    /// Why `name` was not found among the agents called `word`, and `other_fix` besides correcting it.
    pub fn explain(&self, name: &str, word: &str, other_fix: Option<&str>) -> Problem {
        let folded = fold(name);
        if self.is_ambiguous(name) {
            let candidates = listed(each_name(self.names).filter(|candidate| fold(candidate) == folded));
            return Problem::new(format!("{} could be any of {candidates}", quoted(name))).fix("spell it exactly");
        }
        let problem = Problem::new(format!("no {word} is called {}", quoted(name)));
        problem.fix(match (nearest(name, each_name(self.names)), other_fix) {
            (Some(near), None) => format!("did you mean {}?", quoted(near)),
            (Some(near), Some(fix)) => format!("did you mean {}? If not, {fix}", quoted(near)),
            (None, Some(fix)) => format!("correct it, or {fix}"),
            (None, None) if self.names.is_empty() => "that side has nobody".to_owned(),
            (None, None) => format!("the names are {}", listed(each_name(self.names))),
        })
    }

    fn by_fold(&self) -> &HashMap<String, Option<u32>> {
        self.by_fold.get_or_init(|| {
            let mut by_fold = HashMap::default();
            for (name, index) in each_name(self.names).zip(0..) {
                by_fold.entry(fold(name).into_owned()).and_modify(|only| *only = None).or_insert(Some(index));
            }
            by_fold
        })
    }
}

/// The candidate that `name` is a misspelling of. P7 is none of P1, however near it is.
pub(super) fn misspelt_as<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let number = |name: &str| {
        fold_as_written(name).chars().filter(char::is_ascii_digit).skip_while(|&digit| digit == '0').collect::<String>()
    };
    if let Some(day) = in_either_order(name) {
        return candidates.into_iter().find(|known| in_either_order(known).as_ref() == Some(&day));
    }
    let own = number(name);
    nearest(name, candidates.into_iter().filter(|known| number(known) == own))
}

/// Besides the one that it is `misspelt_as`, a candidate that is about as near.
pub(super) fn rival_of<'a>(name: &str, likeliest: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let rival = misspelt_as(name, candidates.filter(|candidate| *candidate != likeliest))?;
    let name = fold_as_written(name);
    (in_either_order(&name).is_some() || likeness(&name, rival) + 0.1 > likeness(&name, likeliest)).then_some(rival)
}

/// From 0 to 1, for a name that is folded already.
fn likeness(name: &str, candidate: &str) -> f64 {
    let folded = fold_as_written(candidate);
    let longer = name.chars().count().max(folded.chars().count()).max(1);
    let likeness = 1.0 - strsim::osa_distance(name, &folded) as f64 / longer as f64;
    if folded.trim_start_matches('0') == name.trim_start_matches('0') {
        1.0
    } else if name.len() >= 3 && folded.contains(name) {
        likeness.max(0.6)
    } else {
        likeness
    }
}

/// The candidate that `name` is most likely a slip for.
pub(super) fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const MOST_TRIED: usize = 100_000;
    const LONGEST: usize = 200;
    let name = fold_as_written(name);
    let mut best = (0.45, None);
    for candidate in candidates.into_iter().take(MOST_TRIED).filter(|other| other.len().max(name.len()) <= LONGEST) {
        let likeness = likeness(&name, candidate);
        if likeness > best.0 {
            best = (likeness, Some(candidate));
        }
    }
    best.1
}

/// Distinct names, for many look-ups: exactly, and failing that loosely.
pub(super) struct Directory<'a> {
    exact: Interner,
    pub loose: LooseIndex<'a>,
}

impl<'a> Directory<'a> {
    pub fn new(names: &'a Names) -> Self {
        let mut exact = Interner::default();
        each_name(names).for_each(|name| _ = exact.intern(name));
        Self { exact, loose: LooseIndex::new(names) }
    }

    pub fn find(&self, name: &str) -> Option<u32> {
        self.exact.find(name).or_else(|| self.loose.find(name))
    }
}

/// Merges the spellings of names that nothing defines, such as those down a table of pairs.
#[derive(Default)]
pub(super) struct Spellings {
    exact: Interner,
    folded: Interner,
    agents: Vec<u32>,
}

impl Spellings {
    /// The agent that `name` means, numbered in order of first appearance.
    pub fn agent(&mut self, name: &str) -> usize {
        let symbol = self.exact.intern(name) as usize;
        if symbol == self.agents.len() {
            self.agents.push(self.folded.intern(&fold(name)));
        }
        self.agents[symbol] as usize
    }
}
