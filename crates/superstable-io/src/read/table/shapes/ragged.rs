//! No headings: each row is a name and then its choices.

use superstable::Side;

use super::list;
use super::proposal::{Evidence, Proposal, Support};
use crate::Shape;
use crate::read::table::evidence::Column;

pub(super) fn propose(evidence: &Evidence) -> Vec<Proposal> {
    if evidence.table.has_headings() {
        return Vec::new();
    }
    let rest = evidence.after_name();
    let is_right = evidence.given.side == Side::Right;
    // Seats, a supervisor or a class may stand between the name and the choices.
    let is_other = |column: &&Column| {
        evidence.names_nobody(column)
            && (column.is_numeric() || column.sample.len() >= evidence.table.rows.len().clamp(3, 20))
    };
    let choices: Vec<&Column> = rest.iter().copied().skip_while(is_other).collect();
    if choices.iter().all(|column| evidence.names_nobody(column)) {
        let has_seats = rest.iter().any(|column| column.is_numeric());
        return if has_seats && (is_right || rest.len() == 1) {
            Vec::new()
        } else {
            vec![Proposal::new(Shape::Ragged, &rest, Support::Weak)]
        };
    }
    match choices[..] {
        [only] if only.sample.iter().any(|cell| cell.starts_with('[')) => {
            vec![Proposal::new(Shape::List, &choices, Support::Fair)]
        }
        // With ids for names, one number on each row may as well be the seats.
        [only] if is_right && only.is_numeric() && evidence.partners.len() > evidence.table.rows.len() => {
            vec![Proposal::new(Shape::Ragged, &choices, Support::Weak)]
        }
        [only] if !evidence.partners.is_empty() && list::has_several_names(only, evidence.partners) => {
            let shapes = list::shapes_of(only, evidence.partners).iter();
            shapes
                .map(|&shape| {
                    Proposal::new(if shape == Shape::List { shape } else { Shape::Ragged }, &choices, Support::Fair)
                })
                .collect()
        }
        _ => vec![Proposal::new(Shape::Ragged, &choices, Support::Fair)],
    }
}
