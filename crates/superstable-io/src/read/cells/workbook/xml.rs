//! The tags of an XML part, without their namespaces.

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::refusals::damaged;
use crate::Problem;

pub(super) enum Piece<'a> {
    Start(Tag<'a>),
    Text(&'a str),
    /// With the name of the element that ends. An empty element has one too.
    End(&'a str),
}

pub(super) struct Tag<'a>(&'a BytesStart<'a>);

impl Tag<'_> {
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub fn prefix(&self) -> Option<&str> {
        self.0.name().prefix().map(|prefix| prefix.into_inner())
    }

    /// Visits each name and value. This is faster than asking for several by name.
    pub fn each_attribute(&self, mut visit: impl FnMut(&str, &str)) {
        for attribute in self.0.attributes().with_checks(false).map_while(Result::ok) {
            if let Ok(value) = unescape(&attribute.value) {
                visit(attribute.key.local_name().as_ref(), &value);
            }
        }
    }

    pub fn attribute(&self, name: &str) -> Option<String> {
        let mut attributes = self.0.attributes();
        let found =
            attributes.with_checks(false).map_while(Result::ok).find(|one| one.key.local_name().as_ref() == name)?;
        Some(unescape(&found.value).ok()?.into_owned())
    }

    pub fn number(&self, name: &str) -> Option<u32> {
        self.attribute(name)?.parse().ok()
    }

    pub fn is_set(&self, name: &str) -> bool {
        matches!(self.attribute(name).as_deref(), Some("1" | "true"))
    }
}

pub(super) fn each_piece(part: &[u8], mut visit: impl FnMut(Piece)) -> Result<(), Problem> {
    let text = match encoding_rs::Encoding::for_bom(part) {
        Some((encoding, _)) => encoding.decode(part).0,
        None => String::from_utf8_lossy(part),
    };
    let mut reader = Reader::from_str(&text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().check_end_names = false;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) => visit(Piece::Start(Tag(&tag))),
            Event::Text(text) => visit(Piece::Text(&text.xml10_content())),
            Event::CData(text) => visit(Piece::Text(&text)),
            Event::GeneralRef(name) => visit(Piece::Text(&unescape(&format!("&{};", &*name)).map_err(damaged)?)),
            Event::End(tag) => visit(Piece::End(tag.local_name().as_ref())),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

pub(super) fn each_tag(part: &[u8], mut visit: impl FnMut(Tag)) -> Result<(), Problem> {
    each_piece(part, |piece| {
        if let Piece::Start(tag) = piece {
            visit(tag);
        }
    })
}
