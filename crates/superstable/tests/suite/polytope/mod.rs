use std::collections::{BTreeMap, HashSet};

use rand::RngExt;
use rand_chacha::ChaCha8Rng;
use superstable::generate::irving_leather;
use superstable::polytope::{self, Decomposition, Form, Point, Quantity, Rule, Sense, System};
use superstable::{BigRational, Error, Market, Matching, Pair, Side, Stability, Unmonitored};

use crate::support::brute::Brute;
use crate::support::{Family, Plain, Spec, cases, for_markets, pair, plain};

#[cfg(feature = "solver")]
mod solved;

/// Ties heavy enough to give strongly stable matchings that are not super-stable.
const HEAVY_TIES: Family = Family { sizes: (2, 5), ties: &[0.3, 0.6, 0.9, 1.0], ..Family::ONE_TO_ONE };

/// A small market with every matching of one kind.
struct Solved<'a> {
    market: Market,
    brute: Brute,
    stability: Stability,
    all: Vec<Plain>,
    random: &'a mut ChaCha8Rng,
}

impl Solved<'_> {
    fn is_one_to_one(&self) -> bool {
        self.brute.capacities.iter().flatten().all(|&seats| seats <= 1)
    }

    fn forms(&self) -> &'static [Form] {
        match self.stability {
            Stability::Super if self.is_one_to_one() => &[Form::Paper, Form::Compact, Form::Rotations],
            Stability::Super => &[Form::Rotations],
            Stability::Strong => &[Form::Paper, Form::Compact],
            Stability::Weak => &[Form::Compact],
        }
    }

    /// A lottery over a few of its matchings.
    fn draw_values(&mut self) -> BTreeMap<Pair, BigRational> {
        let draws: Vec<(usize, i64)> =
            (0..4).map(|_| (self.random.random_range(0..self.all.len()), self.random.random_range(1..9))).collect();
        let total: i64 = draws.iter().map(|&(_, share)| share).sum();
        let mut values = BTreeMap::new();
        for (index, share) in draws {
            for &ends in &self.all[index] {
                *values.entry(pair(&self.market, ends)).or_default() += fraction(share, total);
            }
        }
        values
    }
}

fn fraction(numerator: i64, denominator: i64) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

