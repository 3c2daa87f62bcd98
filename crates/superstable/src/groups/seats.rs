//! The offers that the right side keeps, and the last listed of them in each project and group.
//!
//! A *pool* is a group whose limit can bind, or else one project alone. Each pool has a tournament
//! tree over its projects' last offers, so a change takes time logarithmic in their number.

use super::positions::{Offer, Positions};
use crate::graph::Bits;
use crate::{Market, Side};

#[derive(Clone, Copy, Default)]
struct Project {
    free_seats: u32,
    /// One more than the position of its last kept offer, or 0.
    kept_end: u32,
    pool: u32,
    /// Its node in the pool's tree.
    leaf: u32,
}

#[derive(Clone, Copy)]
struct Pool {
    free_seats: u32,
    /// Its tree is the `2 * size` nodes from `tree`, with the root at 1 and the leaves from `size`.
    tree: u32,
    size: u32,
    is_group: bool,
}

pub(super) struct Seats<'a> {
    pub positions: Positions<'a>,
    /// By position.
    kept: Bits,
    projects: Vec<Project>,
    pools: Vec<Pool>,
    /// A node is one more than the [key](Positions::key) of a project's last offer, or 0, and that project.
    trees: Vec<(u32, u32)>,
}

impl<'a> Seats<'a> {
    pub fn new(market: &'a Market) -> Self {
        let mut projects = vec![Project::default(); market.agent_count(Side::Right)];
        let (mut pools, mut trees) = (Vec::new(), Vec::new());
        for agent in market.agents(Side::Right) {
            let group = market.binding_group(agent.index).map(|group| &market.groups()[group]);
            let members = group.map_or(std::slice::from_ref(&agent), |group| &group.members);
            if members[0] != agent {
                continue;
            }
            let (pool, tree, size) = (pools.len() as u32, trees.len() as u32, members.len() as u32);
            let free_seats = group.map_or(u32::MAX, |group| group.capacity);
            pools.push(Pool { free_seats, tree, size, is_group: group.is_some() });
            trees.resize((tree + size) as usize, (0, agent.index));
            for (&member, leaf) in members.iter().zip(size..) {
                projects[member.index()] = Project { free_seats: market.capacity(member), kept_end: 0, pool, leaf };
                trees.push((0, member.index));
            }
        }
        Self { positions: Positions::new(market), kept: Bits::new(market.pair_count()), projects, pools, trees }
    }

    pub fn pool_count(&self) -> usize {
        self.pools.len()
    }

    #[inline]
    pub fn pool_of(&self, project: u32) -> usize {
        self.projects[project as usize].pool as usize
    }

    /// The projects in the same pool as this one, itself included.
    pub fn sharing_with(&self, project: u32) -> impl Iterator<Item = u32> + Clone {
        let Pool { tree, size, .. } = self.pools[self.pool_of(project)];
        self.trees[(tree + size) as usize..][..size as usize].iter().map(|&(_, member)| member)
    }

    #[inline]
    pub fn is_full(&self, project: u32) -> bool {
        self.projects[project as usize].free_seats == 0
    }

    /// Whether neither the project nor its group is full.
    #[inline]
    pub fn has_room(&self, project: u32) -> bool {
        !self.is_full(project) && self.pools[self.pool_of(project)].free_seats > 0
    }

    /// The project's last kept offer.
    #[inline]
    pub fn last_at(&self, project: u32) -> Option<Offer> {
        self.projects[project as usize].kept_end.checked_sub(1).map(|position| Offer { position, project })
    }

    /// The project's kept offers, from the last.
    pub fn kept_at(&self, project: u32) -> impl Iterator<Item = Offer> {
        std::iter::successors(self.last_at(project), |&offer| self.kept_before(offer))
    }

    fn kept_before(&self, offer: Offer) -> Option<Offer> {
        let earlier = self.positions.of_project(offer.project).start..offer.position as usize;
        self.kept.last(earlier).map(|position| Offer { position: position as u32, ..offer })
    }

    /// The last kept offer of a project without room, if it is full, and else of its group.
    #[inline]
    pub fn last_rival(&self, project: u32) -> Option<Offer> {
        let root = || self.trees[self.pools[self.pool_of(project)].tree as usize + 1].1;
        self.last_at(if self.is_full(project) { project } else { root() })
    }

    /// For an offer without room: its [last rival](Self::last_rival), if the offer comes before that.
    #[inline]
    pub fn displaced_by(&self, offer: Offer) -> Option<Offer> {
        if self.is_full(offer.project) {
            return self.last_at(offer.project).filter(|last| offer.position < last.position);
        }
        let last = self.trees[self.pools[self.pool_of(offer.project)].tree as usize + 1];
        ((self.positions.key(offer, true) + 1, offer.project) < last).then(|| self.last_at(last.1))?
    }

    pub fn keep(&mut self, offer: Offer) {
        self.kept.set(offer.position as usize, true);
        let project = &mut self.projects[offer.project as usize];
        project.free_seats -= 1;
        self.pools[project.pool as usize].free_seats -= 1;
        if offer.position >= project.kept_end {
            self.set_last(offer.project, Some(offer));
        }
    }

    pub fn release(&mut self, offer: Offer) {
        self.kept.set(offer.position as usize, false);
        let project = &mut self.projects[offer.project as usize];
        project.free_seats += 1;
        self.pools[project.pool as usize].free_seats += 1;
        if offer.position + 1 == project.kept_end {
            self.set_last(offer.project, self.kept_before(offer));
        }
    }

    fn set_last(&mut self, index: u32, last: Option<Offer>) {
        let project = &mut self.projects[index as usize];
        project.kept_end = last.map_or(0, |offer| offer.position + 1);
        let pool = self.pools[project.pool as usize];
        let (tree, mut node) = (&mut self.trees[pool.tree as usize..], project.leaf as usize);
        tree[node].0 = last.map_or(0, |offer| self.positions.key(offer, pool.is_group) + 1);
        while node > 1 {
            tree[node / 2] = tree[node].max(tree[node ^ 1]);
            node /= 2;
        }
    }
}
