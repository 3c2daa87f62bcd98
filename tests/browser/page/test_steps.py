"""The five steps, from her files to what she saves."""

import re
import zipfile

from driver import EXAMPLES, SCHOOL
from playwright.sync_api import expect

FORM = "Student,First choice,Second choice\nAna,Robotics,Pottery\nBen,Robotics,Pottery\nCleo,Robotics,\n"
PLACES = "Project,Seats\nRobotics,1\nPottery,2\n"
BEST = {"Ana": "Pottery", "Ben": "Pottery", "Cleo": "Robotics"}


def two_files(user, form=FORM, places=PLACES):
    return user.file("form.csv", form), user.file("places.csv", places)


def test_files_become_a_saved_workbook_and_report(user, visit):
    user.check(*SCHOOL)
    user.says("48 pupils, and 7 workshops with 50 seats.")
    user.allocate()
    expect(user.page.locator(".figures")).to_contain_text("48 of 48")
    user.page.locator("#people tbody button").first.click()
    expect(user.page.locator(".reasons")).to_contain_text("choice")

    with zipfile.ZipFile(user.save("Save the workbook")) as workbook:
        texts = workbook.read("xl/sharedStrings.xml").decode()
    assert all(line.split(",")[1] in texts for line in SCHOOL[0].read_text().splitlines()[1:])
    user.page.get_by_label("Its title").fill("Spring week")
    expect(visit(user.download("Save the report")).locator("h1")).to_have_text("Spring week")


def test_dropped_files_and_pasted_cells(user):
    drop = """([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }"""
    user.page.evaluate(drop, ["form.csv", FORM])
    user.says("form.csv")
    user.press("Paste cells")
    user.page.get_by_label("Copy one table").fill(PLACES.replace(",", "\t"))
    user.press("Add these cells")
    user.press("Continue")
    user.allocate()
    assert user.placements() == BEST
    assert user.download("Save pasted-1.tsv").read_text() == PLACES.replace(",", "\t")


def test_the_templates_can_be_read(user):
    user.check(user.download("Save choices.csv"), user.download("Save places.csv"))
    user.says("2 students, and 3 projects with 35 seats.")


def test_a_question_is_answered_by_a_click_and_can_be_undone(user):
    user.check(*two_files(user, places="Project,Hours,Fit\nRobotics,3,1\nPottery,4,2\n"))
    expect(user.button("This looks right")).to_be_disabled()
    option = user.page.locator(".question button", has_text="Fit")
    expect(option).to_contain_text("3 seats")
    option.click()
    user.says("2 projects with 3 seats.")
    user.press("Undo", exact=False)
    option.click()
    user.says("2 projects with 3 seats.")
    user.allocate()
    assert user.placements() == BEST


def test_a_role_is_corrected(user):
    user.check(*two_files(user))
    role = user.page.get_by_label("Role of “Second choice”")
    expect(role.locator("option:checked")).to_have_text("2nd choice")
    role.select_option(label="Not used")
    user.settle()
    expect(role.locator("option:checked")).to_have_text("Not used")
    user.allocate()
    assert sorted(user.placements().values()) == ["", "", "Robotics"]


def test_a_typo_is_accepted(user):
    user.check(*two_files(user, form=FORM.replace("Cleo,Robotics", "Cleo,Robtics")))
    user.says("Robtics")
    user.page.locator(".question button", has_text="Robotics").first.click()
    user.says("3 students")
    user.allocate()
    assert user.placements() == BEST


def test_a_wrong_file_is_explained_and_can_be_replaced(user):
    user.check(*two_files(user, places=PLACES.replace("1", "-1")))
    expect(user.page.locator(".alert")).to_contain_text("places.csv, row 2")
    user.press("Files")
    user.add(user.file("places.csv", PLACES))
    user.press("Continue")
    user.says("2 projects with 3 seats.")


def test_supervisors_keep_to_their_limits(user):
    user.check(*(EXAMPLES / f"{name}.csv" for name in ["students", "projects", "supervisors"]))
    user.allocate("Lottery")
    user.says("Dr Kim")
    # Her two projects have six seats and are the most wanted, but her limit is four.
    assert sum(place in ["Bee navigation", "Ant colonies"] for place in user.placements().values()) == 4


def test_settings_are_shown_only_when_they_matter(user):
    user.check(user.file("form.csv", FORM))
    offered = user.page.locator(".main-settings label")
    expect(offered.first).to_have_text(re.compile("Seats in each"))
    user.enter(offered.first.inner_text(), "2")
    user.says("with 4 seats.")

    user.press("Files")
    user.press("Remove form.csv")
    user.check(*two_files(user, form=FORM.replace("Robotics,\n", "Robotics,Pottery\n")))
    user.says("with 3 seats.")
    expect(offered).to_have_count(0)
    user.press("This looks right")
    expect(offered).to_have_text([re.compile("seed")])


