"""The laws of docs/design/table-free-bits.md in Python. It shares nothing with the library."""

from __future__ import annotations

from itertools import count
from math import floor, inf, sqrt

from reference import DOUBLE
from reference_counts import deviance, stirling
from reference_elementary import exponent
from reference_lane_math import Exp, Expm1, Log, Log1p, LogNear, LogRatio, within
from reference_reals import raised
from reference_words import LINE, POSITIVE, UNIT, Definition, Words, between


def small(words: Words, j: int) -> float:
    s = words.rest(j)
    first, second = s.uniform(), s.uniform()
    return (first + (second + 2.0**-54) * 2.0**-53) * 2.0**-12


def plain(words: Words, j: int) -> float:
    return words.fraction(j) + 2.0**-53


def V(words: Words, j: int) -> float:
    return plain(words, j) if plain(words, j) >= 2.0**-12 else small(words, j)


def gumbel(words: Words, location: float, scale: float) -> float:
    return location - scale * Log(words.fine(0))


def logistic(words: Words, location: float, scale: float) -> float:
    side = -scale if words.word(0) >> 63 else scale
    return location + side * LogRatio(2 - V(words, 0), V(words, 0))


def pareto(words: Words, shape: float, scale: float) -> float:
    return Exp(words.fine(0) * (1 / shape), scale)


def power(words: Words, a: float) -> float:
    return Exp(words.fine(0) * (-1 / a))


def triangular_at(u: float, lo: float, mode: float, hi: float) -> float:
    unit = 2 if max(-lo, hi) > 2.0**1022 else 1
    a, c, b = lo / unit, mode / unit, hi / unit
    left, right = (c - a) / (b - a), (b - c) / (b - a)
    return unit * (a + (b - a) * sqrt(u * left) if u < left else b - (b - a) * sqrt((1 - u) * right))


def triangular(words: Words, lo: float, mode: float, hi: float) -> float:
    return within(triangular_at(V(words, 0), lo, mode, hi), lo, hi)


def henyey_greenstein(words: Words, g: float) -> float:
    side, u = -1 if g < 0 else 1, V(words, 0)
    t = abs(g) * u
    r = (1 - abs(g)) / ((1 - abs(g)) + (t + t))
    return side - 2 * side * ((1 - u) * (1 + t)) * (r * r)


def inverse_gaussian(words: Words, mean: float, shape: float) -> float:
    m, z = min(mean, shape * 2.0**200), words.normal_over(0, 1.0)
    w = 0.5 * (m / shape) * (z * z)
    r = 1 + (w + sqrt(w * (w + 2)))
    return m * r if words.U(0) * (1 + r) < 1 else m / r


def parts(words: Words, shape: float, j: int) -> tuple[float, float]:
    return raised(words, shape, j), words.fine(j + 1) / shape if shape < 1 else 0.0


def over(words: Words, x: float, drop: float, m: float, n: float) -> float:
    y, other = parts(words, 0.5 * n, 2)
    return Exp(-(drop - other), within((x * (1 / m)) / (y * (1 / n)), DOUBLE.least_normal, DOUBLE.largest))


def fisher_f(words: Words, m: float, n: float) -> float:
    return over(words, *parts(words, 0.5 * m, 0), m, n)


def terms(words: Words, degrees: float, noncentrality: float) -> tuple[float, float, float]:
    if degrees > 1:
        left, others = noncentrality, degrees - 1
    else:
        left, others = noncentrality - 2 * words.fine(5), degrees + 1
        if left <= 0:
            x, drop = parts(words, 0.5 * degrees, 0)
            return 0.0, x + x, drop
    x, drop = parts(words, 0.5 * others, 0)
    z = words.normal_over(4, 1.0) + sqrt(abs(left))
    return z * z, x + x, min(drop, 200)


def noncentral_chi_squared(words: Words, degrees: float, noncentrality: float) -> float:
    square, x, drop = terms(words, degrees, noncentrality)
    return square + Exp(-drop, x)


def noncentral_f(words: Words, m: float, n: float, noncentrality: float) -> float:
    square, x, drop = terms(words, m, noncentrality)
    if square > 0:
        return over(words, 0.5 * (square + Exp(-drop, x)), 0.0, m, n)
    return over(words, 0.5 * x, drop, m, n)


