"""stir in Pyomo's legacy solver interface."""

import io
import re
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Any

from pyomo.common.collections import Bunch
from pyomo.opt import SolutionStatus, SolverFactory, SolverResults, SolverStatus
from pyomo.opt.plugins.sol import ResultsReader_sol
from pyomo.solvers.plugins.solvers.ASL import ASL

from . import _files, _names, _process, _report

_CODE = re.compile(r"^(objno \d+) (\d+)$", re.MULTILINE)
_CONFLICT = re.compile(r"^suffix 1 .*\niis\n([\d \n]*)", re.MULTILINE)


class _Reader(ResultsReader_sol):
    """Pyomo's reader drops the point of most failures, so it is shown a success."""

    # The constraints that the suffix iis marks.
    conflict: Sequence[str] = ()

    def _load(self, file: IO[str], *arguments: Any) -> SolverResults:
        before, objective, code, after = _CODE.split(Path(file.name).read_text(encoding="utf-8"))
        marked = _CONFLICT.search(after)
        self.conflict = marked[1].split()[::2] if marked else ()
        results = super()._load(io.StringIO(f"{before}{objective} 0{after}"), *arguments)
        solver, solution = results.solver, results.solution(0)
        solver.id = int(code)
        solver.message = solution.message = solver.message.replace("\\x3a", ":")
        solver.termination_condition = _report.endings(solver.id)[0]
        if solver.id >= _report.FIRST_FAILURE:
            # Pyomo refuses to load a result whose status is an error.
            solver.status = SolverStatus.warning
            solution.status = results.solution.status = SolutionStatus.other
            solution.status_description = str(solver.termination_condition)
        return results


class Stir(ASL):
    options: Bunch
    _symbols: Any = None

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

    def _presolve(self, *models: Any, **keywords: Any) -> None:
        super()._presolve(*models, **keywords)
        # A file may stand in place of the model.
        maps = getattr(getattr(models[0], "solutions", None), "symbol_map", {})
        self._symbols = maps[self._smap_id].bySymbol if self._smap_id in maps else None

    def create_command_line(self, executable: str, problem_files: list[str]) -> Bunch:
        # Callers replace or clear the options, in which Pyomo keeps the name.
        self.options = Bunch(**{**self.options, "solver": "stir"})
        command = super().create_command_line(executable, problem_files)
        if self._timelimit is not None:
            command.cmd.append(f"max_time={self._timelimit}")
        return command

    def _execute_command(self, command: Bunch) -> tuple[int, str]:
        names = self._symbols and _names.of_symbols(self._problem_files[0], self._symbols)
        start = time.perf_counter()
        outcome = _process.run(command.cmd, command.env, [sys.stdout] if self._tee else [], names)
        self._last_solve_time = time.perf_counter() - start
        return outcome

    def process_output(self, status: int) -> SolverResults:
        symbols, self._symbols = self._symbols, None
        self._results_reader = reader = _Reader()
        results = super().process_output(status)
        solver = results.solver
        if symbols:
            solver.message += _names.fixed_in(symbols[f"c{i}"] for i in reader.conflict)
        solver.name = "stir"
        solver.version = ".".join(map(str, self.version()))
        solver.iterations = _report.iterations(solver.message)
        solver.statistics.black_box.number_of_iterations = solver.iterations
        solver.best_bound = _report.bound(solver.message)
        solver.wallclock_time = self._last_solve_time
        for name, seconds in _report.seconds(self._log).items():
            setattr(solver, name, seconds)
        return results


def register() -> None:
    SolverFactory.register("stir", doc="The stir NLP solver")(Stir)
