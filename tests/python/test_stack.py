"""Every law works on a thread with a stack of 64 KiB. This file is also the program that draws."""

import inspect
import itertools
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import grandrng.numpy
import numpy as np
import numpy.ma  # NumPy would import it on the small stack, which is too small for that
from grandrng import Density, Generator, Keyed, KeyedStep, _core, default_rng

ROWS, COLUMNS = 700, 3
SPECIAL = {
    "integers": (1, 9),
    "binomial": (1000, 0.3),
    "hypergeometric": (20, 30, 10),
    "zipf": (30.0,),
    "truncated_normal": (0.0, 1.0, 0.5, 3.0),
}
SOURCES = [
    lambda: default_rng(1),
    lambda: default_rng(1, format=1),
    lambda: Keyed(1).at(0, np.arange(ROWS)),
    lambda: Keyed(1).at_pairs(0, np.arange(2 * ROWS)[::2], 5),
]


# From 3.14, Python refuses to run a function with less than 32 KiB of the stack left.
MARGIN_OF_PYTHON = 32768 if sys.version_info >= (3, 14) else 0


def mixed_with(density):
    mixture = Density.mixture([(1, "gamma", 0.5, 1), (1, "normal", 0, 1), (1, density)])
    return "sample", [mixture], {}, ["f8", "f4"]


def calls():
    """Yield a method's name, its arguments, its options and the types of its samples."""
    for name, family in vars(_core).items():
        if isinstance(family, _core.Family) and family is not _core.ranges:
            count = list(inspect.signature(getattr(Generator, name)).parameters).index("size") - 1
            numbers = SPECIAL.get(name, (0.4, 0.7, 0.9, 1.5)[:count])
            dtypes = ["i8", "u4"] if family.counts else ["f8", "f4"]
            yield name, numbers, {}, dtypes
            yield name, numbers, {"each": True}, dtypes
            for cast in float, np.float32:
                yield name, [np.full((COLUMNS, ROWS), x, cast).T for x in numbers], {}, dtypes
    yield mixed_with(Density.polynomial([0, 0, -2, 0, 1], -3, 3))
    yield "direction", [COLUMNS], {}, ["f8", "f4"]
    yield "multivariate_normal", [np.zeros(COLUMNS), np.eye(COLUMNS)], {}, ["f8", "f4"]
    yield "dirichlet", [[0.5, 2, 3]], {}, ["f8", "f4"]
    yield "multinomial", [1000, [0.2, 0.3, 0.5]], {}, ["i8", "u4"]
    yield "multivariate_hypergeometric", [[10, 20, 30], 12], {}, ["i8", "u4"]


def draw(chosen):
    samples = {}
    for (name, arguments, options, dtypes), source in itertools.product(chosen, SOURCES):
        for dtype in dtypes:
            out = np.zeros((ROWS, 2 * COLUMNS + 1), dtype)[::-1, 1::2]
            samples.setdefault(name, []).append(
                getattr(source(), name)(*arguments, out=out, **options).tobytes()
            )
    return samples


def draw_by_function():
    return draw([mixed_with(Density(abs))])


def draw_all():
    samples = draw(calls())
    rng, shapes = grandrng.numpy.default_rng(1), np.linspace(0, 9, ROWS)
    samples["grandrng.numpy"] = [
        rng.standard_gamma([*shapes, np.nan], dtype=np.float32).tobytes(),
        rng.integers(np.arange(1, ROWS) ** 4).tobytes(),
        rng.choice(ROWS, 2000, p=shapes / shapes.sum()).tobytes(),
        rng.choice(ROWS, 9, False, shapes / shapes.sum()).tobytes(),
    ]
    return samples


def test_every_law_on_a_small_stack():
    subprocess.run([sys.executable, "-B", "-X", "faulthandler", __file__], check=True)


def on_stack(size, work):
    threading.stack_size(size)
    with ThreadPoolExecutor(1) as pool:
        return pool.submit(work).result()


if __name__ == "__main__":
    on_small_stack = on_stack(65536, draw_all)
    assert on_small_stack == draw_all()
    assert on_stack(65536 + MARGIN_OF_PYTHON, draw_by_function) == draw_by_function()
    methods = {name for name in dir(KeyedStep) if not name.startswith(("_", "standard_", "random"))}
    assert methods <= on_small_stack.keys()
