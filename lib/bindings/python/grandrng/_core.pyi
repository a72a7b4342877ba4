"""The compiled module. It checks what memory safety needs; the package checks the rest."""

from collections.abc import Callable
from typing import Any, TypeAlias, final

import numpy as np
from numpy.typing import NDArray

_Row: TypeAlias = NDArray[np.float64]
_Samples: TypeAlias = Any

version: str
most_variables: int

def isa() -> str: ...
def set_sample_any(function: object, /) -> None: ...

@final
class Family:
    @property
    def counts(self) -> bool: ...

# Generated from lib/laws/list.txt by the target grand-declarations.
normal: Family
exponential: Family
uniform: Family
truncated_normal: Family
gamma: Family
chisquare: Family
beta: Family
standard_t: Family
lognormal: Family
laplace: Family
cauchy: Family
weibull: Family
rayleigh: Family
vonmises: Family
maxwell: Family
maxwell_juttner: Family
poisson: Family
binomial: Family
bernoulli: Family
geometric: Family
negative_binomial: Family
integers: Family
gumbel: Family
logistic: Family
pareto: Family
power: Family
triangular: Family
f: Family
noncentral_chisquare: Family
noncentral_f: Family
wald: Family
henyey_greenstein: Family
hypergeometric: Family
zipf: Family
logseries: Family
# End of what is generated.

class Law:
    @staticmethod
    def raw_words() -> Law: ...
    @staticmethod
    def discrete(weights: _Row, /) -> Law: ...
    @staticmethod
    def direction(dimension: int, /) -> Law: ...
    @staticmethod
    def multivariate_normal(mean: _Row, covariance: _Row, tolerance: float, /) -> Law: ...

@final
class Density(Law):
    @staticmethod
    def from_function(
        function: Callable[[float], float], is_pdf: bool, lo: float, hi: float, points: _Row, /
    ) -> Density: ...
    @staticmethod
    def polynomial(coefficients: _Row, lo: float, hi: float, /) -> Density: ...
    @staticmethod
    def piecewise_linear(knots: _Row, weights: _Row, /) -> Density: ...
    @staticmethod
    def histogram(edges: _Row, counts: _Row, /) -> Density: ...
    @staticmethod
    def tabulated(x: _Row, y: _Row, rule: int, /) -> Density: ...
    @staticmethod
    def point(value: float, /) -> Density: ...
    @staticmethod
    def mixture(components: list[tuple[float, Density] | tuple[float, Family, _Row]], /) -> Density: ...
    def placed(self, location: float, scale: float, /) -> Density: ...
    @property
    def lo(self) -> float: ...
    @property
    def hi(self) -> float: ...
    @property
    def log_normalizer(self) -> float: ...
    @property
    def estimated_error(self) -> float: ...
    @property
    def marked_share(self) -> float: ...

@final
class Stream:
    position: int
    threads: int
    def __init__(self, seed: int, stream: int, format: int, /) -> None: ...
    @property
    def seed(self) -> int: ...
    @property
    def stream(self) -> int: ...
    @property
    def format(self) -> int: ...
    def save(self) -> str: ...
    def load(self, text: bytes, /) -> None: ...
    def sample(
        self, law: Family, size: object, options: object, parameters: tuple[object, ...]
    ) -> _Samples: ...
    def fill(
        self,
        law: Family | Law,
        parameters: tuple[object, ...],
        each: bool,
        out: NDArray[Any],
        threads: int,
        part: tuple[tuple[int, ...], tuple[int, ...]] | None,
    ) -> None: ...
    def give_back(self, first: int, n: int, /) -> None: ...
    def shuffle(self, rows: NDArray[np.uint8], /) -> None: ...
    def distinct(self, population: int, n: int, /) -> NDArray[np.int64]: ...
    def weighted(self, weights: NDArray[np.float64], n: int, /) -> NDArray[np.int64]: ...
    def attach(self, capsule: object, /) -> None: ...

def dirichlet(entries: NDArray[Any], total: int | NDArray[Any], /) -> Law: ...
def multinomial(entries: NDArray[Any], total: int | NDArray[Any], /) -> Law: ...
def multivariate_hypergeometric(entries: NDArray[Any], total: int | NDArray[Any], /) -> Law: ...
def complete_probabilities(rows: _Row, d: int, tolerance: float, /) -> None: ...
def check_distinct(out: NDArray[Any], /) -> None: ...
def fill_keyed(
    seed: int,
    stream: int,
    law: Family | Law,
    parameters: tuple[object, ...],
    each: bool,
    out: NDArray[Any],
    threads: int,
    step: int,
    ids: NDArray[Any],
    second_ids: NDArray[Any] | None,
    first_component: int,
) -> None: ...
def quantile(
    law: str, parameters: tuple[float, ...], u: NDArray[Any], out: NDArray[Any], threads: int, /
) -> None: ...

@final
class Sobol:
    def __init__(self, dimension: int, seed: int = ..., stream: int = ..., /) -> None: ...
    @staticmethod
    def restore(text: bytes, /) -> Sobol: ...
    @property
    def dimension(self) -> int: ...
    @property
    def is_scrambled(self) -> bool: ...
    @property
    def seed(self) -> int: ...
    @property
    def stream(self) -> int: ...
    @property
    def position(self) -> int: ...
    def seek(self, position: int, /) -> None: ...
    def save(self) -> str: ...
    def fill(self, law: str, parameters: tuple[float, ...], out: NDArray[Any], threads: int, /) -> None: ...
