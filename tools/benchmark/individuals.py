"""Realization of generated patient records."""

import random
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

from .measure import Contest, contests
from .programs import elsat, konclude

KINDS = 200


def records(individuals: int) -> Iterator[str]:
    """Findings that have a site and a cause, and are classified by both."""
    choose = random.Random(1).randrange
    yield "Prefix(:=<http://example.org/records#>) Ontology(<http://example.org/records>"
    for role in ("site", "cause", "partOf"):
        yield f"Declaration(ObjectProperty(:{role}))"
    yield "TransitiveObjectProperty(:partOf) Declaration(Class(:Finding))"
    yield "SubObjectPropertyOf(ObjectPropertyChain(:site :partOf) :site)"
    for i in range(KINDS):
        yield from (f"Declaration(Class(:{name}{i}))" for name in ("Site", "Cause", "At", "Both"))
        yield (f"EquivalentClasses(:At{i} ObjectIntersectionOf(:Finding "
               f"ObjectSomeValuesFrom(:site :Site{i})))")
        yield (f"EquivalentClasses(:Both{i} ObjectIntersectionOf(:At{choose(i + 1)} "
               f"ObjectSomeValuesFrom(:cause :Cause{i})))")
        if i > 0:
            yield f"SubClassOf(:Cause{i} :Cause{choose(i)})"
            yield f"SubClassOf(:Site{i} ObjectSomeValuesFrom(:partOf :Site{choose(i)}))"
    for i in range(individuals // 4):
        yield from (f"Declaration(NamedIndividual(:{name}{i}))" for name in "fsca")
        yield f"ClassAssertion(:Finding :f{i}) ClassAssertion(:Cause{choose(KINDS)} :c{i})"
        yield f"ClassAssertion(:Site{choose(KINDS)} :s{i})"
        yield f"ClassAssertion(:Site{choose(KINDS)} :a{i})"
        yield f"ObjectPropertyAssertion(:site :f{i} :s{i})"
        yield f"ObjectPropertyAssertion(:partOf :s{i} :a{i})"
        yield f"ObjectPropertyAssertion(:cause :f{i} :c{choose(i + 1)})"
    yield ")"


def compare_types(ours: Path, theirs: Path) -> str:
    """Konclude lists indirect types too, so ours are closed under our own hierarchy."""
    rows = [line.split("\t") for line in ours.read_text("utf-8").splitlines()]
    above: dict[str, list[str]] = {}
    for subject, relation, target in rows:
        above.setdefault(subject, []).append(target)
        if relation == "equivalentTo":
            above.setdefault(target, []).append(subject)
    got = set()
    for individual in {subject for subject, relation, _ in rows if relation == "type"}:
        pending = list(above[individual])
        while pending:
            if (individual, named := pending.pop()) not in got:
                got.add((individual, named))
                pending += above.get(named, [])
    want = {(axiom[1].get("IRI", ""), axiom[0].get("IRI", ""))
            for axiom in ElementTree.parse(theirs).getroot()
            if axiom.tag.endswith("ClassAssertion")}
    got, want = ({pair for pair in pairs if "example.org" in pair[1]} for pairs in (got, want))
    return "" if got == want else f"{len(want - got)} types missing, {len(got - want)} extra"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("individuals", type=int)


@contests
def realize(options: Namespace, scratch: Path) -> Iterator[Contest]:
    """Realization, against Konclude, and against elsat on ten times as many individuals."""
    ours, theirs = scratch / "ours.tsv", scratch / "theirs.owx"
    small, large = scratch / "small.ofn", scratch / "large.ofn"
    for path, factor in ((small, 1), (large, 10)):
        path.write_text("\n".join(records(options.individuals * factor)))
    command = elsat(options, small, "--realize", "-o", ours)
    yield Contest(f"{options.individuals:,} individuals", command,
                  konclude(options, small, theirs, "realization"),
                  partial(compare_types, ours, theirs))
    yield Contest("the same, against ten times as many", command,
                  elsat(options, large, "--realize", "-o", ours), compare=None)
