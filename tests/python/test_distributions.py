"""The distributions against SciPy's: NumPy's conventions, and the methods that only Python has."""

import collections
import ctypes
import itertools
import math
import pickle
import platform
import tracemalloc

import grandrng
import numpy as np
import pytest
from grandrng import Density
from scipy import integrate, special, stats

N = 200_000
LEVEL = 1e-5  # for each of about 100 tests

CONTINUOUS = [
    ("normal", (1, 2), stats.norm(1, 2)),
    ("uniform", (1, 3), stats.uniform(1, 2)),
    ("exponential", (3,), stats.expon(0, 3)),
    ("gamma", (0.5, 3), stats.gamma(0.5, 0, 3)),
    ("beta", (2, 3), stats.beta(2, 3)),
    ("chisquare", (3,), stats.chi2(3)),
    *(("standard_t", (df,), stats.t(df)) for df in (0.1, 1, 2.5, 1e9, 1e300)),
    ("lognormal", (1, 0.5), stats.lognorm(0.5, 0, math.e)),
    ("laplace", (1, 2), stats.laplace(1, 2)),
    ("cauchy", (1, 2), stats.cauchy(1, 2)),
    *(("weibull", (a,), stats.weibull_min(a)) for a in (0.2, 30)),
    ("rayleigh", (2,), stats.rayleigh(0, 2)),
    ("maxwell", (2,), stats.maxwell(0, 2)),
    ("vonmises", (9, 0), stats.uniform(-np.pi, 2 * np.pi)),
    *(("vonmises", (0, kappa), stats.vonmises(kappa)) for kappa in (0.39, 0.41, 5, 1e6)),
    ("truncated_normal", (1, 2, 3, 7), stats.truncnorm(1, 3, 1, 2)),
]
COUNTS = [
    ("poisson", (3.5,), stats.poisson(3.5)),
    ("binomial", (20, 0.3), stats.binom(20, 0.3)),
    ("geometric", (0.3,), stats.geom(0.3)),
    ("negative_binomial", (2.5, 0.3), stats.nbinom(2.5, 0.3)),
    ("integers", (-3, 10), stats.randint(-3, 10)),
]


def fits(samples, law):
    return stats.kstest(samples, law).pvalue > LEVEL


def has_frequencies(items, chances):
    seen = collections.Counter(items)
    assert set(seen) <= set(chances)
    return (
        stats.chisquare([seen[key] for key in chances], [p * len(items) for p in chances.values()]).pvalue
        > LEVEL
    )


@pytest.mark.parametrize("each", [False, True])
@pytest.mark.parametrize(("name", "arguments", "law"), CONTINUOUS)
def test_continuous(name, arguments, law, each):
    assert fits(getattr(grandrng.default_rng(1), name)(*arguments, N, each=each), law.cdf)


@pytest.mark.parametrize("each", [False, True])
@pytest.mark.parametrize(("name", "arguments", "law"), COUNTS)
def test_counts(name, arguments, law, each):
    samples = getattr(grandrng.default_rng(1), name)(*arguments, N, each=each)
    least, top = int(law.support()[0]), int(law.ppf(0.999))
    chances = {k: law.pmf(k) for k in range(least, top)} | {top: law.sf(top - 1)}
    assert has_frequencies(np.minimum(samples, top).tolist(), chances)


def test_student_t_up_to_the_largest_double():
    """Far out, P(|t| > x) = (x / sqrt(df))**-df / (df / 2 * B(df / 2, 1 / 2)), and the rest is held there."""
    df, edges = 0.002, np.array([1e20, 1e100, 1e150, 1e155, 1e250, 1e306, 1.79e308])
    x = grandrng.default_rng(1).standard_t(df, N, each=True)
    tails = np.exp(-df * (np.log(edges) - np.log(df) / 2)) / (df / 2 * special.beta(df / 2, 0.5))
    chances = -np.diff([1, *tails, 0]) / 2
    cells = zip(np.searchsorted(edges, np.abs(x)).tolist(), (x > 0).tolist(), strict=True)
    assert has_frequencies(list(cells), {(k, s): p for k, p in enumerate(chances) for s in (False, True)})


