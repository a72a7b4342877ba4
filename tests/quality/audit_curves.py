"""Proves that format 2's curves stay under their densities, audits the residual tables, and bounds the CDF
error of the double samples.

usage: audit_curves.py PRINT_TABLES_PROGRAM

A ratio's extremes lie at the ends of its range or at the zeros of a polynomial. Those are bracketed in exact
arithmetic, and the ratio is evaluated on the brackets in interval arithmetic. The same brackets give the
extremes of G on each piece.
"""

from __future__ import annotations

import math
import sys
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

import mpmath
from audit import CELL, GOAL, SLOTS, read_tables, require
from curves import ExponentialCurve, NormalCurve, number
from mpmath import mp, mpf
from rounding import ELEMENTARY, UNIT

TAIL_SIDE = 2  # a y above this is the tail's x
LEAST_MARGIN = 2.0**-25  # by which g0 and g0 + t must clear G as it is computed
LEAST_TAIL = 2.0**-64
PARTS = 4


class Piece(NamedTuple):
    a: float
    d: float
    g0: float
    t: float
    fork: int
    g_at_a: float  # these three are the library's own results
    g_at_b: float
    x_at_a: float


class Leaf(NamedTuple):
    """An interval, and the probability with which the finish chooses it."""

    index: int
    share: Fraction


def leaves_of(pieces: list[Piece], forks: list[list[int]], index: int, share: Fraction) -> Iterator[Leaf]:
    if pieces[index].fork == 0:
        yield Leaf(index, share)
        return
    first, count, cut = forks[pieces[index].fork - 1]
    require(2 <= count <= (2 if cut else 65), f"piece {index}: its fork has a possible number of pieces")
    halves = [Fraction(1, 2 ** min(k + 1, count - 1)) for k in range(count)]
    for k, part in enumerate([Fraction(cut, 2**64), 1 - Fraction(cut, 2**64)] if cut else halves):
        yield from leaves_of(pieces, forks, first + k, share * part)


class Audit:
    def __init__(self, curve: NormalCurve | ExponentialCurve) -> None:
        self.curve, self.law = curve, curve.law
        self.worst: dict[str, float] = defaultdict(float)
        self.margin = math.inf

    def note(self, figure: str, value: float | mpf) -> None:
        self.worst[figure] = max(self.worst[figure], abs(float(value)))

    def beyond(self, y: float) -> mpf:
        """The probability that a sample is marked, and has a greater y."""
        if y > TAIL_SIDE:
            return self.law.beyond(mpf(y))
        return self.curve.marked - self.curve.residual_below(mpf(y))

    def g(self, y: float | mpf) -> mpf:
        return self.law.G(mpf(y)) if y > TAIL_SIDE else -mpmath.log(self.curve.ratio(mpf(y)) - 1)

    def check_ends(self, where: str, ends: list[tuple[float, Fraction]], density: float, tail: mpf) -> None:
        """Each end should have that share of the residual beyond it. A cut is rounded to 64 bits."""
        for y, share in ends:
            error = abs(self.beyond(y) - number(mp, share) * self.curve.marked)
            allowed = 2 * density * math.ulp(y) + (0 if y > tail else 2.0**-64 * self.curve.marked)
            require(error <= allowed, f"{where}: its end lies at its quantile")
            self.note("ends", error)

    def check_piece(
        self, where: str, piece: Piece, ends: list[tuple[float, Fraction]], share: Fraction
    ) -> None:
        curve, law = self.curve, self.law
        a, b = piece.a, piece.a + piece.d
        require(a < b and 0 < piece.t < 1, f"{where}: it is an interval, with a t below 1")
        exact = [self.g(y) for y in (a, b, *(turn for turn in curve.turns if a < turn < b))]
        least, most = min(exact), max(exact)

        if a > TAIL_SIDE:
            density = float(law.pdf(mpf(a)))
            g_error = UNIT * float(most)
            x_error = 0.0
        else:
            require(any(lo <= a and b < hi for lo, hi in curve.stretches), f"{where}: it lies in one stretch")
            density = math.exp(-least) / curve.span
            # Narrower ranges give tighter bounds.
            cuts = [a + piece.d * k / PARTS for k in range(PARTS + 1)]
            parts = [curve.computed(lo, hi) for lo, hi in zip(cuts, cuts[1:])]
            ratio_error = max(part.ratio.error for part in parts)
            g_error = ratio_error / (math.exp(-most) - ratio_error)
            g_error += UNIT * (1 + ELEMENTARY * float(max(-least, most)))
            x_error = max(part.in_finish.error for part in parts)
            pdf = float(law.pdf(curve.x(mpf(a if curve.rises else b))))
            self.note("pass", pdf * max(part.in_pass.error for part in parts))
            self.note("finish x", pdf * x_error / (1 + math.exp(least)))

        # The model of the library's arithmetic must be that of the library.
        for result, wanted in zip((piece.g_at_a, piece.g_at_b), exact):
            require(abs(result - wanted) <= g_error, f"{where}: the library's G is right to its rounding")
        x = a if a > TAIL_SIDE else curve.x(mpf(a))
        require(abs(piece.x_at_a - x) <= x_error, f"{where}: the library's x is right to its rounding")

        margin = float(min(least - piece.g0, mpf(piece.g0) + piece.t - most)) - g_error - UNIT
        require(margin >= LEAST_MARGIN, f"{where}: g0 and t bound G as it is computed")
        self.margin = min(self.margin, margin)
        self.note("g", g_error)
        self.check_ends(where, ends, density, curve.seam + 1)

        # The recycled u has 52 bits, and 1 - t, H, u - t and the product are each rounded.
        displacement = 6 * CELL * piece.d / (1 - piece.t) + math.ulp(b) / 2
        top = piece.a + (1 - CELL - piece.t) * (piece.d / (1 - piece.t))
        require(a > TAIL_SIDE or top < 1, f"{where}: no y leaves the curve, so no exponential is 0")
        # A density that is wrong by a factor of up to 1 + tilt moves probability only inside its piece, and
        # moves the piece's own CDF, F, by at most 2 F (1 - F) tilt.
        tilt = g_error + 16 * CELL
        self.note("finish y", 4 * displacement * density + tilt / 2 * float(share) * float(curve.marked))


