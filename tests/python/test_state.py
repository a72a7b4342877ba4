"""Seeds, saved state, children, and the bit generator."""

import copy
import gc
import pickle

import grandrng
import numpy as np
import pytest
from grandrng import Generator, default_rng
from numpy.random import SeedSequence
from scipy import optimize, stats


def test_seeds():
    assert default_rng().seed != default_rng().seed
    assert default_rng(2**64 - 1).seed == 2**64 - 1 and default_rng(np.uint8(3)).seed == 3
    condensed = [default_rng(seed).seed for seed in (2**64, 2**64 + 1, [1, 2], SeedSequence(5).spawn(1)[0])]
    assert len({*condensed, 0, 1, 5}) == 7 and default_rng(np.array([1, 2])).seed == condensed[2]
    rng = default_rng(1)
    assert default_rng(rng) is rng
    for arguments in (-1,), (1, -1), (1, 2**64):
        with pytest.raises(ValueError):
            default_rng(*arguments)
    for arguments in (1.5,), ("1",), (1, 0.5), (np.random.default_rng(),), (rng, 1):
        with pytest.raises(TypeError):
            default_rng(*arguments)


@pytest.mark.parametrize("seed", [None, 5, np.uint64(2**64 - 1), 2**100, [1, 2]], ids=repr)
@pytest.mark.parametrize("make", [default_rng, np.random.default_rng])
def test_the_seed_sequence_gives_the_generator_back(make, seed):
    rng = make(seed)
    sequence, wanted = rng.bit_generator.seed_seq, rng.random()
    assert seed is None or sequence.entropy == seed
    assert make(sequence).random() == make(sequence.entropy).random() == wanted
    assert make(sequence.spawn(1)[0]).random() != wanted


def test_each_stream_has_its_own_seed_sequence():
    names = [(0, 0), (1, 0), (0, 1), (1, 1), (2**32, 0), (SeedSequence(1), 2)]
    assert len({default_rng(default_rng(*name).seed_seq.spawn(1)[0]).seed for name in names}) == len(names)


@pytest.mark.parametrize("format", [1, 2])
def test_copies_continue_alike(format):
    rng = default_rng(1, 2, format=format, threads=3)
    rng.normal(size=77)
    rng.spawn(2)
    copies = [copy.copy(rng), copy.deepcopy(rng), pickle.loads(pickle.dumps(rng))]
    restored = Generator.restore(rng.save() + "\n")
    wanted, child = rng.normal(size=9), rng.spawn(1)[0].save()
    assert all(np.array_equal(other.normal(size=9), wanted) for other in [*copies, restored])
    assert all((other.threads, other.spawn(1)[0].save()) == (3, child) for other in copies)
    with pytest.raises(ValueError):
        Generator.restore(rng.save().replace("00", "01", 1))


def test_the_end_of_the_stream():
    rng = default_rng(1)
    rng.seek(2**64 - 3)
    with pytest.raises(ValueError):
        rng.normal(size=3)
    rng.normal(size=2)
    with pytest.raises(ValueError):
        rng.normal()
    assert len(set(np.random.default_rng(rng).random(99))) == 99 and rng.position == 2**64 - 1


def test_children_are_all_different():
    parent = default_rng(1)
    family = [parent, default_rng(1, 1), *parent.spawn(3), *parent.spawn(3), *default_rng(1, 1).spawn(3)]
    family += [grandchild for child in family[2:] for grandchild in child.spawn(3)]
    assert parent.position == 0
    assert default_rng(1).spawn(6)[5].save() == family[7].save()
    assert len({rng.random_raw() for rng in family}) == len(family)


def next_child(rng):
    return rng.spawn(1)[0].save()


@pytest.mark.parametrize("options", [{}, {"stream": 3}, {"format": 1}], ids=str)
def test_generators_of_one_seed_sequence_have_different_children(options):
    sequence, wanted = SeedSequence(5), [child.save() for child in default_rng(5, **options).spawn(4)]
    sequence.spawn(2)
    default_rng(sequence, 99).spawn(3)  # an unrelated generator
    early = default_rng(sequence, **options)
    assert [next_child(default_rng(sequence, **options)) for _ in range(2)] == wanted[:2]

    for duplicate in copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x)):
        assert next_child(default_rng(duplicate(sequence), **options)) == wanted[2]
        assert next_child(duplicate(early)) == wanted[2]
    assert [next_child(early), next_child(default_rng(sequence, **options))] == wanted[2:]
    assert next_child(default_rng(SeedSequence(5), **options)) == wanted[0]


def test_children_change_nothing_else_about_a_seed_sequence():
    sequence, untouched = SeedSequence([1, 2]), SeedSequence([1, 2])
    default_rng(sequence).spawn(3)
    assert sequence.state == untouched.state and grandrng.Keyed(sequence) == grandrng.Keyed(untouched)
    assert np.array_equal(sequence.generate_state(9), untouched.generate_state(9))
    assert sequence.spawn(1)[0].state == untouched.spawn(1)[0].state


def test_numpy_draws_from_the_same_stream():
    rng, words = default_rng(1), default_rng(1).random_raw(300)
    theirs = np.random.default_rng(rng)
    assert np.array_equal(theirs.integers(2**64, size=100, dtype=np.uint64), words[:100])
    assert rng.random_raw() == words[100]
    del rng
    gc.collect()
    assert np.array_equal(theirs.random(199), (words[101:] >> 11) / 2**53)
    assert stats.kstest(theirs.standard_normal(10**5, np.float32), "norm").pvalue > 1e-5


def test_bit_generator():
    bits = default_rng(1, 2).bit_generator
    theirs, state = np.random.Generator(bits), bits.state
    twin = pickle.loads(pickle.dumps(theirs))
    x = theirs.gumbel(size=9)
    assert np.array_equal(twin.gumbel(size=9), x) and bits.position == 9
    bits.state = state
    assert np.array_equal(theirs.gumbel(size=9), x)
    assert len({child.random() for child in theirs.spawn(2) + theirs.spawn(2)}) == 4
    with pytest.raises(ValueError):
        bits.state = np.random.PCG64().state


def test_scipy_accepts_it():
    def run(rng):
        result = stats.bootstrap((np.arange(20.0),), np.mean, n_resamples=99, method="basic", rng=rng)
        return (
            result.standard_error,
            stats.qmc.Sobol(2, rng=rng).random(4).tolist(),
            stats.Normal().sample(rng=rng),
            stats.norm.rvs(random_state=np.random.default_rng(rng)),
        )

    assert run(default_rng(1)) == run(default_rng(1))
    assert all(a != b for a, b in zip(run(default_rng(1)), run(default_rng(2)), strict=True))


def test_scipy_accepts_numpys_generator_around_it():
    """These two refuse a bit generator."""
    rng, costs = default_rng(1), np.arange(16.0).reshape(4, 4)
    chance = stats.multivariate_normal.cdf([0, 0, 0], cov=np.eye(3) + 1, rng=np.random.default_rng(rng))
    assert chance == pytest.approx(1 / 4, abs=1e-3)
    position, options = rng.position, {"rng": np.random.default_rng(rng), "P0": "randomized"}
    assert sorted(optimize.quadratic_assignment(costs, costs, options=options).col_ind) == [0, 1, 2, 3]
    assert rng.position > position


def test_isa():
    assert grandrng.isa() in ("scalar", "sse2", "avx2", "avx512", "neon")
