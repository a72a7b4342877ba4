"""Densities of one variable: from a function, a SciPy distribution or a table."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Iterable
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arguments import Array, doubles, real
from ._frugal import Frugal
from ._masks import check_unmasked, has_masked

Function: TypeAlias = Callable[[Any], Any]
Interpolation: TypeAlias = Literal["step", "linear", "linear_log", "log_linear", "log_log"]
Distribution: TypeAlias = Any

_RULES = ("step", "linear", "linear_log", "log_linear", "log_log")
_MASS_TOLERANCE = 1e-6


class _AsInC:
    """A function that gives NaN or infinity, as one in C would, where Python's arithmetic raises or masks."""

    def __init__(self, function: Function, low: float, high: float) -> None:
        if not callable(function):
            raise TypeError(f"a density needs a callable, but got a {type(function).__name__}")
        self._function = function
        self.bounds = real(low, "low"), real(high, "high")
        self.gave_a_masked_value = False

    @np.errstate(all="ignore")
    def __call__(self, x: float) -> float:
        try:
            value = self._function(np.float64(x))
            if not isinstance(value, float) and has_masked(value):
                self.gave_a_masked_value = True
                return math.nan
            return float(value)
        except (OverflowError, ZeroDivisionError):
            return math.nan
        except ValueError as error:
            # math.log(0) at a bound
            if x in self.bounds and str(error).startswith(("math domain error", "expected a ")):
                return math.nan
            raise

    def law(self, is_pdf: bool, points: Array) -> _core.Density:
        """Build the table. It calls this object, but holds no reference to it."""
        try:
            return _core.Density.from_function(self, is_pdf, *self.bounds, points)
        except ValueError as error:
            if self.gave_a_masked_value and str(error).startswith("grand: density:"):
                raise ValueError(f"{error}. The function gave masked values, which count as NaN") from None
            raise


def _standard_form(frozen: Distribution) -> tuple[Function, tuple[float, ...], float, float]:
    """Return G, the shape parameters, the location and the scale of a frozen rv_continuous."""
    shapes, location, scale = frozen.dist._parse_args(*frozen.args, **frozen.kwds)
    check_unmasked((shapes, location, scale), "a parameter")
    rows = [np.atleast_1d(shape) for shape in shapes]
    # _logpdf is what a subclass of rv_continuous defines. The checks in logpdf take many times as long.
    return lambda x: -np.ravel(frozen.dist._logpdf(np.array([x]), *rows))[0], shapes, location, scale


def _frugally(g: Function, support: tuple[float, float], points: Array) -> Density:
    frugal = Frugal(_AsInC(g, *support))
    density = Density(lambda x: frugal(float(x)), *support, points)
    frugal.finish()
    return density


def _holding_all_mass(
    g: Function, support: tuple[float, float], points: Array, quantile: Function
) -> Density:
    """Return the density of a normalised G. Quantiles come second, since they can slow set-up greatly."""
    with contextlib.suppress(ValueError):
        plain = _frugally(g, support, points)
        if abs(plain.log_normalizer) <= _MASS_TOLERANCE:
            return plain
    quantiles = np.asarray(quantile(np.arange(1, 16) / 16), np.float64)
    guided = _frugally(g, support, np.append(points, quantiles[np.isfinite(quantiles)]))
    if abs(guided.log_normalizer) <= _MASS_TOLERANCE:
        return guided
    raise ValueError(
        f"the log of the probability that set-up found is {guided.log_normalizer:.3g}, not 0. Name the "
        "distribution's narrow features in points, or if its pdf is not normalised, use Density.from_pdf"
    )


