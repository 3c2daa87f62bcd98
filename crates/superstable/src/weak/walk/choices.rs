//! The choices within a step: which host a mover tries, who makes room for it, and who gets a seat.

use std::ops::Range;

use rand::RngExt;

use super::chains::Chains;
use crate::random::any_of;
use crate::weak::envy::Envy;

/// The chance, out of 256, that a mover enters a full host that admits it but does not prefer it.
const TRY_ANY_HOST: u8 = 100;

impl Chains<'_> {
    /// Picks an entry of the mover's list in `window`, which holds those that its first entry does not beat.
    /// Returns `None` only if the mover can pass over the entries before `tie_end` without blocking with any.
    #[inline]
    pub(super) fn choose(&mut self, window: Range<usize>, tie_end: usize, lost: Option<usize>) -> Option<usize> {
        self.envy.steps += window.len() as u64;
        // The first full host that admits the mover, the first that prefers it to a partner, and the one that it
        // has just lost, if it would block with that.
        let (mut admitting, mut preferring, mut just_lost) = (None, None, None);
        let pivot = any_of(window.clone(), &mut self.random);
        for entry in (pivot..window.end).chain(window.start..pivot) {
            let Envy { movers, admit_ends, .. } = &self.envy;
            let (host, host_entry) = (movers.partners[entry] as usize, movers.mirror[entry]);
            if host_entry >= admit_ends[host] || movers.held.contains(entry) {
                continue;
            }
            let (mut has_room, mut beats_one_in_group) = (self.envy.hosts.free_seats[host] > 0, false);
            if let Some(limits) = &self.limits
                && let Some(group) = limits.full_group_of(host)
            {
                let (is_admitted, is_preferred) = limits.admits_and_prefers(&mut self.envy, group, host_entry as usize);
                if !is_admitted {
                    continue;
                }
                (has_room, beats_one_in_group) = (false, has_room && is_preferred);
            }
            let hosts = &self.envy.hosts;
            let would_block = || {
                let beaten = hosts.first_beaten[host_entry as usize] as usize..hosts.entries(host).end;
                entry < tie_end && (has_room || beats_one_in_group || hosts.held.first(beaten).is_some())
            };
            if Some(entry) == lost {
                just_lost = would_block().then_some((entry, has_room));
            } else if has_room {
                return Some(entry);
            } else {
                admitting = admitting.or(Some(entry));
                preferring = preferring.or_else(|| would_block().then_some(entry));
            }
        }
        // Going back to the seat that it has just emptied would waste the step, so any other host is better.
        let would_go_back = preferring.is_none() && just_lost.is_some_and(|(_, has_room)| has_room);
        let any_host = admitting.filter(|_| would_go_back || self.random.random::<u8>() < TRY_ANY_HOST);
        any_host.or(preferring).or(just_lost.map(|(entry, _)| entry))
    }

    /// Who must make room for a newcomer to `host`, as a host and its entry: a worst partner of that host if it
    /// is full, and otherwise of its group if that is.
    #[inline]
    pub(super) fn worst_rival(&mut self, host: usize) -> Option<(usize, usize)> {
        if self.envy.hosts.free_seats[host] == 0 {
            return self.envy.hosts.worst(host).map(|worst| (host, worst));
        }
        let limits = self.limits.as_ref()?;
        let worst = limits.worst(&mut self.envy, limits.full_group_of(host)?, &mut self.random)?;
        Some((worst.host, worst.entry))
    }

    /// The host's entry of a best envier that blocks with `host`, or with any member of its group.
    #[inline]
    pub(super) fn best_blocking(&mut self, host: usize) -> Option<usize> {
        if let Some((limits, group)) = self.limits.as_ref().zip(self.group_of(host)) {
            return limits.best_blocking(&mut self.envy, group, &mut self.random).map(|best| best.entry);
        }
        let Envy { hosts, envied, .. } = &self.envy;
        (hosts.free_seats[host] > 0).then(|| envied.first(hosts.entries(host)))?
    }
}
