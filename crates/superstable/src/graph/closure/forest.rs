//! A flow that uses only the arcs of a forest, and has an excess or a deficit only at the roots.

/// No node. With `Option`s a node would take a third more memory.
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct TreeNode {
    /// A root's excess, or else the flow on the arc that joins the node to its parent.
    amount: i128,
    /// Whether that arc leads to the parent.
    leads_up: bool,
    parent: u32,
    first_child: u32,
    next_sibling: u32,
    previous_sibling: u32,
}

pub(super) struct Forest {
    nodes: Vec<TreeNode>,
}

fn some(node: u32) -> Option<u32> {
    (node != NONE).then_some(node)
}

impl Forest {
    /// Each node is a root, with its weight as its excess.
    pub fn new(weights: &[i128]) -> Self {
        let root = |&amount: &i128| TreeNode {
            amount,
            leads_up: false,
            parent: NONE,
            first_child: NONE,
            next_sibling: NONE,
            previous_sibling: NONE,
        };
        Self { nodes: weights.iter().map(root).collect() }
    }

    #[inline]
    pub fn parent(&self, node: u32) -> Option<u32> {
        some(self.nodes[node as usize].parent)
    }

    #[inline]
    pub fn first_child(&self, node: u32) -> Option<u32> {
        some(self.nodes[node as usize].first_child)
    }

    #[inline]
    pub fn next_sibling(&self, node: u32) -> Option<u32> {
        some(self.nodes[node as usize].next_sibling)
    }

    /// Negative for a deficit.
    pub fn excess(&self, node: u32) -> i128 {
        if self.parent(node).is_none() { self.nodes[node as usize].amount } else { 0 }
    }

    pub fn flow(&self, tail: u32, head: u32) -> i128 {
        let stored_at = |child: u32, parent: u32, leads_up: bool| {
            let node = &self.nodes[child as usize];
            (node.parent == parent && node.leads_up == leads_up).then_some(node.amount)
        };
        stored_at(tail, head, true).or_else(|| stored_at(head, tail, false)).unwrap_or(0)
    }

    /// Each as its tail and its head.
    pub fn arcs_with_flow(&self) -> impl Iterator<Item = (u32, u32)> + Clone {
        let carrying = self.nodes.iter().zip(0..).filter(|(node, _)| node.parent != NONE && node.amount > 0);
        carrying.map(|(node, child)| if node.leads_up { (child, node.parent) } else { (node.parent, child) })
    }

    /// Hangs the tree of `tail` from `head` by the arc between them, and sends its excess to its new root. Calls
    /// `on_excess` with each root that comes to have an excess. Returns the number of steps.
    #[inline]
    pub fn merge(&mut self, tail: u32, head: u32, on_excess: impl FnMut(u32)) -> u64 {
        // The path from `tail` to its root turns round, so each arc's flow is now stored at its other end.
        let (mut node, mut parent, mut amount, mut leads_up, mut steps) = (tail, head, 0, true, 0);
        while node != NONE {
            let old = self.nodes[node as usize];
            self.detach(node);
            self.attach(node, parent);
            (self.nodes[node as usize].amount, self.nodes[node as usize].leads_up) = (amount, leads_up);
            (node, parent, amount, leads_up) = (old.parent, node, old.amount, !old.leads_up);
            steps += 1;
        }
        let (old_root, excess) = (parent, amount);
        steps + self.send_up(old_root, excess, on_excess)
    }

    /// Where an arc has too little flow to send back, the tree splits, and the rest stays with the new root.
    #[inline]
    fn send_up(&mut self, mut from: u32, mut amount: i128, mut on_excess: impl FnMut(u32)) -> u64 {
        let mut steps = 0;
        while amount > 0 {
            steps += 1;
            let node = &mut self.nodes[from as usize];
            let Some(parent) = some(node.parent) else {
                if node.amount <= 0 && node.amount + amount > 0 {
                    on_excess(from);
                }
                node.amount += amount;
                break;
            };
            if node.leads_up {
                node.amount += amount;
            } else if node.amount >= amount {
                node.amount -= amount;
            } else {
                (node.amount, amount) = (amount - node.amount, node.amount);
                self.detach(from);
                on_excess(from);
            }
            from = parent;
        }
        steps
    }

    #[inline]
    fn detach(&mut self, node: u32) {
        let TreeNode { parent, next_sibling: next, previous_sibling: previous, .. } = self.nodes[node as usize];
        if parent == NONE {
            return;
        }
        match some(previous) {
            Some(previous) => self.nodes[previous as usize].next_sibling = next,
            None => self.nodes[parent as usize].first_child = next,
        }
        if next != NONE {
            self.nodes[next as usize].previous_sibling = previous;
        }
        self.nodes[node as usize].parent = NONE;
    }

    #[inline]
    fn attach(&mut self, node: u32, parent: u32) {
        let next = std::mem::replace(&mut self.nodes[parent as usize].first_child, node);
        if next != NONE {
            self.nodes[next as usize].previous_sibling = node;
        }
        let node = &mut self.nodes[node as usize];
        (node.parent, node.next_sibling, node.previous_sibling) = (parent, next, NONE);
    }
}
