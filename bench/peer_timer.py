"""Solves one market with one Python package, and prints the time as JSON. Arguments: the package, and the file."""

import json
import statistics
import sys
import threading
import time
from importlib import import_module
from pathlib import Path
from typing import Any

Lists = dict[int, list[Any]]


def algmatch_file(path: str) -> dict[str, float]:
    algmatch = import_module("algmatch")
    started = time.perf_counter()
    problem = algmatch.SMT(filename=path, stability_type="super")
    loaded = time.perf_counter()
    if problem.get_stable_matching() is None:
        raise RuntimeError("algmatch found no matching")
    return {"load": loaded - started, "solve": time.perf_counter() - loaded}


def solve(package: str, left: Lists, right: Lists) -> list[tuple[int, int]]:
    if package == "superstable":
        return list(import_module(package).Market(left, right).solve().pairs)
    if package == "algmatch":
        problem = import_module(package).SMT(dictionary={"men": left, "women": right}, stability_type="super")
        return [(int(man[1:]), int(woman[1:])) for man, woman in problem.get_stable_matching()["man_sided"].items()]
    game = import_module("matching.games").StableMarriage.create_from_dictionaries(left, right)
    return [(suitor.name, reviewer.name) for suitor, reviewer in game.solve().items()]


def from_dicts(package: str, path: str) -> dict[str, Any]:
    market = json.loads(Path(path).read_text())
    left, right = (
        {
            int(name): [list(map(int, tie)) if isinstance(tie, list) else int(tie) for tie in ties]
            for name, ties in market[side].items()
        }
        for side in ("left", "right")
    )
    import_module(package)
    times = []
    for _ in range(5):
        started = time.perf_counter()
        pairs = solve(package, left, right)
        times.append(time.perf_counter() - started)
    return {"seconds": statistics.median(times), "pairs": sorted(pairs)}


def main() -> None:
    package, path = sys.argv[1:]
    print(json.dumps(algmatch_file(path) if package == "algmatch-file" else from_dicts(package, path)))


if __name__ == "__main__":
    # `matching` copies its players recursively.
    sys.setrecursionlimit(1_000_000)
    threading.stack_size(512 << 20)
    threading.Thread(target=main).start()
