//! Markets for experiments and benchmarks.

mod grouped;

use rand::RngExt;
use rand::seq::SliceRandom;

use crate::graph::Grouped;
use crate::limits::{MAX_AGENTS, MAX_PAIRS};
use crate::random::{Random, seeded};
use crate::{Error, Market, Pair, Result, RotationPoset, Side, SideBuilder};

/// How a [`RandomMarket`] draws preferences.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Model {
    /// Every order is equally likely. With ties, a super-stable matching rarely exists.
    Uniform,
    /// An agent's appeal is this share (0 to 1) of a quality that all see, and the rest is taste.
    /// Popular right agents also appear on more lists.
    Correlated(f64),
    /// Uniform, but with no tie at an agent's worst partner in either side's optimal matching, so
    /// that both stay super-stable. With groups, two matchings are also worked into the lists, so that
    /// there are rotations between them.
    Planted,
}

/// A recipe for a random market. The same recipe gives the same market on every machine.
///
/// ```
/// use superstable::generate::{Model, RandomMarket};
///
/// let mut recipe = RandomMarket::new(Model::Planted, 30, 10);
/// recipe.right_capacity = 3;
/// recipe.tie_density = 0.2;
/// assert!(superstable::RotationPoset::new(&recipe.generate()?).is_some());
/// # Ok::<(), superstable::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RandomMarket {
    /// How preferences are drawn.
    pub model: Model,
    /// The number of left agents.
    pub left: usize,
    /// The number of right agents. Each lists the left agents who list it.
    pub right: usize,
    /// The length of each left agent's list; `None` for complete lists.
    pub list_length: Option<usize>,
    /// The chance that an entry is tied with the one before it.
    pub tie_density: f64,
    /// Each left agent's seats.
    pub left_capacity: u32,
    /// Each right agent's seats.
    pub right_capacity: u32,
    /// The number of groups, or 0 for none. Each has an equal run of right agents, as nearly as
    /// may be, and one order that they inherit.
    pub groups: usize,
    /// Each group's limit.
    pub group_capacity: u32,
    /// The seed.
    pub seed: u64,
}

impl RandomMarket {
    /// A one-to-one market with complete, strict lists and seed 0.
    pub fn new(model: Model, left: usize, right: usize) -> Self {
        Self {
            model,
            left,
            right,
            list_length: None,
            tie_density: 0.0,
            left_capacity: 1,
            right_capacity: 1,
            groups: 0,
            group_capacity: 1,
            seed: 0,
        }
    }

    /// Draws the market.
    ///
    /// # Errors
    /// If a share is outside 0 to 1, groups outnumber right agents, or the market is past the [limits](crate::limits).
    pub fn generate(&self) -> Result<Market> {
        let length = self.list_length.unwrap_or(self.right).min(self.right);
        check_size(self.left.max(self.right), self.left.saturating_mul(length))?;
        let correlation = if let Model::Correlated(share) = self.model { share } else { 0.0 };
        for (what, share) in [("the tie density", self.tie_density), ("the correlation", correlation)] {
            if !(0.0..=1.0).contains(&share) {
                return Err(Error::invalid(what, format!("is {share}, and must be from 0 to 1")));
            }
        }
        if self.groups > self.right {
            let problem = format!("is {}, and must be at most the {} right agents", self.groups, self.right);
            return Err(Error::invalid("the number of groups", problem));
        }
        let mut random = seeded(self.seed, 0);
        let left =
            order_lists(&self.draw_left_lists(length, correlation, &mut random), self.right, correlation, &mut random);
        if self.groups > 0 {
            return self.generate_grouped(left, correlation, &mut random);
        }
        let right = order_lists(
            &Grouped::new(self.right, left.keyed().map(|(agent, partner)| (partner, agent))),
            self.left,
            correlation,
            &mut random,
        );
        let lists = [left, right];
        let mut untied: [Vec<bool>; 2] = Default::default();
        if self.model == Model::Planted {
            let strict = self.build(&lists, |_, _| false)?;
            untied.fill(vec![false; strict.pair_count()]);
            worst_optimal_partners(&strict)?.for_each(|(side, pair)| untied[side][strict.entry(side, pair)] = true);
        }
        self.build(&lists, |side, entry| {
            let is_kept_apart = untied[side].get(entry - 1..=entry).is_some_and(|both| both.contains(&true));
            random.random_bool(self.tie_density) && !is_kept_apart
        })
    }

