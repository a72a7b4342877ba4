"""Runs grand-bench, whose path is the first argument, and bench/report on its output."""

from __future__ import annotations

import json
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

BENCH = Path(__file__).resolve().parents[1]
QUICK = (
    "--rounds=1",
    "--benchmark_filter=^(fill|cold|short|length|seek|elem|parallel-8|dens|setup|memory/normal/d)",
)


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, text=True, check=False)


def report(*arguments: str | Path) -> subprocess.CompletedProcess[str]:
    return run(sys.executable, "-B", BENCH / "report", *arguments)


class Program(unittest.TestCase):
    program: str
    folder: Path
    results: Path
    console: str

    @classmethod
    def setUpClass(cls) -> None:
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        cls.results = cls.folder / "here.json"
        done = run(cls.program, *QUICK, f"--benchmark_out={cls.results}")
        if done.returncode != 0:
            raise AssertionError(done.stderr)
        cls.console = done.stdout

    def test_the_console_names_the_machine_and_gives_rates(self) -> None:
        for expected in (
            "CPU: +\\S",
            "Compiler: +\\S",
            "ns/sample +best +GB/s +/ grand/",
            "grand/scalar +\\d",
        ):
            self.assertRegex(self.console, expected)

    def test_json_and_filters(self) -> None:
        only = "--benchmark_filter=^fill/normal/double/(grand|std)/scalar"
        done = run(self.program, "--rounds=2", "--benchmark_format=json", only)
        runs = json.loads(done.stdout)["benchmarks"]
        self.assertEqual([each["name"].split("/")[3] for each in runs], ["grand", "std", "grand", "std"])
        for each in runs:
            self.assertAlmostEqual(each["ns_per_sample"] * 4096 / each["real_time"], 1)
            self.assertAlmostEqual(each["ns_per_sample"] * each["bytes_per_second"] / 8e9, 1)

    def test_bad_arguments_fail(self) -> None:
        for argument in ("--rounds=0", "--rounds=3x", "--no-such-option", "--benchmark_filter=no-such-name"):
            done = run(self.program, argument)
            self.assertNotEqual(done.returncode, 0, argument)
            self.assertTrue(done.stderr, argument)

    def test_the_script_and_the_console_agree_on_a_goal(self) -> None:
        title = "float: 100 unaligned / 4096 per call"
        printed = re.search(f"{title} .* normal +([\\d.]+)", self.console)
        merged = re.search(f"{title} \\| ≤ 2 \\| \\**([\\d.]+)", report(self.results, "--table=goals").stdout)
        assert printed and merged
        self.assertAlmostEqual(float(printed[1]), float(merged[1]), delta=0.06)

    def test_two_machines_merge(self) -> None:
        data = json.loads(self.results.read_text())
        data["context"]["cpu"] = "A & B"
        for each in data["benchmarks"]:
            each["ns_per_sample"] = 7.25
        other, chart = self.folder / "other.json", self.folder / "chart.svg"
        other.write_text(json.dumps(data))
        table = report(self.results, other, "--chart", chart).stdout
        self.assertEqual(table.count("| scalar | **grand** |"), 2)
        self.assertRegex(table, r"\| A & B.*\| scalar \| \*\*grand\*\*( \| 7\.25 \(7\.25\)){4}")
        texts = list(ElementTree.parse(chart).getroot().itertext())
        self.assertEqual(texts.count("normal, double"), 2)
        self.assertIn("7.25", texts)

    def test_a_page_changes_only_between_its_markers(self) -> None:
        page = self.folder / "page.md"
        names = ("machines", "goals", "cold", "calls", "densities", "setup")
        page.write_text("".join(f"kept\n<!-- table: {name} -->\nstale\n<!-- end -->\n" for name in names))
        self.assertEqual(report(self.results, "--page", page).stderr, "")
        text = page.read_text(encoding="utf-8")
        self.assertEqual((text.count("kept\n"), text.count("stale")), (len(names), 0))
        self.assertIn("| double-well |", text)

    def test_a_bad_file_is_named_and_nothing_is_written(self) -> None:
        bad, chart = self.folder / "bad.json", self.folder / "unwritten.svg"
        for content in (self.results.read_text()[:5000], "[]", '{"context": {}, "benchmarks": []}'):
            bad.write_text(content)
            done = report(self.results, bad, "--chart", chart)
            self.assertEqual(done.returncode, 1)
            self.assertTrue(done.stderr.startswith(f"bench/report: {bad}"), done.stderr)
            self.assertFalse(chart.exists())


if __name__ == "__main__":
    Program.program = sys.argv.pop(1)
    unittest.main()
