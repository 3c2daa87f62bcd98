//! Decoding, recognising the format, Glasgow text, GraphMatching and named lists.
#![no_main]

use superstable_fuzz::{bits, check, files, options};
use superstable_io::InputFormat::{Glasgow, GlasgowHr, GlasgowSm, GraphMatching, Lists};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    for format in [None, Some([Glasgow, GlasgowHr, GlasgowSm, GraphMatching, Lists][(bits(data) >> 3) as usize % 5])] {
        let mut options = options(bits(data));
        options.input_format = format;
        check(files(data, "input"), options);
    }
});
