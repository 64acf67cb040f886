"""Many solves of a small model through Pyomo, as an initialization or a sweep makes them."""

import math
import os
import sys
import time
from typing import Any

from benchmarks.report import table
from benchmarks.solvers import ROOT

SOLVES = 300
STEPS = 25


def _model(pyo: Any) -> Any:
    """A control problem of 50 variables, whose target each solve changes."""
    m = pyo.ConcreteModel()
    m.target = pyo.Param(initialize=0, mutable=True)
    m.y = pyo.Var(range(STEPS), initialize=0)
    m.u = pyo.Var(range(STEPS), bounds=(-1, 1), initialize=0)
    states = [0, *m.y.values()]
    m.step = pyo.Constraint(
        range(STEPS), rule=lambda _, k: m.y[k] == states[k] + 0.1 * (m.u[k] - states[k] ** 3)
    )
    m.cost = pyo.Objective(expr=sum((m.y[k] - m.target) ** 2 + 0.1 * m.u[k] ** 2 for k in m.y))
    return m


def import_pyomo() -> Any:
    """Returns pyomo.environ, with this checkout's stir_solver registered."""
    sys.path.insert(0, str(ROOT / "python"))
    try:
        import pyomo.environ as pyo
        import stir_solver  # noqa: F401
    except ImportError as error:
        sys.exit(f"benchmarks: this mode needs Pyomo: {error}")
    os.environ.pop("STIR_WARM", None)
    return pyo


def compare(executables: dict[str, str]) -> str:
    """The solvers take turns, so that a change in the machine's speed meets them all."""
    pyo = import_pyomo()
    solvers = {
        name: pyo.SolverFactory("stir")
        if name == "stir"
        else pyo.SolverFactory("ipopt", executable=executable)
        for name, executable in executables.items()
    }
    models = {name: _model(pyo) for name in solvers}
    seconds = dict.fromkeys(solvers, 0.0)
    for k in range(SOLVES):
        for name, model in models.items():
            model.target = 1.2 * math.sin(k)
            began = time.perf_counter()
            results = solvers[name].solve(model)
            seconds[name] += time.perf_counter() - began
            pyo.assert_optimal_termination(results)
        costs = [model.cost() for model in models.values()]
        if max(costs) - min(costs) > 1e-5 * max(1, *costs):
            sys.exit(f"benchmarks: the solvers disagree on solve {k}: {costs}")
    rows = [[name, f"{t:.1f}", f"{t / min(seconds.values()):.2f}"] for name, t in seconds.items()]
    return table(["solver", f"s for {SOLVES} solves", "ratio"], rows)
