"""The keywords of grandrng.Generator, and the two ways in which a call with them can go."""

import itertools

import numpy as np
import pytest
from grandrng import Density, Keyed, default_rng

CALLS = {
    "normal": (1, 2),
    "gamma": (2, 3),
    "vonmises": (3, 1),
    "pareto": (2,),
    "poisson": (3,),
    "binomial": (9, 1),
    "geometric": (1,),
}
FORMS = [int, float, np.int16, np.uint64, np.float16, np.float32, np.array, lambda x: [x] * 3]
FORMS += [lambda x, dtype=dtype: np.full((2, 1), x, dtype) for dtype in ("f8", "f4", "i4", "u8", "u1", ">f8")]
OPTIONS = [{}, {"each": True}, {"dtype": "f4"}, {"dtype": np.float32, "rounded": True}, {"dtype": np.uint8}]


def outcome(name, arguments, options):
    rng = default_rng(1)
    try:
        x = getattr(rng, name)(*arguments, **options)
    except (TypeError, ValueError) as error:
        return type(error), rng.position
    return type(x), np.asarray(x).dtype, np.asarray(x).tolist(), rng.position


@pytest.mark.parametrize("name", CALLS)
def test_the_module_and_python_give_the_same(name):
    """The keyword `threads` sends a call through the checks in Python."""
    for form, options, size in itertools.product(FORMS, OPTIONS, [None, 3, (2, 3)]):
        arguments, options = [form(CALLS[name][0]), *CALLS[name][1:]], options | {"size": size}
        assert outcome(name, arguments, options) == outcome(name, arguments, options | {"threads": 1})


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("normal", (1.0, 2.0)),
        ("exponential", ([3.0, 0.0],)),
        ("gamma", (2.5,)),
        ("sample", (Density.polynomial([0, 0, 1], -9, 9),)),
        ("dirichlet", ([1, 2],)),
    ],
)
def test_rounded_floats_are_the_doubles(name, arguments):
    for source in lambda: default_rng(1), lambda: Keyed(1).at(2, np.arange(900)):
        doubles = getattr(source(), name)(*arguments, out=np.empty((900, 2)))
        floats = getattr(source(), name)(*arguments, out=np.empty((900, 2), np.float32), rounded=True)
        assert np.array_equal(floats, doubles.astype(np.float32))


def test_multinomials_of_the_module_and_of_python():
    rows = np.array([[0.2, 0.3, 0.5], [0.5, 0.1, 0.1], [1, 0, 0]])
    totals = [7, np.int64(7), -1, np.arange(3), np.arange(6)[::2], np.arange(1), np.arange(3.0), [[4], [5]]]
    chances = [
        rows[1],
        rows[1].tolist(),
        [1, 0],
        rows,
        rows[:1],
        np.asfortranarray(rows),
        rows[:, :1],
        rows * 2,
    ]
    for n, pvals, size in itertools.product(totals, chances, [None, 0, 1, 3, -1, (2, 3)]):
        quick, checked = (
            outcome("multinomial", (n, pvals, size), options) for options in ({}, {"threads": 1})
        )
        assert quick == checked
