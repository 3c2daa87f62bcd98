"""Writes saved/, commands.jsonl and flags.txt with a release's command: record_commands.py PATH/TO/superstable."""

import csv
import itertools
import json
import re
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
BINARY = Path(sys.argv[1]).resolve()
LABS, MENTORS, AWKWARD, PARTIAL = (f"given/{name}.json" for name in ("labs", "mentors", "awkward", "partial"))
ONE_SIDED = "given/pupils.csv given/workshops.csv"
WEIGHTS = "--weights given/weights.csv"
GENERATED = {
    "two.json": "irving-leather --size 2",
    "lattice.txt": "irving-leather --size 4",
    "planted.txt": "planted --size 7 --ties 0.3 --seed 2",
    "school.txt": "correlated --left 14 --right 4 --capacity 3 --list-length 3 --ties 0.6 --seed 1",
    "many.json": "uniform --size 5 --capacity 2 --left-capacity 2 --ties 0.5 --names s,p --seed 3",
}
# What a better search, or another of several optima, may change.
SEARCHED = ["pairs", "unmatched", "upper_bound", "proved"]
RESULTS = {"labs": LABS, "awkward": AWKWARD, "pupils": ONE_SIDED, "school": "saved/school.txt"}


def run(arguments):
    return subprocess.run([BINARY, *arguments.split()], cwd=HERE, capture_output=True, text=True, check=False)


def save(arguments, name):
    done = run(f"{arguments} -o saved/{name}")
    assert done.returncode == 0, done.stderr
    return f"saved/{name}"


