//! The strongly stable branch of `solve`.

use super::{Objective, SolveOptions};
use crate::{Error, Market, Matching, Monitor, Result, Side, strong};

pub(super) fn solve(market: &Market, options: &SolveOptions, monitor: &dyn Monitor) -> Result<Option<Matching>> {
    let side = if options.optimal == Objective::Right { Side::Right } else { Side::Left };
    let Some(extreme) = strong::optimal(market, side, monitor)? else { return Ok(None) };
    if matches!(options.optimal, Objective::Left | Objective::Right) && options.constraints.allow(&extreme) {
        return Ok(Some(extreme));
    }
    Err(refusal(options))
}

fn refusal(options: &SolveOptions) -> Error {
    let request = match options.optimal {
        Objective::Left | Objective::Right => "forcing or forbidding pairs".to_owned(),
        objective => format!("the objective {}", objective.as_str()),
    };
    Error::unsupported(
        format!("strong stability with {request} in this market"),
        "drop that, or ask for super or weak stability",
    )
}
