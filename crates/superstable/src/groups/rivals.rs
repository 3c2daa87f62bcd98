//! Which kept offers have no better claim than a dropped one.
//!
//! A pair's *rivals* are the offers that its project keeps, if that is full, and else those that its
//! group keeps. A pair and its rivals cannot all fit, so no super-stable matching holds one of them
//! that is preferred to none of the others.

use super::layout::Order;
use super::offers::{Offers, Status};
use crate::{Pair, Side};

impl Offers<'_> {
    /// The offers to doom in this project, and in the rest of its group.
    pub(super) fn doomed_around(&self, project: usize) -> Vec<usize> {
        let alone = [crate::Agent { side: Side::Right, index: project as u32 }];
        let group = self.projects[project].group.map(|group| &self.market.groups()[group as usize]);
        let order = self.layout.order(project);
        let (mut doomed, mut dropped, mut dropped_by_group) = (Vec::new(), Vec::new(), Vec::new());
        for member in group.map_or(&alone[..], |group| &group.members).iter().map(|member| member.index()) {
            let from_best = self.projects[member].best_dropped as usize..self.layout.positions_of(member).end;
            // In a monotone order, whatever beats the first dropped offer beats them all.
            let matters = if order.is_monotone() { 1 } else { usize::MAX };
            dropped.extend(from_best.filter(|&position| self.status[position] == Status::Dropped).take(matters));
            if self.projects[member].free_seats == 0 {
                doomed.extend(self.without_claim(member, order, &dropped));
                dropped.clear();
            }
            dropped_by_group.append(&mut dropped);
        }
        dropped_by_group.sort_unstable_by_key(|&position| self.layout.slot(position));
        if let Some(&best) = dropped_by_group.first() {
            doomed.extend(self.without_claim(self.pairs[best].right as usize, order, &dropped_by_group));
        }
        doomed.retain(|&position| self.status[position] == Status::Held);
        doomed.sort_unstable();
        doomed.dedup();
        doomed
    }

    /// The rivals at a project that beat no other rival, and fail to beat one of the `challengers`,
    /// which come best first.
    fn without_claim(&self, project: usize, order: Order<'_>, challengers: &[usize]) -> Vec<usize> {
        let Some(&best) = challengers.first() else { return Vec::new() };
        let mut rivals = self.rivals(project).peekable();
        if order.is_monotone() {
            let worst = rivals.peek().copied().unwrap_or(best);
            return rivals.take_while(|&rival| !order.prefers(rival, best) && !order.prefers(rival, worst)).collect();
        }
        // Whatever beats a rival also beats one of those that beat none.
        let mut weakest: Vec<usize> = Vec::new();
        for rival in rivals {
            if !weakest.iter().any(|&weaker| order.prefers(rival, weaker)) {
                weakest.push(rival);
            }
        }
        weakest.retain(|&rival| challengers.iter().any(|&challenger| !order.prefers(rival, challenger)));
        weakest
    }

    /// The rivals of a pair at this project, which has no room, last listed first.
    fn rivals(&self, project: usize) -> impl Iterator<Item = usize> {
        let group = self.projects[project].group.filter(|_| self.projects[project].free_seats > 0);
        let (kept, mut range) = match group {
            Some(group) => (&self.kept_slots, self.layout.slots_of(group as usize)),
            None => (&self.kept, self.layout.positions_of(project)),
        };
        std::iter::from_fn(move || {
            range.end = kept.last(range.clone())?;
            Some(if group.is_some() { self.layout.position_in(range.end) } else { range.end })
        })
    }

    /// Whether neither the project nor its group is full.
    pub fn has_room(&self, project: usize) -> bool {
        let project = self.projects[project];
        project.free_seats > 0 && project.group.is_none_or(|group| self.group_seats[group as usize] > 0)
    }

    /// For an unmatched pair without room, a rival that beats neither it nor another rival. `None`
    /// if the right side is content against the pair.
    pub fn weakest_rival(&self, pair: Pair) -> Option<Pair> {
        let project = pair.right as usize;
        let weakest = self.without_claim(project, self.layout.order(project), &[self.layout.position(pair)]);
        weakest.first().map(|&position| self.pairs[position])
    }
}
