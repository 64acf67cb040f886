"""Scalable models with an objective and rows.

Each is built backwards from a point and multipliers at which its Lagrangian is stationary. The
Lagrangian is convex within the bounds, so that point is the global minimum.
"""

import math
from abc import abstractmethod
from collections.abc import Iterator, Sequence

from benchmarks.models import clip, relative_gap
from benchmarks.nl import Model, Row


class Control(Model):
    """Minimizes the sum of (y - target)^2 + H u^2 with y[k] = y[k-1] + H (u[k] - y[k-1]^3).

    The variables are y, then u, with |u| <= 1. The target follows from chosen multipliers 2 p, at
    which the Lagrangian is convex within the bounds on y.
    """

    H = 0.1

    def __init__(self, size: int) -> None:
        steps = self.steps = self.nonlinear_in_rows = size // 2
        self.n = self.term_count = 2 * steps
        p = [1.5 * math.sin(k / 20) for k in range(steps)] + [0]
        u = [clip(v, -1, 1) for v in p[:steps]]
        y = [0.0]
        for control in u:
            y.append(self.step(y[-1], control))
        del y[0]
        self.target = [v + p[k] - p[k + 1] * (1 - 3 * self.H * v * v) for k, v in enumerate(y)]
        self.solution = y + u

    def step(self, state: float, control: float) -> float:
        return state + self.H * (control - state**3)

    def bounds(self, j: int) -> tuple[float, float]:
        return (-1.1, 1.1) if j < self.steps else (-1, 1)

    def start(self, j: int) -> float:
        return 0

    def terms(self) -> Iterator[str]:
        for k, target in enumerate(self.target):
            yield f"o5\no0\nv{k}\nn{-target}\nn2\no2\nn{self.H}\no5\nv{self.steps + k}\nn2\n"

    def linear_objective(self) -> Sequence[float]:
        return [0] * self.n

    def rows(self) -> Iterator[Row]:
        for k in range(1, self.steps):
            linear = [(k - 1, -1), (k, 1), (self.steps + k, -self.H)]
            yield Row(f"o2\nn{self.H}\no5\nv{k - 1}\nn3\n", linear, 0)
        yield Row("n0\n", [(0, 1), (self.steps, -self.H)], 0)

    def objective(self, x: Sequence[float]) -> float:
        return math.fsum(
            (x[k] - target) ** 2 + self.H * x[self.steps + k] ** 2
            for k, target in enumerate(self.target)
        )

    def error(self, x: Sequence[float]) -> float:
        violation = max(
            abs(x[k] - self.step(x[k - 1] if k else 0, x[self.steps + k]))
            for k in range(self.steps)
        )
        return max(violation, relative_gap(self.objective(x), self.objective(self.solution)))


class Tracking(Model):
    """Minimizes the sum of weight (x - target)^2, with the targets that make `solution` optimal."""

    def plant(self, unclipped: Sequence[float], weights: Sequence[float]) -> None:
        """Where a value is clipped, its bound gets a multiplier."""
        self.term_count = self.n
        self.weights = weights
        self.solution = [clip(v, *self.bounds(j)) for j, v in enumerate(unclipped)]
        self.values = self.bodies(self.solution)
        parts = zip(unclipped, self.forces(self.solution), weights, strict=True)
        self.target = [v + force / (2 * weight) for v, force, weight in parts]

    @abstractmethod
    def bodies(self, x: Sequence[float]) -> list[float]: ...

    @abstractmethod
    def forces(self, x: Sequence[float]) -> list[float]:
        """The gradient of the sum of the bodies times `multipliers`."""

    def terms(self) -> Iterator[str]:
        for j, (weight, target) in enumerate(zip(self.weights, self.target, strict=True)):
            yield f"o2\nn{weight}\no5\no0\nv{j}\nn{-target}\nn2\n"

    def linear_objective(self) -> Sequence[float]:
        return [0] * self.n

    def objective(self, x: Sequence[float]) -> float:
        parts = zip(self.weights, x, self.target, strict=True)
        return math.fsum(weight * (v - target) ** 2 for weight, v, target in parts)

    def violation(self, x: Sequence[float]) -> float:
        return max(abs(a - b) for a, b in zip(self.bodies(x), self.values, strict=True))

    def error(self, x: Sequence[float]) -> float:
        gap = relative_gap(self.objective(x), self.objective(self.solution))
        return max(self.violation(x), gap)


