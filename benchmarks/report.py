"""Markdown tables and the performance profile."""

import math
import os
import platform
from pathlib import Path
from statistics import geometric_mean

from benchmarks.runs import Run

# A peer's time counts if its answer is at least this good.
ROUGHLY_SOLVED = 1e-3


def table(header: list[str], rows: list[list[str]]) -> str:
    rule = ["---"] + ["---:"] * (len(header) - 1)
    return "".join(f"| {' | '.join(row)} |\n" for row in [header, rule, *rows])


def machine() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    names = [line.split(":")[1].strip() for line in lines if line.startswith("model name")]
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    processor = names[0] if names else platform.machine()
    return f"{processor}, {len(os.sched_getaffinity(0))} cores, {memory:.0f} GB"


def _cells(run: Run) -> list[str]:
    if run.usage.timed_out:
        return [f"over {run.usage.seconds:.0f}", f"{run.usage.megabytes:.0f}", "timed out"]
    error = f"{run.error:.0e}" if math.isfinite(run.error) else "no answer"
    verdict = error if run.solved else f"**{error}**"
    return [f"{run.usage.seconds:.2f}", f"{run.usage.megabytes:.0f}", verdict]


def comparison(results: list[list[Run]]) -> str:
    """A line for each model. An error in bold is too large to count as solved."""
    units = ("s", "MB", "error")
    header = ["model", "n", *(f"{run.solver} {unit}" for run in results[0] for unit in units)]
    rows = [
        [runs[0].model, f"{runs[0].n:,}", *(cell for run in runs for cell in _cells(run))]
        for runs in results
    ]
    return table(header, rows)


def means(classes: dict[str, list[list[Run]]]) -> str:
    """The first solver against the second, over the models that it solves and both finish."""
    rows = []
    for name, results in classes.items():
        pairs = [
            (own.usage, peer.usage)
            for own, peer, *_ in results
            if own.solved and not peer.usage.timed_out and peer.error <= ROUGHLY_SOLVED
        ]
        if pairs:
            speed = geometric_mean(peer.seconds / own.seconds for own, peer in pairs)
            memory = geometric_mean(own.megabytes / peer.megabytes for own, peer in pairs)
            rows.append([name, str(len(pairs)), f"{speed:.1f}x", f"{memory:.2f}x"])
    return table(["class", "models", "speed", "memory"], rows)


def growth(small: list[Run], large: list[Run]) -> str:
    rows = []
    for a, b in zip(small, large, strict=True):
        time, memory = b.usage.seconds / a.usage.seconds, b.usage.megabytes / a.usage.megabytes
        ratios = [f"{time:.1f}x", f"{memory:.1f}x"] if a.solved and b.solved else ["not solved"] * 2
        rows.append([f"{a.solver} on {a.model}", f"{b.n / a.n:.1f}x", *ratios])
    return table(["growth", "n", "time", "memory"], rows)


def ratios(results: list[list[Run]]) -> dict[str, list[float]]:
    """For each solver, its time over the best time on each model that it solved, in order."""
    found: dict[str, list[float]] = {run.solver: [] for run in results[0]}
    for runs in results:
        solved = [run for run in runs if run.solved]
        for run in solved:
            found[run.solver].append(run.usage.seconds / min(r.usage.seconds for r in solved))
    return {solver: sorted(values) for solver, values in found.items()}
