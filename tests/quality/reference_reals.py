"""The laws of docs/design/law-bits.md in Python. It shares nothing with the library."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import count
from math import sqrt

from reference import DOUBLE
from reference_elementary import LN2, PI, exp, expm1, exponent, from_hex, log, log1p, sin
from reference_words import LINE, POSITIVE, TINY, UNIT, Definition, Words, middle


def gamma_G(d: float, y: float) -> float:
    if abs(y) > 1 / 16:
        return 3 * d * (y * (1 - y * (0.5 - y * (1 / 3))) - log1p(y))
    total = 0.0
    for k in range(16, 3, -1):
        total = 1 / k - y * total
    return 3 * ((d * (y * y)) * (y * y)) * total


def raised(words: Words, shape: float, j: int) -> float:
    d = shape + 2 / 3 if shape < 1 else shape - 1 / 3
    while True:
        y = words.normal_over(j, sqrt(9 * d))
        if y > -1 and words.keeps(j, gamma_G(d, y)):
            t = 1 + y
            return (d * t) * (t * t)
        j += 8


LOG2_E = float.fromhex("0x1.71547652b82fep+0")


def drop(words: Words, rate: float) -> float:
    return words.fine(1) * (LOG2_E / rate)


def power(t: float) -> tuple[float, float]:
    n = round(t)
    r = t - n
    r2, c, c2 = r * r, LN2, LN2 * LN2
    even = 1 + r2 * (c2 * 5 / 44 + r2 * (c2 * c2 / 792 + r2 * (c2 * c2 * c2 / 665280)))
    odd = r * (c / 2 + r2 * (c * c2 / 66 + r2 * (c * c2 * c2 / 15840)))
    return (even + odd) * 2.0**n, even - odd


def gamma(words: Words, shape: float, scale: float) -> float:
    x = raised(words, shape, 0)
    if shape >= 1:
        return x * scale
    t = drop(words, shape)
    if t <= 800:
        above, below = power(t)
        return x * below / above * scale
    return exp((log(x) + log(scale)) - t * LN2)


def chi_squared(words: Words, degrees: float) -> float:
    return gamma(words, max(degrees / 2, TINY), 2)


def beta(words: Words, a: float, b: float) -> float:
    x, y = raised(words, a, 0), raised(words, b, 2)
    if a >= 1 and b >= 1:
        return x / (x + y)
    rare = a < 1 and b < 1 and words.U(1) < min(a, b) / (a + b)
    t = drop(words, a) if (a < b) != rare else -drop(words, b)
    if abs(t) <= 800:
        above, below = power(t)
        X, Y = x * below, y * above
        if Y <= 2.0**1020:
            return X / (X + Y)
    logit = (log(x) - log(y)) - t * LN2
    odds = exp(-abs(logit))
    return odds / (1 + odds) if logit < 0 else 1 / (1 + odds)


INNER = from_hex("0 -0x1.7137d6p+0 0x1.6bba32p-1 -0x1.aa6644p-2 0x1.8999a8p-3 -0x1.67dcep-5")
OUTER = from_hex("0 0x1.9978a4e2p+0 -0x1.489945bp-3 0x1.751bc1p-5 -0x1.ffb24ap-8 0x1.31ac7p-11")
EDGE = from_hex(
    "0x1.ffff2b351cp-1 -0x1.98f607094p-4 -0x1.1a4bddbbp-5 -0x1.4d2baeecp-10 0x1.15eef7c8p-9 -0x1.b24d77p-13"
)
K, PEAK = from_hex("0x1.d731ap-1 0x1.410c4p+0")
GAP = 1.25 * 2.0**-20


def value(c: Sequence[float], x: float) -> float:
    return (c[0] + c[1] * x) + (x * x) * ((c[2] + c[3] * x) + (x * x) * (c[4] + c[5] * x))


def slope(c: Sequence[float], x: float) -> float:
    return c[1] + x * (2 * c[2] + x * (3 * c[3] + x * (4 * c[4] + x * (5 * c[5]))))


def bound(z: float) -> float:
    b = value(EDGE, min(z, 5))
    b2 = b * b
    return (b2 * b2) * (b2 * b2)


def quantile_and_share(u: float) -> tuple[float, float]:
    e = exponent(u)
    r = u * 2.0**-e - 1
    root = sqrt((K * K - e) + value(INNER, r))
    z = value(OUTER, root - K)
    steepness = -slope(OUTER, root - K) * slope(INNER, r) * (1 + r) / (2 * root * u)
    return z, exp(-0.5 * z * z) * steepness / PEAK


def rough_try(words: Words, j: int, near: float, far: float) -> float | None:
    first = bound(far) - GAP
    last = (2 + GAP) - bound(-near) if near < 0 else bound(near) * (1 + 2.0**-13)
    s = first + words.fraction(j) * (last - first)
    u = min(s, 2 - s)
    if u >= 2.0**-20:
        z, share = quantile_and_share(u)
        if not (words.spare(j) >= 6 or words.U(j) < share):
            return None
    else:
        start = quantile_and_share(2.0**-20)[0]
        t = words.E(j + 1) / start
        z = start + t
        if not (2.0**-20 - u <= exp(-0.5 * start * start) / (start * PEAK) and words.keeps(j, 0.5 * t * t)):
            return None
    return -z if s > 1 else z


def truncated_normal(words: Words, mean: float, stddev: float, lo: float, hi: float) -> float:
    lift = 2.0**100 if stddev < 2.0**-1000 else 1.0
    left, right, per = lift * (mean - lo), lift * (hi - mean), 1 / (lift * stddev)
    side, origin = (-1, hi) if right < min(left, DOUBLE.largest) else (1, lo)
    near, far, width = -min(left, right) * per, max(left, right) * per, lift * (hi - lo) * per
    if near <= 4 and width >= 2.0**-7:
        for j in count(0, 2):
            if (z := rough_try(words, j, near, far)) is not None:
                x = mean + side * stddev * z
                if lo < x < hi or near <= z <= far:
                    return x
    for j in count(0, 2):
        if near * width <= 0.125:
            t, m = words.fraction(j) * width, min(near, 0)
            x, g = origin + words.fraction(j) * (side * (hi - lo)), t * (near + 0.5 * t) + 0.5 * m * m
        else:
            e, period = words.fine(j), min(near * width, 1024)
            t = (e - round(e / period - 0.5) * period) / near
            x, g = origin + side * stddev * t, 0.5 * t * t
        if words.keeps(j, g):
            return x


def lognormal(words: Words, m: float, s: float) -> float:
    return exp(m + s * words.N(0))


def weibull(words: Words, shape: float, scale: float) -> float:
    logarithm = log(words.E(0)) / shape
    return scale * exp(logarithm) if abs(logarithm) < 700 else exp(logarithm + log(scale))


def student_t(words: Words, degrees: float) -> float:
    e = 2 * words.E(0)
    w, sine = e / degrees, sin(PI * (middle(words.word(1)) - 0.5))
    if w < 2.0**-60:
        return sine * sqrt(e)
    factor = sine * sqrt(degrees)
    if w < 700:
        return factor * sqrt(expm1(w))
    return math.copysign(exp(w / 2 + log(abs(factor))), sine)


def von_mises(words: Words, mean: float, kappa: float) -> float:
    for j in count(0, 2):
        if kappa < 0.4:
            z, x = 0.0, PI * (2 * middle(words.word(j)) - 1)
        else:
            z = words.N(j)
            x = z * (PI / 2) / sqrt(kappa)
        if abs(x) <= PI:
            chord = sqrt(kappa) * sin(x / 2)
            if words.E(j + 1) >= 2 * chord * chord - z * z / 2:
                return mean + x


def maxwell_juttner(words: Words, theta: float) -> float:
    root, h = sqrt(theta), sqrt(PI / 2)
    w = h, root, 1.5 * h * theta, 2 * theta * root
    for j in count(0, 5):
        left, i = (w[0] + w[1] + w[2] + w[3]) * middle(words.word(j)), 0
        while i < 3 and left >= w[i]:
            left, i = left - w[i], i + 1
        e = words.E(j + 1) if i < 2 else words.E(j + 1) + words.E(j + 2)
        e = e + words.N(j + 3) * words.N(j + 3) / 2 if i % 2 == 0 else e + words.E(j + 3)
        a, b = root * sqrt(e), sqrt(2 + theta * e)
        if middle(words.word(j + 4)) * (sqrt(2) + a) <= b:
            return a * b


LAWS = {
    "normal": Definition(lambda words, *p: words.own("normal", *p), LINE, None),
    "exponential": Definition(lambda words, *p: words.own("exponential", *p), POSITIVE, None),
    "uniform": Definition(
        lambda words, *p: words.own("uniform", *p), lambda lo, hi: (lo, DOUBLE.below(hi)), None
    ),
    "gamma": Definition(gamma, POSITIVE),
    "chi_squared": Definition(chi_squared, POSITIVE),
    "beta": Definition(beta, UNIT),
    "truncated_normal": Definition(truncated_normal, lambda mean, stddev, lo, hi: (lo, hi)),
    "lognormal": Definition(lognormal, POSITIVE),
    "weibull": Definition(weibull, POSITIVE),
    "student_t": Definition(student_t, LINE),
    "von_mises": Definition(von_mises, LINE),
    "maxwell_juttner": Definition(maxwell_juttner, POSITIVE),
}
