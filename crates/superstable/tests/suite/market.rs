use rand::RngExt;
use rand::seq::SliceRandom;
use superstable::{Comparison, Error, Market, Matching, PreferenceError, Preferences, Side, SideBuilder, Stability};

use crate::support::brute::Brute;
use crate::support::{Family, Plain, Spec, cases, for_markets, matching, pair, plain_pairs};

const KINDS: [Stability; 3] = [Stability::Weak, Stability::Strong, Stability::Super];

fn assert_same_preferences(market: &Market, brute: &Brute) {
    assert_eq!(plain_pairs(&market.pairs().collect::<Vec<_>>()), brute.pairs());
    for (index, side) in Side::BOTH.into_iter().enumerate() {
        for agent in market.agents(side) {
            let partner = |pair: superstable::Pair| pair.agent(side.other()).index();
            for one in market.choices(agent) {
                assert_eq!(market.rank(side, one), brute.rank(index, agent.index(), partner(one)));
                for other in market.choices(agent) {
                    assert_eq!(
                        market.prefers(side, one, other),
                        brute.prefers(index, agent.index(), partner(one), partner(other))
                    );
                }
            }
        }
    }
}

fn one_agent(preferences: Preferences, partners: usize) -> Spec {
    Spec {
        capacities: [vec![1], vec![1; partners]],
        preferences: [vec![preferences], vec![Preferences::Anyone; partners]],
        groups: Vec::new(),
        seed: 0,
    }
}

fn left_ranks(market: &Market) -> Vec<(usize, u32)> {
    market.pairs().map(|pair| (pair.right().index(), market.rank(Side::Left, pair))).collect()
}

#[test]
fn pairs_ranks_and_comparisons_follow_the_definitions() {
    for family in Family::every_kind() {
        for_markets(family, 200, |spec| {
            let market = spec.market();
            assert_same_preferences(&market, &Brute::new(spec));
            let preferences =
                Side::BOTH.map(|side| market.agents(side).map(|agent| market.preferences(agent)).collect());
            assert_same_preferences(&Spec { preferences, ..spec.clone() }.market(), &Brute::new(spec));
        });
    }
}

#[test]
fn the_checker_finds_exactly_the_blocking_pairs() {
    for family in Family::every_kind() {
        for_markets(family, 200, |spec| {
            let (market, brute, mut random) = (spec.market(), Brute::new(spec), spec.random());
            let mut pairs = brute.pairs();
            pairs.shuffle(&mut random);
            let mut greedy: Plain = Vec::new();
            for ends in pairs {
                greedy.push(ends);
                if random.random_bool(0.1)
                    || Matching::new(&market, greedy.iter().map(|&ends| pair(&market, ends))).is_err()
                {
                    greedy.pop();
                }
            }
            for candidate in brute.stable(Stability::Weak).iter().take(3).chain([&greedy]) {
                let verdict = market.check(&matching(&market, candidate)).unwrap();
                for kind in KINDS {
                    assert_eq!(
                        plain_pairs(&verdict.blocking(kind).collect::<Vec<_>>()),
                        brute.blocking(candidate, kind)
                    );
                }
                assert_eq!(
                    verdict.stability(),
                    KINDS.into_iter().rfind(|&kind| brute.blocking(candidate, kind).is_empty())
                );
            }
        });
    }
}

#[test]
fn the_brute_force_agrees_with_the_known_cases() {
    for case in cases::all() {
        for kind in KINDS {
            assert_eq!(Brute::new(&case.spec).stable(kind), case.answers(kind), "{} {kind:?}", case.name);
        }
    }
}

