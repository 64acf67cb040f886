"""A disjunction: a depot has to stand on one of three round sites, each with its own rent.

Pyomo's hull transformation writes the choice with binary variables. stir proves the result convex,
so the answer is the global minimum.
"""

from typing import Any

import pyomo.environ as pyo
from pyomo.gdp import Disjunct, Disjunction

# For each site its centre, its radius and its rent; for each customer's place the trips to it.
SITES = {"harbour": ((1, 1), 1, 10), "field": ((7, 2), 2, 30), "park": ((3, 7), 1, 25)}
CUSTOMERS = {(1, 2): 2, (6, 1): 2, (2, 7): 2, (5, 6): 2}


def build() -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.place = pyo.Var(range(2), bounds=(0, 10), initialize=4)

    def squared_distance(point: tuple[int, int]) -> Any:
        return sum((m.place[k] - point[k]) ** 2 for k in range(2))

    m.site = Disjunct(list(SITES))
    for name, (centre, radius, _) in SITES.items():
        m.site[name].inside = pyo.Constraint(expr=squared_distance(centre) <= radius**2)
    m.choice = Disjunction(expr=list(m.site.values()))
    rent = sum(rent * m.site[name].binary_indicator_var for name, (*_, rent) in SITES.items())
    travel = sum(trips * squared_distance(point) for point, trips in CUSTOMERS.items())
    m.cost = pyo.Objective(expr=rent + travel)
    pyo.TransformationFactory("gdp.hull").apply_to(m)
    return m


if __name__ == "__main__":
    model = build()
    results = pyo.SolverFactory("stir").solve(model, tee=True)
    pyo.assert_optimal_termination(results)
    (chosen,) = [name for name in SITES if model.site[name].indicator_var.value]
    print(f"The depot is at {chosen}: ({model.place[0]():.3f}, {model.place[1]():.3f})")
