"""NumPy's methods. They have no docstrings, so that help() shows NumPy's own."""

# NumPy's stubs give each method several overloads, which callers of default_rng() get to keep.
# mypy: disable-error-code="override"

from __future__ import annotations

import builtins
from collections.abc import MutableSequence
from typing import Any, Literal, SupportsIndex

import numpy as np
from numpy.random.bit_generator import ISeedSequence
from numpy.typing import ArrayLike, DTypeLike

from .. import _core, _selection
from .._arguments import Array, Samples, Seed, Size, vectors_of
from .._bits import Bits, random_bytes
from .._compositions import SUM_TOLERANCE
from .._covariance import normal_law
from .._integers import draw_integers
from .._laws import STANDARD_CAUCHY
from . import _vectors
from ._arguments import set_helpers
from ._bit_generator import BitGenerator

set_helpers()

# They are looked up once, since a program may replace them in numpy.random by ours.
_NUMPYS_OWN = (np.random.Generator, np.random.BitGenerator, np.random.RandomState)
_numpy_default_rng = np.random.default_rng


class Generator(np.random.Generator):
    """NumPy's generator on a `grandrng.numpy.BitGenerator`, with every method run by grand.

    A sample depends only on the seed, its position and its own parameters. So one sample, `size=1` and an
    array of equal parameters agree, and so do all ways to split a size. A float32 is a rounded double.

    It also takes a `grandrng.Generator`, whose position it then shares.
    """

    __module__ = "grandrng.numpy"

    def __init__(self, bit_generator: Bits) -> None:
        super().__init__(bit_generator)
        if not isinstance(bit_generator, Bits):
            raise TypeError(
                f"grand cannot run on a {type(bit_generator).__name__}; use grandrng.numpy.BitGenerator"
            )
        self._stream = bit_generator._stream

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.bit_generator,)

    def spawn(self, n_children: int) -> list[Generator]:
        children: list[Any] = self.bit_generator.spawn(n_children)
        return list(map(type(self), children))

    def random(self, size: Size = None, dtype: DTypeLike = np.float64, out: Array | None = None) -> Samples:
        return self._stream.numpy_sample_as(_core.uniform, size, (0.0, 1.0), dtype, out)

    def standard_normal(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Array | None = None
    ) -> Samples:
        return self._stream.numpy_sample_as(_core.normal, size, (0.0, 1.0), dtype, out)

    def standard_exponential(
        self, size: Size = None, dtype: DTypeLike = np.float64, method: str = "zig", out: Array | None = None
    ) -> Samples:
        return self._stream.numpy_sample_as(_core.exponential, size, (1.0,), dtype, out)

    def standard_gamma(
        self, shape: ArrayLike, size: Size = None, dtype: DTypeLike = np.float64, out: Array | None = None
    ) -> Samples:
        return self._stream.numpy_sample_as(_core.gamma, size, (shape, 1.0), dtype, out)

    def standard_cauchy(self, size: Size = None) -> Samples:
        return self._stream.sample_held(STANDARD_CAUCHY, size, np.float64)

    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: DTypeLike = np.int64,
        endpoint: bool = False,
    ) -> Samples:
        if dtype is not np.int64 and not np.dtype(dtype).isnative:
            raise ValueError(f"dtype must be in the machine's byte order, but is {dtype}")
        return draw_integers(self._stream.sample, _core.ranges, low, high, size, dtype, endpoint, {})

    def bytes(self, length: SupportsIndex) -> builtins.bytes:
        return random_bytes(self._stream, length)

    def choice(
        self,
        a: ArrayLike,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> Samples:
        return _selection.choice(self._stream, a, size, replace, p, axis, {}, by_sums=True)

    def shuffle(self, x: Array | MutableSequence[Any], axis: int = 0) -> None:
        _selection.shuffle(self._stream, x, axis, True)

    def permutation(self, x: ArrayLike, axis: int = 0) -> Array:
        return _selection.permutation(self._stream, x, axis)

    def permuted(self, x: ArrayLike, *, axis: int | None = None, out: Array | None = None) -> Array:
        return _selection.permuted(self._stream, x, axis, out)

    def multivariate_normal(
        self,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Size = None,
        check_valid: Literal["warn", "raise", "ignore"] = "warn",
        tol: float = 1e-8,
        *,
        method: Literal["svd", "eigh", "cholesky"] = "svd",
    ) -> Array:
        means, passed = _vectors.finite_means(mean, cov)
        law = normal_law(means, cov, tol, check_valid, method)
        if method == "cholesky":
            np.linalg.cholesky(np.asarray(cov, np.float64))  # It refuses a singular matrix too.
        result: Array = self._stream.sample_held(law, vectors_of(size, means.size), np.float64)
        for component, value in passed.items():
            result[..., component] = value
        return result

    def dirichlet(self, alpha: ArrayLike, size: Size = None) -> Array:
        return _vectors.dirichlet(self._stream, alpha, size)

    def multinomial(self, n: ArrayLike, pvals: ArrayLike, size: Size = None) -> Array:
        result = _core.usual_multinomial(self._stream, n, pvals, size, SUM_TOLERANCE)
        return _vectors.multinomial(self._stream, n, pvals, size) if result is None else result

    def multivariate_hypergeometric(
        self,
        colors: ArrayLike,
        nsample: int,
        size: Size = None,
        method: Literal["marginals", "count"] = "marginals",
    ) -> Array:
        return _vectors.multivariate_hypergeometric(self._stream, colors, nsample, size, method)

    # Generated from lib/laws/list.txt by the target grand-declarations.

    def normal(self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.normal, size, (loc, scale))

    def exponential(self, scale: ArrayLike = 1.0, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.exponential, size, (scale,))

    def uniform(self, low: ArrayLike = 0.0, high: ArrayLike = 1.0, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.uniform, size, (low, high))

    def gamma(self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.gamma, size, (shape, scale))

    def chisquare(self, df: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.chisquare, size, (df,))

    def beta(self, a: ArrayLike, b: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.beta, size, (a, b))

    def standard_t(self, df: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.standard_t, size, (df,))

    def lognormal(self, mean: ArrayLike = 0.0, sigma: ArrayLike = 1.0, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.lognormal, size, (mean, sigma))

    def laplace(self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.laplace, size, (loc, scale))

    def weibull(self, a: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.weibull, size, (a,))

    def rayleigh(self, scale: ArrayLike = 1.0, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.rayleigh, size, (scale,))

    def vonmises(self, mu: ArrayLike, kappa: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.vonmises, size, (mu, kappa))

    def poisson(self, lam: ArrayLike = 1.0, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.poisson, size, (lam,))

    def binomial(self, n: ArrayLike, p: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.binomial, size, (n, p))

    def geometric(self, p: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.geometric, size, (p,))

    def negative_binomial(self, n: ArrayLike, p: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.negative_binomial, size, (n, p))

    def gumbel(self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.gumbel, size, (loc, scale))

    def logistic(self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.logistic, size, (loc, scale))

    def pareto(self, a: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.pareto, size, (a,))

    def power(self, a: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.power, size, (a,))

    def triangular(self, left: ArrayLike, mode: ArrayLike, right: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.triangular, size, (left, mode, right))

    def f(self, dfnum: ArrayLike, dfden: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.f, size, (dfnum, dfden))

    def noncentral_chisquare(self, df: ArrayLike, nonc: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.noncentral_chisquare, size, (df, nonc))

    def noncentral_f(self, dfnum: ArrayLike, dfden: ArrayLike, nonc: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.noncentral_f, size, (dfnum, dfden, nonc))

    def wald(self, mean: ArrayLike, scale: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.wald, size, (mean, scale))

    def hypergeometric(
        self, ngood: ArrayLike, nbad: ArrayLike, nsample: ArrayLike, size: Size = None
    ) -> Samples:
        return self._stream.numpy_sample(_core.hypergeometric, size, (ngood, nbad, nsample))

    def zipf(self, a: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.zipf, size, (a,))

    def logseries(self, p: ArrayLike, size: Size = None) -> Samples:
        return self._stream.numpy_sample(_core.logseries, size, (p,))

    # End of what is generated.


def default_rng(
    seed: Seed | ISeedSequence | np.random.BitGenerator | np.random.Generator | np.random.RandomState = None,
) -> np.random.Generator:
    """Return a `grandrng.numpy.Generator`, for any seed that `numpy.random.default_rng` takes.

    As in NumPy, a generator is returned as it is, and a bit generator is used as it is. So for one of
    NumPy's own, or a `RandomState`, the result is NumPy's generator with NumPy's methods.
    """
    if isinstance(seed, Bits):
        return Generator(seed)
    if isinstance(seed, _NUMPYS_OWN):
        return _numpy_default_rng(seed)
    return Generator(BitGenerator(seed))
