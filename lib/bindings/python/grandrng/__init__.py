"""Exact random samples at vector speed, with NumPy's interface and the bits of grand in C++, C and Fortran.

>>> import grandrng
>>> rng = grandrng.default_rng(42)
>>> rng.normal(0.0, 2.0, size=(1000, 3)).shape
(1000, 3)
"""

from numpy import arange as arange  # Dask's permutation looks for it in the package of a bit generator.

from . import _core
from . import numpy as numpy
from . import random as random
from ._arguments import Part
from ._density import Density
from ._generator import Generator, default_rng
from ._keyed import Keyed, KeyedStep
from ._sobol import Quantile, Sobol

__all__ = ["Density", "Generator", "Keyed", "KeyedStep", "Part", "Quantile", "Sobol", "default_rng", "isa"]
__version__: str = _core.version


def isa() -> str:
    """Return the instruction set in use, such as "avx2". The environment variable GRAND_ISA can choose it."""
    return _core.isa()
