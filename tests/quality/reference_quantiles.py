"""docs/design/quantiles.md in Python. It shares nothing with the library."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import floor, inf, sqrt
from pathlib import Path
from typing import Callable

from reference import DOUBLE, FLOAT, Real
from reference_elementary import HIGH, LN2, LOW, PI, exponent, from_hex, sin
from reference_lane_math import EVEN, ODD, in_three_steps, within
from reference_table_free import triangular_at
from reference_words import LINE, Support, between, held

fma = DOUBLE.fma


def coefficients() -> dict[str, list[float]]:
    page = (Path(__file__).parents[2] / "docs/design/quantiles.md").read_text()
    lists = re.findall(r"^(P\[\d+]|Q) =((?:\s+-?0x\S+)+)", page, re.MULTILINE)
    return {name: from_hex(text) for name, text in lists}


COEFFICIENTS = coefficients()


def split(x: float) -> tuple[float, int]:
    m, n = math.frexp(x)
    return (2 * m, n - 1) if m < 0.75 else (m, n)


def series(n: int, s: float) -> float:
    z = s * s
    z2 = z * z
    even = fma(z2, fma(z2, fma(z2, EVEN[3], EVEN[2]), EVEN[1]), EVEN[0])
    odd = fma(z2, fma(z2, ODD[2], ODD[1]), ODD[0])
    return fma(s * z, fma(z, odd, even), fma(n, LN2, s + s))


def ln(x: float) -> float:
    m, n = split(x)
    return series(n, (m - 1) / (m + 1))


def ln1p(x: float) -> float:
    m, n = split(1 + x)
    a = x if n == 0 else m - 1
    return series(n, a / (a + 2))


def L(x: float) -> float:
    return 128 * LN2 - ln(x * 2.0**128) if x < 2.0**-1000 else 0 - ln(x)


def E(u: float) -> float:
    return u if u < 2.0**-54 else 0 - ln1p(0 - u)


def parts(x: float) -> tuple[int, float]:
    n = round(Fraction(x) * Fraction(1 / LN2))
    r = fma(n, -LOW, fma(n, -HIGH, x))
    z = r * r
    even = fma(z, fma(z, fma(z, 1 / 1330560, 1 / 1584), 5 / 88), 0.5)
    odd = r * fma(z, fma(z, 1 / 15840, 1 / 66), 0.5)
    return n, odd / fma(odd, -0.5, even)


def times_exp(f: float, x: float) -> float:
    return in_three_steps(f, *parts(within(x, -1500, 1500)))


def poly(c: Sequence[float], x: float) -> float:
    square, even, odd = x * x, c[-2], c[-1]
    for k in range(len(c) - 4, 0, -2):
        even, odd = fma(even, square, c[k]), fma(odd, square, c[k + 1])
    return fma(fma(fma(odd, x, even), x, c[1]), x, c[0])


def tail(u: float) -> float:
    return min(u, 1 - u)


def side(u: float, x: float) -> float:
    return -x if u < 0.5 else x


def Z(u: float) -> float:
    t = min(fma(-u, u, u), 0.25 - 2.0**-55)
    if t >= 2.0**-10:
        e = exponent(t)
        h = 0 if t < 1.5 * 2.0**e else 1
        slope = poly(COEFFICIENTS[f"P[{(2 * (e + 15) + h) % 16}]"], t - (1.25 + 0.5 * h) * 2.0**e)
        return fma(u, slope, slope * -0.5)
    square = 2 * L(tail(u))
    y = sqrt(square)
    r = 1 / sqrt(y)
    lost = fma(-y, y, square) * (0.5 * (r * r))
    return side(u, y - (poly(COEFFICIENTS["Q"], r - 0.3125) - lost))


def H(g: float, u: float) -> float:
    w = g * u
    ratio = (1 - g) / ((1 - g) + (w + w))
    return 1 - 2 * ((1 - u) * (1 + w)) * (ratio * ratio)


def henyey_greenstein(u: float, g: float) -> float:
    return 0 + (H(g, u) if g >= 0 else -H(-g, 1 - u))


@dataclass(frozen=True)
class Formula:
    """A law of reals."""

    placed: Callable[..., float]  # location + scale * X, from u and the parameters
    ends: Support
    open_ends: tuple[bool, bool] = (False, False)

    def inside(self, real: Real, u: float, *parameters: float) -> float:
        least, most = (
            math.nextafter(end, inwards) if is_open else end
            for end, is_open, inwards in zip(self.ends(*parameters), self.open_ends, (inf, -inf))
        )
        if least == most or real.at_or_above(least) > most:
            return real(least)
        return held(real, self.placed(u, *parameters), least, most)


def positive(placed: Callable[..., float]) -> Formula:
    return Formula(placed, between(0.0, inf), (True, False))


def on_line(X: Callable[[float], float]) -> Formula:
    return Formula(lambda u, location, scale: location + scale * X(u), LINE)


def ends_of_normal(mean: float, stddev: float) -> tuple[float, float]:
    return (mean, mean) if stddev == 0 else (-inf, inf)


def ends_of_henyey_greenstein(g: float) -> tuple[float, float]:
    return (g, g) if abs(g) == 1 else (-1.0, 1.0)


REALS = {
    "uniform": Formula(lambda u, lo, hi: lo + (hi - lo) * u, lambda lo, hi: (lo, hi), (False, True)),
    "normal": Formula(on_line(Z).placed, ends_of_normal),
    "laplace": on_line(lambda u: side(u, L(2 * tail(u)))),
    "logistic": on_line(lambda u: side(u, L(2 * tail(u)) + ln1p(1 - 2 * tail(u)))),
    "cauchy": on_line(lambda u: sin(PI * (u - 0.5)) / sin(PI * tail(u))),
    "gumbel": on_line(lambda u: L(L(u))),
    "exponential": positive(lambda u, rate: 1 / rate * E(u)),
    "rayleigh": positive(lambda u, sigma: sigma * sqrt(2 * E(u))),
    "lognormal": positive(lambda u, m, s: times_exp(1, m + s * Z(u))),
    "weibull": positive(lambda u, shape, scale: times_exp(scale, L(E(u)) / -shape)),
    "pareto": Formula(
        lambda u, shape, scale: times_exp(scale, E(u) * (1 / shape)), lambda _, scale: (scale, inf)
    ),
    "power": Formula(lambda u, a: times_exp(1, L(u) * (-1 / a)), between(0.0, 1.0), (True, True)),
    "triangular": Formula(lambda *all_: 0 + triangular_at(*all_), lambda lo, mode, hi: (lo, hi)),
    "henyey_greenstein": Formula(henyey_greenstein, ends_of_henyey_greenstein),
}


def bernoulli(u: float, p: float) -> int:
    return int(Fraction(u) >= 1 - Fraction(p))


def geometric(u: float, p: float) -> int:
    return 0 if p == 1 else floor(E(u) / E(p))


COUNTS = {
    "uniform_int": lambda u, lo, hi: lo + floor((hi - lo + 1) * Fraction(u)),
    "bernoulli": bernoulli,
    "geometric": geometric,
}


def quantile(name: str, real: Real, u: float, *parameters: float) -> float:
    if name in COUNTS:
        return COUNTS[name](min(u, 1 - 2.0**-53), *parameters)
    if u in (0, 1):
        return real(REALS[name].ends(*parameters)[int(u)])
    return REALS[name].inside(real, u, *parameters)


def sample(name: str, real: Real, y: int, *parameters: float) -> float:
    """Of the coordinate y of a Sobol point."""
    if name == "uniform":
        u = (y >> 29) * 2.0**-24 if real is FLOAT else y * 2.0**-53
        return REALS[name].inside(real, u, *parameters)
    return quantile(name, real, 2.0**-54 if y == 0 and name in REALS else y * 2.0**-53, *parameters)
