//! Numbers as people spell them.

use std::borrow::Cow;

use superstable::{BigInt, BigRational};

use crate::Problem;
use crate::limits::MAX_DIGITS;
use crate::printable::quoted;

/// What a file shows about its decimal mark.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Decimals {
    /// A point is a decimal mark, so `1,234` may well have a thousands separator.
    Point,
    /// A comma is, so `1.234` may.
    Comma,
}

/// Whether a cell says that there is no value.
pub(super) fn is_blank(text: &str) -> bool {
    text.len() <= 3 && ["", "-", "–", "—", "na", "n/a"].iter().any(|blank| text.eq_ignore_ascii_case(blank))
}

/// The number in "2nd", "second" or "2nd choice".
pub(super) fn ordinal(text: &str) -> Option<u32> {
    const WORDS: [&str; 12] = [
        "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth", "eleventh",
        "twelfth",
    ];
    let (word, rest) = text.split_once(' ').unwrap_or((text, ""));
    let is_one_of = |text: &str, words: &[&str]| words.iter().position(|word| text.eq_ignore_ascii_case(word));
    is_one_of(rest, &["", "choice", "preference", "pick"])?;
    let (digits, suffix) = word.split_at(word.bytes().take_while(u8::is_ascii_digit).count());
    match is_one_of(suffix, &["st", "nd", "rd", "th"]) {
        Some(_) => digits.parse().ok(),
        None => is_one_of(word, &WORDS).map(|index| index as u32 + 1),
    }
}

/// Whether the text is meant as a rank or a score, if perhaps not a usable one.
pub(super) fn looks_numeric(text: &str) -> bool {
    ordinal(text).is_some() || plain(text.trim_end_matches(['%', '％']).trim_end()).parse::<f64>().is_ok()
}

/// A rank or a score.
pub(super) fn value(text: &str, decimals: Decimals) -> Result<f64, Problem> {
    check_mark(text, decimals)?;
    let parsed = text.parse().ok().or_else(|| match text.strip_suffix(['%', '％']) {
        Some(percentage) => plain(percentage.trim_end()).parse::<f64>().ok().map(|percentage| percentage / 100.0),
        None => plain(text).parse().ok().or_else(|| ordinal(text).map(f64::from)),
    });
    match parsed {
        Some(number) if f64::is_finite(number) => Ok(number),
        Some(_) => Err(Problem::new(format!("{} is not a finite number", quoted(text))).fix("give a rank or a score")),
        None => Err(Problem::new(format!("{} is not a number", quoted(text))).fix("give a rank or a score")),
    }
}

/// A whole number, with every digit.
pub(super) fn whole(text: &str) -> Option<i128> {
    let text = narrow(text);
    text.strip_suffix(".0").unwrap_or(&text).parse().ok()
}

/// Whether a number has more digits before its point than scores are compared to.
pub(super) fn is_long(number: f64) -> bool {
    number.abs() >= 1e11
}

/// A number of seats.
pub(super) fn capacity(text: &str) -> Result<u32, Problem> {
    count(text, "a capacity")
}

/// The least number of partners.
pub(super) fn minimum(text: &str) -> Result<u32, Problem> {
    count(text, "a minimum")
}

fn count(text: &str, what: &str) -> Result<u32, Problem> {
    if let Ok(seats) = text.parse() {
        return Ok(seats);
    }
    check_mark(text, Decimals::Point).and(check_mark(text, Decimals::Comma))?;
    // Chinese, Japanese and Korean count people with a word that follows the number without a space.
    match plain(text.trim_end_matches(['名', '人', '位', '명'])).parse::<f64>() {
        Ok(seats) if seats.fract() == 0.0 && (0.0..=f64::from(u32::MAX)).contains(&seats) => Ok(seats as u32),
        _ => Err(Problem::new(format!("{} is not {what}", quoted(text)))
            .fix(format!("give a whole number from 0 to {}", u32::MAX))),
    }
}

pub(super) fn no_couples() -> Problem {
    Problem::new("couples are not supported").fix("list their members singly to allocate them independently")
}

