"""Models without a solution, refusals and limits: each has its own code, and says why."""

import boundary_value
import control
import first
import market
import pyomo.environ as pyo
import pytest
from harness import add_rows, attempt, model_of, near, solve, values
from pyomo.mpec import Complementarity, complements


@pytest.mark.parametrize("objective", [False, True])
def test_infeasible_rows_are_named(objective):
    m, x, y, z = model_of([0, 0, 0])
    if objective:
        m.f = pyo.Objective(expr=x + z**2)
    m.disc = pyo.Constraint(expr=x**2 + y**2 <= 1)
    m.far_side = pyo.Constraint(expr=x + y >= 4)
    m.harmless = pyo.Constraint(expr=z + x <= 100)
    answer = attempt(m)
    assert answer.code == 200
    assert "far_side by" in answer.message and "harmless" not in answer.message
    assert x.value == near(y.value, 1e-3) and 0.7 <= x.value <= 2


def test_the_structural_parts_of_a_singular_system_are_named():
    m, x, y, z = model_of([1, 1, 1])
    m.cubic = pyo.Constraint(expr=x**3 == 8)
    m.growth = pyo.Constraint(expr=pyo.exp(x) == 1)
    m.loose = pyo.Constraint(expr=y + z == 1)
    answer = attempt(m)
    assert answer.code == 200
    over, under = answer.message.split("overdetermined")[1].split("underdetermined")
    assert "cubic" in over and "growth" in over and "loose" not in over
    assert "x[1]" in under and "x[2]" in under and "x[0]" not in under


def test_a_least_squares_point_is_no_solution():
    answer = attempt(boundary_value.build(n=20, heat=4))
    assert answer.code == 200 and "balance[" in answer.message


def test_a_complementarity_problem_without_a_solution():
    m, x = model_of([1])
    m.pair = Complementarity(expr=complements(x >= 0, -1 - x**2 >= 0))
    answer = attempt(m)
    assert answer.code == 200 and "pair" in answer.message


def test_crossed_bounds_are_named():
    m, x = model_of([0], bounds=(0, 1))
    m.f = pyo.Objective(expr=x**2)
    m.too_much = pyo.Constraint(expr=2 * x >= 3)
    answer = attempt(m)
    assert answer.code == 201 and "x[0]" in answer.message


UNBOUNDED = {
    "linear": lambda x, y: (y - x, []),
    "concave": lambda x, y: (y**2 - x**2, []),
    "smooth": lambda x, y: (pyo.exp(-x) + pyo.cosh(y) - x, []),
    "slow": lambda x, y: (y - pyo.sqrt(x), []),
    "pole": lambda x, y: (pyo.log(x), [x + y == 1]),
    "linear rows": lambda x, y: (-x - y, [x - 2 * y <= 1, y - 2 * x <= 1]),
    "curved row": lambda x, y: (-x, [x * y >= 1]),
}


@pytest.mark.parametrize("case", UNBOUNDED)
def test_unbounded(case):
    m, x, y = model_of([1, 1], bounds=(0, None))
    objective, rows = UNBOUNDED[case](x, y)
    m.f = pyo.Objective(expr=objective)
    add_rows(m, *rows)
    answer = attempt(m)
    assert answer.code == 300, answer.message


def test_infeasible_rows_beat_an_unbounded_objective():
    m, x, y, z = model_of([0, 0, 0])
    m.f = pyo.Objective(expr=z)
    add_rows(m, x + y >= 2, x + y <= 1)
    assert attempt(m).code == 200


def test_large_values_do_not_hide_a_contradiction():
    m, x, y = model_of([1e13, 1e13])
    add_rows(m, x - y == 1, x - y == 0)
    assert attempt(m).code == 200


def test_a_function_that_is_nowhere_defined_is_located():
    m, x, y = model_of([1, 1], bounds=(0, 1))
    m.f = pyo.Objective(expr=y**2)
    m.balance = pyo.Constraint(expr=pyo.log(x - 5) + y == 0)
    answer = attempt(m)
    assert answer.code == 501
    assert all(word in answer.message for word in ("balance", "log", "x[0]"))


def test_integer_variables_are_branched_on_unless_relaxed_or_fixed():
    m = first.build()
    m.y.domain = pyo.Integers
    answer = attempt(m)
    assert answer.code == 2 and "nodes; there is no proof" in answer.message
    assert (
        "ignoring the integrality of 1 integer variable (y)"
        in solve(m, relax_integrality=1).message
    )
    m.y.bounds = (1, 1)
    assert "nodes" not in solve(m).message


def test_an_ordered_set():
    m, x, y = model_of([0, 0], bounds=(0, 1))
    m.f = pyo.Objective(expr=-x - 2 * y)
    m.one = pyo.SOSConstraint(var=m.x, sos=1)
    solve(m)
    assert [x.value, y.value] == [0, 1]


def test_a_method_that_does_not_fit_is_refused(capsys):
    with pytest.raises(ValueError, match="bad status"):
        pyo.SolverFactory("stir").solve(control.build(), tee=True, options={"method": "stir"})
    assert "method=stir cannot solve" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("script", "code"), [(first, 400), (boundary_value, 470), (market, 470), (control, 400)]
)
def test_the_iteration_limit_returns_a_point(script, code):
    answer = attempt(script.build(), max_iter=2)
    assert (answer.code, answer.iterations) == (code, 2)


def test_the_time_limit_returns_a_point_within_the_bounds():
    m, x = model_of([9], bounds=(0, 1))
    m.f = pyo.Objective(expr=(x - 0.5) ** 4)
    assert attempt(m, max_time=0).code == 401
    assert 0 <= values(m.x)[0] <= 1
