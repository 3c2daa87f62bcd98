//! The Hasse diagram in Graphviz's DOT language.

use std::io::{self, Write};

use superstable::{Market, RotationPoset};

/// A rotation's label names at most this many moves.
const MOVES_SHOWN: usize = 12;

/// Writes the poset's Hasse diagram, with an arrow from each rotation to those directly after it.
///
/// ```
/// let market = superstable::generate::irving_leather(2)?;
/// let poset = superstable::RotationPoset::new(&market).unwrap();
/// let mut file = Vec::new();
/// superstable_io::results::write_dot(&market, &poset, &mut file)?;
/// assert!(file.starts_with(b"digraph rotations {"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If writing fails.
pub fn write_dot(market: &Market, poset: &RotationPoset, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "digraph rotations {{\n  node [shape=box, style=rounded];")?;
    for (index, rotation) in poset.rotations().enumerate() {
        write!(out, "  r{index} [label=\"rotation {index}\\n")?;
        for (before, after) in rotation.remove.iter().zip(rotation.add).take(MOVES_SHOWN) {
            let [agent, from, to] =
                [before.left(), before.right(), after.right()].map(|agent| escape(market.name(agent)));
            write!(out, "{agent}: {from} → {to}\\l")?;
        }
        if rotation.add.len() > MOVES_SHOWN {
            write!(out, "and {} more\\l", rotation.add.len() - MOVES_SHOWN)?;
        }
        writeln!(out, "\"];")?;
        for earlier in poset.predecessors(index) {
            writeln!(out, "  r{earlier} -> r{index};")?;
        }
    }
    writeln!(out, "}}")
}

/// Graphviz reads backslash codes and HTML entities inside labels.
fn escape(name: &str) -> String {
    crate::printable(name).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
