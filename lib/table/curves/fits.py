"""Fits format 2's two curves: each marks as few lanes as it can, while its density stays under the true one.

A curve's ratio is the true density over its own. At the best fit the ratio comes down to 1 at the ends of the
range and touches it at a few places between. Given those places, Newton's method finds the coefficients; a
descent then moves the places to where the fewest lanes are marked.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import mpmath
from mpmath import mpf

mpmath.mp.dps = 40

# The ratio stays this far above 1. That outlasts the rounding of the coefficients, and keeps G finite.
MARGIN = mpf(2) ** -15


def to_float(x: mpf) -> mpf:
    with mpmath.workprec(24):
        return +x


def to_grid(x: mpf, bits: int) -> mpf:
    return mpmath.ldexp(mpmath.nint(mpmath.ldexp(x, bits)), -bits)


def with_slopes(terms: Sequence[mpf], x: mpf) -> tuple[mpf, mpf, mpf]:
    """A polynomial, from its constant term up, and its first two derivatives."""
    value = slope = bend = mpf(0)
    for term in reversed(terms):
        value, slope, bend = value * x + term, slope * x + value, bend * x + 2 * slope
    return value, slope, bend


@dataclass(frozen=True)
class NormalCurve:
    """|x| = v P(w) / Q(w) with w = c^2 - v^2, for v uniform on [0, 1] and marked beyond c."""

    c: mpf
    p: Sequence[mpf]
    q: Sequence[mpf]  # its last term is 1

    def at(self, v: mpf) -> tuple[mpf, mpf, mpf]:
        """x and its first two derivatives."""
        w = self.c**2 - v * v
        (p, p1, p2), (q, q1, q2) = with_slopes(self.p, w), with_slopes(self.q, w)
        r = p / q
        r1 = (p1 - r * q1) / q
        r2 = (p2 - 2 * r1 * q1 - r * q2) / q
        return v * r, r - 2 * v * v * r1, 4 * v**3 * r2 - 6 * v * r1

    def ratio(self, v: mpf) -> mpf:
        x, slope, _ = self.at(v)
        return 2 * mpmath.npdf(x) * slope

    def log_ratio_slope(self, v: mpf) -> mpf:
        x, slope, bend = self.at(v)
        return bend / slope - x * slope

    def marked(self) -> mpf:
        return 1 - self.c


@dataclass(frozen=True)
class ExponentialCurve:
    """x = k STEP + r P(r) where u = (2 - r) / 2^(k + 1), with u on LEAST + [0, span], marked from 1."""

    span: mpf
    p: Sequence[mpf]  # their sum is STEP, so the intervals meet

    STEP = mpf(0xB172) / 2**16  # just under ln 2, and so short that its multiples are exact
    INTERVALS = 12
    LEAST = mpf(2) ** -INTERVALS

    def at(self, r: mpf) -> tuple[mpf, mpf, mpf]:
        """x - k STEP and its first two derivatives."""
        return with_slopes([mpf(0), *self.p], r)

    def ratio(self, r: mpf, k: int = 0) -> mpf:
        x, slope, _ = self.at(r)
        return self.span * 2 ** (k + 1) * slope * mpmath.exp(-x - k * self.STEP)

    def log_ratio_slope(self, r: mpf) -> mpf:
        _, slope, bend = self.at(r)
        return bend / slope - slope

    def marked(self) -> mpf:
        return 1 - (1 - self.LEAST) / self.span


def descend(cost: Callable[[list[int]], mpf], start: list[int]) -> list[int]:
    """Moves one integer at a time by 1, for as long as that lowers the cost."""
    best, least = start, cost(start)
    while True:
        moves = [[*best[:i], best[i] + step, *best[i + 1 :]] for i in range(len(best)) for step in (-1, 1)]
        lower, move = min((cost(move), move) for move in moves)
        if lower >= least:
            return best
        best, least = move, lower


def fit_normal() -> NormalCurve:
    """Q's first zero is put just beyond v = 1, so that no marked lane divides by 0."""

    def curve_of(unknowns: Sequence[mpf]) -> NormalCurve:
        return NormalCurve(unknowns[0], unknowns[1:5], [*unknowns[5:], mpf(1)])

    def solve(places: list[int]) -> NormalCurve:
        touches = [1 - mpf(2) ** (mpf(-place) / 32) for place in places]

        def conditions(*unknowns: mpf) -> list[mpf]:
            curve = curve_of(unknowns)
            levels = [curve.ratio(v) - 1 - MARGIN for v in (mpf(0), *touches, curve.c)]
            pole = with_slopes(curve.q, curve.c**2 - (1 + mpf(2) ** -14) ** 2)[0]
            return [*levels, *map(curve.log_ratio_slope, touches), pole]

        guess = ("0.99834", "0.00131", "0.3351", "5.784", "8.025", "0.000384", "0.1215", "2.933", "7.240")
        return curve_of(list(mpmath.findroot(conditions, [mpf(each) for each in guess], tol=1e-50)))

    best = solve(descend(lambda places: solve(places).marked(), [45, 115, 206]))
    return NormalCurve(to_grid(best.c, 23), [*map(to_float, best.p)], [*map(to_float, best.q)])


def fit_exponential() -> ExponentialCurve:
    """The first interval decides: with STEP under ln 2, the ratio grows a little from each to the next."""

    def curve_of(unknowns: Sequence[mpf]) -> ExponentialCurve:
        return ExponentialCurve(unknowns[0], [ExponentialCurve.STEP - sum(unknowns[1:]), *unknowns[1:]])

    def solve(places: list[int]) -> list[mpf]:
        touch = mpf(places[0]) / 256

        def conditions(*unknowns: mpf) -> list[mpf]:
            curve = curve_of(unknowns)
            levels = [curve.ratio(r) - 1 - MARGIN for r in (mpf(0), touch, mpf(1))]
            return [*levels, curve.log_ratio_slope(touch)]

        return list(
            mpmath.findroot(conditions, [mpf(each) for each in ("1", "0.14", "0", "0.05")], tol=1e-50)
        )

    span, *terms = solve(descend(lambda places: curve_of(solve(places)).marked(), [118]))
    return curve_of([to_grid(span, 23), *(to_grid(term, 24) for term in terms)])
