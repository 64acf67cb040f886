"""How the solution of a Pyomo model moves with its parameters."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import pyomo.environ as pyo
from pyomo.common.dependencies import numpy as np

from ._query import KINDS, OBJECTIVE, Question, Written, warn
from ._shadow import Shadow, check_parameter, entries, kind_of
from ._table import table


def is_single(component: Any) -> bool:
    return hasattr(type(component), "is_indexed") and not component.is_indexed()


def shaped(array: Any, *components: Any) -> Any:
    """Drops the axis of each component that is a single entry."""
    picked = array[tuple(0 if is_single(part) else slice(None) for part in components)]
    return picked if picked.ndim else float(picked)


def expressions_among(chosen: Sequence[Any]) -> list[Any]:
    return [
        e for e in chosen if kind_of(e) not in (pyo.Var, pyo.Param, pyo.Constraint, pyo.Objective)
    ]


def _values(written: Written, look_up: Callable[[list[int]], Any], components: Any) -> Any:
    return look_up([written.value_code(entry) for entry in entries(components)])


def _multipliers(
    written: Written, look_up: Callable[[list[int]], Any], components: Any, kind: Any
) -> Any:
    groups = []
    for entry in entries(components):
        groups.append(written.multiplier_codes(entry) if kind_of(entry) is kind else [])
        if not groups[-1]:
            raise ValueError(f"{entry} is no active {kind.__name__} of the model")
    parts = look_up([code for group in groups for code in group])
    starts = np.cumsum([0, *map(len, groups)])[:-1]
    return np.add.reduceat(parts, starts) if groups else parts


class Estimate:
    """The solution at other parameters, to first order. `estimate[model.x]` is a value."""

    def __init__(self, written: Written, reply: Any, remarks: list[str]) -> None:
        n, m = written.sizes
        self._written, self._reply = written, reply
        self._starts = np.cumsum([0, n, m, n, m])
        #: The optimal value, to second order.
        self.objective = float(reply[-1])
        #: What changed in the active set or crossed a bound, and why a number is NaN.
        self.remarks = remarks

    def _look_up(self, codes: list[int]) -> Any:
        indices, kinds = np.divmod(np.array(codes, dtype=int), KINDS)
        return self._reply[self._starts[kinds] + indices]

    def __getitem__(self, component: Any) -> Any:
        return shaped(_values(self._written, self._look_up, component), component)

    def dual(self, constraint: Any) -> Any:
        found = _multipliers(self._written, self._look_up, constraint, pyo.Constraint)
        return shaped(found, constraint)

    def reduced_cost(self, variable: Any) -> Any:
        return shaped(_multipliers(self._written, self._look_up, variable, pyo.Var), variable)

    def load(self) -> None:
        """Gives the model's variables these values, except NaN, as a start to solve from."""
        variables = self._written.variables()
        for variable, value in zip(variables, self[variables].tolist(), strict=True):
            if not np.isnan(value):
                variable.set_value(value, skip_validation=True)

    def __repr__(self) -> str:
        variables = self._written.variables()
        values = np.append(self.objective, self[variables])[:, None]
        return "\n".join(table(["(objective)", *variables], ["estimate"], values) + self.remarks)


