//! The text formats of the field.

pub(super) mod agent_rows;
pub(super) mod glasgow;
pub(super) mod graph_matching;
mod member;
pub(super) mod named_lists;
pub(super) mod preflib;

use super::cells::Text;
use super::findings::Findings;
use super::stated::StatedMarket;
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
