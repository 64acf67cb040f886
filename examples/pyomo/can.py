"""The can that holds a litre with the least metal: an objective with a constraint."""

import math

import pyomo.environ as pyo


def build() -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.radius = pyo.Var(bounds=(0.1, 50), initialize=3)
    m.height = pyo.Var(bounds=(0.1, 50), initialize=20)
    m.metal = pyo.Objective(expr=2 * math.pi * m.radius * (m.radius + m.height))
    m.volume = pyo.Constraint(expr=math.pi * m.radius**2 * m.height >= 1000)
    return m


if __name__ == "__main__":
    model = build()
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    pyo.assert_optimal_termination(pyo.SolverFactory("stir").solve(model))
    print(f"Radius {model.radius.value:.4f} cm, height {model.height.value:.4f} cm")
    print(f"One more millilitre takes {model.dual[model.volume]:.4f} square cm of metal")
