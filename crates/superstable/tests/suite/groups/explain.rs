use rand::seq::IndexedRandom;
use superstable::explain::{self, Reason, Reasons, Stance, Tie};
use superstable::{Agent, Comparison, Market, Preferences, Side, Stability, Unmonitored};

use crate::support::brute::Brute;
use crate::support::{Family, Spec, for_markets, matching};

fn tied_families() -> impl Iterator<Item = Family> {
    Family::every_grouped_kind().map(|family| Family { ties: &[0.1, 0.2, 0.4], ..family })
}

/// Whether a matching is super-stable with only these ties left, the others broken in listed order.
/// Only for lists with ties, under limits that all can bind.
fn has_matching_with(spec: &Spec, market: &Market, ties: &[&Tie]) -> bool {
    let keeping = |agent: Agent, listed: Vec<u32>| {
        let holds = |tie: &Tie, partner: u32| tie.options.iter().any(|option| option.index() == partner as usize);
        let are_tied = |&a: &u32, &b: &u32| ties.iter().any(|tie| tie.agent == agent && holds(tie, a) && holds(tie, b));
        Preferences::Ties(listed.chunk_by(are_tied).map(<[u32]>::to_vec).collect())
    };
    let partners =
        |agent: Agent| market.choices(agent).map(move |pair| pair.agent(agent.side().other()).index() as u32);
    let mut spec = spec.clone();
    spec.preferences =
        Side::BOTH.map(|side| market.agents(side).map(|agent| keeping(agent, partners(agent).collect())).collect());
    for (plain, group) in spec.groups.iter_mut().zip(market.groups()) {
        let mut listed = match &plain.order {
            Preferences::Ties(ties) => ties.concat(),
            _ => (0..market.agent_count(Side::Left) as u32).collect(),
        };
        listed.retain(|left| {
            group.members.iter().flat_map(|&member| partners(member)).any(|applicant| applicant == *left)
        });
        plain.order = keeping(group.members[0], listed);
    }
    !Brute::new(&spec).stable(Stability::Super).is_empty()
}

#[test]
fn the_ties_to_blame_are_enough_and_minimal() {
    let (mut of_groups, mut several, mut none) = (0, 0, 0);
    for family in tied_families().filter(|family| !family.partial_orders) {
        for_markets(family, 200, |spec| {
            // A derived order has no listed order of its own.
            let spec = &mut spec.clone();
            spec.groups.iter_mut().for_each(|group| group.is_given = true);
            let market = spec.market();
            let explanation = explain::why_none(&market, &Unmonitored).unwrap();
            assert_eq!(explanation.is_none(), market.super_stable_optimum(Side::Left).unwrap().is_some());
            let all_bind = (0..spec.groups.len()).all(|group| market.can_bind(group));
            let Some(explanation) = explanation.filter(|_| all_bind) else { return };
            let ties: Vec<&Tie> = explanation.ties.iter().collect();
            assert!(!has_matching_with(spec, &market, &ties));
            for broken in 0..ties.len() {
                assert!(has_matching_with(spec, &market, &[&ties[..broken], &ties[broken + 1..]].concat()));
            }
            of_groups += ties.iter().filter(|tie| tie.group.is_some()).count();
            several += usize::from(ties.len() > 1);
            none += usize::from(ties.is_empty());
        });
    }
    assert!(of_groups > 20 && several > 5 && none > 0, "{of_groups} {several} {none}");
}

