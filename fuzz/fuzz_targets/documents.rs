//! JSON and YAML, as markets and as matchings.
#![no_main]

use superstable_fuzz::{bits, check, check_refusal, files, options};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let market = superstable::generate::irving_leather(2).expect("2 is a power of two");
    for name in ["input.json", "input.yaml"] {
        let files = files(data, name);
        superstable_io::read_matching(&files[0], &market).err().iter().for_each(check_refusal);
        check(files, options(bits(data)));
    }
});
