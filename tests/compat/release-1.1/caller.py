"""A Python program written against grandrng 1.1.0, using all of its interface. Frozen, as is its output.

Every argument is passed by keyword and by position, since names and order are part of the interface. It
prints nothing that may change: no message, no instruction set, no last bit from libm or NumPy's samplers.
"""

import copy
import hashlib
import math
import pickle

import grandrng
import numpy as np
from grandrng import Density, Generator, Keyed, KeyedStep, Part, default_rng
from scipy import stats


def show(what, result):
    array = np.asarray(result)
    digest = hashlib.sha256(array.tobytes()).hexdigest()[:16]
    print(f"{what}: {type(result).__name__} of {array.dtype}, shape {array.shape}, {digest}")


def expect(holds, what):
    print(f"{what}: {'yes' if holds else 'NO'}")


def expect_refusal(what, error, call):
    try:
        call()
        print(f"{what}: ACCEPTED")
    except error:
        print(f"{what}: {error.__name__}")


WELL = Density.polynomial([0, 0, -2, 0, 1])

# Each method's parameters in order, and how many of them have no default.
LAWS = {
    "random": ({}, 0),
    "standard_normal": ({}, 0),
    "standard_exponential": ({}, 0),
    "standard_gamma": ({"shape": 2.5}, 1),
    "standard_cauchy": ({}, 0),
    "normal": ({"loc": 0.1, "scale": 1.7}, 0),
    "uniform": ({"low": -0.7, "high": 2.3}, 0),
    "exponential": ({"scale": 1.7}, 0),
    "gamma": ({"shape": 2.5, "scale": 0.3}, 1),
    "beta": ({"a": 0.5, "b": 2}, 2),
    "chisquare": ({"df": 3}, 1),
    "standard_t": ({"df": 3}, 1),
    "lognormal": ({"mean": 0.1, "sigma": 0.7}, 0),
    "laplace": ({"loc": 0.1, "scale": 1.7}, 0),
    "cauchy": ({"loc": 0.1, "scale": 1.7}, 0),
    "weibull": ({"a": 1.7}, 1),
    "rayleigh": ({"scale": 1.7}, 0),
    "vonmises": ({"mu": 0.1, "kappa": 1.7}, 2),
    "truncated_normal": ({"loc": 0.1, "scale": 1.7, "low": -1, "high": math.inf}, 4),
    "maxwell": ({"scale": 1.7}, 0),
    "maxwell_juttner": ({"theta": 0.05}, 1),
    "poisson": ({"lam": 4.5}, 0),
    "binomial": ({"n": 20, "p": 0.3}, 2),
    "geometric": ({"p": 0.3}, 1),
    "negative_binomial": ({"n": 2.5, "p": 0.3}, 2),
    "bernoulli": ({"p": 0.3}, 0),
    "integers": ({"low": 3, "high": 90}, 1),
    "multivariate_normal": ({"mean": [1, 2], "cov": [[4, 1], [1, 2]]}, 2),
    "direction": ({"dimension": 3}, 1),
    "sample": ({"density": WELL}, 1),
}


def laws():
    rng, step = default_rng(42), Keyed(42).at(7, [12, 5])
    for name, (parameters, required) in LAWS.items():
        values = list(parameters.values())
        method, keyed = getattr(rng, name), getattr(step, name)
        show(f"{name}, one", method(*values))
        by_position, by_keyword = method(*values, (2, 9)), method(**parameters, size=(2, 9))
        defaults = method(*values[:required], size=(2, 9))
        options = method(*values, out=np.empty_like(defaults), threads=2, part=None, each=False)
        show(name, np.stack([by_position, by_keyword, defaults, options, keyed(**parameters, size=(2, 9))]))


