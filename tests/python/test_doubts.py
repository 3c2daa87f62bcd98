"""Roles, repeated names, doubts and the ledger."""

import pickle

import pandas
import pytest
import superstable

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

FORM = pandas.DataFrame(
    {"Pupil": ["Ana", "Ben", "Cy"], "Choice 1": ["Bees", "Ants", "Ants"], "Choice 2": ["Ants", "Bees", "Bees"]}
)
ASSIGNED = FORM.assign(Assigned=["Ants", None, None])
SEATS = pandas.DataFrame({"Club": ["Ants", "Bees"], "Seats": [2, 2]})


def lists(market):
    return superstable.run("convert", market)["left"]


def pickled(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("form", [dict, list])
def test_choices_rank_in_the_order_of_their_roles(form):
    role = form([("Pupil", "name"), ("Choice 2", "choice"), ("Choice 1", "choice")])
    assert lists(superstable.read(FORM, SEATS, role=role))["Ana"] == ["Ants", "Bees"]


@pytest.mark.parametrize("keyword", ["role", "repeated"])
@pytest.mark.parametrize("value", ["Pupil", ["Pupil", "name"], 3, {"Pupil": "nmae"}])
def test_bad_pairs_are_refused(keyword, value):
    for call in (superstable.read, lambda *files, **keywords: superstable.run("solve", *files, **keywords)):
        with pytest.raises(superstable.InputError, match=keyword):
            call(FORM, SEATS, **{keyword: value})


def test_repeated_settles_one_name():
    twice = pandas.concat([FORM, FORM[1:2].assign(Pupil="Ana")])
    assert lists(superstable.read(twice, SEATS, repeated={"Ana": "first"}))["Ana"] == ["Bees", "Ants"]
    assert lists(superstable.read(twice, SEATS, repeated=[("Ana", "last")]))["Ana"] == ["Ants", "Bees"]


def test_scale_blank_empties_a_cell():
    grid = pandas.DataFrame({"Pupil": ["Ana", "Ben"], "Ants": [5, "Unrated"], "Bees": [3, 4]})
    market = superstable.read(grid, SEATS, values="scores", scale_blank=["Unrated"])
    assert market.info()["pairs"] == 3


def test_a_doubt_is_a_warning_and_data_and_is_in_the_verdict():
    with pytest.warns(UserWarning, match="Assigned"):
        market = superstable.read(ASSIGNED, SEATS)
    (doubt,) = market.doubts
    result = market.solve()
    assert "Assigned" in doubt.about and doubt.about in result.verdict[0]
    assert result.doubts == market.compare().doubts == [doubt]
    assert result.to_dict()["doubts"] == [doubt.to_dict()]
    assert [doubt.about for doubt in superstable.inspect(ASSIGNED, SEATS).doubts] == [doubt.about]
    assert market.with_answers([]).doubts == [doubt]
    settled = superstable.read(ASSIGNED, SEATS, **doubt.options[0].keywords)
    assert not settled.doubts and "doubt" not in str(settled.solve())


def test_strict_makes_a_doubt_a_question():
    with pytest.raises(superstable.ReadError) as caught:
        superstable.read(ASSIGNED, SEATS, strict=True)
    assert caught.value.questions[0].options[0].keywords == {"role": [("Assigned", "fixed")]}
    assert not superstable.inspect(ASSIGNED, SEATS, strict=True)


def test_the_ledger_and_the_reasons():
    market, inspection = superstable.read(ASSIGNED, SEATS), superstable.inspect(ASSIGNED, SEATS)
    assert market.ledger == market.solve().ledger == inspection.ledger
    assert [(entry["rows"], entry["used"]) for entry in market.ledger] == [(3, 3), (2, 2)]
    assert [column["heading"] for column in market.ledger[0]["columns_set_aside"]] == ["Assigned"]
    assert all(column["reason"] for table in inspection.tables for column in table["columns"])
    built = superstable.Market({"a": ["x"]}, {"x": ["a"]})
    assert built.ledger == built.doubts == built.solve().doubts == []


def test_an_options_keywords_hold_the_earlier_values():
    role = {"Pupil": "name"}
    with pytest.raises(superstable.ReadError) as caught:
        superstable.read(ASSIGNED, SEATS, role=role, strict=True)
    for (doubt,) in (
        caught.value.questions,
        superstable.inspect(ASSIGNED, SEATS, role=role, strict=True).questions,
        superstable.inspect(ASSIGNED, SEATS, role=role).doubts,
        pickled(superstable.read(ASSIGNED, SEATS, role=role)).solve().doubts,
    ):
        assert doubt.options[0].keywords == {"role": [("Pupil", "name"), ("Assigned", "fixed")]}


def test_taking_the_first_option_each_time_ends():
    rows = [
        ["Ana", "Pottery", "Robotics", "Robotics"],
        ["Ben", "Potery", "Robotics", None],
        ["Cy", "Robtics", "Pottery", None],
        ["Di", "Pottery", "Robotics", None],
        ["Di", "Robotics", "Pottery", None],
        ["Ed", "Pottery", "Robotics", None],
        ["Ed", "Robotics", "Pottery", None],
    ]
    form = pandas.DataFrame(rows, columns=ASSIGNED.columns)
    seats = pandas.DataFrame({"Club": ["Pottery", "Robotics"], "Seats": [4, 4]})
    keywords = {"strict": True}
    for _ in range(8):
        if questions := superstable.inspect(form, seats, **keywords).questions:
            keywords |= questions[0].options[0].keywords
    assert sorted(keywords["correct"]) == ["Potery=Pottery", "Robtics=Robotics"]
    assert not superstable.read(form, seats, **keywords).doubts


@pytest.mark.parametrize("role", [None, "fixed", "excluded"])
def test_a_market_pickles_with_its_fixed_pairs_and_doubts(role, tmp_path):
    market = superstable.read(ASSIGNED, SEATS, role=role and {"Assigned": role})
    result, opened = market.solve(), pickled(pickled(market))
    assert (("Ana", "Ants") in result.pairs) == (role == "fixed")
    assert (opened.doubts, opened.ledger, opened.info()) == (market.doubts, market.ledger, market.info())
    for again in (opened.solve(), pickled(result)):
        assert again == result and again.to_dict() == result.to_dict() and again.doubts == result.doubts
        again.report(tmp_path / "report.html")
        assert ("there is a doubt" in (tmp_path / "report.html").read_text("utf-8")) == (role is None)
    assert opened.check(result)
