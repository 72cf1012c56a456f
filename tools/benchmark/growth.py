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
from .measure import Command, Contest

CLINICAL = Path(__file__).resolve().parents[1] / "clinical"


@dataclass
class Point:
    classes: int
    usage: measure.Usage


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


def phase_table(reports: Sequence[str], threads: int) -> str:
    """The serial time is what would leave the other threads idle for as long as they were."""
    rows = ["| Phase | Wall s | CPU s | Serial s | Serial share of its CPU time |",
            "| --- | ---: | ---: | ---: | ---: |"]
    times: dict[str, list[tuple[float, float]]] = {}
    for report in reports:
        for name, wall, cpu in re.findall(r"^(\w+) +([\d.]+) +([\d.]+)$", report, re.MULTILINE):
            times.setdefault(name, []).append((float(wall), float(cpu)))
    phases = {name: [statistics.median(column) for column in zip(*runs)]
              for name, runs in times.items()}
    phases["all"] = [sum(column) for column in zip(*phases.values())]
    for name, (wall, cpu) in phases.items():
        serial = min(cpu, (threads * wall - cpu) / max(threads - 1, 1))
        rows.append(f"| {name} | {wall:.2f} | {cpu:.2f} | {serial:.2f} "
                    f"| {serial / max(cpu, 0.001):.0%} |")
    return "\n".join(rows)


def growth(options: Namespace, scratch: Path) -> Iterator[Contest]:
    """elsat alone, on tools/clinical at several sizes: threads, phases, and the floor."""
    ontology = scratch / "clinical.ofn"

    def words(threads: int) -> list[str | Path]:
        return [options.elsat, "-q", "--stats", "--threads", str(threads), ontology,
                "-o", scratch / "ours.tsv"]

    print("| Classes | Input MB | `wc -l` s | elsat s | One thread s | Speed-up | Peak MB "
          "| Assertions | ns each | Bytes each |\n|" + " ---: |" * 10)
    points, tables = [], []
    for size in sorted(set(options.sizes)):
        with open(ontology, "wb") as out:
            subprocess.run([sys.executable, CLINICAL, str(size)], stdout=out, check=True)
        commands = [Command(["wc", "-l", ontology]), Command(words(options.threads)),
                    Command(words(1))]
        runs = [[measure.run(command, options.timeout, scratch) for command in commands]
                for _ in range(options.runs)]
        floor, together, alone = map(measure.Usage.median, zip(*runs))
        reports = [run[1].messages for run in runs]
        assertions = int(re.findall(r"assertions +(\d+)", reports[0])[0])
        print(f"| {size:,} | {ontology.stat().st_size / 1e6:,.0f} | {floor.seconds:.2f} "
              f"| {together.seconds:.2f} | {alone.seconds:.2f} "
              f"| {alone.seconds / together.seconds:.2f} | {together.megabytes:,.0f} "
              f"| {assertions:,} | {together.seconds * 1e9 / assertions:.0f} "
              f"| {together.megabytes * 1e6 / assertions:.1f} |", flush=True)
        points.append(Point(size, together))
        tables.append(f"\n{size:,} classes\n\n{phase_table(reports, options.threads)}")
    print(*tables, sep="\n")
    if options.chart and len(points) > 1:
        options.chart.write_text(chart(points))
    return iter(())