class Density:
    """Any density of one variable, which need not be normalised. Pass it to `Generator.sample`.

    `Density(g, low, high, points)` is the density exp(-g(x)) on [low, high]. Making one builds a table; after
    that it is immutable, and threads may share it. It can be pickled if its function can.

    Set-up calls `g` with single numbers from anywhere in the range, and a fill calls it for about one sample
    in 100, so it must be a pure function. It may return infinity where the density is 0. `points` are places
    to look at closely: narrow modes, kinks, jumps and poles.

    Raises ValueError, naming the cause and the place, for a density that cannot be sampled.
    """

    _law: _core.Density
    _recipe: tuple[Callable[..., Density], tuple[object, ...]]
    _called: object  # _law calls it, but holds no reference

    def __init__(
        self, g: Function, low: float = -math.inf, high: float = math.inf, points: ArrayLike = ()
    ) -> None:
        if hasattr(self, "_law"):
            raise TypeError("a Density cannot be changed")
        called, places = _AsInC(g, low, high), doubles(points, "points")
        self._law, self._called = called.law(False, places), called
        self._recipe = Density, (g, low, high, places)

    @classmethod
    def _made(
        cls, law: _core.Density, maker: Callable[..., Density], *arguments: object, called: object = None
    ) -> Density:
        result = cls.__new__(cls)
        result._law, result._recipe, result._called = law, (maker, arguments), called
        return result

    @classmethod
    def from_pdf(
        cls, pdf: Function, low: float = -math.inf, high: float = math.inf, points: ArrayLike = ()
    ) -> Density:
        """Return the density proportional to pdf(x) >= 0. What is said of `g` holds for `pdf`."""
        called, places = _AsInC(pdf, low, high), doubles(points, "points")
        return cls._made(called.law(True, places), cls.from_pdf, pdf, low, high, places, called=called)

    @classmethod
    def from_scipy(cls, distribution: Distribution, points: ArrayLike = ()) -> Density:
        """Return the density of a continuous SciPy distribution, such as `scipy.stats.nakagami(2.5)`.

        It may be frozen, or of the newer kind such as `scipy.stats.Normal()`. Its parameters must be numbers.
        Raises ValueError if set-up misses more than 1e-6 of the probability; name its place in `points`.
        """
        # The newer discrete distributions have a logpdf too, and SciPy does not export their base class.
        is_discrete = any(base.__name__ == "DiscreteDistribution" for base in type(distribution).__mro__)
        if is_discrete or not (hasattr(distribution, "logpdf") and hasattr(distribution, "support")):
            raise TypeError(
                f"expected a continuous SciPy distribution of one variable, but got {distribution!r}"
            )
        low, high = distribution.support()
        if np.ndim(low) != 0 or np.ndim(high) != 0 or not low < high:
            raise ValueError("the distribution's parameters must be single numbers, and valid")
        given = doubles(points, "points")
        if hasattr(distribution, "dist"):
            if distribution.dist.name == "vonmises":
                raise ValueError(
                    "SciPy's vonmises repeats along the whole line; use vonmises_line for one period"
                )
            g, shapes, location, scale = _standard_form(distribution)
            family = distribution.dist
            inner = _holding_all_mass(
                g, family.support(*shapes), (given - location) / scale, lambda p: family.ppf(p, *shapes)
            ).placed(location, scale)
        else:
            quantile = distribution.ppf if hasattr(distribution, "ppf") else distribution.icdf
            inner = _holding_all_mass(lambda x: -distribution.logpdf(x), (low, high), given, quantile)
        return cls._made(inner._law, cls.from_scipy, distribution, given, called=inner)

    @classmethod
    def polynomial(cls, coefficients: ArrayLike, low: float = -math.inf, high: float = math.inf) -> Density:
        """Return the density exp(-c[0] - c[1] x - c[2] x**2 - ...). Fills do not call into Python."""
        row = doubles(coefficients, "coefficients")
        law = _core.Density.polynomial(row, real(low, "low"), real(high, "high"))
        return cls._made(law, cls.polynomial, row, low, high)

    @classmethod
    def piecewise_linear(cls, knots: ArrayLike, weights: ArrayLike) -> Density:
        """Return the density that is linear between knots. Beyond a few dozen, `tabulated` is faster."""
        rows = doubles(knots, "knots"), doubles(weights, "weights")
        return cls._made(_core.Density.piecewise_linear(*rows), cls.piecewise_linear, *rows)

    @classmethod
    def histogram(cls, edges: ArrayLike, counts: ArrayLike) -> Density:
        """Return the density that is uniform in each bin, whose probability is proportional to its count."""
        rows = doubles(edges, "edges"), doubles(counts, "counts")
        return cls._made(_core.Density.histogram(*rows), cls.histogram, *rows)

    @classmethod
    def tabulated(cls, x: ArrayLike, y: ArrayLike, interpolation: Interpolation = "linear") -> Density:
        """Return the density proportional to y[i] at x[i]. An x that is given twice makes a jump.

        In the name of an interpolation, the first word is the axis of y and the second that of x.
        """
        if interpolation not in _RULES:
            raise ValueError(f"interpolation must be one of {_RULES}, but is {interpolation!r}")
        rows = doubles(x, "x"), doubles(y, "y")
        law = _core.Density.tabulated(*rows, _RULES.index(interpolation) + 1)
        return cls._made(law, cls.tabulated, *rows, interpolation)

    @classmethod
    def point(cls, value: float) -> Density:
        """Return the distribution whose every sample is `value`, for use in a mixture."""
        return cls._made(_core.Density.point(real(value, "value")), cls.point, value)

    @classmethod
    def mixture(cls, components: Iterable[tuple[Any, ...]]) -> Density:
        """Return the mixture of weighted components.

        Each is a weight and a Density, or a weight, the name of a method of Generator and all its parameters:
        `Density.mixture([(0.3, Density.point(511)), (0.7, "normal", 500, 40)])`. The names are "standard_t"
        and those of the continuous laws that take parameters, except "standard_gamma" and "vonmises".
        """
        given = [tuple(component) for component in components]
        parts: list[tuple[float, _core.Density] | tuple[float, _core.Family, Any]] = []
        for weight, law, *parameters in given:
            if isinstance(law, Density) and not parameters:
                parts.append((real(weight, "a weight"), law._law))
            elif isinstance(law, str) and isinstance(family := getattr(_core, law, None), _core.Family):
                parts.append((real(weight, "a weight"), family, doubles(parameters, "the parameters")))
            else:
                raise TypeError(f"a component needs a Density, or a name and parameters, but has {law!r}")
        return cls._made(_core.Density.mixture(parts), cls.mixture, given)

    def placed(self, loc: float = 0.0, scale: float = 1.0) -> Density:
        """Return the distribution of loc + scale * x. It shares the table, or those of a mixture."""
        law = self._law.placed(real(loc, "loc"), real(scale, "scale"))
        return self._made(law, Density.placed, self, loc, scale)

    @property
    def support(self) -> tuple[float, float]:
        """The least and the greatest possible sample. An infinite bound shows as the largest float."""
        return self._law.lo, self._law.hi

    @property
    def log_normalizer(self) -> float:
        """The log of the integral of the density as it was given."""
        return self._law.log_normalizer

    @property
    def estimated_error(self) -> float:
        """An estimate of the largest error in the probability of one of the table's slots."""
        return self._law.estimated_error

    @property
    def marked_share(self) -> float:
        """The share of samples that leave the vector pass. Each costs about one call of the function."""
        return self._law.marked_share

    def __reduce__(self) -> tuple[Callable[..., Density], tuple[object, ...]]:
        return self._recipe
