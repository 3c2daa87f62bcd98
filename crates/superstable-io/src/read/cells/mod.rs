//! From bytes to text and to cells: encodings, separators and workbooks. Nothing here knows about matching.

mod csv;
mod decode;
mod sheet;
mod workbook;

pub(super) use csv::{Fields, read_csv};
pub(super) use decode::Text;
pub(super) use sheet::Sheet;
pub(super) use workbook::read_workbook;
