"""The fills of 4096 as an SVG chart: four panels of bars for each machine, all on one scale."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from results import ISA_NAMES, LIBRARY_NAMES, WORKLOADS, Machine, ReportError

MARGIN = 20
PANEL_WIDTH = 450
LABEL_WIDTH = 185
LONGEST_BAR = 215
ROW_HEIGHT = 19
INK, GREY = "#1f2328", "#59636e"
COLOURS = {"grand": "#0b62c4", "inlined": "#e0a030", "library": "#9aa4af"}
LEGEND = {"grand": "grand", "inlined": "our own rival: inlined polynomials", "library": "published libraries"}


@dataclass
class Bar:
    label: str
    ns: float
    group: str


def bars_of(machine: Machine, workload: str) -> list[Bar]:
    """grand on each vector instruction set, and each rival on its best; fastest first."""
    scores = machine.contests.get(f"fill/{workload}", {})
    bars: dict[str, Bar] = {}
    for contender, score in sorted(scores.items(), key=lambda item: item[1].ns):
        library, isa = contender.split("/")
        if library == "words" or (contender == "grand/scalar" and machine.context["isas"] != "scalar"):
            continue
        name = LIBRARY_NAMES.get(library, library)
        if library == "inlined":
            name = "inlined Box-Muller" if workload.startswith("normal") else "inlined -log(u)"
        label = name if isa == "scalar" else f"{name}, {ISA_NAMES[isa]}"
        if score.on_generic_path:
            label = f"{name}, generic path"
        group = library if library in COLOURS else "library"
        bars.setdefault(contender if library == "grand" else library, Bar(label, score.ns, group))
    return list(bars.values())


def text(x: float, y: float, content: str, style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{escape(content)}</text>'


def box(x: float, y: float, width: float, colour: str) -> str:
    return f'<rect x="{x:.1f}" y="{y - 11:.1f}" width="{width:.1f}" height="13" fill="{colour}"/>'


def heading() -> Iterator[str]:
    yield text(
        MARGIN,
        32,
        "Filling an array, 4096 samples per call, on one core",
        'font-size="17" font-weight="bold"',
    )
    yield text(MARGIN, 53, "Bars show speed: longer is faster. Figures are ns per sample.", f'fill="{GREY}"')
    x = MARGIN
    for group, meaning in LEGEND.items():
        yield box(x, 76, 13, COLOURS[group])
        yield text(x + 19, 76, meaning)
        x += 45 + 7 * len(meaning)


def panel(x: float, y: float, workload: str, bars: list[Bar], least_ns: float) -> Iterator[str]:
    yield text(x + LABEL_WIDTH, y, workload.replace("/", ", "), 'font-size="13" font-weight="bold"')
    for row, bar in enumerate(bars, start=1):
        line = y + 3 + row * ROW_HEIGHT
        width = LONGEST_BAR * least_ns / bar.ns
        weight = 'font-weight="bold"' if bar.group == "grand" else ""
        yield text(x + LABEL_WIDTH - 7, line, bar.label, f'text-anchor="end" {weight}')
        yield box(x + LABEL_WIDTH, line, width, COLOURS[bar.group])
        yield text(x + LABEL_WIDTH + width + 5, line, f"{bar.ns:.{2 if bar.ns < 10 else 1}f}", weight)


def svg(machines: list[Machine]) -> str:
    times = [bar.ns for machine in machines for workload in WORKLOADS for bar in bars_of(machine, workload)]
    if not times:
        raise ReportError("there is nothing to chart: no benchmark named fill/... was run")
    parts = list(heading())
    y = 108
    for machine in machines:
        workloads = [workload for workload in WORKLOADS if bars_of(machine, workload)]
        if workloads:
            parts.append(text(MARGIN, y, machine.name, f'font-size="14" fill="{GREY}"'))
            y += 28
        for first in range(0, len(workloads), 2):
            pair = {workload: bars_of(machine, workload) for workload in workloads[first : first + 2]}
            for column, (workload, bars) in enumerate(pair.items()):
                parts.extend(panel(MARGIN + column * PANEL_WIDTH, y, workload, bars, min(times)))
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
