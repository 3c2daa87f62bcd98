//! Every public item of release 0.1.0, used as a program could use it. This compiles only while all of them hold.
//!
//! Written by tests/released/record_api.py. Never edit it to make a change compile.

#![allow(dead_code, deprecated, unreachable_code, unused_variables, clippy::all)]

fn run(arguments: impl IntoIterator<Item: Into<std::ffi::OsString> + Clone>) -> u8 { superstable_cli::run(arguments) }

const _: () = {
    fn shape(value: superstable::explain::Explanation) { match value {
        superstable::explain::Explanation { ties, steps, .. } => { let _: Vec<superstable::explain::Tie> = ties; let _: Vec<superstable::explain::Step> = steps; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Explanation>() };
};
const _: () = {
    fn shape(value: superstable::explain::Tie) { match value {
        superstable::explain::Tie { agent, options, is_partial_order, .. } => { let _: superstable::Agent = agent; let _: Vec<superstable::Agent> = options; let _: bool = is_partial_order; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Tie>() };
};
const _: () = { fn why_none(market: &superstable::Market, monitor: &dyn superstable::Monitor) -> superstable::Result<Option<superstable::explain::Explanation>> { superstable::explain::why_none(market, monitor) } };
const _: () = {
    fn shape(value: superstable::explain::Question) { match value {
        superstable::explain::Question { agent, options, .. } => { let _: superstable::Agent = agent; let _: [superstable::Agent; 2] = options; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Question>() };
};
const _: () = { fn questions(market: &superstable::Market, matching: &superstable::Matching) -> superstable::Result<Vec<superstable::explain::Question>> { superstable::explain::questions(market, matching) } };
const _: () = {
    fn shape(value: superstable::explain::Missed) { match value {
        superstable::explain::Missed { partner, rank, reason, .. } => { let _: superstable::Agent = partner; let _: u32 = rank; let _: superstable::explain::Reason = reason; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Missed>() };
};
const _: () = {
    fn shape(value: superstable::explain::Reason) { match value {
        superstable::explain::Reason::NotListed {  } => { }
        superstable::explain::Reason::NoSeats {  } => { }
        superstable::explain::Reason::FullOfPreferred {  } => { }
        superstable::explain::Reason::LostTie {  } => { }
        superstable::explain::Reason::EquallyGood {  } => { }
        superstable::explain::Reason::Blocking {  } => { }
        _ => {}
    } }
    fn as_str(this: superstable::explain::Reason) -> &'static str { superstable::explain::Reason::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Reason>() };
};
const _: () = {
    fn shape<'a>(value: superstable::explain::Reasons<'a>) { match value {
        superstable::explain::Reasons { .. } => { }
    } }
    fn new<'a>(market: &'a superstable::Market, matching: &superstable::Matching) -> superstable::Result<superstable::explain::Reasons<'a>> { superstable::explain::Reasons::new(market, matching) }
    fn held<'s, 'a>(this: &'s superstable::explain::Reasons<'a>, agent: superstable::Agent) -> &'s [superstable::Pair] { superstable::explain::Reasons::held(this, agent) }
    fn missed<'a>(this: &superstable::explain::Reasons<'a>, agent: superstable::Agent) -> Vec<superstable::explain::Missed> { superstable::explain::Reasons::missed(this, agent) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable::explain::Reasons<'static>>() };
};
const _: () = {
    fn shape(value: superstable::explain::Move) { match value {
        superstable::explain::Move { agent, from, to, .. } => { let _: superstable::Agent = agent; let _: superstable::Agent = from; let _: superstable::Agent = to; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Move>() };
};
const _: () = {
    fn shape(value: superstable::explain::Stance) { match value {
        superstable::explain::Stance::FreeSeat {  } => { }
        superstable::explain::Stance::PrefersTo { 0: _0 } => { let _: superstable::Agent = _0; }
        superstable::explain::Stance::UndecidedWith { 0: _0 } => { let _: superstable::Agent = _0; }
        superstable::explain::Stance::HasNoBetter {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Stance>() };
};
const _: () = {
    fn shape(value: superstable::explain::Step) { match value {
        superstable::explain::Step { threat, moves, .. } => { let _: Option<superstable::explain::Threat> = threat; let _: Vec<superstable::explain::Move> = moves; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Step>() };
};
const _: () = {
    fn shape(value: superstable::explain::Threat) { match value {
        superstable::explain::Threat { pair, stances, .. } => { let _: superstable::Pair = pair; let _: [superstable::explain::Stance; 2] = stances; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Threat>() };
};
const _: () = {
    fn shape(value: superstable::generate::Model) { match value {
        superstable::generate::Model::Uniform {  } => { }
        superstable::generate::Model::Correlated { 0: _0 } => { let _: f64 = _0; }
        superstable::generate::Model::Planted {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq>() {} has::<superstable::generate::Model>() };
};
const _: () = {
    fn shape(value: superstable::generate::RandomMarket) { match value {
        superstable::generate::RandomMarket { model, left, right, list_length, tie_density, left_capacity, right_capacity, seed, .. } => { let _: superstable::generate::Model = model; let _: usize = left; let _: usize = right; let _: Option<usize> = list_length; let _: f64 = tie_density; let _: u32 = left_capacity; let _: u32 = right_capacity; let _: u64 = seed; }
    } }
    fn new(model: superstable::generate::Model, left: usize, right: usize) -> superstable::generate::RandomMarket { superstable::generate::RandomMarket::new(model, left, right) }
    fn generate(this: &superstable::generate::RandomMarket) -> superstable::Result<superstable::Market> { superstable::generate::RandomMarket::generate(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq>() {} has::<superstable::generate::RandomMarket>() };
};
const _: () = { fn irving_leather(size: usize) -> superstable::Result<superstable::Market> { superstable::generate::irving_leather(size) } };
const _: () = { const _: usize = superstable::limits::MAX_AGENTS; };
const _: () = { const _: usize = superstable::limits::MAX_PAIRS; };
const _: () = { const _: usize = superstable::limits::MAX_COMPARED; };
const _: () = { const _: u64 = superstable::limits::COUNTING_BUDGET; };
const _: () = { const _: usize = superstable::limits::MAX_NONZEROS; };
const _: () = { const _: usize = superstable::limits::MAX_SOLVED_ROWS; };
const _: () = { const _: usize = superstable::limits::MAX_TIMED_ROWS; };
const _: () = { fn optimal_containing(market: &superstable::Market, pair: superstable::Pair) -> superstable::Result<Option<superstable::Matching>> { superstable::paper::optimal_containing(market, pair) } };
const _: () = {
    fn shape(value: superstable::paper::Irreducibles) { match value {
        superstable::paper::Irreducibles { .. } => { }
    } }
    fn matchings<'s>(this: &'s superstable::paper::Irreducibles) -> &'s [superstable::Matching] { superstable::paper::Irreducibles::matchings(this) }
    fn predecessors(this: &superstable::paper::Irreducibles, matching: usize) -> impl Iterator<Item = usize> + Clone { superstable::paper::Irreducibles::predecessors(this, matching) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::paper::Irreducibles>() };
};
const _: () = { fn irreducibles(market: &superstable::Market, monitor: &dyn superstable::Monitor) -> superstable::Result<Option<superstable::paper::Irreducibles>> { superstable::paper::irreducibles(market, monitor) } };
const _: () = { fn poset_by_irreducibles(market: &superstable::Market, monitor: &dyn superstable::Monitor) -> superstable::Result<Option<superstable::RotationPoset>> { superstable::paper::poset_by_irreducibles(market, monitor) } };
const _: () = { fn poset_by_chain(market: &superstable::Market, monitor: &dyn superstable::Monitor) -> superstable::Result<Option<superstable::RotationPoset>> { superstable::paper::poset_by_chain(market, monitor) } };
const _: () = { fn optimal(market: &superstable::Market, side: superstable::Side) -> superstable::Result<Option<superstable::Matching>> { superstable::paper::optimal(market, side) } };
const _: () = {
    fn shape<'a>(value: superstable::paper::MaximalSequence<'a>) { match value {
        superstable::paper::MaximalSequence { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Iterator<Item = superstable::Matching>>() {} has::<superstable::paper::MaximalSequence<'static>>() };
};
const _: () = { fn maximal_sequence(market: &superstable::Market) -> superstable::Result<Option<superstable::paper::MaximalSequence<'_>>> { superstable::paper::maximal_sequence(market) } };
const _: () = {
    fn shape(value: superstable::polytope::Decomposition) { match value {
        superstable::polytope::Decomposition::Parts { 0: _0 } => { let _: Vec<superstable::polytope::Part> = _0; }
        superstable::polytope::Decomposition::Violated { 0: _0 } => { let _: Vec<superstable::polytope::Violation> = _0; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::polytope::Decomposition>() };
};
const _: () = {
    fn shape(value: superstable::polytope::Part) { match value {
        superstable::polytope::Part { weight, matching, .. } => { let _: superstable::BigRational = weight; let _: superstable::Matching = matching; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::polytope::Part>() };
};
const _: () = { fn decompose(market: &superstable::Market, stability: superstable::Stability, point: &superstable::polytope::Point, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::polytope::Decomposition> { superstable::polytope::decompose(market, stability, point, monitor) } };
const _: () = {
    fn shape(value: superstable::polytope::Dual) { match value {
        superstable::polytope::Dual { alpha, beta, objective, .. } => { let _: [Vec<superstable::BigRational>; 2] = alpha; let _: superstable::polytope::Point = beta; let _: superstable::BigRational = objective; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::polytope::Dual>() };
};
const _: () = { fn dual(market: &superstable::Market, point: &superstable::polytope::Point) -> superstable::Result<superstable::polytope::Dual> { superstable::polytope::dual(market, point) } };
const _: () = { fn largest(market: &superstable::Market, start: superstable::weak::Largest, time_limit: Option<std::time::Duration>, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::weak::Largest> { superstable::polytope::largest(market, start, time_limit, monitor) } };
const _: () = {
    fn shape(value: superstable::polytope::Form) { match value {
        superstable::polytope::Form::Paper {  } => { }
        superstable::polytope::Form::Compact {  } => { }
        superstable::polytope::Form::Rotations {  } => { }
        _ => {}
    } }
    const _: &[superstable::polytope::Form] = superstable::polytope::Form::ALL;
    fn as_str(this: superstable::polytope::Form) -> &'static str { superstable::polytope::Form::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::str::FromStr<Err = superstable::Error>>() {} has::<superstable::polytope::Form>() };
};
const _: () = {
    fn shape(value: superstable::polytope::Violation) { match value {
        superstable::polytope::Violation { rule, value, sense, bound, .. } => { let _: superstable::polytope::Rule = rule; let _: superstable::BigRational = value; let _: superstable::polytope::Sense = sense; let _: i64 = bound; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::polytope::Violation>() };
};
const _: () = { fn violations(market: &superstable::Market, stability: superstable::Stability, point: &superstable::polytope::Point) -> superstable::Result<Vec<superstable::polytope::Violation>> { superstable::polytope::violations(market, stability, point) } };
const _: () = {
    fn shape(value: superstable::polytope::Quantity) { match value {
        superstable::polytope::Quantity::Pair { 0: _0 } => { let _: superstable::Pair = _0; }
        superstable::polytope::Quantity::RunningSum { agent, length } => { let _: superstable::Agent = agent; let _: u32 = length; }
        superstable::polytope::Quantity::Full { agent, position } => { let _: superstable::Agent = agent; let _: u32 = position; }
        superstable::polytope::Quantity::Rotation { 0: _0 } => { let _: u32 = _0; }
        superstable::polytope::Quantity::Size {  } => { }
        superstable::polytope::Quantity::Zero {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display>() {} has::<superstable::polytope::Quantity>() };
};
const _: () = {
    fn shape(value: superstable::polytope::Rule) { match value {
        superstable::polytope::Rule::Seats { 0: _0 } => { let _: superstable::Agent = _0; }
        superstable::polytope::Rule::Stable { 0: _0 } => { let _: superstable::Pair = _0; }
        superstable::polytope::Rule::StronglyStable { pair, side } => { let _: superstable::Pair = pair; let _: superstable::Side = side; }
        superstable::polytope::Rule::Defines { 0: _0 } => { let _: superstable::polytope::Quantity = _0; }
        superstable::polytope::Rule::StaysFull { 0: _0 } => { let _: superstable::polytope::Quantity = _0; }
        superstable::polytope::Rule::Cutoff { pair, side } => { let _: superstable::Pair = pair; let _: superstable::Side = side; }
        superstable::polytope::Rule::Precedence { earlier, later } => { let _: u32 = earlier; let _: u32 = later; }
        superstable::polytope::Rule::Exists {  } => { }
        superstable::polytope::Rule::NonNegative { 0: _0 } => { let _: superstable::Pair = _0; }
        superstable::polytope::Rule::Excluded { 0: _0 } => { let _: superstable::Pair = _0; }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display>() {} has::<superstable::polytope::Rule>() };
};
const _: () = { fn solve(market: &superstable::Market, stability: superstable::Stability, weights: Option<&superstable::Weights>, constraints: &superstable::Constraints, monitor: &dyn superstable::Monitor) -> superstable::Result<Option<superstable::Solution>> { superstable::polytope::solve(market, stability, weights, constraints, monitor) } };
const _: () = {
    fn shape(value: superstable::polytope::Point) { match value {
        superstable::polytope::Point { .. } => { }
    } }
    fn new(market: &superstable::Market, values: impl IntoIterator<Item = (superstable::Pair, superstable::BigRational)>) -> superstable::Result<superstable::polytope::Point> { superstable::polytope::Point::new(market, values) }
    fn values(this: &superstable::polytope::Point) -> impl ExactSizeIterator<Item = (superstable::Pair, superstable::BigRational)> { superstable::polytope::Point::values(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + From<&'static superstable::Matching>>() {} has::<superstable::polytope::Point>() };
};
const _: () = {
    fn shape<'a>(value: superstable::polytope::Row<'a>) { match value {
        superstable::polytope::Row { name, terms, sense, bound, .. } => { let _: superstable::polytope::Rule = name; let _: &'a [superstable::polytope::Term] = terms; let _: superstable::polytope::Sense = sense; let _: i64 = bound; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::polytope::Row<'static>>() };
};
const _: () = {
    fn shape(value: superstable::polytope::Sense) { match value {
        superstable::polytope::Sense::AtMost {  } => { }
        superstable::polytope::Sense::AtLeast {  } => { }
        superstable::polytope::Sense::Equal {  } => { }
    } }
    fn as_str(this: superstable::polytope::Sense) -> &'static str { superstable::polytope::Sense::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::polytope::Sense>() };
};
const _: () = {
    fn shape(value: superstable::polytope::System) { match value {
        superstable::polytope::System { .. } => { }
    } }
    fn new(market: &superstable::Market, stability: superstable::Stability, form: Option<superstable::polytope::Form>, weights: Option<&superstable::Weights>) -> superstable::Result<superstable::polytope::System> { superstable::polytope::System::new(market, stability, form, weights) }
    fn variables<'s>(this: &'s superstable::polytope::System) -> &'s [superstable::polytope::Variable] { superstable::polytope::System::variables(this) }
    fn rows<'s>(this: &'s superstable::polytope::System) -> impl ExactSizeIterator<Item = superstable::polytope::Row<'s>> + Clone { superstable::polytope::System::rows(this) }
    fn nonzeros(this: &superstable::polytope::System) -> usize { superstable::polytope::System::nonzeros(this) }
    fn variable_of(this: &superstable::polytope::System, pair: superstable::Pair) -> Option<usize> { superstable::polytope::System::variable_of(this, pair) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq>() {} has::<superstable::polytope::System>() };
};
const _: () = {
    fn shape(value: superstable::polytope::Term) { match value {
        superstable::polytope::Term { variable, coefficient } => { let _: u32 = variable; let _: i32 = coefficient; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::polytope::Term>() };
};
const _: () = {
    fn shape(value: superstable::polytope::Variable) { match value {
        superstable::polytope::Variable { name, lower, upper, is_integer, objective, .. } => { let _: superstable::polytope::Quantity = name; let _: f64 = lower; let _: f64 = upper; let _: bool = is_integer; let _: f64 = objective; }
    } }
    fn pair(this: &superstable::polytope::Variable) -> Option<superstable::Pair> { superstable::polytope::Variable::pair(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq>() {} has::<superstable::polytope::Variable>() };
};
const _: () = { fn is_decidable(market: &superstable::Market) -> bool { superstable::strong::is_decidable(market) } };
const _: () = { fn optimal(market: &superstable::Market, side: superstable::Side, monitor: &dyn superstable::Monitor) -> superstable::Result<Option<superstable::Matching>> { superstable::strong::optimal(market, side, monitor) } };
const _: () = { fn upper_bound(market: &superstable::Market) -> usize { superstable::weak::upper_bound(market) } };
const _: () = {
    fn shape(value: superstable::weak::Largest) { match value {
        superstable::weak::Largest { matching, upper_bound, .. } => { let _: superstable::Matching = matching; let _: usize = upper_bound; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::weak::Largest>() };
};
const _: () = {
    fn shape(value: superstable::weak::SearchOptions) { match value {
        superstable::weak::SearchOptions { seed, effort, .. } => { let _: u64 = seed; let _: u32 = effort; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + Default>() {} has::<superstable::weak::SearchOptions>() };
};
const _: () = { fn largest(market: &superstable::Market, options: &superstable::weak::SearchOptions, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::weak::Largest> { superstable::weak::largest(market, options, monitor) } };
const _: () = {
    fn shape(value: superstable::weak::Chance) { match value {
        superstable::weak::Chance { probability, standard_error, .. } => { let _: f64 = probability; let _: f64 = standard_error; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq>() {} has::<superstable::weak::Chance>() };
};
const _: () = {
    fn shape(value: superstable::weak::Lottery) { match value {
        superstable::weak::Lottery::Single {  } => { }
        superstable::weak::Lottery::Multiple {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq>() {} has::<superstable::weak::Lottery>() };
};
const _: () = {
    fn shape(value: superstable::weak::Odds) { match value {
        superstable::weak::Odds { .. } => { }
    } }
    fn draws(this: &superstable::weak::Odds) -> u32 { superstable::weak::Odds::draws(this) }
    fn pairs(this: &superstable::weak::Odds) -> impl ExactSizeIterator<Item = superstable::weak::PairChance> + Clone { superstable::weak::Odds::pairs(this) }
    fn placed(this: &superstable::weak::Odds, agent: superstable::Agent) -> superstable::weak::Chance { superstable::weak::Odds::placed(this, agent) }
    fn mean_size(this: &superstable::weak::Odds) -> f64 { superstable::weak::Odds::mean_size(this) }
    fn sizes(this: &superstable::weak::Odds) -> std::ops::RangeInclusive<usize> { superstable::weak::Odds::sizes(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::weak::Odds>() };
};
const _: () = {
    fn shape(value: superstable::weak::OddsOptions) { match value {
        superstable::weak::OddsOptions { draws, seed, lottery, .. } => { let _: u32 = draws; let _: u64 = seed; let _: superstable::weak::Lottery = lottery; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + Default>() {} has::<superstable::weak::OddsOptions>() };
};
const _: () = {
    fn shape(value: superstable::weak::PairChance) { match value {
        superstable::weak::PairChance { pair, chance, .. } => { let _: superstable::Pair = pair; let _: superstable::weak::Chance = chance; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq>() {} has::<superstable::weak::PairChance>() };
};
const _: () = { fn odds(market: &superstable::Market, options: &superstable::weak::OddsOptions, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::weak::Odds> { superstable::weak::odds(market, options, monitor) } };
const _: () = {
    fn shape(value: superstable::weak::TieBreaking) { match value {
        superstable::weak::TieBreaking { .. } => { }
    } }
    fn listed(market: &superstable::Market) -> superstable::weak::TieBreaking { superstable::weak::TieBreaking::listed(market) }
    fn lottery(market: &superstable::Market, seed: u64) -> superstable::weak::TieBreaking { superstable::weak::TieBreaking::lottery(market, seed) }
    fn multiple_lottery(market: &superstable::Market, seed: u64) -> superstable::weak::TieBreaking { superstable::weak::TieBreaking::multiple_lottery(market, seed) }
    fn favouring(market: &superstable::Market, matching: &superstable::Matching) -> superstable::Result<superstable::weak::TieBreaking> { superstable::weak::TieBreaking::favouring(market, matching) }
    fn left_optimal(this: &superstable::weak::TieBreaking, market: &superstable::Market) -> superstable::Matching { superstable::weak::TieBreaking::left_optimal(this, market) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::weak::TieBreaking>() };
};
const _: () = {
    fn shape(value: superstable::Error) { match value {
        superstable::Error::UnknownAgent { owner, name } => { let _: String = owner; let _: String = name; }
        superstable::Error::DuplicateAgent { name } => { let _: String = name; }
        superstable::Error::Cycle { agent, cycle } => { let _: String = agent; let _: Vec<String> = cycle; }
        superstable::Error::OverCapacity { agent, partners, capacity } => { let _: String = agent; let _: usize = partners; let _: u32 = capacity; }
        superstable::Error::InvalidArgument { what, problem } => { let _: String = what; let _: String = problem; }
        superstable::Error::Unsupported { request, advice } => { let _: String = request; let _: String = advice; }
        superstable::Error::Limit { what, limit, advice } => { let _: String = what; let _: u64 = limit; let _: String = advice; }
        superstable::Error::Overflow {  } => { }
        superstable::Error::Cancelled {  } => { }
        superstable::Error::Unverified { check } => { let _: String = check; }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display>() {} has::<superstable::Error>() };
};
const _: () = { fn alias<T, E>(value: superstable::Result<T, E>) -> std::result::Result<T, E> { value } };
const _: () = {
    fn shape(value: superstable::Constraints) { match value {
        superstable::Constraints { force, forbid, .. } => { let _: Vec<superstable::Pair> = force; let _: Vec<superstable::Pair> = forbid; }
    } }
    fn is_empty(this: &superstable::Constraints) -> bool { superstable::Constraints::is_empty(this) }
    fn allow(this: &superstable::Constraints, matching: &superstable::Matching) -> bool { superstable::Constraints::allow(this, matching) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq>() {} has::<superstable::Constraints>() };
};
const _: () = {
    fn shape(value: superstable::Matchings) { match value {
        superstable::Matchings { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Iterator<Item = superstable::Matching> + std::iter::FusedIterator>() {} has::<superstable::Matchings>() };
};
const _: () = {
    fn shape(value: superstable::Samples) { match value {
        superstable::Samples { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Iterator<Item = superstable::Matching>>() {} has::<superstable::Samples>() };
};
const _: () = {
    fn shape(value: superstable::Agent) { match value {
        superstable::Agent { .. } => { }
    } }
    fn side(this: superstable::Agent) -> superstable::Side { superstable::Agent::side(this) }
    fn index(this: superstable::Agent) -> usize { superstable::Agent::index(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord>() {} has::<superstable::Agent>() };
};
const _: () = {
    fn shape(value: superstable::Comparison) { match value {
        superstable::Comparison { agent, better, worse } => { let _: superstable::Agent = agent; let _: superstable::Agent = better; let _: superstable::Agent = worse; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::Comparison>() };
};
const _: () = {
    fn shape(value: superstable::Market) { match value {
        superstable::Market { .. } => { }
    } }
    fn unreturned(this: &superstable::Market, agent: superstable::Agent) -> impl Iterator<Item = superstable::Unreturned> { superstable::Market::unreturned(this, agent) }
    fn priority<'s>(this: &'s superstable::Market, side: superstable::Side) -> Option<&'s [u32]> { superstable::Market::priority(this, side) }
    fn preferences(this: &superstable::Market, agent: superstable::Agent) -> superstable::Preferences { superstable::Market::preferences(this, agent) }
    fn refine(this: &superstable::Market, comparisons: &[superstable::Comparison]) -> superstable::Result<superstable::Market> { superstable::Market::refine(this, comparisons) }
    fn check(this: &superstable::Market, matching: &superstable::Matching) -> superstable::Result<superstable::Verdict> { superstable::Market::check(this, matching) }
    fn summary(this: &superstable::Market, side: superstable::Side) -> superstable::SideSummary { superstable::Market::summary(this, side) }
    fn unreturned_count(this: &superstable::Market, side: superstable::Side) -> usize { superstable::Market::unreturned_count(this, side) }
    fn repeated_count(this: &superstable::Market, side: superstable::Side) -> usize { superstable::Market::repeated_count(this, side) }
    fn new(left: superstable::SideBuilder, right: superstable::SideBuilder) -> superstable::Result<superstable::Market> { superstable::Market::new(left, right) }
    fn builder() -> superstable::MarketBuilder { superstable::Market::builder() }
    fn with_names(this: superstable::Market, side: superstable::Side, names: superstable::Names) -> superstable::Result<superstable::Market> { superstable::Market::with_names(this, side, names) }
    fn with_side_names(this: superstable::Market, left: impl Into<String>, right: impl Into<String>) -> superstable::Market { superstable::Market::with_side_names(this, left, right) }
    fn side_name<'s>(this: &'s superstable::Market, side: superstable::Side) -> Option<&'s str> { superstable::Market::side_name(this, side) }
    fn agent_count(this: &superstable::Market, side: superstable::Side) -> usize { superstable::Market::agent_count(this, side) }
    fn agents(this: &superstable::Market, side: superstable::Side) -> impl ExactSizeIterator<Item = superstable::Agent> + Clone + use<> { superstable::Market::agents(this, side) }
    fn agent(this: &superstable::Market, side: superstable::Side, index: usize) -> Option<superstable::Agent> { superstable::Market::agent(this, side, index) }
    fn find(this: &superstable::Market, side: superstable::Side, name: &str) -> Option<superstable::Agent> { superstable::Market::find(this, side, name) }
    fn name<'s>(this: &'s superstable::Market, agent: superstable::Agent) -> &'s str { superstable::Market::name(this, agent) }
    fn capacity(this: &superstable::Market, agent: superstable::Agent) -> u32 { superstable::Market::capacity(this, agent) }
    fn pair_count(this: &superstable::Market) -> usize { superstable::Market::pair_count(this) }
    fn pairs(this: &superstable::Market) -> impl Iterator<Item = superstable::Pair> + Clone { superstable::Market::pairs(this) }
    fn choices(this: &superstable::Market, agent: superstable::Agent) -> impl ExactSizeIterator<Item = superstable::Pair> + DoubleEndedIterator + Clone { superstable::Market::choices(this, agent) }
    fn pair(this: &superstable::Market, one: superstable::Agent, other: superstable::Agent) -> Option<superstable::Pair> { superstable::Market::pair(this, one, other) }
    fn rank(this: &superstable::Market, side: superstable::Side, pair: superstable::Pair) -> u32 { superstable::Market::rank(this, side, pair) }
    fn prefers(this: &superstable::Market, side: superstable::Side, better: superstable::Pair, worse: superstable::Pair) -> bool { superstable::Market::prefers(this, side, better, worse) }
    fn has_partial_orders(this: &superstable::Market) -> bool { superstable::Market::has_partial_orders(this) }
    fn is_strict(this: &superstable::Market) -> bool { superstable::Market::is_strict(this) }
    fn has_capacities(this: &superstable::Market, side: superstable::Side) -> bool { superstable::Market::has_capacities(this, side) }
    fn solve(this: &superstable::Market, options: &superstable::SolveOptions, monitor: &dyn superstable::Monitor) -> superstable::Result<Option<superstable::Solution>> { superstable::Market::solve(this, options, monitor) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable::Market>() };
};
const _: () = {
    fn shape(value: superstable::MarketBuilder) { match value {
        superstable::MarketBuilder { .. } => { }
    } }
    fn left(this: superstable::MarketBuilder, name: impl Into<String>, ties: impl IntoIterator<Item: IntoIterator<Item: Into<String>>>) -> superstable::MarketBuilder { superstable::MarketBuilder::left(this, name, ties) }
    fn right(this: superstable::MarketBuilder, name: impl Into<String>, ties: impl IntoIterator<Item: IntoIterator<Item: Into<String>>>) -> superstable::MarketBuilder { superstable::MarketBuilder::right(this, name, ties) }
    fn agent(this: superstable::MarketBuilder, side: superstable::Side, name: impl Into<String>, capacity: u32, ties: impl IntoIterator<Item: IntoIterator<Item: Into<String>>>) -> superstable::MarketBuilder { superstable::MarketBuilder::agent(this, side, name, capacity, ties) }
    fn build(this: superstable::MarketBuilder) -> superstable::Result<superstable::Market> { superstable::MarketBuilder::build(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default>() {} has::<superstable::MarketBuilder>() };
};
const _: () = {
    fn shape(value: superstable::Matching) { match value {
        superstable::Matching { .. } => { }
    } }
    fn new(market: &superstable::Market, pairs: impl IntoIterator<Item = superstable::Pair>) -> superstable::Result<superstable::Matching> { superstable::Matching::new(market, pairs) }
    fn pairs<'s>(this: &'s superstable::Matching) -> &'s [superstable::Pair] { superstable::Matching::pairs(this) }
    fn len(this: &superstable::Matching) -> usize { superstable::Matching::len(this) }
    fn is_empty(this: &superstable::Matching) -> bool { superstable::Matching::is_empty(this) }
    fn contains(this: &superstable::Matching, pair: superstable::Pair) -> bool { superstable::Matching::contains(this, pair) }
    fn loads(this: &superstable::Matching, market: &superstable::Market, side: superstable::Side) -> Vec<u32> { superstable::Matching::loads(this, market, side) }
    fn unmatched(this: &superstable::Matching, market: &superstable::Market, side: superstable::Side) -> Vec<superstable::Agent> { superstable::Matching::unmatched(this, market, side) }
    fn profile(this: &superstable::Matching, market: &superstable::Market, side: superstable::Side) -> Vec<usize> { superstable::Matching::profile(this, market, side) }
    fn regret(this: &superstable::Matching, market: &superstable::Market) -> u32 { superstable::Matching::regret(this, market) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord>() {} has::<superstable::Matching>() };
    const _: () = { const fn has<T: From<&'static superstable::Matching>>() {} has::<superstable::polytope::Point>() };
};
const _: () = {
    fn shape(value: superstable::Names) { match value {
        superstable::Names { .. } => { }
    } }
    fn push(this: &mut superstable::Names, name: &str) { superstable::Names::push(this, name) }
    fn get<'s>(this: &'s superstable::Names, index: usize) -> Option<&'s str> { superstable::Names::get(this, index) }
    fn len(this: &superstable::Names) -> usize { superstable::Names::len(this) }
    fn is_empty(this: &superstable::Names) -> bool { superstable::Names::is_empty(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + FromIterator<String>>() {} has::<superstable::Names>() };
};
const _: () = {
    fn shape(value: superstable::Pair) { match value {
        superstable::Pair { .. } => { }
    } }
    fn left(this: superstable::Pair) -> superstable::Agent { superstable::Pair::left(this) }
    fn right(this: superstable::Pair) -> superstable::Agent { superstable::Pair::right(this) }
    fn agent(this: superstable::Pair, side: superstable::Side) -> superstable::Agent { superstable::Pair::agent(this, side) }
    fn index(this: superstable::Pair) -> usize { superstable::Pair::index(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord>() {} has::<superstable::Pair>() };
};
const _: () = {
    fn shape<'a>(value: superstable::PairFinder<'a>) { match value {
        superstable::PairFinder { .. } => { }
    } }
    fn new<'a>(market: &'a superstable::Market) -> superstable::PairFinder<'a> { superstable::PairFinder::new(market) }
    fn pair<'a>(this: &superstable::PairFinder<'a>, left: superstable::Agent, right: superstable::Agent) -> Option<superstable::Pair> { superstable::PairFinder::pair(this, left, right) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable::PairFinder<'static>>() };
};
const _: () = {
    fn shape(value: superstable::PreferenceError) { match value {
        superstable::PreferenceError::Cycle { 0: _0 } => { let _: Vec<u32> = _0; }
        superstable::PreferenceError::NotListed { 0: _0 } => { let _: u32 = _0; }
        superstable::PreferenceError::Score { 0: _0 } => { let _: u32 = _0; }
        superstable::PreferenceError::Tolerance {  } => { }
        superstable::PreferenceError::TooManyCompared {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display>() {} has::<superstable::PreferenceError>() };
};
const _: () = {
    fn shape(value: superstable::Preferences) { match value {
        superstable::Preferences::Anyone {  } => { }
        superstable::Preferences::Ties { 0: _0 } => { let _: Vec<Vec<u32>> = _0; }
        superstable::Preferences::Scores { scores, tolerance } => { let _: Vec<(u32, f64)> = scores; let _: f64 = tolerance; }
        superstable::Preferences::Refined { base, better } => { let _: Box<superstable::Preferences> = base; let _: Vec<(u32, u32)> = better; }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq>() {} has::<superstable::Preferences>() };
};
const _: () = {
    fn shape(value: superstable::Side) { match value {
        superstable::Side::Left {  } => { }
        superstable::Side::Right {  } => { }
    } }
    const _: [superstable::Side; 2] = superstable::Side::BOTH;
    fn other(this: superstable::Side) -> superstable::Side { superstable::Side::other(this) }
    fn as_str(this: superstable::Side) -> &'static str { superstable::Side::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord>() {} has::<superstable::Side>() };
    const _: () = { const fn has<T: std::ops::Index<superstable::Side, Output = String> + std::ops::IndexMut<superstable::Side>>() {} has::<[String; 2]>() };
};
const _: () = {
    fn shape(value: superstable::SideBuilder) { match value {
        superstable::SideBuilder { .. } => { }
    } }
    fn new() -> superstable::SideBuilder { superstable::SideBuilder::new() }
    fn reserve(this: &mut superstable::SideBuilder, agents: usize, entries: usize) { superstable::SideBuilder::reserve(this, agents, entries) }
    fn agent_count(this: &superstable::SideBuilder) -> usize { superstable::SideBuilder::agent_count(this) }
    fn push(this: &mut superstable::SideBuilder, capacity: u32, preferences: &superstable::Preferences) -> std::result::Result<(), superstable::PreferenceError> { superstable::SideBuilder::push(this, capacity, preferences) }
    fn push_choice(this: &mut superstable::SideBuilder, partner: u32, tied_with_previous: bool) { superstable::SideBuilder::push_choice(this, partner, tied_with_previous) }
    fn finish_agent(this: &mut superstable::SideBuilder, capacity: u32) { superstable::SideBuilder::finish_agent(this, capacity) }
    fn set_priority(this: &mut superstable::SideBuilder, priority: Vec<u32>) { superstable::SideBuilder::set_priority(this, priority) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default>() {} has::<superstable::SideBuilder>() };
};
const _: () = {
    fn shape(value: superstable::SideSummary) { match value {
        superstable::SideSummary { seats, ties, partial_orders, isolated, .. } => { let _: u64 = seats; let _: usize = ties; let _: usize = partial_orders; let _: usize = isolated; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::SideSummary>() };
};
const _: () = {
    fn shape(value: superstable::Stability) { match value {
        superstable::Stability::Weak {  } => { }
        superstable::Stability::Strong {  } => { }
        superstable::Stability::Super {  } => { }
    } }
    fn as_str(this: superstable::Stability) -> &'static str { superstable::Stability::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord + std::str::FromStr<Err = superstable::Error>>() {} has::<superstable::Stability>() };
};
const _: () = {
    fn shape(value: superstable::Unreturned) { match value {
        superstable::Unreturned { partner, rank, .. } => { let _: superstable::Agent = partner; let _: u32 = rank; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::Unreturned>() };
};
const _: () = {
    fn shape(value: superstable::Verdict) { match value {
        superstable::Verdict { .. } => { }
    } }
    fn stability(this: &superstable::Verdict) -> Option<superstable::Stability> { superstable::Verdict::stability(this) }
    fn holds(this: &superstable::Verdict, kind: superstable::Stability) -> bool { superstable::Verdict::holds(this, kind) }
    fn blocking(this: &superstable::Verdict, kind: superstable::Stability) -> impl Iterator<Item = superstable::Pair> { superstable::Verdict::blocking(this, kind) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::Verdict>() };
};
const _: () = {
    fn shape(value: superstable::Weights) { match value {
        superstable::Weights { .. } => { }
    } }
    fn new(market: &superstable::Market, weights: impl IntoIterator<Item = (superstable::Pair, superstable::BigRational)>) -> superstable::Result<superstable::Weights> { superstable::Weights::new(market, weights) }
    fn from_fn(market: &superstable::Market, weight: impl FnMut(superstable::Pair) -> i64) -> superstable::Weights { superstable::Weights::from_fn(market, weight) }
    fn rank_sums(market: &superstable::Market) -> superstable::Weights { superstable::Weights::rank_sums(market) }
    fn of(this: &superstable::Weights, pair: superstable::Pair) -> superstable::BigRational { superstable::Weights::of(this, pair) }
    fn total(this: &superstable::Weights, matching: &superstable::Matching) -> superstable::BigRational { superstable::Weights::total(this, matching) }
    fn negated(this: &superstable::Weights) -> superstable::Weights { superstable::Weights::negated(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::Weights>() };
};
const _: () = {
    struct Every;
    impl superstable::Monitor for Every { fn is_cancelled(self: &Self) -> bool { todo!() } fn progress(self: &Self, _task: &'static str, _done: u64, _total: u64) { todo!() } }
    struct Required;
    impl superstable::Monitor for Required { }
    fn as_object(value: &dyn superstable::Monitor) {}
};
const _: () = {
    fn shape(value: superstable::Unmonitored) { match value {
        superstable::Unmonitored {  } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + superstable::Monitor>() {} has::<superstable::Unmonitored>() };
};
const _: () = {
    fn shape<'a>(value: superstable::Rotation<'a>) { match value {
        superstable::Rotation { remove, add, .. } => { let _: &'a [superstable::Pair] = remove; let _: &'a [superstable::Pair] = add; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::Rotation<'static>>() };
};
const _: () = {
    fn shape(value: superstable::RotationPoset) { match value {
        superstable::RotationPoset { .. } => { }
    } }
    fn restrict(this: &superstable::RotationPoset, constraints: &superstable::Constraints) -> Option<superstable::RotationPoset> { superstable::RotationPoset::restrict(this, constraints) }
    fn count(this: &superstable::RotationPoset, budget: u64, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::BigUint> { superstable::RotationPoset::count(this, budget, monitor) }
    fn samples(this: &superstable::RotationPoset, seed: u64, budget: u64, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::Samples> { superstable::RotationPoset::samples(this, seed, budget, monitor) }
    fn matchings(this: &superstable::RotationPoset) -> superstable::Matchings { superstable::RotationPoset::matchings(this) }
    fn max_weight(this: &superstable::RotationPoset, weights: &superstable::Weights, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::Matching> { superstable::RotationPoset::max_weight(this, weights, monitor) }
    fn min_weight(this: &superstable::RotationPoset, weights: &superstable::Weights, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::Matching> { superstable::RotationPoset::min_weight(this, weights, monitor) }
    fn egalitarian(this: &superstable::RotationPoset, market: &superstable::Market, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::Matching> { superstable::RotationPoset::egalitarian(this, market, monitor) }
    fn min_regret(this: &superstable::RotationPoset, market: &superstable::Market) -> superstable::Result<superstable::Matching> { superstable::RotationPoset::min_regret(this, market) }
    fn rank_maximal(this: &superstable::RotationPoset, market: &superstable::Market, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::Matching> { superstable::RotationPoset::rank_maximal(this, market, monitor) }
    fn generous(this: &superstable::RotationPoset, market: &superstable::Market, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::Matching> { superstable::RotationPoset::generous(this, market, monitor) }
    fn closed_set(this: &superstable::RotationPoset, matching: &superstable::Matching) -> superstable::Result<Vec<usize>> { superstable::RotationPoset::closed_set(this, matching) }
    fn matching_of(this: &superstable::RotationPoset, rotations: impl IntoIterator<Item = usize>) -> superstable::Result<superstable::Matching> { superstable::RotationPoset::matching_of(this, rotations) }
    fn dominates(this: &superstable::RotationPoset, first: &superstable::Matching, second: &superstable::Matching) -> superstable::Result<bool> { superstable::RotationPoset::dominates(this, first, second) }
    fn meet(this: &superstable::RotationPoset, first: &superstable::Matching, second: &superstable::Matching) -> superstable::Result<superstable::Matching> { superstable::RotationPoset::meet(this, first, second) }
    fn join(this: &superstable::RotationPoset, first: &superstable::Matching, second: &superstable::Matching) -> superstable::Result<superstable::Matching> { superstable::RotationPoset::join(this, first, second) }
    fn new(market: &superstable::Market) -> Option<superstable::RotationPoset> { superstable::RotationPoset::new(market) }
    fn len(this: &superstable::RotationPoset) -> usize { superstable::RotationPoset::len(this) }
    fn is_empty(this: &superstable::RotationPoset) -> bool { superstable::RotationPoset::is_empty(this) }
    fn rotations<'s>(this: &'s superstable::RotationPoset) -> impl ExactSizeIterator<Item = superstable::Rotation<'s>> + DoubleEndedIterator + Clone { superstable::RotationPoset::rotations(this) }
    fn rotation<'s>(this: &'s superstable::RotationPoset, index: usize) -> Option<superstable::Rotation<'s>> { superstable::RotationPoset::rotation(this, index) }
    fn predecessors(this: &superstable::RotationPoset, rotation: usize) -> impl ExactSizeIterator<Item = usize> + Clone { superstable::RotationPoset::predecessors(this, rotation) }
    fn optimal(this: &superstable::RotationPoset, side: superstable::Side) -> superstable::Matching { superstable::RotationPoset::optimal(this, side) }
    fn possible_pairs(this: &superstable::RotationPoset) -> Vec<superstable::Pair> { superstable::RotationPoset::possible_pairs(this) }
    fn fixed_pairs(this: &superstable::RotationPoset) -> Vec<superstable::Pair> { superstable::RotationPoset::fixed_pairs(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::RotationPoset>() };
};
const _: () = {
    fn shape(value: superstable::Objective) { match value {
        superstable::Objective::Left {  } => { }
        superstable::Objective::Right {  } => { }
        superstable::Objective::Egalitarian {  } => { }
        superstable::Objective::MinRegret {  } => { }
        superstable::Objective::RankMaximal {  } => { }
        superstable::Objective::Generous {  } => { }
        superstable::Objective::MaxWeight {  } => { }
        superstable::Objective::MinWeight {  } => { }
        _ => {}
    } }
    const _: &[superstable::Objective] = superstable::Objective::ALL;
    fn as_str(this: superstable::Objective) -> &'static str { superstable::Objective::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::str::FromStr<Err = superstable::Error>>() {} has::<superstable::Objective>() };
};
const _: () = {
    fn shape(value: superstable::Solution) { match value {
        superstable::Solution { matching, stability, ruled_out, is_strong_undecided, objective, upper_bound, .. } => { let _: superstable::Matching = matching; let _: superstable::Stability = stability; let _: Vec<superstable::Stability> = ruled_out; let _: bool = is_strong_undecided; let _: Option<superstable::BigRational> = objective; let _: Option<usize> = upper_bound; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::Solution>() };
};
const _: () = {
    fn shape(value: superstable::SolveOptions) { match value {
        superstable::SolveOptions { stability, optimal, weights, constraints, tie_break, seed, effort, exact, time_limit, .. } => { let _: Option<superstable::Stability> = stability; let _: superstable::Objective = optimal; let _: Option<superstable::Weights> = weights; let _: superstable::Constraints = constraints; let _: superstable::TieBreak = tie_break; let _: u64 = seed; let _: u32 = effort; let _: bool = exact; let _: Option<std::time::Duration> = time_limit; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + Default>() {} has::<superstable::SolveOptions>() };
};
const _: () = {
    fn shape(value: superstable::TieBreak) { match value {
        superstable::TieBreak::MaxSize {  } => { }
        superstable::TieBreak::Lottery {  } => { }
        superstable::TieBreak::MultipleLottery {  } => { }
        superstable::TieBreak::Listed {  } => { }
        _ => {}
    } }
    const _: &[superstable::TieBreak] = superstable::TieBreak::ALL;
    fn as_str(this: superstable::TieBreak) -> &'static str { superstable::TieBreak::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::str::FromStr<Err = superstable::Error>>() {} has::<superstable::TieBreak>() };
};
const _: () = { const _: u64 = superstable_io::limits::MAX_FILE_BYTES; };
const _: () = { const _: u64 = superstable_io::limits::MAX_UNPACKED_BYTES; };
const _: () = { const _: usize = superstable_io::limits::MAX_SHEET_CELLS; };
const _: () = { const _: usize = superstable_io::limits::MAX_DEPTH; };
const _: () = { const _: usize = superstable_io::limits::MAX_ALIASED_VALUES; };
const _: () = { const _: usize = superstable_io::limits::MAX_DIGITS; };
const _: () = { fn key(system: &superstable::polytope::System, market: &superstable::Market) -> superstable_io::Table { superstable_io::programme::key(system, market) } };
const _: () = { fn write_lp(system: &superstable::polytope::System, out: impl std::io::Write) -> std::io::Result<()> { superstable_io::programme::write_lp(system, out) } };
const _: () = { fn write_mps(system: &superstable::polytope::System, out: impl std::io::Write) -> std::io::Result<()> { superstable_io::programme::write_mps(system, out) } };
const _: () = { const _: usize = superstable_io::report::MAX_DRAWN_ROTATIONS; };
const _: () = { const _: usize = superstable_io::report::MAX_DRAWN_SEGMENTS; };
const _: () = {
    fn shape<'a>(value: superstable_io::report::Report<'a>) { match value {
        superstable_io::report::Report { market, options, solution, notes, title, refusal, .. } => { let _: &'a superstable::Market = market; let _: &'a superstable::SolveOptions = options; let _: Option<&'a superstable::Solution> = solution; let _: &'a [superstable_io::Note] = notes; let _: Option<&'a str> = title; let _: Option<&'a str> = refusal; }
    } }
    fn new<'a>(market: &'a superstable::Market, options: &'a superstable::SolveOptions, solution: Option<&'a superstable::Solution>) -> superstable_io::report::Report<'a> { superstable_io::report::Report::new(market, options, solution) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug>() {} has::<superstable_io::report::Report<'static>>() };
};
const _: () = {
    fn shape(value: superstable_io::report::ReportError) { match value {
        superstable_io::report::ReportError::Io { 0: _0 } => { let _: std::io::Error = _0; }
        superstable_io::report::ReportError::Library { 0: _0 } => { let _: superstable::Error = _0; }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<std::io::Error> + From<superstable::Error>>() {} has::<superstable_io::report::ReportError>() };
};
const _: () = { fn write_report(report: &superstable_io::report::Report<'_>, monitor: &dyn superstable::Monitor, out: &mut dyn std::io::Write) -> std::result::Result<(), superstable_io::report::ReportError> { superstable_io::report::write_report(report, monitor, out) } };
const _: () = { fn write_svg(market: &superstable::Market, poset: &superstable::RotationPoset, out: &mut dyn std::io::Write) -> std::result::Result<(), superstable_io::report::ReportError> { superstable_io::report::write_svg(market, poset, out) } };
const _: () = { fn write_dot(market: &superstable::Market, poset: &superstable::RotationPoset, out: &mut dyn std::io::Write) -> std::io::Result<()> { superstable_io::results::write_dot(market, poset, out) } };
const _: () = {
    fn shape<'a>(value: superstable_io::results::Words<'a>) { match value {
        superstable_io::results::Words { .. } => { }
    } }
    fn tie(this: &superstable_io::results::Words<'_>, tie: &superstable::explain::Tie) -> String { superstable_io::results::Words::tie(this, tie) }
    fn step(this: &superstable_io::results::Words<'_>, step: &superstable::explain::Step) -> String { superstable_io::results::Words::step(this, step) }
    fn story(this: &superstable_io::results::Words<'_>, explanation: &superstable::explain::Explanation) -> Vec<String> { superstable_io::results::Words::story(this, explanation) }
    fn outcome(this: &superstable_io::results::Words<'_>, agent: superstable::Agent, held: &[superstable::Pair]) -> String { superstable_io::results::Words::outcome(this, agent, held) }
    fn reason(this: &superstable_io::results::Words<'_>, agent: superstable::Agent, missed: &superstable::explain::Missed) -> String { superstable_io::results::Words::reason(this, agent, missed) }
    fn pair_table(this: &superstable_io::results::Words<'_>, name: &str, pairs: &[superstable::Pair]) -> superstable_io::Table { superstable_io::results::Words::pair_table(this, name, pairs) }
    fn allocation_table(this: &superstable_io::results::Words<'_>, matching: &superstable::Matching) -> superstable_io::Table { superstable_io::results::Words::allocation_table(this, matching) }
    fn workbook(this: &superstable_io::results::Words<'_>, solution: &superstable::Solution, options: &superstable::SolveOptions, notes: &[superstable_io::Note]) -> superstable::Result<Vec<superstable_io::Table>> { superstable_io::results::Words::workbook(this, solution, options, notes) }
    fn question_table(this: &superstable_io::results::Words<'_>, questions: &[superstable::explain::Question]) -> superstable_io::Table { superstable_io::results::Words::question_table(this, questions) }
    fn odds_tables(this: &superstable_io::results::Words<'_>, odds: &superstable::weak::Odds) -> [superstable_io::Table; 2] { superstable_io::results::Words::odds_tables(this, odds) }
    fn headline(this: &superstable_io::results::Words<'_>, solution: &superstable::Solution) -> String { superstable_io::results::Words::headline(this, solution) }
    fn guarantee(this: &superstable_io::results::Words<'_>, kind: superstable::Stability) -> String { superstable_io::results::Words::guarantee(this, kind) }
    fn verdict(this: &superstable_io::results::Words<'_>, solution: &superstable::Solution, options: &superstable::SolveOptions) -> Vec<String> { superstable_io::results::Words::verdict(this, solution, options) }
    fn no_solution(this: &superstable_io::results::Words<'_>, options: &superstable::SolveOptions) -> String { superstable_io::results::Words::no_solution(this, options) }
    fn choices(this: &superstable_io::results::Words<'_>, solution: &superstable::Solution, side: superstable::Side) -> String { superstable_io::results::Words::choices(this, solution, side) }
    fn new<'a>(market: &'a superstable::Market) -> superstable_io::results::Words<'a> { superstable_io::results::Words::new(market) }
    fn heading<'a>(this: &superstable_io::results::Words<'a>, side: superstable::Side) -> &'a str { superstable_io::results::Words::heading(this, side) }
    fn one<'a>(this: &superstable_io::results::Words<'a>, side: superstable::Side) -> &'a str { superstable_io::results::Words::one(this, side) }
    fn many<'a>(this: &superstable_io::results::Words<'a>, side: superstable::Side) -> String { superstable_io::results::Words::many(this, side) }
    fn count<'a>(this: &superstable_io::results::Words<'a>, count: usize, side: superstable::Side) -> String { superstable_io::results::Words::count(this, count, side) }
    fn agent<'a>(this: &superstable_io::results::Words<'a>, agent: superstable::Agent) -> std::borrow::Cow<'a, str> { superstable_io::results::Words::agent(this, agent) }
    fn agents<'a>(this: &superstable_io::results::Words<'a>, agents: &[superstable::Agent]) -> String { superstable_io::results::Words::agents(this, agents) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug>() {} has::<superstable_io::results::Words<'static>>() };
};
const _: () = { fn adjective(kind: superstable::Stability) -> &'static str { superstable_io::results::adjective(kind) } };
const _: () = { fn counted(count: usize, noun: &str) -> String { superstable_io::results::counted(count, noun) } };
const _: () = { fn exact_number(number: &superstable::BigRational) -> String { superstable_io::results::exact_number(number) } };
const _: () = { fn ordinal(rank: u32) -> String { superstable_io::results::ordinal(rank) } };
const _: () = {
    fn shape(value: superstable_io::Problem) { match value {
        superstable_io::Problem { .. } => { }
    } }
    fn file<'s>(this: &'s superstable_io::Problem) -> Option<&'s str> { superstable_io::Problem::file(this) }
    fn line(this: &superstable_io::Problem) -> Option<usize> { superstable_io::Problem::line(this) }
    fn column(this: &superstable_io::Problem) -> Option<usize> { superstable_io::Problem::column(this) }
    fn message<'s>(this: &'s superstable_io::Problem) -> &'s str { superstable_io::Problem::message(this) }
    fn help<'s>(this: &'s superstable_io::Problem) -> Option<&'s str> { superstable_io::Problem::help(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + std::fmt::Display + std::error::Error + miette::Diagnostic>() {} has::<superstable_io::Problem>() };
    const _: () = { const fn has<T: From<superstable_io::Problem>>() {} has::<superstable_io::ReadError>() };
};
const _: () = {
    fn shape(value: superstable_io::ReadError) { match value {
        superstable_io::ReadError { .. } => { }
    } }
    fn problems<'s>(this: &'s superstable_io::ReadError) -> &'s [superstable_io::Problem] { superstable_io::ReadError::problems(this) }
    fn is_cut_short(this: &superstable_io::ReadError) -> bool { superstable_io::ReadError::is_cut_short(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + From<superstable_io::Problem> + std::fmt::Display + std::error::Error + miette::Diagnostic>() {} has::<superstable_io::ReadError>() };
};
const _: () = {
    fn shape(value: superstable_io::Note) { match value {
        superstable_io::Note { .. } => { }
    } }
    fn is_warning(this: &superstable_io::Note) -> bool { superstable_io::Note::is_warning(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + std::fmt::Display>() {} has::<superstable_io::Note>() };
};
const _: () = {
    fn shape(value: superstable_io::Blank) { match value {
        superstable_io::Blank::Unacceptable {  } => { }
        superstable_io::Blank::Last {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Deserialize<'static>>() {} has::<superstable_io::Blank>() };
};
const _: () = {
    fn shape(value: superstable_io::Duplicates) { match value {
        superstable_io::Duplicates::First {  } => { }
        superstable_io::Duplicates::Last {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Deserialize<'static>>() {} has::<superstable_io::Duplicates>() };
};
const _: () = {
    fn shape(value: superstable_io::InputFormat) { match value {
        superstable_io::InputFormat::Json {  } => { }
        superstable_io::InputFormat::Yaml {  } => { }
        superstable_io::InputFormat::Glasgow {  } => { }
        superstable_io::InputFormat::GlasgowSm {  } => { }
        superstable_io::InputFormat::GlasgowHr {  } => { }
        superstable_io::InputFormat::GraphMatching {  } => { }
        superstable_io::InputFormat::Lists {  } => { }
        superstable_io::InputFormat::Csv {  } => { }
        superstable_io::InputFormat::Tsv {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Deserialize<'static>>() {} has::<superstable_io::InputFormat>() };
};
const _: () = {
    fn shape(value: superstable_io::ReadOptions) { match value {
        superstable_io::ReadOptions { input_format, encoding, sides, capacities, left_capacities, left_capacity, right_capacity, values, left_values, right_values, left_unacceptable, right_unacceptable, blank, left_tolerance, right_tolerance, priority, left_rows, right_rows, ignore_unknown, duplicates, left_shape, right_shape, left_name, right_name, left_columns, right_columns, capacity_column, left_sheet, right_sheet, capacities_sheet, .. } => { let _: Option<superstable_io::InputFormat> = input_format; let _: Option<String> = encoding; let _: Vec<String> = sides; let _: Option<superstable_io::Source> = capacities; let _: Option<superstable_io::Source> = left_capacities; let _: Option<u32> = left_capacity; let _: Option<u32> = right_capacity; let _: Option<superstable_io::Values> = values; let _: Option<superstable_io::Values> = left_values; let _: Option<superstable_io::Values> = right_values; let _: Option<f64> = left_unacceptable; let _: Option<f64> = right_unacceptable; let _: Option<superstable_io::Blank> = blank; let _: Option<f64> = left_tolerance; let _: Option<f64> = right_tolerance; let _: Option<String> = priority; let _: Option<superstable_io::Rows> = left_rows; let _: Option<superstable_io::Rows> = right_rows; let _: bool = ignore_unknown; let _: Option<superstable_io::Duplicates> = duplicates; let _: Option<superstable_io::Shape> = left_shape; let _: Option<superstable_io::Shape> = right_shape; let _: Option<String> = left_name; let _: Option<String> = right_name; let _: Vec<String> = left_columns; let _: Vec<String> = right_columns; let _: Option<String> = capacity_column; let _: Option<String> = left_sheet; let _: Option<String> = right_sheet; let _: Option<String> = capacities_sheet; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Deserialize<'static>>() {} has::<superstable_io::ReadOptions>() };
};
const _: () = {
    fn shape(value: superstable_io::Rows) { match value {
        superstable_io::Rows::Left {  } => { }
        superstable_io::Rows::Right {  } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Deserialize<'static>>() {} has::<superstable_io::Rows>() };
};
const _: () = {
    fn shape(value: superstable_io::Shape) { match value {
        superstable_io::Shape::Choices {  } => { }
        superstable_io::Shape::List {  } => { }
        superstable_io::Shape::Ragged {  } => { }
        superstable_io::Shape::Grid {  } => { }
        superstable_io::Shape::Pairs {  } => { }
        superstable_io::Shape::Names {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Deserialize<'static>>() {} has::<superstable_io::Shape>() };
};
const _: () = {
    fn shape(value: superstable_io::Values) { match value {
        superstable_io::Values::Ranks {  } => { }
        superstable_io::Values::Scores {  } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Deserialize<'static>>() {} has::<superstable_io::Values>() };
};
const _: () = { fn printable(text: &str) -> std::borrow::Cow<'_, str> { superstable_io::printable(text) } };
const _: () = {
    fn shape(value: superstable_io::Loaded) { match value {
        superstable_io::Loaded { market, notes, .. } => { let _: superstable::Market = market; let _: Vec<superstable_io::Note> = notes; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable_io::Loaded>() };
};
const _: () = {
    fn shape<T>(value: superstable_io::Noted<T>) { match value {
        superstable_io::Noted { value, notes, .. } => { let _: T = value; let _: Vec<superstable_io::Note> = notes; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable_io::Noted<String>>() };
};
const _: () = { fn find_agent(market: &superstable::Market, side: superstable::Side, name: &str) -> std::result::Result<superstable::Agent, superstable_io::ReadError> { superstable_io::find_agent(market, side, name) } };
const _: () = { fn read_answers(source: &superstable_io::Source, market: &superstable::Market) -> std::result::Result<superstable_io::Noted<Vec<superstable::Comparison>>, superstable_io::ReadError> { superstable_io::read_answers(source, market) } };
const _: () = { fn read_market(sources: &[superstable_io::Source], options: &superstable_io::ReadOptions) -> std::result::Result<superstable_io::Loaded, superstable_io::ReadError> { superstable_io::read_market(sources, options) } };
const _: () = { fn read_matching(source: &superstable_io::Source, market: &superstable::Market) -> std::result::Result<superstable_io::Noted<superstable::Matching>, superstable_io::ReadError> { superstable_io::read_matching(source, market) } };
const _: () = { fn read_point(source: &superstable_io::Source, market: &superstable::Market) -> std::result::Result<superstable_io::Noted<Vec<(superstable::Pair, superstable::BigRational)>>, superstable_io::ReadError> { superstable_io::read_point(source, market) } };
const _: () = { fn read_weights(source: &superstable_io::Source, market: &superstable::Market) -> std::result::Result<superstable_io::Noted<superstable::Weights>, superstable_io::ReadError> { superstable_io::read_weights(source, market) } };
const _: () = {
    fn shape(value: superstable_io::Source) { match value {
        superstable_io::Source { .. } => { }
    } }
    fn path(path: impl Into<std::path::PathBuf>) -> superstable_io::Source { superstable_io::Source::path(path) }
    fn bytes(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> superstable_io::Source { superstable_io::Source::bytes(name, bytes) }
    fn name(this: &superstable_io::Source) -> String { superstable_io::Source::name(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Deserialize<'static> + From<std::path::PathBuf> + From<std::ffi::OsString>>() {} has::<superstable_io::Source>() };
};
const _: () = {
    fn shape(value: superstable_io::Cell) { match value {
        superstable_io::Cell::Empty {  } => { }
        superstable_io::Cell::Text { 0: _0 } => { let _: String = _0; }
        superstable_io::Cell::Number { 0: _0 } => { let _: f64 = _0; }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + From<&'static str> + From<String> + From<f64> + From<u32> + From<usize> + From<Option<String>>>() {} has::<superstable_io::Cell>() };
};
const _: () = {
    fn shape(value: superstable_io::MarketFormat) { match value {
        superstable_io::MarketFormat::Json {  } => { }
        superstable_io::MarketFormat::Glasgow {  } => { }
        superstable_io::MarketFormat::Csv {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable_io::MarketFormat>() };
};
const _: () = {
    fn shape(value: superstable_io::Table) { match value {
        superstable_io::Table { name, header, rows, .. } => { let _: String = name; let _: Vec<String> = header; let _: Vec<Vec<superstable_io::Cell>> = rows; }
    } }
    fn new(name: impl Into<String>, header: impl IntoIterator<Item: Into<String>>) -> superstable_io::Table { superstable_io::Table::new(name, header) }
    fn push(this: &mut superstable_io::Table, row: impl IntoIterator<Item: Into<superstable_io::Cell>>) { superstable_io::Table::push(this, row) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq>() {} has::<superstable_io::Table>() };
};
const _: () = {
    fn shape(value: superstable_io::WriteError) { match value {
        superstable_io::WriteError::Io { 0: _0 } => { let _: std::io::Error = _0; }
        superstable_io::WriteError::CannotHold { format, what, advice } => { let _: &'static str = format; let _: String = what; let _: &'static str = advice; }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<std::io::Error>>() {} has::<superstable_io::WriteError>() };
};
const _: () = { fn write_atomically<T, E: From<std::io::Error>>(path: impl AsRef<std::path::Path>, write: impl FnOnce(&mut dyn std::io::Write) -> std::result::Result<T, E>) -> std::result::Result<T, E> { superstable_io::write_atomically(path, write) } };
const _: () = { fn write_csv(table: &superstable_io::Table, out: &mut dyn std::io::Write) -> std::result::Result<(), superstable_io::WriteError> { superstable_io::write_csv(table, out) } };
const _: () = { fn write_market(market: &superstable::Market, format: superstable_io::MarketFormat, out: &mut dyn std::io::Write) -> std::result::Result<Vec<superstable_io::Note>, superstable_io::WriteError> { superstable_io::write_market(market, format, out) } };
const _: () = { fn write_xlsx(tables: &[superstable_io::Table], out: &mut dyn std::io::Write) -> std::result::Result<(), superstable_io::WriteError> { superstable_io::write_xlsx(tables, out) } };
