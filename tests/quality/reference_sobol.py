"""docs/design/sobol.md in Python. It shares nothing with the library."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from reference import LOW32, philox, saved_text

Key = tuple[int, int]


def direction_numbers(a: Sequence[int], m: Sequence[int]) -> list[int]:
    """v[1] to v[53], from a[1] to a[s - 1] and m[1] to m[s]."""
    s, v = len(m), [x << 53 - k for k, x in enumerate(m, 1)]
    while len(v) < 53:
        following = v[-s] ^ v[-s] >> s
        for i, coefficient in enumerate(a, 1):
            following ^= coefficient * v[-i]
        v.append(following)
    return v


def plain(v: Sequence[int], i: int) -> int:
    x, gray = 0, i ^ i >> 1
    for k in range(gray.bit_length()):
        x ^= v[k] * (gray >> k & 1)
    return x


def hashed(key: Key, n: int) -> int:
    h = n ^ key[0]
    h = (h ^ h >> 17) * 0xED5AD4BB & LOW32
    h = (h ^ h >> 11 ^ key[1]) * 0xAC4C1B51 & LOW32
    h = (h ^ h >> 15) * 0x31848BAB & LOW32
    return h ^ h >> 14


def scrambled(key: Key, x: int) -> int:
    def digits(a: int, b: int) -> int:
        return (x >> 53 - b) % 2 ** (b - a + 1)

    p, last = digits(1, 5), hashed(key, 2**24 + digits(1, 24))
    deep = hashed(key, 2**25 + digits(6, 24)), hashed(key, 2**26 + digits(6, 24))

    def flip(k: int) -> int:
        if k <= 5:
            return hashed(key, 0) >> (2 * digits(1, k - 1) + 1) * 2 ** (5 - k) & 1
        if k <= 24:
            return hashed(key, 2 ** (k - 6) + digits(6, k - 1)) >> p & 1
        more = 0 if digits(25, k - 1) == 0 else hashed(deep, 2 ** (k - 25) + digits(25, k - 1)) >> p & 1
        return last >> 56 - k & 1 ^ more

    return x ^ sum(flip(k) << 53 - k for k in range(1, 54))


@dataclass(frozen=True)
class Sobol:
    dimension: int
    seed_and_stream: tuple[int, ...] = ()  # Plain points have neither.

    def coordinate(self, v: Sequence[int], j: int, i: int) -> int:
        """y, for the direction numbers v of dimension j."""
        if not self.seed_and_stream:
            return plain(v, i)
        first, second = philox(*self.seed_and_stream, 0x736F626F6C2D3031)
        return scrambled(tuple(hashed((w & LOW32, w >> 32), j) for w in (first, second)), plain(v, i))

    def saved(self, position: int) -> str:
        fields = self.dimension, bool(self.seed_and_stream), *(self.seed_and_stream or (0, 0)), position
        return saved_text("grand-sobol:1:", fields)
