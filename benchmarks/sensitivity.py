"""What sensitivities cost on large models, and whether their steps agree with sIPOPT's.

The peer is the ipopt_sens on the PATH, such as that in conda-forge's ipopt.
"""

import argparse
import math
import shutil
import statistics
import subprocess
import sys
from array import array
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks import nl, report, solvers
from benchmarks.catalogue import MODELS as CATALOGUE
from benchmarks.constrained import Heating, Network
from benchmarks.parameters import Sol, read_sol, with_parameters
from benchmarks.reactor import Reactor

PARAMETERS = 10
MANY_PARAMETERS = 110
STEP = 1e-3
TIMEOUT = 300
PEER_REPEATS = 2
#: sIPOPT's matrix has barrier terms, whose error is about the square root of its tolerance.
AGREEMENT = 1e-4
PEER_OPTIONS = ("tol=1e-12", "bound_relax_factor=0")


class FreeHeating(Heating):
    """Bounds on both the states and the controls would make the active set dependent."""

    def bounds(self, j: int) -> tuple[float, float]:
        return (-1, 1)


class FreeNetwork(Network):
    """Likewise with wider bounds on the voltages, and with as many variables as asked."""

    def __init__(self, size: int) -> None:
        super().__init__(4 * size)

    def bounds(self, j: int) -> tuple[float, float]:
        return (0.9, 1.1) if j < self.buses else super().bounds(j)


MODELS: dict[str, Callable[[int], nl.Model]] = {
    "reactor": Reactor,
    "power-network": FreeNetwork,
    "pde-control": FreeHeating,
    **{name: CATALOGUE[name] for name in ("control", "banded-equations", "pde-2d")},
}


