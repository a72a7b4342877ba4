"""Sobol points and quantiles, beside SciPy's."""

import copy
import importlib.metadata
import pickle
import runpy
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from grandrng import Quantile, Sobol
from scipy import stats

ROOT = Path(__file__).resolve().parents[2]
SAVED = (
    "grand-sobol:1:0000000000000005:0000000000000001:000000000000002a:"
    "0000000000000007:00000000000003e9:dae68482"
)
LAWS = [
    ("uniform", (-2, 5), stats.uniform(-2, 7)),
    ("standard_normal", (), stats.norm()),
    ("normal", (1, 2), stats.norm(1, 2)),
    ("exponential", (3,), stats.expon(scale=3)),
    ("lognormal", (1, 0.5), stats.lognorm(0.5, scale=np.e)),
    ("laplace", (1, 2), stats.laplace(1, 2)),
    ("cauchy", (1, 2), stats.cauchy(1, 2)),
    ("weibull", (1.5,), stats.weibull_min(1.5)),
    ("rayleigh", (2,), stats.rayleigh(scale=2)),
    ("gumbel", (1, 2), stats.gumbel_r(1, 2)),
    ("logistic", (1, 2), stats.logistic(1, 2)),
    ("pareto", (3,), stats.lomax(3)),
    ("power", (3,), stats.powerlaw(3)),
    ("triangular", (1, 2, 5), stats.triang(0.25, 1, 4)),
    ("henyey_greenstein", (0,), stats.uniform(-1, 2)),
    ("bernoulli", (0.3,), stats.bernoulli(0.3)),
    ("geometric", (0.3,), stats.geom(0.3)),
    ("integers", (-3, 4), stats.randint(-3, 4)),
]


@pytest.mark.parametrize(("dimension", "n"), [(1, 4096), (3, 4096), (100, 1024), (21201, 32)])
def test_plain_points_are_scipys(dimension, n):
    theirs = stats.qmc.Sobol(dimension, scramble=False).random(n)
    assert np.array_equal(Sobol(dimension, scramble=False).random(n), theirs)
    assert np.array_equal(Sobol(dimension, scramble=False).random(n, dtype=np.float32), theirs)


def test_every_direction_number_is_scipys():
    theirs = stats.qmc.Sobol(21201, scramble=False, bits=53)._sv
    points = Sobol(21201, scramble=False)
    for k in range(53):
        points.seek(2 ** (k + 1) - 1)  # whose Gray code is 2**k
        assert np.array_equal(points.random() * 2**53, theirs[:, k])


def test_the_table_is_what_its_script_writes_and_its_licence_is_installed():
    script = runpy.run_path(str(ROOT / "lib/sobol/pack_directions.py"))
    assert script["text"]() + "\n" == (ROOT / "lib/sobol/generated/joe_kuo.inc").read_text()
    (notice,) = (path for path in importlib.metadata.files("grandrng") if path.name == "LICENSE.joe-kuo")
    assert "Copyright (c) 2008, Frances Y. Kuo and Stephen Joe" in notice.read_text()


@pytest.mark.parametrize(("name", "parameters", "theirs"), LAWS)
def test_each_law_is_scipys_ppf(name, parameters, theirs):
    u = Sobol(4, 1).random(512)
    x = getattr(Quantile(u), name)(*parameters)
    np.testing.assert_allclose(x, theirs.ppf(u), rtol=1e-11, atol=1e-14)
    assert np.array_equal(getattr(Sobol(4, 1), name)(*parameters, size=512), x)


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_the_pareto_keeps_its_precision_near_0(dtype):
    u = np.array([1e-30, 1e-10, 1e-3, 0.5, 0.999], dtype)
    wanted = np.expm1(-np.log1p(-u.astype(float)) / 3)
    np.testing.assert_allclose(Quantile(u).pareto(3), wanted, rtol=4 * np.finfo(dtype).eps)
    assert Quantile([0, 1]).pareto(3).tolist() == [0, np.inf]
    assert Sobol(1, scramble=False).pareto(1e300, dtype=dtype) > 0


def test_the_paretos_known_answers():
    found = Quantile([1e-20, 0.3, 0.999]).pareto(3)
    assert [x.hex() for x in found] == [
        "0x1.f7b816618582ep-69",
        "0x1.028e3fad8e8dbp-3",
        "0x1.1fffffffffffcp+3",
    ]


