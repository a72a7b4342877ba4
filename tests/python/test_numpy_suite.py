"""The tests that ship in the installed NumPy, run against grandrng.numpy. This file is also their plugin.

A test depends on NumPy's own stream if NumPy's Generator fails it too, on any of 50 other streams.
Such a test runs a second time with arrays compared only by their shapes, so that its other checks count.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

import grandrng.numpy
import numpy as np

ROOT = Path(__file__).resolve().parents[2]
THEIR_TESTS = Path(np.random.__file__).parent / "tests"
CHOSEN = [
    "test_generator_mt19937.py",
    "test_generator_mt19937_regressions.py",
    "test_smoke.py::TestPCG64",  # The classes for the other bit generators hold the same tests.
    "test_smoke.py::TestDefaultRNG",
    "test_direct.py::TestDefaultRNG",
    "test_direct.py::test_generator_spawning",
    "test_direct.py::test_non_spawnable",
]
DIFFERENCES = {
    "test_random_distribution_of_lsb[float32-uint32]",
    "test_beta_expected_zero_frequency",
    "test_vonmises_large_kappa[10000.0]",
}


class Other(np.random.Philox):
    """A bit generator of NumPy's on which none of its expected values were made."""

    turn = 0

    def __init__(self, seed=None):
        super().__init__(seed)
        self.advance(Other.turn << 64)


def pytest_runtest_call(item):
    """This comes before pytest's own call of the test."""
    for turn in range(1, 50) if os.environ["GRAND_SIDE"] == "numpy" else ():
        Other.turn = turn
        item.runtest()
    Other.turn = 0


def same_shapes(actual, desired, *_, **__):
    assert np.ndim(desired) == 0 or np.shape(actual) == np.shape(desired)


def pytest_configure(config):
    if os.environ["GRAND_SIDE"] == "ours":
        generator, bits = grandrng.numpy.Generator, grandrng.numpy.BitGenerator
        np.random.default_rng = grandrng.numpy.default_rng
    else:
        generator, bits = np.random.Generator, Other
    np.random.Generator = generator
    np.random.MT19937 = np.random.PCG64 = np.random.PCG64DXSM = np.random.Philox = np.random.SFC64 = bits
    if os.environ["GRAND_COMPARED"] == "shapes":
        np.testing.assert_array_equal = np.testing.assert_array_almost_equal = same_shapes
        np.testing.assert_array_almost_equal_nulp = same_shapes


def pytest_terminal_summary(terminalreporter):
    found = {kind: terminalreporter.stats.get(kind, []) for kind in ("passed", "failed", "error")}
    outcomes = {kind: {report.nodeid: report.longreprtext for report in found[kind]} for kind in found}
    Path(os.environ["GRAND_OUTCOMES"]).write_text(json.dumps(outcomes))


def run(tests, side, compared, folder):
    """Return the number of tests that pass, and the reports of those that fail."""
    path = folder / f"{side}-{compared}.json"
    search = os.pathsep.join([str(Path(__file__).parent), *filter(None, [os.environ.get("PYTHONPATH")])])
    settings = {
        "GRAND_SIDE": side,
        "GRAND_COMPARED": compared,
        "GRAND_OUTCOMES": str(path),
        "PYTHONPATH": search,
    }
    options = [
        "-p",
        Path(__file__).stem,
        "-p",
        "no:cacheprovider",
        "--noconftest",
        "--assert=plain",
        "--tb=short",
    ]
    command = [sys.executable, "-B", "-m", "pytest", *options, "-c", os.devnull, "--rootdir", ".", *tests]
    ended = subprocess.run(
        command, cwd=THEIR_TESTS, env=os.environ | settings, capture_output=True, text=True
    )
    assert ended.returncode in (0, 1), ended.stdout + ended.stderr
    outcomes = json.loads(path.read_text())
    assert not outcomes["error"]
    return len(outcomes["passed"]), outcomes["failed"]


def test_numpys_own_tests(tmp_path):
    passed, failed = run(CHOSEN, "ours", "values", tmp_path)
    on_stream = run(failed, "numpy", "values", tmp_path)[1]
    passed_by_shapes, failed_by_shapes = run(on_stream, "ours", "shapes", tmp_path)
    beyond_shapes = run(failed_by_shapes, "numpy", "shapes", tmp_path)[1]
    print(f"{passed} pass. Of {len(on_stream)} that depend on the stream, {passed_by_shapes} pass by shapes.")

    ours = {name: report for name, report in failed.items() if name not in on_stream}
    ours |= {name: report for name, report in failed_by_shapes.items() if name not in beyond_shapes}
    reports = {name.rpartition("::")[2]: report for name, report in ours.items()}
    assert reports.keys() == DIFFERENCES, "\n\n".join(reports[name] for name in reports.keys() - DIFFERENCES)
    assert passed > 350 and passed_by_shapes > 80


def test_the_docs_list_the_differences():
    page = (ROOT / "docs" / "reference" / "python-numpy.md").read_text()
    assert all(f"`{name.partition('[')[0]}`" in page for name in DIFFERENCES)
