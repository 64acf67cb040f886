"""Solves through any of the three interfaces, and gives their results one form."""

from types import SimpleNamespace

import pyomo.environ as pyo
import pytest
from pyomo.contrib.solver.common.factory import SolverFactory

each_interface = pytest.mark.parametrize("name", ["stir", "stir_v2", "new"])


def solve(name, model, options=None, **keywords):
    if name != "new":
        results = pyo.SolverFactory(name).solve(model, options=options, **keywords)
        code, message, bound = results.solver.id, results.solver.message, results.solver.best_bound
    else:
        results = SolverFactory("stir").solve(
            model,
            solver_options=options or {},
            raise_exception_on_nonoptimal_result=False,
            **keywords,
        )
        facts = results.extra_info
        code, message, bound = facts.result_code, facts.solver_message, results.objective_bound
    return SimpleNamespace(code=code, message=message, bound=bound, results=results)
