//! Stability by exhaustion, from the definitions. It reads a `Spec`, never a `Market`.

use superstable::{Preferences, Stability};

use super::groups::GroupSpec;
use super::{Plain, Spec};

pub struct Brute {
    pub capacities: [Vec<u32>; 2],
    pub groups: Vec<GroupSpec>,
    /// `accepts[side][agent][partner]`
    accepts: [Vec<Vec<bool>>; 2],
    /// `better[side][agent][x][y]`
    better: [Vec<Vec<Vec<bool>>>; 2],
}

fn tabulate(preferences: &Preferences, partners: usize) -> (Vec<bool>, Vec<Vec<bool>>) {
    let (scores, tolerance) = match preferences {
        Preferences::Anyone => ((0..partners as u32).map(|partner| (partner, 0.0)).collect(), 0.0),
        Preferences::Ties(ties) => (
            ties.iter()
                .zip(0..)
                .flat_map(|(tie, rank)| tie.iter().map(move |&partner| (partner, -f64::from(rank))))
                .collect(),
            0.0,
        ),
        Preferences::Scores { scores, tolerance } => (scores.clone(), *tolerance),
        Preferences::Refined { base, better } => {
            let (accepts, mut table) = tabulate(base, partners);
            better.iter().for_each(|&(x, y)| table[x as usize][y as usize] = true);
            for via in 0..partners {
                for x in 0..partners {
                    for y in 0..partners {
                        table[x][y] |= table[x][via] && table[via][y];
                    }
                }
            }
            return (accepts, table);
        }
        _ => unreachable!(),
    };
    let score = |partner: usize| scores.iter().find(|entry| entry.0 as usize == partner).map(|entry| entry.1);
    let beats = |x: usize, y: usize| score(x).zip(score(y)).is_some_and(|(x, y)| x - y > tolerance);
    (
        (0..partners).map(|x| score(x).is_some()).collect(),
        (0..partners).map(|x| (0..partners).map(|y| beats(x, y)).collect()).collect(),
    )
}

impl Brute {
    pub fn new(spec: &Spec) -> Self {
        let mut preferences = spec.preferences.clone();
        for group in &spec.groups {
            group.members.iter().for_each(|&member| preferences[1][member] = group.order.clone());
        }
        let [(left_accepts, left_better), (right_accepts, right_better)] = [0, 1]
            .map(|side| preferences[side].iter().map(|given| tabulate(given, spec.capacities[1 - side].len())).unzip());
        Self {
            capacities: spec.capacities.clone(),
            groups: spec.groups.clone(),
            accepts: [left_accepts, right_accepts],
            better: [left_better, right_better],
        }
    }

    pub fn count(&self, side: usize) -> usize {
        self.capacities[side].len()
    }

    pub fn accepts(&self, side: usize, agent: usize, partner: usize) -> bool {
        self.accepts[side][agent][partner]
    }

    pub fn prefers(&self, side: usize, agent: usize, better: usize, worse: usize) -> bool {
        self.better[side][agent][better][worse]
    }

    /// One more than the longest chain above `partner`.
    pub fn rank(&self, side: usize, agent: usize, partner: usize) -> u32 {
        let above = (0..self.count(1 - side)).filter(|&other| self.prefers(side, agent, other, partner));
        1 + above.map(|other| self.rank(side, agent, other)).max().unwrap_or(0)
    }

    pub fn pairs(&self) -> Plain {
        let all = (0..self.count(0)).flat_map(|left| (0..self.count(1)).map(move |right| (left, right)));
        all.filter(|&(left, right)| self.accepts(0, left, right) && self.accepts(1, right, left)).collect()
    }

    pub fn partners(matching: &Plain, side: usize, agent: usize) -> impl Iterator<Item = usize> + Clone {
        let ends = matching.iter().map(|&(left, right)| [left, right]);
        ends.filter(move |ends| ends[side] == agent).map(move |ends| ends[1 - side])
    }

    fn has_free_seat(&self, matching: &Plain, side: usize, agent: usize) -> bool {
        Self::partners(matching, side, agent).count() < self.capacities[side][agent] as usize
    }

