"""Optimising, listing and counting on the Irving–Leather markets, which have the most rotations."""

import random

from harness import SCRATCH, binary, generated, output, side_by_side, table


def run() -> None:
    program = binary()
    large, medium, small = (
        generated(f"irving-leather-size-{n}.txt", "irving-leather", "--size", n) for n in (512, 32, 16)
    )
    weights, rng = SCRATCH / "weights-512.csv", random.Random(0)
    rows = (f"{left},{right},{rng.randint(0, 1_000_000)}\n" for left in range(1, 513) for right in range(1, 513))
    weights.write_text("left,right,weight\n" + "".join(rows))
    solve = [program, "solve", large, "--weights", weights]
    objectives = ["max-weight", "egalitarian", "min-regret", "rank-maximal", "generous"]
    info, plain, weighted, *optimised = side_by_side(
        [program, "info", large],
        solve[:3],
        solve,
        *([*solve, "--optimal", objective] for objective in objectives),
        repeats=5,
    )
    reading = weighted.seconds - plain.seconds
    table(
        "Objectives on Irving–Leather 512, less the time to read the weights",
        ["`--optimal`", "÷ `info`"],
        [
            [name, f"{(timing.seconds - reading) / info.seconds:.1f}×"]
            for name, timing in zip(objectives, optimised, strict=True)
        ],
    )
    listing = []
    for kind in ("text", "json"):
        listed = SCRATCH / f"listed.{kind}"
        output(program, "enumerate", small, "-o", listed)
        ours, wc = side_by_side([program, "enumerate", small, "--format", kind], ["wc", "-w", listed])
        listing.append(
            [f"`enumerate`, size 16, {kind}", ours, f"{ours.seconds / wc.seconds:.2f}× `wc -w` of its output"]
        )
    count, info = side_by_side([program, "count", medium], [program, "info", medium])
    table(
        "Listing and counting",
        ["Work", "Time", "Ratio"],
        [*listing, ["`count`, size 32", count, f"{count.seconds / info.seconds:.1f}× `info`"]],
    )
