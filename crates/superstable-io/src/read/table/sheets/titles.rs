//! What a sheet's name says about it.

use crate::read::cells::Sheet;
use crate::read::nouns::{singular, words};
use crate::read::table::evidence::{Cue, Heading};

pub(super) fn title(sheet: &Sheet) -> &str {
    sheet.title.as_deref().unwrap_or(&sheet.file)
}

pub(super) fn is_titled(sheet: &Sheet, known: &str) -> bool {
    let name = title(sheet).rsplit(['/', '\\']).next().unwrap_or_default();
    words(name).iter().any(|word| known.split(' ').any(|known| known == singular(word)))
}

pub(super) fn is_prose(sheet: &Sheet) -> bool {
    sheet.title.is_some() && is_titled(sheet, "readme read note instruction about info help cover")
}

pub(super) fn is_about_groups(sheet: &Sheet) -> bool {
    Heading::new(title(sheet).rsplit(['/', '\\']).next().unwrap_or_default()).has(Cue::Supervisor)
}

pub(super) fn is_among(sheet: &Sheet, chosen: impl IntoIterator<Item = impl std::ops::Deref<Target = Sheet>>) -> bool {
    chosen.into_iter().any(|chosen| std::ptr::eq(&*chosen, sheet))
}
