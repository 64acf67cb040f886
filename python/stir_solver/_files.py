"""Finds the files of the stir that belongs to this package."""

import functools
import os
from pathlib import Path

import _stir_layout
from pyomo.common.errors import ApplicationError

_ENDING = ".exe" if os.name == "nt" else ""


@functools.cache
def _find(*endings: str) -> str:
    found = _stir_layout.find(*endings)
    if found is None:
        raise ApplicationError(
            f"There is no {endings[0]} among the files of {Path(__file__).parent}. "
            "Install stir again, or in a checkout run ./stir -v"
        )
    return str(found)


def executable() -> str:
    """Returns the path of the stir executable."""
    return _find(f"bin/stir{_ENDING}", f"Scripts/stir{_ENDING}")


def flags_of(path: str) -> list[str] | None:
    """Returns the flags that make stir the program at a path, or None if that is none of ours."""
    name = Path(path).stem
    if name in _stir_layout.STAND_INS and path == stand_in(name):
        return [f"--as={name}"]
    return [] if path == executable() else None


def stand_in(name: str) -> str:
    """Returns the path of stir under the name of another program, such as `ipopt`."""
    return _find(*(f"{top}/stir/stand-in/{name}{_ENDING}" for top in ("share", "lib")))
