//! Recognises the seats, the minimums and the groups, once the sides are known.

use superstable::Side;

use super::choose::choose;
use super::evidence::{Column, Cue, Known, Mentions, NameSet};
use super::finder::Finder;
use super::given::Given;
use super::reason::Reason;
use super::recognised::Recognised;
use super::recognition::Recognition;
use super::roles::members::Places;
use super::roles::{groups, members, ranges, seats};
use super::shapes::pairs;
use super::sheets::jobs::Sheets;
use super::told::Said;
use crate::read::interner::each_name;
use crate::read::remarks::Remarks;
use crate::read::stated::StatedMarket;
use crate::{Part, Problem, Role, Shape};

impl<'a> Recognition<'a> {
    /// Opens the tables of the left side's seats and of the groups.
    pub(super) fn recognise_further_tables(
        &mut self,
        sheets: &Sheets<'a>,
        stated: &StatedMarket,
        said: &'a Said<'a>,
        remarks: &mut Remarks,
    ) -> Result<(), Problem> {
        if let Some(sheet) = sheets.capacities[Side::Left] {
            let names: Vec<_> =
                self.sides[Side::Left].iter().flat_map(|left| left.table.names(left.reading.name())).collect();
            let listed = stated.sides[Side::Left].iter().flat_map(|side| each_name(&side.roster.names));
            let mentions = Mentions::of_names(names.iter().map(|name| name.as_ref()).chain(listed));
            let known = Known { partners: &NameSet::default(), mentions: &mentions };
            self.seats[Side::Left] = Some(Recognised::named(Given::new(sheet, Part::LeftCapacities, said), known)?);
        }
        let Some(sheet) = sheets.groups else { return Ok(()) };
        let members = self.sides[Side::Right].iter().chain(&self.seats[Side::Right]);
        let columns = members.flat_map(|Recognised { table, reading, .. }| {
            reading.spare(table).into_iter().chain(reading.one(Role::Group).map(|index| table.column(index)))
        });
        let columns: Vec<&Column> =
            columns.filter(|column| !column.is_numeric() || column.heading.has(Cue::Supervisor)).collect();
        let mentions = Mentions::of_names(columns.iter().flat_map(|column| column.sample.iter().copied()));
        let known = Known { partners: &self.names[Side::Left], mentions: &mentions };
        let mut groups = Recognised::named(Given::new(sheet, Part::Groups, said), known)?;
        let is_referred_to = mentions.weight_of(groups.table.names(groups.reading.name())) > 0
            || stated.sides[Side::Right].as_ref().is_some_and(|right| !right.memberships.agents.places.is_empty());
        if !is_referred_to && !groups.given.says(Role::Name) {
            // A table of the right side is seldom named by its supervisors, and this one is.
            let spare = groups.reading.spare(&groups.table);
            let headed = spare.iter().find(|column| column.is_text() && column.heading.has(Cue::Supervisor));
            headed
                .map(|column| column.index)
                .into_iter()
                .for_each(|name| groups.reading.set(Role::Name, [name], Reason::Headed));
        }
        if !is_referred_to && !groups.given.says(Role::Members) {
            members::find(&mut groups, &Places::new(self.place_names(stated).iter().map(String::as_str)));
        }
        let groups = self.groups.insert(groups);
        choose(groups, known.partners, remarks)?;
        if groups.reading.is(Shape::Pairs) { pairs::assign_values(groups, false, remarks) } else { Ok(()) }
    }

    pub(super) fn find_limits(&mut self, stated: &StatedMarket, remarks: &mut Remarks) {
        let listed = stated.groups.capacities.as_ref().map(|limits| NameSet::of(each_name(&limits.roster.names)));
        let group_names = self.groups.as_ref().map(Recognised::own_names).or(listed);
        let applicants =
            self.sides[Side::Left].as_ref().map_or_else(|| self.names[Side::Left].len(), |left| left.table.rows.len());
        let has_seats = Side::BOTH.map(|side| self.seats[side].is_some() || stated.capacities[side].is_some());
        let is_lone = self.sides[Side::Right].is_none() && stated.sides[Side::Right].is_none();
        let mut has_groups = self.groups.as_ref().is_some_and(|groups| groups.reading.one(Role::Members).is_some());
        for found in self.sides.iter_mut().chain(&mut self.seats).chain([&mut self.groups]).flatten() {
            let side = found.given.side;
            if found.reading.is(Shape::Pairs) && found.given.is_side() {
                if !has_seats[Side::Right] && (is_lone || side == Side::Right) {
                    find_seats_of_pairs(found, remarks);
                }
                continue;
            }
            if found.reading.is_transposed {
                continue;
            }
            if found.given.allows(Role::Group) && !has_groups {
                groups::find(found, group_names.as_ref(), remarks);
                groups::check_blanks(found, remarks);
                has_groups = found.reading.one(Role::Group).is_some();
            }
            if side == Side::Right {
                seats::find_minimum(found, remarks);
            }
            if found.given.is_side() && has_seats[side] {
                found.reading.set(Role::Capacity, None, Reason::Told);
            } else {
                ranges::find(found);
                seats::find_capacity(found, applicants, remarks);
                ranges::ask(found, remarks);
                groups::lend_limit(found, remarks);
            }
        }
    }
}

/// The seats in a table of pairs are the right side's, repeated on each of its rows.
fn find_seats_of_pairs(found: &mut Recognised, remarks: &mut Remarks) {
    match found.given.options.capacity_column.as_deref().filter(|_| !found.given.told.has(Role::Capacity)) {
        Some(name) => found.reading.set(Role::Capacity, Finder::new(&found.table).get(name), Reason::Told),
        None => seats::find_capacity(found, 0, remarks),
    }
}
