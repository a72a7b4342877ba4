"""What all laws share in docs/design/law-bits.md: a sample's further words, its tries and its type."""

from __future__ import annotations

import math
from dataclasses import dataclass
from math import inf
from typing import Callable

import reference
import reference_2
from reference import DOUBLE, LOW64, SPLITMIX_INCREMENT, Bits, ExtraWords, Real, mix
from reference_2 import EXPONENTIAL_P, LEAST, NORMAL_P, NORMAL_Q, SPAN, STEP, C, horner
from reference_elementary import exp, expm1, exponent, log1p

TINY = 2.0**-1074


def middle(word: int) -> float:
    return ((word >> 12) + 0.5) * 2.0**-52


@dataclass(frozen=True)
class Words:
    """The bits of one sample, and the format of the source that they come from."""

    bits: Bits
    format: int = 2

    def own(self, law: str, *parameters: float) -> float:
        """The source's normal, exponential or uniform."""
        return {1: reference, 2: reference_2}[self.format].SAMPLERS[law](self.bits, *parameters)

    def extras(self) -> ExtraWords:
        return ExtraWords(self.bits.state)

    def word(self, j: int) -> int:
        return mix(self.bits.state + j * SPLITMIX_INCREMENT & LOW64) if j > 0 else self.bits.word

    def supply(self, j: int) -> ExtraWords:
        return ExtraWords(mix(~(self.bits.state + j * SPLITMIX_INCREMENT) & LOW64))

    def from_table(self, table: reference.Table, j: int) -> float:
        return reference.sample(table, Bits(DOUBLE, self.word(j), self.supply(j).state), 0.0, 1.0, -inf)

    def N(self, j: int) -> float:
        return self.from_table(reference.NORMAL, j)

    def E(self, j: int) -> float:
        return self.from_table(reference.EXPONENTIAL, j)

    def fraction(self, j: int) -> float:
        return self.word(j) % 2**52 * 2.0**-52

    def spare(self, j: int) -> int:
        return self.word(j) >> 52

    def U(self, j: int) -> float:
        return ((4095 - self.spare(j)) + (self.supply(j).uniform() + 2.0**-54)) / 4096

    def rest(self, j: int) -> ExtraWords:
        supply = self.supply(j)
        supply.uniform()
        return supply

    def keeps(self, j: int, g: float) -> bool:
        U = self.U(j)
        return 1 - g >= U or exp(-g) > U

    def normal_over(self, j: int, root: float) -> float:
        v = 2 * self.fraction(j) - 1
        w = C * C - v * v
        if w < 0:
            return reference_2.NORMAL.finish(self.rest(j)) / root
        return (v * horner(NORMAL_P, w)[0]) / (horner(NORMAL_Q, w)[0] * root)

    def fine(self, j: int) -> float:
        s = self.rest(j)
        first, second = s.uniform(), s.uniform()
        u = (1 + self.fraction(j)) * SPAN + (LEAST - SPAN)
        if u >= 1:
            e = reference_2.EXPONENTIAL.finish(s)
        else:
            k = -1 - exponent(u)
            r = 2 - u * 2.0 ** (k + 1)
            e = r * horner(EXPONENTIAL_P, r)[0] + k * STEP
        if e >= 2.0**-12:
            return e
        return -log1p((first + (second + 2.0**-54) * 2.0**-53) * expm1(-(2.0**-12)))


# The least and the greatest double of a support, for the law's parameters.
Support = Callable[..., tuple[float, float]]


def between(least: float, most: float) -> Support:
    return lambda *_: (least, most)


LINE, POSITIVE, UNIT = between(-inf, inf), between(TINY, inf), between(TINY, math.nextafter(1, 0))


def held(real: Real, x: float, least: float, most: float) -> float:
    least = real.at_or_above(max(least, -real.largest))
    most = -real.at_or_above(max(-most, -real.largest))
    return min(max(real(x), least), most) if least <= most else real(x)


@dataclass(frozen=True)
class Definition:
    """A law. A count has no support."""

    function: Callable[..., float]
    support: Support | None = None
    word: Real | None = DOUBLE  # the type whose word it reads, or None for that of the sample

    def typed(self, real: Real, x: float, *parameters: float) -> float:
        return held(real, x, *self.support(*parameters)) if self.support else x
