"""Three solvers behind one call: a model's file in, and its optimum with each variable's value out, or None."""

import subprocess

import highspy
import pytest


def run(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def highs(model):
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("mip_rel_gap", 0.0)
    assert solver.readModel(str(model)) == highspy.HighsStatus.kOk
    solver.run()
    if solver.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return None
    assert solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
    values = zip(solver.getLp().col_names_, solver.getSolution().col_value, strict=True)
    return solver.getObjectiveValue(), dict(values)


def cbc(model):
    solution = model.with_name("cbc.txt")
    solution.unlink(missing_ok=True)
    log = run("cbc", model, "solve", "printingOptions", "all", "solution", solution)
    assert solution.exists(), log
    status, *lines = solution.read_text().splitlines()
    if "infeasible" in status.lower():
        return None
    assert status.startswith("Optimal"), log
    return float(status.split()[-1]), {name: float(value) for *_, name, value, _ in map(str.split, lines)}


def glpk(model):
    """Its solution numbers the variables, and its own copy of the problem names them."""
    problem, solution = model.with_name("glpk-problem.txt"), model.with_name("glpk.txt")
    layout = "--lp" if model.suffix == ".lp" else "--freemps"
    log = run("glpsol", layout, model, "--wglp", problem, "--write", solution)
    if any(f"HAS NO {kind}FEASIBLE SOLUTION" in log for kind in ("", "PRIMAL ", "INTEGER ")):
        return None
    names = dict(line.split()[2:] for line in problem.read_text().splitlines() if line.startswith("n j "))
    lines = [line.split() for line in solution.read_text().splitlines()]
    (status,) = (line for line in lines if line[0] == "s")
    assert status[4:-1] in (["o"], ["f", "f"]), log
    place = 2 if status[1] == "mip" else 3
    return float(status[-1]), {names[line[1]]: float(line[place]) for line in lines if line[0] == "j"}


@pytest.fixture(params=[highs, cbc, glpk])
def solver(request):
    return request.param
