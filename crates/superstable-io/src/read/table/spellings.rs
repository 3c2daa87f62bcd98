//! The options that each name the columns of one role, such as `left_name`.

use superstable::Side;

use super::evidence::Table;
use super::finder::{Finder, NONE};
use super::given::Given;
use super::reading::{PREFERENCES, Reading, takes_several};
use super::reason::Reason;
use crate::{Part, Problem, Role, Setting};

/// The option that gives a role in one table, and the columns that it names.
pub(super) struct Spelled<'a> {
    pub option: String,
    pub names: Vec<&'a str>,
    /// Whether the column may as well be in another table. That none has it is checked once all are read.
    may_be_elsewhere: bool,
}

impl<'a> Given<'a> {
    pub(super) fn spelled(&self, role: Role) -> Option<Spelled<'a>> {
        let (own, options, part) = (&self.own, self.options, self.part);
        let is_of_places = matches!(part, Part::Right | Part::Capacities);
        let of_side = |option: &str, names: Vec<&'a str>| {
            (self.takes_side_options || role == Role::Name && own.name.is_some())
                .then(|| (format!("{}_{option}", self.side.as_str()), names, !self.is_side() && role == Role::Name))
        };
        let list = |names: &'a [String]| names.iter().map(String::as_str).collect();
        let single = |option: &str, name: &'a Option<String>, applies: bool| {
            applies.then(|| (option.to_owned(), Vec::from_iter(name.as_deref()), role != Role::Side))
        };
        let (option, names, may_be_elsewhere) = match role {
            Role::Name => of_side("name", Vec::from_iter(own.name)),
            Role::Choice | Role::List | Role::Value => of_side("columns", list(own.columns)),
            Role::Avoid => of_side("avoid", list(own.avoid)),
            Role::Ignored => of_side("ignore", list(own.ignore)),
            Role::Capacity if !self.allows(role) => None,
            Role::Capacity => {
                let is_for_seats = matches!(part, Part::Capacities | Part::LeftCapacities);
                Some((self.capacity_option().to_owned(), Vec::from_iter(own.capacity_column), !is_for_seats))
            }
            Role::Minimum => single("minimum_column", &options.minimum_column, is_of_places),
            Role::Group => single("group_column", &options.group_column, is_of_places),
            Role::GroupCapacity => single("group_capacity_column", &options.group_capacity_column, is_of_places),
            Role::Priority => single("priority", &options.priority, matches!(part, Part::Left | Part::Priorities)),
            Role::Side => single("side_column", &options.side_column, self.is_side()),
            _ => None,
        }?;
        Some(Spelled { option, names, may_be_elsewhere })
    }

    /// Whether the settings give `role` to a column, or say that none has it.
    pub fn says(&self, role: Role) -> bool {
        let kin = if PREFERENCES.contains(&role) { &PREFERENCES[..] } else { &[role] };
        kin.iter().any(|&role| self.told.has(role))
            || self.spelled(role).is_some_and(|spelled| !spelled.names.is_empty())
    }

    /// Whether an option says that no column has `role`.
    pub fn denies(&self, role: Role) -> bool {
        self.spelled(role).is_some_and(|spelled| spelled.names == [NONE])
    }

    /// Whether a column of such a table can have `role`.
    pub fn allows(&self, role: Role) -> bool {
        use Part::{Capacities, Groups, Left, Priorities, Right, Roll};
        match role {
            Role::Name | Role::Label | Role::Ignored => true,
            Role::Choice | Role::List | Role::Value | Role::Partner => matches!(self.part, Left | Right | Groups),
            Role::Avoid | Role::Side => self.is_side(),
            Role::Fixed | Role::Excluded => matches!(self.part, Left | Right | Capacities),
            Role::Capacity => !matches!(self.part, Priorities | Roll),
            Role::Minimum | Role::GroupCapacity => self.side == Side::Right,
            Role::Group => matches!(self.part, Right | Capacities),
            Role::Members => self.part == Groups,
            Role::Priority => matches!(self.part, Left | Priorities | Roll),
        }
    }

    /// The reading as far as the settings give it. `role` overrules the other spellings.
    pub(super) fn reading(&self, table: &Table) -> Result<Reading, Problem> {
        use Role::{Avoid, Capacity, Choice, Group, GroupCapacity, Ignored, Minimum, Name, Priority};

        let (finder, mut reading, told) = (Finder::new(table), Reading::default(), self.told);
        for role in [Ignored, Name, Choice, Avoid, Capacity, Minimum, Group, GroupCapacity, Priority, Role::Side] {
            let is_overruled = match role {
                Ignored | Avoid => false,
                Choice => PREFERENCES.iter().any(|&role| told.has(role)),
                Capacity if self.own.capacities.is_some() => true,
                GroupCapacity if self.options.groups.is_some() => true,
                _ => told.has(role),
            };
            let Some(spelled) = self.spelled(role).filter(|_| !is_overruled) else { continue };
            let option = Setting::named(&spelled.option);
            let found = match spelled.names[..] {
                [only] if only != NONE && !takes_several(role) => finder.one(only, &option).map(|column| vec![column]),
                _ => finder.several(&spelled.names, &option),
            };
            let mut columns = match found {
                Err(_) if spelled.may_be_elsewhere => continue,
                columns => columns?,
            };
            let is_ignored = |column: &usize| matches!(role, Choice | Avoid) && reading.of(Ignored).contains(column);
            columns.retain(|column| {
                !is_ignored(column)
                    && told.role_of(*column).is_none_or(|own| own == role || own == Role::Value && role == Choice)
            });
            reading.set(role, columns, Reason::Told);
        }
        for &(column, role) in
            told.columns.iter().filter(|&&(column, role)| self.allows(role) && table.has_column(column))
        {
            // In a table of groups, a group's limit is the row's own capacity.
            reading.add(
                if self.part == Part::Groups && role == GroupCapacity { Capacity } else { role },
                column,
                Reason::Told,
            );
        }
        Ok(reading)
    }
}
