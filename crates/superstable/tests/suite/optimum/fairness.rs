//! Only the seed chooses among equal optima.

use std::collections::BTreeMap;

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use superstable::{Group, Market, Minimums, Objective, Side, SolveOptions, Unmonitored};

/// Twelve students, with tied choices among six projects under three supervisors. `rows` orders every
/// table and every tie, and changes nothing else.
fn market(seed: u64, rows: u64) -> Market {
    let (random, rows) = (&mut ChaCha8Rng::seed_from_u64(seed), &mut ChaCha8Rng::seed_from_u64(rows));
    let mut projects: Vec<String> = (0..6).map(|project| format!("p{project}")).collect();
    let mut students = Vec::new();
    for student in 0..12 {
        projects.shuffle(random);
        let mut ties: Vec<Vec<String>> =
            projects[..3].chunk_by(|_, _| random.random_bool(0.5)).map(<[_]>::to_vec).collect();
        ties.iter_mut().for_each(|tie| tie.shuffle(rows));
        students.push((format!("s{student}"), ties));
    }
    let mut supervised: Vec<Vec<String>> = projects.chunks(2).map(<[_]>::to_vec).collect();
    students.shuffle(rows);
    projects.shuffle(rows);
    supervised.shuffle(rows);
    let everyone: Vec<String> = students.iter().map(|(name, _)| name.clone()).collect();
    let builder = students.into_iter().fold(Market::builder(), |builder, (name, ties)| builder.left(name, ties));
    let builder = projects.iter().fold(builder, |builder, name| builder.agent(Side::Right, name, 3, [&everyone]));
    let market = builder.build().unwrap().with_minimums(vec![3; 6]).unwrap();
    let group = |names: &Vec<String>| {
        Group::new(names.concat(), 6, names.iter().flat_map(|name| market.find(Side::Right, name)))
    };
    market.clone().with_groups(supervised.iter().map(group).collect()).unwrap()
}

fn named_pairs(market: &Market, options: &SolveOptions) -> BTreeMap<String, String> {
    let found = market.allocate(options, &Unmonitored).unwrap().allocation().unwrap();
    found
        .matching
        .pairs()
        .iter()
        .map(|pair| (market.name(pair.left()).into(), market.name(pair.right()).into()))
        .collect()
}

#[test]
fn the_order_of_the_rows_changes_nothing() {
    let mut seed_mattered = 0;
    for seed in 0..60 {
        let mut options = SolveOptions::default();
        options.optimal = Objective::ALL[seed as usize / 2 % 6];
        options.minimums = Some([Minimums::Ignore, Minimums::Close][seed as usize % 2]);
        let first = named_pairs(&market(seed, 0), &options);
        assert_eq!(named_pairs(&market(seed, 1), &options), first);
        options.seed = 1;
        seed_mattered += usize::from(named_pairs(&market(seed, 0), &options) != first);
    }
    assert!(seed_mattered > 20, "{seed_mattered}");
}

#[test]
fn agents_who_say_the_same_have_the_same_chances() {
    let students = ["a", "b", "a very long name 1", "a very long name 2"];
    let builder =
        students.iter().fold(Market::builder(), |builder, &name| builder.left(name, [vec!["x"], vec!["y", "z"]]));
    let market =
        ["x", "y", "z"].iter().fold(builder, |builder, &name| builder.right(name, [students])).build().unwrap();
    let (mut options, mut counts) = (SolveOptions::default(), BTreeMap::new());
    for seed in 0..4800 {
        options.seed = seed;
        *counts.entry(named_pairs(&market, &options)).or_insert(0) += 1;
    }
    // Each of the 24 optima is expected 200 times, with a standard deviation of 14.
    assert!(counts.len() == 24 && counts.values().all(|count| (150..250).contains(count)), "{counts:?}");
}
