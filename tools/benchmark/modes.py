"""What tools/bench can compare. A mode adds its arguments and yields rows; see MODES."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from . import (dl, edits, growth, individuals, java, linearity, peers, plugins, python,
               rf2_reading, robot, rule_edits, suspects, taxonomy, trees)
from .measure import Command, Contest, contests
from .programs import elsat, konclude, unpack
from .table import Row


def add_files(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="may be gzipped")


def add_ontologies(parser: ArgumentParser) -> None:
    add_files(parser)
    parser.add_argument("--logic", default="el", help="default el")


def compare_taxonomies(ours: Path, theirs: Path) -> str:
    got, want = set(ours.read_text("utf-8").splitlines()), taxonomy.from_owl_xml(theirs)
    return "" if got == want else f"{len(want - got)} lines missing, {len(got - want)} extra"


@contests
def classify(options: Namespace, scratch: Path) -> Iterator[Contest]:
    """Classification, against Konclude. This is the default mode."""
    ours, theirs = scratch / "ours.tsv", scratch / "theirs.owx"
    for path in options.files:
        ontology = unpack(path, scratch)
        yield Contest(ontology.name, elsat(options, "--logic", options.logic, ontology, "-o", ours),
                      konclude(options, ontology, theirs),
                      partial(compare_taxonomies, ours, theirs))


def add_workload(parser: ArgumentParser) -> None:
    parser.add_argument("ontology", type=Path)
    parser.add_argument("queries", type=Path, help="lines of two full IRIs with a tab between")
    parser.add_argument("--limit", type=int, default=0, help="justifications; default 0, all")
    parser.add_argument("--separately", action="store_true", help="one process for each query")


def compare_verdicts(ours: Path, theirs: Path) -> str:
    hierarchy = taxonomy.Hierarchy(taxonomy.from_owl_xml(theirs))
    answers = [json.loads(line) for line in ours.read_text("utf-8").splitlines()]
    wrong = sum(bool(answer["justifications"])
                != hierarchy.is_under(answer["sub"]["iri"], answer["super"]["iri"])
                for answer in answers)
    return f"{wrong} of {len(answers)} differ" if wrong or not answers else ""


@contests
def explain(options: Namespace, scratch: Path) -> Iterator[Contest]:
    """Justifications for a file of queries, against Konclude's classification."""
    ours, theirs = scratch / "ours.json", scratch / "theirs.owx"
    ontology = unpack(options.ontology, scratch)
    tasks = {options.queries.name: ["--explain-each", options.queries]}
    if options.separately:
        tasks = {f"{options.queries.name}:{number}": ["--explain", *line.split("\t")]
                 for number, line in enumerate(options.queries.read_text("utf-8").splitlines(), 1)}
    for name, task in tasks.items():
        yield Contest(name,
                      elsat(options, ontology, *task, "--limit", str(options.limit), "-o", ours),
                      konclude(options, ontology, theirs), partial(compare_verdicts, ours, theirs))


@contests
def read(options: Namespace, scratch: Path) -> Iterator[Contest]:
    """The whole of classification, against merely parsing: xmlwf for XML, serdi for Turtle."""
    for path in options.files:
        ontology = unpack(path, scratch)
        syntax = {".ttl": "turtle", ".nt": "ntriples"}.get(ontology.suffix)
        peer = Command(["serdi", "-i", syntax, ontology] if syntax else ["xmlwf", ontology])
        yield Contest(ontology.name, elsat(options, ontology, "-o", scratch / "ours.tsv"), peer,
                      compare=None)


Mode = Callable[[Namespace, Path], Iterator[Row]]

MODES: dict[str, tuple[Callable[[ArgumentParser], None], Mode]] = {
    "classify": (add_ontologies, classify),
    "peers": (peers.add_arguments, peers.peers),
    "growth": (growth.add_arguments, growth.growth),
    "realize": (individuals.add_arguments, individuals.realize),
    "edits": (edits.add_arguments, edits.edits),
    "python": (add_files, python.python),
    "explain": (add_workload, explain),
    "suspects": (suspects.add_arguments, suspects.suspects),
    "read": (add_files, read),
    "rf2": (rf2_reading.add_arguments, rf2_reading.rf2),
    "robot": (robot.add_arguments, robot.robot),
    "owlapi": (java.add_arguments, java.owlapi),
    "robot-plugin": (add_files, java.plugin),
    "linearity": (linearity.add_arguments, linearity.linearity),
    "rules": (plugins.add_rule_inputs, plugins.rules),
    "rule-edits": (rule_edits.add_arguments, rule_edits.rule_edits),
    "plugin": (plugins.add_towns, plugins.plugin),
    "dl": (dl.add_arguments, dl.dl),
    "dl-price": (add_files, dl.price),
    "lwb": (trees.add_suite, trees.lwb),
    "modules": (lambda _: None, trees.modules),
    "forest": (trees.add_levels, trees.forest),
}
