"""The report as a reader uses it, checked against the other commands."""

import io
import json
import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

MARKUP = "</script><b>"
PHONE = {"width": 375, "height": 700}


def names(page):
    return page.locator(".person button").all_text_contents()


def applied(page):
    states = page.locator(".rotation").evaluate_all("nodes => nodes.map(node => node.ariaChecked)")
    return {rotation for rotation, state in enumerate(states) if state == "true"}


def opposed(a, b, x, y):
    """Two super-stable matchings, one rotation apart."""
    return {"left": {a: [x, y], b: [y, x]}, "right": {x: [b, a], y: [a, b]}}


def crowd(size):
    """Everyone wants the one hall, which has room for all but the last 50."""
    people = [f"Person{number:05}" for number in range(size)]
    hall = {"capacity": size - 50, "prefs": people}
    return {"sides": ["guest", "hall"], "left": {name: ["Hall"] for name in people}, "right": {"Hall": hall}}


def test_search_finds_people_by_their_own_name_or_a_partners(report, market):
    page = report(market(opposed("Zoë", "Ben", "Optics", "Benthos")))
    for query, found in [("ZOE", ["Zoë"]), ("optics", ["Zoë"]), ("ben", ["Ben"]), ("", ["Zoë", "Ben"]), ("?", [])]:
        page.fill("#search", query)
        assert names(page) == found
    expect(page.locator("#range")).to_have_text("Nobody matches.")


@pytest.mark.parametrize("side", ["left", "right"])
def test_everyone_gets_the_reasons_that_explain_gives(report, market, superstable, side):
    page = report(market("labs"))
    page.click(f"[data-view={side}]")
    reasons = 0
    for name in names(page):
        told = json.loads(superstable("explain", market("labs"), "--agent", name, "--format", "json"))
        page.get_by_role("button", name=name, exact=True).first.click()
        expected = told["partners"] + [step["text"] for step in told["steps"]]
        assert page.locator(".reasons dd").all_text_contents() == expected
        page.click(".person.open")
        reasons += len(told["steps"])
    assert reasons > 0


@pytest.mark.parametrize("optimal", ["left", "min-regret", "right"])
def test_a_click_on_a_rotation_shows_who_moves(report, market, superstable, optimal):
    file = market("mentors")
    poset = json.loads(superstable("rotations", file, "--format", "json"))
    allocation = dict(json.loads(superstable("solve", file, "--optimal", optimal, "--format", "json"))["pairs"])
    page = report(file, "--optimal", optimal)
    expect(page.locator("#moved")).to_contain_text("Nobody would move")
    needed = {}
    for rotation in range(len(poset["rotations"])):
        needed[rotation] = {rotation}.union(*(needed[i] for i, j in poset["precedes"] if j == rotation))
        page.click("#apply-none")
        page.locator(".rotation").nth(rotation).click()
        assert applied(page) == needed[rotation]
        matching = dict(poset["left_optimal"])
        for each in sorted(needed[rotation]):
            matching.update(poset["rotations"][each]["add"])
        moves = [[name, old, matching[name]] for name, old in allocation.items() if old != matching[name]]
        cells = page.locator("#moves td").all_text_contents()
        assert [cell.split(" (")[0] for cell in cells] == [cell for move in moves for cell in move]
    page.click("#apply-all")
    page.locator(".rotation").first.click()
    assert applied(page) == {rotation for rotation in needed if 0 not in needed[rotation]}
    page.click("#apply-start")
    expect(page.locator("#moved")).to_contain_text("Nobody would move")


def test_the_keyboard_is_enough(report, market):
    page = report(market("mentors"))
    page.focus("#search")
    page.keyboard.type("hugo")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator(".reasons")).to_contain_text("1st choice")
    for key in ["Tab", "ArrowRight", "Space"]:
        page.keyboard.press(key)
    assert 1 in applied(page)
    page.keyboard.press("Enter")
    assert 1 not in applied(page)
    page.keyboard.press("Tab")
    expect(page.locator("#apply-all")).to_be_focused()


def test_names_stay_text(report, market, superstable, visit, tmp_path):
    people = [MARKUP, "</noscript><i>$&", "<!--<script>", "\"'&amp;{{ 1 }}"]
    file = market(opposed(*people) | {"sides": ["<i>", "<u>"]})
    page = report(file, "--title", f"</title>{MARKUP}", "--optimal", "right")
    assert page.title() == page.text_content("h1") == f"</title>{MARKUP}"
    assert names(page) == people[:2]
    page.locator(".person button").nth(1).click()
    expect(page.locator(".reasons")).to_contain_text(f"above {people[1]}.")
    page.click(".rotation")
    expect(page.locator("#moves")).to_contain_text(MARKUP)
    page.pdf()
    assert page.locator("#printed td:first-child").all_text_contents() == people[:2]
    assert page.locator("i, u, :not(.bars li) > b").count() == 0

    superstable("rotations", file, "-o", tmp_path / "poset.svg")
    drawing = visit(tmp_path / "poset.svg")
    assert drawing.locator("parsererror, b, script").count() == 0
    assert drawing.locator("text").nth(1).text_content().startswith(f"{MARKUP}: ")


def test_a_missing_kind_gets_its_ties_and_questions(report, market, superstable):
    file = market("labs")
    page = report(file, "--stability", "super", code=1)
    expect(page.locator(".headline")).to_have_text("No super-stable matching exists.")
    explanation = superstable("explain", file)
    sentences = page.locator("#ties li").all_text_contents()
    assert sentences and all(sentence in explanation for sentence in sentences)
    questions = json.loads(superstable("questions", file, "--format", "json"))["questions"]
    expected = [f"Ask {each['agent']}: {' or '.join(each['options'])}?" for each in questions]
    assert page.locator(".questions li").all_text_contents() == expected


def test_a_forced_pair_that_is_not_acceptable_is_named_as_the_cause(report, market):
    page = report(market("mentors"), "--force", "Aisha", "Ito", code=1)
    expect(page.locator(".headline")).to_contain_text("forced")
    expect(page.locator("#verdict")).to_contain_text("each lists the other")


@pytest.mark.parametrize("source", ["labs", "mentors", opposed("W" * 200, "b", "X" * 200, "y")])
def test_nothing_is_wider_than_a_phone(report, market, source):
    page = report(market(source), viewport=PHONE)
    page.locator(".person").first.click()
    if page.locator("#apply-all").count():
        page.click("#apply-all")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_print_holds_the_whole_allocation_whatever_was_searched(report, market):
    page = report(market(crowd(120)))
    page.fill("#search", "00007")
    text = "\n".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf())).pages)
    assert len(set(re.findall(r"(Person\d+)\s+(?:Hall|Unplaced)", text))) == 120


def test_the_allocation_shows_without_scripts(report, market):
    page = report(market(crowd(120)), java_script_enabled=False)
    assert page.locator(".whole tbody tr").count() == 120
    assert not page.is_visible("#search")


def test_fifty_thousand_agents_are_paged(report, market):
    page = report(market(crowd(50_000)))
    assert page.locator("*").count() < 1_000
    page.click("#next")
    expect(page.locator("#range")).to_have_text("16–30 of 50,000 guests")
    page.fill("#search", "person49999")
    assert names(page) == ["Person49999"]
    page.click("[data-unplaced='49970']")
    expect(page.locator(".person.open button")).to_be_focused()
    expect(page.locator(".reasons")).to_contain_text("above Person49970")
