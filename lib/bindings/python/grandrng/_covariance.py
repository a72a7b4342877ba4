"""NumPy's `tol` and `check_valid`, round the library's factorisation of a covariance.

The library judges each entry in its own variables' units. NumPy's `tol` is absolute as well, which lets
through a posterior whose errors are those of a far larger prior. That is allowed here as far as the matrix
shows such errors. All work is element by element, so its bits are the same on every machine.
"""

from __future__ import annotations

import warnings

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arguments import Array, numeric
from ._masks import unmasked

_HIDDEN = 2.0**20  # Errors may be this many times as large as those that show.
_ROUNDING = {char: 8 * float(np.finfo(char).eps) for char in "efdg"}  # Entries may be off by this share.


def _error_shown(cov: Array, tol: float) -> float:
    """Return the greatest asymmetry or negative variance, or else the last bit that the variances have."""
    variances = cov.diagonal()
    fractions, exponents = np.frexp(np.abs(variances[variances != 0]))
    digits = np.ldexp(fractions, 53).astype(np.int64)
    last_bit = np.ldexp((digits & -digits).astype(np.float64), exponents - 53).min(initial=tol)
    return float(max(np.abs(cov - cov.T).max(), -variances.min(), last_bit))


def _shrunk(means: Array, cov: Array, least: float, most: float) -> _core.Law | None:
    """Add about the least that serves to all variances, and scale each variable back to the one it had."""
    variances = np.maximum(cov.diagonal(), 0)
    law, added = None, min(most, least * _HIDDEN)
    while added > 0 and (law is None or added >= least):
        shares = np.sqrt(variances / (variances + added))
        nearby = cov * (shares[:, None] * shares)
        np.fill_diagonal(nearby, variances)
        try:
            law = _core.Law.multivariate_normal(means, nearby.ravel(), 0.0)
        except ValueError:
            break
        added /= 8
    return law


def _clipped(means: Array, cov: Array) -> _core.Law:
    """Hold correlations within [-1, 1], and have the library shrink them all until they are possible."""
    deviations = np.sqrt(np.maximum(cov.diagonal(), 0))
    most = deviations[:, None] * deviations
    nearby = np.clip(cov, -most, most) + 0.0  # The sign of a zero from clip depends on the CPU.
    return _core.Law.multivariate_normal(means, nearby.ravel(), 1.0)


def normal_law(means: Array, given: ArrayLike, tol: float, check_valid: str, method: str) -> _core.Law:
    """Return the law for means that are doubles, and the other arguments of `multivariate_normal`."""
    if check_valid not in ("warn", "raise", "ignore"):
        raise ValueError(f"check_valid must be 'warn', 'raise' or 'ignore', but is {check_valid!r}")
    if method not in ("svd", "eigh", "cholesky"):
        raise ValueError(f"method must be 'svd', 'eigh' or 'cholesky', but is {method!r}")
    matrix, tol = unmasked(given, "cov"), float(tol)
    cov = numeric(matrix).astype(np.float64)
    if means.ndim != 1 or cov.shape != means.shape * 2:
        raise ValueError(
            f"cov must be a square that fits mean, but their shapes are {cov.shape} and {means.shape}"
        )
    rounding = _ROUNDING.get(matrix.dtype.char, 0.0)
    try:
        return _core.Law.multivariate_normal(means, cov.ravel(), min(max(rounding, tol), 1.0))
    except ValueError as error:
        is_finite = np.isfinite(means).all() and np.isfinite(cov).all()
        if not (0 < means.size <= _core.most_variables and is_finite):
            raise
        if method == "cholesky":
            raise np.linalg.LinAlgError(*error.args) from None
        cause = error

    with np.errstate(all="ignore"):
        symmetric, shown = cov / 2 + cov.T / 2, _error_shown(cov, tol)
        largest, excused = cov.diagonal().max(), min(means.size * tol, shown * _HIDDEN)
        # A variance of 0 or less leaves nothing of its row, so that row is judged here.
        lost = np.abs(cov[cov.diagonal() <= 0]).max(initial=0)
        is_slight = shown <= 2 * tol and lost**2 <= excused * (abs(largest) + excused)
        if is_slight and (law := _shrunk(means, symmetric, shown, excused)):
            return law
        message = "covariance is not symmetric positive-semidefinite."
        if check_valid == "raise":
            raise ValueError(message) from cause
        if check_valid == "warn":
            warnings.warn(message, RuntimeWarning, stacklevel=3)
        return _shrunk(means, symmetric, shown, largest / 1024) or _clipped(means, symmetric)
