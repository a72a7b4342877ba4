"""The elementary functions of docs/design/table-free-bits.md in Python."""

from __future__ import annotations

import math

from reference import DOUBLE
from reference_elementary import HIGH, LN2, LOW, from_hex

EVEN = from_hex("0x1.5555555555786p-1 0x1.249249b50cd5fp-2 0x1.74752e9a441b9p-3 0x1.3aec1af1beea9p-3")
ODD = from_hex("0x1.99999998ec96ap-2 0x1.c71bff891e238p-3 0x1.384cebdc33ffdp-3")


def within(x: float, least: float, most: float) -> float:
    return min(max(x, least), most)


def poly(z: float, c0: float, c1: float, c2: float) -> float:
    return z * (z * c2 + c1) + c0


def split(x: float) -> tuple[int, float]:
    n = round(x * (1 / LN2))
    r = (x - n * HIGH) - n * LOW
    z = r * r
    even, odd = z * poly(z, 5 / 88, 1 / 1584, 1 / 1330560) + 0.5, r * poly(z, 0.5, 1 / 66, 1 / 15840)
    return n, odd / (even - 0.5 * odd)


def in_three_steps(f: float, n: int, m: float) -> float:
    """f * 2**n * (1 + m)"""
    n1 = within(n, -1010, 1010)
    n2 = within(n - n1, -1010, 1010)
    return f * (2.0**n1 * (1 + m)) * 2.0**n2 * 2.0 ** (n - n1 - n2)


def Exp(x: float, f: float = 1.0) -> float:
    return in_three_steps(f, *split(within(x, -1500, 1500)))


def Expm1(x: float) -> float:
    if x > 700:  # one way: only Python's pareto asks for so much
        return Exp(x)
    n, m = split(max(x, -700))
    return 2.0**n * m + (2.0**n - 1)


def steps(a: float, b: float) -> int:
    return (DOUBLE.encode(a) - DOUBLE.encode(b) + 2**51) // 2**52


def series(n: int, s: float) -> float:
    z = s * s
    z2 = z * z
    even, odd = z2 * poly(z2, *EVEN[1:]) + EVEN[0], poly(z2, *ODD)
    return s * z * (z * odd + even) + (n * LN2 + (s + s))


def LogRatio(a: float, b: float) -> float:
    n = steps(a, b)
    m = math.ldexp(a, -n)
    return series(n, (m - b) / (m + b))


def Log(x: float) -> float:
    return LogRatio(x, 1.0)


def LogNear(x: float, y: float) -> float:
    n = steps(x, 1.0)
    t = y if n == 0 else math.ldexp(x, -n) - 1
    return series(n, t / (t + 2))


def Log1p(x: float) -> float:
    return LogNear(1 + x, x)
