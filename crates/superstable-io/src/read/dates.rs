//! Dates and times, as forms and spreadsheets spell them.

use std::ops::RangeInclusive;

use unicode_normalization::UnicodeNormalization;

/// A moment, in milliseconds from a fixed day, under each order of day and month in which it is valid.
/// The two are equal unless the spelling leaves the order open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Timestamp {
    pub day_first: Option<i64>,
    pub month_first: Option<i64>,
    /// False for a time of day alone.
    pub has_date: bool,
}

/// A row for each month: English, German, French, Spanish, Portuguese, Italian and Dutch. Three
/// letters or more that start only one month's names stand for it.
const MONTHS: [&str; 12] = [
    "january januar jänner janvier enero janeiro gennaio januari",
    "february februar février febrero fevereiro febbraio februari",
    "march märz mrz mars marzo março maart mrt",
    "april avril abril aprile",
    "may mai mayo maio maggio mei",
    "june juni juin junio junho giugno",
    "july juli juillet julio julho luglio",
    "august août agosto augustus",
    "september septembre septiembre setembro settembre",
    "october oktober octobre octubre outubro ottobre",
    "november novembre noviembre novembro",
    "december dezember décembre diciembre dezembro dicembre",
];
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";
const FILLERS: &str = "t at of st nd rd th um uhr de à às alle om kl";
const MORNING: &str = "am 午前 上午 오전";
const AFTERNOON: &str = "pm 午後 下午 오후";
/// Hours ahead of UTC. They matter where the clocks change between two responses.
const ZONES: [(i64, &str); 16] = [
    (-10, "hst"),
    (-9, "akst"),
    (-8, "pst akdt"),
    (-7, "pdt mst"),
    (-6, "mdt cst"),
    (-5, "cdt est"),
    (-4, "edt ast"),
    (0, "z utc gmt wet"),
    (1, "bst cet mez west"),
    (2, "cest mesz eet"),
    (3, "eest"),
    (9, "jst kst"),
    (10, "aest"),
    (11, "aedt"),
    (12, "nzst"),
    (13, "nzdt"),
];

const MINUTE: i64 = 60_000;
const HOUR: i64 = 60 * MINUTE;
const DAY: i64 = 24 * HOUR;

/// Those of a timestamp, in bytes.
const LENGTHS: RangeInclusive<usize> = 4..=80;

/// Whether the text is a date, a time of day, or both.
pub(super) fn is_timestamp(text: &str) -> bool {
    timestamp(text).is_some()
}

pub(super) fn timestamp(text: &str) -> Option<Timestamp> {
    if !LENGTHS.contains(&text.len()) || !text.contains(char::is_numeric) {
        return None;
    }
    let plain = plain(text);
    // A word and a comma at the start are the weekday, in any language.
    let is_weekday = |word: &str| word.chars().all(|letter| letter.is_alphabetic() || "-.".contains(letter));
    Parts::of(plain.split_once(',').filter(|(word, _)| is_weekday(word)).map_or(&*plain, |(_, rest)| rest))?.timestamp()
}

/// The day or the slot that a name is, if it says nothing more. "14 March 2026 pm", "Pottery, 14 March 2026" and
/// "9:00 Monday" are none, since their words may be all that tells them from another name.
pub(super) fn named_moment(name: &str) -> Option<Timestamp> {
    if !could_name_moment(name) {
        return None;
    }
    let plain = plain(name);
    let parts = Parts::of(&plain)?;
    let stamp = parts.timestamp()?;
    let says_no_more = match parts.time {
        None => parts.is_afternoon.is_none() && parts.zone == 0,
        Some(_) if stamp.has_date => true,
        Some(_) => !parts.has_weekday && name.contains(':') && name.starts_with(|first: char| first.is_ascii_digit()),
    };
    says_no_more.then_some(stamp)
}

