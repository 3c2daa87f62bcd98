"""What deciding strong stability and finding its classes cost, as a ratio to `info` on the same file."""

import json
from collections.abc import Iterator

from harness import Command, binary, generated, output, side_by_side, table

MARKETS = [
    ("planted", 0.1),
    ("planted", 0.9),
    ("uniform", 0.9),
    ("uniform", 0.99),
    ("correlated", 0.99),
    ("uniform", 1),
]


def rows() -> Iterator[list[object]]:
    """One row a market, with either side's optimum and the poset of classes."""
    for kind, ties in MARKETS:
        market = generated(f"strong-{kind}-{ties}.txt", kind, "--size", 1000, "--ties", ties, "--format", "glasgow")
        solve: Command = [binary(), "solve", market, "--stability", "strong", "--format", "json"]
        exists = json.loads(output(*solve))["stability"] is not None
        classes: Command = [binary(), "enumerate", market, "--stability", "strong", "--limit", 1]
        info, *solved = side_by_side([binary(), "info", market], solve, [*solve, "--optimal", "right"], classes)
        ratios = [f"{timing.seconds / info.seconds:.1f}" for timing in solved]
        yield [kind, ties, "yes" if exists else "no", info, *ratios]


def run() -> None:
    """Prints the table."""
    header = ["Market", "Tie density", "Strongly stable", "`info`", "Left-optimal / `info`", "Right-optimal / `info`"]
    header.append("All classes / `info`")
    table("Strong stability, 1,000 agents a side with complete lists", header, rows())


if __name__ == "__main__":
    run()