class Heating(Tracking):
    """Steers -Laplace y = u + source on a square grid. The variables are y, then u; |u| <= 1."""

    def __init__(self, size: int) -> None:
        side = self.side = round(math.sqrt(size / 2))
        cells = self.cells = side**2
        self.n = 2 * cells
        self.gain = 20 / (side + 1) ** 2
        wave = [math.sin(2 * math.pi * (i + 1) / (side + 1)) for i in range(side)]
        shape = [a * b for a in wave for b in wave]
        self.multipliers = [0.1 * v / self.gain for v in shape]
        self.plant([0.5 * v for v in shape] + [2 * v for v in shape], [1] * cells + [0.05] * cells)

    def bounds(self, j: int) -> tuple[float, float]:
        return (-0.45, 0.45) if j < self.cells else (-1, 1)

    def start(self, j: int) -> float:
        return 0

    def stencil(self, i: int) -> list[tuple[int, float]]:
        side = self.side
        before = [(i - side, -1.0)] * (i >= side) + [(i - 1, -1.0)] * (i % side > 0)
        after = [(i + 1, -1.0)] * ((i + 1) % side > 0) + [(i + side, -1.0)] * (
            i + side < self.cells
        )
        return [*before, (i, 4), *after, (self.cells + i, -self.gain)]

    def bodies(self, x: Sequence[float]) -> list[float]:
        return [sum(a * x[j] for j, a in self.stencil(i)) for i in range(self.cells)]

    def forces(self, x: Sequence[float]) -> list[float]:
        forces = [0.0] * self.n
        for i, multiplier in enumerate(self.multipliers):
            for j, a in self.stencil(i):
                forces[j] += multiplier * a
        return forces

    def rows(self) -> Iterator[Row]:
        return (Row("n0\n", self.stencil(i), value) for i, value in enumerate(self.values))


class Network(Tracking):
    """AC power flow in polar form, with a bus for ten of the size and a generator at every fourth.

    The variables are the voltages, the angles, and the generators' real and reactive power. Real
    power has the price 1 everywhere, so the Lagrangian holds the losses; the weight on the voltages
    makes up for what those lack of convexity.
    """

    CONDUCTANCE = 1
    SUSCEPTANCE = 5
    SPACING = 4

    def __init__(self, size: int) -> None:
        side = max(self.SPACING, round(math.sqrt(size / 10)))
        buses = self.buses = side**2
        self.generators = len(range(0, buses, self.SPACING))
        self.nonlinear_in_rows = 2 * buses
        self.n = 2 * buses + 2 * self.generators
        # Rows of buses with few ties between them: 2.5 lines meet at a bus, as in real networks.
        self.neighbours: list[list[int]] = [[] for _ in range(buses)]
        for i in range(buses):
            row, column = divmod(i, side)
            ties = (column + 2 * row) % 4 == 0 and i + side < buses
            for j in [i + 1] * (column + 1 < side) + [i + side] * ties:
                self.neighbours[i].append(j)
                self.neighbours[j].append(i)
        self.multipliers = [1.0] * buses + [0.0] * buses
        places = [divmod(i, side) for i in range(buses)]
        voltages = [1 + 0.06 * math.sin(r / 5) * math.cos(c / 7) for r, c in places]
        angles = [0.2 * math.cos(r / 3) * math.sin(c / 4) for r, c in places]
        powers = [0.5 + 0.7 * math.sin(k) for k in range(2 * self.generators)]
        self.plant(voltages + angles + powers, [5] * buses + [0.01] * buses + [1] * len(powers))

    def bounds(self, j: int) -> tuple[float, float]:
        return (0.95, 1.05) if j < self.buses else (-0.25, 0.25) if j < 2 * self.buses else (0, 1)

    def start(self, j: int) -> float:
        return 1 if j < self.buses else 0 if j < 2 * self.buses else 0.5

    def balances(self) -> Iterator[tuple[int, float, float, list[int]]]:
        """For each row: its bus, the factors of the two parts of a flow, and its generator."""
        g, b = self.CONDUCTANCE, self.SUSCEPTANCE
        for first, own, across in ((0, g, b), (self.generators, b, -g)):
            for i in range(self.buses):
                generator = 2 * self.buses + first + i // self.SPACING
                yield i, own, across, [generator] * (i % self.SPACING == 0)

    def bodies(self, x: Sequence[float]) -> list[float]:
        def flow(i: int, j: int, own: float, across: float) -> float:
            angle = x[self.buses + i] - x[self.buses + j]
            return x[i] * (own * x[i] + x[j] * (across * math.sin(angle) - own * math.cos(angle)))

        return [
            sum(flow(i, j, own, across) for j in self.neighbours[i]) - sum(x[k] for k in supply)
            for i, own, across, supply in self.balances()
        ]

    def forces(self, x: Sequence[float]) -> list[float]:
        forces = [0.0] * (2 * self.buses) + [-1.0] * self.generators + [0.0] * self.generators
        for i, neighbours in enumerate(self.neighbours):
            for j in neighbours:
                angle = x[self.buses + i] - x[self.buses + j]
                forces[i] += 2 * self.CONDUCTANCE * (x[i] - x[j] * math.cos(angle))
                forces[self.buses + i] += 2 * self.CONDUCTANCE * x[i] * x[j] * math.sin(angle)
        return forces

    def rows(self) -> Iterator[Row]:
        for (i, own, across, supply), value in zip(self.balances(), self.values, strict=True):
            flows = []
            for j in self.neighbours[i]:
                angle = f"o1\nv{self.buses + i}\nv{self.buses + j}\n"
                turn = f"o1\no2\nn{across}\no41\n{angle}o2\nn{own}\no46\n{angle}"
                flows.append(f"o2\nv{i}\no0\no2\nn{own}\nv{i}\no2\nv{j}\n{turn}")
            near = sorted([i, *self.neighbours[i]])
            linear = [(offset + j, 0.0) for offset in (0, self.buses) for j in near]
            body = "o0\n" * (len(flows) - 1) + "".join(flows)
            yield Row(body, linear + [(k, -1.0) for k in supply], value)
