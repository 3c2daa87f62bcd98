"""Runs the benchmarks named on the command line, or all of them, and prints Markdown tables."""

import os
import platform
import subprocess
import sys
from pathlib import Path

from harness import binary

SUITES = [
    "reading",
    "forms",
    "peers",
    "scale",
    "growth",
    "lattice",
    "methods",
    "strong",
    "placement",
    "optimum",
    "questions",
    "groups",
    "polytopes",
]


def main() -> int:
    chosen = sys.argv[1:] or SUITES
    if not set(chosen) <= set(SUITES):
        print(f"usage: python3 bench/run.py [{' | '.join(SUITES)}]...", file=sys.stderr)
        return 2
    os.environ["SUPERSTABLE_BINARY"] = str(binary())
    print(f"# Benchmarks on {platform.machine()} {platform.system()}, {os.cpu_count()} cores", flush=True)
    # A child's peak memory starts from its parent's, so each suite gets a fresh process.
    runs = [
        subprocess.run([sys.executable, "-c", f"import {suite}; {suite}.run()"], cwd=Path(__file__).parent, check=False)
        for suite in chosen
    ]
    return int(any(run.returncode for run in runs))


if __name__ == "__main__":
    sys.exit(main())
