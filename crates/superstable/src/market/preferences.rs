//! One agent's preferences, as it gave them.

use std::borrow::Cow;

/// One agent's preferences. A partner is its index on the other side, and only the first mention
/// of a partner counts.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Preferences {
    /// Accepts whoever lists it: equally, or by the side's
    /// [priority](crate::SideBuilder::set_priority).
    Anyone,
    /// Ties, best first. A strict list has one partner in each.
    Ties(Vec<Vec<u32>>),
    /// The same in one allocation: each partner, best first, with whether it is tied with the one before.
    List(Vec<(u32, bool)>),
    /// Higher scores are better. Scores equal to 12 significant digits are tied.
    Scores {
        /// Each acceptable partner with its score.
        scores: Vec<(u32, f64)>,
        /// One score beats another only by more than this.
        tolerance: f64,
    },
    /// Ties or scores with further comparisons, closed transitively. Any partial order is a single
    /// tie refined this way.
    Refined {
        /// Who is acceptable, and what is known apart from `better`.
        base: Box<Preferences>,
        /// The first is preferred to the second.
        better: Vec<(u32, u32)>,
    },
}

impl Preferences {
    /// These preferences with `tie` below every partner that they list. [`Anyone`](Self::Anyone)
    /// leaves nobody to add. See [`mark_unchosen`](crate::SideBuilder::mark_unchosen) for an example.
    #[must_use]
    pub fn followed_by(self, tie: Vec<u32>) -> Self {
        match self {
            _ if tie.is_empty() => self,
            Self::Anyone => self,
            Self::Ties(mut ties) => {
                ties.push(tie);
                Self::Ties(ties)
            }
            Self::List(mut list) => {
                list.extend(tie.into_iter().zip(0..).map(|(partner, position)| (partner, position > 0)));
                Self::List(list)
            }
            Self::Scores { mut scores, tolerance } => {
                let lowest = scores.iter().map(|&(_, score)| score).fold(0.0, f64::min);
                let below = (2.0 * (lowest - tolerance) - 1.0).max(f64::MIN);
                scores.extend(tie.into_iter().map(|partner| (partner, below)));
                Self::Scores { scores, tolerance }
            }
            Self::Refined { base, better } => Self::Refined { base: Box::new(base.followed_by(tie)), better },
        }
    }

    /// The ties, best first, if these preferences are [`Ties`](Self::Ties) or a [`List`](Self::List).
    ///
    /// ```
    /// let list = superstable::Preferences::List(vec![(4, false), (0, true), (2, false)]);
    /// assert_eq!(*list.ties().unwrap(), [vec![4, 0], vec![2]]);
    /// ```
    pub fn ties(&self) -> Option<Cow<'_, [Vec<u32>]>> {
        match self {
            Self::Ties(ties) => Some(ties.into()),
            Self::List(list) => {
                let ties = list.chunk_by(|_, &(_, is_tied)| is_tied);
                Some(ties.map(|tie| tie.iter().map(|&(partner, _)| partner).collect()).collect())
            }
            _ => None,
        }
    }

    /// These preferences with more comparisons.
    pub(super) fn refined(self, more: Vec<(u32, u32)>) -> Self {
        match self {
            Self::Refined { base, better } => Self::Refined { base, better: [better, more].concat() },
            base => Self::Refined { base: Box::new(base), better: more },
        }
    }

    /// Every partner that is listed.
    pub(super) fn partners(&self) -> Vec<u32> {
        match self {
            Self::Anyone => Vec::new(),
            Self::Ties(ties) => ties.concat(),
            Self::List(list) => list.iter().map(|&(partner, _)| partner).collect(),
            Self::Scores { scores, .. } => scores.iter().map(|&(partner, _)| partner).collect(),
            Self::Refined { base, .. } => base.partners(),
        }
    }
}

/// Why [`Preferences`] are not an order. Partners are indices, as in the preferences.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PreferenceError {
    /// Each is preferred to the next, and the last is the first again.
    #[error("the comparisons go in a circle: {0:?}")]
    Cycle(Vec<u32>),
    /// A comparison mentions a partner that the agent does not list.
    #[error("a comparison mentions partner {0}, which is not listed as acceptable")]
    NotListed(u32),
    /// This partner's score is NaN or infinite.
    #[error("the score of partner {0} is not a finite number")]
    Score(u32),
    /// The tolerance is negative, NaN or infinite.
    #[error("a tolerance must be a finite number, 0 or more")]
    Tolerance,
    /// The comparisons mention more than [`MAX_COMPARED`](crate::limits::MAX_COMPARED) partners.
    #[error("one agent's comparisons may mention at most {} partners; use ties or scores", crate::limits::MAX_COMPARED)]
    TooManyCompared,
}

impl PreferenceError {
    /// The same error in the words of the market's names.
    pub(super) fn named(self, agent: &str, name: impl Fn(u32) -> String) -> crate::Error {
        let what = format!("the preferences of {agent:?}:");
        match self {
            Self::Cycle(cycle) => {
                crate::Error::Cycle { agent: agent.to_owned(), cycle: cycle.into_iter().map(name).collect() }
            }
            Self::NotListed(partner) => crate::Error::invalid(
                what,
                format!("a comparison mentions {:?}, which is not listed as acceptable", name(partner)),
            ),
            other => crate::Error::invalid(what, other.to_string()),
        }
    }
}
