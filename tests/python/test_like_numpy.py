"""Both generators' shapes, types and errors against the installed NumPy's, on generated arguments."""

import inspect
import itertools
import random
import warnings

import grandrng
import numpy as np
import pytest

METHODS = [name for name in dir(np.random.Generator) if name[0] != "_" and name != "bit_generator"]

REAL, SCALE, CHANCE = [0, -1.5, 2], [1, 0.5, 2.5, 3, 0, -1], [0.25, 0.5, 0.75, 1, 0, -0.1, 1.1]
VALUES = {
    "normal": (REAL, SCALE),
    "uniform": (REAL, [2, 3.5, 7, -1.5]),
    "exponential": (SCALE,),
    "gamma": (SCALE, SCALE),
    "standard_gamma": (SCALE,),
    "beta": (SCALE, SCALE),
    "chisquare": (SCALE,),
    "standard_t": (SCALE,),
    "lognormal": (REAL, SCALE),
    "laplace": (REAL, SCALE),
    "weibull": (SCALE,),
    "rayleigh": (SCALE,),
    "vonmises": ([*REAL, 100], SCALE),
    "poisson": ([*SCALE, 1e6, 1e19, np.nan],),
    "binomial": ([0, 1, 10, 2**40, -1], [*CHANCE, np.nan]),
    "geometric": ([*CHANCE, np.nan],),
    "negative_binomial": (SCALE, CHANCE),
    "f": (SCALE, SCALE),
    "gumbel": (REAL, SCALE),
    "logistic": (REAL, SCALE),
    "pareto": (SCALE,),
    "power": (SCALE,),
    "wald": (SCALE, SCALE),
    "noncentral_chisquare": (SCALE, SCALE),
    "noncentral_f": (SCALE, SCALE, SCALE),
    "triangular": ([0, -1.5, 1], [1, 0.5, 2, 9], [2, 3.5, 1]),
    "hypergeometric": ([9, 0, 5, 10**8, -1], [7, 0, 3], [2, 0, 5, 99]),
    "logseries": ([*CHANCE, np.nan],),
    "zipf": ([1.5, 2, 30, 1, np.nan],),
    "integers": ([0, 0, 1, -3, -200], [1, 2, 10, 128, 256, 2**31, 2**40]),
    "random": (),
    "standard_normal": (),
    "standard_exponential": (),
    "standard_cauchy": (),
}
SHAPES = [(), (1,), (3,), (3,), (2, 1), (2, 3), (4,)]
SIZES = [None, None, None, (), 1, 3, np.int8(3), (2, 3), [2, 3], (5, 2, 3), np.array([2, 3]), -1, 2.0, "3"]
PACKAGE = None  # the one that is being tested
TAKE_DTYPE = {"random", "standard_normal", "standard_exponential", "standard_gamma"}


@pytest.fixture(autouse=True, params=[grandrng, grandrng.numpy], ids=["grandrng", "grandrng.numpy"])
def _both_generators(request, monkeypatch):
    monkeypatch.setitem(globals(), "PACKAGE", request.param)


def fresh():
    return PACKAGE.default_rng(1)


def outcome(rng, name, *arguments, **keywords):
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            result = getattr(rng, name)(*arguments, **keywords)
    except (ValueError, TypeError, IndexError) as error:
        return next(kind for kind in (ValueError, TypeError, IndexError) if isinstance(error, kind))
    return type(result), np.shape(result), np.asarray(result).dtype


def compare(name, *arguments, **keywords):
    """Return whether the call succeeds."""
    rng = fresh()
    start = rng.bit_generator.state
    ours = outcome(rng, name, *arguments, **keywords)
    assert ours == outcome(np.random.default_rng(1), name, *arguments, **keywords), (
        name,
        arguments,
        keywords,
    )
    assert isinstance(ours, tuple) or rng.bit_generator.state == start
    return isinstance(ours, tuple)


def broadcasts(arguments, size):
    return isinstance(outcome(np.random.default_rng(1), "normal", *map(np.abs, arguments), size), tuple)


def parameter(pick, values):
    form = pick.randrange(6)
    if form < 3:
        return (lambda x: x, lambda x: x, lambda x: np.array(x)[()])[form](pick.choice(values))
    shape, few = pick.choice(SHAPES), pick.sample(values, 2)
    array = np.array([pick.choice(few) for _ in range(int(np.prod(shape)))]).reshape(shape)
    return (array.tolist(), array, array.astype(array.dtype.newbyteorder(), order="F"))[form - 3]


