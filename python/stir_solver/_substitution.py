"""Rewrites expressions with variables in place of parameters, and leaves the originals alone."""

from collections.abc import Callable
from typing import Any

from pyomo.common.numeric_types import native_types
from pyomo.core.expr.visitor import StreamBasedExpressionVisitor


class Substitution(StreamBasedExpressionVisitor):
    """Returns an expression itself if nothing in it is replaced.

    Pyomo's own visitor either changes a named expression in place or expands it wherever it is
    used. This one copies it once, by `new_named`.
    """

    def __init__(self, replace: Callable[[Any], Any], new_named: Callable[[Any], Any]) -> None:
        super().__init__()
        self._replace = replace
        self._new_named = new_named
        self._named: dict[int, Any] = {}

    def initializeWalker(self, root: Any) -> tuple[bool, Any]:  # noqa: N802
        return self.beforeChild(None, root, 0)

    def beforeChild(self, _: Any, child: Any, __: int) -> tuple[bool, Any]:  # noqa: N802
        if type(child) in native_types:
            return False, child
        if not child.is_expression_type():
            return False, self._replace(child)
        if id(child) in self._named:
            return False, self._named[id(child)]
        return True, None

    def exitNode(self, node: Any, operands: list[Any]) -> Any:  # noqa: N802
        same = all(new is old for new, old in zip(operands, node.args, strict=True))
        if node.is_named_expression_type():
            return self._named.setdefault(id(node), node if same else self._new_named(operands[0]))
        return node if same else node.create_node_with_local_data(tuple(operands))
