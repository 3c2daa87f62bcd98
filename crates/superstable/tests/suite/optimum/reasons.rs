use superstable::optimum::{Answer, Criterion, Trade};
use superstable::{Agent, Allocation, Minimums, Objective, Side, Unmonitored};

use super::problem::{Problem, for_seeds};
use crate::support::{Plain, plain, plain_pairs};

fn problems(cases: u64, mut test: impl FnMut(Problem, Allocation)) {
    for_seeds(cases, |seed| {
        let meanings = [None, None, Some(Minimums::Require), Some(Minimums::Close), Some(Minimums::Ignore)];
        let problem = Problem::draw(seed, meanings[seed as usize % meanings.len()]);
        if let Some(found) = problem.allocate().allocation() {
            test(problem, found);
        }
    });
}

/// The matchings that keep to the minimums, and close the same hosts.
fn alternatives(problem: &Problem, found: &Allocation) -> Vec<Plain> {
    let mut all = problem.matchings();
    all.retain(|other| problem.keeps_minimums(other));
    if problem.options.minimums == Some(Minimums::Close) {
        all.retain(|other| problem.short(other).map(|host| host.host).eq(found.closed.iter().copied()));
    }
    all
}

/// The matching that a trade leads to, after checking each number that it states.
fn make(problem: &Problem, found: &Allocation, trade: &Trade) -> Plain {
    let kept =
        found.matching.pairs().iter().copied().filter(|&pair| trade.moves.iter().all(|one| one.from != Some(pair)));
    let after = plain_pairs(&kept.chain(trade.moves.iter().filter_map(|one| one.to)).collect::<Vec<_>>());
    let before = plain(&found.matching);
    let (old, new) = (problem.key(&before), problem.key(&after));
    assert!(trade.moves.iter().all(|one| one.from.into_iter().chain(one.to).all(|pair| pair.left() == one.agent)));
    assert_eq!((trade.size, trade.left_ranks), (old.0 - new.0, new.2 - old.2));
    let change = problem.value(&after).zip(problem.value(&before)).map(|(after, before)| (after - before).into());
    assert_eq!(trade.objective.as_ref().map(|change| change.to_integer()), change);
    let count = |matching: &Plain, rank: u32| {
        problem.ranks(matching, 0).filter(|&other| other == i64::from(rank)).count() as i64
    };
    let profile =
        (1..=5).map(|rank| (rank, count(&after, rank) - count(&before, rank))).filter(|&(_, change)| change != 0);
    assert_eq!(trade.profile, profile.collect::<Vec<_>>());
    let differences = [old.0 != new.0, old.1 != new.1, old.2 != new.2, old.3 != new.3, true];
    assert_eq!(differences.iter().position(|&differs| differs), Some(trade.decided_by as usize));
    after
}

#[test]
fn each_wish_gets_the_cheapest_trade() {
    let (mut decided_by, mut refused, mut long) = ([0; 5], [0; 3], 0);
    problems(1000, |problem, found| {
        let (market, before, all) = (&problem.market, plain(&found.matching), alternatives(&problem, &found));
        let agents: Vec<Agent> = Side::BOTH.into_iter().flat_map(|side| market.agents(side)).collect();
        let wishes = market.trade_offs(&problem.options, &found, &agents, &Unmonitored).unwrap();
        let is_wanted = |&(left, right): &(usize, usize)| {
            let mut held = before.iter().filter(|ends| ends.0 == left);
            problem.left_load(&before, left) < problem.spec.capacities[0][left] as usize
                || held.any(|ends| problem.brute.prefers(0, left, right, ends.1))
        };
        let wanted =
            problem.brute.pairs().into_iter().filter(|ends| !before.contains(ends) && !problem.fixed.contains(ends));
        let of_left: Vec<_> =
            wishes.iter().filter(|wish| wish.agent.side() == Side::Left).map(|wish| wish.pair).collect();
        assert_eq!(plain_pairs(&of_left), wanted.filter(is_wanted).collect::<Plain>());
        let keys: Vec<_> = all.iter().map(|other| problem.key(other)).collect();
        for wish in wishes {
            let ends = plain_pairs(&[wish.pair])[0];
            let best =
                all.iter().zip(&keys).filter(|(other, _)| other.contains(&ends)).map(|(_, key)| key).min().cloned();
            let Answer::Possible(trade) = &wish.answer else {
                let reasons = [Answer::Forbidden, Answer::Closed, Answer::Impossible];
                refused[reasons.iter().position(|reason| *reason == wish.answer).unwrap()] += 1;
                assert_eq!(best, None);
                continue;
            };
            let after = make(&problem, &found, trade);
            assert!(all.contains(&after) && trade.moves[0].to == Some(wish.pair));
            let (key, best) = (problem.key(&after), best.unwrap());
            match (problem.options.optimal, trade.decided_by) {
                (Objective::MinRegret, Criterion::Size) => assert_eq!(key.0, best.0),
                (Objective::MinRegret, Criterion::Objective) => assert_eq!((key.0, key.1), (best.0, best.1)),
                _ => assert_eq!(key, best),
            }
            decided_by[trade.decided_by as usize] += 1;
            long += usize::from(trade.moves.len() > 2);
        }
    });
    assert!(
        decided_by.iter().chain(&refused).all(|&wishes| wishes > 10) && long > 100,
        "{decided_by:?} {refused:?} {long}"
    );
}

#[test]
fn an_extra_seat_gains_what_it_says() {
    let mut helpful = 0;
    problems(600, |mut problem, found| {
        let extra = problem.market.extra_seats(&problem.options, &found, &Unmonitored).unwrap();
        let merit = |problem: &Problem, matching: &Plain| Some(problem.key(matching)).map(|key| (key.0, key.1, key.2));
        let is_regret = problem.options.optimal == Objective::MinRegret;
        for index in 0..problem.hosts.len() {
            problem.hosts[index].capacity += 1;
            let all = alternatives(&problem, &found);
            let seat = extra.seats.iter().find(|seat| seat.host == problem.hosts[index].host);
            let after = seat.map_or(plain(&found.matching), |seat| make(&problem, &found, &seat.trade));
            assert!(all.contains(&after) && all.iter().all(|other| other.len() <= after.len()));
            assert!(is_regret || Some(merit(&problem, &after)) == all.iter().map(|other| merit(&problem, other)).min());
            problem.hosts[index].capacity -= 1;
        }
        let merits: Vec<_> =
            extra.seats.iter().map(|seat| merit(&problem, &make(&problem, &found, &seat.trade))).collect();
        assert!(extra.is_complete && (is_regret || merits.is_sorted()));
        assert!(extra.seats.iter().all(|seat| seat.trade.decided_by <= Criterion::LeftRanks));
        helpful += extra.seats.len();
    });
    assert!(helpful > 300, "{helpful}");
}

#[test]
fn a_matching_that_is_not_the_optimum_gets_no_reasons() {
    let problem = Problem::draw(0, None);
    let mut found = problem.allocate().allocation().unwrap();
    assert!(!std::mem::take(&mut found.matching).is_empty());
    assert!(problem.market.extra_seats(&problem.options, &found, &Unmonitored).is_err());
}
