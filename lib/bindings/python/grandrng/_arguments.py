"""The types of arguments, and their checks."""

from __future__ import annotations

import operator
import secrets
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, SupportsIndex, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._masks import check_unmasked, unmasked

Array: TypeAlias = NDArray[Any]
Shape: TypeAlias = tuple[int, ...]
ShapeLike: TypeAlias = SupportsIndex | Sequence[SupportsIndex]
Size: TypeAlias = ShapeLike | None
Seed: TypeAlias = int | np.integer[Any] | Sequence[int] | Array | np.random.SeedSequence | None

Samples: TypeAlias = Any
"""A number if `size` and `out` are None and no parameter is an array, and otherwise an array."""

WORD = 2**64


class Part(NamedTuple):
    """Where an array lies in a global one. A plain pair of the two will do as well.

    The array gets the samples that one fill of the whole would put there, and the generator moves on by the
    size of the whole.
    """

    shape: ShapeLike
    """The shape of the global array."""
    start: ShapeLike
    """The global index of the first element."""


class CommonOptions(TypedDict, total=False):
    """The keywords that no method of NumPy's has."""

    threads: int | None
    part: Part | tuple[ShapeLike, ShapeLike] | None
    each: bool
    rounded: bool


class OutOptions(CommonOptions, total=False):
    out: Array | None


class Options(OutOptions, total=False):
    dtype: DTypeLike | None


def check_keywords(given: Mapping[str, object], known: frozenset[str]) -> None:
    if unknown := given.keys() - known:
        raise TypeError(f"got an unexpected keyword argument {min(unknown)!r}")


def saved_bytes(text: str | bytes) -> bytes:
    if not isinstance(text, str | bytes):
        raise TypeError(f"a saved state is a str or bytes, but got a {type(text).__name__}")
    return text.encode() if isinstance(text, str) else text


def shape_of(size: ShapeLike, name: str = "size") -> Shape:
    if type(size) is int and size >= 0:
        return (size,)
    is_sequence = isinstance(size, Sequence | np.ndarray) and getattr(size, "ndim", 1) != 0
    given: Any = size if is_sequence else (size,)
    shape = tuple(map(operator.index, given))
    if min(shape, default=0) < 0:
        raise ValueError(f"{name} must not be negative, but is {size}")
    return shape


def vectors_of(size: Size, dimension: int) -> int | Shape:
    """Return the shape of that many vectors."""
    return dimension if size is None else (*shape_of(size), dimension)


def word(value: SupportsIndex, name: str, *, least: int = 0) -> int:
    """Return the value as 64 bits. A negative one, where allowed, stands for itself plus 2**64."""
    if type(value) is not int:
        check_unmasked(value, name)
    number = operator.index(value)
    if not least <= number < WORD:
        raise ValueError(f"{name} must be from {least} to 2**64 - 1, but is {number}")
    return number % WORD


def real(value: float, name: str) -> float:
    check_unmasked(value, name)
    return float(value)


def counting(n: int | np.integer[Any]) -> Array:
    """Return arange(n), which for an n near 2**63 would be empty."""
    if int(n) >= 2**62:
        raise ValueError(f"{n} items are too many to hold")
    return np.arange(n)


def sequence_of(seed: Seed) -> np.random.SeedSequence:
    """Return the seed sequence that NumPy makes of a seed."""
    if isinstance(seed, np.random.SeedSequence):
        return seed
    if isinstance(seed, np.random.Generator | np.random.BitGenerator | np.random.RandomState):
        raise TypeError("a seed cannot be a generator; draw an integer from it, and pass that")
    check_unmasked(seed, "the seed")
    return np.random.SeedSequence(secrets.randbits(64) if seed is None else seed)


def seed_of(sequence: np.random.SeedSequence) -> int:
    """Return the integer of 64 bits that a sequence was made from. Condense any other sequence into one."""
    entropy: object = sequence.entropy
    is_plain = not sequence.spawn_key and sequence.pool_size == 4
    if is_plain and isinstance(entropy, int | np.integer) and int(entropy) < WORD:
        return int(entropy)
    return int(sequence.generate_state(1, np.uint64)[0])


def threads_of(threads: SupportsIndex) -> int:
    count = operator.index(threads)
    if count < 1:
        raise ValueError(f"threads must be at least 1, but is {count}")
    return min(count, 2**31)


def part_of(part: Part | tuple[ShapeLike, ShapeLike], rank: int) -> tuple[Shape, Shape]:
    whole, first = part
    shape, start = shape_of(whole, "the shape of a part"), shape_of(first, "the start of a part")
    if not len(shape) == len(start) == rank:
        raise ValueError(f"part needs a shape and a start of {rank} dimensions, but has {shape} and {start}")
    if max(shape + start, default=0) >= WORD:
        raise ValueError(f"the numbers of a part must be below 2**64, but are {shape} and {start}")
    return shape, start


def numeric(given: object, name: str = "a parameter") -> Array:
    """Return an array of real numbers, of a type that the library reads."""
    array = unmasked(given, name)
    if array.dtype.kind == "O" and all(hasattr(x, "__float__") for x in array.flat):
        try:
            return array.astype(np.float64)
        except OverflowError as error:
            raise ValueError(f"a parameter is out of range: {error}") from None
    if array.dtype.kind not in "biuf":
        raise TypeError(f"parameters must be real numbers, but one is of type {array.dtype}")
    if array.dtype.itemsize in (4, 8) and array.dtype.isnative and array.flags.aligned:
        return array
    kind = array.dtype.kind
    return array.astype(np.float64 if kind == "f" else np.uint64 if kind == "u" else np.int64)


def doubles(given: ArrayLike, name: str) -> NDArray[np.float64]:
    """Return a copy as one dense row."""
    array = numeric(given, name)
    if array.ndim != 1:
        raise ValueError(f"{name} must have one dimension, but its shape is {array.shape}")
    return np.array(array, np.float64)
