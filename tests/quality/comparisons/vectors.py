"""The vector laws that build no table, from both formats of generator and from keyed noise."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from random import Random
from typing import Callable

import reference
import reference_2
import reference_compositions
import reference_vectors
from reference import DOUBLE, Real
from reference_compositions import COMPOSITIONS
from reference_keyed import Noise
from reference_vectors import direction
from reference_words import Words, held

from comparisons.branches import Branches
from comparisons.c_interface import (
    F32,
    F64,
    CInterface,
    Copy,
    Law,
    Source,
    Type,
    View,
    from_generator,
    from_keys,
)
from comparisons.composition_cases import DIMENSIONS, any_arguments, any_type, in_c, kinds
from comparisons.fills import arbitrary
from comparisons.rare_keys import RareKeys

SOURCES = "format 1", "format 2", "keyed noise"


@cache
def rare_keys(word: Real, component: int) -> RareKeys:
    return RareKeys(Noise(word, 7, 8, 9), component, Random(component))


class Comparison:
    def __init__(self, interface: CInterface, branches: Branches, effort: int) -> None:
        self.interface, self.branches, self.effort, self.rng = interface, branches, effort, Random(0)

    def places(self, name: str, word: Real, d: int, count: int) -> tuple[Source, list[Words]]:
        if name == "keyed noise":
            noise = rare_keys(word, d).noise
            pairs = [rare_keys(word, d + self.rng.randrange(min(d, 3))).pair() for _ in range(count)]
            return from_keys(noise, pairs, d), [Words(bits) for bits in noise.fill(pairs, d, d)]
        generator = arbitrary(reference.Generator if name == "format 1" else reference_2.Generator, word)
        start = 2**45 - self.rng.randrange(4096)
        places = [Words(generator.bits(start + i), generator.format) for i in range(count * d)]
        return from_generator(generator, start), places

    def fill(
        self,
        title: str,
        kind: Type,
        source: tuple[Source, list[Words]],
        d: int,
        vector: Callable[[int, Sequence[Words]], list[float]],
        law: Callable[[Copy], Law],
    ) -> None:
        fill, places = source
        vectors = (
            self.branches.counted(vector, i, places[i * d : i * d + d]) for i in range(len(places) // d)
        )
        wanted = [x for components in vectors for x in components]
        self.interface.compare_fill(kind, wanted, fill, law, lambda i: f"{title}, number {i},")

    def direction(self, source: str, kind: Type, d: int) -> None:
        self.fill(
            f"direction({d}) from {source}",
            kind,
            self.places(source, kind.real, d, max(400 // d, 1) * self.effort),
            d,
            lambda _, places: direction(kind.real, places),
            lambda copy: copy.law("direction", [d]),
        )

    def rounded_direction(self, source: str, d: int) -> None:
        self.fill(
            f"rounded(direction({d})) from {source}",
            F32,
            self.places(source, DOUBLE, d, 40 * self.effort),
            d,
            lambda _, places: [held(F32.real, x, -1.0, 1.0) for x in direction(DOUBLE, places)],
            lambda copy: copy.law("rounded", [copy.law("direction", [d])]),
        )

    def composition(self, name: str, choices: list, d: int, is_each: bool) -> None:
        """With each, every vector has arguments of its own."""
        rng, count, source = self.rng, max(150 // d, 1 + is_each), self.rng.choice(SOURCES)
        rows = [any_arguments(name, choices, d, rng) for _ in range(count if is_each else 1)]
        kind, shared = any_type(name, rows, rng), list(in_c(rows[0]))
        views = [View.of(column) for column in zip(*rows)]
        self.fill(
            f"{name}{rows[:2]} from {source}",
            kind,
            self.places(source, DOUBLE, d, count),
            d,
            lambda i, places: COMPOSITIONS[name](kind.real, places, *rows[i % len(rows)]),
            lambda copy: copy.each(name, views) if is_each else copy.law(name, shared),
        )


def check(interface: CInterface, effort: int) -> None:
    branches = Branches(reference_vectors, reference_compositions)
    compare = Comparison(interface, branches, effort)
    for source in SOURCES:
        for d in *range(2, 10), 15, 16, 17, 63, 64, 65, 129, 131, 512, 513, 2001:
            for kind in F64, F32:
                compare.direction(source, kind, d)
        for d in 2, 3, 5:
            compare.rounded_direction(source, d)
    for name in COMPOSITIONS:
        for choices in kinds(name):
            for d in DIMENSIONS * effort:
                compare.composition(name, choices, d, is_each=compare.rng.random() < 0.4)
    branches.require_all()
