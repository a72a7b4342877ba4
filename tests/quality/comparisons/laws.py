"""The scalar laws that build no table: each<law>, the class where it has the same bits, and keyed_draws."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from random import Random

import reference
import reference_2
import reference_counts
import reference_elementary
import reference_reals
import reference_words
from reference import DOUBLE, Real
from reference_draws import LAWS
from reference_keyed import Ids, Noise
from reference_words import Words

from comparisons.branches import Branches
from comparisons.c_interface import (
    F32,
    F64,
    I32,
    I64,
    CInterface,
    Copy,
    Law,
    Source,
    Type,
    View,
    from_generator,
    from_keys,
)
from comparisons.fills import arbitrary
from comparisons.law_cases import CASES, Parameters
from comparisons.rare_keys import RareKeys
from comparisons.switches import switches

COMPONENT = 3
NOISE = Noise(DOUBLE, 7, 8, 9)


def types(name: str) -> tuple[Type, Type]:
    """The wide type of a law's samples, and the narrow one."""
    return (F64, F32) if LAWS[name].support else (I64, I32)


@cache
def keyed_words(real: Real, pair: Ids) -> Words:
    return Words(Noise(real, NOISE.seed, NOISE.stream, NOISE.step).bits(pair, COMPONENT))


@cache
def rare_pairs(real: Real, count: int) -> list[Ids]:
    keys = RareKeys(Noise(real, NOISE.seed, NOISE.stream, NOISE.step), COMPONENT, Random(real.W))
    return [keys.pair() for _ in range(count)]


@cache
def rarest_pairs(real: Real) -> list[Ids]:
    return RareKeys(Noise(real, NOISE.seed, NOISE.stream, NOISE.step), COMPONENT, Random(0)).rarest()


@dataclass(frozen=True)
class Sample:
    place: object  # a position, or a pair of ids
    parameters: Parameters
    value: float


class Comparison:
    """Of one law. A place is a position of the generator, or else a pair of ids."""

    def __init__(self, interface: CInterface, branches: Branches, name: str) -> None:
        self.interface, self.branches, self.name, self.law = interface, branches, name, LAWS[name]
        self.known: dict[object, float] = {}

    def value(self, kind: Type, words: Words, parameters: Parameters) -> float:
        key = words.bits.word, words.bits.state, repr(parameters)
        if key not in self.known:
            self.known[key] = self.branches.counted(self.law.function, words, *parameters)
        return self.branches.counted(self.law.typed, kind.real, self.known[key], *parameters)

    def word(self, kind: Type, parameters: Parameters, as_class: bool) -> Real:
        if as_class and self.name == "uniform_int":
            return self.branches.counted(reference_counts.word_of_uniform_int_class, *parameters)
        return self.law.word or kind.real

    def fill(self, kind: Type, source: Source, samples: Sequence[Sample], form: str) -> None:
        parameters = samples[0].parameters
        if form == "arrays":
            columns = zip(*(sample.parameters for sample in samples))
            parameters = [View(F64 if isinstance(column[0], float) else I64, column) for column in columns]

        def law(copy: Copy) -> Law:
            if form == "class":
                return copy.call(Law, f"law_{self.name}", *parameters)
            return copy.each(self.name, parameters)

        wanted = [sample.value for sample in samples]
        self.interface.compare_fill(kind, wanted, source, law, lambda i: f"{self.name} ({form}) {samples[i]}")

    def forms(self) -> list[str]:
        return ["numbers", "class"] if CASES[self.name].has_class else ["numbers"]

    def generator(self, kind: Type, kind_of_generator: type, cases: Sequence[Parameters], form: str) -> None:
        """One sample for each case, across the end of a block."""
        generator = arbitrary(kind_of_generator, self.word(kind, cases[0], form == "class"))
        position = 2**45 - len(cases) // 3
        samples = [
            Sample(place, case, self.value(kind, Words(generator.bits(place), generator.format), case))
            for place, case in enumerate(cases, position)
        ]
        self.fill(kind, from_generator(generator, position), samples, form)

    def keyed(self, kind: Type, pairs: Sequence[Ids], cases: Sequence[Parameters], form: str) -> list[Sample]:
        real = self.word(kind, cases[0], form == "class")
        samples = [
            Sample(pair, case, self.value(kind, keyed_words(real, pair), case))
            for pair, case in zip(pairs, cases)
        ]
        self.fill(kind, from_keys(NOISE, pairs, COMPONENT), samples, form)
        return samples

    def keyed_draws(self, kind: Type, samples: Sequence[Sample]) -> None:
        name = f"keyed_next_{self.name}{kind.suffix}"
        self.interface.compare(
            kind,
            [sample.value for sample in samples],
            lambda copy: [
                copy.call(kind.returned, name, copy.keyed_at(NOISE, x.place, COMPONENT), *x.parameters)
                for x in samples
            ],
            lambda i: f"{name} {samples[i]}",
        )


def check_law(c: Comparison, effort: int) -> None:
    cases, (wide, narrow) = CASES[c.name], types(c.name)
    for kind, listed in (wide, cases.all), (narrow, cases.narrow):
        rng = Random(c.name)  # the same places for both types
        mixed = []
        for case in listed:
            chosen = rng.sample(range(4000 * effort), 200 * effort)
            for form in reversed(c.forms()):
                real = c.word(kind, case, form == "class")
                pairs = [rare_pairs(real, 4000 * effort)[i] for i in chosen] + rarest_pairs(real)
                samples = c.keyed(kind, pairs, [case] * len(pairs), form)
                for generator in reference.Generator, reference_2.Generator:
                    c.generator(kind, generator, [case] * 40 * effort, form)
            mixed += samples
        rng.shuffle(mixed)
        c.keyed(kind, [x.place for x in mixed], [x.parameters for x in mixed], "arrays")
        if kind is not I32:
            c.keyed_draws(kind, mixed[::3])
        for generator in reference.Generator, reference_2.Generator:
            c.generator(kind, generator, rng.choices(listed, k=100 * effort), "arrays")

    real = c.law.word or DOUBLE
    pairs = rare_pairs(real, 4000 * effort)
    found = list(switches(c.law, cases.all, [keyed_words(real, pair) for pair in pairs], effort, rng))
    if found:
        c.keyed_draws(
            wide, c.keyed(wide, [pairs[i] for i, _ in found], [case for _, case in found], "arrays")
        )
    for i, case in found:
        c.keyed(wide, [pairs[i]] * 33, [case] * 33, c.forms()[-1])
    print(f"{c.name}: {len(c.known)} samples, {len(found)} of them beside a switch")


def check(interface: CInterface, effort: int) -> None:
    branches = Branches(reference_elementary, reference_words, reference_reals, reference_counts)
    for name in LAWS:
        check_law(Comparison(interface, branches, name), effort)
    branches.require_all()
