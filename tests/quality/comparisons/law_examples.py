"""The examples of the pages on laws, draws and Sobol points, which are read from them."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from functools import partial

import reference_counts
from reference import DOUBLE
from reference_2 import Generator
from reference_compositions import COMPOSITIONS
from reference_draws import Draws, KeyedDraws
from reference_keyed import Noise
from reference_quantiles import quantile
from reference_sobol import Sobol, plain
from reference_words import Words

from comparisons.c_interface import F32, F64, I64, CInterface, Copy, Type, from_generator, from_keys
from comparisons.composition_cases import dimension, in_c
from comparisons.examples import DOCS, numbers
from comparisons.law_cases import CASES
from comparisons.library import require
from comparisons.sobol import Table, from_uniforms


def examples(page: str) -> tuple[str, list[list[str]]]:
    """The text outside the table, and the cells of the rows below its heading."""
    lines = (DOCS / page).read_text().split("## Examples")[1].split("\n## ")[0].splitlines()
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
        lambda copy: copy.law(name, parameters) if is_class else copy.each(name, parameters),
        lambda _: cell,
    )


def check_compositions(interface: CInterface) -> None:
    text, rows = examples("compositions.md")
    generator = Generator(DOUBLE, *numbers(text)[:2])
    for cell, given in rows:
        name, braces = re.fullmatch(r"`(\w+){(.*)}`", cell).groups()
        listed = json.loads(f"[{braces}]".replace("{", "[").replace("}", "]"))
        arguments = [listed] if name == "dirichlet" else listed
        if name != "multivariate_hypergeometric":
            arguments[-1] = [float(x) for x in arguments[-1]]
        places = [Words(generator.bits(i)) for i in range(dimension(arguments))]
        require_equal(cell, values(given), COMPOSITIONS[name](DOUBLE, places, *arguments))
        in_library = partial(Copy.law, name=name, arguments=list(in_c(arguments)))
        kind = F64 if name == "dirichlet" else I64
        interface.compare_fill(kind, values(given), from_generator(generator, 0), in_library, str)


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


def check_quantiles(interface: CInterface) -> None:
    for cell, result in examples("quantiles.md")[1]:
        name, listed, u = re.fullmatch(r"`quantile\((\w+){(.*)}, (.*)\)`", cell).groups()
        parameters = [float(x) for x in (listed or {"normal": "0, 1"}[name]).split(",")]
        given = values(result.split("`")[1])
        require_equal(cell, given, [quantile(name, DOUBLE, float(u), *parameters)])
        in_library = partial(Copy.law, name=name, arguments=parameters)
        interface.compare_fill(F64, given, from_uniforms(F64, [float(u)]), in_library, str)


def check_sobol(interface: CInterface) -> None:
    page = (DOCS / "sobol.md").read_text()
    seed, stream, j, i, x, y = numbers(re.search(r"For example, take seed.*", page)[0])
    v, points = Table(interface.copies[0]).v(j), Sobol(j + 1, (seed, stream))
    require_equal("of a point", [x, y], [plain(v, i), points.coordinate(v, j, i)])

    dimension, seed, stream, _, position = numbers(re.search(r"A `sobol` of dimension.*", page)[0])
    text = Sobol(dimension, (seed, stream)).saved(position)
    require(text in page, f"the example of saved text is {text}")


def check(interface: CInterface, effort: int) -> None:
    text, rows = examples("law-bits.md")
    *key, scalar, vector = numbers(text)
    for law, *cells in rows:
        for kind, cell in zip((F64, F32), cells):
            check_keyed(interface, kind, key, vector if "direction" in law else scalar, law, values(cell))

    text, rows = examples("table-free-bits.md")
    *key, component = numbers(text)
    for law, *cells in rows:
        for kind, cell in zip((F64, F32) if cells[1] else (I64,), cells):
            check_keyed(interface, kind, key, component, law, values(cell))

    text, rows = examples("count-bits.md")
    *key, first, _ = numbers(text)
    for law, *cells in rows:
        check_keyed(interface, I64, key, first, law, values(*cells))

    check_compositions(interface)
    check_draws()
    check_quantiles(interface)
    check_sobol(interface)
