//! Applies the readings, which states the market.

use std::borrow::Cow;

use superstable::Side;

use super::cell::{Parser, least_in, seats_in};
use super::evidence::Aside;
use super::recognised::Recognised;
use super::recognition::Recognition;
use super::roles::members;
use super::roles::members::Places;
use super::shapes::pairs::Raters;
use super::{labels, wording};
use crate::read::findings::Findings;
use crate::read::numbers;
use crate::read::place::Origin;
use crate::read::stated::{Memberships, StatedMarket};
use crate::{BlankGroup, Part, Problem, Role, Shape};

impl<'a> Recognition<'a> {
    /// Adds what the tables say to `stated`.
    pub fn state(&self, stated: &mut StatedMarket<'a>, findings: &mut Findings) -> Result<(), Problem> {
        wording::name_sides(self, stated);
        stated.aliases = Side::BOTH.map(|side| {
            let names_them = |other: &Recognised| {
                let decides = [Role::Fixed, Role::Excluded].iter().any(|&role| other.given.told.has(role));
                other.given.side != side && (other.given.is_side() && !other.reading.is(Shape::Names) || decides)
            };
            let is_chosen = self.all().any(names_them);
            let own = self.sides[side].as_ref().or(self.seats[side].as_ref());
            own.filter(|_| is_chosen).map(Recognised::aliases).unwrap_or_default()
        });
        for (side, found) in
            Side::BOTH.into_iter().zip(&self.sides).filter_map(|(side, found)| Some((side, found.as_ref()?)))
        {
            let scale = self.scales.sides[side].as_ref();
            // An alias may have a comma in it, as a name may.
            let mut partners = Cow::Borrowed(&self.names[side.other()]);
            let with_marks = stated.aliases[side.other()].all().filter(|alias| alias.contains([',', ';']));
            with_marks.for_each(|alias| partners.to_mut().add([alias]));
            let own = found.side(scale, &partners, &mut stated.capacities[side.other()], findings);
            findings.note(wording::account(self, found, own.len(), stated));
            stated.sides[side] = Some(own);
            if let (Some(column), Some(scale)) = (found.reading.partner_value(), &self.scales.sides[Side::Right]) {
                let raters = Raters {
                    name: found.reading.of(Role::Partner),
                    partner: found.reading.name(),
                    values: Some((column, scale)),
                };
                stated.sides[Side::Right] = Some(raters.read(found, found.reading.one(Role::Capacity), findings));
            } else if let (Some(column), Side::Left, true) =
                (found.reading.one(Role::Capacity), side, found.reading.is(Shape::Pairs))
            {
                stated.capacities[Side::Right] =
                    Some(found.counts(found.reading.of(Role::Partner), column, seats_in, findings));
            }
        }
        // With the places down its rows, the left side's table speaks of them as their own table.
        for (found, role) in self
            .all()
            .filter(|found| !found.reading.is_transposed)
            .flat_map(|found| [(found, Role::Fixed), (found, Role::Excluded)])
        {
            stated
                .decided
                .extend(found.reading.one(role).map(|_| found.decided(role, &self.names[found.given.side.other()])));
        }
        self.state_absent(stated);
        self.state_priority(stated, findings)?;
        for (side, found) in
            Side::BOTH.into_iter().zip(&self.seats).filter_map(|(side, found)| Some((side, found.as_ref()?)))
        {
            stated.capacities[side] = Some(found.seats(findings)?);
            findings.note(wording::account(self, found, found.table.rows.len(), stated));
        }
        stated.carried = Side::BOTH.map(|side| match &self.sides[side] {
            Some(found) => found.carried(stated.sides[side].as_mut().zip(self.scales.sides[side].as_ref())),
            None => self.seats[side].as_ref()?.carried(None),
        });
        if let (Some(roll), Some(left), Some(carried)) =
            (&self.roll, &self.sides[Side::Left], &mut stated.carried[Side::Left])
        {
            carried.last_rows = roll.carried(left, carried);
        }
        self.state_seats_in_labels(stated, findings);
        self.state_groups(stated, findings);
        for found in self
            .all()
            .filter(|found| found.given.part != Part::Priorities || found.reading.one(Role::Priority).is_some())
        {
            found.check_cells(findings);
        }
        Ok(())
    }

    /// Notes who is left out, and adds those who are only on the roll.
    fn state_absent(&self, stated: &mut StatedMarket<'a>) {
        let (Some(left), Some(side)) = (&self.sides[Side::Left], &mut stated.sides[Side::Left]) else { return };
        let names =
            left.table.rows_set_aside(Aside::LeftOut).map(|row| left.table.name(row, left.reading.name()).into_owned());
        stated.left_out = names.chain(left.given.options.leave_out.iter().cloned()).collect();
        for (name, _) in self.roll.iter().flat_map(|roll| &roll.silent) {
            // The place is in the left side's own table, where they have no row.
            side.define(name, 0, None);
            stated.silent += 1;
        }
    }

