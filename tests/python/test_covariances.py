"""Covariances that are not quite valid, which grand factors without a BLAS."""

import hashlib
import itertools

import numpy as np
import pytest
from grandrng import default_rng

N = 100_000


def draw(cov, size=N, check_valid="raise", **options):
    return default_rng(1).multivariate_normal(np.zeros(len(cov)), cov, size, check_valid, **options)


def digest(samples):
    return hashlib.sha256(samples.astype("<f8").tobytes()).hexdigest()[:16]


@pytest.mark.parametrize("unit", [1, 1e-8, 1e-12, 1e8])
def test_a_correlation_of_five_is_refused_in_any_units(unit):
    cov, rng = [[1, 5 * unit], [5 * unit, unit**2]], default_rng(1)
    with pytest.raises(ValueError, match="positive-semidefinite"):
        rng.multivariate_normal([0, 0], cov, check_valid="raise")
    with pytest.raises(np.linalg.LinAlgError):
        rng.multivariate_normal([0, 0], cov, check_valid="ignore", method="cholesky")
    assert rng.position == 0

    with pytest.warns(RuntimeWarning, match="positive-semidefinite") as caught:
        x = draw(cov, check_valid="warn")
    assert caught[0].filename == __file__
    assert x.std(0) == pytest.approx([1, unit], rel=0.02, abs=0)
    assert np.corrcoef(x.T)[0, 1] > 0.999


@pytest.mark.parametrize(
    "cov", [[[1e-12, 5e-12], [5e-12, 1e-12]], [[0, 1], [1, 0]], [[1, 0], [0, -0.1]], [[1, 0.5], [0, 1]]]
)
def test_the_absolute_tolerance_excuses_no_wrong_matrix(cov):
    with pytest.raises(ValueError, match="positive-semidefinite"):
        draw(cov)


@pytest.mark.filterwarnings("error")
def test_any_finite_matrix_has_a_valid_one_nearby():
    cov = [[4, 9, -1, 1], [-1, 1, 3, 0], [-1, 3, -2, 5], [-9, 7, 0, 9]]
    x = draw(cov, check_valid="ignore")
    assert x.std(0) == pytest.approx([2, 1, 0, 3], rel=0.02, abs=0)
    assert np.sign(np.corrcoef(x[:, [0, 1, 3]].T)).tolist() == [[1, 1, -1], [1, 1, 1], [-1, 1, 1]]
    assert digest(x) == "ac2e8981e8ae1775"
    for scale in 1e-320, 1.9e307:
        assert np.isfinite(draw(scale * np.array(cov), 9, "ignore")).all()


KERNELS = {
    "squared exponential": lambda r: np.exp(-r * r / 2),
    "rational quadratic": lambda r: 1 / (1 + r * r / 2),
    "Matern 5/2": lambda r: (1 + 5**0.5 * r + 5 * r * r / 3) * np.exp(-(5**0.5) * r),
    "exponential": lambda r: np.exp(-r),
}


def by_cholesky(known, cross):
    v = np.linalg.solve(np.linalg.cholesky(known), cross)
    return v.T @ v


EXPLAINED = {
    "solve": lambda known, cross: cross.T @ np.linalg.solve(known, cross),
    "inv": lambda known, cross: cross.T @ np.linalg.inv(known) @ cross,
    "cholesky": by_cholesky,
}


def posterior(kernel, route, observed, wanted, length, nugget):
    def between(a, b):
        return KERNELS[kernel](np.abs(a[:, None] - b) / length)

    x, y = np.linspace(-4, 4, observed), np.linspace(-5, 5, wanted)
    return between(y, y) - EXPLAINED[route](between(x, x) + nugget * np.eye(observed), between(x, y))


def numpy_takes(cov, tol):
    try:
        np.random.default_rng(1).multivariate_normal(np.zeros(len(cov)), cov, 1, "raise", tol)
    except ValueError:
        return False
    return True


@pytest.mark.parametrize("route", EXPLAINED)
@pytest.mark.parametrize("kernel", KERNELS)
def test_posteriors_of_gaussian_processes(kernel, route):
    taken = 0
    for case in itertools.product([5, 9, 30], [11, 50], [0.5, 1, 3], [0, 1e-10, 1e-6, 1e-2]):
        try:
            cov = posterior(kernel, route, *case)
        except np.linalg.LinAlgError:
            continue
        # Right at NumPy's limit, the verdict would depend on the BLAS.
        if numpy_takes(cov, 1e-9):
            x = draw(cov, 2000)
            assert np.abs(x.T @ x / len(x) - cov).max() < 0.2 * cov.max() + 1e-8, case
            taken += 1
    assert taken > 36


def test_a_posterior_with_large_errors_stays_smooth():
    cov = posterior("squared exponential", "cholesky", 9, 101, 1, 0)
    noisy = cov + default_rng(2).uniform(-1e-7, 1e-7, cov.shape)
    with pytest.warns(RuntimeWarning, match="positive-semidefinite"):
        x = draw(noisy, 2000, "warn")
    wanted = np.diff(np.diff(cov, axis=0), axis=1).trace()
    assert np.diff(x).var(0).sum() == pytest.approx(wanted, rel=0.1)


def test_float32_keeps_a_tiny_deviation():
    factor = np.array([[-0.8, -0.1], [2e-13, -7e-13], [-0.6, 0.7], [-0.4, -0.2]])
    x = draw((factor @ factor.T).astype(np.float32))
    assert x.std(0) == pytest.approx([0.806, 7.28e-13, 0.922, 0.447], rel=0.02, abs=0)


@pytest.mark.parametrize("dtype", [np.float32, np.float16])
def test_the_rounding_of_a_narrow_type_passes(dtype):
    cov = np.eye(12) - 1 / 12
    assert np.cov(draw(cov.astype(dtype)).T) == pytest.approx(cov, abs=0.02)


def test_float32_gives_the_same_samples_on_every_machine():
    assert digest(draw((np.eye(12) - 1 / 12).astype(np.float32))) == "9317b033a59b383d"


def test_six_printed_digits_pass_with_their_tolerance():
    cov = [[2, 2.44949], [2.44949, 3]]
    with pytest.raises(ValueError, match="positive-semidefinite"):
        draw(cov)
    for tol in 1e-5, np.inf:
        assert np.cov(draw(cov, tol=tol).T) == pytest.approx(np.array(cov), rel=0.02)
