"""The elementary functions of docs/design/law-bits.md in Python."""

from __future__ import annotations

import math
from math import inf


def from_hex(text: str) -> list[float]:
    return [float.fromhex(x) for x in text.split()]


PI, LN2, HIGH, LOW = from_hex(
    "0x1.921fb54442d18p+1 0x1.62e42fefa39efp-1 0x1.62e42feep-1 0x1.a39ef35793c76p-33"
)
ROOT_HALF = float.fromhex("0x1.6a09e667f3bcdp-1")
F = [1 / math.factorial(i) for i in range(22)]


def exponent(x: float) -> int:
    return math.frexp(x)[1] - 1


def scaled(x: float, n: int) -> float:
    """x * 2**n, rounded once."""
    try:
        return math.ldexp(x, n)
    except OverflowError:
        return x * inf


def exp_series(r: float) -> float:
    r2 = r * r
    r4 = r2 * r2
    A, B, C = ((F[i] + r * F[i + 1]) + r2 * (F[i + 2] + r * F[i + 3]) for i in (2, 6, 10))
    return r + r2 * (A + r4 * (B + r4 * C))


def exp(x: float) -> float:
    if x <= -2400:
        return 0.0
    if x >= 2400:
        return inf
    n = round(x * (1 / LN2))
    return scaled(1 + exp_series((x - n * HIGH) - n * LOW), n)


def expm1(x: float) -> float:
    return exp_series(x) if abs(x) < LN2 / 2 else exp(x) - 1


def atanh_series(s: float) -> float:
    z = s * s
    z2 = z * z
    z4 = z2 * z2
    A, B = ((1 / i + z * (1 / (i + 2))) + z2 * (1 / (i + 4) + z * (1 / (i + 6))) for i in (3, 11))
    return A + z4 * (B + z4 * (1 / 19 + z * (1 / 21)))


def log(x: float) -> float:
    if x == 0:
        return -inf
    fraction, n = math.frexp(x)
    if fraction < ROOT_HALF:
        n -= 1
    m = math.ldexp(x, -n) - 1
    s = m / (2 + m)
    return n * HIGH + (m - (s * (m - 2 * s * s * atanh_series(s)) - n * LOW))


def log1p(x: float) -> float:
    s = 1 + x
    return -inf if s == 0 else log(s) + (x - (s - 1)) / s  # one way: no law asks for log1p(-1)


def sin(x: float) -> float:
    z = x * x
    z2 = z * z
    z4 = z2 * z2
    A, B = ((F[i] - z * F[i + 2]) + z2 * (F[i + 4] - z * F[i + 6]) for i in (3, 11))
    return x - x * z * (A + z4 * (B + z4 * (F[19] - z * F[21])))
