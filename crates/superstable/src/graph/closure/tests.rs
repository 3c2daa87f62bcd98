use rand::RngExt;

use super::*;
use crate::Unmonitored;
use crate::random::{Random, seeded};

/// Most arcs are short, so that paths are long, and weights are small, so that several sets weigh the same.
fn any_graph(nodes: u32, random: &mut Random) -> (Grouped<u32>, Vec<i128>) {
    let (mut graph, density) = (Grouped::default(), random.random_range(0.1..0.6));
    for node in 0..nodes {
        graph.push((node.saturating_sub(6)..node).filter(|_| random.random_bool(density)));
    }
    (graph, (0..nodes).map(|_| random.random_range(-4..=4)).collect())
}

#[test]
fn the_flow_describes_exactly_the_heaviest_closed_sets() {
    let (random, mut with_a_choice) = (&mut seeded(0, 0), 0);
    for nodes in (0..=10).cycle().take(660) {
        let (graph, weights) = any_graph(nodes, random);
        let holds = |set: u32, node: u32| set >> node & 1 == 1;
        let keeps = |set: u32, (tail, head): (u32, u32)| !holds(set, tail) || holds(set, head);
        let weight = |&set: &u32| (0..nodes).filter(|&node| holds(set, node)).map(|node| weights[node as usize]).sum();
        let closed: Vec<u32> = (0..1 << nodes).filter(|&set| graph.keyed().all(|arc| keeps(set, arc))).collect();
        let most: i128 = closed.iter().map(weight).max().unwrap();
        let heaviest: Vec<u32> = closed.iter().copied().filter(|set| most == weight(set)).collect();

        let closures = Closures::heaviest(&graph, &weights, &Unmonitored).unwrap();
        let is_described = |&set: &u32| {
            closures.required().all(|node| holds(set, node))
                && !closures.excluded().any(|node| holds(set, node))
                && closures.extra_arcs().all(|arc| keeps(set, arc))
        };
        assert_eq!(closed.into_iter().filter(is_described).collect::<Vec<u32>>(), heaviest);
        assert!(closures.into_smallest().into_iter().eq((0..nodes).map(|node| holds(heaviest[0], node))));
        with_a_choice += usize::from(heaviest.len() > 2);
    }
    assert!(with_a_choice > 40, "{with_a_choice}");
}

/// Only larger graphs have trees that split, and labels that rise far.
#[test]
fn the_cut_matches_the_flow_in_larger_graphs() {
    let random = &mut seeded(0, 0);
    for nodes in 11..400 {
        let (graph, weights) = any_graph(nodes, random);
        let closures = Closures::heaviest(&graph, &weights, &Unmonitored).unwrap();
        assert!(closures.excluded().all(|node| !closures.smallest[node as usize]));
    }
}
