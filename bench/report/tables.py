"""The results as Markdown tables. Each function gives one machine's rows of one table."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from results import (
    ISA_NAMES,
    LIBRARY_NAMES,
    WITHOUT_FMA,
    WORKLOADS,
    Goal,
    Machine,
    Pool,
    Score,
    is_ours,
    is_rival,
)

Row = list[str]
ABSENT = "not measured"
SHORT_CALLS = {"short-1": "1 per call", "short-3": "3 per call", "short-16": "16 per call"}
DENSITY_RIVALS = ("mkl", "unuran", "unuran-pinv")
KEYED_RIVALS = ("random123", "random123-7")
LAW_RIVALS = ("mkl", "mkl-approximate", "boost", "gsl", "std", "numpy")
DRAW_RIVALS = ("boost", "gsl", "std")
LAW_TITLES = ["Intel MKL", "MKL, approximate", "Boost", "GSL", "`<random>`", "NumPy", "Fastest rival / grand"]
LEAD_TITLES = ["Fastest rival", "Rival / grand"]
WORKLOAD_TITLES = [workload.replace("/", ", ") for workload in WORKLOADS]


def figure(value: float | None) -> str:
    if value is None:
        return "-"
    return f"{value:.2f}" if value < 10 else f"{value:.1f}" if value < 100 else f"{value:,.0f}"


def pooled(pool: Pool | None, unit: float = 1) -> str:
    """The median of all rounds, and the spread of the runs if there are several."""
    if pool is None:
        return "-"
    spread = pool.spread
    return figure(pool.median / unit) + ("" if spread is None else f" ±{spread:.0%}")


def against(rival: Score | None, ours: Score | None) -> str:
    """A rival's time, in bold if it is less than ours."""
    return f"**{pooled(rival)}**" if rival and ours and rival.median < ours.median else pooled(rival)


def fact(score: Score | None, name: str) -> str:
    return figure(score.facts.get(name) if score else None)


def library_name(machine: Machine, library: str) -> str:
    return machine.library_name(library).replace("<random>", "`<random>`")


def contests_of(machine: Machine, kind: str) -> list[str]:
    return [contest for contest in machine.contests if contest.startswith(kind)]


def contenders_of(machine: Machine, kind: str) -> list[str]:
    contests = contests_of(machine, f"{kind}/")
    return list(dict.fromkeys(name for contest in contests for name in machine.contests[contest]))


def workload_cells(machine: Machine, kind: str, contender: str) -> Row:
    return [pooled(machine.score(f"{kind}/{workload}", contender)) for workload in WORKLOADS]


def machine_rows(machine: Machine) -> Iterator[Row]:
    context = machine.context
    rounds = max(len(score.by_round) for scores in machine.contests.values() for score in scores.values())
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
        str(machine.runs),
        str(rounds),
    ]


def rival_rows(machine: Machine, kind: str) -> Iterator[Row]:
    contests = [f"{kind}/{workload}" for workload in WORKLOADS]
    for isa, isa_name in ISA_NAMES.items():
        ours = [machine.our_score(contest, isa) for contest in contests]
        for library in LIBRARY_NAMES:
            scores = [machine.score(contest, f"{library}/{isa}") for contest in contests]
            if not any(scores):
                continue
            name = library_name(machine, library)
            if all(score.on_generic_path for score in scores if score):
                name += ", generic path"
            cells = map(against, scores, ours) if is_rival(library) else map(pooled, scores)
            yield [isa_name, f"*{name}*" if is_ours(library) else name, *cells]


def fill_rows(machine: Machine) -> Iterator[Row]:
    rows = list(rival_rows(machine, "fill"))
    yield from rows
    absent = [name for isa, name in ISA_NAMES.items() if isa not in machine.context["isas"].split()]
    if rows and absent:
        yield [", ".join(absent), "all", *[ABSENT] * len(WORKLOADS)]


def brief_fill_rows(machine: Machine) -> Iterator[Row]:
    """For each instruction set: the format that the docs advise there, and the fastest rival of each cell."""
    contests = [f"fill/{workload}" for workload in WORKLOADS]
    for isa, isa_name in ISA_NAMES.items():
        ours = [machine.our_score(contest, isa) for contest in contests]
        if any(ours):
            advised = "grand-1" if isa in WITHOUT_FMA else "grand"
            yield [isa_name, f"*{library_name(machine, advised)}*", *map(pooled, ours)]
            yield [isa_name, "fastest rival", *(fastest_cell(machine, contest, isa) for contest in contests)]


