//! One side's names, in a single allocation.

use std::fmt::Write;
use std::sync::OnceLock;

/// The names of one side's agents, in order.
///
/// ```
/// let names: superstable::Names = ["Ana", "Ben"].into_iter().collect();
/// assert_eq!(names.get(1), Some("Ben"));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Names {
    text: String,
    ends: Vec<usize>,
    alphabetical: OnceLock<Vec<u32>>,
}

impl Names {
    /// Adds the next agent's name.
    pub fn push(&mut self, name: &str) {
        self.text.push_str(name);
        self.ends.push(self.text.len());
        self.alphabetical.take();
    }

    /// The name at `index`.
    pub fn get(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)?;
        let start = index.checked_sub(1).map_or(0, |previous| self.ends[previous]);
        Some(&self.text[start..end])
    }

    /// How many names there are.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// "1", "2", … up to `count`.
    pub(super) fn numbered(count: usize) -> Self {
        let mut names = Self::default();
        for number in 1..=count {
            write!(names.text, "{number}").expect("a String accepts any write");
            names.ends.push(names.text.len());
        }
        names
    }

    pub(super) fn position(&self, name: &str) -> Option<u32> {
        let name_at = |&index: &u32| self.get(index as usize);
        let alphabetical = self.alphabetical.get_or_init(|| {
            let mut indices: Vec<u32> = (0..self.len() as u32).collect();
            indices.sort_by_key(name_at);
            indices
        });
        let found = alphabetical.binary_search_by_key(&Some(name), name_at).ok()?;
        Some(alphabetical[found])
    }
}

impl<S: AsRef<str>> FromIterator<S> for Names {
    fn from_iter<I: IntoIterator<Item = S>>(names: I) -> Self {
        let mut all = Self::default();
        for name in names {
            all.push(name.as_ref());
        }
        all
    }
}
