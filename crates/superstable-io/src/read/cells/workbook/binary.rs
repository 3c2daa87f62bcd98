//! What xls and xlsb workbooks share: the fields of a record, and the numbering of formats and styles.

use std::rc::Rc;

use foldhash::HashMap;

use super::id_format::IdFormat;

/// The cell styles, as far as they show numbers as ids. The formats are saved before the styles.
#[derive(Default)]
pub(super) struct IdStyles {
    formats: HashMap<u32, Rc<IdFormat>>,
    styles: Vec<Option<Rc<IdFormat>>>,
}

impl IdStyles {
    pub fn add_format(&mut self, format: Option<u32>, code: Option<String>) {
        self.formats.extend(format.zip(code.and_then(|code| IdFormat::of_code(&code)).map(Rc::new)));
    }

    pub fn add_style(&mut self, format: Option<u32>) {
        self.styles.push(format.and_then(|format| self.formats.get(&format).cloned()));
    }

    pub fn format(&self, style: Option<u32>) -> Option<Rc<IdFormat>> {
        self.styles.get(style? as usize)?.clone()
    }
}

/// The text of `length` UTF-16 units at the start of `data`.
pub(super) fn wide_text(data: &[u8], length: u32) -> Option<String> {
    let units = data.get(..(length as usize).checked_mul(2)?)?;
    Some(encoding_rs::UTF_16LE.decode_without_bom_handling(units).0.into_owned())
}

pub(super) fn number(data: &[u8], at: usize, length: usize) -> Option<u32> {
    Some(data.get(at..at + length)?.iter().rev().fold(0, |number, &byte| number << 8 | u32::from(byte)))
}

pub(super) fn has_bit(data: &[u8], byte: usize, bit: u32) -> bool {
    data.get(byte).is_some_and(|flags| flags >> bit & 1 == 1)
}
