//! A reading: the shape of a table and the job of each column, as plain data.

use serde::Serialize;
use superstable::Side;

use super::evidence::{Column, Table};
use super::given::{BY_ROW, Finder, Given, NONE};
use crate::{Part, Problem, Role, Setting, Shape};

/// Columns are given by their place in the sheet, from 0.
#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Reading {
    /// `None` until it is known.
    pub shape: Option<Shape>,
    /// Joined by spaces.
    pub name: Vec<usize>,
    /// Best first, where their order matters.
    pub preferences: Vec<usize>,
    /// The partner, or if it is transposed the agent, that heads each of `preferences`.
    pub heads: Vec<String>,
    /// Whether the choices are labels with a name in them.
    pub has_labels: bool,
    /// Whether the agents head the columns.
    pub is_transposed: bool,
    /// In a table of pairs, the partner's name.
    pub partner: Vec<usize>,
    /// In a table of pairs that speaks for both sides, the value that the partner gives.
    pub partner_value: Option<usize>,
    pub avoid: Vec<usize>,
    pub ignored: Vec<usize>,
    pub capacity: Option<usize>,
    pub minimum: Option<usize>,
    pub group: Option<usize>,
    pub group_capacity: Option<usize>,
    pub priority: Option<usize>,
    pub side: Option<usize>,
    /// What tells apart the rows that have one name.
    pub namesakes: Option<usize>,
    /// What shows that rows are one person's.
    pub same_person: Option<usize>,
}

impl Reading {
    /// As much as the options say.
    pub fn from_options(table: &Table, given: &Given) -> Result<Self, Problem> {
        let (finder, own, options) = (Finder::new(table), &given.own, given.options);
        let several = |names: &[String], option: &str| finder.several(names, &given.named(option));
        let one = |name: Option<&str>, option: &str| {
            let name = name.filter(|&name| name != NONE || finder.get(NONE).is_some());
            name.map(|name| finder.one(name, &Setting::named(option))).transpose()
        };
        // These may be in any of the side's tables. Whether one has them is checked once all are read.
        let if_here = |name: Option<&str>| finder.get(name.filter(|_| given.side == Side::Right)?);
        let in_a_side = |name: &Option<String>| if_here(name.as_deref().filter(|_| given.part != Part::Groups));
        let namesakes = options.namesakes.as_deref().filter(|_| given.part == Part::Left);
        let name = several(own.name.map(str::to_owned).as_slice(), "name");
        let ignored = several(own.ignore, "ignore")?;
        let without_ignored =
            |columns: Vec<usize>| columns.into_iter().filter(|column| !ignored.contains(column)).collect();
        let capacity = match given.part {
            Part::Capacities | Part::LeftCapacities => one(own.capacity_column, given.capacity_option())?,
            _ => own.capacity_column.filter(|_| own.capacities.is_none()).and_then(|name| finder.get(name)),
        };
        Ok(Self {
            name: if given.is_side() { name? } else { name.unwrap_or_default() },
            preferences: without_ignored(several(own.columns, "columns")?),
            avoid: without_ignored(several(own.avoid, "avoid")?),
            capacity,
            minimum: in_a_side(&options.minimum_column),
            group: in_a_side(&options.group_column),
            group_capacity: in_a_side(&options.group_capacity_column).filter(|_| options.groups.is_none()),
            priority: options
                .priority
                .as_deref()
                .filter(|_| given.part == Part::Left)
                .and_then(|name| finder.get(name)),
            same_person: one(options.same_person.as_deref().filter(|_| given.part == Part::Left), "same_person")?,
            namesakes: one(namesakes.filter(|&name| name != BY_ROW || finder.get(name).is_some()), "namesakes")?,
            side: one(options.side_column.as_deref().filter(|_| given.is_side()), "side_column")?,
            ignored,
            ..Self::default()
        })
    }

    pub fn is(&self, shape: Shape) -> bool {
        self.shape == Some(shape)
    }

    /// Each column that has a job.
    pub fn jobs(&self) -> impl Iterator<Item = (usize, Role)> {
        let preferences = match self.shape {
            Some(Shape::Grid | Shape::Pairs) => Role::Value,
            Some(Shape::List) => Role::List,
            _ => Role::Choice,
        };
        let jobs = [
            (&self.name[..], Role::Name),
            (&self.partner, Role::Partner),
            (&self.preferences, preferences),
            (self.partner_value.as_slice(), Role::Value),
            (&self.avoid, Role::Avoid),
            (self.capacity.as_slice(), Role::Capacity),
            (self.minimum.as_slice(), Role::Minimum),
            (self.group.as_slice(), Role::Group),
            (self.group_capacity.as_slice(), Role::GroupCapacity),
            (self.priority.as_slice(), Role::Priority),
            (self.side.as_slice(), Role::Side),
        ];
        jobs.into_iter().flat_map(|(columns, role)| columns.iter().map(move |&column| (column, role)))
    }

    /// For each column of the sheet, its job.
    pub fn roles(&self, table: &Table) -> Vec<Role> {
        let mut roles = vec![Role::Ignored; table.columns.last().map_or(0, |column| column.index + 1)];
        for (column, role) in self.jobs() {
            roles[column] = if roles[column] == Role::Ignored { role } else { roles[column] };
        }
        roles
    }

    /// The columns that have no job, and that no option ignores.
    pub fn spare<'t, 'a>(&self, table: &'t Table<'a>) -> Vec<&'t Column<'a>> {
        let roles = self.roles(table);
        table
            .columns
            .iter()
            .filter(|column| roles[column.index] == Role::Ignored && !self.ignored.contains(&column.index))
            .collect()
    }
}
