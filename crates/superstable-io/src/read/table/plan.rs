//! Settles every column's job: names, preferences, capacities and priority.

use foldhash::HashSet;
use superstable::Side;

use super::frame::{Column, Frame, first_row, pieces_of};
use super::heading::{Role, partner_in};
use super::shape::{Layout, Recogniser};
use super::vocabulary::{NameSet, Vocabulary};
use crate::printable::quoted;
use crate::read::cells::Sheet;
use crate::read::findings::Findings;
use crate::read::numbers;
use crate::{Problem, ReadOptions, Shape};

pub(super) struct Plan<'a> {
    pub frame: Frame<'a>,
    pub side: Side,
    pub layout: Layout,
    /// The column that names the rows.
    pub label: usize,
    pub priority: Option<usize>,
    /// Whether a grid's columns, or a table of pairs' second names, are the agents of `side`.
    pub is_transposed: bool,
    /// Whether no other file gives preferences, so that a table of pairs speaks for both sides.
    pub is_alone: bool,
}

impl<'a> Plan<'a> {
    pub fn new(
        sheet: &'a Sheet,
        side: Side,
        other: &Vocabulary,
        options: &ReadOptions,
        findings: &mut Findings,
    ) -> Result<Self, Problem> {
        let own = options.of(side);
        let frame = match own.shape {
            Some(Shape::Ragged) => Frame::new(sheet, first_row(sheet, other), false),
            Some(Shape::Grid | Shape::Choices) => Frame::new(sheet, first_row(sheet, other), true),
            _ => Frame::recognise(sheet, other),
        };
        let frame = with_grid_headings(frame, side, other, options)?;
        let find = |name: Option<&str>, flag: &str| name.map(|name| frame.find(name, flag)).transpose();
        let named_label = find(own.name, &format!("--{}-name", side.as_str()))?;
        let priority = find(options.priority.as_deref().filter(|_| side == Side::Left), "--priority")?;
        let capacity = options.capacity_column.as_deref().and_then(|name| frame.find(name, "").ok());
        let reserved: Vec<usize> = priority.into_iter().chain(capacity.filter(|_| side == Side::Right)).collect();
        let label = named_label.unwrap_or_else(|| likeliest_label(&frame, &reserved, &|name| other.mentions(name)));
        let recogniser = Recogniser { frame: &frame, side, other, options, label, reserved: &reserved };
        let layout = recogniser.layout()?;
        if let (Layout::Choices(columns), []) = (&layout, own.columns) {
            let used: HashSet<&usize> = columns.iter().chain([&label]).collect();
            let is_overlooked = |column: &&Column| {
                !used.contains(&column.index) && !column.is_numeric() && recogniser.names_partners(column)
            };
            for column in
                frame.columns.iter().filter(is_overlooked).filter(|column| !matches!(column.role, Role::Label(_)))
            {
                let (title, side) = (quoted(&column.title()), side.as_str());
                findings.warn(format!("{title} names partners but is not read as a choice; to use it, list the columns with --{side}-columns"));
            }
        }
        Ok(Self { frame, side, layout, label, priority, is_transposed: false, is_alone: false })
    }

    /// Takes as the label whichever spare column the other side's lists use.
    pub fn choose_label(&mut self, mentioned: &NameSet, options: &ReadOptions) {
        if options.of(self.side).name.is_none() && !mentioned.is_empty() && self.frame.header.is_some() {
            let taken: Vec<usize> = self.layout.columns().into_iter().chain(self.priority).collect();
            let label = likeliest_label(&self.frame, &taken, &|name| mentioned.contains(name));
            self.label = if taken.contains(&label) { self.label } else { label };
        }
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> + use<'a> {
        let sheet = self.frame.sheet;
        self.frame.body.clone().map(move |row| sheet.cell(row, column))
    }

    /// The names down the rows.
    pub fn row_names(&self) -> NameSet {
        NameSet::of(self.cells(if let Layout::Pairs([first, _], _) = self.layout { first } else { self.label }))
    }

    /// The names that the rows speak of: all of them in a grid or in pairs, and otherwise a sample.
    pub fn column_names(&self) -> NameSet {
        let columns = self.layout.columns();
        let columns = columns.iter().map(|&index| self.frame.column(index));
        match self.layout {
            Layout::Grid(_) => NameSet::of(columns.map(|column| partner_in(column.heading))),
            Layout::Pairs([_, second], _) => NameSet::of(self.cells(second)),
            _ => NameSet::of(columns.flat_map(|column| &column.sample).flat_map(|cell| pieces_of(cell))),
        }
    }

    /// The column of seats, if there is one.
    pub fn capacity_column(&self, side: Side, options: &ReadOptions) -> Result<Option<usize>, Problem> {
        let has_table =
            options.of(side).capacities.is_some() || side == Side::Right && options.capacities_sheet.is_some();
        match options.capacity_column.as_deref() {
            _ if has_table => Ok(None),
            Some(name) if side == Side::Right => self.frame.find(name, "--capacity-column").map(Some),
            _ => {
                let taken: Vec<usize> =
                    self.layout.columns().into_iter().chain(self.priority).chain([self.label]).collect();
                let is_bare = matches!(self.layout, Layout::Names) && self.frame.columns.len() == 2;
                capacity_column(&self.frame, side, &taken, is_bare)
            }
        }
    }
}

