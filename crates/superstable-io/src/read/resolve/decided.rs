//! The pairs that a table's columns fix or rule out.

use superstable::Side;

use super::agents::Agents;
use super::lookup::Lookup;
use crate::printable::{counted, listed};
use crate::read::aliases::Aliases;
use crate::read::findings::Findings;
use crate::read::interner::each_name;
use crate::read::names::{Directory, misspelt_as};
use crate::read::stated::DecidedPairs;
use crate::{ReadOptions, Role};

/// Past this many names that mean nobody, a column is not searched for slips.
const MOST_STRANGERS: usize = 2000;

/// Each pair as a left and a right agent.
pub(super) fn resolve(
    pairs: &DecidedPairs,
    agents: &[Agents; 2],
    aliases: &Aliases,
    options: &ReadOptions,
    findings: &mut Findings,
) -> Vec<[u32; 2]> {
    let (own, others, origin) = (&agents[pairs.side], &agents[pairs.side.other()], pairs.partners.origin);
    let (owners, partners) = (Directory::new(&own.names), Directory::new(&others.names));
    let mut lookup = Lookup::new(&partners.loose, &others.noun, origin, options)
        .with_aliases(Some(aliases))
        .without(others.left_out);
    let (overruled, mut found, mut strangers) = (own.dropped_places(origin), Vec::new(), Vec::new());
    for (row, name) in each_name(&pairs.partners.names).enumerate() {
        let Some(owner) =
            owners.find(pairs.owners.name(row)).filter(|_| !overruled.contains(&pairs.owners.places[row]))
        else {
            continue;
        };
        let partner = partners.find(name).or_else(|| {
            // Most of a paper's authors are not reviewers, so only a name that is nearly one is asked about.
            let is_stranger = pairs.role == Role::Excluded
                && pairs.side == Side::Right
                && options.correction(name).is_none()
                && aliases.agent(name, &partners.loose).is_none()
                && (strangers.len() > MOST_STRANGERS || misspelt_as(name, each_name(&others.names)).is_none());
            strangers.extend(is_stranger.then_some(name));
            (!is_stranger).then(|| lookup.find(name, pairs.partners.places[row], findings))?
        });
        found.extend(partner.map(|partner| if pairs.side == Side::Left { [owner, partner] } else { [partner, owner] }));
    }
    lookup.finish(findings);
    if !strangers.is_empty() {
        let count = counted(strangers.len(), "excluded name belongs", "excluded names belong");
        findings.warn(format!("{}: {count} to nobody who takes part: {}", origin.name(), listed(strangers)));
    }
    found
}