class Sensitivity:
    """The derivatives of a solution: `result[model.x, model.p]` is that of x by p.

    An indexed component or a list in either place gives a NumPy array, in the order of its entries.
    """

    def __init__(self, written: Written, parameters: list[Any], chosen: list[Any] | None) -> None:
        self._written = written
        #: The entries that the columns of the arrays belong to.
        self.parameters = parameters
        #: The variables and expressions of the rows of `jacobian`.
        self.variables = written.variables()
        #: The constraints whose duals have derivatives here.
        self.constraints = written.constraints()
        if chosen is not None:
            self.constraints = [entry for entry in chosen if kind_of(entry) is pyo.Constraint]
            others = (pyo.Constraint, pyo.Objective)
            self.variables = [entry for entry in chosen if kind_of(entry) not in others]
        self._by = [written.value_code(parameter) for parameter in parameters]
        self._nominal = np.array([pyo.value(parameter) for parameter in parameters], dtype=float)
        self._columns = {id(parameter): k for k, parameter in enumerate(parameters)}
        of = [OBJECTIVE, *map(written.value_code, self.variables)]
        for entry in (*self.variables, *self.constraints):
            if kind_of(entry) in (pyo.Var, pyo.Constraint):
                of += written.multiplier_codes(entry)
        reply, remarks = written.ask(Question.DERIVATIVES, of, self._by)
        self._rows = {code: k for k, code in enumerate(of)}
        self._table = reply.reshape(len(parameters), len(of)).T
        #: The derivatives of `variables`, one to a row, by `parameters`.
        self.jacobian = self._table[1 : 1 + len(self.variables)]
        #: Why a derivative is NaN, or what limits the others. Usually there is nothing.
        self.remarks = remarks

    def _look_up(self, codes: list[int]) -> Any:
        if not all(code in self._rows for code in codes):
            raise ValueError("these derivatives were not computed: name the component in of=")
        return self._table[[self._rows[code] for code in codes]]

    def _places(self, parameters: Any) -> list[int]:
        for entry in entries(parameters):
            if id(entry) not in self._columns:
                raise ValueError(f"{entry} is not among the parameters")
        return [self._columns[id(entry)] for entry in entries(parameters)]

    def __getitem__(self, key: tuple[Any, Any]) -> Any:
        if not isinstance(key, tuple) or len(key) != 2:
            raise TypeError("write result[component, parameter]")
        rows = _values(self._written, self._look_up, key[0])
        return shaped(rows[:, self._places(key[1])], *key)

    def dual(self, constraint: Any, parameter: Any) -> Any:
        """Returns the derivative of a constraint's dual."""
        rows = _multipliers(self._written, self._look_up, constraint, pyo.Constraint)
        return shaped(rows[:, self._places(parameter)], constraint, parameter)

    def reduced_cost(self, variable: Any, parameter: Any) -> Any:
        """Returns the derivative of the multiplier of a variable's bounds."""
        rows = _multipliers(self._written, self._look_up, variable, pyo.Var)
        return shaped(rows[:, self._places(parameter)], variable, parameter)

    def estimate(self, values: Any, *, keep_active_set: bool = False) -> Estimate:
        """Estimates the solution at new values of the parameters, without solving the model again.

        `values` holds pairs of a parameter and its value, or a number for each of `parameters`.
        Bounds and constraints become active or are released, unless `keep_active_set` is given.
        """
        question = Question.LINEAR_ESTIMATE if keep_active_set else Question.ESTIMATE
        changes = self._new_values(values) - self._nominal
        reply, remarks = self._written.ask(question, by=self._by, numbers=changes)
        if keep_active_set or np.isnan(reply).any():
            warn(remarks)
        return Estimate(self._written, reply, remarks)

    def _new_values(self, values: Any) -> Any:
        given = list(values.items() if isinstance(values, Mapping) else values)
        if given and not isinstance(given[0], tuple | list):
            if len(given) != len(self.parameters):
                raise ValueError(f"{len(given)} values for {len(self.parameters)} parameters")
            given = [(self.parameters, given)]
        new = self._nominal.copy()
        for parameter, value in given:
            if isinstance(value, Mapping):
                parameter, value = [parameter[index] for index in value], list(value.values())
            new[self._places(parameter)] = value
        return new

    def inverse_reduced_hessian(self, variables: Any) -> Any:
        """Returns it in some variables, as an array. It is negative definite at a maximum."""
        of = [self._written.value_code(entry) for entry in entries(variables)]
        reply, remarks = self._written.ask(Question.INVERSE_REDUCED_HESSIAN, of)
        warn(remarks)
        return reply.reshape(len(of), len(of))

    def __repr__(self) -> str:
        rows = ["(objective)", *self.variables]
        lines = table(rows, [f"by {parameter}" for parameter in self.parameters], self._table)
        return "\n".join(lines + self.remarks)


def sensitivity(
    model: Any,
    parameters: Any,
    *,
    of: Any = None,
    options: Mapping[str, Any] | None = None,
    tee: bool = False,
) -> Sensitivity:
    """Solves a model, and returns the derivatives of its solution by some parameters.

    Those are mutable Params or fixed Vars. The model gets its solution, and no other change.
    `of` limits the result to some variables, expressions and constraints (for their duals), which
    is quicker if they are fewer than the parameters. `options` are stir's.
    """
    listed = [parameters] if hasattr(type(parameters), "is_indexed") else list(parameters)
    for component in listed:
        if kind_of(component) is pyo.Param and not component.parent_component().mutable:
            check_parameter(component)
    unique = list({id(entry): entry for entry in entries(listed)}.values())
    for entry in unique:
        check_parameter(entry)
    chosen = None if of is None else entries(of)
    shadow = Shadow(model, unique, expressions_among(chosen or []))
    # Entries that nothing uses are common in a table of data, and have derivatives of zero.
    unused = {id(entry): entry for entry in shadow.unused()}
    used = {id(entry.parent_component()) for entry in unique if id(entry) not in unused}
    for entry in unused.values():
        if id(entry.parent_component()) not in used:
            raise ValueError(f"no active part of the model depends on {entry.name}")
    result = Sensitivity(Written(model, shadow, options, tee), unique, chosen)
    warn(result.remarks)
    return result
