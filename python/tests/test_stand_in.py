"""stir behind Pyomo's classes for Ipopt, and the manual's lines for those who switch."""

import os
import subprocess
import sys
from pathlib import Path

import depot
import pyomo.environ as pyo
import pytest
import reactors
import stir_solver
from harness import ROOT, model_of, near, snippet, values
from pyomo.contrib.sensitivity_toolbox.sens import sensitivity_calculation
from pyomo.contrib.solver.common.factory import SolverFactory
from test_interfaces import infeasible, integral, projection
from test_sensitivity import consumer


@pytest.fixture(autouse=True, scope="module")
def replaced():
    stir_solver.replace_ipopt()


@pytest.mark.parametrize("name", ["ipopt", "ipopt_v2"])
@pytest.mark.parametrize("limit", [None, 100])
def test_the_names_of_ipopt(name, limit, capfd):
    m = projection()
    solver = pyo.SolverFactory(name)
    assert solver.available() and solver.version()[:2] == (3, 14)
    options = {"alpha_for_y": "bound-mult", "ma57_pivtolmax": 0.1, "tol": 1e-9}
    pyo.assert_optimal_termination(solver.solve(m, tee=True, options=options, timelimit=limit))
    assert (*values(m.x), m.dual[m.row[0]]) == near((1, 1, 0.5))
    log = capfd.readouterr().out
    assert "this is stir" in log and log.count("it has no effect") == 2


@pytest.mark.parametrize("name", ["ipopt", "ipopt_v2"])
def test_the_log_has_the_users_names(name, capfd):
    pyo.SolverFactory(name).solve(reactors.build(), tee=True, load_solutions=False)
    assert "purity can reach 0.1712" in capfd.readouterr().out


def test_pyomo_parses_the_log():
    results = SolverFactory("ipopt").solve(projection())
    facts = results.extra_info
    assert len(facts.iteration_log) == facts.iteration_count + 1
    assert f"{facts.iteration_count} iterations" in facts.solver_message
    assert facts.incumbent_objective == near(5) and facts.constraint_violation <= 1e-8


def test_integers_are_relaxed_and_said_to_be():
    results = pyo.SolverFactory("ipopt").solve(integral())
    pyo.assert_optimal_termination(results)
    assert "ignoring the integrality of 1 integer" in results.solver.message


def test_bonmin_branches_and_takes_its_own_options():
    m = depot.build()
    options = {"bonmin.algorithm": "B-BB", "bonmin.node_limit": 0}
    solver = pyo.SolverFactory("bonmin")
    assert solver.solve(m, options=options, load_solutions=False).solver.id == 473
    results = solver.solve(m, options={"bonmin.time_limit": 60})
    pyo.assert_optimal_termination(results)
    assert results.solver.message.endswith("Optimal") and m.site["park"].indicator_var.value


def test_bonmin_gets_sets_that_share_a_variable():
    m, x, y, z = model_of([0, 0, 0], bounds=(0, 1))
    m.gain = pyo.Objective(expr=2 * x + 3 * y + 2 * z, sense=pyo.maximize)
    m.sets = pyo.SOSConstraint([0, 2], rule=lambda m, j: [m.x[j], y], sos=1)
    pyo.SolverFactory("bonmin").solve(m)
    assert m.gain() == near(4)


def test_infeasibility_has_ipopts_words():
    results = pyo.SolverFactory("ipopt").solve(infeasible())
    assert results.solver.termination_condition == pyo.TerminationCondition.infeasible
    assert results.solver.message.endswith("Problem may be infeasible.")


def test_ipopts_files_of_options_and_output():
    Path("ipopt.opt").write_text("max_iter 1\noutput_file out.txt\n")
    results = pyo.SolverFactory("ipopt").solve(projection())
    assert results.solver.id == 400
    assert "EXIT: Maximum Number of Iterations Exceeded." in Path("out.txt").read_text()
    results = pyo.SolverFactory("ipopt").solve(projection(), options={"OF_max_iter": 99})
    assert results.solver.id == pyo.SolverFactory("stir").solve(projection()).solver.id == 0


@pytest.mark.parametrize("method", ["sipopt", "k_aug"])
def test_pyomos_sensitivity_toolbox(method):
    m = consumer()
    moved = sensitivity_calculation(method, m, [m.budget], [12.6], cloneModel=True)
    found = [moved.sens_sol_state_1[x] if method == "sipopt" else x.value for x in moved.x.values()]
    assert found == near([2.1, 8.4]) and list(Path().iterdir()) == []


def run_script(text, path):
    folders = [ROOT / "python", ROOT / "examples/pyomo"]
    environment = {**os.environ, "PATH": path, "PYTHONPATH": os.pathsep.join(map(str, folders))}
    return subprocess.check_output([sys.executable, "-c", text], env=environment, text=True)


@pytest.mark.parametrize("heading", ["Pyomo", "Code that names Ipopt"])
def test_the_manuals_lines_for_pyomo(heading):
    script = "import can, pyomo.environ as pyo\nmodel = can.build()\n"
    script += f"{snippet('ipopt', heading)}\nprint(results.solver.id, results.solver.message)"
    assert run_script(script, os.environ["PATH"]).splitlines()[-1].startswith("0 stir ")


def test_the_manuals_lines_for_path(tmp_path):
    (tmp_path / ".local/bin").mkdir(parents=True)
    path = f"{tmp_path / '.local/bin'}:{ROOT}:{os.environ['PATH']}"
    link = snippet("ipopt", "PATH", "sh")
    subprocess.run(link, shell=True, check=True, env={"PATH": path, "HOME": str(tmp_path)})
    script = "import market, pyomo.environ as pyo\nmodel = market.build()\n"
    log = run_script(f"{script}{snippet('ipopt', 'PATH')}\nprint(model.price())", path)
    assert "this is stir" in log and "EXIT - solution found" in log
    assert float(log.split()[-1]) == near(27.5)
