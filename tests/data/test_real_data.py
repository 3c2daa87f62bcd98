"""Other people's files, read in place from the folder in SUPERSTABLE_DATA, by the binary in SUPERSTABLE_BINARY.

`wpi` is from Wiratchotisatian, Atef Yekta and Trapp (doi:10.1287/ijoc.2022.1237), and `tutorial` from Henry Wilde's
`matching` package.
"""

import csv
import json
import os
import subprocess
from pathlib import Path

import pytest

WPI = (
    "student_preference.csv project_preference.csv --capacities project_capacity.csv"
    " --values scores --left-unacceptable 0"
)


def run(folder, arguments):
    command = [os.environ["SUPERSTABLE_BINARY"], *arguments.split()]
    done = subprocess.run(command, cwd=Path(os.environ["SUPERSTABLE_DATA"]) / folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done


@pytest.mark.parametrize(("year", "pairs"), [("2017-2018", 14359), ("2018-2019", 11169)])
def test_wpi_has_no_super_stable_matching_and_says_why(year, pairs):
    info = json.loads(run(f"wpi/{year}", f"info {WPI} --format json").stdout)
    assert (info["pairs"], info["super_stable"]) == (pairs, False)
    text = run(f"wpi/{year}", f"solve {WPI}").stdout
    assert text.startswith("This allocation is weakly stable") and "No super-stable matching exists" in text
    assert json.loads(run(f"wpi/{year}", f"explain {WPI} --format json").stdout)["ties"]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("year", "placed", "first_choices"), [("2017-2018", 924, 846), ("2018-2019", 927, 927)])
def test_wpi_places_many_in_their_first_choice_and_check_accepts_it(year, placed, first_choices, seed, tmp_path):
    result = tmp_path / "result.csv"
    run(f"wpi/{year}", f"solve {WPI} --seed {seed} -o {result}")
    _heading, *rows = csv.reader(result.read_text(encoding="utf-8-sig").splitlines())
    ranks = [row[2] for row in rows if row[0] and row[1]]
    # Size comes first, so a seed that places more than is required may give fewer first choices.
    assert (len(ranks), ranks.count("1")) >= (placed, first_choices)
    assert seed > 0 or ranks.count("1") >= first_choices
    assert "is weakly stable" in run(f"wpi/{year}", f"check {WPI} --matching {result}").stdout


def test_the_tutorial_tables_solve_as_they_are():
    done = run("tutorial", "solve students.csv projects.csv --priority rank --format json")
    assert json.loads(done.stdout)["size"] == 97


def test_the_tutorial_dictionaries_solve_as_they_are():
    assert json.loads(run("tutorial", "solve issue_159.json --format json").stdout)["stability"] == "super"
