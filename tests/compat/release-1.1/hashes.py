"""Prints hashes of the samples of every method of grandrng 1.1.0. Frozen, as is its output.

The four columns are format 1, format 2, keyed ids and keyed pairs. No parameter comes from libm, a BLAS or
one of NumPy's generators, so the output is the same on every machine.
"""

import hashlib
import math

import numpy as np
from grandrng import Density, Keyed, default_rng

INF = math.inf
IDS, COMPONENTS = 1000, 3
SHAPE = (IDS, COMPONENTS)

F64 = ("f8",)
REALS = ("f8", "f4")
# The types that hold every count of that many bits.
BITS_63 = ("i8", "u8")
BITS_31 = (*BITS_63, "f8", "i4", "u4")
BITS_24 = (*BITS_31, "f4")
BITS_7 = (*BITS_24, "i1", "u1")
BITS_1 = (*BITS_7, "?")


def words(salt, shape=SHAPE):
    data = hashlib.shake_128(repr(salt).encode()).digest(8 * math.prod(shape))
    return np.frombuffer(data, "<u8").reshape(shape)


def spread(lo, hi, shape=SHAPE):
    """Numbers from lo to hi, both positive, with as many in each octave."""
    first, last = np.array([lo, hi], np.float64).view(np.uint64)
    return (first + words((lo, hi), shape) % (last - first)).view(np.float64)


def between(lo, hi, shape=SHAPE):
    return lo + (hi - lo) * ((words((lo, hi), shape) >> np.uint64(11)).astype(np.float64) * 2.0**-53)


def whole(numbers):
    return numbers.astype(np.int64)


def below(x):
    return math.nextafter(x, 0)


def report(name, draw, keyed=True):
    """Print a hash, for each source, of all that draw(source) yields. source() gives fresh noise."""
    stream = int(words(name, (1,))[0])
    generators = [default_rng(2024, stream, format=version) for version in (1, 2)]
    noise, ids, steps = Keyed(2024, stream), words("ids", (IDS,)), iter(range(10**9))
    sources = [
        lambda single=False: generators[0],
        lambda single=False: generators[1],
        lambda single=False: noise.at(next(steps), 77 if single else ids, first_component=0 if single else 6),
        lambda single=False: noise.at_pairs(next(steps), 77 if single else ids, 5),
    ]
    columns = []
    for source in sources if keyed else sources[:2]:
        digest = hashlib.sha256()
        for samples in map(np.asarray, draw(source)):
            digest.update(f"{samples.dtype.str} {samples.shape}".encode() + samples.tobytes())
        if len(columns) < 2:
            digest.update(source().save().encode())
        columns.append(digest.hexdigest()[:8])
    print(*(f"{column:>8}" for column in [*columns, "-", "-"][:4]), name)


def law(method, numbers, arrays=(), check=lambda samples: samples):
    """Hash a method in every form. A case is the types that hold its samples, and then its parameters."""

    def call(source, *parameters, **options):
        return check(getattr(source, method)(*parameters, **options))

    def fills(cases, **options):
        def draw(source):
            for dtypes, *parameters in cases:
                for dtype in dtypes:
                    yield call(source(), *parameters, size=SHAPE, dtype=dtype, **options)
            dtypes, *parameters = cases[0]
            for dtype in ("c16", "c8") if dtypes == REALS else ():
                yield call(source(), *parameters, size=SHAPE, dtype=dtype, **options)

        return draw

    def singles(**options):
        def draw(source):
            for dtypes, *parameters in numbers:
                for dtype in dtypes[:2]:
                    given = options if dtype == dtypes[0] != "u8" else {"dtype": dtype, **options}
                    yield [call(source(single=True), *parameters, **given) for _ in range(4)]

        return draw

    report(f"{method}, numbers", fills(numbers))
    report(f"{method}, numbers, one at a time", singles())
    if not arrays:
        return
    report(f"{method}, each=True", fills(numbers, each=True))
    report(f"{method}, each=True, one at a time", singles(each=True))
    # The cases of numbers, side by side in one array.
    in_turn = []
    for dtype in numbers[0][0][:2]:
        columns = zip(*(parameters for dtypes, *parameters in numbers if dtype in dtypes))
        in_turn.append(((dtype,), *(np.resize(column, SHAPE) for column in columns)))
    report(f"{method}, arrays", fills([*arrays, *in_turn]))


def clear_of_pi(angles):
    """A float32 angle at either end is left out, since it could round to beyond pi."""
    array = np.asarray(angles)
    if array.dtype.char in "fF":
        assert max(np.abs(array.real).max(), np.abs(array.imag).max()) < 3.141592
    return angles


def cases(dtypes, *parameters):
    return [(dtypes, *(given if isinstance(given, tuple) else (given,))) for given in parameters]


