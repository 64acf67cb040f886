"""Messages have the user's own names, without any option."""

import math
import re
from pathlib import Path

import can
import pyomo.environ as pyo
import pytest
import reactors
from pyomo.contrib.solver.common.factory import SolverFactory
from stir_solver import _names


def message(name, model, **keywords):
    if name == "new":
        results = SolverFactory("stir").solve(
            model, raise_exception_on_nonoptimal_result=False, load_solutions=False
        )
        return results.extra_info.solver_message
    return pyo.SolverFactory(name).solve(model, load_solutions=False, **keywords).solver.message


@pytest.mark.parametrize("warm", ["0", "1"])
@pytest.mark.parametrize("name", ["stir", "stir_v2", "new"])
def test_the_specification_is_named_with_what_it_can_reach(name, warm, monkeypatch):
    monkeypatch.setenv("STIR_WARM", warm)
    text = message(name, reactors.build())
    least = (1 + 12e5 * math.exp(-5200 / 350)) ** -5
    reach = float(re.search(r"purity can reach (\S+) and not 0.01 while", text)[1])
    assert least <= reach <= 1.001 * least
    assert "T[1..5]" in text and "locally infeasible: no point" in text
    assert "\\x" not in text and "_s" not in text and "suffix" not in text
    pyo.assert_optimal_termination(pyo.SolverFactory("stir").solve(reactors.build(reach)))


def test_the_conflict_comes_back_in_a_suffix():
    m = reactors.build()
    m.iis = pyo.Suffix(direction=pyo.Suffix.IMPORT, datatype=pyo.Suffix.INT)
    pyo.SolverFactory("stir").solve(m)
    expected = {"purity": 4} | {f"balance[{i}]": 4 for i in m.tanks}
    expected |= {f"{name}[{i}]": 3 for name in "TV" for i in m.tanks}
    assert {part.name: mark for part, mark in m.iis.items()} == expected


@pytest.mark.parametrize("labels", [False, True])
def test_letters_of_any_alphabet_survive(labels):
    m = pyo.ConcreteModel()
    m.x = pyo.Var(["a", "b"], bounds=(0, 1))
    m.Wärme = pyo.Constraint(expr=m.x["a"] + m.x["b"] >= 3)
    assert "Wärme can reach 2 and not 3" in message("stir", m, symbolic_solver_labels=labels)


@pytest.mark.parametrize("name", ["stir", "stir_v2", "new"])
def test_fixed_variables_are_named_too(name):
    m = reactors.build()
    m.purity.deactivate()
    m.c[5].fix(0.01)
    assert "fixed variables in the conflict are c[5] = 0.01" in message(name, m)


def test_a_report_has_the_names():
    message("stir", can.build(), options={"report": "can.html"})
    assert "<td>volume</td>" in Path("can.html").read_text()


def test_a_healthy_solve_makes_no_names(monkeypatch):
    monkeypatch.setattr(_names.Names, "write", lambda _: pytest.fail("names were asked for"))
    assert "optimal solution found" in message("stir", can.build())


def test_no_file_of_names_is_left():
    solver = pyo.SolverFactory("stir")
    solver.solve(reactors.build(), load_solutions=False)
    assert not Path(solver._problem_files[0]).with_suffix(".col").exists()
