"""Runs the heat equation example under Open MPI: heat.py MPIEXEC HEAT."""

import itertools
import math
import sys
import tempfile
import unittest
from array import array
from pathlib import Path

from local_mpi import run_mpi

GRID = (37, 41, 43)
CELLS = math.prod(GRID)
DT = 0.1
STEPS = 80  # the slowest mode is then within 1e-7 of its final variance
Z_LIMIT = 5


def run(ranks: int) -> tuple[list[float], list[float]]:
    """Gives the last step's noise, and the field."""
    with tempfile.TemporaryDirectory() as directory:
        report = run_mpi([sys.argv[1], "-n", str(ranks), sys.argv[2], str(STEPS), "end"], directory)
        values = array("d", Path(directory, "end").read_bytes()).tolist()
    if not report.startswith(f"{ranks} ranks") or len(values) != 2 * CELLS:
        raise AssertionError(f"asked for {ranks} ranks, but got {len(values)} values and: {report}")
    return values[:CELLS], values[CELLS:]


def mode_variances() -> list[float]:
    """A step multiplies a Fourier mode by 1 - DT * rate, and adds noise of variance 2 * DT."""
    laplacians = [[2 - 2 * math.cos(2 * math.pi * k / n) for k in range(n)] for n in GRID]
    return [2 * DT / (1 - (1 - DT * (1 + sum(terms))) ** 2) for terms in itertools.product(*laplacians)]


def z_score(values: list[float], variances: list[float]) -> float:
    """Of the sum of squares, if that is a sum over independent normal modes with these variances."""
    excess = math.fsum(x * x for x in values) - math.fsum(variances)
    return excess / math.sqrt(2 * math.fsum(v * v for v in variances))


class Heat(unittest.TestCase):
    noise: list[float]
    field: list[float]

    @classmethod
    def setUpClass(cls) -> None:
        cls.noise, cls.field = run(1)

    def test_every_rank_count_gives_each_cell_the_same_noise_and_value(self) -> None:
        for ranks in (2, 3, 4):
            noise, field = run(ranks)
            self.assertTrue(noise == self.noise, f"the noise on {ranks} ranks differs from that on 1")
            self.assertTrue(field == self.field, f"the field on {ranks} ranks differs from that on 1")

    def test_the_variances_are_those_of_theory(self) -> None:
        self.assertLess(abs(z_score(self.noise, [2 * DT] * CELLS)), Z_LIMIT)
        self.assertLess(abs(z_score(self.field, mode_variances())), Z_LIMIT)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
