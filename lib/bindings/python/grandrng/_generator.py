"""The generator: its state, and the methods that keyed noise does not share."""

from __future__ import annotations

import builtins
import copy
import functools
import math
import operator
from collections.abc import Mapping, MutableSequence
from typing import TYPE_CHECKING, Any, NoReturn, SupportsIndex

import numpy as np
from numpy.lib.array_utils import normalize_axis_index
from numpy.typing import ArrayLike

from . import _core
from ._arguments import (
    WORD,
    Array,
    Options,
    OutOptions,
    Samples,
    Seed,
    Size,
    counting,
    part_of,
    seed_of,
    sequence_of,
    shape_of,
    threads_of,
    word,
)
from ._children import Parent, children_of, take_children
from ._filling import Positions, check_distinct, dtype_for, sample_from
from ._keyed import Keyed
from ._laws import Laws
from ._masks import check_unmasked, items_of, moved, store
from ._selection import (
    GivingBack,
    check_out_for,
    checked_probabilities,
    orders,
    picked,
    shuffle_array,
    taken,
)
from ._sequences import assign_in_order, items_apart

if TYPE_CHECKING:
    from typing_extensions import Unpack

_RAW_WORDS = _core.Law.raw_words()


class _MissingMethodError(AttributeError, NotImplementedError):
    """As an AttributeError, it lets hasattr() tell the truth."""


def _missing(name: str) -> property:
    def fail(_: object) -> NoReturn:
        raise _MissingMethodError(
            f"grandrng does not implement {name}. NumPy's own can draw from this generator's stream: "
            f"numpy.random.default_rng(rng).{name}(...)"
        )

    return property(fail, doc="Not implemented.")


