"""sIPOPT's suffixes, as AMPL would send them: a consumer's purchases after a price has risen.

A parameter is a variable that a row fixes. From Pyomo, stir_solver.sensitivity is simpler.
"""

import pyomo.environ as pyo


def build() -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    m.amount = pyo.Var([1, 2], bounds=(0, None), initialize=1)
    m.price = pyo.Var(initialize=1)
    m.today = pyo.Constraint(expr=m.price == 1)
    m.budget = pyo.Constraint(expr=m.price * m.amount[1] + m.amount[2] <= 12)
    m.utility = pyo.Objective(
        expr=pyo.log(m.amount[1]) + 2 * pyo.log(m.amount[2]), sense=pyo.maximize
    )
    for name, entry, value in (
        ("sens_state_1", m.price, 1),
        ("sens_state_value_1", m.price, 1.025),
        ("sens_init_constr", m.today, 1),
    ):
        m.add_component(name, pyo.Suffix(direction=pyo.Suffix.EXPORT))
        m.component(name)[entry] = value
    m.sens_sol_state_1 = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    return m


if __name__ == "__main__":
    model = build()
    pyo.assert_optimal_termination(
        pyo.SolverFactory("stir").solve(model, options={"run_sens": "yes"})
    )
    for amount in model.amount.values():
        print(f"{amount}: {amount.value:.3f} now, about {model.sens_sol_state_1[amount]:.3f} then")
