"""Gives stir the names of a model's parts. They are costly to make, so it has to ask for them."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from pyomo.core.expr.visitor import identify_variables

_FIXED_LISTED = 8


class Names:
    """The files of names beside one .nl file."""

    def __init__(
        self,
        nl: str,
        parts: Callable[[], tuple[Iterable[Any], Iterable[Any]]],
    ) -> None:
        """`parts` returns the variables, and then the constraints and objectives, in order."""
        stub = nl.removesuffix(".nl")
        self._files = Path(f"{stub}.col"), Path(f"{stub}.row")
        self._parts = parts
        self._written: list[Path] = []

    def write(self) -> None:
        """Leaves alone the files that Pyomo has written for `symbolic_solver_labels`."""
        if any(file.exists() and file.stat().st_size for file in self._files):
            return
        for file, parts in zip(self._files, self._parts(), strict=True):
            self._written.append(file)
            lines = (" ".join(str(part).splitlines()) + "\n" for part in parts)
            file.write_text("".join(lines), encoding="utf-8", errors="replace")

    def remove(self) -> None:
        for file in self._written:
            file.unlink(missing_ok=True)


def of_writer(nl: str, written: Any) -> Names:
    """Takes what Pyomo's NLWriter has returned."""
    return Names(nl, lambda: (written.variables, [*written.constraints, *written.objectives]))


def of_symbols(nl: str, by_symbol: dict[str, Any]) -> Names:
    """Takes the symbols of Pyomo's legacy interface: v0, v1, ..., c0, ... and o0, ..."""

    def listed(letter: str) -> Sequence[Any]:
        parts: list[Any] = []
        while f"{letter}{len(parts)}" in by_symbol:
            parts.append(by_symbol[f"{letter}{len(parts)}"])
        return parts

    return Names(nl, lambda: (listed("v"), [*listed("c"), *listed("o")]))


def fixed_in(conflict: Iterable[Any]) -> str:
    """Returns a remark on the fixed variables of some constraints, which stir has never seen."""
    bodies = (constraint.expr for constraint in conflict)
    fixed = {id(v): v for body in bodies for v in identify_variables(body) if v.fixed}
    # As in stir's own lists, the smallest families come first.
    sizes = Counter(id(v.parent_component()) for v in fixed.values())
    ordered = sorted(fixed.values(), key=lambda v: sizes[id(v.parent_component())])
    listed = ", ".join(f"{v} = {v.value:g}" for v in ordered[:_FIXED_LISTED])
    more = f" and {len(ordered) - _FIXED_LISTED} more" if ordered[_FIXED_LISTED:] else ""
    return f"; fixed variables in the conflict are {listed}{more}" if fixed else ""
