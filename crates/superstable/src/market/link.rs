//! Pairs up the two sides' lists: for each left entry, the right entry of the same pair.

use super::lists::Lists;
use crate::graph::Grouped;

/// Marks a left entry that the right agent does not return.
pub(super) const UNLINKED: u32 = u32::MAX;

pub(super) fn link(left: &Lists, right: &Lists) -> Vec<u32> {
    let mentions = Grouped::new(
        left.agent_count(),
        (0..right.agent_count()).flat_map(|agent| {
            right.entries(agent).map(move |entry| (right.partners[entry], (agent as u32, entry as u32)))
        }),
    );
    let mut entry_at = vec![UNLINKED; right.agent_count()];
    let mut mirror = Vec::with_capacity(left.partners.len());
    for agent in 0..left.agent_count() {
        let mentions = mentions.of(agent as u32);
        mentions.iter().for_each(|&(lister, entry)| entry_at[lister as usize] = entry);
        mirror.extend(left.partners[left.entries(agent)].iter().map(|&partner| entry_at[partner as usize]));
        mentions.iter().for_each(|&(lister, _)| entry_at[lister as usize] = UNLINKED);
    }
    mirror
}
