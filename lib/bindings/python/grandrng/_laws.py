"""The distributions, as methods that a generator and keyed noise share."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import TYPE_CHECKING, Literal, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _core
from ._arguments import Array, CommonOptions, Options, OutOptions, Samples, Size, doubles
from ._compositions import Compositions
from ._covariance import normal_law
from ._density import Density
from ._filling import Source, sample_from
from ._integers import draw_integers

if TYPE_CHECKING:
    from typing_extensions import Unpack

STANDARD_CAUCHY = _core.Law.standard_cauchy()  # To make it for each call would take longer than NumPy does.


def _with(options: CommonOptions, dtype: DTypeLike | None, out: Array | None) -> Options:
    """Add the two options that some of NumPy's methods also take by position."""
    result: Options = options  # type: ignore[assignment]
    if dtype is not None:
        result["dtype"] = dtype
    if out is not None:
        result["out"] = out
    return result


class Laws(Compositions):
    """Every method here broadcasts its parameters as NumPy does, and takes these keywords.

    size
        The shape of the result. Without it, that of `out` or of the parameters.
    dtype
        float64, float32, or a complex type, whose two parts each get a sample. For counts: int64, another
        integer type, bool or a float type, as long as it holds every possible sample.
    out
        An array to fill and return, of any strides. Its last index runs fastest, whatever its layout.
    threads
        The number of threads. It changes no bit.
    part
        A `Part`, or the pair (global shape, start): fill only that piece of a global array.
    each
        If true, treat numbers as parameters for each element. That builds no table.
    rounded
        If true, a float32 is the float64 sample, rounded and kept inside the support.
    """

    _sample: Callable[[_core.Family, Size, Options, tuple[object, ...]], Samples]
    _source: Callable[[], Source]

    def random(
        self,
        size: Size = None,
        dtype: DTypeLike | None = None,
        out: Array | None = None,
        **options: Unpack[CommonOptions],
    ) -> Samples:
        """Draw uniformly from [0, 1), with 53 random bits for float64 and 24 for float32."""
        return self._sample(_core.uniform, size, _with(options, dtype, out), (0.0, 1.0))

    def standard_normal(
        self,
        size: Size = None,
        dtype: DTypeLike | None = None,
        out: Array | None = None,
        **options: Unpack[CommonOptions],
    ) -> Samples:
        """Draw from the normal distribution with mean 0 and standard deviation 1."""
        return self._sample(_core.normal, size, _with(options, dtype, out), (0.0, 1.0))

    def standard_exponential(
        self,
        size: Size = None,
        dtype: DTypeLike | None = None,
        method: Literal["zig", "inv"] = "zig",
        out: Array | None = None,
        **options: Unpack[CommonOptions],
    ) -> Samples:
        """Draw from the exponential distribution with mean 1. NumPy's `method` has no effect."""
        return self._sample(_core.exponential, size, _with(options, dtype, out), (1.0,))

    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Size = None,
        dtype: DTypeLike | None = None,
        out: Array | None = None,
        **options: Unpack[CommonOptions],
    ) -> Samples:
        """Draw as `gamma` does with a scale of 1."""
        return self._sample(_core.gamma, size, _with(options, dtype, out), (shape, 1.0))

    def standard_cauchy(self, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from the density 1 / (1 + x**2)."""
        if self._stream is not None and not options:
            return self._stream.sample_held(STANDARD_CAUCHY, size, np.float64)
        return self._sample(_core.cauchy, size, options, (0.0, 1.0))

    def uniform(
        self, low: ArrayLike = 0.0, high: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw uniformly from [low, high). If the two are equal, every sample is `low`."""
        return self._sample(_core.uniform, size, options, (low, high))

    def exponential(self, scale: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from the exponential distribution whose mean is `scale` >= 0."""
        return self._sample(_core.exponential, size, options, (scale,))

    def gamma(
        self, shape: ArrayLike, scale: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw from the density x**(shape - 1) exp(-x / scale), with both >= 0.

        Each new shape builds a table, unless a parameter is an array or `each=True` is passed.
        """
        return self._sample(_core.gamma, size, options, (shape, scale))

    def lognormal(
        self, mean: ArrayLike = 0.0, sigma: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw exp(x), where x is normal with that mean, within [-708, 708], and `sigma` >= 0.

        Each new `sigma` builds a table, unless it is an array or `each=True` is passed.
        """
        return self._sample(_core.lognormal, size, options, (mean, sigma))

    def laplace(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw from the density exp(-|x - loc| / scale), with `scale` >= 0."""
        return self._sample(_core.laplace, size, options, (loc, scale))

    def cauchy(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw from the density 1 / (1 + ((x - loc) / scale)**2), with `scale` >= 0. NumPy lacks this."""
        return self._sample(_core.cauchy, size, options, (loc, scale))

    def weibull(self, a: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from the density x**(a - 1) exp(-x**a), with `a` >= 0.

        Each new shape builds a table, unless a parameter is an array or `each=True` is passed.
        """
        return self._sample(_core.weibull, size, options, (a,))

    def rayleigh(self, scale: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from the density x exp(-(x / scale)**2 / 2), with `scale` >= 0."""
        return self._sample(_core.rayleigh, size, options, (scale,))

    def vonmises(
        self, mu: ArrayLike, kappa: ArrayLike, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw angles in [-pi, pi] from the density exp(kappa cos(x - mu)), with `kappa` >= 0.

        Each new `kappa` builds a table, unless it is an array or `each=True` is passed.
        """
        return self._sample(_core.vonmises, size, options, (mu, kappa))

    def maxwell(self, scale: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw speeds from x**2 exp(-(x / scale)**2 / 2), with scale = sqrt(kT / m). NumPy lacks this."""
        return self._sample(_core.maxwell, size, options, (scale,))

    def geometric(self, p: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw the number of trials, from 1, up to the first success, for `p` from 1e-17 to 1."""
        return self._sample(_core.geometric, size, options, (p,))

    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: DTypeLike | None = None,
        endpoint: bool = False,
        **options: Unpack[OutOptions],
    ) -> Samples:
        """Draw integers from [low, high), all exactly as likely, or with `endpoint` from [low, high].

        Without `high` they run from 0 to `low`. `dtype` is int64 by default, or any integer type, or bool.
        """
        return draw_integers(self._sample, _core.integers, low, high, size, dtype, endpoint, options)

    def multivariate_normal(
        self,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Size = None,
        check_valid: Literal["warn", "raise", "ignore"] = "warn",
        tol: float = 1e-8,
        *,
        method: Literal["svd", "eigh", "cholesky"] = "svd",
        **options: Unpack[Options],
    ) -> Array:
        """Draw normal vectors of up to 4096 components, along a last axis that follows `size`.

        `cov` may be singular. Each entry may be off by `tol` times its two standard deviations, and always by
        the rounding of its dtype; pass 1e-5 for six printed digits. Errors of up to `tol` itself pass too
        if the matrix shows cancellation, as a posterior does. For greater faults, `check_valid` says what
        happens, as in NumPy. Unless that raises, the variances are kept, or 0 if they are negative, and the
        correlations shrink until they are possible. `method` changes no sample, but "cholesky" raises
        LinAlgError for any matrix that C++ refuses with that tolerance.
        """
        means = doubles(mean, "mean")
        law = normal_law(means, cov, tol, check_valid, method)
        result: Array = sample_from(self._source(), law, size, options, vector=means.shape)
        return result

    def direction(self, dimension: SupportsIndex, size: Size = None, **options: Unpack[Options]) -> Array:
        """Draw unit vectors, uniform on the sphere, along a last axis after `size`. NumPy lacks this."""
        length = operator.index(dimension)
        result: Array = sample_from(
            self._source(), _core.Law.direction(length), size, options, vector=(length,)
        )
        return result

    def sample(self, density: Density, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from a `Density`."""
        if not isinstance(density, Density):
            raise TypeError(f"expected a Density, such as Density.from_scipy(frozen), but got {density!r}")
        return sample_from(self._source(), density._law, size, options)

    def pareto(self, a: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from the density (1 + x)**(-a - 1) for x > 0, with `a` > 0.

        As in NumPy, that is 1 less than what C++ calls pareto(a), and is also called the Lomax law.
        """
        return self._sample(_core.pareto, size, options, (a,))

    # Generated from lib/laws/list.txt by the target grand-declarations.

    def normal(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw from what C++ calls normal(mean, stddev): the density exp(-((x - mean) / stddev)^2 / 2).

        It needs stddev >= 0.
        """
        return self._sample(_core.normal, size, options, (loc, scale))

    def truncated_normal(
        self,
        loc: ArrayLike,
        scale: ArrayLike,
        low: ArrayLike,
        high: ArrayLike,
        size: Size = None,
        **options: Unpack[Options],
    ) -> Samples:
        """Draw from what C++ calls truncated_normal(mean, stddev, lo, hi): the normal cut to [lo, hi],
        however far out.

        It needs stddev > 0 and lo < hi, which may be infinite. Each new shape builds a table, unless a
        parameter is an array or `each=True` is passed.
        """
        return self._sample(_core.truncated_normal, size, options, (loc, scale, low, high))

    def chisquare(self, df: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls chi_squared(degrees): the gamma of shape degrees / 2 and scale 2.

        It needs degrees > 0. Each new shape builds a table, unless a parameter is an array or `each=True` is
        passed.
        """
        return self._sample(_core.chisquare, size, options, (df,))

    def beta(self, a: ArrayLike, b: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls beta(a, b): the density x^(a - 1) (1 - x)^(b - 1) for 0 < x < 1.

        It needs a > 0 and b > 0. Each new shape builds a table, unless a parameter is an array or `each=True`
        is passed.
        """
        return self._sample(_core.beta, size, options, (a, b))

    def standard_t(self, df: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls student_t(degrees): the density (1 + x^2 / degrees)^(-(degrees + 1) / 2).

        It needs degrees > 0. Each new shape builds a table, unless a parameter is an array or `each=True` is
        passed.
        """
        return self._sample(_core.standard_t, size, options, (df,))

    def maxwell_juttner(self, theta: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls maxwell_juttner(theta): the density x^2 exp(-sqrt(1 + x^2) / theta) for x
        > 0: a relativistic momentum over m c.

        It needs theta > 0. Each new shape builds a table, unless a parameter is an array or `each=True` is
        passed.
        """
        return self._sample(_core.maxwell_juttner, size, options, (theta,))

    def poisson(self, lam: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls poisson(mean): the probabilities exp(-mean) mean^k / k!.

        It needs 0 <= mean <= 9e18.
        """
        return self._sample(_core.poisson, size, options, (lam,))

    def binomial(self, n: ArrayLike, p: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls binomial(trials, p): the number of successes in that many trials.

        It needs 0 <= trials < 2^53 and 0 <= p <= 1.
        """
        return self._sample(_core.binomial, size, options, (n, p))

    def bernoulli(self, p: ArrayLike = 0.5, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls bernoulli(p): 1 with probability p, and otherwise 0.

        It needs 0 <= p <= 1.
        """
        return self._sample(_core.bernoulli, size, options, (p,))

    def negative_binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw from what C++ calls negative_binomial(k, p): the number of failures before the k-th success.

        It needs k > 0, which need not be whole, and 0 < p <= 1.
        """
        return self._sample(_core.negative_binomial, size, options, (n, p))

    def gumbel(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw from what C++ calls gumbel(location, scale): the law of maxima, whose CDF is exp(-exp(-(x -
        location) / scale)).

        It needs scale > 0.
        """
        return self._sample(_core.gumbel, size, options, (loc, scale))

    def logistic(
        self, loc: ArrayLike = 0.0, scale: ArrayLike = 1.0, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw from what C++ calls logistic(location, scale): the law whose CDF is 1 / (1 + exp(-(x -
        location) / scale)).

        It needs scale > 0.
        """
        return self._sample(_core.logistic, size, options, (loc, scale))

    def power(self, a: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls power(a): the density x^(a - 1) for 0 < x < 1.

        It needs a > 0.
        """
        return self._sample(_core.power, size, options, (a,))

    def triangular(
        self,
        left: ArrayLike,
        mode: ArrayLike,
        right: ArrayLike,
        size: Size = None,
        **options: Unpack[Options],
    ) -> Samples:
        """Draw from what C++ calls triangular(lo, mode, hi): a density that is a triangle on [lo, hi], with
        its peak at the mode.

        It needs lo <= mode <= hi and lo < hi.
        """
        return self._sample(_core.triangular, size, options, (left, mode, right))

    def f(self, dfnum: ArrayLike, dfden: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls fisher_f(m, n): the ratio of two chi-squared samples, each over its
        degrees m and n.

        It needs m and n from 1e-300 to 1e300.
        """
        return self._sample(_core.f, size, options, (dfnum, dfden))

    def noncentral_chisquare(
        self, df: ArrayLike, nonc: ArrayLike, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw from what C++ calls noncentral_chi_squared(degrees, noncentrality): the sum of squared normals
        whose squared means add up to the noncentrality.

        It needs 1e-300 <= degrees <= 1e300 and 0 <= noncentrality <= 1e300.
        """
        return self._sample(_core.noncentral_chisquare, size, options, (df, nonc))

    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        **options: Unpack[Options],
    ) -> Samples:
        """Draw from what C++ calls noncentral_f(m, n, noncentrality): the F law with a noncentral chi-squared
        above the line.

        It needs m and n from 1e-300 to 1e300, and 0 <= noncentrality <= 1e300.
        """
        return self._sample(_core.noncentral_f, size, options, (dfnum, dfden, nonc))

    def wald(
        self, mean: ArrayLike, scale: ArrayLike, size: Size = None, **options: Unpack[Options]
    ) -> Samples:
        """Draw from what C++ calls inverse_gaussian(mean, shape): the density x^(-3/2) exp(-shape (x -
        mean)^2 / (2 mean^2 x)) for x > 0.

        It needs mean > 0 and shape > 0.
        """
        return self._sample(_core.wald, size, options, (mean, scale))

    def henyey_greenstein(self, g: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls henyey_greenstein(g): the density (1 + g^2 - 2 g x)^(-3/2) on [-1, 1]: the
        cosine of a scattering angle.

        It needs -1 <= g <= 1.
        """
        return self._sample(_core.henyey_greenstein, size, options, (g,))

    def hypergeometric(
        self,
        ngood: ArrayLike,
        nbad: ArrayLike,
        nsample: ArrayLike,
        size: Size = None,
        **options: Unpack[Options],
    ) -> Samples:
        """Draw from what C++ calls hypergeometric(good, bad, taken): the number of good items among those
        taken without replacement.

        It needs good + bad < 2^53 and taken <= good + bad, with none below 0.
        """
        return self._sample(_core.hypergeometric, size, options, (ngood, nbad, nsample))

    def zipf(self, a: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls zipf(a): probabilities in proportion to k^-a for 1 <= k < 2^63.

        It needs a > 1.
        """
        return self._sample(_core.zipf, size, options, (a,))

    def logseries(self, p: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Samples:
        """Draw from what C++ calls log_series(p): probabilities in proportion to p^k / k for k >= 1.

        It needs 0 <= p < 1.
        """
        return self._sample(_core.logseries, size, options, (p,))

    # End of what is generated.
