"""Convex models with binary variables, from .nl to .sol, beside Bonmin's branch and bound."""

import math
import random
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from benchmarks import nl
from benchmarks.report import table
from benchmarks.small import import_pyomo
from benchmarks.solvers import measure

# Twice the relative gap at which stir stops.
AGREEMENT = 2e-4


def _facilities(pyo: Any) -> Any:
    """Opens some of 10 plants for 20 customers, with a quadratic cost of delivery."""
    rng = random.Random(1)
    plants, customers = ([(rng.random(), rng.random()) for _ in range(n)] for n in (10, 20))
    m = pyo.ConcreteModel()
    m.open = pyo.Var(range(10), domain=pyo.Binary)
    m.share = pyo.Var(range(10), range(20), bounds=(0, None))
    m.served = pyo.Constraint(range(20), rule=lambda _, j: sum(m.share[:, j]) == 1)
    m.link = pyo.Constraint(m.share.index_set(), rule=lambda _, i, j: m.share[i, j] <= m.open[i])
    m.cost = pyo.Objective(
        expr=sum(rng.uniform(1, 100) * v for v in m.open.values())
        + sum(50 * math.dist(plants[i], customers[j]) * v**2 for (i, j), v in m.share.items())
    )
    return m


def _processes(pyo: Any) -> Any:
    """Builds some of 20 units with diminishing returns, within a budget and a supply."""
    rng = random.Random(1)
    units = range(20)
    m = pyo.ConcreteModel()
    m.built = pyo.Var(units, domain=pyo.Binary)
    m.feed, m.product = pyo.Var(units, bounds=(0, None)), pyo.Var(units, bounds=(0, None))
    m.link = pyo.Constraint(units, rule=lambda _, k: m.feed[k] <= 3 * m.built[k])
    m.output = pyo.Constraint(
        units, rule=lambda _, k: m.product[k] <= rng.uniform(1, 3) * pyo.log(1 + m.feed[k])
    )
    prices = [rng.uniform(2, 9) for _ in units]
    m.budget = pyo.Constraint(expr=sum(prices[k] * m.built[k] for k in units) <= 40)
    m.supply = pyo.Constraint(expr=sum(m.feed.values()) <= 14)
    m.cost = pyo.Objective(expr=sum(prices[k] * m.built[k] - 8 * m.product[k] for k in units))
    return m


MODELS: dict[str, Callable[[Any], Any]] = {"facilities": _facilities, "processes": _processes}


def _objective(pyo: Any, model: Any, variables: list[Any], x: list[float]) -> float:
    """Returns NaN unless the point is feasible and its binary variables are whole."""
    if len(x) != len(variables):
        return math.nan
    for variable, value in zip(variables, x, strict=True):
        variable.set_value(value, skip_validation=True)
    slacks = [row.slack() for row in model.component_data_objects(pyo.Constraint)]
    whole = all(v.value in (0, 1) for v in variables if v.is_binary())
    return float(model.cost()) if whole and min(slacks) > -1e-6 else math.nan


def compare(executables: dict[str, str], timeout: float, folder: Path) -> str:
    pyo = import_pyomo()
    rows = []
    for name, build in MODELS.items():
        model, path = build(pyo), folder / f"{name}.nl"
        model.write(str(path), io_options={"symbolic_solver_labels": True})
        variables = list(map(model.find_component, path.with_suffix(".col").read_text().split()))
        cells, objectives = [], []
        for solver, executable in executables.items():
            path.with_suffix(".sol").unlink(missing_ok=True)
            log = folder / f"{name}-{solver}.log"
            usage = measure([executable, str(path), "-AMPL"], log, timeout)
            x = nl.read_primals(path.with_suffix(".sol"))
            objectives.append(_objective(pyo, model, variables, x))
            cells += [f"{'over ' * usage.timed_out}{usage.seconds:.2f}", f"{objectives[-1]:.6g}"]
        if abs(objectives[0] - objectives[-1]) > AGREEMENT * abs(objectives[0]):
            print(f"benchmarks: the solvers disagree on {name}", file=sys.stderr)
        rows.append([name, *cells])
    header = [f"{solver} {unit}" for solver in executables for unit in ("s", "objective")]
    return table(["model", *header], rows)
