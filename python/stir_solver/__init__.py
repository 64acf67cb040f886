"""stir for Pyomo. Importing this package registers the solvers `stir` and `stir_v2`."""

# Pyomo's own plugins must be registered first: ours build on them.
import pyomo.environ  # noqa: F401

from . import _legacy, _v2
from ._covariance import Covariance, covariance
from ._files import executable
from ._query import SensitivityError, SensitivityWarning
from ._sensitivity import Estimate, Sensitivity, sensitivity
from ._stand_in import replace_ipopt

__all__ = [
    "Covariance",
    "Estimate",
    "Sensitivity",
    "SensitivityError",
    "SensitivityWarning",
    "covariance",
    "executable",
    "replace_ipopt",
    "sensitivity",
]

_legacy.register()
_v2.register()
