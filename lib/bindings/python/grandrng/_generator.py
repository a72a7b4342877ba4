"""The generator: its state, and the methods that keyed noise does not share."""

from __future__ import annotations

import builtins
import copy
import functools
import operator
from collections.abc import MutableSequence
from typing import TYPE_CHECKING, Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from . import _core, _selection
from ._arguments import (
    WORD,
    Array,
    Options,
    OutOptions,
    Samples,
    Seed,
    Size,
    counting,
    saved_bytes,
    seed_of,
    sequence_of,
    threads_of,
    word,
)
from ._bits import RAW_WORDS, Bits, random_bytes
from ._children import Parent, children_of, take_children
from ._filling import Positions, dtype_for, sample_from
from ._laws import Laws

if TYPE_CHECKING:
    from typing_extensions import Unpack

_NO_SEQUENCE = np.random.bit_generator.SeedlessSeedSequence()


class Generator(Laws, Bits):
    """A position in a stream of samples, with the methods of `numpy.random.Generator`.

    Its arguments are those of `default_rng`. Every sample takes one position, so no bit depends on how a fill
    is split or on the number of threads. Threads may share a generator, and never get the same samples. A
    call that fails or is interrupted leaves the position as it was.

    It is also a bit generator of NumPy's, so `numpy.random.default_rng(rng)` runs NumPy's own methods on its
    stream, and `grandrng.numpy.default_rng(rng)` grand's. Give either to code that needs NumPy's class.
    """

    __doc__ = f"{__doc__}\n{Laws.__doc__}"

    _stream: _core.Stream

    def __init__(
        self, seed: Seed = None, stream: SupportsIndex = 0, *, format: int = 2, threads: int = 1
    ) -> None:
        super().__init__(_NO_SEQUENCE)
        if operator.index(format) not in (1, 2):
            raise ValueError(f"format must be 1 or 2, but is {format}")
        if type(seed) is int and 0 <= seed < WORD:
            made_from, number = None, seed
        else:
            made_from = sequence_of(seed)
            number = seed_of(made_from)
        stream = word(stream, "stream")
        words = _core.Stream(number, stream, format)
        words.threads = threads_of(threads)
        words.attach(self.capsule, False)
        self._stream = words
        self._first_name = number + stream * WORD
        self._sequence = made_from if stream == 0 else None
        self._made_from, self._spawned = made_from, 0
        self._sample = self._stream.sample
        self._source = functools.partial(Positions, self._stream)

    @property
    def seed(self) -> int:
        """The seed, as the integer that C++ takes."""
        return self._stream.seed

    @property
    def stream(self) -> int:
        """The number of the stream."""
        return self._stream.stream

    @property
    def format(self) -> int:
        """The version of the stream. Each keeps its bits in every release."""
        return self._stream.format

    @property
    def position(self) -> int:
        """The index of the next sample."""
        return self._stream.position

    @property
    def threads(self) -> int:
        """The number of threads of a call that names none. It may be set."""
        return self._stream.threads

    @threads.setter
    def threads(self, count: int) -> None:
        self._stream.threads = threads_of(count)

    def seek(self, position: SupportsIndex) -> None:
        """Move to any position below 2**64, forwards or back, in constant time."""
        self._stream.position = word(position, "position")

    def save(self) -> str:
        """Return the format, seed, stream and position as the line of text that C++, C and Fortran use."""
        return self._stream.save()

    @classmethod
    def restore(cls, text: str | builtins.bytes) -> Generator:
        """Return the generator that was saved, in any language. Raises ValueError for damaged text."""
        saved = _core.Stream(0, 0, 2)
        saved.load(saved_bytes(text))
        result = cls(saved.seed, saved.stream, format=saved.format)
        result.seek(saved.position)
        return result

    def spawn(self, n_children: SupportsIndex) -> list[Generator]:
        """Return generators that are independent of this one, of each other and of its earlier children.

        They depend on the seed, the stream and the number of earlier children, which includes those of any
        equal generator that was made from the same `SeedSequence` object. The position does not change.
        """
        ids, parent = counting(word(n_children, "n_children")), self._as_parent()
        with self.lock:
            sequence, first = self._counting_sequence(), self._spawned
            if sequence is not None:
                first = take_children(sequence, parent, len(ids), first)
            self._spawned = first + len(ids)
        names = np.empty((len(ids), 2), np.uint64)
        _core.fill_keyed(*parent[1:], RAW_WORDS, (), False, False, names, 1, WORD - 1, first + ids, None, 0)
        return [type(self)(*name, format=parent[0], threads=self.threads) for name in names.tolist()]

    def _counting_sequence(self) -> np.random.SeedSequence | None:
        """Return the sequence that equal generators may have been made from, or may yet be."""
        return self.seed_seq if self._made_from is None and self._first_name < WORD else self._made_from

    def _as_parent(self) -> Parent:
        return self.format, self.seed, self.stream

    def random_raw(self, size: Size = None, output: bool = True, **options: Unpack[Options]) -> Samples:
        """Return the words themselves: the uint64 ones behind float64, or the uint32 ones behind float32.

        As in NumPy, they are thrown away if `output` is false.
        """
        if output and not options:
            return self._stream.sample_held(RAW_WORDS, size, np.uint64)
        chosen = dtype_for(options.get("dtype"), options.get("out"), np.uint64)
        if chosen.kind != "u" or chosen.itemsize < 4:
            raise TypeError(f"dtype must be uint64 or uint32, but is {chosen}")
        options["dtype"] = chosen
        words = sample_from(self._source(), RAW_WORDS, size, options, counts=True)
        return words if output else None

    def bytes(self, length: SupportsIndex) -> builtins.bytes:
        """Return random bytes: those of 64-bit words, the least significant first."""
        return random_bytes(self._stream, length)

    def choice(
        self,
        a: ArrayLike,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
        **options: Unpack[OutOptions],
    ) -> Samples:
        """Draw items along an axis of `a`, or from range(a), all equally likely or with probabilities `p`.

        Without replacement the order is always random, so `shuffle` has no effect. `part` needs replacement;
        it describes the array of indices, whose shape is `size`.
        """
        return _selection.choice(self._stream, a, size, replace, p, axis, options, by_sums=False)

    def shuffle(self, x: Array | MutableSequence[Any], axis: int = 0) -> None:
        """Put an array along an axis, or a list, in one of its orders, all exactly as likely."""
        _selection.shuffle(self._stream, x, axis, False)

    def permutation(self, x: ArrayLike, axis: int = 0) -> Array:
        """Return a copy of `x` shuffled along an axis, or for an integer a shuffle of range(x)."""
        return _selection.permutation(self._stream, x, axis)

    def permuted(self, x: ArrayLike, *, axis: int | None = None, out: Array | None = None) -> Array:
        """Return a copy of `x` with each slice along the axis shuffled apart, or with no axis all of it."""
        return _selection.permuted(self._stream, x, axis, out)

    @property
    def bit_generator(self) -> Generator:
        """This generator itself, which is its own bit generator."""
        return self

    @property
    def seed_seq(self) -> np.random.SeedSequence:
        """The sequence from which SciPy and Dask spawn. Each stream has its own."""
        if self._sequence is None:  # It is made late, since that takes longer than all the rest of a child.
            self._sequence = sequence_of(self._first_name)
        return self._sequence

    _seed_seq = seed_seq

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (0,), self.__getstate__()

    def __getstate__(self) -> tuple[Any, ...]:
        # copy.copy() passes the state on as it is, and a seed sequence counts its children.
        sequence = self._counting_sequence()
        spawned = max(self._spawned, 0 if sequence is None else children_of(sequence, self._as_parent()))
        return self.state, copy.copy(self.seed_seq), spawned, self.threads

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self.state, self._sequence, self._spawned, self.threads = state
        self._made_from = self._sequence

    def __repr__(self) -> str:
        name = f"format {self.format}, seed {self.seed}, stream {self.stream}"
        return f"<grandrng.Generator: {name}, position {self.position}>"


def default_rng(
    seed: Seed | Generator = None,
    stream: SupportsIndex = 0,
    *,
    format: int = 2,
    threads: int = 1,
) -> Generator:
    """Return the generator that `grand::generator{seed, stream, grand::format_2}` is in C++.

    seed
        An integer below 2**64, or the `SeedSequence` of one. Any other of NumPy's seeds is condensed into
        one, and None takes one from the operating system; `Generator.seed` tells which. A Generator is
        returned as it is.
    stream
        An integer below 2**64. Every pair of seed and stream gives unrelated samples.
    format
        2, or 1 for the stream of a C++ generator that names no format.
    threads
        The number of threads of a call that names none.
    """
    if not isinstance(seed, Generator):
        return Generator(seed, stream, format=format, threads=threads)
    if (stream, format, threads) != (0, 2, 1):
        raise TypeError("a Generator is returned as it is, so no other argument can be given with it")
    return seed
