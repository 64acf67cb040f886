"""How well the data fix the parameters of a least-squares fit in Pyomo."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import pyomo.environ as pyo
from pyomo.common.dependencies import numpy as np
from pyomo.core import expr
from pyomo.core.expr.compare import compare_expressions
from pyomo.core.expr.visitor import identify_variables

from ._query import Question, Written, warn
from ._sensitivity import expressions_among, shaped
from ._shadow import Shadow, entries, kind_of


class Covariance:
    """The covariance of a fit: `result[model.a, model.b]` is that of a and b.

    The arrays follow the order of `variables`. Printing gives a table.
    """

    def __init__(
        self, variables: list[Any], confidence: float, reply: Any, remarks: list[str]
    ) -> None:
        size = len(variables)
        self.variables = variables
        self.values = np.array([pyo.value(variable) for variable in variables], dtype=float)
        #: That of a residual, as given or as estimated.
        self.variance = float(reply[0])
        #: The number of residuals, less that of the free parameters that they determine.
        self.degrees_of_freedom = int(reply[1])
        self.standard_errors, margins = reply[2 : 2 + 2 * size].reshape(2, size)
        self.matrix, self.correlations = reply[2 + 2 * size :].reshape(2, size, size)
        self.confidence = confidence
        #: The lower and the upper end of each confidence interval.
        self.intervals = np.column_stack([self.values - margins, self.values + margins])
        #: Why an entry is NaN, such as a combination that the data cannot tell apart.
        self.remarks = remarks
        self._indices = {id(variable): k for k, variable in enumerate(variables)}

    def _places(self, component: Any) -> list[int]:
        for entry in entries(component):
            if id(entry) not in self._indices:
                raise ValueError(f"{entry} is not among the fitted variables")
        return [self._indices[id(entry)] for entry in entries(component)]

    def __getitem__(self, key: tuple[Any, Any]) -> Any:
        if not isinstance(key, tuple) or len(key) != 2:
            raise TypeError("write result[variable, variable]")
        return shaped(self.matrix[np.ix_(*map(self._places, key))], *key)

    def correlation(self, first: Any, second: Any) -> Any:
        picked = self.correlations[np.ix_(self._places(first), self._places(second))]
        return shaped(picked, first, second)

    def standard_error(self, variable: Any) -> Any:
        return shaped(self.standard_errors[self._places(variable)], variable)

    def interval(self, variable: Any) -> Any:
        return shaped(self.intervals[self._places(variable)], variable)

    def __repr__(self) -> str:
        names = list(map(str, self.variables))
        width = max(map(len, names), default=0)
        lines = [
            f"{'':{width}} {'value':>12} {'std. error':>12}   {100 * self.confidence:g}% interval"
        ]
        rows = zip(names, self.values, self.standard_errors, self.intervals, strict=True)
        for name, value, error, (low, high) in rows:
            lines.append(f"{name:{width}} {value:12.6g} {error:12.3g}   {low:.6g} to {high:.6g}")
        return "\n".join(lines + self.remarks)


def _squares(objective: Any) -> Iterator[tuple[float, Any]]:
    """Yields the weight and the base of each square in a sum, as it is minimized.

    Constant terms that are no squares are passed over.
    """
    pending = [(float(objective.sense), objective.expr)]
    while pending:
        weight, node = pending.pop()
        args: Any = getattr(node, "args", ())
        fixed = [expr.is_fixed(arg) for arg in args[:2]]
        if weight == 0:
            continue
        if isinstance(node, expr.PowExpression) and fixed[1] and pyo.value(args[1]) == 2:
            yield weight, args[0]
        elif isinstance(node, expr.SumExpression) or (args and node.is_named_expression_type()):
            pending += [(weight, arg) for arg in reversed(args)]
        elif isinstance(node, expr.NegationExpression):
            pending.append((-weight, args[0]))
        elif isinstance(node, expr.DivisionExpression) and fixed[1]:
            pending.append((weight / pyo.value(args[1]), args[0]))
        elif isinstance(node, expr.ProductExpression) and compare_expressions(*args):
            yield weight, args[0]
        elif isinstance(node, expr.ProductExpression) and any(fixed):
            factor, rest = args if fixed[0] else reversed(args)
            pending.append((weight * pyo.value(factor), rest))
        elif not expr.is_fixed(node):
            raise ValueError(
                f"the term {str(node)[:80]} of the objective is no square: give residuals="
            )


def _is_constant(node: Any) -> bool:
    """Returns whether no free variable occurs, not even with a factor of zero."""
    return bool(expr.is_fixed(node)) and all(v.fixed for v in identify_variables(node))


def _sift(model: Any, squares: list[tuple[float, Any]]) -> tuple[list[Any], list[str]]:
    """Returns the squares that are observations, and remarks on those that are constant.

    Such a square measures a fixed state if it has a variable that the fit has elsewhere.
    """
    constant = {id(base) for _, base in squares if _is_constant(base)}
    if not constant:
        return squares, []
    parts = [base for _, base in squares if id(base) not in constant]
    parts += [row.expr for row in model.component_data_objects(pyo.Constraint, active=True)]
    states = {id(variable) for part in parts for variable in identify_variables(part)}
    kept, counted, left = [], [], []
    for weight, base in squares:
        if id(base) not in constant:
            kept.append((weight, base))
        elif weight > 0 and any(id(v) in states for v in identify_variables(base)):
            kept.append((weight, base))
            # stir itself remarks on the residuals that are zero.
            counted += [] if _is_zero(base) else [base]
        elif not _is_masked(base):
            left.append(base)
    verdicts = (
        (counted, "count as measurements of a fixed state"),
        (left, "do not count as observations"),
    )
    return kept, [
        f"squares without a free variable {verdict}: that of {str(bases[0])[:80]}"
        + (f", and {len(bases) - 1} more" if len(bases) > 1 else "")
        + "; give residuals= to choose"
        for bases, verdict in verdicts
        if bases
    ]


def _residuals(model: Any, variance_given: bool) -> tuple[list[Any], list[str]]:
    """Returns the objective's residuals, and remarks on what the estimated variance rests on."""
    objective = next(model.component_data_objects(pyo.Objective, active=True), None)
    squares, remarks = _sift(model, [] if objective is None else list(_squares(objective)))
    weights = {weight for weight, _ in squares}
    if not squares or min(weights) < 0:
        raise ValueError("a fit minimizes a sum of squares, and this model does not")
    if variance_given and len(weights) == 1 and weights != {1}:
        raise ValueError(
            f"every square has the factor {min(weights):g}, and variance= might be meant with it or"
            " without: give residuals="
        )
    residuals = [base if weight == 1 else math.sqrt(weight) * base for weight, base in squares]
    return residuals, [] if variance_given else remarks


