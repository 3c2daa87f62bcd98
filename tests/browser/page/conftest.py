"""Opens the built page as a file, offline. A console message or a request fails the test that caused it."""

import pytest
from driver import PAGE, Driver


@pytest.fixture
def open_page(tmp_path):
    """Opens the page in a browser, with options for its context."""
    assert PAGE.exists(), "build the page with web/build"
    contexts, problems = [], []

    def on_request(request):
        # The worker's script and the saved files are blobs, which the page makes in memory.
        if request.url != PAGE.as_uri() and not request.url.startswith(("blob:", "data:")):
            problems.append(request.url)

    def open_in(browser, **options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.on("console", lambda message: problems.append(message.text))
        page.on("pageerror", lambda error: problems.append(str(error)))
        contexts[-1].on("request", on_request)
        page.goto(PAGE.as_uri())
        driver = Driver(page, tmp_path)
        driver.problems = problems
        return driver

    yield open_in
    for context in contexts:
        if context.browser.is_connected():
            context.close()
    assert problems == []


@pytest.fixture
def user(open_page, browser):
    return open_page(browser, offline=True)
