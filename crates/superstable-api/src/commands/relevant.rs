//! Which of the everyday settings matter to a market.

use superstable::{Market, Side};
use superstable_io::results::Words;
use superstable_io::{Part, ReadOptions, Role, TableView};

/// The names of those that could change something. One that is in use stays among them, so that it can be changed back.
pub(super) fn relevant_settings(market: &Market, tables: &[TableView], options: &ReadOptions) -> Vec<&'static str> {
    let has_role = |role| tables.iter().flat_map(|table| &table.columns).any(|column| column.role == role);
    let [lefts, rights] = Side::BOTH.map(|side| market.agent_count(side));

    let lacks_seats = !market.has_capacities(Side::Right) && !has_role(Role::Capacity);
    let has_limits = has_role(Role::GroupCapacity) || tables.iter().any(|table| table.side == Part::Groups);
    let lacks_limits = tables.iter().any(|table| table.has_supervisors) && !has_limits;
    let has_short_list =
        market.agents(Side::Left).any(|agent| market.choices(agent).len() + market.unreturned(agent).count() < rights);
    let has_two_seats_each =
        !market.has_capacities(Side::Left) && market.summary(Side::Right).seats >= 2 * lefts as u64;
    let lacks_nouns = !Words::new(market).has_own_noun(Side::Right);

    let settings = [
        ("right_capacity", lacks_seats || options.right_capacity.is_some()),
        ("group_capacity", lacks_limits || options.group_capacity.is_some()),
        ("left_unlisted", has_short_list || options.left_unlisted.is_some()),
        ("right_unlisted", market.unreturned_count(Side::Left) > 0 || options.right_unlisted.is_some()),
        ("left_capacity", has_two_seats_each || options.left_capacity.is_some()),
        ("sides", lacks_nouns || !options.sides.is_empty()),
        ("minimums", market.has_minimums()),
        ("seed", !market.is_strict()),
    ];
    settings.into_iter().filter_map(|(name, matters)| matters.then_some(name)).collect()
}
