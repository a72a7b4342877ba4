"""Fewer calls of a G that is slow, as SciPy's are, for the same table.

Where a density stops abruptly, set-up makes the table and then starts over, to be sure that the formula has
not broken down. It measures G's noise in each of the 2000 powers of two, with ten times the evaluations that
the table took. Nearly all of them fall where there is no mass, and where G's course is plain by then.
"""

from __future__ import annotations

import bisect
import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

_REPEATS = 200  # Set-up asks for this many known values in a row only after its first search.
_MOST_KEPT = 2**18
_LOG_NEGLIGIBLE = -70 * math.log(2)
_ENORMOUS = 2.0**44  # Beyond this, set-up finds nothing but rounding noise in any G.


class _Survey:
    """What the values so far tell of a normalised G. Each two neighbours bound a cell."""

    @np.errstate(all="ignore")
    def __init__(self, known: dict[float, float]) -> None:
        def at_both_ends(holds: NDArray[np.bool]) -> NDArray[np.bool]:
            return holds[:-1] & holds[1:]

        x, g = np.array(sorted(known.items())).T
        slopes = np.pad(np.diff(g) / np.diff(x), 1, constant_values=math.nan)
        before, after = slopes[:-1], slopes[1:]
        is_steady = (np.sign(before) == np.sign(after)) & (g > -_LOG_NEGLIGIBLE)  # A dip may hide a mode.
        is_straight = np.abs(before - after) < 2**-40 * np.abs(after)
        around_zero = g[np.argsort(np.abs(x), kind="stable")[:3]]
        is_plain = at_both_ends(np.isin(g, around_zero)) & (np.diff(g) == 0)
        is_plain |= at_both_ends(is_steady & is_straight) | at_both_ends(is_steady & (g >= _ENORMOUS))
        is_empty = at_both_ends(np.isfinite(g) & (np.log(np.abs(x)) - g < _LOG_NEGLIGIBLE))
        self._x: list[float] = x.tolist()
        self._g: list[float] = g.tolist()
        self._cells = set(np.flatnonzero(is_empty & is_plain).tolist())

    def interpolated(self, x: float) -> float | None:
        """Return G(x) if there is no mass there, and G is the same as next to 0, straight or enormous."""
        cell = bisect.bisect(self._x, x) - 1
        if cell not in self._cells:
            return None
        (left, right), (first, last) = self._x[cell : cell + 2], self._g[cell : cell + 2]
        return first + (last - first) * ((x - left) / (right - left))


class Frugal:
    """A normalised G for set-up. It remembers its values, and interpolates those that cannot matter."""

    def __init__(self, g: Callable[[float], float]) -> None:
        self._g = g
        self._known: dict[float, float] | None = {}
        self._repeats = 0
        self._survey: _Survey | None = None

    def __call__(self, x: float) -> float:
        if self._known is None:
            return self._g(x)
        value = self._known.get(x)
        self._repeats = 0 if value is None else self._repeats + 1
        if self._survey is None and self._repeats == _REPEATS:
            self._survey = _Survey(self._known)
        if value is None and self._survey is not None:
            value = self._survey.interpolated(x)
        if value is None or x == 0:  # -0.0 is the same key as 0.0, but may have another value.
            value = self._g(x)
            if len(self._known) < _MOST_KEPT:
                self._known[x] = value
        return value

    def finish(self) -> None:
        """Leave every later call to G itself."""
        self._known = self._survey = None
