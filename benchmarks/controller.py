"""A controller from Java: one Solver for all steps, against a Stir.solve for each."""

import subprocess
import sys
from pathlib import Path

from benchmarks.report import table
from benchmarks.solvers import ROOT

HORIZON = 500
STEPS = 100


def _write(path: Path) -> None:
    """The state y[0] is a variable with equal bounds, which each step changes."""
    try:
        import pyomo.environ as pyo
    except ImportError as error:
        sys.exit(f"benchmarks: the controller needs Pyomo: {error}")
    m = pyo.ConcreteModel()
    m.y = pyo.Var(range(HORIZON + 1), initialize=0)
    m.y[0].bounds = (0, 0)
    m.u = pyo.Var(range(HORIZON), bounds=(-1, 1), initialize=0)
    m.step = pyo.Constraint(
        range(HORIZON), rule=lambda _, k: m.y[k + 1] == m.y[k] + 0.1 * (m.u[k] - m.y[k] ** 3)
    )
    m.cost = pyo.Objective(expr=sum((m.y[k + 1] - 0.9) ** 2 + 0.1 * m.u[k] ** 2 for k in m.u))
    m.write(str(path), io_options={"symbolic_solver_labels": True})


def compare(folder: Path) -> str:
    """Runs on the JDK that stir uses, with that JVM's default flags, as a Java program would."""
    model = folder / "controller.nl"
    _write(model)
    lib = ROOT / "solver/target/stir/lib/stir"
    java = [f"{lib}/runtime/bin/java", f"-Dstir.native.dir={lib}/native", "-cp", f"{lib}/stir.jar"]
    program = Path(__file__).with_name("Controller.java")
    arguments = [str(program), str(model), str(model.with_suffix(".col")), str(STEPS)]
    run = subprocess.run([*java, *arguments], capture_output=True, text=True, check=False)
    if run.returncode:
        sys.exit(f"benchmarks: the controller failed:\n{run.stderr}")
    again, fresh = map(float, run.stdout.split())
    rows = [
        [name, f"{1000 * seconds / STEPS:.2f}", f"{seconds / fresh:.2f}"]
        for name, seconds in (("`Solver.solve`", again), ("`Stir.solve`", fresh))
    ]
    return table(["call", f"ms for a step, mean of {STEPS}", "ratio"], rows)
