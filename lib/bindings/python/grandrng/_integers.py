"""`integers`: from NumPy's bounds and types to a closed range."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from . import _core
from ._arguments import Array, Options, OutOptions, Samples, Size, shape_of
from ._filling import dtype_for
from ._masks import unmasked

_WHOLE = (int, np.integer)


@dataclasses.dataclass(frozen=True, slots=True)
class _IntegerType:
    dtype: np.dtype[Any]
    first: int
    last: int
    scalar: Callable[[int], object]
    """What makes a single sample."""
    options: Options
    """Those of a fill in a type that the library has."""


@functools.lru_cache(typed=True)
def _integer_type(given: Any) -> _IntegerType:  # noqa: ANN401
    dtype: np.dtype[Any] = np.dtype(np.int64 if given is None else given)
    if dtype.kind not in "biu":
        raise TypeError(f"dtype must be an integer type or bool, but is {dtype}")
    first, last = (0, 1) if dtype.kind == "b" else (np.iinfo(dtype).min, np.iinfo(dtype).max)
    # To add to a zero of the type is several times as quick as to call the type.
    scalar = (
        int
        if given is int
        else bool
        if given is bool
        else np.bool
        if dtype.kind == "b"
        else dtype.type(0).__add__
    )
    working = np.dtype(np.int32 if dtype.itemsize == 2 else dtype.kind + str(dtype.itemsize))
    return _IntegerType(dtype, first, last, scalar, {} if working == np.int64 else {"dtype": working})


def _whole(given: object, name: str) -> int | Array:
    """Return the bound with nothing rounded away but fractions, which NumPy drops too."""
    if type(given) is int:
        return given
    array = unmasked(given, name)
    if array.dtype.kind in "biu":
        return int(array) if array.ndim == 0 else array
    if array.dtype.kind not in "fO":
        raise TypeError(f"{name} must be an integer, but is of type {array.dtype}")
    # NumPy makes floats of a list with integers on both sides of 2**63.
    exact = np.array(given, dtype=object)
    try:
        numbers = [int(x) for x in exact.flat]
    except OverflowError:
        raise ValueError(f"{name} must be finite") from None
    return numbers[0] if array.ndim == 0 else np.array(numbers, dtype=object).reshape(array.shape)


def _may_exceed(bound: int | Array, dtype: np.dtype[Any]) -> bool:
    return isinstance(bound, int) or (bound.dtype != dtype and not np.can_cast(bound.dtype, dtype))


def _closed_bounds(
    low: object, high: object, endpoint: bool, kind: _IntegerType, size: Size
) -> tuple[int | Array, int | Array]:
    """Return the least and the greatest sample."""
    if size is not None and 0 in shape_of(size):
        return 0, 0  # NumPy does not look at the bounds then, and callers rely on integers(0, size=0).
    least, most = _whole(low, "low"), _whole(high, "high")
    wide = np.uint64 if kind.dtype.kind == "u" else np.int64
    if 0 in (getattr(least, "size", 1), getattr(most, "size", 1)):
        return np.zeros(np.shape(least), wide), np.zeros(np.shape(most), wide)

    step = 0 if endpoint else 1
    if (
        _may_exceed(least, kind.dtype)
        and (least if isinstance(least, int) else int(least.min())) < kind.first
    ):
        raise ValueError(f"low is out of bounds for {kind.dtype}")
    if (
        _may_exceed(most, kind.dtype)
        and (most if isinstance(most, int) else int(most.max())) - step > kind.last
    ):
        raise ValueError(f"high is out of bounds for {kind.dtype}")
    if np.count_nonzero(least > most if endpoint else least >= most):
        order = "low > high" if endpoint else "low >= high"
        raise ValueError(order if np.any(least) else f"{order}, as high {'<' if endpoint else '<='} 0")

    if isinstance(most, int):
        most -= step
    else:
        # An open end may lie just past the type. A cast from another integer type wraps, and then back.
        most = (most - step).astype(wide) if most.dtype.hasobject else most.astype(wide, copy=False) - step
    return least if isinstance(least, int) else least.astype(wide, copy=False), most


def draw_integers(
    sample: Callable[[_core.Family, Size, Options, tuple[object, ...]], Samples],
    law: _core.Family,
    low: object,
    high: object,
    size: Size,
    dtype: Any,  # noqa: ANN401
    endpoint: bool,
    options: OutOptions,
) -> Samples:
    if high is None:
        low, high = 0, low
    if options:
        chosen = dtype_for(dtype, options.get("out"), np.int64)
        kind = _integer_type(chosen if dtype is None else dtype)
        result = sample(
            law, size, {**options, "dtype": chosen}, _closed_bounds(low, high, endpoint, kind, size)
        )
        return result if isinstance(result, np.ndarray) else kind.scalar(result)

    kind = _integer_type(dtype)
    bounds: tuple[object, object]
    if (
        isinstance(low, _WHOLE)
        and isinstance(high, _WHOLE)
        and kind.first <= (least := int(low)) <= (most := int(high) - (not endpoint)) <= kind.last
    ):
        bounds = least, most
    else:
        bounds = _closed_bounds(low, high, endpoint, kind, size)
    result = sample(law, size, kind.options, bounds)
    return result.astype(kind.dtype, copy=False) if type(result) is np.ndarray else kind.scalar(result)
