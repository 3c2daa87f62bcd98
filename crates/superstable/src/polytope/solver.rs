//! The embedded solver, microlp. Nothing else in the library mentions it.
//!
//! It cannot be interrupted, and looks at its time limit only every thousand pivots. So it runs on a
//! thread of its own and sends updates: the caller returns on time, and the thread ends at its next update.
//! Where there are no threads, as in WebAssembly, it runs in place. The clock is read only for a deadline.
//! Updates are a fixed number of nodes apart, never a fixed time, so a finished search gives the same
//! answer on every run.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use super::System;
use crate::monitor::checkpoint;
use crate::{Error, Market, Matching, Monitor, Result, Stability};

/// How often the caller looks at the deadline and the monitor while it waits.
const POLL: Duration = Duration::from_millis(10);

/// What the solver knows so far.
#[derive(Clone, Debug, Default)]
pub(super) struct Progress {
    /// The best solution, by variable.
    pub values: Option<Vec<f64>>,
    /// No solution has a greater objective, up to rounding error.
    pub bound: Option<f64>,
    /// Whether the search is over: `values` is optimal, or if it is `None`, nothing is feasible.
    pub is_final: bool,
}

impl Progress {
    /// The solution as a matching. It is checked to be integral and stable.
    pub fn matching(&self, system: &System, market: &Market, stability: Stability) -> Result<Option<Matching>> {
        let Some(values) = &self.values else { return Ok(None) };
        let pairs =
            system.variables().iter().zip(values).filter_map(|(variable, &value)| Some((variable.pair()?, value)));
        if !pairs.clone().all(|(_, value)| value.abs().min((value - 1.0).abs()) < 1e-4) {
            return Err(Error::unverified("the solver's optimum is not integral"));
        }
        let matching = Matching::from_valid(pairs.filter(|&(_, value)| value > 0.5).map(|(pair, _)| pair).collect());
        if !market.check(&matching).is_ok_and(|verdict| verdict.holds(stability)) {
            return Err(Error::unverified("the solver's optimum is not a stable matching"));
        }
        Ok(Some(matching))
    }
}

/// Refuses a system that the solver would take too long over.
pub(super) fn check_size(system: &System, stability: Stability, limit: usize) -> Result<()> {
    let rows = system.rows().filter(|row| row.terms.len() > 1).count();
    if rows > limit {
        let advice = format!(
            "write it out with `polytope export` and `stability={}` for a stronger solver, such as HiGHS",
            stability.as_str()
        );
        return Err(Error::limit(format!("a model of {rows} rows for the embedded solver"), limit, advice));
    }
    Ok(())
}

/// Maximises until the answer is final or the deadline passes.
pub(super) fn maximise(system: &System, deadline: Option<Instant>, monitor: &dyn Monitor) -> Result<Progress> {
    checkpoint(monitor, "solving", 0, 1)?;
    let (sender, updates) = mpsc::channel();
    let copy = system.clone();
    let work = move || {
        // A failed send means that the caller has gone, which is the signal to stop.
        let ended = engine::search(&copy, deadline, |progress| sender.send(Ok(progress)).map_err(|_| Error::Cancelled));
        _ = ended.map_err(|error| sender.send(Err(error)));
    };
    if cfg!(target_family = "wasm") || std::thread::Builder::new().spawn(work).is_err() {
        return maximise_in_place(system, deadline, monitor);
    }
    let mut latest = Progress::default();
    let is_time_up = || deadline.is_some_and(|deadline| Instant::now() >= deadline);
    while !latest.is_final && !is_time_up() {
        match updates.recv_timeout(POLL) {
            Ok(update) => latest = update?,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) if is_time_up() => {}
            Err(RecvTimeoutError::Disconnected) => return Err(Error::unverified("the solver stopped with no answer")),
        }
        checkpoint(monitor, "solving", latest.is_final.into(), 1)?;
    }
    Ok(latest)
}

/// The same on the caller's thread, which can be cancelled only between updates.
fn maximise_in_place(system: &System, deadline: Option<Instant>, monitor: &dyn Monitor) -> Result<Progress> {
    let mut latest = Progress::default();
    engine::search(system, deadline, |progress| {
        latest = progress;
        checkpoint(monitor, "solving", latest.is_final.into(), 1)
    })?;
    Ok(latest)
}