/// Runs `test` on every kind of market that has a system for this stability, a quarter of them with
/// a seat taken away, and on the known cases.
fn for_solved(stability: Stability, markets: u32, mut test: impl FnMut(&mut Solved<'_>)) {
    let families: Vec<Family> = match stability {
        Stability::Strong => vec![Family::ONE_TO_ONE, HEAVY_TIES, HEAVY_TIES],
        Stability::Super => {
            let quick = |family: Family| Family {
                sizes: (2, if family.capacities[0] > 1 { 4 } else { family.sizes.1 }),
                ..family
            };
            Family::every_kind().map(quick).collect()
        }
        Stability::Weak => {
            let sparse = |family| Family { sizes: (2, 4), ties: &[0.3, 0.6], drops: &[0.1, 0.3], ..family };
            Family::every_kind().map(sparse).collect()
        }
    };
    let mut none_one_many = [0; 3];
    let mut run = |spec: &Spec| {
        if stability != Stability::Strong || spec.capacities.iter().flatten().all(|&seats| seats <= 1) {
            let brute = Brute::new(spec);
            let all = brute.stable(stability);
            none_one_many[all.len().min(2)] += 1;
            test(&mut Solved { market: spec.market(), brute, stability, all, random: &mut spec.random() });
        }
    };
    for family in families {
        for_markets(family, markets, |spec| {
            let mut spec = spec.clone();
            if spec.seed % 8 < 2 {
                spec.capacities[spec.seed as usize % 2][0] = 0;
            }
            run(&spec);
        });
    }
    cases::all().iter().for_each(|case| run(&case.spec));
    let expected = &none_one_many[usize::from(stability == Stability::Weak)..];
    assert!(expected.iter().all(|&markets| markets >= 15), "{stability:?} reaches {none_one_many:?}");
}

fn holds(sum: i64, sense: Sense, bound: i64) -> bool {
    match sense {
        Sense::AtMost => sum <= bound,
        Sense::AtLeast => sum >= bound,
        Sense::Equal => sum == bound,
    }
}

/// Whether the system accepts the matching, with each auxiliary variable at its documented meaning.
fn accepts(system: &System, market: &Market, matching: &Matching) -> bool {
    let held = |agent| market.choices(agent).filter(|&pair| matching.contains(pair));
    let value = |name: Quantity| match name {
        Quantity::Pair(pair) => i64::from(matching.contains(pair)),
        Quantity::RunningSum { agent, length } => {
            market.choices(agent).take(length as usize).filter(|&pair| matching.contains(pair)).count() as i64
        }
        Quantity::Full { agent, position } => {
            let limit = market.choices(agent).nth(position as usize - 1).unwrap();
            let no_worse = held(agent).filter(|&pair| !market.prefers(agent.side(), limit, pair));
            i64::from(no_worse.count() == market.capacity(agent) as usize)
        }
        _ => 0,
    };
    let values: Vec<i64> = system.variables().iter().map(|variable| value(variable.name)).collect();
    matching.pairs().iter().all(|&pair| system.variable_of(pair).is_some())
        && system.rows().all(|row| {
            let terms = row.terms.iter().map(|term| i64::from(term.coefficient) * values[term.variable as usize]);
            holds(terms.sum(), row.sense, row.bound)
        })
}

fn all_matchings(market: &Market) -> Vec<Matching> {
    market.pairs().fold(vec![Matching::default()], |mut found, pair| {
        let with = |matching: &Matching| Matching::new(market, matching.pairs().iter().copied().chain([pair])).ok();
        found.extend(found.iter().filter_map(with).collect::<Vec<_>>());
        found
    })
}

#[test]
fn the_integer_points_are_the_stable_matchings() {
    for stability in [Stability::Super, Stability::Strong, Stability::Weak] {
        for_solved(stability, 100, |solved| {
            let market = &solved.market;
            if market.pair_count() > 16 {
                return;
            }
            let matchings = all_matchings(market);
            for &form in solved.forms().iter().filter(|&&form| form != Form::Rotations) {
                let system = System::new(market, stability, Some(form), None).unwrap();
                let mut accepted: Vec<Plain> =
                    matchings.iter().filter(|matching| accepts(&system, market, matching)).map(plain).collect();
                accepted.sort();
                assert_eq!(accepted, solved.all, "{stability:?} {form:?}");
            }
        });
    }
}

#[test]
fn names_are_distinct_and_terms_are_tidy() {
    for stability in [Stability::Super, Stability::Strong, Stability::Weak] {
        for_solved(stability, 60, |solved| {
            for &form in solved.forms() {
                let system = System::new(&solved.market, stability, Some(form), None).unwrap();
                let variables = system.variables().iter().map(|variable| variable.name.to_string());
                let names: HashSet<String> = variables.chain(system.rows().map(|row| row.name.to_string())).collect();
                assert_eq!(names.len(), system.variables().len() + system.rows().len());
                assert!(system.rows().all(|row| row.terms.is_sorted_by(|a, b| a.variable < b.variable)));
                assert!(system.rows().flat_map(|row| row.terms).all(|term| term.coefficient != 0));
            }
        });
    }
}

#[test]
fn only_the_papers_form_grows_faster_than_the_market() {
    let market = irving_leather(64).unwrap();
    let a_pair = |stability, form| System::new(&market, stability, Some(form), None).unwrap().nonzeros() / (64 * 64);
    assert_eq!(a_pair(Stability::Super, Form::Paper), 64 + 2);
    assert!(a_pair(Stability::Super, Form::Compact) <= 9 && a_pair(Stability::Super, Form::Rotations) <= 7);
    assert!(a_pair(Stability::Strong, Form::Compact) <= 10 && a_pair(Stability::Weak, Form::Compact) <= 9);
    let too_large = System::new(&irving_leather(512).unwrap(), Stability::Super, Some(Form::Paper), None);
    assert!(matches!(too_large, Err(Error::Limit { .. })));
}

#[test]
fn forms_that_are_not_integral_are_refused() {
    let advice = |market: &Market, stability, form| match System::new(market, stability, Some(form), None) {
        Err(Error::Unsupported { advice, .. }) => advice,
        other => panic!("{other:?}"),
    };
    let seats = Family::MANY_TO_ONE.draw(1).market();
    assert!(seats.has_capacities(Side::Right));
    assert!(advice(&seats, Stability::Super, Form::Paper).contains("rotations"));
    assert!(advice(&seats, Stability::Super, Form::Compact).contains("rotations"));
    assert!(advice(&seats, Stability::Strong, Form::Compact).contains("super-stability"));
    assert!(advice(&seats, Stability::Weak, Form::Rotations).contains("compact"));
    assert!(advice(&irving_leather(2).unwrap(), Stability::Strong, Form::Rotations).contains("compact"));
    let mut partial = (0..).map(|seed| Family::ONE_TO_ONE.partial().draw(seed).market());
    let partial = partial.find(Market::has_partial_orders).unwrap();
    assert!(advice(&partial, Stability::Strong, Form::Paper).contains("NP-complete"));
    assert!(polytope::violations(&seats, Stability::Weak, &Point::from(&Matching::default())).is_err());
    assert!(polytope::dual(&seats, &Point::from(&Matching::default())).is_err());
}

/// Decomposes the point, and checks any parts against brute force. Returns how many there are.
fn checked_parts(solved: &Solved<'_>, point: &Point) -> Option<usize> {
    let found = polytope::decompose(&solved.market, solved.stability, point, &Unmonitored).unwrap();
    let parts = match found {
        Decomposition::Parts(parts) => parts,
        Decomposition::Violated(violated) => {
            assert!(!violated.is_empty());
            return None;
        }
    };
    let mut sum: BTreeMap<Pair, BigRational> = BTreeMap::new();
    for part in &parts {
        assert!(part.weight > fraction(0, 1) && solved.all.contains(&plain(&part.matching)));
        part.matching.pairs().iter().for_each(|&pair| *sum.entry(pair).or_default() += &part.weight);
    }
    assert_eq!(parts.iter().map(|part| &part.weight).sum::<BigRational>(), fraction(1, 1));
    assert!(sum.into_iter().eq(point.values()));
    assert!(parts.windows(2).all(|step| solved.brute.dominates(
        0,
        &plain(&step[0].matching),
        &plain(&step[1].matching)
    )));
    Some(parts.len())
}

#[test]
fn lotteries_decompose_exactly() {
    for stability in [Stability::Super, Stability::Strong] {
        let mut long = 0;
        for_solved(stability, 200, |solved| {
            if !solved.all.is_empty() {
                let values = solved.draw_values();
                let point = Point::new(&solved.market, values).unwrap();
                long += usize::from(checked_parts(solved, &point).expect("a lottery is in the polytope") > 2);
            }
        });
        assert!(long >= 20, "{stability:?} has only {long} decompositions of three parts");
    }
}

/// The paper's inequalities, from the definitions.
fn violated_by_definition(solved: &Solved<'_>, values: &BTreeMap<Pair, BigRational>) -> HashSet<String> {
    let (market, brute, one) = (&solved.market, &solved.brute, fraction(1, 1));
    let ends = |pair: Pair| [pair.left().index(), pair.right().index()];
    let has_seats = |pair: Pair| (0..2).all(|side| brute.capacities[side][ends(pair)[side]] > 0);
    let sum = |keep: &dyn Fn(Pair) -> bool| -> BigRational {
        values.iter().filter(|&(&pair, _)| has_seats(pair) && keep(pair)).map(|(_, value)| value).sum()
    };
    let mut rules = Vec::new();
    for agent in Side::BOTH.into_iter().flat_map(|side| market.agents(side)) {
        rules.extend((sum(&|pair| pair.agent(agent.side()) == agent) > one).then_some(Rule::Seats(agent)));
    }
    for pair in market.pairs() {
        let value = values.get(&pair).cloned().unwrap_or_default();
        rules.extend((value < fraction(0, 1)).then_some(Rule::NonNegative(pair)));
        if !has_seats(pair) {
            rules.extend((value > fraction(0, 1)).then_some(Rule::Excluded(pair)));
            continue;
        }
        let shares = |side: usize, other: Pair| ends(other)[side] == ends(pair)[side];
        let beats = |side: usize, first: Pair, second: Pair| {
            brute.prefers(side, ends(pair)[side], ends(first)[1 - side], ends(second)[1 - side])
        };
        let better = |side: usize, other: Pair| shares(side, other) && beats(side, other, pair);
        if solved.stability == Stability::Super {
            let row = sum(&|other| other == pair || better(0, other) || better(1, other));
            rules.extend((row < one).then_some(Rule::Stable(pair)));
            continue;
        }
        for (index, side) in Side::BOTH.into_iter().enumerate() {
            let row = sum(&|other| shares(index, other) && !beats(index, pair, other) || better(1 - index, other));
            rules.extend((row < one).then_some(Rule::StronglyStable { pair, side }));
        }
    }
    rules.iter().map(Rule::to_string).collect()
}

#[test]
fn any_other_point_decomposes_or_names_what_it_violates() {
    for stability in [Stability::Super, Stability::Strong] {
        let mut outside_inside = [0, 0];
        for_solved(stability, 200, |solved| {
            let pairs: Vec<Pair> = solved.market.pairs().collect();
            let mut values = if solved.all.is_empty() { BTreeMap::new() } else { solved.draw_values() };
            if !solved.all.is_empty() && solved.random.random_bool(0.6) {
                // A step along an edge keeps every load, so only stability or a sign can fail.
                for sign in [1, -1] {
                    for &ends in &solved.all[solved.random.random_range(0..solved.all.len())] {
                        *values.entry(pair(&solved.market, ends)).or_default() += fraction(sign, 7);
                    }
                }
            } else if !pairs.is_empty() {
                let changed = pairs[solved.random.random_range(0..pairs.len())];
                *values.entry(changed).or_default() += fraction(solved.random.random_range(-1..=1), 9);
            }
            let point = Point::new(&solved.market, values.clone()).unwrap();
            outside_inside[usize::from(checked_parts(solved, &point).is_some())] += 1;
            if solved.is_one_to_one() {
                let violated = polytope::violations(&solved.market, stability, &point).unwrap();
                let names: HashSet<String> = violated.iter().map(|violation| violation.rule.to_string()).collect();
                assert_eq!(names, violated_by_definition(solved, &values));
            }
        });
        assert!(outside_inside.iter().all(|&points| points >= 50), "{outside_inside:?}");
    }
}

#[test]
fn every_feasible_point_has_the_papers_dual() {
    for_solved(Stability::Super, 150, |solved| {
        if solved.all.is_empty() || !solved.is_one_to_one() {
            return;
        }
        let values = solved.draw_values();
        let (market, brute) = (&solved.market, &solved.brute);
        let dual = polytope::dual(market, &Point::new(market, values).unwrap()).unwrap();
        let beta: BigRational = dual.beta.values().map(|(_, value)| value).sum();
        assert_eq!(dual.alpha.iter().flatten().sum::<BigRational>() - beta, dual.objective);
        assert_eq!(dual.objective, fraction(solved.all[0].len() as i64, 1));
        for (left, right) in brute.pairs() {
            let counted = dual.beta.values().filter(|(other, _)| {
                let (a, b) = (other.left().index(), other.right().index());
                (a, b) == (left, right)
                    || a == left && brute.prefers(0, left, right, b)
                    || b == right && brute.prefers(1, right, left, a)
            });
            let row =
                &dual.alpha[0][left] + &dual.alpha[1][right] - counted.map(|(_, value)| value).sum::<BigRational>();
            assert!(row >= fraction(1, 1) || brute.capacities[0][left] == 0 || brute.capacities[1][right] == 0);
        }
    });
    let outside = polytope::dual(&irving_leather(2).unwrap(), &Point::from(&Matching::default()));
    assert!(outside.unwrap_err().to_string().contains("stable_1_1"));
}
