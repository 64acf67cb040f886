"""A kinetic fit with its confidence intervals: A -> B -> C in a batch reactor.

The concentrations follow the trapezoidal rule. Those of A and B are measured, and the two rate
constants are fitted. This script needs the package stir_solver.
"""

import pyomo.environ as pyo

# Made-up measurements, in mol/L, by the minute: k = 0.5 and 0.2 per minute, with noise of 0.01.
MEASURED = {
    1: (0.615, 0.344),
    2: (0.356, 0.512),
    3: (0.229, 0.531),
    4: (0.141, 0.536),
    6: (0.039, 0.412),
    8: (0.027, 0.313),
    10: (0.002, 0.203),
}


def build(steps_a_minute: int = 20) -> pyo.ConcreteModel:
    m = pyo.ConcreteModel()
    last = steps_a_minute * max(MEASURED)
    m.k = pyo.Var([1, 2], bounds=(0, 10), initialize={1: 1, 2: 0.1})
    m.a = pyo.Var(range(last + 1), bounds=(0, None), initialize=0.5)
    m.b = pyo.Var(range(last + 1), bounds=(0, None), initialize=0.5)
    m.a[0].fix(1)
    m.b[0].fix(0)
    m.balances = pyo.ConstraintList()
    for t in range(last):
        first = m.k[1] * (m.a[t] + m.a[t + 1]) / 2
        second = m.k[2] * (m.b[t] + m.b[t + 1]) / 2
        m.balances.add(steps_a_minute * (m.a[t + 1] - m.a[t]) == -first)
        m.balances.add(steps_a_minute * (m.b[t + 1] - m.b[t]) == first - second)
    m.misfit = pyo.Objective(
        expr=sum(
            (m.a[steps_a_minute * minute] - a) ** 2 + (m.b[steps_a_minute * minute] - b) ** 2
            for minute, (a, b) in MEASURED.items()
        )
    )
    # When there is most of B.
    m.best_time = pyo.Expression(expr=pyo.log(m.k[1] / m.k[2]) / (m.k[1] - m.k[2]))
    return m


if __name__ == "__main__":
    import stir_solver

    model = build()
    fit = stir_solver.covariance(model, [model.k, model.best_time])
    print(fit)
    print(f"The rate constants have the correlation {fit.correlation(model.k[1], model.k[2]):.2f}.")
    feed = stir_solver.sensitivity(model, model.a[0])
    print(f"Were the feed 1% weaker, they would be {feed.estimate([0.99])[model.k].round(4)}.")
