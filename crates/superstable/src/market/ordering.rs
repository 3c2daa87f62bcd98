//! Turns scores and comparisons into a ranked list, with a [`PartialOrder`] if ranks lose something.

use std::collections::{HashMap, HashSet};

use super::partial_order::{Closure, Key, PartialOrder, UNMENTIONED};
use super::{PreferenceError, Preferences};
use crate::graph::{Grouped, shortest_path, topological_order};
use crate::limits::MAX_COMPARED;

/// A list sorted by rank, which makes it a linear extension of its order.
pub(super) struct Ordered {
    pub partners: Vec<u32>,
    pub ranks: Vec<u32>,
    pub partial: Option<PartialOrder>,
    pub repeats: usize,
}

/// A list before sorting. Comparisons are between its positions.
#[derive(Default)]
struct Draft {
    partners: Vec<u32>,
    keys: Vec<Key>,
    comparisons: Vec<(u32, u32)>,
    repeats: usize,
}

pub(super) fn order(preferences: &Preferences) -> Result<Ordered, PreferenceError> {
    let mut draft = Draft::read(preferences)?;
    let (closure, ranks) = if draft.comparisons.is_empty() {
        (Closure::default(), draft.longest_chains(0..draft.keys.len() as u32, |_| &[]))
    } else {
        draft.close()?
    };
    let mut sorted: Vec<usize> = (0..ranks.len()).collect();
    sorted.sort_by_key(|&position| ranks[position]);
    let keys: Vec<Key> = sorted.iter().map(|&position| draft.keys[position]).collect();
    let ranks: Vec<u32> = sorted.iter().map(|&position| ranks[position]).collect();
    let partial = (!ranks_say_it_all(&keys, &ranks, &closure)).then(|| PartialOrder {
        keys,
        closure,
        given: preferences.clone(),
    });
    let partners = sorted.iter().map(|&position| draft.partners[position]).collect();
    Ok(Ordered { partners, ranks, partial, repeats: draft.repeats })
}

/// Whether every partner beats all those of the next rank.
fn ranks_say_it_all(keys: &[Key], ranks: &[u32], closure: &Closure) -> bool {
    let mut rest = keys;
    let mut above: &[Key] = &[];
    ranks.chunk_by(|a, b| a == b).all(|tie| {
        let tier;
        (tier, rest) = rest.split_at(tie.len());
        let best_place = tier.iter().map(|key| key.place).min().unwrap_or(0);
        std::mem::replace(&mut above, tier)
            .iter()
            .all(|&better| better.beats <= best_place || tier.iter().all(|&worse| closure.prefers(better, worse)))
    })
}

impl Draft {
    fn read(mut preferences: &Preferences) -> Result<Self, PreferenceError> {
        let mut better: Vec<(u32, u32)> = Vec::new();
        while let Preferences::Refined { base, better: more } = preferences {
            better.extend(more);
            preferences = base;
        }
        let mut draft = Self::default();
        match preferences {
            Preferences::Ties(_) | Preferences::List(_) => draft.read_ties(&preferences.ties().unwrap_or_default()),
            Preferences::Scores { scores, tolerance } => draft.read_scores(scores, *tolerance)?,
            Preferences::Anyone | Preferences::Refined { .. } => {}
        }
        if !better.is_empty() {
            let positions: HashMap<u32, u32> = draft.partners.iter().copied().zip(0..).collect();
            let position = |partner: u32| positions.get(&partner).copied().ok_or(PreferenceError::NotListed(partner));
            for (first, second) in better {
                draft.comparisons.push((position(first)?, position(second)?));
            }
        }
        Ok(draft)
    }

    fn read_ties(&mut self, ties: &[Vec<u32>]) {
        let mut seen = HashSet::new();
        for tie in ties {
            let place = self.partners.len() as u32;
            self.partners.extend(tie.iter().filter(|&&partner| seen.insert(partner)));
            self.keys.resize(self.partners.len(), Key { place, beats: place + 1, slot: UNMENTIONED });
        }
        self.repeats = ties.iter().map(Vec::len).sum::<usize>() - self.partners.len();
    }

    fn read_scores(&mut self, given: &[(u32, f64)], tolerance: f64) -> Result<(), PreferenceError> {
        if !(tolerance.is_finite() && tolerance >= 0.0) {
            return Err(PreferenceError::Tolerance);
        }
        if let Some(&(partner, _)) = given.iter().find(|(_, score)| !score.is_finite()) {
            return Err(PreferenceError::Score(partner));
        }
        // Adding zero turns -0.0 into 0.0, which `total_cmp` would tell apart.
        let mut scores: Vec<Scored> = given
            .iter()
            .zip(0..)
            .map(|(&(partner, score), listed)| Scored { partner, listed, score: score + 0.0 })
            .collect();
        if !scores.is_sorted_by(|a, b| a.partner < b.partner) {
            scores.sort_by_key(|scored| scored.partner);
            scores.dedup_by_key(|scored| scored.partner);
        }
        self.repeats = given.len() - scores.len();
        sort_best_first(&mut scores);
        let mut beats = 0;
        for (place, scored) in scores.iter().enumerate() {
            beats = beats.max(place + 1);
            while scores.get(beats).is_some_and(|worse| !beats_by_more_than(scored.score, worse.score, tolerance)) {
                beats += 1;
            }
            self.partners.push(scored.partner);
            self.keys.push(Key { place: place as u32, beats: beats as u32, slot: UNMENTIONED });
        }
        Ok(())
    }

