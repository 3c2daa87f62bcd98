"""The web page in Chromium: its size, how soon it is ready, its speed beside the command's, and its longest stall.

Build the page first, with web/build. Needs the packages in tests/requirements.txt, and SUPERSTABLE_DATA for WPI.
"""

import csv
import os
import random
import shutil
import statistics
import time
from collections.abc import Sequence
from pathlib import Path

from harness import ROOT, SCRATCH, binary, output
from playwright.sync_api import Browser, Page, sync_playwright

PAGE = ROOT / "web" / "dist" / "superstable.html"
RUNS = 3
WATCH_STALLS = """window.stalls = [0];
new PerformanceObserver((tasks) => stalls.push(...tasks.getEntries().map((task) => task.duration)))
    .observe({ type: "longtask" })"""


def settle(page: Page) -> None:
    page.wait_for_selector(".working", state="detached")


def press(page: Page, name: str) -> float:
    """Seconds from pressing a button until its work is shown."""
    press_and_wait = """async (button) => {
        const start = performance.now();
        button.click();
        do await new Promise(requestAnimationFrame); while (document.querySelector(".working"));
        return (performance.now() - start) / 1000;
    }"""
    return float(page.get_by_role("button", name=name, exact=True).evaluate(press_and_wait))


def opened(browser: Browser) -> tuple[Page, float]:
    """The page, and the seconds until its WebAssembly had first answered."""
    page = browser.new_page()
    page.set_default_timeout(600_000)
    page.add_init_script("""const Original = Worker;
        window.Worker = function (...given) {
            const worker = new Original(...given);
            worker.addEventListener("message", () => (window.readyAt ??= performance.now()));
            return worker;
        }""")
    page.goto(PAGE.as_uri())
    while (ready := page.evaluate("window.readyAt")) is None:
        time.sleep(0.05)
    page.evaluate(WATCH_STALLS)
    return page, ready / 1000


def wpi_on_the_page(browser: Browser, files: Sequence[Path]) -> tuple[float, float]:
    """Seconds to compare the methods, and to allocate and show the report."""
    page, _ = opened(browser)
    page.locator("input[type=file]").set_input_files(files)
    page.get_by_label(f"What {files[2].name} holds").select_option("capacities")
    press(page, "Continue")
    page.get_by_text("All settings for reading").click()
    page.get_by_label("Values", exact=True).select_option("scores")
    settle(page)
    page.get_by_label("Left unacceptable", exact=True).fill("0")
    page.keyboard.press("Enter")
    settle(page)
    seconds = press(page, "This looks right"), press(page, "Allocate")
    page.close()
    return seconds


def wpi(browser: Browser, folder: Path) -> None:
    files = [folder / f"{name}.csv" for name in ["student_preference", "project_preference", "project_capacity"]]
    flags = [*files[:2], "--capacities", files[2], "--values", "scores", "--left-unacceptable", "0"]
    command, runs = binary(), []
    for _ in range(RUNS):
        start = time.perf_counter()
        output(command, "solve", *flags)
        runs.append((time.perf_counter() - start, *wpi_on_the_page(browser, files)))
    solve, compare, allocate = (statistics.median(seconds) for seconds in zip(*runs, strict=True))
    print(f"WPI {folder.name}: `solve` {solve:.2f} s; Allocate, with its report, {allocate:.2f} s", end="")
    print(f" ({allocate / solve:.1f}×); comparing the methods {compare:.2f} s")


def large(browser: Browser) -> None:
    draw, projects = random.Random(1), [f"Project {number}" for number in range(1000)]
    students = [[f"Student {number}", *draw.sample(projects, 5)] for number in range(50_000)]
    tables = {
        SCRATCH / "page-form.csv": [["Student", *(f"Choice {rank}" for rank in range(1, 6))], *students],
        SCRATCH / "page-places.csv": [["Project", "Seats"], *([project, "50"] for project in projects)],
    }
    for path, rows in tables.items():
        with path.open("w", newline="") as file:
            csv.writer(file).writerows(rows)
    page, _ = opened(browser)
    page.locator("input[type=file]").set_input_files(list(tables))
    page.get_by_text("page-places.csv").wait_for()
    steps = {"reading": "Continue", "comparing": "This looks right", "allocating": "Allocate"}
    times = ", ".join(f"{step} {press(page, button):.1f} s" for step, button in steps.items())
    page.get_by_label("Search by name").press_sequentially("Student 49999")
    stall = page.evaluate("Math.max(...stalls)")
    print(f"50,000 applicants: {times}; the longest task over 50 ms on the page's thread, {stall:.0f} ms")


def main() -> None:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        ready = statistics.median(opened(browser)[1] for _ in range(RUNS))
        print(f"The file has {PAGE.stat().st_size / 1e6:.2f} MB, and is ready {ready:.2f} s after it is opened")
        large(browser)
        if "SUPERSTABLE_DATA" in os.environ:
            for year in ["2017-2018", "2018-2019"]:
                wpi(browser, Path(os.environ["SUPERSTABLE_DATA"]) / "wpi" / year)


if __name__ == "__main__":
    main()
