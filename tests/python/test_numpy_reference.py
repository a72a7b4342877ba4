"""grandrng.numpy against tests/quality/reference_numpy.py, which was written from the pages alone."""

import itertools
import sys
from math import inf, nan, nextafter, pi
from pathlib import Path

import grandrng
import numpy as np
import pytest
from grandrng.numpy import BitGenerator, Generator
from numpy.random import SeedSequence

sys.path.append(str(Path(__file__).parents[1] / "quality"))
import reference_numpy
import reference_quantiles
from reference_numpy import State, as_float32


def from_table(state, law, *parameters):
    return getattr(grandrng.Generator.restore(state.text()), law)(*parameters, each=True)


def pair(position=0):
    """Return the package's generator and the second implementation's, in the same state."""
    second = reference_numpy.Generator(State.of(SeedSequence(7)).advanced(position), from_table)
    return Generator(BitGenerator(7).advance(position)), second


def agree(rng, second, ours, wanted):
    """Compare the bytes, so that the signs of zeros and of NaNs count, and then the states."""
    ours = np.asarray(ours)
    wanted = np.array(wanted, ours.dtype).reshape(ours.shape)
    np.testing.assert_array_equal(ours, wanted)
    assert ours.tobytes() == wanted.tobytes()
    assert rng.bit_generator.state["state"] == second.state.text()


def around(x):
    return [nextafter(x, 0), x, nextafter(x, 2 * x)]


LOCATIONS = [0.0, -1.7, *around(2.0**900)[1:], -1.7e308, inf, -inf, -nan]
SCALES = [0.0, 5e-324, *around(2.0**-900)[:2], 49.0, *around(2.0**900)[1:], 1.7e308, inf, nan]
SHAPES = [5e-324, 1e-3, 0.7, 1.0, 2.5, 1e300, inf, nan]
DEGREES = [1e-300, 0.5, 1.0, 7.0, 1e300, inf, nan]


def every(*values):
    return list(itertools.product(*values))


PARAMETERS = {
    **dict.fromkeys(["random", "standard_normal", "standard_exponential", "standard_cauchy"], [()] * 50),
    **dict.fromkeys(["normal", "laplace", "gumbel", "logistic"], every(LOCATIONS, SCALES)),
    **dict.fromkeys(["exponential", "rayleigh"], every(SCALES)),
    **dict.fromkeys(["standard_gamma", "weibull"], every([0.0, *SHAPES])),
    **dict.fromkeys(["chisquare", "standard_t", "power", "pareto"], every(SHAPES)),
    "uniform": [
        (1, 4),
        (0.7, 0.7),
        (0.0, 0.0),
        (1, nextafter(1, 2)),
        (-8e307, 8e307),
        (0, 1e-320),
    ],
    "gamma": [*every([0.0, 1e-3, 0.7, 2.5, 1e9, inf, nan], SCALES), (1e300, 1e-300), (1e300, 1e300)],
    "lognormal": every(
        [0.0, 1.5, *around(708)[1:], *around(-708)[1:], inf, -inf, nan], [0.0, 2.0, 1e308, inf]
    ),
    "vonmises": every(
        [0.0, -0.0, 3.0, *around(pi), -pi, 3 * pi, -7.0, 1e9, 1e300, inf], [0.0, 2.0, 1e9, inf, nan]
    ),
    "triangular": [*every([-inf, -1.7e308, 0, 1, nan], [1], [3, 1.7e308, inf]), (0, 1, 1), (-inf, -inf, 0)],
    "beta": every(SHAPES, SHAPES),
    "wald": every(SHAPES, SHAPES),
    "f": every(DEGREES, DEGREES),
    "noncentral_chisquare": every(DEGREES, [0.0, 2.0, 1e300, inf, nan]),
    "noncentral_f": every([0.5, 7.0, inf, nan], [0.5, 7.0, inf], [0.0, 2.0, inf, nan]),
    "zipf": every([nextafter(1, 2), 1.01, 2.5, 1e300, inf]),
    "geometric": every([5e-324, 2e-19, *around(1e-17), 1e-9, 0.2, 1.0]),
    "poisson": every([0.0, 3.5, 1000.0, 1e12, 9e18]),
    "binomial": every([0, 20, 1000, 2**53 - 1], [0.0, 0.3, 0.9, 1.0]),
    "negative_binomial": every([1e-3, 5.5, 1e9], [1e-6, 0.4, 1.0]),
    "hypergeometric": [(0, 5, 3), (20, 30, 0), (20, 30, 10), (900, 100, 150), (10**8, 3 * 10**8, 39 * 10**7)],
    "logseries": every([0.0, 0.6, 0.99, nextafter(1, 0)]),
}


