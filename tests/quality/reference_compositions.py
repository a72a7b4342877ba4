"""docs/design/compositions.md in Python. It shares nothing with the library."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from math import inf
from operator import add
from typing import Callable

from reference import LOW32, Real
from reference_counts import binomial
from reference_reals import drop, power, raised
from reference_table_free import hypergeometric
from reference_words import Words


def total(w: Sequence[float]) -> float:
    if len(w) < 8:
        return reduce(add, w)
    whole = len(w) - len(w) % 8
    lane = [reduce(add, w[k:whole:8]) for k in range(8)]
    s = ((lane[0] + lane[4]) + (lane[2] + lane[6])) + ((lane[1] + lane[5]) + (lane[3] + lane[7]))
    return reduce(add, w[whole:], s)


def dirichlet(real: Real, places: Sequence[Words], alphas: Sequence[float]) -> list[float]:
    lift = 2.0**400 if max(alphas) < 2.0**-800 else 1.0
    gammas = [
        (
            words.fine(0) if alpha == 1 else raised(words, alpha, 0),
            inf if alpha == 0 else drop(words, alpha) if alpha < 1 else 0.0,
        )
        for words, alpha in zip(places, (abs(alpha) * lift for alpha in alphas))
    ]
    least_drop, weights, lates = min(t for _, t in gammas), [], []
    for x, t in gammas:
        depth = min(t - least_drop, 1400)
        lates.append(max(round(depth), 700) - 700)
        above, below = power(depth - lates[-1])
        weights.append(x * below / above)
    whole = total(weights)
    shares = (1.0 if weight == whole else weight * (1 / whole) for weight in weights)
    return [
        0.0 if alpha == 0 else real(max(share * 2.0**-late, real.decode(1)))
        for alpha, share, late in zip(alphas, shares, lates)
    ]


def tree_sum(entries: Sequence[float], width: int) -> float:
    if len(entries) <= 1:
        return sum(entries)
    return tree_sum(entries[: width // 2], width // 2) + tree_sum(entries[width // 2 :], width // 2)


def share_out(
    places: Sequence[Words], entries: Sequence[float], n: int, on_left: Callable[..., int]
) -> list[int]:
    if len(entries) == 1:
        return [n]
    m = 2 ** (len(entries) - 1).bit_length() // 2
    k = on_left(places[m], tree_sum(entries[:m], m), tree_sum(entries[m:], m), n)
    return share_out(places[:m], entries[:m], k, on_left) + share_out(places[m:], entries[m:], n - k, on_left)


def trials_on_left(words: Words, left: float, right: float, n: int) -> int:
    p = 0.0 if left + right == 0 else min(left, right) / (left + right)
    k = binomial(n, p, words.bits.word & LOW32, words.extras())
    return n - k if right < left else k


def multinomial(_: Real, places: Sequence[Words], trials: int, weights: Sequence[float]) -> list[int]:
    factor = 2.0**-64 if max(weights) >= 2.0**960 else 1.0
    return share_out(places, [weight * factor for weight in weights], trials, trials_on_left)


def multivariate_hypergeometric(
    _: Real, places: Sequence[Words], counts: Sequence[int], taken: int
) -> list[int]:
    return share_out(places, counts, taken, hypergeometric)


COMPOSITIONS = {law.__name__: law for law in (dirichlet, multinomial, multivariate_hypergeometric)}
