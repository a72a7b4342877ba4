"""Times grandrng beside NumPy, mkl_random and randompack, and prints a Markdown table.

Every setting of every library takes its turn in each round, and gets the median of all rounds. A rival's cell
is its fastest setting. Calls allocate their results, since mkl_random has no `out`.
"""

from __future__ import annotations

import argparse
import importlib
import importlib.metadata
import random
import statistics
import sys
import timeit
from collections.abc import Iterator
from dataclasses import dataclass, field

import grandrng
import numpy as np

N = 100_000
LIBRARIES = ("grandrng", "numpy", "mkl_random", "randompack")
SECONDS_PER_TURN = 0.002


@dataclass
class Case:
    title: str
    samples: int
    call: str  # for grandrng and NumPy
    mkl_random: tuple[str, ...] = ()
    randompack: tuple[str, ...] = ()


def by_method(call: str, *methods: str) -> tuple[str, ...]:
    return tuple(f"{call[:-1]}, method={method!r})" for method in methods)


def poisson_case(title: str, arguments: str) -> Case:
    call = f"poisson({arguments})"
    return Case(title, N, call, by_method(call, "PTPE", "POISNORM"))


NORMAL = f"standard_normal({N})"
CASES = [
    Case("normal", N, NORMAL, by_method(NORMAL, "ICDF", "BoxMuller2"), (f"normal({N})",)),
    Case("normal, float32", N, f"standard_normal({N}, 'f4')", (), (f"normal({N}, dtype=float32)",)),
    Case("exponential", N, f"standard_exponential({N})", (f"standard_exponential({N})",), (f"exp({N})",)),
    Case("uniform", N, f"random({N})", (f"random_sample({N})",), (f"unif({N})",)),
    Case(
        "gamma, shape 2.5",
        N,
        f"gamma(2.5, 1.0, {N})",
        (f"gamma(2.5, 1.0, {N})",),
        (f"gamma({N}, shape=2.5)",),
    ),
    Case("gamma, an array of shapes", N, "gamma(means)"),
    poisson_case("Poisson, mean 3.5", f"3.5, {N}"),
    poisson_case("Poisson, mean 1000", f"1000.0, {N}"),
    poisson_case("Poisson, an array of means", "means"),
    Case("10 normals", 1, "normal(0.0, 1.0, 10)", ("normal(0.0, 1.0, 10)",), ("normal(10)",)),
    Case("10 normals, an array of means", 1, "normal(few)", ("normal(few)",)),
    Case("one uniform", 1, "random()", ("random_sample()",), ("unif()",)),
    Case("one standard normal", 1, "standard_normal()", ("standard_normal()",), ("normal()",)),
    Case("one normal", 1, "normal(1.0, 2.0)", ("normal(1.0, 2.0)",), ("normal(mu=1.0, sigma=2.0)",)),
    Case("one Poisson", 1, "poisson(3.5)", ("poisson(3.5)",)),
    Case("one gamma, the same shape", 1, "gamma(2.5)", ("gamma(2.5)",), ("gamma(shape=2.5)",)),
    Case("one integer", 1, "integers(10)", ("randint(10)",)),
]


@dataclass
class Entry:
    case: Case
    library: str
    setting: str
    timer: timeit.Timer
    calls: int = 1
    seconds: list[float] = field(default_factory=list)

    def nanoseconds(self) -> float:
        return 1e9 * statistics.median(self.seconds) / self.calls / self.case.samples


def generators(library: str) -> Iterator[tuple[str, object]]:
    try:
        module = importlib.import_module(library)
    except ImportError:
        print(f"Leaving out {library}: see bench/python/requirements.txt.", file=sys.stderr)
        return
    if library == "grandrng":
        yield "format 2", module.default_rng(1)
    elif library == "numpy":
        for name in ("SFC64", "PCG64DXSM"):
            yield name, np.random.Generator(getattr(np.random, name)(1))
    elif library == "mkl_random":
        for name in ("SFMT19937", "MT19937", "MCG59"):
            yield name, module.MKLRandomState(1, brng=name)
    else:
        for name in ("x256++simd", "sfc64simd"):
            generator = module.Rng(name)
            generator.seed(1)
            yield name, generator


def entries() -> Iterator[Entry]:
    means = np.random.default_rng(1).uniform(0.1, 100, N)
    for library in LIBRARIES:
        for name, generator in generators(library):
            names = {"rng": generator, "means": means, "few": means[:10], "float32": np.float32}
            for case in CASES:
                for call in getattr(case, library, (case.call,)):
                    yield Entry(case, library, f"{name}, {call}", timeit.Timer(f"rng.{call}", globals=names))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=21)
    parser.add_argument("--settings", action="store_true", help="also print the time of every setting")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")

    timed = list(entries())
    for entry in timed:
        entry.timer.timeit(1)
        while entry.timer.timeit(entry.calls) < SECONDS_PER_TURN / 2:
            entry.calls *= 2
    for _ in range(options.rounds):
        for entry in random.sample(timed, len(timed)):
            entry.seconds.append(entry.timer.timeit(entry.calls))

    present = [library for library in LIBRARIES if any(entry.library == library for entry in timed)]
    print(f"ns per sample in fills of {N}, and otherwise per call; grandrng runs on {grandrng.isa()}\n")
    print("| | " + " | ".join(f"{name} {importlib.metadata.version(name)}" for name in present) + " |")
    print("|---|" + "--:|" * len(present))
    for case in CASES:
        cells = []
        for library in present:
            times = [e.nanoseconds() for e in timed if e.case is case and e.library == library]
            cells.append(f"{min(times):.{2 if min(times) < 10 else 0}f}" if times else "")
        print(f"| {case.title} | " + " | ".join(cells) + " |")
    if options.settings:
        for entry in timed:
            print(f"{entry.nanoseconds():10.2f}  {entry.library}: {entry.setting}")


if __name__ == "__main__":
    main()
