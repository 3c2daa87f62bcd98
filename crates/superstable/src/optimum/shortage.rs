//! Why some minimums cannot all be met.

use super::flow_model::FlowModel;
use super::{Bounds, Host, SeededOrder, Shortfall};
use crate::graph::{Grouped, strong_components};
use crate::{Market, Monitor, Result};

/// Minimums that cannot all be met.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shortage {
    /// The hosts that would fall short even if everyone who can go there did.
    pub too_few_applicants: Vec<Shortfall>,
    /// Other hosts that need the same applicants, or the same group's seats. Any of them may be one
    /// that falls short when as much is met as can be.
    pub competing: Vec<Shortfall>,
    /// By how much the minimums are missed, in all, when as much is met as can be.
    pub missing: u64,
}

impl SeededOrder<'_> {
    /// The shortage of the hosts that cannot close. If their own minimums can be met, then one of them is a
    /// group that needs members which cannot meet theirs.
    pub(crate) fn shortage_of_open(&self, bounds: &Bounds, monitor: &dyn Monitor) -> Result<Option<Shortage>> {
        let market = self.market;
        let is_open = |host: Host| host.minimum(market) > 0 && bounds.keeps_open(market, host);
        let is_needed = |host: Host| match host {
            Host::Agent(agent) => Host::over(market, agent).any(is_open),
            Host::Group(_) => is_open(host),
        };
        match self.shortage(bounds, is_open, monitor)? {
            Some(Shortage { missing: 0, .. }) => self.shortage(bounds, is_needed, monitor),
            shortage => Ok(shortage),
        }
    }

    /// Meets as much of some hosts' minimums as `bounds` allow. `None` if no matching keeps to the bounds.
    pub(crate) fn shortage(
        &self,
        bounds: &Bounds,
        is_included: impl Fn(Host) -> bool,
        monitor: &dyn Monitor,
    ) -> Result<Option<Shortage>> {
        let market = self.market;
        let hosts: Vec<Host> =
            Host::all(market).filter(|&host| host.minimum(market) > 0 && is_included(host)).collect();
        let Some(mut model) = FlowModel::new(self, bounds) else { return Ok(None) };
        if !model.network.balance(monitor)? {
            return Ok(None);
        }
        let arcs: Vec<usize> = hosts.iter().map(|&host| model.seats(self.node(host))).collect();
        let network = &mut model.network;
        let mut is_needed = vec![false; network.arcs().len()];
        for (host, &arc) in hosts.iter().zip(&arcs) {
            network.split(arc, host.minimum(market).min(network.arcs()[arc].upper), u32::MAX);
            is_needed[arc] = true;
        }
        network.minimise(|arc| -i128::from(is_needed.get(arc) == Some(&true)), monitor)?;
        // Flow can leave a full arc at no cost exactly if a cycle of changes runs back through it.
        let changes = network.free_arcs().flat_map(|arc| {
            let arc = network.arcs()[arc];
            let more = (arc.flow < arc.upper).then_some((arc.tail, arc.head));
            more.into_iter().chain((arc.flow > arc.lower).then_some((arc.head, arc.tail)))
        });
        let cycles = strong_components(&Grouped::new(network.node_count(), changes)).of;
        let mut shortage = Shortage { too_few_applicants: Vec::new(), competing: Vec::new(), missing: 0 };
        for (&host, &arc) in hosts.iter().zip(&arcs) {
            let (arc, minimum, most) = (network.arcs()[arc], host.minimum(market), most_pairs(market, bounds, host));
            shortage.missing += u64::from(minimum - arc.flow);
            let can_lose = arc.flow > arc.lower && cycles[arc.tail as usize] == cycles[arc.head as usize];
            if most < minimum {
                shortage.too_few_applicants.push(host.shortfall(market, most));
            } else if arc.flow < minimum || can_lose {
                shortage.competing.push(host.shortfall(market, most));
            }
        }
        Ok(Some(shortage))
    }
}

/// How many pairs the host's applicants could form with it, if its seats were no limit.
pub(super) fn most_pairs(market: &Market, bounds: &Bounds, host: Host) -> u32 {
    let is_usable = |pair: &crate::Pair| bounds.allowed[pair.index()] && market.capacity(pair.right()) > 0;
    let mut applicants: Vec<_> = host.pairs(market).filter(is_usable).map(|pair| pair.left()).collect();
    applicants.sort_unstable();
    applicants.chunk_by(|a, b| a == b).map(|pairs| market.capacity(pairs[0]).min(pairs.len() as u32)).sum()
}
