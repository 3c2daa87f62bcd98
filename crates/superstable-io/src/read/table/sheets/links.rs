//! How sheets refer to each other, which shows what each is for.

use superstable::Side;

use crate::ReadOptions;
use crate::read::cells::Sheet;
use crate::read::table::evidence::{Cue, Known, Mentions, NameSet};
use crate::read::table::given::Given;
use crate::read::table::recognised::{Recognised, first_look};
use crate::read::table::shapes::{Evidence, Support, proposals};

/// How surely `from` holds preferences over the agents of `to`, or over any if there is no `to`.
pub(in crate::read::table) fn link(from: &Sheet, to: Option<&Sheet>) -> Option<Support> {
    let (options, nobody) = (ReadOptions::default(), NameSet::default());
    let open = |sheet, side, known| Recognised::named(sheet, Given::for_side(side, &options), known).ok();
    let mentions = first_look(from, Given::for_side(Side::Left, &options)).mentions();
    let (partners, mentioned) = match to {
        Some(to) => {
            let target = open(to, Side::Right, Known { partners: &nobody, mentions: &mentions })?;
            (target.possible_names(&mentions), target.mentions())
        }
        None => (NameSet::default(), Mentions::default()),
    };
    let source = open(from, Side::Left, Known { partners: &partners, mentions: &mentioned })?;
    let proposals = proposals(&Evidence::new(&source, &partners));
    // A table of seats has partners down its rows as well, so a narrow grid of that kind proves little.
    proposals
        .iter()
        .map(|proposal| {
            if proposal.is_transposed && proposal.shape == crate::Shape::Grid && proposal.columns.len() < 4 {
                Support::Weak
            } else {
                proposal.support
            }
        })
        .max()
}

/// Whether a column of `sheet` is headed by `cue`.
pub(super) fn has_column(sheet: &Sheet, cue: Cue) -> bool {
    let options = ReadOptions::default();
    first_look(sheet, Given::for_side(Side::Right, &options))
        .table
        .columns
        .iter()
        .any(|column| column.heading.has(cue) && !column.heading.text.ends_with(']'))
}
