"""Prints hashes of the samples that are new in grandrng 1.2.0. Frozen, as is its output.

The columns of a generator's methods are those of release 1.1.0. tests/python/numpy_answers.json has a hash
for the methods of grandrng.numpy, and the lines here add what it leaves out.
"""

import ast
import hashlib
import math
import types
from pathlib import Path

import numpy as np
from grandrng import Density, Quantile, Sobol
from grandrng import numpy as door
from numpy.random import SeedSequence


def definitions_in(path):
    """Return a program as a module, without the calls that run it."""
    tree, module = ast.parse(path.read_text()), types.ModuleType(path.stem)
    tree.body = [statement for statement in tree.body if not isinstance(statement, ast.Expr)]
    exec(compile(tree, path, "exec"), vars(module))
    return module


earlier = definitions_in(Path(__file__).parents[1] / "release-1.1" / "hashes.py")
law, cases, report = earlier.law, earlier.cases, earlier.report
below, between, spread, whole = earlier.below, earlier.between, earlier.spread, earlier.whole
F64, REALS, BITS_7, BITS_31, BITS_63 = (
    earlier.F64,
    earlier.REALS,
    earlier.BITS_7,
    earlier.BITS_31,
    earlier.BITS_63,
)
IDS, SHAPE, INF, NAN = earlier.IDS, earlier.SHAPE, math.inf, math.nan


def new_laws():
    locations, scales, shapes = between(-5, 5), spread(1e-3, 1e3), spread(0.05, 100)
    for method in ("gumbel", "logistic"):
        law(
            method,
            cases(REALS, (0.1, 1.7), (3.0, 0.0), (0.0, 1e-30)) + cases(F64, (1e300, 1e299)),
            cases(REALS, (locations, scales), (locations.astype(np.float32), 2)),
        )
    for method in ("pareto", "power"):
        law(method, cases(REALS, 3.0, 0.125, below(0.125), 1e-3, 1e10, 1e300), cases(REALS, shapes))
    law(
        "triangular",
        cases(REALS, (-0.7, 0.3, 2.3), (0.0, 0.0, 1.0), (-2.0, 0.1, 0.1)) + cases(F64, (-1e308, 0.0, 1e308)),
        cases(REALS, (between(-9, -5), locations, 5)),
    )
    law(
        "f",
        cases(REALS, (5.0, 10.0), (2.0, 2.0), (below(2), below(2)), (2e-3, 1e-3), (3.0, 1e300)),
        cases(REALS, (shapes, spread(0.1, 50))),
    )
    law(
        "noncentral_chisquare",
        cases(REALS, (4.0, 3.0), (3.0, 0.0), (below(3), 1.0), (1.0, 0.5), (2e-3, 1.0), (0.5, 1e18)),
        cases(REALS, (shapes, scales)),
    )
    law(
        "noncentral_f",
        cases(
            REALS, (5.0, 10.0, 3.0), (3.0, 2.0, 0.0), (1.001, 1.99, 1.0), (1.0, 4.0, 2.0), (0.02, 0.03, 1.0)
        ),
        cases(REALS, (shapes, spread(0.1, 50), scales)),
    )
    law(
        "wald",
        cases(REALS, (1.7, 2.3), (1e9, 1.0), (1.0, 1e12), (1e61, 1.0)) + cases(F64, (1e-300, 1e-299)),
        cases(REALS, (scales, shapes)),
    )
    law("henyey_greenstein", cases(REALS, 0.3, 0.0, -0.9, 1.0, -1e-310), cases(REALS, between(-1, 1)))
    taken = whole(spread(1, 1e4))
    law(
        "hypergeometric",
        cases(BITS_7, (7, 13, 5), (13, 7, 16), (0, 0, 0), (25, 500, 100), (39, 40, 39), (40, 40, 40))
        + cases(BITS_63, (4 * 10**15, 4 * 10**15, 4 * 10**15)),
        cases(BITS_31, (whole(spread(1, 1e5)), taken + whole(spread(1, 1e3)), taken)),
    )
    law("zipf", cases(BITS_63, 2.0, 1.1, 1.001) + cases(BITS_31, 5.7, 1e300), cases(BITS_63, spread(1.01, 8)))
    law(
        "logseries",
        cases(BITS_7, 0.3, 0.0) + cases(BITS_31, 0.95, 0.951) + cases(BITS_63, below(1)),
        cases(BITS_31, between(0.5, 0.9999)),
    )


