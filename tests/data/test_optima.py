"""Published optima, reproduced by the binary in SUPERSTABLE_BINARY from the files in SUPERSTABLE_DATA.

`cooper` has instances and brute-force results from Frances Cooper's `matchingproblems`; they ignore stability and count
the students' ranks. `tutorial` is from Henry Wilde's `matching` package.
"""

import csv
import json
import os
import re
import subprocess
from collections import Counter
from pathlib import Path

import pytest

RESULTS = [("hr", "require"), ("hr", "close"), ("spa", "require"), ("spa_onesided", "require")]


def data(*parts):
    return Path(os.environ["SUPERSTABLE_DATA"]).joinpath(*parts)


def run(*arguments):
    command = [os.environ["SUPERSTABLE_BINARY"], "solve", *map(str, arguments), "--format", "json"]
    return subprocess.run(command, capture_output=True, text=True)


def solve(*arguments):
    done = run(*arguments)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def profile(result, ranks):
    counts = Counter(ranks[left, right] for left, right in result["pairs"])
    return [counts[rank] for rank in range(1, max(counts) + 1)]


def total(counts, power=1):
    return sum(count * rank**power for rank, count in enumerate(counts, 1))


def cooper_ranks(instance):
    heading, *lines = instance.read_text().splitlines()
    ranks = {}
    for line in lines[: int(heading.split()[0])]:
        student, choices = line.split(":")
        for rank, tie in enumerate(re.findall(r"\(.*?\)|\d+", choices), 1):
            ranks.update({(student, project): rank for project in re.findall(r"\d+", tie)})
    return ranks


@pytest.mark.parametrize("number", range(5))
@pytest.mark.parametrize(("kind", "minimums"), RESULTS)
def test_cooper(kind, minimums, number, tmp_path):
    instance = data("cooper", kind, "instances", f"{number}.txt")
    published = data(
        "cooper", kind, "bruteforce_pc" if minimums == "close" else "bruteforce", f"{number}.txt"
    ).read_text()
    flags = [instance, "--minimums", minimums, *([] if kind == "spa_onesided" else ["--stability", "none"])]
    assert ("Infeasible" in published) == ((kind, number) == ("spa", 3))
    if "Infeasible" in published:
        assert run(*flags).returncode == 1
        return
    ranks = cooper_ranks(instance)
    squares = tmp_path / "squares.csv"
    rows = [f"{left},{right},{rank**2}" for (left, right), rank in ranks.items()]
    squares.write_text("\n".join(["left,right,weight", *rows]))

    def expected(key):
        return [int(number) for number in re.findall(r"\d+", re.search(f"optimal_{key}:(.*)", published)[1])]

    def best(objective, *more):
        result = solve(*flags, "--optimal", objective, *more)
        assert [result["size"]] == expected("size") and result["proved"]
        return profile(result, ranks)

    assert [total(best("left"))] == expected("maxsizemincost")
    assert [len(best("min-regret"))] == expected("maxsizemindegree")
    assert [total(best("min-weight", "--weights", squares), power=2)] == expected("maxsizeminsqcost")
    for objective, key in [("generous", "generousmaxprofile"), ("rank-maximal", "greedymaxprofile")]:
        counts = best(objective)
        assert counts + [0] * (len(expected(key)) - len(counts)) == expected(key)


def tutorial_ranks():
    """A project that a student names twice counts once, and one that does not exist is skipped."""
    with data("tutorial", "projects.csv").open() as projects, data("tutorial", "students.csv").open() as students:
        known = {row["code"] for row in csv.DictReader(projects)}
        lists = {
            name: [code for code in choices if code in known] for name, _, *choices in list(csv.reader(students))[1:]
        }
    return {(name, code): rank for name, codes in lists.items() for rank, code in enumerate(dict.fromkeys(codes), 1)}


@pytest.fixture
def students_and_projects(tmp_path):
    """The tutorial's tables without the students' common rank and the projects' supervisors."""
    for name, dropped in [("students.csv", 1), ("projects.csv", 2)]:
        with data("tutorial", name).open() as source, (tmp_path / name).open("w", newline="") as copy:
            csv.writer(copy).writerows(row[:dropped] + row[dropped + 1 :] for row in csv.reader(source))
    return tmp_path / "students.csv", tmp_path / "projects.csv"


def test_the_tutorial_s_students_get_the_least_rank_sum(students_and_projects):
    counts = profile(solve(*students_and_projects), tutorial_ranks())
    assert (sum(counts), total(counts)) == (97, 116)


@pytest.mark.parametrize(("objective", "counts"), [("rank-maximal", [81, 13, 2, 1]), ("generous", [77, 20])])
def test_the_tutorial_s_students_get_the_best_profile(objective, counts, students_and_projects):
    assert profile(solve(*students_and_projects, "--optimal", objective), tutorial_ranks()) == counts


def test_the_tutorial_s_supervisors_leave_four_students_out():
    students, projects, supervisors = (
        data("tutorial", f"{name}.csv") for name in ("students", "projects", "supervisors")
    )
    result = solve(students, projects, "--groups", supervisors, "--priority", "rank")
    unplaced = {name for name, _ in tutorial_ranks()} - {left for left, _ in result["pairs"]}
    assert (result["size"], unplaced) == (93, {"190025", "190029", "190035", "190040"})
