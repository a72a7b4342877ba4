"""Times every method of grandrng.numpy beside NumPy's, and prints NumPy's time over ours in Markdown tables.

Both sides run the same statement, in turns, and each gets the median of its rounds. A cell is in bold where
NumPy is faster, or with --goals where it misses what grand's developers aim for. With --generator, our side
is a grandrng.Generator.
"""

from __future__ import annotations

import argparse
import importlib
import re
import statistics
import sys
import timeit
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import grandrng
import numpy as np

SECONDS_PER_TURN = 0.001

LAWS: dict[str, tuple[float, ...]] = {
    "random": (),
    "standard_normal": (),
    "standard_exponential": (),
    "standard_cauchy": (),
    "standard_gamma": (2.5,),
    "standard_t": (5.0,),
    "beta": (2.0, 3.0),
    "binomial": (20, 0.3),
    "chisquare": (3.0,),
    "exponential": (2.0,),
    "f": (3.0, 5.0),
    "gamma": (2.5, 2.0),
    "geometric": (0.2,),
    "gumbel": (1.0, 2.0),
    "hypergeometric": (20, 30, 10),
    "integers": (0, 100),
    "laplace": (1.0, 2.0),
    "logistic": (1.0, 2.0),
    "lognormal": (1.0, 0.5),
    "logseries": (0.6,),
    "negative_binomial": (5.0, 0.4),
    "noncentral_chisquare": (3.0, 2.0),
    "noncentral_f": (3.0, 5.0, 2.0),
    "normal": (1.0, 2.0),
    "pareto": (3.0,),
    "poisson": (3.5,),
    "power": (2.0,),
    "rayleigh": (2.0,),
    "triangular": (0.0, 1.0, 3.0),
    "uniform": (1.0, 3.0),
    "vonmises": (1.0, 2.0),
    "wald": (1.0, 2.0),
    "weibull": (2.0,),
    "zipf": (2.5,),
}
QUICKEST = {"random", "uniform", "standard_normal", "normal", "standard_exponential", "exponential"}
QUICKEST |= {"poisson", "binomial"}
COLUMNS = ("one", "NumPy scalars", "size=100", "arrays of 10", "arrays of 100", "size=1e6", "arrays of 1e5")

GIBBS = """
mu, tau = 0.0, 1.0
for _ in range(100):
    mu = rng.normal(mean * 50 * tau / (50 * tau + 1), (50 * tau + 1) ** -0.5)
    tau = rng.gamma(25 + abs(mu), 1 / (1 + 25 * (mean - mu) ** 2))
    share = rng.beta(1 + tau, 2 + abs(mu))
"""

