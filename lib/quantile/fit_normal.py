"""Writes the two polynomials of the normal's quantile to normal_quantile_fit.hpp, in the directory named.

Each interpolates its function at Chebyshev's points. docs/design/quantiles.md says how they are used.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from pathlib import Path

import mpmath
from mpmath import mpf

mpmath.mp.dps = 50

LEAST_PRODUCT = mpf(2) ** -11  # of u (1 - u) in the middle
PRODUCT_SCALE = 16
TAIL_CENTRE = mpf(5) / 16


def beyond(log_tail: mpf) -> mpf:
    """Return the z that a standard normal exceeds with probability exp(log_tail)."""
    z = mpmath.sqrt(-2 * log_tail)
    for _ in range(16):
        tail = mpmath.ncdf(-z)
        z += (mpmath.log(tail) - log_tail) * tail / mpmath.npdf(z)
    return z


def middle(x: mpf) -> mpf:
    """Return z / (u - 1/2), where x = log(PRODUCT_SCALE u (1 - u))."""
    distance = mpmath.sqrt(max(mpf(1) / 4 - mpmath.exp(x) / PRODUCT_SCALE, mpf(2) ** -100))
    return beyond(mpmath.log(mpf(1) / 2 - distance)) / distance


def tail(x: mpf) -> mpf:
    """Return y - z, where y = sqrt(-2 log(u)) and x = 1 / sqrt(y) - TAIL_CENTRE."""
    y = 1 / (x + TAIL_CENTRE) ** 2
    return y - beyond(-y * y / 2)


def fit(name: str, function: Callable[[mpf], mpf], lo: mpf, hi: mpf, terms: int) -> str:
    coefficients = [float(c).hex() for c in reversed(mpmath.chebyfit(function, [lo, hi], terms))]
    rows = (", ".join(coefficients[i : i + 4]) for i in range(0, terms, 4))
    return (
        f"  static constexpr double {name}[] = {{\n" + "".join(f"      {row},\n" for row in rows) + "  };\n"
    )


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    edge, centre = (mpmath.log(PRODUCT_SCALE * product) for product in (LEAST_PRODUCT, mpf(1) / 4))
    far, near = (
        (-2 * mpmath.log(u)) ** -0.25 - TAIL_CENTRE for u in (mpf(2) ** -1074, 1.001 * LEAST_PRODUCT)
    )
    text = (
        "// Written by fit_normal.py.\n// clang-format off\n#pragma once\n\n"
        "namespace grand::detail {\nnamespace {\n\n"
        "/// Terms run from the constant up.\nstruct normal_quantile_fit {\n"
        f"  static constexpr double edge = {float(edge).hex()};\n"
        f"  static constexpr double product_scale = {PRODUCT_SCALE};\n"
        f"  static constexpr double tail_centre = {float(TAIL_CENTRE)};\n"
        f"{fit('middle', middle, edge, centre, 24)}"
        f"{fit('tail', tail, far, near, 24)}"
        "};\n\n}  // namespace\n}  // namespace grand::detail\n"
    )
    (Path(sys.argv[1]) / "normal_quantile_fit.hpp").write_bytes(text.encode("ascii"))


if __name__ == "__main__":
    main()
