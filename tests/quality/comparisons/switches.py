"""Finds neighbouring parameters between which a sample takes another branch, or is another count.

Arithmetic that only decides a branch, such as a test of acceptance, leaves no trace in most samples. At such
parameters its last bit shows.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from random import Random

from reference import DOUBLE
from reference_table_free import hypergeometric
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


def is_valid(law: Definition, parameters: Parameters) -> bool:
    """Of parameters halfway between valid ones, which are rounded down."""
    return law.function is not hypergeometric or parameters[2] <= parameters[0] + parameters[1]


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
        if not is_valid(law, between):
            break
        if feature in features(law, words, between):
            has = between
        else:
            lacks = between
        patience -= len(branches.taken)
    return []


def two_cases(cases: Sequence[Parameters], first: int, rng: Random) -> tuple[Parameters, Parameters]:
    """Mostly neighbours in the list. A whole number would jump, so it stays if a real parameter can move."""
    a, b = cases[first], cases[(first + rng.choice((-1, 1, rng.randrange(len(cases))))) % len(cases)]
    if any(isinstance(x, float) for x in a):
        b = tuple(x if isinstance(x, int) else y for x, y in zip(a, b))
    return a, b


def switches(
    law: Definition, cases: Sequence[Parameters], places: Sequence[Words], effort: int, rng: Random
) -> Iterator[tuple[int, Parameters]]:
    """The index of a place, and parameters at which its sample is next to a switch."""
    found: Counter[object] = Counter()
    for attempt in range(400 * effort):
        i, first = rng.randrange(len(places)), attempt % len(cases)
        stretches = [two_cases(cases, first, rng)]
        while stretches:
            a, b = stretches.pop()
            # Each way is sought a few times, and so are the steps of a count from each case.
            sought = {
                ("count", first) if isinstance(feature, tuple) else feature: feature
                for feature in features(law, places[i], a) - features(law, places[i], b)
            }
            rarest = min(sought, key=found.__getitem__, default=None)
            if rarest is None or found[rarest] >= 4 * effort:
                continue
            found[rarest] += 1
            if pair := bisect(law, places[i], sought[rarest], a, b, PATIENCE * effort):
                yield from ((i, parameters) for parameters in pair)
                # A narrow branch, which neither end takes, may start here.
                if not isinstance(rarest, tuple):
                    stretches += [(pair[0], a), (pair[1], b)]
