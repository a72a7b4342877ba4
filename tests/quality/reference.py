"""Stream format 1, written from docs/stream.md and sharing nothing with the library. Slow on purpose."""

from __future__ import annotations

import ctypes
import math
import struct
import sys
from collections import Counter
from dataclasses import dataclass
from functools import cache
from typing import Callable

import mpmath

LOW32, LOW64 = 2**32 - 1, 2**64 - 1

# How often each branch was taken, so that a comparison can show what it covered.
paths: Counter[str] = Counter()


@dataclass(frozen=True)
class Real:
    """A sample type. Python's floats are doubles; + - * of two floats, rounded twice, round correctly."""

    name: str
    W: int
    T: int
    S: float
    z: float
    D: int
    least_normal: float
    largest: float

    @property
    def B(self) -> int:
        return self.W - 12

    def __call__(self, x: float) -> float:
        return x if self.W == 64 else ctypes.c_float(x).value

    def encode(self, x: float) -> int:
        return int.from_bytes(struct.pack("<d" if self.W == 64 else "<f", x), "little")

    def decode(self, bits: int) -> float:
        return float(struct.unpack("<d" if self.W == 64 else "<f", bits.to_bytes(self.W // 8, "little"))[0])

    def below(self, x: float) -> float:
        return -self.decode(1) if x == 0 else self.decode(self.encode(x) + (-1 if x > 0 else 1))

    def at_or_above(self, x: float) -> float:
        return self(x) if self(x) >= x else -self.below(-self(x))


DOUBLE = Real("double", 64, 16, 1.0, 1 - 2.0**-53, 53, sys.float_info.min, sys.float_info.max)
FLOAT = Real("float", 32, 12, 2.0**20, -(0.5 + 2.0**-21), 24, 2.0**-126, (2 - 2.0**-23) * 2.0**127)


def philox(real: Real, seed: int, stream: int, block: int, part: int) -> tuple[int, int]:
    counter = block + real.W // 8 * 2**52 + part * 2**56
    k0, k1 = seed & LOW32, seed >> 32
    c0, c1, c2, c3 = counter & LOW32, counter >> 32, stream & LOW32, stream >> 32
    for _ in range(10):
        p, q = 0xD2511F53 * c0, 0xCD9E8D57 * c2
        c0, c1, c2, c3 = q >> 32 ^ c1 ^ k0, q & LOW32, p >> 32 ^ c3 ^ k1, p & LOW32
        k0, k1 = k0 + 0x9E3779B9 & LOW32, k1 + 0xBB67AE85 & LOW32
    return c0 + c1 * 2**32, c2 + c3 * 2**32


def rotate_left(x: int, by: int) -> int:
    return (x << by | x >> 64 - by) & LOW64


@cache
def block_words(real: Real, seed: int, stream: int, block: int) -> list[int]:
    outputs = [0] * (4096 * real.W // 64)
    for lane in range(8):
        s0, s1 = philox(real, seed, stream, block, lane)
        s2, s3 = philox(real, seed, stream, block, 8 + lane)
        for m in range(lane, len(outputs), 8):
            outputs[m] = rotate_left(s0 + s3 & LOW64, 23) + s0 & LOW64
            t = s1 << 17 & LOW64
            s2 ^= s0
            s3 ^= s1
            s1 ^= s2
            s0 ^= s3
            s2 ^= t
            s3 = rotate_left(s3, 45)
    return outputs if real.W == 64 else [half for x in outputs for half in (x & LOW32, x >> 32)]


@dataclass(frozen=True)
class Address:
    real: Real
    seed: int
    stream: int
    position: int


def word(at: Address) -> int:
    return block_words(at.real, at.seed, at.stream, at.position // 4096)[at.position % 4096]


class ExtraWords:
    def __init__(self, at: Address) -> None:
        key = philox(at.real, at.seed, at.stream, at.position // 4096, 16)[0]
        self.state = key + at.position % 4096 * 0x6A09E667F3BCC909

    def extra(self) -> int:
        z = self.state = self.state + 0x9E3779B97F4A7C15 & LOW64
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 & LOW64
        z = (z ^ z >> 27) * 0x94D049BB133111EB & LOW64
        return z ^ z >> 31

    def uniform(self) -> float:
        return (self.extra() >> 11) * 2.0**-53


@dataclass(frozen=True)
class Interval:
    a: float
    d: float
    g0: float
    t: float


@dataclass(frozen=True)
class Entry:
    base: float
    step: float
    c: int


@dataclass(frozen=True)
class Table:
    G: Callable[[float], float]
    exact_quantile: Callable[[mpmath.mpf], mpmath.mpf]
    symmetric: bool


NORMAL = Table(lambda x: x * x / 2, lambda p: mpmath.sqrt(2) * mpmath.erfinv(1 - p), True)
EXPONENTIAL = Table(lambda x: x, lambda p: -mpmath.log(p), False)


@cache
def quantile(table: Table, p: float) -> float:
    with mpmath.workprec(200):
        return float(table.exact_quantile(mpmath.mpf(p)))


def interval(table: Table, p_from: float, p_to: float) -> Interval:
    a, b = quantile(table, p_from), quantile(table, p_to)
    return Interval(a, b - a, table.G(a), FLOAT.at_or_above(table.G(b) - table.G(a) + 2.0**-44))


def slot_interval(table: Table, s: int) -> Interval:
    return interval(table, 1 - s / 2048, 1 - (s + 1) / 2048)


def tail_interval(table: Table, k: int) -> Interval:
    return interval(table, 2.0 ** -(11 + k), 2.0 ** -(12 + k))


@cache
def entry(table: Table, real: Real, s: int) -> Entry | None:
    if s == 2047:
        return None
    piece = slot_interval(table, s)
    least = real.encode(real.at_or_above(piece.d / (1 - piece.t) / real.S))
    for c in range(math.floor(piece.t * 2**real.T) + 1, 2**real.T):
        step = real.decode(least + (2 ** (real.T - 1) - c - least) % 2**real.T)
        H = step * real.S
        if (1 - piece.d / H) * 2**real.T <= c:
            return Entry(real(piece.a + (piece.d + real.z * H)), step, c)
    return None


def finish(table: Table, at: Address, s: int, n: int) -> float:
    bits = ExtraWords(at)
    if slot_entry := entry(table, at.real, s):
        piece = slot_interval(table, s)
        H = slot_entry.step * at.real.S
        t = 1 - piece.d / H
        u = (n + bits.uniform()) / 2.0**at.real.B
    else:
        k = min(64 - bits.extra().bit_length(), 64)
        paths[f"tail piece {k}"] += 1
        piece = tail_interval(table, k)
        t = piece.t
        H = piece.d / (1 - t)
        u = bits.uniform()

    while u < t:
        w = piece.a + piece.d * bits.uniform()
        g = table.G(w) - piece.g0
        u3 = bits.uniform()
        odd = u >= g
        if not odd and u3 < u:
            odd, last = True, u3
            while (following := bits.uniform()) < last:
                odd, last = not odd, following
            paths["long odd run" if odd else "long even run"] += 1
        if odd:
            paths["odd run"] += 1
            return w
        paths["retry"] += 1
        u = bits.uniform()
    paths["u at or above t"] += 1
    return piece.a + (u - t) * H


def sample(table: Table, at: Address, location: float, scale: float, lo: float) -> float:
    real, bits = at.real, word(at)
    s = bits >> 1 & 2047
    j = (bits >> 12) - (bits >> real.W - 1 << real.B)
    n = 2 ** (real.B - 1) - 1 - j
    slot_entry = entry(table, real, s)
    marked = slot_entry is None or n < slot_entry.c * 2 ** (real.B - real.T)
    if slot_entry is None or marked:
        x = finish(table, at, s, n)
    else:
        paths["vector pass"] += 1
        v = 1.5 + j * 2.0**-52 if real is DOUBLE else j
        x = real(slot_entry.base - real(v * slot_entry.step))
    if table.symmetric and bits & 1:
        x = -x
    if marked and not real.least_normal <= abs(x) <= real.largest:
        return real(min(max(location + scale * x, lo), real.largest))
    return min(max(real(real(location) + real(real(scale) * real(x))), lo), real.largest)


def normal(at: Address, mean: float, stddev: float) -> float:
    return sample(NORMAL, at, mean, stddev, -at.real.largest)


def exponential(at: Address, rate: float) -> float:
    return sample(EXPONENTIAL, at, 0.0, 1 / rate, at.real.decode(1))


def uniform(at: Address, lo: float, hi: float) -> float:
    real = at.real
    u = math.ldexp(word(at) >> real.W - real.D, -real.D)
    lo, hi = real.at_or_above(lo), real.at_or_above(hi)
    return min(real(lo + real(real(hi - lo) * u)), real.below(hi))