/// Rules out most names at a glance: a time has two numbers and a colon, and a date has three, or two and a word.
pub(super) fn could_name_moment(name: &str) -> bool {
    if !LENGTHS.contains(&name.len()) {
        return false;
    }
    let count_start = |(count, was_digit): (u8, bool), byte: u8| {
        (count + u8::from(byte.is_ascii_digit() & !was_digit), byte.is_ascii_digit())
    };
    match name.bytes().fold((0, false), count_start).0 {
        0 | 1 => false,
        2 => name.contains(|mark: char| mark == ':' || mark.is_alphabetic()),
        _ => true,
    }
}

/// One spelling for a moment. That of a whole day is the one that a workbook's cell is given.
pub(super) fn spelled(moment: i64, has_date: bool) -> String {
    let date = (has_date && moment % DAY == 0).then(|| date_of(moment / DAY)).flatten();
    date.map_or_else(|| format!("{moment} ms"), |[year, month, day]| format!("{year}-{month:02}-{day:02}"))
}

/// One spelling for a date and for the date that has its day and month swapped.
pub(super) fn in_either_order(name: &str) -> Option<String> {
    let stamp = named_moment(name).filter(|stamp| stamp.has_date)?;
    let moment = stamp.day_first.or(stamp.month_first)?;
    let [year, month, day] = date_of(moment / DAY)?;
    let swapped = days(year, day, month).map_or(moment, |days| days * DAY + moment % DAY);
    Some(spelled(moment.min(swapped), true))
}

fn plain(text: &str) -> String {
    let plain =
        if text.is_ascii() { text.to_ascii_lowercase() } else { text.nfkc().collect::<String>().to_lowercase() };
    if !plain.contains("m.") {
        return plain;
    }
    let plain = ["a. m.", "a.m."].iter().fold(plain, |text, spelling| text.replace(spelling, "am"));
    ["p. m.", "p.m."].iter().fold(plain, |text, spelling| text.replace(spelling, "pm"))
}

/// What has been found in a text so far.
#[derive(Default)]
struct Parts<'a> {
    /// The numbers of the date, as they are spelled.
    numbers: Vec<&'a str>,
    /// The characters that part them.
    marks: String,
    named_month: Option<i64>,
    has_weekday: bool,
    time: Option<i64>,
    is_afternoon: Option<bool>,
    zone: i64,
    /// Whether a sign would start an offset from UTC.
    expects_offset: bool,
}

impl<'a> Parts<'a> {
    fn of(mut text: &'a str) -> Option<Self> {
        let mut parts = Self::default();
        while !text.is_empty() {
            text = parts.take(text)?;
        }
        Some(parts)
    }

