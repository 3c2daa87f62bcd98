"""Writes saved/, commands.jsonl and flags.txt with a release's command: record_commands.py FOLDER BINARY."""

import csv
import itertools
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
FOLDER, BINARY = Path(sys.argv[1]), Path(sys.argv[2]).resolve()
IS_FIRST = sys.argv[1] == "."
SAVED = (FOLDER / "saved").as_posix()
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
FORMATS = ("text", "json", "csv", "xlsx", "dot", "svg", "html", "glasgow", "lp", "mps")

# From 889dba5 on.
GIVEN = "889dba5/given"
CLUBS, LECTURERS = f"{GIVEN}/clubs.json", f"{GIVEN}/lecturers.json"
SUPERVISED, NEEDY = (
    f"{GIVEN}/students.csv {GIVEN}/{name}.csv {GIVEN}/supervisors.csv" for name in ("projects", "minimums")
)
MARKED = f"{SUPERVISED} --priority Mark --values scores"
FIXED = f"--fixed {GIVEN}/fixed.csv"
LOTTERY = "--stability weak --tie-break lottery"
# These follow from which pairs were chosen.
WITH_THE_PAIRS = ["profile", "not_chosen", "groups", "objective_proved"]
if not IS_FIRST:
    GENERATED = {
        "groups.json": "uniform --left 9 --right 6 --capacity 2 --groups 3 --list-length 3 --ties 0.4 --seed 4",
        "groups.txt": "planted --left 12 --right 6 --capacity 3 --groups 3 --group-capacity 4 --ties 0 --seed 1",
    }
    RESULTS = {"labs": LABS, "awkward": AWKWARD, "supervised": SUPERVISED, "lecturers": LECTURERS}
    RESULTS |= {"unlisted": f"{ONE_SIDED} --left-unlisted last"}
    FORMATS += ("glasgow-sm", "glasgow-hr")


def run(arguments):
    return subprocess.run([BINARY, *shlex.split(arguments)], cwd=HERE, capture_output=True, text=True, check=False)


def answer(arguments):
    return json.loads(run(f"{arguments} --format json").stdout)


def save(arguments, name):
    done = run(f"{arguments} -o {SAVED}/{name}")
    assert done.returncode == 0, done.stderr
    return f"{SAVED}/{name}"


