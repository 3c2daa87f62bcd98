//! Small allocation problems with everything in them, and their optima by exhaustion.

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use superstable::{
    Host, Market, Minimums, Objective, Outcome, Preferences, Side, SolveOptions, Stability, Unmonitored, Weights,
};

use crate::support::brute::Brute;
use crate::support::groups::GroupSpec;
use crate::support::{Plain, Spec, pair};

/// The size, the objective, the left side's ranks, and the evenness of loads. Less is better.
pub type Key = (i64, Vec<i64>, i64, [usize; 2]);

/// A right agent or a group, as plain data.
pub struct Seats {
    pub host: Host,
    pub members: Vec<usize>,
    pub capacity: usize,
    pub minimum: usize,
}

pub struct Problem {
    pub market: Market,
    pub options: SolveOptions,
    pub spec: Spec,
    pub brute: Brute,
    pub hosts: Vec<Seats>,
    pub fixed: Plain,
    pub force: Plain,
    pub forbid: Plain,
    /// By left and right agent.
    weights: Vec<Vec<i64>>,
    ranks: Vec<Vec<[i64; 2]>>,
    /// The market that the fixed pairs leave.
    rest: Brute,
}

/// Runs `test` on the same problems every time. `SUPERSTABLE_TEST_SCALE` multiplies their number.
pub fn for_seeds(cases: u64, mut test: impl FnMut(u64)) {
    let scale: u64 = std::env::var("SUPERSTABLE_TEST_SCALE").map_or(1, |scale| scale.parse().unwrap());
    for seed in 0..cases * scale {
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| test(seed)));
        assert!(outcome.is_ok(), "seed {seed}");
    }
}

/// A list in which the first partners are the popular ones, so that agents compete.
fn list(partners: usize, length: usize, tie: f64, random: &mut ChaCha8Rng) -> Vec<Vec<u32>> {
    let mut costs: Vec<(u32, u32)> = (0..partners as u32).map(|at| (at + random.random_range(0..5), at)).collect();
    costs.shuffle(random);
    costs.sort_by_key(|&(cost, _)| cost);
    let order: Vec<u32> = costs.into_iter().take(length).map(|(_, partner)| partner).collect();
    order.chunk_by(|_, _| random.random_bool(tie)).map(<[u32]>::to_vec).collect()
}

/// Objectives differ most if `is_tight`, where long lists compete for just enough seats.
fn draw_spec(is_one_sided: bool, is_tight: bool, random: &mut ChaCha8Rng) -> Spec {
    let (most_seats, tie) = (*[1, 1, 1, 2].choose(random).unwrap(), *[0.0, 0.0, 0.2, 0.5].choose(random).unwrap());
    let (left, right) = (random.random_range(3..=7 - most_seats as usize * 3 / 2), random.random_range(2..=5));
    let (left, right, most_seats, tie) = if is_tight { (5, 5, 1, 0.0) } else { (left, right, most_seats, tie) };
    let order = |random: &mut ChaCha8Rng| match is_one_sided {
        true => Preferences::Anyone,
        false => Preferences::Ties(list(left, left, tie, random)),
    };
    let choices = |random: &mut ChaCha8Rng| {
        let ties = list(right, random.random_range(if is_tight { 4..=5 } else { 1..=4 }), tie, random);
        match random.random_bool(tie / 4.0) {
            true => {
                Preferences::Scores { scores: ties.concat().into_iter().zip([3., 2., 1., 0.]).collect(), tolerance: 1. }
            }
            false => Preferences::Ties(ties),
        }
    };
    let mut spec = Spec {
        capacities: [
            (0..left).map(|_| random.random_range(1..=most_seats)).collect(),
            (0..right).map(|_| *[0, 1, 1, 1, 1, 2, 2, 2, 3, 3].choose(random).unwrap()).collect(),
        ],
        preferences: [(0..left).map(|_| choices(random)).collect(), (0..right).map(|_| order(random)).collect()],
        groups: Vec::new(),
        seed: 0,
    };
    if is_tight {
        spec.capacities[1].fill(1);
        return spec;
    }
    let mut grouped: Vec<usize> = (0..right).collect();
    grouped.shuffle(random);
    grouped.truncate(if random.random_bool(0.4) { right - random.random_range(0..2) } else { 0 });
    for members in grouped.chunks(2) {
        members.iter().for_each(|&member| spec.preferences[1][member] = Preferences::Anyone);
        let (capacity, order) = (random.random_range(1..=4), order(random));
        spec.groups.push(GroupSpec { capacity, minimum: 0, members: members.to_vec(), order, is_given: true });
    }
    spec
}

