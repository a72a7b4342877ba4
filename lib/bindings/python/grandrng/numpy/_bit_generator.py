"""The state behind a generator. docs/design/numpy-stream.md defines its seeds and its jumps."""

from __future__ import annotations

import operator
import threading
from typing import Any, SupportsIndex

import numpy as np
from numpy.random import SeedSequence
from numpy.random.bit_generator import ISeedSequence

from .. import _core
from .._arguments import WORD, Samples, Seed, Size
from .._bits import RAW_WORDS, Bits

_STREAM_LENGTH = 2**63  # The positions beyond are room for calls that start near the end.
_JUMP = 0x9E3779B97F4A7C15 * _STREAM_LENGTH


class _Lock:
    """A reentrant lock that tells the stream of its use, so that at other times the methods can skip it."""

    __slots__ = ("_lock", "_stream")

    def __init__(self, stream: _core.Stream) -> None:
        self._stream, self._lock = stream, threading.RLock()

    def acquire(self, blocking: bool = True, timeout: float = -1) -> bool:
        self._stream.lock_is_wanted(self._lock)
        is_held = self._lock.acquire(blocking, timeout)
        if not is_held:
            self._stream.lock_is_left()
        return is_held

    def release(self, *_: object) -> None:
        self._lock.release()
        self._stream.lock_is_left()

    __enter__, __exit__ = acquire, release


class BitGenerator(Bits):
    """A position in a stream of grand's format 2. It takes the seeds that NumPy's bit generators do.

    Every sample and every raw word takes one position, and a vector one for each component.
    """

    __module__ = "grandrng.numpy"

    def __init__(self, seed: Seed | ISeedSequence = None) -> None:
        super().__init__(seed)
        sequence = self.seed_seq
        words = sequence.pool if type(sequence) is SeedSequence else sequence.generate_state(4, np.uint32)
        a, b, c, d = words.tolist()[:4]
        self._stream = stream = _core.Stream(a | b << 32, c | d << 32, 2)
        self._lock = _Lock(stream)
        stream.attach(self.capsule, True)

    @property
    def lock(self) -> _Lock:  # type: ignore[override]
        """Code that draws through `capsule`, `ctypes` or `cffi` holds this, to keep other threads out."""
        return self._lock

    def random_raw(self, size: Size = None, output: bool = True) -> Samples:
        """Return words of 64 bits. They are thrown away if `output` is false."""
        words = self._stream.sample_held(RAW_WORDS, size, np.uint64)
        return words if output else None

    def advance(self, delta: SupportsIndex) -> BitGenerator:
        """Move as if `delta` samples had been drawn, in constant time, and return this bit generator.

        `delta` may be any integer, and a negative one moves back. It counts modulo 2**191.
        """
        stream, steps = self._stream, operator.index(delta)
        with self._lock:
            laps, position = divmod(stream.position + steps, _STREAM_LENGTH)
            carry, number = divmod(stream.stream + laps, WORD)
            moved = _core.Stream((stream.seed + carry) % WORD, number, stream.format)
            moved.position = position
            stream.load(moved.save().encode())
        return self

    def jumped(self, jumps: SupportsIndex = 1) -> BitGenerator:
        """Return a copy that is that many jumps ahead, where its samples are independent of these.

        It has a seed sequence of its own, so that its children are independent of this one's too.
        """
        steps, start = operator.index(jumps) * _JUMP, self.state
        entropy = [int.from_bytes(start["state"].encode(), "little"), steps // _STREAM_LENGTH % WORD]
        result = type(self)(entropy)
        result.state = start
        return result.advance(steps)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.seed_seq,), self.state

    def __setstate__(self, state: Any) -> None:  # noqa: ANN401
        if isinstance(state, tuple):  # NumPy's __getstate__ gives the seed sequence too.
            super().__setstate__(state)  # type: ignore[misc]
        else:
            self.state = state
