use rand::RngExt;

use super::{Arc, Network};
use crate::Unmonitored;
use crate::random::seeded;

/// Every balanced flow within the bounds.
fn circulations(nodes: usize, arcs: &[Arc]) -> Vec<Vec<u32>> {
    let mut all = vec![Vec::new()];
    for arc in arcs {
        all = all.iter().flat_map(|flows| (arc.lower..=arc.upper).map(|flow| [flows, &[flow][..]].concat())).collect();
    }
    all.retain(|flows| {
        let at = |end: fn(&Arc) -> u32, node| arcs.iter().zip(flows).filter(move |(arc, _)| end(arc) == node);
        let total = |end, node| at(end, node).map(|(_, flow)| flow).sum::<u32>();
        (0..nodes as u32).all(|node| total(|arc| arc.head, node) == total(|arc| arc.tail, node))
    });
    all
}

#[test]
fn each_objective_chooses_among_the_optima_of_those_before() {
    let (mut infeasible, mut decided_by_the_second) = (0, 0);
    for seed in 0..1500 {
        let random = &mut seeded(seed, 0);
        let nodes = random.random_range(2..5u32);
        let mut network = Network::new(nodes as usize, 0);
        for _ in 0..8 {
            let lower = u32::from(random.random_bool(0.2));
            let (tail, head) = (random.random_range(0..nodes), random.random_range(0..nodes));
            let arc = network.add_arc(tail, head, lower..=lower + random.random_range(0..3));
            network.set_flow(arc, random.random_range(0..3));
        }
        let mut best = circulations(nodes as usize, network.arcs());
        assert_eq!(network.balance(&Unmonitored), Ok(!best.is_empty()));
        infeasible += usize::from(best.is_empty());
        let largest_costs = [1, [3, 1000, 1 << 120][seed as usize % 3]];
        for largest in largest_costs.into_iter().take(if best.is_empty() { 0 } else { 2 }) {
            let costs: Vec<i128> = (0..8).map(|_| random.random_range(-largest..=largest)).collect();
            let total = |flows: &Vec<u32>| flows.iter().zip(&costs).map(|(&flow, cost)| i128::from(flow) * cost).sum();
            let (least, before): (Option<i128>, _) = (best.iter().map(total).min(), best.len());
            best.retain(|flows| Some(total(flows)) == least);
            decided_by_the_second += usize::from(largest > 1 && best.len() < before);
            network.minimise(|arc| costs[arc], &Unmonitored).unwrap();
            assert!(best.contains(&network.arcs().iter().map(|arc| arc.flow).collect()), "seed {seed}");
            assert_eq!(circulations(nodes as usize, network.arcs()), best, "seed {seed}");
        }
    }
    assert!(infeasible > 100 && decided_by_the_second > 100, "{infeasible} {decided_by_the_second}");
}
