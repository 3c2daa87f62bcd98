//! A reading: the shape of a table and the role of each column, as plain data.

use super::evidence::{Column, Table};
use super::reason::Reason;
use crate::{Role, Shape};

/// The roles that hold preferences. A reading has only one of them.
pub(in crate::read) const PREFERENCES: [Role; 3] = [Role::Choice, Role::List, Role::Value];

#[derive(Clone, Debug, Default)]
pub(in crate::read) struct Reading {
    /// `None` until it is known.
    pub shape: Option<Shape>,
    /// In the order of the roles. Seats may also be a group's limit, and a name a priority.
    casts: Vec<Cast>,
    /// The partner, or if it is transposed the agent, that heads each column of preferences.
    pub heads: Vec<String>,
    /// Whether the choices are labels with a name in them.
    pub has_labels: bool,
    /// Whether a list has each name on a line of its own, after its place in the list.
    pub is_counted_off: bool,
    /// Whether the rows are not the agents, who head the columns or stand in the cells.
    pub is_transposed: bool,
    /// Whether each row is a partner, and each choice lists the agents who put it there. They are then the `heads`.
    pub lists_choosers: bool,
    /// In a table of pairs, whether the last column of values is given by the partner.
    pub has_partner_value: bool,
}

/// The columns that have one role, by their place in the sheet. Names are joined and choices rank in this order.
#[derive(Clone, Debug)]
struct Cast {
    role: Role,
    columns: Vec<usize>,
    reason: Reason,
}

impl Reading {
    pub fn is(&self, shape: Shape) -> bool {
        self.shape == Some(shape)
    }

    fn cast(&self, role: Role) -> Option<&Cast> {
        self.casts.iter().find(|cast| cast.role == role)
    }

    pub fn of(&self, role: Role) -> &[usize] {
        self.cast(role).map_or(&[], |cast| &cast.columns)
    }

    pub fn one(&self, role: Role) -> Option<usize> {
        self.of(role).first().copied()
    }

    pub fn reason(&self, role: Role) -> Option<Reason> {
        self.cast(role).map(|cast| cast.reason)
    }

    /// Gives `role` to just these columns. If they have it already, their reason stays.
    pub fn set(&mut self, role: Role, columns: impl IntoIterator<Item = usize>, reason: Reason) {
        let columns: Vec<usize> = columns.into_iter().collect();
        if self.of(role) != columns {
            self.casts.retain(|cast| cast.role != role);
            self.casts.extend((!columns.is_empty()).then_some(Cast { role, columns, reason }));
            self.casts.sort_by_key(|cast| cast.role as u8);
        }
    }

    /// Gives `role` to one more column, after those that have it.
    pub fn add(&mut self, role: Role, column: usize, reason: Reason) {
        match self.casts.iter_mut().find(|cast| cast.role == role) {
            Some(cast) if cast.columns.contains(&column) => {}
            Some(cast) => cast.columns.push(column),
            None => self.set(role, [column], reason),
        }
    }

    pub fn name(&self) -> &[usize] {
        self.of(Role::Name)
    }

    /// Whether one column has both the minimums and the seats, as in "2-4".
    pub fn has_ranges(&self) -> bool {
        self.one(Role::Minimum).is_some() && self.one(Role::Minimum) == self.one(Role::Capacity)
    }

    /// Whether each column is one agent's list.
    pub fn runs_down(&self) -> bool {
        self.is_transposed && self.is(Shape::Choices) && !self.lists_choosers
    }

    /// The role that holds the preferences, if any column does.
    pub fn preference_role(&self) -> Option<Role> {
        PREFERENCES.into_iter().find(|&role| self.cast(role).is_some())
    }

    /// The columns in which the table's own side states its preferences.
    pub fn preferences(&self) -> &[usize] {
        let all = self.preference_role().map_or(&[][..], |role| self.of(role));
        &all[..all.len() - usize::from(self.has_partner_value)]
    }

    pub fn partner_value(&self) -> Option<usize> {
        self.of(Role::Value).last().copied().filter(|_| self.has_partner_value)
    }

    /// Settles the shape, which decides the role of the `columns` of preferences.
    pub fn set_preferences(&mut self, shape: Shape, columns: Vec<usize>, reason: Reason) {
        let role = match shape {
            Shape::Grid | Shape::Pairs => Role::Value,
            Shape::List => Role::List,
            _ => Role::Choice,
        };
        self.casts.retain(|cast| !PREFERENCES.contains(&cast.role));
        self.shape = Some(shape);
        self.set(role, columns, reason);
    }

    /// Each column that has a role. Those that are only left over do not count as ignored here.
    pub fn jobs(&self) -> impl Iterator<Item = (usize, Role)> {
        self.casts.iter().flat_map(|cast| cast.columns.iter().map(|&column| (column, cast.role)))
    }

    /// For each column of the sheet, its first role.
    pub fn roles(&self, table: &Table) -> Vec<Option<Role>> {
        let mut roles = vec![None; table.columns.last().map_or(0, |column| column.index + 1)];
        self.jobs().for_each(|(column, role)| _ = roles[column].get_or_insert(role));
        roles
    }

    /// The columns that have no role yet. One that was only guessed to be a label is still free.
    pub fn spare<'t, 'a>(&self, table: &'t Table<'a>) -> Vec<&'t Column<'a>> {
        let roles = self.roles(table);
        let is_free = |role| role == Role::Label && self.reason(role) != Some(Reason::Told);
        table.columns.iter().filter(|column| roles[column.index].is_none_or(is_free)).collect()
    }
}

/// Whether a table may have more than one column with this role.
pub(in crate::read) fn takes_several(role: Role) -> bool {
    !matches!(role, Role::Capacity | Role::Minimum | Role::Group | Role::GroupCapacity | Role::Priority | Role::Side)
}
