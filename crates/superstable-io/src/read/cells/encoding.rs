//! Encodings by the names that browsers and Python give them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::{Problem, Setting};

/// The upper halves of the code pages of "CSV (MS-DOS)", which browsers do not have.
const CP437: &str = concat!(
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐",
    "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}",
);
const CP850: &str = concat!(
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐",
    "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}",
);

/// The encoding that the user has named.
#[derive(Clone, Copy)]
pub(in crate::read) struct NamedEncoding<'a> {
    pub(super) name: &'a str,
    pub(super) codec: Codec,
    /// Whether it is meant only for those of the files that are not UTF-8.
    pub(super) spares_utf8: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Codec {
    Web(&'static Encoding),
    /// The characters for the bytes from 128 up.
    Dos(&'static str),
}

impl<'a> NamedEncoding<'a> {
    /// The encoding called `name`, which was given for all of these texts.
    pub fn new<'t>(name: &'a str, mut texts: impl Iterator<Item = &'t [u8]>) -> Result<Self, Problem> {
        let codec = Codec::named(name).ok_or_else(|| {
            Problem::new(format!("{} is not known", Setting::new("encoding", name)))
                .fix("give a name such as windows-1252, latin-1 or cp932")
        })?;
        // Text in these is hardly ever valid UTF-8 by chance, so the name is for the file that needs it.
        let is_unlike_utf8 = match codec {
            Codec::Web(encoding) => encoding.is_single_byte() || [UTF_16LE, UTF_16BE].contains(&encoding),
            Codec::Dos(_) => true,
        };
        let spares_utf8 = is_unlike_utf8 && texts.any(|bytes| str::from_utf8(bytes).is_err());
        Ok(Self { name, codec, spares_utf8 })
    }
}

impl Codec {
    fn named(name: &str) -> Option<Self> {
        let hyphenated = name.trim().to_lowercase().replace(['_', ' '], "-");
        let bare = hyphenated.replace('-', "");
        let alias = match &*bare {
            "cp437" | "ibm437" | "437" => return Some(Self::Dos(CP437)),
            "cp850" | "ibm850" | "850" => return Some(Self::Dos(CP850)),
            "utf8sig" | "u8" | "utf" | "cp65001" => "utf-8",
            "utf16" | "u16" | "utf16le" => "utf-16le",
            "utf16be" => "utf-16be",
            "latin" | "ansi" => "windows-1252",
            "latin7" => "iso-8859-13",
            "latin8" => "iso-8859-14",
            "latin9" => "iso-8859-15",
            "latin10" | "iso885916" => "iso-8859-16",
            "cp874" => "windows-874",
            "cp932" | "932" | "shiftjis" => "shift_jis",
            "cp936" | "936" | "ms936" => "gbk",
            "cp949" | "949" | "ms949" | "uhc" | "euckr" => "euc-kr",
            "cp950" | "950" | "ms950" | "big5hkscs" => "big5",
            "eucjp" => "euc-jp",
            "iso2022jp" => "iso-2022-jp",
            "macroman" => "macintosh",
            "maccyrillic" => "x-mac-cyrillic",
            _ => name,
        };
        let labels = [alias, &hyphenated, &bare];
        labels.iter().find_map(|label| Encoding::for_label_no_replacement(label.as_bytes())).map(Self::Web)
    }

    pub fn is_utf8(self) -> bool {
        matches!(self, Self::Web(encoding) if encoding == UTF_8)
    }
}
