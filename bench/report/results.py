"""Reads the JSON that grand-bench writes."""

from __future__ import annotations

import json
import re
import statistics
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

NAME = re.compile(r"(?P<contest>[^/]+/[^/]+/[^/]+)/(?P<contender>.+)/round:(?P<round>\d+)")
FACTS = ("extra_KiB", "table_KiB", "marked_percent")
WORKLOADS = ("normal/double", "exponential/double", "normal/float", "exponential/float")
ISA_NAMES = {"avx512": "AVX-512", "avx2": "AVX2", "neon": "NEON", "sse2": "SSE2", "scalar": "scalar"}
LIBRARY_NAMES = {
    "grand": "grand",
    "inlined": "inlined Box-Muller or log",
    "libmvec": "libmvec",
    "mkl": "Intel MKL",
    "randompack": "randompack",
    "boost": "Boost",
    "abseil": "Abseil",
    "numpy": "NumPy",
    "gsl": "GSL",
    "std": "<random>, xoshiro256++",
    "std-mt": "<random>, mt19937_64",
    "words": "the words alone",
}


class ReportError(Exception):
    """Bad input, with a message for the user."""


@dataclass
class Score:
    ns_by_round: dict[int, float] = field(default_factory=dict)
    facts: dict[str, float] = field(default_factory=dict)
    label: str = ""

    @property
    def ns(self) -> float:
        return statistics.median(self.ns_by_round.values())

    @property
    def best_ns(self) -> float:
        return min(self.ns_by_round.values())

    @property
    def on_generic_path(self) -> bool:
        """Whether this is MKL without its tuned kernels, as on AMD CPUs."""
        return self.label.endswith("code path def")


@dataclass
class Goal:
    """A bound on time(the fastest numerator) / time(denominator)."""

    title: str
    contest: str
    numerators: list[str]
    denominator: str
    sense: str
    limit: float

    def met_by(self, ratio: float) -> bool:
        return ratio >= self.limit if self.sense == ">=" else ratio <= self.limit


@dataclass
class Machine:
    name: str
    context: dict[str, Any]
    goals: list[Goal]
    contests: dict[str, dict[str, Score]]

    def score(self, contest: str, contender: str) -> Score | None:
        return self.contests.get(contest, {}).get(contender)

    def ratio(self, contest: str, numerator: str, denominator: str) -> float | None:
        """The median, over the rounds that both ran, of one's time over the other's."""
        above, below = self.score(contest, numerator), self.score(contest, denominator)
        if above is None or below is None:
            return None
        rounds = above.ns_by_round.keys() & below.ns_by_round.keys()
        ratios = [above.ns_by_round[i] / below.ns_by_round[i] for i in rounds]
        return statistics.median(ratios) if ratios else None

    def judge(self, goal: Goal) -> tuple[float, str] | None:
        """The goal's ratio and its numerator, or None if they did not run."""
        ratios = [(self.ratio(goal.contest, name, goal.denominator), name) for name in goal.numerators]
        return min(((ratio, name) for ratio, name in ratios if ratio is not None), default=None)


def read_goals(context: dict[str, Any]) -> list[Goal]:
    goals: list[Goal] = []
    while (text := context.get(f"goal_{len(goals)}")) is not None:
        title, contest, numerators, denominator, sense, limit = text.split("|")
        goals.append(Goal(title, contest, numerators.split(), denominator, sense, float(limit)))
    return goals


def read_contests(runs: list[dict[str, Any]]) -> dict[str, dict[str, Score]]:
    contests: dict[str, dict[str, Score]] = {}
    for run in runs:
        name = NAME.match(run["name"])
        ns = run.get("ns_per_sample", run.get("ns_per_call"))
        if name is None or ns is None or run["run_type"] != "iteration":
            continue
        score = contests.setdefault(name["contest"], {}).setdefault(name["contender"], Score())
        score.ns_by_round[int(name["round"])] = float(ns)
        score.label = run.get("label", "")
        score.facts.update({fact: run[fact] for fact in FACTS if fact in run})
    return contests


def read_machine(path: Path) -> Machine:
    try:
        data = json.loads(path.read_text(encoding="utf-8-sig"))
        context = data["context"]
        name = f"{context['cpu']}, {context['compiler']}"
        machine = Machine(name, context, read_goals(context), read_contests(data["benchmarks"]))
    except OSError as error:
        raise ReportError(f"cannot read {path}: {error.strerror}") from error
    except (ValueError, KeyError, TypeError) as error:
        raise ReportError(f"{path} is not the whole JSON output of grand-bench ({error!r})") from error
    if not machine.contests:
        raise ReportError(f"{path} holds no results")
    return machine


def read_machines(paths: list[Path]) -> list[Machine]:
    """Machines that would share a name are told apart by their files."""
    machines = [read_machine(path) for path in paths]
    names = [machine.name for machine in machines]
    for machine, path in zip(machines, paths):
        if names.count(machine.name) > 1:
            machine.name += f" [{path}]"
    return machines
