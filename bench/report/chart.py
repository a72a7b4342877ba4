"""The fills of 4096 as an SVG chart: four panels of bars for each machine, all on one scale."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from results import ISA_NAMES, WORKLOADS, Machine, ReportError, Score, is_ours

MARGIN = 20
PANEL_WIDTH = 450
LABEL_WIDTH = 185
LONGEST_BAR = 215
ROW_HEIGHT = 19
INK, GREY = "#1f2328", "#59636e"
COLOURS = {"grand": "#0b62c4", "grand-1": "#7fb2ec", "inlined": "#e0a030", "library": "#9aa4af"}
RIVAL_LEGEND = {"inlined": "our own rival: inlined polynomials", "library": "published libraries"}


@dataclass
class Bar:
    label: str
    score: Score
    group: str


def bars_of(machine: Machine, workload: str) -> list[Bar]:
    """grand on each vector instruction set, and each rival on its best; fastest first."""
    scores = machine.contests.get(f"fill/{workload}", {})
    bars: dict[str, Bar] = {}
    for contender, score in sorted(scores.items(), key=lambda item: item[1].median):
        library, isa = contender.split("/")
        if library == "words" or (is_ours(library) and isa == "scalar" != machine.context["isas"]):
            continue
        name = machine.library_name(library)
        if library == "inlined":
            name = "inlined Box-Muller" if workload.startswith("normal") else "inlined -log(u)"
        label = name if isa == "scalar" else f"{name}, {ISA_NAMES[isa]}"
        if score.on_generic_path:
            label = f"{name}, generic path"
        group = library if library in COLOURS else "library"
        bars.setdefault(contender if is_ours(library) else library, Bar(label, score, group))
    return list(bars.values())


def text(x: float, y: float, content: str, style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{escape(content)}</text>'


def box(x: float, y: float, width: float, colour: str) -> str:
    return f'<rect x="{x:.1f}" y="{y - 11:.1f}" width="{width:.1f}" height="13" fill="{colour}"/>'


def whisker(left: float, right: float, y: float) -> str:
    return f'<path d="M{left:.1f} {y - 8:.1f}v7m0 -3.5H{right:.1f}m0 -3.5v7" fill="none" stroke="{INK}"/>'


def heading(machines: list[Machine], groups: set[str]) -> Iterator[str]:
    yield text(
        MARGIN,
        32,
        "Filling an array, 4096 samples per call, on one core",
        'font-size="17" font-weight="bold"',
    )
    key = "Bars show speed: longer is faster. Figures are ns per sample, the median of all rounds."
    if any(machine.runs > 1 for machine in machines):
        key += " Whiskers span the medians of the runs."
    yield text(MARGIN, 53, key, f'fill="{GREY}"')
    x = MARGIN
    for group, colour in COLOURS.items():
        if group in groups:
            meaning = RIVAL_LEGEND.get(group) or machines[0].library_name(group)
            yield box(x, 76, 13, colour)
            yield text(x + 19, 76, meaning)
            x += 45 + 7 * len(meaning)


def panel(x: float, y: float, workload: str, bars: list[Bar], least_ns: float) -> Iterator[str]:
    start, scale = x + LABEL_WIDTH, LONGEST_BAR * least_ns
    yield text(start, y, workload.replace("/", ", "), 'font-size="13" font-weight="bold"')
    for row, bar in enumerate(bars, start=1):
        line = y + 3 + row * ROW_HEIGHT
        ns, ends = bar.score.median, [start + scale / run for run in bar.score.run_medians]
        weight = 'font-weight="bold"' if bar.group == "grand" else ""
        yield text(start - 7, line, bar.label, f'text-anchor="end" {weight}')
        yield box(start, line, scale / ns, COLOURS[bar.group])
        if len(ends) > 1:
            yield whisker(min(ends), max(ends), line)
        yield text(max(ends) + 5, line, f"{ns:.{2 if ns < 10 else 1}f}", weight)


def svg(machines: list[Machine]) -> str:
    every_bar = [bar for machine in machines for workload in WORKLOADS for bar in bars_of(machine, workload)]
    if not every_bar:
        raise ReportError("there is nothing to chart: no benchmark named fill/... was run")
    least_ns = min(min(bar.score.run_medians) for bar in every_bar)
    parts = list(heading(machines, {bar.group for bar in every_bar}))
    y = 108
    for machine in machines:
        workloads = [workload for workload in WORKLOADS if bars_of(machine, workload)]
        if workloads:
            parts.append(text(MARGIN, y, machine.name, f'font-size="14" fill="{GREY}"'))
            y += 28
        for first in range(0, len(workloads), 2):
            pair = {workload: bars_of(machine, workload) for workload in workloads[first : first + 2]}
            for column, (workload, bars) in enumerate(pair.items()):
                parts.extend(panel(MARGIN + column * PANEL_WIDTH, y, workload, bars, least_ns))
            y += ROW_HEIGHT * max(len(bars) for bars in pair.values()) + 40
    width, height = 2 * (MARGIN + PANEL_WIDTH), y - 18
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
            f' viewBox="0 0 {width} {height}"'
            f' font-family="Helvetica, Arial, sans-serif" font-size="12" fill="{INK}">',
            "<title>The speed of grand and its rivals</title>",
            f'<rect width="{width}" height="{height}" fill="#fff"/>',
            *parts,
            "</svg>\n",
        ]
    )
