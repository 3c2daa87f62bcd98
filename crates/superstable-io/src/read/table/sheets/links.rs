//! How sheets refer to each other, which shows what each is for.

use std::cell::RefCell;

use foldhash::HashMap;
use superstable::Side;

use super::same_people::{Join, joins, keys};
use crate::read::cells::Sheet;
use crate::read::nouns::usual_side;
use crate::read::table::evidence::{Column, Cue, Known, Mentions, NameSet};
use crate::read::table::finder::Finder;
use crate::read::table::given::Given;
use crate::read::table::recognised::{Recognised, first_look};
use crate::read::table::shapes::{Evidence, Proposal, Support, proposals};
use crate::read::table::told::Said;
use crate::{Part, Role, Setting, Shape};

/// Remembers each [`link`], since giving out the jobs asks for the same ones many times.
pub(super) struct Links<'s> {
    said: &'s Said<'s>,
    known: RefCell<HashMap<Ends, Option<Support>>>,
}

type Ends = (*const Sheet, Option<*const Sheet>);

impl<'s> Links<'s> {
    pub fn new(said: &'s Said<'s>) -> Self {
        Self { said, known: RefCell::default() }
    }

    pub fn between(&self, from: &Sheet, to: Option<&Sheet>) -> Option<Support> {
        let ends = (std::ptr::from_ref(from), to.map(std::ptr::from_ref));
        *self.known.borrow_mut().entry(ends).or_insert_with(|| link(from, to, self.said))
    }

    pub fn chooses(&self, from: &Sheet, to: &Sheet) -> bool {
        !std::ptr::eq(from, to) && self.between(from, Some(to)) >= Some(Support::Fair)
    }
}

/// How surely `from` holds preferences over the agents of `to`, or over any if there is no `to`.
pub(super) fn link(from: &Sheet, to: Option<&Sheet>, said: &Said) -> Option<Support> {
    let nobody = NameSet::default();
    let open = |sheet, part, known| Recognised::named(Given::on_trial(sheet, part, said), known).ok();
    let mentions = first_look(Given::on_trial(from, Part::Left, said)).mentions();
    let (partners, mentioned) = match to {
        Some(to) => {
            let target = open(to, Part::Right, Known { partners: &nobody, mentions: &mentions })?;
            (target.possible_names(&mentions), target.mentions())
        }
        None => (NameSet::default(), Mentions::default()),
    };
    let source = open(from, Part::Left, Known { partners: &partners, mentions: &mentioned })?;
    let told = source.given.told.columns.iter().filter(|&&(column, _)| source.table.has_column(column));
    let of_role = |&(column, role): &(usize, Role)| {
        let column = source.table.column(column);
        let names_them = || to.is_none() || column.mostly(|cell| partners.is_named_in(cell));
        match role {
            Role::Choice | Role::List | Role::Partner if names_them() => Some(Support::Strong),
            Role::Value if to.is_none() || column.heading.split_at_name(|name| partners.contains(name)).is_some() => {
                Some(Support::Strong)
            }
            Role::Group if to.is_some() && names_them() => Some(Support::Fair),
            _ => None,
        }
    };
    // A table of seats has partners down its rows as well, so a narrow grid of that kind proves little.
    let of_proposal = |proposal: Proposal| {
        let is_narrow = proposal.is_transposed && proposal.shape == Shape::Grid && proposal.columns.len() < 4;
        if is_narrow { Support::Weak } else { proposal.support }
    };
    let guessed = || proposals(&Evidence::new(&source, &partners)).into_iter().map(of_proposal).max();
    told.filter_map(of_role).max().or_else(guessed)
}

/// Whether a column of `sheet` is headed by `cue`. One that is said to hold the capacity counts as headed by seats.
pub(super) fn has_column(sheet: &Sheet, cue: Cue, said: &Said) -> bool {
    let Recognised { table, given, .. } = first_look(Given::on_trial(sheet, Part::Right, said));
    let is_headed = |column: &Column| column.heading.has(cue) && !column.heading.text.ends_with(']');
    cue == Cue::Seats && given.told.has(Role::Capacity) || table.columns.iter().any(is_headed)
}

pub(super) fn has_columns(sheet: &Sheet, names: &[String], said: &Said) -> bool {
    let table = first_look(Given::on_trial(sheet, Part::Left, said)).table;
    Finder::new(&table).several(names, &Setting::named("left_columns")).is_ok()
}

/// Whether `sheet` is headed as PrefLib's "Supervisor, Capacity, Projects" is.
pub(in crate::read) fn lists_members(sheet: &Sheet, said: &Said) -> bool {
    let table = first_look(Given::on_trial(sheet, Part::Groups, said)).table;
    let is_of_places = |column: &Column| usual_side(&column.heading.stem) == Some(Side::Right);
    table.columns[0].heading.has(Cue::Supervisor) && table.columns[1..].iter().any(is_of_places)
}

/// Whether most rows of `other` are named as those of a table of pairs are, on its choosing side.
pub(super) fn has_same_people(pairs: &Sheet, other: &Sheet, said: &Said) -> bool {
    let [pairs, other] = [pairs, other].map(|sheet| first_look(Given::on_trial(sheet, Part::Left, said)));
    let is_first = |column: &&Column| column.is_text();
    let name = pairs.given.told.with(Role::Name).next().or(pairs
        .table
        .columns
        .iter()
        .find(is_first)
        .map(|column| column.index));
    name.filter(|&name| pairs.table.has_column(name) && pairs.table.column(name).has_repeats()).is_some_and(|name| {
        let people = NameSet::of(pairs.table.cells(name));
        let names_them = |name: &Vec<usize>| {
            let rows = || other.table.sampled_rows();
            2 * rows().filter(|&row| people.contains(&other.table.joined(row, name))).count() >= rows().count().max(1)
        };
        [vec![other.reading.name()[0]]].iter().chain(&keys(&other)).any(names_them)
            && link(other.table.sheet, None, said) < Some(Support::Good)
    })
}

/// Whether `other` lists most of the people of `left`, by their names or addresses.
pub(super) fn shares_people(left: &Sheet, other: &Sheet, said: &Said) -> bool {
    // A much shorter table cannot, and a large form is then spared the comparison.
    if left.row_count() > 2 * other.row_count() {
        return false;
    }
    let [people, list] = [left, other].map(|sheet| first_look(Given::on_trial(sheet, Part::Left, said)));
    // Both sides may be numbered from 1.
    let is_by_text = |join: &&Join| people.table.column(join.left_key[0]).is_text();
    joins(&people, &list).iter().filter(is_by_text).any(|join| 2 * join.found > people.table.rows.len())
}

/// Whether `other` lists the people of `left`, and has nothing that they choose.
pub(super) fn is_only_the_same_people(left: &Sheet, other: &Sheet, links: &Links) -> bool {
    // A bare grid may have the places down its rows, and so share its names with their table.
    let is_a_form = || links.between(left, None) >= Some(Support::Good);
    shares_people(left, other, links.said)
        && !links.chooses(left, other)
        && !has_column(other, Cue::Seats, links.said)
        && is_a_form()
}
