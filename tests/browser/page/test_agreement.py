"""The page's allocation is the command's, for the same files and seed."""

import os
import shlex
import shutil
from pathlib import Path

import pytest
from driver import SCHOOL
from playwright.sync_api import expect


def agreed_allocation(user, superstable, files, monkeypatch):
    """The CSV that the page saves, which must be what the command on the page gives."""
    saved = user.save("Save the CSV").read_bytes()
    monkeypatch.chdir(user.folder)
    for file in files:
        if file.parent != user.folder:
            shutil.copy(file, user.folder)
    program, *shown = shlex.split(user.page.locator(".command").inner_text())
    assert program == "superstable"
    superstable(*shown, "-o", "shown.csv")
    assert saved == Path("shown.csv").read_bytes()
    return saved


@pytest.mark.parametrize(
    ("method", "flags", "is_two_sided"),
    [
        ("Lottery", ["--stability", "weak", "--tie-break", "lottery"], False),
        ("Best overall", [], False),
        ("Stable Recommended", [], True),
    ],
    ids=["lottery", "optimum", "search"],
)
def test_each_method(user, superstable, monkeypatch, method, flags, is_two_sided):
    files = SCHOOL
    if is_two_sided:
        files = [user.folder / "market.json"]
        sizes = "--left 200 --right 20 --capacity 10 --list-length 4 --ties 0.5 --seed 1"
        superstable("generate", "correlated", *sizes.split(), "-o", files[0])
        assert '"method":"search"' in superstable("solve", *files, "--effort", "0", "--format", "json")
    # This seed does not fit in the 32 bits of WebAssembly's `usize`.
    seed = str(2**40 + 7)
    user.check(*files)
    user.press("This looks right")
    user.page.get_by_role("radio", name=method).check()
    user.enter("Number for the draw (the seed)", seed)
    user.press("Allocate")
    saved = agreed_allocation(user, superstable, files, monkeypatch)
    for tried in [seed, "0"]:
        superstable("solve", *files, *flags, "--seed", tried, "-o", "flags.csv")
        # The page has its own headings for nameless sides.
        assert (saved.splitlines()[1:] == Path("flags.csv").read_bytes().splitlines()[1:]) == (tried == seed)


def test_wpi(user, superstable, monkeypatch):
    folder = Path(os.environ.get("SUPERSTABLE_DATA", "")) / "wpi" / "2017-2018"
    if not folder.is_dir():
        pytest.skip("SUPERSTABLE_DATA names no folder with the WPI data")
    files = [folder / f"{name}.csv" for name in ["student_preference", "project_preference", "project_capacity"]]
    user.add(*files)
    user.page.get_by_label("What project_capacity.csv holds").select_option("capacities")
    user.press("Continue")
    user.page.get_by_text("All settings for reading").click()
    user.page.get_by_label("Values", exact=True).select_option("scores")
    user.enter("Left unacceptable", "0")
    user.button("This looks right").click()
    user.press("Allocate")
    expect(user.page.locator(".figures")).to_contain_text("of 928")
    agreed_allocation(user, superstable, files, monkeypatch)
    for flag in ["--capacities project_capacity.csv", "--values scores", "--left-unacceptable 0"]:
        user.says(flag)