    /// Takes one number, word or mark, and returns what follows it.
    fn take(&mut self, text: &'a str) -> Option<&'a str> {
        let first = text.chars().next()?;
        let after = &text[first.len_utf8()..];
        match first {
            '0'..='9' => self.take_number(text),
            '+' | '-' | '−' if self.expects_offset => self.take_offset(if first == '+' { 1 } else { -1 }, after),
            '/' | '.' | '-' | '年' | '月' | '日' | '년' | '월' | '일' => {
                self.marks.push(first);
                Some(after)
            }
            ' ' | ',' | '(' | ')' | '@' => Some(after),
            _ => self.take_word(text),
        }
    }

    fn take_number(&mut self, text: &'a str) -> Option<&'a str> {
        let (digits, rest) = split_digits(text);
        // Some languages write 9.14, which only a whole date before it tells from a number.
        let has_date = self.numbers.len() + usize::from(self.named_month.is_some()) == 3;
        let Some(rest) = rest.strip_prefix(|mark| matches!(mark, ':' | 'h') || mark == '.' && has_date) else {
            self.numbers.push(digits);
            self.expects_offset = false;
            return Some(rest);
        };
        let (minutes, rest) = split_digits(rest);
        let (seconds, rest) = rest.strip_prefix([':', '.']).map_or(("00", rest), split_digits);
        let (fraction, rest) = rest.strip_prefix('.').map_or(("", rest), split_digits);
        let sixtieths = |digits: &str| digits.parse::<i64>().ok().filter(|&number| digits.len() == 2 && number < 60);
        let hours = digits.parse::<i64>().ok().filter(|&hours| hours <= 24 && self.time.is_none())?;
        let millis: i64 = format!("{fraction:0<3.3}").parse().ok()?;
        self.time = Some(hours * HOUR + sixtieths(minutes)? * MINUTE + sixtieths(seconds)? * 1000 + millis);
        self.expects_offset = true;
        Some(rest)
    }

    fn take_offset(&mut self, sign: i64, text: &'a str) -> Option<&'a str> {
        let (digits, rest) = split_digits(text);
        let (hours, (minutes, rest)) = match digits.len() {
            1 | 2 => (digits, rest.strip_prefix(':').map_or(("0", rest), split_digits)),
            4 => (&digits[..2], (&digits[2..], rest)),
            _ => return None,
        };
        let number = |digits: &str| digits.parse::<u8>().ok().map(i64::from);
        // Without a date, "9:00-10:00" is a span of time.
        (!self.numbers.is_empty()).then_some(())?;
        (self.zone, self.expects_offset) = (sign * (number(hours)? * HOUR + number(minutes)? * MINUTE), false);
        Some(rest)
    }

    fn take_word(&mut self, text: &'a str) -> Option<&'a str> {
        let (word, rest) = text.split_at(text.find(|letter: char| !letter.is_alphabetic()).unwrap_or(text.len()));
        let is_in = |words: &str| words.split(' ').any(|known| known == word);
        let starts = |words: &str| word.len() >= 3 && words.split(' ').any(|known| known.starts_with(word));
        let mut months = MONTHS.iter().zip(1..).filter(|(names, _)| starts(names));
        if is_in(MORNING) || is_in(AFTERNOON) {
            self.is_afternoon = Some(is_in(AFTERNOON));
        } else if let Some((hours, _)) = ZONES.iter().find(|(_, names)| is_in(names)) {
            self.zone = hours * HOUR;
        } else if let (Some((_, month)), None, None) = (months.next(), months.next(), self.named_month) {
            self.named_month = Some(month);
        } else if starts(WEEKDAYS) {
            self.has_weekday = true;
        } else if !is_in(FILLERS) {
            return None;
        }
        Some(rest)
    }

    fn timestamp(&self) -> Option<Timestamp> {
        let time = match (self.time, self.is_afternoon) {
            (Some(time), Some(is_afternoon)) if time < 13 * HOUR => {
                time % (12 * HOUR) + i64::from(is_afternoon) * 12 * HOUR
            }
            (time, _) => time.unwrap_or(0),
        } - self.zone;
        let number = |digits: &str| digits.parse::<i64>().ok().filter(|_| digits.len() <= 2);
        // Without a time or a slash, 1.2.10 is likelier to be a code or a ranking.
        let takes_short_year = self.time.is_some() || self.marks.contains('/') || self.named_month.is_some();
        let year = |digits: &str| match (digits.len(), digits.parse::<i64>().ok()?) {
            (4, year @ 1800..) => Some(year),
            (2, year) if takes_short_year => Some(year + if year < 69 { 2000 } else { 1900 }),
            _ => None,
        };
        let [day_first, month_first] = match (&self.numbers[..], self.named_month) {
            ([], None) if self.time.is_some() => {
                return Some(Timestamp { day_first: Some(time), month_first: Some(time), has_date: false });
            }
            (&[first, day], Some(month)) if first.len() == 4 => [days(year(first)?, month, number(day)?); 2],
            (&[day, last], Some(month)) => [days(year(last)?, month, number(day)?); 2],
            _ if self.named_month.is_some() || self.marks.chars().count() < 2 => return None,
            (&[first, month, day], _) if first.len() == 4 => [days(year(first)?, number(month)?, number(day)?); 2],
            (&[first, second, last], _) => {
                let (first, second, year) = (number(first)?, number(second)?, year(last)?);
                [days(year, second, first), days(year, first, second)]
            }
            _ => return None,
        }
        .map(|days| Some(days? * DAY + time));
        day_first.or(month_first).map(|_| Timestamp { day_first, month_first, has_date: true })
    }
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// The days from the start of year 1, if there is such a date.
fn days(year: i64, month: i64, day: i64) -> Option<i64> {
    let leap_years_to = |year: i64| year / 4 - year / 100 + year / 400;
    let february = 28 + leap_years_to(year) - leap_years_to(year - 1);
    let lengths = [31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let (length, earlier) = lengths.get(..usize::try_from(month).ok()?)?.split_last()?;
    (1..=*length).contains(&day).then(|| (year - 1) * 365 + leap_years_to(year - 1) + earlier.iter().sum::<i64>() + day)
}

/// The year, the month and the day that have this number of [`days`].
fn date_of(count: i64) -> Option<[i64; 3]> {
    let has_begun = |year, month| days(year, month, 1).is_some_and(|first| first <= count);
    let year = (1..=count / 365 + 1).rev().find(|&year| has_begun(year, 1))?;
    let month = (1..=12).rev().find(|&month| has_begun(year, month))?;
    Some([year, month, count - days(year, month, 1)? + 1])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_moment_agree() {
        let moment = timestamp("2026-03-14 15:04:00").unwrap().day_first;
        for spelling in [
            "2026-03-14T15:04Z",
            "2026-03-14T16:04:00.000+01:00",
            "2026-03-14 10:04:00 -0500",
            "2026/03/14 4:04:00 PM GMT+1",
            "2026/03/14 11:04:00 AM EDT",
            "2026/03/14 3:04:00 p.\u{a0}m. UTC",
            "3/14/26 3:04\u{202f}PM",
            "14.03.2026, 15:04 Uhr",
            "14-3-2026 15.04",
            "14/03/2026 à 15h04",
            "Saturday, 14 March 2026, 3:04 PM",
            "Samstag, 14. März 2026, 15:04",
            "Sat Mar 14 15:04:00 2026",
            "March 14th, 2026 at 3:04pm",
            "14-Mar-26 15:04",
            "14 de marzo de 2026 15:04",
            "２０２６年３月１４日 午後3:04",
            "2026. 3. 14 오후 3:04:00",
        ] {
            let read = timestamp(spelling).unwrap_or_else(|| panic!("{spelling} was refused"));
            assert_eq!(read.day_first.or(read.month_first), moment, "{spelling}");
        }
    }

    #[test]
    fn day_and_month_are_read_both_ways() {
        let [open, march, february] = ["2/3/2026", "2026-03-02", "2026-02-03"].map(|text| timestamp(text).unwrap());
        assert_eq!((open.day_first, open.month_first), (march.day_first, february.month_first));
        assert_eq!(timestamp("13/2/2026").unwrap().month_first, None);
        assert_eq!(timestamp("12:30 am"), timestamp("0:30"));
    }

    #[test]
    fn days_follow_one_another() {
        let dates =
            (1999..2102).flat_map(|year| (0..14).flat_map(move |month| (0..33).map(move |day| (year, month, day))));
        let valid: Vec<i64> = dates.filter_map(|(year, month, day)| days(year, month, day)).collect();
        assert_eq!(valid.len(), 103 * 365 + 25);
        assert!(valid.windows(2).all(|two| two[1] == two[0] + 1));
        assert!(
            valid
                .iter()
                .all(|&count| date_of(count).and_then(|[year, month, day]| days(year, month, day)) == Some(count))
        );
    }

    #[test]
    fn other_text_is_no_timestamp() {
        for text in
            ["2026", "1.25", "1,2,2026", "1-2-10", "Room 9:30", "9:00-10:00", "29/2/2026", "25:00", "May 12", "3:1"]
        {
            assert!(!is_timestamp(text), "{text}");
        }
    }
}
