"""Minimum cut, the embedded solver and HiGHS, on the same markets and weights."""

import json
import math
import random
import subprocess
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from harness import SCRATCH, binary, generated, output, python_with, table

HIGHS = """
import json, sys, highspy
highs = highspy.Highs()
for option, value in [("output_flag", False), ("mip_rel_gap", 0.0), ("time_limit", float(sys.argv[2]))]:
    highs.setOptionValue(option, value)
highs.readModel(sys.argv[1])
highs.run()
is_optimal = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
# MPS holds the objective negated.
print(json.dumps({"objective": -highs.getObjectiveValue(), "proved": is_optimal}))
"""
SECONDS = 5
WEIGHTED = (
    ("irving-leather", 16),
    ("irving-leather", 32),
    ("irving-leather", 64),
    ("planted", 100),
    ("planted", 300),
    ("planted", 1000),
)
PLACED = (50, 100, 200, 400, 800)


class Race:
    """Times routes to one optimum, and checks that those which finish agree."""

    def __init__(self) -> None:
        self.first: float | None = None
        self.optimum: float | None = None

    def time(self, *command: str | int | Path, field: str = "objective") -> str:
        """One whole process, since a run can take seconds, as a multiple of the first route's time."""
        started = time.perf_counter()
        try:
            done = subprocess.run(
                [str(part) for part in command], capture_output=True, timeout=2 * SECONDS, check=False
            )
        except subprocess.TimeoutExpired:
            return f"over {2 * SECONDS} s"
        seconds = time.perf_counter() - started
        if b"past the limit" in done.stderr:
            return "refused"
        done.check_returncode()
        result = json.loads(done.stdout)
        if not result.get("proved", True):
            return f"not proved in {SECONDS} s"
        if self.optimum is None:
            self.optimum = result[field]
        if not math.isclose(result[field], self.optimum):
            raise RuntimeError(f"{command} found {result[field]}, not {self.optimum}")
        self.first = self.first or seconds
        return f"{seconds:.3f} s ({seconds / self.first:.1f}x)"

    def highs(self, market: Path, *flags: str | Path) -> str:
        """Python's start-up and reading the model count; writing it does not."""
        model = SCRATCH / "polytope.mps"
        output(binary(), "polytope", "export", market, *flags, "-o", model)
        return self.time(python_with("highspy"), "-c", HIGHS, model, SECONDS)


def random_weights(size: int) -> Path:
    path = SCRATCH / f"polytope-weights-{size}.csv"
    draw, agents = random.Random(0), range(1, size + 1)
    lines = (f"{left},{right},{draw.randint(0, 999)}\n" for left in agents for right in agents)
    path.write_text("left,right,weight\n" + "".join(lines))
    return path


def weighted_rows() -> Iterator[Sequence[str]]:
    for kind, size in WEIGHTED:
        market, race = generated(f"polytope-{kind}-{size}.txt", kind, "--size", size), Race()
        weights: list[str | Path] = ["--weights", random_weights(size)]
        common: list[str | Path] = [market, *weights, "--format", "json"]
        yield [
            f"{kind} {size}",
            race.time(binary(), "solve", *common, "--optimal", "max-weight"),
            race.time(binary(), "polytope", "solve", *common),
            race.highs(market, *weights, "--form", "rotations"),
            race.highs(market, *weights, "--form", "compact") if size <= 300 else "-",
            race.highs(market, *weights, "--form", "paper") if size <= 100 else "-",
            Race().time(binary(), "polytope", "solve", *common, "--stability", "strong").split(" (")[0],
        ]


def placed_rows() -> Iterator[Sequence[object]]:
    for left in PLACED:
        recipe = f"correlated --left {left} --right {left // 10} --capacity 10 --list-length 4 --ties 0.5"
        market, race = generated(f"polytope-weak-{left}.json", *recipe.split()), Race()
        solve: list[str | Path] = [binary(), "solve", market, "--stability", "weak", "--format", "json"]
        search = json.loads(output(*solve))
        exact = race.time(*solve, "--exact", "--time-limit", SECONDS, field="size")
        highs = race.highs(market, "--stability", "weak")
        yield [left, search["size"], search["upper_bound"], round(race.optimum) if race.optimum else "-", exact, highs]


def run() -> None:
    table(
        "The heaviest super-stable matching",
        ["market", "minimum cut", "embedded LP", "HiGHS rotations", "HiGHS compact", "HiGHS paper", "embedded, strong"],
        weighted_rows(),
    )
    table(
        "The largest weakly stable matching (10 seats a right agent, lists of 4, 50% ties)",
        ["left agents", "search", "its bound", "optimum", "`--exact`", "HiGHS"],
        placed_rows(),
    )


if __name__ == "__main__":
    run()
