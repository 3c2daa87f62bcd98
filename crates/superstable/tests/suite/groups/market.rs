use rand::RngExt;
use rand::seq::SliceRandom;
use superstable::{Comparison, Error, Group, Market, Matching, Preferences, Side, SideBuilder, Stability};

use super::{conflicting, named, under_one_limit};
use crate::support::brute::Brute;
use crate::support::{Family, Plain, for_markets, matching, pair, plain_pairs};

/// Checks every pair, rank and comparison against the brute force's tables.
fn assert_describes(market: &Market, brute: &Brute) {
    assert_eq!(plain_pairs(&market.pairs().collect::<Vec<_>>()), brute.pairs());
    for first in market.pairs() {
        let (left, right) = (first.left().index(), first.right().index());
        assert_eq!(market.rank(Side::Right, first), brute.rank(1, right, left));
        for second in market.pairs() {
            let prefers = brute.prefers(1, right, left, second.left().index());
            assert_eq!(market.prefers(Side::Right, first, second), prefers && first.right() == second.right());
            let group = market.group_of(first.right()).filter(|&group| market.can_bind(group));
            let share_a_limit = group.is_some() && group == market.group_of(second.right());
            assert_eq!(market.group_prefers(first, second), prefers && share_a_limit);
        }
    }
}

#[test]
fn members_have_their_groups_order_and_the_market_can_be_rebuilt() {
    for family in Family::every_grouped_kind() {
        for_markets(family, 150, |spec| {
            let (market, brute) = (spec.market(), Brute::new(spec));
            market.check_group_orders().unwrap();
            assert_describes(&market, &brute);
            assert_describes(&market.refine(&[]).unwrap(), &brute);
        });
    }
}

#[test]
fn the_checker_follows_the_definitions() {
    for family in Family::every_grouped_kind() {
        let (mut held_back, mut overfull) = (0, 0);
        for_markets(family, 200, |spec| {
            let (market, brute, mut random) = (spec.market(), Brute::new(spec), spec.random());
            let (mut pairs, mut held) = (brute.pairs(), Plain::new());
            pairs.shuffle(&mut random);
            for (left, right) in pairs.into_iter().filter(|_| random.random_bool(0.8)) {
                let fits = brute.has_room(&held, 0, left) && brute.has_room(&held, 1, right);
                held.push((left, right));
                let built = Matching::new(&market, held.iter().map(|&ends| pair(&market, ends)));
                assert_eq!(built.is_ok(), fits);
                overfull += usize::from(built.is_err_and(|error| error.to_string().starts_with("\"group")));
                held.truncate(held.len() - usize::from(!fits));
            }
            let verdict = market.check(&matching(&market, &held)).unwrap();
            for kind in [Stability::Weak, Stability::Super] {
                assert_eq!(plain_pairs(&verdict.blocking(kind).collect::<Vec<_>>()), brute.blocking(&held, kind));
            }
            let has_seat = |right: usize| Brute::partners(&held, 1, right).count() < spec.capacities[1][right] as usize;
            held_back +=
                usize::from((0..brute.count(1)).any(|right| has_seat(right) && !brute.has_room(&held, 1, right)));
        });
        assert!(held_back >= 100 && overfull >= 50, "{family:?} reaches {held_back} and {overfull}");
    }
}

#[test]
fn a_derived_order_says_only_what_the_members_say() {
    let left: [(&str, &[&str]); 4] = [("a", &["x"]), ("b", &["x", "y"]), ("c", &["y"]), ("d", &["z"])];
    let market = under_one_limit(1, &left, &[("x", &["a", "b"]), ("y", &["b", "c"]), ("z", &["d"])]);
    market.check_group_orders().unwrap();
    let [a, c, d] = ["a", "c", "d"].map(|name| market.choices(named(&market, name)).next().unwrap());
    assert!(market.group_prefers(a, c) && !market.group_prefers(a, d) && !market.group_prefers(d, c));
    assert!(market.has_partial_orders());

    let refined = market.refine(&market.group_answer(0, d.left(), a.left())).unwrap();
    assert!(refined.group_prefers(d, c) && refined.is_strict());
    let circle = Comparison { agent: named(&market, "z"), better: c.left(), worse: a.left() };
    assert!(matches!(market.refine(&[circle]), Err(Error::Cycle { agent, .. }) if agent == "Kim"));
}

