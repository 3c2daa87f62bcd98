"""The page reads strictly, and each answer covers only what was asked."""

import re

from playwright.sync_api import expect
from test_agreement import agreed_allocation

PLACES = "Workshop,Seats\nPottery,2\nWelding,2\nBaking,2\n"
ASSIGNED = """Pupil,Choice 1,Choice 2,Assigned
Ada,Pottery,Welding,Baking
Ben,Pottery,Baking,Welding
Cy,Pottery,Welding,
Dee,Pottery,Baking,
Eli,Welding,Pottery,
"""
REPEATS = """Pupil,First choice,Second choice
Ada Moss,Pottery,Welding
Sam Lee,Welding,Baking
Sam Lee,Baking,Pottery
Ada Moss,Baking,Welding
Cy Tran,Pottery,Baking
"""


def check(user, form):
    files = [user.file("form.csv", form), user.file("places.csv", PLACES)]
    user.check(*files)
    return files


def role(user, heading):
    return user.page.get_by_label(f"Role of “{heading}”")


def test_a_doubt_is_asked_and_settled(user, superstable, monkeypatch):
    files = check(user, ASSIGNED)
    expect(user.page.locator(".question")).to_contain_text('"Assigned" names workshops')
    expect(user.button("This looks right")).to_be_disabled()
    user.press("Those pairs are already decided", exact=False)
    expect(role(user, "Assigned").locator("option:checked")).to_have_text("Already decided")
    user.allocate()
    placements = user.placements()
    assert (placements["Ada"], placements["Ben"]) == ("Baking", "Welding")
    agreed_allocation(user, superstable, files, monkeypatch)
    user.says("--role Assigned fixed")
    user.says("--strict")


def test_a_doubt_returns_when_its_answer_is_undone(user):
    check(user, ASSIGNED)
    user.press("It plays no part", exact=False)
    expect(user.button("This looks right")).to_be_enabled()
    user.press("Undo", exact=False)
    expect(user.page.locator(".question")).to_contain_text('"Assigned" names workshops')


def test_answers_about_two_names_add_up_and_are_undone_one_at_a_time(user, superstable, monkeypatch):
    files = check(user, REPEATS)
    question = user.page.locator(".question legend")
    expect(question).to_contain_text("Ada Moss")
    user.press("The same, and the last row counts; this drops 1 row", exact=False)
    expect(question).to_contain_text("Sam Lee")
    user.press("Different people, told apart", exact=False)
    user.says("4 pupils, and 3 workshops")
    expect(user.page.locator(".sheet-title").first).to_contain_text("Set aside")

    user.press('Undo: Are the rows of "Ada Moss"', exact=False)
    expect(question).to_contain_text("Ada Moss")
    user.press("The same, and the first row counts; this drops 1 row", exact=False)
    user.says("4 pupils, and 3 workshops")
    user.allocate()
    assert user.placements()["Ada Moss"] == "Pottery"
    agreed_allocation(user, superstable, files, monkeypatch)
    user.says("--repeated 'Sam Lee' several --repeated 'Ada Moss' first")


def test_roles_of_two_columns_add_up_and_are_undone_one_at_a_time(user, superstable, monkeypatch):
    files = check(user, ASSIGNED)
    for heading, label in [("Assigned", "Ruled out"), ("Choice 2", "Not used")]:
        role(user, heading).select_option(label=label)
        user.settle()
    expect(role(user, "Choice 2").locator("option:checked")).to_have_text("Not used")
    expect(role(user, "Assigned").locator("option:checked")).to_have_text("Ruled out")
    user.press("Undo: “Assigned”", exact=False)
    user.press("Those pairs are already decided", exact=False)
    user.allocate()
    agreed_allocation(user, superstable, files, monkeypatch)
    user.says("--role 'Choice 2' ignored --role Assigned fixed")


def test_a_column_has_its_reason_and_strictness_is_no_setting(user):
    check(user, ASSIGNED)
    expect(role(user, "Choice 1")).to_have_accessible_description(re.compile("5 of 5 cells"))
    user.page.get_by_text("All settings for reading").click()
    expect(user.page.get_by_label("Answers that mean an empty cell")).to_be_visible()
    for help_text in ["Stop and ask about whatever is in doubt", "Say what a column holds"]:
        expect(user.page.locator(".more")).not_to_contain_text(help_text)


def test_a_roll_brings_in_those_who_did_not_answer(user):
    form = "Pupil,First choice,Second choice\nAda,Pottery,Welding\nBen,Welding,Baking\nCy,Baking,Pottery\n"
    roll = user.file("roll.csv", "Pupil\nAda\nBen\nCy\nDee\n")
    user.check(user.file("form.csv", form), user.file("places.csv", PLACES), roll)
    user.page.locator(".question button").first.click()
    user.says("4 pupils, and 3 workshops")
    user.says("List of all the pupils")