def long_fill_rows(machine: Machine) -> Iterator[Row]:
    contests = [f"long/{workload}" for workload in WORKLOADS]
    for contender in contenders_of(machine, "long"):
        scores = [machine.score(contest, contender) for contest in contests]
        ours = [machine.our_score(contest) for contest in contests]
        cells = map(against, scores, ours) if is_rival(contender) else map(pooled, scores)
        yield [library_name(machine, contender), *cells]


def fastest_cell(machine: Machine, contest: str, isa: str = "") -> str:
    """The fastest rival's time, and its name."""
    scores = machine.contests.get(contest, {})
    rivals = [name for name in scores if is_rival(name) and name.partition("/")[2] == isa]
    if not rivals:
        return "-"
    rival = min(rivals, key=lambda name: scores[name].median)
    time = against(scores[rival], machine.our_score(contest, isa))
    return f"{time} ({library_name(machine, rival.partition('/')[0])})"


def matches(machine: Machine, kind: str) -> Iterator[tuple[float, str, str]]:
    """For each cell of the kind that has a rival: our time over the fastest rival's, that rival, the cell."""
    for contest in contests_of(machine, f"{kind}/"):
        rivals: dict[str, list[tuple[float, str]]] = {}
        for contender, score in machine.contests[contest].items():
            library, _, isa = contender.partition("/")
            if library in LIBRARY_NAMES and is_rival(library):
                rivals.setdefault(isa, []).append((score.median, library))
        for isa, times in rivals.items():
            if ours := machine.our_score(contest, isa):
                ns, library = min(times)
                cell = contest.split("/")[1:] + ([ISA_NAMES[isa]] if isa else [])
                yield ours.median / ns, library_name(machine, library), ", ".join(cell)


def draw_matches(machine: Machine) -> Iterator[tuple[float, str, str]]:
    """The same for single draws with fresh parameters, against the rivals that draw one at a time."""
    for contest in contests_of(machine, "each/"):
        times = [(score.median, name) for name in DRAW_RIVALS if (score := machine.score(contest, name))]
        if times and (ours := machine.score(contest, "grand-draw")):
            ns, library = min(times)
            yield ours.median / ns, library_name(machine, library), ", ".join(contest.split("/")[1:])


def loss_rows(machine: Machine) -> Iterator[Row]:
    kinds = {
        "fill": "4096 per call",
        "cold": "the same, with cold caches",
        "long": "65,536 per call",
        **SHORT_CALLS,
        "density": "densities",
        "setup": "a density's set-up",
        "keyed": "keyed normals",
        "count": "counts",
        "each": "parameters for each element",
        "draw": "the same, one per call",
        "data": "tabulated data",
        "vector": "vectors",
        "law": "laws without a table",
        "fresh": "the same, one per call",
        "composition": "compositions",
        "sobol": "Sobol points",
        "quantile": "quantiles",
        "loop": "`draws` and `keyed_draws`",
    }
    for kind, title in kinds.items():
        cells = list(draw_matches(machine) if kind == "draw" else matches(machine, kind))
        if lost := sorted((cell for cell in cells if cell[0] > 1), reverse=True):
            winners = "; ".join(dict.fromkeys(rival for _, rival, _ in lost))
            yield [title, f"{len(lost)} of {len(cells)}", winners, lost[0][2], figure(lost[0][0])]
        elif cells:
            yield [title, f"0 of {len(cells)}", "-", "-", "-"]


def goal_rows(machine: Machine) -> Iterator[Row]:
    for goal in machine.goals:
        if goal.contest in machine.contests:
            bound = f"{'≥' if goal.sense == '>=' else '≤'} {goal.limit:g}"
            yield [goal.title, goal.contest.split("/")[1], bound, goal_cell(machine, goal)]


