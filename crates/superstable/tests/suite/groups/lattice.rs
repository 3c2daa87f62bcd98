use std::collections::BTreeSet;

use superstable::generate::{Model, RandomMarket};
use superstable::polytope::{self, Decomposition, Form, Point, System};
use superstable::{
    BigRational, Group, Market, Matching, RotationPoset, Side, Stability, Unmonitored, explain, paper, strong,
};

use super::{conflicting, under_one_limit};
use crate::poset::closed_set_matchings;
use crate::support::brute::Brute;
use crate::support::{Family, Spec, for_markets, plain};

#[test]
fn closed_sets_are_the_super_stable_matchings() {
    for family in Family::every_grouped_kind() {
        let (mut none_one_two_many, mut limits_matter, mut head_counts_differ) = ([0; 4], 0, 0);
        for_markets(family, 500, |spec| {
            let (market, brute) = (spec.market(), Brute::new(spec));
            let (poset, all) = (RotationPoset::new(&market), brute.stable(Stability::Super));
            assert_eq!(closed_set_matchings(poset.as_ref()), all);
            let optima = Side::BOTH.map(|side| market.super_stable_optimum(side).unwrap());
            assert_eq!(optima, Side::BOTH.map(|side| poset.as_ref().map(|poset| poset.optimal(side))));
            none_one_two_many[all.len().min(3)] += usize::from(market.has_binding_groups());
            let [Some(best), Some(worst)] = optima else { return };
            assert!(all.iter().all(|other| brute.dominates(0, &plain(&best), other)));
            assert!(all.iter().all(|other| brute.dominates(0, other, &plain(&worst))));
            head_counts_differ += usize::from(best.loads(&market, Side::Right) != worst.loads(&market, Side::Right));
            let mut unlimited = spec.clone();
            unlimited.groups.iter_mut().for_each(|group| group.capacity = u32::MAX);
            limits_matter += usize::from(closed_set_matchings(RotationPoset::new(&unlimited.market()).as_ref()) != all);
        });
        let reached = format!("{family:?} reaches {none_one_two_many:?}, {limits_matter}, {head_counts_differ}");
        assert!(none_one_two_many.iter().all(|&markets| markets >= 10), "{reached}");
        assert!(limits_matter >= 100 && head_counts_differ >= 30, "{reached}");
    }
}

#[test]
fn a_limit_that_cannot_bind_changes_nothing() {
    for_markets(Family::MANY_TO_MANY, 100, |spec: &Spec| {
        let plain = spec.market();
        let all_seats = Group::new("Kim", spec.capacities[1].iter().sum(), plain.agents(Side::Right));
        let grouped = plain.clone().with_groups(vec![all_seats]).unwrap();
        assert_eq!(RotationPoset::new(&grouped), RotationPoset::new(&plain));
        assert_eq!(grouped.check(&Matching::default()), plain.check(&Matching::default()));
        assert_eq!(explain::why_none(&grouped, &Unmonitored), explain::why_none(&plain, &Unmonitored));
    });
}

/// Markets too large for the brute force, with limits that add up to the number of left agents.
fn larger(model: Model, seed: u64) -> Market {
    let mut recipe = RandomMarket::new(model, 36, 24);
    (recipe.groups, recipe.group_capacity, recipe.right_capacity) =
        [(12, 3, 2), (6, 6, 2), (4, 9, 2)][seed as usize % 3];
    (recipe.seed, recipe.list_length) = (seed, Some(4 + seed as usize % 20));
    recipe.tie_density = if model == Model::Planted { 0.05 * (seed % 4) as f64 } else { 0.0 };
    recipe.generate().unwrap()
}

