//! Strongly connected components by Tarjan's depth-first search, with an explicit stack. Linear.

use super::Grouped;

/// Components, numbered so that every arc stays inside one or leads to a lower number.
pub(crate) struct Components {
    /// Each node's component.
    pub of: Vec<u32>,
    pub count: usize,
    /// The nodes, by rising component.
    pub sinks_first: Vec<u32>,
}

/// In place of a component, for a node that has none yet.
const OPEN: u32 = u32::MAX;

struct Frame {
    node: u32,
    /// The node's position on the stack of open nodes, from 1.
    depth: u32,
    next_arc: u32,
}

pub(crate) fn strong_components(graph: &Grouped<u32>) -> Components {
    let nodes = graph.group_count();
    let mut components = Components { of: vec![OPEN; nodes], count: 0, sinks_first: Vec::with_capacity(nodes) };
    // The lowest depth that a node reaches: 0 until it is seen, and `u32::MAX` once it is closed.
    let mut low = vec![0u32; nodes];
    let (mut open, mut frames): (Vec<u32>, Vec<Frame>) = (Vec::new(), Vec::new());
    for root in 0..nodes as u32 {
        let mut entering = (low[root as usize] == 0).then_some(root);
        loop {
            if let Some(node) = entering.take() {
                open.push(node);
                low[node as usize] = open.len() as u32;
                frames.push(Frame { node, depth: open.len() as u32, next_arc: 0 });
            }
            let Some(frame) = frames.last_mut() else { break };
            let node = frame.node as usize;
            for &next in &graph.of(frame.node)[frame.next_arc as usize..] {
                if low[next as usize] == 0 {
                    entering = Some(next);
                    break;
                }
                low[node] = low[node].min(low[next as usize]);
                frame.next_arc += 1;
            }
            if entering.is_none() {
                if low[node] == frame.depth {
                    for member in open.drain(frame.depth as usize - 1..) {
                        components.of[member as usize] = components.count as u32;
                        low[member as usize] = u32::MAX;
                        components.sinks_first.push(member);
                    }
                    components.count += 1;
                }
                frames.pop();
            }
        }
    }
    components
}

/// The nodes of each part that arcs connect when their direction is ignored, in order.
pub(crate) fn connected_parts(graph: &Grouped<u32>) -> Grouped<u32> {
    let both_ways = graph.keyed().flat_map(|(from, to)| [(from, to), (to, from)]);
    let parts = strong_components(&Grouped::new(graph.group_count(), both_ways));
    Grouped::new(parts.count, parts.of.iter().copied().zip(0..))
}
