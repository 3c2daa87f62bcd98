"""Large spreadsheets: against another build if SUPERSTABLE_BASELINE names one, and the growth of a wide grid."""

import os
import random
import shutil
import subprocess
from collections.abc import Iterable, Iterator
from pathlib import Path

from harness import SCRATCH, Command, binary, output, side_by_side, table

STUDENTS, PROJECTS, CHOICES = 300_000, 3000, 8


def _written(name: str, rows: Iterable[Iterable[object]]) -> Path:
    path = SCRATCH / name
    if not path.exists():
        path.write_text("".join(",".join(map(str, row)) + "\n" for row in rows))
    return path


def _choices() -> Iterator[list[object]]:
    draw = random.Random(1)
    yield ["Timestamp", "Student", *(f"Choice {rank + 1}" for rank in range(CHOICES))]
    for student in range(STUDENTS):
        yield ["2026-03-02 09:14", f"student{student}", *(f"lab{lab}" for lab in draw.sample(range(PROJECTS), CHOICES))]


def _survey() -> Iterator[list[object]]:
    """The same choices among the columns that the ledger has to account for."""
    rows = _choices()
    yield [*next(rows), "Student ID", "Email", "Class", "Diet", "Comments"]
    for number, row in enumerate(rows):
        comment = "Thank you" if number % 9 == 0 else ""
        diet = ["none", "vegetarian", "halal"][number % 3]
        yield [*row, 4_000_000 + number, f"s{number}@example.org", f"7{'abcd'[number % 4]}", diet, comment]


def _pairs() -> Iterator[list[object]]:
    draw = random.Random(1)
    yield ["student", "lab", "student_rank", "lab_score"]
    for student in range(STUDENTS // 2):
        for rank, lab in enumerate(draw.sample(range(PROJECTS), CHOICES), 1):
            yield [f"student{student}", f"lab{lab}", rank, draw.randrange(100)]


def _grid(rows: int, columns: int) -> Command:
    draw = random.Random(1)
    body = ([f"student{row}", *(draw.randint(1, 9) for _ in range(columns))] for row in range(rows))
    path = _written(f"grid-{rows}-{columns}.csv", [["Student", *(f"lab{lab}" for lab in range(columns))], *body])
    return [path, "--values", "scores", "--right-capacity", 1]


def _ledger_cost(command: Command) -> str:
    """The profiler's samples within the ledger, over all the others. Empty where `perf` cannot run."""
    if not shutil.which("perf"):
        return ""
    samples = SCRATCH / "perf.data"
    record = ["perf", "record", "--quiet", "--call-graph", "dwarf,16384", "-F", "1000", "-o", samples, *command]
    if subprocess.run([str(part) for part in record], capture_output=True, check=False).returncode not in (0, 1):
        return ""
    stacks = output("perf", "script", "--no-inline", "-F", "ip,sym", "-i", samples).strip().split("\n\n")
    within = sum("::ledger::" in stack for stack in stacks)
    return f"{within / (len(stacks) - within):.1%}" if within else ""


def _rows() -> Iterator[list[object]]:
    program, baseline = binary(), os.environ.get("SUPERSTABLE_BASELINE")
    seats = _written("seats.csv", [["Lab", "Seats"], *([f"lab{lab}", 100] for lab in range(PROJECTS))])
    inputs: dict[str, Command] = {
        "Choice columns, 300,000 rows": [_written("choices.csv", _choices()), seats],
        "The same, with five more questions": [_written("survey.csv", _survey()), seats],
        "Pairs, 1.2 million rows": [_written("pairs.csv", _pairs()), "--capacities", seats],
        "Grid, 1,500 × 1,500": _grid(1500, 1500),
        "Grid, 3 × 20,000": _grid(3, 20_000),
        "Grid, 3 × 200,000": _grid(3, 200_000),
    }
    for label, arguments in inputs.items():
        programs = [program, baseline] if baseline else [program]
        ours, *theirs = side_by_side(*([each, "info", *arguments] for each in programs), repeats=11)
        ratio = [f"{ours.seconds / other.seconds:.2f}×" for other in theirs] or [""]
        yield [label, ours, _ledger_cost([program, "info", *arguments]), *ratio]


def run() -> None:
    table("Spreadsheets", ["Table", "`info`", "The ledger adds", "÷ the baseline"], _rows())