class Generator(Laws, np.random.BitGenerator):
    """A position in a stream of samples, with the methods of `numpy.random.Generator`.

    Its arguments are those of `default_rng`. Every sample takes one position, so no bit depends on how a fill
    is split or on the number of threads. Threads may share a generator, and never get the same samples. A
    call that fails or is interrupted leaves the position as it was.

    It is also a bit generator of NumPy's, so `numpy.random.default_rng(rng)` runs NumPy's own methods on its
    stream. Give that to a function of SciPy's that refuses this generator itself.
    """

    __doc__ = f"{__doc__}\n{Laws.__doc__}"

    def __init__(
        self, seed: Seed = None, stream: SupportsIndex = 0, *, format: int = 2, threads: int = 1
    ) -> None:
        if hasattr(self, "_stream"):
            raise TypeError("a Generator cannot be initialised again, since NumPy may be drawing from it")
        if operator.index(format) not in (1, 2):
            raise ValueError(f"format must be 1 or 2, but is {format}")
        sequence = sequence_of(seed)
        words = _core.Stream(seed_of(sequence), word(stream, "stream"), format)
        words.threads = threads_of(threads)
        # SciPy and Dask spawn from the seed sequence, so each stream needs its own.
        super().__init__(sequence_of(words.seed + words.stream * WORD) if words.stream != 0 else sequence)
        words.attach(self.capsule)
        self._stream = words
        self._made_from, self._spawned = sequence, 0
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
        if not isinstance(text, str | bytes):
            raise TypeError(f"a saved state is a str or bytes, but got a {type(text).__name__}")
        saved = _core.Stream(0, 0, 2)
        saved.load(text.encode() if isinstance(text, str) else text)
        result = cls(saved.seed, saved.stream, format=saved.format)
        result.seek(saved.position)
        return result

    def spawn(self, n_children: SupportsIndex) -> list[Generator]:
        """Return generators that are independent of this one, of each other and of its earlier children.

        They depend on the seed, the stream and the number of earlier children, which includes those of any
        equal generator that was made from the same `SeedSequence` object. The position does not change.
        """
        ids = counting(word(n_children, "n_children"))
        with self.lock:
            first = take_children(self._made_from, self._as_parent(), len(ids), self._spawned)
            self._spawned = first + len(ids)
        names = Keyed(self.seed, self.stream).at(WORD - 1, first + ids, 2).integers(WORD, dtype=np.uint64)
        return [type(self)(seed, stream, format=self.format, threads=self.threads) for seed, stream in names]

    def _as_parent(self) -> Parent:
        return self.format, self.seed, self.stream

    def random_raw(self, size: Size = None, output: bool = True, **options: Unpack[Options]) -> Samples:
        """Return the words themselves: the uint64 ones behind float64, or the uint32 ones behind float32.

        As in NumPy, they are thrown away if `output` is false.
        """
        chosen = dtype_for(options.get("dtype"), options.get("out"), np.uint64)
        if chosen.kind != "u" or chosen.itemsize < 4:
            raise TypeError(f"dtype must be uint64 or uint32, but is {chosen}")
        options["dtype"] = chosen
        words = sample_from(self._source(), _RAW_WORDS, size, options, counts=True)
        return words if output else None

    def bytes(self, length: SupportsIndex) -> builtins.bytes:
        """Return random bytes: those of 64-bit words, the least significant first."""
        count = word(length, "length")
        first = self.position
        words: Array = self.random_raw((count + 7) // 8)
        with GivingBack(self._stream, first, words.size):
            return words.astype("<u8", copy=False).view(np.uint8)[:count].tobytes()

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
        items = items_of(a, "a")
        if items.ndim == 0:
            check_unmasked(items, "a")
        if items.ndim == 0 and not hasattr(items.item(), "__index__"):
            raise ValueError(f"a must be a sequence or an integer, but is {a!r}")
        population = operator.index(items.item()) if items.ndim == 0 else items.shape[axis]
        if "dtype" in options:
            raise TypeError("choice takes no dtype: its samples have that of a")
        out = options.pop("out", None)
        if out is not None:
            dtype_for(items.dtype if items.ndim else np.int64, out)
            check_distinct(out)
            if items.ndim != 0 and isinstance(items, np.ma.MaskedArray):
                check_out_for(items, out)
            size = out.shape if size is None and items.ndim < 2 else size
        shape = () if size is None else shape_of(size)
        count = math.prod(shape)
        if (population < 1 and count != 0) or population >= 2**63:
            raise ValueError(f"the population must be from 1 to 2**63 - 1, but is {population}")
        weights = None if p is None else checked_probabilities(p, population)
        if items.ndim != 0:
            axis = normalize_axis_index(axis, items.ndim)
        whole = items.shape[:axis] + shape + items.shape[axis:][1:]
        if out is not None and out.shape != whole:
            raise ValueError(f"out has the shape {out.shape}, but the samples have {whole}")

        for_indices: Options = {**options, "dtype": np.int64}
        first, positions = self.position, count
        if replace and (part := options.get("part")) is not None:
            positions = math.prod(part_of(part, len(shape))[0])
        if replace and weights is not None:
            indices = sample_from(
                self._source(), _core.Law.discrete(weights), shape, for_indices, counts=True
            )
        elif replace:
            indices = self._sample(_core.integers, shape, for_indices, (0, max(population, 1) - 1))
        elif refused := {name for name, value in options.items() if value is not None} - {"threads"}:
            raise TypeError(f"without replacement, choice does not take {min(refused)!r}")
        elif count > population:
            raise ValueError(f"without replacement, {count} samples cannot come from {population} items")
        elif weights is not None:
            indices = self._stream.weighted(weights, count)
            positions = population
        else:
            indices = self._stream.distinct(population, count)

        with GivingBack(self._stream, first, positions):
            result = picked(items, indices.reshape(shape), axis, out)
            if size is not None or out is not None:
                return result
            return int(result) if items.ndim == 0 else result[()] if items.ndim == 1 else result

    def shuffle(self, x: Array | MutableSequence[Any], axis: int = 0) -> None:
        """Put an array along an axis, or a list, in one of its orders, all exactly as likely."""
        length = len(x)
        if isinstance(x, np.ndarray):
            shuffle_array(self._stream, x, normalize_axis_index(axis, x.ndim))
            return
        items = items_apart(x)
        if axis != 0:
            raise ValueError(f"axis must be 0 for a {type(x).__name__}, but is {axis}")
        with orders(self._stream, 1, length) as order:
            assign_in_order(x, items, order[0].tolist())

    def permutation(self, x: ArrayLike, axis: int = 0) -> Array:
        """Return a copy of `x` shuffled along an axis, or for an integer a shuffle of range(x)."""
        if isinstance(x, int | np.integer):
            result = counting(x)
            shuffle_array(self._stream, result, 0)
            return result
        items = items_of(x, "x")
        axis = normalize_axis_index(axis, items.ndim)
        with orders(self._stream, 1, items.shape[axis]) as order:
            return taken(items, order[0], axis)

    def permuted(self, x: ArrayLike, *, axis: int | None = None, out: Array | None = None) -> Array:
        """Return a copy of `x` with each slice along the axis shuffled apart, or with no axis all of it."""
        items = items_of(x, "x")
        if out is not None:
            dtype_for(None, out)
            if out.shape != items.shape:
                raise ValueError(f"out has the shape {out.shape}, but x has {items.shape}")
            if not np.can_cast(items.dtype, out.dtype):
                raise TypeError(f"out is of type {out.dtype}, which cannot hold {items.dtype}")
            check_out_for(items, out)
        rows = (items.size,) if axis is None else np.moveaxis(np.asarray(items), axis, -1).shape

        def move(layer: Array) -> Array:
            if axis is None:
                return layer.take(order).reshape(layer.shape)
            return np.take_along_axis(layer, np.moveaxis(order.reshape(rows), -1, axis), axis)

        with orders(self._stream, math.prod(rows[:-1]), rows[-1]) as order:
            result = moved(items, move)
            if out is None:
                return result
            store(out, result)
            return out

    @property
    def bit_generator(self) -> Generator:
        """This generator itself, which is its own bit generator."""
        return self

    @property
    def state(self) -> Mapping[str, Any]:
        """A dictionary that holds the text of `save`. It may be set."""
        return {"bit_generator": "grandrng", "state": self.save()}

    @state.setter
    def state(self, value: Mapping[str, Any]) -> None:
        if not isinstance(value, Mapping):
            raise TypeError(f"state must be a dict, but is a {type(value).__name__}")
        if value.get("bit_generator") != "grandrng" or not isinstance(value.get("state"), str):
            raise ValueError("state must be that of a grandrng.Generator")
        with self.lock:
            self._stream.load(value["state"].encode())

    def __reduce__(self) -> tuple[Any, ...]:
        # copy.copy() passes the state on as it is, and a seed sequence counts its children.
        spawned = max(self._spawned, children_of(self._made_from, self._as_parent()))
        return type(self), (0,), (self.state, copy.copy(self.seed_seq), spawned, self.threads)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        super().__setstate__(state[:2])  # type: ignore[misc]
        self._made_from, self._spawned, self.threads = state[1:]

    def __repr__(self) -> str:
        name = f"format {self.format}, seed {self.seed}, stream {self.stream}"
        return f"<grandrng.Generator: {name}, position {self.position}>"


for _name in set(dir(np.random.Generator)) - set(dir(Generator)):
    if not _name.startswith("_"):
        setattr(Generator, _name, _missing(_name))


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
