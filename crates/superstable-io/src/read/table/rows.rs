//! Reads every row of one table by its reading, and checks each cell that is used.

use foldhash::{HashMap, HashSet};

use super::cell::{At, Parser, most_in, seats_in};
use super::evidence::{Aside, NameSet, key};
use super::labels;
use super::recognised::Recognised;
use super::scale::{Scale, Value, priority_meaning};
use super::shapes::choices::Chooser;
use super::shapes::pairs::Raters;
use super::shapes::{choosers, down_columns, grid, list};
use super::sheets::marks::Ranked;
use crate::read::findings::Findings;
use crate::read::priority;
use crate::read::stated::{AgentNumbers, DecidedPairs, Meaning, Roster, StatedSide};
use crate::{Problem, Role, Shape, Unlisted, Values};

impl<'a> Recognised<'a> {
    pub(super) fn at(&self, row: usize, column: usize) -> At<'a> {
        At { sheet: self.table.sheet, row, column }
    }

    /// The table's own side. A grid may also have a row with its `partner_seats`.
    pub(super) fn side(
        &self,
        scale: Option<&Scale>,
        partners: &NameSet,
        partner_seats: &mut Option<AgentNumbers<'a>>,
        findings: &mut Findings,
    ) -> StatedSide<'a> {
        let Self { table, given, reading } = self;
        if reading.is(Shape::Pairs) {
            let raters = Raters {
                name: reading.name(),
                partner: reading.of(Role::Partner),
                values: reading.preferences().first().copied().zip(scale),
            };
            return raters.read(
                self,
                reading.one(Role::Capacity).filter(|_| given.part == crate::Part::Right),
                findings,
            );
        }
        let mut side = StatedSide::new(table.sheet);
        (side.roster.has_stray_spaces, side.meaning) = (true, scale.map(|scale| scale.meaning));
        if reading.lists_choosers {
            table.rows.iter().for_each(|&row| _ = self.name(row, findings));
            choosers::define(self, &mut side);
            return side;
        }
        grid::check_heads(self, findings);
        if let Some(scale) = scale.filter(|_| reading.is_transposed) {
            grid::define_columns(self, scale, &mut side, findings);
            return side;
        }
        if reading.is_transposed {
            down_columns::define_columns(self, partners, &mut side);
            return side;
        }
        let heads = reading.preferences().iter().zip(&reading.heads);
        let symbols: Vec<u32> =
            heads.map(|(&column, head)| side.mention(head, self.at(table.top(), column).place())).collect();
        if let Some(row) = table.rows_set_aside(Aside::Seats).next() {
            partner_seats.get_or_insert_with(|| self.seats_in_row(row, findings));
        }
        let chooser = Chooser::new(self, partners);
        let mut first_spellings = (given.options.duplicates.is_some() && self.is_responses()).then(HashMap::default);
        for &row in &table.rows {
            let Some(name) = self.name(row, findings) else { continue };
            let name = first_spellings
                .as_mut()
                .map(|first| first.entry(key(&name)).or_insert(name.clone()).clone())
                .unwrap_or(name);
            let first = self.at(row, reading.name()[0]);
            let seats = given.is_side().then(|| self.capacity(row, findings)).flatten();
            self.avoid(row, partners, &mut side);
            match (reading.shape, scale) {
                (_, Some(scale)) => {
                    let values = grid::values_of_row(first, self, &symbols, scale, &mut side, findings);
                    side.define_valued(&name, first.place(), seats, values);
                    continue;
                }
                (Some(Shape::List), _) => {
                    list::choose(self.at(row, reading.preferences()[0]), self, partners, &mut side, findings)
                }
                (Some(Shape::Choices | Shape::Ragged), _) => chooser.choose(first, &mut side),
                _ => {
                    side.define_with(&name, first.place(), seats, Default::default());
                    continue;
                }
            }
            side.define(&name, first.place(), seats);
        }
        side
    }

    /// The pairs in the columns with `role`, which is `Fixed` or `Excluded`.
    pub(super) fn decided(&self, role: Role, partners: &NameSet) -> DecidedPairs<'a> {
        let Self { table, given, reading } = self;
        let mut pairs = DecidedPairs {
            role,
            side: given.side,
            owners: Roster::new(table.sheet),
            partners: Roster::new(table.sheet),
        };
        for &row in &table.rows {
            for at in reading.of(role).iter().map(|&column| self.at(row, column)) {
                at.each_name(!partners.is_empty(), partners, |name| {
                    let name = reading.has_labels.then(|| labels::name_in(name, partners)).flatten().unwrap_or(name);
                    pairs.owners.push(&table.name(row, reading.name()), self.at(row, reading.name()[0]).place());
                    pairs.partners.push(name.trim(), at.place());
                });
            }
        }
        pairs
    }

    fn avoid(&self, row: usize, partners: &NameSet, side: &mut StatedSide) {
        // Beside a list, a partner that is not on it is ruled out anyway, so free text there does no harm.
        let must_be_known = self.given.says(Role::Avoid)
            || self.given.own.unlisted == Some(Unlisted::Last)
            || self.reading.is(Shape::Names);
        for at in self.reading.of(Role::Avoid).iter().map(|&column| self.at(row, column)) {
            at.each_name(!partners.is_empty(), partners, |name| {
                if must_be_known || partners.contains(name) {
                    side.avoid(name, at.place());
                }
            });
        }
    }

    /// The row and those that are added to it.
    fn with_added(&self, row: usize) -> impl Iterator<Item = usize> {
        std::iter::once(row).chain(self.table.added.get(&row).into_iter().flatten().copied())
    }

    /// `None` if the table does not say.
    fn capacity(&self, row: usize, findings: &mut Findings) -> Option<u32> {
        let (column, default) = (self.reading.one(Role::Capacity), self.given.own.capacity);
        let parse = if self.reading.has_ranges() { most_in } else { seats_in };
        let of_row = |row| {
            column.map_or(default.unwrap_or(1), |column| {
                self.at(row, column).capacity_by(parse, default, self.given.options, findings)
            })
        };
        (column.is_some() || self.table.added.contains_key(&row))
            .then(|| self.with_added(row).map(of_row).fold(0, u32::saturating_add))
    }

    fn seats_in_row(&self, row: usize, findings: &mut Findings) -> AgentNumbers<'a> {
        let mut seats = AgentNumbers::new(self.table.sheet, Meaning::Unknown);
        let default = self.given.options.of(self.given.side.other()).capacity;
        for (&column, head) in self.reading.preferences().iter().zip(&self.reading.heads) {
            seats.push(
                head,
                self.at(self.table.top(), column).place(),
                self.at(row, column).capacity(default, self.given.options, findings).into(),
            );
        }
        seats
    }

    /// A table whose only job is seats.
    pub(super) fn seats(&self, findings: &mut Findings) -> Result<AgentNumbers<'a>, Problem> {
        let Self { table, given, reading } = self;
        if reading.one(Role::Capacity).is_none() && given.own.capacity.is_none() && given.own.capacity_column.is_none()
        {
            let option = crate::Setting::named(given.capacity_option());
            let fix = format!("give a column of names and one of seats, and name that with {option} if need be");
            return Err(table.problem(Problem::new("no column looks like the capacities").fix(fix)));
        }
        let mut seats = AgentNumbers::new(table.sheet, Meaning::Unknown);
        seats.roster.has_stray_spaces = true;
        for &row in &table.rows {
            let Some(name) = self.name(row, findings) else { continue };
            let own = self.capacity(row, findings);
            seats.push(&name, self.at(row, reading.name()[0]).place(), own.or(given.own.capacity).unwrap_or(1).into());
        }
        Ok(seats)
    }

    /// The rows that have a name in `name`. One that repeats an earlier row's name and `column` says nothing new.
    fn telling_rows(&self, name: &[usize], column: usize) -> Vec<usize> {
        let (table, mut seen) = (&self.table, HashSet::default());
        let can_repeat = self.reading.is(Shape::Pairs);
        let is_telling = |&row: &usize| {
            let name = table.name(row, name);
            !name.is_empty() && (!can_repeat || seen.insert((name, table.sheet.cell(row, column))))
        };
        table.rows.iter().copied().filter(is_telling).collect()
    }

    pub(super) fn counts(
        &self,
        name: &[usize],
        column: usize,
        parse: Parser,
        findings: &mut Findings,
    ) -> AgentNumbers<'a> {
        let mut counts = AgentNumbers::new(self.table.sheet, Meaning::Unknown);
        counts.roster.has_stray_spaces = true;
        for row in self.telling_rows(name, column) {
            let rows = self.with_added(row).take(if name == self.reading.name() { usize::MAX } else { 1 });
            let each = rows.map(|row| self.at(row, column).count(parse, self.given.options, findings));
            let sum = each.filter(|count| !count.is_nan()).reduce(|sum, count| sum + count).unwrap_or(f64::NAN);
            counts.push(&self.table.name(row, name), self.at(row, name[0]).place(), sum);
        }
        counts
    }

    /// The table's agents, for a priority in its own `column`.
    pub(super) fn ranked(&self, column: usize) -> Vec<Ranked<'a>> {
        let name = self.reading.name();
        let rows = self.telling_rows(name, column).into_iter();
        rows.map(|row| (self.table.name(row, name), self.at(row, name[0]).place(), row)).collect()
    }

    pub(super) fn priority(
        &self,
        ranked: &[Ranked],
        column: usize,
        words: Option<&Scale>,
        findings: &mut Findings,
    ) -> AgentNumbers<'a> {
        let table = &self.table;
        let agents: Vec<_> = ranked.iter().map(|(name, place, row)| (name.as_ref(), *place, *row)).collect();
        if let Some(words) = words {
            let mut priority = AgentNumbers::new(table.sheet, Meaning::Hinted(Values::Ranks));
            for (name, place, row) in agents {
                let rank = match words.value(self.at(row, column), "", findings) {
                    Value::Number(rank) if !rank.is_nan() || self.given.options.blank.is_some() => Ok(rank),
                    _ => Err(Problem::new("the priority is missing").fix("give it a word of the scale")),
                };
                priority.push(name, place, self.at(row, column).check(rank, findings).unwrap_or(0.0));
            }
            return priority;
        }
        priority::read(
            table.sheet,
            &agents,
            column,
            priority_meaning(table.column(column)),
            self.given.options,
            findings,
        )
    }

    /// Reports a file that was cut short, and the used cells that show an error or have no value.
    pub(super) fn check_cells(&self, findings: &mut Findings) {
        let Self { table, reading, .. } = self;
        let (sheet, roles) = (table.sheet, reading.roles(table));
        if sheet.ends_short && table.has_headings() && self.given.is_side() {
            let row = sheet.row_count() - 1;
            let problem = Problem::new("the file stops in the middle of this row")
                .fix("check that it is whole; if it is, end it with a line break");
            findings.problem(|| sheet.problem(row, sheet.width(row) - 1, problem));
        }
        let mut added: Vec<_> =
            table.added.iter().flat_map(|(&first, later)| later.iter().map(move |&row| (first, row))).collect();
        added.sort_unstable();
        let is_summed =
            |column: usize| reading.of(Role::Capacity).contains(&column) || reading.of(Role::Minimum).contains(&column);
        let single = || {
            reading.jobs().filter(|&(column, role)| {
                !matches!(role, Role::Name | Role::Label | Role::Ignored) && !is_summed(column)
            })
        };
        for ((first, row), (column, _)) in added.into_iter().flat_map(|rows| single().map(move |job| (rows, job))) {
            if !sheet.cell(row, column).is_empty() && key(sheet.cell(row, column)) != key(sheet.cell(first, column)) {
                let problem = Problem::new(format!(
                    "this row is added to row {}, which says something else here",
                    sheet.line(first)
                ));
                findings.problem(|| {
                    sheet.problem(row, column, problem.fix("make them agree, or give the rows different names"))
                });
            }
        }
        let counted_too: Vec<usize> =
            table.rows_set_aside(Aside::Seats).chain(table.rows_set_aside(Aside::Added)).collect();
        let is_used_row = |row: usize| {
            table.rows.binary_search(&row).is_ok()
                || table.heading_rows.rows.contains(&row)
                || counted_too.contains(&row)
        };
        sheet.refuse_flaws(
            |row, column| {
                roles.get(column).is_some_and(|role| role.is_some_and(|role| role != Role::Ignored)) && is_used_row(row)
            },
            findings,
        );
    }
}
