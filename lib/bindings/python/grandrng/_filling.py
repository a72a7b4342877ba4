"""From the arguments of a method to one fill: shapes, broadcasting, dtypes and `out`."""

from __future__ import annotations

import abc
import types
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import DTypeLike

from . import _core
from ._arguments import (
    Array,
    Options,
    Samples,
    Shape,
    Size,
    check_keywords,
    numeric,
    part_of,
    shape_of,
    threads_of,
)
from ._masks import layers_of

AnyLaw: TypeAlias = _core.Family | _core.Law
Place: TypeAlias = tuple[Shape, Shape] | None

MAX_RANK = 15


class Source(abc.ABC):
    """Where the words come from."""

    threads: int

    @abc.abstractmethod
    def shape_for(self, wanted: Shape | None) -> Shape | None:
        """Check the shape that the caller asks for, or supply one. None leaves it to the parameters."""

    @abc.abstractmethod
    def fill(
        self,
        law: AnyLaw,
        parameters: tuple[object, ...],
        each: bool,
        rounded: bool,
        out: Array,
        threads: int,
        part: Place,
    ) -> None: ...


class Positions(Source):
    def __init__(self, stream: _core.Stream) -> None:
        self.stream = stream
        self.threads = stream.threads

    def shape_for(self, wanted: Shape | None) -> Shape | None:
        return wanted

    def fill(
        self,
        law: AnyLaw,
        parameters: tuple[object, ...],
        each: bool,
        rounded: bool,
        out: Array,
        threads: int,
        part: Place,
    ) -> None:
        self.stream.fill(law, parameters, each, rounded, out, threads, part)


def _check_out(out: object) -> None:
    if not isinstance(out, np.ndarray):
        raise TypeError(f"out must be a numpy.ndarray, but is a {type(out).__name__}")
    if not out.flags.writeable:
        raise ValueError("out is read-only")


def check_distinct(out: Array) -> None:
    """Refuse an array whose elements overlap one another."""
    array = np.asarray(out).squeeze()
    if array.flags.forc:
        return
    if array.ndim < MAX_RANK:
        # NumPy's own views will not show the bytes of objects.
        as_bytes = {
            "data": (array.ctypes.data, False),
            "shape": (*array.shape, array.itemsize),
            "strides": (*array.strides, 1),
            "typestr": "|u1",
            "version": 3,
        }
        _core.check_distinct(np.asarray(types.SimpleNamespace(__array_interface__=as_bytes, owner=array)))
        return
    steps = np.ix_(*(np.arange(n) * stride for n, stride in zip(array.shape, array.strides, strict=True)))
    if np.diff(np.sort(sum(steps), axis=None)).min() < array.itemsize:
        raise ValueError("elements of out overlap one another")


def check_reorderable(x: Array) -> None:
    """Refuse an array that could not hold its own items, or their mask, in another order."""
    if type(x) is np.ndarray and x.flags.carray:
        return
    for name, layer in zip(("array", "mask"), layers_of(x), strict=False):
        if not layer.flags.writeable:
            raise ValueError(f"the {name} is read-only")
        # An axis that only repeats the elements loses none of them.
        check_distinct(layer[(*(slice(None if stride else 1) for stride in layer.strides), ...)])


def dtype_for(dtype: DTypeLike | None, out: Array | None, default: DTypeLike = float) -> np.dtype[Any]:
    """Return the type of the samples: the one asked for, or else that of `out`."""
    if out is not None:
        _check_out(out)
    chosen = np.dtype(dtype if dtype is not None else default if out is None else out.dtype)
    if out is not None and out.dtype.newbyteorder("=") != chosen.newbyteorder("="):
        raise TypeError(f"dtype is {chosen}, but out is of type {out.dtype}")
    return chosen


def _working_type(dtype: np.dtype[Any], counts: bool) -> np.dtype[Any]:
    """Return the type that the library fills, for an array of that one."""
    if dtype.char in "fd" or (dtype.char in "FD" and not counts) or (counts and dtype.kind in "biu"):
        return np.dtype(np.int32) if dtype.itemsize == 2 else dtype.newbyteorder("=")
    choices = "an integer type, bool" if counts else "complex64, complex128"
    raise TypeError(f"dtype must be {choices}, float32 or float64, but is {dtype}")


