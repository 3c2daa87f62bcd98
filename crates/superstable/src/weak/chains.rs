//! A random step from one weakly stable matching to another.
//!
//! One mover gives up a partner and applies again from the top of its list. Whoever it displaces
//! applies in turn (a rejection chain), and then each seat left empty goes to its best envier (a
//! vacancy chain), as in Blum, Roth and Rothblum's repair of a disturbed market. Ties are broken
//! afresh at every turn, and a mover may also try a host that admits it without preferring it.
//!
//! A mover passes a host only if that host does not admit it, or is full of movers that it does not
//! beat. So hosts always admit what they hold, and once both chains end the matching is stable.

use std::ops::Range;

use rand::RngExt;

use super::standing::Standing;
use crate::graph::Bits;
use crate::random::Random;

/// Chains of displacements between equals need not end, so longer ones are given up.
const LONGEST_JOURNAL: usize = 600;
/// In 256, the chance that a mover tries any host that admits it.
const TRY_ANY_HOST: u8 = 100;
/// In 256, the chance that a host displaces any of its partners, and not one of the worst.
const DISPLACE_ANYONE: u8 = 32;

/// A pair taken or dropped, at the mover's entry.
#[derive(Clone, Copy)]
pub(super) struct Toggle {
    pub mover: usize,
    pub entry: usize,
    pub is_taken: bool,
}

#[derive(Clone, Copy)]
enum Change {
    Toggled(Toggle),
    LeftLevel { mover: usize, level: usize },
}

/// A mover that has to apply.
struct Applicant {
    mover: usize,
    /// The first entry to try.
    from: usize,
    /// The entry that it has just lost, and goes back to only if it must.
    lost: Option<usize>,
}

pub(super) struct Chains<'a> {
    pub standing: Standing<'a>,
    pub random: Random,
    journal: Vec<Change>,
    applicants: Vec<Applicant>,
    vacancies: Vec<usize>,
}

impl<'a> Chains<'a> {
    pub fn new(standing: Standing<'a>, random: Random) -> Self {
        Self { standing, random, journal: Vec::new(), applicants: Vec::new(), vacancies: Vec::new() }
    }

    /// Takes a step that starts with `mover`. If it returns `false`, the step must be undone.
    pub fn step(&mut self, mover: usize) -> bool {
        self.journal.clear();
        self.applicants.clear();
        self.vacancies.clear();
        let (movers, entries) = (&self.standing.movers, self.standing.movers.entries(mover));
        let gives_one_up = movers.free_seats[mover] == 0 || self.random.random();
        let lost = if gives_one_up { any_member(&movers.held, entries.clone(), &mut self.random) } else { None };
        if let Some(lost) = lost {
            self.give_up(mover, lost);
        }
        self.applicants.push(Applicant { mover, from: entries.start, lost });
        while self.journal.len() < LONGEST_JOURNAL {
            if let Some(applicant) = self.applicants.pop() {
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
            Change::Toggled(toggle) => Some(toggle),
            Change::LeftLevel { .. } => None,
        })
    }

    pub fn undo(&mut self) {
        while let Some(change) = self.journal.pop() {
            match change {
                Change::Toggled(Toggle { mover, entry, .. }) => self.standing.toggle(mover, entry),
                Change::LeftLevel { mover, level } => self.standing.set_level(mover, level),
            }
        }
    }

    /// Goes down the mover's list until it gains one partner, or needs none.
    fn apply(&mut self, Applicant { mover, from, lost }: Applicant) {
        let movers = &self.standing.movers;
        let mut level = from.min(self.standing.levels[mover] as usize);
        let (beats, is_full) = (movers.beats, movers.free_seats[mover] == 0);
        let end = self.standing.true_level(mover);
        while level < end {
            let window = level..beats[level] as usize;
            let tie_end = level + beats[window.clone()].iter().take_while(|&&beaten| beaten == beats[level]).count();
            if let Some(entry) = self.choose(window, tie_end, lost) {
                self.set_level(mover, level);
                if is_full && let Some(worst) = self.standing.movers.worst(mover) {
                    self.give_up(mover, worst);
                }
                self.enter(mover, entry);
                match self.standing.true_level(mover) {
                    settled if settled <= level => self.set_level(mover, settled),
                    _ => self.applicants.push(Applicant { mover, from: level, lost }),
                }
                return;
            }
            level = tie_end;
        }
        self.set_level(mover, end);
    }