def long_count(words: Words, x: float) -> int:
    k = floor(min(x, 2**63 - 1024))
    if x < 2**31:
        return k
    b = exponent(k) - 30
    return (k >> b) * 2**b + (words.word(1) >> 64 - b)


def zipf(words: Words, a: float) -> int:
    q = min(a - 1, 200.0)
    t = max(q * float.fromhex("-0x1.5a1a3ab24d1d7p+5"), -200.0)
    beyond, inside = Exp(t), -Expm1(t)
    stretch = 1 + q * Exp(q * float.fromhex("0x1.9f323ecbf984cp-2")) / inside
    for j in count(0, 2):
        w = V(words, j) * stretch
        if w >= 1:
            return 1
        x = 1.5 * Exp(LogNear(beyond + inside * w, inside * (w - 1)) * (-1 / q)) + 0.5
        if x < 2**31:
            x = float(floor(x))
        if words.spare(j) * (x * x) >= (q + 1) * (q + 2) * (4096 / 23):
            return long_count(words, x)
        surplus = x / q * (Expm1(-q * Log1p(-0.5 / x)) - Expm1(-q * Log1p(0.5 / x)))
        if words.U(j) * surplus <= 1:
            return long_count(words, x)


def log_series(words: Words, p: float) -> int:
    v = V(words, 0)
    if v >= p:
        return 1
    if p > 0.95:
        t = V(words, 2) * Log1p(-p)
        q = min(-Expm1(t), p)
        return 1 if v >= q else long_count(words, 1 + Log(v) / LogNear(q, -Exp(t)))
    k, w = 1, p
    if v >= 2.0**-12:
        total, goal = p, (v - 1) * Log1p(-p)
        while total <= goal:
            k, w = k + 1, w * p
            total = total + w * (1 / k)
        return k
    beyond = -v * Log1p(-p)
    while w > beyond * 2.0**-60:
        k, w = k + 1, w * p
    total = w / k
    while total <= beyond:
        k, w = k - 1, w / p
        total = total + w / k
    return k


def stirling_tail(n: float) -> float:
    o = 1 / n
    z = o * o
    return o * ((1 / 12 - z * (1 / 360)) + z * z * (1 / 1260 - z * (1 / 1680)))


