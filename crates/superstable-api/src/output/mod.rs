//! The formats, and the writers that several answers share.

mod format;
mod stream;
mod text;

use std::io::{self, Write};

pub use format::Format;
pub use stream::Stream;
pub(crate) use stream::write_matchings;
pub(crate) use text::{Text, after, pair_list};

/// Writes one value and a line end.
pub(crate) fn write_json(out: &mut dyn Write, value: &impl serde::Serialize) -> io::Result<()> {
    // Many small writes through `dyn Write` cost more than the formatting.
    let mut out = io::BufWriter::with_capacity(1 << 16, out);
    serde_json::to_writer(&mut out, value)?;
    out.write_all(b"\n")?;
    out.flush()
}
