"""A Python program that uses all that grandrng 1.2.0 added to the interface. Frozen, as is its output.

Every argument is passed by keyword and by position, since names and order are part of the interface. It
prints nothing that may change: no message, no instruction set, no last bit from libm or NumPy's samplers.
"""

import copy
import hashlib
import math

import grandrng
import numpy as np
from grandrng import Keyed, Quantile, Sobol, default_rng
from grandrng import numpy as door
from numpy.random import SeedSequence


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


# Each method's parameters in order, and how many of them have no default.
NEW_LAWS = {
    "gumbel": ({"loc": 0.1, "scale": 1.7}, 0),
    "logistic": ({"loc": 0.1, "scale": 1.7}, 0),
    "pareto": ({"a": 3}, 1),
    "power": ({"a": 2.5}, 1),
    "triangular": ({"left": -0.7, "mode": 0.3, "right": 2.3}, 3),
    "f": ({"dfnum": 5, "dfden": 10}, 2),
    "noncentral_chisquare": ({"df": 4, "nonc": 3}, 2),
    "noncentral_f": ({"dfnum": 5, "dfden": 10, "nonc": 3}, 3),
    "wald": ({"mean": 1.7, "scale": 2.3}, 2),
    "henyey_greenstein": ({"g": 0.3}, 1),
    "hypergeometric": ({"ngood": 70, "nbad": 130, "nsample": 100}, 3),
    "zipf": ({"a": 1.5}, 1),
    "logseries": ({"p": 0.9}, 1),
    "dirichlet": ({"alpha": [0.5, 1, 2]}, 1),
    "multinomial": ({"n": 20, "pvals": [0.25, 0.125, 0.625]}, 2),
    "multivariate_hypergeometric": ({"colors": [13, 13, 26], "nsample": 5}, 2),
}
LAWS = NEW_LAWS | {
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
    "poisson": ({"lam": 4.5}, 0),
    "binomial": ({"n": 20, "p": 0.3}, 2),
    "geometric": ({"p": 0.3}, 1),
    "negative_binomial": ({"n": 2.5, "p": 0.3}, 2),
    "bernoulli": ({"p": 0.3}, 0),
    "integers": ({"low": 3, "high": 90}, 1),
    "multivariate_normal": ({"mean": [1, 2], "cov": [[4, 1], [1, 2]]}, 2),
}
NOT_IN_NUMPY = ("henyey_greenstein", "cauchy", "bernoulli")
INVERTED = (
    *("random", "standard_normal", "uniform", "normal", "exponential", "lognormal", "laplace", "cauchy"),
    *("weibull", "rayleigh", "gumbel", "logistic", "pareto", "power", "triangular", "henyey_greenstein"),
    *("bernoulli", "geometric", "integers"),
)


def call_each_way(what, source, name, size):
    method, (parameters, required) = getattr(source, name), LAWS[name]
    values = list(parameters.values())
    show(f"{what}.{name}, one", method(*values))
    ways = method(*values, size), method(**parameters, size=size), method(*values[:required], size=size)
    show(f"{what}.{name}", np.stack(ways))


def laws():
    rng, step = default_rng(42), Keyed(42).at(7, [12, 5])
    for name, (parameters, _) in NEW_LAWS.items():
        call_each_way("Generator", rng, name, (2, 9))
        keyed = getattr(step, name)(**parameters, size=(2, 9))
        getattr(rng, name)(**parameters, out=(out := np.empty_like(keyed)), threads=2, part=None, each=False)
        show(f"{name}, keyed and with options", np.stack([keyed, out]))
    show("broadcast", rng.triangular([[0], [1]], 2, [3, 4, 5]))
    show("an alpha for each vector", rng.dirichlet([[1, 2], [3, 4]], dtype=np.float32))
    show("an n for each vector", rng.multinomial([5, 50], [0.5, 0.25, 0], dtype=np.int32))
    show("a part of vectors", rng.dirichlet([1, 2, 3], 2, part=((10, 3), (4, 0))))
    show("marginals", rng.multivariate_hypergeometric([13, 26], 5, 3, "marginals"))
    show("count", rng.multivariate_hypergeometric([[13, 26], [4, 4]], [5, 3], method="count"))
    show("rounded", rng.standard_exponential(5, np.float32, rounded=True))
    show("rounded, keyed", step.normal(dtype=np.float32, rounded=True))
    show("rounded vectors", rng.direction(3, 2, dtype=np.float32, rounded=True))
    show("tol", rng.multivariate_normal([1, 2], [[2, 2.44949], [2.44949, 3]], 3, "raise", tol=1e-5))
    expect_refusal("a mode above right", ValueError, lambda: rng.triangular(0, 2, 1))
    expect_refusal("probabilities above 1", ValueError, lambda: rng.multinomial(5, [0.7, 0.7, 0]))
    expect_refusal("a masked mean", ValueError, lambda: rng.normal(np.ma.array([1, 2], mask=[0, 1])))
    show("masked items", rng.permutation(np.ma.array([1, 2, 3, 4], mask=[0, 1, 0, 0])).filled(0))

    sequence = SeedSequence(42)
    children = [default_rng(sequence).spawn(1)[0] for _ in range(2)]
    expect(children[0].save() != children[1].save(), "a sequence counts its children")
    show("those children", [child.random() for child in children])


