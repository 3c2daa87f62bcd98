//! The free MPS format.
//!
//! It has no agreed way to maximise: CBC ignores an OBJSENSE section, and GLPK refuses one. All readers
//! minimise by default, so the objective is written negated.

use std::io::{Result, Write};

use superstable::polytope::{Rule, Sense, System};

use super::{LEGEND, number};

/// Whether [`write_mps`] negates the objective, so that a solver reports minus the true optimum.
///
/// It does unless every coefficient is 0. Tell the user: the matching is the same, but its value is not.
///
/// ```
/// use superstable::polytope::System;
/// use superstable::{Stability, generate};
///
/// let system = System::new(&generate::irving_leather(1)?, Stability::Super, None, None)?;
/// assert!(superstable_io::programme::mps_negates_objective(&system));
/// # Ok::<(), superstable::Error>(())
/// ```
pub fn mps_negates_objective(system: &System) -> bool {
    system.variables().iter().any(|variable| variable.objective != 0.0)
}

/// Writes the system in free MPS format, as the minimum of the negated objective. Give it a buffered writer.
///
/// ```
/// use superstable::polytope::System;
/// use superstable::{Stability, generate};
///
/// let system = System::new(&generate::irving_leather(1)?, Stability::Super, None, None)?;
/// let mut file = Vec::new();
/// superstable_io::programme::write_mps(&system, &mut file)?;
/// assert!(String::from_utf8(file)?.contains("NAME superstable FREE"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If writing fails.
pub fn write_mps(system: &System, mut out: impl Write) -> Result<()> {
    writeln!(out, "* {LEGEND}")?;
    if mps_negates_objective(system) {
        writeln!(out, "* The objective is negated: minimise it, and change the sign of the optimum.")?;
    }
    // Without the word FREE, CBC reads a line by fixed columns whenever it happens to fit them.
    writeln!(out, "NAME superstable FREE\nROWS\n N objective")?;
    for row in system.rows() {
        let sense = match row.sense {
            Sense::AtMost => 'L',
            Sense::AtLeast => 'G',
            Sense::Equal => 'E',
        };
        writeln!(out, " {sense} {}", row.name)?;
    }
    write_columns(system, &mut out)?;
    writeln!(out, "RHS")?;
    for row in system.rows().filter(|row| row.bound != 0) {
        writeln!(out, "    RHS {} {}", row.name, row.bound)?;
    }
    writeln!(out, "BOUNDS")?;
    for variable in system.variables() {
        if variable.lower != 0.0 {
            writeln!(out, " LO BOUND {} {}", variable.name, number(variable.lower))?;
        }
        if variable.upper.is_finite() {
            writeln!(out, " UP BOUND {} {}", variable.name, number(variable.upper))?;
        }
    }
    writeln!(out, "ENDATA")
}

fn write_columns(system: &System, out: &mut impl Write) -> Result<()> {
    let row_names: Vec<Rule> = system.rows().map(|row| row.name).collect();
    let mut columns: Vec<Vec<(u32, i32)>> = vec![Vec::new(); system.variables().len()];
    for (row, index) in system.rows().zip(0..) {
        row.terms.iter().for_each(|term| columns[term.variable as usize].push((index, term.coefficient)));
    }
    writeln!(out, "COLUMNS")?;
    let mut columns = columns.into_iter();
    for run in system.variables().chunk_by(|a, b| a.is_integer == b.is_integer) {
        if run[0].is_integer {
            writeln!(out, "    MARKER 'MARKER' 'INTORG'")?;
        }
        for (variable, column) in run.iter().zip(&mut columns) {
            // A variable exists only if it has a line here. Subtracting from 0 never gives "-0".
            if variable.objective != 0.0 || column.is_empty() {
                writeln!(out, "    {} objective {}", variable.name, number(0.0 - variable.objective))?;
            }
            for (row, coefficient) in column {
                writeln!(out, "    {} {} {coefficient}", variable.name, row_names[row as usize])?;
            }
        }
        if run[0].is_integer {
            writeln!(out, "    MARKER 'MARKER' 'INTEND'")?;
        }
    }
    Ok(())
}
