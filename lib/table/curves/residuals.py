"""Cuts what a curve leaves of its density into slots and pieces. docs/design/format-2.md has the rules.

The residual is a density in one variable y: the curve's own v or u up to 1, and beyond that the tail's x.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, partial

import mpmath
from fits import ExponentialCurve, NormalCurve
from mpmath import mpf

SLOTS = 2048
TAIL_PIECES = 56
GREATEST_T = 0.75
G_MARGIN = mpf(2) ** -24  # far above the rounding error of G

Function = Callable[[mpf], mpf]


def rounded(x: mpf, bits: int, direction: str) -> float:
    """To nearest (n), down (f) or up (c)."""
    return float(mpmath.fadd(x, 0, prec=bits, rounding=direction))


@dataclass
class Stretch:
    """A range of y on which the residual is smooth. `mass` is any primitive of `density`."""

    lo: mpf
    hi: mpf
    density: Function
    mass: Function
    g: Function
    turns: list[mpf] = field(default_factory=list)  # of G


@dataclass
class Piece:
    a: float = 0
    d: float = 0
    g0: float = 0
    t: float = 0
    fork: int = 0


def zeros_of(function: Function, places: list[mpf]) -> list[mpf]:
    brackets = [(a, b) for a, b in zip(places, places[1:]) if function(a) * function(b) < 0]
    return [mpmath.findroot(function, bracket, solver="anderson", tol=1e-60) for bracket in brackets]


def curved(lo: mpf, hi: mpf, ratio: Function, mass: Function, turns: list[mpf]) -> Stretch:
    return Stretch(lo, hi, lambda y: ratio(y) - 1, mass, lambda y: -mpmath.log(ratio(y) - 1), turns)


def normal_stretches(curve: NormalCurve) -> list[Stretch]:
    def beyond(x: mpf) -> mpf:
        return mpmath.erfc(x / mpmath.sqrt(2))

    places = [curve.c * (1 - (1 - mpf(i) / 500) ** 3) for i in range(1, 501)]
    turns = zeros_of(curve.log_ratio_slope, places)
    body = curved(mpf(0), curve.c, curve.ratio, lambda v: -beyond(curve.at(v)[0]) - v, turns)
    seam = curve.at(curve.c)[0]
    return [
        body,
        Stretch(seam, mpmath.inf, lambda x: 2 * mpmath.npdf(x), lambda x: -beyond(x), lambda x: x * x / 2),
    ]


def exponential_stretches(curve: ExponentialCurve) -> list[Stretch]:
    """Masses here are `span` times the probabilities."""
    turns = zeros_of(curve.log_ratio_slope, [mpf(i) / 100 for i in range(101)])

    def ratio(k: int, u: mpf) -> mpf:
        return curve.ratio(2 - mpmath.ldexp(u, k + 1), k)

    def mass(k: int, u: mpf) -> mpf:
        return curve.span * mpmath.exp(-k * curve.STEP - curve.at(2 - mpmath.ldexp(u, k + 1))[0]) - u

    def interval(k: int) -> Stretch:
        lo = mpmath.ldexp(1, -k - 1)
        return curved(lo, 2 * lo, partial(ratio, k), partial(mass, k), [(2 - r) * lo for r in turns])

    def tail(x: mpf) -> mpf:
        return curve.span * mpmath.exp(-x)

    last = Stretch(curve.INTERVALS * curve.STEP, mpmath.inf, tail, lambda x: -tail(x), lambda x: x)
    return [*map(interval, reversed(range(curve.INTERVALS))), last]


class Table:
    """Places are probabilities of the residual, from 0 to 1."""

    def __init__(self, stretches: list[Stretch]) -> None:
        self.stretches = stretches
        masses = [each.mass(each.hi) - each.mass(each.lo) for each in stretches]
        self.whole = sum(masses)
        self.starts = [sum(masses[:i]) / self.whole for i in range(len(masses))]
        self.quantile = cache(self.solve)
        self.latest = mpf(0)

        self.pieces = [Piece()] * SLOTS
        self.forks: list[tuple[int, int, int]] = []
        for slot in range(SLOTS - 1):
            self.pieces[slot] = self.piece(mpf(slot) / SLOTS, mpf(slot + 1) / SLOTS)
        ends = [1 - mpmath.ldexp(1, -k) / SLOTS for k in range(TAIL_PIECES + 1)]
        self.pieces[SLOTS - 1] = self.fork([self.piece(p, q) for p, q in zip(ends, ends[1:])], 0)

    def solve(self, index: int, place: mpf) -> mpf:
        """Newton's method from the latest answer, with bisection wherever it would leave the bracket."""
        within = self.stretches[index]
        if place == self.starts[index]:
            return within.lo
        if place in self.starts:
            return within.hi
        target = within.mass(within.lo) + (place - self.starts[index]) * self.whole
        lo, hi = within.lo, min(within.hi, mpf(100))
        y = self.latest if lo < self.latest < hi else lo
        while True:
            excess = within.mass(y) - target
            step = excess / within.density(y)
            if abs(step) < 1e-25:
                self.latest = y - step
                return self.latest
            lo, hi = (lo, y) if excess > 0 else (y, hi)
            y = y - step if lo < y - step < hi else (lo + hi) / 2

    def fork(self, parts: list[Piece], cut: int) -> Piece:
        self.forks.append((len(self.pieces), len(parts), cut))
        self.pieces += parts
        return Piece(fork=len(self.forks))

    def piece(self, p: mpf, q: mpf) -> Piece:
        index = sum(start <= p for start in self.starts) - 1
        if index + 1 < len(self.starts) and (edge := self.starts[index + 1]) < q:
            cut = int(mpmath.floor(mpmath.ldexp((edge - p) / (q - p), 64)))
            return self.fork([self.piece(p, edge), self.piece(edge, q)], cut)

        within = self.stretches[index]
        lo, hi = self.quantile(index, p), self.quantile(index, q)
        values = [within.g(y) for y in (lo, hi, *within.turns) if lo <= y <= hi]
        if max(values) - min(values) > GREATEST_T:
            return self.fork([self.piece(p, (p + q) / 2), self.piece((p + q) / 2, q)], 0)

        # A stretch's own end is left out, since G there is the next one's.
        a = rounded(lo, 53, "n")
        b = rounded(hi - mpf(2) ** -80, 53, "f") if hi == within.hi else rounded(hi, 53, "n")
        g0 = rounded(min(values) - G_MARGIN, 53, "n")
        return Piece(a, rounded(mpf(b) - a, 53, "f"), g0, rounded(max(values) + G_MARGIN - g0, 24, "c"))
