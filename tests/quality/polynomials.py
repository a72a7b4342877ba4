"""Polynomials with exact rational terms, and brackets that provably hold all their zeros."""

from __future__ import annotations

import math
from fractions import Fraction
from itertools import zip_longest

DEPTH = 90  # halvings of a bracket


class Polynomial:
    def __init__(self, *terms: float | Fraction) -> None:
        """From the constant up."""
        self.terms = [Fraction(term) for term in terms]

    def __add__(self, other: Polynomial) -> Polynomial:
        return Polynomial(*(a + b for a, b in zip_longest(self.terms, other.terms, fillvalue=0)))

    def __sub__(self, other: Polynomial) -> Polynomial:
        return self + Polynomial(-1) * other

    def __mul__(self, other: Polynomial) -> Polynomial:
        terms = [Fraction(0)] * (len(self.terms) + len(other.terms) - 1)
        for i, a in enumerate(self.terms):
            for j, b in enumerate(other.terms):
                terms[i + j] += a * b
        return Polynomial(*terms)

    def slope(self) -> Polynomial:
        return Polynomial(*(k * term for k, term in enumerate(self.terms) if k > 0))

    def of(self, inner: Polynomial) -> Polynomial:
        result = Polynomial(self.terms[-1])
        for term in reversed(self.terms[:-1]):
            result = result * inner + Polynomial(term)
        return result

    def zeros(self, lo: Fraction, hi: Fraction) -> list[tuple[Fraction, Fraction]]:
        """Tiny closed brackets, outside which there is no zero on [lo, hi].

        On an interval, a polynomial is a weighted mean of its Bernstein coefficients. So it has no zero where
        they all have one sign, and any other interval is halved, in integers, by de Casteljau's rule.
        """
        terms = self.of(Polynomial(lo, hi - lo)).terms
        n = len(terms) - 1
        exact = [
            sum(terms[j] * math.comb(i, j) / math.comb(n, j) for j in range(i + 1)) for i in range(n + 1)
        ]
        scale = math.lcm(*(each.denominator for each in exact))

        def search(row: list[int], a: Fraction, b: Fraction, depth: int) -> list[tuple[Fraction, Fraction]]:
            if min(row) > 0 or max(row) < 0:
                return []
            if depth == 0:
                return [(a, b)]
            left, right = [], []
            for spare in range(n, -1, -1):
                left.append(row[0] << spare)
                right.append(row[-1] << spare)
                row = [p + q for p, q in zip(row, row[1:])]
            middle = (a + b) / 2
            return search(left, a, middle, depth - 1) + search(right[::-1], middle, b, depth - 1)

        return search([int(each * scale) for each in exact], lo, hi, DEPTH)

    def stays_positive(self, lo: Fraction, hi: Fraction) -> bool:
        return self.of(Polynomial(lo)).terms[0] > 0 and not self.zeros(lo, hi)
