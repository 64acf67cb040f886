"""Takes stir's figures from the suffixes of a .sol, and gives them Pyomo's names."""

import math
import re
from dataclasses import dataclass
from typing import Any

from pyomo.common.collections import Bunch
from pyomo.common.enums import ObjectiveSense
from pyomo.contrib.solver.common.results import SolutionStatus
from pyomo.contrib.solver.common.results import TerminationCondition as Ending
from pyomo.opt import SolverResults, SolverStatus
from pyomo.opt import TerminationCondition as LegacyEnding

from . import _names

# Has stir write the suffixes of SolContents.addFigures.
FLAG = "--figures"

FEASIBLE_ONLY = 103
FIRST_FAILURE = 200
_FIRST_UNBOUNDED = 300
# A limit without a feasible point has this much added to its code.
_WITHOUT_POINT = 70

_LIMITS = {
    403: (LegacyEnding.maxEvaluations, Ending.iterationLimit),
    402: (LegacyEnding.userInterrupt, Ending.interrupted),
    401: (LegacyEnding.maxTimeLimit, Ending.maxTimeLimit),
    400: (LegacyEnding.maxIterations, Ending.iterationLimit),
}
# For each lowest result code, how Pyomo's legacy and new interfaces call the ending.
_ENDINGS = {
    500: (LegacyEnding.internalSolverError, Ending.error),
    **{code + _WITHOUT_POINT: pair for code, pair in _LIMITS.items()},
    **_LIMITS,
    301: (LegacyEnding.infeasibleOrUnbounded, Ending.infeasibleOrUnbounded),
    _FIRST_UNBOUNDED: (LegacyEnding.unbounded, Ending.unbounded),
    201: (LegacyEnding.infeasible, Ending.provenInfeasible),
    FIRST_FAILURE: (LegacyEnding.infeasible, Ending.locallyInfeasible),
    FEASIBLE_ONLY: (LegacyEnding.feasible, Ending.unknown),
    0: (LegacyEnding.optimal, Ending.convergenceCriteriaSatisfied),
}

# No line of a message starts with this word, so no name of the user's is found after it.
END_OF_MESSAGE = "\nOptions\n"
CODE = re.compile(r"\n(objno \d+) (\d+)\n")
# A suffix of an objective or of the problem, with its one entry.
_FIGURE = re.compile(r"\nsuffix [67] 1 .*\n(\w+)\n\d+ (.*)")
_CONFLICT = re.compile(r"\nsuffix 1 .*\niis\n([\d \n]*)")


@dataclass
class Report:
    """How a solve has ended."""

    code: int
    message: str
    figures: dict[str, float]

    @classmethod
    def of(cls, sol: str, constraint: Any = None) -> "Report":
        """`constraint` returns the one with an index, if the model is at hand."""
        message, _, numbers = sol.partition(END_OF_MESSAGE)
        _, _, code, suffixes = CODE.split(numbers)
        # A long line goes on in one that begins with a blank.
        message = message.strip().replace("\n ", " ").replace("\n", "; ")
        marked = _CONFLICT.search(f"\n{suffixes}")
        if marked and constraint:
            message += _names.fixed_in(constraint(int(i)) for i in marked[1].split()[::2])
        figures = {name: float(value) for name, value in _FIGURE.findall(f"\n{suffixes}")}
        return cls(int(code), message, figures)

    def endings(self) -> tuple[LegacyEnding, Ending]:
        return next(pair for lowest, pair in _ENDINGS.items() if self.code >= lowest)

    def solution_status(self) -> SolutionStatus:
        """Returns the status of the point, if there is one."""
        if self.code < FEASIBLE_ONLY:
            return SolutionStatus.optimal
        if self.figures["feasible"]:
            return SolutionStatus.feasible
        infeasible = FIRST_FAILURE <= self.code < _FIRST_UNBOUNDED
        return SolutionStatus.infeasible if infeasible else SolutionStatus.unknown

    @property
    def iterations(self) -> int:
        return int(self.figures["iterations"])

    @property
    def incumbent(self) -> float | None:
        """The objective at the point, if that is feasible."""
        return self.figures.get("incumbent")

    @property
    def bound(self) -> float | None:
        """The bound on the objective that branch and bound has proved."""
        return self.figures.get("bestbound")

    def seconds(self) -> dict[str, float]:
        return {name: value for name, value in self.figures.items() if name.endswith("_time")}

    def fill(self, results: SolverResults, version: tuple[int, ...]) -> None:
        """Enters it all in the results of Pyomo's legacy interface."""
        solver = results.solver
        solver.name, solver.version = "stir", ".".join(map(str, version))
        solver.id, solver.message = self.code, self.message
        solver.termination_condition = self.endings()[0]
        # Pyomo refuses to load a result whose status is an error.
        solver.status = SolverStatus.ok if self.code < FIRST_FAILURE else SolverStatus.warning
        solver.iterations = solver.statistics.black_box.number_of_iterations = self.iterations
        solver.best_bound = self.bound
        for name, seconds in self.seconds().items():
            setattr(solver, name, seconds)
        self._fill_bounds(results.problem)

    def _fill_bounds(self, problem: Any) -> None:
        sense = int(self.figures.get("sense", 1))
        bound = self.bound
        if bound is None and self.code < FEASIBLE_ONLY:
            # GDPopt and mpi-sppy take this for the optimum of whatever is called optimal, and go
            # wrong without it. It then claims no more than that word does.
            bound = self.incumbent
        outer = -sense * math.inf if bound is None else bound
        inner = sense * math.inf if self.incumbent is None else self.incumbent
        problem.lower_bound, problem.upper_bound = (outer, inner)[::sense]
        if "sense" in self.figures:
            problem.sense = ObjectiveSense(sense)


def capabilities() -> Bunch:
    return Bunch(
        linear=True,
        quadratic_objective=True,
        quadratic_constraint=True,
        integer=True,
        sos1=True,
        sos2=True,
    )
