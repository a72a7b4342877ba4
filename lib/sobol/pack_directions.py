"""Prints generated/joe_kuo.inc: Joe and Kuo's direction numbers, from the copy that SciPy ships.

The table is a string of bits, packed into words from the lowest bit up. Each dimension but the first has

    1 bit          whether the degree s of its polynomial is 1 more than that of the last
    s - 1 bits     the polynomial, without its first and last terms, which are always 1
    k - 1 bits     m[k] without its last bit, which is always 1, for k = 2 to s
"""

from __future__ import annotations

import importlib.resources
from collections.abc import Iterator

import numpy as np

HEADING = """\
// Written by pack_directions.py, which describes the layout. The direction numbers are new-joe-kuo-6.21201.
// Copyright (c) 2008, Frances Y. Kuo and Stephen Joe. Their licence is cmake/LICENSE.joe-kuo."""


def fields() -> Iterator[tuple[int, int]]:
    """Yield each value with its number of bits."""
    source = importlib.resources.files("scipy.stats") / "_sobol_direction_numbers.npz"
    with source.open("rb") as file, np.load(file) as table:
        rows = list(zip(table["poly"].tolist(), table["vinit"].tolist(), strict=True))
    degree = 0
    for polynomial, first in rows[1:]:
        rise = polynomial.bit_length() - 1 - degree
        degree += rise
        yield rise, 1
        yield (polynomial ^ 1 << degree) >> 1, degree - 1
        for k in range(degree):
            yield first[k] >> 1, k


def words() -> Iterator[int]:
    waiting = count = 0
    for value, bits in fields():
        if not 0 <= value < 1 << bits:
            raise ValueError(f"{value} does not fit {bits} bits")
        waiting |= value << count
        count += bits
        if count >= 64:
            yield waiting % 2**64
            waiting >>= 64
            count -= 64
    yield from (waiting, 0)  # a reader may look one word ahead


def text() -> str:
    items = [f"{word:#018x}," for word in words()]
    return "\n".join([HEADING, *("".join(items[i : i + 6]) for i in range(0, len(items), 6))])


if __name__ == "__main__":
    print(text())
