//! A one-to-one matching of rows with columns, repaired one augmenting path at a time.
//!
//! A search is breadth-first from one free row, and costs only what it reaches.

/// A way to match a row: the caller's number for it, and the column that it leads to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub id: u32,
    pub column: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Assignment {
    /// By row.
    held: Vec<Option<Edge>>,
    /// By column, its row.
    holders: Vec<Option<u32>>,
    /// By column, the row and the edge by which the latest search came to it.
    reached_by: Vec<Option<(u32, Edge)>>,
    reached: Vec<u32>,
}

impl Assignment {
    /// Nothing is matched.
    pub fn new(rows: usize, columns: usize) -> Self {
        Self { held: vec![None; rows], holders: vec![None; columns], reached_by: vec![None; columns], reached: vec![] }
    }

    pub fn held(&self, row: u32) -> Option<Edge> {
        self.held[row as usize]
    }

    pub fn holder(&self, column: u32) -> Option<u32> {
        self.holders[column as usize]
    }

    /// Matches the row by this edge, and returns the edge that it held before.
    pub fn assign(&mut self, row: u32, edge: Edge) -> Option<Edge> {
        self.holders[edge.column as usize] = Some(row);
        self.held[row as usize].replace(edge)
    }

    /// Frees the row, and returns the edge that it held.
    pub fn release(&mut self, row: u32) -> Option<Edge> {
        self.held[row as usize].take().inspect(|edge| self.holders[edge.column as usize] = None)
    }

    /// Matches the free row `root` along a shortest augmenting path, or returns `false` if there is none.
    pub fn augment<I: Iterator<Item = Edge>>(&mut self, root: u32, edges_of: impl Fn(u32) -> I) -> bool {
        let Some(free) = self.find_free_column(root, edges_of) else { return false };
        let mut step = self.reached_by[free as usize];
        while let Some((row, edge)) = step {
            step = self.assign(row, edge).and_then(|given_up| self.reached_by[given_up.column as usize]);
        }
        true
    }

    /// The columns that the latest search reached. If it failed, they are all held, and the rows that
    /// it reached outnumber them by one.
    pub fn reached(&self) -> &[u32] {
        &self.reached
    }

    fn find_free_column<I: Iterator<Item = Edge>>(&mut self, root: u32, edges_of: impl Fn(u32) -> I) -> Option<u32> {
        self.reached.drain(..).for_each(|column| self.reached_by[column as usize] = None);
        let (mut row, mut explored) = (root, 0);
        loop {
            for edge in edges_of(row) {
                if self.reached_by[edge.column as usize].is_none() {
                    self.reached_by[edge.column as usize] = Some((row, edge));
                    self.reached.push(edge.column);
                    if self.holder(edge.column).is_none() {
                        return Some(edge.column);
                    }
                }
            }
            row = self.holder(*self.reached.get(explored)?)?;
            explored += 1;
        }
    }
}
