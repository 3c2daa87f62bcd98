//! How the text formats define an agent.

use crate::read::findings::Findings;
use crate::read::numbers;
use crate::read::place::Place;
use crate::read::stated::StatedSide;

/// A name as it is defined: `Optics`, with a capacity `Optics (2)`, or with a minimum too `Optics (1, 2)`.
pub(super) struct Member<'a> {
    pub name: &'a str,
    pub minimum: &'a str,
    pub capacity: Option<&'a str>,
}

impl<'a> Member<'a> {
    pub fn new(text: &'a str) -> Self {
        let is_quota = |inside: &str| inside.split(',').all(|number| number.trim().parse::<f64>().is_ok());
        let split = text.strip_suffix(')').and_then(|open| open.rsplit_once('('));
        let Some((name, quotas)) = split.filter(|(_, inside)| is_quota(inside)) else {
            return Self { name: text, minimum: "0", capacity: None };
        };
        let (minimum, capacity) = quotas.split_once(',').unwrap_or(("0", quotas));
        Self { name: name.trim_end(), minimum: minimum.trim(), capacity: Some(capacity.trim()) }
    }

    /// Adds it to `side`, with the choices made since the last agent.
    pub fn define(&self, place: Place, side: &mut StatedSide, findings: &mut Findings) {
        let origin = side.roster.origin;
        side.set_minimum(self.name, place, findings.check(origin, place, numbers::minimum(self.minimum)).unwrap_or(0));
        let capacity = self.capacity.and_then(|capacity| findings.check(origin, place, numbers::capacity(capacity)));
        side.define(self.name, place, capacity);
    }
}
