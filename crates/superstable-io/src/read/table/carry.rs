//! Picks the columns that are shown beside the results.

use superstable::Side;

use super::evidence::{Column, Cue};
use super::recognised::Recognised;
use super::scale::Scale;
use crate::own_columns::OwnColumn;
use crate::read::stated::{Carried, StatedSide};
use crate::{Role, Shape};

const MOST_COLUMNS: usize = 100;
const LONGEST_HEADING: usize = 1000;

impl<'a> Recognised<'a> {
    /// The columns that say something else about each agent, and the parts of a name that has several. `stated` is
    /// what this table stated on its `scale`, if it holds preferences.
    pub(super) fn carried(&self, stated: Option<(&mut StatedSide, &Scale)>) -> Option<Carried<'a>> {
        let Self { table, reading, given } = self;
        if reading.is(Shape::Pairs) || reading.is_transposed {
            return None;
        }
        let roles = reading.roles(table);
        let is_carried = |column: &&Column| match roles[column.index].unwrap_or(Role::Ignored) {
            Role::Name => reading.name().len() > 1,
            Role::Ignored => !column.is_empty(),
            role => matches!(role, Role::Priority | Role::Label),
        };
        let describe = |column: &Column| {
            let mut heading = column.title();
            heading.truncate(heading.floor_char_boundary(LONGEST_HEADING));
            let is_label = roles[column.index] == Some(Role::Label);
            let is_public = is_label
                || roles[column.index].is_none_or(|role| role == Role::Ignored) && is_public(column, given.side);

            (column.index, OwnColumn { heading, is_public, is_label })
        };
        let columns = table.columns.iter().filter(is_carried).take(MOST_COLUMNS).map(describe).collect();
        let mut ratings = Vec::new();
        if let Some((side, _)) = stated.filter(|(_, scale)| scale.has_words() && reading.heads.len() <= MOST_COLUMNS) {
            let symbol =
                |(&column, head): (&usize, &String)| (column, side.mention(head, self.at(table.top(), column).place()));
            ratings.extend(reading.preferences().iter().zip(&reading.heads).map(symbol));
        }
        Some(Carried { sheet: table.sheet, columns, ratings, last_rows: Vec::new() })
    }
}

/// Of a person, only a class or the like. Of a place, whatever says where, when and with whom.
fn is_public(column: &Column, side: Side) -> bool {
    let heading = &column.heading;
    if side == Side::Right {
        return heading.has_any(&[Cue::Room, Cue::Supervisor, Cue::Email])
            || heading.has(Cue::Time) && !column.is_dates();
    }
    const PERSONAL: [&str; 7] = ["gender", "parent", "guardian", "contact", "emergency", "friend", "blood"];
    let is_personal = PERSONAL.iter().any(|word| heading.stem.contains(word));
    let is_shared = 2 * column.distinct_count() <= column.sample.len().max(4);
    heading.has(Cue::Affiliation) && heading.word_count <= 2 && !heading.has(Cue::Email) && !is_personal && is_shared
}
