"""The names that importing the package registers."""

import pickle

import can
import control
import depot
import market
import pyomo.environ as pyo
import pytest
import stir_solver
from harness import add_rows, model_of, near, values
from pyomo.common.errors import ApplicationError
from pyomo.contrib.solver.common.factory import SolverFactory
from pyomo.contrib.solver.common.results import SolutionStatus, TerminationCondition
from pyomo.mpec import Complementarity

legacy = pytest.mark.parametrize("name", ["stir", "stir_v2"])


def projection():
    m, x, y = model_of([0, 0], bounds=(None, 1))
    m.f = pyo.Objective(expr=(x - 3) ** 2 + y**2)
    add_rows(m, x + y**3 + y >= 3)
    y.setub(5)
    return m


def kinked():
    m, x = model_of([3])
    m.f = pyo.Objective(expr=abs(x - 1) + 0.1 * x)
    return m


def undefined():
    m, x = model_of([1.5], bounds=(1, 2))
    add_rows(m, pyo.log(-x) == 1)
    return m


def unbounded():
    m, x = model_of([1], bounds=(0, None))
    m.f = pyo.Objective(expr=-x)
    return m


def infeasible():
    m, x = model_of([1])
    add_rows(m, x**2 == -1)
    return m


def integral():
    m = projection()
    m.x[1].domain = pyo.Integers
    return m


@legacy
def test_a_solve_reports_its_figures(name, capfd):
    m = projection()
    solver = pyo.SolverFactory(name)
    assert solver.available() and solver.has_capability("integer")
    results = solver.solve(m, tee=True, options={"tol": 1e-9})
    pyo.assert_optimal_termination(results)
    assert (*values(m.x), m.dual[m.row[0]], m.rc[m.x[0]]) == near((1, 1, 0.5, -4.5))
    log = capfd.readouterr().out
    assert f"stir {results.solver.version}: " in log and "Option: tol=1e-09" in log
    assert f"it{results.solver.iterations:5}" in log
    assert results.solver.time > 0 and solver.version() >= (0, 1, 0)


def test_the_new_interface():
    m = projection()
    results = SolverFactory("stir").solve(m, threads=1, time_limit=100)
    assert results.solution_status == SolutionStatus.optimal and results.solver_name == "stir"
    assert results.incumbent_objective == near(5)
    assert results.solution_loader.get_duals()[m.row[0]] == near(0.5)
    assert results.extra_info.iteration_count > 0 and results.solver_version >= (0, 1, 0)
    assert results.timing_info.linear_algebra_time <= results.timing_info.solver_time
    assert "threads=1" in results.solver_log and "max_time=100" in results.solver_log


@legacy
def test_a_kink_counts_as_solved(name):
    m = kinked()
    results = pyo.SolverFactory(name).solve(m)
    assert pyo.check_optimal_termination(results) and results.solver.id == 100
    assert values(m.x) == near([1])


@legacy
@pytest.mark.parametrize("load", [True, False])
@pytest.mark.parametrize(
    ("build", "code", "words"),
    [(infeasible, 200, "violated"), (unbounded, 300, "nbounded"), (undefined, 501, "log(")],
)
def test_a_failure_has_its_point_and_message(name, load, build, code, words):
    m = build()
    m.x[0].stale = True
    results = pyo.SolverFactory(name).solve(m, load_solutions=load)
    assert results.solver.id == code and words in results.solver.message
    assert not pyo.check_optimal_termination(results)
    if not load:
        m.solutions.load_from(results)
    assert not m.x[0].stale


@legacy
def test_a_refusal_leaves_the_model_alone(name):
    m = projection()
    results = pyo.SolverFactory(name).solve(m, options={"objno": 2})
    assert results.solver.id == 510 and "objno=2" in results.solver.message
    assert values(m.x) == [0, 0]


def test_a_refusal_in_the_new_interface():
    results = SolverFactory("stir").solve(
        projection(), solver_options={"objno": 2}, raise_exception_on_nonoptimal_result=False
    )
    assert results.termination_condition == TerminationCondition.error
    assert results.solution_status == SolutionStatus.noSolution
    assert "objno=2" in results.extra_info.solver_message


@legacy
def test_the_bound_of_branch_and_bound(name):
    m = depot.build()
    m.relmipgap = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    results = pyo.SolverFactory(name).solve(m)
    pyo.assert_optimal_termination(results)
    assert results.solver.best_bound == near(m.cost(), 1e-4)
    assert name == "stir_v2" or m.relmipgap[m.cost] <= 1e-4
    assert SolverFactory("stir").solve(m).objective_bound == near(m.cost(), 1e-4)


@legacy
def test_a_time_limit_keeps_the_point(name):
    m = control.build()
    results = pyo.SolverFactory(name).solve(m, timelimit=1e-9)
    assert results.solver.termination_condition == pyo.TerminationCondition.maxTimeLimit
    assert all(v.value is not None for v in m.component_data_objects(pyo.Var))


@legacy
def test_a_misspelled_option_is_named(name, caplog):
    with pytest.raises(ApplicationError) as raised:
        pyo.SolverFactory(name).solve(can.build(), options={"max_itr": 3})
    assert 'nearest is "max_iter"' in str(raised.value) + caplog.text


@legacy
def test_pairs_are_solved_again_and_again(name):
    m = market.build()
    solver = pyo.SolverFactory(name)
    for _ in range(2):
        pyo.assert_optimal_termination(solver.solve(m))
        assert m.price() == near(27.5) and m.reply.ctype is Complementarity


@pytest.mark.parametrize(
    "solver",
    [
        lambda: pyo.SolverFactory("stir", options={"max_iter": 1}),
        lambda: pyo.SolverFactory("stir_v2", options={"max_iter": 1}),
        lambda: SolverFactory(
            "stir", solver_options={"max_iter": 1}, raise_exception_on_nonoptimal_result=False
        ),
    ],
)
def test_a_used_solver_pickles_with_its_options_and_without_its_path(solver):
    original = solver()
    original.solve(can.build(), tee=True)
    pickled = pickle.dumps(original)
    assert stir_solver.executable().encode() not in pickled
    results = pickle.loads(pickled).solve(can.build())
    ending = getattr(results, "termination_condition", None) or results.solver.termination_condition
    assert "iteration" in str(ending).lower()
