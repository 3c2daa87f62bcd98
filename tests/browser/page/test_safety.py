"""Cancelling, running out of memory, hostile names, the policy, and a large market."""

import csv
import io
import random

import pytest
from driver import PAGE, SCHOOL
from playwright.sync_api import expect

HOSTILE = ['<img src=x onerror="window.hit=1">', "</script><script>window.hit=1</script>", "<!--<b>${x}{{ y }}&amp;"]


def table(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


@pytest.fixture
def large(tmp_path):
    """50,000 students, with five choices each among 1,000 projects."""
    draw, projects = random.Random(1), [f"Project {number}" for number in range(1000)]
    rows = ([f"Student {number}", *draw.sample(projects, 5)] for number in range(50_000))
    files = [tmp_path / "form.csv", tmp_path / "places.csv"]
    files[0].write_text(table([["Student", *(f"Choice {rank}" for rank in range(1, 6))], *rows]))
    files[1].write_text(table([["Project", "Seats"], *([project, 50] for project in projects)]))
    return files


def test_the_file_is_at_most_4_mb():
    assert PAGE.stat().st_size <= 4_000_000


def test_cancel_stops_the_work_and_keeps_her_files(user, superstable):
    market = user.folder / "market.json"
    sizes = "--left 200 --right 20 --capacity 10 --list-length 4 --ties 0.5 --seed 1"
    superstable("generate", "correlated", *sizes.split(), "-o", market)
    user.check(market)
    user.press("This looks right")
    user.page.get_by_text("All settings for allocating").click()
    effort = user.page.get_by_label("Effort", exact=True)
    effort.fill("1000000")
    effort.press("Enter")
    user.button("Allocate").click()
    expect(user.page.get_by_role("progressbar")).to_be_visible()
    user.press("Cancel")
    expect(user.page.get_by_role("alert")).to_contain_text("Cancelled")
    expect(effort).to_have_value("1000000")
    user.enter("Effort", "0")
    user.press("Allocate")
    expect(user.page.locator(".figures")).to_contain_text("of 200")
    # Chromium gives a busy worker a few seconds before it ends it.
    for _ in range(300):
        if len(user.page.workers) > 1:
            user.page.wait_for_timeout(100)
    assert len(user.page.workers) == 1


def test_a_failure_in_the_worker_becomes_a_message(user):
    user.check(*SCHOOL)
    fail = """() => { TextEncoder.prototype.encodeInto = String.prototype.charCodeAt = () => {
        onEnginePanic("panicked at somewhere.rs");
        throw new WebAssembly.RuntimeError("unreachable");
    } }"""
    user.page.workers[0].evaluate(fail)
    user.press("This looks right")
    expect(user.page.get_by_role("alert")).to_contain_text("Something went wrong")
    user.says("somewhere.rs")
    user.press("Try again")
    user.says("48 of 48 pupils placed")


def test_a_lack_of_memory_becomes_a_message(open_page, launch_chromium, large):
    # WebAssembly is given 40 MB, most of which is its stack.
    with launch_chromium("--js-flags=--wasm-max-mem-pages=640") as cramped:
        user = open_page(cramped, offline=True)
        user.check(*large)
        expect(user.page.get_by_role("alert")).to_contain_text("ran out of memory")
        user.press("Files")
        user.says("form.csv")
        user.add(user.file("form.csv", "Student,Choice 1,Choice 2\nAna,Project 1,Project 2\n"))
        user.press("Continue")
        user.says("1 student, and 1,000 projects")


def test_a_large_market_puts_little_in_the_document(user, large):
    user.check(*large)
    user.button("This looks right").click()
    user.press("Allocate")
    user.page.get_by_label("Search by name").fill("Student 49999")
    expect(user.page.locator("#people tbody tr")).to_have_count(1)
    assert user.page.locator("*").count() < 3000


def test_names_stay_text(user):
    one, two, three = HOSTILE
    form = table([["Student", "Choice 1", "Choice 2", two], [one, two, three, one], ["=1+1", two, "", one]])
    places = table([["Project", "Seats"], [two, 1], [three, 1]])
    user.check(user.file("<img src=x>.csv", form), user.file("places.csv", places))
    for name in HOSTILE:
        user.says(name)
    expect(user.page.locator(".question")).to_contain_text(two)
    user.press("It plays no part", exact=False)
    user.allocate()
    user.page.get_by_text("Change the seats or decide a pair").click()
    user.page.get_by_label("Project").first.fill(two)
    user.enter("Seats", "2")
    expect(user.page.locator(".moved")).to_contain_text(one)
    expect(user.page.locator("#people")).to_contain_text(two)
    assert user.page.locator("img").count() == 0
    assert user.placements()[one] == two
    assert user.page.evaluate("window.hit") is None


def test_the_policy_forbids_requests_and_stray_scripts(user):
    policy = user.page.locator("meta[http-equiv=Content-Security-Policy]").get_attribute("content")
    sources = {source for rule in policy.split("; ") for source in rule.split()[1:] if "sha256" not in source}
    assert policy.startswith("default-src 'none'")
    assert sources == {"'none'", "'wasm-unsafe-eval'", "'unsafe-inline'", "blob:", "data:"}
    # Without the policy, this address needs no network to succeed.
    attempt = "fetch('data:,').then(() => 'sent', () => 'refused')"
    user.settle()
    assert [user.page.evaluate(attempt), user.page.workers[0].evaluate(attempt)] == ["refused", "refused"]
    user.page.evaluate("document.body.append(Object.assign(document.createElement('script'), {text: 'hit = 1'}))")
    assert user.page.evaluate("window.hit") is None
    assert all("Content Security Policy" in problem for problem in user.problems)
    user.problems.clear()
