"""The command and the Python package against algmatch, matching and the galeshapley crate."""

import json
import statistics
import subprocess
from collections.abc import Iterator
from pathlib import Path

from harness import ROOT, SCRATCH, binary, generated, output, python_with, side_by_side, table

TIMER = ROOT / "bench" / "peer_timer.py"


def _galeshapley() -> Path:
    subprocess.run(["cargo", "install", "--quiet", "--root", SCRATCH / "peers", "galeshapley@0.0.4"], check=True)
    return SCRATCH / "peers" / "bin" / "galeshapley"


def _without_ties(glasgow: Path) -> Path:
    """The same lists in galeshapley's format, with ties broken in listed order."""
    strict = glasgow.with_suffix(".strict")
    with glasgow.open() as lines, strict.open("w") as out:
        next(lines)
        for line in lines:
            agent, choices = line.replace("(", "").replace(")", "").split(" ", 1)
            out.write(f"{agent}: {choices}")
    return strict


def _processes(python: Path) -> Iterator[list[object]]:
    path = generated("planted-size-1000.txt", "planted", "--size", 1000)
    ours, theirs = side_by_side(
        [binary(), "info", path], ["sh", "-c", 'exec "$0" < "$1"', _galeshapley(), _without_ties(path)]
    )
    yield [
        "`info`, planted 1,000 × 1,000",
        ours,
        "galeshapley, ties broken",
        theirs,
        f"{ours.seconds / theirs.seconds:.2f}× its time",
    ]
    path = generated("planted-size-300.txt", "planted", "--size", 300)
    log = SCRATCH / "algmatch.log"
    log.unlink(missing_ok=True)
    logged = ["sh", "-c", 'exec "$@" >> "$0"', log, python, TIMER, "algmatch-file", path]
    ours, theirs = side_by_side([binary(), "solve", path], logged)
    runs = [json.loads(line) for line in log.read_text().splitlines()]
    load, solve = (statistics.median(run[part] for run in runs) for part in ("load", "solve"))
    detail = f"{theirs} (loading {load:.2f} s, solving {solve:.2f} s)"
    yield ["`solve`, planted 300 × 300", ours, "algmatch", detail, f"{theirs.seconds / ours.seconds:,.0f}× faster"]


def _from_dicts(python: Path) -> Iterator[list[object]]:
    for peer, ties in [("algmatch", 0.1), ("matching", 0)]:
        path = generated(f"planted-size-300-ties-{ties}.json", "planted", "--size", 300, "--ties", ties)
        ours, theirs = (json.loads(output(python, TIMER, name, path)) for name in ("superstable", peer))
        if ours["pairs"] != theirs["pairs"]:
            raise RuntimeError(f"{peer} found another matching")
        label = f"Python from dicts, {'planted' if ties else 'strict'} 300 × 300"
        yield [
            label,
            f"{ours['seconds'] * 1000:.1f} ms",
            peer,
            f"{theirs['seconds']:.2f} s",
            f"{theirs['seconds'] / ours['seconds']:,.0f}× faster",
        ]


def run() -> None:
    binary()
    python = python_with("algmatch==1.5.2", "matching==1.4.3", str(ROOT))
    table(
        "Other packages",
        ["Work", "superstable", "Peer", "Its time", "Ratio"],
        [*_processes(python), *_from_dicts(python)],
    )
