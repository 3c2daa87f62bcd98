//! Stable improvement cycles and chains for the left side, after Erdil and Ergin.
//!
//! The nodes are the right agents and one more, the *outside*. An arc from a host says where it can
//! get a partner: from the host of any left agent that it admits and who is willing to come, or from
//! the outside if that agent has a free seat. A host that nobody envies can also go without, which is
//! an arc to the outside, and the outside has an arc to every free seat. Moving everyone along a cycle
//! keeps stability, hurts no left agent and never lowers the size. It is an *improvement* if one of
//! them envied its new host. With ties and left capacities of 1, there is no improvement exactly if no
//! weakly stable matching is better for some left agent and worse for none.
//!
//! A round finds the strong components, then searches depth first from each improving arc inside one,
//! carrying out cycles as it closes them. It costs O(m) plus the moves, and makes at least one.

use super::editable_matching::EditableMatching;
use super::envy::Envy;
use super::extension::Extension;
use crate::graph::{Bits, Grouped, strong_components};
use crate::monitor::checkpoint;
use crate::{Monitor, Result, Side};

const TASK: &str = "improving";

#[derive(Clone, Copy)]
struct CycleArc {
    to: u32,
    /// The host's entry that it gains, if anyone moves.
    entry: Option<u32>,
    is_improving: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    Open,
    /// At this position of the path.
    OnPath(u32),
    Finished,
}

/// A node's first entries that this round has not given up on.
#[derive(Clone, Copy, Default)]
struct UntriedArcs {
    improving: u32,
    any: u32,
}

struct Improvement<'a> {
    envy: Envy<'a>,
    /// The hosts' entries whose left agent does not hold them, and would not be worse off there.
    willing: Bits,
    /// By left agent, the node that it leaves when it moves: its worst host, or the outside if it has
    /// a free seat.
    homes: Vec<u32>,
    outside: u32,
    visits: Vec<Visit>,
    cursors: Vec<UntriedArcs>,
}

/// Improves until no improvement is left, or for about `budget` steps.
pub(super) fn improve(
    extension: &Extension<'_>,
    matched: EditableMatching,
    budget: u64,
    monitor: &dyn Monitor,
) -> Result<EditableMatching> {
    let mut improvement = Improvement::new(Envy::new(extension, Side::Left, matched));
    while improvement.envy.steps < budget {
        checkpoint(monitor, TASK, improvement.envy.steps, budget)?;
        let roots = improvement.begin_round();
        if roots.is_empty() {
            break;
        }
        for root in roots {
            improvement.search(root, budget, monitor)?;
        }
    }
    Ok(improvement.envy.into_matched())
}

impl<'a> Improvement<'a> {
    fn new(envy: Envy<'a>) -> Self {
        let (movers, outside) = (envy.movers.count(), envy.hosts.count());
        let mut improvement = Self {
            willing: envy.envied.clone(),
            homes: Vec::with_capacity(movers),
            outside: outside as u32,
            visits: vec![Visit::Open; outside + 1],
            cursors: vec![UntriedArcs::default(); outside + 1],
            envy,
        };
        for mover in 0..movers {
            improvement.homes.push(improvement.home(mover));
            for entry in improvement.envy.envy_ends[mover] as usize..improvement.willing_end(mover) {
                improvement.set_willing(entry, !improvement.envy.movers.held.contains(entry));
            }
        }
        improvement
    }

    fn home(&self, mover: usize) -> u32 {
        let movers = &self.envy.movers;
        movers
            .worst(mover)
            .filter(|_| movers.free_seats[mover] == 0)
            .map_or(self.outside, |worst| movers.partners[worst])
    }

    /// The end of the entries that the mover could take without envying more.
    fn willing_end(&self, mover: usize) -> usize {
        let envy_end = self.envy.envy_ends[mover] as usize;
        if self.homes[mover] == self.outside { envy_end } else { self.envy.movers.first_beaten[envy_end] as usize }
    }

    fn set_willing(&mut self, entry: usize, is_willing: bool) {
        self.willing.set(self.envy.movers.mirror[entry] as usize, is_willing);
    }

    fn source(&self, host_entry: usize) -> u32 {
        self.homes[self.envy.hosts.partners[host_entry] as usize]
    }

    fn is_unenvied(&self, host: usize) -> bool {
        self.envy.envied.first(self.envy.hosts.entries(host)).is_none()
    }