@pytest.mark.skipif(
    (platform.machine(), platform.libc_ver()[0]) != ("x86_64", "glibc"), reason="it sets MXCSR in a fenv_t"
)
def test_no_zeros_where_a_library_has_set_flush_to_zero():
    rng, libm, saved = grandrng.default_rng(1), ctypes.CDLL("libm.so.6"), (ctypes.c_uint32 * 8)()
    libm.fegetenv(saved)
    libm.fesetenv((ctypes.c_uint32 * 8)(*saved[:7], saved[7] | 0x8040))
    try:
        options = {"size": 1000, "dtype": np.float32, "each": True}
        least = [rng.weibull(0.01, **options).min(), rng.lognormal(0, 100, **options).min()]
    finally:
        libm.fesetenv(saved)
    assert least == [np.finfo(np.float32).tiny] * 2


@pytest.mark.parametrize("theta", [1e-6, 0.3, 3, 1e6])
def test_maxwell_juttner_for_each_element(theta):
    u = np.linspace(0, 40 * (theta + math.sqrt(theta)), 100_001)
    cdf = integrate.cumulative_trapezoid(u * u * np.exp(-u * u / (1 + np.hypot(1, u)) / theta), u, initial=0)
    assert fits(
        grandrng.default_rng(1).maxwell_juttner(np.full(N, theta)), lambda x: np.interp(x, u, cdf / cdf[-1])
    )


@pytest.mark.parametrize("each", [False, True])
def test_angles_wrap(each):
    x = grandrng.default_rng(1).vonmises(3 + 4 * np.pi, 2, N, each=each)
    assert np.abs(x).max() <= np.pi
    assert fits((x - 3 + np.pi) % (2 * np.pi) - np.pi, stats.vonmises(2).cdf)


FLOAT_PI, LEAST_FLOAT = float(np.nextafter(np.float32(np.pi), np.float32(0))), 2.0**-149


@pytest.mark.parametrize("form", ["numbers", "each", "arrays"])
@pytest.mark.parametrize("is_keyed", [False, True])
@pytest.mark.parametrize(
    ("name", "arguments", "least", "most"),
    [
        ("vonmises", (np.pi, 1e6), -FLOAT_PI, FLOAT_PI),
        ("vonmises", (-np.pi, 1e6), -FLOAT_PI, FLOAT_PI),
        ("vonmises", (np.pi, 1e300), FLOAT_PI, FLOAT_PI),
        ("lognormal", (-200, 0), LEAST_FLOAT, LEAST_FLOAT),
        ("lognormal", (0, 100), LEAST_FLOAT, float(np.finfo(np.float32).max)),
        ("beta", (0.01, 0.01), LEAST_FLOAT, 1 - 2.0**-24),
        ("uniform", (1 - 1e-7, 1 + 1e-7), 1 - 2.0**-24, 1),
        ("truncated_normal", (0, 1, 1 - 1e-7, 1 + 1e-7), 1 - 2.0**-24, 1),
    ],
)
def test_floats_reach_the_ends_of_the_support_and_no_further(name, arguments, least, most, is_keyed, form):
    source = grandrng.Keyed(1).at(0, np.arange(N)) if is_keyed else grandrng.default_rng(1)
    given = [[x] for x in arguments] if form == "arrays" else arguments
    x = getattr(source, name)(*given, size=N, dtype=np.float32, each=form == "each")
    assert (float(x.min()), float(x.max())) == (least, most)