    /// Closes the comparisons transitively, widens the keys along them, and ranks the list.
    fn close(&mut self) -> Result<(Closure, Vec<u32>), PreferenceError> {
        let below = Grouped::new(self.keys.len(), self.comparisons.iter().copied());
        let downwards = topological_order(&below).map_err(|cycle| self.cycle(cycle))?;
        let given = self.keys.clone();
        let mut slots = 0;
        for position in self.comparisons.iter().flat_map(|&(better, worse)| [better, worse]) {
            let slot = &mut self.keys[position as usize].slot;
            if *slot == UNMENTIONED {
                *slot = slots;
                slots += 1;
            }
        }
        if slots as usize > MAX_COMPARED {
            return Err(PreferenceError::TooManyCompared);
        }
        let mut closure = Closure::new(slots as usize);
        for &better in downwards.iter().rev() {
            for &worse in below.of(better) {
                let worse = self.keys[worse as usize];
                let better = &mut self.keys[better as usize];
                better.beats = better.beats.min(worse.beats);
                closure.absorb(better.slot, worse.slot);
            }
        }
        if let Some(start) = (0..given.len()).find(|&position| self.keys[position].beats <= given[position].place) {
            let beats_start = |position: u32| given[position as usize].beats <= given[start].place;
            let mut cycle = shortest_path(&below, start as u32, beats_start).unwrap_or_default();
            cycle.push(start as u32);
            return Err(self.cycle(cycle));
        }
        for &better in &downwards {
            let place = self.keys[better as usize].place;
            for &worse in below.of(better) {
                let worse = &mut self.keys[worse as usize];
                worse.place = worse.place.max(place);
            }
        }
        let mut extension = downwards;
        extension.sort_by_key(|&position| self.keys[position as usize].place);
        Ok((closure, self.longest_chains(extension, |position| below.of(position))))
    }

    /// Ranks each position, given a linear extension that is sorted by place.
    fn longest_chains<'a>(
        &self,
        extension: impl IntoIterator<Item = u32>,
        below: impl Fn(u32) -> &'a [u32],
    ) -> Vec<u32> {
        let mut ranks = vec![1; self.keys.len()];
        let mut longest_beating = vec![0; self.keys.len() + 1];
        let (mut swept, mut longest_above) = (0, 0);
        for position in extension {
            let key = self.keys[position as usize];
            while swept <= key.place {
                longest_above = longest_above.max(longest_beating[swept as usize]);
                swept += 1;
            }
            let rank = ranks[position as usize].max(longest_above + 1);
            ranks[position as usize] = rank;
            longest_beating[key.beats as usize] = rank.max(longest_beating[key.beats as usize]);
            for &worse in below(position) {
                ranks[worse as usize] = ranks[worse as usize].max(rank + 1);
            }
        }
        ranks
    }

    fn cycle(&self, positions: Vec<u32>) -> PreferenceError {
        PreferenceError::Cycle(positions.into_iter().map(|position| self.partners[position as usize]).collect())
    }
}

struct Scored {
    partner: u32,
    listed: u32,
    score: f64,
}

/// Sorts by falling score, after making scores that agree to 12 digits equal.
fn sort_best_first(scores: &mut [Scored]) {
    scores.sort_unstable_by(|a, b| b.score.total_cmp(&a.score));
    for tie in scores.chunk_by_mut(|a, b| agree_to_twelve_digits(a.score, b.score)) {
        let score = tie[0].score;
        tie.iter_mut().for_each(|scored| scored.score = score);
        tie.sort_unstable_by_key(|scored| scored.listed);
    }
}

fn agree_to_twelve_digits(a: f64, b: f64) -> bool {
    // Formatting is slow, so only near misses pay for it.
    a == b || (a - b).abs() <= 1e-10 * a.abs() && format!("{a:.11e}") == format!("{b:.11e}")
}

fn beats_by_more_than(better: f64, worse: f64, tolerance: f64) -> bool {
    // Without the slack, 0.8 would beat 0.7 by more than 0.1.
    let slack = if tolerance > 0.0 { 1e-12 * better.abs().max(worse.abs()) } else { 0.0 };
    better - worse > tolerance + slack
}
