"""Classification of EL, against all the reasoners that people use for it."""

import subprocess
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from . import chart, measure, robot, rust, taxonomy
from .measure import Command, OutOfTime, RunFailed, Usage
from .programs import TOOLS, elsat, java_peer, konclude, unpack
from .table import Disagreement, Header, Row

ELK = TOOLS / "benchmark" / "elk" / "Classify.java"
# A large heap from the start, in huge pages and collected in parallel.
JVM = ["-XX:+UseParallelGC", "-XX:+UseTransparentHugePages", "-XX:InitialRAMPercentage=20",
       "-XX:MaxRAMPercentage=70"]
PEERS = ["Konclude", "ELK", "ELK-warm", "ROBOT", "whelk-rs", "rustdl"]
# The summary names these two. Another peer runs again only while it is near the best.
NAMED = PEERS[:2]
NEAR = 2


@dataclass
class Entry:
    name: str
    command: Command
    output: Path
    read: Callable[[Path], set[str]]
    runs: list[Usage] = field(default_factory=list)
    verdict: str = ""

    def usage(self) -> Usage:
        return Usage.median(self.runs)

    def run(self, timeout: int) -> None:
        self.output.unlink(missing_ok=True)  # or the run would pay for freeing it
        self.runs.append(measure.run(self.command, timeout, self.output.parent))


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE",
                        help="in functional syntax, without imports; may be gzipped")
    parser.add_argument("--clinical", action="append", type=int, default=[], metavar="CLASSES",
                        help="one more input, from tools/clinical")
    parser.add_argument("--peer", action="append", choices=PEERS, help="default all")
    parser.add_argument("--patience", type=int, metavar="SECONDS",
                        help="the timeout for peers other than Konclude and ELK")
    parser.add_argument("--once-over", type=int, default=30, metavar="SECONDS",
                        help="a peer that takes longer runs only once; default 30")
    parser.add_argument("--chart", type=Path, metavar="SVG", help="draw the times there")


def inputs(options: Namespace, scratch: Path) -> Iterator[Path]:
    for path in options.files:
        yield unpack(path, scratch)
    for size in options.clinical:
        with open(ontology := scratch / f"clinical-{size}.ofn", "wb") as out:
            subprocess.run([sys.executable, TOOLS / "clinical", str(size)], stdout=out, check=True)
        yield ontology


def peer(name: str, options: Namespace, ontology: Path, scratch: Path) -> Entry:
    xml, lines = scratch / "theirs.owx", scratch / "theirs.tsv"
    if name == "Konclude":
        return Entry(name, konclude(options, ontology, xml), xml, taxonomy.from_owl_xml)
    if name == "ROBOT":
        robot.install()
        return Entry(name, Command([
            "java", *JVM, "-cp", robot.JARS / "*", "org.obolibrary.robot.CommandLineInterface",
            "reason", "-i", ontology, "--reasoner", "ELK", "--create-new-ontology", "true",
            "--remove-redundant-subclass-axioms", "false",
            "--axiom-generators", "SubClass EquivalentClass", "-o", xml]),
            xml, taxonomy.from_owl_xml)
    if name.startswith("ELK"):
        words = [*java_peer(ELK, *JVM), ontology, str(options.threads), lines,
                 str(options.runs if name == "ELK-warm" else 0)]
    else:
        words = rust.command("whelk" if name == "whelk-rs" else "rustdl-el", ontology,
                             options.threads, lines)
    return Entry(name, Command(words), lines, taxonomy.from_statements)


def best(entries: list[Entry]) -> Entry | None:
    agreeing = [entry for entry in entries if entry.verdict == "agree"]
    return min(agreeing, key=lambda entry: entry.usage().seconds) if agreeing else None


def deserves_more(entry: Entry, leader: Entry | None, options: Namespace) -> bool:
    """A warm JVM has repeated the work by itself."""
    if not entry.runs or entry.name == "ELK-warm" or entry.usage().seconds > options.once_over:
        return False
    if leader is None:
        return True
    return entry.name in NAMED or entry.usage().seconds <= NEAR * leader.usage().seconds


def race(ours: Entry, others: list[Entry], options: Namespace) -> None:
    """elsat runs before each run of a peer, so that noise meets both alike."""
    want: set[str] = set()
    for turn in range(options.runs):
        leader = best(others)
        for entry in others:
            if turn > 0 and not deserves_more(entry, leader, options):
                continue
            ours.run(options.timeout)
            want = want or ours.read(ours.output)
            waited_for = entry.name in (*NAMED, "ELK-warm")
            timeout = (not waited_for and options.patience) or options.timeout
            try:
                entry.run(timeout)
            except OutOfTime:
                entry.verdict = entry.verdict or f"stopped at {timeout} s"
            except RunFailed as failure:
                print(f"bench: {entry.name}: {str(failure)[-500:]}", file=sys.stderr)
                entry.verdict = entry.verdict or "failed"
            if not entry.verdict:
                got = entry.read(entry.output)
                entry.verdict = ("agree" if got == want
                                 else f"{len(want - got)} lines missing, {len(got - want)} extra")


def summary(name: str, ours: Usage, others: list[Entry]) -> Row:
    done = {entry.name: entry.usage() for entry in others if entry.runs}
    leader = best(others)

    def ratio(other: str) -> str:
        return f"{done[other].seconds / ours.seconds:.1f}" if other in done else ""

    share = f"1/{done['Konclude'].megabytes / ours.megabytes:.1f}" if "Konclude" in done else ""
    return [name, f"{ours.seconds:.3f}", f"{ours.megabytes:.0f}", ratio("Konclude"), share,
            ratio("ELK"), *((leader.name, ratio(leader.name)) if leader else ("", ""))]


def peers(options: Namespace, scratch: Path) -> Iterator[Row]:
    """Classification, against Konclude, ELK cold and warm, ROBOT, whelk-rs and rustdl."""
    yield Header(["Input", "Reasoner", "Runs", "Seconds", "Over elsat's", "MB", "Answers"])
    summaries, agreed = [], True
    times: dict[str, dict[str, float | str]] = {}
    for ontology in inputs(options, scratch):
        konclude(options, ontology, scratch / "theirs.owx")  # refuses imports, for all peers
        answer = scratch / "ours.tsv"
        ours = Entry("elsat", elsat(options, ontology, "-o", answer), answer,
                     lambda path: set(path.read_text("utf-8").splitlines()))
        others = [peer(name, options, ontology, scratch) for name in options.peer or PEERS]
        race(ours, others, options)
        for entry in ours, *others:
            figures = ["", "", ""]
            if entry.runs:
                seconds = entry.usage().seconds
                figures = [f"{seconds:.3g}", f"{seconds / ours.usage().seconds:.1f}",
                           f"{entry.usage().megabytes:,.0f}"]
            yield [ontology.stem, entry.name, len(entry.runs), *figures, entry.verdict]
        agreed &= all(entry.verdict == "agree" for entry in others if entry.runs)
        summaries.append(summary(ontology.stem, ours.usage(), others))
        times[ontology.stem] = {entry.name: entry.usage().seconds if entry.runs else entry.verdict
                                for entry in (ours, *others)}
    yield Header(["Input", "elsat s", "elsat MB", "Faster than Konclude", "Share of its memory",
                  "Faster than ELK", "Best peer", "Faster than that"])
    yield from summaries
    if options.chart:
        options.chart.write_text(chart.bars(times))
    if not agreed:
        raise Disagreement
