//! The best super-stable matching under an objective. Of equally good ones, the left-optimal.
//!
//! A linear objective gives each rotation the change that it makes, and the best matching is the
//! heaviest closed set. The best matchings form a poset of their own, so a lexicographic objective
//! is one small cut after another, and never needs exponentially large weights.

use crate::graph::Closures;
use crate::poset::{ALWAYS, FIRST_ROTATION, Implications, NEVER};
use crate::{Constraints, Error, Market, Matching, Monitor, Pair, Result, Rotation, RotationPoset, Side, Weights};

impl RotationPoset {
    /// The matching of greatest weight.
    ///
    /// ```
    /// use superstable::{RotationPoset, Unmonitored, Weights, generate};
    ///
    /// let market = generate::irving_leather(4)?;
    /// let weights = Weights::from_fn(&market, |pair| i64::from(pair.index() == 2));
    /// let best = RotationPoset::new(&market).unwrap().max_weight(&weights, &Unmonitored)?;
    /// assert_eq!(weights.total(&best).to_string(), "1");
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the weights are of another market, or the monitor cancels.
    pub fn max_weight(&self, weights: &Weights, monitor: &dyn Monitor) -> Result<Matching> {
        self.heaviest(|pair| weights.scaled.get(pair.index()).copied(), monitor)
    }

    /// The matching of least weight.
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(4)?;
    /// let poset = superstable::RotationPoset::new(&market).unwrap();
    /// let weights = superstable::Weights::from_fn(&market, |pair| i64::from(pair.index() == 0));
    /// assert_eq!(weights.total(&poset.min_weight(&weights, &superstable::Unmonitored)?).to_string(), "0");
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the weights are of another market, or the monitor cancels.
    pub fn min_weight(&self, weights: &Weights, monitor: &dyn Monitor) -> Result<Matching> {
        self.heaviest(|pair| weights.scaled.get(pair.index()).map(|weight| -weight), monitor)
    }

    /// The matching with the least sum of ranks over both sides.
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(4)?;
    /// let poset = superstable::RotationPoset::new(&market).unwrap();
    /// assert_eq!(poset.egalitarian(&market, &superstable::Unmonitored)?.len(), 4);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the poset is of another market, or the monitor cancels.
    pub fn egalitarian(&self, market: &Market, monitor: &dyn Monitor) -> Result<Matching> {
        market.check_owns(self.possible_pairs())?;
        self.heaviest(|pair| Some(Side::BOTH.iter().map(|&side| -i128::from(market.rank(side, pair))).sum()), monitor)
    }

    fn heaviest(&self, weight: impl Fn(Pair) -> Option<i128>, monitor: &dyn Monitor) -> Result<Matching> {
        let total = |pairs: &[Pair]| pairs.iter().map(|&pair| weight(pair)).sum::<Option<i128>>();
        let gains: Option<Vec<i128>> =
            self.rotations().map(|rotation| Some(total(rotation.add)? - total(rotation.remove)?)).collect();
        let gains = gains.ok_or_else(|| Error::invalid("the weights", "belong to another market"))?;
        let eliminated = Closures::heaviest(self.covers(), &gains, monitor)?.into_smallest();
        Ok(self.eliminate(|index| eliminated[index as usize]))
    }

    /// The matching whose worst rank, over both sides, is least.
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(8)?;
    /// let fairest = superstable::RotationPoset::new(&market).unwrap().min_regret(&market)?;
    /// assert_eq!(fairest.regret(&market), 5);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the poset is of another market.
    pub fn min_regret(&self, market: &Market) -> Result<Matching> {
        let possible = self.possible_pairs();
        market.check_owns(possible.iter().copied())?;
        let regret = |pair: Pair| market.rank(Side::Left, pair).max(market.rank(Side::Right, pair));
        let (mut too_low, mut enough) = (0, self.optimal(Side::Left).regret(market));
        let mut narrowed: Option<RotationPoset> = None;
        while too_low + 1 < enough {
            let limit = too_low.midpoint(enough);
            let forbid = possible.iter().copied().filter(|&pair| regret(pair) > limit).collect();
            match narrowed.as_ref().unwrap_or(self).restrict(&Constraints { force: Vec::new(), forbid }) {
                Some(poset) => (narrowed, enough) = (Some(poset), limit),
                None => too_low = limit,
            }
        }
        Ok(narrowed.as_ref().unwrap_or(self).optimal(Side::Left))
    }

