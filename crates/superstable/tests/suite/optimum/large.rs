//! Markets too large for brute force, where long chains, scaling and budgets come into play.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use superstable::optimum::Answer;
use superstable::{
    Error, Market, Minimums, Monitor, Objective, Preferences, Side, SideBuilder, SolveOptions, Unmonitored, Weights,
};

fn one_sided(lists: impl Iterator<Item = Vec<u32>>, projects: u32, seats: u32) -> Market {
    let (mut left, mut right) = (SideBuilder::new(), SideBuilder::new());
    lists.for_each(|list| left.push(1, &Preferences::Ties(list.into_iter().map(|one| vec![one]).collect())).unwrap());
    (0..projects).for_each(|_| right.push(seats, &Preferences::Anyone).unwrap());
    Market::new(left, right).unwrap()
}

fn contested(students: usize, projects: u32, seats: u32, length: usize) -> Market {
    let random = &mut ChaCha8Rng::seed_from_u64(1);
    let list = |_| {
        let mut list: Vec<u32> = (0..projects).collect();
        list.shuffle(random);
        list.sort_by_cached_key(|project| project + random.random_range(0..2 * projects));
        list[..length].to_vec()
    };
    one_sided((0..students).map(list), projects, seats)
}

/// The reasons come from a different algorithm on different costs, and refuse a matching that can be improved.
#[test]
fn a_wish_costs_what_forcing_it_does() {
    for market in [contested(150, 30, 5, 6), contested(50, 40, 1, 40)] {
        let random = &mut ChaCha8Rng::seed_from_u64(2);
        for objective in [Objective::Left, Objective::RankMaximal, Objective::Generous, Objective::MaxWeight] {
            let mut options = SolveOptions::default();
            options.optimal = objective;
            options.weights =
                (objective == Objective::MaxWeight).then(|| Weights::from_fn(&market, |_| random.random()));
            let best = market.allocate(&options, &Unmonitored).unwrap().allocation().unwrap();
            let agents: Vec<_> = market.agents(Side::Left).collect();
            let wishes = market.trade_offs(&options, &best, &agents, &Unmonitored).unwrap();
            assert!(wishes.len() > 20);
            for wish in wishes.iter().step_by(wishes.len() / 10) {
                let Answer::Possible(trade) = &wish.answer else { panic!("{wish:?}") };
                options.constraints.force = vec![wish.pair];
                let forced = market.allocate(&options, &Unmonitored).unwrap().allocation().unwrap();
                assert_eq!(forced.objective.zip(best.objective.clone()).map(|(new, old)| new - old), trade.objective);
                let [mut old, mut new] = [&best.matching, &forced.matching].map(|one| one.profile(&market, Side::Left));
                [&mut old, &mut new].into_iter().for_each(|profile| profile.resize(40, 0));
                trade.profile.iter().for_each(|&(rank, change)| {
                    old[rank as usize - 1] = old[rank as usize - 1].strict_add_signed(change as isize)
                });
                assert!(old == new || trade.objective.is_some());
            }
        }
    }
}

#[test]
fn a_long_chain_moves_to_place_one_more() {
    let market = one_sided((0..5000).map(|at| vec![at, at + 1]).chain([vec![0]]), 5001, 1);
    let best = market.allocate(&SolveOptions::default(), &Unmonitored).unwrap().allocation().unwrap();
    assert_eq!(best.matching.profile(&market, Side::Left), [1, 5000]);
}

#[test]
fn closing_without_a_budget_keeps_the_rule_and_claims_no_proof() {
    let market = contested(150, 60, 6, 4).with_minimums(vec![4; 60]).unwrap();
    let mut options = SolveOptions::default();
    (options.minimums, options.effort) = (Some(Minimums::Close), 0);
    let found = market.allocate(&options, &Unmonitored).unwrap().allocation().unwrap();
    assert!(found.matching.loads(&market, Side::Right).iter().all(|&load| load == 0 || load >= 4));
    assert!(!found.is_objective_proved && found.matching.len() > 140 && found.closed.len() > 20);
}

#[test]
fn a_monitor_can_cancel() {
    struct Stop;
    impl Monitor for Stop {
        fn is_cancelled(&self) -> bool {
            true
        }
    }
    assert_eq!(contested(150, 30, 5, 6).allocate(&SolveOptions::default(), &Stop), Err(Error::Cancelled));
}
