"""The examples of the pages on laws and on draws, which are read from them."""

from __future__ import annotations

import re
from collections.abc import Sequence

import reference_counts
from reference import DOUBLE
from reference_draws import Draws, KeyedDraws
from reference_keyed import Noise

from comparisons.c_interface import F32, F64, I64, CInterface, Law, Type, from_keys
from comparisons.examples import DOCS, numbers
from comparisons.law_cases import CASES
from comparisons.library import require


def examples(page: str) -> tuple[str, list[list[str]]]:
    """The text outside the table, and the cells of the rows below its heading."""
    lines = (DOCS / page).read_text().split("## Examples")[1].splitlines()
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines if line.startswith("|")][2:]
    require(rows, f"{page} has no examples")
    return " ".join(line for line in lines if not line.startswith("|")), rows


def values(*cells: str) -> list[float]:
    words = [word.strip("` ") for cell in cells for word in cell.split(",")]
    return [float.fromhex(word) if "p" in word else int(word, 0) for word in words]


def call(cell: str) -> tuple[str, tuple[float, ...]]:
    """The name of a law, and its parameters."""
    name, arguments = re.search(r"(\w+)>?[({](.*)[)}]`", cell).groups()
    types = map(type, CASES[name].all[0]) if name in CASES else [int]
    return name, tuple(kind(text) for kind, text in zip(types, arguments.split(",")))


def require_equal(title: str, given: Sequence[float], mine: Sequence[float]) -> None:
    require(given == mine, f"the example {title} is {mine}, not {given}")


def check_keyed(
    interface: CInterface, kind: Type, key: Sequence[int], component: int, cell: str, given: list[float]
) -> None:
    (name, parameters), noise, ids = call(cell), Noise(DOUBLE, *key[:3]), (key[3],)
    is_class = name == "direction" or cell.startswith("the class")
    rng = KeyedDraws(noise, ids, component)
    if name == "direction":
        mine = rng.direction(kind.real, *parameters)
    elif is_class:
        word = reference_counts.word_of_uniform_int_class(*parameters)
        mine = [reference_counts.uniform_int(rng.words(word), *parameters) for _ in given]
    else:
        mine = [rng.law(name, kind.real, *parameters) for _ in given]
    require_equal(cell, given, mine)
    interface.compare_fill(
        kind,
        given,
        from_keys(noise, [ids], component),
        lambda copy: copy.call(Law, f"law_{name}", *parameters) if is_class else copy.each(name, parameters),
        lambda _: cell,
    )


def check_draws() -> None:
    """comparisons/draws.py compares the same object with the library."""
    text, rows = examples("draws-stream.md")
    seed, stream, *key = numbers(text)[:7]
    members = {
        "rng()": lambda rng: [rng.word()],
        "normal()": lambda rng: [rng.law("normal", DOUBLE, 0.0, 1.0)],
        "exponential()": lambda rng: [rng.law("exponential", DOUBLE, 1.0)],
        "direction<3>()": lambda rng: rng.direction(DOUBLE, 3),
    }
    for title, cell in rows:
        (ordinal, member, _), rng = title.split("`"), Draws(seed, stream)
        samples = [members[member](rng) for _ in range({"": 1, "the ninth ": 9}[ordinal])]
        require_equal(title, values(cell), samples[-1])
    child = KeyedDraws(Noise(DOUBLE, *key[:3]), (key[3],), key[4]).spawn()
    require_equal("of spawn", values(*re.findall(r"`0x\w+`", text)), [child.word()])


def check(interface: CInterface, effort: int) -> None:
    text, rows = examples("law-bits.md")
    *key, scalar, vector = numbers(text)
    for law, *cells in rows:
        for kind, cell in zip((F64, F32), cells):
            check_keyed(interface, kind, key, vector if "direction" in law else scalar, law, values(cell))

    text, rows = examples("count-bits.md")
    *key, first, _ = numbers(text)
    for law, *cells in rows:
        check_keyed(interface, I64, key, first, law, values(*cells))

    check_draws()
