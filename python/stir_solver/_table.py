"""How the results of a sensitivity analysis print."""

from collections.abc import Sequence
from typing import Any

_MOST_ROWS, _MOST_COLUMNS = 40, 6


def table(rows: Sequence[Any], columns: Sequence[Any], numbers: Any) -> list[str]:
    """Returns the lines of a table with named rows and columns, or of its upper left corner."""
    cells = [["", *map(str, columns[:_MOST_COLUMNS])]]
    for row, values in zip(rows[:_MOST_ROWS], numbers, strict=False):
        cells.append([str(row), *(f"{value:.6g}" for value in values[:_MOST_COLUMNS])])
    first, *widths = (max(map(len, column)) for column in zip(*cells, strict=True))
    widths = [max(12, width) for width in widths]
    lines = [" ".join([name.ljust(first), *map(str.rjust, rest, widths)]) for name, *rest in cells]
    if len(rows) > _MOST_ROWS or len(columns) > _MOST_COLUMNS:
        lines.append(f"... of {len(rows)} by {len(columns)} numbers")
    return lines
