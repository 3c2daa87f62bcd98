//! Cutoffs, which turn weak stability into the bounds of a flow.
//!
//! A gate's cutoff is a position in its list. The gate *admits* the pairs that this position does not
//! beat, and must be full unless the cutoff is at the end. A pair has a *claim* if it is before the
//! cutoffs of both its gates. Take a matching of admitted pairs that fills those gates, and in which each
//! claim is met: its mover holds it, or is full and holds nothing worse. A pair with a claim then has a
//! mover that is not better off, and any other has a full gate that prefers it to no partner. So the
//! matching is weakly stable, and every matching that is weakly stable in these lists has such cutoffs.

use std::ops::Range;

use rand::RngExt;

use super::editable_matching::EditableMatching;
use super::gates::{Applicant, Gates};
use crate::optimum::Bounds;
use crate::random::{Random, any_of};
use crate::{Constraints, Side};

/// The flags of a mover's entry. The first two are its host's, and the next two its group's.
const PAST_CUTOFF: u8 = 1;
const REFUSED: u8 = 2;
const GROUP_SHIFT: u8 = 2;
const PAST_GROUP_CUTOFF: u8 = PAST_CUTOFF << GROUP_SHIFT;
const FORBIDDEN: u8 = 16;
const MOVER_HAS_NO_SEAT: u8 = 32;

const NO_CLAIM: u8 = PAST_CUTOFF | PAST_GROUP_CUTOFF | MOVER_HAS_NO_SEAT;
const NOT_ADMITTED: u8 = REFUSED | REFUSED << GROUP_SHIFT | FORBIDDEN | MOVER_HAS_NO_SEAT;

pub(super) struct Cutoffs<'a> {
    pub gates: &'a Gates<'a>,
    /// By gate.
    positions: Vec<u32>,
    flags: Vec<u8>,
}

impl<'a> Cutoffs<'a> {
    /// Random cutoffs of a weakly stable matching, which is numbered as in the extension. Each lies between
    /// the gate's worst partner and its best envier, and half of the time is at the latter.
    pub fn draw(gates: &'a Gates<'a>, matched: &EditableMatching, random: &mut Random) -> Self {
        let ends = (0..gates.count()).map(|gate| gates.applicants.range(gate).end as u32);
        let mut cutoffs = Self { gates, positions: ends.collect(), flags: vec![0; gates.market().pair_count()] };
        let (held, free_seats) = (&matched.held[gates.moving], &matched.free_seats[gates.moving]);
        let mut envies = vec![false; cutoffs.flags.len()];
        for mover in 0..free_seats.len() as u32 {
            let (entries, has_free_seat) = (gates.entries(mover), free_seats[mover as usize] > 0);
            let worst = held.last(entries.clone());
            for entry in entries {
                let beats_worst = worst.is_some_and(|worst| gates.first_worse(entry) <= worst);
                envies[entry] = (has_free_seat || beats_worst) && !held.contains(entry);
                cutoffs.flags[entry] = if has_free_seat || worst.is_some() { 0 } else { MOVER_HAS_NO_SEAT };
            }
        }
        // Groups go first, since a host need not heed those whom its group refuses.
        for gate in (0..gates.count()).rev() {
            let (list, capacity) = (gates.applicants.range(gate), gates.capacities[gate as usize] as usize);
            let entry_at = |position: usize| gates.applicants.items()[position].entry as usize;
            let mut partners = list.clone().filter(|&position| held.contains(entry_at(position)));
            let Some(last_seat) = capacity.checked_sub(1) else {
                cutoffs.set(gate, list.start);
                continue;
            };
            let Some(worst) = partners.nth(last_seat) else { continue };
            let must_heed = |entry: usize| match gates.is_group(gate) {
                true => matched.free_seats[Side::Right][gates.host(entry) as usize] > 0,
                false => cutoffs.flags[entry] & REFUSED << GROUP_SHIFT == 0,
            };
            let best_envier = list.clone().find(|&at| envies[entry_at(at)] && must_heed(entry_at(at)));
            let (tightest, loosest) = (gates.tie_start(gate, worst), best_envier.unwrap_or(list.end));
            let drawn = if random.random() { loosest } else { any_of(tightest..loosest + 1, random) };
            cutoffs.set(gate, if drawn < list.end { cutoffs.tighter(gate, drawn + 1) } else { drawn });
        }
        cutoffs
    }

    /// Refuses the forbidden pairs, and moves the cutoffs that stand in the way of the forced ones.
    pub fn steer(&mut self, wanted: &Bounds) {
        let gates = self.gates;
        for (mover, entry) in gates.all_entries() {
            let pair = gates.original_pair(mover, entry);
            self.flags[entry] |= if wanted.allowed[pair.index()] { 0 } else { FORBIDDEN };
            if !wanted.forced[pair.index()] {
                continue;
            }
            let host = gates.host(entry);
            for gate in [Some(host), gates.groups[host as usize]].into_iter().flatten() {
                let offset = gates.applicants.of(gate).iter().position(|applicant| applicant.entry as usize == entry);
                let position = gates.applicants.range(gate).start + offset.unwrap_or_default();
                self.set(gate, self.of(gate).max(gates.tie_start(gate, position)));
            }
            if gates.market().capacity(pair.agent(gates.moving)) > 1 {
                continue;
            }
            for other in gates.entries(mover).filter(|&other| other != entry) {
                self.flags[other] |= FORBIDDEN;
                if gates.first_worse(other) <= entry && self.has_claim(other) {
                    let (host, position) = (gates.host(other), gates.market().mirror(gates.moving)[other]);
                    self.set(host, self.tighter(host, position as usize + 1));
                }
            }
        }
    }

