"""docs/design/draws-stream.md in Python. It shares nothing with the library."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import accumulate

import reference_2
import reference_counts
import reference_reals
import reference_table_free
from reference import DOUBLE, LOW64, Bits, Real, mix, philox, saved_text
from reference_elementary import exponent
from reference_keyed import GivenKey, Ids, Keys, m_and_key
from reference_vectors import direction, on_circle, on_sphere
from reference_words import TINY, Words, held

LAWS = {**reference_reals.LAWS, **reference_counts.LAWS, **reference_table_free.LAWS}


def pick(word: int, weights: Sequence[float]) -> int:
    e = exponent(max(weights))
    sums = list(accumulate(max(math.ldexp(weight, -e), TINY) if weight > 0 else 0.0 for weight in weights))
    share = (word >> 11) * 2.0**-53 * sums[-1]
    return sum(total <= share for total in sums[:-1])


class Draws:
    def __init__(self, seed: int, stream: int, taken: Sequence[int] = (0, 0, 0)) -> None:
        self.seed, self.stream, self.taken = seed, stream, list(taken)
        self.root, self.salt = philox(seed, stream, 0x64726177732D3031)

    def saved(self) -> str:
        return saved_text("grand-draws:2:", (self.seed, self.stream, *self.taken))

    def item(self, s: int) -> Bits:
        i = self.taken[s]
        self.taken[s] += 1
        if i < 8:
            return GivenKey(DOUBLE, m_and_key(self.root, self.salt, s)).bits((0,), i)
        return reference_2.Generator(DOUBLE, self.root + s & LOW64, self.salt).bits(i)

    def word(self) -> int:
        return self.item(0).word

    def words(self, real: Real) -> Words:
        state = mix(self.root + self.salt & LOW64) + self.taken[0] * 0x6A09E667F3BCC909 & LOW64
        return Words(Bits(real, self.word() % 2**real.W, state))

    def normal(self) -> float:
        return reference_2.normal(self.item(1), 0.0, 1.0)

    def plain_tries(self, mean: float, stddev: float, lo: float, hi: float) -> float | None:
        left, right = mean - lo, hi - mean
        if min(left, right) >= 0 and max(left, right) >= 2 * stddev and stddev >= 2.0**-1000:
            for _ in range(3):
                step = stddev * self.normal()
                if -left < step and step < right:
                    return min(max(mean + step, lo), hi)
        return None

    def law(self, name: str, real: Real, *parameters: float) -> float:
        law = LAWS[name]
        if name == "normal":
            x = parameters[0] + parameters[1] * self.normal()
        elif name == "exponential":
            x = max(reference_2.exponential(self.item(2), 1.0) / parameters[0], TINY)
        elif name != "truncated_normal" or (x := self.plain_tries(*parameters)) is None:
            x = law.function(self.words(law.word or DOUBLE), *parameters)
        return law.typed(real, law.typed(DOUBLE, x, *parameters), *parameters)

    def vector(self, real: Real, d: int) -> list[Words]:
        return [self.words(real) for _ in range(d)]

    def direction(self, real: Real, D: int) -> list[float]:
        vector = on_circle(DOUBLE, self.word()) if D == 2 else on_sphere(DOUBLE, self.word(), self.word())
        return [held(real, x, -1.0, 1.0) for x in vector]


class KeyedDraws:
    def __init__(self, noise: Keys, ids: Ids, component: int = 0) -> None:
        self.m_and_key, self.ids, self.component = noise.m_and_key, ids, component

    def words(self, real: Real) -> Words:
        self.component += 1
        return Words(GivenKey(real, self.m_and_key).bits(self.ids, self.component - 1))

    def word(self) -> int:
        return self.words(DOUBLE).bits.word

    def law(self, name: str, real: Real, *parameters: float) -> float:
        law = LAWS[name]
        return law.typed(real, law.function(self.words(law.word or real), *parameters), *parameters)

    def vector(self, real: Real, D: int) -> list[Words]:
        self.component += -self.component % D
        return [self.words(real) for _ in range(D)]

    def direction(self, real: Real, D: int) -> list[float]:
        return direction(real, self.vector(real, D))

    def spawn(self) -> KeyedDraws:
        noise, component = GivenKey(DOUBLE, self.m_and_key), self.component
        first, second = philox(*noise.counter(self.ids, component), noise.extra_key(component, 5))
        self.component += 1
        return KeyedDraws(GivenKey(DOUBLE, (second, noise.m_and_key[1])), (first,))
