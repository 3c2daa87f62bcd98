"""What each release offered and pickled still works. tests/released/README.md says how it was recorded."""

import csv
import json
import pickle
import runpy
from pathlib import Path

import pytest
import superstable

FOLDER = Path(__file__).parents[1] / "released"
RECORDER = runpy.run_path(str(FOLDER / "record_python.py"))
# Each release's folder in FOLDER.
RELEASES = [".", "889dba5"]
RELEASED = {release: json.loads((FOLDER / release / "python.json").read_text("utf-8")) for release in RELEASES}
PICKLES = {release: pickle.loads((FOLDER / release / "saved/objects.pickle").read_bytes()) for release in RELEASES}
OBJECTS = {(release, name): held for release in RELEASES for name, held in RELEASED[release]["objects"].items()}
RESULTS = [key for key, held in OBJECTS.items() if isinstance(held, dict) and held.get("is") == "Result"]


def without_additions(today, released):
    if isinstance(today, dict) and isinstance(released, dict):
        return {key: without_additions(today[key], released[key]) for key in released if key in today}
    if isinstance(today, list) and isinstance(released, list) and len(today) == len(released):
        return [without_additions(*both) for both in zip(today, released, strict=True)]
    return today


def assert_as_released(release, name, value):
    released = OBJECTS[release, name]
    assert without_additions(RECORDER["plain"](value), released) == released, name


@pytest.mark.parametrize("release", RELEASES)
def test_every_name_takes_the_same_calls(release):
    surface = RECORDER["surface"]()
    assert set(RELEASED[release]["names"]) <= set(surface)
    for name, released in RELEASED[release]["names"].items():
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


@pytest.mark.parametrize("release", RELEASES)
def test_the_same_calls_give_the_same_objects(release):
    for name, value in RECORDER["objects"](release).items():
        if name.startswith(("searched", "offered")):
            assert all(hasattr(value, key) for key in OBJECTS[release, name] if key != "is"), name
        else:
            assert_as_released(release, name, value)


@pytest.mark.parametrize(("release", "name"), list(OBJECTS))
def test_a_pickle_opens_whole_and_pickles_again(release, name):
    opened = pickle.loads(PICKLES[release][name])
    assert_as_released(release, name, opened)
    assert_as_released(release, name, pickle.loads(pickle.dumps(opened)))
    assert str(opened) and repr(opened)


@pytest.mark.parametrize(("release", "name"), RESULTS)
def test_a_pickled_result_writes_its_own_pairs_though_the_search_has_changed(release, name, tmp_path):
    result = pickle.loads(PICKLES[release][name])
    result.write(tmp_path / "allocation.csv")
    result.report(tmp_path / "report.html")
    with open(tmp_path / "allocation.csv", encoding="utf-8-sig") as file:
        written = [tuple(row[:2]) for row in list(csv.reader(file))[1:] if all(row[:2])]
    assert sorted(written) == sorted((str(left), str(right)) for left, right in result.pairs)
    assert {"stability", "size", "pairs", "unmatched"} <= set(result.to_dict())
    # Closures, minimums and changed seats can leave pairs that block in the market as it was given.
    assert result.market.check(result) or name.endswith(("a closure", "minimums", "minimums met", "supervisors"))
    assert all(isinstance(reason, superstable.Missed) for reason in result.explain(result.market.left[-1]))


@pytest.mark.parametrize("release", RELEASES)
def test_pickled_posets_and_polytopes_still_compute(release):
    poset, polytope = (pickle.loads(PICKLES[release][name]) for name in ("poset", "polytope"))
    assert poset.count() == len(list(poset.enumerate())) > 1
    assert polytope.solve().objective == 2
