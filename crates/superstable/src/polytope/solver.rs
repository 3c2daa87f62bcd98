//! The embedded solver, microlp. Nothing else in the library mentions it.
//!
//! It has no hook for cancellation and looks at the clock only every thousand pivots, so it runs on
//! a thread of its own and the caller waits for its reports. The caller returns on time; the thread
//! ends at its next report. Reports are a fixed number of nodes apart, never a fixed time, so a
//! finished search gives the same answer on every run.

use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use super::System;
use crate::monitor::checkpoint;
use crate::{Error, Market, Matching, Monitor, Result, Stability};

const POLL: Duration = Duration::from_millis(10);

/// What the solver knows so far.
#[derive(Clone, Debug, Default)]
pub(super) struct Report {
    /// The best solution, by variable.
    pub values: Option<Vec<f64>>,
    /// No solution has a greater objective, up to rounding error.
    pub bound: Option<f64>,
    /// Whether the solution is optimal, or else there is none.
    pub is_final: bool,
}

impl Report {
    /// The solution as a matching, once it has proved integral and stable.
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
            "write it out with `polytope export --stability {}` for a stronger solver, such as HiGHS",
            stability.as_str()
        );
        return Err(Error::limit(format!("a model of {rows} rows for the embedded solver"), limit, advice));
    }
    Ok(())
}

/// Maximises until the answer is final or the deadline passes.
pub(super) fn maximise(system: &System, deadline: Option<Instant>, monitor: &dyn Monitor) -> Result<Report> {
    checkpoint(monitor, "solving", 0, 1)?;
    let (sender, reports) = mpsc::channel();
    let copy = system.clone();
    std::thread::Builder::new()
        .spawn(move || engine::search(&copy, deadline, &sender).unwrap_or_else(|error| drop(sender.send(Err(error)))))
        .map_err(|error| Error::unverified(format!("the solver's thread did not start ({error})")))?;
    let mut latest = Report::default();
    while !latest.is_final && deadline.is_none_or(|deadline| Instant::now() < deadline) {
        match reports.recv_timeout(POLL) {
            Ok(report) => latest = report?,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return Err(Error::unverified("the solver stopped with no answer")),
        }
        checkpoint(monitor, "solving", latest.is_final.into(), 1)?;
    }
    Ok(latest)
}

type Reports = Sender<Result<Report>>;

#[cfg(not(feature = "solver"))]
mod engine {
    use super::{Error, Instant, Reports, Result, System};

    pub fn search(_: &System, _: Option<Instant>, _: &Reports) -> Result<()> {
        Err(Error::unsupported("solving a linear programme in this build", "turn on the cargo feature `solver`"))
    }
}

#[cfg(feature = "solver")]
mod engine {
    use microlp::{ComparisonOp, OptimizationDirection, Problem, SolveOptions, Variable};

    use super::{Error, Instant, Report, Reports, Result, System};
    use crate::polytope::Sense;

    const NODES_A_REPORT: u64 = 8;

    /// Reports until the answer is final or nobody listens.
    pub fn search(system: &System, deadline: Option<Instant>, reports: &Reports) -> Result<()> {
        let time_left = || deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
        let mut options = SolveOptions::default();
        (options.time_limit, options.node_limit) = (time_left(), Some(NODES_A_REPORT));
        let (problem, variables) = translate(system);
        let mut attempt = problem.solve_with(options);
        loop {
            let outcome = match attempt {
                Ok(outcome) => outcome,
                Err(microlp::Error::Infeasible) => {
                    // If nobody listens, there is nothing more to do either way.
                    let _ = reports.send(Ok(Report { is_final: true, ..Report::default() }));
                    return Ok(());
                }
                Err(error) => return Err(Error::unverified(format!("the solver failed ({error})"))),
            };
            let values =
                outcome.solution().map(|found| variables.iter().map(|&variable| found.var_value(variable)).collect());
            let report = Report { values, bound: outcome.stats().best_bound, is_final: outcome.is_optimal() };
            if reports.send(Ok(report)).is_err() || outcome.is_optimal() {
                return Ok(());
            }
            let mut options = outcome.last_resume_options();
            options.time_limit = time_left();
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
