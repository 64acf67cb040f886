"""A first model: Rosenbrock's valley, cut off by a bound."""

import pyomo.environ as pyo


def build() -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.x = pyo.Var(bounds=(-2, 0.5), initialize=-1.2)
    m.y = pyo.Var(bounds=(-2, 2), initialize=1)
    m.height = pyo.Objective(expr=100 * (m.y - m.x**2) ** 2 + (1 - m.x) ** 2)
    return m


if __name__ == "__main__":
    model = build()
    model.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    results = pyo.SolverFactory("stir").solve(model, tee=True, options={"tol": 1e-10})
    pyo.assert_optimal_termination(results)
    print(f"x = {model.x.value:.6f}, y = {model.y.value:.6f}")
    print(f"The height changes with the bound on x at the rate {model.rc[model.x]:.6f}")
