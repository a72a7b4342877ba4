"""The parameters at which the compositions are compared, and their forms in C."""

from __future__ import annotations

from collections.abc import Iterator
from random import Random

from reference_words import TINY

from comparisons.c_interface import F32, F64, I32, I64, Type, c_array
from comparisons.law_cases import HUGE, round_

# A law's arguments, of which one is a list.
Arguments = tuple

DIMENSIONS = 1, 2, 3, 4, 5, 7, 8, 9, 16, 21, 64, 131, 256, 257, 513, 1100

# The entries of a vector are chosen from one of these lists.
ALPHAS = [
    [1.0],
    [0.5],
    [2.5],
    [0.0, -0.0, 0.3, *round_(1.0), 7.0, 1e6],
    [1e-3, 2e-3],
    [1e-3, 1.0],
    [0.0, TINY, 1e-300],
    [TINY, *round_(2.0**-800)],
    [1e300, 1e-3, 1.0],
]
WEIGHTS = [
    [1.0],
    [0.1, 0.7, 3.0],
    [0.0, 0.0, 0.0, 1.0],
    [1e-18, 1e-9, 1.0],
    [TINY, 3 * TINY],
    [TINY, 1.0, *round_(2.0**960)],
    [HUGE, HUGE / 3],
]
COUNTS = [[1], [0, 0, 3], [13], [5, 100, 2000], [1, 10**6], [7, 10**12, 4 * 10**12]]


def entries(choices: list, d: int, rng: Random) -> list:
    """They are not all 0."""
    while not any(chosen := rng.choices(choices, k=d)):
        pass
    return chosen


def kinds(name: str) -> list[list]:
    return {"dirichlet": ALPHAS, "multinomial": WEIGHTS, "multivariate_hypergeometric": COUNTS}[name]


def any_arguments(name: str, choices: list, d: int, rng: Random) -> Arguments:
    values = entries(choices, d, rng)
    if name == "dirichlet":
        return (values,)
    if name == "multinomial":
        return rng.choice((0, 1, 5, 50, 1000, 10**5, 10**12, 2**53 - 1)), values
    return values, rng.choice((0, 1, sum(values), sum(values) // 2, rng.randint(0, sum(values))))


def dimension(arguments: Arguments) -> int:
    return next(len(x) for x in arguments if isinstance(x, list))


def any_type(name: str, all_arguments: list[Arguments], rng: Random) -> Type:
    if name == "dirichlet":
        return rng.choice((F64, F32))
    fits = all(x < 2**31 for arguments in all_arguments for x in arguments if isinstance(x, int))
    return rng.choice((I64, I32)) if fits else I64


def in_c(arguments: Arguments) -> Iterator[object]:
    for x in arguments:
        yield from (c_array(x), len(x)) if isinstance(x, list) else (x,)
