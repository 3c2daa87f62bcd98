//! From the left-optimal matching to the right-optimal one, a rotation at a time.
//!
//! Rejecting a matched pair on trial shows which others must go with it. A rotation is a set of pairs
//! that each need all of the others and nothing else: a last strong component of that relation. This
//! is Gabow's path-based search for those, where a trial ends at the first pair that it has not seen.
//! A trial that leads to no matching shows that every pair on the path stays for good.

use super::offers::{Exchange, Offers, Status};

/// What is known of one pair.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Unmatched,
    Matched,
    /// Matched, and at this index of the path.
    OnPath(u32),
    /// Matched in this and every later matching.
    Final,
}

enum Outcome {
    /// The pair at this position must go too.
    Needs(usize),
    Rotation,
    Impossible,
}

struct Walk<'a, 'b> {
    offers: &'a mut Offers<'b>,
    /// By position.
    marks: Vec<Mark>,
    /// Positions of matched pairs, of which each can go only if the next does.
    path: Vec<usize>,
    /// Where the path's strong components begin.
    components: Vec<usize>,
}

/// Eliminates every rotation, and tells `on_rotation` of each.
pub(super) fn walk(offers: &mut Offers<'_>, mut on_rotation: impl FnMut(&Exchange)) {
    let mut marks = vec![Mark::Unmatched; offers.pairs.len()];
    offers.kept.members(0..marks.len()).for_each(|position| marks[position] = Mark::Matched);
    let mut projects: Vec<usize> = (0..offers.projects.len()).collect();
    let mut walk = Walk { offers, marks, path: Vec::new(), components: Vec::new() };
    while let Some(project) = projects.pop() {
        // While a project has its worst partner, it has all of its others.
        while let Some(worst) = walk.offers.worst_at(project).filter(|&worst| walk.marks[worst] != Mark::Final) {
            walk.extend_path(worst);
            while let Some(exchange) = walk.next_rotation() {
                projects.extend(exchange.added.iter().map(|pair| pair.right as usize));
                on_rotation(&exchange);
            }
        }
    }
}

impl Walk<'_, '_> {
    fn extend_path(&mut self, position: usize) {
        self.marks[position] = Mark::OnPath(self.path.len() as u32);
        self.components.push(self.path.len());
        self.path.push(position);
    }

    /// Eliminates the next rotation that the path leads to. `None` once the path is empty.
    fn next_rotation(&mut self) -> Option<Exchange> {
        loop {
            match self.try_without(*self.path.last()?) {
                Outcome::Needs(position) => {
                    self.offers.undo();
                    self.extend_path(position);
                }
                Outcome::Impossible => {
                    self.offers.undo();
                    self.path.drain(..).for_each(|position| self.marks[position] = Mark::Final);
                    self.components.clear();
                }
                Outcome::Rotation => {
                    let (exchange, first) = (self.offers.commit(), self.components.pop()?);
                    self.path.drain(first..).for_each(|position| self.marks[position] = Mark::Unmatched);
                    exchange
                        .added
                        .iter()
                        .for_each(|&pair| self.marks[self.offers.layout.position(pair)] = Mark::Matched);
                    return Some(exchange);
                }
            }
        }
    }

    /// Rejects a pair of the last component, which absorbs each earlier one that this reaches.
    fn try_without(&mut self, position: usize) -> Outcome {
        self.offers.set(position, Status::Doomed);
        let mut seen = 0;
        while self.offers.step() {
            if self.offers.is_hopeless() {
                return Outcome::Impossible;
            }
            for change in self.offers.log.iter().flat_map(|log| &log[seen..]) {
                match self.marks[change.position as usize] {
                    Mark::Unmatched => {}
                    Mark::Matched => return Outcome::Needs(change.position as usize),
                    Mark::Final => return Outcome::Impossible,
                    Mark::OnPath(index) => {
                        self.components.truncate(self.components.partition_point(|&first| first <= index as usize));
                    }
                }
            }
            seen = self.offers.log.as_ref().map_or(0, Vec::len);
        }
        if self.offers.is_matching() { Outcome::Rotation } else { Outcome::Impossible }
    }
}
