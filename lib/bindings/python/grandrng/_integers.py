"""The bounds of `integers`, from NumPy's conventions to a closed range."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._arguments import Array, Size, shape_of
from ._masks import unmasked


def _whole(given: object, name: str) -> int | Array:
    """Return the bound with nothing rounded away but fractions, which NumPy drops too."""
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


def _extremes(bound: int | Array) -> tuple[int, int]:
    return (bound, bound) if isinstance(bound, int) else (int(bound.min()), int(bound.max()))


def closed_bounds(
    low: object, high: object, endpoint: bool, dtype: np.dtype[Any], size: Size
) -> tuple[int | Array, int | Array]:
    """Return the least and the greatest sample. The library checks that they are in order."""
    if dtype.kind not in "biu":
        raise TypeError(f"dtype must be an integer type or bool, but is {dtype}")
    if size is not None and 0 in shape_of(size):
        return 0, 0  # NumPy does not look at the bounds then, and callers rely on integers(0, size=0).
    least, most = _whole(low, "low"), _whole(high, "high")
    wide = np.uint64 if dtype.kind == "u" else np.int64
    if np.size(least) == 0 or np.size(most) == 0:
        return np.zeros(np.shape(least), wide), np.zeros(np.shape(most), wide)

    first, last = (0, 1) if dtype.kind == "b" else (np.iinfo(dtype).min, np.iinfo(dtype).max)
    step = 0 if endpoint else 1
    (least_low, greatest_low), (least_high, greatest_high) = _extremes(least), _extremes(most)
    if least_low < first:
        raise ValueError(f"low is out of bounds for {dtype}")
    if greatest_high - step > last:
        raise ValueError(f"high is out of bounds for {dtype}")
    if least_high - step < least_low or greatest_high - step < greatest_low:
        raise ValueError("low > high" if endpoint else "low >= high")

    if isinstance(most, int):
        most -= step
    else:
        # An open end may lie just past the type. A cast from another integer type wraps, and then back.
        most = (most - step).astype(wide) if most.dtype == object else most.astype(wide) - wide(step)
    return least if isinstance(least, int) else least.astype(wide, copy=False), most