#[test]
fn every_stance_in_the_story_is_true() {
    let (mut of_groups, mut several_steps) = ([0; 3], 0);
    for family in tied_families() {
        for_markets(family, 300, |spec| {
            let (market, brute) = (spec.market(), Brute::new(spec));
            let Some(explanation) = explain::why_none(&market, &Unmonitored).unwrap() else { return };
            let (last, earlier) = explanation.steps.split_last().unwrap();
            assert!(last.moves.is_empty() && earlier.iter().all(|step| !step.moves.is_empty()));
            several_steps += usize::from(!earlier.is_empty());
            for threat in explanation.steps.iter().filter_map(|step| step.threat) {
                for (index, side) in Side::BOTH.into_iter().enumerate() {
                    let (agent, other) = (threat.pair.agent(side).index(), threat.pair.agent(side.other()).index());
                    let compare = |held: Agent| {
                        [(other, held.index()), (held.index(), other)].map(|(x, y)| brute.prefers(index, agent, x, y))
                    };
                    match threat.stances[side] {
                        Stance::PrefersTo(held) | Stance::GroupPrefersTo(held) => {
                            assert_eq!(compare(held), [true, false])
                        }
                        Stance::UndecidedWith(held) | Stance::GroupUndecidedWith(held) => {
                            assert!(compare(held) == [false, false] && held.index() != other)
                        }
                        _ => {}
                    }
                }
                match threat.stances[Side::Right] {
                    Stance::GroupPrefersTo(_) => of_groups[0] += 1,
                    Stance::GroupUndecidedWith(_) => of_groups[1] += 1,
                    Stance::WithinGroup => of_groups[2] += 1,
                    _ => {}
                }
            }
        });
    }
    assert!(of_groups.iter().all(|&stances| stances > 10) && several_steps > 20, "{of_groups:?} {several_steps}");
}

#[test]
fn a_full_group_is_given_as_the_reason_exactly_when_it_is_one() {
    let mut full_and_tied = [0; 2];
    for_markets(Family { ties: &[0.3], ..Family::GROUPED[1] }, 150, |spec| {
        let (market, brute) = (spec.market(), Brute::new(spec));
        let pairs = brute.stable(Stability::Weak).choose(&mut spec.random()).unwrap().clone();
        let reasons = Reasons::new(&market, &matching(&market, &pairs)).unwrap();
        for agent in market.agents(Side::Left) {
            for missed in reasons.missed(agent).into_iter().filter(|missed| missed.reason != Reason::NotListed) {
                let (me, project) = (agent.index(), missed.partner.index());
                let rivals = brute.in_full_group(&pairs, 1, project);
                let is_outside = rivals.as_ref().is_some_and(|rivals| rivals.iter().all(|rival| rival.0 != me));
                let is_full = rivals.is_some() && brute.is_content(&pairs, 1, project, me);
                let is_tied = is_outside && !is_full && !brute.is_better_off(&pairs, 1, project, me);
                assert_eq!(
                    [Reason::GroupFull, Reason::LostGroupTie].map(|reason| missed.reason == reason),
                    [is_full, is_tied]
                );
                full_and_tied[0] += usize::from(is_full);
                full_and_tied[1] += usize::from(is_tied);
            }
        }
    });
    assert!(full_and_tied.iter().all(|&reasons| reasons > 20), "{full_and_tied:?}");
}

#[test]
fn asking_and_answering_ends_in_a_super_stable_matching() {
    let (mut most_rounds, mut put_to_groups) = (0, 0);
    for family in tied_families().filter(|family| family.capacities[0] == 1) {
        for_markets(Family { sizes: (2, 3), ties: &[0.3, 0.7], ..family }, 40, |spec| {
            let (mut market, mut random) = (spec.market(), spec.random());
            let all = Brute::new(spec).stable(Stability::Weak);
            for round in 0.. {
                // Answers only add preferences, so a weakly stable matching was one from the start.
                let mut candidates = all.iter().map(|pairs| matching(&market, pairs));
                let current = candidates.find(|held| market.check(held).unwrap().holds(Stability::Weak)).unwrap();
                let questions = explain::questions(&market, &current).unwrap();
                assert_eq!(questions.is_empty(), market.super_stable_optimum(Side::Left).unwrap().is_some());
                let Some(question) = questions.choose(&mut random) else { break };
                // An open question can be answered either way.
                let [first, second] = question.options;
                let refined = [(first, second), (second, first)].map(|(better, worse)| match question.group {
                    Some(group) => market.refine(&market.group_answer(group, better, worse)).unwrap(),
                    None => market.refine(&[Comparison { agent: question.agent, better, worse }]).unwrap(),
                });
                market = refined[round % 2].clone();
                put_to_groups += usize::from(question.group.is_some());
                most_rounds = most_rounds.max(round);
            }
        });
    }
    assert!(most_rounds >= 3 && put_to_groups > 30, "{most_rounds} {put_to_groups}");
}
