//! Refuses a market that a short file implies, but that would not fit in memory.

use std::fs;
use std::hint::black_box;
use std::path::Path;

use superstable::limits::MAX_PAIRS;

use crate::Problem;

/// About what a pair takes to be read and solved.
const BYTES_A_PAIR: u64 = 40;

/// Smaller needs are not worth asking the system about.
const TRIFLE: u64 = 32 << 20;

/// Checks that there is room for this many `pairs`, which `cause` implies.
pub(super) fn check_room(pairs: u64, cause: &str, fix: &str) -> Result<(), Problem> {
    let needed = pairs.saturating_mul(BYTES_A_PAIR);
    let obstacle = if pairs > MAX_PAIRS as u64 {
        format!("is past the limit of {MAX_PAIRS}")
    } else if needed > TRIFLE && (stated_limit().is_some_and(|limit| needed > limit) || !can_reserve(needed)) {
        format!("needs about {:.1} GB of memory, more than is available", needed as f64 / 1e9)
    } else {
        return Ok(());
    };
    Err(Problem::new(format!("{cause} gives {pairs} pairs, which {obstacle}")).fix(fix))
}

/// Whether the address space has room, which is what `ulimit` and WebAssembly restrict. The memory
/// is not touched. It is asked for in pieces, since a 32-bit system gives no 2 GB at once.
fn can_reserve(bytes: u64) -> bool {
    let reserve = |_| {
        let mut piece = Vec::<u8>::new();
        piece.try_reserve_exact(TRIFLE as usize).ok().map(|()| piece)
    };
    black_box((0..bytes.div_ceil(TRIFLE)).map(reserve).collect::<Option<Vec<_>>>()).is_some()
}

/// The bytes that Linux says are to be had. It grants reservations beyond them, and later kills the process.
fn stated_limit() -> Option<u64> {
    let read = |path: &Path| fs::read_to_string(path).ok();
    let free = read(Path::new("/proc/meminfo")).and_then(|meminfo| free_bytes(&meminfo));
    let cgroups = read(Path::new("/proc/self/cgroup")).unwrap_or_default();
    let files = limit_files(&cgroups);
    files.iter().filter_map(|file| read(Path::new(file))?.trim().parse().ok()).chain(free).min()
}

fn free_bytes(meminfo: &str) -> Option<u64> {
    let kibibytes = |key: &str| -> Option<u64> { meminfo.split_once(key)?.1.split_whitespace().next()?.parse().ok() };
    Some((kibibytes("MemAvailable:")? + kibibytes("SwapFree:").unwrap_or(0)) * 1024)
}

/// The files with the memory limits of the process's control group and of those above it.
fn limit_files(cgroups: &str) -> Vec<String> {
    let mut files = Vec::new();
    for line in cgroups.lines() {
        let (root, group, file) = match (line.split_once("::"), line.split_once(":memory:")) {
            (Some((_, group)), _) => ("/sys/fs/cgroup", group, "memory.max"),
            (_, Some((_, group))) => ("/sys/fs/cgroup/memory", group, "memory.limit_in_bytes"),
            _ => continue,
        };
        let group = group.trim_end_matches('/');
        let ends = group.match_indices('/').map(|(end, _)| end).chain([group.len()]);
        files.extend(ends.map(|end| format!("{root}{}/{file}", &group[..end])));
    }
    files
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn limits_are_found_in_both_versions_of_control_groups() {
        assert_eq!(limit_files("0::/a\n"), ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/a/memory.max"]);
        assert_eq!(limit_files("5:cpu:/a\n4:memory:/\n"), ["/sys/fs/cgroup/memory/memory.limit_in_bytes"]);
        assert_eq!(free_bytes("MemFree: 1 kB\nMemAvailable:   3 kB\nSwapFree: 2 kB\n"), Some(5 * 1024));
    }
}
