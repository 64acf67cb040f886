"""stir_solver.sensitivity and covariance, against formulas and new solves."""

import io
import math
import runpy
from pathlib import Path

import numpy as np
import pyomo.environ as pyo
import pytest
from harness import EXAMPLES, near, snippet, values
from pyomo.mpec import Complementarity, complements
from stir_solver import SensitivityError, SensitivityWarning, covariance, sensitivity

pytestmark = pytest.mark.filterwarnings("error::stir_solver.SensitivityWarning")


def printed(model):
    """Returns all that Pyomo shows of a model, but for the values of its variables."""
    for variable in model.component_data_objects(pyo.Var):
        variable.set_value(variable.value if variable.fixed else None)
        variable.stale = True
    text = io.StringIO()
    model.pprint(text)
    return text.getvalue()


def consumer():
    """x[i] = share[i] budget / price[i], unless the ration holds x[1] back."""
    m = pyo.ConcreteModel()
    m.price = pyo.Param([1, 2], initialize={1: 2, 2: 1}, mutable=True)
    m.ration = pyo.Param(initialize=3, mutable=True)
    m.budget = pyo.Var(initialize=12)
    m.budget.fix()
    m.x = pyo.Var([1, 2], within=pyo.NonNegativeReals, initialize=1)
    m.x[1].setub(m.ration)
    m.cost = pyo.Expression(expr=sum(m.price[i] * m.x[i] for i in m.x))
    m.spend = pyo.Constraint(expr=m.cost <= m.budget)
    m.utility = pyo.Objective(expr=pyo.log(m.x[1]) + 2 * pyo.log(m.x[2]), sense=pyo.maximize)
    return m


def test_derivatives_by_params_and_fixed_variables():
    m = consumer()
    found = sensitivity(m, [m.price, m.budget, m.ration])
    assert values(m.x) == near([2, 8]) and found.remarks == []
    assert [v.name for v in (*found.variables, *found.constraints)] == ["x[1]", "x[2]", "spend"]
    assert found.jacobian == near(np.array([[-1, 0, 1 / 6, 0], [0, -8, 2 / 3, 0]]))
    assert found[m.x[1], m.price[1]] == near(-1) and found[m.x, m.budget] == near([1 / 6, 2 / 3])
    assert found[m.utility, m.price] == near([-0.5, -2])
    assert found.dual(m.spend, m.budget) == near(-3 / 144)
    assert printed(m) == printed(consumer())


def test_the_adjoint_of_an_expression():
    m = consumer()
    total = m.x[1] + m.x[2] + m.budget
    found = sensitivity(m, [m.price, m.budget, m.ration], of=[total])
    assert found.jacobian == near(np.array([[-1, -8, 11 / 6, 0]]))
    assert found.estimate([(m.budget, 18)])[total] == near(33)
    with pytest.raises(ValueError, match="name the component in of="):
        found[m.x, m.budget]


def test_a_bound_that_is_a_parameter():
    m = consumer()
    m.ration = 1
    m.dual, m.rc = (pyo.Suffix(direction=pyo.Suffix.IMPORT) for _ in range(2))
    found = sensitivity(m, m.ration)
    assert (m.dual[m.spend], m.rc[m.x[1]]) == near((0.2, 0.6))
    assert found[m.x, m.ration] == near([1, -2])
    assert found.reduced_cost(m.x[1], m.ration) == near(-1 - 8 / 100)
    assert found.estimate([4]).remarks == ["no longer active: the bound of x[1]"]


@pytest.mark.parametrize("form", ["lower", "upper", "range", "equality"])
def test_a_dual_keeps_its_sign_when_its_bound_is_a_parameter(form):
    m = pyo.ConcreteModel()
    m.p, m.x = pyo.Param(initialize=2, mutable=True), pyo.Var()
    m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    rows = {"lower": m.p <= m.x, "upper": -m.x <= -m.p, "range": (m.p, m.x, 2 * m.p)}
    m.row = pyo.Constraint(expr=rows.get(form, m.p == m.x))
    m.objective = pyo.Objective(expr=m.x**2)
    pyo.SolverFactory("stir").solve(m)
    dual = m.dual[m.row]
    found = sensitivity(m, m.p)
    assert (m.dual[m.row], found.dual(m.row, m.p)) == near((dual, dual / 2))
    assert found.estimate([3]).dual(m.row) == near(1.5 * dual)


