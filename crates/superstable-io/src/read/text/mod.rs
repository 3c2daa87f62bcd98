//! The text formats of the field.

pub(super) mod glasgow;
pub(super) mod graph_matching;
pub(super) mod named_lists;
pub(super) mod preflib;

use super::cells::Text;
use super::findings::Findings;
use super::numbers;
use super::place::Place;
use super::stated::{StatedMarket, StatedSide};
use crate::Problem;

/// Reads the left side's lists where no other file has preferences. PrefLib also names the right side.
pub(super) fn read_alone<'a>(text: &'a Text, findings: &mut Findings) -> Result<StatedMarket<'a>, Problem> {
    if !preflib::is_preflib(text) {
        return Ok(StatedMarket { sides: [Some(named_lists::read(text, findings)), None], ..StatedMarket::default() });
    }
    let [voters, alternatives] = preflib::read(text, findings)?;
    let alternatives = Some(alternatives).filter(|side| side.len() > 0);
    Ok(StatedMarket { sides: [Some(voters), alternatives], ..StatedMarket::default() })
}

/// A name as it is defined: `Optics`, with a capacity `Optics (2)`, or with a minimum too `Optics (1, 2)`.
struct Member<'a> {
    name: &'a str,
    minimum: &'a str,
    capacity: Option<&'a str>,
}

impl<'a> Member<'a> {
    fn new(text: &'a str) -> Self {
        let is_quota = |inside: &str| inside.split(',').all(|number| number.trim().parse::<f64>().is_ok());
        let split = text.strip_suffix(')').and_then(|open| open.rsplit_once('('));
        let Some((name, quotas)) = split.filter(|(_, inside)| is_quota(inside)) else {
            return Self { name: text, minimum: "0", capacity: None };
        };
        let (minimum, capacity) = quotas.split_once(',').unwrap_or(("0", quotas));
        Self { name: name.trim_end(), minimum: minimum.trim(), capacity: Some(capacity.trim()) }
    }

    /// Adds it to `side`, with the choices made since the last agent.
    fn define(&self, place: Place, side: &mut StatedSide, findings: &mut Findings) {
        let origin = side.roster.origin;
        side.set_minimum(self.name, place, findings.check(origin, place, numbers::minimum(self.minimum)).unwrap_or(0));
        let capacity = self.capacity.and_then(|capacity| findings.check(origin, place, numbers::capacity(capacity)));
        side.define(self.name, place, capacity);
    }
}
