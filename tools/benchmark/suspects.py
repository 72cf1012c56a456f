"""How well and how fast --check names a planted mistake."""

import json
import random
import statistics
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from .measure import Command, run
from .mistakes import KINDS, Mistake, Obo
from .programs import elsat, unpack
from .table import Header, Row

NOT_LISTED = 99


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="OBO; may be gzipped")
    parser.add_argument("--mistakes", type=int, default=10, help="of each kind; default 10")
    parser.add_argument("--tries", type=int, default=60,
                        help="edits of each kind, most of which fail nothing; default 60")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="a folder for the edited files")


@dataclass
class Outcome:
    place: int
    place_with_baseline: int
    time: float  # these three are in plain classifications
    time_with_baseline: float
    memory: float
    lines: int
    page_bytes: int


def place_of(mistake: Mistake, report: Path) -> int:
    answer = json.loads(report.read_text("utf-8"))
    for at, suspect in enumerate(answer["suspects"], 1):
        axiom = answer["axioms"][suspect["axiom"]]
        if any(place["line"] in mistake.lines for place in axiom.get("places", [axiom])):
            return at
    return NOT_LISTED


def judge(mistake: Mistake, original: Path, known: int, options: Namespace,
          scratch: Path) -> Outcome | None:
    """None if the check finds no more than the `known` failures."""
    edited, report, page = scratch / "edited.obo", scratch / "check.json", scratch / "check.html"
    edited.write_text(mistake.text, "utf-8")
    check = run(elsat(options, edited, "--check", "-o", report), options.timeout, scratch)
    if json.loads(report.read_text("utf-8"))["failureCount"] <= known:
        return None
    place = place_of(mistake, report)
    plain = run(elsat(options, edited, "-o", scratch / "out.tsv"), options.timeout, scratch)
    against = run(elsat(options, edited, "--check", "--baseline", original, "-o", report),
                  options.timeout, scratch)
    loud = run(Command([options.elsat.resolve(), edited, "--check", "-o", page], (1,)),
               options.timeout, scratch)
    return Outcome(place, place_of(mistake, report), check.seconds / plain.seconds,
                   against.seconds / plain.seconds,
                   max(check.megabytes, against.megabytes) / plain.megabytes,
                   loud.messages.count("\n") + 1, page.stat().st_size)


def row_of(name: str, found: list[Outcome]) -> Row:
    def spread(values: list[float]) -> str:
        return f"{statistics.median(values):.1f} ({max(values):.1f})"

    if not found:
        return [name, 0, *[""] * 8]
    return [name, len(found), sum(one.place == 1 for one in found),
            sum(one.place <= 3 for one in found),
            sum(one.place_with_baseline == 1 for one in found),
            spread([one.time for one in found]), spread([one.time_with_baseline for one in found]),
            f"{max(one.memory for one in found):.1f}", max(one.lines for one in found),
            f"{max(one.page_bytes for one in found) / 1e6:.2f}"]


def suspects(options: Namespace, scratch: Path) -> Iterator[Row]:
    """The place of a planted mistake among the suspects of --check, and what that costs."""
    for path in options.files:
        original, report = unpack(path, scratch), scratch / "original.json"
        run(elsat(options, original, "--check", "-o", report), options.timeout, scratch)
        known = json.loads(report.read_text("utf-8"))["failureCount"]
        obo = Obo(original.read_text("utf-8"))
        yield Header([original.name, "Caught", "First", "In three", "First with baseline",
                      "Time (worst)", "With baseline", "Worst memory", "Most lines", "Page MB"])
        everything = []
        for name, kind in KINDS.items():
            found: list[Outcome] = []
            rng = random.Random(f"{options.seed} {name}")
            for _ in range(options.tries):
                mistake = obo.plant(kind, rng)
                if outcome := judge(mistake, original, known, options, scratch):
                    found.append(outcome)
                    if options.keep:
                        kept = f"{original.stem}-{kind.__name__}-{mistake.lines[0]}.obo"
                        (options.keep / kept).write_text(mistake.text, "utf-8")
                if len(found) == options.mistakes:
                    break
            everything += found
            yield row_of(name, found)
        yield row_of("all", everything)
