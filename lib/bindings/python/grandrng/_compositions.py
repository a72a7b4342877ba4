"""The laws of vectors that share out a total, as methods that a generator and keyed noise share."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arguments import Array, Options, Shape, Size, numeric, shape_of
from ._filling import MAX_RANK, Source, dtype_for, sample_from
from ._masks import unmasked

if TYPE_CHECKING:
    from typing_extensions import Unpack

SUM_TOLERANCE = 1e-6
"""Probabilities may miss a sum of 1 by this much, which is the rounding of float32."""


def _vectors(given: ArrayLike, name: str) -> Array:
    array = numeric(given, name)
    if array.ndim == 0 or array.shape[-1] == 0:
        raise ValueError(f"{name} needs a last axis that is not empty, but its shape is {array.shape}")
    return array


def _total(given: ArrayLike, name: str) -> int | Array:
    return given if type(given) is int and 0 <= given < 2**63 else numeric(given, name)


def _spread(array: Array, leading: Shape, last: Shape, out: Array | None) -> Array:
    """Return a parameter for each vector, or one for them all, apart from `out`."""
    try:
        whole = np.broadcast_to(array, leading + last)
    except ValueError:
        raise ValueError(
            f"a parameter of shape {array.shape} does not broadcast to {leading + last}"
        ) from None
    if last and array.size == last[0]:
        whole = array.reshape(last)
    elif whole.ndim >= MAX_RANK:
        whole = whole.reshape(-1, *last)
    return whole.copy() if out is not None and np.may_share_memory(whole, out) else whole


def _draw(
    source: Source,
    law: Callable[[Array, int | Array], _core.Law],
    entries: Array,
    total: int | Array,
    size: Size,
    options: Options,
) -> Array:
    counts, last = law is not _core.dirichlet, entries.shape[-1:]
    leading = None if size is None else shape_of(size)
    out = options.get("out")
    if out is not None and leading is None:
        dtype_for(None, out)
        leading = out.shape[:-1]
    leading = source.shape_for(leading)
    if entries.ndim > 1 or out is not None or isinstance(total, np.ndarray):
        if leading is None:
            leading = np.broadcast_shapes(entries.shape[:-1], np.shape(total))
        entries = _spread(entries, leading, last, out)
        if isinstance(total, np.ndarray):
            total = _spread(total, leading, (), out) if total.ndim != 0 else total.item()
    leading = leading or ()
    if options or len(leading) >= MAX_RANK:
        result: Array = sample_from(source, law(entries, total), leading, options, counts=counts, vector=last)
        return result
    # The checks of the options would take longer than a single draw.
    result = np.empty(leading + last, np.int64 if counts else np.float64)
    source.fill(law(entries, total), (), False, False, result, source.threads, None)
    return result


def draw_multinomial(source: Source, n: ArrayLike, pvals: ArrayLike, size: Size, options: Options) -> Array:
    given = unmasked(pvals, "pvals")
    weights = np.array(_vectors(given, "pvals"), np.float64, order="C")
    tolerance = 2**-10 if given.dtype == np.float16 else SUM_TOLERANCE
    _core.complete_probabilities(weights.ravel(), weights.shape[-1], tolerance)
    return _draw(source, _core.multinomial, weights, _total(n, "n"), size, options)


def check_urn_method(method: str) -> None:
    if method not in ("marginals", "count"):
        raise ValueError(f"method must be 'marginals' or 'count', but is {method!r}")


class Compositions:
    """Each method gives vectors along a last axis, and its parameters broadcast along the others."""

    _source: Callable[[], Source]
    _stream: _core.Stream | None = None  # Keyed noise has none.

    def dirichlet(self, alpha: ArrayLike, size: Size = None, **options: Unpack[Options]) -> Array:
        """Draw shares x that sum to 1, with a density proportional to prod(x**(alpha - 1)).

        Each alpha is from 0 to 1e300, and not all are 0. A share is 0 if and only if its alpha is. Unlike
        NumPy's, `alpha` may have leading axes, for a vector of its own in each sample.
        """
        return _draw(self._source(), _core.dirichlet, _vectors(alpha, "alpha"), 1, size, options)

    def multinomial(
        self, n: ArrayLike, pvals: ArrayLike, size: Size = None, **options: Unpack[Options]
    ) -> Array:
        """Draw how many of `n` < 2**53 trials fall on each component, whose probabilities are `pvals`.

        As in NumPy, the last probability is what the others leave of 1. But probabilities that sum to 1
        within 1e-6, or within the rounding of float16, are taken in proportion, so a last 0 gets no trial.
        """
        if self._stream is not None and not options:
            result = _core.usual_multinomial(self._stream, n, pvals, size, SUM_TOLERANCE)
            if result is not None:
                return result
        return draw_multinomial(self._source(), n, pvals, size, options)

    def multivariate_hypergeometric(
        self,
        colors: ArrayLike,
        nsample: ArrayLike,
        size: Size = None,
        method: Literal["marginals", "count"] = "marginals",
        **options: Unpack[Options],
    ) -> Array:
        """Draw how many items of each kind are among `nsample`, taken without replacement.

        `colors` holds the number of items of each kind, and their sum is below 2**53. Unlike NumPy's, both
        parameters may have leading axes. NumPy's `method` has no effect.
        """
        check_urn_method(method)
        counts, taken = _vectors(colors, "colors"), _total(nsample, "nsample")
        return _draw(self._source(), _core.multivariate_hypergeometric, counts, taken, size, options)
