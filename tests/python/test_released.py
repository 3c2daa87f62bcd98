"""What release 0.1.0 offered and pickled still works. tests/released/README.md says how it was recorded."""

import csv
import json
import pickle
import runpy
from pathlib import Path

import pytest
import superstable

FOLDER = Path(__file__).parents[1] / "released"
RECORDER = runpy.run_path(str(FOLDER / "record_python.py"))
RELEASED = json.loads((FOLDER / "python.json").read_text("utf-8"))
PICKLES = pickle.loads((FOLDER / "saved/objects.pickle").read_bytes())
RESULTS = [name for name, held in RELEASED["objects"].items() if isinstance(held, dict) and held.get("is") == "Result"]


def without_additions(today, released):
    if isinstance(today, dict) and isinstance(released, dict):
        return {key: without_additions(today[key], released[key]) for key in released if key in today}
    if isinstance(today, list) and isinstance(released, list) and len(today) == len(released):
        return [without_additions(*both) for both in zip(today, released, strict=True)]
    return today


def assert_as_released(name, value):
    released = RELEASED["objects"][name]
    assert without_additions(RECORDER["plain"](value), released) == released, name


def test_every_name_takes_the_same_calls():
    surface = RECORDER["surface"]()
    assert set(RELEASED["names"]) <= set(surface)
    for name, released in RELEASED["names"].items():
        if released is None:
            continue
        today = {parameter: (place, kind, default) for place, (parameter, kind, default) in enumerate(surface[name])}
        for place, (parameter, kind, default) in enumerate(released):
            place_now, kind_now, default_now = today.pop(parameter)
            assert kind_now in (kind, "POSITIONAL_OR_KEYWORD"), (name, parameter)
            assert place_now == place or kind in ("KEYWORD_ONLY", "VAR_KEYWORD"), (name, parameter)
            assert default in (None, default_now), (name, parameter)
        required = [new for new, (_, kind, default) in today.items() if default is None and not kind.startswith("VAR")]
        assert not required, name


def test_the_same_calls_give_the_same_objects():
    for name, value in RECORDER["objects"]().items():
        if not name.startswith("searched"):
            assert_as_released(name, value)


@pytest.mark.parametrize("name", PICKLES)
def test_a_pickle_opens_whole_and_pickles_again(name):
    opened = pickle.loads(PICKLES[name])
    assert_as_released(name, opened)
    assert_as_released(name, pickle.loads(pickle.dumps(opened)))
    assert str(opened) and repr(opened)


@pytest.mark.parametrize("name", RESULTS)
def test_a_pickled_result_writes_its_own_pairs_though_the_search_has_changed(name, tmp_path):
    result = pickle.loads(PICKLES[name])
    result.write(tmp_path / "allocation.csv")
    result.report(tmp_path / "report.html")
    with open(tmp_path / "allocation.csv", encoding="utf-8-sig") as file:
        written = [tuple(row[:2]) for row in list(csv.reader(file))[1:] if all(row[:2])]
    assert sorted(written) == sorted((str(left), str(right)) for left, right in result.pairs)
    assert {"stability", "size", "pairs", "unmatched"} <= set(result.to_dict())
    assert result.market.check(result)
    assert all(isinstance(reason, superstable.Missed) for reason in result.explain(result.market.left[-1]))


def test_pickled_posets_and_polytopes_still_compute():
    poset, polytope = (pickle.loads(PICKLES[name]) for name in ("poset", "polytope"))
    assert poset.count() == len(list(poset.enumerate())) > 1
    assert polytope.solve().objective == 2
