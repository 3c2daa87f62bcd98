//! The layout of an xlsx sheet.

use calamine::Dimensions;
use foldhash::HashMap;
use memchr::memmem;

use super::archive::Archive;
use super::areas::Areas;
use super::layout::{Layout, Position};
use super::xml::{self, Piece, Tag};
use crate::Problem;

/// What the workbook's own part says about its sheets.
pub(super) struct Index {
    parts_by_title: HashMap<String, String>,
    /// Programs that write formulas but cannot calculate them ask for this, and save 0 as each result.
    wants_recalculation: bool,
}

impl Index {
    pub fn read(archive: &mut Archive) -> Result<Self, Problem> {
        let parts = archive.relationships("workbook.xml")?;
        let mut index = Self { parts_by_title: HashMap::default(), wants_recalculation: false };
        xml::each_tag(&archive.part("xl/workbook.xml")?, |tag| match tag.name() {
            "sheet" => {
                let part = tag.attribute("id").and_then(|id| parts.get(&id).cloned());
                index.parts_by_title.extend(tag.attribute("name").zip(part));
            }
            "calcPr" => index.wants_recalculation = tag.is_set("fullCalcOnLoad"),
            _ => {}
        })?;
        Ok(index)
    }

    pub fn layout(&self, title: &str, archive: &mut Archive) -> Result<Layout, Problem> {
        let Some(name) = self.parts_by_title.get(title) else { return Ok(Layout::default()) };
        let part = archive.part(name)?;
        let mut scan = Scan { wants_recalculation: self.wants_recalculation, ..Scan::default() };
        // Most sheets have none of these, and need not be parsed a second time.
        let signs = ["hidden=\"1", "hidden=\"t", "hidden='", "mergeCell", "<f", ":f>", ":f "];
        if signs.iter().any(|sign| memmem::find(&part, sign.as_bytes()).is_some()) {
            xml::each_piece(&part, |piece| scan.take(piece))?;
        }
        Ok(scan.finish())
    }
}

#[derive(Default)]
struct Scan {
    layout: Layout,
    wants_recalculation: bool,
    /// The position of a cell that does not state its own.
    next: Position,
    cell: Cell,
    /// The ranges of the array formulas. Only the first cell of each holds the formula.
    arrays: Areas,
    /// The ranges of those that have no result, whose other cells may be missing from the file.
    arrays_without_result: Vec<Dimensions>,
    /// The cells of array formulas that have a result.
    array_results: Vec<Position>,
}

#[derive(Default)]
struct Cell {
    position: Position,
    has_formula: bool,
    /// The range of the array formula that the cell belongs to.
    array: Option<Dimensions>,
    /// Whether the result is text, which may rightly be empty.
    is_text: bool,
    is_number: bool,
    is_in_result: bool,
    result: Option<String>,
}

impl Scan {
    fn take(&mut self, piece: Piece) {
        match piece {
            Piece::Start(tag) => self.open(&tag),
            Piece::Text(text) if self.cell.is_in_result => self.cell.result.get_or_insert_default().push_str(text),
            Piece::End("v" | "is") => self.cell.is_in_result = false,
            Piece::End("c") => self.close_cell(),
            Piece::End("row") => self.next = (self.next.0.saturating_add(1), 0),
            _ => {}
        }
    }

    fn open(&mut self, tag: &Tag) {
        let from_zero = |name| tag.number(name)?.checked_sub(1);
        match tag.name() {
            "col" if tag.is_set("hidden") => {
                self.layout.hidden_columns.extend(from_zero("min").zip(from_zero("max")).map(|(min, max)| min..=max));
            }
            "row" => {
                self.next.0 = from_zero("r").unwrap_or(self.next.0);
                self.layout.hidden_rows.extend(tag.is_set("hidden").then_some(self.next.0..=self.next.0));
            }
            "c" => {
                let position = tag.attribute("r").and_then(|reference| position(&reference)).unwrap_or(self.next);
                let (is_text, is_number) = match tag.attribute("t").as_deref() {
                    None | Some("n") => (false, true),
                    Some(kind) => (matches!(kind, "str" | "inlineStr"), false),
                };
                let array = self.arrays.around(position);
                self.cell =
                    Cell { position, has_formula: array.is_some(), array, is_text, is_number, ..Cell::default() };
                self.next.1 = position.1.saturating_add(1);
            }
            "f" => {
                self.cell.has_formula = true;
                if tag.attribute("t").as_deref() == Some("array") {
                    let range = tag.attribute("ref").and_then(|reference| area(&reference));
                    self.cell.array = range.filter(|range| range.start == self.cell.position);
                    self.cell.array.into_iter().for_each(|array| self.arrays.add(array));
                }
            }
            "v" | "is" if self.cell.has_formula => {
                (self.cell.is_in_result, self.cell.result) = (true, Some(String::new()))
            }
            "mergeCell" => self.layout.merged.extend(tag.attribute("ref").and_then(|reference| area(&reference))),
            _ => {}
        }
    }

    fn close_cell(&mut self) {
        let cell = std::mem::take(&mut self.cell);
        if !cell.has_formula {
            return;
        }
        let result = cell.result.as_deref().map(str::trim).filter(|result| cell.is_text || !result.is_empty());
        match (result, cell.array) {
            (None, None) => self.layout.without_result.push(cell.position),
            (None, Some(array)) => self.arrays_without_result.extend((array.start == cell.position).then_some(array)),
            (Some(result), array) => {
                if result == "0" && cell.is_number && self.wants_recalculation {
                    self.layout.placeholders.push(cell.position);
                }
                self.array_results.extend(array.map(|_| cell.position));
            }
        }
    }

    fn finish(mut self) -> Layout {
        /// A range can claim the whole sheet. Past this many cells, only each formula's first is reported.
        const MOST_ARRAY_CELLS: usize = 100_000;
        let cells = |&Dimensions { start, end }: &Dimensions| {
            (start.0..=end.0).flat_map(move |row| (start.1..=end.1).map(move |column| (row, column)))
        };
        let arrays = self.arrays_without_result.iter();
        let missing = arrays.clone().flat_map(cells).take(MOST_ARRAY_CELLS).chain(arrays.map(|array| array.start));
        let without_result = &mut self.layout.without_result;
        without_result.extend(missing.filter(|cell| self.array_results.binary_search(cell).is_err()));
        without_result.sort_unstable();
        without_result.dedup();
        self.layout
    }
}

/// The position of a reference such as `B7`.
fn position(reference: &str) -> Option<Position> {
    let (letters, digits) = reference.split_at(reference.bytes().take_while(u8::is_ascii_alphabetic).count());
    let add_letter = |number: u32, letter: u8| number.checked_mul(26)?.checked_add(u32::from(letter & 0x1f));
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, letters.bytes().try_fold(0, add_letter)?.checked_sub(1)?))
}

fn area(reference: &str) -> Option<Dimensions> {
    let (start, end) = reference.split_once(':')?;
    let (start, end) = (position(start)?, position(end)?);
    (start.0 <= end.0 && start.1 <= end.1).then_some(Dimensions { start, end })
}