@pytest.mark.parametrize(
    ("name", "first", "second"),
    [
        *(
            (name, (0.3,), (0.9,))
            for name in ("exponential", "chisquare", "standard_t", "weibull", "rayleigh")
        ),
        *((name, (0.3,), (0.9,)) for name in ("maxwell", "maxwell_juttner", "geometric")),
        *((name, (0.3, 0.5), (0.7, 0.9)) for name in ("uniform", "gamma", "lognormal", "laplace", "cauchy")),
        *((name, (0.3, 0.5), (2, 0.9)) for name in ("vonmises", "negative_binomial")),
    ],
)
def test_each_element_has_its_own_parameters(name, first, second):
    def draw(*arguments, **options):
        return getattr(grandrng.default_rng(1), name)(*arguments, size=3000, **options)

    mask = np.arange(3000) % 3 == 0
    mixed = draw(*(np.where(mask, a, b) for a, b in zip(first, second, strict=True)))
    assert np.array_equal(mixed, np.where(mask, draw(*first, each=True), draw(*second, each=True)))
    if name in (
        "exponential",
        "uniform",
        "laplace",
        "cauchy",
        "rayleigh",
        "maxwell",
        "geometric",
        "negative_binomial",
    ):
        assert np.array_equal(draw(*first), draw(*first, each=True))


@pytest.mark.parametrize("each", [False, True])
@pytest.mark.parametrize(
    ("name", "arguments", "value"),
    [
        *((name, (0,), 0) for name in ("exponential", "weibull", "rayleigh", "standard_gamma")),
        *((name, (2, 0), 2) for name in ("normal", "laplace")),
        ("gamma", (2, 0), 0),
        ("lognormal", (0, 0), 1),
        ("uniform", (2, 2), 2),
        ("geometric", (1,), 1),
    ],
)
def test_degenerate_parameters(name, arguments, value, each):
    rng = grandrng.default_rng(1)
    assert getattr(rng, name)(*arguments, 50, each=each).tolist() == [value] * 50
    assert rng.position == 50


@pytest.mark.parametrize("dtype", ["f8", "f4"])
def test_extreme_parameters_give_finite_samples_or_an_error(dtype):
    rng, extremes, drawn = grandrng.default_rng(1), [5e-324, 1e-300, 1e-30, 1, 1e30, 1e300, 1.7e308], 0
    for name, count in {(name, len(arguments)) for name, arguments, _ in CONTINUOUS[:-1]} | {
        ("maxwell_juttner", 1)
    }:
        for arguments in itertools.product([*extremes, np.inf, np.nan], repeat=count):
            out = np.full(100, 7, dtype)
            try:
                getattr(rng, name)(*arguments, out=out, each=True)
            except ValueError:
                assert (out == 7).all()
            else:
                assert np.isfinite(arguments).all() and np.isfinite(out).all(), (name, arguments)
                drawn += 1
    assert drawn > 150


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("exponential", [(0,), (1,)], (1e-40,)),
        ("exponential", [(0,), (1,)], (1e38,)),
        ("uniform", [(0, 1 + 2e-9), (1 + 2e-9, 2)], (1 + 1e-9, 1 + 2e-9)),
        ("uniform", [(0, 0), (0, 1)], (1e39, 1e39)),
        ("gamma", [(0, 0), (1, 1)], (0, -1)),
        ("gamma", [(0, 0), (1, 1)], (np.nan, 0)),
        ("laplace", [(0, 0), (1, 1)], (np.inf, 0)),
        ("lognormal", [(0, 0), (1, 1)], (89, 0)),
        ("vonmises", [(-9, 0), (9, 1)], (np.inf, 1)),
        ("maxwell_juttner", [(1,), (2,)], (1e37,)),
    ],
)
def test_conventions_hide_no_bad_parameter(name, good, bad):
    rng, out = grandrng.default_rng(1), np.full(3, 7, np.float32)
    with pytest.raises(ValueError, match="element 1 has"):
        getattr(rng, name)(*zip(good[0], bad, good[1], strict=True), out=out)
    for each in False, True:
        with pytest.raises(ValueError, match=f"{name} has"):
            getattr(rng, name)(*bad, out=out, each=each)
    assert (out == 7).all() and rng.position == 0