    /// Returns the hosts with an improving arc that lies on a cycle.
    fn begin_round(&mut self) -> Vec<u32> {
        let (envy, mut graph) = (&self.envy, Grouped::default());
        for host in 0..envy.hosts.count() {
            let sources = self.willing.members(envy.admitted(host)).map(|entry| self.source(entry));
            graph.push(sources.chain(self.is_unenvied(host).then_some(self.outside)));
        }
        graph.push((0..self.outside).filter(|&host| envy.hosts.free_seats[host as usize] > 0));
        let components = strong_components(&graph).of;
        let is_root = |&host: &u32| {
            let mut improving = envy.envied.members(envy.admitted(host as usize));
            improving.any(|entry| components[self.source(entry) as usize] == components[host as usize])
        };
        let roots = (0..self.outside).filter(is_root).collect();
        self.envy.steps += (graph.group_count() + graph.items().len()) as u64;
        self.visits.fill(Visit::Open);
        self.cursors.fill(UntriedArcs::default());
        roots
    }

    fn search(&mut self, root: u32, budget: u64, monitor: &dyn Monitor) -> Result<()> {
        // Each arc of the path, with the number of improving arcs before it.
        let mut path: Vec<(CycleArc, u32)> = Vec::new();
        let mut turns = 0u64;
        while self.visits[root as usize] != Visit::Finished && self.envy.steps < budget {
            turns += 1;
            if turns.is_multiple_of(1 << 16) {
                checkpoint(monitor, TASK, self.envy.steps, budget)?;
            }
            self.envy.steps += 1;
            let (node, gains) =
                path.last().map_or((root, 0), |&(arc, gains)| (arc.to, gains + u32::from(arc.is_improving)));
            self.visits[node as usize] = Visit::OnPath(path.len() as u32);
            let Some(arc) = self.current_arc(node) else {
                self.visits[node as usize] = Visit::Finished;
                path.pop();
                continue;
            };
            let gains_at = |position: u32| path.get(position as usize).map_or(gains, |&(_, gains)| gains);
            match self.visits[arc.to as usize] {
                Visit::Open => path.push((arc, gains)),
                Visit::OnPath(position) if arc.is_improving || gains > gains_at(position) => {
                    let cycle: Vec<CycleArc> =
                        path.drain(position as usize..).map(|(arc, _)| arc).chain([arc]).collect();
                    self.carry_out(&cycle);
                    // The left agent behind the arc that led into the cycle may have moved, so that arc goes too.
                    path.pop();
                }
                _ => self.skip_arc(node, arc),
            }
        }
        Ok(())
    }

    /// The node's first arc that has not been skipped, improving arcs first.
    fn current_arc(&mut self, node: u32) -> Option<CycleArc> {
        let (cursor, hosts) = (self.cursors[node as usize], &self.envy.hosts);
        let without_a_move = |to: u32| CycleArc { to, entry: None, is_improving: false };
        if node == self.outside {
            let host = (cursor.any..node).find(|&host| hosts.free_seats[host as usize] > 0);
            self.cursors[node as usize].any = host.unwrap_or(node);
            return host.map(without_a_move);
        }
        let admitted = self.envy.admitted(node as usize);
        let from = |cursor: u32| admitted.start.max(cursor as usize)..admitted.end;
        let improving = self.envy.envied.first(from(cursor.improving));
        if cursor.improving != u32::MAX && self.is_unenvied(node as usize) {
            return Some(without_a_move(self.outside));
        }
        let entry = improving.or_else(|| self.willing.first(from(cursor.any)))?;
        Some(CycleArc { to: self.source(entry), entry: Some(entry as u32), is_improving: improving.is_some() })
    }

    fn skip_arc(&mut self, node: u32, arc: CycleArc) {
        let cursor = &mut self.cursors[node as usize];
        match arc.entry {
            Some(entry) if arc.is_improving => cursor.improving = entry + 1,
            Some(entry) => cursor.any = entry + 1,
            None if node == self.outside => cursor.any = arc.to + 1,
            // The arc to the outside is marked as skipped in the cursor of improving arcs, which an
            // unenvied host does not need.
            None => cursor.improving = u32::MAX,
        }
    }

    fn carry_out(&mut self, cycle: &[CycleArc]) {
        cycle.iter().for_each(|arc| self.visits[arc.to as usize] = Visit::Open);
        let hosts = &self.envy.hosts;
        let moves: Vec<(usize, usize, usize)> = cycle
            .iter()
            .filter_map(|arc| arc.entry.map(|entry| entry as usize))
            .map(|entry| (hosts.partners[entry] as usize, hosts.mirror[entry] as usize))
            .map(|(mover, entry)| (mover, entry, self.willing_end(mover)))
            .collect();
        for &(mover, ..) in &moves {
            if self.homes[mover] != self.outside
                && let Some(worst) = self.envy.movers.worst(mover)
            {
                self.envy.toggle(mover, worst);
                self.set_willing(worst, true);
            }
        }
        for (mover, entry, old_end) in moves {
            self.envy.toggle(mover, entry);
            self.envy.set_envy_end(mover, self.envy.true_envy_end(mover));
            self.homes[mover] = self.home(mover);
            self.set_willing(entry, false);
            (self.willing_end(mover)..old_end).for_each(|entry| self.set_willing(entry, false));
        }
    }
}