OTHERS: dict[str, float] = {
    "rng.random(dtype=np.float32)": 1,
    "rng.standard_normal(dtype=np.float32)": 1,
    "rng.standard_exponential(dtype=np.float32)": 1,
    "rng.standard_gamma(2.5, dtype=np.float32)": 1,
    "rng.integers(100, dtype=np.int16)": 1,
    "rng.standard_normal(out=row_100)": 1,
    "rng.normal(list_10)": 1,
    "rng.normal(with_nans)": 1,
    "rng.random(10**6, np.float32)": 7,
    "rng.standard_normal(10**6, np.float32)": 7,
    "rng.integers(100, size=10**6, dtype=np.uint8)": 2,
    "rng.integers(2**40, size=10**6)": 2,
    "rng.bytes(10)": 1,
    "rng.bytes(10**6)": 2,
    "rng.choice(row_100)": 1,
    "rng.choice(row_100, 10**6)": 2,
    "rng.choice(10**5, 10, replace=False)": 1,
    "rng.choice(10**5, 50_000, replace=False)": 1,
    "rng.choice(5, p=p_5)": 1,
    "rng.choice(1000, 3, p=p_1000)": 1,
    "rng.choice(10**5, 3, p=p_100000)": 1,
    "rng.choice(10**5, 3, p=p_100000, replace=False)": 1,
    "rng.choice(1000, 10**6, p=p_1000)": 2,
    "rng.shuffle(list_10)": 1,
    "rng.shuffle(list_100000)": 1,
    "rng.shuffle(row_10)": 1,
    "rng.shuffle(row_1000000)": 2,
    "rng.permutation(10)": 1,
    "rng.permutation(row_10)": 1,
    "rng.permutation(10**6)": 2,
    "rng.permuted(row_10)": 1,
    "rng.permuted(row_1000000.reshape(1000, 1000), axis=1)": 1,
    "rng.permuted(row_1000000.reshape(-1, 4), axis=1)": 1,
    "rng.spawn(1)": 1,
    "rng.spawn(100)": 1,
    "rng.multivariate_normal(row_10[:3], cov)": 1,
    "rng.multivariate_normal(row_10[:3], cov, method='cholesky')": 1,
    "rng.multivariate_normal(row_10[:3], cov, 100)": 1,
    "rng.multivariate_normal(row_10[:3], cov, 10**6)": 2,
    "rng.dirichlet(alphas)": 1,
    "rng.dirichlet(alphas, 100)": 1,
    "rng.dirichlet(alphas, 10**6)": 2,
    "rng.multinomial(20, p_5)": 1,
    "rng.multinomial(20, p_5, 100)": 1,
    "rng.multinomial(20, p_5, 10**6)": 2,
    "rng.multinomial(trials[:10], p_5)": 1,
    "rng.multinomial(trials, p_5)": 2,
    "rng.multivariate_hypergeometric(colors, 12)": 1,
    "rng.multivariate_hypergeometric(colors, 12, 100)": 1,
    "rng.multivariate_hypergeometric(colors, 12, 10**6)": 2,
    "stats.norm.rvs(size=10**6, random_state=rng)": 2,
    "stats.gamma.rvs(2.5, size=10**6, random_state=rng)": 2,
    "numba_normals(rng, 10**6)": 1,
    GIBBS: 1,
}


@dataclass
class Contest:
    statement: str
    names: dict[str, Any]
    goal: float

    def cell(self, sides: tuple[object, object], rounds: int, goals: bool) -> str:
        timers = [timeit.Timer(self.statement, globals={**self.names, "rng": rng}) for rng in sides]
        try:
            first = [timer.timeit(1) for timer in timers]
        except (AttributeError, NameError, TypeError, ValueError) as error:
            print(f"Leaving out {self.statement.strip()}: {error}", file=sys.stderr)
            return "-"
        # A long statement is not worth running once more only to count its calls.
        calls = [
            1 if took > 5 * SECONDS_PER_TURN else max(1, int(SECONDS_PER_TURN / timer.timeit(1)))
            for timer, took in zip(timers, first, strict=True)
        ]
        turns = [[timer.timeit(n) / n for timer, n in zip(timers, calls, strict=True)] for _ in range(rounds)]
        theirs, ours = map(statistics.median, zip(*turns, strict=True))
        text = f"{theirs / ours:#.2g}".rstrip(".") if theirs < 10 * ours else f"{theirs / ours:.0f}"
        return text if theirs >= (self.goal if goals else 1) * ours else f"**{text}**"


def varied(value: float, n: int) -> np.ndarray[Any, Any]:
    """Return n values of that type, up to a quarter above it."""
    return (value * np.random.default_rng(n).uniform(1, 1.25, n)).astype(type(value))


