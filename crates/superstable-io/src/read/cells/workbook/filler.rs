//! Turns a workbook's values into the text of a sheet, within the limits on its size.

use std::borrow::Cow;

use calamine::{Data, ExcelDateTime};

use super::areas::Areas;
use super::layout::{Layout, Position};
use super::refusals::too_large;
use crate::Problem;
use crate::limits::{MAX_SHEET_CELLS, MAX_UNPACKED_BYTES};
use crate::printable::counted;
use crate::read::cells::flaw::Flaw;
use crate::read::cells::sheet::Sheet;
use crate::read::findings::Findings;
use crate::read::place::Origin;

/// Takes the values row by row.
pub(super) struct Filler<'a> {
    sheet: Sheet,
    row: u32,
    /// The formulas without a result that have not been reached yet.
    without_result: &'a [Position],
    placeholders: &'a [Position],
    merged: Areas,
    /// The leftmost column with any text so far.
    margin: u32,
    /// How many formulas without a result were alone in their rows, and so were left out.
    left_out: usize,
    room: &'a mut usize,
}

impl<'a> Filler<'a> {
    pub fn new(sheet: Sheet, layout: &'a Layout, room: &'a mut usize) -> Self {
        let Layout { without_result, placeholders, merged, .. } = layout;
        let merged = Areas::new(merged);
        Self { sheet, row: 0, without_result, placeholders, merged, margin: u32::MAX, left_out: 0, room }
    }

    pub fn set(&mut self, position: Position, value: &Data) -> Result<(), Problem> {
        let text = text_of(value);
        if text.trim_start().is_empty() {
            return Ok(());
        }
        self.catch_up(position)?;
        if self.is_under_a_merge(position) {
            return Ok(());
        }
        let flaw = if matches!(value, Data::Error(_)) || Flaw::is_error_value(&text) {
            Some(Flaw::ErrorValue)
        } else {
            self.placeholders.binary_search(&position).ok().map(|_| Flaw::Placeholder)
        };
        self.put(position, &text, flaw)
    }

    pub fn finish(mut self, findings: &mut Findings) -> Result<Sheet, Problem> {
        self.catch_up((u32::MAX, u32::MAX))?;
        self.finish_row();
        if self.left_out > 0 {
            let formulas = counted(self.left_out, "formula", "formulas");
            findings.warn(format!(
                "{}: left out {formulas} without a result, in rows that hold nothing else",
                self.sheet.name()
            ));
        }
        Ok(self.sheet)
    }

    /// Merging cells may keep the values of all but the first, where nobody sees them.
    fn is_under_a_merge(&mut self, position: Position) -> bool {
        self.merged.around(position).is_some_and(|area| area.start != position)
    }

    /// Gives the formulas up to `position` some text, so that they do not pass for empty cells.
    fn catch_up(&mut self, position: Position) -> Result<(), Problem> {
        while let Some((&formula, later)) = self.without_result.split_first().filter(|(next, _)| **next <= position) {
            self.without_result = later;
            if self.is_under_a_merge(formula) {
                continue;
            }
            // Totals, and formulas that are filled down past the data, leave the first column empty.
            let is_in_row_of_formulas = formula.0 != self.row && formula.0 != position.0;
            if is_in_row_of_formulas && formula.1 > self.margin {
                self.left_out += 1;
            } else {
                self.put(formula, "=", Some(Flaw::NoResult))?;
            }
        }
        Ok(())
    }

    fn put(&mut self, (row, column): Position, text: &str, flaw: Option<Flaw>) -> Result<(), Problem> {
        if row != self.row {
            self.finish_row();
            self.row = row;
        }
        self.margin = self.margin.min(column);
        set_within_limits(&mut self.sheet, column as usize, text, self.room)?;
        if let Some(flaw) = flaw {
            self.sheet.mark(column as usize, flaw);
        }
        Ok(())
    }

    fn finish_row(&mut self) {
        self.sheet.finish_row((self.row as usize).saturating_add(1));
    }
}

