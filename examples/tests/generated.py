"""Writes .nl files that are too large or too deep for Pyomo to write quickly."""

from pathlib import Path


def write(name, n, objective, start, bound, defined=()):
    """Minimizes an expression over n variables that share a bound, such as "0 -1 1"."""
    header = [
        "g3 1 1 0",
        f"{n} 0 1 0 0",
        "0 1",
        "0 0",
        f"0 {n} 0",
        "0 0 0 1",
        "0 0 0 0 0",
        f"0 {n}",
        "0 0",
        f"0 0 {len(defined)} 0 0",
    ]
    lines = [
        *header,
        *(f"V{n + k} 0 0\n{expression}" for k, expression in enumerate(defined)),
        f"O0 0\n{objective}",
        f"x{n}",
        *(f"{j} {start}" for j in range(n)),
        "b",
        *[bound] * n,
        f"G0 {n}",
        *(f"{j} 0" for j in range(n)),
    ]
    path = Path(f"{name}.nl")
    path.write_text("\n".join(lines) + "\n")
    return path


def total(terms):
    return f"o54\n{len(terms)}\n" + "\n".join(terms)


def square(term):
    return f"o5\n{term}\nn2"


def valley(n):
    """Rosenbrock's chain, which takes more than n iterations from this start."""
    terms = []
    for j in range(n - 1):
        terms.append("o2\nn100\n" + square(f"o1\nv{j + 1}\n" + square(f"v{j}")))
        terms.append(square(f"o1\nv{j}\nn1"))
    return write("valley", n, total(terms), -1.2, "0 -5 5")


def cube(side):
    """A quadratic on a 3-D grid, whose Cholesky factor is far larger than the model."""
    n = side**3
    terms = [square(f"o1\nv{j}\nn{j % 3}") for j in range(n)]
    for step in (1, side, side**2):
        terms += [square(f"o1\nv{j}\nv{j + step}") for j in range(n - step)]
    return write("cube", n, total(terms), 0.5, "0 0 1")
