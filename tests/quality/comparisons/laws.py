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
import reference_lane_math
import reference_reals
import reference_table_free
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

MODULES = reference_elementary, reference_words, reference_reals, reference_counts
MODULES += reference_lane_math, reference_table_free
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
    """Of one law, in the form of its "class", or of each with "numbers", "arrays" or "rounded" arrays."""

    def __init__(self, interface: CInterface, branches: Branches, name: str) -> None:
        self.interface, self.branches, self.name, self.law = interface, branches, name, LAWS[name]
        self.known: dict[object, float] = {}

    def value(self, kind: Type, words: Words, parameters: Parameters) -> float:
        key = words.bits.word, words.bits.state, repr(parameters)
        if key not in self.known:
            self.known[key] = self.branches.counted(self.law.function, words, *parameters)
        return self.branches.counted(self.law.typed, kind.real, self.known[key], *parameters)

    def word(self, kind: Type, parameters: Parameters, form: str) -> Real:
        if form == "rounded":
            return DOUBLE
        if form == "class" and self.name == "uniform_int":
            return self.branches.counted(reference_counts.word_of_uniform_int_class, *parameters)
        return self.law.word or kind.real

    def fill(self, kind: Type, source: Source, samples: Sequence[Sample], form: str) -> None:
        parameters = samples[0].parameters
        if form in ("arrays", "rounded"):
            parameters = [View.of(column) for column in zip(*(sample.parameters for sample in samples))]

        def law(copy: Copy) -> Law:
            if form == "class":
                return copy.law(self.name, parameters)
            each = copy.each(self.name, parameters)
            return copy.law("rounded", [each]) if form == "rounded" else each

        wanted = [sample.value for sample in samples]
        self.interface.compare_fill(kind, wanted, source, law, lambda i: f"{self.name} ({form}) {samples[i]}")

    def forms(self) -> list[str]:
        return ["class", "numbers"] if CASES[self.name].has_class else ["numbers"]

    def generator(self, kind: Type, kind_of_generator: type, cases: Sequence[Parameters], form: str) -> None:
        """One sample for each case, across the end of a block."""
        generator = arbitrary(kind_of_generator, self.word(kind, cases[0], form))
        position = 2**45 - len(cases) // 3
        samples = [
            Sample(place, case, self.value(kind, Words(generator.bits(place), generator.format), case))
            for place, case in enumerate(cases, position)
        ]
        self.fill(kind, from_generator(generator, position), samples, form)

    def keyed(self, kind: Type, pairs: Sequence[Ids], cases: Sequence[Parameters], form: str) -> list[Sample]:
        real = self.word(kind, cases[0], form)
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


def check_cases(c: Comparison, effort: int) -> None:
    cases, (wide, narrow) = CASES[c.name], types(c.name)
    for kind, listed in (wide, cases.all), (narrow, cases.narrow):
        rng = Random(c.name)  # the same places for both types
        mixed = []
        for case in listed:
            chosen = rng.sample(range(4000 * effort), 200 * effort)
            for form in c.forms():
                real = c.word(kind, case, form)
                pairs = [rare_pairs(real, 4000 * effort)[i] for i in chosen] + rarest_pairs(real)
                samples = c.keyed(kind, pairs, [case] * len(pairs), form)
                for generator in reference.Generator, reference_2.Generator:
                    c.generator(kind, generator, [case] * 40 * effort, form)
            mixed += samples  # those of each, which comes last
        rng.shuffle(mixed)
        if kind is not I32:
            c.keyed_draws(kind, mixed[::3])
        for form in ("arrays", "rounded") if kind is F32 else ("arrays",):
            c.keyed(kind, [x.place for x in mixed], [x.parameters for x in mixed], form)
            for generator in reference.Generator, reference_2.Generator:
                c.generator(kind, generator, rng.choices(listed, k=100 * effort), form)


def check_switches(c: Comparison, effort: int) -> int:
    real, wide = c.law.word or DOUBLE, types(c.name)[0]
    pairs = rare_pairs(real, 4000 * effort) + rarest_pairs(real) * 100 * effort
    pairs += [(0, i) for i in range(4000 * effort)]
    places = [keyed_words(real, pair) for pair in pairs]
    found = [(pairs[i], x) for i, x in switches(c.law, CASES[c.name].all, places, effort, Random(c.name))]
    if found:
        c.keyed_draws(wide, c.keyed(wide, *zip(*found), "arrays"))
    for pair, case in found:
        c.keyed(wide, [pair] * 33, [case] * 33, c.forms()[0])  # enough for a vector pass
    return len(found)


def check(interface: CInterface, effort: int) -> None:
    branches = Branches(*MODULES)
    for name in LAWS:
        comparison = Comparison(interface, branches, name)
        check_cases(comparison, effort)
        close = check_switches(comparison, effort)
        print(f"{name}: {len(comparison.known)} samples, {close} of them beside a switch")
    branches.require_all()
