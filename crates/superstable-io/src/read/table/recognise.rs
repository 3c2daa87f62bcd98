//! Recognises a market's tables together, since each is the evidence for the others.

use superstable::Side;

use super::checks;
use super::choose::choose;
use super::evidence::{Known, Mentions, NameSet, Table};
use super::finder::{Finder, NONE};
use super::given::Given;
use super::reason::Reason;
use super::recognised::{Recognised, first_look};
use super::recognition::Recognition;
use super::roles::orientation::{ask_about_counts_across, orient};
use super::roles::sides::Split;
use super::roles::{responses, seats, sides};
use super::scale::Scales;
use super::shapes::pairs;
use super::sheets::jobs::Sheets;
use super::sheets::marks::Marks;
use super::told::Said;
use crate::read::interner::each_name;
use crate::read::remarks::Remarks;
use crate::read::stated::StatedMarket;
use crate::{Part, Problem, Role, Setting, Shape};

impl<'a> Recognition<'a> {
    /// Fills itself in as far as it gets. `stated` has the parts of the market that are not tables.
    pub fn recognise(
        &mut self,
        sheets: &Sheets<'a>,
        stated: &StatedMarket,
        said: &'a Said<'a>,
        remarks: &mut Remarks,
    ) -> Result<(), Problem> {
        let options = said.options;
        let left = sheets.sides[Side::Left].map(|sheet| first_look(Given::new(sheet, Part::Left, said)));
        let mentions = match &left {
            Some(left) => left.mentions(),
            None => Mentions::of_names(stated.sides[Side::Left].iter().flat_map(|side| side.mentions.names())),
        };
        let has_right = sheets.sides[Side::Right].is_some() || stated.sides[Side::Right].is_some();
        let split = match &left {
            Some(left) if !has_right && (sheets.capacities[Side::Right].is_none() || left.given.says(Role::Side)) => {
                sides::split(left, remarks)?
            }
            _ => None,
        };
        for side in Side::BOTH {
            let rosters = stated.sides[side]
                .iter()
                .map(|side| &side.roster)
                .chain(stated.capacities[side].as_ref().map(|seats| &seats.roster));
            self.names[side].add(rosters.flat_map(|roster| each_name(&roster.names)));
        }
        if let (Some(left), None, Some(_)) = (&left, &split, sheets.sides[Side::Right]) {
            self.names[Side::Left] = left.own_names();
            self.left_named_by = (left.reading.name().to_vec(), left.table.rows.len());
        }
        if let Some(sheet) = sheets.capacities[Side::Right] {
            let given = Given::new(sheet, Part::Capacities, said);
            let given = if sheets.sides[Side::Right].is_none() { given.alone() } else { given };
            let seats = Recognised::named(given, Known { partners: &NameSet::default(), mentions: &mentions })?;
            self.names[Side::Right].add(seats.table.names(seats.reading.name()));
            self.seats[Side::Right] = Some(seats);
        }
        match (left, split) {
            (Some(whole), Some(split)) => self.recognise_halves(&whole, split, said, remarks)?,
            _ => self.recognise_sides(sheets, stated, &mentions, said, remarks)?,
        }
        self.find_seats_beside_choices(stated, said)?;
        self.recognise_marks(sheets, said)?;
        self.recognise_further_tables(sheets, stated, said, remarks)?;
        self.sort_rows(sheets, said, remarks)?;
        self.find_limits(stated, remarks);
        for found in self.sides.iter_mut().chain(&mut self.seats).chain([&mut self.groups]).flatten() {
            responses::set_aside_blank(found);
            responses::ask_about_nameless(found, remarks);
            responses::ask_about_seatless(found, remarks);
            seats::refuse_unsupported(found)?;
        }
        checks::refuse_unfound_columns(self, options, remarks)?;
        checks::refuse_idle_roles(self)?;
        self.scales = Scales::find(self, options, remarks);
        Ok(())
    }

