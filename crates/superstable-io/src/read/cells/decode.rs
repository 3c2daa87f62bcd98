//! Bytes to text, in whatever encoding they were saved.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::encoding::{Codec, NamedEncoding};
use crate::contents::{Bytes, Content};
use crate::read::findings::Findings;
use crate::read::place::{Origin, Place};
use crate::setting::phrase;
use crate::{Problem, Setting};

/// A decoded file. Its places are byte offsets.
pub(in crate::read) struct Text {
    pub name: String,
    pub content: Content,
}

impl Text {
    pub fn decode(
        name: String,
        bytes: Bytes,
        named: Option<NamedEncoding>,
        findings: &mut Findings,
    ) -> Result<Self, Problem> {
        let mut content = decode(&name, bytes, named, findings).map_err(|problem| problem.in_file(&name))?;
        let trimmed = content.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
        if trimmed.len() < content.len() {
            content = trimmed.to_owned().into();
        }
        let start = &content.as_bytes()[..content.len().min(1 << 16)];
        if start.contains(&0) {
            let problem = Problem::new("this is not text or a workbook").fix("save it as CSV in UTF-8, or as xlsx");
            return Err(problem.in_file(&name));
        }
        if start.contains(&b'\r') && !start.contains(&b'\n') && !content.contains("\r\n") {
            content = content.replace('\r', "\n").into();
        }
        Ok(Self { name, content })
    }

    /// The place of `part`, which is a slice of the content or of a copy that starts at `whole`.
    pub fn place_in(whole: &str, part: &str) -> Place {
        (part.as_ptr().addr() - whole.as_ptr().addr()) as Place
    }

    /// The place of `part`, which is a slice of the content.
    pub fn place_of(&self, part: &str) -> Place {
        Self::place_in(&self.content, part)
    }

    fn split(&self, place: Place) -> (&str, &str) {
        self.content.split_at(self.content.floor_char_boundary(place as usize))
    }
}

impl Origin for Text {
    fn name(&self) -> &str {
        &self.name
    }

    fn locate(&self, place: Place, problem: Problem) -> Problem {
        let (earlier, later) = self.split(place);
        let before = earlier.rsplit('\n').next().unwrap_or_default();
        let rest = later.lines().next().unwrap_or_default();
        let length = match rest.strip_prefix('"') {
            Some(string) => string.find('"').map(|end| end + 2),
            None => rest.find(|character: char| !character.is_alphanumeric()),
        };
        let (culprit, after) = rest.split_at(rest.ceil_char_boundary(length.unwrap_or(rest.len()).max(1)));
        problem.in_file(&self.name).at(line_after(earlier), before.chars().count() + 1).showing(before, culprit, after)
    }

    fn describe(&self, place: Place) -> String {
        format!("line {}", line_after(self.split(place).0))
    }
}

fn line_after(text: &str) -> usize {
    memchr::memchr_iter(b'\n', text.as_bytes()).count() + 1
}

/// A byte-order mark outranks a named encoding, and that outranks a guess.
fn decode(name: &str, bytes: Bytes, named: Option<NamedEncoding>, findings: &mut Findings) -> Result<Content, Problem> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(Problem::new("the encoding is UTF-32, which is not supported").fix("save the file as UTF-8"));
    }
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(&bytes));
    match (marked, named) {
        (Some(encoding), _) if encoding != UTF_8 => return decode_as(encoding, &bytes).map(Content::from),
        (None, Some(named)) if !named.codec.is_utf8() => {
            return decode_as_named(name, &bytes, named, findings).map(Content::from);
        }
        _ => {}
    }
    let bytes = match bytes.into_utf8() {
        Ok(text) => return Ok(text),
        Err(bytes) => bytes,
    };
    if marked.is_some() || named.is_some() {
        return decode_as(UTF_8, &bytes).map(Content::from);
    }
    let (encoding, setting) = (guess(&bytes), Setting::named("encoding"));
    findings.warn(phrase(
        &format!("{name} is not UTF-8, and was read as {}; if names look wrong, add {setting}", encoding.name()),
        &format!(
            "check the accents in {name}. If they look wrong, save it from your spreadsheet as .xlsx, and add that"
        ),
    ));
    decode_as(encoding, &bytes).map(Content::from)
}

fn decode_as_named(name: &str, bytes: &[u8], named: NamedEncoding, findings: &mut Findings) -> Result<String, Problem> {
    let decoded = match named.codec {
        Codec::Web(encoding) => decode_as(encoding, bytes),
        Codec::Dos(upper_half) => {
            let characters: Vec<char> = (0..128).map(char::from).chain(upper_half.chars()).collect();
            Ok(bytes.iter().map(|&byte| characters[usize::from(byte)]).collect())
        }
    };
    let setting = Setting::new("encoding", named.name);
    match (decoded, str::from_utf8(bytes)) {
        (decoded, Err(_)) => decoded,
        (Ok(text), Ok(as_utf8)) if text == as_utf8 => Ok(text),
        (Ok(text), Ok(_)) if !named.spares_utf8 => {
            findings.warn(format!("{name} is also valid UTF-8; if names look wrong, leave out {setting}"));
            Ok(text)
        }
        (_, Ok(as_utf8)) => {
            findings.warn(format!("{name} is UTF-8, and was read as such despite {setting}"));
            Ok(as_utf8.to_owned())
        }
    }
}

fn decode_as(encoding: &'static Encoding, bytes: &[u8]) -> Result<String, Problem> {
    let (text, is_damaged) = encoding.decode_without_bom_handling(bytes);
    if !is_damaged {
        return Ok(text.into_owned());
    }
    let place = text.find('\u{fffd}').unwrap_or(0) as Place;
    let problem = Problem::new(format!("this is not valid {}", encoding.name()));
    let problem =
        problem.fix(format!("save the file again as UTF-8, or name its encoding with {}", Setting::named("encoding")));
    Err(Text { name: String::new(), content: text.into_owned().into() }.locate(place, problem))
}

/// Separators and digits are ASCII, so UTF-16 has zeros in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(1024)];
    let zeros = |parity: usize| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let stands_out = |parity: usize| zeros(parity) > start.len() / 8 && zeros(parity) > 4 * zeros(1 - parity);
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(parity, _)| stands_out(parity)).map(|(_, encoding)| encoding)
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    if valid >= invalid {
        return UTF_8;
    }
    // A few accents are too little for the detector to tell the Latin code pages apart.
    if invalid < 32 && !bytes.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii())) {
        return WINDOWS_1252;
    }
    let start = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(16);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[start..bytes.len().min(start + (1 << 20))], false);
    detector.guess(None, Utf8Detection::Deny)
}
