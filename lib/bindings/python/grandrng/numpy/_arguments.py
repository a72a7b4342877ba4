"""The arguments that the compiled module does not take as they are."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import DTypeLike

from .. import _core
from .._arguments import Array, Size, numeric, shape_of


def parameter(given: Any, is_whole: bool) -> float | Array:  # noqa: ANN401
    """Return a number, or a dense array of doubles."""
    array = numeric(given)
    if array.ndim == 0:
        return float(int(given) if is_whole else given)
    if is_whole and array.dtype.kind == "f":
        if isinstance(given, np.ndarray):
            raise TypeError(f"Cannot cast an array of {given.dtype} to int64 according to the rule 'safe'")
        array = np.trunc(array)
    return np.ascontiguousarray(array, np.float64)


def _check_out(out: object, dtype: DTypeLike, size: Size, parameters: tuple[Any, ...]) -> tuple[object, ...]:
    """Refuse what NumPy does. Return the parameters, with copies of those that may overlap `out`."""
    if not isinstance(out, np.ndarray):
        raise TypeError(f"out must be a numpy.ndarray, but is a {type(out).__name__}")
    given = [parameter(x, False) for x in parameters]
    is_dense = out.flags.c_contiguous if any(map(np.ndim, given)) else out.flags.forc
    if not (is_dense and out.flags.writeable and out.flags.aligned and out.dtype.isnative):
        raise ValueError(
            "Supplied output array must be writable, aligned, in the machine's byte order and contiguous, "
            "in C's order if a parameter is an array"
        )
    if out.dtype != dtype:
        raise TypeError(f"Supplied output array has the wrong type: {out.dtype}, and not {np.dtype(dtype)}")
    if size is not None and shape_of(size) != out.shape:
        raise ValueError(f"size must match out.shape, but is {size} and not {out.shape}")
    return tuple(np.copy(x) if np.may_share_memory(x, out) else x for x in given)


def set_helpers() -> None:
    _core.set_numpy_helpers(parameter, _check_out)
