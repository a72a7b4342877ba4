"""Masked arrays. A masked value is never taken for a number, and a masked item moves with its mask."""

from __future__ import annotations

import copy
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

_PLAIN = {int, float}


def _may_hold_a_mask(kind: type) -> bool:
    if issubclass(kind, np.ndarray):
        return kind is not np.ndarray
    return issubclass(kind, Sequence) and not issubclass(kind, (str, bytes, memoryview, range))


def has_masked(given: object) -> bool:
    """Tell whether an array, or anything in nested sequences, has a masked value or field."""
    if isinstance(given, np.ndarray):
        return type(given) is not np.ndarray and bool(np.count_nonzero(np.ma.getmask(given)))
    if type(given) in _PLAIN or (type(given) is list and set(map(type, given)) <= _PLAIN):
        return False
    if not (isinstance(given, Sequence) and _may_hold_a_mask(type(given))):
        return False
    return any(map(_may_hold_a_mask, set(map(type, given)))) and any(map(has_masked, given))


def check_unmasked(given: object, name: str) -> None:
    if has_masked(given):
        raise ValueError(f"{name} has a masked value; replace it, as numpy.ma.filled does, or leave it out")


def unmasked(given: object, name: str) -> NDArray[Any]:
    """Return a plain array of values, none of which may be masked."""
    if type(given) is np.ndarray and not given.dtype.hasobject:
        return given
    check_unmasked(given, name)
    array = np.asanyarray(given)  # The variable of a file may turn into a masked array.
    check_unmasked(list(array.flat) if array.dtype == object else array, name)
    return np.asarray(array)


def items_of(given: object, name: str) -> NDArray[Any]:
    """Return a plain or a masked array of items."""
    if type(given) is np.ndarray:
        return given
    if isinstance(given, np.ndarray) or not has_masked(given):
        array = np.asanyarray(given)
        if isinstance(array, np.ma.MaskedArray):
            return array
        if not has_masked(array):
            return np.asarray(array)
    raise ValueError(f"{name} has masked values, and must be one numpy.ma.MaskedArray to keep its mask")


def layers_of(items: NDArray[Any]) -> list[NDArray[Any]]:
    """Return plain views of the data and, if there is one, of the mask."""
    mask = np.ma.getmask(items)
    return [np.asarray(items)] if mask is np.ma.nomask else [np.asarray(items), np.asarray(mask)]


def moved(items: NDArray[Any], move: Callable[[NDArray[Any]], NDArray[Any]]) -> NDArray[Any]:
    """Return move(items), where `move` makes a new array from items of a plain one."""
    if not isinstance(items, np.ma.MaskedArray):
        return move(items)
    data, *mask = map(move, layers_of(items))
    result = np.ma.MaskedArray(data, mask[0] if mask else np.ma.nomask, hard_mask=items.hardmask)
    # The public fill_value would make up a default, which overflows a small type.
    result._fill_value = copy.copy(items._fill_value)  # type: ignore[attr-defined]
    return result


def store(out: NDArray[Any], items: NDArray[Any]) -> None:
    """Assign items and their mask, even where a hard mask would stop an assignment."""
    if not isinstance(out, np.ma.MaskedArray):
        out[...] = items
        return
    np.asarray(out)[...] = items
    if np.ma.getmask(out) is np.ma.nomask and has_masked(items):
        out.mask = False
    for mask in layers_of(out)[1:]:
        mask[...] = np.ma.getmask(items)


def prepare_to_store(out: NDArray[Any], items: NDArray[Any]) -> None:
    """Check that `out` can take the mask of the items, and that this would leave theirs as it is."""
    if not isinstance(out, np.ma.MaskedArray):
        if has_masked(items):
            raise TypeError("out must be a numpy.ma.MaskedArray, since some of the items are masked")
    elif isinstance(items, np.ma.MaskedArray) and not np.may_share_memory(out, items):
        for array in out, items:
            if np.may_share_memory(np.ma.getmask(out), np.ma.getmask(items)):
                array.unshare_mask()