    fn draw_left_lists(&self, length: usize, correlation: f64, random: &mut Random) -> Grouped<u32> {
        let mut lists = Grouped::default();
        let mut pool: Vec<u32> = (0..self.right as u32).collect();
        let mut swaps = Vec::new();
        for _ in 0..self.left {
            for position in 0..length as u32 {
                let mut draw = || random.random_range(position..self.right as u32);
                let (first, second) = (draw(), draw());
                // The lower of two draws favours the agents of higher quality.
                let drawn = if random.random_bool(correlation) { first.min(second) } else { first };
                pool.swap(position as usize, drawn as usize);
                swaps.push((position as usize, drawn as usize));
            }
            lists.push(pool[..length].iter().copied());
            swaps.drain(..).rev().for_each(|(position, drawn)| pool.swap(position, drawn));
        }
        lists
    }

    fn build(&self, lists: &[Grouped<u32>; 2], mut is_tied: impl FnMut(Side, usize) -> bool) -> Result<Market> {
        let capacities = [self.left_capacity, self.right_capacity];
        let [left, right] =
            Side::BOTH.map(|side| side_of(&lists[side], capacities[side], |entry| is_tied(side, entry)));
        Market::new(left, right)
    }
}

/// `is_tied` says whether an entry is tied with the one before it.
fn side_of(lists: &Grouped<u32>, capacity: u32, mut is_tied: impl FnMut(usize) -> bool) -> SideBuilder {
    let mut builder = SideBuilder::new();
    builder.reserve(lists.group_count(), lists.items().len());
    for agent in 0..lists.group_count() as u32 {
        let entries = lists.range(agent);
        for entry in entries.clone() {
            builder.push_choice(lists.items()[entry], entry > entries.start && is_tied(entry));
        }
        builder.finish_agent(capacity);
    }
    builder
}

/// Each agent's worst pair in each of a strict market's two optimal matchings, with the agent's side.
fn worst_optimal_partners(strict: &Market) -> Result<impl Iterator<Item = (Side, Pair)>> {
    let poset =
        RotationPoset::new(strict).ok_or_else(|| Error::unverified("a strict market has no stable matching"))?;
    let mut found = Vec::new();
    for matching in Side::BOTH.map(|side| poset.optimal(side)) {
        for side in Side::BOTH {
            let mut worst = vec![None; strict.agent_count(side)];
            for &pair in matching.pairs() {
                let worst = &mut worst[pair.agent(side).index()];
                *worst = Some((strict.entry(side, pair), pair)).max(*worst);
            }
            found.extend(worst.into_iter().flatten().map(|(_, pair)| (side, pair)));
        }
    }
    Ok(found.into_iter())
}

/// Sorts each list by appeal. Lower-numbered partners have the higher quality.
fn order_lists(lists: &Grouped<u32>, partners: usize, correlation: f64, random: &mut Random) -> Grouped<u32> {
    let mut ordered = Grouped::default();
    let mut list: Vec<(f64, u32)> = Vec::new();
    for agent in 0..lists.group_count() as u32 {
        list.extend(
            lists.of(agent).iter().map(|&partner| (correlation * f64::from(partner) / partners as f64, partner)),
        );
        if correlation == 0.0 {
            list.shuffle(random);
        } else {
            list.iter_mut().for_each(|(cost, _)| *cost += (1.0 - correlation) * random.random::<f64>());
            list.sort_by(|a, b| a.0.total_cmp(&b.0));
        }
        ordered.push(list.drain(..).map(|(_, partner)| partner));
    }
    ordered
}

fn check_size(agents: usize, pairs: usize) -> Result<()> {
    if agents > MAX_AGENTS {
        return Err(Error::limit(format!("a side of {agents} agents"), MAX_AGENTS, "ask for fewer"));
    }
    if pairs > MAX_PAIRS {
        return Err(Error::limit(
            format!("a market of {pairs} pairs"),
            MAX_PAIRS,
            "ask for fewer agents or shorter lists",
        ));
    }
    Ok(())
}

/// The Irving–Leather market with `size` agents a side. It has `size * (size - 1) / 2` rotations,
/// the most possible.
///
/// ```
/// assert_eq!(superstable::generate::irving_leather(8)?.pair_count(), 64);
/// # Ok::<(), superstable::Error>(())
/// ```
///
/// # Errors
/// Unless `size` is a power of two within the [limits](crate::limits).
pub fn irving_leather(size: usize) -> Result<Market> {
    if !size.is_power_of_two() {
        return Err(Error::invalid(
            "the size of an Irving–Leather market",
            format!("is {size}, and must be a power of two"),
        ));
    }
    check_size(size, size.saturating_mul(size))?;
    let size = size as u32;
    let [left, right] = [0, size - 1].map(|reversal| {
        let mut builder = SideBuilder::new();
        for agent in 0..size {
            (0..size).for_each(|position| builder.push_choice(agent ^ position ^ reversal, false));
            builder.finish_agent(1);
        }
        builder
    });
    Market::new(left, right)
}
