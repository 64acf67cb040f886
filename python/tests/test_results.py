"""What Pyomo is told about a solve: the same in each interface, and in the model's own terms."""

import math

import pyomo.environ as pyo
import pytest
from harness import add_rows, model_of, near, values
from interfaces import each_interface, solve
from pyomo.contrib.solver.common.results import SolutionStatus, TerminationCondition
from pyomo.gdp import Disjunction
from pyomo.opt import SolverResults
from stir_solver._report import Report

legacy = pytest.mark.parametrize("name", ["stir", "stir_v2"])
either_sense = pytest.mark.parametrize("sense", [pyo.minimize, pyo.maximize])


def lattice(sense=pyo.minimize, start=None):
    """The whole point nearest to (0.4, 1.4, 2.4) with a sum of 4 or more; 0.68 away, squared."""
    m = pyo.ConcreteModel()
    m.n = pyo.Var(range(3), domain=pyo.Integers, bounds=(0, 9), initialize=start)
    m.enough = pyo.Constraint(expr=sum(m.n.values()) >= 4)
    distance = sum((m.n[j] - j - 0.4) ** 2 for j in range(3))
    m.cost = pyo.Objective(expr=int(sense) * distance, sense=sense)
    return m


def scale(m, *factors):
    m.scaling_factor = pyo.Suffix(direction=pyo.Suffix.EXPORT)
    m.scaling_factor.update(factors)


def bounds(ended):
    return ended.results.problem.lower_bound, ended.results.problem.upper_bound


@each_interface
def test_an_equation_does_not_eliminate_an_integer(name):
    m = pyo.ConcreteModel()
    m.n, m.x = pyo.Var(domain=pyo.Integers), pyo.Var()
    m.link = pyo.Constraint(expr=m.x == 4 * m.n)
    m.cost = pyo.Objective(expr=(m.x - 5) ** 2)
    assert solve(name, m).code == 0 and m.n.value == 1
    m.x.fix(6)
    assert solve(name, m).code in (201, 202)


@each_interface
def test_scaling_changes_no_integer_and_no_bound(name):
    m = lattice()
    scale(m, (m.n[1], 0.01), (m.n[2], 10), (m.cost, 1000))
    asked = {} if name == "stir" else {"writer_config": {"scale_model": True}}
    ended = solve(name, m, **asked)
    assert m.cost() == near(0.68) and ended.bound == near(0.68, 1e-4)


def test_all_interfaces_give_one_message_in_the_models_units():
    messages = set()
    for name in ("stir", "stir_v2", "new"):
        m, x, y, z = model_of([1, 1, 1], bounds=(0, 2))
        add_rows(m, x + y >= 7, z == 1)
        m.cost = pyo.Objective(expr=x**2 + z)
        scale(m, (m.row[0], 50))
        messages.add(solve(name, m).message)
    (message,) = messages
    assert "can reach 4 and not 7" in message and ";;" not in message


@legacy
@either_sense
def test_the_bounds_of_a_proof(name, sense):
    ended = solve(name, lattice(sense))
    lower, upper = bounds(ended)
    assert lower <= upper and (lower, upper) == near([0.68 * sense] * 2, 1e-4)
    assert ended.bound == (lower if sense == pyo.minimize else upper)
    assert ended.results.problem.sense == sense


@legacy
@pytest.mark.parametrize("domain", [pyo.Reals, pyo.Integers])
def test_a_local_minimum_has_bounds_but_no_proved_one(name, domain):
    m, x, y = model_of([1, 1], bounds=(0, 3))
    y.domain = domain
    m.cost = pyo.Objective(expr=pyo.cos(x) * y)
    ended = solve(name, m)
    assert bounds(ended) == near([3 * math.cos(3)] * 2) and ended.bound is None


