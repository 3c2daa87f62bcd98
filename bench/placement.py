"""How many a lottery places, against how many the search places and how many of them get a first choice.

Set SUPERSTABLE_WPI to a folder that holds 2017-2018/ and 2018-2019/ from
github.com/INFORMSJoC/2021.0058 (Wiratchotisatian, Atef Yekta and Trapp) to include those markets.
"""

import csv
import json
import os
import random
import statistics
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from harness import SCRATCH, Command, binary, generated, output, table

LOTTERIES = 20
HEADER = [
    "Market",
    "Left agents",
    f"{LOTTERIES} lotteries",
    "`--effort 0`",
    "Search, by seed",
    "First choices, by seed",
    "Upper bound",
    "Search time",
]


@dataclass(frozen=True)
class Recipe:
    """A market with as many seats as left agents, in which each side has its own kind of ties."""

    title: str
    left: int
    right: int
    list_length: int
    left_ties: float
    """The chance that a choice is tied with the one before it."""
    grades: int
    """How many different scores the right side gives."""
    agreement: float
    """The share of a score that all right agents agree on."""
    skew: float
    """How many times as popular the most listed right agent is as the least."""

    def write(self, path: Path) -> None:
        """Draws the market, the same one each time, as JSON."""
        draw = random.Random(1)
        popularity = [1 + (self.skew - 1) * (index / self.right) ** 2 for index in range(self.right)]
        left: dict[str, list[list[str]]] = {}
        scores: list[dict[str, int]] = [{} for _ in range(self.right)]
        for agent in range(self.left):
            ties: list[list[str]] = []
            quality = draw.random()
            for choice in self.choices(draw, popularity):
                if not ties or draw.random() >= self.left_ties:
                    ties.append([])
                ties[-1].append(f"r{choice}")
                merit = self.agreement * quality + (1 - self.agreement) * draw.random()
                scores[choice][f"l{agent}"] = int(merit * self.grades)
            left[f"l{agent}"] = ties
        seats = self.left // self.right
        right = {f"r{index}": {"capacity": seats, "scores": given} for index, given in enumerate(scores)}
        path.write_text(json.dumps({"left": left, "right": right}), encoding="utf-8")

    def choices(self, draw: random.Random, popularity: Sequence[float]) -> list[int]:
        """One left agent's list, best first."""
        chosen: dict[int, None] = {}
        while len(chosen) < self.list_length:
            chosen[draw.choices(range(self.right), popularity)[0]] = None
        return list(chosen)


RECIPES = [
    Recipe("One-to-one, short lists, ties on both sides", 1000, 1000, 5, 0.5, 3, 0.0, 1),
    Recipe("Left ties only", 1000, 50, 8, 0.7, 10**9, 0.9, 11),
    Recipe("Right ties only, three grades", 1000, 100, 4, 0.0, 3, 0.0, 6),
    Recipe("Strict lists, one master list of six grades", 1000, 50, 5, 0.0, 6, 1.0, 6),
    Recipe("Ties on both sides, popular programmes", 20_000, 400, 6, 0.5, 10, 0.8, 9),
]


def left_ranks(allocation: str) -> list[int]:
    """The left agent's rank of each pair in an allocation written as CSV."""
    _heading, *rows = csv.reader(allocation.splitlines())
    return [int(row[2]) for row in rows if row[0] and row[1]]


def row(title: str, market: Command, seeds: int) -> list[object]:
    """Solves one market by lottery, without search, and with it."""
    weakly: Command = [binary(), "solve", *market, "--stability", "weak"]
    solve: Command = [*weakly, "--format", "json"]
    drawn = [json.loads(output(*solve, "--tie-break", "lottery", "--seed", seed))["size"] for seed in range(LOTTERIES)]
    unsearched = json.loads(output(*solve, "--effort", 0))
    placed, first_choices, seconds = [], [], []
    for seed in range(seeds):
        started = time.perf_counter()
        searched = output(*weakly, "--format", "csv", "--seed", seed)
        seconds.append(time.perf_counter() - started)
        ranks = left_ranks(searched)
        placed.append(len(ranks))
        first_choices.append(ranks.count(1))
    return [
        title,
        json.loads(output(binary(), "info", *market, "--format", "json"))["left"],
        f"{min(drawn)} to {max(drawn)}",
        unsearched["size"],
        ", ".join(map(str, placed)),
        ", ".join(map(str, first_choices)),
        unsearched["upper_bound"],
        f"{statistics.median(seconds):.2f} s",
    ]


def wpi_rows(folder: Path) -> Iterator[list[object]]:
    """Both years, with five seeds."""
    for year in ("2017-2018", "2018-2019"):
        grids = [folder / year / f"{side}_preference.csv" for side in ("student", "project")]
        capacities = folder / year / "project_capacity.csv"
        yield row(
            f"WPI {year}", [*grids, "--capacities", capacities, "--values", "scores", "--left-unacceptable", 0], 5
        )


def generated_rows() -> Iterator[list[object]]:
    """Markets of several kinds, with three seeds."""
    for index, recipe in enumerate(RECIPES):
        path = SCRATCH / f"placement-{index}.json"
        recipe.write(path)
        yield row(recipe.title, [path], 3)
    shape: list[str | int] = ["--left", 500, "--right", 100, "--left-capacity", 2, "--capacity", 10, "--list-length", 6]
    yield row(
        "Many-to-many, two seats each", [generated("placement-many.json", "correlated", *shape, "--ties", 0.5)], 3
    )
    shape = ["--left", 600, "--right", 300, "--capacity", 3, "--groups", 100, "--list-length", 5]
    yield row(
        "Three projects a supervisor", [generated("placement-groups.json", "correlated", *shape, "--ties", 0.5)], 3
    )


def run() -> None:
    """Prints the tables."""
    binary()
    if folder := os.environ.get("SUPERSTABLE_WPI"):
        table("Pairs placed in the WPI markets", HEADER, wpi_rows(Path(folder)))
    else:
        print("\nThe WPI markets are skipped: SUPERSTABLE_WPI is not set.")
    table("Pairs placed in generated markets", HEADER, generated_rows())


if __name__ == "__main__":
    run()
