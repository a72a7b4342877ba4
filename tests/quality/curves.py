"""Format 2's curves in exact terms, for audit_curves.py. They share nothing with lib/table/curves.

A curve maps its variable y, uniform with density 1 / span, to |x|. Its ratio is the true density of |x| over
the curve's own, so q <= f wherever the ratio is at least 1. A residual's density in y is (ratio - 1) / span.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from typing import NamedTuple

import mpmath
from audit import EXPONENTIAL, NORMAL, require
from mpmath import iv, mp, mpf
from polynomials import Polynomial
from rounding import Rounded, exactly, fma, fused_horner, value_and_slope

mp.prec = iv.prec = 200
ROOT_OF_2_OVER_PI = float.fromhex("0x1.9884533d43651p-1")


class Computed(NamedTuple):
    """The library's arithmetic over a range of y, step by step."""

    in_pass: Rounded  # x, from the vector pass
    in_finish: Rounded  # x
    ratio: Rounded


def number(context, x: Fraction):
    """Exact, or in the context `iv` an interval that holds it."""
    return context.mpf(x.numerator) / x.denominator


@cache
def terms_in(context, polynomial: Polynomial) -> list:
    return [number(context, term) for term in reversed(polynomial.terms)]


def at(context, polynomial: Polynomial, x):
    return context.polyval(terms_in(context, polynomial), x)


def enclosing(bracket: tuple[Fraction, Fraction]):
    return iv.mpf([number(iv, bracket[0]).a, number(iv, bracket[1]).b])


class NormalCurve:
    """x = N(v) / D(v) on [0, c], and x' = A(v) / D(v)^2."""

    law = NORMAL
    rises = True
    span = 1.0
    lattice = 2.0**-52  # the most that the words' spacing moves the CDF of x

    def __init__(self, constants: dict[str, Sequence[float]]) -> None:
        (self.c,), self.p, self.q = constants["c"], constants["p"], constants["q"]
        c = Fraction(self.c)
        require(self.c * self.c == c * c and self.q[-1] == 1, "c^2 is a double, and Q's last term is 1")
        w = Polynomial(c * c, 0, -1)
        N = self.N = Polynomial(0, 1) * Polynomial(*self.p).of(w)
        D = self.D = Polynomial(*self.q).of(w)
        A = self.A = N.slope() * D - N * D.slope()
        # The ratio's logarithmic derivative, x'' / x' - x x', times A D^3.
        turning = A.slope() * D * D * D - Polynomial(2) * A * D.slope() * D * D - N * A * A
        self.brackets = turning.zeros(Fraction(0), c)
        self.stretches = [(0.0, self.c)]
        self.turns = [number(mp, lo) for lo, _ in self.brackets]
        self.seam = self.x(mpf(self.c))
        self.marked = 1 - mpf(self.c)

    def check_shape(self) -> None:
        require(self.A.stays_positive(Fraction(0), Fraction(self.c)), "the normal's curve rises")
        # Beyond c, Q's terms are below 2^-10, so even a float's rounding of them is far below this floor.
        floor = Polynomial(2.0**-20)
        require((self.D - floor).stays_positive(Fraction(0), Fraction(1)), "no marked lane divides by 0")
        below_22 = Polynomial(22) * self.D - self.N
        require(below_22.stays_positive(Fraction(0), Fraction(1)), "no marked lane's x reaches 22")

    def x(self, v: mpf) -> mpf:
        return at(mp, self.N, v) / at(mp, self.D, v)

    def ratio(self, v, context=mp):
        D = at(context, self.D, v)
        x = at(context, self.N, v) / D
        return context.sqrt(2 / context.pi) * context.exp(-x * x / 2) * at(context, self.A, v) / (D * D)

    def ratios_at_extremes(self) -> list:
        return [self.ratio(v, iv) for v in (iv.mpf(0), *map(enclosing, self.brackets), iv.mpf(self.c))]

    def residual_below(self, v: mpf) -> mpf:
        return 1 - self.law.beyond(self.x(v)) - v

    def computed(self, lo: float, hi: float) -> Computed:
        v, c = Rounded(lo, hi), exactly(self.c)
        w = fma(v.scaled(-1), v, exactly(self.c * self.c))
        in_pass = v * fused_horner(self.p, w) / fused_horner(self.q, w)

        w = (c - v) * (c + v)
        (p, p_slope), (q, q_slope) = value_and_slope(self.p, w), value_and_slope(self.q, w)
        r = p / q
        x, slope = v * r, r - v.scaled(2) * v * (p_slope - r * q_slope) / q
        return Computed(in_pass, x, exactly(ROOT_OF_2_OVER_PI).rounded() * slope * (x * x).scaled(-0.5).exp())


