"""The three ways of building the rotation poset, side by side as the market grows."""

import math
import statistics
from collections.abc import Iterator, Sequence

from harness import binary, generated, output, side_by_side, table

METHODS = ("linear", "chain", "irreducible")
# Algorithm 1 runs once a pair, so the irreducible method stops at smaller sizes than the others.
FAMILIES = (
    ("Irving-Leather", ("irving-leather",), (32, 64, 128, 256, 512, 1024), 256),
    ("planted, complete lists, 10% ties", ("planted", "--ties", "0.1"), (100, 200, 400, 800, 1600), 800),
)
FITTED_SIZES = 3


def exponent(seconds_by_size: dict[int, float]) -> str:
    """The slope of log time against log n at the largest sizes, where start-up matters least."""
    sizes = sorted(seconds_by_size)[-FITTED_SIZES:]
    fit = statistics.linear_regression([math.log(n) for n in sizes], [math.log(seconds_by_size[n]) for n in sizes])
    return f"n^{fit.slope:.1f}"


def rows(recipe: Sequence[str], sizes: Sequence[int], largest_irreducible: int) -> Iterator[list[str]]:
    seconds: dict[str, dict[int, float]] = {method: {} for method in METHODS}
    for size in sizes:
        market = generated(f"methods-{recipe[0]}-{size}.txt", *recipe, "--size", size)
        methods = METHODS if size <= largest_irreducible else METHODS[:2]
        commands = [[str(binary()), "rotations", str(market), "--format", "json", "--method", name] for name in methods]
        if len({output(*command) for command in commands}) != 1:
            raise RuntimeError(f"the methods disagree on {market}")
        timings = side_by_side(*commands, repeats=3)
        for method, timing in zip(methods, timings, strict=True):
            seconds[method][size] = timing.seconds
        others = [f"{timing} ({timing.seconds / timings[0].seconds:.1f}x)" for timing in timings[1:]]
        yield [str(size), str(timings[0]), *others, *["-"] * (len(METHODS) - len(methods))]
    yield ["fitted growth (m = n^2)", *(exponent(seconds[method]) for method in METHODS)]


def run() -> None:
    for title, recipe, sizes, largest_irreducible in FAMILIES:
        table(f"`rotations --method`: {title}", ["n", *METHODS], rows(recipe, sizes, largest_irreducible))


if __name__ == "__main__":
    run()