def test_a_copy_keeps_its_class():
    class Own(Sobol):
        pass

    assert type(copy.deepcopy(Own(2, 1))) is Own


def test_the_state_and_the_bits_are_those_of_cpp():
    points = Sobol(5, 42, 7, threads=2)
    points.seek(1001)
    assert points.save() == SAVED
    for other in (
        Sobol.restore(SAVED.encode("utf-16")),
        pickle.loads(pickle.dumps(points)),
        copy.copy(points),
    ):
        assert other == points
        assert other.random(8)[-1, -1] * 2**53 == 2674596690962741
        assert other != points
    assert (points.dimension, points.seed, points.stream, points.position) == (5, 42, 7, 1001)
    assert Sobol(2).seed != Sobol(2).seed
    assert Sobol(2, scramble=False).seed is None


def test_shapes_types_and_out():
    whole = Sobol(6, 1).normal(size=10)
    points = Sobol(6, 1)
    assert np.array_equal(points.normal(), whole[0])
    out = np.zeros((9, 2, 3), order="F")
    assert points.normal(out=out) is out
    assert np.array_equal(out.reshape(9, 6), whole[1:])
    assert points.normal(size=0).shape == (0, 6)
    assert points.integers(6, size=2, dtype=np.int8).dtype == np.int8

    assert Quantile(0.5).normal(3.0) == 3.0
    assert Quantile([0, 1]).normal().tolist() == [-np.inf, np.inf]
    assert Quantile(np.float32([0.25])).normal().dtype == np.float32
    u = Sobol(1, 1).random(9)
    wanted = Quantile(u).normal()
    assert np.array_equal(Quantile(u).normal(out=u[::-1]), wanted)


def test_threads_change_no_bit_and_share_no_point():
    whole = Sobol(8, 1).normal(size=2**16)
    assert np.array_equal(Sobol(8, 1, threads=3).normal(size=2**16), whole)
    assert np.array_equal(Quantile(Sobol(8, 1).random(2**16)).normal(threads=3), whole)
    shared = Sobol(8, 1)
    with ThreadPoolExecutor(4) as pool:
        pieces = list(pool.map(lambda _: shared.normal(size=2**12), range(16)))
    assert np.array_equal(np.sort(np.concatenate(pieces), axis=0), np.sort(whole, axis=0))


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda _: Sobol(0), ValueError, "from 1 to 21201"),
        (lambda _: Sobol(2**63), ValueError, "from 1 to 21201"),
        (lambda _: Sobol(2, 1, scramble=False), ValueError, "take no seed"),
        (lambda _: Sobol.restore(SAVED[:-1]), ValueError, "cut short"),
        (lambda _: Quantile([0.5, np.nan]).normal(), ValueError, "element 1"),
        (lambda _: Quantile([0.5]).normal(size=1), TypeError, "no size"),
        (lambda points: points.seek(2**53 + 1), ValueError, "at most 2"),
        (lambda points: points.normal(0, -1, 4), ValueError, "stddev"),
        (lambda points: points.normal([0, 1], 1, 4), TypeError, "one number, but is a list"),
        (lambda points: points.normal(size=(4, 3)), TypeError, "number of points"),
        (lambda points: points.pareto(0), ValueError, "pareto has a = 0"),
        (lambda points: points.exponential(0), ValueError, "above 0"),
        (lambda points: points.integers(3, 3), ValueError, "at most hi"),
        (lambda points: points.integers(2**70), ValueError, "64 bits"),
        (lambda points: points.geometric(1 - 2**-40, dtype=bool), ValueError, "count from 1"),
        (lambda points: points.normal(dtype=int), TypeError, "float32 or float64"),
        (lambda points: points.normal(out=np.zeros((3, 4))), ValueError, "fastest"),
        (lambda points: points.normal(size=2, out=np.zeros((4, 3))), ValueError, "shape"),
        (lambda points: points.normal(each=True), TypeError, "keyword"),
        (lambda points: points.gamma(2), AttributeError, "gamma"),
    ],
)
def test_errors_leave_the_position(call, error, words):
    points = Sobol(3, 1)
    with pytest.raises(error, match=words):
        call(points)
    assert points.position == 0
