"""Writes works/ with a release's page, which must be built in web/dist: record_page.py FOLDER."""

import shutil
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent / "browser/page"))
from driver import PAGE, ROOT, Driver  # noqa: E402

GIVEN = HERE / "889dba5/given"
STUDENTS, PROJECTS, MINIMUMS, SUPERVISORS, FIXED = (
    GIVEN / f"{name}.csv" for name in ("students", "projects", "minimums", "supervisors", "fixed")
)


def draw(user, seed):
    user.press("This looks right")
    user.page.get_by_role("radio", name="Lottery").check()
    user.enter("Number for the draw (the seed)", str(seed))
    user.press("Allocate")


def supervisors(user):
    """A file of fixed pairs and a lottery, then a supervisor's limit is changed and a pair is decided."""
    user.add(STUDENTS, PROJECTS, SUPERVISORS, FIXED)
    user.page.get_by_label("What fixed.csv holds").select_option("fixed")
    user.press("Continue")
    draw(user, 2**40 + 7)
    user.page.get_by_text("Change the seats or decide a pair").click()
    user.page.get_by_label("Project or supervisor").fill("Dr Okafor")
    user.enter("Seats", "2")
    pair = user.page.get_by_role("group", name="Decide a pair")
    pair.get_by_label("Student").fill("Zoë Park")
    pair.get_by_label("Project").fill("Tide pools")
    pair.get_by_role("button").click()
    user.settle()


def workbook(user):
    """A workbook with titles and notes, a column that is set aside, and a lottery."""
    user.check(ROOT / "crates/superstable-cli/tests/cases/workbook-with-titles-and-notes/clubs.xlsx")
    roles = user.page.get_by_label("Role of")
    roles.filter(has=user.page.locator("option:checked", has_text="3rd choice")).select_option(label="Not used")
    user.settle()
    draw(user, 7)


def minimums(user):
    """A corrected name, and closing what falls short. There is only one optimum."""
    form = user.file("students.csv", STUDENTS.read_text("utf-8").replace("49,Bee dances", "49,Bee dnces"))
    user.check(form, MINIMUMS, SUPERVISORS)
    user.page.locator(".question button", has_text="Bee dances").first.click()
    user.settle()
    user.press("This looks right")
    user.press("Close what cannot be filled", exact=False)
    user.press("Allocate")


works = HERE / sys.argv[1] / "works"
works.mkdir(exist_ok=True)
with sync_playwright() as playwright, tempfile.TemporaryDirectory() as scratch:
    browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
    for work in (supervisors, workbook, minimums):
        user = Driver(browser.new_context(offline=True).new_page(), Path(scratch))
        user.page.goto(PAGE.as_uri())
        work(user)
        shutil.copy(user.save("Save the CSV"), works / f"{work.__name__}.csv")
        shutil.copy(user.download("Save your work"), works / f"{work.__name__}.superstable")