def real_laws():
    locations, scales = between(-5, 5), spread(1e-3, 1e3)
    for method in ("random", "standard_normal", "standard_exponential", "standard_cauchy"):
        law(method, [(REALS,)])
    for method in ("normal", "laplace", "cauchy"):
        law(
            method,
            cases(REALS, (0.1, 1.7), (3.0, 0.0), (0.0, 1e-30), (1e30, 1e36)) + cases(F64, (1e300, 1e299)),
            cases(
                REALS,
                (locations, scales),
                (locations.astype(np.float32), 2),
                (whole(locations)[0], scales[:, :1]),
                (0.0, spread(1e-45, 1e-35)),
            ),
        )
    for method in ("exponential", "rayleigh", "maxwell"):
        law(
            method,
            cases(REALS, 1.7, 0.0, 2e-38, 1e36) + cases(F64, 3e-308, 1e300),
            cases(REALS, scales, whole(scales)) + cases(F64, spread(3e-308, 1e300)),
        )
    law(
        "uniform",
        cases(REALS, (-0.7, 2.3), (0.1, 0.1), (-1.0, 0.0), (1.0, 1.0000003)) + cases(F64, (-8e307, 8e307)),
        cases(REALS, (locations, 5 + scales), (-6, whole(locations))),
    )

    shapes = spread(1e-3, 1e3)
    law(
        "gamma",
        cases(
            REALS, (2.5, 0.3), (1.0, 1.0), (below(1), 1.0), (1e-3, 1e20), (50.0, 2.0), (0.0, 1.0), (1.0, 0.0)
        )
        + cases(F64, (1e300, 1e-200)),
        cases(REALS, (shapes, spread(0.01, 50))),
    )
    law("standard_gamma", cases(REALS, 2.5, 0.3, 0.0), cases(REALS, shapes))
    law("chisquare", cases(REALS, 3.0, 2.0, below(2), 100.0, 5e-324), cases(REALS, shapes))
    law(
        "beta",
        cases(REALS, (2.0, 3.0), (0.5, 0.7), (0.002, 0.001), (50.0, 0.3), (1e12, 1e9)),
        cases(REALS, (shapes, spread(0.01, 50))),
    )
    law(
        "truncated_normal",
        cases(
            REALS,
            (0.1, 1.7, -1.0, 2.0),
            (0.0, 1.0, -INF, INF),
            (0.0, 1.0, 5.0, INF),
            (0.0, 1.0, -INF, -1000.0),
            (0.0, 1.0, 1.0, 1.001),
        ),
        cases(REALS, (between(-1, 1), spread(0.5, 2), locations, locations + spread(1e-4, 30))),
    )

    # With arrays, the radius of Student's t is found in one of three ways, by 2 e / df for an exponential e.
    law(
        "standard_t",
        cases(REALS, 3.0, 0.003, 1e-300, 2e18, 1e300),
        cases(REALS, shapes, spread(1e-5, 0.1), spread(1e16, 1e21)),
    )
    law(
        "lognormal",
        cases(REALS, (0.1, 0.7), (1.0, 0.0), (1.0, 0.01), (-40.0, 500.0)) + cases(F64, (708.0, 10.0)),
        cases(REALS, (locations, scales), (locations, spread(0.1, 3)))
        + cases(F64, (between(-708, 708), 3.0)),
    )
    law("weibull", cases(REALS, 1.7, 0.0, 0.005, 50.0, 1e30), cases(REALS, shapes))
    # With arrays, a kappa below 0.4 takes its proposals from a uniform, and any other from a normal.
    law(
        "vonmises",
        cases(REALS, (0.1, 1.7), (0.0, 0.0), (2.0, below(0.4)), (-2.0, 0.4), (100.0, 5.0), (1.0, 1e6))
        + cases(F64, (math.pi, 1e6), (-math.pi, 1e300), (1e300, 2.0)),
        cases(REALS, (between(-20, 20), shapes), (locations, between(0.3, 0.5))),
        clear_of_pi,
    )
    law(
        "maxwell_juttner",
        cases(REALS, 0.05, 1.0, 100.0, 1e-30) + cases(F64, 1e-300, 1e100),
        cases(REALS, shapes, spread(0.2, 5)),
    )


