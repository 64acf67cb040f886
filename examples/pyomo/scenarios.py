"""A sweep on Dask's distributed scheduler: each task warm-starts a run of neighbouring scenarios.

Give a scheduler's address as the argument to use a cluster whose workers have stir installed.
Without one, a local cluster is started. Dask runs a task again if its worker is lost.

Many starts spread in the same way: give each task other initial values, or another part of the
bounds and the option `starts`, and keep the best result.
"""

import sys
from collections.abc import Sequence
from typing import Any

import pyomo.environ as pyo
import stir_solver  # noqa: F401
from distributed import Client, Future
from sweep import build

LENGTHS = [1.2 + 0.01 * k for k in range(48)]
SCENARIOS_PER_TASK = 6


def sags(solver: Any, model: pyo.ConcreteModel, lengths: Sequence[float]) -> list[float]:
    found = []
    for length in lengths:
        model.length = length
        pyo.assert_optimal_termination(solver.solve(model))
        found.append(-min(y.value for y in model.y.values()))
    return found


def submit(client: Client) -> list[Future]:
    model = build()
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT_EXPORT)
    solver = pyo.SolverFactory("stir", options={"threads": 1})
    starts = range(0, len(LENGTHS), SCENARIOS_PER_TASK)
    runs = [LENGTHS[start : start + SCENARIOS_PER_TASK] for start in starts]
    return [client.submit(sags, solver, model, run) for run in runs]


if __name__ == "__main__":
    local = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    with Client(sys.argv[1]) if len(sys.argv) > 1 else Client(**local) as client:
        results = [sag for run in client.gather(submit(client)) for sag in run]
    for length, sag in zip(LENGTHS, results, strict=True):
        print(f"Length {length:.2f}, sag {sag:.4f}")