#[test]
fn an_answer_by_one_project_orders_the_others() {
    let builder = Market::builder().left("a", [["x"], ["y"]]).left("b", [["x"], ["y"]]);
    let market = builder.right("x", [["a", "b"]]).right("y", [["a", "b"]]).build().unwrap();
    let [a, b, x, y] = ["a", "b", "x", "y"].map(|name| named(&market, name));
    for (limit, binds) in [(1, true), (2, false)] {
        let market = market.clone().with_groups(vec![Group::new("Kim", limit, [x, y])]).unwrap();
        assert!(market.is_one_sided() && market.can_bind(0) == binds);
        let refined = market.refine(&[Comparison { agent: x, better: b, worse: a }]).unwrap();
        let at_y = |left| refined.pair(left, y).unwrap();
        assert_eq!(refined.prefers(Side::Right, at_y(b), at_y(a)), binds);
        assert!(!refined.is_one_sided() && refined.check_group_orders().is_ok());
    }
}

#[test]
fn a_member_keeps_its_ranks_when_its_group_refuses_one_of_its_choices() {
    let market = Market::builder().left("a", [["x"]]).left("b", [["x"]]).right("x", [["b"], ["a"]]).build().unwrap();
    let mut kim = Group::new("Kim", 1, market.agents(Side::Right));
    kim.preferences = Some(Preferences::Ties(vec![vec![0]]));
    let market = market.with_groups(vec![kim]).unwrap();
    for market in [&market, &market.refine(&[]).unwrap()] {
        assert_eq!(market.pairs().map(|pair| market.rank(Side::Right, pair)).collect::<Vec<_>>(), [2]);
    }
}

#[test]
fn projects_that_rank_differently_are_held_but_not_judged() {
    let market = conflicting();
    let refusal = market.check(&Matching::default()).unwrap_err().to_string();
    assert!(refusal.contains("\"Kim\"") && refusal.contains("`stability=none`"), "{refusal}");
    let one_project = market.with_capacity(named(&market, "y"), 0).unwrap();
    assert!(!one_project.can_bind(0) && one_project.check(&Matching::default()).is_ok());
}