def contests_of(method: str, values: tuple[float, ...]) -> Iterator[Contest | None]:
    """Yield one for each column, or None where the method has no parameters."""
    arguments = "".join(f"{name}, " for name in "abc"[: len(values)])

    def with_arrays(n: int, goal: float) -> Contest | None:
        arrays = dict(zip("abc", (varied(value, n) for value in values), strict=False))
        return Contest(f"rng.{method}({arguments})", arrays, goal) if values else None

    def with_size(n: int, goal: float) -> Contest:
        return Contest(f"rng.{method}({arguments}size={n})", dict(zip("abc", values, strict=False)), goal)

    if values:
        columns = [varied(value, 20) for value in values]
        for given in [column.tolist() for column in columns], columns:
            rows = list(zip(*given, strict=True))
            yield Contest(f"for {arguments} in rows: rng.{method}({arguments})", {"rows": rows}, 1)
    else:
        yield from (Contest(f"rng.{method}()", {}, 1), None)
    yield with_size(100, 1)
    yield with_arrays(10, 1)
    yield with_arrays(100, 1)
    yield with_size(10**6, 7 if method in QUICKEST else 2)
    yield with_arrays(10**5, 2)


def normals(rng: np.random.Generator, n: int) -> float:
    total = 0.0
    for _ in range(n):
        total += rng.standard_normal()
    return total


def names_for_others(statements: str) -> dict[str, Any]:
    """Return what the statements use. They are left out if they need a package that is missing."""
    source = np.random.default_rng(1)
    names: dict[str, Any] = {"np": np, "mean": 0.3, "cov": np.eye(3) + 1, "trials": varied(20, 10**5)}
    names |= {"alphas": np.array([0.5, 2.0, 3.0]), "colors": np.array([10, 20, 30])}
    names |= {f"p_{n}": source.dirichlet(np.ones(n)) for n in (5, 1000, 10**5)}
    names |= {f"row_{n}": source.random(n) for n in (10, 100, 10**6)}
    names |= {f"list_{n}": source.random(n).tolist() for n in (10, 10**5)}
    names["with_nans"] = np.where(source.random(10**5) < 0.1, np.nan, 1.0)
    optional: dict[str, Callable[[], object]] = {
        "stats": lambda: importlib.import_module("scipy.stats"),
        "numba_normals": lambda: importlib.import_module("numba").njit(normals),
    }
    for name, make in optional.items():
        try:
            names[name] = make() if name in statements else None
        except ImportError:
            print(f"There is no {name}: see bench/python/requirements.txt.", file=sys.stderr)
    return names


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=9)
    parser.add_argument("--filter", default="", help="time only the rows that this expression matches")
    parser.add_argument("--generator", action="store_true", help="time grandrng.Generator")
    parser.add_argument("--goals", action="store_true", help="judge each cell against its goal")
    parser.add_argument("--numpy", default="SFC64", choices=["PCG64", "PCG64DXSM", "SFC64"])
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")
    ours = grandrng.default_rng(1) if options.generator else grandrng.numpy.default_rng(1)
    sides = np.random.Generator(getattr(np.random, options.numpy)(1)), ours
    setting = sides, options.rounds, options.goals

    print(f"The time of NumPy {np.__version__} on {options.numpy} over that of grand on {grandrng.isa()}\n")
    print("| Method | " + " | ".join(COLUMNS) + " |\n|---|" + "--:|" * len(COLUMNS))
    for method, values in LAWS.items():
        if re.search(options.filter, method):
            cells = ["" if c is None else c.cell(*setting) for c in contests_of(method, values)]
            print(f"| `{method}` | " + " | ".join(cells) + " |", flush=True)

    titles = {
        statement: "a Gibbs sampler" if statement is GIBBS else f"`{statement}`" for statement in OTHERS
    }
    chosen = [statement for statement in OTHERS if re.search(options.filter, titles[statement])]
    if options.generator:  # Numba refuses its class, and SciPy's rvs too.
        chosen = [statement for statement in chosen if not re.match("stats|numba", statement)]
    names = names_for_others("".join(chosen))
    print("\n| Call | Ratio |\n|---|--:|")
    for statement in chosen:
        cell = Contest(statement, names, OTHERS[statement]).cell(*setting)
        print(f"| {titles[statement]} | {cell} |", flush=True)


if __name__ == "__main__":
    main()
