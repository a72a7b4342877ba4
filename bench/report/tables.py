"""The results as Markdown tables. Each function gives one machine's rows of one table."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from results import ISA_NAMES, LIBRARY_NAMES, WORKLOADS, Goal, Machine, Score

Row = list[str]
ABSENT = "not measured"
WORKLOAD_TITLES = [workload.replace("/", ", ") for workload in WORKLOADS]


def figure(value: float | None) -> str:
    if value is None:
        return "-"
    return f"{value:.2f}" if value < 10 else f"{value:.1f}" if value < 100 else f"{value:,.0f}"


def ns(score: Score | None) -> str:
    return figure(score.ns if score else None)


def fact(score: Score | None, name: str) -> str:
    return figure(score.facts.get(name) if score else None)


def library_name(library: str) -> str:
    return LIBRARY_NAMES.get(library, library).replace("<random>", "`<random>`")


def contests_of(machine: Machine, kind: str) -> list[str]:
    return [contest for contest in machine.contests if contest.startswith(kind)]


def contenders_of(machine: Machine, kind: str) -> list[str]:
    contests = contests_of(machine, f"{kind}/")
    return list(dict.fromkeys(name for contest in contests for name in machine.contests[contest]))


def workload_cells(machine: Machine, kind: str, contender: str) -> Row:
    return [ns(machine.score(f"{kind}/{workload}", contender)) for workload in WORKLOADS]


def machine_rows(machine: Machine) -> Iterator[Row]:
    context = machine.context
    rounds = max(len(score.ns_by_round) for scores in machine.contests.values() for score in scores.values())
    caches = ", ".join(
        f"L{cache['level']} {cache['size'] // 1024} KiB"
        for cache in context.get("caches", [])
        if cache["type"] != "Instruction"
    )
    yield [
        context["cpu"],
        str(context["num_cpus"]),
        caches,
        context["compiler"],
        context["isas"],
        str(rounds),
    ]


def rival_rows(machine: Machine, kind: str) -> Iterator[Row]:
    """Each cell holds the median and, in brackets, the best round."""
    for isa, isa_name in ISA_NAMES.items():
        for library in LIBRARY_NAMES:
            scores = [machine.score(f"{kind}/{workload}", f"{library}/{isa}") for workload in WORKLOADS]
            if not any(scores):
                continue
            name = "**grand**" if library == "grand" else library_name(library)
            if any(score and score.on_generic_path for score in scores):
                name += ", generic path"
            yield [isa_name, name, *(f"{ns(s)} ({figure(s.best_ns)})" if s else "-" for s in scores)]


def fill_rows(machine: Machine) -> Iterator[Row]:
    yield from rival_rows(machine, "fill")
    for isa, isa_name in ISA_NAMES.items():
        if isa not in machine.context["isas"].split():
            yield [isa_name, "all", *[ABSENT] * len(WORKLOADS)]


def goal_cell(machine: Machine, goal: Goal) -> str:
    verdict = machine.judge(goal)
    if verdict is None:
        return ABSENT
    ratio, numerator = verdict
    library = numerator.split("/")[0]
    rival = f" ({library_name(library)})" if len(goal.numerators) > 1 and library in LIBRARY_NAMES else ""
    return (figure(ratio) if goal.met_by(ratio) else f"**{figure(ratio)}, missed**") + rival


def goal_rows(machine: Machine) -> Iterator[Row]:
    """The densities' goals are in their own table."""
    rows: dict[str, Row] = {}
    for goal in machine.goals:
        distribution = goal.contest.split("/")[1]
        if distribution in ("normal", "exponential") and goal.contest in machine.contests:
            bound = f"{'≥' if goal.sense == '>=' else '≤'} {goal.limit:g}"
            row = rows.setdefault(goal.title, [goal.title, bound, "", ""])
            row[2 if distribution == "normal" else 3] = goal_cell(machine, goal)
    yield from rows.values()


def settings_rows(machine: Machine) -> Iterator[Row]:
    for contender in contenders_of(machine, "fill"):
        library = contender.split("/")[0]
        if library in ("mkl", "randompack", "numpy", "gsl", "boost", "abseil"):
            scores = [machine.score(f"fill/{workload}", contender) for workload in WORKLOADS]
            labels = [score.label.partition(", ") for score in scores if score]
            settings = dict.fromkeys(setting for _, _, setting in labels)
            yield [library_name(library), labels[0][0], "; ".join(settings)]


def call_rows(machine: Machine) -> Iterator[Row]:
    kinds = {
        "short-1": "1 per call",
        "short-3": "3 per call",
        "short-16": "16 per call",
        "length": "one length",
        "seek": "seek (ns per call)",
        "elementwise": "per-element parameters",
    }
    for kind, title in kinds.items():
        for contender in contenders_of(machine, kind):
            yield [title, contender, *workload_cells(machine, kind, contender)]


