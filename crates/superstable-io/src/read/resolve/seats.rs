//! Each agent's capacity and minimum.

use super::agents::Agents;
use crate::printable::quoted;
use crate::read::findings::Findings;
use crate::read::interner::each_name;
use crate::read::stated::{AgentNumbers, StatedSide};
use crate::{Problem, ReadOptions, Setting};

/// From the `table` of seats, or else the agent's own definition, or else the options.
pub(super) fn capacities(
    stated: &StatedSide,
    agents: &Agents,
    table: Option<&AgentNumbers>,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Vec<u32> {
    let default = options.of(agents.side).capacity;
    let own = agents.definitions.iter().map(|&definition| stated.capacities[definition as usize].or(default));
    let Some(table) = table else { return own.map(|capacity| capacity.unwrap_or(1)).collect() };
    let tabled = agents.rows_in(&table.roster, options, findings).into_iter().map(|row| table.count(row?));
    let settle = |((tabled, own), name): ((Option<u32>, Option<u32>), &str)| {
        tabled.or(own).unwrap_or_else(|| {
            findings.problem(|| {
                let setting = Setting::named(format!("{}_capacity", agents.side.as_str()));
                let problem = Problem::new(format!("the {} {} has no capacity here", agents.noun, quoted(name)));
                problem
                    .fix(format!("add it, or give {setting} for all that are missing"))
                    .in_file(table.roster.origin.name())
            });
            0
        })
    };
    tabled.zip(own).zip(each_name(&agents.names)).map(settle).collect()
}

/// One for each right agent, or none at all. A later table overrules an earlier one.
pub(super) fn minimums<'a>(
    tables: impl Iterator<Item = &'a AgentNumbers<'a>>,
    agents: &Agents,
    capacities: &[u32],
    options: &ReadOptions,
    findings: &mut Findings,
) -> Vec<u32> {
    let mut minimums = Vec::new();
    for table in tables.filter(|table| !table.numbers.is_empty()) {
        minimums.resize(capacities.len(), 0);
        for (agent, row) in agents.rows_in(&table.roster, options, findings).into_iter().enumerate() {
            let Some((row, minimum)) = row.and_then(|row| Some((row, table.count(row)?))) else { continue };
            let fits = check_minimum(table.roster.name(row), minimum, capacities[agent]);
            findings.check(table.roster.origin, table.roster.places[row], fits);
            minimums[agent] = minimum;
        }
    }
    minimums
}

pub(in crate::read) fn check_minimum(name: &str, minimum: u32, capacity: u32) -> Result<(), Problem> {
    if minimum <= capacity {
        return Ok(());
    }
    let problem =
        Problem::new(format!("{} has a minimum of {minimum}, above its capacity of {capacity}", quoted(name)));
    Err(problem.fix("lower the one or raise the other"))
}

pub(super) fn refuse_on_the_left(left: &StatedSide, findings: &mut Findings) {
    for (roster, what) in [(&left.minimums.roster, "a minimum"), (&left.memberships.agents, "a group")] {
        if let Some(&place) = roster.places.first() {
            findings.problem(|| roster.origin.locate(place, only_on_the_right(roster.name(0), what)));
        }
    }
}

pub(in crate::read) fn only_on_the_right(name: &str, what: &str) -> Problem {
    Problem::new(format!("{} is on the left side, and only the right side can have {what}", quoted(name)))
        .fix("remove it, or swap the sides")
}
