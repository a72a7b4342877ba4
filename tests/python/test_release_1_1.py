"""Frozen programs print what they printed under grandrng 1.1.0: see docs/reference/compatibility.md."""

import os
import subprocess
import sys
from pathlib import Path

import grandrng
import pytest

RELEASE = Path(__file__).parents[1] / "compat" / "release-1.1"

# A CPU has the instruction sets up to its default one.
IN_ORDER = ["scalar", "neon"] if grandrng.isa() == "neon" else ["scalar", "sse2", "avx2", "avx512"]
ISAS = IN_ORDER[: IN_ORDER.index(grandrng.isa()) + 1]


def check_output(program, expected, isa):
    run = subprocess.run(
        [sys.executable, "-B", RELEASE / program],
        env={**os.environ, "GRAND_ISA": isa},
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    printed, wanted = run.stdout.splitlines(), (RELEASE / expected).read_text().splitlines()
    changed = [line for line in printed if line not in wanted]
    assert printed == wanted, "\n".join(["the release did not print:", *changed])


def test_a_program_for_the_release_prints_the_same():
    check_output("caller.py", "python-output.txt", grandrng.isa())


@pytest.mark.parametrize("isa", ISAS)
def test_samples_keep_their_bits(isa):
    check_output("hashes.py", "python-hashes.txt", isa)