def answered(questions):
    """Fills in a table of questions as a person would, skipping the last."""
    with open(HERE / questions, encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    for row in rows[1:-1]:
        row[4] = row[3]
    with open(HERE / "saved/answers.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return "saved/answers.csv"


def saved_files():
    for name, arguments in GENERATED.items():
        yield f"convert {save(f'generate {arguments}', name)}"
    markets = {**RESULTS, "partial": PARTIAL, "priority": f"{ONE_SIDED} --priority Year --values scores"}
    for (name, market), extension in itertools.product(markets.items(), ("json", "csv", "txt")):
        # CSV and Glasgow text refuse what they cannot hold.
        if run(f"convert {market} -o saved/{name}-market.{extension}").returncode == 0:
            yield f"convert saved/{name}-market.{extension}"
    for (name, market), extension in itertools.product(RESULTS.items(), ("json", "csv", "xlsx")):
        allocation = save(f"solve {market} --tie-break lottery", f"{name}-allocation.{extension}")
        yield f"check {market} --matching {allocation} --stability super"
    questions = save(f"questions {LABS}", "questions.csv")
    for answers in (questions, save(f"questions {LABS}", "questions.xlsx"), answered(questions)):
        yield f"convert {LABS} --answers {answers}"
        yield f"questions {LABS} --answers {answers}"


def lotteries():
    ranked = f"{ONE_SIDED} --priority Year --values scores"
    markets = (LABS, PARTIAL, ONE_SIDED, ranked, "saved/school.txt", "saved/many.json")
    for market, method in itertools.product(markets, ("lottery", "multiple-lottery")):
        for seed in (0, 7, 2**64 - 1):
            yield f"solve {market} --stability weak --tie-break {method} --seed {seed}"
        yield f"solve {market} --tie-break {method} --seed 1"
        yield f"solve {market} --stability weak --tie-break {method} --optimal right --seed 2"
        yield f"odds {market} --tie-break {method} --draws 50 --seed 5"
    for market in markets:
        yield f"solve {market} --stability weak --tie-break listed"
    yield f"odds {LABS}"
    yield f"odds {ONE_SIDED}"


def answers():
    """Each command, alone if its whole answer is settled, or else with the keys that are not."""
    for market in (LABS, MENTORS, PARTIAL, "saved/planted.txt", "saved/lattice.txt"):
        for command in ("info", "explain", "questions", "rotations", "pairs", "enumerate", "count"):
            yield f"{command} {market}"
        yield f"solve {market} --stability super"
    for objective in ("left", "right", "egalitarian", "min-regret", "rank-maximal", "generous"):
        yield f"solve {MENTORS} --optimal {objective}"
    for objective in ("max-weight", "min-weight"):
        yield f"solve {MENTORS} --optimal {objective} {WEIGHTS}"
    for command, flag in itertools.product(("solve", "count", "enumerate", "sample"), ("--force", "--forbid")):
        yield f"{command} {MENTORS} {flag} Boris Petit"
    for method in ("chain", "irreducible"):
        yield f"rotations {MENTORS} --method {method}"
    for arguments in GENERATED.values():
        yield f"generate {arguments}"
    for agent in ("Dalia", "Goran", "Freya", "Bees --side right"):
        yield f"explain {LABS} --agent {agent} --matching saved/labs-allocation.csv"
    yield f"explain {ONE_SIDED} --agent Ivo --tie-break lottery --seed 3"
    yield f"questions {LABS} --limit 1 --matching saved/labs-allocation.json"
    yield f"check {LABS} --matching saved/labs-allocation.csv"
    yield f"info {ONE_SIDED}"
    yield f"solve {LABS} --stability strong"
    yield f"solve {MENTORS} --stability strong --optimal right"
    yield f"irreducibles {MENTORS}"
    yield f"enumerate {MENTORS} --limit 2"
    yield "sample saved/lattice.txt -n 5 --seed 9"
    yield "polytope decompose saved/two.json --point given/inside.csv"
    yield "polytope decompose saved/two.json --point given/outside.csv"
    yield f"polytope solve {LABS}"
    yield f"polytope solve {MENTORS}", ["pairs", "dual"]
    yield f"polytope solve {MENTORS} {WEIGHTS}", ["pairs"]
    yield f"polytope solve {MENTORS} --stability strong {WEIGHTS}", ["pairs"]
    for market in (LABS, ONE_SIDED, "saved/school.txt", "saved/many.json"):
        yield f"solve {market}", SEARCHED
        yield f"solve {market} --stability weak --exact", ["pairs", "unmatched"]


def printed(command):
    arguments, free = (command, []) if isinstance(command, str) else command
    done = run(f"{arguments} --format json")
    assert done.returncode in (0, 1), done.stderr
    is_stream = arguments.startswith(("enumerate", "sample")) or not done.stdout
    values = [json.loads(text) for text in (done.stdout.splitlines() if is_stream else [done.stdout])]
    record = {"run": arguments, "exit": done.returncode, "prints": values} | ({"free": free} if free else {})
    return json.dumps(record, ensure_ascii=False, separators=(",", ":")) + "\n"


def flags(command):
    """Each spelling of each flag in the command's help, with its possible values or else a made-up one."""
    for entry in re.split(r"\n(?= +-\w, --| {6}--)", run(f"{command} -h").stdout.split("\nExample")[0])[1:]:
        entry = " ".join(entry.split())
        names, places = re.match(r"((?:-\w, )?--[\w-]+)((?: <[^>]+>)*)", entry).groups()
        possible = re.search(r"\[possible values: ([^]]+)]", entry)
        values = possible[1].replace(", ", "|") if possible else re.sub(r"<[^>]+>", "1", places.strip())
        values = "a,b" if "LEFT,RIGHT" in places else values
        values = "text|json|csv|xlsx|dot|svg|html|glasgow|lp|mps" if names == "--format" else values
        for name in names.split(", ") + re.findall(r"\[alias: ([\w-]+)]", entry):
            if name not in ("-h", "--help"):
                yield f"{name} {values}".strip()


def flag_groups():
    listed = re.findall(r"^  ([a-z]+)  ", run("-h").stdout, re.MULTILINE)
    commands = [name for name in listed if name not in ("help", "polytope")]
    takers = {}
    for command in commands + [f"polytope {action}" for action in ("export", "solve", "decompose")]:
        for flag in flags(command):
            takers.setdefault(flag, []).append(command)
    groups = {}
    for flag, commands in takers.items():
        groups.setdefault(", ".join(commands), []).append(flag)
    return "\n".join("\n".join([commands, *lines, ""]) for commands, lines in groups.items())


commands = [*saved_files(), *lotteries(), *answers()]
(HERE / "commands.jsonl").write_text("".join(map(printed, commands)), encoding="utf-8")
(HERE / "flags.txt").write_text(flag_groups())
