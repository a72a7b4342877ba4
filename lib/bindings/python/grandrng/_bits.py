"""What the two kinds of generator share as bit generators of NumPy's."""

from __future__ import annotations

import builtins
from collections.abc import Mapping
from typing import Any, SupportsIndex

import numpy as np

from . import _core
from ._arguments import Array, word
from ._selection import GivingBack

RAW_WORDS = _core.Law.raw_words()


class Bits(np.random.BitGenerator):
    """NumPy's own methods, and Numba's, can draw from its stream. Each of their words takes a position."""

    _stream: _core.Stream

    def __init__(self, seed: Any) -> None:  # noqa: ANN401
        if getattr(self, "_stream", None) is not None:
            raise TypeError("a generator cannot be initialised again, since NumPy may be drawing from it")
        super().__init__(seed)

    @property
    def state(self) -> Mapping[str, Any]:
        """A dictionary that holds the line of text which C++, C and Fortran save. It may be set."""
        return {"bit_generator": "grandrng", "state": self._stream.save()}

    @state.setter
    def state(self, value: Mapping[str, Any]) -> None:
        if not isinstance(value, Mapping):
            raise TypeError(f"state must be a dict, but is a {type(value).__name__}")
        if value.get("bit_generator") != "grandrng" or not isinstance(value.get("state"), str):
            raise ValueError("state must be that of a grandrng.Generator or a grandrng.numpy.BitGenerator")
        with self.lock:
            self._stream.load(value["state"].encode())


def random_bytes(stream: _core.Stream, length: SupportsIndex) -> builtins.bytes:
    count = word(length, "length")
    first = stream.position
    words: Array = stream.sample_held(RAW_WORDS, (count + 7) // 8, np.uint64)
    with GivingBack(stream, first, words.size):
        return words.astype("<u8", copy=False).view(np.uint8)[:count].tobytes()
