import json
from fractions import Fraction

import networkx
import numpy
import pandas
import pytest
import scipy.optimize
import superstable
from superstable import Market

OPPOSED = {"a": ["x", "y"], "b": ["y", "x"]}, {"x": ["b", "a"], "y": ["a", "b"]}
FIRST, SECOND = [("a", "x"), ("b", "y")], [("a", "y"), ("b", "x")]
ONE_SEAT = {"Ana": ["x"], "Ben": ["x"]}, {"x": [["Ana", "Ben"]]}


def test_the_first_example():
    result = Market({"a": [["x", "y"]], "b": ["x", "y"]}, {"x": ["b", "a"], "y": ["a", "b"]}).solve()
    assert (result.stability, result.pairs) == ("super", SECOND)
    assert json.loads(json.dumps(result.to_dict()))["size"] == 2
    assert result.to_frame().to_numpy().tolist() == [["a", "y", 1, 1], ["b", "x", 1, 1]]
    assert "super-stable" in str(result)
    assert repr(result).startswith("Result(stability='super', size=2")


def test_names_come_back_as_they_went_in():
    result = Market({1: [1], "1": ["1"], 7: []}, {1: [1], "1": ["1"]}).solve()
    assert result.pairs == [(1, 1), ("1", "1")]
    assert result.unmatched == {"left": [7], "right": []}


def test_whole_numbers_of_any_size_or_type_find_their_agent():
    names = [3, 0, -1, 11, 12, 2**70]
    right = {name: [f"for {name}"] for name in names}
    expected = [(f"for {name}", name) for name in names]
    assert Market({agent: [name] for agent, name in expected}, right).solve().pairs == expected
    assert Market({"a": [numpy.int64(1)], "b": [0]}, {1: ["a"], numpy.int64(0): ["b"]}).solve().pairs == [
        ("a", 1),
        ("b", 0),
    ]
    with pytest.raises(superstable.InputError, match="1 is not an agent"):
        Market({"a": [1]}, {0: ["a"]})


def test_capacities_and_a_priority_are_enough_for_the_right_side():
    market = Market({name: ["x"] for name in "abc"}, capacities={"x": 2}, priority={"a": 3.5, "b": 1, "c": 2})
    assert market.solve().partners("right") == {"x": ["b", "c"]}


def test_every_form_of_preferences():
    left = {
        "scores": {"scores": {"x": 1, "y": 1.05, "z": 2}, "tolerance": 0.1},
        "partial": {"accepts": ["x", "y", "z"], "better": [("y", "x")]},
        "anyone": None,
    }
    info = Market(left, {"x": {"capacity": 2}, "y": {"prefs": [{"scores", "partial"}]}, "z": []}).info()
    assert (info["pairs"], info["partial_orders"]["left"], info["seats"]["right"]) == (5, 1, 4)


@pytest.mark.parametrize(
    ("entry", "words"),
    [
        (["nobody"], "'nobody' is not an agent"),
        ("x", "expected a list"),
        ({"x", "y"}, "expected a list"),
        ({"x": 3}, "scores go in"),
        ({"capacity": -1}, "whole number"),
        ({"capacity": 1.5}, "whole number"),
        ({"scores": {"x": float("nan")}}, "not a finite number"),
        ({"better": [("x", "y"), ("y", "x")]}, "circle"),
        ([[["x"]]], "is not an agent"),
    ],
)
def test_bad_preferences_name_the_agent_and_the_cause(entry, words):
    with pytest.raises(superstable.InputError, match=f"'a': .*{words}"):
        Market({"a": entry}, {"x": None, "y": None})


@pytest.mark.parametrize("bad", [-1, 1.5, "1", 2**64])
@pytest.mark.parametrize(
    "call", ["solve seed", "solve effort", "odds draws", "sample n", "sample seed", "count budget", "enumerate limit"]
)
def test_a_bad_number_names_its_argument(call, bad):
    method, argument = call.split()
    with pytest.raises(superstable.InputError, match=f"^{argument} is .* whole number"):
        getattr(Market(*OPPOSED), method)(**{argument: bad})
    with pytest.raises(superstable.InputError, match="^size is "):
        superstable.generate("uniform", bad)


def test_a_failed_write_names_the_file(tmp_path):
    market = Market(*OPPOSED)
    result = market.solve()
    writers = {"csv": result.write, "html": result.report, "json": market.write, "lp": market.polytope().export}
    for suffix, write in writers.items():
        with pytest.raises(FileNotFoundError, match=f"cannot write .*out.{suffix}"):
            write(tmp_path / "missing" / f"out.{suffix}")


def test_a_repeated_choice_warns_and_counts_once():
    with pytest.warns(UserWarning, match="repeated in a list: 1"):
        market = Market({"a": ["x", "y", "x"]}, {"x": ["a"], "y": ["a"]})
    assert market.solve().pairs == [("a", "x")]


def test_a_data_frame_is_sent_to_from_scores():
    with pytest.raises(superstable.InputError, match="from_scores"):
        Market(pandas.DataFrame({"x": [1]}, index=["a"]), {"x": ["a"]})


def test_none_carries_its_explanation():
    market = Market(*ONE_SEAT)
    with pytest.raises(superstable.NoMatchingError, match="x is undecided between Ana and Ben") as caught:
        market.solve("super")
    assert caught.value.explanation == market.explain()
    assert caught.value.explanation.ties[0].options == ["Ana", "Ben"]
    assert (market.count(), list(market.enumerate())) == (0, [])


