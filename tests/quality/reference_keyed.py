"""docs/design/keyed-stream.md in Python: the words of keyed noise. It shares nothing with the library."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from reference import DOUBLE, LOW64, Bits, Real, mix, philox

# One id, or the two of a pair.
Ids = tuple[int, ...]


def m_and_key(root: int, salt: int, step: int) -> tuple[int, int]:
    m = mix(salt + step & LOW64)
    return m, root + m & LOW64


class Keys:
    """The words of one width that follow from an m and a key."""

    real: Real
    m_and_key: tuple[int, int]

    @property
    def N(self) -> int:
        return 128 // self.real.W

    def mask(self, component: int, pair: bool) -> int:
        """What high is, less its exclusive or with b."""
        tag = 4 * (component // self.N) + 2 * pair + (self.real is DOUBLE)
        return self.m_and_key[0] + tag * 0xBB67AE8584CAA73B & LOW64

    def extra_key(self, component: int, first_multiple: int = 1) -> int:
        return self.m_and_key[1] + (component % self.N + first_multiple) * 0x3C6EF372FE94F82B & LOW64

    def counter(self, ids: Ids, component: int) -> tuple[int, int]:
        pair = len(ids) == 2
        a, b = sorted(x & LOW64 for x in ids) if pair else (ids[0] & LOW64, 0)
        return a, b ^ self.mask(component, pair)

    def word(self, ids: Ids, component: int) -> int:
        first, second = philox(*self.counter(ids, component), self.m_and_key[1])
        return (first + second * 2**64 >> component % self.N * self.real.W) % (1 << self.real.W)

    def bits(self, ids: Ids, component: int) -> Bits:
        state = philox(*self.counter(ids, component), self.extra_key(component))[0]
        return Bits(self.real, self.word(ids, component), state)

    def fill(self, keys: list[Ids], k: int, first_component: int) -> list[Bits]:
        return [self.bits(ids, first_component + c) for ids in keys for c in range(k)]


@dataclass(frozen=True)
class Noise(Keys):
    real: Real
    seed: int
    stream: int
    step: int

    @cached_property
    def m_and_key(self) -> tuple[int, int]:
        return m_and_key(*philox(self.seed, self.stream, 0x6B657965642D3031), self.step)


@dataclass(frozen=True)
class GivenKey(Keys):
    real: Real
    m_and_key: tuple[int, int]