def vectors_of(method, dtypes, *calls):
    def draw(source):
        for parameters in calls:
            for dtype in dtypes:
                yield getattr(source(), method)(*parameters, size=IDS, dtype=dtype)

    report(method, draw)


def compositions():
    vectors_of(
        "dirichlet", REALS, [[0.5, 1, 2]], [[1e-3, 0, 2e-3]], [[1, 2, 3, 4, 5, 6]], [spread(1e-3, 100)]
    )
    # Probabilities whose sum is within 1e-6 of 1, or 2**-10 for float16, are weights. Otherwise the last is
    # what the others leave.
    vectors_of(
        "multinomial",
        ("i8", "u8", "f8"),
        (20, [0.2, 0.3, 0.5]),
        (20, [0.2, 0.3, 0.0]),
        (10**9, [0.5, 0.4999991, 0.0]),
        (10**9, [0.5, 0.4999989, 0.0]),
        (10**9, np.float32([0.1, 0.2, 0.7])),
        (10**9, np.float16([0.1, 0.2, 0.7])),
        (whole(between(0, 1e6, (IDS,))), between(0, 0.5)),
    )
    vectors_of(
        "multivariate_hypergeometric",
        ("i8", "u8", "f8"),
        ([13, 13, 26], 5),
        ([10**15, 0, 10**9], 10**12),
        (whole(spread(40, 1e4)), whole(between(0, 120, (IDS,)))),
    )
    report(
        "compositions, one at a time",
        lambda source: (
            source(single=True).dirichlet([0.5, 1, 2]),
            source(single=True).multinomial(20, [0.2, 0.3, 0.5]),
            source(single=True).multivariate_hypergeometric([13, 13, 26], 5),
        ),
    )


def rounded():
    narrow = Density.histogram([0.1, 0.1000001, 0.1000003], [1, 2])
    calls = {
        "random": [()],
        "standard_normal": [()],
        "standard_exponential": [()],
        "normal": [(0.1, 1.7), (between(-5, 5), 2)],
        "uniform": [(0.1, 0.1000001), (0.7, 0.7)],
        "exponential": [(2e-38,), (0.0,)],
        "gamma": [(1e-3,), (spread(1e-3, 100),)],
        "beta": [(0.01, 0.01)],
        "vonmises": [(3.1415926, 1e14)],
        "pareto": [(1e300,)],
        "sample": [(narrow,)],
        "direction": [(3,)],
        "multivariate_normal": [([1, 2], [[4, 1], [1, 2]])],
    }

    def draw(method):
        options = {"size": SHAPE, "dtype": "f4", "rounded": True}
        return lambda source: (getattr(source(), method)(*given, **options) for given in calls[method])

    for method in calls:
        report(f"{method}, rounded", draw(method))


def report_arrays(name, *columns):
    hashes = [hashlib.sha256() for _ in columns]
    for digest, arrays in zip(hashes, columns):
        for array in map(np.asarray, arrays):
            digest.update(f"{array.dtype.str} {array.shape}".encode() + array.tobytes())
    print(*(f"{column:>8}" for column in [*(x.hexdigest()[:8] for x in hashes), *"---"][:4]), name)


def inversions():
    """The columns are plain points, scrambled points, and the quantiles of float64 and of float32."""
    ends = [0, 1, 0.5, below(1), 5e-324]
    u = np.concatenate([ends, between(0, 1, (999,)), spread(5e-324, 1, (99,)), 1 - spread(1e-16, 1, (99,))])
    reals = {
        **dict.fromkeys(["random", "standard_normal"], ((),)),
        **dict.fromkeys(["laplace", "cauchy", "gumbel", "logistic", "lognormal"], ((0.1, 1.7),)),
        **dict.fromkeys(["exponential", "rayleigh", "weibull"], ((1.7,),)),
        **dict.fromkeys(["pareto", "power"], ((3,), (0.01,), (1e10,))),
        "uniform": [(-0.7, 2.3)],
        "normal": [(0.1, 1.7), (3, 0)],
        "triangular": [(-0.7, 0.3, 2.3)],
        "henyey_greenstein": [(0.3,), (-0.9,)],
    }
    counts = {"bernoulli": [(0.3,)], "geometric": [(0.3,), (1,)], "integers": [(1, 7), (-(2**31), 2**31)]}
    for method, calls in (reals | counts).items():
        sources = (Sobol(5, scramble=False), 200), (Sobol(5, 2024, 7), 200)
        sources += (Quantile(u), None), (Quantile(u.astype(np.float32)), None)
        dtypes = REALS if method in reals else ("i8", "i4")
        columns = [
            [getattr(source, method)(*given, size=size, dtype=x) for given in calls for x in dtypes]
            for source, size in sources
        ]
        report_arrays(f"{method}, inverted", *columns)


