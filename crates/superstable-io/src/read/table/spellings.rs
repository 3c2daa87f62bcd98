//! The options that each name the columns of one role, such as `left_name`.

use super::evidence::Table;
use super::finder::{Finder, NONE};
use super::given::Given;
use super::reading::{Reading, takes_several};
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
            Role::Capacity if part == Part::Priorities => None,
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

    /// The reading as far as the options give it.
    pub(super) fn reading(&self, table: &Table) -> Result<Reading, Problem> {
        use Role::{Avoid, Capacity, Choice, Group, GroupCapacity, Ignored, Minimum, Name, Priority};

        let (finder, mut reading) = (Finder::new(table), Reading::default());
        for role in [Ignored, Name, Choice, Avoid, Capacity, Minimum, Group, GroupCapacity, Priority, Role::Side] {
            // A table of seats or of limits overrules such a column.
            let is_overruled = role == Capacity && self.own.capacities.is_some()
                || role == GroupCapacity && self.options.groups.is_some();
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
            columns.retain(|column| !matches!(role, Choice | Avoid) || !reading.of(Ignored).contains(column));
            reading.set(role, columns, Reason::Told);
        }
        Ok(reading)
    }
}
