//! What release 889dba5 added to api.rs, used as a program could use it. This compiles only while all of them hold.
//!
//! Written by tests/released/record_api.py. Never edit it to make a change compile.

#![allow(dead_code, deprecated, unreachable_code, unused_variables, clippy::all)]

const _: () = {
    fn shape(value: superstable::explain::Tie) { match value {
        superstable::explain::Tie { agent, group, options, is_partial_order, .. } => { let _: superstable::Agent = agent; let _: Option<usize> = group; let _: Vec<superstable::Agent> = options; let _: bool = is_partial_order; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Tie>() };
};
const _: () = {
    fn shape(value: superstable::explain::Question) { match value {
        superstable::explain::Question { agent, group, options, .. } => { let _: superstable::Agent = agent; let _: Option<usize> = group; let _: [superstable::Agent; 2] = options; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Question>() };
};
const _: () = {
    fn shape(value: superstable::explain::Reason) { match value {
        superstable::explain::Reason::NotListed {  } => { }
        superstable::explain::Reason::NoSeats {  } => { }
        superstable::explain::Reason::FullOfPreferred {  } => { }
        superstable::explain::Reason::LostTie {  } => { }
        superstable::explain::Reason::EquallyGood {  } => { }
        superstable::explain::Reason::Blocking {  } => { }
        superstable::explain::Reason::GroupFull {  } => { }
        superstable::explain::Reason::LostGroupTie {  } => { }
        _ => {}
    } }
    fn as_str(this: superstable::explain::Reason) -> &'static str { superstable::explain::Reason::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Reason>() };
};
const _: () = {
    fn shape(value: superstable::explain::Stance) { match value {
        superstable::explain::Stance::FreeSeat {  } => { }
        superstable::explain::Stance::PrefersTo { 0: _0 } => { let _: superstable::Agent = _0; }
        superstable::explain::Stance::UndecidedWith { 0: _0 } => { let _: superstable::Agent = _0; }
        superstable::explain::Stance::HasNoBetter {  } => { }
        superstable::explain::Stance::GroupPrefersTo { 0: _0 } => { let _: superstable::Agent = _0; }
        superstable::explain::Stance::GroupUndecidedWith { 0: _0 } => { let _: superstable::Agent = _0; }
        superstable::explain::Stance::WithinGroup {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::explain::Stance>() };
};
const _: () = {
    fn shape(value: superstable::generate::RandomMarket) { match value {
        superstable::generate::RandomMarket { model, left, right, list_length, tie_density, left_capacity, right_capacity, groups, group_capacity, seed, .. } => { let _: superstable::generate::Model = model; let _: usize = left; let _: usize = right; let _: Option<usize> = list_length; let _: f64 = tie_density; let _: u32 = left_capacity; let _: u32 = right_capacity; let _: usize = groups; let _: u32 = group_capacity; let _: u64 = seed; }
    } }
    fn new(model: superstable::generate::Model, left: usize, right: usize) -> superstable::generate::RandomMarket { superstable::generate::RandomMarket::new(model, left, right) }
    fn generate(this: &superstable::generate::RandomMarket) -> superstable::Result<superstable::Market> { superstable::generate::RandomMarket::generate(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq>() {} has::<superstable::generate::RandomMarket>() };
};
const _: () = { const _: u64 = superstable::limits::CLOSING_STEPS; };
const _: () = { const _: u64 = superstable::limits::REASON_STEPS; };
const _: () = { const _: usize = superstable::limits::MAX_BRANCHED_PAIRS; };
const _: () = {
    fn shape(value: superstable::optimum::HeldBack) { match value {
        superstable::optimum::HeldBack { held, wanted, by, .. } => { let _: superstable::Pair = held; let _: superstable::Pair = wanted; let _: superstable::optimum::Host = by; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::HeldBack>() };
};
const _: () = {
    fn shape(value: superstable::optimum::Host) { match value {
        superstable::optimum::Host::Agent { 0: _0 } => { let _: superstable::Agent = _0; }
        superstable::optimum::Host::Group { 0: _0 } => { let _: usize = _0; }
    } }
    fn name(this: superstable::optimum::Host, market: &superstable::Market) -> &str { superstable::optimum::Host::name(this, market) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord>() {} has::<superstable::optimum::Host>() };
};
const _: () = {
    fn shape(value: superstable::optimum::Shortfall) { match value {
        superstable::optimum::Shortfall { host, minimum, count, .. } => { let _: superstable::optimum::Host = host; let _: u32 = minimum; let _: u32 = count; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::Shortfall>() };
};
const _: () = {
    fn shape(value: superstable::optimum::Answer) { match value {
        superstable::optimum::Answer::Possible { 0: _0 } => { let _: superstable::optimum::Trade = _0; }
        superstable::optimum::Answer::Forbidden {  } => { }
        superstable::optimum::Answer::Closed {  } => { }
        superstable::optimum::Answer::Impossible {  } => { }
        superstable::optimum::Answer::Unknown {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::Answer>() };
};
const _: () = {
    fn shape(value: superstable::optimum::Criterion) { match value {
        superstable::optimum::Criterion::Size {  } => { }
        superstable::optimum::Criterion::Objective {  } => { }
        superstable::optimum::Criterion::LeftRanks {  } => { }
        superstable::optimum::Criterion::Evenness {  } => { }
        superstable::optimum::Criterion::Seed {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + PartialOrd + Ord>() {} has::<superstable::optimum::Criterion>() };
};
const _: () = {
    fn shape(value: superstable::optimum::ExtraSeat) { match value {
        superstable::optimum::ExtraSeat { host, trade, .. } => { let _: superstable::optimum::Host = host; let _: superstable::optimum::Trade = trade; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::ExtraSeat>() };
};
const _: () = {
    fn shape(value: superstable::optimum::ExtraSeats) { match value {
        superstable::optimum::ExtraSeats { seats, is_complete, .. } => { let _: Vec<superstable::optimum::ExtraSeat> = seats; let _: bool = is_complete; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::ExtraSeats>() };
};
const _: () = {
    fn shape(value: superstable::optimum::Move) { match value {
        superstable::optimum::Move { agent, from, to, .. } => { let _: superstable::Agent = agent; let _: Option<superstable::Pair> = from; let _: Option<superstable::Pair> = to; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::Move>() };
};
const _: () = {
    fn shape(value: superstable::optimum::Trade) { match value {
        superstable::optimum::Trade { moves, decided_by, size, objective, left_ranks, profile, .. } => { let _: Vec<superstable::optimum::Move> = moves; let _: superstable::optimum::Criterion = decided_by; let _: i64 = size; let _: Option<superstable::BigRational> = objective; let _: i64 = left_ranks; let _: Vec<(u32, i64)> = profile; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::Trade>() };
};
const _: () = {
    fn shape(value: superstable::optimum::Wish) { match value {
        superstable::optimum::Wish { agent, pair, answer, .. } => { let _: superstable::Agent = agent; let _: superstable::Pair = pair; let _: superstable::optimum::Answer = answer; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::Wish>() };
};
const _: () = {
    fn shape(value: superstable::optimum::Shortage) { match value {
        superstable::optimum::Shortage { too_few_applicants, competing, missing, .. } => { let _: Vec<superstable::optimum::Shortfall> = too_few_applicants; let _: Vec<superstable::optimum::Shortfall> = competing; let _: u64 = missing; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::Shortage>() };
};
const _: () = {
    fn shape(value: superstable::strong::ClassPoset) { match value {
        superstable::strong::ClassPoset { .. } => { }
    } }
    fn restrict(this: &superstable::strong::ClassPoset, constraints: &superstable::Constraints) -> Option<superstable::strong::ClassPoset> { superstable::strong::ClassPoset::restrict(this, constraints) }
    fn count(this: &superstable::strong::ClassPoset, budget: u64, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::BigUint> { superstable::strong::ClassPoset::count(this, budget, monitor) }
    fn matchings(this: &superstable::strong::ClassPoset) -> superstable::strong::StrongMatchings { superstable::strong::ClassPoset::matchings(this) }
    fn new(market: &superstable::Market, monitor: &dyn superstable::Monitor) -> superstable::Result<Option<superstable::strong::ClassPoset>> { superstable::strong::ClassPoset::new(market, monitor) }
    fn representatives<'s>(this: &'s superstable::strong::ClassPoset) -> &'s superstable::RotationPoset { superstable::strong::ClassPoset::representatives(this) }
    fn possible_pairs(this: &superstable::strong::ClassPoset) -> Vec<superstable::Pair> { superstable::strong::ClassPoset::possible_pairs(this) }
    fn fixed_pairs(this: &superstable::strong::ClassPoset) -> Vec<superstable::Pair> { superstable::strong::ClassPoset::fixed_pairs(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable::strong::ClassPoset>() };
};
const _: () = {
    fn shape(value: superstable::strong::StrongMatchings) { match value {
        superstable::strong::StrongMatchings { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Iterator<Item = superstable::Matching> + std::iter::FusedIterator>() {} has::<superstable::strong::StrongMatchings>() };
};
const _: () = {
    fn shape(value: superstable::weak::TieBreaking) { match value {
        superstable::weak::TieBreaking { .. } => { }
    } }
    fn favouring(market: &superstable::Market, matching: &superstable::Matching) -> superstable::Result<superstable::weak::TieBreaking> { superstable::weak::TieBreaking::favouring(market, matching) }
    fn listed(market: &superstable::Market) -> superstable::weak::TieBreaking { superstable::weak::TieBreaking::listed(market) }
    fn lottery(market: &superstable::Market, seed: u64) -> superstable::weak::TieBreaking { superstable::weak::TieBreaking::lottery(market, seed) }
    fn multiple_lottery(market: &superstable::Market, seed: u64) -> superstable::weak::TieBreaking { superstable::weak::TieBreaking::multiple_lottery(market, seed) }
    fn left_optimal(this: &superstable::weak::TieBreaking, market: &superstable::Market) -> superstable::Matching { superstable::weak::TieBreaking::left_optimal(this, market) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::weak::TieBreaking>() };
};
const _: () = {
    fn shape(value: superstable::FixedPair) { match value {
        superstable::FixedPair { left, right, ranks, .. } => { let _: superstable::Agent = left; let _: superstable::Agent = right; let _: [Option<u32>; 2] = ranks; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::FixedPair>() };
};
const _: () = {
    fn shape(value: superstable::Group) { match value {
        superstable::Group { name, capacity, minimum, members, preferences, .. } => { let _: String = name; let _: u32 = capacity; let _: u32 = minimum; let _: Vec<superstable::Agent> = members; let _: Option<superstable::Preferences> = preferences; }
    } }
    fn new(name: impl Into<String>, capacity: u32, members: impl IntoIterator<Item = superstable::Agent>) -> superstable::Group { superstable::Group::new(name, capacity, members) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq>() {} has::<superstable::Group>() };
};
const _: () = {
    fn shape(value: superstable::Market) { match value {
        superstable::Market { .. } => { }
    } }
    fn trade_offs(this: &superstable::Market, options: &superstable::SolveOptions, allocation: &superstable::Allocation, agents: &[superstable::Agent], monitor: &dyn superstable::Monitor) -> superstable::Result<Vec<superstable::optimum::Wish>> { superstable::Market::trade_offs(this, options, allocation, agents, monitor) }
    fn extra_seats(this: &superstable::Market, options: &superstable::SolveOptions, allocation: &superstable::Allocation, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::optimum::ExtraSeats> { superstable::Market::extra_seats(this, options, allocation, monitor) }
    fn super_stable_optimum(this: &superstable::Market, side: superstable::Side) -> superstable::Result<Option<superstable::Matching>> { superstable::Market::super_stable_optimum(this, side) }
    fn unreturned(this: &superstable::Market, agent: superstable::Agent) -> impl Iterator<Item = superstable::Unreturned> { superstable::Market::unreturned(this, agent) }
    fn priority<'s>(this: &'s superstable::Market, side: superstable::Side) -> Option<&'s [u32]> { superstable::Market::priority(this, side) }
    fn preferences(this: &superstable::Market, agent: superstable::Agent) -> superstable::Preferences { superstable::Market::preferences(this, agent) }
    fn check(this: &superstable::Market, matching: &superstable::Matching) -> superstable::Result<superstable::Verdict> { superstable::Market::check(this, matching) }
    fn with_fixed(this: &superstable::Market, pairs: &[(superstable::Agent, superstable::Agent)]) -> superstable::Result<superstable::Market> { superstable::Market::with_fixed(this, pairs) }
    fn fixed<'s>(this: &'s superstable::Market) -> &'s [superstable::FixedPair] { superstable::Market::fixed(this) }
    fn without_fixed<'s>(this: &'s superstable::Market) -> &'s superstable::Market { superstable::Market::without_fixed(this) }
    fn with_groups(this: superstable::Market, groups: Vec<superstable::Group>) -> superstable::Result<superstable::Market> { superstable::Market::with_groups(this, groups) }
    fn groups<'s>(this: &'s superstable::Market) -> &'s [superstable::Group] { superstable::Market::groups(this) }
    fn group_of(this: &superstable::Market, agent: superstable::Agent) -> Option<usize> { superstable::Market::group_of(this, agent) }
    fn can_bind(this: &superstable::Market, group: usize) -> bool { superstable::Market::can_bind(this, group) }
    fn has_binding_groups(this: &superstable::Market) -> bool { superstable::Market::has_binding_groups(this) }
    fn group_prefers(this: &superstable::Market, better: superstable::Pair, worse: superstable::Pair) -> bool { superstable::Market::group_prefers(this, better, worse) }
    fn check_group_orders(this: &superstable::Market) -> superstable::Result<()> { superstable::Market::check_group_orders(this) }
    fn group_answer(this: &superstable::Market, group: usize, better: superstable::Agent, worse: superstable::Agent) -> Vec<superstable::Comparison> { superstable::Market::group_answer(this, group, better, worse) }
    fn refine(this: &superstable::Market, comparisons: &[superstable::Comparison]) -> superstable::Result<superstable::Market> { superstable::Market::refine(this, comparisons) }
    fn with_minimums(this: superstable::Market, minimums: Vec<u32>) -> superstable::Result<superstable::Market> { superstable::Market::with_minimums(this, minimums) }
    fn minimum(this: &superstable::Market, agent: superstable::Agent) -> u32 { superstable::Market::minimum(this, agent) }
    fn has_minimums(this: &superstable::Market) -> bool { superstable::Market::has_minimums(this) }
    fn with_capacity(this: &superstable::Market, agent: superstable::Agent, capacity: u32) -> superstable::Result<superstable::Market> { superstable::Market::with_capacity(this, agent, capacity) }
    fn with_group_capacity(this: &superstable::Market, group: usize, capacity: u32) -> superstable::Result<superstable::Market> { superstable::Market::with_group_capacity(this, group, capacity) }
    fn summary(this: &superstable::Market, side: superstable::Side) -> superstable::SideSummary { superstable::Market::summary(this, side) }
    fn has_partial_orders(this: &superstable::Market) -> bool { superstable::Market::has_partial_orders(this) }
    fn is_strict(this: &superstable::Market) -> bool { superstable::Market::is_strict(this) }
    fn is_one_sided(this: &superstable::Market) -> bool { superstable::Market::is_one_sided(this) }
    fn unreturned_count(this: &superstable::Market, side: superstable::Side) -> usize { superstable::Market::unreturned_count(this, side) }
    fn repeated_count(this: &superstable::Market, side: superstable::Side) -> usize { superstable::Market::repeated_count(this, side) }
    fn repeaters(this: &superstable::Market, side: superstable::Side) -> impl Iterator<Item = superstable::Agent> { superstable::Market::repeaters(this, side) }
    fn is_chosen(this: &superstable::Market, side: superstable::Side, pair: superstable::Pair) -> bool { superstable::Market::is_chosen(this, side, pair) }
    fn unchosen_rank(this: &superstable::Market, side: superstable::Side) -> Option<u32> { superstable::Market::unchosen_rank(this, side) }
    fn unchosen_count(this: &superstable::Market, agent: superstable::Agent) -> usize { superstable::Market::unchosen_count(this, agent) }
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
    fn has_capacities(this: &superstable::Market, side: superstable::Side) -> bool { superstable::Market::has_capacities(this, side) }
    fn solve(this: &superstable::Market, options: &superstable::SolveOptions, monitor: &dyn superstable::Monitor) -> superstable::Result<Option<superstable::Solution>> { superstable::Market::solve(this, options, monitor) }
    fn allocate(this: &superstable::Market, options: &superstable::SolveOptions, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable::Outcome> { superstable::Market::allocate(this, options, monitor) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable::Market>() };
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
    fn group_loads(this: &superstable::Matching, market: &superstable::Market) -> Vec<u32> { superstable::Matching::group_loads(this, market) }
    fn unmatched(this: &superstable::Matching, market: &superstable::Market, side: superstable::Side) -> Vec<superstable::Agent> { superstable::Matching::unmatched(this, market, side) }
    fn profile(this: &superstable::Matching, market: &superstable::Market, side: superstable::Side) -> Vec<usize> { superstable::Matching::profile(this, market, side) }
    fn regret(this: &superstable::Matching, market: &superstable::Market) -> u32 { superstable::Matching::regret(this, market) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord>() {} has::<superstable::Matching>() };
    const _: () = { const fn has<T: From<&'static superstable::Matching>>() {} has::<superstable::polytope::Point>() };
};
const _: () = {
    fn shape(value: superstable::Preferences) { match value {
        superstable::Preferences::Anyone {  } => { }
        superstable::Preferences::Ties { 0: _0 } => { let _: Vec<Vec<u32>> = _0; }
        superstable::Preferences::List { 0: _0 } => { let _: Vec<(u32, bool)> = _0; }
        superstable::Preferences::Scores { scores, tolerance } => { let _: Vec<(u32, f64)> = scores; let _: f64 = tolerance; }
        superstable::Preferences::Refined { base, better } => { let _: Box<superstable::Preferences> = base; let _: Vec<(u32, u32)> = better; }
        _ => {}
    } }
    fn followed_by(this: superstable::Preferences, tie: Vec<u32>) -> superstable::Preferences { superstable::Preferences::followed_by(this, tie) }
    fn ties<'s>(this: &'s superstable::Preferences) -> Option<std::borrow::Cow<'s, [Vec<u32>]>> { superstable::Preferences::ties(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq>() {} has::<superstable::Preferences>() };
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
    fn mark_unchosen(this: &mut superstable::SideBuilder, count: usize) { superstable::SideBuilder::mark_unchosen(this, count) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default>() {} has::<superstable::SideBuilder>() };
};
const _: () = {
    fn shape(value: superstable::HeldBack) { match value {
        superstable::HeldBack { held, wanted, by, .. } => { let _: superstable::Pair = held; let _: superstable::Pair = wanted; let _: superstable::optimum::Host = by; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::HeldBack>() };
};
const _: () = {
    fn shape(value: superstable::Host) { match value {
        superstable::Host::Agent { 0: _0 } => { let _: superstable::Agent = _0; }
        superstable::Host::Group { 0: _0 } => { let _: usize = _0; }
    } }
    fn name(this: superstable::optimum::Host, market: &superstable::Market) -> &str { superstable::Host::name(this, market) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord>() {} has::<superstable::optimum::Host>() };
};
const _: () = {
    fn shape(value: superstable::Shortage) { match value {
        superstable::Shortage { too_few_applicants, competing, missing, .. } => { let _: Vec<superstable::optimum::Shortfall> = too_few_applicants; let _: Vec<superstable::optimum::Shortfall> = competing; let _: u64 = missing; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::Shortage>() };
};
const _: () = {
    fn shape(value: superstable::Shortfall) { match value {
        superstable::Shortfall { host, minimum, count, .. } => { let _: superstable::optimum::Host = host; let _: u32 = minimum; let _: u32 = count; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::optimum::Shortfall>() };
};
const _: () = {
    fn shape(value: superstable::Allocation) { match value {
        superstable::Allocation { matching, method, stability, ruled_out, is_strong_undecided, blocking_pairs, upper_bound, is_objective_proved, objective, closed, short, held_back, .. } => { let _: superstable::Matching = matching; let _: superstable::Method = method; let _: Option<superstable::Stability> = stability; let _: Vec<superstable::Stability> = ruled_out; let _: bool = is_strong_undecided; let _: Option<usize> = blocking_pairs; let _: Option<usize> = upper_bound; let _: bool = is_objective_proved; let _: Option<superstable::BigRational> = objective; let _: Vec<superstable::optimum::Host> = closed; let _: Vec<superstable::optimum::Shortfall> = short; let _: Vec<superstable::optimum::HeldBack> = held_back; }
    } }
    fn is_size_proved(this: &superstable::Allocation) -> bool { superstable::Allocation::is_size_proved(this) }
    fn new(matching: superstable::Matching, method: superstable::Method) -> superstable::Allocation { superstable::Allocation::new(matching, method) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::Allocation>() };
    const _: () = { const fn has<T: From<superstable::Allocation>>() {} has::<superstable::Outcome>() };
};
const _: () = {
    fn shape(value: superstable::Method) { match value {
        superstable::Method::Lattice {  } => { }
        superstable::Method::Lottery {  } => { }
        superstable::Method::Search {  } => { }
        superstable::Method::Optimum {  } => { }
        _ => {}
    } }
    fn as_str(this: superstable::Method) -> &'static str { superstable::Method::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable::Method>() };
};
const _: () = {
    fn shape(value: superstable::Minimums) { match value {
        superstable::Minimums::Require {  } => { }
        superstable::Minimums::Close {  } => { }
        superstable::Minimums::Ignore {  } => { }
        _ => {}
    } }
    const _: &[superstable::Minimums] = superstable::Minimums::ALL;
    fn as_str(this: superstable::Minimums) -> &'static str { superstable::Minimums::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::str::FromStr<Err = superstable::Error>>() {} has::<superstable::Minimums>() };
};
const _: () = {
    fn shape(value: superstable::Outcome) { match value {
        superstable::Outcome::Allocated { 0: _0 } => { let _: Box<superstable::Allocation> = _0; }
        superstable::Outcome::NoSuchMatching {  } => { }
        superstable::Outcome::MinimumsUndecided { 0: _0 } => { let _: Vec<superstable::optimum::Shortfall> = _0; }
        superstable::Outcome::MinimumsImpossible { 0: _0 } => { let _: superstable::optimum::Shortage = _0; }
        _ => {}
    } }
    fn allocation(this: superstable::Outcome) -> Option<superstable::Allocation> { superstable::Outcome::allocation(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + From<superstable::Allocation>>() {} has::<superstable::Outcome>() };
};
const _: () = {
    fn shape(value: superstable::SolveOptions) { match value {
        superstable::SolveOptions { stability, ignore_stability, minimums, optimal, weights, constraints, tie_break, seed, effort, exact, time_limit, .. } => { let _: Option<superstable::Stability> = stability; let _: bool = ignore_stability; let _: Option<superstable::Minimums> = minimums; let _: superstable::Objective = optimal; let _: Option<superstable::Weights> = weights; let _: superstable::Constraints = constraints; let _: superstable::TieBreak = tie_break; let _: u64 = seed; let _: u32 = effort; let _: bool = exact; let _: Option<std::time::Duration> = time_limit; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + Default>() {} has::<superstable::SolveOptions>() };
};
const _: () = { fn mps_negates_objective(system: &superstable::polytope::System) -> bool { superstable_io::programme::mps_negates_objective(system) } };
const _: () = {
    fn shape<'a>(value: superstable_io::report::Report<'a>) { match value {
        superstable_io::report::Report { market, options, solution, notes, title, refusal, allocation, shortage, spelling, .. } => { let _: &'a superstable::Market = market; let _: &'a superstable::SolveOptions = options; let _: Option<&'a superstable::Solution> = solution; let _: &'a [superstable_io::Note] = notes; let _: Option<&'a str> = title; let _: Option<&'a str> = refusal; let _: Option<&'a superstable::Allocation> = allocation; let _: Option<&'a superstable::optimum::Shortage> = shortage; let _: superstable_io::Spelling = spelling; }
    } }
    fn new<'a>(market: &'a superstable::Market, options: &'a superstable::SolveOptions, solution: Option<&'a superstable::Solution>) -> superstable_io::report::Report<'a> { superstable_io::report::Report::new(market, options, solution) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug>() {} has::<superstable_io::report::Report<'static>>() };
};
const _: () = {
    fn shape<'a>(value: superstable_io::results::Account<'a>) { match value {
        superstable_io::results::Account { .. } => { }
    } }
    fn new<'a>(market: &'a superstable::Market, options: &'a superstable::SolveOptions, allocation: &'a superstable::Allocation, spelling: superstable_io::Spelling) -> superstable_io::results::Account<'a> { superstable_io::results::Account::new(market, options, allocation, spelling) }
    fn with_columns<'a>(this: superstable_io::results::Account<'a>, columns: &'a superstable_io::OwnColumns) -> superstable_io::results::Account<'a> { superstable_io::results::Account::with_columns(this, columns) }
    fn placements<'a>(this: &superstable_io::results::Account<'a>) -> impl Iterator<Item = superstable_io::results::Placement> + use<'a> { superstable_io::results::Account::placements(this) }
    fn pairs<'a>(this: &superstable_io::results::Account<'a>) -> impl Iterator<Item = [superstable::Agent; 2]> + use<'a> { superstable_io::results::Account::pairs(this) }
    fn size<'a>(this: &superstable_io::results::Account<'a>) -> usize { superstable_io::results::Account::size(this) }
    fn placed<'a>(this: &superstable_io::results::Account<'a>) -> usize { superstable_io::results::Account::placed(this) }
    fn profile<'a>(this: &superstable_io::results::Account<'a>, side: superstable::Side) -> (Vec<usize>, usize) { superstable_io::results::Account::profile(this, side) }
    fn loads<'a>(this: &superstable_io::results::Account<'a>) -> Vec<superstable_io::results::Load> { superstable_io::results::Account::loads(this) }
    fn group_loads<'a>(this: &superstable_io::results::Account<'a>) -> Vec<superstable_io::results::Load> { superstable_io::results::Account::group_loads(this) }
    fn is_strategy_proof<'a>(this: &superstable_io::results::Account<'a>) -> bool { superstable_io::results::Account::is_strategy_proof(this) }
    fn advice(this: &superstable_io::results::Account<'_>) -> Vec<superstable_io::results::Advice> { superstable_io::results::Account::advice(this) }
    fn extra_seats(this: &superstable_io::results::Account<'_>, monitor: &dyn superstable::Monitor) -> superstable::Result<Vec<superstable::optimum::ExtraSeat>> { superstable_io::results::Account::extra_seats(this, monitor) }
    fn fates<'b>(this: &'b superstable_io::results::Account<'_>, agents: &'b [superstable::Agent], is_priced: bool, monitor: &dyn superstable::Monitor) -> superstable::Result<impl Iterator<Item = superstable_io::results::Fate> + use<'b>> { superstable_io::results::Account::fates(this, agents, is_priced, monitor) }
    fn mail_merge_table(this: &superstable_io::results::Account<'_>, monitor: &dyn superstable::Monitor) -> superstable::Result<superstable_io::Table> { superstable_io::results::Account::mail_merge_table(this, monitor) }
    fn list_table(this: &superstable_io::results::Account<'_>) -> superstable_io::Table { superstable_io::results::Account::list_table(this) }
    fn message(this: &superstable_io::results::Account<'_>, fate: &superstable_io::results::Fate) -> String { superstable_io::results::Account::message(this, fate) }
    fn outcome(this: &superstable_io::results::Account<'_>, fate: &superstable_io::results::Fate) -> String { superstable_io::results::Account::outcome(this, fate) }
    fn why(this: &superstable_io::results::Account<'_>, agent: superstable::Agent, why: &superstable_io::results::Why) -> String { superstable_io::results::Account::why(this, agent, why) }
    fn extra_seat(this: &superstable_io::results::Account<'_>, seat: &superstable::optimum::ExtraSeat) -> String { superstable_io::results::Account::extra_seat(this, seat) }
    fn headline(this: &superstable_io::results::Account<'_>) -> String { superstable_io::results::Account::headline(this) }
    fn is_proved(this: &superstable_io::results::Account<'_>) -> bool { superstable_io::results::Account::is_proved(this) }
    fn verdict(this: &superstable_io::results::Account<'_>) -> Vec<String> { superstable_io::results::Account::verdict(this) }
    fn choices(this: &superstable_io::results::Account<'_>, side: superstable::Side) -> String { superstable_io::results::Account::choices(this, side) }
    fn workbook(this: &superstable_io::results::Account<'_>, notes: &[superstable_io::Note], monitor: &dyn superstable::Monitor) -> superstable::Result<Vec<superstable_io::Table>> { superstable_io::results::Account::workbook(this, notes, monitor) }
    fn supervisor_table(this: &superstable_io::results::Account<'_>) -> superstable_io::Table { superstable_io::results::Account::supervisor_table(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug>() {} has::<superstable_io::results::Account<'static>>() };
};
const _: () = {
    fn shape(value: superstable_io::results::Load) { match value {
        superstable_io::results::Load { host, seats, minimum, filled, is_closed, .. } => { let _: superstable::optimum::Host = host; let _: u32 = seats; let _: u32 = minimum; let _: u32 = filled; let _: bool = is_closed; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable_io::results::Load>() };
};
const _: () = {
    fn shape(value: superstable_io::results::Placement) { match value {
        superstable_io::results::Placement { agents, ranks, is_fixed, .. } => { let _: [superstable::Agent; 2] = agents; let _: [Option<u32>; 2] = ranks; let _: bool = is_fixed; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable_io::results::Placement>() };
};
const _: () = { fn allocation_of(solution: &superstable::Solution, options: &superstable::SolveOptions) -> superstable::Allocation { superstable_io::results::allocation_of(solution, options) } };
const _: () = {
    fn shape(value: superstable_io::results::Advice) { match value {
        superstable_io::results::Advice { text, settings, .. } => { let _: String = text; let _: Vec<superstable_io::Setting> = settings; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable_io::results::Advice>() };
};
const _: () = {
    fn shape(value: superstable_io::results::Fate) { match value {
        superstable_io::results::Fate { agent, held, missed, .. } => { let _: superstable::Agent = agent; let _: Vec<superstable_io::results::Placement> = held; let _: Vec<superstable_io::results::Why> = missed; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable_io::results::Fate>() };
};
const _: () = {
    fn shape(value: superstable_io::results::Why) { match value {
        superstable_io::results::Why { partner, rank, is_chosen, trade, .. } => { let _: superstable::Agent = partner; let _: u32 = rank; let _: bool = is_chosen; let _: Option<Box<superstable::optimum::Trade>> = trade; }
    } }
    fn kind(this: &superstable_io::results::Why) -> &'static str { superstable_io::results::Why::kind(this) }
    fn chosen_rank(this: &superstable_io::results::Why) -> Option<u32> { superstable_io::results::Why::chosen_rank(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable_io::results::Why>() };
};
const _: () = {
    fn shape<'a>(value: superstable_io::results::Words<'a>) { match value {
        superstable_io::results::Words { .. } => { }
    } }
    fn shortfalls(this: &superstable_io::results::Words<'_>, shortfalls: &[superstable::optimum::Shortfall]) -> String { superstable_io::results::Words::shortfalls(this, shortfalls) }
    fn shortage(this: &superstable_io::results::Words<'_>, shortage: &superstable::optimum::Shortage) -> String { superstable_io::results::Words::shortage(this, shortage) }
    fn outcome(this: &superstable_io::results::Words<'_>, agent: superstable::Agent, held: &[superstable::Pair]) -> String { superstable_io::results::Words::outcome(this, agent, held) }
    fn reason(this: &superstable_io::results::Words<'_>, agent: superstable::Agent, missed: &superstable::explain::Missed) -> String { superstable_io::results::Words::reason(this, agent, missed) }
    fn tie(this: &superstable_io::results::Words<'_>, tie: &superstable::explain::Tie) -> String { superstable_io::results::Words::tie(this, tie) }
    fn step(this: &superstable_io::results::Words<'_>, step: &superstable::explain::Step) -> String { superstable_io::results::Words::step(this, step) }
    fn story(this: &superstable_io::results::Words<'_>, explanation: &superstable::explain::Explanation) -> Vec<String> { superstable_io::results::Words::story(this, explanation) }
    fn pair_table(this: &superstable_io::results::Words<'_>, name: &str, pairs: &[superstable::Pair]) -> superstable_io::Table { superstable_io::results::Words::pair_table(this, name, pairs) }
    fn placement_table(this: &superstable_io::results::Words<'_>, name: &str, placements: impl Iterator<Item = superstable_io::results::Placement>) -> superstable_io::Table { superstable_io::results::Words::placement_table(this, name, placements) }
    fn allocation_table(this: &superstable_io::results::Words<'_>, matching: &superstable::Matching) -> superstable_io::Table { superstable_io::results::Words::allocation_table(this, matching) }
    fn question_table(this: &superstable_io::results::Words<'_>, questions: &[superstable::explain::Question]) -> superstable_io::Table { superstable_io::results::Words::question_table(this, questions) }
    fn odds_tables(this: &superstable_io::results::Words<'_>, odds: &superstable::weak::Odds) -> [superstable_io::Table; 2] { superstable_io::results::Words::odds_tables(this, odds) }
    fn headline(this: &superstable_io::results::Words<'_>, solution: &superstable::Solution) -> String { superstable_io::results::Words::headline(this, solution) }
    fn guarantee(this: &superstable_io::results::Words<'_>, kind: superstable::Stability) -> String { superstable_io::results::Words::guarantee(this, kind) }
    fn verdict(this: &superstable_io::results::Words<'_>, solution: &superstable::Solution, options: &superstable::SolveOptions) -> Vec<String> { superstable_io::results::Words::verdict(this, solution, options) }
    fn no_solution(this: &superstable_io::results::Words<'_>, options: &superstable::SolveOptions) -> String { superstable_io::results::Words::no_solution(this, options) }
    fn choices(this: &superstable_io::results::Words<'_>, solution: &superstable::Solution, side: superstable::Side) -> String { superstable_io::results::Words::choices(this, solution, side) }
    fn new<'a>(market: &'a superstable::Market) -> superstable_io::results::Words<'a> { superstable_io::results::Words::new(market) }
    fn with_everyday_nouns<'a>(market: superstable::Market) -> superstable::Market { superstable_io::results::Words::with_everyday_nouns(market) }
    fn has_own_noun<'a>(this: &superstable_io::results::Words<'a>, side: superstable::Side) -> bool { superstable_io::results::Words::has_own_noun(this, side) }
    fn heading<'a>(this: &superstable_io::results::Words<'a>, side: superstable::Side) -> &'a str { superstable_io::results::Words::heading(this, side) }
    fn one<'a>(this: &superstable_io::results::Words<'a>, side: superstable::Side) -> &'a str { superstable_io::results::Words::one(this, side) }
    fn many<'a>(this: &superstable_io::results::Words<'a>, side: superstable::Side) -> String { superstable_io::results::Words::many(this, side) }
    fn count<'a>(this: &superstable_io::results::Words<'a>, count: usize, side: superstable::Side) -> String { superstable_io::results::Words::count(this, count, side) }
    fn agent<'a>(this: &superstable_io::results::Words<'a>, agent: superstable::Agent) -> std::borrow::Cow<'a, str> { superstable_io::results::Words::agent(this, agent) }
    fn host<'a>(this: &superstable_io::results::Words<'a>, host: superstable::optimum::Host) -> std::borrow::Cow<'a, str> { superstable_io::results::Words::host(this, host) }
    fn agents<'a>(this: &superstable_io::results::Words<'a>, agents: &[superstable::Agent]) -> String { superstable_io::results::Words::agents(this, agents) }
    fn workbook(this: &superstable_io::results::Words<'_>, solution: &superstable::Solution, options: &superstable::SolveOptions, notes: &[superstable_io::Note]) -> superstable::Result<Vec<superstable_io::Table>> { superstable_io::results::Words::workbook(this, solution, options, notes) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug>() {} has::<superstable_io::results::Words<'static>>() };
};
const _: () = { fn choice(rank: Option<u32>) -> String { superstable_io::results::choice(rank) } };
const _: () = {
    fn shape(value: superstable_io::Problem) { match value {
        superstable_io::Problem { .. } => { }
    } }
    fn file<'s>(this: &'s superstable_io::Problem) -> Option<&'s str> { superstable_io::Problem::file(this) }
    fn line(this: &superstable_io::Problem) -> Option<usize> { superstable_io::Problem::line(this) }
    fn column(this: &superstable_io::Problem) -> Option<usize> { superstable_io::Problem::column(this) }
    fn message<'s>(this: &'s superstable_io::Problem) -> &'s str { superstable_io::Problem::message(this) }
    fn help<'s>(this: &'s superstable_io::Problem) -> Option<&'s str> { superstable_io::Problem::help(this) }
    fn question<'s>(this: &'s superstable_io::Problem) -> Option<&'s superstable_io::Question> { superstable_io::Problem::question(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + std::fmt::Display + std::error::Error + miette::Diagnostic>() {} has::<superstable_io::Problem>() };
    const _: () = { const fn has<T: From<superstable_io::Problem>>() {} has::<superstable_io::ReadError>() };
};
const _: () = {
    fn shape(value: superstable_io::ReadError) { match value {
        superstable_io::ReadError { .. } => { }
    } }
    fn problems<'s>(this: &'s superstable_io::ReadError) -> &'s [superstable_io::Problem] { superstable_io::ReadError::problems(this) }
    fn questions<'s>(this: &'s superstable_io::ReadError) -> impl Iterator<Item = &'s superstable_io::Question> { superstable_io::ReadError::questions(this) }
    fn spelled(this: superstable_io::ReadError, spelling: superstable_io::Spelling) -> superstable_io::ReadError { superstable_io::ReadError::spelled(this, spelling) }
    fn is_cut_short(this: &superstable_io::ReadError) -> bool { superstable_io::ReadError::is_cut_short(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + From<superstable_io::Problem> + std::fmt::Display + std::error::Error + miette::Diagnostic>() {} has::<superstable_io::ReadError>() };
};
const _: () = {
    fn shape(value: superstable_io::ColumnView) { match value {
        superstable_io::ColumnView { number, heading, role, choice, options, .. } => { let _: usize = number; let _: String = heading; let _: superstable_io::Role = role; let _: Option<usize> = choice; let _: Vec<superstable_io::RoleOption> = options; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize>() {} has::<superstable_io::ColumnView>() };
};
const _: () = {
    fn shape(value: superstable_io::Example) { match value {
        superstable_io::Example { side, name, capacity, choices, ranks, unreturned, more, .. } => { let _: superstable_io::Part = side; let _: String = name; let _: u32 = capacity; let _: Vec<Vec<String>> = choices; let _: Vec<u32> = ranks; let _: Vec<String> = unreturned; let _: usize = more; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize>() {} has::<superstable_io::Example>() };
};
const _: () = {
    fn shape(value: superstable_io::Inspection) { match value {
        superstable_io::Inspection { tables, examples, questions, settings, notes, result, .. } => { let _: Vec<superstable_io::TableView> = tables; let _: Vec<superstable_io::Example> = examples; let _: Vec<superstable_io::Question> = questions; let _: Vec<superstable_io::Setting> = settings; let _: Vec<superstable_io::Note> = notes; let _: std::result::Result<superstable_io::Loaded, superstable_io::ReadError> = result; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_io::Inspection>() };
};
const _: () = {
    fn shape(value: superstable_io::Part) { match value {
        superstable_io::Part::Left {  } => { }
        superstable_io::Part::Right {  } => { }
        superstable_io::Part::Both {  } => { }
        superstable_io::Part::LeftCapacities {  } => { }
        superstable_io::Part::Capacities {  } => { }
        superstable_io::Part::Groups {  } => { }
        superstable_io::Part::Priorities {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize>() {} has::<superstable_io::Part>() };
};
const _: () = {
    fn shape(value: superstable_io::Role) { match value {
        superstable_io::Role::Name {  } => { }
        superstable_io::Role::Choice {  } => { }
        superstable_io::Role::List {  } => { }
        superstable_io::Role::Value {  } => { }
        superstable_io::Role::Partner {  } => { }
        superstable_io::Role::Avoid {  } => { }
        superstable_io::Role::Capacity {  } => { }
        superstable_io::Role::Minimum {  } => { }
        superstable_io::Role::Group {  } => { }
        superstable_io::Role::GroupCapacity {  } => { }
        superstable_io::Role::Priority {  } => { }
        superstable_io::Role::Side {  } => { }
        superstable_io::Role::Ignored {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize>() {} has::<superstable_io::Role>() };
};
const _: () = {
    fn shape(value: superstable_io::RoleOption) { match value {
        superstable_io::RoleOption { role, settings, .. } => { let _: superstable_io::Role = role; let _: Vec<superstable_io::Setting> = settings; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize>() {} has::<superstable_io::RoleOption>() };
};
const _: () = {
    fn shape(value: superstable_io::TableView) { match value {
        superstable_io::TableView { file, sheet, side, shape, heading_rows, row_count, columns, has_supervisors, rows, .. } => { let _: String = file; let _: Option<String> = sheet; let _: superstable_io::Part = side; let _: superstable_io::Shape = shape; let _: Vec<usize> = heading_rows; let _: usize = row_count; let _: Vec<superstable_io::ColumnView> = columns; let _: bool = has_supervisors; let _: Vec<Vec<String>> = rows; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize>() {} has::<superstable_io::TableView>() };
};
const _: () = {
    fn shape(value: superstable_io::Note) { match value {
        superstable_io::Note { .. } => { }
    } }
    fn info(text: impl AsRef<str>) -> superstable_io::Note { superstable_io::Note::info(text) }
    fn warning(text: impl AsRef<str>) -> superstable_io::Note { superstable_io::Note::warning(text) }
    fn spelled(this: superstable_io::Note, spelling: superstable_io::Spelling) -> superstable_io::Note { superstable_io::Note::spelled(this, spelling) }
    fn is_warning(this: &superstable_io::Note) -> bool { superstable_io::Note::is_warning(this) }
    fn remedy<'s>(this: &'s superstable_io::Note) -> Option<&'s superstable_io::Choice> { superstable_io::Note::remedy(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + std::fmt::Display>() {} has::<superstable_io::Note>() };
};
const _: () = {
    fn shape(value: superstable_io::Blank) { match value {
        superstable_io::Blank::Unacceptable {  } => { }
        superstable_io::Blank::Last {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::Blank>() };
};
const _: () = {
    fn shape(value: superstable_io::BlankGroup) { match value {
        superstable_io::BlankGroup::Above {  } => { }
        superstable_io::BlankGroup::Nobody {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::BlankGroup>() };
};
const _: () = {
    fn shape(value: superstable_io::DateOrder) { match value {
        superstable_io::DateOrder::DayFirst {  } => { }
        superstable_io::DateOrder::MonthFirst {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::DateOrder>() };
};
const _: () = {
    fn shape(value: superstable_io::Duplicates) { match value {
        superstable_io::Duplicates::First {  } => { }
        superstable_io::Duplicates::Last {  } => { }
        superstable_io::Duplicates::Latest {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::Duplicates>() };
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
        superstable_io::InputFormat::Preflib {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::InputFormat>() };
};
const _: () = {
    fn shape(value: superstable_io::ReadOptions) { match value {
        superstable_io::ReadOptions { input_format, encoding, sides, capacities, left_capacities, left_capacity, right_capacity, values, left_values, right_values, left_unacceptable, right_unacceptable, blank, left_tolerance, right_tolerance, priority, left_rows, right_rows, ignore_unknown, duplicates, namesakes, same_person, leave_out, combine, blank_group, left_shape, right_shape, left_name, right_name, left_columns, right_columns, capacity_column, left_sheet, right_sheet, capacities_sheet, separator, left_file, right_file, left_heading_row, right_heading_row, left_avoid, right_avoid, left_ignore, right_ignore, left_unlisted, right_unlisted, side_column, scale, scale_unacceptable, date_order, correct, left_capacity_column, minimum_column, group_column, groups, groups_sheet, group_capacity_column, group_capacity, .. } => { let _: Option<superstable_io::InputFormat> = input_format; let _: Option<String> = encoding; let _: Vec<String> = sides; let _: Option<superstable_io::Source> = capacities; let _: Option<superstable_io::Source> = left_capacities; let _: Option<u32> = left_capacity; let _: Option<u32> = right_capacity; let _: Option<superstable_io::Values> = values; let _: Option<superstable_io::Values> = left_values; let _: Option<superstable_io::Values> = right_values; let _: Option<f64> = left_unacceptable; let _: Option<f64> = right_unacceptable; let _: Option<superstable_io::Blank> = blank; let _: Option<f64> = left_tolerance; let _: Option<f64> = right_tolerance; let _: Option<String> = priority; let _: Option<superstable_io::Rows> = left_rows; let _: Option<superstable_io::Rows> = right_rows; let _: bool = ignore_unknown; let _: Option<superstable_io::Duplicates> = duplicates; let _: Option<String> = namesakes; let _: Option<String> = same_person; let _: Vec<String> = leave_out; let _: bool = combine; let _: Option<superstable_io::BlankGroup> = blank_group; let _: Option<superstable_io::Shape> = left_shape; let _: Option<superstable_io::Shape> = right_shape; let _: Option<String> = left_name; let _: Option<String> = right_name; let _: Vec<String> = left_columns; let _: Vec<String> = right_columns; let _: Option<String> = capacity_column; let _: Option<String> = left_sheet; let _: Option<String> = right_sheet; let _: Option<String> = capacities_sheet; let _: Option<String> = separator; let _: Option<String> = left_file; let _: Option<String> = right_file; let _: Option<u32> = left_heading_row; let _: Option<u32> = right_heading_row; let _: Vec<String> = left_avoid; let _: Vec<String> = right_avoid; let _: Vec<String> = left_ignore; let _: Vec<String> = right_ignore; let _: Option<superstable_io::Unlisted> = left_unlisted; let _: Option<superstable_io::Unlisted> = right_unlisted; let _: Option<String> = side_column; let _: Vec<String> = scale; let _: Vec<String> = scale_unacceptable; let _: Option<superstable_io::DateOrder> = date_order; let _: Vec<String> = correct; let _: Option<String> = left_capacity_column; let _: Option<String> = minimum_column; let _: Option<String> = group_column; let _: Option<superstable_io::Source> = groups; let _: Option<String> = groups_sheet; let _: Option<String> = group_capacity_column; let _: Option<u32> = group_capacity; }
    } }
    fn apply(this: &mut superstable_io::ReadOptions, setting: &superstable_io::Setting) -> std::result::Result<(), superstable_io::ReadError> { superstable_io::ReadOptions::apply(this, setting) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::ReadOptions>() };
};
const _: () = {
    fn shape(value: superstable_io::Rows) { match value {
        superstable_io::Rows::Left {  } => { }
        superstable_io::Rows::Right {  } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::Rows>() };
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
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::Shape>() };
};
const _: () = {
    fn shape(value: superstable_io::Unlisted) { match value {
        superstable_io::Unlisted::Unacceptable {  } => { }
        superstable_io::Unlisted::Last {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::Unlisted>() };
};
const _: () = {
    fn shape(value: superstable_io::Values) { match value {
        superstable_io::Values::Ranks {  } => { }
        superstable_io::Values::Scores {  } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::Values>() };
};
const _: () = {
    fn shape(value: superstable_io::OwnColumns) { match value {
        superstable_io::OwnColumns { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + Default>() {} has::<superstable_io::OwnColumns>() };
};
const _: () = {
    fn shape(value: superstable_io::Choice) { match value {
        superstable_io::Choice { label, settings, outcome, .. } => { let _: String = label; let _: Vec<superstable_io::Setting> = settings; let _: String = outcome; }
    } }
    fn new(label: impl AsRef<str>, settings: Vec<superstable_io::Setting>, outcome: impl AsRef<str>) -> superstable_io::Choice { superstable_io::Choice::new(label, settings, outcome) }
    fn spelled(this: &superstable_io::Choice, spelling: superstable_io::Spelling) -> String { superstable_io::Choice::spelled(this, spelling) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable_io::Choice>() };
};
const _: () = {
    fn shape(value: superstable_io::OwnAnswer) { match value {
        superstable_io::OwnAnswer::Correction { text, names, .. } => { let _: String = text; let _: Vec<String> = names; }
        superstable_io::OwnAnswer::Order { words, .. } => { let _: Vec<String> = words; }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize>() {} has::<superstable_io::OwnAnswer>() };
};
const _: () = {
    fn shape(value: superstable_io::Question) { match value {
        superstable_io::Question { text, options, own_answer, .. } => { let _: String = text; let _: Vec<superstable_io::Choice> = options; let _: Option<superstable_io::OwnAnswer> = own_answer; }
    } }
    fn new(text: impl AsRef<str>, options: Vec<superstable_io::Choice>) -> superstable_io::Question { superstable_io::Question::new(text, options) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable_io::Question>() };
};
const _: () = {
    fn shape<'a>(value: superstable_io::Companions<'a>) { match value {
        superstable_io::Companions { .. } => { }
    } }
    fn answers(this: &superstable_io::Companions<'_>, source: &superstable_io::Source) -> std::result::Result<superstable_io::Noted<Vec<superstable::Comparison>>, superstable_io::ReadError> { superstable_io::Companions::answers(this, source) }
    fn fixed(this: &superstable_io::Companions<'_>, source: &superstable_io::Source) -> std::result::Result<superstable_io::Noted<Vec<(superstable::Agent, superstable::Agent)>>, superstable_io::ReadError> { superstable_io::Companions::fixed(this, source) }
    fn matching(this: &superstable_io::Companions<'_>, source: &superstable_io::Source) -> std::result::Result<superstable_io::Noted<superstable::Matching>, superstable_io::ReadError> { superstable_io::Companions::matching(this, source) }
    fn weights(this: &superstable_io::Companions<'_>, source: &superstable_io::Source) -> std::result::Result<superstable_io::Noted<superstable::Weights>, superstable_io::ReadError> { superstable_io::Companions::weights(this, source) }
    fn point(this: &superstable_io::Companions<'_>, source: &superstable_io::Source) -> std::result::Result<superstable_io::Noted<Vec<(superstable::Pair, superstable::BigRational)>>, superstable_io::ReadError> { superstable_io::Companions::point(this, source) }
    fn new<'a>(market: &'a superstable::Market, options: &'a superstable_io::ReadOptions) -> superstable_io::Companions<'a> { superstable_io::Companions::new(market, options) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug>() {} has::<superstable_io::Companions<'static>>() };
};
const _: () = {
    fn shape(value: superstable_io::Loaded) { match value {
        superstable_io::Loaded { market, notes, columns, .. } => { let _: superstable::Market = market; let _: Vec<superstable_io::Note> = notes; let _: superstable_io::OwnColumns = columns; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable_io::Loaded>() };
};
const _: () = {
    fn shape(value: superstable_io::Scoring) { match value {
        superstable_io::Scoring { .. } => { }
    } }
    fn new(values: superstable_io::Values, unacceptable: Option<f64>, tolerance: f64) -> superstable_io::Scoring { superstable_io::Scoring::new(values, unacceptable, tolerance) }
    fn preferences(this: &superstable_io::Scoring, values: impl Iterator<Item = (u32, f64)>) -> superstable::Preferences { superstable_io::Scoring::preferences(this, values) }
    fn places(this: &superstable_io::Scoring, values: &[f64]) -> Vec<u32> { superstable_io::Scoring::places(this, values) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default>() {} has::<superstable_io::Scoring>() };
};
const _: () = { fn find_host(market: &superstable::Market, name: &str) -> std::result::Result<superstable::optimum::Host, superstable_io::ReadError> { superstable_io::find_host(market, name) } };
const _: () = { fn inspect(sources: &[superstable_io::Source], options: &superstable_io::ReadOptions) -> superstable_io::Inspection { superstable_io::inspect(sources, options) } };
const _: () = {
    fn shape(value: superstable_io::Setting) { match value {
        superstable_io::Setting { name, value, .. } => { let _: String = name; let _: serde_json::Value = value; }
    } }
    fn new(name: impl Into<String>, value: impl Into<serde_json::Value>) -> superstable_io::Setting { superstable_io::Setting::new(name, value) }
    fn named(name: impl Into<String>) -> superstable_io::Setting { superstable_io::Setting::named(name) }
    fn command(name: &str) -> String { superstable_io::Setting::command(name) }
    fn args(this: &superstable_io::Setting) -> Vec<String> { superstable_io::Setting::args(this) }
    fn spelled(this: &superstable_io::Setting, spelling: superstable_io::Spelling) -> String { superstable_io::Setting::spelled(this, spelling) }
    fn shell_word(word: &str) -> String { superstable_io::Setting::shell_word(word) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static> + std::fmt::Display>() {} has::<superstable_io::Setting>() };
};
const _: () = {
    fn shape(value: superstable_io::Spelling) { match value {
        superstable_io::Spelling::Flags {  } => { }
        superstable_io::Spelling::Keywords {  } => { }
        superstable_io::Spelling::Labels {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_io::Spelling>() };
};
const _: () = {
    fn shape(value: superstable_io::Source) { match value {
        superstable_io::Source { .. } => { }
    } }
    fn path(path: impl Into<std::path::PathBuf>) -> superstable_io::Source { superstable_io::Source::path(path) }
    fn bytes(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> superstable_io::Source { superstable_io::Source::bytes(name, bytes) }
    fn name(this: &superstable_io::Source) -> String { superstable_io::Source::name(this) }
    fn file<'s>(this: &'s superstable_io::Source) -> Option<&'s std::path::Path> { superstable_io::Source::file(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static> + From<std::path::PathBuf> + From<std::ffi::OsString>>() {} has::<superstable_io::Source>() };
};
const _: () = {
    fn shape(value: superstable_io::MarketFormat) { match value {
        superstable_io::MarketFormat::Json {  } => { }
        superstable_io::MarketFormat::Glasgow {  } => { }
        superstable_io::MarketFormat::Csv {  } => { }
        superstable_io::MarketFormat::GlasgowSm {  } => { }
        superstable_io::MarketFormat::GlasgowHr {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq>() {} has::<superstable_io::MarketFormat>() };
};
const _: () = { fn abandon_writes_and_exit(code: i32) -> ! { superstable_io::abandon_writes_and_exit(code) } };
const _: () = {
    fn shape(value: superstable_api::commands::Check) { match value {
        superstable_api::commands::Check { matching, stability, fixed, .. } => { let _: Option<superstable_api::Given<[String; 2]>> = matching; let _: Option<superstable::Stability> = stability; let _: Option<superstable_api::Given<[String; 2]>> = fixed; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Check>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Checked) { match value {
        superstable_api::commands::Checked { stability, blocking, .. } => { let _: Option<superstable::Stability> = stability; let _: superstable_api::named::Pairs = blocking; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Checked>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Compare) { match value {
        superstable_api::commands::Compare { choice, .. } => { let _: superstable_api::Choice = choice; }
    } }
    const _: [&str; 5] = superstable_api::commands::Compare::VARIED;
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Compare>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Compared) { match value {
        superstable_api::commands::Compared { methods, unavailable, .. } => { let _: Vec<superstable_api::commands::Row> = methods; let _: Vec<superstable_api::commands::Unavailable> = unavailable; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Compared>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Row) { match value {
        superstable_api::commands::Row { name, title, promise, default, placed, size, profile, not_chosen, choices, stability, blocking_pairs, strategy_proof, args, settings, .. } => { let _: String = name; let _: String = title; let _: String = promise; let _: bool = default; let _: usize = placed; let _: usize = size; let _: Vec<usize> = profile; let _: usize = not_chosen; let _: String = choices; let _: &'static str = stability; let _: Option<usize> = blocking_pairs; let _: bool = strategy_proof; let _: Vec<String> = args; let _: Vec<superstable_io::Setting> = settings; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Row>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Unavailable) { match value {
        superstable_api::commands::Unavailable { title, why, .. } => { let _: String = title; let _: String = why; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Unavailable>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Convert) { match value {
        superstable_api::commands::Convert { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Convert>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::MarketFile) { match value {
        superstable_api::commands::MarketFile { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::MarketFile>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Count) { match value {
        superstable_api::commands::Count { budget, scope, .. } => { let _: Option<u64> = budget; let _: superstable_api::Scope = scope; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Count>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Counted) { match value {
        superstable_api::commands::Counted { count, .. } => { let _: superstable::BigUint = count; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Counted>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Enumerate) { match value {
        superstable_api::commands::Enumerate { limit, scope, .. } => { let _: Option<usize> = limit; let _: superstable_api::Scope = scope; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Enumerate>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Generate) { match value {
        superstable_api::commands::Generate { kind, size, names, left, right, list_length, ties, capacity, left_capacity, groups, group_capacity, correlation, seed, .. } => { let _: superstable_api::commands::Kind = kind; let _: Option<usize> = size; let _: Option<[String; 2]> = names; let _: Option<usize> = left; let _: Option<usize> = right; let _: Option<usize> = list_length; let _: Option<f64> = ties; let _: Option<u32> = capacity; let _: Option<u32> = left_capacity; let _: Option<usize> = groups; let _: Option<u32> = group_capacity; let _: Option<f64> = correlation; let _: u64 = seed; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Generate>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Kind) { match value {
        superstable_api::commands::Kind::Uniform {  } => { }
        superstable_api::commands::Kind::Correlated {  } => { }
        superstable_api::commands::Kind::Planted {  } => { }
        superstable_api::commands::Kind::IrvingLeather {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Kind>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Info) { match value {
        superstable_api::commands::Info { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Info>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Sizes) { match value {
        superstable_api::commands::Sizes { left, right, pairs, super_stable, rotations, seats, ties, partial_orders, dropped, groups, binding_groups, .. } => { let _: usize = left; let _: usize = right; let _: usize = pairs; let _: bool = super_stable; let _: Option<usize> = rotations; let _: superstable_api::named::Sides<u64> = seats; let _: superstable_api::named::Sides<usize> = ties; let _: superstable_api::named::Sides<usize> = partial_orders; let _: superstable_api::named::Sides<usize> = dropped; let _: Option<usize> = groups; let _: Option<usize> = binding_groups; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Sizes>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::IrreducibleMatchings) { match value {
        superstable_api::commands::IrreducibleMatchings { matchings, precedes, .. } => { let _: Vec<superstable_api::named::Pairs> = matchings; let _: Vec<(usize, usize)> = precedes; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::IrreducibleMatchings>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Irreducibles) { match value {
        superstable_api::commands::Irreducibles { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Irreducibles>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::AgentChance) { match value {
        superstable_api::commands::AgentChance { side, agent, probability, standard_error, .. } => { let _: superstable::Side = side; let _: superstable_api::named::Name = agent; let _: f64 = probability; let _: f64 = standard_error; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::AgentChance>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Chances) { match value {
        superstable_api::commands::Chances { draws, odds, placed, .. } => { let _: u32 = draws; let _: Vec<superstable_api::commands::PairChance> = odds; let _: Vec<superstable_api::commands::AgentChance> = placed; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Chances>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Draw) { match value {
        superstable_api::commands::Draw::Lottery {  } => { }
        superstable_api::commands::Draw::MultipleLottery {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Draw>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Odds) { match value {
        superstable_api::commands::Odds { draws, tie_break, seed, .. } => { let _: Option<u32> = draws; let _: superstable_api::commands::Draw = tie_break; let _: u64 = seed; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Odds>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::PairChance) { match value {
        superstable_api::commands::PairChance { pair, probability, standard_error, .. } => { let _: superstable_api::named::Named<superstable::Pair> = pair; let _: f64 = probability; let _: f64 = standard_error; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::PairChance>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Pairs) { match value {
        superstable_api::commands::Pairs { scope, .. } => { let _: superstable_api::Scope = scope; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Pairs>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::StablePairs) { match value {
        superstable_api::commands::StablePairs { possible, fixed, .. } => { let _: superstable_api::named::Pairs = possible; let _: superstable_api::named::Pairs = fixed; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::StablePairs>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Comparison) { match value {
        superstable_api::commands::Comparison { side, agent, group, options, .. } => { let _: superstable::Side = side; let _: superstable_api::named::Name = agent; let _: Option<superstable_api::named::Named<superstable::optimum::Host>> = group; let _: superstable_api::named::Named<[superstable::Agent; 2]> = options; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Comparison>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::QuestionList) { match value {
        superstable_api::commands::QuestionList { questions, .. } => { let _: Vec<superstable_api::commands::Comparison> = questions; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::QuestionList>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Questions) { match value {
        superstable_api::commands::Questions { limit, matching, .. } => { let _: Option<std::num::NonZeroU32> = limit; let _: Option<superstable_api::Given<[String; 2]>> = matching; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Questions>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Report) { match value {
        superstable_api::commands::Report { title, choice, .. } => { let _: Option<String> = title; let _: superstable_api::Choice = choice; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Report>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::ReportPage) { match value {
        superstable_api::commands::ReportPage { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::ReportPage>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Method) { match value {
        superstable_api::commands::Method::Linear {  } => { }
        superstable_api::commands::Method::Chain {  } => { }
        superstable_api::commands::Method::Irreducible {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Method>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Poset) { match value {
        superstable_api::commands::Poset { .. } => { }
    } }
    fn poset<'s>(this: &'s superstable_api::commands::Poset) -> Option<&'s superstable::RotationPoset> { superstable_api::commands::Poset::poset(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Poset>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Rotations) { match value {
        superstable_api::commands::Rotations { method, scope, .. } => { let _: superstable_api::commands::Method = method; let _: superstable_api::Scope = scope; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Rotations>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Sample) { match value {
        superstable_api::commands::Sample { draws, budget, seed, scope, .. } => { let _: Option<usize> = draws; let _: Option<u64> = budget; let _: u64 = seed; let _: superstable_api::Scope = scope; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Sample>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Cost) { match value {
        superstable_api::commands::Cost { decided_by, size, rank_sum, objective, moves, .. } => { let _: &'static str = decided_by; let _: i64 = size; let _: i64 = rank_sum; let _: Option<superstable_api::named::Exact> = objective; let _: Vec<superstable_api::commands::Shift> = moves; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Cost>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Missed) { match value {
        superstable_api::commands::Missed { partner, rank, chosen, reason, text, cost, .. } => { let _: superstable_api::named::Name = partner; let _: u32 = rank; let _: bool = chosen; let _: &'static str = reason; let _: String = text; let _: Option<superstable_api::commands::Cost> = cost; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Missed>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Reasoned) { match value {
        superstable_api::commands::Reasoned { side, agent, partners, outcome, ties, steps, extra_seat, message, .. } => { let _: superstable::Side = side; let _: superstable_api::named::Name = agent; let _: superstable_api::named::Names = partners; let _: String = outcome; let _: Vec<superstable_api::commands::Tie> = ties; let _: Vec<superstable_api::commands::Missed> = steps; let _: Option<String> = extra_seat; let _: Option<String> = message; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Reasoned>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Shift) { match value {
        superstable_api::commands::Shift { agent, from, from_rank, to, to_rank, .. } => { let _: superstable_api::named::Name = agent; let _: Option<superstable_api::named::Name> = from; let _: Option<u32> = from_rank; let _: Option<superstable_api::named::Name> = to; let _: Option<u32> = to_rank; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Shift>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Blame) { match value {
        superstable_api::commands::Blame { super_stable, ties, steps, story, .. } => { let _: bool = super_stable; let _: Vec<superstable_api::commands::Tie> = ties; let _: Vec<superstable_api::commands::Step> = steps; let _: Vec<String> = story; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Blame>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Move) { match value {
        superstable_api::commands::Move { agent, from, to, .. } => { let _: superstable_api::named::Name = agent; let _: superstable_api::named::Name = from; let _: superstable_api::named::Name = to; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Move>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Step) { match value {
        superstable_api::commands::Step { text, blocking, moves, .. } => { let _: String = text; let _: Option<superstable_api::named::Named<superstable::Pair>> = blocking; let _: Vec<superstable_api::commands::Move> = moves; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Step>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Tie) { match value {
        superstable_api::commands::Tie { side, agent, group, options, partial_order, text, .. } => { let _: superstable::Side = side; let _: superstable_api::named::Name = agent; let _: Option<superstable_api::named::Named<superstable::optimum::Host>> = group; let _: superstable_api::named::Names = options; let _: bool = partial_order; let _: String = text; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Tie>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Explain) { match value {
        superstable_api::commands::Explain { agent, side, matching, choice, .. } => { let _: Option<String> = agent; let _: Option<superstable::Side> = side; let _: Option<superstable_api::Given<[String; 2]>> = matching; let _: superstable_api::Choice = choice; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Explain>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Inspect) { match value {
        superstable_api::commands::Inspect { .. } => { }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Inspect>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Inspected) { match value {
        superstable_api::commands::Inspected { inspection, summary, too_few_seats, refusal, relevant_settings, .. } => { let _: superstable_io::Inspection = inspection; let _: Option<String> = summary; let _: Option<String> = too_few_seats; let _: Option<superstable_api::Refusal> = refusal; let _: Vec<&'static str> = relevant_settings; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Inspected>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Asked) { match value {
        superstable_api::commands::Asked { text, options, own_answer, problem, .. } => { let _: String = text; let _: Vec<superstable_api::commands::Offered> = options; let _: Option<superstable_io::OwnAnswer> = own_answer; let _: Option<superstable_api::Fault> = problem; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize + From<&'static superstable_io::Question>>() {} has::<superstable_api::commands::Asked>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Offered) { match value {
        superstable_api::commands::Offered { label, args, settings, outcome, .. } => { let _: String = label; let _: Vec<String> = args; let _: Vec<superstable_io::Setting> = settings; let _: String = outcome; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Offered>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Decomposed) { match value {
        superstable_api::commands::Decomposed { parts, violated, .. } => { let _: Vec<superstable_api::commands::Part> = parts; let _: Vec<superstable_api::commands::Violated> = violated; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Decomposed>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Part) { match value {
        superstable_api::commands::Part { weight, fraction, pairs, .. } => { let _: superstable_api::named::Exact = weight; let _: String = fraction; let _: superstable_api::named::Pairs = pairs; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Part>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::PolytopeDecompose) { match value {
        superstable_api::commands::PolytopeDecompose { point, stability, .. } => { let _: Option<superstable_api::Given<[String; 3]>> = point; let _: Option<superstable::Stability> = stability; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::PolytopeDecompose>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Violated) { match value {
        superstable_api::commands::Violated { row, pair, side, agent, value, sense, bound, meaning, .. } => { let _: String = row; let _: Option<superstable_api::named::Named<superstable::Pair>> = pair; let _: Option<superstable::Side> = side; let _: Option<superstable_api::named::Name> = agent; let _: superstable_api::named::Exact = value; let _: &'static str = sense; let _: i64 = bound; let _: String = meaning; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Violated>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Model) { match value {
        superstable_api::commands::Model { variables, rows, nonzeros, .. } => { let _: usize = variables; let _: usize = rows; let _: usize = nonzeros; }
    } }
    fn system<'s>(this: &'s superstable_api::commands::Model) -> &'s superstable::polytope::System { superstable_api::commands::Model::system(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Model>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::PolytopeExport) { match value {
        superstable_api::commands::PolytopeExport { stability, form, weights, .. } => { let _: Option<superstable::Stability> = stability; let _: Option<superstable::polytope::Form> = form; let _: Option<superstable_api::Given<[String; 3]>> = weights; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::PolytopeExport>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Beta) { match value {
        superstable_api::commands::Beta { pair, value, .. } => { let _: superstable_api::named::Named<superstable::Pair> = pair; let _: superstable_api::named::Exact = value; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Beta>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Dual) { match value {
        superstable_api::commands::Dual { alpha, beta, objective, .. } => { let _: superstable_api::named::Sides<superstable_api::commands::Multipliers> = alpha; let _: Vec<superstable_api::commands::Beta> = beta; let _: superstable_api::named::Exact = objective; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Dual>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Multipliers) { match value {
        superstable_api::commands::Multipliers { 0: _0 } => { let _: Vec<(superstable_api::named::Name, superstable_api::named::Exact)> = _0; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Multipliers>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::PolytopeSolve) { match value {
        superstable_api::commands::PolytopeSolve { stability, weights, force, forbid, .. } => { let _: Option<superstable::Stability> = stability; let _: Option<superstable_api::Given<[String; 3]>> = weights; let _: Vec<String> = force; let _: Vec<String> = forbid; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::PolytopeSolve>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Vertex) { match value {
        superstable_api::commands::Vertex { solved, dual, .. } => { let _: superstable_api::commands::Solved = solved; let _: Option<superstable_api::commands::Dual> = dual; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Vertex>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::ExtraSeat) { match value {
        superstable_api::commands::ExtraSeat { name, size, rank_sum, text, .. } => { let _: superstable_api::named::Named<superstable::optimum::Host> = name; let _: i64 = size; let _: i64 = rank_sum; let _: String = text; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::ExtraSeat>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Found) { match value {
        superstable_api::commands::Found { ruled_out, undecided, objective, upper_bound, proved, objective_proved, method, strategy_proof, blocking_pairs, profile, not_chosen, fixed, closed, held_back, groups, extra_seats, advice, .. } => { let _: Vec<superstable::Stability> = ruled_out; let _: Vec<superstable::Stability> = undecided; let _: Option<superstable_api::named::Exact> = objective; let _: Option<usize> = upper_bound; let _: Option<bool> = proved; let _: bool = objective_proved; let _: &'static str = method; let _: bool = strategy_proof; let _: Option<usize> = blocking_pairs; let _: Vec<usize> = profile; let _: superstable_api::named::Named<Vec<[superstable::Agent; 2]>> = not_chosen; let _: superstable_api::named::Named<Vec<[superstable::Agent; 2]>> = fixed; let _: Option<superstable_api::named::Named<Vec<superstable::optimum::Host>>> = closed; let _: Vec<superstable_api::commands::HeldBack> = held_back; let _: Vec<superstable_api::commands::Load> = groups; let _: Vec<superstable_api::commands::ExtraSeat> = extra_seats; let _: Vec<superstable_api::commands::Suggestion> = advice; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Found>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::HeldBack) { match value {
        superstable_api::commands::HeldBack { agent, wanted, by, .. } => { let _: superstable_api::named::Name = agent; let _: superstable_api::named::Name = wanted; let _: superstable_api::named::Named<superstable::optimum::Host> = by; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::HeldBack>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Load) { match value {
        superstable_api::commands::Load { name, capacity, minimum, load, .. } => { let _: superstable_api::named::Named<superstable::optimum::Host> = name; let _: u32 = capacity; let _: u32 = minimum; let _: u32 = load; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Load>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Suggestion) { match value {
        superstable_api::commands::Suggestion { text, args, settings, .. } => { let _: String = text; let _: Vec<String> = args; let _: Vec<superstable_io::Setting> = settings; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Suggestion>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Solve) { match value {
        superstable_api::commands::Solve { choice, table, .. } => { let _: superstable_api::Choice = choice; let _: superstable_api::commands::SolvedTable = table; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::Solve>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::SolvedTable) { match value {
        superstable_api::commands::SolvedTable::Allocation {  } => { }
        superstable_api::commands::SolvedTable::MailMerge {  } => { }
        superstable_api::commands::SolvedTable::Lists {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::commands::SolvedTable>() };
};
const _: () = {
    fn shape(value: superstable_api::commands::Solved) { match value {
        superstable_api::commands::Solved { stability, size, pairs, unmatched, short, found, .. } => { let _: Option<&'static str> = stability; let _: usize = size; let _: superstable_api::named::Named<Vec<[superstable::Agent; 2]>> = pairs; let _: superstable_api::named::Sides<superstable_api::named::Names> = unmatched; let _: Option<superstable_api::named::Named<Vec<superstable::optimum::Host>>> = short; let _: Option<superstable_api::commands::Found> = found; }
    } }
    fn with_table(this: superstable_api::commands::Solved, table: superstable_api::commands::SolvedTable) -> superstable_api::commands::Solved { superstable_api::commands::Solved::with_table(this, table) }
    fn ranks(this: &superstable_api::commands::Solved) -> Vec<[Option<u32>; 2]> { superstable_api::commands::Solved::ranks(this) }
    fn verdict(this: &superstable_api::commands::Solved, spelling: superstable_io::Spelling) -> Vec<String> { superstable_api::commands::Solved::verdict(this, spelling) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::commands::Solved>() };
};
const _: () = {
    fn shape<T>(value: superstable_api::named::Named<T>) { match value {
        superstable_api::named::Named { .. } => { }
    } }
    fn as_str<'s>(this: &'s superstable_api::named::Named<superstable::Agent>) -> &'s str { superstable_api::named::Named::as_str(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + std::ops::Deref<Target = superstable::Agent> + serde::Serialize>() {} has::<superstable_api::named::Named<superstable::Agent>>() };
};
const _: () = { fn alias(value: superstable_api::named::Name) -> superstable_api::named::Named<superstable::Agent> { value } };
const _: () = { fn alias(value: superstable_api::named::Names) -> superstable_api::named::Named<Vec<superstable::Agent>> { value } };
const _: () = { fn alias(value: superstable_api::named::Pairs) -> superstable_api::named::Named<Vec<superstable::Pair>> { value } };
const _: () = {
    fn shape<T>(value: superstable_api::named::Sides<T>) { match value {
        superstable_api::named::Sides { left, right } => { let _: T = left; let _: T = right; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::named::Sides<u32>>() };
};
const _: () = {
    fn shape(value: superstable_api::named::Exact) { match value {
        superstable_api::named::Exact { 0: _0 } => { let _: superstable::BigRational = _0; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + Eq + serde::Serialize + std::fmt::Display>() {} has::<superstable_api::named::Exact>() };
};
const _: () = {
    fn shape(value: superstable_api::Answer) { match value {
        superstable_api::Answer::Solved { 0: _0 } => { let _: superstable_api::commands::Solved = _0; }
        superstable_api::Answer::Compared { 0: _0 } => { let _: superstable_api::commands::Compared = _0; }
        superstable_api::Answer::Inspected { 0: _0 } => { let _: superstable_api::commands::Inspected = _0; }
        superstable_api::Answer::Report { 0: _0 } => { let _: superstable_api::commands::ReportPage = _0; }
        superstable_api::Answer::Checked { 0: _0 } => { let _: superstable_api::commands::Checked = _0; }
        superstable_api::Answer::Blame { 0: _0 } => { let _: superstable_api::commands::Blame = _0; }
        superstable_api::Answer::Reasoned { 0: _0 } => { let _: superstable_api::commands::Reasoned = _0; }
        superstable_api::Answer::Questions { 0: _0 } => { let _: superstable_api::commands::QuestionList = _0; }
        superstable_api::Answer::Chances { 0: _0 } => { let _: superstable_api::commands::Chances = _0; }
        superstable_api::Answer::Sizes { 0: _0 } => { let _: superstable_api::commands::Sizes = _0; }
        superstable_api::Answer::Poset { 0: _0 } => { let _: superstable_api::commands::Poset = _0; }
        superstable_api::Answer::Irreducibles { 0: _0 } => { let _: superstable_api::commands::IrreducibleMatchings = _0; }
        superstable_api::Answer::StablePairs { 0: _0 } => { let _: superstable_api::commands::StablePairs = _0; }
        superstable_api::Answer::Matchings { 0: _0 } => { let _: superstable_api::Stream = _0; }
        superstable_api::Answer::Counted { 0: _0 } => { let _: superstable_api::commands::Counted = _0; }
        superstable_api::Answer::Model { 0: _0 } => { let _: superstable_api::commands::Model = _0; }
        superstable_api::Answer::Vertex { 0: _0 } => { let _: superstable_api::commands::Vertex = _0; }
        superstable_api::Answer::Decomposed { 0: _0 } => { let _: superstable_api::commands::Decomposed = _0; }
        superstable_api::Answer::Market { 0: _0 } => { let _: superstable_api::commands::MarketFile = _0; }
        _ => {}
    } }
    fn restore(subject: &superstable_api::Subject, choice: &superstable_api::Choice, pairs: Vec<[String; 2]>, session: &superstable_api::Session<'_>) -> superstable_api::Result<superstable_api::Answer> { superstable_api::Answer::restore(subject, choice, pairs, session) }
    fn is_yes(this: &superstable_api::Answer) -> bool { superstable_api::Answer::is_yes(this) }
    fn headline(this: &superstable_api::Answer, spelling: superstable_io::Spelling) -> Option<String> { superstable_api::Answer::headline(this, spelling) }
    fn why_none(this: &superstable_api::Answer, spelling: superstable_io::Spelling) -> Option<String> { superstable_api::Answer::why_none(this, spelling) }
    fn refusal<'s>(this: &'s superstable_api::Answer) -> Option<&'s superstable_api::Refusal> { superstable_api::Answer::refusal(this) }
    fn has_output(this: &superstable_api::Answer, format: superstable_api::Format) -> bool { superstable_api::Answer::has_output(this, format) }
    fn subject(this: &superstable_api::Answer) -> Option<superstable_api::Subject> { superstable_api::Answer::subject(this) }
    fn write(this: &superstable_api::Answer, format: superstable_api::Format, session: &superstable_api::Session<'_>, out: &mut dyn std::io::Write) -> superstable_api::Result<()> { superstable_api::Answer::write(this, format, session, out) }
    const _: () = { const fn has<T: Send + Sync + Unpin + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::Answer>() };
};
const _: () = {
    fn shape(value: superstable_api::Choice) { match value {
        superstable_api::Choice { stability, optimal, weights, tie_break, minimums, fixed, fix, seats, effort, exact, time_limit, force, forbid, seed, .. } => { let _: superstable_api::Guarantee = stability; let _: Option<superstable::Objective> = optimal; let _: Option<superstable_api::Given<[String; 3]>> = weights; let _: Option<superstable::TieBreak> = tie_break; let _: Option<superstable::Minimums> = minimums; let _: Option<superstable_api::Given<[String; 2]>> = fixed; let _: Vec<String> = fix; let _: Vec<String> = seats; let _: Option<u32> = effort; let _: bool = exact; let _: Option<f64> = time_limit; let _: Vec<String> = force; let _: Vec<String> = forbid; let _: u64 = seed; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::Choice>() };
};
const _: () = {
    fn shape(value: superstable_api::Guarantee) { match value {
        superstable_api::Guarantee::Best {  } => { }
        superstable_api::Guarantee::Super {  } => { }
        superstable_api::Guarantee::Strong {  } => { }
        superstable_api::Guarantee::Weak {  } => { }
        superstable_api::Guarantee::None {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::Guarantee>() };
};
const _: () = {
    fn shape(value: superstable_api::Error) { match value {
        superstable_api::Error::Read { 0: _0 } => { let _: superstable_io::ReadError = _0; }
        superstable_api::Error::Library { 0: _0 } => { let _: superstable::Error = _0; }
        superstable_api::Error::Io { 0: _0 } => { let _: std::io::Error = _0; }
        superstable_api::Error::Usage { 0: _0 } => { let _: superstable_io::Note = _0; }
        superstable_api::Error::Unsupported { 0: _0 } => { let _: superstable_io::Note = _0; }
        superstable_api::Error::Undecided { 0: _0 } => { let _: superstable_io::Question = _0; }
        _ => {}
    } }
    fn usage(text: impl AsRef<str>) -> superstable_api::Error { superstable_api::Error::usage(text) }
    fn refusal(this: &superstable_api::Error, spelling: superstable_io::Spelling) -> superstable_api::Refusal { superstable_api::Error::refusal(this, spelling) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + From<superstable_io::ReadError> + From<superstable::Error> + From<std::io::Error> + From<superstable_io::WriteError> + From<superstable_io::report::ReportError>>() {} has::<superstable_api::Error>() };
};
const _: () = {
    fn shape(value: superstable_api::ErrorKind) { match value {
        superstable_api::ErrorKind::Read {  } => { }
        superstable_api::ErrorKind::Input {  } => { }
        superstable_api::ErrorKind::Unsupported {  } => { }
        superstable_api::ErrorKind::Limit {  } => { }
        superstable_api::ErrorKind::Cancelled {  } => { }
        superstable_api::ErrorKind::Io {  } => { }
        superstable_api::ErrorKind::Internal {  } => { }
        _ => {}
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize>() {} has::<superstable_api::ErrorKind>() };
};
const _: () = {
    fn shape(value: superstable_api::Fault) { match value {
        superstable_api::Fault { file, line, column, message, help, .. } => { let _: Option<String> = file; let _: Option<usize> = line; let _: Option<usize> = column; let _: String = message; let _: Option<String> = help; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::Fault>() };
};
const _: () = {
    fn shape(value: superstable_api::Refusal) { match value {
        superstable_api::Refusal { kind, message, problems, questions, .. } => { let _: superstable_api::ErrorKind = kind; let _: String = message; let _: Vec<superstable_api::Fault> = problems; let _: Vec<superstable_api::commands::Asked> = questions; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::Refusal>() };
};
const _: () = { fn alias<T, E>(value: superstable_api::Result<T, E>) -> std::result::Result<T, E> { value } };
const _: () = {
    fn shape<Row>(value: superstable_api::Given<Row>) { match value {
        superstable_api::Given::Rows { 0: _0 } => { let _: Vec<Row> = _0; }
        superstable_api::Given::File { 0: _0 } => { let _: superstable_io::Source = _0; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::Deserialize<'static> + From<std::ffi::OsString>>() {} has::<superstable_api::Given<String>>() };
};
const _: () = {
    fn shape(value: superstable_api::Input) { match value {
        superstable_api::Input { market, answers, options, .. } => { let _: Vec<superstable_io::Source> = market; let _: Vec<superstable_io::Source> = answers; let _: superstable_io::ReadOptions = options; }
    } }
    fn load(this: &superstable_api::Input, session: &superstable_api::Session<'_>) -> superstable_api::Result<superstable_api::Subject> { superstable_api::Input::load(this, session) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::Input>() };
};
const _: () = {
    fn shape(value: superstable_api::Subject) { match value {
        superstable_api::Subject { .. } => { }
    } }
    fn new(market: superstable::Market, notes: Vec<superstable_io::Note>) -> superstable_api::Subject { superstable_api::Subject::new(market, notes) }
    fn market<'s>(this: &'s superstable_api::Subject) -> &'s superstable::Market { superstable_api::Subject::market(this) }
    fn notes<'s>(this: &'s superstable_api::Subject) -> &'s [superstable_io::Note] { superstable_api::Subject::notes(this) }
    fn refined(this: &superstable_api::Subject, comparisons: &[superstable::Comparison]) -> superstable_api::Result<superstable_api::Subject> { superstable_api::Subject::refined(this, comparisons) }
    fn with_answers(this: &superstable_api::Subject, source: &superstable_io::Source, session: &superstable_api::Session<'_>) -> superstable_api::Result<superstable_api::Subject> { superstable_api::Subject::with_answers(this, source, session) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug>() {} has::<superstable_api::Subject>() };
};
const _: () = {
    fn shape(value: superstable_api::Scope) { match value {
        superstable_api::Scope { stability, force, forbid, .. } => { let _: Option<superstable::Stability> = stability; let _: Vec<String> = force; let _: Vec<String> = forbid; }
    } }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::FromArgMatches + clap::Args + Clone + std::fmt::Debug + Default + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::Scope>() };
};
const _: () = {
    fn shape(value: superstable_api::Format) { match value {
        superstable_api::Format::Text {  } => { }
        superstable_api::Format::Json {  } => { }
        superstable_api::Format::Csv {  } => { }
        superstable_api::Format::Xlsx {  } => { }
        superstable_api::Format::Dot {  } => { }
        superstable_api::Format::Svg {  } => { }
        superstable_api::Format::Html {  } => { }
        superstable_api::Format::Glasgow {  } => { }
        superstable_api::Format::GlasgowSm {  } => { }
        superstable_api::Format::GlasgowHr {  } => { }
        superstable_api::Format::Lp {  } => { }
        superstable_api::Format::Mps {  } => { }
        _ => {}
    } }
    fn as_str(this: superstable_api::Format) -> &'static str { superstable_api::Format::as_str(this) }
    fn choose(supported: &[superstable_api::Format], asked: Option<superstable_api::Format>, file: Option<&std::path::Path>) -> superstable_api::Result<superstable_api::Format> { superstable_api::Format::choose(supported, asked, file) }
    fn of_file(supported: &[superstable_api::Format], file: &std::path::Path) -> superstable_api::Result<superstable_api::Format> { superstable_api::Format::of_file(supported, file) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + clap::ValueEnum + Clone + Copy + std::fmt::Debug + PartialEq + Eq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::Format>() };
};
const _: () = {
    fn shape(value: superstable_api::Stream) { match value {
        superstable_api::Stream { .. } => { }
    } }
    fn market<'s>(this: &'s superstable_api::Stream) -> &'s superstable::Market { superstable_api::Stream::market(this) }
    fn iter(this: &superstable_api::Stream) -> impl Iterator<Item = superstable::Matching> + Send + Sync + use<> { superstable_api::Stream::iter(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + Clone + std::fmt::Debug + serde::Serialize>() {} has::<superstable_api::Stream>() };
};
const _: () = {
    fn shape(value: superstable_api::Command) { match value {
        superstable_api::Command::Solve { 0: _0 } => { let _: superstable_api::commands::Solve = _0; }
        superstable_api::Command::Compare { 0: _0 } => { let _: superstable_api::commands::Compare = _0; }
        superstable_api::Command::Inspect { 0: _0 } => { let _: superstable_api::commands::Inspect = _0; }
        superstable_api::Command::Report { 0: _0 } => { let _: superstable_api::commands::Report = _0; }
        superstable_api::Command::Check { 0: _0 } => { let _: superstable_api::commands::Check = _0; }
        superstable_api::Command::Explain { 0: _0 } => { let _: superstable_api::commands::Explain = _0; }
        superstable_api::Command::Questions { 0: _0 } => { let _: superstable_api::commands::Questions = _0; }
        superstable_api::Command::Odds { 0: _0 } => { let _: superstable_api::commands::Odds = _0; }
        superstable_api::Command::Info { 0: _0 } => { let _: superstable_api::commands::Info = _0; }
        superstable_api::Command::Rotations { 0: _0 } => { let _: superstable_api::commands::Rotations = _0; }
        superstable_api::Command::Irreducibles { 0: _0 } => { let _: superstable_api::commands::Irreducibles = _0; }
        superstable_api::Command::Pairs { 0: _0 } => { let _: superstable_api::commands::Pairs = _0; }
        superstable_api::Command::Enumerate { 0: _0 } => { let _: superstable_api::commands::Enumerate = _0; }
        superstable_api::Command::Count { 0: _0 } => { let _: superstable_api::commands::Count = _0; }
        superstable_api::Command::Sample { 0: _0 } => { let _: superstable_api::commands::Sample = _0; }
        superstable_api::Command::PolytopeExport { 0: _0 } => { let _: superstable_api::commands::PolytopeExport = _0; }
        superstable_api::Command::PolytopeSolve { 0: _0 } => { let _: superstable_api::commands::PolytopeSolve = _0; }
        superstable_api::Command::PolytopeDecompose { 0: _0 } => { let _: superstable_api::commands::PolytopeDecompose = _0; }
        superstable_api::Command::Convert { 0: _0 } => { let _: superstable_api::commands::Convert = _0; }
        superstable_api::Command::Generate { 0: _0 } => { let _: superstable_api::commands::Generate = _0; }
        _ => {}
    } }
    fn run(this: &superstable_api::Command, subject: &superstable_api::Subject, session: &superstable_api::Session<'_>) -> superstable_api::Result<superstable_api::Answer> { superstable_api::Command::run(this, subject, session) }
    fn formats(this: &superstable_api::Command) -> &'static [superstable_api::Format] { superstable_api::Command::formats(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::Command>() };
};
const _: () = {
    fn shape(value: superstable_api::Request) { match value {
        superstable_api::Request { input, command, .. } => { let _: superstable_api::Input = input; let _: superstable_api::Command = command; }
    } }
    fn new(input: superstable_api::Input, command: superstable_api::Command) -> superstable_api::Request { superstable_api::Request::new(input, command) }
    fn run(this: &superstable_api::Request, session: &superstable_api::Session<'_>) -> superstable_api::Result<superstable_api::Answer> { superstable_api::Request::run(this, session) }
    fn apply(this: &mut superstable_api::Request, setting: &superstable_io::Setting) -> superstable_api::Result<()> { superstable_api::Request::apply(this, setting) }
    fn command_line(this: &superstable_api::Request) -> String { superstable_api::Request::command_line(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + Clone + std::fmt::Debug + PartialEq + serde::Serialize + serde::Deserialize<'static>>() {} has::<superstable_api::Request>() };
};
const _: () = {
    fn shape<'a>(value: superstable_api::Session<'a>) { match value {
        superstable_api::Session { .. } => { }
    } }
    fn new<'a>(spelling: superstable_io::Spelling, monitor: &'a dyn superstable::Monitor, on_note: &'a (dyn Fn(superstable_io::Note) + Sync)) -> superstable_api::Session<'a> { superstable_api::Session::new(spelling, monitor, on_note) }
    fn spelling<'a>(this: &superstable_api::Session<'a>) -> superstable_io::Spelling { superstable_api::Session::spelling(this) }
    const _: () = { const fn has<T: Send + Sync + Unpin + Clone + Copy + Default>() {} has::<superstable_api::Session<'static>>() };
};
