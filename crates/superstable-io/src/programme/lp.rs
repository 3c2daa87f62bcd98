//! The CPLEX LP format.

use std::io::{Result, Write};

use superstable::polytope::{Quantity, System};

use super::{LEGEND, number};

/// Keeps lines within the 255 characters that the strictest readers take.
const TERMS_A_LINE: usize = 4;

/// Writes the system in CPLEX LP format. Give it a buffered writer. See the [module's example](crate::programme).
///
/// # Errors
/// If writing fails.
pub fn write_lp(system: &System, mut out: impl Write) -> Result<()> {
    let variables = system.variables();
    write!(out, "\\ {LEGEND}\nMaximize\n objective:")?;
    // Readers number variables as they meet them, so every pair is listed, even at weight 0.
    let weighted = variables.iter().filter(|variable| variable.pair().is_some());
    write_sum(&mut out, system, weighted.map(|variable| (variable.objective, variable.name)))?;
    writeln!(out, "\nSubject To")?;
    if system.rows().len() == 0 {
        // GLPK refuses a file without a row.
        writeln!(out, " always: 0 {} >= 0", variables[0].name)?;
    }
    for row in system.rows() {
        write!(out, " {}:", row.name)?;
        let terms = row.terms.iter().map(|term| (term.coefficient.into(), variables[term.variable as usize].name));
        write_sum(&mut out, system, terms)?;
        writeln!(out, " {} {}", row.sense.as_str(), row.bound)?;
    }
    writeln!(out, "Bounds")?;
    for variable in variables {
        if variable.upper.is_finite() {
            writeln!(out, " {} <= {} <= {}", number(variable.lower), variable.name, number(variable.upper))?;
        } else {
            writeln!(out, " {} >= {}", variable.name, number(variable.lower))?;
        }
    }
    let mut integers = variables.iter().filter(|variable| variable.is_integer).peekable();
    if integers.peek().is_some() {
        writeln!(out, "General")?;
    }
    integers.try_for_each(|variable| writeln!(out, " {}", variable.name))?;
    writeln!(out, "End")
}

fn write_sum(out: &mut impl Write, system: &System, terms: impl Iterator<Item = (f64, Quantity)>) -> Result<()> {
    let mut terms = terms.enumerate().peekable();
    if terms.peek().is_none() {
        // The format has no empty sum.
        return write!(out, " 0 {}", system.variables()[0].name);
    }
    for (index, (coefficient, name)) in terms {
        if index > 0 && index % TERMS_A_LINE == 0 {
            write!(out, "\n   ")?;
        }
        let sign = if coefficient < 0.0 { '-' } else { '+' };
        if coefficient.abs() == 1.0 {
            write!(out, " {sign} {name}")?;
        } else {
            write!(out, " {sign} {} {name}", number(coefficient.abs()))?;
        }
    }
    Ok(())
}
