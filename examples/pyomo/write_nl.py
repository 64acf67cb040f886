"""Writes the .nl, .col and .row files of the examples: python write_nl.py [FOLDER]."""

import importlib
import sys
from pathlib import Path

import pyomo.environ as pyo

MODELS = [
    "boundary_value",
    "can",
    "chemistry",
    "control",
    "depot",
    "first",
    "market",
    "pricing",
    "reactors",
    "shock",
    "soap_film",
    "torsion",
]


def write(name: str, folder: Path) -> None:
    model = importlib.import_module(name).build()
    pyo.TransformationFactory("mpec.nl").apply_to(model)
    path = folder / f"{name}.nl"
    model.write(str(path), io_options={"symbolic_solver_labels": True})
    # With names, Pyomo also puts a comment on every line, which doubles the size of the file.
    lines = path.read_text().splitlines()
    body = [line.partition("#")[0].rstrip() for line in lines[10:]]
    path.write_text("\n".join([*lines[:10], *body, ""]))


if __name__ == "__main__":
    for example in MODELS:
        write(example, Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).resolve().parents[1])