/// With ids for names, `who,1,2,3` may be a grid's headings or an agent's list.
fn with_grid_headings<'a>(
    frame: Frame<'a>,
    side: Side,
    other: &Vocabulary,
    options: &ReadOptions,
) -> Result<Frame<'a>, Problem> {
    let (sheet, top, own) = (frame.sheet, frame.top(), options.of(side));
    let corner = sheet.filled(top).next().unwrap_or_default();
    let ids: Option<Vec<u32>> = sheet.filled(top).skip(1).map(|cell| cell.parse().ok()).collect();
    let counts_up = ids.is_some_and(|ids| ids.len() > 1 && ids.is_sorted_by(|a, b| a < b));
    if frame.header.is_some()
        || own.shape.is_some()
        || !counts_up
        || numbers::looks_numeric(corner)
        || other.mentions(corner)
    {
        Ok(frame)
    } else if options.values.or(own.values).is_some() {
        Ok(Frame::new(sheet, top, true))
    } else {
        let flag = format!("--{}-shape", side.as_str());
        let fix = format!("add {flag} grid or {flag} choices if it holds headings, or {flag} ragged if not");
        Err(frame.problem("this row could be headings, or an agent and its choices", fix))
    }
}

/// Among the columns not `taken`, the one whose cells are most often mentioned, else the one that is
/// headed most like a name.
pub(super) fn likeliest_label(frame: &Frame, taken: &[usize], is_mentioned: &dyn Fn(&str) -> bool) -> usize {
    const MOST_CANDIDATES: usize = 30;
    let first = frame.columns[0].index;
    let promise = |column: &Column| match column.role {
        Role::Label(promise) => Some(promise + 1),
        Role::Other if column.index == first => Some(1),
        Role::Other if frame.header.is_some() && !column.is_numeric() && !column.heading.is_empty() => Some(0),
        _ => (column.index == first).then_some(0),
    };
    let free = frame.columns.iter().filter(|column| !taken.contains(&column.index) && !column.sample.is_empty());
    let candidates = free.filter_map(|column| Some((column, promise(column)?))).take(MOST_CANDIDATES);
    let merit = |&(column, promise): &(&Column, u8)| {
        let cells = frame.body.clone().take(5000).map(|row| frame.sheet.cell(row, column.index));
        let mentioned: HashSet<&str> = cells.filter(|cell| is_mentioned(cell)).collect();
        (mentioned.len(), promise, column.role != Role::Aside, std::cmp::Reverse(column.index))
    };
    candidates.max_by_key(merit).map_or(first, |(column, _)| column.index)
}

/// The column headed as seats. In a table that `is_for_seats`, any one column of numbers will do.
pub(super) fn capacity_column(
    frame: &Frame,
    side: Side,
    taken: &[usize],
    is_for_seats: bool,
) -> Result<Option<usize>, Problem> {
    let taken: HashSet<&usize> = taken.iter().collect();
    let tests: [&dyn Fn(&Column) -> bool; 4] = [
        &|column| column.role == Role::Capacity && !column.heading.contains([' ', '_']),
        &|column| column.role == Role::Capacity && (side == Side::Right || column.is_numeric()),
        &|column| column.role == Role::MaybeCapacity && column.is_numeric() && (side == Side::Right || is_for_seats),
        &|column| is_for_seats && column.is_numeric() && !matches!(column.role, Role::LowerQuota | Role::Label(..=3)),
    ];
    for test in tests {
        let spare = frame.columns.iter().filter(|column| !taken.contains(&column.index));
        match spare.filter(|column| test(column)).map(|column| column.index).collect::<Vec<_>>()[..] {
            [] => {}
            [only] => return Ok(Some(only)),
            ref several => {
                let fix = ["remove all but one", "name one with --capacity-column"][side];
                return Err(
                    frame.problem(format!("any of {} could be the capacity", frame.titles(several.to_vec())), fix)
                );
            }
        }
    }
    Ok(None)
}

/// Refuses couples and lower quotas, outside the columns that are `taken`.
pub(super) fn refuse_unsupported(frame: &Frame, taken: &[usize], findings: &mut Findings) {
    let is_denial =
        |cell: &str| numbers::is_blank(cell) || ["0", "no", "n", "false", "none"].contains(&&*cell.to_lowercase());
    let is_suspect =
        |column: &&Column| column.role == Role::Couple || column.role == Role::LowerQuota && column.is_numeric();
    for column in frame.columns.iter().filter(is_suspect).filter(|column| !taken.contains(&column.index)) {
        let check = |cell| match column.role {
            Role::Couple if !is_denial(cell) => Err(numbers::no_couples()),
            Role::LowerQuota => numbers::no_lower_quota(cell),
            _ => Ok(()),
        };
        if let Some((row, problem)) =
            frame.body.clone().find_map(|row| Some((row, check(frame.sheet.cell(row, column.index)).err()?)))
        {
            findings.problem(|| frame.sheet.problem(row, column.index, problem));
        }
    }
}
