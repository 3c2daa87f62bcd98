//! The comparison as text and as a table.

use std::io;

use superstable::Side;
use superstable_io::results::{Words, choice, ordinal};
use superstable_io::{Cell, Spelling, Table};

use super::{Compared, Row};
use crate::answer::Present;
use crate::commands::solve::FORCED_PAIRS_FAIL;
use crate::output::Text;
use crate::{Format, Result, Session};

/// The table has a column for this many ranks, and one for the rest.
const RANK_COLUMNS: usize = 5;

impl Compared {
    fn table(&self) -> Table {
        let ranks = self.methods.iter().map(|row| row.profile.len()).max().unwrap_or(0);
        let (shown, has_unchosen) = (ranks.min(RANK_COLUMNS), self.methods.iter().any(|row| row.not_chosen > 0));
        let mut table = Table::new("Methods", ["method", "placed"]);
        table.header.extend((1..=shown as u32).map(ordinal));
        table
            .header
            .extend((ranks > shown).then(|| "later".to_owned()).into_iter().chain(has_unchosen.then(|| choice(None))));
        table.header.extend(["blocking pairs", "strategy-proof"].map(str::to_owned));
        for row in &self.methods {
            let mut cells = vec![Cell::from(row.title.as_str()), row.placed.into()];
            cells.extend((0..shown).map(|rank| Cell::from(row.profile.get(rank).copied().unwrap_or(0))));
            cells.extend((ranks > shown).then(|| row.profile.iter().skip(shown).sum::<usize>().into()));
            cells.extend(has_unchosen.then(|| row.not_chosen.into()));
            cells.extend([row.blocking_pairs.into(), if row.strategy_proof { "yes" } else { "no" }.into()]);
            table.push(cells);
        }
        table
    }
}

impl Row {
    fn how(&self, spelling: Spelling) -> String {
        let settings: Vec<String> = self.settings.iter().map(|setting| setting.spelled(spelling)).collect();
        if settings.is_empty() {
            "the default".to_owned()
        } else {
            settings.join(if spelling == Spelling::Flags { " " } else { ", " })
        }
    }
}

impl Present for Compared {
    fn why_none(&self) -> Option<&str> {
        let first = self.unavailable.first().map_or(FORCED_PAIRS_FAIL, |method| &method.why);
        self.methods.is_empty().then_some(first)
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        if self.methods.is_empty() {
            return Ok(());
        }
        let everyone = Words::new(&self.market).count(self.market.agent_count(Side::Left), Side::Left);
        text.line(format!("How each method places the {everyone}, and which choices they get:"))?;
        text.table(&self.table())?;
        for row in &self.methods {
            text.gap()?;
            text.lines([format!("{} ({})", row.title, row.how(text.spelling)), format!("  {}", row.promise)])?;
        }
        for method in &self.unavailable {
            text.gap()?;
            text.lines([format!("{} (not possible here)", method.title), format!("  {}", method.why)])?;
        }
        Ok(())
    }

    fn tables(&self, _: Format, session: &Session<'_>) -> Result<Vec<Table>> {
        let mut table = self.table();
        table.header.extend(["settings", "promise"].map(str::to_owned));
        for (cells, row) in table.rows.iter_mut().zip(&self.methods) {
            cells.extend([row.how(session.spelling).into(), row.promise.as_str().into()]);
        }
        Ok(vec![table])
    }
}
