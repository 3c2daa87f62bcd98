//! The library's one error type.

/// The result of a call that can be refused.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call was refused. "No such matching exists" is an answer, so it is never an error.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A list or a comparison mentions an agent that the market does not have.
    #[error("{owner:?} lists {name:?}, which is not defined on the other side")]
    UnknownAgent {
        /// Whose preferences hold the mention.
        owner: String,
        /// The name, or the index, that matches nobody.
        name: String,
    },
    /// Two agents of one side share a name.
    #[error("{name:?} is defined twice; give each agent of a side its own name")]
    DuplicateAgent {
        /// The shared name.
        name: String,
    },
    /// An agent's comparisons contradict each other.
    #[error("the preferences of {agent:?} go in a circle: {}; remove one of these comparisons", .cycle.join(" > "))]
    Cycle {
        /// Whose preferences they are.
        agent: String,
        /// Each is preferred to the next, and the last is the first again.
        cycle: Vec<String>,
    },
    /// A matching gives an agent, or a group, more partners than it has seats.
    #[error("{agent:?} has {partners} partners but a capacity of {capacity}")]
    OverCapacity {
        /// The overfull agent.
        agent: String,
        /// How many partners it was given.
        partners: usize,
        /// How many it can take.
        capacity: u32,
    },
    /// An argument is outside its range, or belongs to another market.
    #[error("{what} {problem}")]
    InvalidArgument {
        /// The argument.
        what: String,
        /// What is wrong with it, and what would be right.
        problem: String,
    },
    /// No algorithm here answers this combination of market and options.
    #[error("{request} is not supported: {advice}")]
    Unsupported {
        /// The combination, by name.
        request: String,
        /// Why not, and what to ask for instead.
        advice: String,
    },
    /// The work is past a documented limit.
    #[error("{what} is past the limit of {limit}; {advice}")]
    Limit {
        /// What is too large.
        what: String,
        /// The largest value allowed.
        limit: u64,
        /// What to do instead.
        advice: String,
    },
    /// Exact arithmetic needs more than 128 bits.
    #[error("the weights are too large or too precise to add up exactly; round or rescale them")]
    Overflow,
    /// The [`Monitor`](crate::Monitor) asked to stop.
    #[error("cancelled")]
    Cancelled,
    /// A result failed its own verification and was withheld. This is a bug in the library.
    #[error("internal error, so no result is given: {check}; please report this with the input")]
    Unverified {
        /// The check that failed.
        check: String,
    },
}

impl Error {
    pub(crate) fn invalid(what: impl Into<String>, problem: impl Into<String>) -> Self {
        Self::InvalidArgument { what: what.into(), problem: problem.into() }
    }

    pub(crate) fn unsupported(request: impl Into<String>, advice: impl Into<String>) -> Self {
        Self::Unsupported { request: request.into(), advice: advice.into() }
    }

    pub(crate) fn limit(what: impl Into<String>, limit: usize, advice: impl Into<String>) -> Self {
        Self::Limit { what: what.into(), limit: limit as u64, advice: advice.into() }
    }

    pub(crate) fn unverified(check: impl Into<String>) -> Self {
        Self::Unverified { check: check.into() }
    }
}