def goal_cell(machine: Machine, goal: Goal) -> str:
    verdict = machine.judge(goal)
    if verdict is None:
        return ABSENT
    ratio, numerator = verdict
    rival = f" ({library_name(machine, numerator.split('/')[0])})" if len(goal.numerators) > 1 else ""
    return (pooled(ratio) if goal.met_by(ratio.median) else f"**{pooled(ratio)}, missed**") + rival


def settings_row(machine: Machine, library: str, case: str, scores: list[Score | None]) -> Row:
    """A label is a version, a comma and the settings."""
    labels = [label.partition(", ") for score in scores if score for label in score.labels]
    versions = dict.fromkeys(version for version, _, _ in labels)
    settings = dict.fromkeys(setting for _, _, setting in labels)
    return [library_name(machine, library), ", ".join(versions), case, "; ".join(settings)]


def settings_rows(machine: Machine) -> Iterator[Row]:
    for contender in contenders_of(machine, "fill"):
        library, isa = contender.split("/")
        if library in ("mkl", "randompack", "numpy", "gsl", "boost", "abseil"):
            scores = [machine.score(f"fill/{workload}", contender) for workload in WORKLOADS]
            yield settings_row(machine, library, ISA_NAMES[isa], scores)
    for contest in contests_of(machine, "density/"):
        if score := machine.score(contest, "mkl"):
            yield settings_row(machine, "mkl", contest.split("/")[1], [score])


def call_rows(machine: Machine) -> Iterator[Row]:
    kinds = {
        **SHORT_CALLS,
        "length": "one length",
        "seek": "seek (ns per call)",
        "elementwise": "per-element parameters",
    }
    for kind, title in kinds.items():
        contests = [f"{kind}/{workload}" for workload in WORKLOADS]
        for contender in contenders_of(machine, kind):
            cells = workload_cells(machine, kind, contender)
            if contender == "boost":
                cells = [
                    against(machine.score(each, contender), machine.our_score(each)) for each in contests
                ]
            yield [title, contender, *cells]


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
            times = [pooled(machine.score(contest, name)) for name in (one, two)]
            size = contest.split("/")[0].removeprefix("parallel-")
            yield [size, writer, *times, pooled(machine.ratio(contest, one, two))]


def density_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "density/"):
        ours, mkl, unuran, pinv = (machine.score(contest, name) for name in ("grand", *DENSITY_RIVALS))
        method = f" ({', '.join(unuran.labels).upper()})" if unuran else ""
        yield [
            contest.split("/")[1],
            pooled(ours),
            against(mkl, ours),
            against(unuran, ours) + method,
            against(pinv, ours),
            pooled(machine.ratio(contest, "grand", "normal")),
            fact(ours, "marked_percent"),
        ]


def break_even(machine: Machine, density: str, rival: str) -> str:
    """The number of samples from which grand, set-up included, takes less time than the rival."""
    our_setup, their_setup = (machine.score(f"setup/{density}/double", name) for name in ("grand", rival))
    ours, theirs = (machine.score(f"density/{density}/double", name) for name in ("grand", rival))
    if not (our_setup and ours and theirs and (their_setup or rival == "mkl")):  # MKL has no set-up
        return "-"
    extra_setup = our_setup.median - (their_setup.median if their_setup else 0)
    saving = theirs.median - ours.median
    if saving <= 0:
        return "never"
    return f"{float(f'{max(extra_setup, 0) / saving:.2g}'):,.0f}"


def setup_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "setup/"):
        density = contest.split("/")[1]
        yield [
            density,
            *(pooled(machine.score(contest, name), 1e6) for name in ("grand", "unuran", "unuran-pinv")),
            fact(machine.score(f"density/{density}/double", "grand"), "table_KiB"),
            *(break_even(machine, density, rival) for rival in DENSITY_RIVALS),
        ]


def rival_cells(machine: Machine, contest: str, rivals: tuple[str, ...]) -> Row:
    """Our time, the rivals', and the fastest one's over ours."""
    ours = machine.score(contest, "grand")
    ratios = [ratio for name in rivals if (ratio := machine.ratio(contest, name, "grand"))]
    lead = min((ratio.median for ratio in ratios), default=None)
    return [pooled(ours), *(against(machine.score(contest, name), ours) for name in rivals), figure(lead)]


def keyed_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "keyed/"):
        yield [*contest.split("/")[1:], *rival_cells(machine, contest, KEYED_RIVALS)]