def memory_rows(machine: Machine) -> Iterator[Row]:
    for contender in contenders_of(machine, "memory"):
        yield [contender, *workload_cells(machine, "memory", contender)]
    scores = [machine.score(f"memory/{workload}", "grand") for workload in WORKLOADS]
    if any(scores):
        yield [
            "grand: growth of peak memory, KiB",
            *(f"{s.facts['extra_KiB']:.0f}" if s else "-" for s in scores),
        ]


def parallel_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "parallel-"):
        for writer in ("grand", "memset"):
            one, two = f"{writer}/1-thread", f"{writer}/2-threads"
            times = [ns(machine.score(contest, name)) for name in (one, two)]
            size = contest.split("/")[0].removeprefix("parallel-")
            yield [size, writer, *times, figure(machine.ratio(contest, one, two))]


def density_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "density/"):
        ours, rival = machine.score(contest, "grand"), machine.score(contest, "unuran")
        ratios = [goal_cell(machine, goal) for goal in machine.goals if goal.contest == contest] or [
            figure(machine.ratio(contest, "grand", "normal")),
            figure(machine.ratio(contest, "unuran", "grand")),
        ]
        rival_cell = f"{ns(rival)} ({rival.label.upper()})" if rival else "-"
        pinv = ns(machine.score(contest, "unuran-pinv"))
        yield [contest.split("/")[1], ns(ours), rival_cell, pinv, *ratios, fact(ours, "marked_percent")]


def break_even(machine: Machine, density: str, rival: str) -> str:
    """The number of samples from which grand, set-up included, takes less time than the rival."""
    contests = (f"setup/{density}/double", f"density/{density}/double")
    scores = [machine.score(contest, name) for contest in contests for name in ("grand", rival)]
    times = [score.ns for score in scores if score]
    if len(times) < len(scores):
        return "-"
    extra_setup, saving = times[0] - times[1], times[3] - times[2]
    if saving <= 0:
        return "never"
    return f"{float(f'{max(extra_setup, 0) / saving:.2g}'):,.0f}"


def setup_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "setup/"):
        density = contest.split("/")[1]
        scores = [machine.score(contest, name) for name in ("grand", "unuran", "unuran-pinv")]
        yield [
            density,
            *(figure(score.ns / 1e6 if score else None) for score in scores),
            fact(machine.score(f"density/{density}/double", "grand"), "table_KiB"),
            break_even(machine, density, "unuran"),
            break_even(machine, density, "unuran-pinv"),
        ]


@dataclass
class Table:
    text_columns: Row
    figure_columns: Row
    rows: Callable[[Machine], Iterator[Row]]

    def markdown(self, machines: list[Machine]) -> str:
        """One table for all the machines, with a column that names them if there are several."""
        named = len(machines) > 1
        texts = ["Machine"] * named + self.text_columns
        lines = [texts + self.figure_columns, ["---"] * len(texts) + ["--:"] * len(self.figure_columns)]
        lines += [[machine.name] * named + row for machine in machines for row in self.rows(machine)]
        return "".join(f"| {' | '.join(line)} |\n" for line in lines)


TABLES = {
    "machines": Table(["CPU", "Cores", "Caches", "Compiler", "ISAs"], ["Rounds"], machine_rows),
    "fill": Table(["ISA", "Library"], WORKLOAD_TITLES, fill_rows),
    "goals": Table(["Ratio of times", "Goal"], ["normal", "exponential"], goal_rows),
    "settings": Table(["Rival", "Version", "Fastest settings"], [], settings_rows),
    "cold": Table(["ISA", "Library"], WORKLOAD_TITLES, lambda machine: rival_rows(machine, "cold")),
    "calls": Table(["Case", "Contender"], WORKLOAD_TITLES, call_rows),
    "memory": Table(["Contender"], WORKLOAD_TITLES, memory_rows),
    "parallel": Table(["Array", "Writer"], ["1 thread", "2 threads", "Speed-up"], parallel_rows),
    "densities": Table(
        ["Density"],
        ["grand", "UNU.RAN's fastest", "PINV", "grand / normal", "UNU.RAN / grand", "Marked, %"],
        density_rows,
    ),
    "setup": Table(
        ["Density"],
        [
            "grand, ms",
            "UNU.RAN's fastest, ms",
            "PINV, ms",
            "Table, KiB",
            "Break-even, fastest",
            "Break-even, PINV",
        ],
        setup_rows,
    ),
}
