"""Solves one market with OR-Tools or SciPy, and prints the optimum and the time of the solve alone as JSON."""

import json
import statistics
import sys
import time
from collections.abc import Callable
from importlib import import_module
from pathlib import Path


def _median_seconds(solve: Callable[[], object]) -> float:
    times = []
    for _ in range(3):
        started = time.perf_counter()
        solve()
        times.append(time.perf_counter() - started)
    return statistics.median(times)


def ortools(path: Path) -> dict[str, float]:
    """The least rank sum among the largest matchings of a Glasgow file with strict lists."""
    flow = import_module("ortools.graph.python.min_cost_flow").SimpleMinCostFlow()
    heading, *lines = path.read_text().splitlines()
    students = int(heading.split()[0])
    for student, line in enumerate(lines[:students]):
        flow.set_node_supply(student, 1)
        for rank, project in enumerate(line.split()[1:], 1):
            flow.add_arc_with_capacity_and_unit_cost(student, students + int(project) - 1, 1, rank)
    for node, line in enumerate(lines[students:], students):
        flow.set_node_supply(node, -int(line.split()[1]))
    seconds = _median_seconds(flow.solve_max_flow_with_min_cost)
    return {"seconds": seconds, "size": flow.maximum_flow(), "objective": flow.optimal_cost()}


def scipy(path: Path) -> dict[str, float]:
    """The greatest total score of a grid."""
    assign = import_module("scipy.optimize").linear_sum_assignment
    scores = import_module("numpy").array([line.split(",")[1:] for line in path.read_text().splitlines()[1:]], float)
    rows, columns = assign(scores, maximize=True)
    seconds = _median_seconds(lambda: assign(scores, maximize=True))
    return {"seconds": seconds, "size": len(rows), "objective": int(scores[rows, columns].sum())}


if __name__ == "__main__":
    print(json.dumps({"ortools": ortools, "scipy": scipy}[sys.argv[1]](Path(sys.argv[2]))))
