//! The key from variables to the agents' names.

use superstable::polytope::System;
use superstable::{Market, Side};

use crate::Table;

/// A row for each pair that has a variable, in the system's order: `variable`, `left` and `right`.
///
/// ```
/// use superstable::polytope::System;
/// use superstable::{Market, Stability};
///
/// let market = Market::builder().left("Ana", [["Optics"]]).right("Optics", [["Ana"]]).build()?;
/// let key = superstable_io::programme::key(&System::new(&market, Stability::Super, None, None)?, &market);
/// assert_eq!(key.rows, [["x_1_1", "Ana", "Optics"].map(Into::into)]);
/// # Ok::<(), superstable::Error>(())
/// ```
pub fn key(system: &System, market: &Market) -> Table {
    let mut table = Table::new("Key", ["variable", "left", "right"]);
    for variable in system.variables() {
        if let Some(pair) = variable.pair() {
            let [left, right] = Side::BOTH.map(|side| market.name(pair.agent(side)));
            table.push([variable.name.to_string().as_str(), left, right]);
        }
    }
    table
}
