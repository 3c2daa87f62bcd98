//! A random step from one weakly stable matching to another.
//!
//! One mover gives up a partner and applies again from the top of its list. Whoever it displaces
//! applies in turn (a rejection chain), and then each seat left empty goes to its best envier (a
//! vacancy chain), as in Blum, Roth and Rothblum's repair of a disturbed market. Ties are broken
//! afresh at every turn, and a mover may also try a host that admits it without preferring it.
//!
//! A mover passes a host only if that host does not admit it, or is full of movers that it does not
//! beat. So hosts always admit what they hold, and once both chains end the matching is stable.
//! Under a shared limit, any change in a group has it searched for a pair that blocks, until there is none.

use std::ops::Range;

use rand::RngExt;

use super::shared_limits::SharedLimits;
use crate::graph::Bits;
use crate::random::{FastRandom, any_of};
use crate::weak::envy::Envy;

/// Tied movers could displace each other for ever, so a step is given up after this many changes.
const MOST_CHANGES: usize = 600;
/// The chance, out of 256, that a host displaces any of its partners, and not only one of the worst.
const DISPLACE_ANYONE: u8 = 32;

/// A pair taken or dropped, at the mover's entry.
#[derive(Clone, Copy)]
pub(super) struct Toggle {
    pub mover: usize,
    pub entry: usize,
    pub is_taken: bool,
}

/// What `undo` needs: a toggle, or the envy end that a mover had before.
#[derive(Clone, Copy)]
enum JournalEntry {
    Toggled(Toggle),
    EnvyEnd { mover: usize, envy_end: usize },
}

/// A mover that has to apply.
struct PendingMover {
    mover: usize,
    /// The first entry to try.
    from: usize,
    /// The entry that it has just lost, and goes back to only if it must.
    lost: Option<usize>,
}

pub(super) struct Chains<'a> {
    pub envy: Envy<'a>,
    pub limits: Option<SharedLimits<'a>>,
    pub random: FastRandom,
    journal: Vec<JournalEntry>,
    pending: Vec<PendingMover>,
    vacancies: Vec<usize>,
}

impl<'a> Chains<'a> {
    pub fn new(envy: Envy<'a>, limits: Option<SharedLimits<'a>>, random: FastRandom) -> Self {
        Self { envy, limits, random, journal: Vec::new(), pending: Vec::new(), vacancies: Vec::new() }
    }

    /// Takes a step that starts with `mover`. If it returns `false`, the step must be undone.
    pub fn step(&mut self, mover: usize) -> bool {
        self.journal.clear();
        self.pending.clear();
        self.vacancies.clear();
        let (movers, entries) = (&self.envy.movers, self.envy.movers.entries(mover));
        let gives_one_up = movers.free_seats[mover] == 0 || self.random.random();
        let lost = if gives_one_up { any_member(&movers.held, entries.clone(), &mut self.random) } else { None };
        if let Some(lost) = lost {
            self.give_up(mover, lost);
        }
        self.pending.push(PendingMover { mover, from: entries.start, lost });
        while self.journal.len() < MOST_CHANGES {
            if let Some(applicant) = self.pending.pop() {
                self.apply(applicant);
            } else if let Some(host) = self.vacancies.pop() {
                self.refill(host);
            } else {
                return true;
            }
        }
        false
    }

    /// What the last step took or dropped, in order.
    pub fn toggled(&self) -> impl Iterator<Item = Toggle> {
        self.journal.iter().filter_map(|&change| match change {
            JournalEntry::Toggled(toggle) => Some(toggle),
            JournalEntry::EnvyEnd { .. } => None,
        })
    }

    pub fn undo(&mut self) {
        while let Some(change) = self.journal.pop() {
            match change {
                JournalEntry::Toggled(Toggle { mover, entry, .. }) => self.flip(mover, entry),
                JournalEntry::EnvyEnd { mover, envy_end } => self.envy.set_envy_end(mover, envy_end),
            }
        }
    }

    /// Goes down the mover's list until it gains one partner, or needs none.
    fn apply(&mut self, PendingMover { mover, from, lost }: PendingMover) {
        let movers = &self.envy.movers;
        let mut envy_end = from.min(self.envy.envy_ends[mover] as usize);
        let (first_beaten, is_full) = (movers.first_beaten, movers.free_seats[mover] == 0);
        let end = self.envy.true_envy_end(mover);
        while envy_end < end {
            let window = envy_end..first_beaten[envy_end] as usize;
            let tie_end = envy_end
                + first_beaten[window.clone()].iter().take_while(|&&beaten| beaten == first_beaten[envy_end]).count();
            if let Some(entry) = self.choose(window, tie_end, lost) {
                self.set_envy_end(mover, envy_end);
                if is_full && let Some(worst) = self.envy.movers.worst(mover) {
                    self.give_up(mover, worst);
                }
                self.enter(mover, entry);
                match self.envy.true_envy_end(mover) {
                    settled if settled <= envy_end => self.set_envy_end(mover, settled),
                    _ => self.pending.push(PendingMover { mover, from: envy_end, lost }),
                }
                return;
            }
            envy_end = tie_end;
        }
        self.set_envy_end(mover, end);
    }