#[cfg(not(feature = "solver"))]
mod engine {
    use super::{Error, Instant, Progress, Result, System};

    pub fn search(_: &System, _: Option<Instant>, _: impl FnMut(Progress) -> Result<()>) -> Result<()> {
        Err(Error::unsupported("solving a linear programme in this build", "turn on the cargo feature `solver`"))
    }
}

#[cfg(feature = "solver")]
mod engine {
    use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOptions, Variable};

    use super::{Duration, Error, Instant, Progress, Result, System};
    use crate::polytope::Sense;

    const NODES_PER_UPDATE: u64 = 8;

    /// Calls `update` until it fails, the answer is final, or the deadline has passed.
    pub fn search(
        system: &System,
        deadline: Option<Instant>,
        mut update: impl FnMut(Progress) -> Result<()>,
    ) -> Result<()> {
        let time_left = || deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        let mut options = SolveOptions::default();
        (options.time_limit, options.node_limit) = (time_left(), Some(NODES_PER_UPDATE));
        let (problem, variables) = translate(system);
        let mut attempt = problem.solve_with(options);
        loop {
            let outcome = match attempt {
                Ok(outcome) => outcome,
                Err(microlp::Error::Infeasible) => return update(Progress { is_final: true, ..Progress::default() }),
                Err(error) => return Err(Error::unverified(format!("the solver failed ({error})"))),
            };
            let values =
                outcome.solution().map(|found| variables.iter().map(|&variable| found.var_value(variable)).collect());
            update(Progress { values, bound: outcome.stats().best_bound, is_final: outcome.is_optimal() })?;
            let mut options = outcome.last_resume_options();
            options.time_limit = time_left();
            if outcome.is_optimal() || options.time_limit == Some(Duration::ZERO) {
                return Ok(());
            }
            attempt = outcome.resume_with(options);
        }
    }

    /// A row of one term, with coefficient 1, becomes a bound. Most pairs of a large market have
    /// only such rows, and the solver would carry each of them through every pivot.
    fn translate(system: &System) -> (Problem, Vec<Variable>) {
        let mut columns = system.variables().to_vec();
        let mut rows = Vec::new();
        for row in system.rows() {
            match row.terms {
                [term] if term.coefficient == 1 => {
                    let column = &mut columns[term.variable as usize];
                    if row.sense != Sense::AtMost {
                        column.lower = column.lower.max(row.bound as f64);
                    }
                    if row.sense != Sense::AtLeast {
                        column.upper = column.upper.min(row.bound as f64);
                    }
                }
                _ => rows.push(row),
            }
        }
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let variables: Vec<Variable> = columns
            .iter()
            .map(|column| match column.is_integer {
                true => problem.add_integer_var(column.objective, (column.lower as i32, column.upper as i32)),
                false => problem.add_var(column.objective, (column.lower, column.upper)),
            })
            .collect();
        for row in rows {
            let terms = row.terms.iter().map(|term| (variables[term.variable as usize], f64::from(term.coefficient)));
            let sense = match row.sense {
                Sense::AtMost => ComparisonOp::Le,
                Sense::AtLeast => ComparisonOp::Ge,
                Sense::Equal => ComparisonOp::Eq,
            };
            problem.add_constraint(terms, sense, row.bound as f64);
        }
        (problem, variables)
    }
}

#[cfg(all(test, feature = "solver"))]
mod tests {
    use super::*;
    use crate::Unmonitored;
    use crate::generate::{Model, RandomMarket};

    #[test]
    fn needs_no_thread() {
        struct Cancelled;
        impl Monitor for Cancelled {
            fn is_cancelled(&self) -> bool {
                true
            }
        }
        let market = RandomMarket { tie_density: 0.5, ..RandomMarket::new(Model::Uniform, 6, 6) }.generate().unwrap();
        let system = System::new(&market, Stability::Weak, None, None).unwrap();
        let in_place = maximise_in_place(&system, None, &Unmonitored).unwrap();
        assert!(in_place.is_final && in_place.matching(&system, &market, Stability::Weak).unwrap().is_some());
        assert_eq!(in_place.values, maximise(&system, None, &Unmonitored).unwrap().values);
        assert!(!maximise_in_place(&system, Some(Instant::now()), &Unmonitored).unwrap().is_final);
        assert_eq!(maximise_in_place(&system, None, &Cancelled).err(), Some(Error::Cancelled));
    }
}
