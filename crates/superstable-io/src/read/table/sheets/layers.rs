//! Lines up the columns of several sheets of people: by their headings, and failing that by their roles.

use foldhash::HashMap;

use super::as_choices;
use super::links::link;
use crate::printable::keyword;
use crate::read::cells::{Layer, Sheet};
use crate::read::place::Origin;
use crate::read::remarks::{HOW_TO_GIVE_ROLES, Remarks};
use crate::read::table::choose::choose;
use crate::read::table::evidence::{Column, Known, Mentions, NameSet, Table, key};
use crate::read::table::finder::Finder;
use crate::read::table::given::Given;
use crate::read::table::reason::Reason;
use crate::read::table::recognised::{Recognised, first_look};
use crate::read::table::shapes::Support;
use crate::read::table::told::{Said, Told};
use crate::{Part, Problem, Role, Shape};

/// What makes columns of different sheets one column of the stack.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Identity {
    /// A heading may come twice in a sheet, and so is counted.
    Heading((u64, usize)),
    /// A role, with which choice it is, or which partner heads it.
    Role(Role, u64),
}

/// What identifies each column that has a heading, and its index. A heading may come twice, and so is counted.
pub(super) fn headings(table: &Table) -> Vec<((u64, usize), usize)> {
    let mut seen = foldhash::HashMap::<u64, usize>::default();
    let identify = |column: &Column| {
        let heading = key(&column.heading.text);
        ((heading, *seen.entry(heading).and_modify(|count| *count += 1).or_default()), column.index)
    };
    table.columns.iter().map(identify).collect()
}

/// One sheet with the rows of all `members`, and the roles of its columns. `others` may define the partners.
pub(super) fn stacked(members: &[&Sheet], others: &[&Sheet], said: &Said) -> Result<(Sheet, Told), Problem> {
    let mut tables: Vec<Recognised> =
        members.iter().map(|sheet| first_look(Given::on_trial(sheet, Part::Left, said))).collect();
    let identities =
        |found: &Recognised| headings(&found.table).into_iter().map(|(identity, _)| identity).collect::<Vec<_>>();
    let first = identities(&tables[0]);
    let differs = |found: &Recognised| {
        let (own, told) = (identities(found), found.given.told);
        let is_reworded = !found.table.has_headings()
            || !own.iter().all(|one| first.contains(one)) && !first.iter().all(|one| own.contains(one));
        told.job.is_some() && is_reworded || found.reading.preference_role().is_some() || told.has(Role::Name)
    };
    let goes_by_roles = tables.iter().any(differs);
    let mut rewritten: Vec<Option<Vec<Vec<String>>>> = vec![None; members.len()];
    if goes_by_roles {
        let partners = partners(members[0], others, said)?;
        tables = recognised(members, &partners, said)?;
        let mut roles =
            tables.iter().filter(|found| !found.table.rows.is_empty()).map(|found| found.reading.preference_role());
        let is_mixed = roles.next().is_some_and(|first| roles.any(|role| role != first));
        for (found, ties) in tables.iter_mut().zip(&mut rewritten) {
            if is_mixed && matches!(found.reading.preference_role(), Some(Role::List | Role::Value)) {
                found.given = Given::new(found.table.sheet, Part::Left, said);
                *ties = Some(as_choices::ties(found, &partners)?);
            }
        }
    }
    let (mut slots, mut texts, mut told) = (Vec::<Identity>::new(), Vec::new(), Told::default());
    let mut placed: Vec<HashMap<usize, Vec<usize>>> = Vec::new();
    for (found, ties) in tables.iter().zip(&rewritten) {
        let mut own: HashMap<usize, Vec<usize>> = HashMap::default();
        for (identity, column) in lined_up(found, goes_by_roles, ties.as_deref()) {
            let slot = slots.iter().position(|&slot| slot == identity).unwrap_or_else(|| {
                slots.push(identity);
                texts.push(match identity {
                    Identity::Role(Role::Choice, place) if ties.is_some() => format!("Choice {}", place + 1),
                    _ => found.table.column(column).title(),
                });
                slots.len() - 1
            });
            own.entry(slot).or_default().push(column);
            let role =
                if let Identity::Role(role, _) = identity { Some(role) } else { found.given.told.role_of(column) };
            role.filter(|_| told.role_of(slot).is_none()).into_iter().for_each(|role| told.give(slot, role));
        }
        placed.push(own);
    }
    texts.push(if slots.contains(&Identity::Heading((key("Group"), 0))) { "Sheet group" } else { "Group" }.to_owned());
    told.heading_row = goes_by_roles.then_some(Some(0));
    told.had_values = tables.iter().any(|found| found.reading.is(Shape::Grid));
    let (mut layers, mut next_row) = (Vec::new(), 1);
    for ((found, mut own), ties) in tables.iter().zip(placed).zip(rewritten) {
        let (table, included) = (&found.table, found.given.told.rows.keys());
        let rows: Vec<usize> =
            (0..table.sheet.row_count()).filter(|row| !table.heading_rows.rows.contains(row)).collect();
        let settled =
            included.map(|&row| (row, None)).chain(table.set_aside.iter().map(|&(row, why)| (row, Some(why))));
        told.rows.extend(settled.filter_map(|(row, why)| Some((next_row + rows.binary_search(&row).ok()?, why))));
        told.repeated.extend(found.given.told.repeated.iter().cloned());
        next_row += rows.len();
        let columns = (0..slots.len()).map(|slot| own.remove(&slot).unwrap_or_default()).collect();
        let mut rewritten = HashMap::default();
        for (&row, ties) in table.rows.iter().zip(ties.into_iter().flatten()) {
            for (column, &slot) in slots.iter().enumerate() {
                if let Identity::Role(Role::Choice, place) = slot {
                    rewritten.insert((row, column), ties.get(place as usize).cloned().unwrap_or_default());
                }
            }
        }
        layers.push(Layer { sheet: table.sheet, heading_row: table.top(), rows, columns, rewritten });
    }
    Ok((Sheet::stacked(&texts, layers), told))
}

