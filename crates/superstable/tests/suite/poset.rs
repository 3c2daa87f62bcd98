use superstable::generate::{Model, RandomMarket, irving_leather};
use superstable::{RotationPoset, Side, Stability};

use crate::support::brute::Brute;
use crate::support::{Family, Plain, cases, for_markets, plain, plain_pairs};

/// The matchings of all closed sets, using only what the poset shows in public.
pub fn closed_set_matchings(poset: Option<&RotationPoset>) -> Vec<Plain> {
    let Some(poset) = poset else { return Vec::new() };
    let mut sets = vec![(Vec::new(), plain(&poset.optimal(Side::Left)))];
    for (index, rotation) in poset.rotations().enumerate() {
        let ready = sets.iter().filter(|(set, _)| poset.predecessors(index).all(|earlier| set.contains(&earlier)));
        let (remove, add) = (plain_pairs(rotation.remove), plain_pairs(rotation.add));
        let eliminate = |(set, matching): &(Vec<usize>, Plain)| {
            assert!(remove.iter().all(|pair| matching.contains(pair)));
            let mut next: Plain = matching.iter().filter(|pair| !remove.contains(pair)).chain(&add).copied().collect();
            next.sort_unstable();
            ([set, &[index][..]].concat(), next)
        };
        sets.extend(ready.map(eliminate).collect::<Vec<_>>());
    }
    let mut matchings: Vec<Plain> = sets.into_iter().map(|(_, matching)| matching).collect();
    matchings.sort();
    matchings
}

#[test]
fn closed_sets_are_the_super_stable_matchings() {
    for family in Family::every_kind() {
        let mut none_one_two_many = [0; 4];
        for_markets(family, 600, |spec| {
            let (poset, brute) = (RotationPoset::new(&spec.market()), Brute::new(spec));
            let all = brute.stable(Stability::Super);
            assert_eq!(closed_set_matchings(poset.as_ref()), all);
            none_one_two_many[all.len().min(3)] += 1;
            let Some(poset) = poset else { return };
            for (index, side) in Side::BOTH.into_iter().enumerate() {
                let best = plain(&poset.optimal(side));
                assert!(all.contains(&best) && all.iter().all(|other| brute.dominates(index, &best, other)));
            }
            let pairs_in = |least: usize| -> Plain {
                brute
                    .pairs()
                    .into_iter()
                    .filter(|pair| all.iter().filter(|matching| matching.contains(pair)).count() >= least)
                    .collect()
            };
            assert_eq!(plain_pairs(&poset.possible_pairs()), pairs_in(1));
            assert_eq!(plain_pairs(&poset.fixed_pairs()), pairs_in(all.len()));
        });
        assert!(none_one_two_many.iter().all(|&markets| markets >= 20), "{family:?} reaches {none_one_two_many:?}");
    }
}

#[test]
fn the_known_cases_give_their_matchings() {
    for case in cases::all() {
        let poset = RotationPoset::new(&case.spec.market());
        assert_eq!(closed_set_matchings(poset.as_ref()), case.answers(Stability::Super), "{}", case.name);
    }
}

#[test]
fn predecessors_are_covers() {
    for seed in 0..5 {
        let mut recipe = RandomMarket::new(Model::Planted, 400, 400);
        (recipe.seed, recipe.tie_density) = (seed, 0.02);
        let poset = RotationPoset::new(&recipe.generate().unwrap()).unwrap();
        assert!(poset.len() > 20);
        let mut below: Vec<std::collections::BTreeSet<usize>> = Vec::new();
        for index in 0..poset.len() {
            let indirect: std::collections::BTreeSet<usize> =
                poset.predecessors(index).flat_map(|earlier| below[earlier].clone()).collect();
            assert!(poset.predecessors(index).all(|earlier| !indirect.contains(&earlier)));
            below.push(indirect.into_iter().chain(poset.predecessors(index)).collect());
        }
    }
}

#[test]
fn irving_leather_markets_have_the_most_rotations() {
    for size in [1, 2, 4, 8, 64] {
        assert_eq!(RotationPoset::new(&irving_leather(size).unwrap()).unwrap().len(), size * (size - 1) / 2);
    }
}

#[test]
fn planted_markets_stay_super_stable() {
    for seed in 0..30 {
        let mut recipe = RandomMarket::new(Model::Planted, 40, 20);
        (recipe.seed, recipe.tie_density, recipe.list_length) = (seed, 0.5, Some(3 + seed as usize));
        (recipe.left_capacity, recipe.right_capacity) = (1 + seed as u32 % 2, 1 + seed as u32 % 5);
        let market = recipe.generate().unwrap();
        let poset = RotationPoset::new(&market).unwrap();
        assert!(market.summary(Side::Left).ties > 0);
        assert!(Side::BOTH.iter().all(|&side| market.check(&poset.optimal(side)).unwrap().holds(Stability::Super)));
    }
}
