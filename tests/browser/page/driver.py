"""Uses the web page as a person would: by the roles and names of its controls."""

import csv
import io
from pathlib import Path

from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parents[3]
PAGE = ROOT / "web" / "dist" / "superstable.html"
EXAMPLES = ROOT / "web" / "examples"
SCHOOL = [EXAMPLES / "pupils.csv", EXAMPLES / "workshops.csv"]
# Only a hang takes this long.
PATIENCE = 180_000

expect.set_options(timeout=PATIENCE / 3)


class Driver:
    def __init__(self, page, folder):
        self.page, self.folder = page, folder
        page.set_default_timeout(PATIENCE)

    def button(self, name, exact=True):
        return self.page.get_by_role("button", name=name, exact=exact)

    def settle(self):
        """Waits until no work is in hand."""
        self.page.wait_for_selector(".working", state="detached")

    def press(self, name, exact=True):
        self.button(name, exact).first.click()
        self.settle()

    def file(self, name, text):
        path = self.folder / name
        path.write_text(text, encoding="utf-8")
        return path

    def add(self, *files):
        self.page.locator("input[type=file]").set_input_files(files)
        expect(self.page.get_by_label(f"What {files[-1].name} holds")).to_be_visible()

    def check(self, *files):
        """Adds files, and goes on to see how they were read."""
        self.add(*files)
        self.press("Continue")

    def enter(self, label, text):
        field = self.page.get_by_label(label, exact=True).locator("visible=true").first
        field.fill(text)
        field.press("Enter")
        self.settle()

    def allocate(self, method=None):
        """Goes from the reading to the result."""
        self.press("This looks right")
        if method:
            self.page.get_by_role("radio", name=method).check()
        self.press("Allocate")
        expect(self.page.locator("#verdict")).to_be_visible()

    def save(self, button):
        """The file that a button of the last step saves."""
        self.press("Save")
        return self.download(button)

    def download(self, button):
        with self.page.expect_download() as saving:
            self.press(button)
        path = self.folder / saving.value.suggested_filename
        saving.value.save_as(path)
        return path

    def placements(self):
        """Each left agent's partner in the saved CSV."""
        rows = csv.reader(io.StringIO(self.save("Save the CSV").read_text(encoding="utf-8-sig")))
        return {row[0]: row[1] for row in list(rows)[1:]}

    def says(self, text):
        expect(self.page.locator("main")).to_contain_text(text)