@pytest.mark.parametrize("method", PARAMETERS)
def test_each_law_at_ordinary_parameters_and_at_the_edges(method):
    rng, second = pair(4000)
    draw, rows = getattr(rng, method), PARAMETERS[method]
    for row in rows:
        agree(rng, second, [draw(*row), *draw(*row, size=2)], [second.sample(method, *row) for _ in range(3)])
    rows = rows * -(-100 // len(rows))
    ours = draw(*map(list, zip(*rows)), size=len(rows))
    agree(rng, second, ours, [second.sample(method, *row) for row in rows])


def test_a_state_of_format_1():
    rng, second = pair()
    second.state = State(1, 2, 3, format=1)
    rng.bit_generator.state = grandrng.Generator.restore(second.state.text()).state
    for method, *row in ("random",), ("normal", 1, 2), ("gamma", 0.7, 2), ("geometric", 0.2), ("poisson", 9):
        agree(rng, second, getattr(rng, method)(*row, 9), [second.sample(method, *row) for _ in range(9)])
    assert rng.bit_generator.jumped().state["state"] == second.state.jumped(1)[0].text()


def test_counts_lose_their_fractions():
    rng, second = pair()
    for method, row in ("binomial", (20.9, 0.9)), ("hypergeometric", (20.9, 30.9, 40.9)):
        agree(rng, second, getattr(rng, method)(*row, 20), [second.sample(method, *row) for _ in range(20)])


@pytest.mark.parametrize("a", [1e-3, 0.02, 3.0, 1e20, 1.7e308])
def test_the_first_generators_pareto(a):
    _, second = pair()
    first = grandrng.Generator.restore(second.state.text())
    assert first.pareto(a, 200).tolist() == [second.sample("pareto", a) for _ in range(200)]


def exp_less_1(x):
    if x > 700:
        return reference_quantiles.times_exp(1, x)
    n, m = reference_quantiles.parts(x)
    return 2.0**n * m + (2.0**n - 1)


@pytest.mark.parametrize("a", [1e-3, 0.01, 3.0, 1e20])
def test_the_quantile_of_pareto(a):
    law = reference_quantiles.positive(lambda u, a: exp_less_1(reference_quantiles.E(u) * (1 / a)))
    u = [*np.random.default_rng(1).random(3000).tolist(), 5e-324, *(1 - 2.0**-k for k in range(1, 54))]
    expected = [law.inside(reference_quantiles.DOUBLE, x, a) for x in u]
    assert grandrng.Quantile(u).pareto(a).tolist() == expected


@pytest.mark.parametrize(
    ("method", "row"),
    [("random", ()), ("standard_normal", ()), ("standard_exponential", ())]
    + [("standard_gamma", (shape,)) for shape in (0.0, 0.01, 2.5, 3e38, inf, nan)],
)
def test_floats_in_fortrans_order(method, row):
    rng, second = pair()
    ours = getattr(rng, method)(*row, dtype=np.float32, out=np.empty((5, 8), np.float32, order="F"))
    agree(rng, second, ours.T, [as_float32(method, second.sample(method, *row)) for _ in range(40)])


class OwnSequence(SeedSequence):
    pass


@pytest.mark.parametrize(
    "seed",
    [
        0,
        2**64,
        3**200,
        [1, 2**40],
        SeedSequence(5, spawn_key=(1, 2)),
        SeedSequence(5, pool_size=8),
        OwnSequence(5),
    ],
    ids=lambda seed: type(seed).__name__,
)
def test_seeds_and_their_descendants(seed):
    bits = BitGenerator(seed)
    sequence = type(seed)(**seed.state) if isinstance(seed, SeedSequence) else SeedSequence(seed)
    for _ in range(3):
        assert bits.state["state"] == State.of(sequence).text()
        bits.random_raw(3), bits.spawn(2), sequence.spawn(2)
        bits, sequence = bits.spawn(2)[1], sequence.spawn(2)[1]


@pytest.mark.parametrize("start", [0, 2**63 - 2, -2])
def test_advance_and_jumped(start):
    for step in 0, 1, -1, -9, 2**63, 2**64 + 5, 2**127, 3**100, -(3**130), 2**191:
        rng, second = pair(start)
        agree(rng, second, rng.bit_generator.random_raw(4), [second.word() for _ in range(4)])
        jumped, (state, sequence) = rng.bit_generator.jumped(step), second.state.jumped(step)
        assert jumped.state["state"] == state.text()
        assert jumped.spawn(1)[0].state["state"] == State.of(sequence.spawn(1)[0]).text()
        assert rng.bit_generator.advance(step).state["state"] == second.state.advanced(step).text()


def test_raw_words_and_bytes():
    rng, second = pair(4090)
    bits, c = rng.bit_generator, rng.bit_generator.ctypes
    for n in range(18):
        assert rng.bytes(n) == second.bytes(n)
        assert [bits.random_raw(), c.next_uint64(c.state)] == [second.word(), second.word()]
        assert c.next_uint32(c.state) == second.word() >> 32
        assert c.next_double(c.state) == (second.word() >> 11) * 2.0**-53
        bits.random_raw(n, output=False), second.places(n)
        agree(rng, second, bits.random_raw((2, n)), [second.word() for _ in range(2 * n)])


@pytest.mark.parametrize("dtype", ["?", "i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8"])
def test_integers(dtype):
    rng, second = pair()
    least, most = (0, 1) if dtype == "?" else (np.iinfo(dtype).min, np.iinfo(dtype).max)
    spans = [
        span for span in (0, 1, 99, 2**27 - 2, 2**27 - 1, 3 * 2**62, most - least) if span <= most - least
    ]
    ranges = [(least, least + span) for span in spans] + [(most - span, most) for span in spans]
    for lo, hi in ranges:
        ours = [rng.integers(lo, hi + 1, dtype=dtype), *rng.integers(lo, hi, 9, dtype, endpoint=True)]
        agree(rng, second, ours, [second.integer(lo, hi) for _ in range(10)])
    ours = rng.integers(*np.array(ranges, dtype).T, (5, len(ranges)), dtype, endpoint=True)
    agree(rng, second, ours, [second.integer(lo, hi) for lo, hi in ranges * 5])


def test_choice():
    rng, second = pair()
    for n in 1, 7, 300, 2**27, 2**62:
        agree(rng, second, rng.choice(n, (2, 9)), [second.integer(0, n - 1) for _ in range(18)])
        for k, shuffle in every({0, 1, min(n, 200)}, [False, True]):
            agree(rng, second, rng.choice(n, k, False, shuffle=shuffle), second.distinct_indices(n, k))
    for p in [1.0], [0, 0.25, 5e-324, 0, 1e-320, 0.75, 0], np.full(300, 1 / 300, np.float32):
        doubles = [float(x) for x in p]
        agree(rng, second, rng.choice(len(p), 30, p=p), [second.weighted_index(doubles) for _ in range(30)])
        for k in 0, 1, np.count_nonzero(p):
            agree(rng, second, rng.choice(len(p), k, False, p), second.distinct_weighted_indices(doubles, k))


@pytest.mark.parametrize("axis", [0, 1, 2])
def test_shuffles_along_each_axis(axis):
    rng, second = pair()
    for x in np.arange(120).reshape(4, 1, 30), np.arange(60).reshape(3, 4, 5).T:
        n, rows = x.shape[axis], np.moveaxis(x, axis, -1)
        agree(rng, second, rng.permutation(x, axis), x.take(second.order(n), axis))
        rng.shuffle(shuffled := x.copy("K"), axis)
        agree(rng, second, shuffled, x.take(second.order(n), axis))
        ours = np.moveaxis(rng.permuted(x, axis=axis), axis, -1)
        agree(rng, second, ours, [row[second.order(n)] for row in rows.reshape(-1, n)])
        agree(rng, second, rng.permuted(x), x.ravel()[second.order(x.size)])


def test_dirichlet():
    rng, second = pair()
    edges = [0.0, 0.0], [1.0, inf, 0.0], [nan, 1.0, inf], [2.0]
    for alphas in [0.5, 0.0, 1.0, 3.0] * 3, [1e-3] * 3, [1e-300, 2e-300], *edges:
        agree(rng, second, rng.dirichlet(alphas, 5), [second.dirichlet(alphas) for _ in range(5)])


def test_multinomial():
    rng, second = pair()
    n = 2**53 - 1  # so many trials show the last bit of a probability
    lasts = [[0.25, 0.5, 0.25 + off] for off in (0, 0.9e-6, -0.9e-6, 1.1e-6, -1.1e-6, -0.25)]
    long = [[*np.random.default_rng(d).dirichlet(np.ones(d))[:-1], 0.9] for d in range(2, 40, 3)]
    for p in [1.0], [0.3], [0.5, 0.5 + 1e-13, 0.5], *lasts, *long:
        agree(rng, second, rng.multinomial(n, p, 2), [second.multinomial(n, p) for _ in range(2)])
    for off in 2.0**-10, 2.0**-9:
        p = [0.25, 0.5, 0.25 + off]
        agree(rng, second, rng.multinomial(n, np.float16(p)), second.multinomial(n, p, 2.0**-10))
    ours = rng.multinomial([[20], [n]], lasts)
    agree(rng, second, ours, [second.multinomial(trials, p) for trials, p in every([20, n], lasts)])


@pytest.mark.parametrize("method", ["marginals", "count"])
def test_multivariate_hypergeometric(method):
    rng, second = pair()
    for colors, n in ([5], 3), ([10, 0, 20, 30, 7], 12), ([10, 20], 0), ([900, 800, 700], 2000):
        ours = rng.multivariate_hypergeometric(colors, n, 5, method)
        agree(rng, second, ours, [second.multivariate_hypergeometric(colors, n) for _ in range(5)])


def test_multivariate_normal():
    """No page defines the factor or the order of its sums, so the covariance is diagonal."""
    rng, second = pair()
    ours = rng.multivariate_normal([1.5, -inf, nan, -3], np.diag([4, 1, 1, 0.25]), 9)
    rows = [(1.5, 2), (-inf, 1), (nan, 1), (-3, 0.5)] * 9
    agree(rng, second, ours, [second.sample("normal", *row) for row in rows])
