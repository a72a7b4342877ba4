"""Choices and shuffles, for both kinds of generator."""

from __future__ import annotations

import math
import operator
from collections.abc import MutableSequence
from typing import Any

import numpy as np
from numpy.lib.array_utils import normalize_axis_index
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arguments import Array, Options, OutOptions, Samples, Size, counting, numeric, part_of, shape_of
from ._filling import Positions, check_distinct, check_reorderable, dtype_for, sample_from
from ._masks import check_unmasked, items_of, layers_of, moved, prepare_to_store, store, unmasked
from ._sequences import assign_in_order, items_apart


class _AxisOfSequenceError(ValueError, NotImplementedError):
    """NumPy raises the second."""


class GivingBack:
    """Guards the work that follows a draw of n positions from `first`: an error gives them back."""

    def __init__(self, stream: _core.Stream, first: int, n: int) -> None:
        self._stream, self._first, self._n = stream, first, n

    def __enter__(self) -> None:
        pass

    def __exit__(self, error_type: object, *_: object) -> None:
        if error_type is not None:
            self._stream.give_back(self._first, self._n)


def _check_out_for(items: Array, out: Array) -> None:
    """Refuse an `out` that would lose some of the items, or their mask."""
    check_reorderable(out)
    for layer in layers_of(out):
        check_distinct(layer)
    prepare_to_store(out, items)


def _checked_probabilities(p: ArrayLike, population: int) -> NDArray[np.float64]:
    given = unmasked(p, "p")
    weights = numeric(given.astype(np.float64) if given.dtype.hasobject else given).astype(np.float64)
    if weights.ndim != 1:
        raise ValueError(f"p must have one dimension, but its shape is {weights.shape}")
    if weights.size != population:
        raise ValueError(f"a and p must have the same size, but have {population} and {weights.size}")
    total = _core.total_weight(weights)
    if math.isnan(total):
        raise ValueError("the probabilities must not be negative or NaN")
    is_coarse = isinstance(p, np.ndarray) and p.dtype.kind == "f" and p.itemsize < 8
    if not abs(total - 1) <= (math.sqrt(np.finfo(given.dtype).eps) if is_coarse else 2**-26):
        raise ValueError(f"the probabilities must sum to 1, but sum to {total}")
    return weights


def _taken(items: Array, indices: Array, axis: int) -> Array:
    """Return the items at indices of at least one dimension."""
    return moved(items, lambda layer: layer.take(indices, axis))


def _picked(items: Array, indices: Array, axis: int, out: Array | None) -> Array:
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
    if out is None:
        return items.take(indices.ravel(), axis).reshape(whole)
    # The indices are in range, and with mode="raise" NumPy would go through a buffer.
    items.take(indices, axis, out=np.asarray(out), mode="clip")
    return out


def choice(
    stream: _core.Stream,
    a: ArrayLike,
    size: Size,
    replace: bool,
    p: ArrayLike | None,
    axis: int,
    options: OutOptions,
    *,
    by_sums: bool,
) -> Samples:
    """With `by_sums`, weights are searched, and get no alias table. There are then no options."""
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
            _check_out_for(items, out)
        size = out.shape if size is None and items.ndim < 2 else size
    shape = () if size is None else shape_of(size)
    count = math.prod(shape)
    if (population < 1 and count != 0) or population >= 2**63:
        raise ValueError(f"the population must be from 1 to 2**63 - 1, but is {population}")
    weights = None if p is None else _checked_probabilities(p, population)
    if items.ndim != 0:
        axis = normalize_axis_index(axis, items.ndim)
    whole = items.shape[:axis] + shape + items.shape[axis:][1:]
    if out is not None and out.shape != whole:
        raise ValueError(f"out has the shape {out.shape}, but the samples have {whole}")

    is_single = size is None and out is None and replace and not options
    if is_single and (weights is None or by_sums) and type(items) is np.ndarray and items.ndim < 2:
        if weights is None:
            index = stream.sample(_core.integers, None, {}, (0, population - 1))
        else:
            index = stream.picked(weights, 1).item()
        return items[index] if items.ndim else index

    for_indices: Options = {**options, "dtype": np.int64}
    first, positions = stream.position, count
    if replace and (part := options.get("part")) is not None:
        positions = math.prod(part_of(part, len(shape))[0])
    if replace and weights is not None and by_sums:
        indices = stream.picked(weights, count)
    elif replace and weights is not None and not options:
        indices = stream.sample_held(_core.Law.discrete(weights), count, np.int64)
    elif replace and weights is not None:
        indices = sample_from(Positions(stream), _core.Law.discrete(weights), shape, for_indices, counts=True)
    elif replace:
        indices = stream.sample(_core.integers, shape, for_indices, (0, max(population, 1) - 1))
    elif refused := {name for name, value in options.items() if value is not None} - {"threads"}:
        raise TypeError(f"without replacement, choice does not take {min(refused)!r}")
    elif count > population:
        raise ValueError(f"without replacement, {count} samples cannot come from {population} items")
    elif weights is not None:
        indices = stream.weighted(weights, count)
        positions = population
    else:
        indices = stream.distinct(population, count)

    with GivingBack(stream, first, positions):
        result = _picked(items, indices.reshape(shape), axis, out)
        if size is not None or out is not None:
            return result
        return int(result) if items.ndim == 0 else result[()] if items.ndim == 1 else result


