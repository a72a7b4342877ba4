"""A running bound on the rounding error of a computation in doubles, valid over a whole range of inputs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

UNIT = 2.0**-53 * 1.001  # the factor covers this module's own rounding
ELEMENTARY = 4  # units: tests/core/elementary.cpp holds the library's exp and log to 2 ulp


class Rounded(NamedTuple):
    """The exact result lies in [lo, hi], and the computed one within `error` of it."""

    lo: float
    hi: float
    error: float = 0

    @property
    def size(self) -> float:
        return max(-self.lo, self.hi) + self.error

    def rounded(self, units: float = 1) -> Rounded:
        return Rounded(self.lo, self.hi, self.error + units * UNIT * self.size)

    def scaled(self, power_of_two: float) -> Rounded:
        return self.exact_product(exactly(power_of_two))

    def exact_product(self, y: Rounded) -> Rounded:
        ends = self.lo * y.lo, self.lo * y.hi, self.hi * y.lo, self.hi * y.hi
        return Rounded(min(ends), max(ends), self.error * y.size + y.error * self.size)

    def __add__(self, y: Rounded) -> Rounded:
        return Rounded(self.lo + y.lo, self.hi + y.hi, self.error + y.error).rounded()

    def __sub__(self, y: Rounded) -> Rounded:
        return self + y.scaled(-1)

    def __mul__(self, y: Rounded) -> Rounded:
        return self.exact_product(y).rounded()

    def __truediv__(self, y: Rounded) -> Rounded:
        least = y.lo - y.error
        assert least > 0
        return self * Rounded(1 / y.hi, 1 / y.lo, y.error / least**2)

    def exp(self) -> Rounded:
        top = math.exp(self.hi)
        return Rounded(math.exp(self.lo), top, top * math.expm1(self.error)).rounded(ELEMENTARY)


def exactly(x: float) -> Rounded:
    return Rounded(x, x)


def fma(a: Rounded, b: Rounded, c: Rounded) -> Rounded:
    return a.exact_product(b) + c


def fused_horner(terms: Sequence[float], x: Rounded) -> Rounded:
    value = exactly(terms[-1])
    for term in reversed(terms[:-1]):
        value = fma(value, x, exactly(term))
    return value


def value_and_slope(terms: Sequence[float], x: Rounded) -> tuple[Rounded, Rounded]:
    value, slope = exactly(terms[-1]), exactly(0)
    for term in reversed(terms[:-1]):
        value, slope = value * x + exactly(term), slope * x + value
    return value, slope
