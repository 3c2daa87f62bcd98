"""Supervisors' shared limits: against algmatch, against the same market without them, and the poset."""

import json
from collections.abc import Iterator
from pathlib import Path

from harness import ROOT, binary, generated, output, python_with, side_by_side, table

TIMER = ROOT / "bench" / "groups_timer.py"


def _market(kind: str, students: int, ties: float, extension: str = "txt") -> Path:
    """Lists of 10, among projects of 3 seats. Each supervisor has two or three projects, and takes 5 students."""
    sizes = ["--left", students, "--right", students // 2, "--groups", students // 5]
    flags = [*sizes, "--capacity", 3, "--group-capacity", 5, "--list-length", 10, "--ties", ties]
    return generated(f"groups-{kind}-{students}-ties-{ties}.{extension}", kind, *flags)


def _without_groups(grouped: Path) -> Path:
    """The same strict market with no shared limit: each project ranks its applicants as its supervisor does."""
    path = grouped.with_suffix(".ungrouped.txt")
    if path.exists():
        return path
    sizes, *lines = (line.split() for line in grouped.read_text().splitlines())
    students, projects = int(sizes[0]), int(sizes[1])
    chosen = {student: choices for student, *choices in lines[:students]}
    offers = {project: (seats, supervisor) for project, seats, supervisor in lines[students : students + projects]}
    applicants: dict[str, list[str]] = {project: [] for project in offers}
    for supervisor, _, *order in lines[students + projects :]:
        for student in order:
            for project in chosen[student]:
                if offers[project][1] == supervisor:
                    applicants[project].append(student)
    rows = [sizes[:2], *lines[:students], *([project, offers[project][0], *applicants[project]] for project in offers)]
    path.write_text("".join(" ".join(row) + "\n" for row in rows))
    return path


def _against_algmatch() -> list[object]:
    path = _market("planted", 2000, 0.1, "json")
    command = [binary(), "solve", path, "--stability", "super", "--format", "json"]
    theirs = json.loads(output(python_with("algmatch==1.5.2"), TIMER, path))
    if sorted(json.loads(output(*command))["pairs"]) != theirs["pairs"]:
        raise RuntimeError("algmatch found another matching")
    (ours,) = side_by_side(command)
    return ["planted, 2,000", ours, f"{theirs['seconds']:.1f} s", f"{theirs['seconds'] / ours.seconds:,.0f}× faster"]


def _cost_of_groups() -> Iterator[list[object]]:
    for kind in ("uniform", "planted"):
        grouped = _market(kind, 100_000, 0)
        for side in ("left", "right"):
            commands = ([binary(), "solve", path, "--optimal", side] for path in (grouped, _without_groups(grouped)))
            with_limits, without = side_by_side(*commands)
            yield [f"{kind}, strict", side, with_limits, without, f"{with_limits.seconds / without.seconds:.2f}×"]


def _posets() -> Iterator[list[object]]:
    for students in (2000, 20_000):
        for ties in (0, 0.1):
            command = [binary(), "info", _market("planted", students, ties), "--format", "json"]
            yield [f"{students:,}", ties, f"{json.loads(output(*command))['rotations']:,}", *side_by_side(command)]


def run() -> None:
    table(
        "Supervisors: `solve` and algmatch", ["Students", "Whole process", "algmatch", "Ratio"], [_against_algmatch()]
    )
    header = ["100,000 students", "Optimal", "With limits", "Without", "Ratio"]
    table("Supervisors: the cost of shared limits", header, _cost_of_groups())
    table("Supervisors: the poset of a planted market", ["Students", "Ties", "Rotations", "`info`"], _posets())
