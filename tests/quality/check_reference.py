"""Compares the library's bytes, on every instruction set, with those of reference.py.

usage: check_reference.py PRINT_SAMPLES_PROGRAM
"""

from __future__ import annotations

import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from typing import Callable

import reference
from reference import DOUBLE, FLOAT, Address, Real

SAMPLERS: dict[str, Callable[..., float]] = {
    "normal": reference.normal,
    "exponential": reference.exponential,
    "uniform": reference.uniform,
}
BRANCHES = ["vector pass", "u at or above t", "odd run", "long odd run", "long even run", "retry"]
BRANCHES += [f"tail piece {k}" for k in (0, 1, 2, 3, 16, 32, 48, 63, 64)]


def expected(at: Address, kind: str, parameters: tuple[float, ...]) -> int:
    return reference.word(at) if kind == "words" else at.real.encode(SAMPLERS[kind](at, *parameters))


def compare(first: Address, count: int, kind: str, *parameters: float, least_slot: int = 0) -> int:
    """Compares those samples of a fill that lie in a slot from least_slot up. Returns their number."""
    request = f"{first.real.name} {first.seed} {first.stream} {first.position} {count} {kind}"
    request += "".join(f" {float(x).hex()}" for x in parameters)
    answers = subprocess.check_output(sys.argv[1], input=request, text=True).splitlines()
    if not answers:
        sys.exit(f"FAILED: no answer to {request}")

    wanted = {}
    for block in range(first.position // 4096, (first.position + count) // 4096 + 1):
        words = reference.block_words(first.real, first.seed, first.stream, block)
        for i, word in enumerate(words, block * 4096 - first.position):
            if word >> 1 & 2047 >= least_slot and 0 <= i < count:
                wanted[i] = expected(replace(first, position=first.position + i), kind, parameters)

    for isa, *encodings in map(str.split, answers):
        for i, want in wanted.items():
            if int(encodings[i], 16) != want:
                sys.exit(f"FAILED: {request} on {isa}: value {i} is {encodings[i]}, not {want:x}")
    return len(wanted)


def far_samples(real: Real) -> list[Address]:
    text = Path(__file__).with_name("far_samples.hpp").read_text()
    rows = re.findall(rf"{{{real.W // 8}, \d+, (\w+), (\w+)}}", text)
    return [Address(real, 1, int(stream, 16), int(position, 16)) for stream, position in rows]


def check(real: Real) -> None:
    reference.paths.clear()
    start = Address(real, 0, 0, 0)
    inside = Address(real, 0xFEDCBA9876543210, 0x0123456789ABCDEF, 2**45 + 4001)
    end = Address(real, 2**64 - 1, 2**64 - 1, 2**64 - 1 - 5000)
    tiny, least = real.least_normal, real.decode(1)

    count = 0
    for first in start, inside, end:
        count += compare(first, 5000, "words")
        count += compare(first, 5000, "normal", 0, 1)
        count += compare(first, 5000, "exponential", 1)
    count += compare(inside, 15000, "normal", 0.1, 2.7)
    count += compare(inside, 15000, "exponential", 0.3)
    # The rare branches are common in the last slots.
    count += compare(start, 400000, "normal", 0, 1, least_slot=2040)
    count += compare(inside, 400000, "exponential", 1, least_slot=2040)
    for mean, stddev in (3, 0), (0, tiny), (0, tiny / 64), (real.largest / 2, real.largest / 64):
        count += compare(inside, 1000, "normal", mean, stddev)
    for rate in 1 / tiny, 64 / real.largest:
        count += compare(inside, 1000, "exponential", rate)
    for lo, hi in (0, 1), (-0.1, 0.7), (1, 1 + 3e-7), (-5 * least, 0), (0, real.largest):
        count += compare(inside, 1000, "uniform", lo, hi)
    for first in far_samples(real):
        count += compare(first, 100, "normal", 0, 1)
        count += compare(first, 100, "exponential", 1)

    print(f"{real.name}: {count} values agree")
    print("  " + ", ".join(f"{branch}: {reference.paths[branch]}" for branch in BRANCHES))
    if missed := [branch for branch in BRANCHES if reference.paths[branch] == 0]:
        sys.exit(f"FAILED: no sample took the branches {missed}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    check(DOUBLE)
    check(FLOAT)