class Overlap:
    """The number of items that two sets share, of `few` and `many` among N."""

    def __init__(self, few: float, many: float, N: float) -> None:
        self.few, self.many, self.N, self.neither = few, many, N, N - many - few

    def ratio(self, k: float) -> float:
        return ((self.few - k) * (self.many - k)) / ((k + 1) * (self.neither + (k + 1)))

    def sample(self, words: Words) -> int:
        return (
            self.by_sums(words)
            if self.few == 0 or self.few * self.many < 20 * self.N
            else self.by_tries(words)
        )

    def none(self) -> float:
        few, many, N, neither = self.few, self.many, self.N, self.neither
        if few <= 24 or neither < 24:
            above = below = 1.0
            for i in range(int(few)):
                above, below = above * ((N - many - i) * 2.0**-12), below * ((N - i) * 2.0**-12)
            return above / below
        e = (stirling_tail(N - many) + stirling_tail(N - few)) - (stirling_tail(N) + stirling_tail(neither))
        e = e + (few * LogRatio(N - many, N) + many * LogRatio(N - few, N))
        return Exp((neither + 0.5) * Log1p(few * many / (N * neither)) + e)

    def by_sums(self, words: Words) -> int:
        k, P = 0, [self.none()]
        S, upwards, v, tail = P[0], plain(words, 0) <= 1 - 2.0**-12, V(words, 0), small(words, 0)
        while not (v < S if upwards else S > 0.5 and P[k] < tail * 2.0**-60):
            P.append(P[k] * self.ratio(k))
            k, S = k + 1, S + P[-1]
        if not upwards:
            S = P[k]
            while tail >= S:
                k, S = k - 1, S + P[k - 1]
        return k

    def G(self, c: tuple[float, ...], cross: float, d: int) -> float:
        if abs(d) <= 32:
            R = 1.0
            for i in range(abs(d)):
                R = R * self.ratio(c[0] + min(d, 0) + i)
            return Log(R) if d < 0 else -Log(R)
        g = d * Log1p(cross / (c[2] * c[3]))
        for x, t in zip(c, (d, d, -d, -d)):
            if x + t == 0:
                t, g = t + 1, g + Log(x)
            g = g + (deviance(t, x) + 0.5 * LogRatio(x + t, x) + (stirling(x + t) - stirling(x)))
        return g

    def by_tries(self, words: Words) -> int:
        few, many, N = self.few, self.many, self.N
        mode = float(floor((few + 1) * (many + 1) / (N + 2)))
        c = mode, self.neither + mode, few - mode, many - mode
        errors = DOUBLE.fma(mode, N, -(mode * N)) - DOUBLE.fma(few, many, -(few * many))
        cross = (mode * N - few * many) + errors
        variance = (few * many) * ((N - few) * (N - many)) / (N * N * (N - 1))
        width = 0.8577638849607068 * sqrt(variance + 0.5) + 0.4494580810294494
        least, most = -min(c[0], 2**40), min(c[2], 2**40)

        o = [1 / (x + 0.5) for x in c]
        s = [x * x for x in o]
        S1, S2 = o[0] + o[1] + o[2] + o[3], s[0] + s[1] - s[2] - s[3]
        S3 = s[0] * o[0] + s[1] * o[1] + s[2] * o[2] + s[3] * o[3]
        S4 = s[0] * s[0] + s[1] * s[1] + s[2] * s[2] + s[3] * s[3]
        slope = Log1p((cross + 0.5 * ((c[0] - c[2]) + (c[1] - c[3]))) / ((c[2] + 0.5) * (c[3] + 0.5)))
        g0, g1, g2, g3 = slope + S2 * (1 / 24), S1 * 0.5 - S3 * (1 / 24), S2 * (-1 / 6), S3 * (1 / 12)
        reach = round(0.7 * min(c[0], c[2]) - 0.5)

        for j in count():
            v = (4 * words.fraction(j) - 2) + 2.0**-51
            hat = min(abs(v), 1) * min(abs(v), 1)
            y = 1 / abs(v) if abs(v) < 1 else 2 - abs(v)
            d = round(-cross / N + width * (-y if v < 0 else y))
            if d < least or d > most:
                continue
            t = float(within(d, -reach, reach))
            z = t * t
            g, e = t * (g0 + t * g1 + z * (g2 + t * g3)), z * z * (abs(t) * (S4 * 0.1))
            cell = 4095 - words.spare(j)
            allowed = LogRatio(4096.0, (cell + 1.0) * hat)
            if t == d and g + e <= allowed:
                return int(mode) + d
            if ((g - e) * max(1, abs(d) * (1 / reach)) - allowed) * cell > 1:
                continue
            if words.keeps(j, self.G(c, cross, d) + Log(float(hat))):
                return int(mode) + d


def hypergeometric(words: Words, good: int, bad: int, taken: int) -> int:
    N = good + bad
    chosen = min(taken, N - taken)
    k = Overlap(*map(float, (*sorted((min(good, bad), chosen)), N))).sample(words)
    if good > bad:
        k = chosen - k
    return good - k if taken > N - taken else k


LAWS = {
    "gumbel": Definition(gumbel, LINE),
    "logistic": Definition(logistic, LINE),
    "pareto": Definition(pareto, lambda shape, scale: (scale, inf)),
    "power": Definition(power, UNIT),
    "triangular": Definition(triangular, lambda lo, mode, hi: (lo, hi)),
    "henyey_greenstein": Definition(henyey_greenstein, between(-1.0, 1.0)),
    "inverse_gaussian": Definition(inverse_gaussian, POSITIVE),
    "fisher_f": Definition(fisher_f, POSITIVE),
    "noncentral_chi_squared": Definition(noncentral_chi_squared, POSITIVE),
    "noncentral_f": Definition(noncentral_f, POSITIVE),
    "zipf": Definition(zipf),
    "log_series": Definition(log_series),
    "hypergeometric": Definition(hypergeometric),
}
