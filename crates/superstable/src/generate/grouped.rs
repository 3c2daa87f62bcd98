//! Random markets whose right agents are in groups.

use rand::RngExt;
use rand::seq::SliceRandom;

use super::{Model, RandomMarket, order_lists, worst_optimal_partners};
use crate::graph::Grouped;
use crate::random::Random;
use crate::{Group, Market, Preferences, Result, Side, SideBuilder};

/// A left agent's projects in two planted matchings. It prefers the first, and their groups the second.
type Planted = Option<[u32; 2]>;

impl RandomMarket {
    /// The market in which the left side has these lists.
    pub(super) fn generate_grouped(
        &self,
        mut left: Grouped<u32>,
        correlation: f64,
        random: &mut Random,
    ) -> Result<Market> {
        let mut planted: Vec<Planted> = vec![None; self.left];
        if self.model == Model::Planted {
            left = self.plant(&left, &mut planted, random);
        }
        let applications =
            Grouped::new(self.groups, left.keyed().map(|(agent, project)| (self.group_of(project), agent)));
        let mut applicants = Grouped::default();
        for group in 0..self.groups as u32 {
            applicants.push(applications.of(group).chunk_by(|a, b| a == b).map(|same| same[0]));
        }
        let (drawn, mut orders) = (order_lists(&applicants, self.left, correlation, random), Grouped::default());
        for group in 0..self.groups as u32 {
            let is_in_group = |project: &u32| self.group_of(*project) == group;
            let mut order = drawn.of(group).to_vec();
            order.sort_by_key(|&agent| {
                std::cmp::Reverse(planted[agent as usize].and_then(|both| both.iter().rposition(is_in_group)))
            });
            orders.push(order);
        }
        let lists = [left, orders];
        let mut untied = Side::BOTH.map(|side| vec![false; lists[side].items().len()]);
        if self.model == Model::Planted {
            let strict = self.build_grouped(&lists, |_, _| false)?;
            for (side, pair) in worst_optimal_partners(&strict)? {
                let owner = [pair.left, self.group_of(pair.right)][side];
                untied[side][lists[side].range(owner).start + strict.rank(side, pair) as usize - 1] = true;
            }
        }
        self.build_grouped(&lists, |side, entry| {
            random.random_bool(self.tie_density) && !untied[side][entry - 1..=entry].contains(&true)
        })
    }

    fn group_of(&self, project: u32) -> u32 {
        (u64::from(project) * self.groups as u64 / self.right as u64) as u32
    }

    fn members(&self) -> Grouped<u32> {
        Grouped::new(self.groups, (0..self.right as u32).map(|project| (self.group_of(project), project)))
    }

    /// Works two matchings into the lists. Both fill the same groups, as many as there are left
    /// agents for, so rotations lead from the one to the other.
    fn plant(&self, lists: &Grouped<u32>, planted: &mut [Planted], random: &mut Random) -> Grouped<u32> {
        let (members, mut columns, mut filled) = (self.members(), [Vec::new(), Vec::new()], 0);
        for group in 0..self.groups as u32 {
            let each = self.right_capacity.min(self.group_capacity) as usize;
            let limit = each.saturating_mul(members.of(group).len()).min(self.group_capacity as usize);
            if limit > self.left - columns[0].len() {
                break;
            }
            let mut seats = members.of(group).repeat(each);
            columns.iter_mut().for_each(|column| column.extend_from_slice(seats.partial_shuffle(random, limit).0));
            filled += 1;
        }
        columns.iter_mut().for_each(|column| column.shuffle(random));
        for (planted, (&first, &second)) in planted.iter_mut().zip(columns[0].iter().zip(&columns[1])) {
            *planted = Some([first, second]);
        }
        let mut rewritten = Grouped::default();
        for (agent, planted) in (0..).zip(planted.iter()) {
            let mut list = lists.of(agent).to_vec();
            let length = list.len();
            if let Some(both) = planted.filter(|_| length > 1) {
                // Only a group that is full of better applicants may come before the planted ones.
                let is_other = |&project: &u32| both.iter().all(|&own| self.group_of(own) != self.group_of(project));
                let is_refused = |project: &u32| is_other(project) && self.group_of(*project) < filled;
                list.retain(|project| !both.contains(project));
                let depth = list
                    .iter()
                    .take(random.random_range(0..length as u32 - 1) as usize)
                    .take_while(|project| is_refused(project))
                    .count();
                list.splice(depth..depth, both.into_iter().take(if both[0] == both[1] { 1 } else { 2 }));
                list.truncate(length);
            }
            if self.left_capacity > 1 {
                // A group cannot choose between two pairs of one left agent.
                let mut listed = std::collections::HashSet::new();
                list.retain(|&project| listed.insert(self.group_of(project)));
            }
            rewritten.push(list);
        }
        rewritten
    }

    /// `lists` has the left agents' lists, and the groups'.
    fn build_grouped(&self, lists: &[Grouped<u32>; 2], mut is_tied: impl FnMut(Side, usize) -> bool) -> Result<Market> {
        let left = super::side_of(&lists[Side::Left], self.left_capacity, |entry| is_tied(Side::Left, entry));
        let mut right = SideBuilder::new();
        for _ in 0..self.right {
            right.push(self.right_capacity, &Preferences::Anyone).expect("accepting anyone is an order");
        }
        let (market, members, orders) = (Market::new(left, right)?, self.members(), &lists[Side::Right]);
        let groups = (0..self.groups as u32).map(|index| {
            let members = members.of(index).iter().filter_map(|&member| market.agent(Side::Right, member as usize));
            let mut ties: Vec<Vec<u32>> = Vec::new();
            for entry in orders.range(index) {
                match ties.last_mut().filter(|_| is_tied(Side::Right, entry)) {
                    Some(tie) => tie.push(orders.items()[entry]),
                    None => ties.push(vec![orders.items()[entry]]),
                }
            }
            Group {
                preferences: Some(Preferences::Ties(ties)),
                ..Group::new((index + 1).to_string(), self.group_capacity, members)
            }
        });
        let groups = groups.collect();
        market.with_groups(groups)
    }
}