fn without(spec: &Spec, fixed: &Plain) -> Spec {
    let mut spec = spec.clone();
    for &(left, right) in fixed {
        spec.capacities[0][left] -= 1;
        spec.capacities[1][right] -= 1;
        spec.groups.iter_mut().filter(|group| group.members.contains(&right)).for_each(|group| group.capacity -= 1);
    }
    spec
}

impl Problem {
    /// `minimums` is `None` for a market that has none. Half of the markets are one-sided, and the
    /// others ignore stability.
    pub fn draw(seed: u64, minimums: Option<Minimums>) -> Self {
        let random = &mut ChaCha8Rng::seed_from_u64(seed);
        let is_one_sided = random.random_bool(0.5);
        let mut spec = draw_spec(is_one_sided, minimums.is_none() && random.random_bool(0.25), random);
        let chance = if minimums.is_some() { 0.6 } else { 0.0 };
        let mut minimum =
            |seats: u32| if random.random_bool(chance) { random.random_range(seats.min(1)..=seats) } else { 0 };
        let least: Vec<u32> = spec.capacities[1].iter().map(|&seats| minimum(seats)).collect();
        spec.groups.iter_mut().for_each(|group| group.minimum = minimum(group.capacity).min(minimum(group.capacity)));
        let whole = spec.market().with_minimums(least.clone()).unwrap();
        let agent = |side: Side, index: usize| whole.agent(side, index).unwrap();
        let [left, right] = [0, 1].map(|side| spec.capacities[side].len());
        let wish = (random.random_range(0..left), random.random_range(0..right));
        let rest = whole.with_fixed(&[(agent(Side::Left, wish.0), agent(Side::Right, wish.1))]).ok();
        let (market, fixed) =
            rest.filter(|_| random.random_bool(0.25)).map_or((whole.clone(), vec![]), |rest| (rest, vec![wish]));
        let agents =
            (0..right).map(|at| (Host::Agent(agent(Side::Right, at)), vec![at], spec.capacities[1][at], least[at]));
        let groups = spec
            .groups
            .iter()
            .zip(0..)
            .map(|(group, at)| (Host::Group(at), group.members.clone(), group.capacity, group.minimum));
        let seats = |(host, members, capacity, minimum): (_, _, u32, u32)| Seats {
            host,
            members,
            capacity: capacity as usize,
            minimum: minimum as usize,
        };
        let hosts = agents.chain(groups).map(seats).collect();
        let brute = Brute::new(&spec);
        let pairs: Plain = brute.pairs().into_iter().filter(|ends| !fixed.contains(ends)).collect();
        let [force, forbid]: [Plain; 2] = [0, 1].map(|_| {
            (0..2).filter_map(|_| pairs.choose(random).copied().filter(|_| random.random_bool(0.15))).collect()
        });
        let largest = *[2, 1000, 1 << 55].choose(random).unwrap();
        let weights: Vec<Vec<i64>> =
            (0..left).map(|_| (0..right).map(|_| random.random_range(-largest..=largest)).collect()).collect();
        let mut options = SolveOptions::default();
        (options.ignore_stability, options.minimums, options.seed) = (!is_one_sided, minimums, seed);
        options.optimal = *Objective::ALL.choose(random).unwrap();
        options.weights = matches!(options.optimal, Objective::MaxWeight | Objective::MinWeight)
            .then(|| Weights::from_fn(&market, |pair| weights[pair.left().index()][pair.right().index()]));
        options.constraints.force = force.iter().map(|&ends| pair(&market, ends)).collect();
        options.constraints.forbid = forbid.iter().map(|&ends| pair(&market, ends)).collect();
        let ranks_of = |a: usize, b: usize| [brute.rank(0, a, b), brute.rank(1, b, a)].map(i64::from);
        let ranks = (0..left).map(|a| (0..right).map(|b| ranks_of(a, b)).collect()).collect();
        let rest = Brute::new(&without(&spec, &fixed));
        Self { market, options, spec, brute, hosts, fixed, force, forbid, weights, ranks, rest }
    }

    pub fn allocate(&self) -> Outcome {
        self.market.allocate(&self.options, &Unmonitored).unwrap()
    }