    /// Picks an entry of the window, or `None` if the mover may pass those before `tie_end`.
    #[inline]
    fn choose(&mut self, window: Range<usize>, tie_end: usize, lost: Option<usize>) -> Option<usize> {
        let Standing { movers, hosts, limits, steps, .. } = &mut self.standing;
        *steps += window.len() as u64;
        let (mut admitting, mut preferring, mut way_back) = (None, None, None);
        let pivot = any_of(window.clone(), &mut self.random);
        for entry in (pivot..window.end).chain(window.start..pivot) {
            let (host, host_entry) = (movers.partners[entry] as usize, movers.mirror[entry]);
            if host_entry >= limits[host] || movers.held.contains(entry) {
                continue;
            }
            let has_room = hosts.free_seats[host] > 0;
            let would_block = || {
                let beaten = hosts.beats[host_entry as usize] as usize..hosts.entries(host).end;
                entry < tie_end && (has_room || hosts.held.first(beaten).is_some())
            };
            if Some(entry) == lost {
                way_back = would_block().then_some((entry, has_room));
            } else if has_room {
                return Some(entry);
            } else {
                admitting = admitting.or(Some(entry));
                preferring = preferring.or_else(|| would_block().then_some(entry));
            }
        }
        // Going back to the seat that it has just emptied would waste the step.
        let is_cornered = preferring.is_none() && way_back.is_some_and(|(_, has_room)| has_room);
        let venture = admitting.filter(|_| is_cornered || self.random.random::<u8>() < TRY_ANY_HOST);
        venture.or(preferring).or(way_back.map(|(entry, _)| entry))
    }

    /// Seats the mover at `entry`, in someone's place if the host is full.
    fn enter(&mut self, mover: usize, entry: usize) {
        let (host, hosts) = (self.standing.movers.partners[entry] as usize, &self.standing.hosts);
        if hosts.free_seats[host] == 0
            && let Some(worst) = hosts.worst(host)
        {
            let is_anyone = self.random.random::<u8>() < DISPLACE_ANYONE;
            let first = if is_anyone { hosts.entries(host).start } else { hosts.first_peer(host, worst) };
            let displaced = any_member(&hosts.held, first..worst + 1, &mut self.random).unwrap_or(worst);
            let (other, lost) = (hosts.partners[displaced] as usize, hosts.mirror[displaced] as usize);
            self.part(other, lost);
            self.applicants.push(Applicant { mover: other, from: lost, lost: Some(lost) });
        }
        self.toggle(mover, entry);
    }

    /// Gives one of the host's free seats to a best envier.
    fn refill(&mut self, host: usize) {
        let Standing { hosts, envied, .. } = &self.standing;
        if hosts.free_seats[host] == 0 {
            return;
        }
        let Some(best) = envied.first(hosts.entries(host)) else { return };
        let chosen = any_member(envied, best..hosts.beats[best] as usize, &mut self.random).unwrap_or(best);
        let (mover, entry) = (hosts.partners[chosen] as usize, hosts.mirror[chosen] as usize);
        if self.standing.movers.free_seats[mover] == 0
            && let Some(worst) = self.standing.movers.worst(mover)
        {
            self.give_up(mover, worst);
        }
        self.toggle(mover, entry);
        self.set_level(mover, self.standing.true_level(mover));
    }

    fn give_up(&mut self, mover: usize, entry: usize) {
        self.part(mover, entry);
        self.vacancies.push(self.standing.movers.partners[entry] as usize);
    }

    /// Drops a pair, and withdraws the mover's envy from there on until it applies again.
    fn part(&mut self, mover: usize, entry: usize) {
        if entry < self.standing.levels[mover] as usize {
            self.set_level(mover, self.standing.movers.first_peer(mover, entry));
        }
        self.toggle(mover, entry);
    }

    #[inline]
    fn toggle(&mut self, mover: usize, entry: usize) {
        let is_taken = !self.standing.movers.held.contains(entry);
        self.journal.push(Change::Toggled(Toggle { mover, entry, is_taken }));
        self.standing.toggle(mover, entry);
    }

    #[inline]
    fn set_level(&mut self, mover: usize, level: usize) {
        let old = self.standing.levels[mover] as usize;
        if old != level {
            self.journal.push(Change::LeftLevel { mover, level: old });
            self.standing.set_level(mover, level);
        }
    }
}

/// A random number in a range, or its start if there is no choice.
#[inline]
pub(super) fn any_of(range: Range<usize>, random: &mut Random) -> usize {
    if range.len() <= 1 { range.start } else { random.random_range(range.start as u32..range.end as u32) as usize }
}

/// The first member after a random point of the range, going round.
#[inline]
fn any_member(set: &Bits, range: Range<usize>, random: &mut Random) -> Option<usize> {
    let pivot = any_of(range.clone(), random);
    set.first(pivot..range.end).or_else(|| set.first(range.start..pivot))
}