    /// Seats the mover at `entry`, in someone's place if the host or its group is full.
    fn enter(&mut self, mover: usize, entry: usize) {
        if let Some((host, worst)) = self.worst_rival(self.envy.movers.partners[entry] as usize) {
            let hosts = &self.envy.hosts;
            let is_anyone = self.random.random::<u8>() < DISPLACE_ANYONE;
            let first = if is_anyone { hosts.entries(host).start } else { hosts.tie_start(host, worst) };
            let displaced = any_member(&hosts.held, first..worst + 1, &mut self.random).unwrap_or(worst);
            let (other, lost) = (hosts.partners[displaced] as usize, hosts.mirror[displaced] as usize);
            self.drop_pair(other, lost);
            self.pending.push(PendingMover { mover: other, from: lost, lost: Some(lost) });
        }
        self.toggle(mover, entry);
    }

    /// Gives a seat to a best envier that blocks.
    fn refill(&mut self, host: usize) {
        let Some(best) = self.best_blocking(host) else { return };
        let Envy { hosts, envied, .. } = &self.envy;
        let chosen = any_member(envied, best..hosts.first_beaten[best] as usize, &mut self.random).unwrap_or(best);
        let (mover, entry) = (hosts.partners[chosen] as usize, hosts.mirror[chosen] as usize);
        if self.envy.movers.free_seats[mover] == 0
            && let Some(worst) = self.envy.movers.worst(mover)
        {
            self.give_up(mover, worst);
        }
        self.enter(mover, entry);
        self.set_envy_end(mover, self.envy.true_envy_end(mover));
    }

    fn give_up(&mut self, mover: usize, entry: usize) {
        self.drop_pair(mover, entry);
        self.revisit(self.envy.movers.partners[entry] as usize);
    }

    /// Drops a pair. Until the mover applies again, it envies nothing from that tie on.
    fn drop_pair(&mut self, mover: usize, entry: usize) {
        if entry < self.envy.envy_ends[mover] as usize {
            self.set_envy_end(mover, self.envy.movers.tie_start(mover, entry));
        }
        self.toggle(mover, entry);
    }

    #[inline]
    fn toggle(&mut self, mover: usize, entry: usize) {
        let is_taken = !self.envy.movers.held.contains(entry);
        self.journal.push(JournalEntry::Toggled(Toggle { mover, entry, is_taken }));
        self.flip(mover, entry);
        let host = self.envy.movers.partners[entry] as usize;
        if self.group_of(host).is_some() {
            self.revisit(host);
        }
    }

    #[inline]
    fn flip(&mut self, mover: usize, entry: usize) {
        self.envy.toggle(mover, entry);
        if let Some(limits) = &mut self.limits {
            limits.count_toggle(self.envy.movers.partners[entry] as usize, self.envy.movers.held.contains(entry));
        }
    }

    #[inline]
    pub fn group_of(&self, host: usize) -> Option<u32> {
        self.limits.as_ref()?.group_of(host)
    }

    /// Queues a host that may have a seat to give, unless its group is next in the queue anyway.
    #[inline]
    fn revisit(&mut self, host: usize) {
        let group = self.group_of(host);
        if group.is_none() || self.vacancies.last().is_none_or(|&next| self.group_of(next) != group) {
            self.vacancies.push(host);
        }
    }

    #[inline]
    fn set_envy_end(&mut self, mover: usize, envy_end: usize) {
        let old = self.envy.envy_ends[mover] as usize;
        if old != envy_end {
            self.journal.push(JournalEntry::EnvyEnd { mover, envy_end: old });
            self.envy.set_envy_end(mover, envy_end);
        }
    }
}

/// The first member after a random point of the range, wrapping round at its end.
#[inline]
pub(super) fn any_member(set: &Bits, range: Range<usize>, random: &mut FastRandom) -> Option<usize> {
    let pivot = any_of(range.clone(), random);
    set.first(pivot..range.end).or_else(|| set.first(range.start..pivot))
}
