#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| superstable_fuzz::checks::tables(data));
