"""docs/design/count-bits.md in Python. It shares nothing with the library."""

from __future__ import annotations

from collections.abc import Sequence
from math import floor, inf, sqrt

from reference import DOUBLE, FLOAT, LOW32, ExtraWords, Real
from reference_elementary import PI, atanh_series, exp, expm1, exponent, log, log1p
from reference_reals import gamma
from reference_words import Definition, Words


def bernoulli(words: Words, p: float) -> int:
    above, below = p.as_integer_ratio()
    u, unit, extras = words.bits.word >> 1, 2**31, words.extras()
    while u * below < above * unit < (u + 1) * below:
        u, unit = u << 53 | extras.extra() >> 11, unit << 53
    return int(u * below < above * unit)


def uniform_int(words: Words, lo: int, hi: int) -> int:
    n, u, unit, extras = hi - lo + 1, words.bits.word, 2**words.bits.real.W, words.extras()
    while n * u % unit + n > unit:
        u, unit = u << 64 | extras.extra(), unit << 64
    return lo + n * u // unit


def word_of_uniform_int_class(lo: int, hi: int) -> Real:
    return FLOAT if hi - lo + 1 < 2**27 else DOUBLE


def geometric(words: Words, p: float) -> int:
    if p == 1:
        return 0
    rate = -log1p(-p)
    b = max(-20 - exponent(rate), 0)
    per = (1 / rate) * 2.0**-b
    if b == 0:
        return floor(words.own("exponential", 1.0) * per)
    s = words.supply(1)
    while True:
        low = s.extra() >> 64 - b
        if s.uniform() >= -expm1(-(rate * low)):
            return floor(words.E(0) * per) * 2**b + low


def columns(table: str) -> list[list[float]]:
    return [[float(x) for x in column.split()] for column in table.split(";")]


# The coefficients above the line, and those below it.
CENTRAL = columns("""
    3.3871328727963665 133.14166789178438 1971.5909503065513 13731.69376550946
    45921.95393154987 67265.7709270087 33430.57558358813 2509.0809287301227;
    1 42.31333070160091 687.1870074920579 5394.196021424751
    21213.794301586597 39307.89580009271 28729.085735721943 5226.495278852854""")
NEAR = columns("""
    1.4234371107496835 4.630337846156546 5.769497221460691 3.6478483247632045
    1.2704582524523684 0.2417807251774506 0.022723844989269184 0.0007745450142783414;
    1 2.053191626637759 1.6763848301838038 0.6897673349851
    0.14810397642748008 0.015198666563616457 0.0005475938084995345 1.0507500716444169e-09""")
FAR = columns("""
    6.657904643501103 5.463784911164114 1.7848265399172913 0.29656057182850487
    0.026532189526576124 0.0012426609473880784 2.7115555687434876e-05 2.0103343992922881e-07;
    1 0.599832206555888 0.1369298809227358 0.014875361290850615
    0.0007868691311456133 1.8463183175100548e-05 1.421511758316446e-07 2.0442631033899397e-15""")


def ratio(fit: Sequence[Sequence[float]], x: float) -> float:
    x2 = x * x
    above, below = (
        ((c[0] + x * c[1]) + x2 * (c[2] + x * c[3]))
        + (x2 * x2) * ((c[4] + x * c[5]) + x2 * (c[6] + x * c[7]))
        for c in fit
    )
    return above / below


def normal_quantile(tail: float) -> float:
    q = 0.5 - tail
    if q <= 0.425:
        return q * ratio(CENTRAL, 0.180625 - q * q)
    root = sqrt(-log(tail))
    return ratio(NEAR, root - 1.6) if root <= 5 else ratio(FAR, root - 5)


def stirling(x: float) -> float:
    total = 0.0
    while x < 24:
        total = total + ((x + 0.5) * log1p(1 / x) - 1)
        x += 1
    z = 1 / (x * x)
    return total + (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z * (1 / 1680 - z / 1188)))) / x


def deviance(x: float, m: float) -> float:
    y = x / m
    r = 1 / (2 + y)
    s = y * r
    R = r - 2 * s * r * r * atanh_series(s) if -0.29 <= y <= 0.41 else (y - log1p(y)) / y / y
    return x * y * (1 - (1 + y) * R)


