//! The costs that make a flow the best matching, one after another.

use super::flow_model::FlowModel;
use super::goal::{Aggregation, fixed_left_load, is_balanced};
use super::{Bounds, Goal, SeededOrder};
use crate::{Matching, Monitor, Result, Side};

impl SeededOrder<'_> {
    /// The matching of least [`Score`](super::Score) within the bounds, if there is any. Adds its work to `steps`.
    pub fn best(
        &self,
        bounds: &Bounds,
        goal: &Goal,
        steps: &mut u64,
        monitor: &dyn Monitor,
    ) -> Result<Option<Matching>> {
        *steps += (self.pairs.len() + self.sink()) as u64;
        let Some(model) = FlowModel::new(self, bounds) else { return Ok(None) };
        let mut stages = Stages { model, monitor, discarded_steps: 0 };
        let is_feasible = stages.model.network.balance(monitor)?;
        if is_feasible {
            stages.run(goal)?;
        }
        *steps += stages.model.network.steps() + stages.discarded_steps;
        Ok(is_feasible.then(|| stages.model.matching()))
    }
}

struct Stages<'a> {
    model: FlowModel<'a>,
    monitor: &'a dyn Monitor,
    /// The work done on trials that failed.
    discarded_steps: u64,
}

/// For each side that counts, its rank of each pair's arc.
struct Ranks(Vec<Vec<u32>>);

impl Ranks {
    fn new(order: &SeededOrder, sides: &[Side]) -> Self {
        Self(
            sides.iter().map(|&side| order.pairs.iter().map(|&pair| order.market.rank(side, pair)).collect()).collect(),
        )
    }

    /// Nothing for an arc that is not a pair's.
    #[inline]
    fn of(&self, arc: usize) -> impl Iterator<Item = u32> {
        self.0.iter().filter_map(move |ranks| ranks.get(arc).copied())
    }

    #[inline]
    fn count_above(&self, limit: u32, arc: usize) -> i128 {
        self.of(arc).filter(|&rank| rank > limit).count() as i128
    }
}

impl Stages<'_> {
    fn run(&mut self, goal: &Goal) -> Result<()> {
        let order = self.model.order;
        let market = order.market;
        let size = self.model.seats(order.sink());
        self.minimise(|arc| -i128::from(arc == size))?;
        match goal.aggregation {
            Aggregation::Sum if goal.settles_left_ranks() => self.least_left_ranks()?,
            Aggregation::Sum => self.least_sum(goal)?,
            Aggregation::Regret => self.least_regret(&Ranks::new(order, goal.sides()))?,
            Aggregation::RankMaximal => self.rank_maximal(&Ranks::new(order, goal.sides()))?,
            Aggregation::Generous => self.generous(&Ranks::new(order, goal.sides()))?,
        }
        if !goal.settles_left_ranks() {
            self.least_left_ranks()?;
        }
        if !market.groups().is_empty() {
            let balanced = order.hosts().filter(|&host| is_balanced(market, host));
            self.spread(balanced.map(|host| (order.node(host), host.fixed_load(market))))?;
        }
        if market.without_fixed().has_capacities(Side::Left) {
            self.spread(order.agents[Side::Left].iter().map(|&agent| fixed_left_load(market, agent)).enumerate())?;
        }
        Ok(())
    }

    fn minimise(&mut self, cost: impl Fn(usize) -> i128) -> Result<()> {
        self.model.network.minimise(cost, self.monitor)
    }

    /// The size is settled, so taking the same from every pair's cost changes nothing. With the
    /// cheapest at 0, no pair starts out matched for its cost alone.
    fn least_sum(&mut self, goal: &Goal) -> Result<()> {
        let costs: Vec<i128> = self.model.order.pairs.iter().map(|&pair| goal.cost(pair)).collect();
        let cheapest = costs.iter().copied().min().unwrap_or(0);
        self.minimise(|arc| costs.get(arc).map_or(0, |cost| cost - cheapest))
    }

    fn least_left_ranks(&mut self) -> Result<()> {
        let ranks = &Ranks::new(self.model.order, &[Side::Left]).0[0];
        self.minimise(|arc| ranks.get(arc).map_or(0, |&rank| (rank - 1).into()))
    }

    /// Once the size and the counts of the better ranks are settled, having the most pairs of one rank is
    /// the same as having the fewest of all worse ranks.
    fn rank_maximal(&mut self, ranks: &Ranks) -> Result<()> {
        let mut settled = 0;
        while let Some(next) = self.undecided(ranks).filter(|&rank| rank > settled).min() {
            self.minimise(|arc| ranks.count_above(next, arc))?;
            settled = next;
        }
        Ok(())
    }

    fn generous(&mut self, ranks: &Ranks) -> Result<()> {
        self.least_regret(ranks)?;
        let mut settled = u32::MAX;
        while let Some(next) = self.undecided(ranks).filter(|&rank| 1 < rank && rank < settled).max() {
            self.minimise(|arc| ranks.count_above(next - 1, arc))?;
            settled = next;
        }
        Ok(())
    }

    /// The ranks of the pairs that may yet be matched or not.
    fn undecided(&self, ranks: &Ranks) -> impl Iterator<Item = u32> {
        self.model.network.free_arcs().flat_map(|arc| ranks.of(arc))
    }

    /// Makes the worst rank as low as it can be, and rules out the pairs beyond it. The first limit tried is
    /// just below the worst rank in use, which with short lists is often the best already. Later ones bisect.
    fn least_regret(&mut self, ranks: &Ranks) -> Result<()> {
        let (mut too_low, mut enough) = (0, worst_in_use(&self.model, ranks));
        let mut limit = enough.saturating_sub(1);
        while too_low + 1 < enough {
            let mut trial = self.model.clone();
            let above = |arc: usize| ranks.count_above(limit, arc) > 0;
            if trial.network.empty(above) && trial.network.balance(self.monitor)? {
                enough = worst_in_use(&trial, ranks);
                self.model = trial;
            } else {
                self.discarded_steps += trial.network.steps() - self.model.network.steps();
                too_low = limit;
            }
            limit = too_low.midpoint(enough);
        }
        self.model.network.empty(|arc| ranks.count_above(enough, arc) > 0);
        Ok(())
    }

    /// Minimises the sum of the squared loads of some nodes, each given with the load that it has
    /// already. Every seat becomes an arc, and costs more than the one before.
    fn spread(&mut self, nodes: impl Iterator<Item = (usize, u32)>) -> Result<()> {
        let mut costs = Vec::new();
        let first = self.model.network.arcs().len();
        for (node, taken) in nodes {
            let arc = self.model.seats(node);
            let certain = self.model.network.arcs()[arc].lower;
            costs.extend((taken + certain..).take(self.model.network.split(arc, certain, 1).len()));
        }
        self.minimise(|arc| arc.checked_sub(first).map_or(0, |seat| costs[seat].into()))
    }
}

fn worst_in_use(model: &FlowModel, ranks: &Ranks) -> u32 {
    let in_use = (0..model.order.pairs.len()).filter(|&arc| model.network.flow(arc) > 0);
    in_use.flat_map(|arc| ranks.of(arc)).max().unwrap_or(0)
}
