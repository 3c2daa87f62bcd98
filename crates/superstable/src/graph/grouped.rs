//! Items grouped by a small integer key, in two flat arrays.

/// Items grouped by key: compressed sparse rows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Grouped<T> {
    starts: Vec<u32>,
    items: Vec<T>,
}

impl<T> Default for Grouped<T> {
    fn default() -> Self {
        Self { starts: vec![0], items: Vec::new() }
    }
}

impl<T: Copy> Grouped<T> {
    /// A stable counting sort of `(key, item)`, with keys below `groups`. It reads the input twice.
    pub fn new(groups: usize, keyed: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        // `starts[key + 1]` is the group's write position. It ends at the group's end, where the next one starts.
        let mut starts = vec![0u32; groups + 2];
        keyed.clone().for_each(|(key, _)| starts[key as usize + 2] += 1);
        for key in 2..starts.len() {
            starts[key] += starts[key - 1];
        }
        let mut items = match keyed.clone().next() {
            Some((_, filler)) => vec![filler; starts[groups + 1] as usize],
            None => Vec::new(),
        };
        keyed.for_each(|(key, item)| {
            let cursor = &mut starts[key as usize + 1];
            items[*cursor as usize] = item;
            *cursor += 1;
        });
        starts.pop();
        Self { starts, items }
    }
}

impl<T> Grouped<T> {
    /// Adds the next group.
    pub fn push(&mut self, items: impl IntoIterator<Item = T>) {
        self.items.extend(items);
        self.starts.push(self.items.len() as u32);
    }

    pub fn group_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// Where the group's items are in [`items`](Self::items).
    #[inline]
    pub fn range(&self, key: u32) -> std::ops::Range<usize> {
        self.starts[key as usize] as usize..self.starts[key as usize + 1] as usize
    }

    #[inline]
    pub fn of(&self, key: u32) -> &[T] {
        &self.items[self.range(key)]
    }

    /// Like [`of`](Self::of), but empty past the last group.
    pub fn get(&self, key: u32) -> &[T] {
        if (key as usize) < self.group_count() { self.of(key) } else { &[] }
    }

    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// Every item with its key.
    pub fn keyed(&self) -> impl Iterator<Item = (u32, T)> + Clone
    where
        T: Copy,
    {
        (0..self.group_count() as u32).flat_map(move |key| self.of(key).iter().map(move |&item| (key, item)))
    }
}

impl Grouped<u32> {
    /// The same, with each group in order.
    pub fn sorted(mut self) -> Self {
        self.starts.array_windows().for_each(|&[start, end]| self.items[start as usize..end as usize].sort_unstable());
        self
    }

    /// The graph with every arc turned round.
    pub fn reversed(&self) -> Self {
        Self::new(self.group_count(), self.keyed().map(|(from, to)| (to, from)))
    }
}
