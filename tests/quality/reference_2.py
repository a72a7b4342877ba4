"""docs/design/format-2.md in Python. It shares only the residual tables with the library."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Callable, ClassVar, Union

import reference
from reference import DOUBLE, LOW64, Bits, ExtraWords, Interval, Real, paths, rotate_left
from reference_elementary import exp, log

from_hex = float.fromhex

# The curves' constants.
NORMAL_P = [from_hex(x) for x in ("0x1.57a81cp-10", "0x1.5728bp-2", "0x1.72257cp+2", "0x1.00cbaep+3")]
NORMAL_Q = [from_hex(x) for x in ("0x1.92bc46p-12", "0x1.f1a1aap-4", "0x1.777c56p+1", "0x1.cf5e94p+2", "1")]
C = from_hex("0x1.ff2604p-1")
EXPONENTIAL_P = [from_hex(x) for x in ("0x1.ff1094p-2", "0x1.17c428p-3", "0x1.0253p-8", "0x1.b6606p-5")]
LEAST = 2.0**-12
SPAN = from_hex("0x1.0079eep+0")
STEP = from_hex("0x1.62e4p-1")

ROOT_TWO_OVER_PI = from_hex("0x1.9884533d43651p-1")

# A float, or one of mpmath's numbers, with which the same formulas give the exact values.
Number = Any


class Generator(reference.Generator):
    format: ClassVar[int] = 2

    def counter(self, block: int, part: int) -> int:
        return block + (self.real.W // 8 + 1) * 2**52 + part * 2**56

    def lane(self, block: int, number: int) -> Iterator[int]:
        s0, s1 = self.P(block, number)
        s2, s3 = self.P(block, 8 + number)[0], 1
        while True:
            output = s0 + s1 + s3 & LOW64
            yield output
            s3 += 1
            s0 = s1 ^ s1 >> 11
            s1 = s2 + (s2 << 3) & LOW64
            s2 = rotate_left(s2, 24) + output & LOW64


def horner(a: Sequence[float], z: Number) -> tuple[Number, Number]:
    value, slope = a[-1], 0.0
    for term in reversed(a[:-1]):
        value, slope = value * z + term, slope * z + value
    return value, slope


def fused_horner(real: Real, a: Sequence[float], z: float) -> float:
    value = a[-1]
    for term in reversed(a[:-1]):
        value = real.fma(value, z, term)
    return value


@dataclass(frozen=True)
class Fork:
    pieces: tuple[Piece, ...]
    cut: int


Piece = Union[Interval, Fork]


def read_residual(name: str) -> list[Piece]:
    text = (Path(__file__).parents[2] / f"lib/table/generated/{name}_residual.inc").read_text()
    rows = [row.split(", ") for row in re.findall(r"^\{(.*)\},$", text, re.MULTILINE)]
    pieces, forks = [row for row in rows if len(row) == 5], [row for row in rows if len(row) == 3]

    def piece(number: int) -> Piece:
        a, d, g0, t, fork = pieces[number]
        if fork == "0":
            return Interval(from_hex(a), from_hex(d), from_hex(g0), from_hex(t.removesuffix("f")))
        first, count, cut = (int(x, 0) for x in forks[int(fork) - 1])
        return Fork(tuple(piece(first + i) for i in range(count)), cut)

    return [piece(slot) for slot in range(2048)]


class Curve(ABC):
    name: str
    symmetric: bool

    @abstractmethod
    def argument(self, real: Real, word: int) -> tuple[float, float] | None:
        """The factor and the variable of the curve's polynomials, or None for a marked lane."""

    @abstractmethod
    def value(self, real: Real, factor: float, variable: float) -> float: ...

    @abstractmethod
    def X_and_slope(self, y: Number) -> tuple[Number, Number]: ...

    @abstractmethod
    def R(self, y: float) -> float: ...

    @abstractmethod
    def tail_G(self, y: Number) -> Number: ...

    @cached_property
    def slots(self) -> list[Piece]:
        return read_residual(self.name)

    def marks(self, real: Real, word: int) -> bool:
        return self.argument(real, word) is None

    def G(self, y: float) -> float:
        paths["G in the tail" if y > 2 else "G on the curve"] += 1
        return float(self.tail_G(y)) if y > 2 else -log(self.R(y) - 1)

    def finish(self, extras: ExtraWords) -> float:
        e = extras.extra()
        piece = self.slots[(e >> 1) % 2048]
        while isinstance(piece, Fork):
            if piece.cut:
                k = 0 if extras.extra() < piece.cut else 1
                paths[f"cut fork's piece {k}"] += 1
            else:
                k = reference.halving_choice(extras.extra(), len(piece.pieces))
                paths[f"tail piece {k}" if piece is self.slots[2047] else f"halving fork's piece {k}"] += 1
            piece = piece.pieces[k]
        y = reference.comparison(
            self.G, piece, piece.t, piece.d / (1 - piece.t), (e >> 12) * 2.0**-52, extras
        )
        paths["ends in the tail" if y > 2 else "ends on the curve"] += 1
        x = y if y > 2 else float(self.X_and_slope(y)[0])
        return -x if self.symmetric and e & 1 else x

    def standard(self, bits: Bits) -> float:
        if argument := self.argument(bits.real, bits.word):
            paths["vector pass"] += 1
            return self.value(bits.real, *argument)
        return self.finish(ExtraWords(bits.state))


