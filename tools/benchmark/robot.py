"""The work of a release pipeline, against ROBOT."""

import random
import re
import subprocess
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from .measure import Command, Contest, contests
from .programs import elsat, unpack

HERE = Path(__file__).resolve().parent
JARS = HERE.parents[1] / "build" / "robot"
RELEASE = ("reason --reasoner ELK --equivalent-classes-allowed asserted-only"
           " --exclude-tautologies structural relax --include-subclass-of true"
           " reduce --reasoner ELK --include-subproperties true").split()
WORKS = ["release", "to-rdfxml", "to-obo", "extract"]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="OBO; may be gzipped")
    parser.add_argument("--work", action="append", choices=WORKS, help="default all")


def install() -> None:
    subprocess.run([HERE.parent / "packages", "robot"], check=True)
    if not (JARS / "robot-command-1.9.8.jar").exists():
        subprocess.run(["mvn", "-q", "-B", "-f", HERE / "pom.xml", f"-DoutputDirectory={JARS}",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies"],
                       check=True)


def difference(options: Namespace, ours: Path, theirs: Path) -> str:
    """Counts what each file adds to the other. A bare twin of an annotated axiom is not in RDF."""
    def count(*files: Path) -> int:
        text = subprocess.check_output(elsat(options, *files, "--convert").words)
        return len(re.findall(rb"(?m)^(?!Declaration|Prefix|Ontology|Annotation\()\w+\(", text))

    both = count(ours, theirs)
    more, fewer = both - count(theirs), both - count(ours)
    return f"of {both} axioms, {more} more and {fewer} fewer" if more or fewer else ""


@contests
def robot(options: Namespace, scratch: Path) -> Iterator[Contest]:
    """A release, conversions and a module of 100 terms, against ROBOT."""
    install()
    for path in options.files:
        obo, owl, terms = unpack(path, scratch), scratch / "in.owl", scratch / "terms.txt"
        subprocess.run(elsat(options, obo, "--convert", "-o", owl).words, check=True)
        ids = re.findall(r"(?m)^\[Term\]\nid: (\w+):(\w+)", obo.read_text("utf-8"))
        terms.write_text("".join(f"http://purl.obolibrary.org/obo/{space}_{local}\n"
                                 for space, local in random.Random(1).sample(ids, 100)))
        words: dict[str, tuple[list[str | Path], list[str | Path]]] = {
            "release": ([obo, "--reason", "--relax", "--reduce"], ["merge", "-i", obo, *RELEASE]),
            "to-rdfxml": ([obo, "--convert"], ["convert", "-i", obo]),
            "to-obo": ([owl, "--convert"], ["convert", "-i", owl, "--check", "false"]),
            "extract": ([obo, "--extract", terms],
                        ["extract", "-i", obo, "-m", "BOT", "-T", terms]),
        }
        for work in options.work or WORKS:
            suffix = ".obo" if work == "to-obo" else ".owl"
            ours, theirs = scratch / f"ours{suffix}", scratch / f"theirs{suffix}"
            yield Contest(f"{obo.name}, {work}", elsat(options, *words[work][0], "-o", ours),
                          Command(["java", "-Xmx8g", "-cp", JARS / "*",
                                   "org.obolibrary.robot.CommandLineInterface", *words[work][1],
                                   "-o", theirs]),
                          partial(difference, options, ours, theirs))
