"""Audits format 1's tables with 200-bit arithmetic, and bounds the CDF error of the double samples.

usage: audit.py PRINT_TABLES_PROGRAM

With exact arithmetic, a piece whose threshold bounds G gives exactly exp(-G) on its interval. So the error
of the CDF is that of the pieces' ends, plus what rounding does to a sample and to a comparison.
"""

from __future__ import annotations

import math
import subprocess
import sys
from collections import defaultdict
from dataclasses import dataclass
from typing import Callable

import mpmath
from mpmath import mpf
from reference import DOUBLE, FLOAT, Real

mpmath.mp.prec = 200
GOAL = 1e-15
SLOTS = 2048
TAIL_PIECES = 65
CELL = 2.0**-53  # the spacing of a uniform


@dataclass(frozen=True)
class Law:
    """The distribution of |x|. G rises, so a piece has its extremes at its ends."""

    name: str
    sides: int
    G: Callable[[mpf], mpf]
    beyond: Callable[[mpf], mpf]
    peak: mpf

    def pdf(self, x: mpf) -> mpf:
        return self.peak * mpmath.exp(-self.G(x))


NORMAL = Law(
    "normal", 2, lambda x: x * x / 2, lambda x: mpmath.erfc(x / mpmath.sqrt(2)), mpmath.sqrt(2 / mpmath.pi)
)
EXPONENTIAL = Law("exponential", 1, lambda x: x, lambda x: mpmath.exp(-x), mpf(1))


def require(condition: bool, what: str) -> None:
    if not condition:
        sys.exit(f"FAILED: it is not true that {what}")


class Audit:
    def __init__(self, law: Law) -> None:
        self.law = law
        self.worst: dict[str, float] = defaultdict(float)
        self.margin = math.inf

    def note(self, figure: str, value: mpf) -> None:
        self.worst[figure] = max(self.worst[figure], abs(float(value)))

    def check_threshold(self, where: str, t: mpf, rise: mpf) -> None:
        require(rise <= t < 1, f"{where}: the threshold lies between the largest G - g0 and 1")
        self.margin = min(self.margin, float(t - rise))

    def check_end(self, where: str, x: float, p: mpf) -> mpf:
        """Returns the error of the CDF at x, which should have p beyond it."""
        error = self.law.beyond(mpf(x)) - p
        require(
            abs(error) <= self.law.pdf(mpf(x)) * math.ulp(x) / 2, f"{where}: its end is the nearest double"
        )
        return error

    def check_entry(self, where: str, real: Real, entry: list[float], a: float, d: float, rise: mpf) -> mpf:
        """Returns the most by which the vector pass can displace a sample, before its last rounding."""
        base, step = entry
        H = step * real.S
        t = 1 - mpf(d) / H
        self.check_threshold(where, min(t, mpf(1 - d / H)), rise)
        require(threshold_of(real, step) >= max(t, 1 - d / H), f"{where}: every u below t is marked")
        offset = abs(base - (mpf(a) + d + mpf(real.z) * H))
        ulp = real.decode(real.encode(base) + 1) - base
        require(offset <= ulp / 2 + 2 * math.ulp(H), f"{where}: base is right to its rounding")
        return offset + math.ulp(2 * H) / 2 + H * CELL

    def check_piece(
        self, where: str, row: list[float], p: mpf, share: mpf, entries: list[list[float]]
    ) -> None:
        """The piece should have p beyond its start, and hold `share`."""
        law = self.law
        a, d, g0, t, fork = row
        b = a + d
        require(fork == 0 and mpf(a) + d == b, f"{where}: it is an interval with doubles for ends")
        at_a, at_b = self.check_end(where, a, p), self.check_end(where, b, p - share)
        self.note("slot" if entries else "tail piece", (at_a - at_b) / share)
        require(abs(law.G(mpf(a)) - g0) <= math.ulp(g0) / 2, f"{where}: g0 is the least G, rounded")
        rise = law.G(mpf(b)) - g0
        self.check_threshold(where, mpf(t), rise)

        # The finish rounds t twice, u, u - t and the product, each by at most a cell of u.
        H = entries[0][1] if entries else d / (1 - t)
        displacement = mpf(6 * CELL * H)
        if entries:
            displacement = max(displacement, self.check_entry(where, DOUBLE, entries[0], a, d, rise))
            self.check_entry(where, FLOAT, entries[1], a, d, rise)
        displacement += math.ulp(b) / 2

        # A comparison sees G at the rounded w, itself rounded, against uniforms on a lattice. That changes
        # the density by this factor at most, and moves probability only inside the piece.
        tilt = law.G(b + displacement) - law.G(mpf(b)) + 2 * math.ulp(float(law.G(mpf(b)))) + 16 * CELL
        ends = max(abs(at_a), abs(at_b))
        self.note("ends", ends / law.sides)
        self.note("total", (ends + displacement * law.pdf(a - displacement) + 2 * tilt * share) / law.sides)


