"""Saves in one process and goes on in another, on every pair of instruction sets: restart.py RESUME."""

import itertools
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import NamedTuple


class Leg(NamedTuple):
    available: list[str]
    isa: str
    samples: list[str]
    state: str


def run(isa: str, count: int, *state_file: Path) -> Leg:
    command = [sys.argv[1], str(count), *map(str, state_file)]
    lines = subprocess.check_output(command, env={**os.environ, "GRAND_ISA": isa}, text=True).splitlines()
    return Leg(lines[0].split(), lines[1], lines[2].split(), lines[3])


class Restart(unittest.TestCase):
    def test_a_restored_run_continues_bit_for_bit(self) -> None:
        total = 6000
        unbroken = run("scalar", total)
        self.assertEqual(len(unbroken.samples), total)
        encodings = itertools.cycle(["ascii", "utf-8-sig", "utf-16", "utf-16-be"])
        with tempfile.TemporaryDirectory() as directory:
            file = Path(directory, "state")
            for before, count in itertools.product(unbroken.available, [1, 7, 1001]):
                first = run(before, count)
                for after in unbroken.available:
                    file.write_bytes(f"{first.state}\r\n".encode(next(encodings)))
                    second = run(after, total - count, file)
                    with self.subTest(before=before, after=after, count=count):
                        self.assertEqual((first.isa, second.isa), (before, after))
                        self.assertTrue(first.samples + second.samples == unbroken.samples)
                        self.assertEqual(second.state, unbroken.state)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
