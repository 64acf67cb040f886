"""Puts stir behind Pyomo's classes for Ipopt and the programs of its family."""

import functools
import importlib
import os
import subprocess
import threading
from collections.abc import Sequence
from typing import Any

from pyomo.common import Executable
from pyomo.opt import SolverFactory
from pyomo.repn.plugins.nl_writer import NLWriter
from pyomo.solvers.plugins.solvers.ASL import ASL

from . import _files, _names, _process

# The modules from which those classes start their executable.
_CALLERS = (
    "pyomo.opt.solver.shellcmd",
    "pyomo.contrib.solver.solvers.ipopt",
    "pyomo.contrib.appsi.solvers.ipopt",
)

_write = NLWriter.write

# What each thread has last written, by the file's name, until its solve takes it.
_written = threading.local()


@functools.wraps(_write)
def _write_and_remember(self: NLWriter, model: Any, ostream: Any, *more: Any, **keys: Any) -> Any:
    written = _write(self, model, ostream, *more, **keys)
    nl = str(getattr(ostream, "name", ""))
    _written.names = {nl: _names.of_writer(nl, written)}
    return written


class _Subprocess:
    """The module `subprocess`, except that solves by the stand-in go to the warm process."""

    def __getattr__(self, name: str) -> Any:
        return getattr(subprocess, name)

    def run(self, command: Sequence[str], **keywords: Any) -> "subprocess.CompletedProcess[Any]":
        solves = _files.flags_of(command[0]) and "-AMPL" in command
        if not solves or keywords.get("timeout") is not None:
            return subprocess.run(command, **keywords)
        known = vars(_written).pop("names", {})
        names = next((known[argument] for argument in command if argument in known), None)
        environment = keywords.get("env") or os.environ
        status, _ = _process.run(command, environment, [keywords["stdout"]], names)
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
    NLWriter.write = _write_and_remember
    for name in _CALLERS:
        vars(importlib.import_module(name))["subprocess"] = _Subprocess()
