//! Recognises the seats, the minimums and the groups, once the sides are known.

use superstable::Side;

use super::checks;
use super::choose::choose;
use super::evidence::{Cue, Known, Mentions, NameSet};
use super::finder::Finder;
use super::given::Given;
use super::reason::Reason;
use super::recognised::Recognised;
use super::recognition::Recognition;
use super::roles::{groups, repeats, responses, seats, unused};
use super::shapes::pairs;
use super::sheets::jobs::Sheets;
use super::told::Said;
use crate::read::interner::each_name;
use crate::read::remarks::Remarks;
use crate::read::stated::StatedMarket;
use crate::{Part, Problem, Role, Shape};

impl<'a> Recognition<'a> {
    pub(super) fn recognise_seats_and_groups(
        &mut self,
        sheets: &Sheets<'a>,
        stated: &StatedMarket,
        said: &'a Said<'a>,
        remarks: &mut Remarks,
    ) -> Result<(), Problem> {
        let (options, nobody) = (said.options, NameSet::default());

        if let Some(sheet) = sheets.capacities[Side::Left] {
            let names: Vec<_> =
                self.sides[Side::Left].iter().flat_map(|left| left.table.names(left.reading.name())).collect();
            let listed = stated.sides[Side::Left].iter().flat_map(|side| each_name(&side.roster.names));
            let mentions = Mentions::of_names(names.iter().map(|name| name.as_ref()).chain(listed));
            self.seats[Side::Left] = Some(Recognised::named(
                Given::new(sheet, Part::LeftCapacities, said),
                Known { partners: &nobody, mentions: &mentions },
            )?);
        }
        let mut group_names =
            stated.groups.capacities.as_ref().map(|limits| NameSet::of(each_name(&limits.roster.names)));
        if let Some(sheet) = sheets.groups {
            let members = self.sides[Side::Right].iter().chain(&self.seats[Side::Right]);
            let texts = members.flat_map(|found| {
                found
                    .reading
                    .spare(&found.table)
                    .into_iter()
                    .chain(found.reading.one(Role::Group).map(|index| found.table.column(index)))
            });
            let mentions = Mentions::of_names(
                texts
                    .filter(|column| !column.is_numeric() || column.heading.has(Cue::Supervisor))
                    .flat_map(|column| column.sample.iter().copied()),
            );

            let known = Known { partners: &self.names[Side::Left], mentions: &mentions };
            let groups = self.groups.insert(Recognised::named(Given::new(sheet, Part::Groups, said), known)?);
            choose(groups, known.partners, remarks)?;
            if groups.reading.is(Shape::Pairs) {
                pairs::assign_values(groups, false, remarks)?;
            }
            group_names = Some(groups.own_names());
        }
        let applicants =
            self.sides[Side::Left].as_ref().map_or_else(|| self.names[Side::Left].len(), |left| left.table.rows.len());
        let has_seats = Side::BOTH.map(|side| self.seats[side].is_some() || stated.capacities[side].is_some());
        let is_lone = self.sides[Side::Right].is_none() && stated.sides[Side::Right].is_none();
        let mut has_groups = false;
        for found in self.sides.iter_mut().chain(&mut self.seats).chain([&mut self.groups]).flatten() {
            let (side, is_members) =
                (found.given.side, found.given.side == Side::Right && found.given.part != Part::Groups);
            found.reading.shape.get_or_insert(Shape::Names);
            responses::leave_out(found, remarks);
            checks::drop_summary_row(found, &self.names[side.other()], remarks)?;
            responses::drop_overruled(found, remarks);
            let is_as_named =
                options.correct.is_empty() && options.same_person.is_none() && options.leave_out.is_empty();
            let is_counted = found.given.part == Part::Left && !found.reading.is_transposed && is_as_named;
            if !is_counted || self.names[side].len() != found.table.rows.len() {
                repeats::check(found, side == Side::Right, remarks);
            }
            repeats::warn_of_shared_address(found, remarks);
            if found.reading.is(Shape::Pairs) && found.given.is_side() {
                if !has_seats[Side::Right] && (is_lone || side == Side::Right) {
                    find_seats_of_pairs(found, remarks);
                }
                continue;
            }
            if found.reading.is_transposed {
                continue;
            }
            if is_members && !has_groups {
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
                seats::find_capacity(found, applicants, remarks);
                groups::lend_limit(found, remarks);
            }
        }
        let states_preferences = |found: &Recognised| !found.reading.is(Shape::Names);
        let is_one_sided = stated.sides[Side::Right].is_none()
            && !self.sides[Side::Right].iter().chain(&self.groups).any(states_preferences);
        let sides_and_seats = self.sides.iter().chain(&self.seats).flatten();
        sides_and_seats
            .chain(self.marks.iter().map(|marks| &marks.found))
            .for_each(|found| unused::point_out(found, is_one_sided, remarks));
        Ok(())
    }
}

/// The seats in a table of pairs are the right side's, repeated on each of its rows.
fn find_seats_of_pairs(found: &mut Recognised, remarks: &mut Remarks) {
    match found.given.options.capacity_column.as_deref().filter(|_| !found.given.told.has(Role::Capacity)) {
        Some(name) => found.reading.set(Role::Capacity, Finder::new(&found.table).get(name), Reason::Told),
        None => seats::find_capacity(found, 0, remarks),
    }
}