def answered(questions, name="answers.csv"):
    """Fills in a table of questions as a person would, skipping the last."""
    with open(HERE / questions, encoding="utf-8-sig", newline="") as file:
        rows = list(csv.reader(file))
    for row in rows[1:-1]:
        row[4] = row[3]
    with open(HERE / SAVED / name, "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return f"{SAVED}/{name}"


def saved_files():
    for name, arguments in GENERATED.items():
        yield f"convert {save(f'generate {arguments}', name)}"
    markets = {**RESULTS, "partial": PARTIAL, "priority": f"{ONE_SIDED} --priority Year --values scores"}
    if not IS_FIRST:
        markets |= {"clubs": CLUBS, "needy": NEEDY, "marked": MARKED}
    for (name, market), extension in itertools.product(markets.items(), ("json", "csv", "txt")):
        # CSV and Glasgow text refuse what they cannot hold.
        if run(f"convert {market} -o {SAVED}/{name}-market.{extension}").returncode == 0:
            yield f"convert {SAVED}/{name}-market.{extension}"
    for (name, market), extension in itertools.product(RESULTS.items(), ("json", "csv", "xlsx")):
        allocation = save(f"solve {market} --tie-break lottery", f"{name}-allocation.{extension}")
        yield f"check {market} --matching {allocation} --stability super"
        if not IS_FIRST:
            yield f"solve {market} --fixed {allocation} {LOTTERY}"
    questions = save(f"questions {LABS}", "questions.csv")
    for answers in (questions, save(f"questions {LABS}", "questions.xlsx"), answered(questions)):
        yield f"convert {LABS} --answers {answers}"
        yield f"questions {LABS} --answers {answers}"


def saved_with_decisions():
    """These allocations have a column of notes, and their workbooks have further sheets."""
    for extension in ("json", "csv", "xlsx"):
        allocation = save(f"solve {SUPERVISED} {FIXED}", f"fixed-allocation.{extension}")
        yield f"check {SUPERVISED} {FIXED} --matching {allocation}"
        yield f"solve {SUPERVISED} --fixed {allocation} {LOTTERY}"
        allocation = save(f"solve {CLUBS} --minimums close", f"closed-allocation.{extension}")
        yield f"check {CLUBS} --matching {allocation}"
        yield f"solve {CLUBS} --fixed {allocation} {LOTTERY} --minimums ignore"
    for extension in ("csv", "xlsx"):
        questions = save(f"questions {SUPERVISED}", f"group-questions.{extension}")
        yield f"convert {SUPERVISED} --answers {questions}"
    answers = answered(f"{SAVED}/group-questions.csv", "group-answers.csv")
    yield f"convert {SUPERVISED} --answers {answers}"
    for table in ("mail-merge", "lists"):
        allocation = save(f"solve {SUPERVISED} --table {table}", f"{table}.csv")
        yield f"solve {SUPERVISED} --fixed {allocation} {LOTTERY}"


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


def lotteries_with_limits():
    markets = [SUPERVISED, MARKED, f"{SAVED}/groups.json", f"{ONE_SIDED} --left-unlisted last"]
    for market, method in itertools.product(markets, ("lottery", "multiple-lottery")):
        for seed in (0, 7, 2**64 - 1):
            yield f"solve {market} --stability weak --tie-break {method} --seed {seed}"
        yield f"solve {market} --stability weak --tie-break {method} --optimal right --seed 2"
        yield f"odds {market} --tie-break {method} --draws 50 --seed 5"
    for market in markets:
        yield f"solve {market} --stability weak --tie-break listed"
    decided = [f"{market} --minimums {meaning}" for market in (CLUBS, NEEDY) for meaning in ("close", "ignore")] + [
        f"{SUPERVISED} {flags}" for flags in (FIXED, "--seats 'Dr Okafor' 2", "--fix 'Zoë Park' 'Tide pools'")
    ]
    for market, method, seed in itertools.product(decided, ("lottery", "multiple-lottery"), (0, 7)):
        yield f"solve {market} --stability weak --tie-break {method} --seed {seed}"
    for market in (CLUBS, NEEDY):
        yield f"odds {market} --draws 50 --seed 5"
    yield f"explain {SUPERVISED} --agent 'Emil Novak' {LOTTERY} --seed 3"


def optimum(arguments):
    """A later release may draw another of several optima, so whatever depends on the seed is free."""
    first, *others = (answer(f"{arguments} --seed {seed}") for seed in range(40))
    drawn = [key for key in first if any(other.get(key) != first[key] for other in others)]
    # Of equally good chains of moves, any may be given.
    return arguments, [*drawn, "extra_seats", "steps.cost.moves"]


def optima():
    objectives = ("left", "right", "egalitarian", "min-regret", "rank-maximal", "generous")
    for market, objective in itertools.product((ONE_SIDED, SUPERVISED, f"{LABS} --stability none"), objectives):
        yield optimum(f"solve {market} --optimal {objective}")
    for objective in ("max-weight", "min-weight"):
        yield optimum(f"solve {MENTORS} --stability none --optimal {objective} {WEIGHTS}")
    for market, meaning in itertools.product((CLUBS, NEEDY), ("require", "close", "ignore")):
        yield optimum(f"solve {market} --minimums {meaning}")
    for flags in (FIXED, "--seats 'Dr Okafor' 2", "--seats 'Ice cores' 0", "--left-capacity 2"):
        yield optimum(f"solve {SUPERVISED} {flags}")
    for flags in ("--fix Eli Chess", "--force Ada Baking", "--forbid Eli Welding", "--left-unlisted last"):
        yield optimum(f"solve {ONE_SIDED} {flags}")
    yield optimum(f"solve {CLUBS} --minimums require --forbid Eli Rowing")
    for agent in ("Ana", "Eli", "Chess --side right"):
        yield optimum(f"explain {CLUBS} --minimums close --agent {agent}")


def answers_with_limits():
    for market in (LECTURERS, f"{SAVED}/groups.txt", MARKED, SUPERVISED):
        for command in ("info", "explain", "questions", "rotations", "pairs", "enumerate", "count"):
            yield f"{command} {market}"
        for objective in ("left", "right"):
            yield f"solve {market} --stability super --optimal {objective}"
    yield f"convert {GIVEN}/students.csv {GIVEN}/projects.csv --groups {GIVEN}/supervisors.csv"
    yield f"convert {GIVEN}/students.csv {GIVEN}/projects.csv --group-capacity 3"
    yield f"sample {LECTURERS} -n 4 --seed 9"
    yield f"solve {MENTORS} --fix Aisha Ito"
    yield f"solve {SAVED}/groups.json", SEARCHED
    for command in ("rotations", "pairs", "enumerate", "count"):
        yield f"{command} {MENTORS} --stability strong"
    for market in (LABS, SUPERVISED, f"{CLUBS} --minimums close"):
        figures = ["placed", "size", "profile", "not_chosen", "choices", "stability", "blocking_pairs"]
        yield f"compare {market}", ["unavailable", *(f"methods.{key}" for key in figures)]


def inspections():
    """Each inspection, and the market that each list of `args` in it leads to."""
    loose = ["args", "settings", "examples", "questions", "refusal", "relevant_settings"]
    for files in (ONE_SIDED, SUPERVISED, NEEDY, MARKED, LECTURERS, f"{SAVED}/labs-market.csv"):
        yield f"inspect {files}", [*loose, "tables.rows", "tables.has_supervisors", "tables.columns.options"]
        yield f"convert {files} {shlex.join(answer(f'inspect {files}')['args'])}".strip()
    for form in ("unclear.csv --priority Sent", "misspelt.csv"):
        files = f"{GIVEN}/{form} given/workshops.csv"
        yield f"inspect {files}", [*loose, "tables"]
        for option in answer(f"inspect {files}")["questions"][0]["options"]:
            yield f"convert {files} {shlex.join(option['args'])}"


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


def loosen(arguments, value, free):
    """Takes out of an answer, or adds to its free keys, whatever a later release may do better."""
    if "pairs" in free:
        free += WITH_THE_PAIRS * ("upper_bound" in free or "--exact" in arguments)
        # These come and go with the pairs.
        for key in ("advice", "extra_seats", "held_back"):
            value.pop(key, None)
    free += ["advice"] + ["ruled_out", "undecided"] * bool(value.get("undecided"))
    if arguments.startswith("compare"):
        value["methods"] = [one for one in value["methods"] if one["name"] in ("best", "stable", "lottery")]
    if arguments.startswith("inspect"):
        for table in value["tables"]:
            table["columns"] = [column for column in table["columns"] if column["role"] != "ignored"]
    return [key for key in dict.fromkeys(free) if key.split(".")[0] in value]


def printed(command):
    arguments, free = (command, []) if isinstance(command, str) else command
    done = run(f"{arguments} --format json")
    assert done.returncode in (0, 1) or (arguments.startswith("inspect") and done.stdout), (arguments, done.stderr)
    is_stream = arguments.startswith(("enumerate", "sample")) or not done.stdout
    values = [json.loads(text) for text in (done.stdout.splitlines() if is_stream else [done.stdout])]
    if not IS_FIRST and not is_stream:
        free = loosen(arguments, values[0], [*free])
    record = {"run": arguments, "exit": done.returncode, "prints": values} | ({"free": free} if free else {})
    return json.dumps(record, ensure_ascii=False, separators=(",", ":")) + "\n"


def flags(command):
    """Each spelling of each flag in the command's help, with its possible values or else a made-up one."""
    for entry in re.split(r"\n(?=  -\w, --| {6}--)", run(f"{command} --help").stdout.split("\nExample")[0])[1:]:
        explained = re.findall(r"^ +- ([\w-]+)(?::|$)", entry, re.MULTILINE)
        entry = " ".join(entry.split())
        names, places = re.match(r"((?:-\w, )?--[\w-]+)((?: <[^>]+>)*)", entry).groups()
        possible = re.search(r"\[possible values: ([^]]+)]", entry)
        values = possible[1].replace(", ", "|") if possible else re.sub(r"<[^>]+>", "1", places.strip())
        values = "super|strong" if "super or strong" in entry and not possible else values
        values = "|".join(explained) or values
        values = "a,b" if "LEFT,RIGHT" in places else values
        values = "|".join(FORMATS) if names == "--format" else values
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


if IS_FIRST:
    lines = map(printed, [*saved_files(), *lotteries(), *answers()])
else:
    parts = (
        saved_files,
        saved_with_decisions,
        lotteries_with_limits,
        answers,
        answers_with_limits,
        optima,
        inspections,
    )
    earlier = (HERE / "commands.jsonl").read_text("utf-8").splitlines(keepends=True)
    lines = [line for part in parts for line in map(printed, part()) if line not in earlier]
(HERE / FOLDER / "commands.jsonl").write_text("".join(lines), encoding="utf-8")
(HERE / FOLDER / "flags.txt").write_text(flag_groups())
