use rand::seq::IndexedRandom;
use superstable::explain::{self, Reason, Reasons, Stance, Tie};
use superstable::{Agent, Comparison, Market, Pair, Preferences, RotationPoset, Side, Stability, Unmonitored};

use crate::support::brute::Brute;
use crate::support::{Family, Spec, for_markets, matching};

fn tied_families() -> impl Iterator<Item = Family> {
    Family::every_kind().map(|family| Family { ties: &[0.1, 0.2, 0.4], ..family })
}

/// The market with only these ties left, the others broken in listed order.
fn keeping(spec: &Spec, market: &Market, ties: &[&Tie]) -> Spec {
    let preferences = Side::BOTH.map(|side| {
        let list = |agent: Agent| {
            if ties.iter().any(|tie| tie.agent == agent && tie.is_partial_order) {
                return market.preferences(agent);
            }
            let partners: Vec<Agent> = market.choices(agent).map(|pair| pair.agent(side.other())).collect();
            let are_tied = |a: &Agent, b: &Agent| {
                ties.iter().any(|tie| tie.agent == agent && tie.options.contains(a) && tie.options.contains(b))
            };
            Preferences::Ties(
                partners
                    .chunk_by(are_tied)
                    .map(|tie| tie.iter().map(|partner| partner.index() as u32).collect())
                    .collect(),
            )
        };
        market.agents(side).map(list).collect()
    });
    Spec { preferences, ..spec.clone() }
}

#[test]
fn the_ties_to_blame_are_enough_and_minimal() {
    let (mut several_ties, mut several_steps) = (0, 0);
    for family in tied_families() {
        for_markets(family, 150, |spec| {
            let market = spec.market();
            let has_matching = |spec: &Spec| !Brute::new(spec).stable(Stability::Super).is_empty();
            let Some(explanation) = explain::why_none(&market, &Unmonitored).unwrap() else {
                return assert!(has_matching(spec));
            };
            let ties: Vec<&Tie> = explanation.ties.iter().collect();
            assert!(!has_matching(&keeping(spec, &market, &ties)));
            for broken in 0..ties.len() {
                assert!(has_matching(&keeping(spec, &market, &[&ties[..broken], &ties[broken + 1..]].concat())));
            }
            several_ties += usize::from(ties.len() > 1);
            several_steps += usize::from(explanation.steps.len() > 2);
        });
    }
    assert!(several_ties > 20 && several_steps > 5, "{several_ties} {several_steps}");
}

#[test]
fn every_stance_in_the_story_is_true() {
    for family in tied_families() {
        for_markets(family, 500, |spec| {
            let (market, brute) = (spec.market(), Brute::new(spec));
            let Some(explanation) = explain::why_none(&market, &Unmonitored).unwrap() else { return };
            let (last, earlier) = explanation.steps.split_last().unwrap();
            assert!(last.moves.is_empty() && last.threat.is_some() && explanation.steps[0].threat.is_some());
            assert!(earlier.iter().all(|step| step.moves.len() > 1));
            for threat in explanation.steps.iter().filter_map(|step| step.threat) {
                for (index, side) in Side::BOTH.into_iter().enumerate() {
                    let (agent, other) = (threat.pair.agent(side).index(), threat.pair.agent(side.other()).index());
                    let compare = |held: Agent| {
                        [(other, held.index()), (held.index(), other)].map(|(x, y)| brute.prefers(index, agent, x, y))
                    };
                    match threat.stances[side] {
                        Stance::PrefersTo(held) => assert_eq!(compare(held), [true, false]),
                        Stance::UndecidedWith(held) => {
                            assert!(compare(held) == [false, false] && held.index() != other)
                        }
                        Stance::HasNoBetter => {
                            assert!(matches!(threat.stances[side.other()], Stance::UndecidedWith(_)))
                        }
                        _ => {}
                    }
                }
            }
        });
    }
}

