//! Each stage on its own. On small markets branch and bound leaves the others nothing to do, so the tests
//! of the whole search seldom reach them. [`Best::offer`] checks that whatever they find is stable.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};

use super::budget::Rounds;
use super::*;
use crate::generate::{Model, RandomMarket};
use crate::optimum::{Goal, SeededOrder};
use crate::weak::walk::WalkLength;
use crate::weak::{TieBreaking, prune_pairs, upper_bound};
use crate::{Constraints, Group, Preferences, Side, SideBuilder, Unmonitored};

/// A list with ties, scores with a tolerance, or ties with a few comparisons.
fn any_order(mut partners: Vec<u32>, styles: u32, random: &mut Random) -> Preferences {
    partners.shuffle(random);
    let ties = Preferences::Ties(partners.chunk_by(|_, _| random.random_bool(0.5)).map(<[u32]>::to_vec).collect());
    match random.random_range(0..styles) {
        0 => ties,
        1 => Preferences::Scores {
            scores: partners.iter().map(|&partner| (partner, random.random())).collect(),
            tolerance: 0.3,
        },
        _ => {
            let better = partners.windows(2).filter(|_| random.random_bool(0.3)).map(|two| (two[0], two[1])).collect();
            Preferences::Refined { base: Box::new(ties), better }
        }
    }
}

/// About as many seats on each side, and lists so short that the sizes differ.
fn any_market(random: &mut Random) -> Market {
    let (styles, has_groups) = (*[1, 1, 3].choose(random).unwrap(), random.random_bool(0.5));
    let (counts, seats) =
        *[([12, 12], [1, 1]), ([14, 6], [1, 4]), ([6, 12], [4, 1]), ([8, 6], [3, 4])].choose(random).unwrap();
    let [mut left, mut right] = [SideBuilder::new(), SideBuilder::new()];
    let all: [Vec<u32>; 2] = counts.map(|count| (0..count).collect());
    let mut capacity = |side: usize| if random.random_bool(0.05) { 0 } else { random.random_range(1..=seats[side]) };
    let capacities: [Vec<u32>; 2] = [0, 1].map(|side| all[side].iter().map(|_| capacity(side)).collect());
    for &capacity in &capacities[0] {
        let chosen = all[1].sample(random, 2 + capacity as usize).copied().collect();
        left.push(capacity, &any_order(chosen, styles, random)).unwrap();
    }
    let grouped = if has_groups { all[1].len() - 2 } else { 0 };
    for (agent, &capacity) in capacities[1].iter().enumerate() {
        let order = if agent < grouped { Preferences::Anyone } else { any_order(all[0].clone(), styles, random) };
        right.push(capacity, &order).unwrap();
    }
    let market = Market::new(left, right).unwrap();
    let members: Vec<_> = market.agents(Side::Right).take(grouped).collect();
    let group = |(index, members): (usize, &[_])| {
        let seats: u32 = members.iter().map(|&member| market.capacity(member)).sum();
        let mut group = Group::new(index.to_string(), seats.saturating_sub(1), members.iter().copied());
        group.preferences = Some(any_order(all[0].clone(), styles, random));
        group
    };
    let groups = members.chunks(3).enumerate().map(group).collect();
    market.with_groups(groups).unwrap()
}

/// Calls `judge` with the approximation, with what `stage` makes of it, and with the proved optimum.
fn for_stage(stage: impl Fn(&mut Search<'_>) -> Result<()>, mut judge: impl FnMut(&Best<'_>, &Best<'_>, &Best<'_>)) {
    let random = &mut seeded(0, 0);
    for seed in 0..240 {
        let market = &any_market(random);
        let mut constraints = Constraints::default();
        if seed % 3 == 0 {
            let drawn = TieBreaking::multiple_lottery(market, seed).left_optimal(market);
            constraints.force.extend(drawn.pairs().choose(random));
            constraints.forbid.extend(market.pairs().filter(|&pair| !drawn.contains(pair) && random.random_bool(0.2)));
        }
        let objective = *Objective::ALL[..6].choose(random).unwrap();
        let request = Request { market, objective, weights: None, constraints: &constraints, seed, effort: 1 };
        let [start, mut staged, mut proved] = [(); 3].map(|()| Search::start(request, &Unmonitored).unwrap());
        let usual = staged.budget.walking.usual / 4;
        staged.budget.walking = WalkLength { usual, most: usual, patience: usual };
        stage(&mut staged).unwrap();
        proved.branch_until(u64::MAX, Best::is_settled).unwrap();
        assert!(proved.best.meets_constraints && proved.best.is_settled());
        assert!(!staged.best.meets_constraints || !proved.best.is_beaten_by(&staged.best.matching, false));
        judge(&start.best, &staged.best, &proved.best);
    }
}