#[test]
fn refining_refuses_exactly_the_contradictions() {
    let mut cycles = 0;
    for_markets(Family { ties: &[0.3, 0.6], ..Family::ONE_TO_ONE.partial() }, 500, |spec| {
        let (market, brute, mut random) = (spec.market(), Brute::new(spec), spec.random());
        let agent = market.agent(Side::Left, 0).unwrap();
        let mut choices: Vec<_> = market.choices(agent).map(|pair| pair.right()).collect();
        choices.shuffle(&mut random);
        let [better, worse, ..] = choices[..] else { return };
        match market.refine(&[Comparison { agent, better, worse }]) {
            Err(Error::Cycle { cycle, .. }) => {
                cycles += 1;
                assert!(brute.prefers(0, 0, worse.index(), better.index()));
                assert_eq!(cycle.first(), cycle.last());
                for step in cycle.windows(2) {
                    let [x, y] = [0, 1].map(|end| market.find(Side::Right, &step[end]).unwrap());
                    assert!((x, y) == (better, worse) || brute.prefers(0, 0, x.index(), y.index()), "{cycle:?}");
                }
            }
            refined => {
                assert!(!brute.prefers(0, 0, worse.index(), better.index()));
                let mut spec = spec.clone();
                let base = Box::new(spec.preferences[0][0].clone());
                spec.preferences[0][0] =
                    Preferences::Refined { base, better: vec![(better.index() as u32, worse.index() as u32)] };
                assert_same_preferences(&refined.unwrap(), &Brute::new(&spec));
            }
        }
    });
    assert!(cycles > 20);
}

#[test]
fn only_the_first_mention_counts() {
    let market = one_agent(Preferences::Ties(vec![vec![1], vec![1], vec![0, 1]]), 2).market();
    assert_eq!(left_ranks(&market), [(1, 1), (0, 2)]);
    assert_eq!(market.repeated_count(Side::Left), 2);
}

#[test]
fn rounding_error_neither_breaks_a_tie_nor_passes_a_tolerance() {
    let scores = vec![(0, 0.6799999999999999), (1, 0.68), (2, 0.0), (3, -0.0)];
    assert_eq!(
        left_ranks(&one_agent(Preferences::Scores { scores, tolerance: 0.0 }, 4).market()),
        [(0, 1), (1, 1), (2, 2), (3, 2)]
    );
    let scores = vec![(0, 0.8), (1, 0.7)];
    assert_eq!(left_ranks(&one_agent(Preferences::Scores { scores, tolerance: 0.1 }, 2).market()), [(0, 1), (1, 1)]);
}

#[test]
fn a_priority_ranks_for_agents_that_accept_anyone() {
    let (mut left, mut right) = (SideBuilder::new(), SideBuilder::new());
    for ties in [vec![vec![0]], vec![], vec![vec![0]]] {
        left.push(1, &Preferences::Ties(ties)).unwrap();
    }
    right.push(1, &Preferences::Anyone).unwrap();
    right.set_priority(vec![30, 10, 20]);
    let market = Market::new(left, right).unwrap();
    let choices = market.choices(market.agent(Side::Right, 0).unwrap());
    assert_eq!(
        choices.map(|pair| (pair.left().index(), market.rank(Side::Right, pair))).collect::<Vec<_>>(),
        [(2, 2), (0, 3)]
    );
}

#[test]
fn bad_input_is_refused() {
    let push = |preferences| SideBuilder::new().push(1, &preferences);
    assert_eq!(
        push(Preferences::Scores { scores: vec![(4, f64::NAN)], tolerance: 0.0 }),
        Err(PreferenceError::Score(4))
    );
    assert_eq!(push(Preferences::Scores { scores: vec![], tolerance: -1.0 }), Err(PreferenceError::Tolerance));
    let refined = |better| Preferences::Refined { base: Box::new(Preferences::Ties(vec![vec![0, 1]])), better };
    assert_eq!(push(refined(vec![(0, 2)])), Err(PreferenceError::NotListed(2)));
    assert_eq!(push(refined(vec![(1, 1)])), Err(PreferenceError::Cycle(vec![1, 1])));
    assert!(matches!(Market::builder().left("a", [["x"]]).build(), Err(Error::UnknownAgent { .. })));
    let twice = Market::builder().left("a", [["x"]]).left("a", [["x"]]).right("x", [["a"]]);
    assert!(matches!(twice.build(), Err(Error::DuplicateAgent { .. })));
    let [small, large] = [2, 4].map(|size| superstable::generate::irving_leather(size).unwrap());
    assert!(Matching::new(&small, large.pairs().skip(2).take(1)).is_err());
}
