"""Python's samples against those of reference.cpp, whose program GRAND_REFERENCE names."""

import os
import subprocess

import grandrng
import numpy as np
import pytest
from grandrng import Density

N = 5000
K = np.arange(1, N + 1)
X = K / 128
P = X / 64
KNOTS, HEIGHTS = [1, 2, 4, 8], [3, 1, 2, 0.5]
MIXTURE = [(0.3, Density.point(511)), (0.5, "normal", 500, 40), (0.2, "gamma", 2, 3)]

NUMBERS = {
    "random": (),
    "standard_normal": (),
    "standard_exponential": (),
    "normal": (1.5, 0.3),
    "uniform": (-2, 3),
    "exponential": (3,),
    "gamma": (2.5, 3),
    "standard_gamma": (0.5,),
    "beta": (2, 0.5),
    "chisquare": (3,),
    "standard_t": (4,),
    "lognormal": (1, 0.5),
    "laplace": (1, 2),
    "standard_cauchy": (),
    "cauchy": (1, 2),
    "weibull": (1.5,),
    "rayleigh": (2,),
    "vonmises": (0, 2),
    "truncated_normal": (1, 2, 3, np.inf),
    "maxwell": (2,),
    "maxwell_juttner": (0.5,),
    "poisson": (3.5,),
    "binomial": (100, 0.3),
    "geometric": (0.2,),
    "negative_binomial": (2.5, 0.3),
    "bernoulli": (0.3,),
    "integers": (-3, 10),
}

CALLS = {name: (name, *arguments) for name, arguments in NUMBERS.items()} | {
    "wide_integers": ("integers", 2**62 + 1),
    "each_normal": ("normal", P, X),
    "each_uniform": ("uniform", P, X),
    "each_exponential": ("exponential", X),
    "each_gamma": ("gamma", X, 3),
    "each_chisquare": ("chisquare", 2 * X),
    "each_beta": ("beta", X, P),
    "each_truncated_normal": ("truncated_normal", X, 2, P, np.inf),
    "each_poisson": ("poisson", X),
    "each_binomial": ("binomial", K, P),
    "each_bernoulli": ("bernoulli", P),
    "each_integers": ("integers", -1, K + 1),
    "g": ("sample", Density(lambda v: v * v * v * v - v, -3, 3)),
    "pdf": ("sample", Density.from_pdf(lambda v: 1 + v * v, 0, 2).placed(1, 3)),
    "polynomial": ("sample", Density.polynomial([0, 1, -2, 0, 1])),
    "piecewise_linear": ("sample", Density.piecewise_linear(KNOTS, HEIGHTS)),
    "histogram": ("sample", Density.histogram(KNOTS, [3, 1, 2])),
    "tabulated": ("sample", Density.tabulated(KNOTS, HEIGHTS, "log_log")),
    "mixture": ("sample", Density.mixture(MIXTURE)),
}


@pytest.fixture(scope="module")
def cpp():
    lines = subprocess.check_output([os.environ["GRAND_REFERENCE"]], text=True).splitlines()
    return {name: bytes.fromhex(digits) for name, digits in map(str.split, lines)}


def fresh(**options):
    rng = grandrng.default_rng(42, 7, **options)
    rng.seek(1001)
    return rng


def expected(cpp, name):
    found = [key for key in cpp if key.startswith(name + "/")]
    assert found
    return [np.frombuffer(cpp[key], key.split("/")[1]) + (name == "geometric") for key in found]


@pytest.mark.parametrize("name", CALLS)
def test_fills(cpp, name):
    method, *arguments = CALLS[name]
    for samples in expected(cpp, name):
        rng = fresh()
        assert getattr(rng, method)(*arguments, size=N, dtype=samples.dtype).tobytes() == samples.tobytes()
        assert rng.position == 1001 + N


@pytest.mark.parametrize("name", NUMBERS)
def test_single_draws_and_short_fills_continue_the_stream(cpp, name):
    draw = getattr(fresh(), name)
    pieces = [
        [draw(*NUMBERS[name]) for _ in range(300)],
        *(draw(*NUMBERS[name], size=n) for n in (7, N - 307)),
    ]
    assert np.concatenate(pieces).tobytes() == expected(cpp, name)[0].tobytes()


def test_each_with_numbers(cpp):
    samples, rng = expected(cpp, "each_gamma_numbers")[0], fresh()
    assert [rng.gamma(2.5, 3, each=True) for _ in range(100)] == samples[:100].tolist()
    assert np.array_equal(rng.gamma(2.5, 3, N - 100, each=True), samples[100:])


def test_vectors(cpp):
    for samples in expected(cpp, "multivariate_normal"):
        got = fresh().multivariate_normal([1, 2], [[2, 0.5], [0.5, 1]], N // 2, dtype=samples.dtype)
        assert np.array_equal(got, samples.reshape(-1, 2))
    for samples in expected(cpp, "direction"):
        assert np.array_equal(fresh().direction(4, N // 4, dtype=samples.dtype), samples.reshape(-1, 4))


def test_other_calls(cpp):
    assert fresh(format=1).normal(size=N).tobytes() == cpp["format_1"]
    assert fresh().choice(4, N, p=[0.5, 0, 0.125, 0.375]).tobytes() == cpp["choice/int64"]
    assert fresh().random_raw(N).tobytes() == cpp["words"]
    assert fresh().bytes(13) == cpp["words"][:13]
    assert fresh().normal(size=(50, 100), part=((70, 300), (9, 150))).tobytes() == cpp["part"]


def test_shuffles_and_saved_text(cpp):
    order, rng = np.frombuffer(cpp["shuffle"], np.int64), fresh()
    assert np.array_equal(rng.permutation(N), order)
    assert rng.save().encode() == cpp["saved"]
    assert grandrng.Generator.restore(cpp["saved"]).normal() == rng.normal()
    for items in (list(range(N)), np.arange(N, dtype=np.int16), np.arange(N, dtype=float).repeat(2)[::2]):
        fresh().shuffle(items)
        assert np.array_equal(items, order)


def test_keyed(cpp):
    ids, noise = np.frombuffer(cpp["shuffle"], np.int64), grandrng.Keyed(42, 7)
    assert noise.at(9, ids[: N // 4] - 100, 4, first_component=1).normal(0, 2).tobytes() == cpp["keyed"]
    assert noise.at_pairs(9, 77, ids).random().tobytes() == cpp["pairs"]
