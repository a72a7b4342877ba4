"""Sobol points, plain and scrambled, and the quantiles."""

from __future__ import annotations

import ctypes
import hashlib
from collections.abc import Sequence
from ctypes import byref
from functools import cache, partial
from random import Random

import reference_quantiles
import reference_sobol
from reference import DOUBLE, LOW64
from reference_quantiles import COUNTS, REALS, quantile, sample
from reference_sobol import Sobol, direction_numbers
from reference_words import LINE, TINY, Definition

from comparisons.branches import Branches
from comparisons.c_interface import F32, F64, I32, I64, CInterface, Copy, Law, Source, Type, View, opaque
from comparisons.law_cases import CASES, Cases, Parameters, cases, round_
from comparisons.library import require
from comparisons.rare_keys import skewed
from comparisons.switches import switches

MOST_DIMENSIONS = 21201
# Joe and Kuo's rows have all the primitive polynomials of degree 1, 2, ..., of which there are so many.
OF_DEGREE = 1, 1, 2, 2, 6, 6, 18, 16, 48, 60, 176, 144, 630, 756, 1800, 2048, 7710, 7776
# The SHA-256 of repr() of the list of their rows, each as the lists (a, m), made from SciPy's copy.
ROWS_HASH = "a713fcbf9643eac64dfdc1ad4b3acb2d5e3e889cbb6679cf07c9fb35e98c4396"

PLACED = cases([(0, 1), (-2.5, 0.3), (0, 1e-30), (1e30, 1e35)], [(0, 1e-300), (-1e300, 1e300)])
QUANTILE_CASES = {**CASES, "laplace": PLACED, "cauchy": PLACED, "rayleigh": cases([1, 0.3, 1e-30], [1e300])}

UNIFORMS = [0.0, TINY, 1e-310, *round_(2.0**-1000), *round_(2.0**-54), *round_(0.5), 1 - 2.0**-53, 1.0]


