"""algmatch finds the same matching in our Glasgow text as we do in the market."""

import random

import algmatch
import pytest
import superstable


def draw(seed, tie_chance, most_seats):
    """A market whose lists are incomplete, may be empty, and do not mirror each other."""
    rng = random.Random(seed)
    left, right = range(1, rng.randint(3, 7)), range(1, rng.randint(3, 6))

    def ties(partners):
        grouped = []
        for partner in rng.sample(partners, max(0, len(partners) - rng.choice([0, 0, 1, 3]))):
            grouped[-1].append(partner) if grouped and rng.random() < tie_chance else grouped.append([partner])
        return grouped

    seats = {agent: rng.randint(1, most_seats) for agent in right}
    return superstable.Market({a: ties(right) for a in left}, {b: ties(left) for b in right}, capacities=seats)


def our_pairs(market):
    try:
        return sorted(market.solve("super", optimal="left").pairs)
    except superstable.NoMatchingError:
        return None


def their_pairs(problem):
    found = problem.get_stable_matching()
    if found is None:
        return None
    by_left = found.get("man_sided") or found["resident_sided"]
    return sorted((int(a[1:]), int(b[1:])) for a, b in by_left.items() if b)


@pytest.mark.filterwarnings("ignore:.*does not return")
@pytest.mark.parametrize(
    ("solver", "format", "tie_chance", "most_seats"),
    [
        ("SM", "glasgow-sm", 0, 1),
        ("SMT", "glasgow-sm", 0.15, 1),
        ("HR", "glasgow-hr", 0, 1),
        ("HR", "glasgow-hr", 0, 3),
        ("HRT", "glasgow-hr", 0.15, 1),
        ("HRT", "glasgow-hr", 0.15, 3),
    ],
)
def test_algmatch_reads_what_we_write(tmp_path, solver, format, tie_chance, most_seats):
    path = tmp_path / "market.txt"
    kind = {"stability_type": "super"} if tie_chance else {}
    solved = with_ties = 0
    for seed in range(60):
        market = draw(seed, tie_chance, most_seats)
        market.write(path, format=format)
        expected = our_pairs(market)
        assert their_pairs(getattr(algmatch, solver)(filename=str(path), **kind)) == expected, seed
        solved += bool(expected)
        with_ties += "(" in path.read_text()
    assert solved > 25 and (with_ties > 25) == bool(tie_chance)
