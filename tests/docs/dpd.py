"""Runs the DPD example under Open MPI: dpd.py MPIEXEC DPD."""

import math
import re
import struct
import sys
import tempfile
import unittest
from pathlib import Path
from typing import NamedTuple

from local_mpi import run_mpi

PARTICLES = 375
DENSITY = 3
FRICTION = 4.5
DT = 0.02
Z_LIMIT = 5


class Run(NamedTuple):
    migrations: float
    temperature: float
    particles: bytes


def run(ranks: int, steps: int) -> Run:
    with tempfile.TemporaryDirectory() as directory:
        report = run_mpi([sys.argv[1], "-n", str(ranks), sys.argv[2], str(steps), "end"], directory)
        if not (found := re.fullmatch(rf"{ranks} ranks, (\S+) migrations, kT = (\S+)\n", report)):
            raise AssertionError(f"asked for {ranks} ranks, but got: {report}")
        return Run(float(found[1]), float(found[2]), Path(directory, "end").read_bytes())


class Dpd(unittest.TestCase):
    def test_every_rank_count_gives_the_same_trajectory(self) -> None:
        alone = run(1, 200).particles
        self.assertEqual([fields[0] for fields in struct.iter_unpack("q6d", alone)], list(range(PARTICLES)))
        for ranks in (2, 3, 4):
            shared = run(ranks, 200)
            self.assertGreater(shared.migrations, PARTICLES / 4)
            self.assertTrue(
                shared.particles == alone, f"the particles on {ranks} ranks differ from those on 1"
            )

    def test_the_temperature_is_that_of_theory(self) -> None:
        steps = 4000
        found = run(2, steps)
        # The mean rate at which a velocity relaxes. A finite step heats a mode by 1 / (1 - DT * rate / 2).
        rate = FRICTION * DENSITY * (4 * math.pi / 30) / 3
        # Long waves relax more slowly than the mean, so the time between independent snapshots is doubled.
        snapshots = 0.75 * steps * DT * rate / 2
        error = math.sqrt(2 / (3 * PARTICLES * snapshots))
        self.assertLess(abs(found.temperature - 1 / (1 - DT * rate / 2)), Z_LIMIT * error)

        momentum = [
            math.fsum(fields[4 + d] for fields in struct.iter_unpack("q6d", found.particles))
            for d in range(3)
        ]
        self.assertEqual(momentum, [0, 0, 0])


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