def from_points(points: Sobol, position: int) -> Source:
    def fill(copy: Copy, out: View, law: Law) -> None:
        theirs, text = byref(opaque(8)()), ctypes.create_string_buffer(112)
        init = "sobol_init_scrambled" if points.seed_and_stream else "sobol_init"
        copy.checked(init, theirs, points.dimension, *points.seed_and_stream)
        copy.checked("sobol_seek", theirs, position)
        copy.checked("sobol_fill", theirs, out, law)
        copy.checked("sobol_save", theirs, text, len(text))
        mine = points.saved(position + len(out.values) // points.dimension)
        require(text.value.decode() == mine, f"a sobol saves {text.value}, not {mine}")

    return fill


def from_uniforms(kind: Type, uniforms: Sequence[float]) -> Source:
    return lambda copy, out, law: copy.checked("quantile", law, View(kind, uniforms), out)


def row(v: Sequence[int], s: int) -> tuple[list[int], list[int]]:
    """Solves the recurrence for v[s + 1]. The lowest bit of v[k] is 53 - k."""
    a, rest = [], v[s] ^ v[0] ^ v[0] >> s
    for k in range(s, 1, -1):
        a.append(rest >> 53 - k & 1)
        rest ^= a[-1] * v[k - 1]
    return a, [v[k - 1] >> 53 - k for k in range(1, s + 1)]


class Table:
    """Joe and Kuo's rows. They are read off the library's plain points, and then checked by their hash."""

    def __init__(self, copy: Copy) -> None:
        points = []
        for k in range(1, len(OF_DEGREE) + 2):  # Point 2**k - 1 has the coordinates v[k].
            out = View(F64, [0] * MOST_DIMENSIONS)
            from_points(Sobol(MOST_DIMENSIONS), 2**k - 1)(copy, out, copy.law("uniform", (0.0, 1.0)))
            points.append([int(u * 2**53) for u in out.values[1:]])
        degrees = [s for s, count in enumerate(OF_DEGREE, 1) for _ in range(count)]
        rows = [row(v, s) for v, s in zip(zip(*points), degrees)]
        require(
            hashlib.sha256(repr(rows).encode()).hexdigest() == ROWS_HASH, "the rows are not Joe and Kuo's"
        )
        self.v = cache(lambda j: direction_numbers(*(rows[j - 1] if j else ([], [1] * 53))))

    def coordinates(self, points: Sobol, position: int, count: int) -> list[int]:
        indices = range(position, position + count)
        return [points.coordinate(self.v(j), j, i) for i in indices for j in range(points.dimension)]


class Comparison:
    def __init__(self, interface: CInterface, effort: int) -> None:
        self.interface, self.effort, self.rng = interface, effort, Random(0)
        self.branches, self.table = Branches(reference_sobol, reference_quantiles), Table(interface.copies[0])
        self.coordinates = cache(partial(self.branches.counted, self.table.coordinates))

    def points(
        self, points: Sobol, position: int, count: int, name: str, kind: Type, parameters: Parameters
    ) -> None:
        coordinates = self.coordinates(points, position, count)
        self.interface.compare_fill(
            kind,
            [self.branches.counted(sample, name, kind.real, y, *parameters) for y in coordinates],
            from_points(points, position),
            lambda copy: copy.law(name, parameters),
            lambda i: f"{name}{parameters} of {points} from point {position}, number {i},",
        )

    def uniforms(self, points: Sobol, position: int, count: int) -> None:
        for kind in F64, F32:
            self.points(points, position, count, "uniform", kind, (0.0, 1.0))

    def quantiles(self, given: Type, us: list[float], name: str, kind: Type, parameters: Parameters) -> None:
        self.interface.compare_fill(
            kind,
            [self.branches.counted(quantile, name, kind.real, given.real(u), *parameters) for u in us],
            from_uniforms(given, us),
            lambda copy: copy.law(name, parameters),
            lambda i: f"the quantile of {name}{parameters} at the {given.name} {us[i].hex()}",
        )

    def any_uniform(self) -> float:
        rng = self.rng
        small = 2 ** rng.uniform(-12, 0)
        return rng.choice(
            (rng.random(), small, 1 - small, skewed(64, rng) * 2.0**-64, 2 ** rng.uniform(-1074, 0))
        )

    def law(self, name: str, listed: Cases) -> None:
        wide, narrow = (F64, F32) if name in REALS else (I64, I32)
        for kind, all_parameters in (wide, listed.all), (narrow, listed.narrow):
            for parameters in all_parameters:
                us = UNIFORMS + [self.any_uniform() for _ in range(30 * self.effort)]
                self.quantiles(F32 if self.rng.random() < 0.2 else F64, us, name, kind, parameters)
                self.points(Sobol(3), 0, 2, name, kind, parameters)
                self.points(Sobol(1, (5, 6)), 30, 35, name, kind, parameters)

        law = Definition(lambda _, *more: quantile(name, DOUBLE, *more), LINE if name in REALS else None)
        starts = [(u, *x) for x in listed.all[:6] for u in (self.any_uniform() for _ in range(10))]
        for _, (u, *parameters) in switches(law, starts, [None], self.effort, self.rng):
            self.quantiles(F64, [u], name, wide, parameters)


def check(interface: CInterface, effort: int) -> None:
    compare = Comparison(interface, effort)
    rng = compare.rng
    for seed_and_stream in (), (0, 0), (LOW64, LOW64), (42, 7):
        for position in 0, 1000, 2**24 - 40, 2**32 - 3, 2**53 - 70:
            compare.uniforms(Sobol(rng.choice((1, 2, 3, 5)), seed_and_stream), position, 70)
    for dimension in (*range(1, 10), 15, 16, 17, 33, 70) * effort:
        for count in 1, rng.randrange(2, 32), rng.randrange(32, 100):
            points = Sobol(dimension, (rng.getrandbits(64), rng.getrandbits(64)))
            compare.uniforms(points, rng.getrandbits(rng.choice((10, 24, 25, 52))), count)
    compare.uniforms(Sobol(1200 if effort == 1 else MOST_DIMENSIONS, (1, 2)), 2**52 // 3 * 2, 2)
    for name in *REALS, *COUNTS:
        compare.law(name, QUANTILE_CASES[name])
    compare.branches.require_all()
