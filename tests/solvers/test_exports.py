"""HiGHS, CBC and GLPK read every exported model as it is, and reach the optimum that superstable does.

Set SUPERSTABLE_BINARY to the binary, install pytest and highspy, and have cbc and glpsol on the path.
"""

import csv
import json
import os
import random
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
CASES = sorted((ROOT / "crates/superstable/tests/cases").glob("*.json"))
FORMS = {"super": ["paper", "compact", "rotations"], "strong": ["paper", "compact"], "weak": ["compact"]}
AWKWARD = ["End", "e1", "x_1_1", "a b", 'O\'Neil, "Al"', "=1+1", "\\ * >= 3:", "Zoë 李", "two\nlines", "n" * 700]


def superstable(*arguments):
    command = [os.environ["SUPERSTABLE_BINARY"], *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode in (0, 1), done.stderr
    return done.stdout


def answer(*arguments):
    return json.loads(superstable(*arguments, "--format", "json"))


def read_key(model):
    """The pair of each variable, without the apostrophe that keeps a name from being a formula."""
    with open(f"{model}.key.csv", newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    return {row["variable"]: (row["left"].removeprefix("'"), row["right"].removeprefix("'")) for row in rows}


@pytest.fixture(params=["lp", "mps"])
def optimum(request, solver, tmp_path):
    """Exports and solves. An optimum must be integral, and `check` must accept it."""
    model, matching = tmp_path / f"m.{request.param}", tmp_path / "matching.json"

    def solved(market, stability, *flags):
        superstable("polytope", "export", market, "--stability", stability, *flags, "-o", model)
        if (found := solver(model)) is None:
            return None
        (objective, values), key = found, read_key(model)
        assert all(min(abs(values[name]), abs(values[name] - 1)) < 1e-6 for name in key)
        matching.write_text(json.dumps({"pairs": [pair for name, pair in key.items() if values[name] > 0.5]}))
        assert answer("check", market, "--matching", matching, "--stability", stability)["blocking"] == []
        return -objective if request.param == "mps" else objective

    return solved


def random_weights(pairs, path):
    draw = random.Random(0)
    weights = {pair: draw.randint(-500, 2000) / 100 for pair in pairs}
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([("left", "right", "weight"), *((*pair, value) for pair, value in weights.items())])
    return weights


def acceptable_pairs(market):
    def partners(entry):
        ties = entry["prefs"] if isinstance(entry, dict) else entry
        return [name for tie in ties for name in (tie if isinstance(tie, list) else [tie])]

    listed = ((left, right) for left, entry in market["left"].items() for right in partners(entry))
    return [(left, right) for left, right in listed if left in partners(market["right"][right])]


def has_capacities(market):
    entries = [*market["left"].values(), *market["right"].values()]
    return any(isinstance(entry, dict) and entry.get("capacity", 1) > 1 for entry in entries)


def forms_of(market, stability):
    if stability == "weak" or not has_capacities(market):
        return FORMS[stability]
    return ["rotations"] if stability == "super" else []


def save(market, folder):
    path = folder / "market.json"
    path.write_text(json.dumps(market), encoding="utf-8")
    return path


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.stem)
def test_known_cases(case, optimum, tmp_path):
    known = json.loads(case.read_text(encoding="utf-8"))
    market, table = save(known["market"], tmp_path), tmp_path / "weights.csv"
    weights = random_weights(acceptable_pairs(known["market"]), table)
    for stability in FORMS:
        best = max((sum(weights[tuple(pair)] for pair in pairs) for pairs in known[stability]), default=None)
        for form in forms_of(known["market"], stability):
            found = optimum(market, stability, "--form", form, "--weights", table)
            assert found == pytest.approx(best), (stability, form)


def assert_agrees_with_the_embedded_routes(market, optimum, folder):
    path, table = save(market, folder), folder / "weights.csv"
    random_weights(acceptable_pairs(market), table)
    for stability in ["super", "strong"]:
        for form in forms_of(market, stability):
            found = optimum(path, stability, "--form", form, "--weights", table)
            assert found is not None
            flags = [path, "--stability", stability, "--weights", table]
            assert found == pytest.approx(answer("polytope", "solve", *flags)["objective"])
            assert found == pytest.approx(answer("solve", *flags, "--optimal", "max-weight")["objective"])


@pytest.mark.parametrize(
    "recipe",
    ["irving-leather --size 16", "planted --size 30 --ties 0.1", "planted --left 60 --right 20 --capacity 3"],
)
def test_generated_markets(recipe, optimum, tmp_path):
    assert_agrees_with_the_embedded_routes(answer("generate", *recipe.split()), optimum, tmp_path)


def test_awkward_names(optimum, tmp_path):
    turns = [AWKWARD[start:] + AWKWARD[:start] for start in range(len(AWKWARD))]
    left = dict(zip(AWKWARD, turns, strict=True))
    right = dict(zip(AWKWARD, turns[1:] + turns[:1], strict=True))
    assert_agrees_with_the_embedded_routes({"left": left, "right": right}, optimum, tmp_path)


def test_partial_orders(optimum, tmp_path):
    unsure = {"accepts": ["x", "y", "z"], "better": [["x", "y"]]}
    left = {"a": unsure, "b": ["y", "x"], "c": ["z"]}
    market = save({"left": left, "right": {"x": ["b", "a"], "y": ["a", "b"], "z": ["c", "a"]}}, tmp_path)
    table = tmp_path / "weights.csv"
    table.write_text("left,right,weight\na,y,1.5\na,z,9\n")
    for form in FORMS["super"]:
        found = optimum(market, "super", "--form", form, "--weights", table)
        assert found == pytest.approx(1.5)


@pytest.mark.parametrize("size", [0, 1])
def test_a_market_with_no_pairs_or_no_choice(size, optimum, tmp_path):
    """These give the systems with no variables, and with no rows."""
    market = save({"left": {"a": ["x"] * size}, "right": {"x": ["a"] * size}}, tmp_path)
    for stability, forms in FORMS.items():
        for form in forms:
            assert optimum(market, stability, "--form", form) == size


@pytest.mark.parametrize("seats", ["--right 40", "--right 8 --capacity 5", "--right 20 --capacity 4 --left-capacity 2"])
def test_the_largest_weakly_stable_matching(seats, optimum, tmp_path):
    recipe = f"correlated --left 40 {seats} --list-length 3 --ties 0.4"
    market = save(answer("generate", *recipe.split()), tmp_path)
    exact = answer("solve", market, "--stability", "weak", "--exact", "--effort", 0)
    assert exact["size"] == exact["upper_bound"]
    assert optimum(market, "weak") == pytest.approx(exact["size"])


def test_the_size_is_maximised_where_stable_matchings_differ_in_it(optimum):
    assert optimum(ROOT / "examples/labs.json", "weak") == pytest.approx(7)