/// By whether a limit can bind: how often the approximation fell short, and how often the stage did.
fn shortfalls(
    stage: impl Fn(&mut Search<'_>) -> Result<()>,
    applies: impl Fn(&Market) -> bool,
    only_size: bool,
) -> [[u32; 2]; 2] {
    let mut counts = [[0; 2]; 2];
    for_stage(stage, |start, staged, proved| {
        let market = start.request.market;
        for (count, best) in counts[usize::from(market.has_binding_groups())].iter_mut().zip([start, staged]) {
            *count += u32::from(applies(market) && best.is_beaten_by(&proved.matching, only_size));
        }
    });
    counts
}

fn can_anneal(market: &Market) -> bool {
    Budget::new(market, 1).annealing_objective.total > 0
}

#[test]
fn walks_reach_the_largest_size_within_the_constraints() {
    let counts = shortfalls(|search| search.walk(), |market| Budget::new(market, 1).walking.usual > 0, true);
    assert!(counts.iter().all(|&[before, after]| before >= 8 && 4 * after <= before), "{counts:?}");
}

#[test]
fn annealing_reaches_the_largest_size_within_the_constraints() {
    let counts = shortfalls(|search| search.anneal_size(), can_anneal, true);
    assert!(counts.iter().all(|&[before, after]| before >= 5 && 4 * after <= before), "{counts:?}");
}

#[test]
fn annealing_reaches_the_best_objective() {
    let counts = shortfalls(|search| search.anneal_objective(), can_anneal, false);
    assert!(counts.iter().all(|&[before, after]| before > 30 && 3 * after <= before), "{counts:?}");
}

#[test]
fn flows_improve_the_objective() {
    let counts = shortfalls(|search| search.follow_objective_by_flows(), |_| true, false);
    assert!(counts.iter().all(|&[before, after]| before > 50 && 3 * after <= 2 * before), "{counts:?}");
}

#[test]
fn the_bound_is_the_largest_flow_on_the_pairs_that_pruning_keeps() {
    let (random, mut limits_mattered) = (&mut seeded(0, 0), 0);
    for _ in 0..1000 {
        let market = &any_market(random);
        let largest_flow = |market: &Market, allowed: Vec<bool>| {
            let bounds = Bounds { allowed, ..Bounds::new(market, &Constraints::default()) };
            let goal = Goal::new(market, Objective::Left, None, &[]);
            SeededOrder::within(market, &bounds, 0).best(&bounds, &goal, &mut 0, &Unmonitored).unwrap().unwrap().len()
        };
        let (bound, listed) = (upper_bound(market), (0..market.pair_count() as u32).collect::<Vec<u32>>());
        assert_eq!(bound, largest_flow(market, prune_pairs(market)));
        assert_eq!(
            bound,
            upper_bound_from(market, two_thirds(market, random, &Unmonitored).unwrap(), &Unmonitored).unwrap()
        );
        let without_groups = market.reordered([&listed, &listed]);
        limits_mattered += usize::from(bound < largest_flow(&without_groups, prune_pairs(market)));
    }
    assert!(limits_mattered > 100, "{limits_mattered}");
}

#[test]
fn rounds_grow_until_they_have_taken_the_total() {
    let lengths = |first: u64, total: u64| Rounds { first, total }.lengths().collect::<Vec<u64>>();
    assert_eq!(lengths(5, 180), [5, 15, 45, 115]);
    assert_eq!((lengths(100, 280), lengths(100, 170), lengths(0, 0)), (vec![100, 180], vec![170], vec![]));
}

#[test]
fn flows_enlarge_the_approximation_even_at_effort_0() {
    let recipe = RandomMarket::new(Model::Correlated(0.7), 300, 30);
    let market =
        &RandomMarket { right_capacity: 10, list_length: Some(4), tie_density: 0.5, ..recipe }.generate().unwrap();
    let constraints = &Constraints::default();
    let request = Request { market, objective: Objective::Left, weights: None, constraints, seed: 0, effort: 0 };
    let [without, with] =
        [Search::approximate, Search::run].map(|run| run(request, &Unmonitored).unwrap().best.matching.len());
    assert!(without < with, "{without} {with}");
}