    /// Where the places are down the rows of the left side's table, that may be their table of seats too.
    fn find_seats_beside_choices(&mut self, stated: &StatedMarket, said: &'a Said<'a>) -> Result<(), Problem> {
        let has_places = self.sides[Side::Right].is_some()
            || self.seats[Side::Right].is_some()
            || stated.sides[Side::Right].is_some()
            || stated.capacities[Side::Right].is_some();
        let is_of_places = |left: &&mut Recognised| left.reading.is_transposed && left.has_named_rows() && !has_places;
        let Some(left) = self.sides[Side::Left].as_mut().filter(is_of_places) else { return Ok(()) };
        let (given, table) = (Given::new(left.table.sheet, Part::Capacities, said), &left.table);
        let mut table = Table::of_rows(table.sheet, table.heading_rows.clone(), table.rows.clone());
        let mut reading = given.reading(&table)?;
        if reading.jobs().all(|(_, role)| matches!(role, Role::Name | Role::Label | Role::Ignored)) {
            return Ok(());
        }
        left.release(|column| reading.jobs().any(|(own, role)| own == column && role != Role::Name));
        if left.reading.preferences().is_empty() {
            let problem = Problem::new("every column of choices is given another job").fix("name fewer, or other ones");
            return Err(table.problem(problem));
        }
        table.set_aside.clone_from(&left.table.set_aside);
        reading.set(Role::Name, left.reading.name().to_vec(), Reason::Chosen);
        left.reading.preferences().iter().for_each(|&column| reading.add(Role::Ignored, column, Reason::Told));
        self.seats[Side::Right] = Some(Recognised { table, given, reading });
        Ok(())
    }

    fn recognise_marks(&mut self, sheets: &Sheets<'a>, said: &'a Said<'a>) -> Result<(), Problem> {
        let Some(left) = &self.sides[Side::Left] else { return Ok(()) };
        self.marks = sheets.marks.and_then(|sheet| Marks::find(left, sheet, said));
        let in_roll =
            || Marks::find(left, sheets.roll?, said).filter(|marks| marks.found.reading.one(Role::Priority).is_some());
        self.marks = in_roll().or(self.marks.take());
        match said.options.priority.as_deref().filter(|&name| name != NONE && self.priority().is_none()) {
            Some(name) => Finder::new(&left.table).one(name, &Setting::named("priority")).map(drop),
            None => Ok(()),
        }
    }

    fn recognise_sides(
        &mut self,
        sheets: &Sheets<'a>,
        stated: &StatedMarket,
        mentions: &Mentions,
        said: &'a Said<'a>,
        remarks: &mut Remarks,
    ) -> Result<(), Problem> {
        // Without a table of its own, the right side is as it is listed, if at all.
        let listed = self.names[Side::Right].clone();
        let mut mentioned = Mentions::of_names(stated.sides[Side::Right].iter().flat_map(|side| side.mentions.names()));
        if let Some(sheet) = sheets.sides[Side::Right] {
            let right = Recognised::named(
                Given::new(sheet, Part::Right, said),
                Known { partners: &self.names[Side::Left], mentions },
            )?;
            checks::refuse_several_agents_a_row(&right, mentions)?;
            self.names[Side::Right].extend(right.possible_names(mentions));
            mentioned = right.mentions();
            self.sides[Side::Right] = Some(right);
        }
        self.names[Side::Right].add_corrected(said.options);
        if let Some(sheet) = sheets.sides[Side::Left] {
            let known = Known { partners: &self.names[Side::Right], mentions: &mentioned };
            let left = self.sides[Side::Left].insert(Recognised::named(Given::new(sheet, Part::Left, said), known)?);
            checks::check_structure(left, remarks);
            choose(left, known.partners, remarks)?;
        }
        let has_turned_grid = self.orient_left(&listed, stated, remarks);
        self.names[Side::Left].add_corrected(said.options);
        let [left, right] = &mut self.sides;
        if let Some(right) = right {
            checks::check_structure(right, remarks);
            let chosen = || chosen_by(left.as_ref(), stated);
            let either = has_turned_grid.then(|| {
                let mut names = chosen();
                names.extend(self.names[Side::Left].clone());
                names
            });
            choose(right, either.as_ref().unwrap_or(&self.names[Side::Left]), remarks)?;
            if !right.has_rows_of_agents() {
                let own = if listed.is_empty() { chosen() } else { listed };
                orient(right, [&self.names[Side::Left], &own], left.as_ref(), remarks);
                ask_about_counts_across(right, &self.names[Side::Left], remarks);
            }
        }
        self.assign_pairs(stated, said, remarks)
    }

