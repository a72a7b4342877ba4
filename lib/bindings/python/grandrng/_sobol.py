"""Sobol points and quantiles, which share their distributions."""

from __future__ import annotations

import abc
import functools
import operator
from typing import TYPE_CHECKING, SupportsIndex, TypedDict

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _core
from ._arguments import (
    Array,
    Samples,
    Seed,
    Shape,
    check_keywords,
    numeric,
    real,
    saved_bytes,
    seed_of,
    sequence_of,
    threads_of,
    word,
)
from ._filling import dtype_for

if TYPE_CHECKING:
    from typing_extensions import Unpack

_Count = SupportsIndex | None


class _Output(TypedDict, total=False):
    dtype: DTypeLike | None
    out: Array | None
    threads: int | None


def _number(given: float) -> float:
    try:
        return real(given, "a parameter")
    except TypeError:
        raise TypeError(
            f"a parameter of a quantile must be one number, but is a {type(given).__name__}"
        ) from None


class _Inversions(abc.ABC):
    """The distributions whose quantiles have closed forms, with a Generator's names and parameters.

    Parameters are single numbers, and a scale must be above 0, but for that of the normal. Each method takes:

    size
        The number of points, for a Sobol. Without it, as many as `out` holds, or else a single one.
    dtype
        float64 or float32. For counts: int64, or another type that holds every possible sample.
    out
        An array to fill and return, of any strides.
    threads
        The number of threads. It changes no bit.
    """

    _threads: int

    @abc.abstractmethod
    def _shape(self, size: _Count, out: Array | None) -> Shape: ...

    @abc.abstractmethod
    def _default_type(self) -> DTypeLike: ...

    @abc.abstractmethod
    def _fill(self, law: str, parameters: tuple[float, ...], out: Array, threads: int) -> None: ...

    def _invert(
        self, law: str, size: _Count, output: _Output, *given: float, counts: bool = False, shift: int = 0
    ) -> Samples:
        check_keywords(output, _Output.__optional_keys__)
        parameters = given if law == "uniform_int" else tuple(map(_number, given))
        out, threads = output.get("out"), output.get("threads")
        dtype = dtype_for(output.get("dtype"), out, np.int64 if counts else self._default_type())
        if dtype.char not in "fd" and not (counts and dtype.kind in "biu" and dtype.itemsize != 2):
            choices = "an integer type of 8, 32 or 64 bits, bool, " if counts else ""
            raise TypeError(f"dtype must be {choices}float32 or float64, but is {dtype}")
        if shift and dtype.kind == "b":
            raise ValueError(f"bool cannot hold the samples of {law}, which count from {shift}")
        shape = self._shape(size, out)
        if out is not None and out.shape != shape:
            raise ValueError(f"out has the shape {out.shape}, but the samples have {shape}")
        filled = np.empty(shape, dtype) if out is None else np.asarray(out)
        self._fill(law, parameters, filled, self._threads if threads is None else threads_of(threads))
        if shift:
            np.add(filled, shift, out=filled, casting="unsafe")
        return out if out is not None else filled if shape else filled.item()

    def random(self, size: _Count = None, **output: Unpack[_Output]) -> Samples:
        """Return the uniforms themselves."""
        return self._invert("uniform", size, output, 0.0, 1.0)

    def standard_normal(self, size: _Count = None, **output: Unpack[_Output]) -> Samples:
        """Invert the normal distribution with mean 0 and standard deviation 1."""
        return self._invert("normal", size, output, 0.0, 1.0)

    def uniform(
        self, low: float = 0.0, high: float = 1.0, size: _Count = None, **output: Unpack[_Output]
    ) -> Samples:
        """Invert the uniform distribution on [low, high)."""
        return self._invert("uniform", size, output, low, high)

    def normal(
        self, loc: float = 0.0, scale: float = 1.0, size: _Count = None, **output: Unpack[_Output]
    ) -> Samples:
        """Invert the normal distribution with mean `loc` and standard deviation `scale`."""
        return self._invert("normal", size, output, loc, scale)

    def exponential(self, scale: float = 1.0, size: _Count = None, **output: Unpack[_Output]) -> Samples:
        """Invert the exponential distribution whose mean is `scale`."""
        if not _number(scale) > 0:
            raise ValueError(f"scale must be above 0, but is {scale}")
        return self._invert("exponential", size, output, 1 / float(scale))

    def lognormal(
        self, mean: float = 0.0, sigma: float = 1.0, size: _Count = None, **output: Unpack[_Output]
    ) -> Samples:
        """Invert the distribution of exp(x), where x is normal with that mean and `sigma`."""
        return self._invert("lognormal", size, output, mean, sigma)

    def laplace(
        self, loc: float = 0.0, scale: float = 1.0, size: _Count = None, **output: Unpack[_Output]
    ) -> Samples:
        """Invert the density exp(-|x - loc| / scale)."""
        return self._invert("laplace", size, output, loc, scale)

    def cauchy(
        self, loc: float = 0.0, scale: float = 1.0, size: _Count = None, **output: Unpack[_Output]
    ) -> Samples:
        """Invert the density 1 / (1 + ((x - loc) / scale)**2)."""
        return self._invert("cauchy", size, output, loc, scale)

    def weibull(self, a: float, size: _Count = None, **output: Unpack[_Output]) -> Samples:
        """Invert the density x**(a - 1) exp(-x**a)."""
        return self._invert("weibull", size, output, a, 1.0)

    def rayleigh(self, scale: float = 1.0, size: _Count = None, **output: Unpack[_Output]) -> Samples:
        """Invert the density x exp(-(x / scale)**2 / 2)."""
        return self._invert("rayleigh", size, output, scale)

    def gumbel(
        self, loc: float = 0.0, scale: float = 1.0, size: _Count = None, **output: Unpack[_Output]
    ) -> Samples:
        """Invert the CDF exp(-exp(-(x - loc) / scale))."""
        return self._invert("gumbel", size, output, loc, scale)

    def logistic(
        self, loc: float = 0.0, scale: float = 1.0, size: _Count = None, **output: Unpack[_Output]
    ) -> Samples:
        """Invert the CDF 1 / (1 + exp(-(x - loc) / scale))."""
        return self._invert("logistic", size, output, loc, scale)

    def pareto(self, a: float, size: _Count = None, **output: Unpack[_Output]) -> Samples:
        """Invert the density x**(-a - 1) for x >= 1, and subtract 1, as NumPy does."""
        return self._invert("pareto", size, output, a)

    def power(self, a: float, size: _Count = None, **output: Unpack[_Output]) -> Samples:
        """Invert the density x**(a - 1) for 0 < x < 1."""
        return self._invert("power", size, output, a)

    def triangular(
        self, left: float, mode: float, right: float, size: _Count = None, **output: Unpack[_Output]
    ) -> Samples:
        """Invert the density that is a triangle on [left, right], with its peak at `mode`."""
        return self._invert("triangular", size, output, left, mode, right)

    def henyey_greenstein(self, g: float, size: _Count = None, **output: Unpack[_Output]) -> Samples:
        """Invert the distribution of the cosine of a scattering angle, whose mean is `g`."""
        return self._invert("henyey_greenstein", size, output, g)

    def bernoulli(self, p: float = 0.5, size: _Count = None, **output: Unpack[_Output]) -> Samples:
        """Return 1 where the uniform is at least 1 - p, and otherwise 0."""
        return self._invert("bernoulli", size, output, p, counts=True)

    def geometric(self, p: float, size: _Count = None, **output: Unpack[_Output]) -> Samples:
        """Invert the distribution of the number of trials, from 1, up to the first success."""
        return self._invert("geometric", size, output, p, counts=True, shift=1)

    def integers(
        self,
        low: SupportsIndex,
        high: SupportsIndex | None = None,
        size: _Count = None,
        *,
        endpoint: bool = False,
        **output: Unpack[_Output],
    ) -> Samples:
        """Give each integer of [low, high), or with `endpoint` of [low, high], an equal share of [0, 1)."""
        least, end = (0, low) if high is None else (operator.index(low), high)
        most = operator.index(end) - (0 if endpoint else 1)
        return self._invert("uniform_int", size, output, least, most, counts=True)


