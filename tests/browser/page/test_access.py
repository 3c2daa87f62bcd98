"""Keyboards, screen readers and small screens."""

import pytest
from driver import ROOT, SCHOOL
from playwright.sync_api import expect

AXE = ROOT / "web" / "node_modules" / "axe-core" / "axe.min.js"


def assert_accessible(page):
    page.evaluate("for (const details of document.querySelectorAll('details')) details.open = true")
    findings = page.evaluate("axe.run().then(({ violations }) => violations)")
    assert [(finding["id"], finding["nodes"][0]["html"]) for finding in findings] == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), "the page scrolls sideways"


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (360, "dark")])
def test_axe_finds_nothing_at_any_step(open_page, browser, width, scheme):
    user = open_page(browser, offline=True, viewport={"width": width, "height": 720}, color_scheme=scheme)
    user.page.evaluate(AXE.read_text())
    assert_accessible(user.page)
    user.add(user.file("pupils.csv", SCHOOL[0].read_text().replace("Robotics", "Robtics", 1)), SCHOOL[1])
    user.press("Paste cells")
    assert_accessible(user.page)
    user.press("Continue")
    assert_accessible(user.page)
    user.page.locator(".question button").first.click()
    user.says("48 pupils, and")
    assert_accessible(user.page)
    user.press("This looks right")
    assert_accessible(user.page)
    user.press("Allocate")
    user.page.get_by_text("Change the seats or decide a pair").click()
    user.page.get_by_label("Workshop", exact=True).first.fill("Chess")
    user.enter("Seats", "0")
    user.says("moved since")
    assert_accessible(user.page)
    user.press("Save")
    assert_accessible(user.page)


def test_the_keyboard_is_enough(user):
    def tab_to(name):
        for _ in range(80):
            user.page.keyboard.press("Tab")
            if user.page.evaluate("document.activeElement.textContent").startswith(name):
                return
        pytest.fail(f"Tab never reaches {name}")

    for name in ["School workshops", "This looks right", "Allocate", "Save…"]:
        tab_to(name)
        user.page.keyboard.press("Enter")
        user.settle()
        expect(user.page.locator("h1")).to_be_focused()
    tab_to("Save the workbook")
    with user.page.expect_download() as saving:
        user.page.keyboard.press("Enter")
    assert saving.value.suggested_filename == "allocation.xlsx"
