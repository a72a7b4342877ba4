"""The parameters at which the scalar laws are compared: on both sides of each switch, and at extremes."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf, nextafter

from reference import DOUBLE
from reference_words import TINY

# Integers for the parameters that are whole numbers, and otherwise floats.
Parameters = tuple[float, ...]

HUGE, NORMAL = DOUBLE.largest, DOUBLE.least_normal


@dataclass
class Cases:
    narrow: list[Parameters]  # for floats or 32-bit integers too
    wide: list[Parameters]
    has_class: bool  # that gives the same bits

    @property
    def all(self) -> list[Parameters]:
        return self.narrow + self.wide


def cases(narrow: list, wide: list = (), integers: int = 0, has_class: bool = True) -> Cases:
    """The first few parameters are integers. A case of one parameter needs no tuple."""

    def parameters(case: float | Parameters) -> Parameters:
        case = case if isinstance(case, tuple) else (case,)
        return (*case[:integers], *map(float, case[integers:]))

    return Cases([*map(parameters, narrow)], [*map(parameters, wide)], has_class)


def density(narrow: list, wide: list = ()) -> Cases:
    """The class of a named density reads a table, and so has other bits."""
    return cases(narrow, wide, has_class=False)


def round_(x: float) -> list[float]:
    return [nextafter(x, -inf), x, nextafter(x, inf)]


# fmt: off
CASES = {
    "normal": cases([(0, 1), (0.1, 2.7), (-0.0, 0), (0, 1e-44)], [(0, TINY), (-1e308, 1e306)]),
    "exponential": cases([1, 0.3, 1e37], [1 / NORMAL, 1e-306]),
    "uniform": cases([(0, 1), (-0.1, 0.7), (1, 1 + 3e-7), (-1e-44, 0)], [(-5 * TINY, 0), (0, HUGE)]),
    "gamma": density(
        [(TINY, 1), (1e-300, 1), (1e-4, 1), (0.002, 1e30), (0.1, 1), (0.5, 0.3), *((x, 1) for x in round_(1)),
         (2.5, 3), (30, 0.1), (1e4, 1), (1e17, 1e-17), (3, 1e-44)],
        [(0.001, 1e300), (0.5, 1e306), (1.5, 1e306), (2, TINY), (0.3, 1e-310), (1e300, 1)],
    ),
    "chi_squared": density([TINY, 3 * TINY, 0.003, 1, *round_(2), 7, 1e9], [1e300]),
    "beta": density(
        [(TINY, TINY), (1e-300, 3e-300), (1e-3, 2e-3), (0.5, 0.25), (0.5, 0.5), (0.25, 0.5), (1, 1), (2, 3),
         *((x, 0.7) for x in round_(1)), (0.01, 5), (5, 0.002), (1e6, 1e9), (0.002, 1e300), (1e300, 0.002),
         (1e300, 1e300), (1, 1e300)],
    ),
    "truncated_normal": density(
        [(0, 1, -inf, inf), (0, 1, 0, inf), (0, 1, -inf, 0), (1, 2, -3, 2), (0, 1, -1, 2), (0, 1, 1, 3),
         (0, 1, -6, 5.1), (0, 1, 3.9, 5.5), *((0, 1, x, inf) for x in round_(4)), (0, 1, -inf, -4.5),
         (0, 1, 5, 6), (0, 1, -5.03, -5), (0, 1, 1, 1.001), (0, 1, -0.003, 0.002),
         *((0, 1, 0, x) for x in round_(2**-7)), *((0, 1, 8, x) for x in round_(8 + 2**-6)), (0, 1, 40, 70),
         (0, 1, 1e9, inf), (1e8, 1e-8, 1e8 - 1e-7, 1e8), (0, 1e-44, -1e-44, 1), (0, 1, -1, -0.0)],
        [*((0, x, -x, 3 * x) for x in round_(2**-1000)), (0, TINY, -3 * TINY, 9 * TINY), (0, TINY, 1, 2),
         (0, 1e-300, -inf, -1e300), (0, 1e288, -HUGE, HUGE), (-1e289, 1, HUGE / 2, inf), (0, 1, -inf, -HUGE),
         (0, 1e280, 0, TINY), (1, 1, 1, nextafter(1, 2)), (1, 1e-16, 1, nextafter(1, 2))],
    ),
    "lognormal": density(
        [(0, 1), (0.5, 2), (88, 1), (-100, 3), (0, TINY), (0, 300), (0, HUGE)], [(708, 1), (-708, 20)]
    ),
    "weibull": density(
        [(TINY, 1), (0.001, 1), (0.01, 1e30), (0.5, 1), (1, 1), (1.5, 2), (50, 1e-44), (HUGE, 3)],
        [(0.002, 1e300), (0.002, 1e-300), (2, HUGE), (2, TINY)],
    ),
    "student_t": density([TINY, 1e-300, 1e-4, 0.003, 0.1, 1, 3, 30, 1e9, 2**60, 1e300]),
    "von_mises": density(
        [(0, 0), (0, TINY), (1, 0.25), *((0, x) for x in round_(0.4)), (-3, 1), (1, 4), (0, 1e4), (1e30, 1),
         (0, HUGE)],
        [(-HUGE, 1)],
    ),
    "maxwell_juttner": density([TINY, 1e-20, 0.01, 0.5, 1, 3, 1e4, 1e30], [1e100]),
    "bernoulli": cases([0, TINY, 1e-30, 2**-31, 3e-10, 0.001, 0.3, 0.5, 1 - 2**-31, nextafter(1, 0), 1]),
    "uniform_int": cases(
        [(7, 7), (0, 1), (-5, 1000), (0, 2**27 - 2), (0, 2**27 - 1), (0, 10**8), (-(2**31), 2**31 - 1)],
        [(0, 2**32), (-1, 2**62 + 12345), (-(2**63), 2**62), (-(2**63), 2**63 - 2), (-(2**63), 2**63 - 1)],
        integers=2,
    ),
    "geometric": cases(
        [1, nextafter(1, 0), 0.9, 0.5, 0.1, 1e-3, 2**-20, 2**-20 - 2**-40, 1e-7], [1e-9, 1e-13, 1e-17]
    ),
    "poisson": cases(
        [0, TINY, 1e-20, 1e-9, 0.01, 1, 3.5, *round_(10), 12.7, 30, 100, 1000.25, 1e5, *round_(2**24), 1e9],
        [1e12, 2**53, 1e17, 9e18],
    ),
    "binomial": cases(
        [(0, 0.3), (1, 0.5), (5, 0), (5, 1), (3, 0.9), (20, 0.25), (39, 0.5), *((40, x) for x in round_(0.5)),
         (41, 0.5), (50, 0.3), (100, 0.4), (1000, 0.75), (1000, TINY), (10**6, 1e-5), (10**6, 2e-5),
         (10**5, 0.1), (2**26 - 1, 0.5), (2**26, 0.5), (10**9, 1 - 3e-9), (2**53 - 1, 1e-15),
         (2**53 - 1, 3e-14)],
        [(10**12, 0.3), (2**53 - 1, 0.5), (2**53 - 1, nextafter(1, 0)), (2**53 - 1, 0.7)],
        integers=1,
    ),
    "negative_binomial": cases(
        [(TINY, 0.5), (1e-3, 1e-4), (0.5, 0.01), (1, 0.5), (5, 0.4), (3, 1), (100, 0.3), (1e6, 0.999),
         (1e8, 0.5)],
        [(2, 1e-15), (1e17, 0.5), (1e30, nextafter(1, 0))],
    ),
    "gumbel": cases([(0, 1), (-2.5, 0.3), (0, 1e-44), (1e30, 1e35)], [(0, TINY), (-1e307, 1e305)]),
    "logistic": cases([(0, 1), (-2.5, 0.3), (0, 1e-44), (1e30, 1e35)], [(0, TINY), (-1e307, 1e305)]),
    "pareto": cases(
        [(TINY, 1), (1e-3, 1), (0.01, 1e-44), (0.5, 0.1), (1, 1), (3, 2), (1e17, 0.7), (HUGE, 1)],
        [(1e-3, TINY), (2e-3, 1e-300), (2, 1e308)],
    ),
    "power": cases([TINY, 1e-300, 1e-3, 0.01, 0.5, 1, 3, 1e8, 1e16, HUGE]),
    "triangular": cases(
        [(0, 0.5, 1), (0, 0, 1), (0, 1, 1), (-0.1, 0.3, 0.7), (-1, -0.0, 1e-9), (1, 1 + 1e-7, 1 + 3e-7),
         (0, 1e-44, 3e-44), (0.1, 0.1, 0.1 + 1e-12)],
        [(0, TINY, 3 * TINY), *((-1, 0, x) for x in round_(2**1022)), (-HUGE, TINY, HUGE), (TINY, 1, HUGE)],
    ),
    "henyey_greenstein": cases(
        [-1, nextafter(-1, 0), -0.3, -TINY, -0.0, 0, 1e-9, 0.5, 0.99, nextafter(1, 0), 1]
    ),
    "inverse_gaussian": cases(
        [(1, 1), (0.3, 7), (5, 0.01), (1, 1e17), (1e20, 1e-20), *((x, 2**-100) for x in round_(2**100)),
         (1e-44, 1), (1, TINY)],
        [(TINY, TINY), (TINY, HUGE), (1e300, 1e-300), (1e300, 1e300), (HUGE, HUGE)],
    ),
    "fisher_f": cases(
        [(1e-300, 1e-300), (1e-3, 1e-3), (1e-3, 5), (0.7, 1.3), *((x, x) for x in round_(2)), (5, 1e-3),
         (5, 10), (1e9, 3), (1e-300, 1e300), (1e300, 1e-300), (1e300, 1e300)],
    ),
    "noncentral_chi_squared": cases(
        [(1e-300, 0), (1e-300, 2), (1e-3, 0.1), (0.5, 3), *((x, 2) for x in round_(1)), (1.001, 0), (2, TINY),
         *((x, 0.5) for x in round_(3)), (10, 0), (7, 1e4), (0.5, 1e30)],
        [(1e300, 1e300), (1e-300, 1e300)],
    ),
    "noncentral_f": cases(
        [(1e-300, 1e-300, 0), (1e-30, 1, 2), (1e-3, 1e-3, 0.1), (0.5, 7, 3),
         *((x, 1.5, 2) for x in round_(1)), (1.001, 2, 0), (3, 2, 0.5), (5, 10, 4), (7, 1e9, 1e4),
         (1e300, 1e-300, 0), (1e300, 1e300, 1e300)],
        [(1e-300, 1, 2), (1e-300, 1e300, 1e7), (1e-7, 1e-3, 1e300)],
    ),
    "zipf": cases([5, 10, 50, *round_(201), HUGE], [nextafter(1, 2), 1.001, 1.05, 1.5, 2, 3.3]),
    "log_series": cases(
        [0, TINY, 1e-20, 1e-4, 0.1, 0.5, 0.9, *round_(0.95), 0.999, 1 - 1e-6],
        [1 - 1e-10, nextafter(1, 0)],
    ),
    "hypergeometric": cases(
        [(0, 0, 0), (0, 5, 3), (5, 0, 3), (4, 6, 0), (4, 6, 10), (1, 1, 1), (20, 30, 10), (30, 20, 45),
         (24, 1000, 300), (25, 1000, 300), (30, 30, 30), (35, 40, 37), (39, 40, 39), (40, 40, 40),
         (41, 40, 40), (68, 68, 68), (100, 400, 99), (100, 400, 100), (1000, 300, 900),
         (21, 10**6, 5 * 10**5), (45, 10**6, 5 * 10**5), (70, 10**9, 5 * 10**8), (10**5, 10**5, 10**5),
         (10**8, 2**52, 10**8), (10**8, 2**51, 10**8), (10**9, 2**52, 10**9), (10**9, 2**51, 10**9),
         (1, 2**53 - 2, 10**9), (24, 2**53 - 25, 10**9)],
        [(10**12, 3 * 10**12, 10**11), (2**52, 2**52 - 1, 2**52), (2**53 - 100, 99, 2**52)],
        integers=3,
    ),
}
# fmt: on