/// The checker vouches for each arc and each missing one: a rotation leads from a super-stable
/// matching to another exactly when its predecessors have gone.
#[test]
fn in_larger_markets_the_order_is_exactly_what_the_checker_allows() {
    let (mut rotations, mut unordered_in_a_group) = (0, 0);
    for market in (0..40).flat_map(|seed| [larger(Model::Planted, seed), larger(Model::Uniform, seed)]) {
        let poset = RotationPoset::new(&market).unwrap();
        rotations += poset.len();
        for matching in poset.samples(0, 1 << 20, &Unmonitored).unwrap().take(10) {
            let (gone, mut exposed_groups) = (poset.closed_set(&matching).unwrap(), BTreeSet::new());
            assert!(market.check(&matching).unwrap().holds(Stability::Super));
            for (index, rotation) in poset.rotations().enumerate().filter(|(index, _)| !gone.contains(index)) {
                let staying = matching.pairs().iter().filter(|pair| !rotation.remove.contains(pair));
                let next = Matching::new(&market, staying.chain(rotation.add).copied());
                let is_stable = next.is_ok_and(|next| market.check(&next).unwrap().holds(Stability::Super));
                assert_eq!(is_stable, poset.predecessors(index).all(|earlier| gone.contains(&earlier)));
                let groups: BTreeSet<_> = rotation.remove.iter().map(|pair| market.group_of(pair.right())).collect();
                unordered_in_a_group +=
                    groups.into_iter().filter(|&group| is_stable && !exposed_groups.insert(group)).count();
            }
        }
    }
    assert!(rotations >= 300 && unordered_in_a_group >= 10, "{rotations} {unordered_in_a_group}");
}

#[test]
fn planted_markets_have_rotations_whatever_their_shape() {
    for seed in 0..24 {
        let mut recipe = RandomMarket::new(Model::Planted, [150, 200, 260][seed as usize % 3], 80);
        (recipe.groups, recipe.group_capacity, recipe.right_capacity) = (20, 10, 4);
        (recipe.seed, recipe.list_length, recipe.tie_density) = (seed, Some(3 + seed as usize % 8), 0.2);
        let market = recipe.generate().unwrap();
        assert!(market.has_binding_groups() && !market.is_strict());
        assert!(!RotationPoset::new(&market).unwrap().is_empty(), "seed {seed}");
        recipe.left_capacity = 2;
        assert!(RotationPoset::new(&recipe.generate().unwrap()).is_some());
    }
}

#[test]
fn a_lottery_over_the_matchings_is_in_the_polytope_and_comes_apart() {
    for market in (0..6).map(|seed| larger(Model::Planted, seed)) {
        let poset = RotationPoset::new(&market).unwrap();
        let drawn: Vec<Matching> = poset.samples(1, 1 << 20, &Unmonitored).unwrap().take(5).collect();
        let share =
            |pair| BigRational::new(drawn.iter().filter(|matching| matching.contains(pair)).count().into(), 5.into());
        let point = Point::new(&market, market.pairs().map(|pair| (pair, share(pair)))).unwrap();
        let found = polytope::decompose(&market, Stability::Super, &point, &Unmonitored).unwrap();
        assert!(
            matches!(found, Decomposition::Parts(parts) if parts.iter().all(|part| poset.closed_set(&part.matching).is_ok()))
        );
    }
}

#[test]
fn methods_that_would_ignore_a_limit_name_it() {
    let market = under_one_limit(1, &[("a", &["x"]), ("b", &["y"])], &[("x", &["a"]), ("y", &["b"])]);
    let refusals = [
        paper::optimal(&market, Side::Left).err(),
        paper::poset_by_chain(&market, &Unmonitored).err(),
        paper::poset_by_irreducibles(&market, &Unmonitored).err(),
        paper::maximal_sequence(&market).err(),
        strong::optimal(&market, Side::Left, &Unmonitored).err(),
        System::new(&market, Stability::Super, Some(Form::Compact), None).err(),
        System::new(&market, Stability::Strong, None, None).err(),
        polytope::dual(&market, &Point::from(&Matching::default())).err(),
        conflicting().super_stable_optimum(Side::Left).err(),
        explain::why_none(&conflicting(), &Unmonitored).err(),
        System::new(&conflicting(), Stability::Super, None, None).err(),
    ];
    assert!(refusals.iter().all(|refusal| refusal.as_ref().unwrap().to_string().contains("\"Kim\"")));
    assert!(!strong::is_decidable(&market) && RotationPoset::new(&conflicting()).is_none());
}
