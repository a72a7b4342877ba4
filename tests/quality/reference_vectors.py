"""The directions of docs/design/law-bits.md in Python."""

from __future__ import annotations

from collections.abc import Sequence
from math import sqrt

from reference import DOUBLE, Real
from reference_elementary import PI, F
from reference_words import Words, middle


def middle_in(R: Real, word: int) -> float:
    return middle(word) if R is DOUBLE else R(word >> 1 | 1) * 2.0**-31


def on_circle(R: Real, turn: int) -> list[float]:
    a = R(R(middle_in(R, turn) - 0.5) * R(PI / 2))
    z = R(a * a)
    z2 = R(z * z)
    first, second = (R(R(F[i]) - R(z * R(F[i + 2]))) for i in (3, 7))
    total = R(first + R(z2 * second))
    if R is DOUBLE:
        total = total + z2 * z2 * ((F[11] - z * F[13]) + z2 * F[15])
    y = R(a - R(R(a * z) * total))
    x = R(sqrt(R(1 - R(y * y))))
    if turn & 1:
        x = -x
    return [y, x] if turn & 2 else [x, y]


def on_sphere(R: Real, turn: int, second: int) -> list[float]:
    x, y = on_circle(R, turn)
    t = middle_in(R, second)
    r, height = R(sqrt(R(t * R(2 - t)))), R(1 - t)
    return [R(x * r), R(y * r), -height if second & 1 else height]


def squares(z: Sequence[float]) -> float:
    n = len(z)
    if n > 64:
        return squares(z[: n // 2]) + squares(z[n // 2 :])
    s = [0.0] * 5
    for i, x in enumerate(z):
        s[i % 4 if i < n - n % 4 else 4] += x * x
    return ((s[0] + s[2]) + (s[1] + s[3])) + s[4]


def direction(real: Real, places: Sequence[Words]) -> list[float]:
    if len(places) == 2:
        return on_circle(real, places[0].bits.word)
    if len(places) == 3:
        return on_sphere(real, places[0].bits.word, places[1].bits.word)
    z = [words.own("normal", 0.0, 1.0) for words in places]
    length = sqrt(squares(z))
    if length < 2.0**-500:  # one way: no key is known whose four normals are all 0
        return [1.0] + [0.0] * (len(z) - 1)
    return [real(x * (1 / length)) for x in z]
