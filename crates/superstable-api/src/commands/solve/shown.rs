//! A matching as text and as tables.

use std::io::{self, Write};

use superstable::{Method, Side, Stability, weak};
use superstable_io::results::{Account, Words, counted};
use superstable_io::{Setting, Spelling, Table, write_csv};

use super::{Cause, Solved, SolvedTable};
use crate::answer::Present;
use crate::output::Text;
use crate::{Format, Result, Session};

/// The text names this many of the most helpful extra seats.
const EXTRA_SEATS_SHOWN: usize = 3;

impl Present for Solved {
    fn why_none(&self) -> Option<&str> {
        self.allocation.as_ref().err().map(|nothing| nothing.sentence.as_str())
    }

    fn headline(&self) -> Option<String> {
        let Some(account) = self.account(Spelling::Flags) else { return self.why_none().map(str::to_owned) };
        Some([vec![account.headline()], self.advice()].concat().join(" "))
    }

    fn text(&self, text: &mut Text<'_>) -> io::Result<()> {
        let Some(account) = self.account(text.spelling) else {
            return self.way_out().map_or(Ok(()), |advice| text.advice(advice));
        };
        text.line(account.headline())?;
        if self.size > 0 {
            text.line(account.choices(Side::Left))?;
        }
        text.gap()?;
        text.lines(account.verdict().into_iter().chain(self.advice()))?;
        if let Some(advice) = self.larger_if_weak() {
            text.advice(advice)?;
        }
        text.table(&Words::new(self.subject.market()).placement_table("Allocation", account.placements()))?;
        if !self.subject.market.groups().is_empty() {
            text.table(&account.supervisor_table())?;
        }
        let remarks = self.leftovers(account);
        if !remarks.is_empty() {
            text.gap()?;
        }
        text.lines(remarks)?;
        if !self.provenance.ledger.is_empty() {
            text.gap()?;
        }
        text.lines(self.provenance.ledger.iter().map(|entry| &entry.text))
    }

    fn write_own(&self, format: Format, session: &Session<'_>, out: &mut dyn Write) -> Option<Result<()>> {
        match (self.table, format) {
            (SolvedTable::Allocation, _) | (_, Format::Xlsx) => None,
            (_, Format::Csv) => self.is_yes().then(|| self.write_for_spreadsheets(session, out)),
            _ => {
                let (table, csv) = (Setting::named("table"), Setting::new("format", "csv"));
                session.warn(format!("{table} has no effect without {csv}"));
                None
            }
        }
    }

    fn tables(&self, format: Format, session: &Session<'_>) -> Result<Vec<Table>> {
        Ok(match (self.account(session.spelling), &self.allocation) {
            (Some(account), _) if format == Format::Xlsx => account.workbook(&self.subject.notes, session.monitor)?,
            (Some(account), _) if self.table == SolvedTable::MailMerge => {
                vec![account.mail_merge_table(session.monitor)?]
            }
            (Some(account), _) if self.table == SolvedTable::Lists => vec![account.list_table()],
            (_, Ok(allocation)) => vec![Words::new(self.subject.market()).allocation_table(&allocation.matching)],
            (_, Err(_)) => Vec::new(),
        })
    }
}

impl Solved {
    /// Excel and Word garble accented names in CSV unless it opens with a byte-order mark.
    fn write_for_spreadsheets(&self, session: &Session<'_>, out: &mut dyn Write) -> Result<()> {
        let mut csv = Vec::new();
        self.tables(Format::Csv, session)?.iter().try_for_each(|table| write_csv(table, &mut csv))?;
        if !csv.is_ascii() {
            out.write_all("\u{feff}".as_bytes())?;
        }
        Ok(out.write_all(&csv)?)
    }

    /// What to try when there is no matching.
    fn way_out(&self) -> Option<String> {
        match &self.allocation.as_ref().err()?.cause {
            Cause::Minimums(_) => {
                let [close, ignore] = ["close", "ignore"].map(|meaning| Setting::new("minimums", meaning));
                Some(format!("{close} closes those that would fall short, and {ignore} lets them run short."))
            }
            Cause::NoSuchMatching
                if self.options.stability > Some(Stability::Weak) && self.options.constraints.is_empty() =>
            {
                let (stability, explain) = (Setting::named("stability"), Setting::command("explain"));
                Some(format!(
                    "Without {stability}, you get the strongest kind that exists; {explain} names the ties to blame."
                ))
            }
            _ => None,
        }
    }

    /// A strongly stable matching, unlike a super-stable one, can be smaller than a weakly stable one.
    fn larger_if_weak(&self) -> Option<String> {
        let (market, allocation) = (self.subject.market(), self.allocation.as_ref().ok()?);
        let is_strong = allocation.method == Method::Lattice && allocation.stability == Some(Stability::Strong);
        let bound = (is_strong && self.options.stability.is_none())
            .then(|| weak::upper_bound(market) + market.fixed().len())?;
        let (most, weak) = (counted(bound, "pair"), Setting::new("stability", "weak"));
        (bound > self.size).then(|| format!("A weakly stable matching might have up to {most}: try {weak}."))
    }

    /// The seats worth adding, the unplaced, and the free seats.
    fn leftovers(&self, account: Account<'_>) -> Vec<String> {
        let market = self.subject.market();
        let extra_seats = self.found.iter().flat_map(|found| &found.extra_seats).take(EXTRA_SEATS_SHOWN);
        let mut lines: Vec<String> = extra_seats.map(|seat| seat.text.clone()).collect();
        let unplaced: Vec<&str> = self.unmatched.left.iter().map(|&agent| market.name(agent)).collect();
        lines.extend((!unplaced.is_empty()).then(|| format!("Unplaced ({}): {}", unplaced.len(), unplaced.join(", "))));
        let groups = account.group_loads();
        let loads = market.agents(Side::Right).zip(account.loads());
        let (blocked, free): (Vec<_>, Vec<_>) =
            loads.filter(|(_, load)| load.filled < load.seats && !load.is_closed).partition(|&(agent, _)| {
                market.group_of(agent).is_some_and(|group| groups[group].filled == groups[group].seats)
            });
        for (label, loads) in [("Free seats", free), ("Empty because the supervisor is full", blocked)] {
            let each: Vec<String> = loads
                .iter()
                .map(|(agent, load)| format!("{} ({})", market.name(*agent), load.seats - load.filled))
                .collect();
            lines.extend((!each.is_empty()).then(|| format!("{label}: {}", each.join(", "))));
        }
        lines
    }
}
