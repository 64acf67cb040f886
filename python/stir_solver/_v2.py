"""stir in Pyomo's new solver interface. It writes the model as the class for Ipopt does."""

import contextlib
import io
import math
import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pyomo.common.errors import ApplicationError
from pyomo.contrib.solver.common.base import LegacySolverWrapper
from pyomo.contrib.solver.common.config import BranchAndBoundConfig
from pyomo.contrib.solver.common.factory import SolverFactory
from pyomo.contrib.solver.common.results import Results, SolutionStatus, TerminationCondition
from pyomo.contrib.solver.solvers.asl_sol_reader import parse_asl_sol_file
from pyomo.contrib.solver.solvers.ipopt import Ipopt, IpoptConfig, IpoptSolutionLoader
from pyomo.core import TransformationFactory
from pyomo.mpec import Complementarity
from pyomo.opt import SolutionStatus as LegacySolutionStatus
from pyomo.opt import SolverResults
from pyomo.solvers.amplfunc_merge import amplfunc_merge

from . import _files, _keywords, _names, _process, _report, _sets

# The writer's own reductions know no integers, sets or pairs, and would change every figure that
# stir reports. With these settings the file is that of the legacy interface.
_AS_WRITTEN = {"linear_presolve": False, "scale_model": False, "skip_trivial_constraints": False}


class _Config(IpoptConfig, BranchAndBoundConfig):
    """Ipopt's settings, with `rel_gap` and `abs_gap`."""


class Stir(Ipopt):
    """The stir NLP solver."""

    CONFIG = _Config()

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
        keywords.update(_keywords.take(keywords))
        writer = {**self.config.writer_config.value(), **keywords.get("writer_config", {})}
        with _sets.restated(model) as members, _pairs_as_rows(model):
            exported = [*(writer["export_nonlinear_variables"] or []), *members]
            writer.update(_AS_WRITTEN, export_nonlinear_variables=exported)
            results = super().solve(model, **{**keywords, "writer_config": writer})
        if "figures" in results.extra_info:
            # Pyomo has evaluated the first objective, whichever was chosen.
            results.incumbent_objective = results.extra_info.figures.get("incumbent")
        return results

    def _run_ipopt(
        self, results: Results, config: Any, written: Any, stub: str, timer: Any, model: Any
    ) -> None:
        executable = config.executable.path()
        if not executable:
            raise ApplicationError(f"There is no stir executable at {config.executable}")
        options = {"threads": config.threads, "max_time": config.time_limit}
        options = {
            **config.solver_options.value(),
            **_given(options),
            **_keywords.gap_options({"rel_gap": config.rel_gap, "abs_gap": config.abs_gap}),
        }
        command = [executable, f"{stub}.nl", "-AMPL", _report.FLAG]
        command += [f"{name}={value}" for name, value in options.items()]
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
        text = Path(f"{stub}.sol").read_text(encoding="utf-8")
        report = _report.Report.of(text, written.constraints.__getitem__)
        sol = parse_asl_sol_file(io.StringIO(text))
        if config.writer_config.export_nonlinear_variables:
            _drop_added(sol, written)
        results.solution_loader = IpoptSolutionLoader(sol, written, model)
        results.termination_condition = report.endings()[1]
        results.solution_status = report.solution_status()
        if not sol.primals:
            results.solution_status = SolutionStatus.noSolution
            config.load_solutions = False
        results.solver_version = self._get_version(executable)
        results.objective_bound = report.bound
        results.solver_log = log
        results.extra_info.solver_message = report.message
        results.extra_info.result_code = report.code
        results.extra_info.iteration_count = report.iterations
        results.extra_info.figures = report.figures
        results.timing_info.update(report.seconds())


class LegacyStir(LegacySolverWrapper, Stir):
    """The same under the legacy factory, where a failure comes with its point and message too."""

    _capabilities = _report.capabilities()

    def has_capability(self, capability: str) -> bool:
        return bool(self._capabilities.get(capability))

    def warm_start_capable(self) -> bool:
        return True

    def solve(self, model: Any, *arguments: Any, **keywords: Any) -> SolverResults:
        # The wrapper enters a call's keywords in the settings, where they must not outlast it.
        kept = self.config
        self.__dict__["config"] = kept(_keywords.take(keywords), preserve_implicit=True)
        try:
            return super().solve(model, *arguments, **keywords)
        finally:
            self.__dict__["config"] = kept

    def _map_config(self, options: Any = None, solver_options: Any = None, **others: Any) -> None:
        """A call's options add to the solver's own, as in the legacy interface."""
        super()._map_config(**others)
        for name, value in {**(options or {}), **(solver_options or {})}.items():
            self.config.solver_options[name] = value

    def _map_results(self, model: Any, results: Results) -> tuple[SolverResults, Any]:
        if results.termination_condition == TerminationCondition.emptyModel:
            raise ValueError("No variables appear in the model's constraints or objective")
        legacy, solution = super()._map_results(model, results)
        facts = results.extra_info
        report = _report.Report(facts.result_code, facts.solver_message, facts.figures)
        report.fill(legacy, self.version())
        if report.code == _report.FEASIBLE_ONLY:
            solution.status = LegacySolutionStatus.feasible
        legacy.solver.time = legacy.solver.wallclock_time = results.timing_info.wall_time
        return legacy, solution

    def _solution_handler(
        self, load: bool, model: Any, results: Results, legacy: SolverResults, solution: Any
    ) -> SolverResults:
        pointless = results.solution_status == SolutionStatus.noSolution
        if not pointless and results.incumbent_objective is None:
            # The wrapper hands a point over only along with an objective.
            results.incumbent_objective = math.nan
        return super()._solution_handler(load and not pointless, model, results, legacy, solution)


@contextlib.contextmanager
def _pairs_as_rows(model: Any) -> Iterator[None]:
    pairs = list(model.component_objects(Complementarity, active=True))
    if pairs:
        TransformationFactory("mpec.nl").apply_to(model)
    try:
        yield
    finally:
        for pair in pairs:
            pair.parent_block().reclassify_component_type(pair, Complementarity)


def _drop_added(sol: Any, written: Any) -> None:
    """Takes the copies of the sets' members, and their rows, out of a solution."""
    for parts, values, suffixes in (
        (written.variables, sol.primals, sol.var_suffixes),
        (written.constraints, sol.duals, sol.con_suffixes),
    ):
        kept = [k for k, part in enumerate(parts) if not _sets.is_added(part)]
        if len(kept) < len(parts):
            parts[:] = [parts[k] for k in kept]
            values[:] = values and [values[k] for k in kept]
            for name, entries in suffixes.items():
                suffixes[name] = {new: entries[k] for new, k in enumerate(kept) if k in entries}


def _given(options: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in options.items() if value is not None}


def _restore(kind: type[Stir], settings: dict[str, Any]) -> Stir:
    return kind(**settings)


def register() -> None:
    SolverFactory.register("stir", "stir_v2", "The stir NLP solver")(Stir, LegacyStir)
