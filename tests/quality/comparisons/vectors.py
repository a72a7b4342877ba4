"""The vector laws that build no table, from both formats of generator and from keyed noise."""

from __future__ import annotations

from collections.abc import Sequence
from random import Random
from typing import Callable

import reference
import reference_2
import reference_vectors
from reference import Real
from reference_keyed import Noise
from reference_vectors import direction
from reference_words import Words

from comparisons.branches import Branches
from comparisons.c_interface import F32, F64, CInterface, Copy, Law, Type, from_generator, from_keys
from comparisons.fills import arbitrary
from comparisons.rare_keys import RareKeys


class Comparison:
    def __init__(self, interface: CInterface, branches: Branches, effort: int) -> None:
        self.interface, self.branches, self.effort, self.rng = interface, branches, effort, Random(0)

    def law(
        self,
        title: str,
        kind: Type,
        word: Real,
        d: int,
        vector: Callable[[Sequence[Words]], list[float]],
        law: Callable[[Copy], Law],
    ) -> None:
        count = max(600 // d, 1) * self.effort
        fills = []
        for kind_of_generator in reference.Generator, reference_2.Generator:
            generator, position = arbitrary(kind_of_generator, word), 2**45 - 101
            places = [Words(generator.bits(position + i), generator.format) for i in range(count * d)]
            fills.append((f"format {generator.format}", from_generator(generator, position), places))
        noise = Noise(word, 7, 8, 9)
        keys = [RareKeys(noise, d + c, self.rng) for c in range(min(d, 3))]
        pairs = [self.rng.choice(keys).pair() for _ in range(count)]
        fills.append(("keyed noise", from_keys(noise, pairs, d), [Words(x) for x in noise.fill(pairs, d, d)]))
        for name, source, places in fills:
            vectors = (self.branches.counted(vector, places[i : i + d]) for i in range(0, len(places), d))
            wanted = [x for components in vectors for x in components]
            self.interface.compare_fill(kind, wanted, source, law, f"{title} from {name}, number {{}}".format)

    def direction(self, kind: Type, d: int) -> None:
        self.law(
            f"direction({d})",
            kind,
            kind.real,
            d,
            lambda places: direction(kind.real, places),
            lambda copy: copy.call(Law, "law_direction", d),
        )


def check(interface: CInterface, effort: int) -> None:
    branches = Branches(reference_vectors)
    compare = Comparison(interface, branches, effort)
    for kind in F64, F32:
        for d in *range(2, 10), 15, 16, 17, 63, 64, 65, 129, 131, 512, 513, 5001:
            compare.direction(kind, d)
    branches.require_all()
