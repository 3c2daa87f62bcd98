//! Readers. One pipeline serves every format: bytes become text or sheets, those become the market
//! as it is stated, and resolving its names gives the market itself. Only Glasgow text, whose names
//! are numbers, goes straight to the market's builders.

mod aliases;
mod ask;
mod cells;
mod companion;
mod correction;
mod dates;
mod dispatch;
mod document;
mod files;
mod findings;
mod input;
mod interner;
mod ledger;
mod memory;
mod names;
mod nouns;
mod numbers;
mod outcome;
mod place;
mod priority;
mod ranking;
mod remarks;
mod resolve;
mod sanity;
mod scan;
mod stated;
mod table;
mod text;
mod thresholds;
mod unused;

use superstable::{Market, Side};

pub use companion::{Companions, Noted, read_answers, read_matching, read_point, read_weights};
pub use names::{find_agent, find_host};
pub(crate) use nouns::EVERYDAY;
pub use resolve::Scoring;

use crate::{Inspection, Note, OwnColumns, Problem, ReadError, ReadOptions, Setting, Source};
use files::{Files, Shown};
use findings::Findings;

const MOST_FILES: usize = 24;

/// A market, and how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded {
    /// The market. If a column has the role [`Fixed`](crate::Role::Fixed), those pairs have [taken their seats](Market::with_fixed).
    pub market: Market,
    /// What the user should be told.
    pub notes: Vec<Note>,
    /// What its tables say about each agent beside the preferences.
    pub columns: OwnColumns,
}

/// Reads a market from one source, or from the left side's and the right side's. Among tables, seats,
/// groups and priorities may be further ones, and the order is worked out where only one side chooses.
///
/// ```
/// use superstable::Side;
/// use superstable_io::{ReadOptions, Source, read_market};
///
/// let students = Source::bytes("form.csv", "Student,First choice,Second choice\nAna,Optics,Robotics\nBen,optics,\n");
/// let labs = Source::bytes("labs.csv", "Lab,Seats\nOptics,1\nRobotics,2\n");
/// let market = read_market(&[students, labs], &ReadOptions::default())?.market;
/// assert_eq!((market.pair_count(), market.side_name(Side::Right)), (3, Some("lab")));
/// # Ok::<(), superstable_io::ReadError>(())
/// ```
///
/// # Errors
/// If a source is unreadable or wrong, or has two sensible readings and no option settles which.
pub fn read_market(sources: &[Source], options: &ReadOptions) -> Result<Loaded, ReadError> {
    load(sources, options, None)
}

/// Reads a market as [`read_market`] does, and tells how: each column's role, a few lists, and any questions.
///
/// ```
/// use superstable_io::{ReadOptions, Role, Source, inspect};
///
/// let form = Source::bytes("form.csv", "Naam,Voorkeur 1,Voorkeur 2\nAna,Optics,Robotics\nBen,Optics,\n");
/// let files = [form, Source::bytes("labs.csv", "Lab,Floor plan,Aantal\nOptics,east,2\nRobotics,west,1\n")];
/// let mut options = ReadOptions::default();
/// let inspection = inspect(&files, &options);
/// assert_eq!(inspection.tables[0].columns[1].role, Role::Choice);
/// assert_eq!(inspection.questions[0].text, "Which column holds the seats?");
/// for setting in &inspection.questions[0].options[0].settings {
///     options.apply(setting)?;
/// }
/// assert!(inspect(&files, &options).result.is_ok());
/// # Ok::<(), superstable_io::ReadError>(())
/// ```
pub fn inspect(sources: &[Source], options: &ReadOptions) -> Inspection {
    let mut shown = Shown::default();
    let result = load(sources, options, Some(&mut shown));
    let questions = result.as_ref().err().into_iter().flat_map(ReadError::questions).cloned().collect();
    let (examples, notes) = result
        .as_ref()
        .map(|loaded| (outcome::examples(loaded.market.without_fixed()), loaded.notes.clone()))
        .unwrap_or_default();
    Inspection { tables: shown.tables, examples, questions, settings: shown.settings, notes, result }
}

fn load(sources: &[Source], options: &ReadOptions, shown: Option<&mut Shown>) -> Result<Loaded, ReadError> {
    let ((market, columns), notes) = Findings::gather(|findings| {
        check_options(sources, options)?;
        let files = Files::open(sources, options, findings)?;
        let ((mut parts, options), has_tables) = (ask::settle(&files, options, shown, findings)?, files.has_tables());
        // The files are freed before the market is assembled.
        drop(files);
        let (tallies, in_file) = (parts.tallies, |problem: Problem| problem.in_file(&sources[0].name()));
        let columns = std::mem::take(&mut parts.columns);
        let market = parts.into_market(&options, findings).map_err(in_file)?;
        if has_tables {
            sanity::check(market.without_fixed(), tallies, &options, findings).map_err(in_file)?;
        }
        Ok((market, columns))
    })?;
    Ok(Loaded { market, notes, columns })
}

fn check_options(sources: &[Source], options: &ReadOptions) -> Result<(), Problem> {
    if !(1..=MOST_FILES).contains(&sources.len()) {
        let problem = Problem::new(format!("a market is one to {MOST_FILES} files, not {}", sources.len()));
        return Err(
            problem.fix("give the left side's, and at most the right side's, the seats, the groups and the priorities")
        );
    }
    let all = sources.iter().chain(&options.capacities).chain(&options.left_capacities).chain(&options.groups);
    if all.filter(|&source| *source == Source::path("-")).count() > 1 {
        return Err(Problem::new("standard input can be read only once").fix("give the other as a file"));
    }
    match &options.sides[..] {
        [] => {}
        [left, right] if left != right && !left.trim().is_empty() && !right.trim().is_empty() => {}
        _ => {
            let problem = Problem::new(format!("{} takes two different words", Setting::named("sides")));
            return Err(problem.fix(format!("write it like {}", Setting::new("sides", vec!["student", "lab"]))));
        }
    }
    for side in Side::BOTH {
        let out_of_range = |option: &str| {
            Problem::new(format!("{} is out of range", Setting::named(format!("{}_{option}", side.as_str()))))
        };
        if options.of(side).tolerance.is_some_and(|tolerance| !(tolerance.is_finite() && tolerance >= 0.0)) {
            return Err(out_of_range("tolerance").fix("give a finite number, 0 or more"));
        }
        if options.of(side).unacceptable.is_some_and(|value| !value.is_finite()) {
            return Err(out_of_range("unacceptable").fix("give a finite number"));
        }
    }
    Ok(())
}
