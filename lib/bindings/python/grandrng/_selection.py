"""The work behind `choice` and `shuffle`."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arguments import Array, bytes_of, counting, doubles
from ._filling import check_distinct, check_reorderable
from ._masks import layers_of, moved, prepare_to_store, store


class GivingBack:
    """Guards the work that follows a draw of n positions from `first`: an error gives them back."""

    def __init__(self, stream: _core.Stream, first: int, n: int) -> None:
        self._stream, self._first, self._n = stream, first, n

    def __enter__(self) -> None:
        pass

    def __exit__(self, error_type: object, *_: object) -> None:
        if error_type is not None:
            self._stream.give_back(self._first, self._n)


def check_out_for(items: Array, out: Array) -> None:
    """Refuse an `out` that would lose some of the items, or their mask."""
    check_reorderable(out)
    for layer in layers_of(out):
        check_distinct(layer)
    prepare_to_store(out, items)


def checked_probabilities(p: ArrayLike, population: int) -> NDArray[np.float64]:
    weights = doubles(p, "p")
    if weights.size != population:
        raise ValueError(f"a and p must have the same size, but have {population} and {weights.size}")
    if not (weights >= 0).all():
        raise ValueError("the probabilities must not be negative or NaN")
    precision = np.finfo(p.dtype if isinstance(p, np.ndarray) and p.dtype.kind == "f" else np.float64).eps
    total = float(weights.sum())
    if not abs(total - 1) <= math.sqrt(max(float(precision), 2**-52)):
        raise ValueError(f"the probabilities must sum to 1, but sum to {total}")
    return weights


def taken(items: Array, indices: Array, axis: int) -> Array:
    """Return the items at indices of at least one dimension."""
    return moved(items, lambda layer: layer.take(indices, axis))


def picked(items: Array, indices: Array, axis: int, out: Array | None) -> Array:
    """Return the items at the indices, in `out` if there is one. A single integer stands for its range."""
    if items.ndim == 0:
        if out is None:
            return indices
        np.asarray(out)[...] = indices
        return out
    whole = items.shape[:axis] + indices.shape + items.shape[axis + 1 :]
    if isinstance(items, np.ma.MaskedArray):
        masked = moved(items, lambda layer: layer.take(indices.ravel(), axis).reshape(whole))
        if out is None:
            return masked
        store(out, masked)
        return out
    result = np.empty(whole, items.dtype) if out is None else out
    # The indices are in range, and with mode="raise" NumPy would go through a buffer.
    items.take(indices, axis, out=np.asarray(result), mode="clip")
    return result


@contextlib.contextmanager
def orders(stream: _core.Stream, rows: int, length: int) -> Iterator[NDArray[np.int64]]:
    """Give a matrix, each of whose rows is a shuffle of range(length). An error gives its positions back."""
    result = np.empty((rows, length), np.int64)
    result[...] = counting(length)
    first = stream.position
    stream.shuffle(bytes_of(result))
    with GivingBack(stream, first, result.size):
        yield result


def shuffle_array(stream: _core.Stream, x: Array, axis: int) -> None:
    # Another subclass may hold more than its elements, such as a mask. A record's gaps may be others' fields.
    is_plain = type(x) in (np.ndarray, np.memmap) and x.dtype.names is None
    is_bytes = is_plain and not x.dtype.hasobject and x.nbytes != 0
    items = np.asarray(x).swapaxes(0, axis)
    if is_bytes and x.flags.writeable and items[:1].flags.c_contiguous:
        stream.shuffle(items.reshape(1, len(items), -1).view(np.uint8))
        return
    check_reorderable(x)
    with orders(stream, 1, x.shape[axis]) as order:
        store(x, taken(x, order[0], axis))
