"""A model with a mistake: five reactors in series cannot reach the purity that is asked for."""

import pyomo.environ as pyo


def build(limit: float = 0.01) -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.tanks = pyo.RangeSet(5)
    m.T = pyo.Var(m.tanks, bounds=(300, 350), initialize=320)
    m.V = pyo.Var(m.tanks, bounds=(0.1, 12), initialize=1)
    m.c = pyo.Var(m.tanks, bounds=(0, None), initialize=0.5)
    m.balance = pyo.Constraint(m.tanks)
    for i in m.tanks:
        feed = m.c[i - 1] if i > 1 else 1
        m.balance[i] = feed - m.c[i] == 1e5 * pyo.exp(-5200 / m.T[i]) * m.V[i] * m.c[i]
    m.purity = pyo.Constraint(expr=m.c[5] <= limit)
    m.cost = pyo.Objective(expr=sum(m.V[i] + 0.01 * m.T[i] for i in m.tanks))
    return m


if __name__ == "__main__":
    import stir_solver  # noqa: F401

    model = build()
    results = pyo.SolverFactory("stir").solve(model, load_solutions=False)
    print(results.solver.message)
