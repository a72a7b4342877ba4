"""Frozen programs print what they printed under their release: see docs/reference/compatibility.md."""

import os
import subprocess
import sys
from pathlib import Path

import grandrng
import pytest

RELEASES = [Path(__file__).parents[1] / "compat" / f"release-{number}" for number in ("1.1", "1.2")]
for_each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)

# A CPU has the instruction sets up to its default one.
IN_ORDER = ["scalar", "neon"] if grandrng.isa() == "neon" else ["scalar", "sse2", "avx2", "avx512"]
ISAS = IN_ORDER[: IN_ORDER.index(grandrng.isa()) + 1]


def check_output(program, expected, isa):
    run = subprocess.run(
        [sys.executable, "-B", program],
        env={**os.environ, "GRAND_ISA": isa},
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    printed, wanted = run.stdout.splitlines(), expected.read_text().splitlines()
    changed = [line for line in printed if line not in wanted]
    assert printed == wanted, "\n".join(["the release did not print:", *changed])


@for_each_release
def test_a_program_for_the_release_prints_the_same(release):
    check_output(release / "caller.py", release / "python-output.txt", grandrng.isa())


@for_each_release
@pytest.mark.parametrize("isa", ISAS)
def test_samples_keep_their_bits(release, isa):
    check_output(release / "hashes.py", release / "python-hashes.txt", isa)
