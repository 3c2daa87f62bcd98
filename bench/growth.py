"""Every command at two sizes ten times apart, on a usual market and on awkward shapes. Linear growth is about 10×."""

import json
import random
from collections.abc import Callable, Iterator
from pathlib import Path

from harness import SCRATCH, binary, generated, side_by_side, table

Maker = Callable[[int], Path]


def _glasgow(name: str, left: list[str], right: list[str]) -> Path:
    path = SCRATCH / f"{name}.txt"
    lines = (f"{agent}: {line}\n" for side in (left, right) for agent, line in enumerate(side, 1))
    path.write_text(f"{len(left)} {len(right)}\n" + "".join(lines))
    return path


def _school(kind: str) -> Maker:
    recipe = ["--capacity", "25", "--list-length", "8", "--ties", "0.3"]
    return lambda n: generated(f"school-{kind}-{n}.txt", kind, "--left", n, "--right", n // 25, *recipe)


def _many_seats(n: int) -> Path:
    everyone = " ".join(map(str, range(n + n // 2, 0, -1)))
    return _glasgow(f"seats-{n}", ["1"] * (n + n // 2), [f"{n}: {everyone}"])


def _one_tie(n: int) -> Path:
    return _glasgow(f"tie-{n}", ["1"] * n, [f"{n // 2}: ({' '.join(map(str, range(1, n + 1)))})"])


def _chain(n: int) -> Path:
    """Left agent 1 works down a list of everyone, swapping with agent i + 1 at step i."""
    left = [" ".join(map(str, range(1, n + 2))), *(f"{agent} {agent - 1}" for agent in range(2, n + 2))]
    right = ["1: 2 1", *(f"1: {agent + 1} 1 {agent}" for agent in range(2, n + 1)), f"1: 1 {n + 1}"]
    return _glasgow(f"chain-{n}", left, right)


def _tolerances(n: int) -> Path:
    rng, path = random.Random(0), SCRATCH / f"tolerance-{n}.json"
    right = {
        lab: {"capacity": n // 10, "scores": {str(student): rng.random() for student in range(n)}, "tolerance": 0.05}
        for lab in "abcde"
    }
    path.write_text(
        json.dumps({"left": {str(student): rng.sample("abcde", 5) for student in range(n)}, "right": right})
    )
    return path


WITHOUT = ["info", "solve", "solve --tie-break lottery", "explain", "questions", "odds --draws 10"]
WITH = [
    "info",
    "solve --optimal egalitarian",
    "solve --optimal rank-maximal",
    "rotations",
    "pairs",
    "enumerate --limit 3",
    "count",
    "sample",
]
SHAPES: list[tuple[str, Maker, int, list[str]]] = [
    (
        "students, correlated",
        _school("correlated"),
        100_000,
        [*WITHOUT, "explain --agent 7", "convert", "report", "polytope export --stability weak --format lp"],
    ),
    ("students, planted", _school("planted"), 100_000, [*WITH, "solve --stability strong", "report"]),
    (
        "seats at one agent",
        _many_seats,
        1_000_000,
        ["info", "solve", "solve --stability strong", "solve --stability weak"],
    ),
    ("in a single tie", _one_tie, 1_000_000, WITHOUT),
    ("rotations in a chain", _chain, 1_000_000, [*WITH, "solve --optimal generous"]),
    ("scores a list, with a tolerance", _tolerances, 200_000, WITHOUT),
]


def _rows() -> Iterator[list[object]]:
    program = binary()
    for label, make, size, commands in SHAPES:
        paths = [make(size // 10), make(size)]
        for command in commands:
            small, large = side_by_side(*([program, *command.split(), path] for path in paths), repeats=1)
            yield [f"{size:,} {label}", f"`{command}`", large, f"{large.seconds / small.seconds:.1f}×"]


def run() -> None:
    table("Growth", ["Market", "Command", "Time", "÷ a tenth the size"], _rows())
