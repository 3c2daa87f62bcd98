"""`solve` at national scale, and at a tenth of it."""

from collections.abc import Iterator

from harness import binary, generated, run_once, table


def _rows() -> Iterator[list[object]]:
    for kind in ("planted", "correlated"):
        first = 0.0
        for applicants in (1_000_000, 10_000_000):
            recipe = ["--left", applicants, "--right", applicants // 1000, "--capacity", 1000, "--list-length", 10]
            path = generated(f"national-{kind}-{applicants}.txt", kind, *recipe)
            timing = run_once([binary(), "solve", path, "--format", "json"])
            path.unlink()
            first = first or timing.seconds / applicants
            peak = f"{timing.peak_bytes / 2**30:.2f} GiB"
            yield [kind, f"{applicants:,}", timing, peak, f"{timing.seconds / applicants / first:.2f}×"]


def run() -> None:
    table("National scale", ["Market", "Applicants", "`solve`", "Peak", "Time a pair ÷ the smaller market's"], _rows())
