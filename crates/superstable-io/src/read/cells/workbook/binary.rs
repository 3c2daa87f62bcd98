//! The fields of a record in an xls or xlsb workbook.

pub(super) fn number(data: &[u8], at: usize, length: usize) -> Option<u32> {
    Some(data.get(at..at + length)?.iter().rev().fold(0, |number, &byte| number << 8 | u32::from(byte)))
}

pub(super) fn has_bit(data: &[u8], byte: usize, bit: u32) -> bool {
    data.get(byte).is_some_and(|flags| flags >> bit & 1 == 1)
}