def _order(stream: _core.Stream, length: int) -> tuple[Array, GivingBack]:
    """Return a shuffle of range(length), and the guard for the work that uses it."""
    order, guard = counting(length), GivingBack(stream, stream.position, length)
    stream.shuffle_rows(order, 0)
    return order, guard


def _is_bytes(x: Array) -> bool:
    """Tell whether the items can be moved as their bytes.

    Another subclass may hold more than its elements, such as a mask. A record's gaps may be others' fields.
    """
    dtype = x.dtype
    return (
        type(x) in (np.ndarray, np.memmap) and dtype.names is None and not dtype.hasobject and x.nbytes != 0
    )


def shuffle(stream: _core.Stream, x: Array | MutableSequence[Any], axis: int, takes_columns: bool) -> None:
    """A column is an object with a shape whose items are plain values, such as a Series of pandas."""
    if type(x) is list and axis == 0:
        stream.shuffle_list(x)
        return
    length = len(x)
    if isinstance(x, np.ndarray):
        axis = normalize_axis_index(axis, x.ndim)
        if _is_bytes(x) and x.flags.writeable and stream.shuffle_slices(x, axis):
            return
        check_reorderable(x)
        order, guard = _order(stream, x.shape[axis])
        with guard:
            store(x, _taken(x, order, axis))
        return
    items = items_apart(x, takes_columns)
    if axis != 0:
        raise _AxisOfSequenceError(f"axis must be 0 for a {type(x).__name__}, but is {axis}")
    order, guard = _order(stream, length)
    with guard:
        assign_in_order(x, items, order.tolist())


def permutation(stream: _core.Stream, x: ArrayLike, axis: int) -> Array:
    if isinstance(x, (int, np.integer)):
        result = counting(x)
    else:
        items = items_of(x, "x")
        axis = normalize_axis_index(axis, items.ndim)
        if items.ndim != 1 or not _is_bytes(items):
            order, guard = _order(stream, items.shape[axis])
            with guard:
                return _taken(items, order, axis)
        result = items.copy()
    stream.shuffle_rows(result, 0)
    return result


def permuted(stream: _core.Stream, x: ArrayLike, axis: int | None, out: Array | None) -> Array:
    items = items_of(x, "x")
    is_bytes = _is_bytes(items)
    is_in_place = out is items and is_bytes and items.flags.carray
    if out is not None and not is_in_place:
        dtype_for(None, out)
        if out.shape != items.shape:
            raise ValueError(f"out must have the same shape as x, {items.shape}, but has {out.shape}")
        if not np.can_cast(items.dtype, out.dtype):
            raise TypeError(f"Cannot cast the items from {items.dtype} to {out.dtype}, the type of out")
        _check_out_for(items, out)
    along = 0 if axis is None else normalize_axis_index(axis, items.ndim)

    # Items that are more than bytes follow a shuffle of their indices.
    first = stream.position
    result = items if is_in_place else items.copy() if is_bytes else counting(items.size).reshape(items.shape)
    stream.shuffle_rows(result.ravel() if axis is None else result, along)
    if is_in_place or (is_bytes and out is None):
        return result
    with GivingBack(stream, first, items.size):
        if not is_bytes:
            indices = result.ravel()
            result = moved(items, lambda layer: layer.take(indices).reshape(layer.shape))
        if out is None:
            return result
        store(out, result)
        return out