def options():
    rng = default_rng(42)
    show("random", rng.random(5, np.float32, np.empty(5, np.float32)))
    show("standard_normal", rng.standard_normal(5, np.float32, np.empty(5, np.float32)))
    show("standard_gamma", rng.standard_gamma(2.5, 5, np.float32, np.empty(5, np.float32)))
    show("standard_exponential", rng.standard_exponential(5, np.float32, "inv", np.empty(5, np.float32)))
    show("method", rng.standard_exponential(size=5, dtype="f8", method="zig", out=None))
    show("integers", rng.integers(1, 6, 50, np.int16, True))
    show("endpoint", rng.integers(low=1, high=6, size=50, dtype=np.uint8, endpoint=True))
    for dtype in (int, bool, np.uint32):
        show("one integer", rng.integers(2, dtype=dtype))
    cov = [[4, 1], [1, 2]]
    show("multivariate_normal", rng.multivariate_normal([1, 2], cov, 3, "raise", 1e-9))
    for method in ("svd", "eigh", "cholesky"):
        show(method, rng.multivariate_normal([1, 2], cov, check_valid="ignore", tol=1e-9, method=method))

    show("broadcast", rng.normal([[1], [2]], [1, 2, 3]))
    show("no dimensions", rng.gamma(np.array(2.5)))
    show("each", rng.gamma(2.5, each=True))
    show("complex", rng.normal(size=4, dtype=np.complex64))
    show("mask", rng.bernoulli(0.3, 50, dtype=bool))
    show("empty", rng.poisson(size=(0, 3)))
    field = np.zeros((6, 7))
    interior = field[1:-1, 1:-1]
    expect(rng.uniform(out=interior) is interior, "out is returned")
    show("strided", field)
    where = Part(shape=(10, 20), start=(3, 4))
    print("part:", where.shape, where.start, tuple(where))
    show("part", rng.normal(size=(2, 5), part=where))
    show("part as a pair", rng.normal(size=5, part=(100, 7)))
    show("threads", rng.normal(size=100000, threads=3))

    before = rng.position
    expect_refusal("a negative scale", ValueError, lambda: rng.normal(0, -1))
    expect_refusal("a NaN among the means", ValueError, lambda: rng.poisson([1, math.nan]))
    expect_refusal("counts too large", ValueError, lambda: rng.poisson(1e6, 3, dtype=np.int8))
    expect_refusal("an unknown keyword", TypeError, lambda: rng.normal(sise=3))
    expect_refusal("reals as integers", TypeError, lambda: rng.normal(size=3, dtype=int))
    expect_refusal(
        "a correlation of 5",
        ValueError,
        lambda: rng.multivariate_normal([0, 0], [[1, 5], [5, 1]], check_valid="raise"),
    )
    expect(rng.position == before, "an error leaves the position")


def selections():
    rng, grid = default_rng(42), np.arange(12).reshape(3, 4)
    show("choice, one", rng.choice(10))
    show("choice", rng.choice(grid, 2, False, [0.125, 0.125, 0.25, 0.5], 1, True))
    show("choice", rng.choice(a=grid, size=5, replace=True, p=None, axis=0, shuffle=False, threads=2))
    show("choice into", rng.choice([7, 8, 9], out=np.empty(6, np.int64), part=(100, 3)))
    items = list(range(9))
    expect(rng.shuffle(items) is None, "shuffle returns nothing")
    show("shuffle", items)
    rng.shuffle(grid, 1)
    rng.shuffle(x=grid, axis=0)
    show("shuffle", grid)
    show("permutation", np.stack([rng.permutation(grid, 1), rng.permutation(x=grid, axis=0)]))
    show("permuted", np.stack([rng.permuted(grid), rng.permuted(x=grid, axis=1, out=np.empty_like(grid))]))
    print("bytes:", rng.bytes(3).hex(), rng.bytes(length=9).hex())
    print("random_raw:", rng.random_raw(), rng.random_raw(2, False))
    show("random_raw", rng.random_raw(size=5, output=True, dtype=np.uint32))


def state():
    seeds = [
        42,
        np.uint64(2**64 - 1),
        2**64,
        [1, 2],
        np.array([3]),
        np.random.SeedSequence(5, spawn_key=(1,)),
    ]
    print("seeds:", *(default_rng(seed).seed for seed in seeds))
    expect(default_rng().seed != Generator(None).seed != Keyed().seed, "no seed takes a new one")
    rng = Generator(seed=42, stream=7, format=1, threads=2)
    print("properties:", rng.seed, rng.stream, rng.format, rng.position, rng.threads, default_rng(1).format)
    expect(default_rng(seed=42, stream=7, format=1, threads=2).save() == rng.save(), "default_rng")
    expect(Generator(42, 7).save() == grandrng.random.default_rng(42, 7).save(), "random.default_rng")
    expect(default_rng(rng) is rng and rng.bit_generator is rng, "a generator stands for itself")
    rng.threads = 3
    rng.seek(5)
    rng.seek(position=10**12)
    print(rng.save(), sorted(rng.state.items()))
    other = default_rng(0)
    other.state = rng.state
    restored = [Generator.restore(rng.save()), Generator.restore(text=rng.save().encode()), other]
    copies = [copy.copy(rng), copy.deepcopy(rng), pickle.loads(pickle.dumps(rng))]
    show("copies", [x.normal() for x in [*restored, *copies, rng]])
    expect_refusal("damage", ValueError, lambda: Generator.restore(rng.save()[:-1]))
    for child in rng.spawn(1) + rng.spawn(n_children=1):
        print("child:", child.save(), child.threads)
    print("the first child of a sequence:", default_rng(np.random.SeedSequence(5)).spawn(1)[0].save())
    print("seed_seq:", default_rng(42).seed_seq.entropy, rng.seed_seq.entropy)

    expect(isinstance(rng, np.random.BitGenerator), "it is a bit generator")
    before = rng.position
    np.random.default_rng(rng).dirichlet([1, 2, 3])
    expect(rng.position > before, "NumPy draws from it")
    calls = rng.ctypes
    rng.seek(9)
    print("NumPy's words:", calls.next_uint64(calls.state), calls.next_uint32(calls.state), end=" ")
    print(calls.next_double(calls.state).hex(), rng.position)
    expect(grandrng.isa() in ("scalar", "sse2", "avx2", "avx512", "neon"), "isa")
    expect(grandrng.__version__.startswith("1."), "the version")