def audit(curve: NormalCurve | ExponentialCurve, rows: dict[str, list[list[float]]]) -> None:
    name, sides = curve.law.name, curve.law.sides
    curve.check_shape()
    least_ratio = min(mpf(ratio.a) for ratio in curve.ratios_at_extremes())
    require(least_ratio > 1, f"the {name}'s curve stays under its density")

    pieces = [Piece(*row) for row in rows["piece"]]
    leaves = [leaf for s in range(SLOTS) for leaf in leaves_of(pieces, rows["fork"], s, Fraction(1, SLOTS))]
    intervals = [index for index, piece in enumerate(pieces) if piece.fork == 0]
    require(sorted(leaf.index for leaf in leaves) == intervals, "every interval is reached, and in one way")

    found = Audit(curve)
    beyond, reached = Fraction(1), curve.stretches[0][0]
    for leaf in leaves:
        piece, where = pieces[leaf.index], f"{name} residual piece {leaf.index}"
        if piece.a > TAIL_SIDE > reached:
            require(curve.stretches[-1][1] - reached <= CELL, "the pieces cover the curve to its end")
            reached = float(curve.seam)
        require(0 <= piece.a - reached <= math.ulp(reached), f"{where}: it starts where the one before ends")
        reached = piece.a + piece.d
        # The last piece has twice its own probability: that of the tail beyond it too.
        ends = [(piece.a, beyond), (reached, beyond - leaf.share or leaf.share / 2)]
        found.check_piece(where, piece, ends, leaf.share)
        beyond -= leaf.share

    cut = float(curve.law.beyond(mpf(reached)))
    require(cut <= LEAST_TAIL, "the table reaches a tail of 2^-64")
    worst = found.worst
    in_finish = worst["ends"] + worst["finish x"] + worst["finish y"] + cut
    total = curve.lattice + (worst["pass"] + in_finish) / sides
    print(
        f"{name}: marks {100 * float(curve.marked):.4f} % of the lanes, and ends at {float(curve.seam):.6f}"
    )
    print(f"  least ratio of f to q, proved                  1 + {float(least_ratio - 1):.4g}")
    print(f"  intervals of the residual, which meet          {len(leaves)}")
    print(f"  rounding error of G, at most                   {worst['g']:.2g}")
    print(f"  least margin of g0 and t beyond that           {found.margin:.2g}")
    print(f"  CDF error at the ends of pieces                {worst['ends'] / sides:.2g}")
    print(f"  CDF error from the spacing of words            {curve.lattice:.2g}")
    print(f"  CDF error from the vector pass's rounding      {worst['pass'] / sides:.2g}")
    print(f"  CDF error from the finish                      {in_finish / sides:.2g}")
    print(f"  CDF error of doubles                           {total:.2g} at most (goal {GOAL})")
    print(f"  the table ends at                              {reached!r}, with 2^{math.log2(cut):.1f} beyond")
    require(total <= GOAL, "the CDF error meets its goal")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    tables = read_tables(sys.argv[1])
    for kind in NormalCurve, ExponentialCurve:
        constants = {name: rows[0] for name, rows in tables[f"{kind.law.name}-curve"].items()}
        audit(kind(constants), tables[f"{kind.law.name}-residual"])


if __name__ == "__main__":
    main()
