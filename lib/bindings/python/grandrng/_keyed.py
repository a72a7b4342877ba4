"""Noise by particle id or by pair, whatever the order in which it is asked for."""

from __future__ import annotations

import dataclasses
import functools
from typing import SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arguments import Array, Seed, Shape, numeric, seed_of, sequence_of, threads_of, word
from ._filling import AnyLaw, Place, Source, sample_from
from ._laws import Laws
from ._masks import unmasked


def _ids_of(given: ArrayLike) -> Array:
    array = unmasked(given, "ids")
    if array.dtype.kind in "iu":
        return numeric(array)
    is_typed = isinstance(given, np.ndarray) or array.dtype == bool
    if is_typed and array.dtype != object and array.size != 0:
        raise TypeError(f"ids must be integers, but are of type {array.dtype}")
    # No ids at all, or a list with integers on both sides of 2**63.
    words = [word(x, "an id", least=-(2**63)) for x in np.array(given, dtype=object).flat]
    return np.array(words, np.uint64).reshape(array.shape)


@dataclasses.dataclass
class _Keys(Source):
    name: tuple[int, int]  # the seed and the stream
    threads: int
    step: int
    ids: Array
    second_ids: Array | None
    components: Shape
    first_component: int

    def shape_for(self, wanted: Shape | None) -> Shape | None:
        shape = self.ids.shape + self.components
        if wanted is None:
            return shape or None
        if wanted[: len(shape)] != shape:
            raise ValueError(f"the shape of the samples must start with {shape}, but is {wanted}")
        return wanted

    def fill(
        self,
        law: AnyLaw,
        parameters: tuple[object, ...],
        each: bool,
        rounded: bool,
        out: Array,
        threads: int,
        part: Place,
    ) -> None:
        if part is not None:
            raise TypeError("keyed noise takes no part: pass the ids of the piece")
        if out.size == 0 and self.ids.size != 0:
            return

        def apart(ids: Array) -> Array:
            return ids.copy() if np.may_share_memory(ids, out) else ids

        seconds = None if self.second_ids is None else apart(self.second_ids)
        _core.fill_keyed(
            *self.name,
            law,
            parameters,
            each,
            rounded,
            out,
            threads,
            self.step,
            apart(self.ids),
            seconds,
            self.first_component,
        )


class KeyedStep(Laws):
    """The noise of some ids at one step, from `Keyed.at` or `Keyed.at_pairs`.

    It has the distributions of a Generator, but no position: the same call gives the same samples. The shape
    of the result starts with that of the ids, and any further axes count each id's components. Two laws that
    are drawn for the same component share their random bits, so give each its own `first_component`.

    It refers to the array of ids, and sees any later change to it.
    """

    def __init__(self, keys: _Keys) -> None:
        self._source = lambda: keys
        self._sample = functools.partial(sample_from, keys)

    def __reduce__(self) -> tuple[object, ...]:
        return KeyedStep, (self._source(),)


class Keyed:
    """Noise that is a function of (seed, stream, step, id or pair, component), as `grand::keyed` in C++.

    So it follows a particle, whichever process holds it and wherever it is in the array. It is immutable.

    >>> noise = Keyed(42)
    >>> noise.at(step=7, ids=[12, 5], components=3).normal(0.0, 0.1).shape
    (2, 3)
    """

    def __init__(self, seed: Seed = None, stream: SupportsIndex = 0, *, threads: int = 1) -> None:
        self._name = seed_of(sequence_of(seed)), word(stream, "stream")
        self._threads = threads_of(threads)

    @property
    def seed(self) -> int:
        """The seed, as the integer that C++ takes."""
        return self._name[0]

    @property
    def stream(self) -> int:
        """The number of the stream."""
        return self._name[1]

    def at(
        self,
        step: SupportsIndex,
        ids: ArrayLike,
        components: int | None = None,
        *,
        first_component: SupportsIndex = 0,
    ) -> KeyedStep:
        """Return the noise of those ids, which count by their values alone.

        With `components`, samples get a last axis of that length. It starts at component `first_component`.
        A complex sample takes two components, and a vector one for each of its own.
        """
        return self._step(step, _ids_of(ids), None, components, first_component)

    def at_pairs(
        self,
        step: SupportsIndex,
        first_ids: ArrayLike,
        second_ids: ArrayLike,
        components: int | None = None,
        *,
        first_component: SupportsIndex = 0,
    ) -> KeyedStep:
        """Return the noise of pairs, as `at` does. The arrays broadcast; (i, j) is the same as (j, i)."""
        firsts, seconds = _ids_of(first_ids), _ids_of(second_ids)
        shape = np.broadcast_shapes(firsts.shape, seconds.shape)
        return self._step(
            step, np.broadcast_to(firsts, shape), np.broadcast_to(seconds, shape), components, first_component
        )

    def _step(
        self,
        step: SupportsIndex,
        ids: Array,
        second_ids: Array | None,
        components: int | None,
        first: SupportsIndex,
    ) -> KeyedStep:
        axis = () if components is None else (word(components, "components"),)
        number = word(step, "step", least=-(2**63))
        return KeyedStep(
            _Keys(self._name, self._threads, number, ids, second_ids, axis, word(first, "first_component"))
        )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Keyed) and self._name == other._name

    def __hash__(self) -> int:
        return hash(self._name)

    def __reduce__(self) -> tuple[object, ...]:
        return functools.partial(Keyed, threads=self._threads), self._name

    def __repr__(self) -> str:
        return f"Keyed(seed={self.seed}, stream={self.stream})"