def test_reasons_questions_and_odds():
    market = Market(*ONE_SEAT)
    result = market.solve(tie_break="listed")
    assert [missed.reason for missed in result.explain("Ben")] == ["lost-tie"]
    assert market.check(result) and market.check(result, "super").blocking == [("Ben", "x")]
    answered = market.with_answers(question.answer("Ben") for question in market.questions())
    assert answered.solve("super").pairs == [("Ben", "x")]
    assert market.odds().placed["left"]["Ana"] == pytest.approx(0.5, abs=0.06)


def test_objectives_and_constraints():
    market = Market(*OPPOSED)
    best = market.solve(optimal="max-weight", weights={("a", "y"): 0.1, ("b", "x"): 0.2})
    assert (best.pairs, best.objective) == (SECOND, Fraction(3, 10))
    assert market.solve(forbid=[("a", "x")]).pairs == SECOND
    with pytest.raises(superstable.UnsupportedError):
        market.solve("strong", optimal="generous")
    with pytest.raises(superstable.InputError, match="pairs"):
        market.solve(force=("a", "x"))


def test_the_lattice():
    market = superstable.generate("irving-leather", 32)
    assert market.count() == 104310534400
    with pytest.raises(superstable.LimitError):
        market.count(budget=10)
    poset = market.rotations()
    assert next(market.enumerate()) == poset.left_optimal
    first, second = market.sample(2, seed=1)
    assert poset.dominates(poset.meet(first, second), poset.join(first, second))
    graph = poset.to_networkx()
    assert len(graph) == len(poset) == 496 and networkx.is_directed_acyclic_graph(graph)
    small = Market(*OPPOSED)
    assert "<svg" in small.rotations("chain")._repr_svg_()
    assert (small.irreducibles().matchings, small.pairs().fixed) == ([FIRST, SECOND], [])


def test_score_matrices():
    left, right = numpy.array([[2, 1, numpy.nan], [3, 0, 1]]), numpy.array([[1, 1, 1], [2, 1, 1]])
    assert Market.from_scores(left, right).solve().pairs == [(0, 1), (1, 0)]
    assert Market.from_scores(left, right.T, capacities=[2, 1, 1]).solve().pairs == [(0, 0), (1, 0)]
    assert Market.from_scores(left, right, left_unacceptable=1).info()["pairs"] == 2
    with pytest.raises(superstable.InputError, match="right_rows"):
        Market.from_scores(left[:, :2], right[:, :2])
    ranks = pandas.DataFrame([[1, 2], [1, 2]], index=["a", "b"], columns=["x", "y"])
    wanted = pandas.DataFrame([[1, 2], [1, 2]], index=["y", "x"], columns=["b", "a"])
    assert Market.from_scores(ranks, wanted, values="ranks").solve().pairs == SECOND


@pytest.mark.parametrize("form", ["paper", "compact", "rotations"])
def test_scipy_agrees_with_the_minimum_cut(form):
    market = superstable.generate("irving-leather", 8)
    weights = {pair: index * index % 17 for index, pair in enumerate(market.pairs().possible)}
    system = market.polytope().system(form, weights)
    rows = scipy.optimize.LinearConstraint(system.matrix, system.row_lower, system.row_upper)
    found = scipy.optimize.milp(-system.objective, constraints=rows, bounds=(system.lower, system.upper))
    best = market.solve(optimal="max-weight", weights=weights).objective
    assert -found.fun == pytest.approx(float(best))
    assert market.polytope().solve(weights).objective == best


def test_decomposition_and_duality():
    polytope = Market(*OPPOSED).polytope()
    point = dict.fromkeys(FIRST, "1/3") | dict.fromkeys(SECOND, "2/3")
    assert polytope.decompose(point).parts == [(Fraction(1, 3), FIRST), (Fraction(2, 3), SECOND)]
    assert polytope.decompose({("a", "x"): 1}).violated
    dual = polytope.solve().dual
    assert sum(sum(side.values()) for side in dual["alpha"].values()) - sum(dual["beta"].values()) == 2


def test_files_in_and_out(tmp_path):
    (tmp_path / "s.csv").write_text("student,x,y\nAna,3,0\nBen,2,1\n")
    (tmp_path / "c.csv").write_text("lab,capacity\nx,1\ny,1\n")
    market = superstable.read(tmp_path / "s.csv", capacities=tmp_path / "c.csv", values="scores", left_unacceptable=0)
    assert market.info()["pairs"] == 3 and market.notes
    result = market.solve()
    market.write(tmp_path / "m.json")
    assert superstable.read(tmp_path / "m.json").solve() == result
    result.write(tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text().splitlines()[1].startswith("Ana,x,1")
    result.report(tmp_path / "r.html", title="Spring labs")
    assert "Spring labs" in (tmp_path / "r.html").read_text()
    market.polytope("weak").export(tmp_path / "m.lp")
    assert "Maximize" in (tmp_path / "m.lp").read_text()
    (tmp_path / "bad.json").write_text('{"left": {"a": ["z"]},\n"right": {}}')
    with pytest.raises(superstable.ReadError) as caught:
        superstable.read(tmp_path / "bad.json")
    assert (caught.value.line, caught.value.column) == (1, 17)
    with pytest.raises(superstable.InputError, match="no_such_option"):
        superstable.read(tmp_path / "m.json", no_such_option=1)


def test_a_file_whose_name_gives_no_format_is_not_written(tmp_path):
    market = Market(*OPPOSED)
    for write in (market.write, market.solve().write, market.polytope().export):
        with pytest.raises(superstable.InputError, match="cannot write"):
            write(tmp_path / "out.docx")
    assert not list(tmp_path.iterdir())
