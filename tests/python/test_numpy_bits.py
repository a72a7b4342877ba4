"""The bits of grandrng.numpy, against docs/design/numpy-stream.md. As a program it prints their hashes."""

import ast
import copy
import hashlib
import itertools
import json
import math
import os
import pickle
import re
import subprocess
import sys
from pathlib import Path

import grandrng
import numpy as np
import pytest
from grandrng.numpy import BitGenerator, Generator, default_rng
from numpy.random import SeedSequence

LAWS = {
    "random": (),
    "standard_normal": (),
    "standard_exponential": (),
    "standard_cauchy": (),
    "standard_gamma": (0.3,),
    "standard_t": (5.0,),
    "beta": (0.5, 3.0),
    "binomial": (200, 0.3),
    "chisquare": (3.0,),
    "exponential": (49.0,),
    "f": (3.0, 5.0),
    "gamma": (2.5, 3.0),
    "geometric": (0.2,),
    "gumbel": (1.0, 3.0),
    "hypergeometric": (20, 30, 10),
    "laplace": (1.0, 3.0),
    "logistic": (1.0, 3.0),
    "lognormal": (1.0, 0.5),
    "logseries": (0.6,),
    "negative_binomial": (5.5, 0.4),
    "noncentral_chisquare": (3.0, 2.0),
    "noncentral_f": (3.0, 5.0, 2.0),
    "normal": (1.0, 3.0),
    "pareto": (3.0,),
    "poisson": (3.5,),
    "power": (2.0,),
    "rayleigh": (3.0,),
    "triangular": (0.0, 1.0, 3.0),
    "uniform": (1.0, 4.0),
    "vonmises": (3.0, 2.0),
    "wald": (1.0, 2.0),
    "weibull": (2.0,),
    "zipf": (2.5,),
}
WITH_DTYPE = ["random", "standard_normal", "standard_exponential", "standard_gamma"]
ANSWERS = Path(__file__).parent / "numpy_answers.json"
N = 5000


def twin(rng):
    """Return a grandrng.Generator at the same position. Other tests compare that with C++."""
    return grandrng.Generator.restore(rng.bit_generator.state["state"])


def same(a, b):
    return np.array_equal(a, b, equal_nan=True)


@pytest.mark.parametrize("name", LAWS)
def test_every_way_to_ask_gives_the_samples_of_each(name):
    numbers, rng = LAWS[name], default_rng(1)
    wanted = getattr(twin(rng), name)(*numbers, size=N, each=True)
    draw = getattr(rng, name)
    pieces = [[draw(*numbers) for _ in range(300)], draw(*numbers, size=1), draw(*numbers, size=())]
    pieces += [draw(*numbers, size=n) for n in (0, 7, (3, 33), 1500)]
    for which, x in enumerate(numbers):
        for array in [x] * 5, np.full((2, 3), x), np.full((9, 4), x)[::2].T, np.array(x)[()], np.array(x):
            pieces.append(draw(*numbers[:which], array, *numbers[which + 1 :]))
        pieces.append(draw(*numbers[:which], np.full((3, 1), x), *numbers[which + 1 :], size=(2, 3, 100)))
    drawn = np.concatenate([np.ravel(piece) for piece in pieces])
    assert same(drawn, wanted[: drawn.size]) and twin(rng).position == drawn.size


def test_broadcasting_pairs_each_element_with_its_own_parameters():
    source = np.random.default_rng(1)
    for _ in range(300):
        size = tuple(source.choice([1, 1, 2, 3], source.integers(1, 6)))
        shapes = [[source.choice([1, n]) for n in size][source.integers(len(size)) :] for _ in range(2)]
        loc, scale = (np.asarray(source.random(shape), order=source.choice(["C", "F"])) for shape in shapes)
        for make in default_rng, grandrng.default_rng:
            assert same(
                make(1).normal(loc[::-1], scale, size), loc[::-1] + scale * make(1).standard_normal(size)
            )
            whole = np.broadcast_shapes(*shapes)
            assert same(make(1).normal(loc, scale), loc + scale * make(1).standard_normal(whole))
    many = np.arange(2.0**17).reshape((2,) * 17)
    assert same(default_rng(1).normal(many), many + default_rng(1).standard_normal(many.shape))


