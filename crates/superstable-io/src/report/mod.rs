//! One self-contained HTML page about an allocation, and the Hasse diagram as SVG.
//!
//! The Rust files gather what the page says, as plain data. The templates, styles and scripts under
//! `assets/` decide how it looks.

mod allocation;
mod alternatives;
mod charts;
mod diagram;
mod layout;
mod obstacles;
mod page;
mod people;
mod render;

use std::io::{self, Write};

use superstable::{Allocation, Market, Monitor, RotationPoset, Shortage, Solution, SolveOptions};

pub use layout::{MAX_DRAWN_ROTATIONS, MAX_DRAWN_SEGMENTS};

use crate::results::{Account, allocation_of};
use crate::{Note, OwnColumns, Spelling};
use diagram::{Diagram, Labels};
use layout::Layout;

/// What a report is about. Start from [`Report::new`] and set the other fields.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Report<'a> {
    /// The market.
    pub market: &'a Market,
    /// What [`Market::solve`] was asked.
    pub options: &'a SolveOptions,
    /// What it answered. With `None`, the page says why there is no allocation.
    pub solution: Option<&'a Solution>,
    /// How the input was read.
    pub notes: &'a [Note],
    /// The page's heading. By default it names the two sides.
    pub title: Option<&'a str>,
    /// The headline if there is no solution because a forced pair is not acceptable. `options` cannot
    /// hold such a pair.
    pub refusal: Option<&'a str>,
    /// What [`Market::allocate`] answered. It is shown in place of `solution`.
    pub allocation: Option<&'a Allocation>,
    /// Why there is no allocation, if that is because minimums cannot be met.
    pub shortage: Option<&'a Shortage>,
    /// How the page names a setting.
    pub spelling: Spelling,
    /// The tables' other columns, of which the page shows the labels.
    pub columns: Option<&'a OwnColumns>,
}

impl<'a> Report<'a> {
    /// A report with no notes and the default title.
    pub fn new(market: &'a Market, options: &'a SolveOptions, solution: Option<&'a Solution>) -> Self {
        Self {
            market,
            options,
            solution,
            notes: &[],
            title: None,
            refusal: None,
            allocation: None,
            shortage: None,
            spelling: Spelling::Flags,
            columns: None,
        }
    }
}

/// Why a report or a diagram could not be written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReportError {
    /// The destination refused the bytes.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The work was refused or cancelled. Nothing was written.
    #[error(transparent)]
    Library(#[from] superstable::Error),
}

/// Writes the report as one HTML page that makes no request. The same report gives the same bytes.
///
/// ```
/// use superstable::{SolveOptions, Unmonitored, generate};
/// use superstable_io::report::{Report, write_report};
///
/// let (market, options) = (generate::irving_leather(4)?, SolveOptions::default());
/// let solution = market.solve(&options, &Unmonitored)?;
/// let mut report = Report::new(&market, &options, solution.as_ref());
/// report.title = Some("Spring projects");
/// let mut page = Vec::new();
/// write_report(&report, &Unmonitored, &mut page)?;
/// assert!(String::from_utf8(page)?.contains("<h1>Spring projects</h1>"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the solution is of another market, the monitor cancels, or writing fails.
pub fn write_report(report: &Report<'_>, monitor: &dyn Monitor, out: &mut dyn Write) -> Result<(), ReportError> {
    let of_solution = report.solution.map(|solution| allocation_of(solution, report.options));
    let allocation = report.allocation.or(of_solution.as_ref());
    let account = allocation.map(|allocation| {
        let account = Account::new(report.market, report.options, allocation, report.spelling).with_notes(report.notes);
        report.columns.map_or(account, |columns| account.with_columns(columns))
    });
    let page = page::Page::new(report, account, monitor)?;
    Ok(out.write_all(render::page(&page)?.as_bytes())?)
}

/// Draws the Hasse diagram of the market's `poset`, with each rotation's moves, as an SVG file.
///
/// ```
/// let market = superstable::generate::irving_leather(4)?;
/// let mut svg = Vec::new();
/// superstable_io::report::write_svg(&market, &superstable::RotationPoset::new(&market).unwrap(), &mut svg)?;
/// assert!(svg.starts_with(b"<svg"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// [`superstable::Error::Limit`] past [`MAX_DRAWN_ROTATIONS`] or [`MAX_DRAWN_SEGMENTS`]. Also if the
/// poset is of another market, or writing fails.
pub fn write_svg(market: &Market, poset: &RotationPoset, out: &mut dyn Write) -> Result<(), ReportError> {
    for side in superstable::Side::BOTH {
        market.check(&poset.optimal(side))?;
    }
    let diagram = Diagram::new(market, poset, &Layout::new(poset)?, Labels::Moves);
    Ok(out.write_all(render::svg(&diagram)?.as_bytes())?)
}
