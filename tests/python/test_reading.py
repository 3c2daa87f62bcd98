"""DataFrames, NumPy scalars, questions, and the same numbers as a file and as Python data."""

import datetime
import json
import pickle
import random

import numpy
import pandas
import pytest
import superstable
from superstable import Market

pytestmark = pytest.mark.filterwarnings("ignore:only .* names the other side")

FORM = pandas.DataFrame({"Pupil": ["Zoë", "Ben"], "First choice": ["Kiln", "Kiln"], "Second choice": ["Loom", None]})
SEATS = pandas.DataFrame({"Workshop": ["Kiln", "Loom"], "Seats": [1, 2]})


def written(market):
    return {key: value for key, value in superstable.run("convert", market).items() if key != "sides"}


def test_a_data_frame_stands_for_any_file(tmp_path):
    FORM.to_csv(tmp_path / "form.csv", index=False)
    SEATS.to_csv(tmp_path / "seats.csv", index=False)
    expected = written(superstable.read(tmp_path / "form.csv", tmp_path / "seats.csv"))
    assert expected["left"] == {"Zoë": ["Kiln", "Loom"], "Ben": ["Kiln"]}
    assert written(superstable.read(FORM, SEATS)) == expected
    assert written(superstable.read(FORM.set_index("Pupil"), tmp_path / "seats.csv", encoding="latin-1")) == expected
    assert written(superstable.read(FORM.set_axis([7, 3]), capacities=SEATS.set_index("Workshop")["Seats"])) == expected
    answers = pandas.DataFrame([["right", "Kiln", "Zoë", "Ben"]], columns=["side", "agent", "better", "worse"])
    market = superstable.read(FORM, SEATS, answers=answers)
    assert market.solve().pairs == [("Zoë", "Kiln")] and "answers.csv" in market.notes[-1]
    assert market.check(market.solve().to_frame())


def test_numbers_that_a_blank_made_floats_still_name_their_agents():
    form = pandas.DataFrame({"Student": [1, 2], "First choice": [10, 20], "Second choice": [20, None]})
    market = superstable.read(form, pandas.DataFrame({"Project": [10, 20], "Seats": [1, 1]}))
    assert written(market)["left"] == {"1": ["10", "20"], "2": ["20"]}


@pytest.mark.parametrize("labels", [{}, {"index": [101, 102], "columns": ["x", "y", "z"]}])
def test_a_frame_of_numbers_must_say_where_its_names_are(labels):
    frame = pandas.DataFrame([[1, 2, 3], [2, 1, 3]], **labels)
    with pytest.raises(superstable.InputError, match="rename_axis"):
        superstable.read(frame, values="ranks")


def test_numpy_scalars_are_numbers():
    grid = pandas.DataFrame({"Student": ["a", "b"], "x": [0.7, 0.9], "y": [0.8, 0.1]})
    market = superstable.read(grid, values="scores", left_unacceptable=numpy.float32(0.7), right_capacity=numpy.int8(2))
    assert (market.info()["pairs"], market.info()["seats"]["right"]) == (2, 4)
    assert market.solve(seed=numpy.uint64(3), exact=numpy.False_, seats={"x": numpy.int64(0)}).size == 1
    assert superstable.generate("uniform", numpy.int32(3), ties=numpy.float16(0)).count(budget=numpy.int64(99)) > 0
    named = Market({numpy.int64(1): ["x"]}, {"x": None}).solve()
    assert json.loads(json.dumps(named.to_dict()))["pairs"] == [[1, "x"]]


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"left_tolerance": float("nan")}, "left_tolerance is nan"),
        ({"right_capacity": -1}, "right_capacity is -1; give a whole number"),
        ({"left_unlisted": "first"}, 'left_unlisted is "first"; give .*last'),
        ({"capacities": {"Kiln": 2}}, "capacities is .*a path"),
        ({"left_colums": ["Pupil"]}, "no keyword `left_colums`"),
    ],
)
def test_a_bad_keyword_is_named(keywords, words):
    with pytest.raises(superstable.InputError, match=words):
        superstable.read(FORM, SEATS, **keywords)


def test_a_question_is_data_and_its_keywords_answer_it():
    form = FORM.assign(Sent=["2/3/2026", "3/2/2026"])
    with pytest.raises(superstable.ReadError, match='date_order="day-first"') as caught:
        superstable.read(form, SEATS, priority="Sent")
    (question,) = pickle.loads(pickle.dumps(caught.value)).questions
    winners = {
        option.keywords["date_order"]: superstable.read(form, SEATS, priority="Sent", **option.keywords).solve()
        for option in question.options
    }
    assert winners["day-first"].partners("right")["Kiln"] == ["Ben"]
    assert winners["month-first"].partners("right")["Kiln"] == ["Zoë"]
    inspection = superstable.inspect(form, SEATS, priority="Sent")
    assert not inspection and inspection.questions == [question] and "date_order=" in str(inspection)


def test_inspect_gives_keywords_that_read_the_same():
    inspection = superstable.inspect(FORM, SEATS)
    assert inspection and not inspection.questions and "2 pupils" in str(inspection)
    assert written(superstable.read(FORM, SEATS, **inspection.keywords)) == written(superstable.read(FORM, SEATS))


@pytest.mark.parametrize("values", ["scores", "ranks"])
def test_the_same_numbers_give_the_same_market_as_a_file(values):
    # Some differ only by rounding error, and the long whole ones only past twelve digits.
    pools = [[0.1 + 0.2, 0.3, 0.1, 0.7, 1 - 0.3, 0.4, None], [10**14, 10**14 + 1, 10**14 + 2, None]]
    rounded = 0
    for seed in range(30):
        rng = random.Random(seed)
        cells = [[rng.choice(pools[seed % 3 == 0]) for _ in range(4)] for _ in range(4)]
        # The reader refuses a market with no acceptable pair.
        cells[0][0] = {"scores": 1, "ranks": 0}[values]
        grid = pandas.DataFrame(cells, pandas.Index(list("abcd"), name="Student"), list("wxyz"), dtype=float)
        rule = {"values": values, "left_unacceptable": rng.choice([None, 0.3]), "left_tolerance": rng.choice([0, 0.1])}
        if seed % 3 == 0:
            rule["left_unacceptable"] = None
        assert written(Market.from_scores(grid, **rule)) == written(superstable.read(grid, **rule)), seed
        rounded += rule["left_unacceptable"] == 0.3 and any(0.1 + 0.2 in row for row in cells)
    assert rounded > 3


@pytest.mark.parametrize("numbers", [[0.1 + 0.2, 0.3, 0.4], [10**18 + 1, 10**18, 10**18], [2, -1.5, 2]])
def test_the_same_priorities_give_the_same_market_as_a_file(numbers):
    form = pandas.DataFrame({"Pupil": list("abc"), "First choice": "Kiln", "Place": numbers})
    read = superstable.read(form, SEATS, priority="Place", values="ranks")
    priority = dict(zip("abc", numbers, strict=True))
    built = Market(dict.fromkeys("abc", ["Kiln"]), capacities={"Kiln": 1, "Loom": 2}, priority=priority)
    assert written(built) == written(read)
    assert len(set(written(built)["right_priority"].values())) == 2


def test_dates_are_a_priority():
    priority = {"a": datetime.date(2026, 3, 2), "b": datetime.date(2026, 2, 3)}
    assert Market({"a": ["x"], "b": ["x"]}, capacities={"x": 1}, priority=priority).solve().pairs == [("b", "x")]
