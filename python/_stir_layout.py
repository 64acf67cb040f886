"""Finds the files that were installed with this module, and never another installation's.

It is not in stir_solver, whose import needs Pyomo.
"""

import csv
from pathlib import Path, PurePosixPath

STAND_INS = ("ipopt", "ipopt_sens", "k_aug", "dot_sens", "bonmin", "pathampl")
_SITE = Path(__file__).absolute().parent


def find(*endings: str) -> Path | None:
    """Returns the installed file whose path ends in one of these ways."""
    checkout = _SITE.parent
    if (_SITE / "backend.py").is_file() and (checkout / "pom.xml").is_file():
        candidates = [checkout / "solver/target/stir" / ending for ending in endings]
    elif (_SITE / "share/stir").is_dir():
        # pip install --target moves everything into one folder, and leaves its record wrong.
        candidates = [_SITE / ending for ending in endings]
    else:
        candidates = [
            _SITE / path for ending in endings for path in _recorded() if path.match(ending)
        ]
    return next((path.resolve() for path in candidates if path.is_file()), None)


def _recorded() -> list[PurePosixPath]:
    return [
        PurePosixPath(row[0])
        for record in _SITE.glob("stir_solver-*.dist-info/RECORD")
        for row in csv.reader(record.read_text(encoding="utf-8").splitlines())
        if row
    ]
