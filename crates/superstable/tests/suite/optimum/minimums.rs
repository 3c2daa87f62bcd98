use superstable::{Error, Host, Minimums, Objective, Outcome, Shortage, Stability, Unmonitored};

use super::assert_best;
use super::problem::{Problem, Seats, for_seeds};
use crate::support::{Plain, plain, plain_pairs};

/// Asserts that the shortage names just the hosts that some closest attempt leaves short.
fn assert_shortage(problem: &Problem, shortage: &Shortage, hosts: &[&Seats]) {
    let gap = |matching: &Plain, host: &Seats| host.minimum.saturating_sub(problem.load(matching, host));
    let missing = |matching: &Plain| hosts.iter().map(|host| gap(matching, host)).sum::<usize>() as u64;
    let mut closest = problem.matchings();
    assert_eq!(closest.iter().map(missing).min(), Some(shortage.missing));
    closest.retain(|matching| missing(matching) == shortage.missing);
    let at_risk = hosts.iter().filter(|host| closest.iter().any(|matching| gap(matching, host) > 0));
    let mut named: Vec<Host> =
        shortage.too_few_applicants.iter().chain(&shortage.competing).map(|short| short.host).collect();
    named.sort();
    assert_eq!(named, at_risk.map(|host| host.host).collect::<Vec<_>>());
    assert!(shortage.missing > 0 && shortage.too_few_applicants.iter().all(|short| short.count < short.minimum));
}

#[test]
fn each_meaning_gives_the_best_matching_that_keeps_to_it() {
    for &meaning in Minimums::ALL {
        let (mut costly, mut impossible, mut held_back) = (0, 0, 0);
        for_seeds(900, |seed| {
            let problem = Problem::draw(seed, Some(meaning));
            let mut all = problem.matchings();
            let free = all.iter().map(|matching| problem.key(matching)).min();
            all.retain(|matching| problem.keeps_minimums(matching));
            match problem.allocate() {
                Outcome::Allocated(found) => {
                    assert_best(&problem, &found, &all);
                    let pairs = plain(&found.matching);
                    let listed: Vec<Host> =
                        found.short.iter().map(|short| short.host).chain(found.closed.clone()).collect();
                    assert_eq!(listed, problem.short(&pairs).map(|host| host.host).collect::<Vec<_>>());
                    assert!(if meaning == Minimums::Ignore { found.closed.is_empty() } else { found.short.is_empty() });
                    for held in &found.held_back {
                        let others = found.matching.pairs().iter().copied().filter(|&pair| pair != held.held);
                        let moved = plain_pairs(&others.chain([held.wanted]).collect::<Vec<_>>());
                        assert!(
                            problem.matchings().contains(&moved)
                                && problem.short(&moved).any(|host| host.host == held.by)
                        );
                    }
                    let is_plain = problem.options.weights.is_none() && problem.options.constraints.is_empty();
                    if is_plain
                        && !problem.options.ignore_stability
                        && !problem.market.has_capacities(superstable::Side::Left)
                    {
                        assert_eq!(found.stability.is_none(), !found.held_back.is_empty());
                    }
                    costly += usize::from(Some(problem.key(&pairs)) != free);
                    held_back += found.held_back.len();
                }
                Outcome::MinimumsImpossible(shortage) => {
                    let must_open =
                        |host: &&Seats| meaning == Minimums::Require || problem.load(&problem.force, host) > 0;
                    let mut hosts: Vec<&Seats> = problem.hosts.iter().filter(must_open).collect();
                    let meets = |other: &Plain| hosts.iter().all(|host| problem.load(other, host) >= host.minimum);
                    if problem.matchings().iter().any(meets) {
                        let open: Vec<_> =
                            hosts.iter().filter(|host| problem.load(&Vec::new(), host) < host.minimum).collect();
                        let is_inside = |host: &&Seats| {
                            open.iter().any(|over| host.members.iter().all(|member| over.members.contains(member)))
                        };
                        hosts = problem.hosts.iter().filter(is_inside).collect();
                    }
                    assert_shortage(&problem, &shortage, &hosts);
                    impossible += usize::from(!shortage.competing.is_empty());
                }
                outcome => assert_eq!((outcome, free), (Outcome::NoSuchMatching, None)),
            }
        });
        let is_felt = costly > 30 && impossible > 3 && held_back > 15;
        assert_eq!(is_felt, meaning != Minimums::Ignore, "{meaning:?} {costly} {impossible} {held_back}");
    }
}

#[test]
fn the_meaning_is_asked_only_if_no_optimum_meets_them() {
    let (mut asked, mut lucky) = (0, 0);
    for_seeds(600, |seed| {
        let mut problem = Problem::draw(seed, Some(Minimums::Require));
        problem.options.minimums = None;
        let merit =
            |matching: &Plain| Some(problem.key(matching)).map(|(size, objective, ranks, _)| (size, objective, ranks));
        let mut optima = problem.matchings();
        let best = optima.iter().map(merit).min();
        optima.retain(|matching| Some(merit(matching)) == best);
        let count = optima.len();
        optima.retain(|matching| problem.keeps_minimums(matching));
        match problem.allocate() {
            Outcome::Allocated(found) => assert_best(&problem, &found, &optima),
            Outcome::MinimumsUndecided(short) => assert!(optima.is_empty() && !short.is_empty()),
            _ => assert_eq!(count, 0),
        }
        asked += usize::from(optima.is_empty());
        lucky += usize::from((1..count).contains(&optima.len()));
    });
    assert!(asked > 100 && lucky > 5, "{asked} {lucky}");
}

#[test]
fn closing_under_stability_is_stable_among_the_open_and_best_if_proved() {
    let (mut closures, mut proved) = (0, 0);
    for_seeds(700, |seed| {
        let mut problem = Problem::draw(seed, Some(Minimums::Close));
        if !std::mem::take(&mut problem.options.ignore_stability)
            || problem.market.is_one_sided()
            || problem.market.check_group_orders().is_err()
        {
            return;
        }
        (problem.options.optimal, problem.options.constraints) = (Objective::Left, Default::default());
        (problem.force, problem.forbid, problem.options.effort) = (Vec::new(), Vec::new(), 1);
        let found = match problem.market.allocate(&problem.options, &Unmonitored) {
            Err(error) => {
                return assert!(matches!(error, Error::Unsupported { .. }) && !problem.fixed.is_empty(), "{error}");
            }
            Ok(outcome) => outcome.allocation().unwrap(),
        };
        let closed = |matching: &Plain| problem.short(matching).map(|host| host.host).collect::<Vec<_>>();
        let mut all = problem.matchings();
        all.retain(|other| problem.keeps_minimums(other) && other.len() >= found.matching.len());
        all.retain(|other| problem.blocking(other, &closed(other), Stability::Weak).is_empty());
        let pairs = plain(&found.matching);
        assert!(all.contains(&pairs) && found.closed == closed(&pairs));
        assert_eq!(problem.blocking(&pairs, &found.closed, found.stability.unwrap()), []);
        closures += found.closed.len();
        if found.upper_bound.is_some() {
            assert!(all.iter().all(|other| Some(other.len()) <= found.upper_bound));
            let is_proved = found.is_size_proved() && found.is_objective_proved;
            assert!(!is_proved || all.iter().all(|other| problem.key(other).2 >= problem.key(&pairs).2));
            proved += usize::from(is_proved);
        }
    });
    assert!(closures > 100 && proved > 10, "{closures} {proved}");
}
