//! Small random markets. Plain random ones rarely have two super-stable matchings, so most of these
//! start from opposed preferences and add noise.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use superstable::{Market, Preferences, SideBuilder};

use super::groups::{self, GroupSpec};

/// A market as plain data, indexed by side (0 is left) and agent.
#[derive(Clone, Debug)]
pub struct Spec {
    pub capacities: [Vec<u32>; 2],
    pub preferences: [Vec<Preferences>; 2],
    pub groups: Vec<GroupSpec>,
    /// For a test's own random choices.
    pub seed: u64,
}

impl Spec {
    pub fn market(&self) -> Market {
        let [left, right] = [0, 1].map(|side| {
            let mut builder = SideBuilder::new();
            for (&capacity, preferences) in self.capacities[side].iter().zip(&self.preferences[side]) {
                builder.push(capacity, preferences).unwrap();
            }
            builder
        });
        let market = Market::new(left, right).unwrap();
        let groups = self.groups.iter().enumerate().map(|(index, group)| group.group(&market, index)).collect();
        market.with_groups(groups).unwrap()
    }

    pub fn random(&self) -> ChaCha8Rng {
        ChaCha8Rng::seed_from_u64(!self.seed)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Family {
    /// The least and the most agents a side.
    pub sizes: (usize, usize),
    /// The largest capacity on each side. Above 1, a few agents get capacity 0.
    pub capacities: [u32; 2],
    /// Each market draws its chance of a tie from these.
    pub ties: &'static [f64],
    /// Each market draws its chance of dropping an entry from these.
    pub drops: &'static [f64],
    pub partial_orders: bool,
    /// Whether right agents are split into groups of projects. Sizes and capacities are then the groups'.
    pub groups: bool,
}

impl Family {
    pub const ONE_TO_ONE: Self = Self {
        sizes: (2, 6),
        capacities: [1, 1],
        ties: &[0.0, 0.05, 0.1, 0.1, 0.2, 0.5],
        drops: &[0.0, 0.0, 0.05, 0.2],
        partial_orders: false,
        groups: false,
    };
    pub const MANY_TO_ONE: Self = Self { sizes: (2, 4), capacities: [1, 2], ..Self::ONE_TO_ONE };
    pub const MANY_TO_MANY: Self = Self { sizes: (3, 5), capacities: [2, 2], ..Self::ONE_TO_ONE };
    pub const ALL_CAPACITIES: [Self; 3] = [Self::ONE_TO_ONE, Self::MANY_TO_ONE, Self::MANY_TO_MANY];

    pub const GROUPED: [Self; 3] = [
        Self { sizes: (2, 5), groups: true, ..Self::ONE_TO_ONE },
        Self { sizes: (2, 3), groups: true, ..Self::MANY_TO_ONE },
        Self { sizes: (3, 4), groups: true, ..Self::MANY_TO_MANY },
    ];

    pub fn every_grouped_kind() -> impl Iterator<Item = Self> {
        Self::GROUPED.into_iter().flat_map(|family| [family, family.partial()])
    }

    pub const fn partial(self) -> Self {
        Self { partial_orders: true, ..self }
    }

    pub fn every_kind() -> impl Iterator<Item = Self> {
        Self::ALL_CAPACITIES.into_iter().flat_map(|family| [family, family.partial()])
    }

    pub fn draw(self, seed: u64) -> Spec {
        let random = &mut ChaCha8Rng::seed_from_u64(seed);
        let base = random.random_range(self.sizes.0..=self.sizes.1);
        let mut counts = [base * (self.capacities[1] / self.capacities[0]).max(1) as usize, base];
        if random.random_bool(0.15) {
            counts[random.random_range(0..2)] -= 1;
        }
        let mut pick = |options: &[f64]| options[random.random_range(0..options.len())];
        let (tie, drop, noise) = (pick(self.ties), pick(self.drops), pick(&[0.5, 0.5, 1.5, 2.5, 100.0]));
        let (by_xor, uneven_seats) = (random.random_bool(0.5), random.random_bool(0.3));
        let distance = |left: usize, right: usize| if by_xor { (left % base) ^ right } else { (right + base - left % base) % base } as f64;
        let preferences = [0, 1].map(|side| {
            let list = |agent: usize| {
                let cost =
                    |partner: usize| if side == 0 { distance(agent, partner) } else { -distance(partner, agent) };
                let mut costs: Vec<(f64, u32)> = (0..counts[1 - side])
                    .map(|partner| (cost(partner) + noise * random.random::<f64>(), partner as u32))
                    .collect();
                costs.retain(|_| !random.random_bool(drop));
                costs.sort_by(|a, b| a.0.total_cmp(&b.0));
                self.blur(costs.into_iter().map(|(_, partner)| partner).collect(), tie, random)
            };
            (0..counts[side]).map(list).collect()
        });
        let capacities = [0, 1].map(|side| {
            let most = self.capacities[side];
            let seats = |_| if most > 1 && uneven_seats { random.random_range(0..=most + 1) } else { most };
            (0..counts[side]).map(seats).collect()
        });
        let spec = Spec { capacities, preferences, groups: Vec::new(), seed };
        if self.groups { groups::split(spec, tie, random) } else { spec }
    }

    /// Forgets some of a strict list's comparisons.
    fn blur(self, list: Vec<u32>, tie: f64, random: &mut ChaCha8Rng) -> Preferences {
        let style = if self.partial_orders { random.random_range(0..5) } else { 0 };
        if random.random_bool(tie * tie / 4.0) {
            return Preferences::Anyone;
        }
        let all_comparisons =
            (0..list.len()).flat_map(|better| (better + 1..list.len()).map(move |worse| (better, worse)));
        let base = match style {
            0 => tie_neighbours(&list, tie, random),
            1 => tie_neighbours(&list, 1.0, random),
            2 => tie_neighbours(&list, 0.6, random),
            _ => {
                let close = if style == 3 { 2.0 * tie } else { 0.7 };
                let mut score = 0.0;
                let mut scores = Vec::new();
                for &partner in &list {
                    score -=
                        if random.random_bool(close.min(1.0)) { f64::from(random.random_range(1..=2)) } else { 3.0 };
                    scores.push((partner, score));
                }
                scores.shuffle(random);
                Preferences::Scores { scores, tolerance: 2.0 }
            }
        };
        if matches!(style, 0 | 3) {
            return base;
        }
        let known = all_comparisons.filter(|_| !random.random_bool((1.5 * tie).min(0.9)));
        Preferences::Refined {
            base: Box::new(base),
            better: known.map(|(better, worse)| (list[better], list[worse])).collect(),
        }
    }
}

fn tie_neighbours(list: &[u32], chance: f64, random: &mut ChaCha8Rng) -> Preferences {
    let mut ties: Vec<Vec<u32>> = list.chunk_by(|_, _| random.random_bool(chance)).map(<[u32]>::to_vec).collect();
    ties.iter_mut().for_each(|tie| tie.shuffle(random));
    Preferences::Ties(ties)
}