    fn state_priority(&self, stated: &mut StatedMarket<'a>, findings: &mut Findings) -> Result<(), Problem> {
        let (Some(left), Some((found, column))) = (&self.sides[Side::Left], self.priority()) else {
            return Ok(());
        };
        let ranked = match self.marks.as_ref().filter(|_| left.reading.one(Role::Priority).is_none()) {
            Some(marks) => {
                let (table, link) = (&found.table, found.reading.name());
                findings.note(format!(
                    "{}: priority in {}, found by {}",
                    table.sheet.name(),
                    table.titles(&[column]),
                    table.titles(link)
                ));
                let mut ranked = marks.ranked(left, findings);
                let silent = self
                    .roll
                    .iter()
                    .filter(|roll| std::ptr::eq(roll.found.table.sheet, table.sheet))
                    .flat_map(|roll| &roll.silent);
                let with_marks = silent.filter(|(_, row)| !numbers::is_blank(table.sheet.cell(*row, column)));
                ranked
                    .extend(with_marks.map(|(name, row)| (name.clone().into(), found.at(*row, link[0]).place(), *row)));
                findings.stop_on_problems()?;
                ranked
            }
            None => left.ranked(column),
        };
        stated.priorities[Side::Right] = Some(found.priority(&ranked, column, self.scales.priority.as_ref(), findings));
        Ok(())
    }

    fn state_seats_in_labels(&self, stated: &mut StatedMarket<'a>, findings: &mut Findings) {
        let (Some(found), [Some(left), None], None) =
            (&self.sides[Side::Left], &stated.sides, &stated.capacities[Side::Right])
        else {
            return;
        };
        if let Some(seats) = labels::seats(left)
            .filter(|_| found.given.options.right_capacity.is_none() && found.given.options.correct.is_empty())
        {
            findings.note(format!("{}: took the seats from the choices' own words", found.table.sheet.name()));
            stated.capacities[Side::Right] = Some(seats);
        }
    }

    fn state_groups(&self, stated: &mut StatedMarket<'a>, findings: &mut Findings) {
        for found in self.sides[Side::Right].iter().chain(&self.seats[Side::Right]) {
            let reading = &found.reading;
            let parse = if reading.has_ranges() { least_in } else { numbers::minimum };
            stated.minimums = reading
                .one(Role::Minimum)
                .map(|column| found.counts(reading.name(), column, parse, findings))
                .or(stated.minimums.take());
            let Some(group) = reading.one(Role::Group) else { continue };
            let mut members = Memberships::new(found.table.sheet);
            let mut above = None;
            for &row in &found.table.rows {
                let own = found.at(row, group);
                let takes_above = own.text().is_empty() && found.given.options.blank_group == Some(BlankGroup::Above);
                above = if takes_above { above } else { Some(own).filter(|own| !numbers::is_blank(own.text())) };
                let Some(cell) = above else { continue };
                let name = found.table.name(row, reading.name());
                members.push(&name, found.at(row, reading.name()[0]).place(), cell.text(), cell.place());
            }
            stated.groups.members = Some(members);
            if let Some(column) = reading.one(Role::GroupCapacity) {
                stated.groups.capacities = Some(found.counts(&[group], column, seats_in, findings));
            }
        }
        if let Some(found @ Recognised { reading, .. }) = &self.groups {
            let mut counts = |column: Option<usize>, parse| {
                column.map(|column| found.counts(reading.name(), column, parse, findings))
            };
            stated.groups.capacities =
                counts(reading.one(Role::Capacity), seats_in as Parser).or(stated.groups.capacities.take());
            stated.groups.minimums = counts(reading.one(Role::Minimum), numbers::minimum);
            if reading.one(Role::Members).is_some() {
                let places = self.place_names(stated);
                stated.groups.members = Some(members::read(found, &Places::new(places.iter().map(String::as_str))));
            }
            if !reading.is(Shape::Names) {
                stated.groups.preferences =
                    Some(found.side(self.scales.groups.as_ref(), &self.names[Side::Left], &mut None, findings));
            }
            findings.note(wording::account(self, found, found.table.rows.len(), stated));
        }
    }

    /// Reports the cells that show an error or have no value, which may be why a table is unclear.
    pub fn check_all_cells(&self, findings: &mut Findings) {
        self.all().for_each(|found| found.table.sheet.refuse_flaws(|_, _| true, findings));
    }
}
