"""Every law works on a thread with a stack of 64 KiB. This file is also the program that draws."""

import inspect
import itertools
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import grandrng.numpy
import numpy as np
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
    mixture = Density.mixture([(1, "gamma", 0.5, 1), (1, "normal", 0, 1), (1, Density(abs))])
    yield "sample", [mixture], {}, ["f8", "f4"]
    yield "direction", [COLUMNS], {}, ["f8", "f4"]
    yield "multivariate_normal", [np.zeros(COLUMNS), np.eye(COLUMNS)], {}, ["f8", "f4"]
    yield "dirichlet", [[0.5, 2, 3]], {}, ["f8", "f4"]
    yield "multinomial", [1000, [0.2, 0.3, 0.5]], {}, ["i8", "u4"]
    yield "multivariate_hypergeometric", [[10, 20, 30], 12], {}, ["i8", "u4"]


def draw_all():
    samples = {}
    for (name, arguments, options, dtypes), source in itertools.product(calls(), SOURCES):
        for dtype in dtypes:
            out = np.zeros((ROWS, 2 * COLUMNS + 1), dtype)[::-1, 1::2]
            samples.setdefault(name, []).append(
                getattr(source(), name)(*arguments, out=out, **options).tobytes()
            )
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


if __name__ == "__main__":
    threading.stack_size(65536)
    with ThreadPoolExecutor(1) as pool:
        on_small_stack = pool.submit(draw_all).result()
    assert on_small_stack == draw_all()
    methods = {name for name in dir(KeyedStep) if not name.startswith(("_", "standard_", "random"))}
    assert methods <= on_small_stack.keys()
