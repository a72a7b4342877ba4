"""The examples of the pages, which are read from them."""

from __future__ import annotations

import re
from pathlib import Path

from reference import Bits, Real
from reference_2 import CURVES, Generator
from reference_keyed import Noise

from comparisons.cases import STANDARD, WORDS
from comparisons.fills import compare_fill
from comparisons.keyed import compare_keys
from comparisons.library import Library, require

DOCS = Path(__file__).parents[3] / "docs/design"


def examples(page: str, real: Real) -> tuple[list[int], list[list[str]]]:
    """The numbers in the line before the table, and the cells after the first in the rows of one type."""
    heading, *lines = (DOCS / page).read_text().split("## Examples")[1].strip().splitlines()
    rows = [
        [cell.strip() for cell in line.split("|")[2:-1]]
        for line in lines
        if line.startswith(f"| {real.name} |")
    ]
    require(rows, f"{page} has no examples of {real.name}")
    return numbers(heading), rows


def numbers(text: str) -> list[int]:
    return [int(x) for x in re.findall(r"\d+", text)]


def check_example(bits: Bits, row: list[str]) -> None:
    require(int(row[1].strip("`"), 16) == bits.word, f"the word of {row} is {bits.word:#x}")
    for curve, cell in zip(CURVES, row[2:]):
        x, marked = bits.real(curve.standard(bits)), curve.marks(bits.real, bits.word)
        given = float.fromhex(cell.split("`")[1]), cell.endswith("marked")
        require(given == (x, marked), f"the {curve.name} of {row} is {x.hex()}{', marked' * marked}")


def check(library: Library, real: Real) -> None:
    laws = [STANDARD[curve.name] for curve in CURVES]
    (seed, stream), rows = examples("format-2.md", real)
    for row in rows:
        generator, position = Generator(real, seed, stream), int(row[0])
        check_example(generator.bits(position), row)
        for law in WORDS, *laws:
            compare_fill(library, generator, position, 1, law)

    (seed, stream, step), rows = examples("keyed-stream.md", real)
    for row in rows:
        noise, (*ids, component) = Noise(real, seed, stream, step), numbers(row[0])
        check_example(noise.bits(tuple(ids), component), row)
        compare_keys(library, noise, [tuple(ids)], 1, component, *laws)