def test_estimates_need_no_solve_and_no_longer_the_model():
    m = consumer()
    found = sensitivity(m, [m.budget, m.price], options={"max_iter": 50})
    m.budget.fix(100)
    m.x[2].set_value(None)
    near_by = found.estimate([(m.price, {1: 2.02})])
    assert near_by[m.x] == near([1.98, 8]) and near_by.remarks == []
    assert near_by.objective == near(math.log(4 / 2.02) + 2 * math.log(8))
    rationed = found.estimate([20, 2, 1])
    assert rationed[m.x] == near([3, 14]) and rationed.remarks == ["now active: x[1]"]
    with pytest.warns(SensitivityWarning, match=r"beyond a bound: x\[1\]"):
        assert found.estimate(pyo.ComponentMap([(m.budget, 24)]), keep_active_set=True)[
            m.x[1]
        ] == near(4)
    rationed.load()
    assert values(m.x) == near([3, 14])
    assert found.inverse_reduced_hessian(m.x[1]) == near(np.array([[-8 / 3]]))


def market():
    """Two firms with rising costs meet a demand. The first has a capacity."""
    m = pyo.ConcreteModel()
    m.demand, m.capacity = (pyo.Param(initialize=v, mutable=True) for v in (3, 5))
    m.q, m.price = pyo.Var([1, 2], initialize=1), pyo.Var(initialize=1)
    m.first = Complementarity(
        expr=complements(pyo.inequality(0, m.q[1], m.capacity), m.q[1] - m.price)
    )
    m.second = Complementarity(expr=complements(m.q[2] >= 0, 4 + m.q[2] - m.price >= 0))
    m.cleared = pyo.Constraint(expr=sum(m.q.values()) == m.demand)
    return m


def test_a_complementarity_problem():
    m = market()
    found = sensitivity(m, [m.demand, m.capacity])
    assert found.jacobian == near(np.array([[1, 0], [0, 0], [1, 0]]))
    assert found.estimate([5, 5])[m.q] == near([4.5, 0.5])
    assert found.estimate([5, 2])[[m.q, m.price]] == near([2, 3, 7])
    assert printed(m) == printed(market())


def test_a_square_system_with_a_table_of_data():
    m = pyo.ConcreteModel()
    m.p = pyo.Param(range(3), initialize=4, mutable=True)
    m.x = pyo.Var(initialize=1)
    m.root = pyo.Constraint(expr=m.x**2 == pyo.exp(pyo.log(m.p[1])) + 0 * m.p[2])
    assert sensitivity(m, m.p)[m.x, m.p] == near([0, 0.25, 0])


def test_what_is_not_unique_is_nan_and_named():
    m = consumer()
    m.y = pyo.Var(["a", "b"], initialize=1)
    m.split = pyo.Constraint(expr=sum(m.y.values()) == m.x[1])
    with pytest.warns(SensitivityWarning, match=r"singular, and does not determine y\[a\], y\[b\]"):
        found = sensitivity(m, m.budget)
    assert np.isnan(found[m.y, m.budget]).all() and found[m.x[2], m.budget] == near(2 / 3)


def test_bad_calls_are_named():
    m = consumer()
    m.idle, m.constant = pyo.Param(initialize=1, mutable=True), pyo.Param([1], initialize=1)
    for parameter, words in [
        (m.idle, "no active part of the model depends on idle"),
        (m.constant, "constant is no parameter"),
        (m.x[1], r"x\[1\] is no parameter: fix it"),
        (m.spend, "spend is no parameter"),
        ("price", "expected a component"),
    ]:
        with pytest.raises((ValueError, TypeError), match=words):
            sensitivity(m, parameter)
    found = sensitivity(m, m.budget)
    with pytest.raises(ValueError, match="ration is not among the parameters"):
        found[m.x, m.ration]
    with pytest.raises(ValueError, match="2 values for 1"):
        found.estimate([1, 2])
    m.greed = pyo.Constraint(expr=m.x[2] >= 20)
    with pytest.raises(SensitivityError, match="need a solution.*infeasible.*spend"):
        sensitivity(m, m.budget)
    assert m.x[2].value > 12 - 1e-6


TIMES, HEIGHTS = np.arange(5.0), np.array([1.0, 3, 2, 5, 4])


def line(objective):
    m = pyo.ConcreteModel()
    m.b = pyo.Var([0, 1], initialize=0)
    m.r = pyo.Expression(range(5), rule=lambda _, i: m.b[0] + m.b[1] * TIMES[i] - HEIGHTS[i])
    m.objective = objective(list(m.r.values()))
    return m


