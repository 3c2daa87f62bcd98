//! The right side's minimums and groups, from Python data.

use pyo3::prelude::*;
use pyo3::types::PyDict;
use superstable::{Group, Market, Side, SideBuilder};

use super::partners::Partners;
use super::preferences::{Reader, given};
use crate::errors::Result;
use crate::names::labels;

/// A right agent's keys, beside those of preferences. algmatch calls a group a lecturer.
pub(super) const RIGHT_KEYS: [&str; 6] = ["capacity", "unchosen", "minimum", "group", "lecturer", "supervisor"];
const GROUP_KEYS: [&str; 3] = ["capacity", "minimum", "members"];

/// What is added to a market once its two sides are joined.
pub(super) struct RightTerms {
    minimums: Vec<u32>,
    groups: Vec<StatedGroup>,
}

struct StatedGroup {
    /// It has no members or limit yet.
    group: Group,
    limit: Option<u32>,
    members: Vec<u32>,
}

impl RightTerms {
    /// An agent's own minimum counts before its entry in `minimums`.
    pub fn read<'py>(
        right: &Bound<'py, PyDict>,
        minimums: &[Bound<'py, PyAny>],
        groups: &Bound<'py, PyDict>,
        partners: &[Partners<'_, 'py>; 2],
    ) -> Result<Self> {
        let (mut terms, positions) = (Self { minimums: Vec::new(), groups: Vec::new() }, PyDict::new(right.py()));
        let labels = labels(groups)?;
        for (position, (name, entry)) in groups.iter().enumerate() {
            positions.set_item(&name, position)?;
            let (label, fields) = (labels.get(position).unwrap_or_default(), entry.cast().map_err(PyErr::from)?);
            terms.groups.push(StatedGroup::read(&name, label, fields, partners)?);
        }
        for (((agent, entry), minimum), index) in right.iter().zip(minimums).zip(0..) {
            let reader = Reader { agent: &agent, partners: &partners[Side::Left], other_keys: &RIGHT_KEYS };
            let own = |key: &str| given(entry.cast::<PyDict>().ok()?, key);
            terms.minimums.push(reader.count("minimum", own("minimum").as_ref().unwrap_or(minimum))?);
            for group in ["group", "lecturer", "supervisor"].into_iter().filter_map(own) {
                let position = positions.get_item(&group).ok().flatten().ok_or_else(|| {
                    reader.problem(format!("{group:?} is not a group; name one that is in `groups`, or add it there"))
                })?;
                terms.groups[position.extract::<usize>()?].members.push(index);
            }
        }
        Ok(terms)
    }

    pub fn add_to(self, market: Market) -> superstable::Result<Market> {
        let finish = |StatedGroup { mut group, limit, members }| {
            group.members = members.iter().filter_map(|&member| market.agent(Side::Right, member as usize)).collect();
            let seats = group.members.iter().map(|&member| market.capacity(member));
            group.capacity = limit.unwrap_or_else(|| seats.fold(0, u32::saturating_add));
            group
        };
        let groups = self.groups.into_iter().map(finish).collect();
        market.with_minimums(self.minimums)?.with_groups(groups)
    }
}

impl StatedGroup {
    fn read<'py>(
        name: &Bound<'py, PyAny>,
        label: &str,
        fields: &Bound<'py, PyDict>,
        partners: &[Partners<'_, 'py>; 2],
    ) -> Result<Self> {
        let [of_left, of_right] =
            partners.each_ref().map(|partners| Reader { agent: name, partners, other_keys: &GROUP_KEYS });
        let preferences = of_left.preferences(fields)?;
        // Checked here, where a message can use the caller's names.
        SideBuilder::new().push(0, &preferences).map_err(|error| of_left.not_an_order(error))?;
        let mut group = Group::new(label, 0, []);
        (group.minimum, group.preferences) = (of_left.count_in(fields, "minimum")?.unwrap_or(0), Some(preferences));
        let members = given(fields, "members").map(|members| of_right.tie(&members)).transpose()?;
        Ok(Self { group, limit: of_left.count_in(fields, "capacity")?, members: members.unwrap_or_default() })
    }
}
