"""Reordering a mutable sequence that is no array, whose items may be views of its own memory."""

from __future__ import annotations

import contextlib
import copy
import types
from collections import UserList, deque
from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np

from ._filling import check_reorderable

Container: TypeAlias = Any
"""Anything with a length, whose items are read and assigned by their places."""

_KEEP_REFERENCES = (list.__setitem__, deque.__setitem__, UserList.__setitem__)
_NUMBERS_AND_TEXT = {bool, int, float, complex, str, bytes}


def _copy_of(item: object, memo: dict[int, Any]) -> object:
    # An array of objects must go on holding the same ones.
    return item.copy() if isinstance(item, np.ndarray | np.void) else copy.deepcopy(item, memo)


def _kept(item: object, again: object, memo: dict[int, Any]) -> object:
    """Take two readings of one place. What the sequence makes anew for each may be a view, and is copied."""
    if item is again:
        return item
    if type(item) is tuple and type(again) is tuple:
        return tuple(_kept(*pair, memo) for pair in zip(item, again, strict=True))
    return _copy_of(item, memo)


def _reuses_views(x: Container, items: list[Any]) -> bool:
    """Tell whether x gives the same object for a place even after another has been assigned to it.

    A vector of structures from C++ does. Only an assignment shows it, so one is made and then undone.
    """
    first = items[0]
    other = next((item for item in items if item is not first), first)
    is_compiled = not isinstance(type(x).__setitem__, types.FunctionType)
    if other is first or x[0] is not first or not (is_compiled or isinstance(first, np.ndarray | np.void)):
        return False
    saved = copy.copy(first)
    x[0] = other
    is_view = x[0] is first
    x[0] = saved if is_view else first
    return is_view


def _is_column(x: Container) -> bool:
    """Tell whether x has one axis, and items that are values. Those of a tensor are tensors."""
    items = (x[place] for place in range(len(x)))
    return len(x.shape) == 1 and all(isinstance(y, np.generic) or not hasattr(y, "shape") for y in items)


def items_apart(x: Container, takes_columns: bool) -> list[Any]:
    """Return the items in a form that no assignment to x changes."""
    refusal = f"cannot shuffle a {type(x).__name__} in place; index it with permutation(len(x))"
    is_refused = hasattr(x, "shape") and not (takes_columns and _is_column(x))
    if isinstance(x, Mapping) or not hasattr(type(x), "__setitem__") or is_refused:
        # The items of a tensor or a data frame are views or labels, which assignment would corrupt.
        raise TypeError(refusal)
    if type(x).__setitem__ in _KEEP_REFERENCES:
        return list(x)
    if isinstance(x, np.flatiter):
        check_reorderable(x.base)
        return list(x.copy())
    items = [x[place] for place in range(len(x))]
    if set(map(type, items)) <= _NUMBERS_AND_TEXT:
        return items
    memo: dict[int, Any] = {}
    try:
        if _reuses_views(x, items):
            return [_copy_of(item, memo) for item in items]
        return [_kept(item, x[place], memo) for place, item in enumerate(items)]
    except (TypeError, ValueError, copy.Error) as error:
        raise TypeError(refusal) from error


def assign_in_order(x: Container, items: list[Any], order: list[int]) -> None:
    """Put items[order[i]] at place i. If that fails on the way, put them back."""
    place = 0
    try:
        for place, origin in enumerate(order):
            x[place] = items[origin]
    except BaseException:
        for earlier in range(place + 1):
            with contextlib.suppress(Exception):
                x[earlier] = items[earlier]
        raise
