"""The same markets through algmatch and matching. Brute force settles a disagreement."""

import itertools
import random

import algmatch
import pytest
import superstable
from matching.games import HospitalResident, StudentAllocation


def draw(seed, tie_chance, most_seats):
    """Residents' and hospitals' lists of ties, which mirror each other, and the seats."""
    rng = random.Random(seed)
    residents, hospitals = range(1, rng.randint(3, 6)), range(1, rng.randint(3, 5))
    pairs = [pair for pair in itertools.product(residents, hospitals) if rng.random() < 0.8 or 1 in pair]

    def ties(partners):
        rng.shuffle(partners)
        grouped = [[partners[0]]]
        for partner in partners[1:]:
            grouped[-1].append(partner) if rng.random() < tie_chance else grouped.append([partner])
        return grouped

    left = {r: ties([h for other, h in pairs if other == r]) for r in residents}
    right = {h: ties([r for r, other in pairs if other == h]) for h in hospitals}
    return left, right, {h: rng.randint(1, most_seats) for h in hospitals}


def rank(ties, partner):
    return next((position for position, tie in enumerate(ties) if partner in tie), len(ties))


def stable_assignments(left, right, seats, kind):
    for chosen in itertools.product(*([None, *itertools.chain(*ties)] for ties in left.values())):
        assigned = dict(zip(left, chosen, strict=True))
        held = {h: [rank(right[h], r) for r in left if assigned[r] == h] for h in right}
        if any(len(held[h]) > seats[h] for h in right):
            continue
        gains = [
            (
                rank(left[r], assigned[r]) - rank(left[r], h),
                1 if len(held[h]) < seats[h] else max(held[h]) - rank(right[h], r),
            )
            for r in left
            for h in itertools.chain(*left[r])
            if h != assigned[r]
        ]
        if not any(min(gain) >= 0 and (kind == "super" or max(gain) > 0) for gain in gains):
            yield assigned


def ranks_of(left, assigned):
    return None if assigned is None else [rank(left[r], assigned.get(r)) for r in left]


def by_algmatch(left, right, seats, kind, side):
    lists = [
        {agent: [tie[0] if len(tie) == 1 else tie for tie in ties] for agent, ties in agents.items()}
        for agents in (left, right)
    ]
    hospitals = {h: {"capacity": seats[h], "preferences": lists[1][h]} for h in right}
    optimised = {"left": "residents", "right": "hospitals"}[side]
    problem = algmatch.HRT(
        dictionary={"residents": lists[0], "hospitals": hospitals}, optimised_side=optimised, stability_type=kind
    )
    found = problem.get_stable_matching()
    return found and {int(r[1:]): int(h[1:]) for r, h in found["resident_sided"].items() if h}


@pytest.mark.parametrize("most_seats", [1, 3])
@pytest.mark.parametrize("side", ["left", "right"])
@pytest.mark.parametrize("kind", ["super", "strong"])
def test_algmatch_agrees_or_is_wrong(kind, side, most_seats):
    agreed_found = agreed_none = 0
    for seed in range(200):
        left, right, seats = draw(seed, 0.3, most_seats)
        try:
            ours = ranks_of(
                left, dict(superstable.Market(left, right, capacities=seats).solve(kind, optimal=side).pairs)
            )
        except superstable.NoMatchingError:
            ours = None
        if ours == ranks_of(left, by_algmatch(left, right, seats, kind, side)):
            agreed_found += ours is not None
            agreed_none += ours is None
        else:
            every = [ranks_of(left, assigned) for assigned in stable_assignments(left, right, seats, kind)]
            assert ours == (min if side == "left" else max)(every, key=sum, default=None), seed
    assert agreed_found > 40 and agreed_none > 10 and agreed_found + agreed_none > 160


@pytest.mark.parametrize(("side", "optimal"), [("left", "resident"), ("right", "hospital")])
def test_matching_agrees_on_strict_lists(side, optimal):
    for seed in range(200):
        left, right, seats = draw(seed, 0, 2)
        left, right = ({agent: [tie[0] for tie in ties] for agent, ties in agents.items()} for agents in (left, right))
        theirs = HospitalResident.create_from_dictionaries(left, right, seats).solve(optimal=optimal)
        ours = superstable.Market(left, right, capacities=seats).solve(optimal=side)
        assert sorted(ours.pairs) == sorted((r.name, h.name) for h, residents in theirs.items() for r in residents)


def test_the_project_dictionaries_of_algmatch_and_matching_come_in():
    students = {1: [1, 3], 2: [2, 3], 3: [1, 2]}
    lecturers = {1: [3, 2, 1], 2: [1, 2]}
    offers, seats, limits = {1: 1, 2: 1, 3: 2}, {1: 2, 2: 1, 3: 1}, {1: 2, 2: 1}
    ours = superstable.Market.from_student_allocation(students, lecturers, offers, seats, limits).solve()
    theirs = StudentAllocation.create_from_dictionaries(students, lecturers, offers, seats, limits).solve()
    assert ours.pairs == sorted((student.name, project.name) for project, held in theirs.items() for student in held)
    assert ours.pairs == [(1, 3), (2, 2), (3, 1)], "the limit keeps student 1 from a free seat in project 1"
    d = {
        "students": students,
        "projects": {project: {"capacity": seats[project], "lecturer": offers[project]} for project in offers},
        "lecturers": {name: {"capacity": limits[name], "preferences": lecturers[name]} for name in lecturers},
    }
    found = algmatch.SPAS(dictionary=d, optimised_side="students").get_stable_matching()["student_sided"]
    ours = superstable.Market(d["students"], d["projects"], groups=d["lecturers"]).solve()
    assert {f"s{student}": f"p{project}" for student, project in ours.pairs} == found


@pytest.mark.parametrize(("format", "problem", "most_seats"), [("glasgow-sm", "SMT", 1), ("glasgow-hr", "HRT", 2)])
def test_algmatch_reads_what_write_gives(format, problem, most_seats, tmp_path):
    left, right, seats = draw(1, 0, most_seats)
    market = superstable.Market(left, right, capacities=seats)
    market.write(tmp_path / "market.txt", format)
    found = getattr(algmatch, problem)(filename=str(tmp_path / "market.txt"), stability_type="super")
    by_left = next(iter(found.get_stable_matching().values()))
    assert [(int(one[1:]), int(other[1:])) for one, other in by_left.items() if other] == market.solve().pairs
