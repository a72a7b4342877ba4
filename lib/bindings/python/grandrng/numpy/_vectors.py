"""What NumPy takes and refuses for the laws of vectors, where `grandrng.Generator` differs."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .. import _core
from .._arguments import Array, Size, doubles, numeric, vectors_of
from .._bits import RAW_WORDS
from .._compositions import check_urn_method, draw_multinomial
from .._filling import Positions
from .._masks import unmasked
from ._arguments import parameter


def _zeros(stream: _core.Stream, size: Size, dimension: int, dtype: type) -> Array:
    """Return vectors that the library would refuse to draw. They take their positions all the same."""
    result: Array = stream.sample_held(RAW_WORDS, vectors_of(size, dimension), np.uint64).view(dtype)
    result[...] = 0
    return result


def finite_means(mean: ArrayLike, cov: ArrayLike) -> tuple[Array, dict[int, float]]:
    """Return the means with 0 for each that is not finite, and those that were replaced, by their index."""
    given = unmasked(mean, "mean")
    if "c" in (given.dtype.kind, np.asarray(cov).dtype.kind):
        raise TypeError("mean and cov must not be complex")
    means = doubles(given, "mean")
    passed = {i: x for i, x in enumerate(means.tolist()) if not math.isfinite(x)}
    for i in passed:
        means[i] = 0
    return means, passed


def dirichlet(stream: _core.Stream, alpha: Any, size: Size) -> Array:  # noqa: ANN401
    dimension, alphas = len(alpha), doubles(alpha, "alpha")
    if not 0 < _core.total_weight(alphas) < math.inf:
        if (alphas < 0).any():
            raise ValueError("alpha < 0")
        if not (alphas.any() and np.isfinite(alphas).all()):
            shares = _zeros(stream, size, dimension, np.float64)
            shares[..., np.isinf(alphas) | np.isnan(alphas).any()] = math.nan
            return shares
    result: Array = stream.sample_held(_core.dirichlet(alphas, 1), vectors_of(size, dimension), np.float64)
    return result


def multinomial(stream: _core.Stream, n: ArrayLike, pvals: ArrayLike, size: Size) -> Array:
    given = unmasked(pvals, "pvals")
    p = numeric(given).astype(np.float64, copy=False)
    if p.ndim != 0 and np.count_nonzero(p > 1):
        raise ValueError("pvals > 1")
    if p.ndim != 0 and np.count_nonzero(p[..., :-1].sum(axis=-1) > 1 + 1e-12):
        # NumPy's own tests look for these words.
        cast = ", once the pvals array is cast to 64-bit floating point" if given.itemsize < 8 else ""
        raise ValueError(f"sum(pvals[:-1]) > 1.0{cast}")
    return draw_multinomial(Positions(stream), parameter(n, True), given, size, {})


def multivariate_hypergeometric(
    stream: _core.Stream, colors: ArrayLike, nsample: int, size: Size, method: str
) -> Array:
    check_urn_method(method)
    counts = unmasked(colors, "colors")
    if counts.ndim != 1 or (counts.size != 0 and counts.dtype.kind not in "iu"):
        raise ValueError("colors must be a one-dimensional sequence of integers")
    if not isinstance(nsample, (int, np.integer)):
        raise ValueError(f"nsample must be an integer, but is {nsample!r}")
    if method == "marginals" and sum(counts.tolist()) >= 10**9:
        raise ValueError("as in NumPy, the sum of colors must be below 1e9 unless method is 'count'")
    if counts.size == 0 and nsample == 0:
        return _zeros(stream, size, 0, np.int64)
    if counts.size == 0 or not 0 <= nsample < 2**63:
        raise ValueError(f"nsample must be from 0 to the sum of colors, but is {nsample}")
    law = _core.multivariate_hypergeometric(numeric(counts), nsample)
    result: Array = stream.sample_held(law, vectors_of(size, counts.size), np.int64)
    return result
