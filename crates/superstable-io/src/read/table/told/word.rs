//! The words that `role` takes.

use super::said::Job;
use crate::printable::{keyword, quoted};
use crate::read::names::nearest;
use crate::{Part, Problem, ReadOptions, Role, Setting};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Word {
    /// `Role::Ignored` is also said of tables and of rows.
    OfColumn(Role),
    OfTable(Job),
    /// The table has a column for each agent.
    Turned,
    /// The row holds the headings.
    Headings,
    /// The row is one of the table's, whatever it looks like.
    Included,
}

const ROLES: [Role; 17] = {
    use Role::*;
    [
        Name,
        Label,
        Choice,
        List,
        Value,
        Partner,
        Avoid,
        Excluded,
        Fixed,
        Capacity,
        Minimum,
        Group,
        GroupCapacity,
        Members,
        Priority,
        Side,
        Ignored,
    ]
};
const PARTS: [Part; 7] =
    [Part::Left, Part::Right, Part::Roll, Part::Capacities, Part::LeftCapacities, Part::Groups, Part::Priorities];

impl Word {
    pub fn parse(text: &str) -> Result<Self, Problem> {
        let of_columns = ROLES.map(|role| (keyword(role), Self::OfColumn(role)));
        let of_tables = PARTS.map(|part| (keyword(part), Self::OfTable(Job::Holds(part))));
        let others = [
            (keyword(Part::Both), Self::OfTable(Job::Holds(Part::Left))),
            ("turned".to_owned(), Self::Turned),
            ("headings".to_owned(), Self::Headings),
            ("included".to_owned(), Self::Included),
        ];
        let all = || of_columns.iter().chain(&of_tables).chain(&others);
        let plain = text.trim().to_lowercase().replace([' ', '_'], "-");
        all().find(|(word, _)| *word == plain).map(|&(_, word)| word).ok_or_else(|| {
            let spelled =
                |words: &[(String, Self)]| words.iter().map(|(word, _)| &**word).collect::<Vec<_>>().join(", ");
            let near =
                nearest(&plain, all().map(|(word, _)| &**word)).map(|near| format!("did you mean {}? ", quoted(near)));
            Problem::new(format!("{} has no role called {}", Setting::named("role"), quoted(text))).fix(format!(
                "{}A column is one of {}; a table one of {}",
                near.unwrap_or_default(),
                spelled(&of_columns),
                spelled(&of_tables)
            ))
        })
    }
}

/// Each subject with its word.
pub(super) fn roles(options: &ReadOptions) -> Result<Vec<(&str, Word)>, Problem> {
    let (pairs, odd) = options.role.as_chunks();
    if !odd.is_empty() {
        return Err(Problem::new(format!("{} takes a column and a role", Setting::named("role"))).fix("give both"));
    }
    pairs.iter().map(|[subject, word]| Ok((subject.as_str(), Word::parse(word)?))).collect()
}