#[test]
fn reasons_cover_every_partner_that_is_no_worse() {
    for family in Family::ALL_CAPACITIES {
        for_markets(Family { ties: &[0.3], drops: &[0.2], ..family }, 100, |spec| {
            let (market, brute) = (spec.market(), Brute::new(spec));
            let pairs = brute.stable(Stability::Weak).choose(&mut spec.random()).unwrap().clone();
            let reasons = Reasons::new(&market, &matching(&market, &pairs)).unwrap();
            for (side, agent) in
                [0, 1].into_iter().flat_map(|side| market.agents(Side::BOTH[side]).map(move |agent| (side, agent)))
            {
                let me = agent.index();
                let is_missed = |&other: &usize| {
                    brute.accepts(side, me, other)
                        && !Brute::partners(&pairs, side, me).any(|held| held == other)
                        && !brute.is_content(&pairs, side, me, other)
                        && (brute.accepts(1 - side, other, me) || spec.preferences[side][me] != Preferences::Anyone)
                };
                let reason = |other: usize| match other {
                    _ if !brute.accepts(1 - side, other, me) => Reason::NotListed,
                    _ if brute.capacities[1 - side][other] == 0 => Reason::NoSeats,
                    _ if brute.is_content(&pairs, 1 - side, other, me) => Reason::FullOfPreferred,
                    _ if brute.is_better_off(&pairs, 1 - side, other, me) => Reason::EquallyGood,
                    _ => Reason::LostTie,
                };
                let mut given: Vec<_> =
                    reasons.missed(agent).iter().map(|missed| (missed.partner.index(), missed.reason)).collect();
                given.sort_by_key(|&(partner, _)| partner);
                assert_eq!(
                    given,
                    (0..brute.count(1 - side))
                        .filter(is_missed)
                        .map(|other| (other, reason(other)))
                        .collect::<Vec<_>>()
                );
            }
        });
    }
}

/// A random linear extension of the agent's preferences.
fn hidden_order(market: &Market, agent: Agent, random: &mut impl rand::Rng) -> Vec<Agent> {
    let mut unplaced: Vec<Pair> = market.choices(agent).collect();
    let mut order = Vec::new();
    while !unplaced.is_empty() {
        let is_top = |pair: &Pair| !unplaced.iter().any(|&other| market.prefers(agent.side(), other, *pair));
        let next = *unplaced.iter().copied().filter(is_top).collect::<Vec<_>>().choose(random).unwrap();
        unplaced.retain(|&pair| pair != next);
        order.push(next.agent(agent.side().other()));
    }
    order
}

#[test]
fn asking_and_answering_ends_in_a_super_stable_matching() {
    let mut most_rounds = 0;
    for family in Family::every_kind() {
        for_markets(Family { ties: &[0.3, 0.7], ..family }, 60, |spec| {
            let (mut market, mut random) = (spec.market(), spec.random());
            let hidden = Side::BOTH.map(|side| {
                market.agents(side).map(|agent| hidden_order(&market, agent, &mut random)).collect::<Vec<_>>()
            });
            for round in 0.. {
                let listed = RotationPoset::new(&keeping(spec, &market, &[]).market()).unwrap().optimal(Side::Left);
                let questions =
                    explain::questions(&market, &matching(&market, &crate::support::plain(&listed))).unwrap();
                assert_eq!(questions.is_empty(), RotationPoset::new(&market).is_some());
                if questions.is_empty() {
                    most_rounds = most_rounds.max(round);
                    break;
                }
                let answer = |question: &explain::Question| {
                    let (agent, mut options) = (question.agent, question.options);
                    let [first, second] = options.map(|option| market.pair(agent, option).unwrap());
                    assert!(
                        first != second
                            && !market.prefers(agent.side(), first, second)
                            && !market.prefers(agent.side(), second, first)
                    );
                    options.sort_by_key(|option| {
                        hidden[agent.side()][agent.index()].iter().position(|partner| partner == option)
                    });
                    Comparison { agent, better: options[0], worse: options[1] }
                };
                market = market.refine(&questions.iter().map(answer).collect::<Vec<_>>()).unwrap();
            }
        });
    }
    assert!(most_rounds >= 3);
}