def _spread(rows: list[int], count: int) -> list[int]:
    return (
        rows
        if len(rows) <= count
        else [rows[(2 * k + 1) * len(rows) // (2 * count)] for k in range(count)]
    )


def _write(name: str, size: int, count: int, path: Path) -> int:
    """Writes a model, and the query by which stir_solver asks for the variables' derivatives."""
    model = MODELS[name](size)
    nl.write(model, path)
    m = sum(1 for _ in model.rows())
    path.write_text(with_parameters(path.read_text(), _spread(list(range(m)), count), STEP))
    kinds = 5
    of, by = range(0, kinds * model.n, kinds), range(kinds * m + 1, kinds * (m + count), kinds)
    path.with_name("query").write_bytes(array("d", [0, 0, 0, len(of), *of, count, *by, 0]))
    return model.n


def _relative_difference(first: list[float], second: list[float]) -> float:
    differences = [abs(a - b) for a, b in zip(first, second, strict=False)]
    if not differences or any(map(math.isnan, differences)):
        return math.inf
    return max(differences) / max(map(abs, first))


def _check(path: Path, sols: list[Path]) -> None:
    """Every run for a step must give one, and stir's derivatives must add up to its own."""
    table = array("d", path.with_name("reply").read_bytes())
    n = len(table) // PARAMETERS
    sums = [STEP * math.fsum(table[j::n]) for j in range(n)]
    steps = [read_sol(sol).step() for sol in sols]
    if not all(steps) or _relative_difference(sums, steps[0]) > 1e-6:
        sys.exit("benchmarks: a step is missing, or differs from the derivatives")


def _measure(command: list[str], folder: Path) -> solvers.Usage:
    usage = solvers.measure(command, folder / "log", TIMEOUT)
    if usage.status:
        sys.exit(f"benchmarks: {command} failed:\n{(folder / 'log').read_text()[-2000:]}")
    return usage


def cost(name: str, size: int, repeats: int, peer: str | None, folder: Path) -> list[str]:
    """Returns a row of the table. The runs take turns, and the quickest of each kind counts."""
    path = folder / "model.nl"
    solve = [solvers.stir(), str(path), "-AMPL"]
    commands = [solve, [*solve, "--query"], [*solve, "run_sens=yes"]]
    commands += [[peer, *solve[1:], "run_sens=yes"]] if peer else []
    sols = [folder / f"{k}.sol" for k in range(len(commands))]
    runs: list[list[solvers.Usage]] = [[] for _ in commands]
    with ProcessPoolExecutor(1) as worker:
        n = worker.submit(_write, name, size, PARAMETERS, path).result()
        for repeat in range(repeats):
            for command, usages, sol in zip(commands, runs, sols, strict=True):
                if command[0] == peer and repeat >= PEER_REPEATS:
                    continue
                usages.append(_measure(command, folder))
                path.with_suffix(".sol").replace(sol)
        worker.submit(_check, path, sols[2:]).result()
        worker.submit(_write, name, size, MANY_PARAMETERS, path).result()
    many = _measure(commands[1], folder).megabytes
    seconds = [min(usage.seconds for usage in usages) for usages in runs]
    plain, few = (statistics.median(usage.megabytes for usage in usages) for usages in runs[:2])
    answer = (MANY_PARAMETERS - PARAMETERS) * n * 8 / 2**20
    row = [f"`{name}`", f"{seconds[0]:.2f}", *(f"{t / seconds[0] - 1:+.0%}" for t in seconds[1:3])]
    row += [f"{plain:.0f}", f"{few:.0f}", f"{many - few:.0f} for {answer:.0f}"]
    of_peer = [f"{seconds[-1]:.2f}", f"{seconds[-1] / seconds[2]:.1f}"]
    return row + (of_peer if peer else ["-"] * len(of_peer))


def _solve(executable: str, path: Path, *options: str) -> Sol | None:
    path.with_suffix(".sol").unlink(missing_ok=True)
    command = [executable, path.name, "-AMPL", "max_cpu_time=10", *options]
    subprocess.run(command, cwd=path.parent, capture_output=True, check=False)
    sol = read_sol(path.with_suffix(".sol")) if path.with_suffix(".sol").exists() else None
    return sol if sol and sol.code < 100 else None


def agreement(source: Path, stir: str, peer: str, folder: Path) -> float | str:
    """Returns the relative difference of the two steps, or why there are not two."""
    path = Path(shutil.copyfile(source, folder / "model.nl"))
    first = _solve(stir, path)
    if first is None:
        return "not solved by stir"
    active = [i for i, dual in enumerate(first.duals) if dual]
    if not active or not first.suffixes.get("rc"):
        return "without active bounds and rows"
    path.write_text(with_parameters(path.read_text(), _spread(active, 3), STEP))
    ours = _solve(stir, path, "run_sens=yes")
    theirs = _solve(peer, path, "run_sens=yes", *PEER_OPTIONS)
    if ours is None or not ours.step() or any(map(math.isnan, ours.step())):
        return "without a unique step, by stir's message"
    if theirs is None or not theirs.step():
        return "without a step by ipopt_sens"
    if _relative_difference(ours.primals, theirs.primals) > AGREEMENT:
        return "with different solutions"
    if "weakly active" in ours.message or "dependent" in ours.message:
        return "degenerate, by stir's message"
    return _relative_difference(ours.step(), theirs.step())


def agreements(files: list[Path], peer: str, folder: Path) -> str:
    stir = solvers.stir()
    outcomes = []
    for file in files:
        outcomes.append(agreement(file, stir, peer, folder))
        print(f"{file.name}: {outcomes[-1]}", file=sys.stderr)
    differences = [outcome for outcome in outcomes if isinstance(outcome, float)]
    close = [difference for difference in differences if difference <= AGREEMENT]
    reasons = sorted({outcome for outcome in outcomes if isinstance(outcome, str)})
    return (
        f"{len(close)} of {len(differences)} steps agree with ipopt_sens to {AGREEMENT:.0e}"
        f" (median {statistics.median(differences or [math.nan]):.0e}); left out: "
        + (", ".join(f"{outcomes.count(reason)} {reason}" for reason in reasons) or "none")
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m benchmarks.sensitivity", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="text .nl files to compare steps on")
    parser.add_argument("--models", nargs="+", choices=list(MODELS), default=list(MODELS))
    parser.add_argument("--size", type=int, default=100_000, help="variables (default 100000)")
    parser.add_argument("--repeats", type=int, default=7, help="runs of each kind (default 7)")
    options = parser.parse_args()
    peer = shutil.which("ipopt_sens")
    with TemporaryDirectory() as name:
        if options.files:
            print(
                agreements(
                    options.files,
                    peer or sys.exit("benchmarks: ipopt_sens is not on the PATH"),
                    Path(name),
                )
            )
            return
        rows = [cost(m, options.size, options.repeats, peer, Path(name)) for m in options.models]
    headings = ["model", "solve s", "derivatives", "step", "solve MB", "derivatives MB"]
    headings += ["100 more, MB", "ipopt_sens s", "speed-up"]
    print(f"{report.table(headings, rows)}\nMeasured on {report.machine()}.")


if __name__ == "__main__":
    main()
