"""Times NumPy and randompack for grand-bench, so that they take their turns in its rounds.

Each line of input is a request, and gets one line in reply:

    <library> <distribution> <dtype> <length> settings           the labels of the settings, between bars
    <library> <distribution> <dtype> <length> <setting> <calls>  the seconds that so many fills take

A distribution is normal, exponential, or a law with two parameters, as in binomial,1:1000:1,0.3:0.3:0. Each
parameter is lo:hi:log. Unless lo equals hi, every element gets a value between them, log-uniform if log is 1.
Such a law has its own dtype. A law of vectors has its total and then its entries, as in
multinomial,9,0.2,0.8, and gives as many whole vectors as the length holds.
A law such as Generator.wald is that method, with all of its parameters.
"""

from __future__ import annotations

import functools
import importlib.metadata
import sys
import time
from collections.abc import Callable
from typing import Any, Literal

import numpy as np

Fill = Callable[..., Any]


def parameter(text: str, length: int, source: np.random.Generator) -> Any:  # noqa: ANN401
    lo, hi, log = map(float, text.split(":"))
    if lo == hi:
        return lo
    u = source.random(length)
    return lo * (hi / lo) ** u if log else lo + (hi - lo) * u


def vector_call(generator: np.random.Generator, law: str, texts: list[str], length: int) -> Callable[[], Any]:
    total, entries = int(texts[0]), np.array(texts[1:], float)
    size, counts = length // len(entries), entries.astype(np.int64)
    if law == "dirichlet":
        return lambda: generator.dirichlet(entries, size)
    if law == "multinomial":
        return lambda: generator.multinomial(total, entries, size)
    method: Literal["count", "marginals"] = (
        "count" if total < 10 * len(entries) else "marginals"
    )  # the faster
    return lambda: generator.multivariate_hypergeometric(counts, total, size, method)


def law_call(generator: np.random.Generator, distribution: str, length: int) -> Callable[[], Any]:
    """A call that returns `length` samples. Whatever can be made beforehand is."""
    law, *texts = distribution.split(",")
    if law in ("dirichlet", "multinomial", "multivariate_hypergeometric"):
        return vector_call(generator, law, texts, length)
    source = np.random.default_rng(2)
    if law.startswith("Generator."):
        values = [parameter(text, length, source) for text in texts]
        if law.endswith("hypergeometric"):
            values = [np.int64(value) for value in values]
        return functools.partial(getattr(generator, law.removeprefix("Generator.")), *values, size=length)
    a, b = (parameter(text, length, source) for text in texts)
    if law == "choice":  # Generator.choice does the same, but checks and sums the weights in every call.
        sums = source.random(int(a)).cumsum()
        cdf = sums / sums[-1]
        return lambda: cdf.searchsorted(generator.random(length), side="right")
    whole, reals, items = np.int64(a), np.empty(length), np.arange(length)
    calls: dict[str, Callable[[], Any]] = {
        "poisson": lambda: generator.poisson(a, length),
        "binomial": lambda: generator.binomial(whole, b, length),
        "geometric": lambda: generator.geometric(a, length),
        "negative_binomial": lambda: generator.negative_binomial(a, b, length),
        "bernoulli": lambda: generator.random(length, np.float32) < a,
        "integers": lambda: generator.integers(whole, size=length, dtype=np.int32),
        "shuffle": lambda: generator.shuffle(items),
        "gamma": lambda: generator.standard_gamma(a, out=reals),
        "beta": lambda: generator.beta(a, b, length),
    }
    return calls[law]


def law_fill(generator: np.random.Generator, distribution: str) -> Fill:
    """Most of these laws can only return a new array, so `out` gives just the length."""
    call_of = functools.cache(functools.partial(law_call, generator, distribution))
    return lambda out: call_of(len(out))()


def numpy_fills(distribution: str, dtype: str) -> dict[str, Fill]:
    fills: dict[str, Fill] = {}
    for engine in ("SFC64", "PCG64DXSM"):
        generator = np.random.Generator(getattr(np.random, engine)(1))
        if "," in distribution:
            fills[engine] = law_fill(generator, distribution)
        else:
            standard = getattr(generator, f"standard_{distribution}")
            fills[engine] = functools.partial(standard, dtype=np.dtype(dtype))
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
    method = distribution.split(",", maxsplit=1)[0] if "," in distribution else "ziggurat"
    return [(f"{version}, {method} on {engine}", fill) for engine, fill in fills.items()]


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
