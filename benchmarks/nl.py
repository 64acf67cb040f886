"""Writes text .nl files and reads .sol files, fast enough for millions of variables."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import accumulate, islice
from pathlib import Path
from typing import NamedTuple


class Row(NamedTuple):
    """nonlinear + linear = value, or at most that. `linear` lists every variable, in order."""

    nonlinear: str
    linear: list[tuple[int, float]]
    value: float
    at_most: bool = False


class Model(ABC):
    """A model whose nonlinear parts are prefix expressions in .nl notation."""

    n: int
    #: The leading variables that appear nonlinearly in rows.
    nonlinear_in_rows = 0
    #: The nonlinear terms of the objective, which together hold every variable; 0 or above 2.
    term_count = 0

    def terms(self) -> Iterator[str]:
        return iter(())

    def linear_objective(self) -> Sequence[float]:
        return ()

    def rows(self) -> Iterator[Row]:
        return iter(())

    @abstractmethod
    def bounds(self, j: int) -> tuple[float, float]:
        """The finite bounds of variable j."""

    @abstractmethod
    def start(self, j: int) -> float: ...

    @abstractmethod
    def error(self, x: Sequence[float]) -> float:
        """How far x is from solving the model, bounds aside, worked out without the .nl file."""

    def check(self, x: Sequence[float]) -> float:
        """The larger of the error and the worst violation of a bound."""
        if len(x) != self.n or not all(map(math.isfinite, x)):
            return math.inf
        ranges = map(self.bounds, range(self.n))
        outside = max(max(low - v, v - high) for v, (low, high) in zip(x, ranges, strict=True))
        # Far outside the bounds the functions may overflow.
        return outside if outside > 1 else max(outside, self.error(x))


def write(model: Model, path: Path) -> None:
    with path.open("w") as file:
        file.writelines(_segments(model))


def _segments(model: Model) -> Iterator[str]:
    n, m = model.n, 0
    column_counts = [0] * n
    for row in model.rows():
        m += 1
        for j, _ in row.linear:
            column_counts[j] += 1
    objectives = int(model.term_count > 0)
    in_rows = model.nonlinear_in_rows
    yield (
        f"g3 1 1 0\n {n} {m} {objectives} 0 {m}\n {m} {objectives}\n 0 0\n"
        f" {in_rows} {n * objectives} {in_rows * objectives}\n 0 0 0 1\n 0 0 0 0 0\n"
        f" {sum(column_counts)} {n * objectives}\n 0 0\n 0 0 0 0 0\n"
    )
    yield from (f"C{i}\n{row.nonlinear}" for i, row in enumerate(model.rows()))
    if objectives:
        yield f"O0 0\no54\n{model.term_count}\n"
        yield from model.terms()
    yield f"x{n}\n"
    yield from (f"{j} {model.start(j)}\n" for j in range(n))
    if m:
        yield "r\n"
        yield from (f"{1 if row.at_most else 4} {row.value}\n" for row in model.rows())
    yield "b\n"
    yield from (f"0 {low} {high}\n" for low, high in map(model.bounds, range(n)))
    yield f"k{n - 1}\n"
    yield from (f"{total}\n" for total in islice(accumulate(column_counts), n - 1))
    for i, row in enumerate(model.rows()):
        yield f"J{i} {len(row.linear)}\n" + "".join([f"{j} {a}\n" for j, a in row.linear])
    if objectives:
        yield f"G0 {n}\n"
        yield from (f"{j} {a}\n" for j, a in enumerate(model.linear_objective()))


def read_primals(path: Path) -> list[float]:
    """The variables in a text .sol file; none if the file is missing or malformed."""
    try:
        with path.open(errors="replace") as file:
            while next(file).strip() != "Options":
                pass
            for _ in range(int(next(file))):
                next(file)
            _, duals, _, primals = map(int, islice(file, 4))
            return list(map(float, islice(file, duals, duals + primals)))
    except (OSError, StopIteration, ValueError):
        return []
