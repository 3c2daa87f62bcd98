//! Stability by exhaustion, from the definitions. It reads a `Spec`, never a `Market`.

use superstable::{Preferences, Stability};

use super::groups::GroupSpec;
use super::{Plain, Spec};

/// A left and a right agent.
type Ends = (usize, usize);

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

/// The three definitions, given by side whether the pair's agent would gain, and whether it is content without it.
fn is_blocking(kind: Stability, gains: impl Fn(usize) -> bool, content: impl Fn(usize) -> bool) -> bool {
    match kind {
        Stability::Weak => gains(0) && gains(1),
        Stability::Strong => gains(0) && !content(1) || gains(1) && !content(0),
        Stability::Super => !content(0) && !content(1),
    }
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
        !matching.contains(&(left, right)) && is_blocking(kind, gains, content)
    }

    /// Whether an unmatched pair blocks however its right agent fills its free seats: even with nobody but
    /// those that it prefers. That only cuts the enumeration short.
    fn will_block(&self, matching: &Plain, (left, right): Ends, kind: Stability) -> bool {
        let held = || Self::partners(matching, 1, right);
        let gains = |side: usize| match side {
            0 => self.is_better_off(matching, 0, left, right),
            _ => held().any(|held| self.prefers(1, right, left, held)),
        };
        let content = |side: usize| match side {
            0 => self.is_content(matching, 0, left, right),
            _ => held().all(|held| self.prefers(1, right, held, left)),
        };
        is_blocking(kind, gains, content)
    }

    pub fn blocking(&self, matching: &Plain, kind: Stability) -> Plain {
        self.pairs().into_iter().filter(|&pair| self.blocks(matching, pair, kind)).collect()
    }

    /// Every matching of this kind, sorted.
    pub fn stable(&self, kind: Stability) -> Vec<Plain> {
        let (pairs, mut found) = (self.pairs(), Vec::new());
        let lists: Vec<_> = pairs.chunk_by(|a, b| a.0 == b.0).collect();
        self.extend(&lists, &[], &mut Vec::new(), kind, &mut found);
        found.sort();
        found
    }

    /// Gives every set of partners to each left agent whose pairs are in `lists`. `unjudged` has the earlier
    /// agents' pairs that may yet turn out to block.
    fn extend(
        &self,
        lists: &[&[Ends]],
        unjudged: &[Ends],
        matching: &mut Plain,
        kind: Stability,
        found: &mut Vec<Plain>,
    ) {
        let Some((&list, later)) = lists.split_first() else { return found.push(matching.clone()) };
        let has_later_applicants = |right: usize| {
            let sharing = self.shared_limit(&right).0;
            later.iter().copied().flatten().any(|pair| sharing.contains(&pair.1))
        };
        let may_gain: Vec<bool> = (0..self.count(1)).map(has_later_applicants).collect();
        self.for_each_subset(list, matching, &mut |matching| {
            let may_block = |&&(left, right): &&Ends| {
                !matching.contains(&(left, right)) && !self.is_content(matching, 0, left, right)
            };
            let mut still_unjudged = Vec::new();
            // A pair can be judged once neither of its agents can gain another partner.
            for &pair in unjudged.iter().chain(list.iter().filter(may_block)) {
                if may_gain[pair.1] && self.has_room(matching, 1, pair.1) {
                    if self.will_block(matching, pair, kind) {
                        return;
                    }
                    still_unjudged.push(pair);
                } else if self.blocks(matching, pair, kind) {
                    return;
                }
            }
            self.extend(later, &still_unjudged, matching, kind, found);
        });
    }

    /// Visits the matching with each subset of `pairs` added that there is room for.
    fn for_each_subset(&self, pairs: &[Ends], matching: &mut Plain, visit: &mut dyn FnMut(&mut Plain)) {
        visit(matching);
        for (index, &(left, right)) in pairs.iter().enumerate() {
            if self.has_room(matching, 0, left) && self.has_room(matching, 1, right) {
                matching.push((left, right));
                self.for_each_subset(&pairs[index + 1..], matching, visit);
                matching.pop();
            }
        }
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