@pytest.mark.parametrize("population", [4, 40])
def test_choice_without_replacement(population):
    rng, pairs = grandrng.default_rng(1), list(itertools.permutations(range(population), 2))
    drawn = [tuple(rng.choice(population, 2, replace=False).tolist()) for _ in range(30_000)]
    assert has_frequencies(drawn, dict.fromkeys(pairs, 1 / len(pairs)))
    assert sorted(rng.choice(5000, 5000, replace=False)) == list(range(5000))
    assert len(set(rng.choice(9000, 4000, replace=False))) == 4000
    assert fits(rng.choice(2**62, 5000, replace=False) / 2**62, stats.uniform.cdf)


def test_weighted_choice_without_replacement():
    rng, p = grandrng.default_rng(1), [0.5, 0, 0.3, 0.15, 0.05]
    chances = {(i, j): p[i] * p[j] / (1 - p[i]) for i, j in itertools.permutations([0, 2, 3, 4], 2)}
    assert has_frequencies([tuple(rng.choice(5, 2, False, p).tolist()) for _ in range(10_000)], chances)
    assert [len(set(rng.choice(5, n, False, p, part=None))) for n in range(5)] == [0, 1, 2, 3, 4]


def test_shuffles_along_axes():
    rng, x = grandrng.default_rng(1), np.tile(np.arange(3), (6000, 1))
    orders = dict.fromkeys(itertools.permutations(range(3)), 1 / 6)
    assert has_frequencies(list(map(tuple, rng.permuted(x, axis=1).tolist())), orders)
    assert has_frequencies(list(map(tuple, rng.permuted(x.T, axis=0).T.tolist())), orders)

    masked, order = (
        np.ma.masked_less(np.arange(60).reshape(2, 30), 9),
        grandrng.default_rng(2).permutation(30),
    )
    wanted = masked[:, order].tolist()
    grandrng.default_rng(2).shuffle(masked, axis=1)
    assert masked.tolist() == wanted


@pytest.mark.parametrize("dtype", ["u1", "f4", ">f8", "c16", "U3", "i1,f8", "M8[s]", object, "T"])
def test_shuffles_of_any_type_and_layout(dtype):
    whole = np.arange(240).astype(dtype).reshape(4, 6, 10)
    for view in lambda a: a, lambda a: a.T, lambda a: a[::-1, 1:], lambda a: a[1, 2, ::3], lambda a: a[:, :0]:
        for axis in range(view(whole).ndim):
            got, wanted = whole.copy(), whole.copy()
            view(wanted)[...] = grandrng.default_rng(1).permutation(view(whole), axis)
            grandrng.default_rng(1).shuffle(view(got), axis)
            assert got.tolist() == wanted.tolist()


def test_a_shuffle_of_some_fields_leaves_the_others():
    x = np.zeros((50, 1), [("a", "i8"), ("b", "i8"), ("c", "i8")])
    x["a"] = x["b"] = x["c"] = np.arange(50)[:, None]
    grandrng.default_rng(1).shuffle(x[["a", "c"]])
    assert x["a"][:, 0].tolist() == x["c"][:, 0].tolist() == grandrng.default_rng(1).permutation(50).tolist()
    assert x["b"][:, 0].tolist() == list(range(50))


@pytest.mark.parametrize("population", [9, np.arange(9)])
def test_choice_keeps_the_rules_for_out(population):
    masked = np.ma.masked_array(np.full(4, -1), [True, False, False, True])
    assert grandrng.default_rng(1).choice(population, out=masked) is masked
    assert masked.mask.tolist() == [True, False, False, True]
    assert masked.data.tolist() == grandrng.default_rng(1).choice(9, 4).tolist()
    rng = grandrng.default_rng(1)
    with pytest.raises(ValueError, match="overlap"):
        rng.choice(population, out=np.lib.stride_tricks.as_strided(np.zeros(1, np.int64), (4,), (0,)))
    assert rng.position == 0


