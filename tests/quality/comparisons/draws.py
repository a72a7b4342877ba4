"""Random series of calls of a draws and of a keyed_draws, with pick and spawn."""

from __future__ import annotations

import ctypes
from collections.abc import Sequence
from ctypes import byref, c_int, c_uint64, c_void_p
from random import Random
from typing import Any

import reference_draws
from reference import DOUBLE, LOW64
from reference_compositions import COMPOSITIONS
from reference_draws import LAWS, Draws, KeyedDraws, pick
from reference_keyed import Ids, Noise
from reference_words import TINY

from comparisons import c_interface
from comparisons.branches import Branches
from comparisons.c_interface import F32, F64, I64, U64, CInterface, Copy, Type, c_array
from comparisons.composition_cases import DIMENSIONS, any_arguments, in_c, kinds
from comparisons.law_cases import CASES, HUGE
from comparisons.library import require
from comparisons.rare_keys import RareKeys

WEIGHTS = [
    [1.0],
    [0.0, 0.0, 2.0, 0.0],
    [1.0, 1.0],
    [1.0, 1.0, 1.0, 1.0],
    [0.1, 0.2, 0.3],
    [HUGE, HUGE / 3, HUGE],
    [TINY, 3 * TINY, 0.0, TINY],
    [1e-300, 1e300, 1.0],
    [0.0, TINY, 2.0],
    [1e-17, 1.0, 1e-17],
    *([(i * i % 7) / 3 for i in range(n)] for n in (5, 8, 9, 16, 17, 33, 200)),
]


class Both:
    """An object of the reference, and its like in each copy of the library."""

    def __init__(
        self, interface: CInterface, branches: Branches, mine: Draws | KeyedDraws, theirs: dict[Copy, Any]
    ) -> None:
        self.interface, self.branches, self.mine, self.theirs = interface, branches, mine, theirs
        self.prefix = "next_" if isinstance(mine, Draws) else "keyed_next_"

    def compare(self, kind: Type, want: float, name: str, *arguments: object) -> None:
        name = self.prefix + name + kind.suffix
        self.interface.compare(
            kind,
            [want],
            lambda copy: [copy.call(kind.returned, name, self.theirs[copy], *arguments)],
            lambda _: f"{name}{arguments}, which leaves {vars(self.mine)},",
        )

    def law(self, name: str, rng: Random) -> None:
        kind = rng.choice((F64, F32)) if LAWS[name].support else I64
        parameters = rng.choice(CASES[name].narrow if kind is F32 else CASES[name].all)
        self.compare(
            kind, self.branches.counted(self.mine.law, name, kind.real, *parameters), name, *parameters
        )

    def word(self) -> None:
        self.compare(U64, self.branches.counted(self.mine.word), "bits")

    def pick(self, weights: Sequence[float]) -> None:
        want = self.branches.counted(pick, self.mine.word(), weights)
        self.compare(I64, want, "pick", c_array(weights), len(weights))

    def compare_vector(self, kind: Type, want: Sequence[float], name: str, *arguments: object) -> None:
        name = self.prefix + name + kind.suffix

        def vector(copy: Copy) -> Sequence[float]:
            out = (kind.returned * len(want))()
            copy.call(None, name, self.theirs[copy], out, *arguments)
            return list(out)

        self.interface.compare(kind, want, vector, lambda _: f"{name}, which leaves {vars(self.mine)},")

    def direction(self, kind: Type, D: int) -> None:
        want = self.branches.counted(self.mine.direction, kind.real, D)
        self.compare_vector(kind, want, "direction", c_int(D))

    def composition(self, name: str, rng: Random) -> None:
        kind = rng.choice((F64, F32)) if name == "dirichlet" else I64
        d = rng.choice(DIMENSIONS if rng.random() < 0.05 else DIMENSIONS[:10])
        arguments = any_arguments(name, rng.choice(kinds(name)), d, rng)
        want = COMPOSITIONS[name](kind.real, self.mine.vector(DOUBLE, d), *arguments)
        self.compare_vector(kind, want, name, *in_c(arguments))

    def any_calls(self, count: int, rng: Random) -> None:
        """The laws whose members have a method of their own come most often."""
        calls = (
            lambda: self.law(rng.choice(list(LAWS)), rng),
            lambda: self.law(rng.choice(("normal", "exponential", "truncated_normal")), rng),
            self.word,
            lambda: self.pick(rng.choice(WEIGHTS)),
            lambda: self.direction(rng.choice((F64, F32)), rng.choice((2, 3))),
            lambda: self.composition(rng.choice(list(COMPOSITIONS)), rng),
        )
        for call in rng.choices(calls, (12, 6, 1, 1, 1, 1), k=count):
            call()


