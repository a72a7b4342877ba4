"""A `numpy.random.Generator` that grand runs, with the same bits on every machine and in every release.

>>> from grandrng.numpy import default_rng
>>> default_rng(42).normal(0.0, 2.0, size=(1000, 3)).shape
(1000, 3)
"""

from ._bit_generator import BitGenerator
from ._generator import Generator, default_rng

__all__ = ["BitGenerator", "Generator", "default_rng"]