def test_rows_are_shuffled_without_a_copy():
    x = np.ones((1000, 50, 20), np.float32)
    tracemalloc.start()
    try:
        grandrng.default_rng(1).shuffle(x)
        assert tracemalloc.get_traced_memory()[1] < x.nbytes / 10
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    "law",
    [
        stats.nakagami(2.5, loc=1, scale=3),
        stats.beta(0.5, 2),
        stats.norm(1e6, 1e-3),
        stats.t(3),
        stats.triang(0),
        stats.pearson3(-2, loc=1, scale=2),
        stats.Normal(mu=2, sigma=3),
    ],
)
def test_scipy_distributions(law):
    assert fits(grandrng.default_rng(1).sample(Density.from_scipy(law), 50_000), law.cdf)


@pytest.mark.parametrize(
    ("law", "g", "most_calls"),
    [
        (stats.triang(0), lambda x: -np.log(2 - 2 * x), 10_000),
        (stats.pearson3(-2), lambda x: 1 - x if x <= 1 else np.inf, 25_000),
    ],
)
def test_a_scipy_density_that_stops_abruptly_takes_few_calls(law, g, most_calls, monkeypatch):
    """They are counted on a quick formula in place of SciPy's. Set-up asks for 81,000 and 149,000 values."""
    calls = []
    monkeypatch.setattr(law.dist, "_logpdf", lambda x, *_: calls.append(x) or -g(x[0]))
    frugal, plain = Density.from_scipy(law), Density(g, *law.support())
    assert len(calls) < most_calls
    assert (frugal.log_normalizer, frugal.estimated_error) == (plain.log_normalizer, plain.estimated_error)
    assert np.array_equal(*(grandrng.default_rng(1).sample(density, N) for density in (frugal, plain)))


def with_a_line(share):
    counts = np.zeros(10_000)
    counts[:2], counts[6373] = (1 - share) / 2, share
    return stats.rv_histogram((counts, np.arange(10_001.0)))


def test_no_mass_of_a_scipy_distribution_is_lost():
    for law, points in (with_a_line(0.3), ()), (with_a_line(0.3)(), ()), (with_a_line(0.01), [6373.5]):
        assert fits(grandrng.default_rng(1).sample(Density.from_scipy(law, points), 50_000), law.cdf)
    with pytest.raises(ValueError, match="narrow features"):
        Density.from_scipy(with_a_line(0.01))


def test_functions_in_plain_python():
    rng = grandrng.default_rng(1)
    assert fits(rng.sample(Density(lambda x: x - 2 * math.log(x), 0), N), stats.gamma(3).cdf)
    planck = Density.from_pdf(lambda x: x**3 / math.expm1(x), 0)
    assert math.exp(planck.log_normalizer) == pytest.approx(math.pi**4 / 15)


def test_bad_densities():
    for make in (
        lambda: Density(lambda x: 0.0),
        lambda: Density.from_pdf(lambda x: -1, 0, 1),
        lambda: Density.tabulated([0, 1], [1]),
        lambda: Density.from_scipy(stats.norm([0, 1])),
        lambda: Density.from_scipy(stats.gamma(-1)),
        lambda: Density.from_scipy(stats.vonmises(2)),
        lambda: Density.mixture([(1, "poisson", 3)]),
        lambda: Density.mixture([(1, "normal", 3)]),
    ):
        with pytest.raises(ValueError):
            make()
    for make in (
        lambda: Density(3),
        lambda: Density.from_scipy(stats.poisson(3)),
        lambda: Density.from_scipy(stats.Binomial(n=10, p=0.3)),
        lambda: Density.from_scipy(stats.make_distribution(stats.poisson)(mu=3)),
        lambda: Density(lambda x: None),
    ):
        with pytest.raises(TypeError):
            make()


def test_densities_are_pickled():
    inner = Density(abs).placed(1, 2)
    density = Density.mixture([(1, inner), (2, Density.histogram([0, 1, 3], [1, 1])), (1, "normal", 0, 1)])
    samples = [grandrng.default_rng(1).sample(d, 999) for d in (density, pickle.loads(pickle.dumps(density)))]
    assert np.array_equal(*samples)
