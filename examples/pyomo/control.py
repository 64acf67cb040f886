"""Optimal control: turn a moving cart round in one second, short of a wall, with least effort.

The force is constant on each of n intervals. For a wall nearer than 1/6, the least effort of the
continuous problem is 4 / (9 * wall).
"""

import pyomo.environ as pyo


def build(n: int = 60, wall: float = 1 / 9) -> pyo.ConcreteModel:
    h = 1 / n
    m = pyo.ConcreteModel()
    m.position = pyo.Var(range(n + 1), bounds=(None, wall), initialize=0)
    m.speed = pyo.Var(range(n + 1), initialize=0)
    m.force = pyo.Var(range(n), initialize=0)
    x, v, u = m.position, m.speed, m.force
    for variable, value in [(x[0], 0), (v[0], 1), (x[n], 0), (v[n], -1)]:
        variable.fix(value)
    m.move = pyo.Constraint(
        range(n), rule=lambda _, k: x[k + 1] == x[k] + h * (v[k] + v[k + 1]) / 2
    )
    m.push = pyo.Constraint(range(n), rule=lambda _, k: v[k + 1] == v[k] + h * u[k])
    m.effort = pyo.Objective(expr=h / 2 * sum(u[k] ** 2 for k in range(n)))
    return m


if __name__ == "__main__":
    model = build()
    pyo.assert_optimal_termination(pyo.SolverFactory("stir").solve(model))
    print(f"Effort {model.effort():.4f}")
