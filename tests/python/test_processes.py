import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest
import superstable
from superstable import Market


def test_markets_results_posets_and_errors_pickle(tmp_path):
    left = {1: {"scores": {"x": 1, "y": 1.6, "z": 2.2}, "tolerance": 1}, 2: ["z", ["x", "y"]], 3: ["x"]}
    market = Market(left, {"x": None, "y": [[1, 2]], "z": [1]}, priority={1: 1, 2: 1, 3: 2}, sides=("mentee", "mentor"))
    market = market.with_answers([("left", 2, "y", "x")])
    result = market.solve(tie_break="lottery", seed=4)
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result == copy.market.solve(tie_break="lottery", seed=4)
    assert copy.market.info() == market.info()
    copy.write(tmp_path / "a.csv")
    assert (tmp_path / "a.csv").read_text().startswith("mentee,mentor")
    assert pickle.loads(pickle.dumps(superstable.generate("irving-leather", 4).rotations())).count() == 10
    with pytest.raises(superstable.NoMatchingError) as caught:
        Market({1: ["x"], 2: ["x"]}, {"x": None}).solve("super")
    assert pickle.loads(pickle.dumps(caught.value)).explanation == caught.value.explanation


def odds_of(market):
    return market.odds(20).pairs


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_forked_child_can_work_in_parallel_after_its_parent_has():
    market = superstable.generate("uniform", 30, ties=0.5)
    expected = odds_of(market)
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(odds_of, [market, market]).get(timeout=120) == [expected, expected]


def test_ctrl_c_from_another_thread_stops_a_call_that_would_take_days():
    market = superstable.generate("uniform", 200, ties=0.5)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        # The timer can only fire if the call has released the GIL.
        threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
        with pytest.raises(KeyboardInterrupt):
            market.odds(4_000_000_000)
    finally:
        signal.signal(signal.SIGINT, previous)


def test_the_command_is_installed():
    command = Path(sys.executable).parent / "superstable"
    market = '{"left": {"a": ["x"], "b": ["x"]}, "right": {"x": [["a", "b"]]}}'
    done = subprocess.run([command, "solve", "-", "--stability", "super"], input=market, capture_output=True, text=True)
    assert done.returncode == 1 and done.stdout.startswith("No super-stable matching exists.")


def test_numpy_pandas_scipy_and_networkx_are_optional():
    blocked = "import sys; sys.modules.update(dict.fromkeys(['numpy', 'pandas', 'scipy', 'networkx']))"
    script = f"{blocked}; import superstable; print(superstable.Market.from_scores([[1]]).solve().pairs)"
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "[(0, 0)]\n"
