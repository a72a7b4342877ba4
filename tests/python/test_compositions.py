"""dirichlet, multinomial and multivariate_hypergeometric."""

import grandrng
import numpy as np
import pytest
from scipy import stats


def fresh():
    return grandrng.default_rng(1, 2)


def test_the_bits_are_those_of_cpp():
    assert fresh().dirichlet([0.5, 1, 2])[0] == 0.09048114500740885
    assert fresh().multinomial(1000, np.arange(1, 6) / 15).tolist() == [59, 123, 185, 261, 372]
    assert fresh().multivariate_hypergeometric([50, 100, 150], 60).tolist() == [10, 22, 28]


@pytest.mark.parametrize(
    ("method", "arguments"),
    [
        ("dirichlet", ([1, 2, 3],)),
        ("dirichlet", ((0.5, 0), 4)),
        ("dirichlet", ([1.0], (2, 0))),
        ("multinomial", (5, [0.2, 0.8])),
        ("multinomial", (np.int32(5), [0.2, 0.8], (2, 3))),
        ("multinomial", (5.0, [0.2, 0.8], ())),
        ("multinomial", ([5, 6, 7], [0.2, 0.8])),
        ("multinomial", ([[5], [6]], [[0.2, 0.8], [1, 0], [0.5, 0.5]])),
        ("multinomial", ([5, 6], [[0.2, 0.3, 0.5]], (4, 2))),
        ("multinomial", ([5, 6], [[1.0], [1.0]])),
        ("multinomial", (np.empty(0, int), [0.2, 0.8])),
        ("multivariate_hypergeometric", ([3, 4, 5], 6)),
        ("multivariate_hypergeometric", ([3, 4, 5], 6, (2, 2), "count")),
    ],
)
def test_shapes_types_and_sums_are_those_of_numpy(method, arguments):
    ours, theirs = getattr(fresh(), method)(*arguments), getattr(np.random.default_rng(1), method)(*arguments)
    assert (ours.shape, ours.dtype) == (theirs.shape, theirs.dtype)
    np.testing.assert_allclose(ours.sum(-1), theirs.sum(-1))


def test_parameters_go_with_their_own_vectors():
    n, pvals = np.array([[5], [6]]), np.eye(3)
    expected = n[..., None] * pvals
    assert np.array_equal(fresh().multinomial(n, pvals), expected)
    out = np.zeros((3, 3, 2), np.int8).T
    assert fresh().multinomial(n, pvals, out=out) is out
    assert np.array_equal(out, expected)
    assert np.array_equal(fresh().dirichlet(pvals), pvals)
    assert np.array_equal(fresh().multivariate_hypergeometric(9 * pvals, n), expected)
    many = fresh().multinomial(n, pvals, (1,) * 20 + (2, 3))
    assert np.array_equal(many.reshape(expected.shape), expected)
    in_place = pvals.copy()
    assert np.array_equal(fresh().dirichlet(in_place, out=in_place), pvals)


def test_the_last_probability_is_the_rest_unless_the_sum_is_one():
    rng = fresh()
    assert stats.binomtest(int(rng.multinomial(10**6, [0.25, 0.0])[1]), 10**6, 0.75).pvalue > 1e-6
    for pvals in ([0.1, 0.2, 0.3, 0.4, 0], [0.7, 0.1, 0.1, 0.1, 0]):  # one sum is above 1, and one below
        for given in (np.float32(pvals), np.float32(pvals).tolist(), np.float16(pvals)):
            counts = rng.multinomial(2**40, given, 100)
            assert (counts.sum(1) == 2**40).all()
            assert not counts[:, -1].any()


def test_tiny_alphas_give_corners():
    shares = fresh().dirichlet([1e-3] * 3, 30000, dtype=np.float32)
    np.testing.assert_allclose(shares.sum(1), 1, atol=2e-7)
    assert (shares.max(1) > 0.9).mean() > 0.99
    assert stats.chisquare(np.bincount(shares.argmax(1))).pvalue > 1e-6


def test_threads_parts_and_keys_change_no_bit():
    pvals, n = np.full(1000, 1e-3), np.arange(70) * 100
    whole = fresh().multinomial(n, pvals)
    assert np.array_equal(fresh().multinomial(n, pvals, threads=3), whole)
    assert np.array_equal(fresh().multinomial(n[9:20], pvals, part=((70, 1000), (9, 0))), whole[9:20])
    noise = grandrng.Keyed(3)
    both = noise.at(5, [7, 12]).multinomial([10, 20], [0.25, 0.75])
    assert both.sum(1).tolist() == [10, 20]
    assert np.array_equal(noise.at(5, 12).multinomial(20, [0.25, 0.75]), both[1])
    assert noise.at(5, [7, 12], 4).dirichlet([1, 2, 3]).shape == (2, 4, 3)


@pytest.mark.parametrize(
    ("method", "arguments", "message"),
    [
        ("dirichlet", ([1, -1],), r"alphas\[1\]"),
        ("dirichlet", ([0, 0],), "all 0"),
        ("dirichlet", (2.0,), "last axis"),
        ("dirichlet", (np.ma.array([1, 2], mask=[0, 1]),), "mask"),
        ("multinomial", (-1, [0.5, 0.5]), "trials"),
        ("multinomial", (2.5, [0.5, 0.5]), "whole number"),
        ("multinomial", (2**70, [0.5, 0.5]), "below 2"),
        ("multinomial", (3, [0.6, 0.6, 0]), "at most 1"),
        ("multinomial", (3, [0.5, np.nan]), "pvals"),
        ("multinomial", ([1, 2, 3], [0.5, 0.5], 2), "broadcast"),
        ("multivariate_hypergeometric", ([3, 4], 8), "at most the sum"),
        ("multivariate_hypergeometric", ([3, 4.5], 1), "whole number"),
        ("multivariate_hypergeometric", ([3, 4], 1, None, "other"), "method"),
    ],
)
def test_bad_parameters_leave_the_position_alone(method, arguments, message):
    rng = fresh()
    with pytest.raises(ValueError, match=message):
        getattr(rng, method)(*arguments)
    assert rng.position == 0
