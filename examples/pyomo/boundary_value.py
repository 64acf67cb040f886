"""A boundary value problem: the temperature in a slab that heats itself.

u'' + heat * exp(u) = 0 with u(0) = u(1) = 0, by central differences. Above heat = 3.51 or so the
slab ignites, and there is no solution.
"""

import pyomo.environ as pyo


def build(n: int = 150, heat: float = 2.0) -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.u = pyo.Var(range(n + 1), bounds=(0, None), initialize=0)
    u = m.u
    u[0].fix(0)
    u[n].fix(0)
    m.balance = pyo.Constraint(
        range(1, n),
        rule=lambda _, k: n**2 * (u[k - 1] - 2 * u[k] + u[k + 1]) + heat * pyo.exp(u[k]) == 0,
    )
    return m


if __name__ == "__main__":
    model = build()
    pyo.assert_optimal_termination(pyo.SolverFactory("stir").solve(model))
    print(f"Highest temperature {max(u.value for u in model.u.values()):.4f}")