@pytest.mark.parametrize("name", VALUES)
def test_laws(name):
    pick, successes = random.Random(name), 0
    for _ in range(400):
        arguments, keywords = (
            [parameter(pick, values) for values in VALUES[name]],
            {"size": pick.choice(SIZES)},
        )
        if name in TAKE_DTYPE and pick.random() < 0.5:
            keywords["dtype"] = pick.choice([np.float32, "f8", float, np.int64, np.float16])
        if name == "integers":
            keywords["endpoint"] = pick.random() < 0.5
            if pick.random() < 0.7:
                keywords["dtype"] = pick.choice([int, bool, "i1", "u1", "i2", "u2", "i4", "u4", "u8", float])
        # With two faults at once, either may be the one that is reported.
        theirs = np.random.default_rng(1)
        alone = outcome(theirs, name, *arguments, **keywords | {"size": None})
        faults = [
            not isinstance(alone, tuple),
            outcome(theirs, "random", keywords["size"]) in (ValueError, TypeError),
        ]
        if "dtype" in keywords and alone is TypeError:
            arguments = [values[2] for values in VALUES[name]]
        if name == "integers" and not any(faults) and not broadcasts(arguments, keywords["size"]):
            # NumPy makes this check in every method but this one.
            assert outcome(fresh(), name, *arguments, **keywords) is ValueError
        elif not all(faults):
            successes += compare(name, *arguments, **keywords)
    assert 20 < successes < 400


@pytest.mark.parametrize("name", VALUES)
def test_empty_results(name):
    arguments = [values[0] for values in VALUES[name]]
    assert all(compare(name, *arguments, size=size) for size in (0, (2, 0)))
    if arguments:
        assert compare(name, np.array([], int), *arguments[1:])


@pytest.mark.parametrize("bad", ["x", 1j, [1j], {}, [[1], [1, 2]]], ids=repr)
def test_parameters_that_are_no_numbers(bad):
    assert outcome(fresh(), "normal", bad) in (TypeError, ValueError)


def test_integers_at_the_ends_of_types():
    for dtype, endpoint in itertools.product(["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8"], [False, True]):
        least, most = int(np.iinfo(dtype).min), int(np.iinfo(dtype).max)
        for low, high in itertools.product([least - 1, least, most], [least, most, most + 1, most + 2]):
            if compare("integers", low, high, 9, dtype, endpoint):
                for bounds in (low, high), ([low], high), (low, [high]):
                    drawn = fresh().integers(*bounds, 9, dtype, endpoint).tolist()
                    assert all(low <= x < high + endpoint for x in drawn)
    assert compare("integers", 0, size=0) and compare("integers", 5.0) and not compare("integers", 0)


def test_choice():
    pick, successes = random.Random(1), 0
    populations = [4, 4, 0, -1, 2.5, np.int8(4), [], list("abcd"), [1.5, 2, 3, 4], np.eye(4)[:3], [None] * 4]
    chances = [[0.25] * 4, [0.5, 0.5, 0, 0], [0.3] * 4, [1.5, -0.5, 0, 0], [np.nan] * 4, [[0.25] * 4], [1.0]]
    for _ in range(3000):
        successes += compare(
            "choice",
            pick.choice(populations),
            size=pick.choice([None, None, 0, 1, 3, 5, (2, 2)]),
            replace=pick.random() < 0.5,
            p=pick.choice(chances) if pick.random() < 0.5 else None,
            axis=pick.choice([0, 0, -1]),
        )
    assert 500 < successes < 3000


def test_permutations():
    for x, axis in itertools.product(
        [[], [1, 2], list("abc"), np.ones((2, 3), "f4"), np.ones((0, 2))], [0, 1, -1, 2]
    ):
        compare("permutation", x, axis=axis)
        compare("permuted", x, axis=axis)
        assert compare("permuted", x)
        if isinstance(x, np.ndarray):
            compare("shuffle", x, axis=axis)
    assert compare("permutation", 5) and compare("permutation", 0) and not compare("permutation", 2.5)
    assert not compare("shuffle", 5) and not compare("shuffle", np.broadcast_to(1, 3))
    assert all(compare("bytes", n) for n in (0, 1, 9))


def test_multivariate_normal():
    covariances = [np.eye(2), np.ones((2, 2)), np.zeros((2, 2)), np.eye(3), [1, 1], [[1, 2], [2, 1]]]
    for mean, cov, size in itertools.product([[0, 1], [0], [[0, 1]]], covariances, [None, 0, 3, (2, 3)]):
        compare("multivariate_normal", mean, cov, size, "raise")
    with pytest.warns(RuntimeWarning, match="positive-semidefinite"):
        fresh().multivariate_normal([0, 0], [[1, 2], [2, 1]])
    for rng in fresh(), np.random.default_rng(1):
        with pytest.raises(np.linalg.LinAlgError):
            rng.multivariate_normal([0, 0], [[1, 2], [2, 1]], method="cholesky")


def test_out():
    for out, keywords in itertools.product(
        [np.empty(3), np.empty(()), np.empty((2, 3), order="F"), np.broadcast_to(1.0, 3)],
        [{}, {"size": 3}, {"size": 4}],
    ):
        compare("standard_normal", out=out, **keywords)
    assert not compare("random", dtype=np.float32, out=np.empty(3))


@pytest.mark.parametrize("name", METHODS)
def test_signatures(name):
    ours = inspect.signature(getattr(PACKAGE.Generator, name)).parameters
    theirs = inspect.signature(getattr(np.random.Generator, name)).parameters
    assert list(ours)[: len(theirs)] == list(theirs)
    assert all(ours[key].default == theirs[key].default for key in theirs if key != "dtype")
    assert inspect.getdoc(getattr(PACKAGE.Generator, name))