@pytest.mark.parametrize(
    ("weights", "objective"),
    [
        ([1] * 5, lambda r: pyo.Objective(expr=sum(e**2 for e in r) / 2)),
        ([1] * 5, lambda r: pyo.Objective(expr=-sum(e * e for e in r), sense=pyo.maximize)),
        ([0, 1, 2, 3, 4], lambda r: pyo.Objective(expr=sum(i * e**2 for i, e in enumerate(r)))),
    ],
)
@pytest.mark.parametrize("exact", [False, True])
def test_the_residuals_are_found_in_the_objective(weights, objective, exact):
    m = line(objective)
    fit = covariance(m, m.b, exact_hessian=exact)
    kept = np.array(weights) > 0
    best, expected = np.polyfit(TIMES[kept], HEIGHTS[kept], 1, w=np.sqrt(weights)[kept], cov=True)
    assert fit.values == near(best[::-1]) and fit.matrix == near(expected[::-1, ::-1])
    assert fit[m.b[0], m.b[1]] == near(expected[0, 1]) and fit.degrees_of_freedom == kept.sum() - 2


@pytest.mark.parametrize("form", ["factor", "both sides", "divisor", "condition", "variable"])
def test_masked_residuals_are_no_observations(form):
    m = line(lambda r: pyo.Objective(expr=0))
    m.seen = pyo.Param(range(5), initialize=lambda _, i: int(i != 3), mutable=True)
    m.e = pyo.Var(range(5))
    forms = {
        "factor": lambda i: m.seen[i] * m.r[i],
        "both sides": lambda i: m.seen[i] * (m.r[i] + HEIGHTS[i]) - m.seen[i] * HEIGHTS[i],
        "divisor": lambda i: m.r[i] / (math.inf if i == 3 else 1),
        "condition": lambda i: pyo.Expr_if(m.seen[i], m.r[i], 0),
        "variable": lambda i: m.e[i],
    }
    m.defined = pyo.Constraint(range(5), rule=lambda _, i: m.e[i] == forms["factor"](i))
    m.objective.expr = sum(forms[form](i) ** 2 for i in range(5))
    fit = covariance(m, m.b)
    _, expected = np.polyfit(np.delete(TIMES, 3), np.delete(HEIGHTS, 3), 1, cov=True)
    assert fit.matrix == near(expected[::-1, ::-1]) and fit.degrees_of_freedom == 2


def test_a_fixed_variable_has_no_error():
    m = line(lambda r: pyo.Objective(expr=sum(e**2 for e in r)))
    m.b[0].fix(2)
    least = np.linalg.lstsq(TIMES[:, None], HEIGHTS - 2, rcond=None)[1][0]
    assert covariance(m, m.b).standard_errors == near([0, math.sqrt(least / 4 / 30)])
    m.b[0].fix(1)
    with pytest.warns(SensitivityWarning, match="of the 5 observations, 1 cannot differ"):
        assert covariance(m, m.b).degrees_of_freedom == 4


def test_precise_data_are_fitted_to_their_precision():
    m = pyo.ConcreteModel()
    m.k = pyo.Var(initialize=1)
    data = np.exp(-0.3 * TIMES) + 1e-12 * (HEIGHTS - 3)
    squares = ((pyo.exp(-m.k * t) - y) ** 2 for t, y in zip(TIMES, data, strict=True))
    m.error = pyo.Objective(expr=sum(squares))
    fit = covariance(m, m.k, options={"tol": 1e-3})
    assert abs(m.k.value - 0.3) < 2 * fit.standard_error(m.k) < 1e-11


@pytest.mark.parametrize("hessian", ["exact", "limited-memory"])
def test_a_singular_minimum_is_kept(hessian):
    m = pyo.ConcreteModel()
    m.a, m.b, m.z = pyo.Var(initialize=1), pyo.Var(initialize=1), pyo.Var(range(5), initialize=1)
    m.state = pyo.Constraint(range(5), rule=lambda _, i: m.z[i] == m.a * i - m.b**2)
    m.error = pyo.Objective(expr=sum((m.z[i] - HEIGHTS[i]) ** 2 for i in m.z))
    with pytest.warns(SensitivityWarning, match="Jacobian (is|may be) singular"):
        fit = covariance(m, m.a, options={"hessian_approximation": hessian})
    assert math.isnan(fit.standard_error(m.a))
    assert values(m.z) == near(38 / 30 * TIMES) and abs(m.b.value) < 1e-4


