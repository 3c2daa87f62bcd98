//! Number formats that make an id of a number, such as `000000`, `000-000` and `"S"0000`.
//! No other format is applied, so a score keeps its full value however it is rounded for show.

use calamine::Data;

use crate::read::names::number_in_code;

/// The longest id, in bytes. Many cells can share one format.
pub(super) const LONGEST: usize = 40;

/// An id with a 0 in the place of each digit.
#[derive(Clone)]
pub(super) struct IdFormat(String);

impl IdFormat {
    /// `None` unless the ids would be padded numbers or codes, which are the names that a bare number still finds.
    pub fn new(pattern: &str) -> Option<Self> {
        let pattern = pattern.trim();
        let is_padding = pattern.len() > 1 && pattern.bytes().all(|byte| byte == b'0');
        (pattern.len() <= LONGEST && (is_padding || number_in_code(pattern).is_some()))
            .then(|| Self(pattern.to_owned()))
    }

    /// From a format as Excel spells it, whose first section is for positive numbers.
    pub fn of_code(code: &str) -> Option<Self> {
        let (mut pattern, mut rest) = (String::new(), code);
        while let Some(sign) = take_char(&mut rest).filter(|&sign| sign != ';') {
            match sign {
                '0' | '-' | ' ' => pattern.push(sign),
                '#' if !pattern.contains('0') => {}
                '\\' => pattern.push(take_char(&mut rest).filter(|literal| !literal.is_numeric())?),
                '"' => pattern += take_until(&mut rest, '"').filter(|literal| !literal.contains(char::is_numeric))?,
                // The next character is only for its width.
                '_' | '*' => _ = take_char(&mut rest),
                // A colour or a locale changes no digit, but a condition or a currency does not belong to an id.
                '[' => {
                    _ = take_until(&mut rest, ']')
                        .filter(|tag| tag.starts_with("$-") || tag.starts_with(char::is_alphabetic))?
                }
                'E' | 'e' | 'G' | 'g' => return None,
                letter if letter.is_alphabetic() => pattern.push(letter),
                _ => return None,
            }
        }
        Self::new(&pattern)
    }

    /// The id, if the value is a whole number from 0 up.
    pub fn show(&self, value: &Data) -> Option<Data> {
        const EXACT_BELOW: f64 = 1e15;
        let mut number = match *value {
            Data::Int(number) => u64::try_from(number).ok()?,
            Data::Float(number) if number.fract() == 0.0 && (0.0..EXACT_BELOW).contains(&number) => number as u64,
            _ => return None,
        };
        let mut shown = self.0.clone().into_bytes();
        for place in shown.iter_mut().rev().filter(|place| **place == b'0') {
            *place += (number % 10) as u8;
            number /= 10;
        }
        let mut shown = String::from_utf8(shown).ok()?;
        if number > 0 {
            shown.insert_str(self.0.find('0')?, &number.to_string());
        }
        Some(Data::String(shown))
    }
}

fn take_char(text: &mut &str) -> Option<char> {
    let first = text.chars().next()?;
    *text = &text[first.len_utf8()..];
    Some(first)
}

fn take_until<'a>(text: &mut &'a str, end: char) -> Option<&'a str> {
    let (taken, rest) = text.split_once(end)?;
    *text = rest;
    Some(taken)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(code: &str, number: f64) -> Option<String> {
        Some(IdFormat::of_code(code)?.show(&Data::Float(number))?.to_string())
    }

    #[test]
    fn ids_are_shown() {
        for (code, id) in [
            ("000000", "004210"),
            ("00", "4210"),
            ("#00000_);[Red](00000)", "04210"),
            ("[Blue][$-409]00000", "04210"),
            ("000-000", "004-210"),
            (r"00\-00", "42-10"),
            (r#""S"00000"#, "S04210"),
            (r"\Ü-0000", "Ü-4210"),
        ] {
            assert_eq!(shown(code, 4210.0).as_deref(), Some(id), "{code}");
        }
    }

    #[test]
    fn quantities_keep_their_value() {
        let worded = [
            r#"000" pts""#,
            r#""Rank "000"#,
            r#""CHF "0000"#,
            r#""P"000"#,
            r#""20"000"#,
            "$000",
            "[$€-407]000",
            "\"000",
        ];
        for code in
            ["General", "0", "@", "00.0", "00%", "0,000", "00E-00", "00/00", "-000", "[<9]000;0"].iter().chain(&worded)
        {
            assert_eq!(shown(code, 4210.0), None, "{code}");
        }
        for number in [7.5, -7.0, 1e300, f64::NAN] {
            assert_eq!(shown("000", number), None, "{number}");
        }
    }
}
