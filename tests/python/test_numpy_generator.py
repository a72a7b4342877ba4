"""grandrng.numpy as NumPy's class: its edge cases, its state, threads, and the libraries that take it."""

import copy
import inspect
import itertools
import pickle
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor

import dask.array as da
import grandrng
import numba
import numpy as np
import pandas as pd
import pytest
from grandrng.numpy import BitGenerator, Generator, default_rng
from scipy import optimize, stats
from test_numpy_bits import LAWS, same

METHODS = {name for name in dir(np.random.Generator) if name[0] != "_" and name != "bit_generator"}


def test_it_has_each_of_numpys_methods_and_no_other():
    assert {name for name in vars(Generator) if name[0] != "_"} == METHODS
    for name in METHODS:
        ours, theirs = (inspect.signature(getattr(kind, name)) for kind in (Generator, np.random.Generator))
        assert [(p.name, p.kind, p.default) for p in ours.parameters.values()] == [
            (p.name, p.kind, p.default) for p in theirs.parameters.values()
        ]
        assert inspect.getdoc(getattr(Generator, name))


def outcome(rng, name, arguments):
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            x = np.array([np.ravel(getattr(rng, name)(*arguments))[-1] for _ in range(30)])
    except (ValueError, OverflowError, TypeError) as error:
        return type(error)
    return tuple(test(x).any() for test in (np.isnan, np.isposinf, np.isneginf, np.isfinite))


@pytest.mark.parametrize("name", [name for name in LAWS if LAWS[name]])
def test_special_values(name):
    for which, x in itertools.product(
        range(len(LAWS[name])), [np.nan, -np.nan, np.inf, -np.inf, 0.0, -0.0, -1]
    ):
        for given in x, [LAWS[name][which], x], np.array([x]), np.array([LAWS[name][which]] * 300 + [x]):
            arguments = [*LAWS[name][:which], given, *LAWS[name][which + 1 :]]
            rng = default_rng(1)
            ours = outcome(rng, name, arguments)
            assert ours == outcome(np.random.default_rng(1), name, arguments), arguments
            assert isinstance(ours, tuple) or rng.bit_generator.state == BitGenerator(1).state


def test_a_nan_does_not_hide_a_bad_parameter():
    for name, arguments in (
        ("normal", (np.nan, -1)),
        ("beta", ([np.nan, 1], [1, 0])),
        ("uniform", ([2, -0.0], 1)),
    ):
        assert outcome(default_rng(1), name, arguments) is ValueError
    means = default_rng(1).multivariate_normal([np.nan, 1, -np.inf], np.eye(3), 4)
    assert np.isnan(means[:, 0]).all() and np.isfinite(means[:, 1]).all() and (means[:, 2] == -np.inf).all()
    with pytest.raises(ValueError, match="masked"):
        default_rng(1).normal(np.ma.array([1.0, 2.0], mask=[False, True]))


@pytest.mark.parametrize(
    ("name", "calls"),
    [
        ("dirichlet", [([0, 0],), ([np.nan, 1],), ([1, np.inf],), ([np.inf, 1],), ([-1, np.nan],), (2.0,)]),
        (
            "multinomial",
            [(2.7, [0.5, 0.5]), (np.ones(2), [1.0]), (2, []), (2, [0.5, np.nan]), (2, [1 + 1e-9])],
        ),
        (
            "multivariate_hypergeometric",
            [([2.0], 2), ([2], 2.0), ([2], [2]), ([True], 1), ([2], 3), ([2], 2)],
        ),
    ],
)
def test_special_vectors(name, calls):
    for arguments in calls:
        ours, theirs = (outcome(make(1), name, arguments) for make in (default_rng, np.random.default_rng))
        assert ours == theirs, arguments


def test_out_may_overlap_the_shapes():
    x = np.linspace(1, 9, 3000)
    wanted = default_rng(1).standard_gamma(x[:-1])
    assert same(default_rng(1).standard_gamma(x[:-1], out=x[1:]), wanted)


def test_what_default_rng_takes():
    rng, theirs, first = default_rng(1), np.random.default_rng(1), grandrng.default_rng(1)
    assert type(rng) is Generator and default_rng(rng) is np.random.default_rng(rng) is rng
    assert (
        default_rng(theirs) is theirs
        and default_rng(theirs.bit_generator).bit_generator is theirs.bit_generator
    )
    assert type(default_rng(rng.bit_generator)) is Generator and isinstance(rng, np.random.Generator)
    assert default_rng(first).normal() == grandrng.default_rng(1).normal() and first.position == 1
    with pytest.raises(TypeError, match="PCG64"):
        Generator(theirs.bit_generator)
    with pytest.raises(TypeError, match="again"):
        rng.bit_generator.__init__(2)


def test_copies():
    rng = default_rng(1)
    rng.normal(size=77), rng.spawn(2)
    copies = [
        copy.deepcopy(rng),
        pickle.loads(pickle.dumps(rng)),
        Generator(copy.deepcopy(rng.bit_generator)),
    ]
    assert copy.copy(rng).bit_generator is rng.bit_generator  # as in NumPy
    wanted = Generator, rng.normal(), rng.spawn(1)[0].normal()
    assert all((type(other), other.normal(), other.spawn(1)[0].normal()) == wanted for other in copies)


@pytest.mark.parametrize("kind", [BitGenerator, grandrng.Generator])
def test_setstate_takes_what_getstate_gives(kind):
    bits, other = kind(1), kind(2)
    bits.random_raw(5), bits.spawn(2)
    other.__setstate__(copy.deepcopy(bits.__getstate__()))
    assert other.state == bits.state and other.spawn(1)[0].state == bits.spawn(1)[0].state


