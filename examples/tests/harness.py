"""Calls stir as its users do: by hand, and through Pyomo."""

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pyomo.environ as pyo
import pytest

EXAMPLES = Path(__file__).resolve().parents[1]
ROOT = EXAMPLES.parent
# Only a guard against a hang: no test measures speed.
PATIENCE = 300


def near(expected, tolerance=1e-6):
    return pytest.approx(expected, rel=tolerance, abs=tolerance)


def stir(*arguments, before=None, **variables):
    """Runs the launcher. `before` is a shell command that prepares its process."""
    shell = ["sh", "-c", f'{before}; exec "$@"', "sh"] if before else []
    return subprocess.run(
        [*shell, "stir", *arguments],
        env={**os.environ, **variables},
        capture_output=True,
        encoding="utf-8",
        timeout=PATIENCE,
    )


def error_line(run, status=1):
    """Returns the one line that a failed run must print."""
    assert run.returncode == status, run.stdout + run.stderr
    (line,) = run.stderr.splitlines()
    assert line.startswith("stir: ") and "Exception" not in line
    return line


@dataclass
class Answer:
    code: int
    message: str

    @property
    def iterations(self):
        return int(re.search(r"(\d+) iteration", self.message)[1])


@dataclass
class Sol(Answer):
    duals: list
    x: list
    suffixes: dict


def read_sol(path):
    """Reads a .sol as strictly as JuMP does."""
    message, rest = Path(path).with_suffix(".sol").read_text("ascii").split("\n\nOptions\n")
    lines = iter(rest.splitlines())
    for _ in range(int(next(lines))):
        int(next(lines))
    rows, duals, variables, primals = (int(next(lines)) for _ in range(4))
    assert duals in (0, rows) and primals in (0, variables)
    y, x = ([float(next(lines)) for _ in range(count)] for count in (duals, primals))
    word, _, code = next(lines).split(" ")
    assert word == "objno"
    suffixes = {}
    for heading in lines:
        name = next(lines)
        entries = (next(lines).split(" ") for _ in range(int(heading.split(" ")[2])))
        suffixes[name] = {int(index): float(value) for index, value in entries}
    return Sol(int(code), message, y, x, suffixes)


def attempt(model, **options):
    """Solves through Pyomo, and loads whatever point Pyomo is willing to load."""
    results = pyo.SolverFactory("stir").solve(
        model, options=options, symbolic_solver_labels=True, load_solutions=False
    )
    if results.solver.id < 500:
        model.solutions.load_from(results)
    return Answer(results.solver.id, results.solver.message)


def solve(model, **options):
    answer = attempt(model, **options)
    assert answer.code == 0, answer.message
    return answer


def model_of(start, bounds=(None, None)):
    """Returns a model with multiplier suffixes, and its variables."""
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(len(start)), bounds=bounds, initialize=dict(enumerate(start)))
    m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    m.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    return m, *m.x.values()


def add_rows(model, *rows):
    model.row = pyo.Constraint(range(len(rows)), rule=lambda _, i: rows[i])


def values(variable):
    return [entry.value for entry in variable.values()]


def duals(model):
    return [model.dual[row] for row in model.row.values()]


def snippet(page, heading, language="python"):
    """Returns the first block of code under a heading of the manual."""
    section = (ROOT / "docs" / f"{page}.md").read_text().split(f"# {heading}\n")[1]
    return section.split(f"```{language}\n")[1].split("```")[0]


def overlay(view):
    """Makes a Maven repository that shares all groups but stir with the real one."""
    view.mkdir()
    for group in Path(os.environ.get("MAVEN_REPOSITORY", Path.home() / ".m2/repository")).iterdir():
        if group.name != "stir":
            (view / group.name).symlink_to(group)