class ExponentialCurve:
    """x = k step + X(r) where u = (2 - r) / 2^(k + 1), for 0 < r <= 1."""

    law = EXPONENTIAL
    rises = False
    lattice = 2.0**-52 + 2.0**-53  # as above, with the rounding of u at both ends of a range

    def __init__(self, constants: dict[str, Sequence[float]]) -> None:
        (self.least,), (self.span,), (self.step,) = (constants[name] for name in ("least", "span", "step"))
        self.p = constants["p"]
        self.X = Polynomial(0, *self.p)
        self.slope = self.X.slope()
        # The ratio's logarithmic derivative, X'' / X' - X', times X'.
        self.brackets = (self.slope.slope() - self.slope * self.slope).zeros(Fraction(0), Fraction(1))
        self.intervals = range(round(-math.log2(self.least)))
        self.stretches = [(2.0 ** -(k + 1), 2.0**-k) for k in reversed(self.intervals)]
        self.turns = [(2 - number(mp, r)) * lo for lo, _ in self.stretches for r, _ in self.brackets]
        self.seam = self.x(mpf(self.least))
        self.marked = 1 - (1 - mpf(self.least)) / self.span

    def check_shape(self) -> None:
        require(self.slope.stays_positive(Fraction(0), Fraction(1)), "the exponential's curve rises with r")
        require(sum(self.X.terms) == self.step, "its intervals meet exactly")
        require(self.stretches[0][0] == self.least, "its last interval is whole")
        require(1 < self.least + self.span < 2, "its marked lanes have k = -1")
        exact = Fraction(self.least) - Fraction(self.span) == self.least - self.span
        require(
            exact and (self.step * 2**16).is_integer(), "least - span and the multiples of step are exact"
        )

    @staticmethod
    def interval_of(u: float) -> int:
        return -math.frexp(u)[1]

    def x(self, u: mpf) -> mpf:
        k = self.interval_of(float(u))
        return k * mpf(self.step) + at(mp, self.X, 2 - mpmath.ldexp(u, k + 1))

    def ratio_in(self, k: int, r, context):
        x = k * context.mpf(self.step) + at(context, self.X, r)
        return context.mpf(self.span) * 2 ** (k + 1) * at(context, self.slope, r) * context.exp(-x)

    def ratio(self, u: mpf) -> mpf:
        k = self.interval_of(float(u))
        return self.ratio_in(k, 2 - mpmath.ldexp(u, k + 1), mp)

    def ratios_at_extremes(self) -> list:
        places = iv.mpf(0), *map(enclosing, self.brackets), iv.mpf(1)
        return [self.ratio_in(k, r, iv) for k in self.intervals for r in places]

    def residual_below(self, u: mpf) -> mpf:
        return self.law.beyond(self.x(u)) - self.law.beyond(self.seam) - (u - self.least) / self.span

    def computed(self, lo: float, hi: float) -> Computed:
        k = self.interval_of(lo)
        stretch, steps = 2.0 ** (k + 1), exactly(k * self.step)
        r = Rounded(2 - hi * stretch, 2 - lo * stretch)
        p, p_slope = value_and_slope(self.p, r)
        x, slope = r * p + steps, (p + r * p_slope).scaled(stretch)
        return Computed(
            fma(r, fused_horner(self.p, r), steps), x, exactly(self.span) * slope * x.scaled(-1).exp()
        )