def _wanted_shape(size: Size, out: Array | None, vector: Shape) -> Shape | None:
    """Return the shape of the samples, without the last axis if they are vectors."""
    shape = None if size is None else shape_of(size)
    if out is None:
        return shape
    leading = out.shape[: out.ndim - len(vector)]
    if out.shape != (leading if shape is None else shape) + vector:
        needed = (("...",) if shape is None else shape) + vector
        raise ValueError(f"out has the shape {out.shape}, but the samples have {needed}")
    return leading


def _broadcast(array: Array, shape: Shape) -> Array:
    if array.shape == shape:
        return array
    try:
        return np.broadcast_to(array, shape)
    except ValueError:
        raise ValueError(f"a parameter of shape {array.shape} does not broadcast to {shape}") from None


def _fill(source: Source, law: AnyLaw, given: list[Any], out: Array, options: Options) -> None:
    """Fill an array of a working type. Those parameters that are arrays broadcast to it."""
    threads, part = options.get("threads"), options.get("part")
    place = None if part is None else part_of(part, out.ndim)
    parameters = []
    for value in given:
        if isinstance(value, np.ndarray):
            value = _broadcast(value.copy() if np.may_share_memory(value, out) else value, out.shape)
        parameters.append(value)

    def arrange(array: Array, shape: Shape) -> Array:
        if out.dtype.kind == "c":
            pairs = array[..., None]
            array = pairs.view(array.real.dtype) if array is out else np.broadcast_to(pairs, (*shape, 2))
        return array.reshape(-1) if array.ndim > MAX_RANK and place is None else array

    if out.dtype.kind == "c" and place is not None:
        place = (*place[0], 2), (*place[1], 0)
    source.fill(
        law,
        tuple(arrange(x, out.shape) if isinstance(x, np.ndarray) else x for x in parameters),
        bool(options.get("each", False)),
        bool(options.get("rounded", False)),
        arrange(out, out.shape),
        source.threads if threads is None else threads_of(threads),
        place,
    )


def sample_from(
    source: Source,
    law: AnyLaw,
    size: Size,
    options: Options,
    parameters: tuple[object, ...] = (),
    *,
    counts: bool = False,
    vector: Shape = (),
) -> Samples:
    """Do what a method was asked to. `vector` is (d,) for a law whose samples have d components."""
    check_keywords(options, Options.__optional_keys__)
    counts = law.counts if isinstance(law, _core.Family) else counts
    out = options.get("out")
    dtype = dtype_for(options.get("dtype"), out, np.int64 if counts else np.float64)
    working = _working_type(dtype, counts)
    if dtype.itemsize == 2 and law is not _core.integers and law is not _core.bernoulli:
        raise TypeError(f"these counts cannot be of type {dtype}: use an integer type of 8, 32 or 64 bits")
    if vector and dtype.kind == "c":
        raise TypeError(f"vectors must be float32 or float64, but dtype is {dtype}")

    given = [x if type(x) is float else numeric(x) for x in parameters]
    given = [x.item() if isinstance(x, np.ndarray) and x.ndim == 0 else x for x in given]
    shape = source.shape_for(_wanted_shape(size, out, vector))
    is_number = shape is None and not vector
    if shape is None:
        shapes = [x.shape for x in given if isinstance(x, np.ndarray)]
        shape = shapes[0] if len(shapes) == 1 else np.broadcast_shapes(*shapes)

    # More dimensions than the library takes are filled as one row, which a strided array cannot be.
    if out is not None and out.dtype == working and out.flags.aligned and out.ndim < MAX_RANK:
        _fill(source, law, given, np.asarray(out), options)
        return out
    if out is not None:
        check_distinct(out)
    # Memory is taken first, so that the lack of it leaves the position alone.
    filled = np.empty(shape + vector, working)
    result = out if out is not None else filled if dtype == working else np.empty(filled.shape, dtype)
    _fill(source, law, given, filled, options)
    if result is not filled:
        np.copyto(np.asarray(result), filled, casting="unsafe")
    return filled.item() if is_number and not shape else result


def _sample_any(
    stream: _core.Stream, law: _core.Family, size: Size, options: Options, parameters: tuple[object, ...]
) -> Samples:
    return sample_from(Positions(stream), law, size, options, parameters)


_core.set_helpers(_sample_any, numeric)
