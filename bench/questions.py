"""How many questions settle a real market. SUPERSTABLE_WPI names the folder with a subfolder for each year.

Each agent's hidden preference within a tie is a random order.
"""

import csv
import json
import os
import random
from collections.abc import Iterator
from pathlib import Path

from harness import SCRATCH, binary, output, table


def _tied_comparisons(market: Path) -> int:
    """Pairs of acceptable partners that an agent has tied."""
    sides = json.loads(market.read_text())
    lists = {
        (side, name): [
            tie if isinstance(tie, list) else [tie] for tie in (entry["prefs"] if isinstance(entry, dict) else entry)
        ]
        for side in ("left", "right")
        for name, entry in sides[side].items()
    }
    listed = {agent: {name for tie in ties for name in tie} for agent, ties in lists.items()}
    other = {"left": "right", "right": "left"}
    sizes = [
        sum(name in listed[other[side], partner] for partner in tie)
        for (side, name), ties in lists.items()
        for tie in ties
    ]
    return sum(size * (size - 1) // 2 for size in sizes)


def _row(year: Path) -> list[object]:
    market, answers = SCRATCH / "wpi.json", SCRATCH / "answers.csv"
    files = [
        year / "student_preference.csv",
        year / "project_preference.csv",
        "--capacities",
        year / "project_capacity.csv",
    ]
    output(binary(), "convert", *files, "--values", "scores", "--left-unacceptable", 0, "-o", market)
    rows: list[list[str]] = []
    per_round: list[int] = []
    while True:
        with answers.open("w", newline="") as file:
            csv.writer(file).writerows([["side", "agent", "better", "worse"], *rows])
        questions = json.loads(output(binary(), "questions", market, "--answers", answers, "--format", "json"))[
            "questions"
        ]
        if not questions:
            break
        per_round.append(len(questions))
        for question in questions:
            asker = [question["side"], question["agent"]]
            hidden = {option: random.Random(f"{asker} {option}").random() for option in question["options"]}
            rows.append([*asker, *sorted(hidden, key=hidden.__getitem__)])
    solved = json.loads(
        output(binary(), "solve", market, "--answers", answers, "--stability", "super", "--format", "json")
    )
    tied = _tied_comparisons(market)
    return [
        year.name,
        f"{tied:,}",
        f"{len(rows):,} ({len(rows) / tied:.1%})",
        f"{per_round[0]:,}",
        len(per_round),
        solved["size"],
    ]


def _rows() -> Iterator[list[object]]:
    if "SUPERSTABLE_WPI" in os.environ:
        yield from (_row(year) for year in sorted(Path(os.environ["SUPERSTABLE_WPI"]).iterdir()) if year.is_dir())


def run() -> None:
    header = ["WPI year", "Tied comparisons", "Questions asked", "In the first round", "Rounds", "Placed at the end"]
    table("Questions (needs SUPERSTABLE_WPI)", header, _rows())
