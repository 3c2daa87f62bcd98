//! Small markets with shared limits. Each right agent of a plain market becomes a group, so that the
//! opposed preferences which give it a lattice carry over.

use rand::RngExt;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use superstable::{Group, Market, Preferences, Side};

use super::Spec;

/// A group as plain data.
#[derive(Clone, Debug)]
pub struct GroupSpec {
    pub capacity: u32,
    pub minimum: u32,
    pub members: Vec<usize>,
    /// The order of the group, and so of each member.
    pub order: Preferences,
    /// Whether the market is told the order. If not, each member has a copy of it.
    pub is_given: bool,
}

impl GroupSpec {
    pub fn group(&self, market: &Market, index: usize) -> Group {
        let members = self.members.iter().map(|&member| market.agent(Side::Right, member).unwrap());
        let mut group = Group::new(format!("group {index}"), self.capacity, members);
        group.minimum = self.minimum;
        group.preferences = self.is_given.then(|| self.order.clone());
        group
    }
}

/// Splits right agents into projects, and has each left agent list some projects of each.
pub fn split(plain: Spec, tie: f64, random: &mut ChaCha8Rng) -> Spec {
    let ([left_seats, limits], [left, orders]) = (plain.capacities, plain.preferences);
    let (mut seats, mut right, mut groups, mut projects) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (capacity, order) in limits.into_iter().zip(orders) {
        let count = [1, 2, 2, 2, 2, 3][random.random_range(0..6)];
        let members: Vec<usize> = (seats.len()..seats.len() + count).collect();
        let is_given = count > 1 && random.random_bool(0.7);
        for _ in &members {
            seats.push(if count == 1 { capacity } else { random.random_range(1..=capacity.max(1)) });
            right.push(if is_given { Preferences::Anyone } else { order.clone() });
        }
        projects.push(members.iter().map(|&member| member as u32).collect::<Vec<u32>>());
        groups.extend((count > 1).then_some(GroupSpec { capacity, minimum: 0, members, order, is_given }));
    }
    let second = [0.0, 0.3, 0.6][random.random_range(0..3)];
    let list = |(preferences, &seats): (&Preferences, &u32)| {
        // An agent that can hold two projects of one group mostly leaves no super-stable matching.
        let second = if seats > 1 { second / 3.0 } else { second };
        let mut chosen = projects.clone();
        for projects in &mut chosen {
            projects.shuffle(random);
            projects.truncate(1 + usize::from(random.random_bool(second)));
        }
        over_projects(preferences, &chosen, tie, random)
    };
    let left = left.iter().zip(&left_seats).map(list).collect();
    Spec { capacities: [left_seats, seats], preferences: [left, right], groups, seed: plain.seed }
}

/// Preferences over groups as preferences over the `chosen` projects of each.
fn over_projects(preferences: &Preferences, chosen: &[Vec<u32>], tie: f64, random: &mut ChaCha8Rng) -> Preferences {
    match preferences {
        Preferences::Ties(ties) => {
            let mut list: Vec<Vec<u32>> =
                ties.iter().map(|tie| tie.iter().map(|&group| chosen[group as usize][0]).collect()).collect();
            for (position, groups) in ties.iter().enumerate().rev() {
                for &second in groups.iter().filter_map(|&group| chosen[group as usize].get(1)) {
                    if random.random_bool(tie) {
                        list[position].push(second);
                    } else {
                        list.insert(random.random_range(position + 1..=list.len()), vec![second]);
                    }
                }
            }
            Preferences::Ties(list)
        }
        Preferences::Scores { scores, tolerance } => {
            let scored =
                scores.iter().flat_map(|&(group, score)| chosen[group as usize].iter().zip([score, score - 3.0]));
            Preferences::Scores {
                scores: scored.map(|(&project, score)| (project, score)).collect(),
                tolerance: *tolerance,
            }
        }
        Preferences::Refined { base, better } => {
            let first = |group: u32| chosen[group as usize][0];
            Preferences::Refined {
                base: Box::new(over_projects(base, chosen, tie, random)),
                better: better.iter().map(|&(better, worse)| (first(better), first(worse))).collect(),
            }
        }
        other => other.clone(),
    }
}
