//! Applies the readings, which states the market.

use std::borrow::Cow;

use superstable::Side;

use super::cell::{Parser, seats_in};
use super::recognised::Recognised;
use super::recognition::Recognition;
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
            let is_chosen = self.sides[side.other()].as_ref().is_some_and(|other| !other.reading.is(Shape::Names));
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
            findings.note(wording::account(found, own.len(), stated));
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
        self.state_priority(stated, findings)?;
        for (side, found) in
            Side::BOTH.into_iter().zip(&self.seats).filter_map(|(side, found)| Some((side, found.as_ref()?)))
        {
            stated.capacities[side] = Some(found.seats(findings)?);
            findings.note(wording::account(found, found.table.rows.len(), stated));
        }
        stated.carried = Side::BOTH.map(|side| match &self.sides[side] {
            Some(found) => found.carried(stated.sides[side].as_mut().zip(self.scales.sides[side].as_ref())),
            None => self.seats[side].as_ref()?.carried(None),
        });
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

    fn state_priority(&self, stated: &mut StatedMarket<'a>, findings: &mut Findings) -> Result<(), Problem> {
        let (Some(left), Some((found, column))) = (&self.sides[Side::Left], self.priority()) else {
            self.marks
                .iter()
                .for_each(|marks| findings.note(format!("{} plays no part", marks.found.table.sheet.name())));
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
                let ranked = marks.ranked(left, findings);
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
            stated.minimums = reading
                .one(Role::Minimum)
                .map(|column| found.counts(reading.name(), column, numbers::minimum, findings))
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
            if !reading.is(Shape::Names) {
                stated.groups.preferences =
                    Some(found.side(self.scales.groups.as_ref(), &self.names[Side::Left], &mut None, findings));
            }
            findings.note(wording::account(found, found.table.rows.len(), stated));
        }
    }

    /// Reports the cells that show an error or have no value, which may be why a table is unclear.
    pub fn check_all_cells(&self, findings: &mut Findings) {
        self.all().for_each(|found| found.table.sheet.refuse_flaws(|_, _| true, findings));
    }
}