def check_draws(interface: CInterface, branches: Branches, mine: Draws, calls: int, rng: Random) -> None:
    theirs = {x: c_void_p(x.call(c_void_p, "draws_create", mine.seed, mine.stream)) for x in interface.copies}
    if any(mine.taken):
        for copy, other in theirs.items():
            copy.checked("draws_restore", other, mine.saved().encode(), len(mine.saved()))
    Both(interface, branches, mine, theirs).any_calls(calls, rng)
    for copy, other in theirs.items():
        text = ctypes.create_string_buffer(112)
        copy.checked("draws_save", other, text, len(text))
        require(text.value.decode() == mine.saved(), f"a draws saves {text.value}, not {mine.saved()}")
        copy.call(None, "draws_destroy", other)


def keyed_at(interface: CInterface, branches: Branches, noise: Noise, ids: Ids, component: int) -> Both:
    theirs = {copy: copy.keyed_at(noise, ids, component) for copy in interface.copies}
    return Both(interface, branches, KeyedDraws(noise, ids, component), theirs)


def spawn(parent: Both) -> Both:
    theirs = {
        x: byref(x.call(c_interface.KeyedDraws, "keyed_spawn", rng)) for x, rng in parent.theirs.items()
    }
    return Both(parent.interface, parent.branches, parent.mine.spawn(), theirs)


def check_tree(both: Both, depth: int, rng: Random) -> None:
    for _ in range(2 * min(depth, 1)):
        both.any_calls(rng.randrange(4), rng)
        check_tree(spawn(both), depth - 1, rng)
    both.any_calls(4, rng)
    for copy, other in both.theirs.items():
        component = copy.call(c_uint64, "keyed_component", other)
        require(component == both.mine.component, f"{vars(both.mine)} is at component {component}")


def check(interface: CInterface, effort: int) -> None:
    branches, rng = Branches(reference_draws), Random(0)

    def number() -> int:
        return rng.choice((0, 1, LOW64, rng.getrandbits(20), rng.getrandbits(64)))

    check_draws(interface, branches, Draws(1, 2), 20000 * effort, rng)
    for _ in range(40 * effort):
        check_draws(interface, branches, Draws(number(), number()), 60, rng)
        taken = [rng.choice((3, 7, 8, 9, 4090, 2**32 - 5, 2**63 - 5, rng.getrandbits(63))) for _ in range(3)]
        check_draws(interface, branches, Draws(number(), number(), taken), 60, rng)

        ids = tuple(number() for _ in range(rng.choice((1, 2))))
        noise, component = (
            Noise(DOUBLE, number(), number(), number()),
            rng.choice((0, 1, 2**32 - 3, 2**56 - 2**16)),
        )
        check_tree(keyed_at(interface, branches, noise, ids, component), 4, rng)

    # Words at the ends, and those whose share equals a sum.
    keys = RareKeys(Noise(DOUBLE, 7, 8, 9), 0, rng)
    for word in 0, 2**11, 2**62 - 1, 2**62, 2**63 - 1, 2**63, LOW64:
        for weights in WEIGHTS:
            keyed_at(interface, branches, keys.noise, keys.with_word(0, word), 0).pick(weights)
    branches.require_all()
