"""Asks stir about the solution of a shadow model. Query.java has the protocol."""

import enum
import io
import os
import sys
import tempfile
import warnings
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pyomo.environ as pyo
from pyomo.common.dependencies import numpy as np
from pyomo.common.errors import ApplicationError
from pyomo.contrib.solver.solvers.asl_sol_reader import parse_asl_sol_file
from pyomo.repn.plugins.nl_writer import NLWriter
from pyomo.solvers.amplfunc_merge import amplfunc_merge

from . import _files, _process
from ._names import Names
from ._shadow import Shadow, kind_of

Question = enum.IntEnum(
    "Question",
    "DERIVATIVES ESTIMATE LINEAR_ESTIMATE INVERSE_REDUCED_HESSIAN COVARIANCE EXACT_COVARIANCE",
    start=0,
)
# A quantity's code is its index times KINDS, plus its kind.
VARIABLE, ROW, REDUCED_COST, DUAL, OBJECTIVE, KINDS = range(6)


class SensitivityError(RuntimeError):
    """There is no result. The model holds the point at which the solve ended."""


class SensitivityWarning(UserWarning):
    """Some numbers of a result are NaN, or hold only with the limits that the text names."""


def warn(remarks: Sequence[str]) -> None:
    if remarks:
        warnings.warn("; ".join(remarks), SensitivityWarning, stacklevel=3)


