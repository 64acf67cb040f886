"""A second model with the user's variables, in which each parameter is a fixed variable."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import pyomo.environ as pyo
from pyomo.common.numeric_types import native_types
from pyomo.core.expr import RangedExpression
from pyomo.mpec import Complementarity, ComplementarityList, complements
from pyomo.network import Port
from pyomo.repn.util import categorize_valid_components

from ._substitution import Substitution

# stir takes such a bound for none, and Pyomo writes no row that has none.
_NO_BOUND = 1e30
_KNOWN = {pyo.Block, pyo.Objective, pyo.Constraint, pyo.Var, pyo.Param, pyo.Expression, pyo.Suffix}
_KNOWN |= {pyo.ExternalFunction, pyo.Set, pyo.RangeSet, Port, Complementarity}
_EXPORTED = ("scaling_factor", "dual", "ipopt_zL_in", "ipopt_zU_in")


def entries(components: Any) -> list[Any]:
    """Returns the scalar entries of a component, an expression, a slice, or a list of any."""
    if isinstance(components, str) or type(components) in native_types:
        raise TypeError(f"expected a component of the model, not {components!r}")
    if hasattr(type(components), "is_indexed"):
        return list(components.values()) if components.is_indexed() else [components]
    return [entry for component in components for entry in entries(component)]


def kind_of(entry: Any) -> Any:
    return getattr(entry, "ctype", None)


def check_parameter(entry: Any) -> None:
    if kind_of(entry) is pyo.Var:
        if not entry.fixed:
            raise ValueError(f"{entry.name} is no parameter: fix it")
    elif kind_of(entry) is not pyo.Param or not entry.parent_component().mutable:
        raise ValueError(f"{entry} is no parameter: give a Param with mutable=True, or a fixed Var")
    if not math.isfinite(pyo.value(entry)):
        raise ValueError(f"the parameter {entry.name} has the value {pyo.value(entry)}")


class Shadow:
    """The user's model is only read. Each dictionary is keyed by the id of one of its entries."""

    def __init__(self, model: Any, parameters: Sequence[Any], watched: Iterable[Any]) -> None:
        """Each expression in `watched` gets a row without bounds."""
        _, unknown = categorize_valid_components(model, active=True, valid=_KNOWN)
        if unknown:
            name = next(iter(unknown.values()))[0].name
            raise ValueError(f"stir cannot take {name}; transform the model or deactivate it")
        self.model = m = pyo.ConcreteModel()
        m.variables, m.rows, m.named = pyo.VarList(), pyo.ConstraintList(), pyo.Expression(pyo.Any)
        #: The variables that stand for parameters, and for variables whose bounds differ here.
        self.proxies: dict[int, Any] = {}
        #: The rows of a constraint, of a variable's bounds, or of a watched expression.
        self.rows: dict[int, list[Any]] = {}
        #: The user's entry for the id of one of ours.
        self.origins: dict[int, Any] = {}
        self.parameters = parameters
        self._unmet = {id(parameter) for parameter in parameters}
        self._visitor = Substitution(self._replace, self._new_named)
        # A visitor cannot be called from within its own walk.
        self._in_bounds = Substitution(self._replace, self._new_named)
        for parameter in parameters:
            value = pyo.value(parameter)
            self._new_proxy(parameter, value).bounds = value, value
        self._add_pairs(list(model.component_data_objects(Complementarity, active=True)))
        self.objective = self._add_objective(model)
        for constraint in model.component_data_objects(pyo.Constraint, active=True):
            self._add_constraint(constraint)
        self._add_watched(list(watched))
        self._add_suffixes(model)

    def unused(self) -> list[Any]:
        """Returns the parameters that nothing depends on."""
        return [parameter for parameter in self.parameters if id(parameter) in self._unmet]

    def _new_named(self, expression: Any) -> Any:
        return self.model.named.add(len(self.model.named), expression)

    def _new_proxy(self, entry: Any, value: float | None) -> Any:
        proxy = self.proxies[id(entry)] = self.model.variables.add()
        proxy.set_value(value, skip_validation=True)
        self.origins[id(proxy)] = entry
        return proxy

    def _replace(self, leaf: Any) -> Any:
        self._unmet.discard(id(leaf))
        free = id(leaf) not in self.proxies and leaf.is_variable_type() and not leaf.fixed
        # The public bounds are numbers, or are merged with those of the domain.
        if free and (type(leaf._lb) not in native_types or type(leaf._ub) not in native_types):
            self._add_variable(leaf)
        return self.proxies.get(id(leaf), leaf)

    def _add_variable(self, variable: Any) -> None:
        """A bound that depends on a parameter becomes a row."""
        proxy = self._new_proxy(variable, variable.value)
        proxy.domain = variable.domain
        lower, upper = (self._in_bounds.walk_expression(b) for b in (variable._lb, variable._ub))
        if lower is variable._lb:
            proxy.lb = pyo.value(lower) if lower is not None else None
        else:
            self._add_row(variable, (0, proxy - lower, None))
        if upper is variable._ub:
            proxy.ub = pyo.value(upper) if upper is not None else None
        else:
            self._add_row(variable, (None, proxy - upper, 0))

    def _add_row(self, origin: Any, relation: tuple[Any, ...]) -> None:
        row = self.model.rows.add(relation)
        self.rows.setdefault(id(origin), []).append(row)
        self.origins[id(row)] = origin

    def _add_constraint(self, constraint: Any) -> None:
        """The body keeps its side, so that the dual keeps its sign."""
        given = constraint.to_bounded_expression()
        lower, body, upper = map(self._visitor.walk_expression, given)
        if lower is given[0] and upper is given[2]:
            if lower is not None or upper is not None:
                self._add_row(constraint, (lower, body, upper))
        elif constraint.equality:
            self._add_row(constraint, (0, body - upper, 0))
        else:
            if constraint.has_lb():
                self._add_row(constraint, (0, body - lower, None))
            if constraint.has_ub():
                self._add_row(constraint, (None, body - upper, 0))

    def _add_objective(self, model: Any) -> Any:
        objectives = list(model.component_data_objects(pyo.Objective, active=True))
        if len(objectives) > 1:
            raise ValueError(f"{objectives[0].name} and {objectives[1].name} are both active")
        for objective in objectives:
            expression = self._visitor.walk_expression(objective.expr)
            self.model.objective = pyo.Objective(expr=expression, sense=objective.sense)
        return objectives[0] if objectives else None

    def _add_watched(self, expressions: list[Any]) -> None:
        """The factor keeps Pyomo's writer from moving a constant term into the bounds."""
        self.model.one = one = pyo.Var(bounds=(1, 1), initialize=1)
        for expression in expressions:
            if id(expression) not in self.rows:
                body = one * self._visitor.walk_expression(expression)
                self._add_row(expression, (-_NO_BOUND, body, _NO_BOUND))

    def _add_pairs(self, pairs: list[Any]) -> None:
        if not pairs:
            return
        # Pyomo's transformation sets the bounds of a variable that a condition names alone.
        for side in (side for pair in pairs for side in pair._args):
            for operand in side.args if side.is_relational() else [side]:
                free = kind_of(operand) is pyo.Var and not operand.fixed
                if free and id(operand) not in self.proxies:
                    self._add_variable(operand)
        self.model.pairs = ComplementarityList()
        for pair in pairs:
            for first, second in self._conditions(*pair._args):
                self.origins[id(self.model.pairs.add(complements(first, second)))] = pair
        pyo.TransformationFactory("mpec.nl").apply_to(self.model)

    def _conditions(self, *sides: Any) -> list[tuple[Any, Any]]:
        """Where the ends of a range move, the upper one gets a pair of its own, with a price."""
        new = [self._visitor.walk_expression(side) for side in sides]
        for old, side, other in ((sides[0], *new), (sides[1], *reversed(new))):
            if isinstance(old, RangedExpression):
                lower, body, upper = side.args
                if lower is not old.args[0] or upper is not old.args[2]:
                    price = self.model.variables.add()
                    return [
                        (price >= 0, upper - body >= 0),
                        (body - lower >= 0, other + price >= 0),
                    ]
        return [(new[0], new[1])]

    def _add_suffixes(self, model: Any) -> None:
        # Those of outer blocks win.
        for suffix in reversed(list(model.component_objects(pyo.Suffix, active=True))):
            if suffix.local_name in _EXPORTED and suffix.export_enabled():
                if self.model.component(suffix.local_name) is None:
                    self.model.add_component(
                        suffix.local_name, pyo.Suffix(direction=pyo.Suffix.EXPORT)
                    )
                copy = self.model.component(suffix.local_name)
                for entry, value in suffix.items():
                    if kind_of(entry) is pyo.Var and not entry.fixed:
                        copy[self.proxies.get(id(entry), entry)] = value
                    elif kind_of(entry) is pyo.Constraint and id(entry) in self.rows:
                        copy[self.rows[id(entry)][0]] = value
                    elif entry is self.objective:
                        copy[self.model.objective] = value