def view_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "view/"):
        ratios = (
            machine.ratio(contest, name, "contiguous") for name in ("complex", "stride-3", "interior", "part")
        )
        yield [*contest.split("/")[1:], pooled(machine.score(contest, "contiguous")), *map(pooled, ratios)]


def law_rows(machine: Machine, kind: str) -> Iterator[Row]:
    for contest in contests_of(machine, f"{kind}/"):
        yield [contest.split("/")[1], *rival_cells(machine, contest, LAW_RIVALS)]


def draw_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "each/"):
        if ours := machine.score(contest, "grand-draw"):
            ratios = (machine.ratio(contest, name, "grand-draw") for name in DRAW_RIVALS)
            cells = (
                f"**{pooled(ratio)}**" if ratio and ratio.median < 1 else pooled(ratio) for ratio in ratios
            )
            yield [contest.split("/")[1], pooled(ours), *cells]


def beside_normal_rows(machine: Machine, kind: str, rivals: tuple[str, ...]) -> Iterator[Row]:
    for contest in contests_of(machine, f"{kind}/"):
        over_normal = pooled(machine.ratio(contest, "grand", "normal"))
        yield [*contest.split("/")[1:], *rival_cells(machine, contest, rivals), over_normal]


def data_setup_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "data-setup/"):
        ours = machine.score(contest, "grand")
        yield [contest.split("/")[1], pooled(ours, 1e6), fact(ours, "table_KiB")]


def lead_cells(machine: Machine, contest: str) -> Row:
    """Our time, the fastest rival's, and that over ours."""
    rivals = tuple(filter(is_rival, machine.contests.get(contest, {})))
    ours, *_, lead = rival_cells(machine, contest, rivals)
    return [ours, fastest_cell(machine, contest), lead]


def loop_rows(machine: Machine, builds: tuple[str, str]) -> Iterator[Row]:
    names = [contest.split("/") for contest in contests_of(machine, "loop/")]
    for call in dict.fromkeys(call for _, call, build in names if build in builds):
        row = [call]
        for build in builds:
            row += lead_cells(machine, f"loop/{call}/{build}")
        yield row


def single_draw_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "single/"):
        scores = machine.contests[contest]
        for name, score in scores.items():
            if name == "keyed-allowance":  # a yardstick for a goal, and no call of a user's
                continue
            over_first = machine.ratio(contest, name, next(iter(scores)))
            yield [
                contest.split("/")[1],
                name,
                pooled(score),
                figure(over_first.median if over_first else None),
            ]


def program_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "program/"):
        _, name, language = contest.split("/")
        times = (pooled(machine.score(contest, form), 1e6) for form in ("usual", "grand"))
        yield [name, language.capitalize(), *times, pooled(machine.ratio(contest, "usual", "grand"))]


def table_free_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "law/"):
        fresh = contest.replace("law/", "fresh/", 1)
        yield [contest.split("/")[1], *lead_cells(machine, contest), *lead_cells(machine, fresh)]


def composition_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "composition/"):
        one = pooled(machine.score(contest, "grand-draw"))
        yield [contest.split("/")[1], one, *rival_cells(machine, contest, ("mkl", "gsl", "numpy"))]


def rounded_rows(machine: Machine) -> Iterator[Row]:
    for contest in contests_of(machine, "rounded/"):
        times = (pooled(machine.score(contest, name)) for name in ("floats", "doubles", "rounded"))
        yield [contest.split("/")[1], *times, pooled(machine.ratio(contest, "rounded", "doubles"))]