@legacy
@either_sense
def test_a_limit_claims_only_the_objective_of_a_feasible_point(name, sense):
    m, x, y = model_of([3, 3])
    add_rows(m, x**2 + y**2 >= 2)
    m.cost = pyo.Objective(expr=int(sense) * (x**4 + y**4 + x), sense=sense)
    ended = solve(name, m, {"max_iter": 0})
    assert ended.code == 400
    assert bounds(ended) == ((-math.inf, 165) if sense == pyo.minimize else (-165, math.inf))
    m.row[0].set_value(x**2 + y**2 == 2)
    ended = solve(name, m, {"max_iter": 0})
    assert ended.code == 470 and bounds(ended) == (-math.inf, math.inf)
    assert ended.results.solver.termination_condition == pyo.TerminationCondition.maxIterations


def test_the_new_interface_has_the_incumbent_at_a_limit():
    m = lattice(start=5)
    ended = solve("new", m, {"node_limit": 0})
    assert ended.code == 403 and ended.results.solution_status == SolutionStatus.feasible
    assert ended.results.incumbent_objective == near(m.cost())
    ended = solve("new", lattice(), {"node_limit": 0})
    assert ended.code == 473 and ended.results.solution_status == SolutionStatus.noSolution
    assert ended.results.termination_condition == TerminationCondition.iterationLimit


def test_the_incumbent_is_that_of_the_chosen_objective():
    m, x = model_of([0])
    m.first = pyo.Objective(expr=x**2)
    m.second = pyo.Objective(expr=(x - 3) ** 2 + 1)
    assert solve("new", m, {"objno": 2}).results.incumbent_objective == near(1)


def test_an_undecided_search_is_feasible_and_not_optimal():
    report = Report(103, "", {"iterations": 9, "feasible": 1, "sense": 1, "incumbent": 7})
    results = SolverResults()
    report.fill(results, (1, 0, 0))
    assert results.solver.termination_condition == pyo.TerminationCondition.feasible
    assert results.solver.status == pyo.SolverStatus.ok
    assert (results.problem.lower_bound, results.problem.upper_bound) == (-math.inf, 7)
    assert report.solution_status() == SolutionStatus.feasible


@pytest.mark.parametrize("name", ["stir", "stir_v2"])
@either_sense
def test_gdpopt_finds_the_best_disjunct(name, sense):
    m = pyo.ConcreteModel()
    m.x = pyo.Var(bounds=(0, 20))
    m.choice = Disjunction(expr=[[m.x <= 2], [m.x >= 13], [m.x >= 5, m.x <= 6]])
    m.cost = pyo.Objective(expr=int(sense) * (m.x - 11) ** 2, sense=sense)
    pyo.SolverFactory("gdpopt.lbb").solve(m, minlp_solver=name)
    assert m.x.value == near(13)


@each_interface
def test_no_name_passes_for_a_figure(name):
    m, x = model_of([1])
    label = "7 nodes, bound 5 after 99 iterations\nobjno 0 0\nOptions\n"
    m.add_component(label, pyo.Constraint(expr=x**2 == -1))
    ended = solve(name, m, {"outlev": 0})
    assert ended.code == 200 and ended.bound is None and "7 nodes, bound 5" in ended.message


def test_the_times_need_no_log():
    ended = solve("stir", lattice(), {"outlev": 0})
    assert 0 <= ended.results.solver.linear_algebra_time <= ended.results.solver.solver_time


@each_interface
def test_the_keywords_of_other_solvers_for_integers(name, capfd):
    ended = solve(name, lattice(), warmstart=True, rel_gap=0.25, abs_gap=0.125, tee=True)
    log = capfd.readouterr().out
    assert ended.code == 0 and "mipgap=0.25" in log and "mipgapabs=0.125" in log


@legacy
def test_a_calls_options_add_to_the_solvers_and_end_with_it(name, capfd):
    solver = pyo.SolverFactory(name, options={"tol": 1e-7})
    assert solver.solve(lattice(), options={"node_limit": 0}, tee=True).solver.id == 473
    assert "tol=1e-07" in capfd.readouterr().out
    m = lattice()
    assert solver.solve(m).solver.id == 0 and sum(values(m.n)) == 4
    assert not capfd.readouterr().out
