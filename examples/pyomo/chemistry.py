"""A chemical equilibrium: acetic acid in water, as equations with bounds and no objective.

The concentrations, in mol/l, span ten orders of magnitude. The mass-action laws are written in
logarithms, so that the tolerance on each is relative. The bounds keep the logarithms defined.
"""

import math

import pyomo.environ as pyo

ACID_CONSTANT = 1.75e-5
WATER_CONSTANT = 1e-14


def build(dissolved: float = 0.1) -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.c = pyo.Var(["H", "OH", "HAc", "Ac"], bounds=(0, None), initialize=0.01)
    c, log = m.c, pyo.log
    m.acid = pyo.Constraint(
        expr=log(c["H"]) + log(c["Ac"]) - log(c["HAc"]) == math.log(ACID_CONSTANT)
    )
    m.water = pyo.Constraint(expr=log(c["H"]) + log(c["OH"]) == math.log(WATER_CONSTANT))
    m.mass = pyo.Constraint(expr=c["HAc"] + c["Ac"] == dissolved)
    m.charge = pyo.Constraint(expr=c["H"] == c["Ac"] + c["OH"])
    return m


if __name__ == "__main__":
    model = build()
    pyo.assert_optimal_termination(pyo.SolverFactory("stir").solve(model))
    print(f"pH {-math.log10(model.c['H'].value):.4f}")