def test_a_click_that_also_leaves_a_field_counts(user):
    user.check(user.file("form.csv", FORM))
    user.page.get_by_label("Seats in each").first.fill("3")
    user.press("This looks right")
    user.says("3 of 3 students placed")


def test_unlisted_applicants_can_be_let_in(user):
    lists = "Project,First choice,Second choice\nRobotics,Ana,Ben\nPottery,Ana,Ben\n"
    user.check(*two_files(user, places=lists))
    user.page.get_by_label("Students whom the projects did not list").select_option("last")
    user.settle()
    user.allocate()
    user.press("Save")
    user.says("--right-unlisted last")


def test_minimums_are_asked_about(user):
    form = FORM.replace("Robotics,\n", "Robotics,Pottery\n")
    user.check(*two_files(user, form, "Project,Seats,Minimum\nRobotics,2,0\nPottery,3,3\n"))
    user.press("This looks right")
    user.press("Meet every minimum", exact=False)
    user.press("Allocate")
    assert set(user.placements().values()) == {"Pottery"}


def test_advice_is_taken_by_a_click(user):
    user.check(*two_files(user, form=FORM.replace("Robotics,Pottery", "Robotics,")))
    user.allocate()
    user.press("Try that")
    # All three have the same claim to Robotics, so the draw decides whether its holder moves too.
    user.says("students moved since the last run")
    assert "" not in user.placements().values()


def test_seats_and_pairs_are_changed_and_she_sees_who_moved(user):
    user.check(*two_files(user))
    user.allocate()
    user.page.get_by_text("Change the seats or decide a pair").click()
    seats, pair = (user.page.get_by_role("group", name=name) for name in ["Change the seats", "Decide a pair"])
    moved = user.page.locator(".moved tbody tr")

    seats.get_by_label("Project").fill("robotics")
    user.enter("Seats", "3")
    expect(moved).to_have_text([re.compile(f"{name}Pottery.*2nd.*Robotics.*1st") for name in ["Ana", "Ben"]])

    pair.get_by_label("Student").fill("Nobody")
    pair.get_by_label("Project").fill("Pottery")
    pair.get_by_role("button").click()
    expect(user.page.get_by_role("alert")).to_contain_text("Nobody")
    pair.get_by_label("Student").fill("Cleo")
    pair.get_by_role("button").click()
    expect(moved).to_have_text([re.compile("CleoRobotics.*Pottery")])
    assert user.placements() == {"Ana": "Robotics", "Ben": "Robotics", "Cleo": "Pottery"}


def test_a_pair_that_is_typed_but_not_applied_still_counts(user):
    user.check(*two_files(user))
    user.press("This looks right")
    user.page.get_by_text("decide a pair in advance").click()
    pair = user.page.get_by_role("group", name="Decide a pair")
    pair.get_by_label("Student").fill("Ana")
    user.press("Allocate")
    expect(pair.get_by_label("Project")).to_be_focused()
    pair.get_by_label("Project").fill("Robotics")
    user.press("Allocate")
    assert user.placements()["Ana"] == "Robotics"


def test_an_outdated_result_cannot_be_saved(user):
    user.check(*SCHOOL)
    user.allocate()
    user.page.go_back()
    user.page.get_by_role("radio", name="Lottery").check()
    expect(user.button("Save")).to_be_disabled()
    expect(user.button("Result")).to_be_disabled()


def test_the_rotations_work_in_place(user):
    user.press("Mentoring", exact=False)
    user.allocate()
    user.says("23 super-stable allocations")
    user.press("Apply all")
    user.says("8 of 8 applied")


def test_she_gets_a_message_and_her_own_columns_for_each_person(user):
    form = "Student,Email,First choice,Second choice\nAna,a@x.example,Robotics,Pottery\nCleo,c@x.example,Robotics,\n"
    user.check(*two_files(user, form))
    user.allocate()
    user.page.locator("#people tbody button").first.click()
    message = user.page.locator(".message").inner_text()
    assert "Pottery (your 2nd choice)" in message and "Cleo" not in message
    row = user.save("Save the mail merge").read_text().splitlines()[1]
    assert row == f'Ana,a@x.example,Pottery,2nd choice,"{message}"'