def sobol_rows(machine: Machine) -> Iterator[Row]:
    titles = {"uniform": "plain uniforms", "normal": "scrambled normals"}
    for contest in contests_of(machine, "sobol/") + contests_of(machine, "quantile/"):
        _, case, real = contest.split("/")
        law, _, dimension = case.partition("-")
        title = titles[law] if dimension else f"`quantile` of the {law}"
        yield [title, dimension or "-", real, *rival_cells(machine, contest, ("mkl", "scipy"))]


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
    "machines": Table(
        ["CPU", "Cores", "Caches", "Compiler", "ISAs"], ["Runs", "Rounds in all"], machine_rows
    ),
    "fill": Table(["ISA", "Library"], WORKLOAD_TITLES, fill_rows),
    "fill_brief": Table(["ISA", "Library"], WORKLOAD_TITLES, brief_fill_rows),
    "long": Table(["Library"], WORKLOAD_TITLES, long_fill_rows),
    "losses": Table(["Case", "Cells lost", "To", "Worst cell"], ["grand / rival there"], loss_rows),
    "goals": Table(["Ratio of times", "Distribution", "Goal"], ["Measured"], goal_rows),
    "settings": Table(["Rival", "Version", "Case", "Fastest settings"], [], settings_rows),
    "cold": Table(["ISA", "Library"], WORKLOAD_TITLES, lambda machine: rival_rows(machine, "cold")),
    "calls": Table(["Case", "Contender"], WORKLOAD_TITLES, call_rows),
    "memory": Table(["Contender"], WORKLOAD_TITLES, memory_rows),
    "parallel": Table(["Array", "Writer"], ["1 thread", "2 threads", "Speed-up"], parallel_rows),
    "keyed": Table(
        ["Case", "Type"], ["grand", "Random123", "with 7 rounds", "Fastest rival / grand"], keyed_rows
    ),
    "views": Table(
        ["Samples", "Type"], ["Contiguous, ns", "Complex", "Stride of 3", "Interior", "Part"], view_rows
    ),
    "counts": Table(["Law"], ["grand", *LAW_TITLES], lambda machine: law_rows(machine, "count")),
    "each": Table(["Law"], ["grand", *LAW_TITLES], lambda machine: law_rows(machine, "each")),
    "draws": Table(["Law"], ["grand", "Boost / grand", "GSL / grand", "`<random>` / grand"], draw_rows),
    "loops": Table(
        ["Call"],
        ["grand, `-march=native`", *LEAD_TITLES, "grand, plain `-O2`", *LEAD_TITLES],
        lambda machine: loop_rows(machine, ("native", "plain")),
    ),
    "loop_languages": Table(
        ["Call"],
        ["grand, from C", *LEAD_TITLES, "grand, from Fortran", *LEAD_TITLES],
        lambda machine: loop_rows(machine, ("c", "fortran")),
    ),
    "single_draws": Table(["Case", "Way"], ["ns", "Ratio to the first way"], single_draw_rows),
    "programs": Table(["Program", "Language"], ["Usual library, ms", "grand, ms", "Speed-up"], program_rows),
    "data": Table(
        ["Data", "Type"],
        ["grand", "`<random>`", "`<random>` / grand", "grand / its normal"],
        lambda machine: beside_normal_rows(machine, "data", ("std",)),
    ),
    "data_setup": Table(["Data"], ["Set-up, ms", "Table, KiB"], data_setup_rows),
    "vectors": Table(
        ["Law", "Type"],
        ["grand", "Intel MKL", "GSL", "Rival / grand", "grand / its normal"],
        lambda machine: beside_normal_rows(machine, "vector", ("mkl", "gsl")),
    ),
    "table_free": Table(
        ["Law"], ["grand, fill", *LEAD_TITLES, "grand, one draw", *LEAD_TITLES], table_free_rows
    ),
    "compositions": Table(
        ["Law"],
        ["grand, one draw", "grand, fill", "Intel MKL", "GSL", "NumPy", "Fastest rival / fill"],
        composition_rows,
    ),
    "rounded": Table(["Law"], ["Floats", "Doubles", "Rounded", "Rounded / doubles"], rounded_rows),
    "sobol": Table(
        ["Samples", "Dimensions", "Type"],
        ["grand", "Intel MKL", "SciPy", "Fastest rival / grand"],
        sobol_rows,
    ),
    "densities": Table(
        ["Density"],
        ["grand", "Intel MKL", "UNU.RAN's fastest", "PINV", "grand / its normal", "Marked, %"],
        density_rows,
    ),
    "setup": Table(
        ["Density"],
        [
            "grand, ms",
            "UNU.RAN's fastest, ms",
            "PINV, ms",
            "Table, KiB",
            "Break-even, MKL",
            "Break-even, UNU.RAN",
            "Break-even, PINV",
        ],
        setup_rows,
    ),
}
