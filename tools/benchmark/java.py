"""The jar against ELK: through the OWL API in a warm JVM, and inside ROBOT."""

import subprocess
from argparse import ArgumentParser, Namespace
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from . import robot
from .edits import output_of
from .measure import Command, Contest, contests
from .programs import elsat
from .table import Disagreement, Header, Row

PROJECT = robot.HERE.parents[1] / "bindings" / "java"
JAR = PROJECT / "target" / "elsat.jar"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="may be gzipped")
    parser.add_argument("--axioms", type=int, default=200,
                        help="so many are removed and added again; default 200")


def install() -> None:
    subprocess.run([robot.HERE.parent / "packages", "java"], check=True)
    robot.install()
    subprocess.run(["mvn", "-q", "-B", "-f", PROJECT, "-DskipTests", "package"], check=True,
                   stdout=subprocess.DEVNULL)


def merged(options: Namespace, path: Path, scratch: Path) -> Path:
    """The OWL API would download imports."""
    output_of(*elsat(options, path, "--convert", "-o", scratch / "in.ofn").words,
              timeout=options.timeout)
    return scratch / "in.ofn"


def owlapi(options: Namespace, scratch: Path) -> Iterator[Row]:
    """From an OWLOntology to the hierarchy, and from an edit to it, against ELK in a warm JVM."""
    install()
    yield Header(["Input", "Work", "elsat ms", "ELK ms", "Ratio", "Answers"])
    quiet = scratch / "logback.xml"
    quiet.write_text('<configuration><root level="OFF"/></configuration>')
    for path in options.files:
        figures = defaultdict(list)
        for line in output_of("java", "-Xmx12g", f"-Dlogback.configurationFile={quiet}",
                              "-cp", f"{JAR}:{robot.JARS / '*'}", robot.HERE / "Warm.java",
                              merged(options, path, scratch), str(options.threads),
                              str(options.runs), str(options.axioms),
                              timeout=options.timeout).splitlines():
            name, figure = line.split()
            figures[name].append(float(figure))
        agree = figures["elsat-digest"] == figures["elk-digest"]
        for work, key, percentile in (("classify", "fresh", 50), ("edit, median", "edit", 50),
                                      ("edit, 99th percentile", "edit", 99)):
            ours, theirs = (sorted(times)[len(times) * percentile // 100]
                            for times in (figures[f"elsat-{key}"], figures[f"elk-{key}"]))
            yield [path.name, work, f"{1e3 * ours:.2f}", f"{1e3 * theirs:.2f}",
                   f"{theirs / ours:.1f}", "agree" if agree else "differ"]
        if not agree:
            raise Disagreement


@contests
def plugin(options: Namespace, scratch: Path) -> Iterator[Contest]:
    """robot elsat:reason, against robot reason with ELK."""
    install()
    ours, theirs = scratch / "ours.ofn", scratch / "theirs.ofn"
    start: list[str | Path] = ["java", "-Xmx8g", f"-Drobot.pluginsdir={JAR.parent}", "-cp",
                               robot.JARS / "*", "org.obolibrary.robot.CommandLineInterface"]
    for path in options.files:
        ontology = merged(options, path, scratch)
        yield Contest(path.name, Command([*start, "elsat:reason", "-i", ontology, "-o", ours]),
                      Command([*start, "reason", "-i", ontology, "-o", theirs]),
                      lambda: "" if ours.read_bytes() == theirs.read_bytes() else "differ")
