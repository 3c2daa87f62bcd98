"""Exact allocations of one-sided markets: the whole command against the solve alone in OR-Tools and SciPy."""

import json
import random
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from harness import ROOT, SCRATCH, Command, binary, output, python_with, side_by_side, table

TIMER = ROOT / "bench" / "optimum_peers.py"
CHOICES, SEATS, GRID = 10, 50, 2000
# The k-th project is listed in proportion to k to the minus this. At 1, the first is on most lists.
SKEWS = [0.5, 1.0]
# How much of a score is the project's quality, on which all agree.
AGREEMENTS = [0.0, 0.7]


def _bids(students: int, skew: float) -> Path:
    """A Glasgow file with as many seats as students, and projects that have no preferences."""
    path = SCRATCH / f"bids-{students}-{skew}.txt"
    if path.exists():
        return path
    draw, projects = random.Random(1), range(1, students // SEATS + 1)
    popularity = list(accumulate(project**-skew for project in projects))
    applicants: dict[int, list[int]] = {project: [] for project in projects}
    with path.open("w") as out:
        print(students, len(projects), file=out)
        for student in range(1, students + 1):
            choices: dict[int, None] = {}
            while len(choices) < CHOICES:
                choices.update(dict.fromkeys(draw.choices(projects, cum_weights=popularity, k=CHOICES - len(choices))))
            print(student, *choices, file=out)
            for project in choices:
                applicants[project].append(student)
        for project, tie in applicants.items():
            print(project, SEATS, f"({' '.join(map(str, tie))})" if tie else "", file=out)
    return path


def _grid(agreement: float) -> tuple[Path, Path]:
    """Whole scores below a million, as a grid and as a table of weights."""
    grid, weights = SCRATCH / f"scores-{agreement}.csv", SCRATCH / f"weights-{agreement}.csv"
    if weights.exists():
        return grid, weights
    draw = random.Random(1)
    qualities = [draw.random() for _ in range(GRID)]
    with grid.open("w") as rows, weights.open("w") as pairs:
        print("student", *(f"p{project}" for project in range(GRID)), sep=",", file=rows)
        print("left,right,weight", file=pairs)
        for student in range(GRID):
            scores = [int(1e6 * (agreement * quality + (1 - agreement) * draw.random())) for quality in qualities]
            print(f"s{student}", *scores, sep=",", file=rows)
            pairs.writelines(f"s{student},p{project},{score}\n" for project, score in enumerate(scores))
    return grid, weights


def _peer_seconds(python: Path, peer: str, path: Path, ours: Command) -> float:
    """The peer's time, once it is known to have found the same optimum."""
    result, theirs = json.loads(output(*ours)), json.loads(output(python, TIMER, peer, path))
    if (result["size"], int(result["objective"])) != (theirs["size"], theirs["objective"]):
        raise RuntimeError(f"{peer} found another optimum of {path}")
    return float(theirs["seconds"])


def _solve(*arguments: object) -> Command:
    return [binary(), "solve", *arguments, "--format", "json"]


def _lists(python: Path) -> Iterator[list[object]]:
    for skew in SKEWS:
        path = _bids(100_000, skew)
        peer = _peer_seconds(python, "ortools", path, _solve(path))
        profiles = [_solve(path, "--optimal", objective) for objective in ("rank-maximal", "generous")]
        left, *others = side_by_side(_solve(path), *profiles, _solve(_bids(1_000_000, skew)), repeats=3)
        ratios = [f"{timing.seconds / left.seconds:.1f}" for timing in others]
        yield [skew, left, f"{peer:.2f} s", f"{left.seconds / peer:.2f}", *ratios]


def _grids(python: Path) -> Iterator[list[object]]:
    for agreement in AGREEMENTS:
        grid, weights = _grid(agreement)
        weighted = [grid, "--values", "scores", "--weights", weights]
        best = _solve(*weighted, "--optimal", "max-weight")
        peer = _peer_seconds(python, "scipy", grid, best)
        # A draw in listed order reads the same files, and does next to nothing with them.
        whole, reading = side_by_side(
            best, _solve(*weighted, "--stability", "weak", "--tie-break", "listed"), repeats=3
        )
        yield [agreement, whole, reading, f"{peer:.2f} s", f"{(whole.seconds - reading.seconds) / peer:.2f}"]


def run() -> None:
    """Prints the tables."""
    binary()
    python = python_with("ortools", "scipy")
    table(
        "100,000 students with 10 choices among 2,000 projects of 50 seats",
        ["Skew", "`solve`", "OR-Tools", "Ratio", "Rank-maximal / `solve`", "Generous / `solve`", "10× size / `solve`"],
        _lists(python),
    )
    table(
        "The greatest total score of a 2,000 × 2,000 grid",
        ["Agreement", "`solve`", "Of that, reading", "SciPy", "The rest / SciPy"],
        _grids(python),
    )


if __name__ == "__main__":
    run()
