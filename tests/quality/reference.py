"""docs/design/stream.md in Python: what all sources share, and format 1. It uses nothing of the library."""

from __future__ import annotations

import ctypes
import math
import struct
import sys
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import islice, product
from typing import Callable, ClassVar

import mpmath

LOW32, LOW64 = 2**32 - 1, 2**64 - 1

# How often each branch was taken, so that a comparison can show what it covered.
paths: Counter[str] = Counter()


@dataclass(frozen=True)
class Real:
    """A sample type. Python's floats are doubles; + - * / of two floats, rounded twice, round correctly."""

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

    def fma(self, a: float, b: float, c: float) -> float:
        """a * b + c, rounded once, in integers. The result must be normal or +0."""
        (an, ad), (bn, bd), (cn, cd) = a.as_integer_ratio(), b.as_integer_ratio(), c.as_integer_ratio()
        exact = an * bn * cd + cn * ad * bd
        excess = max(exact.bit_length() - self.D, 0)
        kept, rest = divmod(exact, 1 << excess)
        if 2 * rest + kept % 2 > 1 << excess:
            kept += 1
        return math.ldexp(kept, excess + 1 - (ad * bd * cd).bit_length())


DOUBLE = Real("double", 64, 16, 1.0, 1 - 2.0**-53, 53, sys.float_info.min, sys.float_info.max)
FLOAT = Real("float", 32, 12, 2.0**20, -(0.5 + 2.0**-21), 24, 2.0**-126, (2 - 2.0**-23) * 2.0**127)


PHILOX_MULTIPLIERS, PHILOX_INCREMENTS = (0xD2511F53, 0xCD9E8D57), (0x9E3779B9, 0xBB67AE85)
SPLITMIX_MULTIPLIERS, SPLITMIX_INCREMENT = (0xBF58476D1CE4E5B9, 0x94D049BB133111EB), 0x9E3779B97F4A7C15


def philox(low: int, high: int, key: int) -> tuple[int, int]:
    k0, k1 = key & LOW32, key >> 32
    c0, c1, c2, c3 = low & LOW32, low >> 32, high & LOW32, high >> 32
    for _ in range(10):
        p, q = PHILOX_MULTIPLIERS[0] * c0, PHILOX_MULTIPLIERS[1] * c2
        c0, c1, c2, c3 = q >> 32 ^ c1 ^ k0, q & LOW32, p >> 32 ^ c3 ^ k1, p & LOW32
        k0, k1 = k0 + PHILOX_INCREMENTS[0] & LOW32, k1 + PHILOX_INCREMENTS[1] & LOW32
    return c0 + c1 * 2**32, c2 + c3 * 2**32


def mix(z: int) -> int:
    z = (z ^ z >> 30) * SPLITMIX_MULTIPLIERS[0] & LOW64
    z = (z ^ z >> 27) * SPLITMIX_MULTIPLIERS[1] & LOW64
    return z ^ z >> 31


def rotate_left(x: int, by: int) -> int:
    return (x << by | x >> 64 - by) & LOW64


class ExtraWords:
    def __init__(self, state: int) -> None:
        self.state = state

    def extra(self) -> int:
        self.state = self.state + SPLITMIX_INCREMENT & LOW64
        return mix(self.state)

    def uniform(self) -> float:
        return (self.extra() >> 11) * 2.0**-53


@dataclass(frozen=True)
class Bits:
    """All that a sample is made from: its word, and the state from which its extra words start."""

    real: Real
    word: int
    state: int