# NumPy takes these parameters, and the library does not: see docs/design/numpy-stream.md.
EDGES = {
    **dict.fromkeys(
        ["normal", "laplace", "gumbel", "logistic"],
        (
            (0.1, 2.0**900),
            (0.1, 1e305),
            (1e300, 1e299),
            (0.0, 2.0**-900),
            (0.0, 1e-310),
            (3.0, 0.0),
            (NAN, 1.0),
        ),
    ),
    **dict.fromkeys(["exponential", "rayleigh"], ((49.0,), (1e-310,), (1e308,), (INF,), (0.0,))),
    **dict.fromkeys(["power", "weibull", "zipf", "pareto", "standard_t", "chisquare"], ((2.5,), (INF,))),
    "uniform": [(-1e300, 1e300), (0.7, 0.7)],
    "gamma": [(0.5, 1e308), (2.5, 1e-310), (INF, 1.0), (0.0, 1.0)],
    "lognormal": [(708.0, 3.0), (709.0, 3.0), (-740.0, 3.0), (1.0, 0.0), (1.0, INF)],
    "geometric": [(1e-17,), (below(1e-17),), (2e-19,)],
    "vonmises": [(100.0, 2.0), (1.0, INF), (INF, 1.0)],
    "triangular": [(0.0, 1.0, INF), (-INF, 1.0, 2.0)],
    "beta": [(INF, 1.0), (1.0, INF)],
    "wald": [(INF, 1.0), (2.0, INF)],
    "f": [(3.0, INF)],
    "noncentral_f": [(INF, 3.0, 1.0), (3.0, 3.0, INF)],
    "noncentral_chisquare": [(3.0, INF)],
}


def numpy_door():
    rng = door.default_rng(2024)
    for method, calls in EDGES.items():
        draw = getattr(rng, method)
        arrays = [draw(*given, size=200) for given in calls] + [draw(*zip(*calls), size=(99, len(calls)))]
        report_arrays(f"numpy.{method}, at the edges", arrays)
    floats = [
        getattr(rng, x)(size=9999, dtype="f4") for x in ("random", "standard_normal", "standard_exponential")
    ]
    report_arrays("numpy, float32", floats)
    bounds = [(0, 2**27 - 1), (0, 2**27), (-(2**63), 2**63 - 1), (0, whole(spread(1, 2**40, (999,))))]
    report_arrays("numpy.integers", [rng.integers(low, high, 999) for low, high in bounds])

    def cube():
        return np.arange(210).reshape(5, 6, 7)

    items = np.arange(20000), list(range(600)), np.arange(100, dtype=np.uint8)[::-3], cube()
    report_arrays("numpy.shuffle", [earlier.shuffled(rng, x) for x in items])
    report_arrays("numpy.permuted", [rng.permuted(cube(), axis=axis) for axis in (None, 0, -1)])
    report_arrays(
        "numpy.dirichlet, at the edges", [rng.dirichlet(x, 9) for x in ([0, 0], [1, INF], [NAN, 1])]
    )
    report_arrays(
        "numpy.multivariate_normal, at the edges", [rng.multivariate_normal([INF, 1], np.eye(2), 9)]
    )

    class Derived(SeedSequence):
        pass

    seeds = 0, 2**64, [1, 2, 3], SeedSequence(7, spawn_key=(1,), pool_size=8), Derived(7)
    report_arrays("numpy, seeds", [door.BitGenerator(seed).random_raw(9) for seed in seeds])
    steps = 1000, -1, 2**63, 2**127, 3**130
    report_arrays("numpy, advance", [door.BitGenerator(1).advance(n).random_raw(9) for n in steps])


new_laws()
compositions()
rounded()
inversions()
numpy_door()
