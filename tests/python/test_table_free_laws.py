"""The laws without a table: NumPy's conventions, against SciPy's CDFs."""

import grandrng
import numpy as np
import pytest
from scipy import stats

N = 100_000
LEVEL = 1e-5  # for each of about 20 tests

LAWS = [
    ("gumbel", (1, 2), stats.gumbel_r(1, 2)),
    ("logistic", (1, 2), stats.logistic(1, 2)),
    *(("pareto", (a,), stats.lomax(a)) for a in (0.1, 3)),
    ("pareto", (1e20,), stats.expon(0, 1e-20)),
    ("power", (3,), stats.powerlaw(3)),
    ("triangular", (1, 2, 5), stats.triang(0.25, 1, 4)),
    ("f", (3, 7), stats.f(3, 7)),
    *(("noncentral_chisquare", (df, 2), stats.ncx2(df, 2)) for df in (0.5, 3)),
    ("noncentral_f", (3, 7, 2), stats.ncf(3, 7, 2)),
    ("wald", (2, 3), stats.invgauss(2 / 3, 0, 3)),
    ("henyey_greenstein", (0,), stats.uniform(-1, 2)),
    ("hypergeometric", (30, 70, 20), stats.hypergeom(100, 30, 20)),
    ("zipf", (2.5,), stats.zipf(2.5)),
    ("logseries", (0.9,), stats.logser(0.9)),
]


@pytest.mark.parametrize(("name", "arguments", "law"), LAWS)
def test_fit(name, arguments, law):
    samples = getattr(grandrng.default_rng(1), name)(*arguments, N)
    cuts = np.unique(law.ppf(np.linspace(0.02, 0.98, 25)))
    seen = np.bincount(np.searchsorted(cuts, samples), minlength=len(cuts) + 1)
    assert stats.chisquare(seen, N * np.diff([0, *law.cdf(cuts), 1])).pvalue > LEVEL


@pytest.mark.parametrize(("name", "arguments", "law"), LAWS)
def test_every_form_has_the_same_bits(name, arguments, law):
    expected = getattr(grandrng.default_rng(1), name)(*arguments, 600)
    assert expected.dtype == (np.int64 if hasattr(law.dist, "pmf") else np.float64)
    arrays = [np.full(600, x) for x in arguments]
    assert np.array_equal(getattr(grandrng.default_rng(1), name)(*arrays), expected)
    assert np.array_equal(getattr(grandrng.default_rng(1), name)(*arguments, 600, each=True), expected)
    one = getattr(grandrng.default_rng(1), name)
    assert [one(*arguments) for _ in range(20)] == expected[:20].tolist()
    keyed = getattr(grandrng.Keyed(1).at(0, np.arange(600)), name)
    assert np.array_equal(keyed(*arrays, size=600), keyed(*arguments, size=600))


def test_a_float_pareto_is_fine_near_zero():
    wide, narrow = (grandrng.default_rng(1).pareto(1e9, N, dtype=kind) for kind in (np.float64, np.float32))
    assert np.array_equal(narrow, wide.astype(np.float32))


@pytest.mark.parametrize("name", ["gumbel", "logistic"])
def test_a_scale_of_zero_gives_the_location(name):
    method = getattr(grandrng.default_rng(1), name)
    assert method(2, 0, 5).tolist() == [2] * 5
    assert (method([2, 3], [0, 1]) == [2, 3]).tolist() == [True, False]


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("gumbel", (0, -1)),
        ("pareto", (0,)),
        ("pareto", ([1, -1],)),
        ("power", (0,)),
        ("triangular", (1, 1, 1)),
        ("f", (0, 1)),
        ("noncentral_chisquare", (1, -1)),
        ("wald", (1, 0)),
        ("hypergeometric", (3, 4, 8)),
        ("hypergeometric", ([3, -1], 4, 2)),
        ("zipf", (1,)),
        ("logseries", (1,)),
    ],
)
def test_what_numpy_refuses_is_refused(name, arguments):
    rng = grandrng.default_rng(1)
    for source in (np.random.default_rng(1), rng):
        with pytest.raises(ValueError, match=r"\w"):
            getattr(source, name)(*arguments)
    assert rng.position == 0