class Inversion:
    """A Poisson, whose n is infinite, or a binomial with p <= 1/2."""

    def __init__(self, mean: float, n: float = inf, p: float = 0.0) -> None:
        self.mean, self.n, self.p = mean, n, p
        self.whole = floor(mean)
        self.part, self.variance = mean - self.whole, mean * (1 - p)
        if n == inf:
            self.none = exp(-mean)
        else:
            self.part += DOUBLE.fma(float(n), p, -mean)
            self.none = exp(n * log1p(-p))

    def sample(self, word: int, s: ExtraWords) -> int:
        digits = s.extra() >> 11
        side, high, low = (1, LOW32 - word, 2**53 - 1 - digits) if word >= 2**31 else (-1, word, digits)
        tail = (high + (low + 0.5) * 2.0**-53) * 2.0**-32
        if self.variance >= 10:
            return self.by_series(side, tail)
        return self.sum_upwards(word, digits) if word < 0xFFFF0000 else self.sum_downwards(tail)

    def following(self, k: int, P: float) -> float:
        p = self.p
        return 0.0 if k >= self.n else P * ((self.mean / (1 - p) - p / (1 - p) * k) / (k + 1))

    def sum_upwards(self, word: int, digits: int) -> int:
        k, P, total = 0, self.none, self.none
        while digits * 2.0**-53 >= total * 2**32 - word:
            P = self.following(k, P)
            k, total = k + 1, total + P
        return k

    def sum_downwards(self, tail: float) -> int:
        k, P = 0, [self.none]
        while not (k > self.mean and P[k] < tail * 2.0**-60):
            P.append(self.following(k, P[k]))
            k += 1
        total = P[k]
        while total <= tail:
            k -= 1
            total += P[k]
        return k

    def by_series(self, side: int, tail: float) -> int:
        p, sigma = self.p, sqrt(self.variance)
        over = 1 / sigma
        over2, size = over * over, normal_quantile(tail)
        w = side * min(size, 0.8 * sigma)
        z, skew, r = w * w, 1 - p - p, p - p * p
        third = skew * (r + 2) * over2

        a0 = 0.5 - skew * (1 / 6) - third * (4 / 405)
        a1 = sigma + (r * (7 / 36) - 1 / 36) * over
        a2 = skew * (1 / 6) + third * (7 / 1620)
        a3 = (r * (-1 / 36) - 1 / 72) * over
        a4 = third * (1 / 540)
        b1 = (671 - r * (1354 + 433 * r)) * (1 / 38880)
        b3 = (r * (403 + 256 * r) - 137) * (1 / 38880)
        b5 = z * (r * (52 + 4 * r) - 23) * (1 / 17280)

        x = a1 * w + (
            (self.part + a0) + z * (a2 + w * a3 + z * a4) + w * (b1 + z * (b3 + b5)) * (over * over2)
        )
        error = (0.04 + 0.008 * z * z * z) * (over2 * over2) + 1e-14 * (1 + sigma * abs(w))
        k, past = self.whole + floor(x), x - floor(x)
        if self.variance >= 2**24 or (size <= 0.8 * sigma and past > error and 1 - past > error):
            return k
        return self.search(k, side, tail)

    def search(self, k: int, side: int, tail: float) -> int:
        end, leap = self.n if side == 1 else 0, side
        while True:
            k, leap = int(min(max(k + leap, 0), self.n)), 2 * leap
            term = total = further = self.probability(k)
            j = k
            while j != end and further > total * 2.0**-60:
                further = further + further * self.growth(j, side)
                total, j = total + further, j + side
            if total <= tail or k == end:
                break
        while total <= tail:
            term = term + term * self.growth(k, -side)
            total, k = total + term, k - side
        return k

    def gap(self, k: int) -> float:
        return (self.whole - k - 1) + (self.part + self.p)

    def growth(self, k: int, side: int) -> float:
        if side == 1:
            return self.gap(k) / ((k + 1) * (1 - self.p))
        return -self.gap(k - 1) / (self.mean if self.n == inf else (self.n - k + 1) * self.p)

    def probability(self, k: int) -> float:
        n = self.n
        if k == 0:
            return self.none
        if k == n:
            return exp(n * log(self.p))
        excess = (k - self.whole) - self.part
        e, spread = stirling(float(k)) + deviance(excess, self.mean), 2 * PI * k
        if n != inf:
            e = e + (stirling(float(n - k)) - stirling(float(n)) + deviance(-excess, n - self.mean))
            spread = spread * ((n - k) / n)
        return exp(-e) / sqrt(spread)


def poisson(mean: float, word: int, s: ExtraWords) -> int:
    return Inversion(mean).sample(word, s)


def binomial(trials: int, p: float, word: int, s: ExtraWords) -> int:
    if p > 0.5:
        return trials - binomial(trials, 1 - p, word, s)
    return Inversion(trials * p, trials, p).sample(word, s)


def negative_binomial(words: Words, k: float, p: float) -> int:
    return 0 if p == 1 else poisson(gamma(words, k, (1 - p) / p), words.word(3) % 2**32, words.supply(3))


LAWS = {
    "bernoulli": Definition(bernoulli, word=FLOAT),
    "uniform_int": Definition(uniform_int),
    "geometric": Definition(geometric),
    "poisson": Definition(lambda words, *p: poisson(*p, words.bits.word, words.extras()), word=FLOAT),
    "binomial": Definition(lambda words, *p: binomial(*p, words.bits.word, words.extras()), word=FLOAT),
    "negative_binomial": Definition(negative_binomial),
}
