"""The count of children that the generators made from one seed sequence share.

A sequence's own `n_children_spawned` cannot serve, since it decides which sequences NumPy and SciPy spawn.
The sequence takes no other attribute, so the counts are metadata of its pool. They change none of its
words, and go with it into copies and pickles.
"""

from __future__ import annotations

import threading
from typing import Any, TypeAlias

import numpy as np
from numpy.random import SeedSequence

Parent: TypeAlias = tuple[int, int, int]
"""The format, seed and stream."""

_KEY = "grandrng children"
_LOCK = threading.Lock()


def _counts(sequence: SeedSequence) -> dict[Parent, int]:
    metadata = sequence.pool.dtype.metadata
    return {} if metadata is None else metadata.get(_KEY, {})


def children_of(sequence: SeedSequence, parent: Parent) -> int:
    return _counts(sequence).get(parent, 0)


def take_children(sequence: SeedSequence, parent: Parent, count: int, least: int) -> int:
    """Count that many more children, and return the number of the first, which is at least `least`."""
    with _LOCK:
        first = max(children_of(sequence, parent), least)
        counts = _counts(sequence) | {parent: first + count}
        # A shallow copy of the sequence has the same pool, so this one gets another.
        pool = sequence.pool.view(np.dtype(np.uint32, metadata={_KEY: counts}))
        state: Any = sequence.__reduce__()[2]
        sequence.__setstate__(tuple(pool if x is sequence.pool else x for x in state))  # type: ignore[attr-defined]
    return first