/// Sets a cell, and takes what it costs from `room`.
pub(super) fn set_within_limits(sheet: &mut Sheet, column: usize, text: &str, room: &mut usize) -> Result<(), Problem> {
    // Spreadsheets stop at 16,384 columns. One damaged number would otherwise make a row of millions.
    const MOST_COLUMNS: usize = 1 << 18;
    if column >= MOST_COLUMNS {
        return Err(too_large(format!("{MOST_COLUMNS} columns")));
    }
    let cells = sheet.cell_count();
    check_cell_count(cells.saturating_add(column))?;
    sheet.set(column, text);
    spend(room, text.len() + sheet.cell_count() - cells)
}

pub(super) fn check_cell_count(cells: usize) -> Result<(), Problem> {
    if cells > MAX_SHEET_CELLS { Err(too_large(format!("{MAX_SHEET_CELLS} cells a sheet"))) } else { Ok(()) }
}

pub(super) fn spend(room: &mut usize, cost: usize) -> Result<(), Problem> {
    *room = room.checked_sub(cost).ok_or_else(|| too_large(format!("{} GiB of text", MAX_UNPACKED_BYTES >> 30)))?;
    Ok(())
}

/// Dates and times are spelled alike, whichever kind of workbook held them.
fn text_of(value: &Data) -> Cow<'_, str> {
    match value {
        Data::String(text) => text.into(),
        Data::DateTime(moment) => serial_moment(moment).into(),
        Data::DateTimeIso(moment) => match moment.trim_end_matches('Z').split_once('T') {
            Some((date, time)) => {
                seconds_in(time, [':']).map_or(moment.into(), |time| date_and_time(date, time).into())
            }
            None => moment.into(),
        },
        Data::DurationIso(duration) => {
            let seconds = duration.strip_prefix("PT").and_then(|time| seconds_in(time, ['H', 'M', 'S']));
            seconds.map_or(duration.into(), |seconds| time_alone(seconds).into())
        }
        other => other.to_string().into(),
    }
}

/// A count of days, in which a time with no date is a fraction of the first.
fn serial_moment(moment: &ExcelDateTime) -> String {
    const DAYS_TO_YEAR_10_000: f64 = 2_958_466.0;
    let days = moment.as_f64();
    if !(0.0..DAYS_TO_YEAR_10_000).contains(&days) {
        return days.to_string();
    }
    if moment.is_duration() || days < 1.0 {
        return time_alone(days * 86_400.0);
    }
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let seconds = f64::from(hour) * 3600.0 + f64::from(minute) * 60.0 + f64::from(second) + f64::from(milli) / 1000.0;
    date_and_time(&format!("{year}-{month:02}-{day:02}"), seconds)
}

/// The seconds in hours, minutes and seconds, which `marks` part.
fn seconds_in<const N: usize>(time: &str, marks: [char; N]) -> Option<f64> {
    let parts: Option<Vec<f64>> = time.split_terminator(marks).map(|part| part.parse().ok()).collect();
    let [hours, minutes, seconds] = parts?.try_into().ok()?;
    Some(hours * 3600.0 + minutes * 60.0 + seconds)
}

fn date_and_time(date: &str, seconds: f64) -> String {
    if seconds == 0.0 { date.to_owned() } else { format!("{date} {}", clock(seconds)) }
}

/// A time of day is usually the name of a slot, such as 09:30.
fn time_alone(seconds: f64) -> String {
    let time = clock(seconds);
    time.strip_suffix(":00").unwrap_or(&time).to_owned()
}

fn clock(seconds: f64) -> String {
    let millis = (seconds * 1000.0).round() as u64;
    let time = format!("{:02}:{:02}:{:02}", millis / 3_600_000, millis / 60_000 % 60, millis / 1000 % 60);
    if millis.is_multiple_of(1000) { time } else { format!("{time}.{:03}", millis % 1000) }
}