def _is_zero(node: Any) -> bool:
    return bool(expr.is_fixed(node) and pyo.value(node, exception=False) == 0)


def _is_masked(residual: Any) -> bool:
    """Returns whether each term has a factor of zero, as `seen * (model - data)` may."""
    pending = [residual]
    while pending:
        node = pending.pop()
        args: Any = getattr(node, "args", ())
        if isinstance(node, expr.ProductExpression):
            if not any(_is_zero(arg) or _is_masked(arg) for arg in args):
                return False
        elif isinstance(node, expr.DivisionExpression):
            if not (expr.is_fixed(args[1]) and pyo.value(args[1], exception=False) == math.inf):
                pending.append(args[0])
        elif isinstance(node, expr.Expr_ifExpression) and expr.is_fixed(args[0]):
            pending.append(args[1] if pyo.value(args[0]) else args[2])
        elif isinstance(node, expr.SumExpression | expr.NegationExpression) or (
            args and node.is_named_expression_type()
        ):
            pending += args
        elif kind_of(node) is pyo.Var or not _is_zero(node):
            return False
    return True


def _observed(model: Any, residuals: list[Any]) -> list[Any]:
    """Leaves out the masked residuals, and the variables that an equality sets to one."""
    variables = {id(residual) for residual in residuals if kind_of(residual) is pyo.Var}
    masked = set()
    for row in model.component_data_objects(pyo.Constraint, active=True) if variables else ():
        if isinstance(row.expr, expr.EqualityExpression):
            for side, other in (row.expr.args, row.expr.args[::-1]):
                if id(side) in variables and _is_masked(other):
                    masked.add(id(side))
    return [r for r in residuals if id(r) not in masked and not _is_masked(r)]


def covariance(
    model: Any,
    fitted: Any,
    *,
    residuals: Any = None,
    variance: float | None = None,
    exact_hessian: bool = False,
    confidence: float = 0.95,
    options: Mapping[str, Any] | None = None,
    tee: bool = False,
) -> Covariance:
    """Solves a least-squares model, and returns the covariance of some variables or expressions.

    The residuals are the bases of the objective's squares, weights included, unless they are given.
    Their `variance` is estimated unless it is given. The Hessian has the Gauss-Newton form unless
    `exact_hessian` is set. The model gets its solution, and is not changed otherwise.
    """
    if not 0 < confidence < 1:
        raise ValueError(f"confidence must lie between 0 and 1, not {confidence}")
    if variance is not None and not 0 < variance < math.inf:
        raise ValueError(f"variance must be positive and finite, not {variance}")
    chosen = entries(fitted)
    terms, notes = (
        _residuals(model, variance is not None) if residuals is None else (entries(residuals), [])
    )
    # A sum makes a row of anything, also of a fixed variable.
    terms = [expr.SumExpression([term]) for term in _observed(model, terms)]
    asked = [
        expr.SumExpression([entry]) if kind_of(entry) is pyo.Var and entry.fixed else entry
        for entry in chosen
    ]
    written = Written(model, Shadow(model, [], expressions_among(asked) + terms), options, tee)
    reply, remarks = written.ask(
        Question.EXACT_COVARIANCE if exact_hessian else Question.COVARIANCE,
        [written.value_code(entry) for entry in asked],
        [written.value_code(term) for term in terms],
        [confidence] if variance is None else [confidence, variance],
    )
    point, reply = np.split(reply, written.sizes[:1])
    written.load(point.tolist())
    remarks = notes + remarks
    warn(remarks)
    return Covariance(chosen, confidence, reply, remarks)