@pytest.mark.parametrize("name", WITH_DTYPE)
def test_floats_are_rounded_doubles(name):
    numbers = LAWS[name]
    doubles = getattr(default_rng(1), name)(*numbers, size=N)
    draw = getattr(default_rng(1), name)
    pieces = [[draw(*numbers, dtype="f4") for _ in range(100)], draw(*numbers, size=900, dtype=np.float32)]
    pieces.append(draw(*numbers, dtype=np.float32, out=np.empty((40, 100), np.float32, order="F")).T.ravel())
    assert same(np.concatenate(pieces), doubles.astype(np.float32))


def test_floats_stay_inside_the_support():
    rng = default_rng(1)
    while not (near_one := np.flatnonzero(rng.random(1 << 20).astype(np.float32) == 1)).size:
        pass
    for size in None, 1:
        at = Generator(copy.copy(rng.bit_generator).advance(near_one[0] - (1 << 20)))
        assert at.random(size, np.float32) == 1 - 2**-24
    tiny = np.maximum(default_rng(1).standard_gamma(0.01, 100).astype(np.float32), np.float32(2**-149))
    assert same(default_rng(1).standard_gamma(0.01, 100, np.float32), tiny) and tiny.min() == 2**-149
    mixed = default_rng(1).standard_gamma([0.01] * 99 + [0], dtype=np.float32)
    assert same(mixed, [*tiny[:99], 0]) and default_rng(1).standard_gamma(0, dtype=np.float32) == 0


def test_integers_have_the_bits_of_the_class_for_each_element():
    highs = np.random.default_rng(1).choice([1, 2, 100, 2**27 - 1, 2**27, 2**27 + 1, 2**40, 2**63 - 1], N)
    for low, high in (0, highs), (-highs, 0), (5, 5 + highs % 2**27 + 1), (0, highs | 2**30):
        single = twin(default_rng(1))
        wanted = [single.integers(*pair) for pair in np.broadcast(low, high)]
        assert same(default_rng(1).integers(low, high), wanted)
    for dtype in "i1", "u1", "i2", "u2", "i4", "u4", "u8":
        for high in 100, [100] * N:
            assert same(default_rng(1).integers(3, high, N, dtype), default_rng(1).integers(3, 100, N))


EDGES = {
    "normal": ((-0.0, 1e305), lambda at: 1e305 * at.standard_normal()),
    "laplace": ((1e300, 1e299), lambda at: 1e300 + 1e299 * at.laplace()),
    "gumbel": ((0.0, 1e-310), lambda at: 1e-310 * at.gumbel()),
    "logistic": ((0.0, math.inf), lambda at: math.inf * at.logistic()),
    "exponential": ((1e-310,), lambda at: 1e-310 * at.standard_exponential()),
    "rayleigh": ((1e308,), lambda at: 1e308 * at.rayleigh()),
    "gamma": ((0.5, 1e308), lambda at: 1e308 * at.standard_gamma(0.5)),
    "uniform": ((-1e300, 1e300), lambda at: -1e300 + 2e300 * at.random()),
    "geometric": ((2e-19,), lambda at: min(math.ceil(at.standard_exponential() / 2e-19), 2**63 - 1)),
    "beta": ((math.nan, 1.0), lambda at: math.nan * at.random()),
}


@pytest.mark.parametrize("name", EDGES)
def test_edges_take_their_own_positions_and_change_no_neighbour(name):
    (edge, formula), at = EDGES[name], default_rng(1)
    is_edge = np.random.default_rng(1).random(2000) < 0.3
    wanted = [formula(at) if own else getattr(at, name)(*LAWS[name]) for own in is_edge]
    arrays = [np.where(is_edge, *pair) for pair in zip(edge, LAWS[name], strict=True)]
    assert same(getattr(default_rng(1), name)(*arrays), wanted)
    draw, at = getattr(default_rng(1), name), default_rng(1)
    assert same([draw(*edge), *draw(*edge, size=50)], [formula(at) for _ in range(51)])


def test_a_lognormal_beyond_the_librarys_range():
    with np.errstate(over="ignore"):
        wanted = np.exp(-800 + 500 * default_rng(1).standard_normal(N))
    assert np.allclose(default_rng(1).lognormal(-800, 500, N), wanted, rtol=1e-15, atol=1e-322)


