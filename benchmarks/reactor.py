"""A control problem whose solution is not planted, so that it is as hard to solve as real ones."""

import math
from collections.abc import Iterator, Sequence

from benchmarks.nl import Model, Row


class Reactor(Model):
    """An exothermic stirred tank, cooled to follow set points that jump, by implicit Euler steps.

    Scaled, c' = (1 - c) / 20 - r and T' = (FEED - T) / 20 + r - COOLING u (T - COOLANT),
    with the rate r = 300 c exp(-5 / T). The variables are c, then T, then u.
    """

    FEED, COOLANT, COOLING = 0.39, 0.38, 0.06
    FIRST = (0.14, 0.73)
    #: Pairs of c and T. The second is an unstable steady state.
    SET_POINTS = ((0.1, 0.78), (0.4, 0.6))
    STEPS_PER_SET_POINT = 200

    def __init__(self, size: int) -> None:
        self.steps = size // 3
        self.n = self.term_count = self.nonlinear_in_rows = 3 * self.steps

    def bounds(self, j: int) -> tuple[float, float]:
        return ((0, 1), (0.3, 1), (0, 2))[j // self.steps]

    def start(self, j: int) -> float:
        return (*self.FIRST, 1)[j // self.steps]

    def terms(self) -> Iterator[str]:
        for j in range(self.n):
            kind, k = divmod(j, self.steps)
            target = (*self.SET_POINTS[k // self.STEPS_PER_SET_POINT % 2], 1)[kind]
            yield f"o2\nn{(100, 10, 0.01)[kind]}\no5\no0\nv{j}\nn{-target}\nn2\n"

    def linear_objective(self) -> Sequence[float]:
        return [0] * self.n

    def rows(self) -> Iterator[Row]:
        for k in range(self.steps):
            c, t, u = range(k, self.n, self.steps)
            rate = f"o2\nn300\no2\nv{c}\no44\no3\nn-5\nv{t}\n"
            cooling = f"o2\nn{self.COOLING}\no2\nv{u}\no0\nv{t}\nn{-self.COOLANT}\n"
            before = [0, 0] if k else self.FIRST
            mass = [(c - 1, -1.0)] * (k > 0) + [(c, 1.05), (t, 0)]
            heat = [(c, 0.0)] + [(t - 1, -1.0)] * (k > 0) + [(t, 1.05), (u, 0)]
            yield Row(rate, mass, 0.05 + before[0])
            yield Row(f"o1\n{cooling}{rate}", heat, 0.05 * self.FEED + before[1])

    def error(self, x: Sequence[float]) -> float:
        """The violation of the balances alone: the optimum is not known."""
        worst = 0.0
        before = self.FIRST
        for k in range(self.steps):
            c, t, u = x[k :: self.steps]
            rate = 300 * c * math.exp(-5 / t)
            heat = (self.FEED - t) / 20 + rate - self.COOLING * u * (t - self.COOLANT)
            worst = max(worst, abs(c - before[0] - (1 - c) / 20 + rate), abs(t - before[1] - heat))
            before = c, t
        return worst
