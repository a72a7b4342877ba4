"""Finds neighbouring parameters between which a sample takes another branch, or is another count.

Arithmetic that only decides a branch, such as a test of acceptance, leaves no trace in most samples. At such
parameters its last bit shows.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from random import Random

from reference import DOUBLE
from reference_words import Definition, Words

from comparisons import branches
from comparisons.law_cases import Parameters

# The tail of a Poisson with a large mean takes long to sum. A search ends after this many conditions.
PATIENCE = 30000


def rank(x: float) -> int:
    return DOUBLE.encode(abs(x)) * (-1 if x < 0 else 1)


def halfway(a: float, b: float) -> float:
    if isinstance(a, int):
        return (a + b) // 2
    middle = (rank(a) + rank(b)) // 2
    return DOUBLE.decode(abs(middle)) * (-1 if middle < 0 else 1)


def features(law: Definition, words: Words, parameters: Parameters) -> frozenset:
    sample, ways = branches.traced(law.function, words, *parameters)
    return ways if law.support else ways | {(sample,)}


def bisect(
    law: Definition, words: Words, feature: object, has: Parameters, lacks: Parameters, patience: int
) -> list[Parameters]:
    while patience > 0:
        between = tuple(map(halfway, has, lacks))
        if between in (has, lacks):
            return [has, lacks]
        if feature in features(law, words, between):
            has = between
        else:
            lacks = between
        patience -= len(branches.taken)
    return []


def switches(
    law: Definition, cases: Sequence[Parameters], places: Sequence[Words], effort: int, rng: Random
) -> Iterator[tuple[int, Parameters]]:
    """The index of a place, and parameters at which its sample is next to a switch."""
    found: Counter[object] = Counter()
    for _ in range(200 * effort):
        i, first = rng.randrange(len(places)), rng.randrange(len(cases))
        has, lacks = (
            cases[first],
            rng.choice((cases[first - 1], cases[(first + 1) % len(cases)], rng.choice(cases))),
        )
        for feature in features(law, places[i], has) - features(law, places[i], lacks):
            kind, most = ("count", 30) if isinstance(feature, tuple) else (feature, 2)
            if found[kind] < most * effort:
                found[kind] += 1
                for parameters in bisect(law, places[i], feature, has, lacks, PATIENCE * effort):
                    yield i, parameters
                break
