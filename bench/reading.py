"""`info` against `wc -w` on the same file, and named formats against Glasgow text."""

import json
from collections.abc import Iterator

from harness import ROOT, SCRATCH, binary, generated, output, python_with, side_by_side, table

MARKETS: dict[str, tuple[str | int, ...]] = {
    "planted 2,000 × 2,000": ("planted", "--size", 2000),
    "planted 200,000 a side, lists of 10": ("planted", "--size", 200_000, "--list-length", 10),
    "Irving–Leather 1,024": ("irving-leather", "--size", 1024),
}
SIZES = [316, 632, 1000, 1414, 2000, 3162]


def _stem(recipe: tuple[str | int, ...]) -> str:
    return "-".join(str(part).strip("-") for part in recipe)


def _against_wc() -> Iterator[list[object]]:
    for label, recipe in MARKETS.items():
        path = generated(f"{_stem(recipe)}.txt", *recipe)
        named = [generated(f"{_stem(recipe)}.{kind}", *recipe, "--names", "student,lab") for kind in ("json", "csv")]
        pairs = json.loads(output(binary(), "info", path, "--format", "json"))["pairs"]
        wc, info, *others = side_by_side(
            ["wc", "-w", path], *([binary(), "info", file] for file in [path, *named]), repeats=15
        )
        ratios = [f"{other.seconds / info.seconds:.1f}×" for other in others]
        yield [label, info, f"{info.seconds / wc.seconds:.2f}×", round(info.peak_bytes / pairs), *ratios]


def run() -> None:
    table(
        "Reading",
        ["Market", "`info`", "÷ `wc -w`", "Peak bytes a pair", "JSON ÷ Glasgow", "CSV ÷ Glasgow"],
        _against_wc(),
    )
    paths = [generated(f"planted-size-{size}.txt", "planted", "--size", size) for size in SIZES]
    timings = side_by_side(*([binary(), "info", path] for path in paths), *(["wc", "-w", path] for path in paths))
    nanoseconds = [1e9 * timing.seconds / size**2 for timing, size in zip(timings, SIZES * 2, strict=True)]
    curves = {"superstable info": nanoseconds[: len(SIZES)], "wc -w": nanoseconds[len(SIZES) :]}
    rows = [[name, *(f"{value:.0f}" for value in values)] for name, values in curves.items()]
    table("Nanoseconds a pair, planted n × n", ["Pairs", *(f"{size**2:,}" for size in SIZES)], rows)
    data = json.dumps({"pairs": [size**2 for size in SIZES], "curves": curves})
    output(python_with("matplotlib"), ROOT / "bench" / "plot.py", data, SCRATCH / "speed.svg")
    print(f"\nThe plot is {(SCRATCH / 'speed.svg').relative_to(ROOT)}.")
