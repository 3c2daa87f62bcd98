"""Solves a generated market with groups by algmatch's super-stable solver, and prints the time as JSON."""

import json
import sys
import time
from importlib import import_module
from pathlib import Path
from typing import Any


def numbered(ties: list[Any]) -> list[Any]:
    return [list(map(int, tie)) if isinstance(tie, list) else int(tie) for tie in ties]


def main() -> None:
    market = json.loads(Path(sys.argv[1]).read_text())
    dictionary = {
        "students": {int(name): numbered(ties) for name, ties in market["left"].items()},
        "projects": {
            int(name): {"capacity": terms["capacity"], "lecturer": int(terms["group"])}
            for name, terms in market["right"].items()
        },
        "lecturers": {
            int(name): {"capacity": terms["capacity"], "preferences": numbered(terms["prefs"])}
            for name, terms in market["groups"].items()
        },
    }
    algmatch = import_module("algmatch")
    started = time.perf_counter()
    found = algmatch.SPAST(dictionary=dictionary, stability_type="super").get_stable_matching()
    seconds = time.perf_counter() - started
    pairs = [[student[1:], project[1:]] for student, project in found["student_sided"].items() if project]
    print(json.dumps({"seconds": seconds, "pairs": sorted(pairs)}))


if __name__ == "__main__":
    main()