class Normal(Curve):
    name, symmetric = "normal", True

    def argument(self, real: Real, word: int) -> tuple[float, float] | None:
        if real is DOUBLE:
            v = word % 2**52 * 2.0**-51 - 1
            w = real.fma(-v, v, C * C)
        else:
            j = word - (word >> 31 << 32)
            v = real(j) * 2.0**-31
            d = real(C * 2**31 - abs(j)) * 2.0**-31
            w = real(d * real(2 * C - d))
        return None if w < 0 else (v, w)

    def value(self, real: Real, factor: float, variable: float) -> float:
        P, Q = fused_horner(real, NORMAL_P, variable), fused_horner(real, NORMAL_Q, variable)
        return real(real(factor * P) / Q)

    def X_and_slope(self, y: Number) -> tuple[Number, Number]:
        w = (C - y) * (C + y)
        (P, P1), (Q, Q1) = horner(NORMAL_P, w), horner(NORMAL_Q, w)
        r = P / Q
        return y * r, r - 2 * y * y * (P1 - r * Q1) / Q

    def R(self, y: float) -> float:
        X, X1 = self.X_and_slope(y)
        return float(ROOT_TWO_OVER_PI * X1 * exp(-(X * X / 2)))

    def tail_G(self, y: Number) -> Number:
        return y * y / 2


class Exponential(Curve):
    name, symmetric = "exponential", False

    @staticmethod
    def k_and_r(u: Number) -> tuple[int, Number]:
        k = 0
        while u < 2.0 ** -(k + 1):
            k += 1
        return k, 2 - u * 2 ** (k + 1)

    def argument(self, real: Real, word: int) -> tuple[float, float] | None:
        fraction = word % 2**52 * 2.0**-52 if real is DOUBLE else real(word >> 1) * 2.0**-31
        u = real.fma(fraction, SPAN, LEAST)
        return None if u >= 1 else self.k_and_r(u)

    def value(self, real: Real, factor: float, variable: float) -> float:
        return real.fma(variable, fused_horner(real, EXPONENTIAL_P, variable), real(factor * STEP))

    def X_and_slope(self, y: Number) -> tuple[Number, Number]:
        k, r = self.k_and_r(y)
        P, P1 = horner(EXPONENTIAL_P, r)
        return r * P + k * STEP, (P + r * P1) * 2 ** (k + 1)

    def R(self, y: float) -> float:
        X, X1 = self.X_and_slope(y)
        return float(SPAN * X1 * exp(-X))

    def tail_G(self, y: Number) -> Number:
        return y


NORMAL, EXPONENTIAL = CURVES = Normal(), Exponential()


def normal(bits: Bits, mean: float, stddev: float) -> float:
    return reference.place(bits.real, NORMAL.standard(bits), mean, stddev, -bits.real.largest)


def exponential(bits: Bits, rate: float) -> float:
    return reference.place(bits.real, EXPONENTIAL.standard(bits), 0.0, 1 / rate, bits.real.decode(1))


SAMPLERS: dict[str, Callable[..., float]] = {
    "normal": normal,
    "exponential": exponential,
    "uniform": reference.uniform,
}
