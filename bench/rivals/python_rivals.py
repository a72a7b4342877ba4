"""Times NumPy and randompack for grand-bench, so that they take their turns in its rounds.

Each line of input is a request, and gets one line in reply:

    <library> <distribution> <dtype> <length> settings           the labels of the settings, between bars
    <library> <distribution> <dtype> <length> <setting> <calls>  the seconds that so many fills take
"""

from __future__ import annotations

import functools
import importlib.metadata
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np

Fill = Callable[..., Any]


def numpy_fills(distribution: str, dtype: str) -> dict[str, Fill]:
    fills: dict[str, Fill] = {}
    for engine in ("SFC64", "PCG64DXSM"):
        generator = np.random.Generator(getattr(np.random, engine)(1))
        fills[engine] = functools.partial(
            getattr(generator, f"standard_{distribution}"), dtype=np.dtype(dtype)
        )
    return fills


def randompack_fills(distribution: str) -> dict[str, Fill]:
    import randompack  # Optional, unlike NumPy.

    fills: dict[str, Fill] = {}
    for engine in ("x256++simd", "x256**simd", "sfc64simd"):
        generator = randompack.Rng(engine)
        generator.seed(1)
        fills[engine] = generator.normal if distribution == "normal" else generator.exp
    return fills


@functools.cache
def settings(library: str, distribution: str, dtype: str) -> list[tuple[str, Fill]]:
    fills = numpy_fills(distribution, dtype) if library == "numpy" else randompack_fills(distribution)
    version = importlib.metadata.version(library)
    return [(f"{version}, ziggurat on {engine}", fill) for engine, fill in fills.items()]


@functools.cache
def aligned_array(length: int, dtype: str) -> Any:  # noqa: ANN401
    spare = np.zeros(length + 64, dtype)
    start = -spare.ctypes.data % 64 // spare.itemsize
    return spare[start : start + length]


def seconds(fill: Fill, length: int, dtype: str, calls: int) -> float:
    out = aligned_array(length, dtype)
    fill(out=out)
    start = time.perf_counter()
    for _ in range(calls):
        fill(out=out)
    return time.perf_counter() - start


@functools.cache
def overhead(fill: Fill, dtype: str) -> float:
    """The interpreter's share of one call, which a C program would not pay."""
    calls = 100
    return min(seconds(fill, 1, dtype, calls) for _ in range(5)) / calls


def answer(request: str) -> str:
    library, distribution, dtype, length, *rest = request.split()
    choices = settings(library, distribution, dtype)
    if rest == ["settings"]:
        return "|".join(label for label, _ in choices)
    fill, calls = choices[int(rest[0])][1], int(rest[1])
    return repr(seconds(fill, int(length), dtype, calls) - calls * overhead(fill, dtype))


if __name__ == "__main__":
    for line in sys.stdin:
        print(answer(line), flush=True)
