import math
import random
import subprocess
from xml.etree import ElementTree

import pytest

from benchmarks import nl, plots, report, solvers
from benchmarks.catalogue import MODELS
from benchmarks.runs import ACCEPTED_ERROR, Run
from benchmarks.solvers import Usage, measure

MINIMIZATIONS = ["banded", "box-qp-2d", "box-qp-3d", "control"]
TRACKING = ["pde-control", "power-network", "design", "shipping"]
UNARY = {"o41": math.sin, "o44": math.exp, "o46": math.cos}
BINARY = {"o0": float.__add__, "o1": float.__sub__, "o2": float.__mul__, "o5": float.__pow__}


def evaluate(path, x):
    """The objective and the rows' residuals at x, from the text of the file alone."""
    lines = iter(path.read_text().splitlines())
    header = [next(lines).split() for _ in range(10)]
    n, m = map(int, header[1][:2])
    values = {"O": [0.0], "C": [0.0] * m}
    entries = {"J": 0, "G": 0}

    def expression():
        token = next(lines)
        if token == "o54":
            return sum(expression() for _ in range(int(next(lines))))
        if token in UNARY:
            return UNARY[token](expression())
        if token in BINARY:
            return BINARY[token](expression(), expression())
        return float(x[int(token[1:])] if token[0] == "v" else token[1:])

    for line in lines:
        kind, numbers = line[0], [int(word) for word in line[1:].split()]
        if kind in "OC":
            values[kind][numbers[0]] += expression()
        elif kind in "JG":
            entries[kind] += numbers[1]
            for _ in range(numbers[1]):
                j, a = next(lines).split()
                values["C" if kind == "J" else "O"][numbers[0]] += float(a) * x[int(j)]
        elif kind == "r":
            for i in range(m):
                relation, limit = next(lines).split()
                excess = values["C"][i] - float(limit)
                values["C"][i] = max(0, excess) if relation == "1" else excess
        else:
            for _ in range(n if kind == "b" else numbers[0]):
                next(lines)
    assert [entries["J"], entries["G"]] == [int(word) for word in header[7]]
    return values["O"][0], values["C"]


@pytest.mark.parametrize("name", MODELS)
def test_file_and_checker_describe_the_same_model(name, tmp_path):
    model = MODELS[name](64)
    nl.write(model, tmp_path / "model.nl")
    rng = random.Random(1)
    x = [rng.uniform(*model.bounds(j)) for j in range(model.n)]
    objective, residuals = evaluate(tmp_path / "model.nl", x)
    if name in MINIMIZATIONS + TRACKING:
        assert objective == pytest.approx(model.objective(x))
        _, residuals = evaluate(tmp_path / "model.nl", model.solution)
        assert max(map(abs, residuals), default=0) < 1e-14
    else:
        assert max(map(abs, residuals)) == pytest.approx(model.check(x))


@pytest.mark.parametrize("name", MINIMIZATIONS)
def test_no_feasible_move_improves_the_planted_solution(name):
    model = MODELS[name](125)
    best = model.objective(model.solution)
    assert model.check(model.solution) < 1e-14
    assert any(v in model.bounds(j) for j, v in enumerate(model.solution))
    states = model.steps if name == "control" else 0
    for j in range(states, model.n):
        for move in (-1e-4, 1e-4):
            x = list(model.solution)
            low, high = model.bounds(j)
            x[j] = min(max(x[j] + move, low), high)
            for k in range(states):
                x[k] = model.step(x[k - 1] if k else 0, x[states + k])
            assert model.objective(x) >= best - 1e-12


@pytest.mark.parametrize("name", TRACKING)
def test_the_planted_solution_minimizes_the_lagrangian(name):
    model = MODELS[name](400)

    def lagrangian(x):
        return model.objective(x) + math.fsum(
            map(float.__mul__, model.multipliers, model.bodies(x))
        )

    least = lagrangian(model.solution)
    assert any(v in model.bounds(j) for j, v in enumerate(model.solution))
    rng = random.Random(1)
    for j in range(model.n):
        for move in (-1e-4, 1e-4):
            x = list(model.solution)
            low, high = model.bounds(j)
            x[j] = min(max(x[j] + move, low), high)
            assert lagrangian(x) >= least - 1e-11
        assert lagrangian([rng.uniform(*model.bounds(k)) for k in range(model.n)]) > least


def test_the_plot_of_a_log():
    command = ["stir", solvers.ROOT / "examples/control.nl", "wantsol=0"]
    svg = plots.convergence(subprocess.check_output(command, text=True))
    assert "stationary" in [element.text for element in ElementTree.fromstring(svg)]


@pytest.mark.parametrize("name", MODELS)
def test_checker_rejects_wrong_answers(name):
    model = MODELS[name](64)
    start = [model.start(j) for j in range(model.n)]
    for x in (start, [], [math.nan] * model.n, [1e300] * model.n):
        assert model.check(x) > ACCEPTED_ERROR


def test_reads_primals_after_the_duals(tmp_path):
    path = tmp_path / "a.sol"
    assert nl.read_primals(path) == []
    path.write_text("done\n\nOptions\n3\n1\n1\n0\n1\n1\n2\n2\n-7\n1.5\n2E-3\nobjno 0 0\n")
    assert nl.read_primals(path) == [1.5, 0.002]


def test_a_run_is_stopped_at_its_limit(tmp_path):
    assert measure(["sleep", "60"], tmp_path / "log", 0.05).timed_out


def test_a_fast_wrong_answer_does_not_count():
    def run(solver, seconds, error):
        return Run("model", 10, solver, Usage(seconds, 1, False, 0), error)

    results = [[run("a", 1, 0), run("b", 4, 0)], [run("a", 1, 0.5), run("b", 9, 0)]]
    assert report.ratios(results) == {"a": [1], "b": [1, 4]}
    assert "| all | 1 | 4.0x | 1.00x |" in report.means({"all": results})
    assert "**5e-01**" in report.comparison(results)
    assert ElementTree.fromstring(plots.profile(results)).tag.endswith("svg")
