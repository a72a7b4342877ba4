"""Dask looks for `random.default_rng` in the package of a bit generator that it is given."""

from __future__ import annotations

from typing import Any

from . import _generator, numpy

__all__ = ["default_rng"]


def default_rng(seed: Any = None, *arguments: Any, **options: Any) -> Any:  # noqa: ANN401
    """Call `grandrng.numpy.default_rng` for its bit generator, and otherwise `grandrng.default_rng`."""
    module = numpy if isinstance(seed, numpy.BitGenerator) else _generator
    return module.default_rng(seed, *arguments, **options)
