"""Writes the polynomials of the normal's quantile to normal_quantile_fit.hpp, in the directory named.

Each interpolates its function at Chebyshev's points. docs/design/quantiles.md says how they are used.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from pathlib import Path

import mpmath
from mpmath import mpf

mpmath.mp.dps = 40

LEAST_PRODUCT = mpf(2) ** -10  # of u (1 - u) in the middle
TAIL_CENTRE = mpf(5) / 16


def beyond(log_tail: mpf) -> mpf:
    """Return the z that a standard normal exceeds with probability exp(log_tail)."""
    z = mpmath.sqrt(-2 * log_tail)
    for _ in range(9):
        tail = mpmath.ncdf(-z)
        z += (mpmath.log(tail) - log_tail) * tail / mpmath.npdf(z)
    return z


def slope(product: mpf) -> mpf:
    """Return z / (u - 1/2), where u (1 - u) is that product."""
    distance = mpmath.sqrt(max(mpf(1) / 4 - product, mpf(2) ** -100))
    return beyond(mpmath.log(mpf(1) / 2 - distance)) / distance


def tail(x: mpf) -> mpf:
    """Return y - z, where y = sqrt(-2 log(u)) and x = 1 / sqrt(y) - TAIL_CENTRE."""
    y = 1 / (x + TAIL_CENTRE) ** 2
    return y - beyond(-y * y / 2)


def fit(function: Callable[[mpf], mpf], lo: mpf, hi: mpf, terms: int) -> str:
    coefficients = [float(c).hex() for c in reversed(mpmath.chebyfit(function, [lo, hi], terms))]
    return "".join(f"      {', '.join(coefficients[i : i + 4])},\n" for i in range(0, terms, 4))


def segment(number: int) -> str:
    """Fit the half of a binade whose doubles have this number in their bits 51 to 54."""
    binade = LEAST_PRODUCT * 2 ** ((number // 2 - 5) % 8)
    centre = binade * (5 + 2 * (number % 2)) / 4
    return f"      // {number}\n" + fit(lambda x: slope(centre + x), -binade / 4, binade / 4, 16)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    far, near = ((-2 * mpmath.log(u)) ** -0.25 for u in (mpf(2) ** -1074, 1.001 * LEAST_PRODUCT))
    text = (
        "// Written by fit_normal.py.\n// clang-format off\n#pragma once\n\n"
        "namespace grand::detail {\nnamespace {\n\n"
        "/// Terms run from the constant up.\nstruct normal_quantile_fit {\n"
        f"  static constexpr double least_product = {float(LEAST_PRODUCT).hex()};\n"
        f"  static constexpr double tail_centre = {float(TAIL_CENTRE)};\n"
        "  alignas(64) static constexpr double middle[16 * 16] = {\n"
        f"{''.join(map(segment, range(16)))}  }};\n"
        "  static constexpr double tail[] = {\n"
        f"{fit(tail, far - TAIL_CENTRE, near - TAIL_CENTRE, 24)}  }};\n"
        "};\n\n}  // namespace\n}  // namespace grand::detail\n"
    )
    (Path(sys.argv[1]) / "normal_quantile_fit.hpp").write_bytes(text.encode("ascii"))


if __name__ == "__main__":
    main()
