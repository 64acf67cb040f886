"""A soap film between two rings, around a core: a nonquadratic objective with bounds.

Left alone, the film is a catenoid. A core that is wider than its waist holds it open.
"""

import math

import pyomo.environ as pyo


def build(n: int = 120, core: float = 0.9) -> pyo.ConcreteModel:
    h = 1 / n
    m = pyo.ConcreteModel()
    m.radius = pyo.Var(range(n + 1), bounds=(core, None), initialize=1)
    r = m.radius
    r[0].fix(1)
    r[n].fix(1)
    m.area = pyo.Objective(
        expr=math.pi
        * sum((r[k] + r[k + 1]) * pyo.sqrt(h**2 + (r[k + 1] - r[k]) ** 2) for k in range(n))
    )
    return m


if __name__ == "__main__":
    model = build()
    pyo.assert_optimal_termination(pyo.SolverFactory("stir").solve(model))
    print(f"Area {model.area():.6f}, waist {min(r.value for r in model.radius.values()):.6f}")
