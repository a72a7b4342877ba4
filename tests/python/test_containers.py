"""No call loses an item or takes a masked value for data, and an error leaves the position alone."""

import array
import collections
import ctypes
import mmap
import threading
from xml.etree import ElementTree

import numpy as np
import pytest
from grandrng import Density, Keyed, default_rng
from numpy.lib.stride_tricks import as_strided
from scipy import stats

N = 9
ORDER = default_rng(2).permutation(N).tolist()


class Pair(ctypes.Structure):
    _fields_ = (("a", ctypes.c_int), ("b", ctypes.c_double))


class Wrapper:
    """A sequence that passes reading and writing on to another."""

    def __init__(self, inner):
        self.inner = inner

    def __len__(self):
        return len(self.inner)

    def __getitem__(self, place):
        return self.inner[place]

    def __setitem__(self, place, item):
        self.inner[place] = item


class SameRows(Wrapper):
    """It hands out the same view of a row every time."""

    def __init__(self, matrix):
        super().__init__(list(matrix))

    def __setitem__(self, place, row):
        self.inner[place][...] = row


class Cursors(Wrapper):
    class Cursor:
        def __init__(self, inner, place):
            self.inner, self.place = inner, place

    def __getitem__(self, place):
        return self.Cursor(self.inner, range(len(self))[place])

    def __setitem__(self, place, cursor):
        self.inner[place] = cursor.inner[cursor.place]


class Zipped(Wrapper):
    def __getitem__(self, place):
        return self.inner[place], self.labels[place]

    def __setitem__(self, place, pair):
        self.inner[place], self.labels[place] = pair


def rows():
    return np.arange(2 * N).reshape(N, 2)


def records():
    return np.array([(k, k / 2) for k in range(N)], "i4,f8")


def mapped():
    memory = mmap.mmap(-1, N)
    memory[:] = bytes(range(N))
    return memory


SEQUENCES = {
    "ctypes structures": (lambda: (Pair * N)(*records().tolist()), lambda x: (x.a, x.b)),
    "ctypes arrays": (lambda: (ctypes.c_int * 2 * N)(*map(tuple, rows().tolist())), list),
    "ctypes numbers": (lambda: (ctypes.c_int * N)(*range(N)), int),
    "ctypes strings": (lambda: (ctypes.c_char_p * N)(*(b"x" * k for k in range(N))), bytes),
    "flat records": (lambda: records().flat, np.void.item),
    "flat recarray": (lambda: records().view(np.recarray).flat, np.void.item),
    "flat column": (lambda: rows()[:, 1].flat, int),
    "array.array": (lambda: array.array("d", range(N)), float),
    "bytearray": (lambda: bytearray(range(N)), int),
    "mmap": (mapped, int),
    "deque": (lambda: collections.deque(range(N), N), int),
    "list of rows": (lambda: list(rows()), list),
    "wrapped rows": (lambda: Wrapper(rows()), list),
    "wrapped records": (lambda: Wrapper(records()), np.void.item),
    "the same rows": (lambda: SameRows(rows()), list),
    "cursors": (lambda: Cursors(list(range(N))), lambda x: x.inner[x.place]),
    "matrix": (lambda: rows().view(np.matrix), np.matrix.tolist),
    "rows of objects": (lambda: rows().astype(object), list),
}


@pytest.mark.parametrize("name", SEQUENCES)
def test_a_shuffle_keeps_every_item(name):
    make, read = SEQUENCES[name]
    x, rng = make(), default_rng(2)
    before = [read(x[k]) for k in range(N)]
    rng.shuffle(x)
    assert [read(x[k]) for k in range(N)] == [before[k] for k in ORDER]
    assert rng.position == N


def in_an_element(items):
    element = ElementTree.Element("parent")
    element.extend(items)
    return element


def in_an_array(items):
    return np.fromiter(items, object)


@pytest.mark.parametrize(
    ("hold", "make"),
    [
        *((hold, threading.Lock) for hold in (list, collections.UserList, Wrapper, in_an_array)),
        (Wrapper, lambda: rows()[0]),
        (lambda items: in_an_array(items).flat, threading.Lock),
        (in_an_element, lambda: ElementTree.Element("child")),
    ],
)
def test_a_shuffle_keeps_the_objects_themselves(hold, make):
    items = [make() for _ in range(N)]
    x = hold(items.copy())
    default_rng(2).shuffle(x)
    assert all(x[place] is items[origin] for place, origin in enumerate(ORDER))


