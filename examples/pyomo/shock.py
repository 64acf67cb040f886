"""A standing shock in Burgers' equation: sparse equations whose Jacobian is not symmetric.

viscosity * u'' = u * u' on [0, 1] has the solution u = -tanh(x / (2 * viscosity)).
"""

import math

import pyomo.environ as pyo


def build(n: int = 120, viscosity: float = 0.1) -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.u = pyo.Var(range(n + 1), bounds=(-2, 2), initialize=lambda _, k: -k / n)
    u = m.u
    u[0].fix(0)
    u[n].fix(-math.tanh(1 / (2 * viscosity)))

    def momentum(_: pyo.ConcreteModel, k: int) -> object:
        friction = viscosity * n**2 * (u[k - 1] - 2 * u[k] + u[k + 1])
        # Differences are taken upwind, except at the last point, which has no room for that.
        rise = 4 * u[k + 1] - 3 * u[k] - u[k + 2] if k < n - 1 else u[k + 1] - u[k - 1]
        return friction == u[k] * n * rise / 2

    m.momentum = pyo.Constraint(range(1, n), rule=momentum)
    return m


if __name__ == "__main__":
    model = build()
    pyo.assert_optimal_termination(pyo.SolverFactory("stir").solve(model))
    print(f"Speed at x = 0.25: {model.u[30].value:.4f}")
