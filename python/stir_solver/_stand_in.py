"""Puts stir behind Pyomo's classes for Ipopt and the programs of its family."""

import functools
import importlib
import os
import subprocess
from collections.abc import Sequence
from typing import Any

from pyomo.common import Executable
from pyomo.opt import SolverFactory
from pyomo.solvers.plugins.solvers.ASL import ASL

from . import _files, _process

# The modules from which those classes start their executable.
_CALLERS = (
    "pyomo.opt.solver.shellcmd",
    "pyomo.contrib.solver.solvers.ipopt",
    "pyomo.contrib.appsi.solvers.ipopt",
)


class _Subprocess:
    """The module `subprocess`, except that solves by the stand-in go to the warm process."""

    def __getattr__(self, name: str) -> Any:
        return getattr(subprocess, name)

    def run(self, command: Sequence[str], **keywords: Any) -> "subprocess.CompletedProcess[Any]":
        solves = _files.flags_of(command[0]) and "-AMPL" in command
        if not solves or keywords.get("timeout") is not None:
            return subprocess.run(command, **keywords)
        status, _ = _process.run(command, keywords.get("env") or os.environ, [keywords["stdout"]])
        return subprocess.CompletedProcess(command, status)


def _companion(name: str, **keywords: Any) -> ASL:
    """Pyomo has no class for these programs, and would search the PATH for them."""
    solver = ASL(**{"executable": _files.stand_in(name), **keywords})
    solver.options.solver = name
    return solver


def replace_ipopt() -> None:
    """Makes stir the solver behind `ipopt`, `ipopt_v2` and `appsi_ipopt` in this process.

    That includes solver objects that exist already, and wrappers such as IDAES's and WaterTAP's.
    It also answers for `ipopt_sens`, `k_aug`, `dot_sens` and `bonmin`.
    """
    Executable("ipopt").set_path(_files.stand_in("ipopt"))
    for name in ("ipopt_sens", "k_aug", "dot_sens", "bonmin"):
        Executable(name).set_path(_files.stand_in(name))
        SolverFactory.register(name, doc=f"stir as {name}")(functools.partial(_companion, name))
    for name in _CALLERS:
        vars(importlib.import_module(name))["subprocess"] = _Subprocess()
