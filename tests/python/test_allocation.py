"""Optima, minimums, fixed pairs, groups and the strong lattice, as Python reaches them."""

import copy
import pickle

import pytest
import superstable
from superstable import Market

WISHES = {1: ["x", "y"], 2: ["x"], 3: ["x", "y", "z"]}
SEATS = {"x": 1, "y": 1, "z": 2}
STUDENTS = {"Ana": ["Bees", "Ants"], "Ben": ["Ants", "Moss"], "Cy": ["Bees"]}


def grouped(**more):
    right = {"Bees": {"capacity": 2, "group": 7}, "Ants": {"minimum": 1, "group": 7}, "Moss": None}
    return Market(STUDENTS, right, groups={7: {"capacity": 2, "prefs": [["Ana", "Ben"], "Cy"], "minimum": 1}}, **more)


def test_an_optimum_says_who_would_have_to_move():
    result = Market(WISHES, capacities=SEATS).solve()
    assert (result.pairs, result.method, result.profile) == ([(1, "y"), (2, "x"), (3, "z")], "optimum", [1, 1, 1])
    assert (result.closed, result.proved) == ([], True)
    reasons = result.explain(1)
    assert (reasons.partners, reasons[0].cost["size"]) == (["y"], -1)
    assert [(move["agent"], move["to"]) for move in reasons[0].cost["moves"]][:2] == [(1, "x"), (2, None)]
    assert str(reasons).startswith(reasons.outcome)
    with pytest.raises(AttributeError, match="no 'profil'"):
        _ = result.profil


def test_each_compared_method_has_the_keywords_that_give_it():
    market = superstable.generate("correlated", 12, list_length=3, ties=0.3)
    comparison = market.compare(seed=2)
    assert len(comparison.methods) > 1 and comparison.methods[0].title in str(comparison)
    for method in comparison.methods:
        result = market.solve(**method.keywords)
        assert (result.size, result.profile, result.stability) == (method.placed, method.profile, method.stability)


def test_unmet_minimums_are_a_question():
    market = Market(WISHES, capacities=SEATS, minimums={"z": 2})
    with pytest.raises(superstable.InputError, match='minimums="close"') as caught:
        market.solve()
    assert {"minimums": "close"} in [option.keywords for option in caught.value.questions[0].options]
    assert (market.solve(minimums="close").closed, market.solve(minimums="ignore").short) == (["z"], ["z"])
    with pytest.raises(superstable.NoMatchingError, match="z") as caught:
        market.solve(minimums="require")
    assert caught.value.explanation is None and "undecided" not in str(caught.value)


def test_fixed_pairs_come_as_pairs_a_result_or_a_file(tmp_path):
    market, path = Market(WISHES, capacities=SEATS), tmp_path / "allocation.csv"
    earlier = market.solve(fixed=[(2, "z")])
    assert earlier.fixed == [(2, "z")] and earlier.ranks[earlier.pairs.index((2, "z"))][0] is None
    assert market.check(earlier)
    earlier.write(path)
    later = Market(WISHES | {4: ["x", "z"]}, capacities=SEATS)
    result = later.solve(fixed=path)
    assert result.pairs == later.solve(fixed=earlier).pairs == [*earlier.pairs, (4, "z")]
    path.unlink()
    pickle.loads(pickle.dumps(result)).write(path)
    assert len(path.read_text().splitlines()) == 5


def test_seats_can_be_changed_for_one_call():
    assert Market(WISHES, capacities=SEATS).solve(seats={"x": 3}).profile == [3]


def test_unlisted_partners_can_come_last():
    market = Market({1: ["x"], 2: ["x"]}, capacities={"x": 1, 5: 1}, left_unlisted="last")
    result = market.solve()
    assert result.size == 2 and [right for _, right in result.not_chosen] == [5]
    assert {left for left, _ in result.ranks} == {1, None}


def test_groups_can_be_given_by_their_members():
    groups = {7: {"capacity": 2, "prefs": [["Ana", "Ben"], "Cy"], "minimum": 1, "members": ["Bees", "Ants"]}}
    market = Market(STUDENTS, capacities={"Bees": 2, "Ants": 1, "Moss": 1}, minimums={"Ants": 1}, groups=groups)
    assert superstable.run("convert", market) == superstable.run("convert", grouped())
    assert market.groups == {7: ["Bees", "Ants"]}
    assert market.solve().groups == [{"name": 7, "capacity": 2, "minimum": 1, "load": 2}]


