//! Ids that are numbers. A spreadsheet may show 4210 as 004210 or S4210, and an export may give either form.

use foldhash::HashMap;
use superstable::Names;

use super::fold::{fold, is_digits, without_padding};
use crate::read::interner::each_name;

/// The number in a code such as "S4210" or "004-210": a few letters, then digits that hyphens may part.
pub(in crate::read) fn number_in_code(text: &str) -> Option<String> {
    /// A longer start is a word, as in "Room101".
    const MOST_LETTERS: usize = 3;
    /// A bare 7 is too often a rank or a count to be taken for "P007".
    const FEWEST_DIGITS: usize = 4;
    let (end, _) = text.char_indices().take(MOST_LETTERS + 1).find(|(_, letter)| !letter.is_alphabetic())?;
    let (letters, rest) = text.split_at(end);
    let rest = rest.strip_prefix('-').filter(|_| !letters.is_empty()).unwrap_or(rest);
    if rest.len() < FEWEST_DIGITS || is_digits(text) || !rest.split('-').all(is_digits) {
        return None;
    }
    let digits = rest.replace('-', "");
    (digits.len() >= FEWEST_DIGITS).then(|| without_padding(&digits).to_owned())
}

/// The ids among some names.
pub(super) struct Ids {
    /// Each code by its number. `None` where several share one.
    codes: HashMap<String, Option<u32>>,
    /// The only number with leading zeros, if another is shorter, as with 007 and 8. Its zeros are no padding.
    odd_one: Option<u32>,
}

impl Ids {
    pub fn new(names: &Names) -> Self {
        let (mut codes, mut padded, mut shortest) = (HashMap::default(), Vec::new(), usize::MAX);
        for (name, index) in each_name(names).map(str::trim).zip(0..) {
            if is_digits(name) {
                shortest = shortest.min(name.len());
                padded.extend((without_padding(name) != name).then_some((index, name.len())));
            } else if let Some(number) = number_in_code(&fold(name)) {
                codes.entry(number).and_modify(|only| *only = None).or_insert(Some(index));
            }
        }
        let odd_one = if let [(index, length)] = padded[..] { (shortest < length).then_some(index) } else { None };
        Self { codes, odd_one }
    }

    /// The only code with this number, which has no padding.
    pub fn code(&self, number: &str) -> Option<u32> {
        *self.codes.get(number)?
    }

    pub fn needs_its_zeros(&self, index: u32) -> bool {
        self.odd_one == Some(index)
    }
}