#[test]
fn bad_groups_are_refused_by_name() {
    let market = Market::builder().left("a", [["x"]]).right("x", [["a"]]).build().unwrap();
    let (a, x) = (named(&market, "a"), named(&market, "x"));
    let refusal = |groups: Vec<Group>| market.clone().with_groups(groups).unwrap_err().to_string();
    assert!(
        refusal(vec![Group::new("Kim", 1, [x]), Group::new("Lee", 1, [x])])
            .contains(r#""x" under both "Kim" and "Lee""#)
    );
    assert!(refusal(vec![Group::new("Kim", 1, [x]), Group::new("Kim", 1, [])]).contains("\"Kim\" is defined twice"));
    assert!(refusal(vec![Group::new("Kim", 1, [a])]).contains("members of \"Kim\""));
    let (mut needy, mut confused) = (Group::new("Kim", 1, [x]), Group::new("Kim", 1, [x]));
    (needy.minimum, confused.preferences) = (2, Some(Preferences::Ties(vec![vec![7]])));
    assert!(refusal(vec![needy]).contains("minimum of \"Kim\""));
    assert!(refusal(vec![confused]).contains("\"Kim\" lists \"index 7\""));
    assert!(market.clone().with_minimums(vec![2]).unwrap_err().to_string().contains("minimum of \"x\""));
}

#[test]
fn fixed_pairs_take_their_seats_and_change_no_rank() {
    let mut listed_and_not = [0; 2];
    for family in Family::every_grouped_kind() {
        for_markets(family, 60, |spec| {
            let (whole, mut random) = (spec.market().with_minimums(spec.capacities[1].clone()).unwrap(), spec.random());
            let ends =
                Side::BOTH.map(|side| whole.agent(side, random.random_range(0..whole.agent_count(side))).unwrap());
            let group = whole.group_of(ends[1]);
            let has_room = ends.iter().all(|&agent| whole.capacity(agent) > 0)
                && group.is_none_or(|group| whole.groups()[group].capacity > 0);
            let Ok(rest) = whole.with_fixed(&[ends.into(), ends.into()]) else { return assert!(!has_room) };
            let listed = whole.pair(ends[0], ends[1]);
            listed_and_not[usize::from(listed.is_none())] += 1;
            for rest in
                [&rest, &rest.refine(&[]).unwrap(), &rest.with_capacity(ends[0], rest.capacity(ends[0])).unwrap()]
            {
                assert_eq!(rest.fixed().len(), 1);
                assert!(listed.is_none_or(|pair| rest.fixed()[0].ranks == Side::BOTH.map(|side| Some(whole.rank(side, pair)))));
                assert!(ends.iter().all(|&agent| rest.capacity(agent) + 1 == rest.without_fixed().capacity(agent)));
                assert_eq!(rest.minimum(ends[1]) + 1, whole.minimum(ends[1]));
                assert!(group.is_none_or(|group| rest.groups()[group].capacity + 1 == whole.groups()[group].capacity));
                assert!(!Matching::default().unmatched(rest, Side::Left).contains(&ends[0]));
                assert_eq!(rest.pair_count(), whole.pair_count() - listed.iter().len());
                for pair in rest.pairs() {
                    let before =
                        whole.pair(pair.left(), pair.right()).filter(|&before| Some(before) != listed).unwrap();
                    assert!(Side::BOTH.iter().all(|&side| rest.rank(side, pair) == whole.rank(side, before)));
                }
            }
        });
    }
    assert!(listed_and_not.iter().all(|&markets| markets >= 50), "{listed_and_not:?}");
}

#[test]
fn unchosen_partners_rank_below_every_choice_even_after_answers() {
    let (mut left, mut right) = (SideBuilder::new(), SideBuilder::new());
    let scores = Preferences::Scores { scores: vec![(0, -5.0), (1, -5.5)], tolerance: 1.0 };
    let repeated = Preferences::Ties(vec![vec![0], vec![0], vec![1], vec![2]]);
    for (chosen, rest) in [(scores, vec![2, 3, 4]), (repeated, vec![3, 4]), (Preferences::Ties(vec![]), vec![0, 1])] {
        left.push(1, &chosen.followed_by(rest.clone())).unwrap();
        left.mark_unchosen(rest.len());
    }
    (0..4).for_each(|_| right.push(1, &Preferences::Anyone).unwrap());
    right.push(1, &Preferences::Ties(vec![])).unwrap();
    let market = Market::new(left, right).unwrap();
    let ranks = |market: &Market| market.pairs().map(|pair| market.rank(Side::Left, pair)).collect::<Vec<_>>();
    assert_eq!(ranks(&market), [1, 1, 4, 4, 1, 2, 3, 4, 4, 4]);
    assert_eq!(market.unreturned_count(Side::Left), 0);

    let agent = market.agent(Side::Left, 0).unwrap();
    let [better, worse] = [3, 2].map(|index| market.agent(Side::Right, index).unwrap());
    let refined = market.refine(&[Comparison { agent, better, worse }]).unwrap();
    assert_eq!(ranks(&refined), [1, 1, 4, 5, 1, 2, 3, 4, 4, 4]);
    assert_eq!(refined.pairs().filter(|&pair| refined.is_chosen(Side::Left, pair)).count(), 5);
}
