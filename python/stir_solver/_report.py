"""Reads stir's figures from its message and its log, and names its result codes for Pyomo."""

import re

from pyomo.common.collections import Bunch
from pyomo.contrib.solver.common.results import TerminationCondition as Ending
from pyomo.opt import TerminationCondition as LegacyEnding

# For each lowest result code, how Pyomo's legacy and new interfaces call the ending.
_ENDINGS = {
    500: (LegacyEnding.internalSolverError, Ending.error),
    403: (LegacyEnding.maxEvaluations, Ending.iterationLimit),
    402: (LegacyEnding.userInterrupt, Ending.interrupted),
    401: (LegacyEnding.maxTimeLimit, Ending.maxTimeLimit),
    400: (LegacyEnding.maxIterations, Ending.iterationLimit),
    301: (LegacyEnding.infeasibleOrUnbounded, Ending.infeasibleOrUnbounded),
    300: (LegacyEnding.unbounded, Ending.unbounded),
    201: (LegacyEnding.infeasible, Ending.provenInfeasible),
    200: (LegacyEnding.infeasible, Ending.locallyInfeasible),
    0: (LegacyEnding.optimal, Ending.convergenceCriteriaSatisfied),
}
FIRST_FAILURE = 200


def endings(code: int) -> tuple[LegacyEnding, Ending]:
    return next(pair for lowest, pair in _ENDINGS.items() if code >= lowest)


def iterations(message: str) -> int:
    found = re.search(r"(\d+) iterations", message)
    return int(found[1]) if found else 0


def bound(message: str) -> float | None:
    """Returns the bound on the objective that branch and bound has proved, if any."""
    found = re.search(r"\d+ nodes, bound ([-+.\de]+)", message)
    return float(found[1]) if found else None


def seconds(log: str) -> dict[str, float]:
    """Returns where the time went, unless the log was turned off."""
    found = re.search(r"^Seconds +([\d.]+): (.*)", log, re.MULTILINE)
    parts = re.findall(r"(\w[a-z ]*) ([\d.]+)", f"solver {found[1]}, {found[2]}") if found else []
    return {f"{name.replace(' ', '_')}_time": float(time) for name, time in parts}


def capabilities() -> Bunch:
    return Bunch(
        linear=True,
        quadratic_objective=True,
        quadratic_constraint=True,
        integer=True,
        sos1=True,
        sos2=True,
    )
