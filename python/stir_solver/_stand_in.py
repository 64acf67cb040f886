"""Puts stir behind Pyomo's classes for Ipopt and the programs of its family."""

import contextlib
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

from . import _files, _names, _process
from ._sets import WithSets

# The modules from which those classes start their executable.
_CALLERS = (
    "pyomo.opt.solver.shellcmd",
    "pyomo.contrib.solver.solvers.ipopt",
    "pyomo.contrib.appsi.solvers.ipopt",
)

_write = NLWriter.write

# What each thread has last written, with the file's identity, until its solve takes it.
_written = threading.local()


@functools.wraps(_write)
def _write_and_remember(self: NLWriter, model: Any, ostream: Any, *more: Any, **keys: Any) -> Any:
    written = _write(self, model, ostream, *more, **keys)
    # The stream may have no name, and may be no file.
    with contextlib.suppress(AttributeError, OSError):
        _written.last = os.fstat(ostream.fileno()), written
    return written


def _take_names(command: Sequence[str]) -> _names.Names | None:
    file, written = vars(_written).pop("last", (None, None))
    for nl in filter(os.path.isfile, command[1:]):
        if file is not None and os.path.samestat(file, os.stat(nl)):
            return _names.of_writer(nl, written)
    return None


class _Subprocess:
    """The module `subprocess`, except that solves by the stand-in go to the warm process."""

    def __getattr__(self, name: str) -> Any:
        return getattr(subprocess, name)

    def run(self, command: Sequence[str], **keywords: Any) -> "subprocess.CompletedProcess[Any]":
        solves = _files.flags_of(command[0]) and "-AMPL" in command
        if not solves or keywords.get("timeout") is not None:
            return subprocess.run(command, **keywords)
        names = _take_names(command)
        environment = keywords.get("env") or os.environ
        status, _ = _process.run(command, environment, [keywords["stdout"]], names)
        return subprocess.CompletedProcess(command, status)


def _companion(name: str, **keywords: Any) -> WithSets:
    """Pyomo has no class for these programs, and would search the PATH for them."""
    solver = WithSets(**{"executable": _files.stand_in(name), **keywords})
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