def test_a_supervisors_limit_is_seen_to_be_too_low_and_is_raised(user):
    user.check(*two_files(user, places="Project,Seats,Supervisor\nRobotics,1,Dr Kim\nPottery,2,Dr Kim\n"))
    user.enter("Each supervisor’s limit", "2")
    user.says("at least 1 student will have no place")
    user.allocate()
    user.page.get_by_text("Change the seats or decide a pair").click()
    user.page.get_by_label("Project or supervisor").fill("dr kim")
    user.enter("Seats", "3")
    assert user.placements() == BEST


def test_the_main_path_has_no_word_of_the_theory(user):
    form = "Name,First choice,Second choice\nAna,Robotics,Pottery\nBen,Robotics,Pottery\nCleo,Robotics,\n"
    jargon = re.compile("agent|left side|right side|market|weakly|super-stable|strategy|blocking|matching ", re.I)
    for places in [
        "Name,Seats\nRobotics,1\nPottery,1\n",
        "Name,Ana,Ben,Cleo\nRobotics,1st,1st,2nd\nPottery,1st,1st,1st\n",
    ]:
        user.press("Files")
        user.check(*two_files(user, form, places))
        for button in ["This looks right", "Allocate", "Save"]:
            shown = user.page.locator("main").inner_text().replace("Matching applicants", "")
            assert jargon.findall(shown) == []
            user.press(button)


def test_an_unused_order_of_merit_is_offered(user):
    form = "Student,Mark,First choice\nAna,40,Robotics\nBen,90,Robotics\nCleo,55,Robotics\n"
    user.check(*two_files(user, form))
    user.press("This looks right")
    user.press('Let "Mark" decide', exact=False)
    user.says("the highest number goes first")
    user.allocate()
    assert user.placements() == {"Ana": "", "Ben": "Robotics", "Cleo": ""}


def test_saved_work_is_taken_up_again(user, open_page, browser):
    user.check(*two_files(user, form=FORM.replace("Cleo,Robotics", "Cleo,Robtics").replace("Ana", "Zoë")))
    user.page.locator(".question button", has_text="Robotics").first.click()
    user.settle()
    user.allocate("Lottery")
    before, work = user.placements(), user.download("Save your work")

    later = open_page(browser, offline=True)
    later.page.locator("input[type=file]").set_input_files(later.file("bad.superstable", '{"version": 1}'))
    later.says("It is damaged")
    later.page.locator("input[type=file]").set_input_files(work)
    later.says("You decided")
    later.settle()
    later.allocate()
    assert later.placements() == before
    later.says("--tie-break lottery")


def test_an_unknown_name_and_a_number_of_seats_are_put_right_on_the_page(user):
    form = "Name,First choice,Second choice\nAna,Clay,Robotics\nBen,Robotics,Pottery\nCleo,Robotics,Pottery\n"
    user.check(*two_files(user, form, "Workshop,Seats\nRobotics,2 (one bench)\nPottery,1\n"))
    user.press("Read it as 2")
    user.enter("Or it means", "Pottery")
    user.says("“Clay” means “Pottery”")
    user.allocate()
    assert user.placements() == {"Ana": "Pottery", "Ben": "Robotics", "Cleo": "Robotics"}


def test_ratings_are_put_in_her_own_order(user):
    heads = ",".join(f"How is it? [{club}]" for club in ["Kites", "Maps", "Bread"])
    user.check(user.file("form.csv", f"Pupil,{heads}\nAna,Meh,Ace,Yuck\nBen,Yuck,Meh,Ace\nCy,Ace,Yuck,Meh\n"))
    user.press("Ratings in words", exact=False)
    user.page.get_by_text("Put them in another order").click()
    user.page.get_by_role("combobox", name="Ace").select_option(label="Best")
    user.page.get_by_role("combobox", name="Yuck").select_option(label="Never give them this")
    user.press("Use this order")
    user.says("Best first: Ace, Meh. Never: Yuck")
    user.allocate()
    assert user.placements() == {"Ana": "Maps", "Ben": "Bread", "Cy": "Kites"}


def test_marks_come_from_a_table_of_their_own(user):
    form = "Name,First choice,Second choice\nAna,Robotics,Pottery\nBen,Robotics,Pottery\n"
    marks = user.file("marks.csv", "Name,Exam mark\nBen,80\nAna,60\n")
    user.check(*two_files(user, form, "Workshop,Seats\nRobotics,1\nPottery,1\n"), marks)
    user.press('"Exam mark" decides', exact=False)
    user.allocate()
    assert user.placements() == {"Ana": "Pottery", "Ben": "Robotics"}
