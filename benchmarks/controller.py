"""Controllers in closed loop, which solve one model for a hundred measured states."""

import math
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from benchmarks.report import table
from benchmarks.small import import_pyomo
from benchmarks.solvers import ROOT

STEPS = 100

# What Ipopt's manual advises for a warm start.
IPOPT_WARM = {
    "warm_start_init_point": "yes",
    "warm_start_bound_push": 1e-9,
    "warm_start_mult_bound_push": 1e-9,
    "mu_init": 1e-6,
}


def _cubic(pyo: Any) -> Any:
    """Nearly linear, so that even a cold solve takes few iterations."""
    horizon = 500
    m = pyo.ConcreteModel()
    m.y = pyo.Var(range(1), range(horizon + 1), initialize=0)
    m.u = pyo.Var(range(horizon), bounds=(-1, 1), initialize=0)
    m.step = pyo.Constraint(
        range(horizon),
        rule=lambda _, k: m.y[0, k + 1] == m.y[0, k] + 0.1 * (m.u[k] - m.y[0, k] ** 3),
    )
    m.cost = pyo.Objective(expr=sum((m.y[0, k + 1] - 0.9) ** 2 + 0.1 * m.u[k] ** 2 for k in m.u))
    m.disturbance = 0.1
    return m


def _reactor(pyo: Any) -> Any:
    """Hicks and Ray's stirred tank, steered to an unstable steady state."""
    horizon = 333
    m = pyo.ConcreteModel()
    m.y = pyo.Var(range(2), range(horizon + 1), bounds=(0, 1))
    m.u = pyo.Var(range(horizon), bounds=(0, 5), initialize=1)

    def balance(_: Any, i: int, k: int) -> Any:
        c, t = m.y[0, k + 1], m.y[1, k + 1]
        rate = 300 * c * pyo.exp(-5 / t)
        change = [(1 - c) / 20 - rate, (0.3947 - t) / 20 + rate - 0.0195 * m.u[k] * (t - 0.3816)]
        return m.y[i, k + 1] == m.y[i, k] + 0.5 * change[i]

    for k in range(horizon + 1):
        m.y[0, k].value, m.y[1, k].value = 0.5, 0.65
        m.y[1, k].setlb(0.3)
    m.step = pyo.Constraint(range(2), range(horizon), rule=balance)
    m.cost = pyo.Objective(
        expr=sum(
            100 * (m.y[0, k + 1] - 0.24) ** 2
            + 100 * (m.y[1, k + 1] - 0.65) ** 2
            + 0.1 * (m.u[k] - 4.8) ** 2
            for k in m.u
        )
    )
    m.disturbance = 0.002
    return m


MODELS: dict[str, Callable[[Any], Any]] = {"cubic": _cubic, "reactor": _reactor}


def _measure(model: Any, step: int | None) -> None:
    """The state is a variable with equal bounds: the predicted one, plus a disturbance."""
    for state, predicted in zip(model.y[:, 0], model.y[:, 1], strict=True):
        noise = 0 if step is None else model.disturbance * math.sin(step)
        measured = predicted.value + noise
        state.bounds = (measured, measured)
        state.value = measured


def _from_java(model: Any, path: Path) -> list[float]:
    """Runs on the JDK that stir uses, with that JVM's default flags, as a Java program would."""
    _measure(model, None)
    model.write(str(path), io_options={"symbolic_solver_labels": True})
    lib = ROOT / "solver/target/stir/lib/stir"
    java = [f"{lib}/runtime/bin/java", f"-Dstir.native.dir={lib}/native", "-cp", f"{lib}/stir.jar"]
    program = Path(__file__).with_name("Controller.java")
    arguments = map(str, [program, path, path.with_suffix(".col"), STEPS, model.disturbance])
    run = subprocess.run([*java, *arguments], capture_output=True, text=True, check=False)
    if run.returncode:
        sys.exit(f"benchmarks: the controller failed:\n{run.stderr}")
    return list(map(float, run.stdout.split()))


def _from_pyomo(pyo: Any, model: Any, solver: Any, warm: dict[str, Any]) -> float:
    """Returns the seconds that Pyomo waits for the solver, without its own writing and reading."""
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT_EXPORT)
    for side in "LU":
        model.add_component(f"ipopt_z{side}_out", pyo.Suffix(direction=pyo.Suffix.IMPORT))
        model.add_component(f"ipopt_z{side}_in", pyo.Suffix(direction=pyo.Suffix.EXPORT))
    waits, execute = [], solver._execute_command

    def timed(command: Any) -> Any:
        began = time.perf_counter()
        outcome = execute(command)
        waits.append(time.perf_counter() - began)
        return outcome

    solver._execute_command = timed
    _measure(model, None)
    for step in range(STEPS):
        pyo.assert_optimal_termination(solver.solve(model, options=warm if step else {}))
        model.ipopt_zL_in.update(model.ipopt_zL_out)
        model.ipopt_zU_in.update(model.ipopt_zU_out)
        _measure(model, step)
    return sum(waits)


def compare(executables: dict[str, str], folder: Path) -> str:
    pyo = import_pyomo()
    rows = []
    for name, build in MODELS.items():
        times = {
            "Java: `Solver.solve`, `Stir.solve`": _from_java(build(pyo), folder / f"{name}.nl")
        }
        if "ipopt" in executables:
            own, other = build(pyo), build(pyo)
            ipopt = pyo.SolverFactory("ipopt", executable=executables["ipopt"])
            times["Pyomo: stir, Ipopt"] = [
                _from_pyomo(pyo, own, pyo.SolverFactory("stir"), {}),
                _from_pyomo(pyo, other, ipopt, IPOPT_WARM),
            ]
            if abs(own.cost() - other.cost()) > 1e-4 * max(1, own.cost()):
                sys.exit(f"benchmarks: the solvers disagree on {name}")
        rows += [
            [name, calls, *(f"{1000 * t / STEPS:.2f}" for t in pair), f"{pair[0] / pair[1]:.2f}"]
            for calls, pair in times.items()
        ]
    return table(["model", "calls", "ms for a step", "ms of the second call", "ratio"], rows)
