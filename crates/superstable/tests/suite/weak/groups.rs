//! What is special to weak stability under shared limits. The other tests here run on groups too.

use superstable::weak::{self, Lottery, TieBreaking};
use superstable::{Error, Group, Market, Objective, Preferences, Side, Stability, TieBreak, Unmonitored};

use super::objectives::{allocate, weakly};
use super::{crowded, largest, odds_options, sparse};
use crate::support::brute::Brute;
use crate::support::{Family, Spec, for_markets, plain};

/// Puts each run of `members` right agents under one limit, with a common order of ties of four.
pub fn with_limits(market: Market, members: usize, capacity: u32) -> Market {
    let (left, right): (Vec<u32>, Vec<_>) =
        ((0..market.agent_count(Side::Left) as u32).collect(), market.agents(Side::Right).collect());
    let [mut students, mut projects] = [(); 2].map(|()| superstable::SideBuilder::new());
    for agent in market.agents(Side::Left) {
        students.push(market.capacity(agent), &market.preferences(agent)).unwrap();
    }
    right.iter().for_each(|&agent| projects.push(market.capacity(agent), &Preferences::Anyone).unwrap());
    let group = |(index, members): (usize, &[_])| {
        let mut group = Group::new(format!("Dr {index}"), capacity, members.iter().copied());
        group.preferences = Some(Preferences::Ties(left.chunks(4).map(<[u32]>::to_vec).collect()));
        group
    };
    Market::new(students, projects)
        .unwrap()
        .with_groups(right.chunks(members).enumerate().map(group).collect())
        .unwrap()
}

#[test]
fn without_ties_a_tie_breaking_gives_the_left_optimum() {
    let mut with_a_choice = 0;
    for family in Family::GROUPED {
        for_markets(Family { ties: &[0.0], ..family }, 200, |spec| {
            let (market, brute) = (spec.market(), Brute::new(spec));
            let (best, stable) =
                (plain(&TieBreaking::listed(&market).left_optimal(&market)), brute.stable(Stability::Weak));
            assert!(stable.contains(&best) && stable.iter().all(|other| brute.dominates(0, &best, other)));
            with_a_choice += usize::from(market.has_binding_groups() && stable.len() > 1);
        });
    }
    assert!(with_a_choice > 100, "{with_a_choice}");
}

#[test]
fn a_groups_ties_are_broken_once() {
    let market = Market::builder()
        .left("Ana", [["x"], ["y"]])
        .left("Ben", [["x"], ["y"]])
        .left("Cy", [["y"], ["z"]])
        .right("x", [["Ana", "Ben"]])
        .right("y", [["Ana", "Ben", "Cy"]])
        .right("z", [["Cy"]])
        .build()
        .unwrap();
    let kim = Group::new("Dr Kim", 2, market.agents(Side::Right));
    let market = market.with_groups(vec![kim]).unwrap();
    // Cy gets y unless last of the three. With a draw for each project, that would be one time in two.
    for lottery in [Lottery::Single, Lottery::Multiple] {
        let odds = weak::odds(&market, &odds_options(3000, lottery), &Unmonitored).unwrap();
        let chance = odds.placed(market.find(Side::Left, "Cy").unwrap());
        assert!((chance.probability - 2.0 / 3.0).abs() < 4.0 * chance.standard_error, "{chance:?}");
        assert_eq!(odds.sizes(), 2..=2);
    }
    let refusal = TieBreaking::favouring(&market, &TieBreaking::listed(&market).left_optimal(&market)).unwrap_err();
    assert!(refusal.to_string().contains("Dr Kim"), "{refusal}");
}

/// Every strict list of up to three of the right agents.
fn short_lists(right: u32) -> Vec<Vec<u32>> {
    let mut lists = vec![Vec::new()];
    for shorter in 0.. {
        let Some(list) = lists.get(shorter).filter(|list| list.len() < 3).cloned() else { break };
        lists.extend((0..right).filter(|next| !list.contains(next)).map(|next| [&list[..], &[next]].concat()));
    }
    lists
}

#[test]
fn no_list_gains_a_left_agent_anything_in_a_lottery() {
    let (mut could_gain, mut changed) = (0, 0);
    let small = Family { sizes: (2, 3), ties: &[0.3, 0.6], ..Family::GROUPED[1] };
    for family in [small, small.partial()] {
        for_markets(family, 60, |spec| {
            let partner = |spec: &Spec| {
                let market = spec.market();
                Brute::partners(&plain(&TieBreaking::lottery(&market, spec.seed).left_optimal(&market)), 0, 0).next()
            };
            let (brute, honest) = (Brute::new(spec), partner(spec));
            let is_a_gain =
                |right: usize| brute.accepts(0, 0, right) && honest.is_none_or(|held| brute.prefers(0, 0, right, held));
            if !spec.market().has_binding_groups() || !(0..brute.count(1)).any(is_a_gain) {
                return;
            }
            could_gain += 1;
            for list in short_lists(brute.count(1) as u32) {
                let mut lie = spec.clone();
                lie.preferences[0][0] = Preferences::Ties(list.iter().map(|&right| vec![right]).collect());
                let got = partner(&lie);
                assert!(!got.is_some_and(is_a_gain), "{list:?}");
                changed += usize::from(got != honest);
            }
        });
    }
    assert!(could_gain > 20 && changed > 500, "{could_gain} {changed}");
}