    #[inline]
    pub fn of(&self, gate: u32) -> usize {
        self.positions[gate as usize] as usize
    }

    #[inline]
    pub fn must_fill(&self, gate: u32) -> bool {
        self.of(gate) < self.gates.applicants.range(gate).end
    }

    /// The next cutoff after `position` that admits more. `position` is not the end of the list.
    #[inline]
    pub fn looser(&self, gate: u32, position: usize) -> usize {
        let later = &self.gates.first_beaten[position..self.gates.applicants.range(gate).end];
        position + later.iter().take_while(|&&beaten| beaten == later[0]).count()
    }

    /// The earliest cutoff that admits as many as the one just before `position`, which is not the start.
    #[inline]
    pub fn tighter(&self, gate: u32, position: usize) -> usize {
        let earlier = &self.gates.first_beaten[self.gates.applicants.range(gate).start..position];
        position - earlier.iter().rev().take_while(|&beaten| Some(beaten) == earlier.last()).count()
    }

    /// Moves a cutoff. Returns the positions that this may give or cost a claim or admission.
    #[inline]
    pub fn set(&mut self, gate: u32, position: usize) -> Range<usize> {
        let (gates, old) = (self.gates, self.of(gate));
        self.positions[gate as usize] = position as u32;
        let (shift, end) = (if gates.is_group(gate) { GROUP_SHIFT } else { 0 }, gates.applicants.range(gate).end);
        let claims = old.min(position)..old.max(position);
        let [start, stop] =
            [claims.start, claims.end].map(|at| if at < end { gates.first_beaten[at] as usize } else { end });
        for (changed, flag) in [(claims.clone(), PAST_CUTOFF), (start..stop, REFUSED)] {
            for applicant in &gates.applicants.items()[changed] {
                self.flags[applicant.entry as usize] ^= flag << shift;
            }
        }
        claims.start..stop
    }

    #[inline]
    fn has_claim(&self, entry: usize) -> bool {
        self.flags[entry] & NO_CLAIM == 0
    }

    /// The mover's first entry that has a claim.
    #[inline]
    pub fn best_claim(&self, mover: u32) -> Option<usize> {
        self.gates.entries(mover).find(|&entry| self.has_claim(entry))
    }

    /// Whether the gates admit the pair, and holding it would leave no move up within its group.
    #[inline]
    pub fn admits(&self, Applicant { mover, entry }: Applicant) -> bool {
        let (gates, entry) = (self.gates, entry as usize);
        let group = |entry: usize| gates.groups[gates.host(entry) as usize];
        let is_a_move_up = |better: usize| {
            self.flags[better] & PAST_CUTOFF == 0 && gates.first_worse(better) <= entry && group(better) == group(entry)
        };
        let could_move_up =
            || self.flags[entry] & PAST_GROUP_CUTOFF != 0 && (gates.entries(mover).start..entry).any(is_a_move_up);
        self.flags[entry] & NOT_ADMITTED == 0 && !could_move_up()
    }

    /// The bounds of the flow, in the original market. A mover with several seats can meet its claims in
    /// several ways, and does so as in `matched`.
    pub fn bounds(&self, matched: &EditableMatching, constraints: &Constraints) -> Bounds {
        let (gates, original) = (self.gates, self.gates.extension.lists.original);
        let (held, seats) = (&matched.held[gates.moving], &gates.market().lists(gates.moving).capacities);
        let mut bounds = Bounds::new(original, constraints);
        for mover in 0..seats.len() as u32 {
            let entries = gates.entries(mover);
            let worst = held.last(entries.clone()).filter(|_| matched.free_seats[gates.moving][mover as usize] == 0);
            let must_keep =
                |entry: usize| held.contains(entry) && worst.is_none_or(|worst| gates.first_worse(entry) <= worst);
            let mut end = entries.end;
            for entry in entries {
                let index = gates.original_pair(mover, entry).index();
                if self.has_claim(entry) && must_keep(entry) {
                    bounds.forced[index] = true;
                } else if self.has_claim(entry) {
                    bounds.least[gates.moving][mover as usize] = seats[mover as usize];
                    end = end.min(gates.first_worse(entry));
                }
                bounds.allowed[index] &= entry < end && self.admits(Applicant { mover, entry: entry as u32 });
            }
        }
        for host in (0..gates.groups.len()).filter(|&host| self.must_fill(host as u32)) {
            bounds.least[gates.moving.other()][host] = gates.capacities[host];
        }
        let binding = (0..original.groups().len()).filter(|&group| original.can_bind(group));
        for (group, gate) in binding.zip(gates.groups.len() as u32..).filter(|&(_, gate)| self.must_fill(gate)) {
            bounds.least_in_group[group] = gates.capacities[gate as usize];
        }
        bounds
    }
}
