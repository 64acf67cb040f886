"""Gets special ordered sets through Pyomo's writer unchanged.

An .nl file has room for one set for each variable, and the writer leaves out members that are
fixed or in no constraint. So for the time of a solve, a block of ours states the sets in place of
the user's components. A member that is fixed, or is in an earlier set, gets a copy there.
"""

import contextlib
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import pyomo.environ as pyo
import pyomo.kernel as kernel
from pyomo.common.collections import ComponentMap, ComponentSet
from pyomo.core.base.block import BlockData, ScalarBlock
from pyomo.core.kernel.base import ICategorizedObject
from pyomo.core.kernel.block import IBlock
from pyomo.opt import SolverResults
from pyomo.solvers.plugins.solvers.ASL import ASL

# The name of a set or its component, its level, and its members with their weights.
_Set = tuple[Any, int, list[tuple[Any, Any]]]


class _Block(ScalarBlock):
    """Ours, in a model of Pyomo's usual kind."""

    def __init__(self) -> None:
        super().__init__(concrete=True)
        self.copies, self.links = pyo.Var(pyo.Any, dense=False), pyo.Constraint(pyo.Any)

    def new_copy(self, key: str) -> Any:
        return self.copies[key]

    def link(self, key: str, equation: Any) -> None:
        self.links[key] = equation

    def add_set(self, key: str, level: int, members: list[Any]) -> None:
        self.add_component(key, pyo.SOSConstraint(rule=lambda _: members, sos=level))


class _KernelBlock(kernel.block):
    """The same in a model of `pyomo.kernel`."""

    def __init__(self) -> None:
        super().__init__()
        self.copies, self.links = kernel.variable_dict(), kernel.constraint_dict()

    def new_copy(self, key: str) -> Any:
        return self.copies.setdefault(key, kernel.variable())

    def link(self, key: str, equation: Any) -> None:
        self.links[key] = kernel.constraint(equation)

    def add_set(self, key: str, level: int, members: list[Any]) -> None:
        setattr(self, key, kernel.sos(members, level=level))


def is_added(part: Any) -> bool:
    """Returns whether a variable or a constraint is ours, and so belongs in no result."""
    if isinstance(part, ICategorizedObject):
        return isinstance(getattr(part.parent, "parent", None), _KernelBlock)
    return isinstance(part.parent_block(), _Block)


def _state(sets: list[_Set], block: _Block | _KernelBlock) -> list[Any]:
    """Returns all members. Their places are their weights, so equal ones keep the user's order."""
    taken = ComponentSet()
    for number, (name, level, items) in enumerate(sets):
        members = [member for member, _ in sorted(items, key=lambda item: pyo.value(item[1]))]
        for k, member in enumerate(members):
            if member.fixed or member in taken:
                members[k] = _copy(member, block, f"{member} as member {k + 1} of {name}")
            taken.add(members[k])
        if members:
            block.add_set(f"set{number}", level, members)
    return list(taken)


def _copy(member: Any, block: _Block | _KernelBlock, key: str) -> Any:
    copy = block.new_copy(key)
    copy.value = member.value
    copy.bounds = (pyo.value(member),) * 2 if member.fixed else member.bounds
    if not member.fixed:
        block.link(key, copy == member)
    return copy


def _components(model: Any) -> tuple[list[Any], list[Any]]:
    """Returns the active sets, and the suffixes by which the user has declared any."""
    sets = list(model.component_data_objects(pyo.SOSConstraint, active=True))
    suffixes = model.component_objects(pyo.Suffix, active=True)
    return sets, [s for s in suffixes if s.local_name in ("sosno", "ref") and s.export_enabled()]


def _of_component(sos: Any) -> _Set:
    items = sos.items() if isinstance(sos, ICategorizedObject) else sos.get_items()
    return sos, sos.level, list(items)


def _of_suffixes(suffixes: list[Any]) -> list[_Set]:
    values = {"sosno": ComponentMap(), "ref": ComponentMap()}
    # As in the writer, an outer block wins, and a single variable wins over its family.
    for suffix in reversed(suffixes):
        values[suffix.local_name].update(suffix)
    for entries in values.values():
        for family, value in [entry for entry in entries.items() if entry[0].is_indexed()]:
            del entries[family]
            entries.update((v, value) for v in family.values() if v not in entries)
    sets = defaultdict(list)
    for member, number in values["sosno"].items():
        sets[pyo.value(number)].append((member, values["ref"].get(member, 0)))
    return [(f"set {k}", 1 if k > 0 else 2, items) for k, items in sets.items() if k]


@contextlib.contextmanager
def restated(model: Any) -> Iterator[list[Any]]:
    """Yields the members, which the writer must be told to export. `model` may be a file."""
    components, suffixes = _components(model) if isinstance(model, BlockData | IBlock) else ([], [])
    sets = [*map(_of_component, components)] + _of_suffixes(suffixes)
    for name, level, _ in sets:
        if level > 2:
            raise ValueError(f"The set {name} has sos={level}, but stir takes only SOS1 and SOS2")
    if not sets:
        yield []
        return
    block = _KernelBlock() if isinstance(model, IBlock) else _Block()
    name = "stir_sets"
    while hasattr(model, name):
        name += "_"
    with contextlib.ExitStack() as undo:
        setattr(model, name, block)
        undo.callback(delattr, model, name)
        members = _state(sets, block)
        for component in (*components, *suffixes):
            component.deactivate()
            undo.callback(component.activate)
        yield members


class WithSets(ASL):
    """Pyomo's legacy class for AMPL's solvers, with the sets restated."""

    _has_sets = False
    # The model's parts by their symbols, during a solve. A file has none.
    _symbols: dict[str, Any] | None = None

    def solve(self, *models: Any, **keywords: Any) -> SolverResults:
        with restated(models[0]) as members:
            self._has_sets = bool(members)
            if members:
                given = keywords.get("export_nonlinear_variables") or []
                keywords["export_nonlinear_variables"] = [*given, *members]
            try:
                return super().solve(*models, **keywords)
            finally:
                self._symbols = None

    def _presolve(self, *models: Any, **keywords: Any) -> None:
        super()._presolve(*models, **keywords)
        if isinstance(models[0], IBlock):
            self._symbols = getattr(models[0], "._symbol_maps")[self._smap_id].bySymbol
        elif isinstance(models[0], BlockData):
            self._symbols = models[0].solutions.symbol_map[self._smap_id].bySymbol

    def process_output(self, status: int) -> SolverResults:
        results = super().process_output(status)
        if self._symbols and self._has_sets:
            for solution in results.solution:
                for entries in (solution.variable, solution.constraint):
                    for symbol in [s for s in entries if is_added(self._symbols[s])]:
                        del entries[symbol]
        return results