def count_laws():
    shares = between(0, 1)
    law(
        "poisson",
        cases(BITS_7, 4.5, 0.0, below(10), 10.0) + cases(BITS_31, 1000.5, 1.68e7) + cases(BITS_63, 9e18),
        cases(BITS_7, between(0, 20)) + cases(BITS_63, spread(1e-3, 9e18)),
    )
    law(
        "binomial",
        cases(BITS_7, (39, 0.5), (40, 0.5), (100.0, 0.9), (0, 0.3), (7, 1.0))
        + cases(BITS_63, (2**53 - 1, 0.3), (10**12, 1 - 3e-12)),
        cases(BITS_7, (whole(between(0, 120)), shares)) + cases(BITS_63, (whole(spread(1, 9e15)), shares)),
    )
    law("bernoulli", cases((*BITS_1, "i2", "u2"), 0.3, 0.0, 1.0), cases((*BITS_1, "i2"), shares))
    # Below a rate of 2**-20, the low bits of a sample are drawn apart.
    law(
        "geometric",
        cases(BITS_7, 0.5, 1.0) + cases(BITS_31, 9.53674e-7, 9.53673e-7) + cases(BITS_63, 1e-17),
        cases(BITS_7, between(0.5, 1)) + cases(BITS_63, spread(1e-17, 1)),
    )
    law(
        "negative_binomial",
        cases(BITS_24, (7.5, 0.4), (1.0, 0.2), (below(1), 0.2), (1e-3, 0.01), (3.0, 1.0))
        + cases(BITS_63, (100.0, 1e-9)),
        cases(BITS_24, (spread(0.01, 100), between(0.01, 1))) + cases(BITS_63, (2, spread(1e-12, 1))),
    )
    # From 2**27 values on, a sample takes a word of 64 bits. With arrays it always does.
    every = ("i8", "u8", "i4", "u4", "i2", "u2", "i1", "u1")
    law(
        "integers",
        cases(every, (1, 7), (5, 6))
        + cases((*every, "?"), (0, 2))
        + cases(("i8", "i4", "i2"), (-30000, 30000))
        + cases(every[:4], (0, 2**27 - 1), (0, 2**27))
        + cases(("i8",), (-(2**62), 2**62 + 2**61)),
        cases(every, (0, whole(between(1, 120))))
        + cases(("i8",), (whole(between(-9e18, 0)), whole(spread(1, 9e18))))
        + cases(("u8",), (words("least"), 2**64)),
    )
    report(
        "integers, with the endpoint",
        lambda source: (
            source().integers(low, high, SHAPE, dtype, endpoint=True)
            for low, high, dtype in [
                (1, 6, None),
                (0, 2**64 - 1, "u8"),
                (-(2**63), 2**63 - 1, "i8"),
                (9, None, "u1"),
            ]
        ),
    )


def in_both_widths(name, method, *arguments):
    report(name, lambda source: (getattr(source(), method)(*arguments, size=IDS, dtype=x) for x in REALS))


def vectors():
    for dimension in (2, 3, 6):
        in_both_widths(f"direction({dimension})", "direction", dimension)
    covariances = {
        "regular": [[4, 1, 0], [1, 2, 0.3], [0, 0.3, 1]],
        "regular, in float32": np.array([[4, 1, 0], [1, 2, 0.3], [0, 0.3, 1]], np.float32),
        "nearly singular": [[1, 0.9999996, 0.5], [0.9999996, 1, 0.5], [0.5, 0.5, 1]],
        "singular": np.eye(6) - 1 / 6,
        "zero": np.zeros((2, 2)),
        "a tiny variance": [[1, 5e-9], [5e-9, 1e-16]],
    }
    for name, cov in covariances.items():
        in_both_widths(f"multivariate_normal, {name}", "multivariate_normal", np.arange(len(cov))[::-1], cov)


def densities():
    x, y = [1e-3, 1, 2, 2, 3, 700], [5, 1, 1, 3, 0.5, 1e-4]
    named = [
        ("normal", 0.1, 1.7),
        ("normal", 3, 0),
        ("uniform", -0.7, 2.3),
        ("uniform", 4, 4),
        ("exponential", 0.3),
        ("exponential", 0),
        ("gamma", 2.5, 0.3),
        ("beta", 0.5, 0.7),
        ("chisquare", 3),
        ("standard_t", 3),
        ("lognormal", 0.1, 0.7),
        ("lognormal", 0.1, 0),
        ("laplace", 0.1, 1.7),
        ("cauchy", 0.1, 1.7),
        ("weibull", 1.7),
        ("rayleigh", 1.7),
        ("truncated_normal", 0.1, 1.7, -1, 2),
        ("maxwell", 1.7),
        ("maxwell_juttner", 0.05),
    ]
    made = {
        "of a function": Density(lambda x: x * x / 2, -1, INF),
        "from_pdf": Density.from_pdf(lambda x: 1 / (1 + x * x), -3, 5, [0.5]),
        "polynomial": Density.polynomial([8, 0.5, -16, 0, 8]),
        "piecewise_linear": Density.piecewise_linear([0, 0.3, 1, 2.5], [1, 0, 2, 0.1]),
        "histogram": Density.histogram([0, 1, 3, 4], [2, 0, 5]),
        "point": Density.point(0.1),
        "placed": Density.tabulated(x, y).placed(0.1, 1.7),
        "mixture of densities": Density.mixture([(1, Density.point(511)), (2, Density.tabulated(x, y))]),
        "mixture of named laws": Density.mixture([(1 + i % 3, *given) for i, given in enumerate(named)]),
    }
    for rule in ("step", "linear", "linear_log", "log_linear", "log_log"):
        made[f"tabulated, {rule}"] = Density.tabulated(x, y, rule)
    for name, density in made.items():
        in_both_widths(f"Density {name}", "sample", density)