class Written:
    """A model as its .nl file has it. The first question solves it; the others reuse that point."""

    def __init__(
        self, model: Any, shadow: Shadow, options: Mapping[str, Any] | None, tee: bool
    ) -> None:
        self._model, self._shadow, self._tee = model, shadow, tee
        self._options = [f"{name}={value}" for name, value in (options or {}).items()]
        text = io.StringIO()
        info = NLWriter().write(
            shadow.model,
            text,
            linear_presolve=False,
            scale_model=False,
            skip_trivial_constraints=False,
            export_nonlinear_variables=[shadow.proxies[id(p)] for p in shadow.parameters],
        )
        self._text = text.getvalue().encode()
        self._libraries = info.external_function_libraries
        self._variables, self._rows = info.variables, info.constraints
        self._indices = {
            id(x): k for part in (self._variables, self._rows) for k, x in enumerate(part)
        }
        self._point: tuple[Sequence[float], Sequence[float]] = ([], [])
        self.sizes = len(self._variables), len(self._rows)

    def variables(self) -> list[Any]:
        """Returns the user's variables that the file has, without the parameters."""
        ours = (self._shadow.origins.get(id(v), v) for v in self._variables)
        found = {id(v): v for v in ours if kind_of(v) is pyo.Var and not v.fixed}
        declared = [found.pop(id(v), None) for v in self._model.component_data_objects(pyo.Var)]
        foreign = (v for v in found.values() if v.model() is not self._shadow.model)
        return [*(v for v in declared if v is not None), *foreign]

    def constraints(self) -> list[Any]:
        active = self._model.component_data_objects(pyo.Constraint, active=True)
        return [constraint for constraint in active if self.multiplier_codes(constraint)]

    def value_code(self, entry: Any) -> int:
        """Returns the code of a variable, a parameter, the objective or a watched expression."""
        if entry is self._shadow.objective:
            return OBJECTIVE
        index = self._indices.get(id(self._shadow.proxies.get(id(entry), entry)))
        if index is not None:
            return index * KINDS + VARIABLE
        if kind_of(entry) is pyo.Var:
            cause = "fixed, and no parameter" if entry.fixed else "in no active part of the model"
            raise ValueError(f"{entry.name} is {cause}")
        if kind_of(entry) is pyo.Constraint or id(entry) not in self._shadow.rows:
            raise ValueError(f"{entry} is no variable, and was not named in of=")
        return self._indices[id(self._shadow.rows[id(entry)][0])] * KINDS + ROW

    def multiplier_codes(self, entry: Any) -> list[int]:
        """Returns the codes whose sum is a constraint's dual, or a variable's reduced cost."""
        rows = (self._indices.get(id(row)) for row in self._shadow.rows.get(id(entry), []))
        codes = [index * KINDS + DUAL for index in rows if index is not None]
        if kind_of(entry) is pyo.Var:
            codes.append(self.value_code(entry) + REDUCED_COST)
        return codes

    def ask(
        self,
        question: Question,
        of: Sequence[int] = (),
        by: Sequence[int] = (),
        numbers: Sequence[float] = (),
    ) -> tuple[Any, list[str]]:
        """Returns the reply, as an array, and the remarks."""
        lists = [np.append(len(part), part) for part in (*self._point, of, by, numbers)]
        with tempfile.TemporaryDirectory(prefix="stir") as name:
            folder = Path(name)
            (folder / "model.nl").write_bytes(self._text)
            np.concatenate([[question], *lists]).astype("<f8").tofile(folder / "query")
            solves = not self._point[0]
            command = [_files.executable(), str(folder / "model.nl"), "-AMPL", "--query"]
            environment = {**os.environ, "AMPLFUNC": amplfunc_merge(os.environ, *self._libraries)}
            streams = [sys.stdout] if self._tee and solves else []
            names = Names(str(folder / "model.nl"), self._names)
            status, log = _process.run([*command, *self._options], environment, streams, names)
            if status:
                raise ApplicationError(f"stir ended with status {status}:\n{log}")
            if solves:
                with (folder / "model.sol").open(encoding="utf-8") as file:
                    self._load(parse_asl_sol_file(file))
            remarks = (folder / "remarks").read_text(encoding="utf-8").splitlines()
            if not (folder / "reply").exists():
                raise SensitivityError("; ".join(remarks))
            return np.fromfile(folder / "reply", "<f8"), remarks

    def _names(self) -> tuple[list[str], list[str]]:
        variables = [self._name(variable, False) for variable in self._variables]
        return variables, [
            *(self._name(row, True) for row in self._rows),
            str(self._shadow.objective),
        ]

    def _name(self, ours: Any, is_row: bool) -> str:
        origins = self._shadow.origins
        entry = origins.get(id(ours), origins.get(id(ours.parent_block()), ours))
        bound = is_row and kind_of(entry) is pyo.Var
        return f"the bound of {entry}" if bound else str(entry)

    def load(self, point: Sequence[float]) -> list[Any]:
        """Gives the user's variables their values in a point of the file's, and returns them."""
        variables = self.variables()
        for variable in variables:
            variable.set_value(point[self.value_code(variable) // KINDS], skip_validation=True)
        return variables

    def _load(self, sol: Any) -> None:
        """Gives the user's model what any solve would: the values and the imported suffixes."""
        self._point = sol.primals, sol.duals
        if not sol.primals:
            return
        variables = self.load(sol.primals)
        for suffix in self._model.component_objects(pyo.Suffix, descend_into=False):
            if suffix.import_enabled() and suffix.local_name in ("dual", *sol.var_suffixes):
                suffix.clear_all_values()
                suffix.update(self._imported(suffix.local_name, sol, variables))

    def _imported(self, name: str, sol: Any, variables: list[Any]) -> Iterable[tuple[Any, float]]:
        sign = -1 if self._shadow.objective is not None and self._shadow.objective.sense < 0 else 1
        side = {"ipopt_zL_out": sign, "ipopt_zU_out": -sign}.get(name, 0)
        for entry in self.constraints() if name == "dual" else variables:
            codes = [divmod(code, KINDS) for code in self.multiplier_codes(entry)]
            parts = [sol.duals[index] for index, kind in codes if kind == DUAL]
            parts = [part if side * part >= 0 else 0.0 for part in parts]
            if name != "dual" and codes[-1][0] in sol.var_suffixes[name]:
                parts.append(sol.var_suffixes[name][codes[-1][0]])
            if parts:
                yield entry, sum(parts)
