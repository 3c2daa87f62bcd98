//! The text formats of the field.

pub(super) mod glasgow;
pub(super) mod graph_matching;
pub(super) mod named_lists;

use super::numbers;
use crate::Problem;

/// The name and the capacity in `Optics`, `Optics (2)` or, with a lower quota, `Optics (0, 2)`.
fn name_and_quota(text: &str) -> (&str, Result<Option<u32>, Problem>) {
    let is_quota = |inside: &str| inside.split(',').all(|number| number.trim().parse::<f64>().is_ok());
    let split = text.strip_suffix(')').and_then(|open| open.rsplit_once('('));
    let Some((name, quotas)) = split.filter(|(_, inside)| is_quota(inside)) else { return (text, Ok(None)) };
    let (lower, upper) = quotas.split_once(',').unwrap_or(("0", quotas));
    (name.trim_end(), numbers::no_lower_quota(lower.trim()).and(numbers::capacity(upper.trim())).map(Some))
}
