"""Work that a released page saved gives the same allocation. tests/released/README.md says how it was recorded."""

import csv

import pytest
from driver import ROOT

WORKS = ROOT / "tests" / "released" / "889dba5" / "works"


@pytest.mark.parametrize("name", ["supervisors", "workbook", "minimums"])
def test_saved_work_gives_the_same_allocation(user, name):
    user.page.locator("input[type=file]").set_input_files(WORKS / f"{name}.superstable")
    user.says("You decided")
    user.settle()
    user.allocate()
    with open(WORKS / f"{name}.csv", encoding="utf-8-sig", newline="") as file:
        released = {row[0]: row[1] for row in list(csv.reader(file))[1:]}
    assert user.placements() == released
