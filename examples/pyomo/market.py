"""A market equilibrium: Cournot competition, as a complementarity problem.

Each firm either produces until its marginal profit is zero, or stays out of the market.
"""

import pyomo.environ as pyo
from pyomo.mpec import Complementarity, complements

UNIT_COST = {"north": 10, "south": 20, "east": 25, "west": 60}
SPENDING = 1000


def build() -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.output = pyo.Var(list(UNIT_COST), initialize=1)
    m.total = pyo.Expression(expr=sum(m.output.values()))
    m.price = pyo.Expression(expr=SPENDING / m.total)

    def best_reply(_: pyo.ConcreteModel, firm: str) -> object:
        marginal_revenue = m.price * (1 - m.output[firm] / m.total)
        return complements(m.output[firm] >= 0, UNIT_COST[firm] - marginal_revenue >= 0)

    m.reply = Complementarity(list(UNIT_COST), rule=best_reply)
    return m


if __name__ == "__main__":
    model = build()
    pyo.assert_optimal_termination(pyo.SolverFactory("stir").solve(model))
    print(f"Price {model.price():.4f}")
    for name, output in model.output.items():
        print(f"{name:6}{output.value:8.4f}")
