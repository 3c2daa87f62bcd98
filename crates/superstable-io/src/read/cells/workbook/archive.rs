//! The zip archive that holds a workbook's parts.

use std::io;
use std::io::{Cursor, Read};

use foldhash::HashMap;
use zip::ZipArchive;

use super::refusals::{damaged, too_large};
use super::xml;
use crate::Problem;
use crate::limits::MAX_UNPACKED_BYTES;

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// Each part's index, by its [`plain`] name.
    parts: HashMap<String, usize>,
}

impl<'a> Archive<'a> {
    /// An archive's own account of its size may be false, so this also unpacks it.
    pub fn open(bytes: &'a [u8]) -> Result<Self, Problem> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let refusal = || too_large(format!("{} GiB unpacked", MAX_UNPACKED_BYTES >> 30));
        let (mut room, mut parts) = (MAX_UNPACKED_BYTES, HashMap::default());
        for index in 0..zip.len() {
            let part = zip.by_index(index).map_err(damaged)?;
            if part.size() > room {
                return Err(refusal());
            }
            parts.insert(plain(&String::from_utf8_lossy(part.name_raw())), index);
            let mut part = part.take(room + 1);
            room = room.checked_sub(io::copy(&mut part, &mut io::sink()).map_err(damaged)?).ok_or_else(refusal)?;
        }
        Ok(Self { zip, parts })
    }

    pub fn has(&self, name: &str) -> bool {
        self.parts.contains_key(&plain(name))
    }

    /// The part's bytes, or none if there is no such part.
    pub fn part(&mut self, name: &str) -> Result<Vec<u8>, Problem> {
        let mut bytes = Vec::new();
        if let Some(&index) = self.parts.get(&plain(name)) {
            self.zip.by_index(index).map_err(damaged)?.read_to_end(&mut bytes).map_err(damaged)?;
        }
        Ok(bytes)
    }

    /// The names of the parts that `xl/{workbook}` refers to, by their ids there.
    pub fn relationships(&mut self, workbook: &str) -> Result<HashMap<String, String>, Problem> {
        let mut targets = HashMap::default();
        xml::each_tag(&self.part(&format!("xl/_rels/{workbook}.rels"))?, |tag| {
            if let Some((id, target)) = tag.attribute("Id").zip(tag.attribute("Target")) {
                let is_from_root = target.starts_with('/') || target.starts_with("xl/");
                targets.insert(id, if is_from_root { target } else { format!("xl/{target}") });
            }
        })?;
        Ok(targets)
    }
}

/// Writers differ in letter case and in slashes.
fn plain(name: &str) -> String {
    name.replace('\\', "/").trim_start_matches('/').to_ascii_lowercase()
}