    /// Fixed pairs count.
    pub fn load(&self, matching: &Plain, host: &Seats) -> usize {
        matching.iter().chain(&self.fixed).filter(|ends| host.members.contains(&ends.1)).count()
    }

    pub fn left_load(&self, matching: &Plain, left: usize) -> usize {
        matching.iter().chain(&self.fixed).filter(|ends| ends.0 == left).count()
    }

    /// Every matching that keeps to the capacities and the constraints, without the fixed pairs.
    pub fn matchings(&self) -> Vec<Plain> {
        let mut all = vec![Plain::new()];
        for ends in
            self.brute.pairs().into_iter().filter(|ends| !self.fixed.contains(ends) && !self.forbid.contains(ends))
        {
            let has_room = |matching: &&Plain| {
                let mut over = self.hosts.iter().filter(|host| host.members.contains(&ends.1));
                self.left_load(matching, ends.0) < self.spec.capacities[0][ends.0] as usize
                    && over.all(|host| self.load(matching, host) < host.capacity)
            };
            let longer: Vec<Plain> =
                all.iter().filter(has_room).map(|matching| [matching, &[ends][..]].concat()).collect();
            all.extend(longer);
        }
        all.retain(|matching| self.force.iter().all(|ends| matching.contains(ends)));
        all
    }

    pub fn short(&self, matching: &Plain) -> impl Iterator<Item = &Seats> {
        self.hosts.iter().filter(|host| self.load(matching, host) < host.minimum)
    }

    pub fn keeps_minimums(&self, matching: &Plain) -> bool {
        match self.options.minimums {
            Some(Minimums::Ignore) => true,
            Some(Minimums::Close) => self.short(matching).all(|host| self.load(matching, host) == 0),
            _ => self.short(matching).next().is_none(),
        }
    }

    pub fn ranks(&self, matching: &Plain, side: usize) -> impl Iterator<Item = i64> {
        matching.iter().map(move |&(left, right)| self.ranks[left][right][side])
    }

    /// The objective that an optimum states.
    pub fn value(&self, matching: &Plain) -> Option<i64> {
        let [left, right] = [0, 1].map(|side| self.ranks(matching, side).sum());
        match self.options.optimal {
            Objective::Left => Some(left),
            Objective::Right => Some(right),
            Objective::Egalitarian => Some(left + right),
            Objective::MinRegret => Some(self.ranks(matching, 0).max().unwrap_or(0)),
            Objective::RankMaximal | Objective::Generous => None,
            _ => Some(matching.iter().map(|&(left, right)| self.weights[left][right]).sum()),
        }
    }

    pub fn key(&self, matching: &Plain) -> Key {
        let ranks: Vec<i64> = self.ranks(matching, 0).collect();
        let count = |rank: i64| ranks.iter().filter(|&&other| other == rank).count() as i64;
        let objective = match self.options.optimal {
            Objective::Right | Objective::Egalitarian if self.market.is_one_sided() => vec![ranks.iter().sum()],
            Objective::RankMaximal => (1..=5).map(|rank| -count(rank)).collect(),
            Objective::Generous => (1..=5).rev().map(count).collect(),
            Objective::MaxWeight => vec![-self.value(matching).unwrap()],
            _ => vec![self.value(matching).unwrap()],
        };
        let is_balanced = |seats: &&Seats| match seats.host {
            Host::Agent(agent) => !self.spec.groups.is_empty() && self.market.group_of(agent).is_none(),
            Host::Group(_) => true,
        };
        let hosts = self.hosts.iter().filter(is_balanced).map(|host| self.load(matching, host).pow(2)).sum();
        let left = (0..self.brute.count(0)).map(|left| self.left_load(matching, left).pow(2)).sum();
        (-(matching.len() as i64), objective, ranks.iter().sum(), [hosts, left])
    }

    /// The pairs that block, in the market that the fixed pairs leave and without the `closed` hosts.
    pub fn blocking(&self, matching: &Plain, closed: &[Host], kind: Stability) -> Plain {
        let is_closed =
            |right| self.hosts.iter().any(|host| closed.contains(&host.host) && host.members.contains(&right));
        let mut blocking = self.rest.blocking(matching, kind);
        blocking.retain(|ends| !self.fixed.contains(ends) && !is_closed(ends.1));
        blocking
    }
}
