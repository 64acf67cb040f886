"""stir in Pyomo's new solver interface. It writes the model as the class for Ipopt does."""

import math
import os
from pathlib import Path
from typing import Any

from pyomo.common.errors import ApplicationError
from pyomo.contrib.solver.common.base import LegacySolverWrapper
from pyomo.contrib.solver.common.factory import SolverFactory
from pyomo.contrib.solver.common.results import Results, SolutionStatus
from pyomo.contrib.solver.solvers.asl_sol_reader import (
    asl_solve_code_to_solution_status,
    parse_asl_sol_file,
)
from pyomo.contrib.solver.solvers.ipopt import Ipopt, IpoptSolutionLoader
from pyomo.core import TransformationFactory
from pyomo.mpec import Complementarity
from pyomo.opt import SolverResults, SolverStatus
from pyomo.solvers.amplfunc_merge import amplfunc_merge

from . import _files, _names, _process, _report


class Stir(Ipopt):
    """The stir NLP solver."""

    def __init__(self, **keywords: Any) -> None:
        super().__init__(**{"executable": _files.executable(), **keywords})

    def __reduce__(self) -> tuple[Any, ...]:
        """Streams and timers do not travel, and another machine finds its own executable."""
        settings = {**self.config.value(), "tee": bool(self.config.tee), "timer": None}
        settings.pop("report_timing", None)
        settings["executable"] = self.config.executable.path()
        if settings["executable"] == _files.executable():
            del settings["executable"]
        return _restore, (type(self), settings)

    def _get_version(self, executable: str | None) -> tuple[int, ...] | None:
        return _process.version(executable) if executable else None

    def solve(self, model: Any, **keywords: Any) -> Results:
        pairs = list(model.component_objects(Complementarity, active=True))
        if not pairs:
            return super().solve(model, **keywords)
        # The writer's presolve does not know the rows and variables of a pair.
        keywords["writer_config"] = {**keywords.get("writer_config", {}), "linear_presolve": False}
        TransformationFactory("mpec.nl").apply_to(model)
        try:
            return super().solve(model, **keywords)
        finally:
            for pair in pairs:
                pair.parent_block().reclassify_component_type(pair, Complementarity)

    def _run_ipopt(
        self, results: Results, config: Any, written: Any, stub: str, timer: Any, model: Any
    ) -> None:
        executable = config.executable.path()
        if not executable:
            raise ApplicationError(f"There is no stir executable at {config.executable}")
        options = {"threads": config.threads, "max_time": config.time_limit}
        options = {**config.solver_options.value(), **_given(options)}
        command = [executable, f"{stub}.nl", "-AMPL", *(f"{k}={v}" for k, v in options.items())]
        libraries = amplfunc_merge(os.environ, *written.external_function_libraries)
        timer.start("subprocess")
        try:
            environment = {**os.environ, "AMPLFUNC": libraries}
            names = _names.of_writer(f"{stub}.nl", written)
            status, log = _process.run(command, environment, config.tee, names)
        finally:
            timer.stop("subprocess")
        if status:
            raise ApplicationError(f"stir ended with status {status}:\n{log}")
        with Path(f"{stub}.sol").open(encoding="utf-8") as file:
            sol = parse_asl_sol_file(file)
        results.solution_loader = IpoptSolutionLoader(sol, written, model)
        asl_solve_code_to_solution_status(sol, results)
        results.termination_condition = _report.endings(sol.solve_code)[1]
        if sol.solve_code < _report.FIRST_FAILURE:
            results.solution_status = SolutionStatus.optimal
        elif not sol.primals:
            results.solution_status = SolutionStatus.noSolution
            config.load_solutions = False
        results.solver_version = self._get_version(executable)
        results.objective_bound = _report.bound(sol.message)
        results.solver_log = log
        results.extra_info.solver_message = sol.message.strip().replace("\n", "; ")
        conflict = (written.constraints[i] for i in sol.con_suffixes.get("iis", ()))
        results.extra_info.solver_message += _names.fixed_in(conflict)
        results.extra_info.result_code = sol.solve_code
        results.extra_info.iteration_count = _report.iterations(sol.message)
        results.timing_info.update(_report.seconds(log))


class LegacyStir(LegacySolverWrapper, Stir):
    """The same under the legacy factory, where a failure comes with its point and message too."""

    _capabilities = _report.capabilities()

    def has_capability(self, capability: str) -> bool:
        return bool(self._capabilities.get(capability))

    def _solution_handler(
        self, load: bool, model: Any, results: Results, legacy: SolverResults, solution: Any
    ) -> SolverResults:
        solver, facts = legacy.solver, results.extra_info
        solver.name = "stir"
        solver.version = ".".join(map(str, self.version()))
        solver.iterations = facts.iteration_count
        solver.best_bound = results.objective_bound
        solver.time = solver.wallclock_time = results.timing_info.wall_time
        if "result_code" in facts:
            solver.id, solver.message = facts.result_code, facts.solver_message
            solver.termination_condition = _report.endings(solver.id)[0]
            failed = solver.id >= _report.FIRST_FAILURE
            solver.status = SolverStatus.warning if failed else SolverStatus.ok
        pointless = results.solution_status == SolutionStatus.noSolution
        if not pointless and results.incumbent_objective is None:
            # The wrapper hands a point over only along with an objective.
            results.incumbent_objective = math.nan
        return super()._solution_handler(load and not pointless, model, results, legacy, solution)


def _given(options: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in options.items() if value is not None}


def _restore(kind: type[Stir], settings: dict[str, Any]) -> Stir:
    return kind(**settings)


def register() -> None:
    SolverFactory.register("stir", "stir_v2", "The stir NLP solver")(Stir, LegacyStir)