/// A decimal such as `-2.5e-3`, or a fraction such as `1/3`, exactly.
pub(super) fn exact(text: &str, decimals: Decimals) -> Result<BigRational, Problem> {
    check_mark(text, decimals)?;
    let number = match text.split_once('/') {
        Some((above, below)) => decimal(above.trim())
            .zip(decimal(below.trim()))
            .and_then(|(above, below)| (*below.numer() != BigInt::ZERO).then(|| above / below)),
        None => decimal(text),
    };
    number.ok_or_else(|| {
        Problem::new(format!("{} is not a number", quoted(text)))
            .fix(format!("give a decimal such as 2.5 or a fraction such as 1/3, of at most {MAX_DIGITS} digits"))
    })
}

fn decimal(text: &str) -> Option<BigRational> {
    let text = plain(text);
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
    let sign = if mantissa.starts_with('-') { -1 } else { 1 };
    let unsigned = mantissa.strip_prefix(['-', '+']).unwrap_or(mantissa);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let (digits, count) = (whole.bytes().chain(fraction.bytes()), whole.len() + fraction.len());
    let exponent = exponent.parse::<i32>().ok().filter(|exponent| exponent.unsigned_abs() as usize <= MAX_DIGITS)?;
    if !(1..=MAX_DIGITS).contains(&count) || !digits.clone().all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    if count <= 18 && exponent == 0 {
        // Reducing in machine words is several times faster than in big integers.
        let mut above = digits.fold(0, |number, digit| number * 10 + i64::from(digit - b'0'));
        let mut below = 10_i64.pow(fraction.len() as u32);
        for prime in [2, 5] {
            while above % prime == 0 && below % prime == 0 {
                (above, below) = (above / prime, below / prime);
            }
        }
        return Some(BigRational::new_raw((sign * above).into(), below.into()));
    }
    let above: BigInt = format!("{whole}{fraction}").parse().ok()?;
    Some(BigRational::from(above * sign) * BigRational::from(BigInt::from(10)).pow(exponent - fraction.len() as i32))
}

/// With a point for a decimal comma, a hyphen for a minus sign, and ASCII for full-width characters.
fn plain(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|byte| byte != b',' && byte.is_ascii()) {
        return Cow::Borrowed(text);
    }
    Cow::Owned(narrow(text).replace(',', ".").replace('−', "-"))
}

fn narrow(text: &str) -> Cow<'_, str> {
    const FULL_WIDTH_OFFSET: u32 = '０' as u32 - '0' as u32;
    let narrowed = |character: char| match character {
        '！'..='～' => char::from((u32::from(character) - FULL_WIDTH_OFFSET) as u8),
        other => other,
    };
    if text.is_ascii() { text.into() } else { text.chars().map(narrowed).collect() }
}

/// Whether the text is 1 to 999, then `mark`, then three digits.
pub(super) fn may_group_thousands(text: &str, mark: u8) -> bool {
    let Some((whole, [found, fraction @ ..])) = text.as_bytes().split_last_chunk::<4>() else { return false };
    let whole = whole.strip_prefix(b"-").unwrap_or(whole);
    *found == mark
        && (1..=3).contains(&whole.len())
        && whole[0] != b'0'
        && whole.iter().chain(fraction).all(u8::is_ascii_digit)
}

fn check_mark(text: &str, decimals: Decimals) -> Result<(), Problem> {
    if !may_group_thousands(&narrow(text), if decimals == Decimals::Point { b',' } else { b'.' }) {
        return Ok(());
    }
    Err(Problem::new(format!("{} could have a decimal mark or a thousands separator", quoted(text)))
        .fix("write numbers without thousands separators, and with one kind of decimal mark"))
}

/// Whether a cell, in a file whose cells `delimiter` parts, shows that the decimal mark is a comma.
#[inline]
pub(super) fn has_decimal_comma(cell: &str, delimiter: u8) -> bool {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    if !cell.bytes().take(24).any(|byte| byte == b',') {
        return false;
    }
    let cell = cell.trim();
    cell.trim_start_matches('-').split_once(',').is_some_and(|(whole, rest)| is_digits(whole) && is_digits(rest))
        && (delimiter == b';' || !may_group_thousands(cell, b','))
}
