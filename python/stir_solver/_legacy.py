"""stir in Pyomo's legacy solver interface."""

import io
import sys
import time
from pathlib import Path
from typing import IO, Any

from pyomo.common.collections import Bunch
from pyomo.opt import SolutionStatus, SolverFactory, SolverResults
from pyomo.opt.plugins.sol import ResultsReader_sol

from . import _files, _keywords, _names, _process, _report
from ._sets import WithSets


class _Reader(ResultsReader_sol):
    """Pyomo's reader drops the point of most failures, so it is shown a success."""

    report: _report.Report

    def __init__(self, symbols: dict[str, Any] | None) -> None:
        super().__init__()
        self._constraint = symbols and (lambda index: symbols[f"c{index}"])

    def _load(self, file: IO[str], *arguments: Any) -> SolverResults:
        sol = Path(file.name).read_text(encoding="utf-8")
        self.report = _report.Report.of(sol, self._constraint)
        numbers = _report.CODE.sub(r"\n\1 0\n", sol.partition(_report.END_OF_MESSAGE)[2], 1)
        results = super()._load(io.StringIO(_report.END_OF_MESSAGE + numbers), *arguments)
        solution = results.solution(0)
        solution.message = self.report.message
        if self.report.code >= _report.FEASIBLE_ONLY:
            solved = self.report.code < _report.FIRST_FAILURE
            status = SolutionStatus.feasible if solved else SolutionStatus.other
            solution.status = results.solution.status = status
            solution.status_description = str(self.report.endings()[0])
        return results


class Stir(WithSets):
    options: Bunch
    _results_reader: _Reader | None

    def __init__(self, **keywords: Any) -> None:
        super().__init__(**{**keywords, "type": "stir"})
        self.options.solver = "stir"
        self._metasolver = False
        self._capabilities = _report.capabilities()
        # IDAES's initializers set the presolve and scaling of the writer, which stir does itself.
        self.config = Bunch(writer_config={})

    def __reduce__(self) -> tuple[Any, ...]:
        """Leaves behind what the last solve stored, which includes the whole environment."""
        kept = {"options": self.options, "_user_executable": self._user_executable}
        return type(self), (), kept

    def _default_executable(self) -> str:
        return _files.executable()

    def _get_version(self) -> tuple[int, ...] | None:
        return _process.version(self.executable())

    def has_linear_solver(self, linear_solver: str) -> bool:
        """As for Ipopt. stir accepts the name of any of Ipopt's linear solvers."""
        return True

    def warm_start_capable(self) -> bool:
        return True

    def solve(self, *models: Any, **keywords: Any) -> SolverResults:
        gaps = _keywords.gap_options(_keywords.take(keywords))
        options = {**(keywords.pop("options", None) or {}), **gaps}
        return super().solve(*models, options=options, **keywords)

    def create_command_line(self, executable: str, problem_files: list[str]) -> Bunch:
        # Callers replace or clear the options, in which Pyomo keeps the name.
        self.options = Bunch(**{**self.options, "solver": "stir"})
        command = super().create_command_line(executable, problem_files)
        command.cmd.append(_report.FLAG)
        if self._timelimit is not None:
            command.cmd.append(f"max_time={self._timelimit}")
        return command

    def _execute_command(self, command: Bunch) -> tuple[int, str]:
        symbols = self._symbols
        names = _names.of_symbols(self._problem_files[0], symbols) if symbols else None
        start = time.perf_counter()
        outcome = _process.run(command.cmd, command.env, [sys.stdout] if self._tee else [], names)
        self._last_solve_time = time.perf_counter() - start
        return outcome

    def process_output(self, status: int) -> SolverResults:
        self._results_reader = reader = _Reader(self._symbols)
        results = super().process_output(status)
        # It would keep the model alive.
        self._results_reader = None
        reader.report.fill(results, self.version())
        results.solver.wallclock_time = self._last_solve_time
        return results


def register() -> None:
    SolverFactory.register("stir", doc="The stir NLP solver")(Stir)
