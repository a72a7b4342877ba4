"""Reads the JSON that grand-bench writes, and pools the runs of each machine."""

from __future__ import annotations

import json
import math
import re
import statistics
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

NAME = re.compile(r"(?P<contest>[^/]+/[^/]+/[^/]+)/(?P<contender>.+)/round:(?P<round>\d+)")
FACTS = ("extra_KiB", "table_KiB", "marked_percent")
# Runs are pooled if they agree on the CPU, the compiler and these.
IDENTITY = ("num_cpus", "isas", "default_isa", "format")
WORKLOADS = ("normal/double", "exponential/double", "normal/float", "exponential/float")
ISA_NAMES = {"avx512": "AVX-512", "avx2": "AVX2", "neon": "NEON", "sse2": "SSE2", "scalar": "scalar"}
LIBRARY_NAMES = {
    "grand": "grand",
    "grand-1": "grand, format 1",
    "inlined": "inlined polynomials",
    "libmvec": "libmvec",
    "mkl": "Intel MKL",
    "mkl-approximate": "MKL's approximation",
    "random123": "Random123",
    "random123-7": "Random123, 7 rounds",
    "randompack": "randompack",
    "boost": "Boost",
    "abseil": "Abseil",
    "numpy": "NumPy",
    "gsl": "GSL",
    "std": "<random>, xoshiro256++",
    "std-mt": "<random>, mt19937_64",
    "by-hand": "by hand",
    "random_number": "random_number",
    "unuran": "UNU.RAN",
    "unuran-pinv": "UNU.RAN",
    "words": "the words alone",
}
WITHOUT_FMA = ("sse2", "scalar")


class ReportError(Exception):
    """Bad input, with a message for the user."""


def is_ours(contender: str) -> bool:
    return contender.startswith("grand")


def is_rival(contender: str) -> bool:
    return not is_ours(contender) and not contender.startswith("words")


class Round(NamedTuple):
    run: int
    number: int
    repetition: int


@dataclass
class Pool:
    """A figure for each round of each run."""

    by_round: dict[Round, float] = field(default_factory=dict)

    @property
    def median(self) -> float:
        return statistics.median(self.by_round.values())

    @property
    def run_medians(self) -> list[float]:
        runs: dict[int, list[float]] = {}
        for turn, value in self.by_round.items():
            runs.setdefault(turn.run, []).append(value)
        return [statistics.median(values) for values in runs.values()]

    @property
    def spread(self) -> float | None:
        """How far the farthest run's median is from the pooled one, as a share of it. One run has none."""
        medians, middle = self.run_medians, self.median
        return max(abs(each / middle - 1) for each in medians) if len(medians) > 1 else None


@dataclass
class Score(Pool):
    """A contender's times, in ns."""

    facts: dict[str, float] = field(default_factory=dict)  # the largest value of any round
    labels: list[str] = field(default_factory=list)  # runs can differ on a rival's fastest settings

    @property
    def on_generic_path(self) -> bool:
        """Whether this is MKL without its tuned kernels."""
        return all(label.endswith("code path def") for label in self.labels)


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
    goals: list[Goal] = field(default_factory=list)
    contests: dict[str, dict[str, Score]] = field(default_factory=dict)
    runs: int = 0

    def score(self, contest: str, contender: str) -> Score | None:
        return self.contests.get(contest, {}).get(contender)

    def library_name(self, library: str) -> str:
        if library == "grand" and "format" in self.context:
            return f"grand, format {self.context['format']}"
        return LIBRARY_NAMES.get(library, library)

    def our_score(self, contest: str, isa: str | None = None) -> Score | None:
        """The time of the format that the docs advise: format 1 where the CPU has no FMA."""
        suffix = f"/{isa}" if isa else ""
        if (isa or self.context.get("default_isa")) in WITHOUT_FMA:
            return self.score(contest, f"grand-1{suffix}") or self.score(contest, f"grand{suffix}")
        return self.score(contest, f"grand{suffix}")

    def ratio(self, contest: str, numerator: str, denominator: str) -> Pool | None:
        """One's time over the other's, in each round that both ran."""
        above, below = self.score(contest, numerator), self.score(contest, denominator)
        if above is None or below is None:
            return None
        rounds = above.by_round.keys() & below.by_round.keys()
        return Pool({i: above.by_round[i] / below.by_round[i] for i in rounds}) if rounds else None

    def judge(self, goal: Goal) -> tuple[Pool, str] | None:
        """The goal's ratio and its numerator, or None if they did not run."""
        ratios = [(self.ratio(goal.contest, name, goal.denominator), name) for name in goal.numerators]
        found = [(ratio, name) for ratio, name in ratios if ratio is not None]
        return min(found, key=lambda each: each[0].median, default=None)


def read_goals(context: dict[str, Any]) -> list[Goal]:
    goals: list[Goal] = []
    while (text := context.get(f"goal_{len(goals)}")) is not None:
        title, contest, numerators, denominator, sense, limit = text.split("|")
        goals.append(Goal(title, contest, numerators.split(), denominator, sense, float(limit)))
    return goals


def add_run(machine: Machine, data: dict[str, Any]) -> bool:
    """Returns whether the run held any result."""
    found = False
    for entry in data["benchmarks"]:
        name = NAME.match(entry["name"])
        ns = entry.get("ns_per_sample", entry.get("ns_per_call"))
        if name is None or ns is None or entry["run_type"] != "iteration":
            continue
        if not 0 < ns < math.inf:
            raise ValueError(f"{entry['name']} took {ns} ns")
        found = True
        score = machine.contests.setdefault(name["contest"], {}).setdefault(name["contender"], Score())
        score.by_round[Round(machine.runs, int(name["round"]), entry.get("repetition_index", 0))] = float(ns)
        if (label := entry.get("label", "")) not in score.labels:
            score.labels.append(label)
        for fact in FACTS:
            if fact in entry:
                score.facts[fact] = max(entry[fact], score.facts.get(fact, 0))
    machine.goals += [goal for goal in read_goals(data["context"]) if goal not in machine.goals]
    machine.runs += 1
    return found


def tell_apart(machines: list[Machine]) -> None:
    """Machines of one CPU and compiler are also named by whatever keeps their runs apart."""
    names = [machine.name for machine in machines]
    for machine, name in zip(machines, names):
        namesakes = [other for other, other_name in zip(machines, names) if other_name == name]
        for key in IDENTITY:
            if any(other.context.get(key) != machine.context.get(key) for other in namesakes):
                machine.name += f" [{key} {machine.context.get(key, 'not given')}]"


def read_machines(paths: list[Path]) -> list[Machine]:
    """Each file is a run. One that is given twice counts once."""
    machines: dict[tuple[object, ...], Machine] = {}
    seen: set[str] = set()
    for path in paths:
        try:
            text = path.read_text(encoding="utf-8-sig")
            if text in seen:
                continue
            seen.add(text)
            data = json.loads(text)
            context = data["context"]
            name = f"{context['cpu']}, {context['compiler']}"
            machine = machines.setdefault((name, *map(context.get, IDENTITY)), Machine(name, context))
            if not add_run(machine, data):
                raise ReportError(f"{path} holds no results")
        except OSError as error:
            raise ReportError(f"cannot read {path}: {error.strerror}") from error
        except (ValueError, KeyError, TypeError) as error:
            raise ReportError(f"{path} is not the whole JSON output of grand-bench ({error!r})") from error
    tell_apart(list(machines.values()))
    return list(machines.values())
