//! The form that all spellings of a name share.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use crate::read::dates::{named_moment, spelled};

/// The form that all spellings of a name share.
pub(in crate::read) fn fold(name: &str) -> Cow<'_, str> {
    let folded = fold_as_written(name);
    as_moment(&folded).map_or(folded, Cow::Owned)
}

/// As [`fold`], but a date keeps its spelling, so that a slip in it is still near.
pub(super) fn fold_as_written(name: &str) -> Cow<'_, str> {
    let folded = if name.bytes().all(|byte| byte.is_ascii_graphic() && !byte.is_ascii_uppercase()) {
        Cow::Borrowed(name)
    } else {
        let lower = if name.is_ascii() {
            name.to_ascii_lowercase()
        } else {
            let visible =
                name.nfkd().filter(|c| !matches!(c, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}'));
            // Going through upper case makes "ß" and "ss" one.
            let plain = visible.map(|character| if character == '’' { '\'' } else { character });
            plain.flat_map(char::to_uppercase).flat_map(char::to_lowercase).nfc().collect()
        };
        Cow::Owned(lower.split_whitespace().collect::<Vec<_>>().join(" "))
    };
    let plain = without_padding(without_zero_fraction(&folded));
    if plain.len() < folded.len() { Cow::Owned(plain.to_owned()) } else { folded }
}

/// "7" for "7.0". Any other text is returned as it is.
fn without_zero_fraction(text: &str) -> &str {
    let Some((whole, fraction)) = text.split_once(['.', ',']) else { return text };
    let digits = whole.strip_prefix('-').unwrap_or(whole);
    let is_whole = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    if is_whole && !fraction.is_empty() && fraction.bytes().all(|byte| byte == b'0') { whole } else { text }
}

/// One spelling for a day, or for a slot such as "9:00", which a workbook gives as "09:00" and an export as
/// "9:00:00 AM". A date whose day and month could be swapped has none, and is left to `Days`.
fn as_moment(name: &str) -> Option<String> {
    let stamp = named_moment(name)?;
    let is_certain = stamp.day_first.zip(stamp.month_first).is_none_or(|(one, other)| one == other);
    stamp.day_first.or(stamp.month_first).filter(|_| is_certain).map(|moment| spelled(moment, stamp.has_date))
}

/// "4210" for "004210". Any other text is returned as it is.
pub(super) fn without_padding(text: &str) -> &str {
    if !text.starts_with('0') || !is_digits(text) {
        return text;
    }
    &text[text.find(|digit| digit != '0').unwrap_or(text.len() - 1)..]
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
