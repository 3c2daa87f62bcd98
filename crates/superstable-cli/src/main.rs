//! The `superstable` binary.

fn main() -> std::process::ExitCode {
    superstable_cli::run(std::env::args_os()).into()
}