    /// Settles the left side's names. Returns whether the right side's table is headed by what the left chooses.
    fn orient_left(&mut self, listed: &NameSet, stated: &StatedMarket, remarks: &mut Remarks) -> bool {
        let (name, row_count) = std::mem::take(&mut self.left_named_by);
        let [left, right] = &mut self.sides;
        let is_turned = right.as_ref().is_some_and(|right| {
            right.given.own.rows.is_some() || right.is_headed_by(&chosen_by(left.as_ref(), stated))
        });
        let Some(left) = left else { return is_turned };
        if !left.has_rows_of_agents() {
            let roster = right
                .as_ref()
                .filter(|_| !is_turned && listed.is_empty())
                .map(|right| (right.own_names(), right.table.rows.len()));
            let roster = roster.filter(|(names, rows)| names.len() == *rows).map(|(names, _)| names);
            orient(left, [&NameSet::default(), roster.as_ref().unwrap_or(listed)], None, remarks);
        }
        let is_as_it_seemed =
            left.reading.name() == name && left.table.rows.len() == row_count && !left.reading.is_transposed;
        if !is_as_it_seemed || self.names[Side::Left].is_empty() {
            self.names[Side::Left] = left.own_names();
        }
        is_turned
    }

    fn assign_pairs(
        &mut self,
        stated: &StatedMarket,
        said: &'a Said<'a>,
        remarks: &mut Remarks,
    ) -> Result<(), Problem> {
        let has_both_values = self.sides[Side::Left]
            .as_ref()
            .is_some_and(|left| left.reading.is(Shape::Pairs) && left.reading.preferences().len() >= 2);
        // The pairs hold both sides' values, so a second table of names is there for its seats.
        if let Some(right) = self.sides[Side::Right]
            .take_if(|right| has_both_values && right.reading.is(Shape::Names) && self.seats[Side::Right].is_none())
        {
            self.seats[Side::Right] =
                Some(Recognised { given: Given::new(right.table.sheet, Part::Capacities, said).alone(), ..right });
        }
        let is_alone = self.sides[Side::Right].is_none() && stated.sides[Side::Right].is_none();
        self.assign_values(is_alone, remarks)
    }

    /// Says whose values each table of pairs holds. `is_alone` if no other file speaks for the right side.
    fn assign_values(&mut self, is_alone: bool, remarks: &mut Remarks) -> Result<(), Problem> {
        let mut of_pairs = self.sides.iter_mut().flatten().filter(|found| found.reading.is(Shape::Pairs));
        of_pairs.try_for_each(|found| pairs::assign_values(found, is_alone, remarks))
    }

    fn recognise_halves(
        &mut self,
        whole: &Recognised<'a>,
        split: Split<'a>,
        said: &'a Said<'a>,
        remarks: &mut Remarks,
    ) -> Result<(), Problem> {
        self.names = split
            .rows
            .each_ref()
            .map(|rows| NameSet::of(rows.iter().map(|&row| whole.table.name(row, whole.reading.name()))));
        self.names.iter_mut().for_each(|names| names.add_corrected(said.options));
        self.side_words = Some(split.words);
        for (side, rows) in Side::BOTH.into_iter().zip(split.rows) {
            let mut table = Table::of_rows(whole.table.sheet, whole.table.heading_rows.clone(), rows);
            table.set_aside.extend(whole.table.set_aside.iter().filter(|_| side == Side::Left));
            let known = Known { partners: &self.names[side.other()], mentions: &Mentions::default() };
            let half = self.sides[side].insert(Recognised::of_table(
                table,
                Given::new(whole.table.sheet, [Part::Left, Part::Right][side], said),
                known,
            )?);
            // The one column of seats may be filled in for only one side.
            if half.reading.one(Role::Capacity).is_some_and(|column| half.table.column(column).is_empty())
                && half.given.told.has(Role::Capacity)
            {
                half.reading.set(Role::Capacity, None, Reason::Told);
            }
            half.reading.set(Role::Side, [split.column], Reason::ChoicesCross);
            if !half.given.says(Role::Name) && whole.reading.name().iter().all(|&column| half.table.has_column(column))
            {
                half.reading.set(Role::Name, whole.reading.name().to_vec(), Reason::TellsRowsApart);
            }
            choose(half, known.partners, remarks)?;
        }
        self.assign_values(false, remarks)
    }
}

/// Whom the left side chooses, whether it is a table or not.
fn chosen_by(left: Option<&Recognised>, stated: &StatedMarket) -> NameSet {
    left.map_or_else(
        || NameSet::of(stated.sides[Side::Left].iter().flat_map(|side| side.mentions.names())),
        Recognised::partner_names,
    )
}
