"""Elastic-plastic torsion of a square bar: a quadratic objective with bounds.

The stress potential v may not exceed the distance to the edge. Where it does reach it, the
material has yielded.
"""

import pyomo.environ as pyo


def build(n: int = 30, twist: float = 5.0) -> pyo.ConcreteModel:
    h = 1 / (n + 1)
    m = pyo.ConcreteModel()
    m.inner = pyo.RangeSet(n)

    def limits(_: pyo.ConcreteModel, i: int, j: int) -> tuple[float, float]:
        distance = h * min(i, j, n + 1 - i, n + 1 - j)
        return -distance, distance

    m.v = pyo.Var(m.inner, m.inner, bounds=limits, initialize=0)
    v = {(i, j): 0 for i in range(n + 2) for j in range(n + 2)} | dict(m.v.items())
    strain = sum(
        (v[i + 1, j] - v[i, j]) ** 2 + (v[j, i + 1] - v[j, i]) ** 2
        for i in range(n + 1)
        for j in m.inner
    )
    m.energy = pyo.Objective(expr=strain / 2 - twist * h**2 * sum(m.v.values()))
    return m


if __name__ == "__main__":
    model = build()
    pyo.assert_optimal_termination(pyo.SolverFactory("stir").solve(model))
    yielded = sum(v.ub - v.value < 1e-6 for v in model.v.values())
    print(f"Energy {model.energy():.6f}; {yielded} of {len(model.v)} points have yielded")