#[test]
fn a_limit_that_cannot_bind_changes_nothing() {
    let market = crowded(24, 8, [1, 3], 0);
    let idle = Group::new("Dr Kim", 12, market.agents(Side::Right).take(4));
    let grouped = market.clone().with_groups(vec![idle]).unwrap();
    for seed in 0..10 {
        for draw in [TieBreaking::lottery, TieBreaking::multiple_lottery] {
            assert_eq!(draw(&grouped, seed).left_optimal(&grouped), draw(&market, seed).left_optimal(&market));
        }
        assert_eq!(largest(&grouped, seed, 0), largest(&market, seed, 0));
    }
}

#[test]
fn a_lottery_with_an_objective_chooses_among_its_own_stable_matchings() {
    let mut differs = 0;
    for_markets(sparse(Family { sizes: (3, 5), ..Family::GROUPED[0] }), 300, |spec| {
        let (market, brute, mut options) = (spec.market(), Brute::new(spec), weakly());
        options.tie_break = TieBreak::MultipleLottery;
        let [left, right] = [Objective::Left, Objective::Right].map(|objective| {
            options.optimal = objective;
            plain(&allocate(&market, &options).unwrap().matching)
        });
        assert!(brute.blocking(&right, Stability::Weak).is_empty() && brute.dominates(0, &left, &right));
        assert_eq!(left.len(), right.len());
        differs += usize::from(market.has_binding_groups() && left != right);
    });
    assert!(differs > 10, "{differs}");
}

#[test]
fn the_search_beats_lotteries_under_limits() {
    for capacities in [[1, 3], [2, 6]] {
        let market = with_limits(crowded(60, 30, capacities, 1), 3, 2 * capacities[1]);
        let odds = weak::odds(&market, &odds_options(50, Lottery::Single), &Unmonitored).unwrap();
        let [quick, found] = [0, 1].map(|effort| largest(&market, 0, effort).matching);
        assert!(market.check(&found).unwrap().holds(Stability::Weak));
        assert!(
            found.len() > quick.len().max(*odds.sizes().end()),
            "{} {} {:?}",
            found.len(),
            quick.len(),
            odds.sizes()
        );
    }
}

#[test]
fn exact_proves_the_size_under_limits() {
    let mut was_open = 0;
    for family in Family::GROUPED.map(sparse) {
        for_markets(family, 400, |spec| {
            let (market, mut options) = (spec.market(), weakly());
            if !market.has_binding_groups() {
                return;
            }
            let most = Brute::new(spec).stable(Stability::Weak).iter().map(Vec::len).max();
            options.effort = 0;
            was_open += usize::from(!allocate(&market, &options).unwrap().is_size_proved());
            options.exact = true;
            let found = allocate(&market, &options).unwrap();
            assert_eq!((Some(found.matching.len()), found.upper_bound), (most, most));
        });
    }
    assert!(was_open > 8, "{was_open}");
}

#[test]
fn a_group_whose_members_disagree_is_refused_by_name() {
    let market = Market::builder().left("Ana", [["x", "y"]]).left("Ben", [["x", "y"]]);
    let market = market.right("x", [["Ana"], ["Ben"]]).right("y", [["Ben"], ["Ana"]]).build().unwrap();
    let kim = Group::new("Dr Kim", 1, market.agents(Side::Right));
    let market = market.with_groups(vec![kim]).unwrap();
    let odds = weak::odds(&market, &Default::default(), &Unmonitored).unwrap_err();
    for refusal in [odds, weak::largest(&market, &Default::default(), &Unmonitored).unwrap_err()] {
        assert!(matches!(&refusal, Error::Unsupported { request, .. } if request.contains("Dr Kim")), "{refusal}");
    }
}

#[test]
fn odds_and_the_search_work_around_fixed_pairs() {
    let whole = with_limits(crowded(12, 6, [1, 3], 0), 3, 5);
    let fixed: Vec<_> = whole.agents(Side::Left).skip(9).zip(whole.agents(Side::Right)).collect();
    let market = whole.with_fixed(&fixed).unwrap();
    let odds = weak::odds(&market, &odds_options(200, Lottery::Single), &Unmonitored).unwrap();
    let is_fixed = |left| fixed.iter().any(|&(agent, _)| agent == left);
    assert!(
        fixed
            .iter()
            .all(|&(left, right)| odds.placed(left).probability == 1.0 && odds.placed(right).probability == 1.0)
    );
    assert!(odds.pairs().all(|odds| !is_fixed(odds.pair.left())) && *odds.sizes().end() <= 7);
    let found = largest(&market, 0, 1).matching;
    assert!(market.check(&found).unwrap().holds(Stability::Weak) && found.len() == 7);
}
