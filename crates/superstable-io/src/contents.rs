//! A file's bytes and its text, held in memory or, if the file is large, mapped.
//!
//! Copying a large file in costs a fifth of the whole time to read it, mostly on the first touch of each page.

use std::fs::File;
use std::ops::Deref;

use memmap2::Mmap;

/// A smaller file is copied, which is safe even if another program is writing to it.
const SMALLEST_MAPPED: u64 = 4 << 20;

pub(crate) enum Bytes {
    Owned(Vec<u8>),
    Mapped(Mmap),
}

/// Valid UTF-8.
pub(crate) struct Content(Bytes);

impl Bytes {
    /// `None` if the file is small, or the system cannot map it.
    #[expect(unsafe_code, reason = "no system can promise that a mapped file stays as it is")]
    pub fn mapped(file: &File, length: u64) -> Option<Self> {
        // SAFETY: the file must not change while it is read. docs/formats.md says so.
        (length >= SMALLEST_MAPPED).then(|| unsafe { Mmap::map(file) }.ok().map(Self::Mapped))?
    }

    pub fn into_utf8(self) -> Result<Content, Self> {
        // Two threads share the first touch of a mapped file's pages.
        let is_ascii = || {
            let (first, second) = self.split_at(self.len() / 2);
            rayon::join(|| first.is_ascii(), || second.is_ascii()) == (true, true)
        };
        let is_valid = matches!(self, Self::Mapped(_)) && is_ascii() || str::from_utf8(&self).is_ok();
        if is_valid { Ok(Content(self)) } else { Err(self) }
    }
}

impl Deref for Bytes {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Self::Owned(bytes) => bytes,
            Self::Mapped(map) => map,
        }
    }
}

impl From<String> for Content {
    fn from(text: String) -> Self {
        Self(Bytes::Owned(text.into_bytes()))
    }
}

impl Deref for Content {
    type Target = str;

    #[inline]
    #[expect(unsafe_code, reason = "checking again would take a pass over the file")]
    fn deref(&self) -> &str {
        // SAFETY: both ways to make a `Content` have checked it.
        unsafe { str::from_utf8_unchecked(&self.0) }
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use crate::{ReadOptions, Source, read_market};

    #[test]
    fn a_mapped_file_is_read_as_a_copied_one_is() {
        let padding = " ".repeat(super::SMALLEST_MAPPED as usize);
        let with_name =
            |name: &[u8]| [br#"{"left": {""#, name, br#"": ["x"]}, "right": {"x": {}}}"#, padding.as_bytes()].concat();
        let marked = ["\u{feff}".as_bytes(), &with_name("Zoë".as_bytes())].concat();
        for (bytes, name) in [(with_name(b"Zoe"), "Zoe"), (marked, "Zoë"), (with_name(b"Zo\xeb"), "Zoë")] {
            let mut file = tempfile::Builder::new().suffix(".json").tempfile().unwrap();
            file.write_all(&bytes).unwrap();
            let options =
                ReadOptions { encoding: bytes.contains(&0xeb).then(|| "latin1".to_owned()), ..Default::default() };
            let market = read_market(&[Source::path(file.path())], &options).unwrap().market;
            assert!(market.find(superstable::Side::Left, name).is_some());
        }
    }
}
