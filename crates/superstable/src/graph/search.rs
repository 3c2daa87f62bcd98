//! Breadth-first search and topological order, each in linear time.

use super::Grouped;

const UNSEEN: u32 = u32::MAX;

/// Whether a search follows the arcs, or goes against them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Forwards,
    Backwards,
}

/// Marks the nodes that `starts` reach, themselves included.
pub(crate) fn reachable(graph: &Grouped<u32>, starts: impl IntoIterator<Item = u32>) -> Vec<bool> {
    let mut reached = vec![false; graph.group_count()];
    let mut stack: Vec<u32> = starts.into_iter().collect();
    while let Some(node) = stack.pop() {
        if !std::mem::replace(&mut reached[node as usize], true) {
            stack.extend(graph.of(node));
        }
    }
    reached
}

/// The nodes of a shortest path from `start` to a goal.
pub(crate) fn shortest_path(graph: &Grouped<u32>, start: u32, is_goal: impl Fn(u32) -> bool) -> Option<Vec<u32>> {
    let mut came_from = vec![UNSEEN; graph.group_count()];
    came_from[start as usize] = start;
    let mut queue = std::collections::VecDeque::from([start]);
    while let Some(node) = queue.pop_front() {
        if is_goal(node) {
            let back = |&node: &u32| (node != start).then(|| came_from[node as usize]);
            let mut path: Vec<u32> = std::iter::successors(Some(node), back).collect();
            path.reverse();
            return Some(path);
        }
        for &next in graph.of(node) {
            if came_from[next as usize] == UNSEEN {
                came_from[next as usize] = node;
                queue.push_back(next);
            }
        }
    }
    None
}

/// The nodes with every arc pointing forwards, or else a cycle that ends with its first node.
pub(crate) fn topological_order(graph: &Grouped<u32>) -> Result<Vec<u32>, Vec<u32>> {
    let mut waiting_for = vec![0u32; graph.group_count()];
    graph.items().iter().for_each(|&to| waiting_for[to as usize] += 1);
    let mut order: Vec<u32> = (0..waiting_for.len() as u32).filter(|&node| waiting_for[node as usize] == 0).collect();
    let mut done = 0;
    while let Some(&node) = order.get(done) {
        done += 1;
        for &next in graph.of(node) {
            waiting_for[next as usize] -= 1;
            if waiting_for[next as usize] == 0 {
                order.push(next);
            }
        }
    }
    if order.len() == waiting_for.len() {
        return Ok(order);
    }
    let components = super::strong_components(graph);
    let (last, first) = graph
        .keyed()
        .find(|&(from, to)| components.of[from as usize] == components.of[to as usize])
        .expect("a graph with no topological order has an arc on a cycle");
    let mut cycle = shortest_path(graph, first, |node| node == last).unwrap_or_default();
    cycle.insert(0, last);
    Err(cycle)
}