def test_constants_are_no_observations():
    m = line(lambda r: pyo.Objective(expr=sum(e**2 for e in r) + 7))
    assert covariance(m, m.b).variance == near(1.2)
    m.p, m.idle = pyo.Param(initialize=3, mutable=True), pyo.Var()
    m.idle.fix(2)
    m.objective.expr += pyo.log(m.p) - m.p**2 + (m.idle - 5) * (m.idle - 5)
    with pytest.warns(SensitivityWarning, match="do not count as observations: that of p, and 1"):
        assert covariance(m, m.b).variance == near(1.2)


def test_the_measurement_of_a_fixed_state_counts():
    m = pyo.ConcreteModel()
    m.slope, m.z = pyo.Var(), pyo.Var(range(5))
    m.z[0].fix(0)
    m.step = pyo.Constraint(range(4), rule=lambda _, i: m.z[i + 1] == m.z[i] + m.slope)
    m.error = pyo.Objective(expr=sum((m.z[i] - HEIGHTS[i]) ** 2 for i in m.z))
    with pytest.warns(SensitivityWarning, match=r"measurements of a fixed state: that of z\[0\]"):
        assert covariance(m, m.slope).variance == near((55 - 38**2 / 30) / 4)


def test_results_print_as_tables():
    m = consumer()
    found = sensitivity(m, m.budget)
    assert str(found).split() == [
        "by",
        "budget",
        "(objective)",
        "0.25",
        "x[1]",
        "0.166667",
        "x[2]",
        "0.666667",
    ]
    assert repr(found.estimate([21])).endswith("15\nnow active: x[1]")


def test_a_given_variance():
    m = line(lambda r: pyo.Objective(expr=sum(e**2 for e in r) / 2))
    with pytest.raises(ValueError, match="factor 0.5"):
        covariance(m, m.b, variance=10)
    fit = covariance(m, m.b, residuals=m.r, variance=10, confidence=0.99)
    assert fit.standard_error(m.b[1]) == near(1)
    assert fit.interval(m.b[1]) == near([0.8 - 2.575829, 0.8 + 2.575829])
    m.objective.expr += m.b[0] ** 4
    with pytest.raises(ValueError, match="no square"):
        covariance(m, m.b)
    with pytest.raises(SensitivityError, match=r"derivatives by b\[0\] differ"):
        covariance(m, m.b, residuals=m.r)


def test_a_combination_that_the_data_cannot_tell_apart():
    m = line(lambda r: pyo.Objective(expr=0))
    m.c = pyo.Var(initialize=0)
    m.objective.expr = sum((e + 2 * m.c) ** 2 for e in m.r.values())
    with pytest.warns(SensitivityWarning, match=r"cannot tell apart b\[0\], c: .* ratio 1 : -0.5"):
        fit = covariance(m, [m.b, m.c])
    assert fit.standard_errors == pytest.approx([math.nan, 0.12**0.5, math.nan], nan_ok=True)
    assert "cannot tell apart" in str(fit)


def test_the_kinetic_fit(capsys):
    names = runpy.run_path(str(EXAMPLES / "pyomo/kinetics.py"), run_name="__main__")
    fit, data = names["fit"], names["MEASURED"]
    times, measured = np.array(list(data)), np.array(list(data.values())).T.ravel()

    def residuals(k):
        a = np.exp(-k[0] * times)
        return np.append(a, k[0] / (k[0] - k[1]) * (np.exp(-k[1] * times) - a)) - measured

    k = fit.values[:2]
    slopes = np.array([residuals(k + h) - residuals(k - h) for h in 1e-6 * np.eye(2)]).T / 2e-6
    expected = (residuals(k) ** 2).sum() / 12 * np.linalg.inv(slopes.T @ slopes)
    assert fit.matrix[:2, :2] == pytest.approx(expected, rel=0.01)
    assert fit.intervals[0, 0] < 0.5 < fit.intervals[0, 1]
    assert snippet("sensitivity", "Covariance of a fit", "text") in capsys.readouterr().out


def test_the_manuals_lines():
    names = {"model": consumer()}
    exec(snippet("sensitivity", "Derivatives and estimates"), names)
    assert names["slope"] == near(-1) and names["estimate"][names["model"].x[1]] == near(1.9)


def test_no_file_is_left():
    m = consumer()
    sensitivity(m, m.budget)
    assert list(Path().iterdir()) == []
