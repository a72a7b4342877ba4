"""The rule of docs/design/format-2.md for the residual tables. Use it within mpmath.workprec(PRECISION)."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from typing import Callable

import mpmath
from mpmath import mpf
from reference import DOUBLE, FLOAT, Interval
from reference_2 import EXPONENTIAL, LEAST, NORMAL, SPAN, STEP, C, Curve, Fork, Number, Piece

PRECISION = 192
Function = Callable[[Number], Number]


def root(f: Function, lo: Number, hi: Number) -> Number:
    return mpmath.findroot(f, (lo, hi), solver="anderson", tol=2.0**-120, maxsteps=200, verify=False)


@dataclass
class Stretch:
    lo: Number
    hi: Number
    G: Function
    # An integral of the density, with any constant.
    integral: Function
    # The point at which that integral has a value. A stretch of the curve searches for it.
    inverse: Function | None = None

    @cached_property
    def start(self) -> Number:
        return self.integral(self.lo)

    @cached_property
    def mass(self) -> Number:
        return self.integral(self.hi) - self.start

    def y_with_mass_below(self, mass: Number) -> Number:
        if self.inverse:
            return self.inverse(self.start + mass)
        return root(lambda y: (self.integral(y) - self.start - mass) / self.mass, self.lo, self.hi)

    def extremes_of_G(self, a: Number, b: Number) -> tuple[Number, Number]:
        """A piece is so narrow that G turns at most once in each quarter of it."""
        h = (b - a) * 2.0**-60

        def slope(y: Number) -> Number:
            return (self.G(y + h) - self.G(y)) / h

        points = mpmath.linspace(a + h, b - 2 * h, 5)
        slopes = [slope(y) for y in points]
        turns = [root(slope, *points[i : i + 2]) for i in range(4) if slopes[i] * slopes[i + 1] < 0]
        values = [self.G(y) for y in (a, b, *turns)]
        return min(values), max(values)


def normal_stretches() -> Iterator[Stretch]:
    root2 = mpmath.sqrt(2)

    def G(y: Number) -> Number:
        X, X1 = NORMAL.X_and_slope(y)
        return -mpmath.log(2 * mpmath.npdf(X) * X1 - 1)

    yield Stretch(mpf(0), mpf(C), G, lambda y: mpmath.erf(NORMAL.X_and_slope(y)[0] / root2) - y)
    yield Stretch(
        NORMAL.X_and_slope(mpf(C))[0],
        mpmath.inf,
        NORMAL.tail_G,
        lambda y: -mpmath.erfc(y / root2),
        lambda integral: root2 * mpmath.erfinv(1 + integral),
    )


def exponential_stretches() -> Iterator[Stretch]:
    def G(y: Number) -> Number:
        X, X1 = EXPONENTIAL.X_and_slope(y)
        return -mpmath.log(SPAN * X1 * mpmath.exp(-X) - 1)

    def integral(y: Number) -> Number:
        return SPAN * mpmath.exp(-EXPONENTIAL.X_and_slope(y)[0]) - y

    count = round(-math.log2(LEAST))
    for k in reversed(range(count)):
        # The upper end itself has the next k.
        yield Stretch(mpf(2) ** -(k + 1), mpf(2) ** -k * (1 - mpf(2) ** -180), G, integral)
    yield Stretch(
        mpf(count * STEP),
        mpmath.inf,
        EXPONENTIAL.tail_G,
        lambda y: -SPAN * mpmath.exp(-y),
        lambda integral: -mpmath.log(-integral / SPAN),
    )


class Rule:
    def __init__(self, curve: Curve) -> None:
        self.stretches = list(normal_stretches() if curve is NORMAL else exponential_stretches())
        below = [mpf(0), *accumulate(stretch.mass for stretch in self.stretches)]
        self.mass = below[-1]
        self.starts = [mass / self.mass for mass in below]
        self.ends: dict[tuple[int, Number], Number] = {}

    def slot(self, s: int) -> Piece:
        if s < 2047:
            return self.piece(mpf(s) / 2048, mpf(s + 1) / 2048)
        return Fork(tuple(self.piece(1 - mpf(2) ** -(11 + k), 1 - mpf(2) ** -(12 + k)) for k in range(56)), 0)

    def y(self, number: int, place: Number) -> Number:
        stretch = self.stretches[number]
        if place in self.starts[number : number + 2]:
            return stretch.lo if place == self.starts[number] else stretch.hi
        if (number, place) not in self.ends:
            self.ends[number, place] = stretch.y_with_mass_below((place - self.starts[number]) * self.mass)
        return self.ends[number, place]

    def piece(self, m: Number, n: Number) -> Piece:
        number = max(i for i, start in enumerate(self.starts) if start <= m)
        stretch, b = self.stretches[number], self.starts[number + 1]
        if b < n:
            return Fork((self.piece(m, b), self.piece(b, n)), int(mpmath.floor(2**64 * (b - m) / (n - m))))

        lo, hi = self.y(number, m), self.y(number, n)
        least, greatest = stretch.extremes_of_G(lo, hi)
        if greatest - least > 0.75:
            return Fork((self.piece(m, (m + n) / 2), self.piece((m + n) / 2, n)), 0)

        a, end = float(lo), DOUBLE.below(float(hi)) if n == b else float(hi)
        d = end - a if end - a <= mpf(end) - a else DOUBLE.below(end - a)
        g0 = float(least - 2.0**-24)
        needed = greatest + 2.0**-24 - g0
        t = FLOAT.at_or_above(float(needed))
        return Interval(a, d, g0, t if t >= needed else -FLOAT.below(-t))
