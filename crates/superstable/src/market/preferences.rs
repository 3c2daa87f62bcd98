//! One agent's preferences, as it gave them.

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
