"""What passes between Pyomo and stir: options, logs, multipliers, suffixes and starts."""

import boundary_value
import can
import control
import first
import market
import pyomo.environ as pyo
import pytest
import soap_film
import sweep
import torsion
from harness import ROOT, add_rows, attempt, duals, model_of, near, solve, values
from pyomo.common.errors import ApplicationError
from pyomo.contrib.solver.common.results import TerminationCondition
from pyomo.contrib.solver.solvers.ipopt import Ipopt

SENSES = [pyo.minimize, pyo.maximize]


def pulled_apart(sense):
    """Each bound and row holds its variables one unit from where the objective wants them."""
    m, a, b, c, d, e, f = model_of([0] * 6)
    a.setlb(1)
    b.setub(-1)
    m.f = pyo.Objective(expr=sense.value * (a**2 + 2 * b**2 + c**2 + d**2 + e**2 + f**2))
    m.f.sense = sense
    add_rows(m, c + d >= 2, e - f <= -2)
    return m


@pytest.mark.parametrize("name", ["stir", "asl:stir"])
@pytest.mark.parametrize("sense", SENSES)
def test_options_log_and_multipliers(name, sense, capsys):
    m = pulled_apart(sense)
    m.ipopt_zL_out = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    m.ipopt_zU_out = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solver = pyo.SolverFactory(name)
    assert solver.available()
    solver.options["tol"] = 1e-9
    pyo.assert_optimal_termination(solver.solve(m, tee=True, options={"max_iter": 99}))
    log = capsys.readouterr().out
    assert log.count("Option: tol=1e-09") == log.count("Option: max_iter=99") == 1
    assert "it    1" in log and "Stationarity" in log
    s = sense.value
    assert values(m.x) == near([1, -1, 1, 1, -1, 1])
    assert duals(m) == near([2 * s, -2 * s])
    assert [m.rc.get(x, 0) for x in m.x.values()] == near([2 * s, -4 * s, 0, 0, 0, 0])
    assert [m.ipopt_zL_out[m.x[0]], m.ipopt_zU_out[m.x[1]]] == near([2 * s, -4 * s])


@pytest.mark.parametrize("sense", SENSES)
def test_one_variable_rows_get_the_multipliers_of_their_bounds(sense):
    m, x, y, z = model_of([0, 0, 0], bounds=(-9, 9))
    m.f = pyo.Objective(expr=sense.value * (x**2 + y**2 + z**2), sense=sense)
    add_rows(m, 2 * x >= 2, x >= 0.5, -4 * y >= 8, 3 * z + 1 == 10)
    solve(m)
    assert values(m.x) == near([1, -2, 3])
    assert duals(m) == near([sense.value * rate for rate in (1, 0, 1, 2)])
    assert [m.rc.get(v, 0) for v in (x, y, z)] == near([0, 0, 0])


def test_a_bad_option_is_named(caplog):
    with pytest.raises(ApplicationError):
        attempt(first.build(), max_itre=5)
    assert 'unknown option "max_itre"; the nearest is "max_iter"' in caplog.text


def test_the_new_ipopt_interface_can_run_stir():
    m = pulled_apart(pyo.minimize)
    results = Ipopt(executable=ROOT / "stir").solve(
        m, time_limit=100, solver_options={"tol": 1e-9, "mu_strategy": "adaptive"}
    )
    assert results.termination_condition == TerminationCondition.convergenceCriteriaSatisfied
    assert values(m.x) == near([1, -1, 1, 1, -1, 1])
    assert results.solution_loader.get_duals()[m.row[0]] == near(2)
    assert results.solution_loader.get_reduced_costs()[m.x[1]] == near(-4)


def test_the_legacy_ipopt_interface_can_run_stir():
    m = pulled_apart(pyo.minimize)
    solver = pyo.SolverFactory("ipopt", executable=str(ROOT / "stir"))
    options = {"max_cpu_time": 100, "print_level": 0, "linear_solver": "ma27", "OF_mu_init": 0.1}
    pyo.assert_optimal_termination(solver.solve(m, options=options))
    assert duals(m) == near([2, -2])


@pytest.mark.parametrize("with_duals", [True, False])
@pytest.mark.parametrize("script", [can, control, sweep], ids=lambda script: script.__name__)
def test_solving_again_takes_at_most_two_iterations(script, with_duals):
    m = script.build()
    if with_duals:
        m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT_EXPORT)
    assert solve(m).iterations > 2
    assert solve(m).iterations <= 2


@pytest.mark.parametrize(
    "script", [first, torsion, soap_film, boundary_value, market], ids=lambda s: s.__name__
)
def test_solving_again_without_multipliers_to_carry(script):
    m = script.build()
    assert solve(m).iterations > 2
    assert solve(m).iterations <= 2


def test_a_warm_start_finds_the_new_active_set():
    warm, cold = control.build(), control.build(wall=0.11)
    warm.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT_EXPORT)
    solve(warm)
    warm.position.setub(0.11)
    assert solve(warm).iterations < solve(cold).iterations
    assert warm.effort() == near(cold.effort())


def test_scaling_factors_change_the_path_but_not_the_answer():
    def solve_scaled(*factors):
        m, x, y = model_of([3e5, 2e-5], bounds=(0, None))
        m.f = pyo.Objective(expr=10 * ((1e-5 * x) ** 2 + (1e5 * y) ** 2))
        add_rows(m, 100 * x * y >= 100)
        m.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
        for component, factor in zip((m.f, m.row[0], x, y), factors, strict=False):
            m.scaling_factor[component] = factor
        solve(m)
        assert [1e-5 * x.value, 1e5 * y.value, *duals(m)] == near([1, 1, 0.2])
        return values(m.x)

    assert solve_scaled(0.1, 0.01, 1e-5, 1e5) != solve_scaled()


def test_every_finite_bound_has_a_multiplier():
    m, x, y, z = model_of([0, 0, 0])
    x.bounds, y.bounds = (-5, 5), (1, None)
    m.f = pyo.Objective(expr=x**2 + y**2 + z**2)
    m.ipopt_zL_out = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    m.ipopt_zU_out = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solve(m)
    assert {v.name: z for v, z in m.ipopt_zL_out.items()} == near({"x[0]": 0, "x[1]": 2})
    assert {v.name: z for v, z in m.ipopt_zU_out.items()} == {"x[0]": 0}


def test_a_negative_objective_factor_reverses_the_sense():
    m, x = model_of([0.5], bounds=(0, 2))
    m.f = pyo.Objective(expr=x**2)
    solve(m, obj_scaling_factor=-10, nlp_scaling_method="none")
    assert x.value == 2
