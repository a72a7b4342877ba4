"""Derives the inlined Box-Muller's polynomials by Remez's exchange and prints minimax.hpp. Needs mpmath."""

from __future__ import annotations

import struct
from collections.abc import Callable

from mpmath import mp, mpf

Function = Callable[[mpf], mpf]
GRID_POINTS = 2000
EXCHANGES = 8


def peaks(errors: list[mpf]) -> list[int]:
    """The index of the largest error in each run of one sign."""
    found = [0]
    for i, error in enumerate(errors):
        if (error > 0) != (errors[found[-1]] > 0):
            found.append(i)
        elif abs(error) > abs(errors[found[-1]]):
            found[-1] = i
    return found


def remez(f: Function, weight: Function, lo: mpf, hi: mpf, terms: int) -> tuple[list[mpf], mpf]:
    """The coefficients, constant first, that minimise max |weight * (p - f)|, and that maximum."""
    grid = [lo + (hi - lo) * mp.sin(mp.pi / 2 * (i + 0.5) / GRID_POINTS) ** 2 for i in range(GRID_POINTS)]
    values = [f(x) for x in grid]
    weights = [weight(x) for x in grid]
    reference = [(2 * k + 1) * GRID_POINTS // (2 * terms + 2) for k in range(terms + 1)]
    for _ in range(EXCHANGES):
        rows = [
            [grid[i] ** j for j in range(terms)] + [(-1) ** k / weights[i]] for k, i in enumerate(reference)
        ]
        coefficients = list(mp.lu_solve(mp.matrix(rows), mp.matrix([values[i] for i in reference])))[:terms]
        errors = [w * (mp.polyval(coefficients[::-1], x) - y) for x, y, w in zip(grid, values, weights)]
        reference = peaks(errors)
    return coefficients, max(abs(error) for error in errors)


def literal(value: mpf, real: str) -> str:
    if real == "double":
        return float(value).hex()
    rounded: float = struct.unpack("f", struct.pack("f", float(value)))[0]
    return rounded.hex().replace("0000000p", "p") + "F"


def print_array(real: str, name: str, meaning: str, fit: tuple[list[mpf], mpf]) -> None:
    coefficients, error = fit
    print(f"  // {meaning} {float(error):.1e}.")
    print(f"  static constexpr {real} {name}[] = {{")
    for coefficient in coefficients:
        print(f"      {literal(coefficient, real)},")
    print("  };")


def print_polynomials(real: str, log_terms: int, sin_terms: int, cos_terms: int) -> None:
    root2 = mp.sqrt(2)

    def log_of_ratio(z: mpf) -> mpf:
        return 2 * mp.atanh(mp.sqrt(z)) / mp.sqrt(z)

    def log_of_sum(f: mpf) -> mpf:
        return -mp.log1p(f) / f

    print(f"template <>\nstruct minimax<{real}> {{")
    if real == "double":
        fit = remez(
            log_of_ratio, lambda z: 1 / log_of_ratio(z), 0, ((root2 - 1) / (root2 + 1)) ** 2, log_terms
        )
        print_array(real, "log", "-log(m) = s P(s^2) with s = (1 - m) / (1 + m). Relative error", fit)
    else:
        fit = remez(log_of_sum, lambda f: 1 / log_of_sum(f), 1 / root2 - 1, root2 - 1, log_terms)
        print_array(real, "log", "-log(m) = f P(f) with f = m - 1. Relative error", fit)
    fit = remez(lambda z: root2 * mp.pi * mp.sincpi(mp.sqrt(z)), mp.sqrt, 0, 0.25, sin_terms)
    print_array(real, "sin", "sqrt(2) sin(pi t) = t P(t^2). Absolute error", fit)
    fit = remez(lambda z: root2 * mp.cospi(mp.sqrt(z)), lambda _: 1, 0, 0.25, cos_terms)
    print_array(real, "cos", "sqrt(2) cos(pi t) = P(t^2). Absolute error", fit)
    print("};\n")


def main() -> None:
    mp.dps = 50
    print("// Written by minimax.py. Constant term first; for sqrt(1/2) <= m <= sqrt(2) and |t| <= 1/2.")
    print("#pragma once\n\nnamespace grand::bench {\n\ntemplate <class Real>\nstruct minimax;\n")
    print("// clang-format off")
    print_polynomials("double", log_terms=7, sin_terms=8, cos_terms=9)
    print_polynomials("float", log_terms=8, sin_terms=5, cos_terms=5)
    print("// clang-format on\n\n}  // namespace grand::bench")


if __name__ == "__main__":
    main()