def threshold_of(real: Real, step: float) -> float:
    """The threshold that the vector pass compares with, from the low bits of step."""
    span = 1 << real.T
    return ((span // 2 - real.encode(step)) % span or span) / span


def audit(law: Law, rows: dict[str, list[list[float]]]) -> None:
    pieces = rows["piece"]
    require(rows["fork"] == [[SLOTS, TAIL_PIECES, 0, law.sides - 1]], "the tail is halved into 65 pieces")
    require(pieces[SLOTS - 1][4] == 1, "the last slot forks")
    for real in DOUBLE, FLOAT:
        require(threshold_of(real, rows[real.name][-1][1]) == 1, "the last slot marks every lane")

    found = Audit(law)
    for s in range(SLOTS - 1):
        entries = [rows["double"][s], rows["float"][s]]
        found.check_piece(f"{law.name} slot {s}", pieces[s], 1 - mpf(s) / SLOTS, mpf(1) / SLOTS, entries)
    for k in range(TAIL_PIECES):
        p = mpf(2) ** -k / SLOTS
        found.check_piece(f"{law.name} tail piece {k}", pieces[SLOTS + k], p, p / 2, [])

    intervals = pieces[: SLOTS - 1] + pieces[SLOTS:]
    ends = [0, *(a + d for a, d, *_ in intervals)]
    require([a for a, *_ in intervals] == ends[:-1], "each piece starts exactly where the one before ends")

    a, d, _, t, _ = pieces[-1]
    top = 1 - CELL
    largest = max(a + d * top, a + (top - t) * (d / (1 - t)))
    cut = float(law.beyond(mpf(largest)))  # the last piece holds this as well
    total = found.worst["total"] + cut
    print(f"{law.name}: {len(intervals)} intervals, with no gap or overlap")
    print(f"  relative error of a slot's probability         {found.worst['slot']:.2g}")
    print(f"  relative error of a tail piece's probability   {found.worst['tail piece']:.2g}")
    print(f"  least margin of a threshold over G             {found.margin:.2g}")
    print(f"  CDF error at the ends of pieces                {found.worst['ends']:.2g}")
    print(f"  CDF error of doubles, rounding included        {total:.2g} at most (goal {GOAL})")
    print(f"  largest value                                  {largest!r}, as float {FLOAT(largest):.9g}")
    print(f"  true probability beyond it                     {cut:.2g}")
    require(total <= GOAL, "the CDF error meets its goal")


def read_tables(program: str) -> dict[str, dict[str, list[list[float]]]]:
    """The rows of numbers that print_tables.cpp gives, by table and by kind."""
    tables: dict[str, dict[str, list[list[float]]]] = defaultdict(lambda: defaultdict(list))
    for line in subprocess.check_output(program, text=True).splitlines():
        name, kind, *numbers = line.split()
        tables[name][kind].append([int(x) if x.isdigit() else float.fromhex(x) for x in numbers])
    return tables


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    tables = read_tables(sys.argv[1])
    for law in NORMAL, EXPONENTIAL:
        audit(law, tables[law.name])


if __name__ == "__main__":
    main()
