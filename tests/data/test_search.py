"""The search on generated markets that are too slow for `cargo test`, by the binary in SUPERSTABLE_BINARY."""

import json
import os
import subprocess

import pytest


def run(*arguments):
    done = subprocess.run([os.environ["SUPERSTABLE_BINARY"], *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def crowded(folder, left, seed):
    market = folder / "market.json"
    shape = f"--left {left} --right {left // 10} --capacity 10 --list-length 4 --ties 0.5 --seed {seed}"
    run("generate", "correlated", *shape.split(), "-o", market)
    return market


def solved(market, *flags):
    return json.loads(run("solve", market, "--format", "json", *flags))


@pytest.mark.parametrize(
    ("left", "seed", "least"), [(200, 1, 198), (200, 2, 197), (400, 0, 396), (400, 1, 396), (800, 0, 793)]
)
def test_the_search_reaches_the_sizes_known_to_be_possible(left, seed, least, tmp_path):
    assert solved(crowded(tmp_path, left, seed))["size"] >= least
