"""The models of the benchmark, by name and size."""

from collections.abc import Callable

from benchmarks.constrained import Control, Heating, Network
from benchmarks.models import Banded, Broyden, Membrane, Reaction
from benchmarks.networks import Design, Shipping
from benchmarks.nl import Model

MODELS: dict[str, Callable[[int], Model]] = {
    "banded": Banded,
    "box-qp-2d": lambda size: Membrane(size, 2),
    "box-qp-3d": lambda size: Membrane(size, 3),
    "banded-equations": Broyden,
    "pde-2d": Reaction,
    "control": Control,
    "pde-control": Heating,
    "power-network": Network,
    "design": Design,
    "shipping": Shipping,
}
CONSTRAINED = ["control", "pde-control", "power-network", "design", "shipping"]

# Each class has its models, and the number by which the benchmark's size is divided for them.
CLASSES: dict[str, tuple[list[str], int]] = {
    "large, with only bounds or equations": ([m for m in MODELS if m not in CONSTRAINED], 1),
    "large, with an objective and constraints": (CONSTRAINED, 1),
    "mid-sized, with an objective and constraints": (CONSTRAINED, 10),
}
