"""A parameter sweep with warm starts: a hanging chain is let out, a little at a time.

Pyomo starts each solve from the values of the last. A dual suffix that is both imported and
exported carries the multipliers along too.
"""

import pyomo.environ as pyo


def build(links: int = 40) -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.length = pyo.Param(initialize=1.5, mutable=True)
    m.x = pyo.Var(range(links + 1), initialize=lambda _, k: k / links)
    m.y = pyo.Var(range(links + 1), initialize=lambda _, k: -0.1 * (0 < k < links))
    x, y = m.x, m.y
    for end in (x[0], y[0], x[links], y[links]):
        end.fix()

    def rigid(_: pyo.ConcreteModel, k: int) -> object:
        return links**2 * ((x[k + 1] - x[k]) ** 2 + (y[k + 1] - y[k]) ** 2) == m.length**2

    m.link = pyo.Constraint(range(links), rule=rigid)
    m.mean_height = pyo.Objective(expr=sum(y.values()) / links)
    return m


if __name__ == "__main__":
    model = build()
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT_EXPORT)
    solver = pyo.SolverFactory("stir")
    for length in (1.5, 1.52, 1.54, 1.56):
        model.length = length
        results = solver.solve(model)
        pyo.assert_optimal_termination(results)
        sag = -min(y.value for y in model.y.values())
        print(f"Length {length:.2f}, sag {sag:.4f}; {results.solver.message.split('; ')[1]}")