    /// The right agents that share a limit with this one, itself included, and that limit.
    fn shared_limit<'a>(&'a self, right: &'a usize) -> (&'a [usize], u32) {
        let group = self.groups.iter().find(|group| group.members.contains(right));
        group.map_or((std::slice::from_ref(right), u32::MAX), |group| (&group.members, group.capacity))
    }

    /// Whether neither the agent nor its group is full.
    pub fn has_room(&self, matching: &Plain, side: usize, agent: usize) -> bool {
        self.has_free_seat(matching, side, agent) && self.in_full_group(matching, side, agent).is_none()
    }

    /// The pairs of the agent's group, if that is full and the agent is not. They are then a newcomer's rivals.
    pub fn in_full_group(&self, matching: &Plain, side: usize, agent: usize) -> Option<Plain> {
        if side == 0 || self.groups.is_empty() || !self.has_free_seat(matching, side, agent) {
            return None;
        }
        let (members, limit) = self.shared_limit(&agent);
        let held: Plain = matching.iter().copied().filter(|pair| members.contains(&pair.1)).collect();
        (held.len() >= limit as usize).then_some(held)
    }

    pub fn is_better_off(&self, matching: &Plain, side: usize, agent: usize, with: usize) -> bool {
        if let Some(rivals) = self.in_full_group(matching, side, agent) {
            let moves_up = rivals.iter().any(|&(rival, held)| rival == with && self.prefers(0, with, agent, held));
            return moves_up || rivals.iter().any(|&(rival, _)| self.prefers(1, agent, with, rival));
        }
        self.has_free_seat(matching, side, agent)
            || Self::partners(matching, side, agent).any(|held| self.prefers(side, agent, with, held))
    }

    pub fn is_content(&self, matching: &Plain, side: usize, agent: usize, against: usize) -> bool {
        if let Some(rivals) = self.in_full_group(matching, side, agent) {
            return rivals.iter().all(|&(rival, _)| self.prefers(1, agent, rival, against));
        }
        !self.has_free_seat(matching, side, agent)
            && Self::partners(matching, side, agent).all(|held| self.prefers(side, agent, held, against))
    }

    pub fn blocks(&self, matching: &Plain, (left, right): (usize, usize), kind: Stability) -> bool {
        let gains = |side: usize| self.is_better_off(matching, side, [left, right][side], [right, left][side]);
        let content = |side: usize| self.is_content(matching, side, [left, right][side], [right, left][side]);
        !matching.contains(&(left, right))
            && match kind {
                Stability::Weak => gains(0) && gains(1),
                Stability::Strong => gains(0) && !content(1) || gains(1) && !content(0),
                Stability::Super => !content(0) && !content(1),
            }
    }

    pub fn blocking(&self, matching: &Plain, kind: Stability) -> Plain {
        self.pairs().into_iter().filter(|&pair| self.blocks(matching, pair, kind)).collect()
    }

    /// Every matching of this kind, sorted.
    pub fn stable(&self, kind: Stability) -> Vec<Plain> {
        let mut found = Vec::new();
        self.extend(&self.pairs(), 0, &mut Vec::new(), kind, &mut found);
        found.sort();
        found
    }

    fn extend(&self, pairs: &Plain, next: usize, matching: &mut Plain, kind: Stability, found: &mut Vec<Plain>) {
        // A pair is settled once neither of its agents can gain another partner.
        let is_settled = |&(left, right): &(usize, usize)| {
            let (undecided, sharing) = (&pairs[next..], self.shared_limit(&right).0);
            undecided.first().is_none_or(|later| later.0 > left)
                && (!self.has_room(matching, 1, right) || undecided.iter().all(|later| !sharing.contains(&later.1)))
        };
        let starts_an_agent = next == 0 || pairs.get(next).is_none_or(|pair| pair.0 != pairs[next - 1].0);
        if starts_an_agent && pairs[..next].iter().any(|pair| is_settled(pair) && self.blocks(matching, *pair, kind)) {
            return;
        }
        let Some(&(left, right)) = pairs.get(next) else { return found.push(matching.clone()) };
        if self.has_room(matching, 0, left) && self.has_room(matching, 1, right) {
            matching.push((left, right));
            self.extend(pairs, next + 1, matching, kind, found);
            matching.pop();
        }
        self.extend(pairs, next + 1, matching, kind, found);
    }

    /// Whether no agent of `side` prefers a partner in `second` to one that it has only in `first`.
    pub fn dominates(&self, side: usize, first: &Plain, second: &Plain) -> bool {
        (0..self.count(side)).all(|agent| {
            let (mine, theirs) = (Self::partners(first, side, agent), Self::partners(second, side, agent));
            let mut only_theirs = theirs.clone().filter(|other| !mine.clone().any(|held| held == *other));
            only_theirs.all(|other| mine.clone().all(|held| !self.prefers(side, agent, other, held)))
        })
    }
}
