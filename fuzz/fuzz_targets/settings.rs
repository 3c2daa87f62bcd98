#![no_main]

// The market does not exist and `-o` overrules the file, so the settings are parsed and never acted on.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let folder = tempfile::tempdir().expect("there is a temporary folder");
    let [settings, market, output] = ["settings.toml", "absent.json", "out.txt"].map(|name| folder.path().join(name));
    std::fs::write(&settings, data).expect("the folder can be written");
    let arguments = ["superstable".into(), "solve".into(), market, "--settings".into(), settings, "-o".into(), output];
    assert_eq!(superstable_cli::run(arguments), 2);
});
