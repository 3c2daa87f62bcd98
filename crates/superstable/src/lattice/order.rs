//! Closed sets, dominance, meet and join.
//!
//! A matching is better for the left side exactly when its closed set is smaller, so meet and join
//! are intersection and union.

use crate::{Error, Matching, Result, RotationPoset};

impl RotationPoset {
    /// The rotations, in order, whose elimination gives `matching`.
    ///
    /// ```
    /// use superstable::{RotationPoset, Side, generate};
    ///
    /// let poset = RotationPoset::new(&generate::irving_leather(4)?).unwrap();
    /// assert_eq!(poset.closed_set(&poset.optimal(Side::Right))?, [0, 1, 2, 3, 4, 5]);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the matching is not one of this poset's.
    pub fn closed_set(&self, matching: &Matching) -> Result<Vec<usize>> {
        let eliminated = self.eliminated_in(matching)?;
        Ok((0..self.len()).filter(|&index| eliminated[index]).collect())
    }

    /// The matching after eliminating `rotations` and everything that precedes them.
    ///
    /// ```
    /// let poset = superstable::RotationPoset::new(&superstable::generate::irving_leather(4)?).unwrap();
    /// assert_eq!(poset.closed_set(&poset.matching_of([2])?)?, [0, 1, 2]);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a number is not a rotation's.
    pub fn matching_of(&self, rotations: impl IntoIterator<Item = usize>) -> Result<Matching> {
        let checked = rotations.into_iter().map(|index| match self.rotation(index) {
            Some(_) => Ok(index as u32),
            None => Err(Error::invalid(
                format!("rotation {index}"),
                format!("does not exist; there are {}, from 0", self.len()),
            )),
        });
        let eliminated = crate::graph::reachable(self.needs(), checked.collect::<Result<Vec<u32>>>()?);
        Ok(self.eliminate(|index| eliminated[index as usize]))
    }

    /// Whether every left agent does at least as well in `first` as in `second`. Every right agent
    /// then does at least as well in `second`.
    ///
    /// ```
    /// let poset = superstable::RotationPoset::new(&superstable::generate::irving_leather(4)?).unwrap();
    /// let (first, second) = (poset.matching_of([0])?, poset.matching_of([1])?);
    /// assert!(!poset.dominates(&first, &second)?);
    /// assert!(poset.dominates(&poset.meet(&first, &second)?, &second)?);
    /// assert!(poset.dominates(&first, &poset.join(&first, &second)?)?);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a matching is not one of this poset's.
    pub fn dominates(&self, first: &Matching, second: &Matching) -> Result<bool> {
        let (first, second) = (self.eliminated_in(first)?, self.eliminated_in(second)?);
        Ok(first.iter().zip(&second).all(|(in_first, in_second)| in_first <= in_second))
    }

    /// The matching in which each left agent has the better of its two outcomes.
    ///
    /// ```
    /// let poset = superstable::RotationPoset::new(&superstable::generate::irving_leather(4)?).unwrap();
    /// let (first, second) = (poset.matching_of([0])?, poset.matching_of([1])?);
    /// assert_eq!(poset.meet(&first, &second)?, poset.matching_of([])?);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a matching is not one of this poset's.
    pub fn meet(&self, first: &Matching, second: &Matching) -> Result<Matching> {
        let (first, second) = (self.eliminated_in(first)?, self.eliminated_in(second)?);
        Ok(self.eliminate(|index| first[index as usize] && second[index as usize]))
    }

    /// The matching in which each left agent has the worse of its two outcomes.
    ///
    /// ```
    /// let poset = superstable::RotationPoset::new(&superstable::generate::irving_leather(4)?).unwrap();
    /// let (first, second) = (poset.matching_of([0])?, poset.matching_of([1])?);
    /// assert_eq!(poset.join(&first, &second)?, poset.matching_of([0, 1])?);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a matching is not one of this poset's.
    pub fn join(&self, first: &Matching, second: &Matching) -> Result<Matching> {
        let (first, second) = (self.eliminated_in(first)?, self.eliminated_in(second)?);
        Ok(self.eliminate(|index| first[index as usize] || second[index as usize]))
    }

    fn eliminated_in(&self, matching: &Matching) -> Result<Vec<bool>> {
        // A left agent gains partners in listed order, so its last one tells how far it has come.
        let has_reached = |gained: crate::Pair| {
            let at_or_after = matching.pairs().partition_point(|pair| pair.entry < gained.entry);
            matching.pairs().get(at_or_after).is_some_and(|pair| pair.left == gained.left)
        };
        let eliminated: Vec<bool> = self.rotations().map(|rotation| has_reached(rotation.add[0])).collect();
        let is_closed =
            self.needs().keyed().all(|(later, earlier)| eliminated[later as usize] <= eliminated[earlier as usize]);
        if is_closed && self.eliminate(|index| eliminated[index as usize]) == *matching {
            Ok(eliminated)
        } else {
            Err(Error::invalid("the matching", "is not one of this poset's super-stable matchings"))
        }
    }
}
