"""Pairs of ids whose words, or further words, are of the kinds that take a law's rare paths."""

from __future__ import annotations

from random import Random

from reference import DOUBLE, EXPONENTIAL, LOW64, SPLITMIX_INCREMENT, entry, slot_interval
from reference_2 import CURVES, LEAST, SPAN
from reference_keyed import Ids, Noise
from reference_words import Words

from comparisons.backwards import pair_with_word, pairs, state_before, unmix
from comparisons.chosen_words import marked_words, special_words


def skewed(width: int, rng: Random) -> int:
    """A number at any distance from an end of its range, or from the middle."""
    distance = rng.getrandbits(width) >> rng.randrange(rng.choice((8, 16, width + 1, width + 9)))
    return (rng.choice((0, 0, 2 ** (width - 1))) + rng.choice((distance, ~distance))) % 2**width


class RareKeys:
    def __init__(self, noise: Noise, component: int, rng: Random) -> None:
        self.noise, self.component, self.rng = noise, component, rng
        self.special = [word for curve in CURVES for word in special_words(curve, DOUBLE, rng)]
        self.marked = [marked_words(curve, DOUBLE, rng) for curve in CURVES]

    def word(self) -> int:
        rng = self.rng
        spare = rng.choice((rng.getrandbits(12), skewed(12, rng))) << 52
        kinds = (
            lambda: skewed(64, rng),
            lambda: skewed(32, rng) + (skewed(32, rng) << 32),
            lambda: spare | skewed(52, rng),
            lambda: spare | rng.getrandbits(52),
            lambda: spare | rng.choice(self.special) % 2**52,
            lambda: spare | next(rng.choice(self.marked)) % 2**52,
            lambda: skewed(52, rng) << 12 | skewed(12, rng),  # format 1's first and last slots
        )
        return rng.choice(kinds)()

    def with_state(self, state: int) -> Ids:
        key = self.noise.extra_key(self.component)
        return next(pairs(self.noise, self.component, key, (0, 64), state & LOW64, self.rng))

    def with_word(self, j: int, word: int) -> Ids:
        if j == 0:
            return pair_with_word(self.noise, self.component, word % 2**self.noise.real.W, self.rng)
        return self.with_state(unmix(word) - j * SPLITMIX_INCREMENT)

    def with_supply(self, j: int, before: int, extra: int) -> Ids:
        """supply(j) gives that extra word, after some others."""
        start = state_before(extra) - before * SPLITMIX_INCREMENT & LOW64
        return self.with_state(~unmix(start) - j * SPLITMIX_INCREMENT)

    def pair(self) -> Ids:
        rng, kind = self.rng, self.rng.randrange(8)
        if kind < 4:
            return self.with_word(0, self.word() if self.noise.real is DOUBLE else skewed(32, rng))
        if kind < 7:
            return self.with_word(rng.choice((1, 1, 1, 2, 3, 4)), self.word())
        return self.with_supply(rng.randrange(4), rng.randrange(3), self.word())

    def with_zero_exponential(self) -> Ids:
        """E(0) is 0 where the finish of the first slot has a u of exactly t."""
        piece = slot_interval(EXPONENTIAL, 0)
        n = int((1 - piece.d / entry(EXPONENTIAL, DOUBLE, 0).step) * 2**52)
        while True:
            pair = self.with_word(0, 2**51 - 1 - n << 12)
            if Words(self.noise.bits(pair, self.component)).E(0) == 0:
                return pair

    def rarest(self) -> list[Ids]:
        """Those that pair() would seldom bring."""
        found = [self.with_word(j, word) for j in (0, 1, 3) for word in (0, LOW64)]
        if self.noise.real is DOUBLE:
            near_zero = int((1 - 2**-13 - LEAST) / SPAN * 2**52)  # for fine(j)
            found += [self.with_word(j, near_zero) for j in (0, 1)]
            found += [self.with_supply(1, 1, 2**k) for k in (42, 43, 44)]  # A long geometric may try again.
            found.append(self.with_zero_exponential())
            # hypergeometric(68, 68, 68) tries 0 and 68, and its polynomial gives no verdict.
            found += [self.with_word(0, 4095 << 52 | int((2 + 1 / y) * 2**50)) for y in (-11.2, 11.2)]
        return found