def test_a_shuffle_of_views_and_objects_in_pairs():
    x, labels = Zipped(rows()), [object() for _ in range(N)]
    x.labels = labels.copy()
    default_rng(2).shuffle(x)
    assert np.array_equal(x.inner, rows()[ORDER]) and x.labels == [labels[k] for k in ORDER]


def test_a_flat_iterator_is_shuffled_whole():
    x = np.arange(N)
    flat = x.flat
    next(flat)
    default_rng(2).shuffle(flat)
    assert x.tolist() == ORDER


def read_only(x):
    x.flags.writeable = False
    return x


def overlapping(x, rank=2):
    return np.lib.stride_tricks.sliding_window_view(x, (2,) * (rank - 1), (0,) * (rank - 1), writeable=True)


class FailsOnce(Wrapper):
    def __setitem__(self, place, item):
        if place == 5 and not hasattr(self, "has_failed"):
            self.has_failed = True
            raise ValueError("not this time")
        super().__setitem__(place, item)


REFUSED = {
    "tuple": (lambda: tuple(range(N)), list),
    "dict": (lambda: dict(enumerate(range(N))), dict),
    "memoryview": (lambda: memoryview(bytearray(range(N))), list),
    "pointers": (
        lambda: (ctypes.POINTER(ctypes.c_int) * N)(*(ctypes.pointer(ctypes.c_int(k)) for k in range(N))),
        bytes,
    ),
    "read-only array": (lambda: read_only(rows()), np.ndarray.tolist),
    "read-only records": (lambda: read_only(records()), np.ndarray.tolist),
    "read-only flat": (lambda: read_only(rows()).flat, lambda x: x.base.tolist()),
    "read-only mmap": (lambda: mmap.mmap(-1, N, access=mmap.ACCESS_READ), bytes),
    "read-only mask": (
        lambda: np.ma.array(rows(), mask=read_only(rows() % 3 == 0)),
        lambda x: x.data.tolist(),
    ),
    "overlapping rows": (lambda: overlapping(np.arange(N)), np.ndarray.tolist),
    "overlapping strided rows": (lambda: overlapping(rows()[:, 0]), np.ndarray.tolist),
    "overlapping records": (lambda: overlapping(records()), np.ndarray.tolist),
    "overlapping objects": (lambda: overlapping(np.arange(N).astype(object)), np.ndarray.tolist),
    "overlapping flat": (lambda: overlapping(np.arange(N)).flat, lambda x: x.base.tolist()),
    "overlap in 16 dimensions": (lambda: overlapping(np.arange(20), 16), np.ndarray.tobytes),
    "failure on the way": (lambda: FailsOnce(rows()), lambda x: x.inner.tolist()),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_refused_shuffle_changes_nothing(name):
    make, read = REFUSED[name]
    x, rng = make(), default_rng(2)
    before = read(x)
    with pytest.raises((TypeError, ValueError)):
        rng.shuffle(x)
    assert read(x) == before and rng.position == 0


def test_an_axis_that_repeats_its_elements_is_no_overlap():
    x = np.arange(N)
    default_rng(2).shuffle(as_strided(x, (N, 3), (x.itemsize, 0)))
    assert x.tolist() == ORDER


def masked(kind, hard=False):
    data = {
        "numbers": rows().astype(np.float16),
        "objects": rows().astype(object),
        "records": np.stack([records(), records()[::-1]], 1),
        "matrix": rows().view(np.matrix),
    }[kind]
    mask = np.zeros((N, 2), np.ma.make_mask_descr(data.dtype))
    (mask["f1"] if kind == "records" else mask)[...] = rows() % 3 == 0
    return np.ma.array(data, mask=mask, hard_mask=hard)


def layers(x):
    return [np.array(x.data), np.array(np.ma.getmaskarray(x))]


def assert_layers(x, wanted):
    assert [layer.tolist() for layer in layers(x)] == [layer.tolist() for layer in wanted]


def shuffled(rng, x, axis):
    rng.shuffle(x, axis)
    return x


def blank(x):
    out = np.zeros(x.shape, x.dtype)
    return np.ma.array(out, mask=True, hard_mask=x.hardmask) if np.ma.isMaskedArray(x) else out


MOVES = {
    "shuffle": lambda rng, x: shuffled(rng, x, 0),
    "shuffle columns": lambda rng, x: shuffled(rng, x.T, 1),
    "permutation": lambda rng, x: rng.permutation(x),
    "permuted": lambda rng, x: rng.permuted(x),
    "permuted in place": lambda rng, x: rng.permuted(x, axis=0, out=x),
    "permuted into another": lambda rng, x: rng.permuted(x, out=blank(x)),
    "choice": lambda rng, x: rng.choice(x, (4, 5)),
    "choice of columns": lambda rng, x: rng.choice(x, 5, p=[0.3, 0.7], axis=1),
    "choice of one row": lambda rng, x: rng.choice(x),
    "choice in place": lambda rng, x: rng.choice(x, N, replace=False, out=x),
    "choice into another": lambda rng, x: rng.choice(x, N, out=blank(x)),
}


@pytest.mark.parametrize("move", MOVES)
@pytest.mark.parametrize("kind", ["numbers", "objects", "records", "matrix"])
@pytest.mark.parametrize("hard", [False, True])
def test_masks_go_with_their_items(move, kind, hard):
    x = masked(kind, hard)
    wanted = [MOVES[move](default_rng(2), layer) for layer in layers(x)]
    got = MOVES[move](default_rng(2), x)
    assert_layers(got, wanted)
    assert got.hardmask == hard


def test_single_items_and_the_fill_value_of_a_masked_array():
    x, rng = np.ma.array([10, 20], mask=[False, True], fill_value=-1), default_rng(2)
    assert rng.choice(x, p=[1, 0]) == 10 and rng.choice(x, p=[0, 1]) is np.ma.masked
    assert sorted(rng.permutation(x).filled()) == [-1, 10]
    assert rng.permuted(x, out=np.ma.zeros(2, int)).compressed().tolist() == [10]
    assert rng.permuted([1, 2], out=blank(x.harden_mask())).count() == 2
    assert rng.permutation(x[:0]).shape == rng.choice(x, 0).shape == (0,)
    assert rng.permuted(np.ma.array(5, mask=True)).mask


@pytest.mark.parametrize("hard", [False, True])
def test_views_of_a_masked_array_see_its_new_mask(hard):
    whole = masked("numbers", hard)
    wanted, earlier = layers(whole), whole[:4]
    for layer in wanted:
        layer[:, 0] = layer[ORDER, 0]
    default_rng(2).shuffle(whole[:, 0])
    assert_layers(whole, wanted)
    assert_layers(earlier, [layer[:4] for layer in wanted])


def test_an_out_that_shares_only_the_mask_leaves_the_items_as_they_are():
    x = masked("numbers")
    before = layers(x)
    out = default_rng(2).permuted(x, out=np.ma.array(np.zeros_like(x.data), mask=x.mask))
    assert_layers(x, before)
    assert_layers(out, [default_rng(2).permuted(layer) for layer in before])


@pytest.mark.parametrize("dtype", ["f8", ">f8"])
def test_a_fill_leaves_a_mask_alone(dtype):
    out = np.ma.array(np.zeros(3, dtype), mask=[True, False, True], hard_mask=True)
    assert default_rng(2).normal(out=out) is out
    assert_layers(out, [default_rng(2).normal(size=3), np.array([True, False, True])])


class FileVariable:
    def __init__(self, values):
        self.values = values

    def __array__(self, dtype=None, copy=None):
        return self.values


FORMS = {
    "array": lambda x: x,
    "list": list,
    "deque": collections.deque,
    "objects": in_an_array,
    "variable of a file": FileVariable,
}
READERS = {
    "histogram": lambda rng, x: rng.sample(Density.histogram([0, 1, 2, 3], x)),
    "edges": lambda rng, x: rng.sample(Density.histogram(x, [1, 1])),
    "tabulated": lambda rng, x: rng.sample(Density.tabulated([0, 1, 2], x)),
    "piecewise_linear": lambda rng, x: rng.sample(Density.piecewise_linear([0, 1, 2], x)),
    "polynomial": lambda rng, x: rng.sample(Density.polynomial(x)),
    "points": lambda rng, x: rng.sample(Density(abs, points=x)),
    "normal": lambda rng, x: rng.normal(x),
    "gamma": lambda rng, x: rng.gamma(2, x),
    "binomial": lambda rng, x: rng.binomial(x, 0.5),
    "integers": lambda rng, x: rng.integers(x),
    "mean": lambda rng, x: rng.multivariate_normal(x, np.eye(3)),
    "keyed parameters": lambda _, x: Keyed(1).at(0, [1, 2, 3]).poisson(x),
    "ids": lambda _, x: Keyed(1).at(0, x).normal(),
    "second ids": lambda _, x: Keyed(1).at_pairs(0, 7, x).normal(),
}


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize("form", FORMS)
def test_masked_values_are_refused(reader, form):
    def read(rng, mask):
        return READERS[reader](rng, FORMS[form](np.ma.array([1, 2, 3], mask=mask)))

    rng = default_rng(2)
    with pytest.raises(ValueError, match="masked"):
        read(rng, [False, True, False])
    assert np.array_equal(read(rng, False), READERS[reader](default_rng(2), [1, 2, 3]))


HIDDEN = np.ma.array(2, mask=True)
CHANCES = np.ma.array([0.25, 0.5, 0.25], mask=[False, True, False])
COVARIANCE = np.ma.masked_equal([[2, 1], [1, 2]], 1)


@pytest.mark.parametrize(
    "call",
    [
        lambda rng: rng.choice(3, p=CHANCES),
        lambda rng: rng.choice(3, 2, False, list(CHANCES)),
        lambda rng: rng.choice(HIDDEN),
        lambda rng: rng.choice([1, np.ma.masked]),
        lambda rng: rng.choice(CHANCES, out=np.zeros(3)),
        lambda rng: rng.permutation(list(COVARIANCE)),
        lambda rng: rng.permuted(CHANCES, out=np.zeros(3)),
        lambda rng: rng.multivariate_normal([0, 0], COVARIANCE),
        lambda rng: rng.multivariate_normal([0, 0], list(COVARIANCE)),
        lambda rng: rng.normal(np.ma.masked),
        lambda rng: rng.lognormal(0, np.ma.array(0.0, mask=True)),
        lambda rng: rng.normal([[0, 1], (2, np.ma.masked)]),
        lambda rng: rng.integers(HIDDEN),
        lambda rng: rng.seek(HIDDEN),
        lambda _: default_rng(np.ma.masked_equal(np.uint32([1, 2]), 2)),
        lambda _: Keyed(1).at(HIDDEN, 1),
        lambda _: Density.point(HIDDEN),
        lambda _: Density(abs, 0, HIDDEN),
        lambda _: Density.point(1).placed(HIDDEN),
        lambda _: Density.mixture([(HIDDEN, "normal", 0, 1)]),
        lambda _: Density.mixture([(1, "normal", HIDDEN, 1)]),
        lambda _: Density.from_pdf(lambda x: np.ma.masked if 1 < x < 2 else 1.0, 0, 3),
        lambda _: Density(lambda x: np.ma.masked_inside(x, 1, 2), 0, 3),
    ],
)
def test_other_masked_arguments_are_refused(call):
    rng = default_rng(2)
    with pytest.raises((ValueError, TypeError), match=r"(?i)masked"):
        call(rng)
    assert rng.position == 0


def test_a_function_may_be_masked_where_it_may_be_nan():
    density = Density(lambda x: x - 2 * (np.ma.masked if x == 0 else np.log(x)), 0)
    assert stats.kstest(default_rng(2).sample(density, 10_000), stats.gamma(3).cdf).pvalue > 1e-5


class Locked(np.ndarray):
    def __setitem__(self, *_):
        raise ValueError("locked")


VAST = np.broadcast_to(0.0, (2, 2**55))  # more than any address space holds


@pytest.mark.parametrize(
    "call",
    [
        lambda rng: rng.choice(VAST),
        lambda rng: rng.choice(VAST, 3, p=[0.5, 0.5]),
        lambda rng: rng.choice(VAST, 3, part=(10, 2)),
        lambda rng: rng.choice(VAST, 2, replace=False),
        lambda rng: rng.choice(VAST, 1, replace=False, p=[0.5, 0.5]),
        lambda rng: rng.choice(5, (1,) * 65, replace=False),
        lambda rng: rng.choice(np.ones((2,) + (1,) * 40), (1,) * 40),
        lambda rng: rng.choice(np.arange(5).astype(object), (N - 1, 2), out=overlapping(np.zeros(N, object))),
        lambda rng: rng.permutation(VAST),
        lambda rng: rng.permutation(2**63 - 1),
        lambda rng: rng.permuted(rows(), out=rows().view(Locked)),
        lambda rng: rng.permuted(rows()[1:], out=overlapping(np.arange(N))),
        lambda rng: rng.permuted(rows(), axis=2),
        lambda rng: rng.shuffle(rows().view(Locked)),
        lambda rng: rng.shuffle([1, 2], axis=1),
        lambda rng: rng.bytes(2**60),
        lambda rng: rng.spawn(2**63),
    ],
)
def test_an_error_leaves_the_position_alone(call):
    rng = default_rng(2)
    rng.seek(100)
    with pytest.raises((ValueError, MemoryError)):
        call(rng)
    assert rng.position == 100


def test_an_error_does_not_give_back_what_another_call_drew():
    rng = default_rng(2)

    class Draws(Wrapper):
        def __setitem__(self, *_):
            rng.random()
            raise ValueError

    with pytest.raises(ValueError):
        rng.shuffle(Draws([1, 2, 3]))
    assert rng.position > 3