def points():
    scrambled, given = Sobol(3, 42, 7), Quantile([[0, 0.1, 0.25], [0.5, 0.9, 1]])
    for name in INVERTED:
        call_each_way("Sobol", scrambled, name, 4)
        show(f"Quantile.{name}", getattr(given, name)(**LAWS[name][0]))
    plain = Sobol(dimension=3, seed=None, stream=0, scramble=False, threads=2)
    plain.seek(position=77)
    show("options", plain.normal(size=4, dtype=np.float32, out=np.empty((4, 3), np.float32), threads=1))
    show("endpoint", plain.integers(1, 6, 4, endpoint=True, dtype=np.int8))
    show("one quantile", Quantile(u=0.3, threads=2).normal())
    show("of floats", Quantile(np.float32([0.1, 0.9])).exponential())
    show("into out", given.geometric(0.3, dtype=np.int32, out=np.empty((2, 3), np.int32), threads=2))
    for each in plain, scrambled, Sobol(2, SeedSequence([1, 2])):
        print(each.dimension, each.seed, each.stream, each.position, each.save())
    expect(Sobol(2).seed != Sobol(2).seed, "no seed gives a fresh one")
    expect_refusal("a u of 2", ValueError, lambda: Quantile(2).normal())
    expect_refusal("no dimension", ValueError, lambda: Sobol(0))

    text = (
        "grand-sobol:1:0000000000000005:0000000000000001:000000000000002a:0000000000000007:00000000000003e9"
        ":dae68482"
    )
    restored = Sobol.restore(text=text, threads=2)
    expect(restored == Sobol.restore(text.encode()) == copy.copy(restored) != plain, "points are restored")
    show("they go on", restored.random(2))
    expect_refusal("damaged text", ValueError, lambda: Sobol.restore(text[:-1]))


def methods_of_numpy():
    rng = door.default_rng(seed=42)
    for name in LAWS:
        if name not in NOT_IN_NUMPY:
            call_each_way("numpy", rng, name, (2, 9))

    def room():
        return np.empty(5, np.float32)

    show("random", [rng.random(5, "f4", room()), rng.random(dtype="f4", out=room())])
    show("normal", [rng.standard_normal(5, "f4", room()), rng.standard_normal(dtype="f4", out=room())])
    show("gamma", [rng.standard_gamma(2, 5, "f4", room()), rng.standard_gamma(2, dtype="f4", out=room())])
    show("exponential", rng.standard_exponential(5, "f4", "inv", room()))
    show("the same by keyword", rng.standard_exponential(dtype="f4", method="zig", out=room()))
    show("integers", [rng.integers(1, 6, 9, "i2", True), rng.integers(6, size=9, dtype="i2", endpoint=True)])
    cov = [[4, 1], [1, 2]]
    show("multivariate_normal", rng.multivariate_normal([1, 2], cov, 3, "raise", 1e-9))
    show("its options", rng.multivariate_normal([1, 2], cov, check_valid="warn", tol=1e-9, method="eigh"))
    show("marginals", rng.multivariate_hypergeometric([13, 26], 5, 3, "marginals"))
    show("count", rng.multivariate_hypergeometric([13, 26], 5, method="count"))
    show("bytes", np.frombuffer(rng.bytes(5) + rng.bytes(length=11), np.uint8))

    table, p = np.arange(12).reshape(3, 4), [0.125, 0.25, 0.125, 0.5]
    show("choice, one", rng.choice(10))
    show("choice", rng.choice(table, 2, False, p, 1, False))
    show("the same by keyword", rng.choice(a=table, size=9, replace=True, p=p, axis=1, shuffle=True))
    show("permutation", [rng.permutation(table, 1), rng.permutation(x=table, axis=0)])
    show("permuted", [rng.permuted(table), rng.permuted(x=table, axis=1, out=np.empty_like(table))])
    rng.shuffle(table, 1)
    rng.shuffle(x=table, axis=0)
    show("shuffle", table)
    show("spawn", [child.random() for child in rng.spawn(1) + rng.spawn(n_children=2)])
    expect(math.isnan(rng.normal(math.nan)), "a NaN passes, as in NumPy")
    expect_refusal("a negative scale", ValueError, lambda: rng.normal(0, -1))
    print(rng.bit_generator.state)


def objects_of_numpy():
    bits = door.BitGenerator(seed=42)
    rng = door.Generator(bit_generator=bits)
    expect(isinstance(rng, np.random.Generator) and isinstance(bits, np.random.BitGenerator), "the classes")
    expect(door.default_rng(rng) is rng and door.default_rng(bits).bit_generator is bits, "default_rng")
    expect(type(grandrng.random.default_rng(bits)) is grandrng.numpy.Generator, "Dask's default_rng")
    expect(type(door.default_rng(np.random.PCG64(1))) is np.random.Generator, "NumPy's own stay NumPy's")
    expect(bits.seed_seq.entropy == 42, "seed_seq")
    show("random_raw, one", bits.random_raw())
    show("random_raw", [bits.random_raw(3, True), bits.random_raw(size=3, output=True)])
    expect(bits.random_raw(3, output=False) is None, "words are thrown away")
    expect(bits.advance(delta=1000) is bits, "advance")
    show("jumped", [bits.jumped().random_raw(), bits.jumped(jumps=2).random_raw(), bits.random_raw()])
    show("spawn", [child.random_raw() for child in bits.spawn(2)])
    with bits.lock:
        show("ctypes", np.uint64(bits.ctypes.next_uint64(bits.ctypes.state)))

    text = "grand:2:00000000000007e8:0000000000000007:0000000000000000:2fc1a841"
    bits.state = {"bit_generator": "grandrng", "state": text}
    show("a stored state goes on", rng.normal(size=3))
    own = default_rng(42)
    show("on a grandrng.Generator", door.default_rng(own).gamma(2.5, size=3))
    expect(own.position == 3, "whose position it shares")


laws()
points()
methods_of_numpy()
objects_of_numpy()