def shuffled(rng, items, **options):
    rng.shuffle(items, **options)
    return items


def selections():
    def of_generator(name, *calls):
        report(name, lambda source: (call(source()) for call in calls), keyed=False)

    def cube():
        return np.arange(210).reshape(5, 6, 7)

    weights = words("weights", (4096,)) % np.uint64(7)
    p = weights / int(weights.sum())
    of_generator(
        "choice",
        lambda rng: rng.choice(10),
        lambda rng: rng.choice(2**27 - 1, 1000),
        lambda rng: rng.choice(2**27, 1000),
        lambda rng: rng.choice(cube(), (3, 2), axis=1),
    )
    of_generator(
        "choice, with p",
        lambda rng: rng.choice(3, p=[0.25, 0, 0.75]),
        lambda rng: rng.choice(p.size, SHAPE, p=p),
        lambda rng: rng.choice([7, 8, 9], 1000, p=np.array([0.1, 0.2, 0.7], np.float32)),
    )
    of_generator(
        "choice, without replacement",
        lambda rng: rng.choice(10, replace=False),
        lambda rng: rng.choice(1500, 1500, replace=False),
        lambda rng: rng.choice(20000, 1500, replace=False, shuffle=False),
        lambda rng: rng.choice(2**62, 1500, replace=False),
        lambda rng: rng.choice(cube(), (2, 2), replace=False, axis=2),
    )
    of_generator(
        "choice, with p and without replacement",
        lambda rng: rng.choice(p.size, 1500, replace=False, p=p),
        lambda rng: rng.choice(p.size, 0, replace=False, p=p),
        lambda rng: rng.choice(4, 3, replace=False, p=[1e-320, 1, 0, 2e-320]),
    )
    of_generator(
        "shuffle",
        lambda rng: shuffled(rng, np.arange(200000)),
        lambda rng: shuffled(rng, np.arange(513, dtype=np.float32)),
        lambda rng: shuffled(rng, np.arange(100, dtype=np.uint8)[::-3]),
        lambda rng: shuffled(rng, cube()),
        lambda rng: shuffled(rng, cube(), axis=1),
        lambda rng: shuffled(rng, list(range(600))),
        lambda rng: shuffled(rng, np.arange(50).astype(object)).tolist(),
        lambda rng: shuffled(rng, np.arange(100).view("i8,i8")).tolist(),
        lambda rng: shuffled(rng, np.arange(0)),
    )
    of_generator(
        "permutation",
        lambda rng: rng.permutation(1000),
        lambda rng: rng.permutation([5, 6, 7, 8]),
        lambda rng: rng.permutation(cube(), axis=2),
    )
    of_generator(
        "permuted",
        lambda rng: rng.permuted(cube()),
        lambda rng: rng.permuted(cube().T),
        lambda rng: rng.permuted(cube(), axis=0),
        lambda rng: rng.permuted(cube(), axis=-1, out=np.empty((5, 6, 7))),
    )
    of_generator("bytes", lambda rng: np.frombuffer(rng.bytes(0) + rng.bytes(5) + rng.bytes(1001), np.uint8))
    of_generator(
        "random_raw",
        lambda rng: np.uint64(rng.random_raw()),
        lambda rng: np.uint64(rng.random_raw(dtype=np.uint32)),
        lambda rng: rng.random_raw(SHAPE),
        lambda rng: rng.random_raw(SHAPE, dtype=np.uint32),
    )
    of_generator(
        "spawn", lambda rng: np.array([(x.seed, x.stream) for x in rng.spawn(2) + rng.spawn(1)], "u8")
    )
    of_generator(
        "out, part and threads",
        lambda rng: rng.normal(out=np.zeros((40, 30), order="F")[::-1, ::2]),
        lambda rng: rng.standard_t(spread(1, 9, (30,)), out=np.zeros((40, 30), ">f4")),
        lambda rng: rng.geometric(0.3, (4, 5), part=((10, 20), (3, 7))),
        lambda rng: rng.weibull(spread(1, 9, (5,)), (4, 5), dtype="c8", part=((10, 20), (3, 7))),
        lambda rng: rng.direction(7, 10001, threads=2),
        lambda rng: rng.vonmises(3.0, 2.0, 300000, threads=2),
    )


real_laws()
count_laws()
vectors()
densities()
selections()
