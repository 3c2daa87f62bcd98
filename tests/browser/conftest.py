"""Opens reports in the system's Chromium. A console error or a request fails the test that caused it."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="session")
def superstable():
    """Runs the binary, checks its exit code, and returns its standard output."""
    binary = os.environ.get("SUPERSTABLE_BINARY") or pytest.fail("set SUPERSTABLE_BINARY to the binary to test")

    def run(*arguments, code=0):
        done = subprocess.run([binary, *map(str, arguments)], capture_output=True, encoding="utf-8", check=False)
        assert done.returncode == code, done.stderr
        return done.stdout

    return run


@pytest.fixture(scope="session")
def launch_chromium():
    """Starts Chromium, with any further flags."""
    chromium = shutil.which("chromium") or pytest.fail("install chromium, and put it on PATH")
    with sync_playwright() as playwright:
        # Playwright passes --no-sandbox unless the sandbox is asked for, and root cannot have it.
        yield lambda *flags: playwright.chromium.launch(
            executable_path=chromium, args=[*FLAGS, *flags], chromium_sandbox=os.geteuid() != 0
        )


@pytest.fixture(scope="session")
def browser(launch_chromium):
    with launch_chromium() as browser:
        yield browser


@pytest.fixture
def market(tmp_path):
    """The path of an example, given its name, or of a new file, given a market as a dict."""

    def path(source):
        if isinstance(source, str):
            return EXAMPLES / f"{source}.json"
        file = tmp_path / "market.json"
        file.write_text(json.dumps(source), encoding="utf-8")
        return file

    return path


@pytest.fixture
def visit(browser):
    """Opens a file, with options for its browser context."""
    contexts, problems = [], []

    def open_file(file, **options):
        contexts.append(browser.new_context(offline=True, **options))
        page = contexts[-1].new_page()
        page.on("console", lambda message: problems.append(message.text))
        page.on("pageerror", lambda error: problems.append(str(error)))
        page.on("request", lambda request: request.url == file.as_uri() or problems.append(request.url))
        page.goto(file.as_uri())
        return page

    yield open_file
    for context in contexts:
        context.close()
    assert problems == []


@pytest.fixture
def report(superstable, visit, tmp_path):
    """Writes the report of a market file, and opens it."""

    def open_report(file, *flags, code=0, **options):
        superstable("report", file, *flags, "-o", tmp_path / "report.html", code=code)
        return visit(tmp_path / "report.html", **options)

    return open_report