/// The names in the first of `others` that `first` chooses from.
fn partners(first: &Sheet, others: &[&Sheet], said: &Said) -> Result<NameSet, Problem> {
    let Some(other) = others.iter().find(|other| link(first, Some(other), said) >= Some(Support::Fair)) else {
        return Ok(NameSet::default());
    };
    let mentions = first_look(Given::on_trial(first, Part::Left, said)).mentions();
    let known = Known { partners: &NameSet::default(), mentions: &mentions };
    Ok(Recognised::named(Given::on_trial(other, Part::Right, said), known)?.own_names())
}

/// Each member with its preferences found. Either all or none must have a row for each person.
fn recognised<'a>(
    members: &[&'a Sheet],
    partners: &NameSet,
    said: &'a Said<'a>,
) -> Result<Vec<Recognised<'a>>, Problem> {
    let mut tables: Vec<Recognised> = Vec::new();
    let is_named = |member: &&&Sheet| said.about(member).has(Role::Name);
    let named: Vec<Recognised> =
        members.iter().filter(is_named).map(|member| first_look(Given::on_trial(member, Part::Left, said))).collect();
    for &member in members {
        let known = Known { partners, mentions: &Mentions::default() };
        let mut found = Recognised::named(Given::on_trial(member, Part::Left, said), known)?;
        name_alike(&mut found, &named);
        choose(&mut found, partners, &mut Remarks::default())?;
        pass_over_running_numbers(&mut found);
        let role = |found: &Recognised| found.reading.preference_role().filter(|_| !found.reading.is_transposed);
        let kind = |found: &Recognised| found.reading.is(Shape::Pairs);
        if !found.table.rows.is_empty()
            && (role(&found).is_none() || tables.first().is_some_and(|first| kind(first) != kind(&found)))
        {
            let shape = keyword(found.reading.shape.unwrap_or(Shape::Names));
            let message =
                format!("this sheet, in the shape {shape}, cannot be read as one table with {}", members[0].name());
            return Err(found
                .table
                .problem(Problem::new(message).fix(format!("lay them out alike, or {}", *HOW_TO_GIVE_ROLES))));
        }
        tables.push(found);
    }
    Ok(tables)
}

/// The names that are said for one sheet hold for every other that has the same headings over them.
fn name_alike(found: &mut Recognised, named: &[Recognised]) {
    let alike = |other: &Recognised| -> Option<Vec<usize>> {
        let heading = |&column: &usize| Finder::new(&found.table).by_heading(&other.table.column(column).heading.text);
        other.reading.name().iter().map(heading).collect()
    };
    if let Some(name) = named.iter().find_map(alike).filter(|_| !found.given.told.has(Role::Name)) {
        found.reading.set(Role::Name, name, Reason::Told);
    }
}

/// Each sheet counts from 1 again, so those numbers name nobody in the stack.
fn pass_over_running_numbers(Recognised { table, reading, .. }: &mut Recognised) {
    let names = reading.spare(table).into_iter().find(|column| column.is_text() && column.tells_most_apart());
    if let Some(names) = names
        .filter(|_| reading.reason(Role::Name) != Some(Reason::Told) && table.column(reading.name()[0]).is_counter())
    {
        reading.set(Role::Name, [names.index], Reason::TellsRowsApart);
    }
}

/// With `ties`, the table's preferences become that many columns of choices.
fn lined_up(
    Recognised { table, reading, .. }: &Recognised,
    goes_by_roles: bool,
    ties: Option<&[Vec<String>]>,
) -> Vec<(Identity, usize)> {
    let of_role = |(column, role): (usize, Role)| {
        let position = reading.of(role).iter().position(|&own| own == column).unwrap_or(0);
        let which = match role {
            // The parts of a name are joined into one column.
            Role::Name | Role::Partner | Role::Label => 0,
            Role::Value if reading.is(Shape::Grid) => key(&reading.heads[position]),
            _ => position as u64,
        };
        (Identity::Role(role, which), column)
    };
    let mut by_role: Vec<_> =
        reading.jobs().filter(|&(_, role)| goes_by_roles && role != Role::Ignored).map(of_role).collect();
    let by_heading = headings(table).into_iter().filter(|(_, column)| by_role.iter().all(|(_, own)| own != column));
    let by_heading: Vec<_> = by_heading.map(|(heading, column)| (Identity::Heading(heading), column)).collect();
    if let Some(ties) = ties {
        let places = 0..ties.iter().map(Vec::len).max().unwrap_or(0) as u64;
        by_role.retain(|(_, column)| !reading.preferences().contains(column));
        by_role.extend(places.map(|place| (Identity::Role(Role::Choice, place), reading.preferences()[0])));
    }
    [by_role, by_heading].concat()
}