@pytest.mark.parametrize("n", [1, 9, 100, 50_000])
@pytest.mark.parametrize("population", [1, 2, 7, 5000])
def test_weighted_choice_searches_the_running_sums(population, n):
    source = np.random.default_rng(population)
    p = source.random(population) ** 9 * (source.random(population) < 0.7)
    p[population // 2] += 0.01
    p /= p.sum()
    sums = np.cumsum(p)
    wanted = np.searchsorted(sums[:-1], default_rng(1).random(n) * sums[-1], side="right")
    assert same(default_rng(1).choice(population, n, p=p), wanted) and p[wanted].all()


@pytest.mark.parametrize("n", [0, 1, 3, 40, 900, 3000])
def test_choice_without_replacement(n):
    rng, p = default_rng(1), np.random.default_rng(1).dirichlet(np.ones(3000))
    order = np.argsort(default_rng(1).standard_exponential(3000) / p, kind="stable")
    assert same(rng.choice(3000, n, replace=False, p=p), order[:n])
    items, partners = list(range(3000)), twin(rng).integers(np.arange(n), 3000)
    for i, partner in enumerate(partners):
        items[i], items[partner] = items[partner], items[i]
    assert same(rng.choice(3000, n, replace=False), items[:n])


@pytest.mark.parametrize("length", [0, 1, 2, 23, 24, 25, 600])
def test_shuffles(length):
    def orders(rows):
        at, result = default_rng(1), [list(range(length)) for _ in range(rows)]
        for items, i in itertools.product(result, range(length)):
            partner = at.integers(i + 1)
            items[i], items[partner] = items[partner], items[i]
        return np.array(result, int)

    wanted = orders(6)
    for items in list(range(length)), np.arange(length), np.arange(length).astype(object):
        default_rng(1).shuffle(items)
        assert same(list(items), wanted[0])
    assert same(default_rng(1).permutation(length), wanted[0])
    for dtype in "i2", "f4", "i8", object:
        rows = np.broadcast_to(np.arange(length).astype(dtype)[:, None], (2, length, 3))
        result = default_rng(1).permuted(rows, axis=1)
        assert np.array_equal(result, wanted.reshape(2, 3, length).swapaxes(1, 2))


OTHER_CALLS = {
    "integers": lambda rng: rng.integers(-5, [7, 2**40], (50, 2)),
    "bytes": lambda rng: np.frombuffer(rng.bytes(99), np.uint8),
    "choice": lambda rng: rng.choice(9, 100),
    "choice with p": lambda rng: rng.choice(3, 100, p=[0.2, 0.3, 0.5]),
    "choice without replacement": lambda rng: rng.choice(99, 9, replace=False),
    "choice with p without replacement": lambda rng: rng.choice(4, 3, False, [0.1, 0.2, 0.3, 0.4]),
    "permutation": lambda rng: rng.permutation(100),
    "multivariate_normal": lambda rng: rng.multivariate_normal([1, 2], [[2, 1], [1, 2]], 50),
    "dirichlet": lambda rng: rng.dirichlet([0.5, 2, 3], 50),
    "multinomial": lambda rng: rng.multinomial(20, [0.2, 0.3, 0.5], 50),
    "multinomial with arrays": lambda rng: rng.multinomial([[20], [5]], [[0.2, 0.8], [0.6, 0.4]], (9, 2, 2)),
    "multivariate_hypergeometric": lambda rng: rng.multivariate_hypergeometric([10, 20, 30], 12, 50),
    "floats": lambda rng: rng.standard_gamma(0.01, 100, np.float32),
    "edges": lambda rng: rng.lognormal([-740, 709, math.nan], 3, (30, 3)),
    "children": lambda rng: [child.random() for child in rng.spawn(3)],
    "jumped": lambda rng: rng.bit_generator.jumped(3).random_raw(9),
    "children of jumped": lambda rng: rng.bit_generator.jumped(3).spawn(1)[0].random_raw(9),
}


@pytest.mark.parametrize("name", list(OTHER_CALLS)[1:12])
def test_other_methods_are_those_of_the_first_generator(name):
    rng = default_rng(1)
    other = twin(rng)
    assert same(OTHER_CALLS[name](rng), OTHER_CALLS[name](other)) == (name != "choice with p")
    assert rng.bit_generator.state == other.state


def answers():
    calls = {name: lambda rng, name=name: getattr(rng, name)(*LAWS[name], size=N) for name in LAWS}
    arrays = {name: np.asarray(call(default_rng(42))) for name, call in (calls | OTHER_CALLS).items()}
    as_bytes = {name: x.astype(x.dtype.newbyteorder("<")).tobytes() for name, x in arrays.items()}
    return {name: hashlib.sha256(x).hexdigest()[:16] for name, x in as_bytes.items()}


@pytest.mark.parametrize("isa", sorted({"scalar", grandrng.isa()}))
def test_known_answers(isa):
    printed = subprocess.check_output([sys.executable, "-B", __file__], env=os.environ | {"GRAND_ISA": isa})
    assert json.loads(printed) == json.loads(ANSWERS.read_text())["hashes"]


def test_a_stored_pickle_opens():
    stored = pickle.loads(bytes.fromhex(json.loads(ANSWERS.read_text())["pickle"]))
    rng = default_rng(42)
    rng.random(5), rng.spawn(2)
    assert type(stored) is Generator and stored.normal() == rng.normal()
    assert stored.spawn(1)[0].normal() == rng.spawn(1)[0].normal()


def test_the_examples_on_the_page():
    page = (Path(__file__).parents[2] / "docs" / "design" / "numpy-stream.md").read_text()
    rows = re.findall(r"^\| `(.*)` \| `(.*)` \|$", page.partition("## Examples")[2], re.MULTILINE)
    assert rows and f"`0x{twin(default_rng(42)).seed:016X}`" in page
    for call, text in rows:
        wanted = float.fromhex(text) if "p" in text else ast.literal_eval(text)
        assert np.asarray(eval(f"default_rng(42).{call}")).tolist() == wanted


def test_seeds():
    class Words(np.random.bit_generator.ISeedSequence):
        def generate_state(self, n_words, dtype=np.uint32):
            return np.arange(1, n_words + 1, dtype=dtype)

    def name_of(seed):
        return (own := twin(default_rng(seed))).seed, own.stream, own.position, own.format

    assert name_of(Words()) == (1 + (2 << 32), 3 + (4 << 32), 0, 2)
    assert name_of(42) == name_of([42]) == name_of(SeedSequence(42)) == name_of(np.uint8(42))
    assert name_of(42) == (*SeedSequence(42).pool.astype("<u4").view("<u8").tolist(), 0, 2)
    assert name_of(None) != name_of(None)


def test_advance_and_jumped():
    rng, words = default_rng(1), default_rng(1).bit_generator.random_raw(100)
    bits, start = rng.bit_generator, twin(rng)
    assert bits.advance(np.int8(40)) is bits and bits.random_raw() == words[40]
    assert bits.advance(-31).random_raw() == words[10]
    for steps in 2**63, 2**64, 2**127, 2**128, -(2**100) - 12, 3**70, 3**130:
        moved = twin(Generator(BitGenerator(1).advance(steps)))
        streams = (moved.seed - start.seed) * 2**64 + moved.stream - start.stream
        assert streams % 2**128 * 2**63 + moved.position == steps % 2**191
    assert BitGenerator(1).advance(-1).random_raw(1000).size == 1000

    before, jumped = bits.state, bits.jumped(2)
    assert bits.state == before and type(jumped) is BitGenerator
    assert (
        jumped.state
        == bits.jumped().jumped().state
        == copy.copy(bits).advance(0x9E3779B97F4A7C15 << 64).state
    )
    family = [bits, bits.jumped(), jumped, BitGenerator(2).jumped()]
    assert len({member.spawn(1)[0].random_raw() for member in family}) == len(family)


def test_numpy_takes_the_same_positions():
    rng, words = default_rng(1), default_rng(1).bit_generator.random_raw(1000)
    theirs, interface = np.random.Generator(rng.bit_generator), rng.bit_generator.ctypes
    assert same(theirs.integers(2**64, size=600, dtype=np.uint64), words[:600])
    assert rng.random() == (words[600] >> 11) / 2**53 and theirs.random() == (words[601] >> 11) / 2**53
    assert interface.next_uint32(interface.state) == words[602] >> 32
    rng.bit_generator.state = BitGenerator(2).advance(603).state
    assert interface.next_uint64(interface.state) == BitGenerator(2).random_raw(604)[-1]


if __name__ == "__main__":
    print(json.dumps(answers()))