def test_groups_minimums_and_unchosen_partners_are_kept(tmp_path):
    market = grouped(left_unlisted="last")
    whole = superstable.run("convert", market)
    assert whole["left"]["Cy"]["unchosen"] == 2 and whole["right"]["Ants"]["minimum"] == 1
    market.write(tmp_path / "market.json")
    copies = [pickle.loads(pickle.dumps(market)), copy.deepcopy(market), market.with_answers([])]
    for other in [*copies, superstable.read(tmp_path / "market.json")]:
        assert superstable.run("convert", other) == whole and other.info()["binding_groups"] == 1
    answered = pickle.loads(pickle.dumps(market.with_answers([("right", "Ants", "Ben", "Ana")])))
    assert superstable.run("convert", answered)["groups"]["7"]["better"] == [["Ben", "Ana"]]


@pytest.mark.parametrize(
    ("right", "groups", "words"),
    [
        ({"x": {"group": "Kin"}}, {"Kim": 1}, "'x': 'Kin' is not a group"),
        ({"x": {"group": "Kim"}}, {"Kim": 1, "Lee": {"members": ["x"]}}, "under both"),
        ({"x": None}, {"Kim": {"members": ["y"]}}, "'Kim': 'y' is not an agent"),
        ({"x": None}, {"Kim": {"limit": 1}}, "'Kim': 'limit' is not one of the keys capacity"),
        ({"x": None}, {"Kim": -1}, "'Kim': the capacity -1 must be"),
        ({"x": {"minimum": 2}}, None, "above its capacity"),
    ],
)
def test_bad_groups_and_minimums_are_named(right, groups, words):
    with pytest.raises(superstable.SuperstableError, match=words):
        Market({"a": ["x"]}, right, groups=groups)


def test_the_strong_lattice():
    market = Market({"a": [["x", "y"]], "b": [["x", "y"]]}, capacities={"x": 1, "y": 1})
    assert (market.count(), market.count(stability="strong")) == (0, 2)
    assert len(list(market.enumerate(stability="strong"))) == 2
    poset = pickle.loads(pickle.dumps(market.rotations(stability="strong")))
    assert (len(poset), poset.count(), len(poset.pairs().possible)) == (0, 2, 4)
    assert market.pairs(stability="strong", force=[("a", "y")]).fixed == [("a", "y"), ("b", "x")]


def test_a_warning_names_keywords_and_points_at_the_caller():
    with pytest.warns(UserWarning, match='add optimal="max-weight"') as caught:
        Market(WISHES, capacities=SEATS).solve(weights={(1, "x"): 1})
    assert caught[0].filename == __file__


def test_generate_warns_of_a_setting_that_does_nothing():
    with pytest.warns(UserWarning, match="`ties` has no effect"):
        assert superstable.generate("irving-leather", 4, ties=0.5).count() == 10
    assert len(superstable.generate("uniform", groups=2).groups) == 2


def test_an_integer_and_its_digits_are_explained_apart():
    market = Market({1: ["x"], "1": ["y"]}, {"x": None, "y": None})
    assert [superstable.run("explain", market, agent=name)["partners"] for name in (1, "1")] == [["x"], ["y"]]
    assert [market.solve().explain(name).partners for name in (1, "1", "x")] == [["x"], ["y"], [1]]


def test_run_is_lazy_and_names_an_unknown_command():
    market = superstable.generate("irving-leather", 32)
    assert len(next(superstable.run("enumerate", market))["pairs"]) == 32
    with pytest.raises(superstable.InputError, match="unknown command `slove`.*`solve`"):
        superstable.run("slove", market)


def test_the_mail_merge_keeps_her_columns_and_seats_can_name_a_supervisor(tmp_path):
    (tmp_path / "form.csv").write_text("Student,Email,First choice\nAna,a@x.example,Bees\nBen,b@x.example,Ants\n")
    (tmp_path / "projects.csv").write_text("Project,Seats,Supervisor\nBees,1,Dr Kim\nAnts,1,Dr Kim\n")
    market = superstable.read(tmp_path / "form.csv", tmp_path / "projects.csv", group_capacity=1)
    result = market.solve(seats={"Dr Kim": 2})
    assert (market.solve().size, result.size) == (1, 2)
    result.write(tmp_path / "letters.csv", table="mail-merge")
    row = (tmp_path / "letters.csv").read_text().splitlines()[1]
    assert row == f"Ana,a@x.example,Bees,1st choice,Dr Kim,{result.explain('Ana').message}"