def keyed():
    noise = Keyed(seed=42, stream=7, threads=2)
    print("keyed:", noise.seed, noise.stream, Keyed([1, 2]).seed)
    expect(noise == Keyed(42, 7) != Keyed(42) and hash(noise) == hash(Keyed(42, 7)), "equality")
    ids = np.array([17, -4, 2**40])
    step = noise.at(step=100, ids=ids, components=2, first_component=3)
    expect(isinstance(step, KeyedStep), "at gives a KeyedStep")
    show("at", step.normal())
    show("at", noise.at(-1, [2**64 - 1, -1, 5], 4).poisson(4.5))
    show("one id", noise.at(1, 5).uniform())
    pairs = noise.at_pairs(step=1, first_ids=ids, second_ids=5, components=2, first_component=3)
    show("at_pairs", pairs.normal())
    show("at_pairs", noise.at_pairs(1, ids[:, None], ids.astype(np.int32), 2).gamma([1, 2]))
    opened = pickle.loads(pickle.dumps((noise, pairs)))
    expect(opened[0] == noise and np.array_equal(opened[1].normal(), pairs.normal()), "pickles")


def square(x):
    return x * x


def densities():
    x, y = [1, 2, 8], [4, 1, 2]
    twice = {
        "Density": (Density(square, -1, 2, [0.5]), Density(g=square, low=-1, high=2, points=[0.5])),
        "from_pdf": (
            Density.from_pdf(square, 1, 2, [1.5]),
            Density.from_pdf(pdf=square, low=1, high=2, points=[1.5]),
        ),
        "polynomial": (Density.polynomial(y, -1, 3), Density.polynomial(coefficients=y, low=-1, high=3)),
        "piecewise_linear": (Density.piecewise_linear(x, y), Density.piecewise_linear(knots=x, weights=y)),
        "histogram": (Density.histogram(x, y[1:]), Density.histogram(edges=x, counts=y[1:])),
        "tabulated": (Density.tabulated(x, y), Density.tabulated(x=x, y=y, interpolation="log_log")),
        "point": (Density.point(511), Density.point(value=511)),
        "mixture": (
            Density.mixture([(1, WELL)]),
            Density.mixture(components=[(1, WELL), (2, "normal", 5, 4)]),
        ),
        "placed": (WELL.placed(1, 2), WELL.placed(loc=1, scale=2)),
        "defaults": (Density(square), WELL.placed()),
    }
    rng = default_rng(42)
    for name, (first, second) in twice.items():
        show(name, np.stack([rng.sample(first, 999), rng.sample(pickle.loads(pickle.dumps(second)), 999)]))
        print(f"  support {second.support}, log_normalizer {second.log_normalizer:.9f}")
    expect(0 <= WELL.estimated_error < 1e-9 and 0 <= WELL.marked_share < 0.1, "the reports")
    expect_refusal("no mass", ValueError, lambda: Density.histogram(x, [0, 0]))

    # SciPy's functions use libm, so only the first digits are shown.
    frozen = Density.from_scipy(stats.expon(1, 2))
    newer = Density.from_scipy(distribution=stats.Uniform(a=1.0, b=3.0), points=[2])
    for density in (frozen, newer):
        print(f"from_scipy: from {density.support[0]:.3f}, mean {rng.sample(density, 10**5).mean():.1f}")


laws()
options()
selections()
state()
keyed()
densities()
