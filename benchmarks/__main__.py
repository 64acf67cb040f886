"""Times whole processes, from .nl to .sol with default options, and checks every answer."""

import argparse
from pathlib import Path

from benchmarks import controller, integers, plots, report, small, solvers, startup
from benchmarks.catalogue import CLASSES, MODELS
from benchmarks.runs import run

SMALLEST_SIZE = 10


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python3 -m benchmarks", description=__doc__)
    parser.add_argument(
        "mode",
        nargs="?",
        default="compare",
        choices=["compare", "growth", "startup", "small", "controller", "integers", "convergence"],
        help="compare: stir and Ipopt on all models (the default); growth: stir on the banded"
        " models at SIZE and at ten times SIZE; startup: stir against a one-line Java program;"
        " small: many small solves through Pyomo; controller: solving again and again;"
        " integers: branch and bound against Bonmin;"
        " convergence: a plot of the log on one model",
    )
    parser.add_argument("--size", type=int, default=100_000, help="variables (default 100000)")
    parser.add_argument("--models", nargs="+", choices=list(MODELS))
    parser.add_argument("--solvers", nargs="+", choices=list(solvers.FINDERS))
    parser.add_argument("--timeout", type=float, default=40, help="seconds a run (default 40)")
    parser.add_argument(
        "--out",
        type=Path,
        default=solvers.ROOT / "target" / "benchmarks",
        help="folder for the results and logs (default target/benchmarks)",
    )
    options = parser.parse_args()
    if options.size < SMALLEST_SIZE:
        parser.error(f"--size must be at least {SMALLEST_SIZE}")
    return options


def find(names: list[str]) -> dict[str, str]:
    found = solvers.find(names)
    if not found:
        raise SystemExit("benchmarks: no solver to run")
    return found


def compare(options: argparse.Namespace, logs: Path) -> str:
    found = find(options.solvers or ["stir", "ipopt"])
    classes = {
        title: [
            run(name, max(SMALLEST_SIZE, options.size // divisor), found, options.timeout, logs)
            for name in names
            if name in (options.models or MODELS)
        ]
        for title, (names, divisor) in CLASSES.items()
    }
    results = [runs for members in classes.values() for runs in members]
    (options.out / "profile.svg").write_text(plots.profile(results))
    return report.comparison(results) + (f"\n{report.means(classes)}" if len(found) > 1 else "")


def growth(options: argparse.Namespace, logs: Path) -> str:
    found = find(options.solvers or ["stir"])
    names = options.models or ["banded", "banded-equations"]
    smaller, large = (
        [run(name, size, found, options.timeout, logs) for name in names]
        for size in (options.size, 10 * options.size)
    )
    ratios = report.growth(sum(smaller, []), sum(large, []))
    return f"{report.comparison(smaller + large)}\n{ratios}"


def convergence(options: argparse.Namespace, logs: Path) -> str:
    name = (options.models or ["power-network"])[0]
    results = run(name, options.size, find(["stir"]), options.timeout, logs)
    log = (logs / f"{name}-{results[0].n}-stir.log").read_text()
    (options.out / "convergence.svg").write_text(plots.convergence(log))
    return report.comparison([results])


def main() -> None:
    options = parse()
    logs = options.out.resolve() / "logs"
    logs.mkdir(parents=True, exist_ok=True)
    if options.mode == "startup":
        tables = startup.compare(solvers.stir(), logs)
    elif options.mode == "small":
        tables = small.compare(find(options.solvers or ["stir", "ipopt", "pounce"]))
    elif options.mode == "integers":
        tables = integers.compare(find(["stir", "bonmin"]), options.timeout, logs)
    elif options.mode == "controller":
        tables = controller.compare(find(["stir", "ipopt"]), logs)
    else:
        tables = {"compare": compare, "growth": growth, "convergence": convergence}[options.mode](
            options, logs
        )
    text = f"{tables}\nMeasured on {report.machine()}.\n"
    (options.out / f"{options.mode}.md").write_text(text)
    print(f"{text}\nResults and logs are in {options.out}.")


if __name__ == "__main__":
    main()
