//! From bytes to text and to cells: encodings, separators and workbooks. Nothing here knows about matching.

mod csv;
mod decode;
mod encoding;
mod fields;
mod flaw;
mod rearranged;
mod separator;
mod sheet;
pub(super) mod spaced;
mod workbook;

pub(super) use csv::read_csv;
pub(super) use decode::Text;
pub(super) use encoding::NamedEncoding;
pub(super) use fields::Fields;
pub(super) use rearranged::Layer;
pub(super) use separator::Separator;
pub(super) use sheet::Sheet;
pub(super) use workbook::{is_workbook, read_workbook};
