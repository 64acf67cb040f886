"""The keywords of `solve` that Pyomo's other solvers for integers take."""

from collections.abc import Mapping
from typing import Any

_GAPS = {"rel_gap": "mipgap", "abs_gap": "mipgapabs"}


def take(keywords: dict[str, Any]) -> dict[str, Any]:
    """Removes them, and returns the gaps. stir always starts from the model's values."""
    keywords.pop("warmstart", None)
    return {name: keywords.pop(name) for name in _GAPS if name in keywords}


def gap_options(given: Mapping[str, Any]) -> dict[str, Any]:
    """Returns stir's options for the gaps among some keywords or settings."""
    return {option: given[name] for name, option in _GAPS.items() if given.get(name) is not None}