def test_threads_never_share_a_position():
    rng = default_rng(1)
    bits, theirs = rng.bit_generator, np.random.Generator(rng.bit_generator)
    draws = [
        lambda: [bits.random_raw() for _ in range(20_000)],
        lambda: np.concatenate([bits.random_raw(n) for n in (5, 900, 5000, 70_000) * 5]),
        lambda: np.concatenate([theirs.integers(2**64, size=100_000, dtype=np.uint64) for _ in range(10)]),
    ]
    with ThreadPoolExecutor(6) as pool:
        words = np.concatenate([np.array(x, np.uint64) for x in pool.map(lambda draw: draw(), draws * 2)])
    assert same(np.sort(words), np.sort(BitGenerator(1).random_raw(words.size)))


def test_the_lock_keeps_other_threads_out():
    rng, started = default_rng(1), threading.Event()
    with ThreadPoolExecutor(1) as pool:
        with rng.bit_generator.lock:
            assert not pool.submit(rng.bit_generator.lock.acquire, False).result()
            waiting = pool.submit(lambda: started.set() or rng.random())
            started.wait()
            with pytest.raises(TimeoutError):
                waiting.result(0.05)
            own = rng.random()
        assert same([own, waiting.result()], default_rng(1).random(2))


def test_scipy_runs_our_methods():
    assert same(stats.norm.rvs(size=9, random_state=default_rng(1)), default_rng(1).standard_normal(9))
    assert same(stats.gamma.rvs(2.5, size=9, random_state=default_rng(1)), default_rng(1).gamma(2.5, size=9))
    x = np.arange(20.0)
    result = stats.bootstrap((x,), np.mean, n_resamples=99, method="basic", rng=default_rng(1))
    assert same(result.bootstrap_distribution, x[default_rng(1).integers(20, size=(99, 20))].mean(axis=1))
    result = stats.permutation_test((x[:9], x[9:]), lambda a, _: a[0], n_resamples=9, rng=default_rng(1))
    rng = default_rng(1)
    assert same(result.null_distribution, [rng.permutation(20)[0] for _ in range(9)])


def test_scipy_takes_it_where_it_refuses_the_first_generator():
    rng, costs = default_rng(1), np.arange(16.0).reshape(4, 4)
    assert stats.multivariate_normal.cdf([0, 0, 0], cov=np.eye(3) + 1, rng=rng) == pytest.approx(
        1 / 4, abs=1e-3
    )
    options = {"rng": rng, "P0": "randomized"}
    assert sorted(optimize.quadratic_assignment(costs, costs, options=options).col_ind) == [0, 1, 2, 3]
    assert same(*(stats.qmc.Sobol(2, rng=default_rng(1)).random(4) for _ in range(2)))


def test_pandas():
    column, p = pd.Series(np.arange(50)), np.arange(50) / 1225
    assert same(column.sample(9, random_state=default_rng(1)), default_rng(1).choice(50, 9, replace=False))
    weighted = column.sample(9, replace=True, weights=p, random_state=default_rng(1))
    assert same(weighted, default_rng(1).choice(50, 9, p=p))
    default_rng(1).shuffle(column)
    assert same(column, default_rng(1).permutation(50))
    with pytest.raises(TypeError, match="cannot shuffle"):
        default_rng(1).shuffle(pd.DataFrame(np.eye(3)))
    with pytest.raises(TypeError, match="cannot shuffle"):
        default_rng(1).shuffle(da.arange(3))


@pytest.mark.parametrize(
    "column",
    [
        pd.Series(pd.date_range("2020", periods=9)),
        pd.Series(pd.date_range("2020", periods=9)).unique(),
        pd.array([*range(8), None], "Int64"),
        pd.Series([None, *([i] for i in range(8))]),
    ],
)
def test_a_column_of_any_values_is_shuffled(column):
    wanted = [column[i] for i in default_rng(1).permutation(9)]
    default_rng(1).shuffle(column)
    assert list(map(repr, column)) == list(map(repr, wanted))


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_a_dtype_that_was_sent_to_a_worker(dtype):
    sent = pickle.loads(pickle.dumps(np.zeros(3, dtype)))
    wanted = default_rng(1).standard_normal(3, dtype)
    assert same(default_rng(1).standard_normal(3, sent.dtype), wanted)
    assert same(default_rng(1).standard_normal(dtype=sent.dtype, out=sent), wanted)
    with pytest.raises(TypeError, match="Unsupported dtype"):
        default_rng(1).standard_normal(3, sent.dtype.newbyteorder())


def test_dask_runs_our_methods_on_children():
    lazy = da.random.default_rng(default_rng(1))
    wanted = [child.gamma(2.5, size=10) for child in default_rng(1).spawn(3)]
    assert same(lazy.gamma(2.5, size=30, chunks=10).compute(), np.concatenate(wanted))
    assert lazy.integers(9, size=30, chunks=10).compute().max() < 9
    assert sorted(lazy.permutation(9).compute()) == list(range(9))
    assert lazy.choice(3, 30, p=[0.5, 0, 0.5], chunks=10).compute().tolist().count(1) == 0


def test_numba_goes_on_from_the_same_position():
    @numba.njit
    def both(rng, n):
        return rng.random(), rng.standard_normal(n)

    rng, theirs = default_rng(1), np.random.Generator(BitGenerator(1))
    assert rng.random() == theirs.random()
    uniform, normals = both(rng, 10**5)
    assert uniform == theirs.random() and np.allclose(normals, theirs.standard_normal(10**5))
    assert rng.random() == theirs.random() and stats.kstest(normals, "norm").pvalue > 1e-5