@dataclass(frozen=True)
class Generator:
    real: Real
    seed: int
    stream: int

    format: ClassVar[int] = 1

    def counter(self, block: int, part: int) -> int:
        return block + self.real.W // 8 * 2**52 + part * 2**56

    def P(self, block: int, part: int) -> tuple[int, int]:
        return philox(self.counter(block, part), self.stream, self.seed)

    def lane(self, block: int, number: int) -> Iterator[int]:
        s0, s1 = self.P(block, number)
        s2, s3 = self.P(block, 8 + number)
        while True:
            yield rotate_left(s0 + s3 & LOW64, 23) + s0 & LOW64
            t = s1 << 17 & LOW64
            s2 ^= s0
            s3 ^= s1
            s1 ^= s2
            s0 ^= s3
            s2 ^= t
            s3 = rotate_left(s3, 45)

    def words(self, position: int, count: int) -> list[int]:
        blocks = range(position // 4096, (position + count + 4095) // 4096)
        return [word for block in blocks for word in block_of(self, block)[0]][position % 4096 :][:count]

    def bits(self, position: int) -> Bits:
        block, index = divmod(position, 4096)
        words, key = block_of(self, block)
        return Bits(self.real, words[index], key + index * 0x6A09E667F3BCC909 & LOW64)


@lru_cache(maxsize=256)
def block_of(generator: Generator, block: int) -> tuple[list[int], int]:
    """A block's words, and the key of its extra words."""
    outputs = [0] * (4096 * generator.real.W // 64)
    for lane in range(8):
        outputs[lane::8] = islice(generator.lane(block, lane), len(outputs) // 8)
    words = outputs if generator.real.W == 64 else [half for x in outputs for half in (x & LOW32, x >> 32)]
    return words, generator.P(block, 16)[0]


def saved_text(start: str, fields: Sequence[int]) -> str:
    """docs/design/saved-text.md"""
    text = start + "".join(f"{x:016x}:" for x in fields)
    return f"{text}{zlib.crc32(text.encode()):08x}"


Indices = Sequence[int]


def in_order(extents: Indices) -> Iterator[Indices]:
    """The indices of a view's elements, in the order of a fill."""
    return product(*map(range, extents))


def place_in_whole(g: Indices, N: Indices) -> int:
    """How many elements of a global array of extents N come before the one with indices g."""
    return g[-1] + N[-1] * place_in_whole(g[:-1], N[:-1]) if g else 0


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


def halving_choice(extra: int, count: int) -> int:
    return min(64 - extra.bit_length(), count - 1)


def comparison(
    G: Callable[[float], float], piece: Interval, t: float, H: float, u: float, extras: ExtraWords
) -> float:
    while u < t:
        w = piece.a + piece.d * extras.uniform()
        g = G(w) - piece.g0
        u3 = extras.uniform()
        odd = u >= g
        if not odd and u3 < u:
            odd, last = True, u3
            while (following := extras.uniform()) < last:
                odd, last = not odd, following
            paths["long odd run" if odd else "long even run"] += 1
        if odd:
            paths["odd run"] += 1
            return w
        paths["retry"] += 1
        u = extras.uniform()
    paths["u at or above t"] += 1
    return piece.a + (u - t) * H


def finish(table: Table, bits: Bits, s: int, n: int) -> float:
    extras = ExtraWords(bits.state)
    if slot_entry := entry(table, bits.real, s):
        piece = slot_interval(table, s)
        H = slot_entry.step * bits.real.S
        t = 1 - piece.d / H
        u = (n + extras.uniform()) / 2.0**bits.real.B
    else:
        k = halving_choice(extras.extra(), 65)
        paths[f"tail piece {k}"] += 1
        piece = tail_interval(table, k)
        t = piece.t
        H = piece.d / (1 - t)
        u = extras.uniform()
    return comparison(table.G, piece, t, H, u, extras)


def place(real: Real, x: float, location: float, scale: float, lo: float) -> float:
    return min(max(real(real(location) + real(real(scale) * real(x))), lo), real.largest)


def sample(table: Table, bits: Bits, location: float, scale: float, lo: float) -> float:
    real, word = bits.real, bits.word
    s = word >> 1 & 2047
    j = (word >> 12) - (word >> real.W - 1 << real.B)
    n = 2 ** (real.B - 1) - 1 - j
    slot_entry = entry(table, real, s)
    marked = slot_entry is None or n < slot_entry.c * 2 ** (real.B - real.T)
    if slot_entry is None or marked:
        x = finish(table, bits, s, n)
    else:
        paths["vector pass"] += 1
        v = 1.5 + j * 2.0**-52 if real is DOUBLE else j
        x = real(slot_entry.base - real(v * slot_entry.step))
    if table.symmetric and word & 1:
        x = -x
    if marked and not real.least_normal <= abs(x) <= real.largest:
        return real(min(max(location + scale * x, lo), real.largest))
    return place(real, x, location, scale, lo)


def normal(bits: Bits, mean: float, stddev: float) -> float:
    return sample(NORMAL, bits, mean, stddev, -bits.real.largest)


def exponential(bits: Bits, rate: float) -> float:
    return sample(EXPONENTIAL, bits, 0.0, 1 / rate, bits.real.decode(1))


def uniform(bits: Bits, lo: float, hi: float) -> float:
    real = bits.real
    u = math.ldexp(bits.word >> real.W - real.D, -real.D)
    lo, hi = real.at_or_above(lo), real.at_or_above(hi)
    return min(real(lo + real(real(hi - lo) * u)), real.below(hi))


SAMPLERS: dict[str, Callable[..., float]] = {"normal": normal, "exponential": exponential, "uniform": uniform}