    /// The matching with the most first choices over both sides, then the most second, and so on.
    ///
    /// ```
    /// use superstable::{RotationPoset, Side, Unmonitored, generate};
    ///
    /// let market = generate::irving_leather(4)?;
    /// let poset = RotationPoset::new(&market).unwrap();
    /// assert_eq!(poset.rank_maximal(&market, &Unmonitored)?.profile(&market, Side::Left), [4]);
    /// assert_eq!(poset.generous(&market, &Unmonitored)?.profile(&market, Side::Left), [0, 4]);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the poset is of another market, or the monitor cancels.
    pub fn rank_maximal(&self, market: &Market, monitor: &dyn Monitor) -> Result<Matching> {
        self.lexicographic(market, 1, monitor)
    }

    /// The matching with the fewest of the worst rank over both sides, then the fewest of the next
    /// worst, and so on.
    ///
    /// ```
    /// let market = superstable::generate::irving_leather(4)?;
    /// let poset = superstable::RotationPoset::new(&market).unwrap();
    /// assert_eq!(poset.generous(&market, &superstable::Unmonitored)?.regret(&market), 3);
    /// # Ok::<(), superstable::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the poset is of another market, or the monitor cancels.
    pub fn generous(&self, market: &Market, monitor: &dyn Monitor) -> Result<Matching> {
        market.check_owns(self.possible_pairs())?;
        // The first stages only rule out the worst ranks, and bisection does that in far fewer steps.
        let regret = self.min_regret(market)?.regret(market);
        let is_worse = |&pair: &Pair| Side::BOTH.iter().any(|&side| market.rank(side, pair) > regret);
        let forbid = self.possible_pairs().into_iter().filter(is_worse).collect();
        let narrowed = self.restrict(&Constraints { force: Vec::new(), forbid });
        narrowed.as_ref().unwrap_or(self).lexicographic(market, -1, monitor)
    }

    /// Maximises `sign` times the count of each rank, in rising order of `sign` times the rank.
    fn lexicographic(&self, market: &Market, sign: i64, monitor: &dyn Monitor) -> Result<Matching> {
        market.check_owns(self.possible_pairs())?;
        let mut poset = self.clone();
        let mut scratch = Vec::new();
        loop {
            // No rotation changes a count that is already settled, so each stage takes the next.
            let changes: Vec<Option<RankChange>> =
                poset.rotations().map(|rotation| first_change(market, rotation, sign, &mut scratch)).collect();
            let Some(level) = changes.iter().flatten().map(|change| change.level).min() else {
                return Ok(poset.optimal(Side::Left));
            };
            let gain = |change: &Option<RankChange>| {
                change.filter(|change| change.level == level).map_or(0, |change| change.gain.into())
            };
            poset = poset.heaviest_part(&changes.iter().map(gain).collect::<Vec<i128>>(), monitor)?;
        }
    }

    /// The poset of the matchings whose rotations gain the most.
    fn heaviest_part(&self, gains: &[i128], monitor: &dyn Monitor) -> Result<RotationPoset> {
        let closures = Closures::heaviest(self.covers(), gains, monitor)?;
        let node = |index: u32| FIRST_ROTATION + index;
        let arcs = self.covers().keyed().chain(closures.extra_arcs()).map(|(from, to)| (node(from), node(to)));
        let required = closures.required().map(|index| (ALWAYS, node(index)));
        let excluded = closures.excluded().map(|index| (node(index), NEVER));
        let arcs = arcs.chain(required).chain(excluded).collect();
        let heaviest =
            Implications { rotations: self.len(), arcs, lifetimes_are_arcs: false, lifetimes: self.lifetimes() }
                .into_poset();
        heaviest.ok_or_else(|| Error::unverified("a minimum cut leaves no matching"))
    }
}

#[derive(Clone, Copy)]
struct RankChange {
    level: i64,
    gain: i64,
}

/// The most important rank whose count the rotation changes.
fn first_change(
    market: &Market,
    rotation: Rotation<'_>,
    sign: i64,
    changes: &mut Vec<RankChange>,
) -> Option<RankChange> {
    changes.clear();
    for (pairs, gain) in [(rotation.add, sign), (rotation.remove, -sign)] {
        for side in Side::BOTH {
            changes.extend(
                pairs.iter().map(|&pair| RankChange { level: sign * i64::from(market.rank(side, pair)), gain }),
            );
        }
    }
    changes.sort_unstable_by_key(|change| change.level);
    let net =
        |same: &[RankChange]| RankChange { level: same[0].level, gain: same.iter().map(|change| change.gain).sum() };
    changes.chunk_by(|a, b| a.level == b.level).map(net).find(|change| change.gain != 0)
}
