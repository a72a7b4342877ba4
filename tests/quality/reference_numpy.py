"""docs/design/numpy-stream.md in Python. It uses NumPy's SeedSequence, and nothing of the library."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from math import inf, isfinite, isinf, isnan, nan
from typing import Any, Callable

import reference
import reference_2
import reference_compositions
import reference_counts
import reference_reals
import reference_table_free
from numpy.random import SeedSequence
from reference import DOUBLE, FLOAT, Real, saved_text
from reference_counts import uniform_int, word_of_uniform_int_class
from reference_elementary import PI, exp
from reference_lane_math import Expm1
from reference_words import POSITIVE, TINY, Definition, Words

J = 0x9E3779B97F4A7C15

LAWS = reference_reals.LAWS | reference_counts.LAWS | reference_table_free.LAWS
LAWS["numpy_pareto"] = Definition(lambda words, a: Expm1(words.fine(0) * (1 / a)), POSITIVE)


@dataclass(frozen=True)
class State:
    seed: int
    stream: int
    position: int
    format: int = 2

    @staticmethod
    def of(sequence: Any) -> State:
        w = [
            int(x) for x in (sequence.pool if type(sequence) is SeedSequence else sequence.generate_state(4))
        ]
        return State(w[0] + w[1] * 2**32, w[2] + w[3] * 2**32, 0)

    def text(self) -> str:
        return saved_text(f"grand:{self.format}:", (self.seed, self.stream, self.position))

    def advanced(self, delta: int) -> State:
        t = (self.seed * 2**127 + self.stream * 2**63 + self.position + delta) % 2**191
        return State(t >> 127, (t >> 63) % 2**64, t % 2**63, self.format)

    def jumped(self, j: int) -> tuple[State, SeedSequence]:
        entropy = [int.from_bytes(self.text().encode(), "little"), j * J % 2**64]
        return self.advanced(j * J * 2**63), SeedSequence(entropy)

    def words(self, real: Real = DOUBLE) -> Words:
        source = {1: reference, 2: reference_2}[self.format].Generator(real, self.seed, self.stream)
        return Words(source.bits(self.position), self.format)


def far_scale(scale: float) -> bool:
    return scale > 2.0**900 or 0 < scale < 2.0**-900


def exact_sum(a: float, b: float) -> tuple[float, float]:
    return a + b, math.fsum([a, b, -(a + b)])


@dataclass(frozen=True)
class Element:
    """The sample of each method at one position, for parameters that are doubles and not NaN.

    No page defines the laws that read a table, so `from_table(state, law, *parameters)` must give those.
    """

    state: State
    from_table: Callable[..., float]

    def each(self, name: str, *parameters: float) -> float:
        if name not in LAWS:
            return self.from_table(self.state, name, *parameters)
        law = LAWS[name]
        x = law.function(self.state.words(law.word or DOUBLE), *parameters)
        return law.typed(DOUBLE, x, *parameters)

    def placed(self, name: str, loc: float, scale: float) -> float:
        if abs(loc) > 2.0**900 or far_scale(scale):
            return loc + scale * self.each(name, 0.0, 1.0)
        return self.each(name, loc, scale) if scale else loc

    def random(self) -> float:
        return self.each("uniform", 0.0, 1.0)

    def uniform(self, low: float, high: float) -> float:
        return low if low == high else self.each("uniform", low, high)

    def standard_normal(self) -> float:
        return self.normal(0.0, 1.0)

    def standard_exponential(self) -> float:
        return self.exponential(1.0)

    def standard_cauchy(self) -> float:
        return self.each("cauchy", 0.0, 1.0)

    def standard_gamma(self, shape: float) -> float:
        return self.gamma(shape, 1.0)

    def normal(self, loc: float, scale: float) -> float:
        return self.placed("normal", loc, scale)

    def laplace(self, loc: float, scale: float) -> float:
        return self.placed("laplace", loc, scale)

    def gumbel(self, loc: float, scale: float) -> float:
        return self.placed("gumbel", loc, scale)

    def logistic(self, loc: float, scale: float) -> float:
        return self.placed("logistic", loc, scale)

    def exponential(self, scale: float) -> float:
        if far_scale(scale):
            return scale * self.exponential(1.0)
        return self.each("exponential", 1 / scale) if scale else 0.0

    def rayleigh(self, scale: float) -> float:
        if far_scale(scale):
            return scale * self.rayleigh(1.0)
        return self.each("rayleigh", scale) if scale else 0.0

    def gamma(self, shape: float, scale: float) -> float:
        if isinf(shape):
            return scale * inf
        if far_scale(scale):
            return scale * self.gamma(shape, 1.0)
        return self.each("gamma", shape, scale) if shape and scale else 0.0

    def lognormal(self, mean: float, sigma: float) -> float:
        if abs(mean) > 708 or isinf(sigma):
            x = mean + sigma * self.standard_normal()
            return nan if isnan(x) else exp(x)
        return self.each("lognormal", mean, sigma or TINY)

    def vonmises(self, mu: float, kappa: float) -> float:
        if isinf(mu):
            return nan
        x = self.each("von_mises", math.remainder(mu, 2 * PI), min(kappa, DOUBLE.largest))
        return x - 2 * PI if x > PI else x + 2 * PI if x < -PI else x

    def triangular(self, left: float, mode: float, right: float) -> float:
        return nan if isinf(right) else left if isinf(left) else self.each("triangular", left, mode, right)

    def beta(self, a: float, b: float) -> float:
        return a / (a + b) if inf in (a, b) else self.each("beta", a, b)

    def wald(self, mean: float, scale: float) -> float:
        return nan if isinf(mean) else mean if isinf(scale) else self.each("inverse_gaussian", mean, scale)

    def noncentral_f(self, m: float, n: float, nonc: float) -> float:
        return nan if inf in (m, n) else inf if isinf(nonc) else self.each("noncentral_f", m, n, nonc)

    def chisquare(self, df: float) -> float:
        return inf if isinf(df) else self.each("chi_squared", df)

    def noncentral_chisquare(self, df: float, nonc: float) -> float:
        return inf if inf in (df, nonc) else self.each("noncentral_chi_squared", df, nonc)

    def f(self, m: float, n: float) -> float:
        return nan if inf in (m, n) else self.each("fisher_f", m, n)

    def standard_t(self, df: float) -> float:
        return nan if isinf(df) else self.each("student_t", df)

    def power(self, a: float) -> float:
        return 1.0 if isinf(a) else self.each("power", a)

    def weibull(self, a: float) -> float:
        return 1.0 if isinf(a) else self.each("weibull", a, 1.0) if a else 0.0

    def pareto(self, a: float) -> float:
        return 0.0 if isinf(a) else self.each("numpy_pareto", a)

    def zipf(self, a: float) -> float:
        return 1 if isinf(a) else self.each("zipf", a)

    def geometric(self, p: float) -> float:
        if p < 1e-17:
            return math.ceil(min(self.standard_exponential() / p, 2**63 - 1))
        return self.each("geometric", p) + 1

    def poisson(self, lam: float) -> float:
        return self.each("poisson", lam)

    def binomial(self, n: float, p: float) -> float:
        return self.each("binomial", int(n), p)

    def negative_binomial(self, n: float, p: float) -> float:
        return self.each("negative_binomial", n, p)

    def hypergeometric(self, ngood: float, nbad: float, nsample: float) -> float:
        return self.each("hypergeometric", int(ngood), int(nbad), int(nsample))

    def logseries(self, p: float) -> float:
        return self.each("log_series", p)


def as_float32(method: str, x: float) -> float:
    if method == "random" and FLOAT(x) == 1:
        return 1 - 2.0**-24
    return max(FLOAT(x), 2.0**-149) if x > 0 else FLOAT(x)


class Generator:
    """A state that moves. Each method gives one element, or one vector."""

    def __init__(self, state: State, from_table: Callable[..., float]) -> None:
        self.state, self.from_table = state, from_table

    def take(self) -> State:
        at = self.state
        self.state = replace(at, position=at.position + 1)
        return at

    def places(self, count: int) -> list[Words]:
        return [self.take().words() for _ in range(count)]

    def sample(self, method: str, *parameters: float) -> float:
        element, doubles = Element(self.take(), self.from_table), [float(x) for x in parameters]
        x: float = nan if any(map(isnan, doubles)) else getattr(element, method)(*doubles)
        return nan if isnan(x) else x

    def word(self) -> int:
        return self.take().words().bits.word

    def bytes(self, n: int) -> bytes:
        return b"".join(self.word().to_bytes(8, "little") for _ in range(-(-n // 8)))[:n]

    def integer(self, lo: int, hi: int) -> int:
        return uniform_int(self.take().words(word_of_uniform_int_class(lo, hi)), lo, hi)

    def weighted_index(self, p: Sequence[float]) -> int:
        *sums, whole = accumulate(p)
        u = self.sample("random")
        return sum(x <= u * whole for x in sums)

    def distinct_indices(self, n: int, k: int) -> list[int]:
        moved: dict[int, int] = {}
        for i in range(k):
            j = uniform_int(self.take().words(), i, n - 1)
            moved[i], moved[j] = moved.get(j, j), moved.get(i, i)
        return [moved[i] for i in range(k)]

    def distinct_weighted_indices(self, p: Sequence[float], k: int) -> list[int]:
        waits = [self.sample("standard_exponential") for _ in p]
        return [i for _, i in sorted((waits[i] / (x * 2.0**500), i) for i, x in enumerate(p) if x > 0)[:k]]

    def order(self, n: int) -> list[int]:
        """That of a shuffle of fewer than 2**27 items."""
        items = list(range(n))
        for i in range(n):
            j = self.integer(0, i)
            items[i], items[j] = items[j], items[i]
        return items

    def dirichlet(self, alphas: Sequence[float]) -> list[float]:
        places = self.places(len(alphas))
        if any(map(isnan, alphas)):
            return [nan] * len(alphas)
        if not any(alphas) or inf in alphas:
            return [0.0 if isfinite(alpha) else nan for alpha in alphas]
        return reference_compositions.dirichlet(DOUBLE, places, alphas)

    def multinomial(self, n: float, p: Sequence[float], tolerance: float = 1e-6) -> list[int]:
        left, low = 1.0, 0.0
        for x in p[:-1]:
            high, error = exact_sum(left, -x)
            left, low = exact_sum(high, error + low)
        weights = p if abs(left - p[-1]) <= tolerance else [*p[:-1], max(left, 0.0)]
        return reference_compositions.multinomial(DOUBLE, self.places(len(p)), int(n), weights)

    def multivariate_hypergeometric(self, colors: Sequence[int], n: int) -> list[int]:
        return reference_compositions.multivariate_hypergeometric(DOUBLE, self.places(len(colors)), colors, n)
