"""Runs the Langevin example under Open MPI: langevin.py MPIEXEC LANGEVIN."""

import math
import sys
import tempfile
import unittest
from pathlib import Path

from local_mpi import run_mpi

STEPS = 400
KT = 1.5
MASSES = [1, 2, 4]
Z_LIMIT = 5


def run(ranks: int, steps: int, restart: str | None = None, isa: str | None = None) -> str:
    """Gives the checkpoint that the run ends with."""
    with tempfile.TemporaryDirectory() as directory:
        command = [sys.argv[1], "-n", str(ranks), sys.argv[2], str(steps), "end"]
        if restart is not None:
            Path(directory, "start").write_text(restart)
            command.append("start")
        report = run_mpi(command, directory, isa)
        if not report.startswith(f"{ranks} ranks, {isa or ''}"):
            raise AssertionError(f"asked for {ranks} ranks on {isa}, but the run says: {report}")
        return Path(directory, "end").read_text()


def z_score(terms: list[float], variance: float) -> float:
    """Of the mean of terms that should each have mean kT, and this variance in units of kT squared."""
    return (math.fsum(terms) / len(terms) / KT - 1) / math.sqrt(variance / len(terms))


class Langevin(unittest.TestCase):
    unbroken: str

    @classmethod
    def setUpClass(cls) -> None:
        cls.unbroken = run(1, STEPS)

    def test_every_rank_count_ends_in_the_same_state(self) -> None:
        for ranks in (2, 3):
            self.assertTrue(run(ranks, STEPS) == self.unbroken, f"{ranks} ranks differ from 1")

    def test_a_restart_on_other_ranks_and_another_isa_changes_nothing(self) -> None:
        halfway = run(3, 151, isa="scalar")
        self.assertTrue(halfway != self.unbroken)
        self.assertTrue(run(2, STEPS - 151, halfway) == self.unbroken)

    def test_equipartition_holds(self) -> None:
        rows = [line.split() for line in self.unbroken.splitlines()[1:]]
        x = [float(row[0]) for row in rows]
        v = [float(row[1]) for row in rows]
        for species, mass in enumerate(MASSES):
            twice_kinetic = [mass * u * u for u in v[species :: len(MASSES)]]
            self.assertLess(abs(z_score(twice_kinetic, 2)), Z_LIMIT, f"mass {mass}")
        # The sum over the ring is kT times a chi-square with one degree for each particle.
        twice_potential = [x[i] ** 2 + (x[i] - x[i - 1]) ** 2 for i in range(len(x))]
        self.assertLess(abs(z_score(twice_potential, 2)), Z_LIMIT)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