class Sobol(_Inversions):
    """Quasi-random points, as `grand::sobol` in C++. Take a power of two of them.

    Each seed and stream gives an independent scramble, and no seed gives a fresh one. With `scramble=False`
    the points are those of `scipy.stats.qmc.Sobol(dimension, scramble=False)`. Threads may share it.

    >>> Sobol(3, seed=42).normal(0.0, 2.0, size=1024).shape
    (1024, 3)
    """

    def __init__(
        self,
        dimension: SupportsIndex,
        seed: Seed = None,
        stream: SupportsIndex = 0,
        *,
        scramble: bool = True,
        threads: int = 1,
    ) -> None:
        count = max(-(2**63), min(operator.index(dimension), 2**63 - 1))
        if scramble:
            self._points = _core.Sobol(count, seed_of(sequence_of(seed)), word(stream, "stream"))
        elif seed is None and stream == 0:
            self._points = _core.Sobol(count)
        else:
            raise ValueError("points that are not scrambled take no seed and no stream")
        self._threads = threads_of(threads)

    @property
    def dimension(self) -> int:
        """The number of coordinates of a point."""
        return self._points.dimension

    @property
    def seed(self) -> int | None:
        """The seed, as the integer that C++ takes, or None if the points are not scrambled."""
        return self._points.seed if self._points.is_scrambled else None

    @property
    def stream(self) -> int:
        """The number of the stream."""
        return self._points.stream

    @property
    def position(self) -> int:
        """The index of the next point."""
        return self._points.position

    def seek(self, position: SupportsIndex) -> None:
        """Move to any position up to 2**53, forwards or back, in constant time."""
        self._points.seek(word(position, "position"))

    def save(self) -> str:
        """Return the state as the line of text that C++, C and Fortran use."""
        return self._points.save()

    @classmethod
    def restore(cls, text: str | bytes, *, threads: int = 1) -> Sobol:
        """Return the points that were saved, in any language. Raises ValueError for damaged text."""
        result = cls(1, scramble=False, threads=threads)
        result._points = _core.Sobol.restore(saved_bytes(text))
        return result

    def _shape(self, size: _Count, out: Array | None) -> Shape:
        if isinstance(size, tuple | list):
            raise TypeError(f"size is the number of points, and so must be one integer, but is {size}")
        if size is not None:
            return word(size, "size"), self.dimension
        return (self.dimension,) if out is None else out.shape

    def _default_type(self) -> DTypeLike:
        return np.float64

    def _fill(self, law: str, parameters: tuple[float, ...], out: Array, threads: int) -> None:
        self._points.fill(law, parameters, out, threads)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sobol) and self.save() == other.save()

    __hash__ = None  # type: ignore[assignment]

    def __reduce__(self) -> tuple[object, ...]:
        return functools.partial(type(self).restore, threads=self._threads), (self.save(),)

    def __repr__(self) -> str:
        name = "scramble=False" if self.seed is None else f"seed={self.seed}, stream={self.stream}"
        return f"Sobol({self.dimension}, {name}) at position {self.position}"


class Quantile(_Inversions):
    """The quantiles of the caller's own uniforms, as `grand::quantile` in C++.

    A result has the shape of `u`, and is float32 if that is. A u outside [0, 1], or a NaN, raises ValueError.
    It refers to the array, and sees any later change to it.

    >>> Quantile([0.0, 0.5, 0.975]).normal().round(2).tolist()
    [-inf, 0.0, 1.96]
    """

    def __init__(self, u: ArrayLike, *, threads: int = 1) -> None:
        array = numeric(u, "u")
        self._u = array if array.dtype.kind == "f" else array.astype(np.float64)
        self._threads = threads_of(threads)

    def _shape(self, size: _Count, out: Array | None) -> Shape:
        if size is not None:
            raise TypeError("quantiles take no size: they have the shape of u")
        return self._u.shape

    def _default_type(self) -> DTypeLike:
        return self._u.dtype

    def _fill(self, law: str, parameters: tuple[float, ...], out: Array, threads: int) -> None:
        is_tangled = out is not self._u and np.may_share_memory(self._u, out)
        _core.quantile(law, parameters, self._u.copy() if is_tangled else self._u, out, threads)
