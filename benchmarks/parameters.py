"""Turns right-hand sides in a text .nl file into sIPOPT's parameters, and reads its results."""

import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

HEADER_LINES = 10


def with_parameters(text: str, rows: Sequence[int], step: float) -> str:
    """Takes a new variable p from each of some rows, with a row p = 0 and the new value `step`.

    The model must have no integer variables, which would have to stay last.
    """
    *lines, body = re.sub(r"[ \t]*#.*", "", text).split("\n", HEADER_LINES)
    sizes, entries = (list(map(int, lines[k].split())) for k in (1, 7))
    n, m, count = sizes[0], sizes[1], len(rows)
    lines[1] = " ".join(map(str, [n + count, m + count, *sizes[2:4], sizes[4] + count]))
    lines[7] = f"{entries[0] + 2 * count} {entries[1]}"
    if any(map(int, lines[9].split())):
        body = _with_later_definitions(body, n, count)

    def extend(key: str, length: int, heading: str, more: str) -> str:
        """Gives a segment of so many lines a new first line, and further ones."""
        before, _, rest = body.partition(f"\n{key}\n")
        *own, after = rest.split("\n", length)
        return "\n".join([before, heading, *own, more + after])

    body = f"\n{body}"
    body = extend("r", m, "r", "4 0\n" * count)
    body = extend("b", n, "b", "3\n" * count)
    totals = "".join(f"{entries[0] + 2 * k}\n" for k in range(count))
    body = extend(f"k{n - 1}", n - 1, f"k{n + count - 1}", totals)
    for k, row in enumerate(rows):
        length = int(re.findall(rf"\nJ{row} (\d+)\n", body)[0])
        body = extend(f"J{row} {length}", length, f"J{row} {length + 1}", f"{n + k} -1\n")
        body += f"C{m + k}\nn0\nJ{m + k} 1\n{n + k} 1\n"
    numbers = range(1, count + 1)
    for kind, name, first, values in (
        (0, "sens_state_0", n, numbers),
        (0, "sens_state_1", n, numbers),
        (4, "sens_state_value_1", n, [step] * count),
        (1, "sens_init_constr", m, numbers),
    ):
        lines += [f"S{kind} {count} {name}", *(f"{first + k} {v}" for k, v in enumerate(values))]
    return "\n".join(lines) + body


def _with_later_definitions(body: str, n: int, count: int) -> str:
    """Defined variables are numbered after the true ones."""

    def renumber(found: "re.Match[str]") -> str:
        return f"{found[1]}{int(found[2]) + count * (int(found[2]) >= n)}"

    return re.sub(r"^([vV])(\d+)", renumber, body, flags=re.MULTILINE)


class Sol(NamedTuple):
    message: str
    code: int
    duals: list[float]
    primals: list[float]
    #: Those of the variables, by name.
    suffixes: dict[str, dict[int, float]]

    def step(self) -> list[float]:
        """sIPOPT's estimate less the solution; empty if there is none."""
        moved = self.suffixes.get("sens_sol_state_1")
        return [moved.get(j, 0) - v for j, v in enumerate(self.primals)] if moved else []


def read_sol(path: Path) -> Sol:
    message, _, rest = path.read_text(errors="replace").partition("\nOptions\n")
    lines = iter(rest.splitlines())
    list(islice(lines, int(next(lines))))
    _, dual_count, _, primal_count = map(int, islice(lines, 4))
    duals, primals = (list(map(float, islice(lines, k))) for k in (dual_count, primal_count))
    code = int(next(lines).split()[2])
    suffixes = {}
    for line in lines:
        kind, length = map(int, line.split()[1:3])
        name = next(lines)
        pairs = [entry.split() for entry in islice(lines, length)]
        if kind % 4 == 0:
            suffixes[name] = {int(j): float(value) for j, value in pairs}
    return Sol(message, code, duals, primals, suffixes)
