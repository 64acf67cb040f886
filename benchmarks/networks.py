"""Scalable models on irregular graphs, whose solutions are planted as in `constrained`."""

import math
import random
from collections.abc import Iterator, Sequence

from benchmarks.constrained import Tracking
from benchmarks.nl import Row


class Design(Tracking):
    """Sizes the gates of a circuit, as a geometric program in the logarithms of the sizes.

    A gate's delay is the sum of exp(x[load] - x[gate]) over the gates that it drives, and has a
    limit. About half of the limits bind.
    """

    REACH = 30

    def __init__(self, size: int) -> None:
        self.n = self.nonlinear_in_rows = size
        rng = random.Random(1)
        self.loads = [
            sorted({rng.randint(i + 1, min(i + self.REACH, size - 1)) for _ in range(2)})
            for i in range(size - 1)
        ]
        self.multipliers = [max(0.0, rng.uniform(-1, 1)) for _ in self.loads]
        self.plant([rng.uniform(-0.2, 2.2) for _ in range(size)], [1] * size)
        self.limits = [
            value + (0 if multiplier else rng.random())
            for value, multiplier in zip(self.values, self.multipliers, strict=True)
        ]

    def bounds(self, j: int) -> tuple[float, float]:
        return 0, 2

    def start(self, j: int) -> float:
        return 1

    def bodies(self, x: Sequence[float]) -> list[float]:
        return [sum(math.exp(x[j] - x[i]) for j in loads) for i, loads in enumerate(self.loads)]

    def violation(self, x: Sequence[float]) -> float:
        return max(body - limit for body, limit in zip(self.bodies(x), self.limits, strict=True))

    def forces(self, x: Sequence[float]) -> list[float]:
        forces = [0.0] * self.n
        for i, loads in enumerate(self.loads):
            for j in loads:
                force = self.multipliers[i] * math.exp(x[j] - x[i])
                forces[i] -= force
                forces[j] += force
        return forces

    def rows(self) -> Iterator[Row]:
        for i, loads in enumerate(self.loads):
            body = "o0\n" * (len(loads) - 1) + "".join(f"o44\no1\nv{j}\nv{i}\n" for j in loads)
            yield Row(body, [(j, 0.0) for j in (i, *loads)], self.limits[i], at_most=True)


class Shipping(Tracking):
    """Routes goods between the towns of a grid over roads of limited capacity, at nearly linear
    costs. Each town has roads to and from two neighbours, and all towns but the last a balance."""

    def __init__(self, size: int) -> None:
        side = max(2, round(math.sqrt(size / 4)))
        towns = side**2
        pairs = [(i, i + 1) for i in range(towns) if (i + 1) % side]
        pairs += [(i, i + side) for i in range(towns - side)]
        self.roads = [road for a, b in pairs for road in ((a, b), (b, a))]
        self.n = len(self.roads)
        self.ends: list[list[tuple[int, float]]] = [[] for _ in range(towns)]
        for j, (source, sink) in enumerate(self.roads):
            self.ends[source].append((j, -1.0))
            self.ends[sink].append((j, 1.0))
        del self.ends[-1]
        rng = random.Random(1)
        self.multipliers = [rng.uniform(-1, 1) for _ in self.ends]
        self.plant([rng.uniform(-1, 1.3) for _ in self.roads], [0.05] * self.n)

    def bounds(self, j: int) -> tuple[float, float]:
        return 0, 1

    def start(self, j: int) -> float:
        return 0

    def bodies(self, x: Sequence[float]) -> list[float]:
        return [sum(sign * x[j] for j, sign in ends) for ends in self.ends]

    def forces(self, x: Sequence[float]) -> list[float]:
        prices = [*self.multipliers, 0]
        return [prices[sink] - prices[source] for source, sink in self.roads]

    def rows(self) -> Iterator[Row]:
        return (Row("n0\n", *balance) for balance in zip(self.ends, self.values, strict=True))
