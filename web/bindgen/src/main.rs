//! Writes the JavaScript side of a WebAssembly module: `superstable-bindgen MODULE FOLDER`.
//!
//! This is wasm-bindgen's own library. It compiles much sooner than the `wasm-bindgen` command, and
//! the workspace's lock file keeps it at the version that the module was built with.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, folder] = &arguments[..] else { return Err("usage: superstable-bindgen MODULE FOLDER".into()) };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name("engine").web(true)?.typescript(true).omit_default_module_path(true);
    Ok(bindgen.remove_name_section(true).remove_producers_section(true).generate(folder)?)
}
