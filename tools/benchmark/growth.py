"""How time and memory grow with the size of the input, and where the time goes."""

import math
import re
import statistics
import subprocess
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import measure
from .measure import Command, Usage
from .table import Header, Row

CLINICAL = Path(__file__).resolve().parents[1] / "clinical"


@dataclass
class Point:
    classes: int
    usage: Usage


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("sizes", nargs="+", type=int, metavar="CLASSES")
    parser.add_argument("--chart", type=Path, metavar="SVG", help="draw time and memory there")


def panel(left: int, title: str, points: Sequence[tuple[int, float]]) -> str:
    """A line on logarithmic axes, beside a dashed one for linear growth."""
    (first_x, first_y), last_x = points[0], points[-1][0]
    linear = first_y * last_x / first_x
    low, high = min(y for _, y in points), max(linear, *(y for _, y in points))

    def place(x: float, y: float) -> tuple[int, int]:
        return (round(left + 40 + 260 * math.log(x / first_x) / math.log(last_x / first_x)),
                round(210 - 160 * math.log(y / low) / math.log(high / low)))

    def line(through: Sequence[tuple[int, float]], style: str) -> str:
        corners = " ".join("%d,%d" % place(x, y) for x, y in through)
        return f'<polyline points="{corners}" fill="none" {style}/>'

    parts = [f'<text x="{left + 170}" y="20" font-weight="bold">{title}</text>',
             f'<path d="M{left + 10} 225h320" stroke="#888"/>',
             f'<text x="{left + 170}" y="262">classes; dashed is linear growth</text>',
             line([points[0], (last_x, linear)], 'stroke="#888" stroke-dasharray="4"'),
             line(points, 'stroke="#1565c0" stroke-width="2"')]
    for size, value in points:
        x, y = place(size, value)
        label = f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
        parts += [f'<circle cx="{x}" cy="{y}" r="3" fill="#1565c0"/>',
                  f'<text x="{x - 8}" y="{y - 10}">{label}</text>',
                  f'<text x="{x}" y="242">{size:,}</text>']
    return "\n".join(parts)


def chart(points: Sequence[Point]) -> str:
    return "\n".join([
        '<svg xmlns="http://www.w3.org/2000/svg" width="700" height="275" font-size="12"'
        ' font-family="sans-serif" text-anchor="middle">',
        '<rect width="700" height="275" fill="white"/>',
        panel(0, "Seconds", [(point.classes, point.usage.seconds) for point in points]),
        panel(355, "Peak MB", [(point.classes, point.usage.megabytes) for point in points]),
        "</svg>\n"])


def phase_table(size: int, runs: Sequence[Usage], threads: int) -> Iterator[Row]:
    """The serial time is what would leave the other threads idle for as long as they were."""
    yield Header([f"Phase, at {size:,} classes", "Wall s", "CPU s", "Serial s",
                  "Serial share of its CPU time"])
    times = [run.phases() for run in runs]
    phases = {name: [statistics.median(column) for column in zip(*(run[name] for run in times))]
              for name in times[0]}
    phases["all"] = [sum(column) for column in zip(*phases.values())]
    for name, (wall, cpu) in phases.items():
        serial = min(cpu, (threads * wall - cpu) / max(threads - 1, 1))
        yield [name, f"{wall:.2f}", f"{cpu:.2f}", f"{serial:.2f}",
               f"{serial / max(cpu, 0.001):.0%}"]


def growth(options: Namespace, scratch: Path) -> Iterator[Row]:
    """elsat alone, on tools/clinical at several sizes: threads, phases, and the floor."""
    ontology = scratch / "clinical.ofn"
    commands = [Command(["wc", "-l", ontology])] + [
        Command([options.elsat, "-q", "--stats", "--threads", str(threads), ontology,
                 "-o", scratch / "ours.tsv"]) for threads in (options.threads, 1)]
    yield Header(["Classes", "Input MB", "`wc -l` s", "elsat s", "One thread s", "Speed-up",
                  "Peak MB", "Assertions", "ns each", "Bytes each"])
    points = []
    tables: list[Row] = []
    for size in sorted(set(options.sizes)):
        with open(ontology, "wb") as out:
            subprocess.run([sys.executable, CLINICAL, str(size)], stdout=out, check=True)
        runs = measure.alternate(commands, options, scratch)
        floor, together, alone = map(Usage.median, runs)
        assertions = int(re.findall(r"assertions +(\d+)", runs[1][0].messages)[0])
        yield [f"{size:,}", f"{ontology.stat().st_size / 1e6:,.0f}", f"{floor.seconds:.2f}",
               f"{together.seconds:.2f}", f"{alone.seconds:.2f}",
               f"{alone.seconds / together.seconds:.2f}", f"{together.megabytes:,.0f}",
               f"{assertions:,}", f"{together.seconds * 1e9 / assertions:.0f}",
               f"{together.megabytes * 1e6 / assertions:.1f}"]
        points.append(Point(size, together))
        tables += phase_table(size, runs[1], options.threads)
    yield from tables
    if options.chart and len(points) > 1:
        options.chart.write_text(chart(points))
