"""Student-project markets through the command in SUPERSTABLE_BINARY, algmatch and matching.

Brute force settles a disagreement.
"""

import itertools
import json
import os
import random
import subprocess

import algmatch
import pytest
from matching.games import StudentAllocation


def draw(seed, tie_chance):
    """algmatch's dictionary, with every list as a list of ties. Lecturers favour those who rank them low."""
    rng = random.Random(seed)
    lecturers = range(1, rng.randint(3, 4))
    students = range(1, 1 + 2 * len(lecturers) + rng.choice([0, 0, 0, -1, 1]))
    offered_by = dict(enumerate(sorted([*lecturers, *lecturers, rng.choice(lecturers)]), 1))
    lists = {student: rng.sample(list(offered_by), 3) for student in students}
    for student, choices in lists.items():
        # First choices that are spread evenly leave room for a second stable matching.
        choices.sort(key=lambda project, student=student: (offered_by[project] - student) % len(lecturers))
    for project in offered_by.keys() - set(itertools.chain(*lists.values())):
        lists[rng.choice(students)].append(project)

    def ties(partners):
        grouped = [[partners[0]]]
        for partner in partners[1:]:
            grouped[-1].append(partner) if rng.random() < tie_chance else grouped.append([partner])
        return grouped

    def applicants(lecturer):
        lateness = {s: i + rng.random() for s in students for i, p in enumerate(lists[s]) if offered_by[p] == lecturer}
        return sorted(lateness, key=lateness.get, reverse=True)

    return {
        "students": {student: ties(lists[student]) for student in students},
        "projects": {p: {"capacity": rng.randint(1, 2), "lecturer": lecturer} for p, lecturer in offered_by.items()},
        "lecturers": {lecturer: {"capacity": 2, "preferences": ties(applicants(lecturer))} for lecturer in lecturers},
    }


def plain(market):
    """The same dictionary with each tie of one written as a bare number."""

    def bare(ties):
        return [tie[0] if len(tie) == 1 else tie for tie in ties]

    lecturers = {k: {**terms, "preferences": bare(terms["preferences"])} for k, terms in market["lecturers"].items()}
    return {**market, "students": {s: bare(ties) for s, ties in market["students"].items()}, "lecturers": lecturers}


def rank(ties, partner):
    return next((position for position, tie in enumerate(ties) if partner in tie), len(ties))


def super_stable_assignments(market):
    students, projects, lecturers = market.values()
    for chosen in itertools.product(*([None, *itertools.chain(*ties)] for ties in students.values())):
        assigned = {s: p for s, p in zip(students, chosen, strict=True) if p}
        on = {p: [s for s in assigned if assigned[s] == p] for p in projects}
        under = {k: [s for s, p in assigned.items() if projects[p]["lecturer"] == k] for k in lecturers}
        if any(
            len(held[x]) > terms[x]["capacity"] for held, terms in [(on, projects), (under, lecturers)] for x in held
        ):
            continue
        wishes = [
            (s, p, projects[p]["lecturer"])
            for s, ties in students.items()
            for p in itertools.chain(*ties)
            if p != assigned.get(s) and rank(ties, p) <= rank(ties, assigned.get(s))
        ]
        for s, p, k in wishes:
            is_full, order = len(on[p]) == projects[p]["capacity"], lecturers[k]["preferences"]
            has_room = not is_full and len(under[k]) < lecturers[k]["capacity"]
            if has_room or any(rank(order, rival) >= rank(order, s) for rival in (on[p] if is_full else under[k])):
                break
        else:
            yield assigned


@pytest.fixture
def solve(tmp_path):
    def by_the_command(market, side):
        path = tmp_path / "market.json"
        path.write_text(json.dumps(plain(market)))
        flags = ["--stability", "super", "--optimal", side, "--format", "json"]
        command = [os.environ["SUPERSTABLE_BINARY"], "solve", path, *flags]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        assert done.returncode in (0, 1), done.stderr
        return None if done.returncode else {int(s): int(p) for s, p in json.loads(done.stdout)["pairs"]}

    return by_the_command


def by_algmatch(problem):
    found = problem.get_stable_matching()
    return found and {int(s[1:]): int(p[1:]) for s, p in found["student_sided"].items() if p}


def assert_best(ours, market, side):
    def rank_sum(assigned):
        return sum(rank(ties, assigned.get(s)) for s, ties in market["students"].items())

    assert ours == (min if side == "left" else max)(super_stable_assignments(market), key=rank_sum, default=None)


def test_algmatch_agrees_on_super_stability_or_is_wrong(solve):
    agreed_found = agreed_none = 0
    for seed in range(150):
        market = draw(seed, 0.12)
        ours = solve(market, "left")
        if ours == by_algmatch(algmatch.SPAST(dictionary=plain(market), stability_type="super")):
            agreed_found += ours is not None
            agreed_none += ours is None
        else:
            assert_best(ours, market, "left")
    assert agreed_found > 40 and agreed_none > 20 and agreed_found + agreed_none > 120


def by_matching(market, optimal):
    students, projects, lecturers = plain(market).values()
    game = StudentAllocation.create_from_dictionaries(
        students,
        {k: terms["preferences"] for k, terms in lecturers.items()},
        {p: terms["lecturer"] for p, terms in projects.items()},
        {p: terms["capacity"] for p, terms in projects.items()},
        {k: terms["capacity"] for k, terms in lecturers.items()},
    )
    return {student.name: project.name for project, held in game.solve(optimal=optimal).items() for student in held}


@pytest.mark.parametrize("peer", ["algmatch", "matching"])
def test_a_peer_agrees_on_strict_lists_or_is_wrong(peer, solve):
    agreed = sides_differ = 0
    for seed in range(60):
        market = draw(seed, 0)
        ours = {side: solve(market, side) for side in ("left", "right")}
        sides_differ += ours["left"] != ours["right"]
        for side, in_algmatch, in_matching in [("left", "students", "student"), ("right", "lecturers", "supervisor")]:
            if peer == "algmatch":
                theirs = by_algmatch(algmatch.SPAS(dictionary=plain(market), optimised_side=in_algmatch))
            else:
                theirs = by_matching(market, in_matching)
            agreed += ours[side] == theirs
            if ours[side] != theirs:
                assert_best(ours[side], market, side)
    assert agreed > 100 and sides_differ > 10
