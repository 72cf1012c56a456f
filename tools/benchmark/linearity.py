"""Whether each reader's time and memory are linear, on inputs that grow in different ways."""

import bz2
import lzma
import os
import statistics
import zipfile
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from .measure import Usage, alternate
from .programs import elsat
from .table import Header, Row

RULES = Path(__file__).resolve().parents[2] / "data" / "packages.rules"
RDF = ('<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" '
       'xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" '
       'xmlns:owl="http://www.w3.org/2002/07/owl#"')
RF2 = "id\teffectiveTime\tactive\tmoduleId\trefsetId\treferencedComponentId\towlExpression\n"

# A document is a start, a piece that is repeated with its number for %d, and an end.
SHAPES: dict[tuple[str, str], tuple[str, str, str]] = {
    ("ofn", "statements"): (
        "Ontology(", "SubClassOf(<x:A%d> ObjectSomeValuesFrom(<x:r> <x:B%d>))\n", ")"),
    ("ofn", "one statement"): ("Ontology(SubClassOf(<x:A> ObjectUnionOf(", "<x:B%d> ", ")))"),
    ("ofn", "prefixes"): ("", "Prefix(p%d:=<x:%d/>)\n", "Ontology()"),
    ("obo", "statements"): ("", "[Term]\nid: A:%d\nname: a %d\nrelationship: r B:%d\n\n", ""),
    ("obo", "one statement"): ("[Term]\nid: A:1\n", 'union_of: B:%d {source="%d"}\n', ""),
    ("rdf", "statements"): (
        RDF + ">", '<owl:Class rdf:about="x:A%d"><rdfs:subClassOf><owl:Restriction>'
        '<owl:onProperty rdf:resource="x:r"/><owl:someValuesFrom rdf:resource="x:B%d"/>'
        "</owl:Restriction></rdfs:subClassOf></owl:Class>\n", "</rdf:RDF>"),
    ("rdf", "one statement"): (
        RDF + '><owl:Class rdf:about="x:A"><owl:unionOf rdf:parseType="Collection">',
        '<owl:Class rdf:about="x:B%d"/>', "</owl:unionOf></owl:Class></rdf:RDF>"),
    ("ttl", "statements"): (
        "", "<x:A%d> rdfs:subClassOf [ owl:onProperty <x:r>; owl:someValuesFrom <x:B%d> ] .\n", ""),
    ("ttl", "one statement"): ("<x:A> owl:unionOf (", "<x:B%d> ", ") ."),
    ("ttl", "prefixes"): ("", "@prefix p%d: <x:%d/> . p%d:A a owl:Class .\n", ""),
    ("owx", "statements"): (
        "<Ontology>", '<SubClassOf><Class IRI="x:A%d"/><Class IRI="x:B%d"/></SubClassOf>\n',
        "</Ontology>"),
    ("owx", "one statement"): (
        '<Ontology><SubClassOf><Class IRI="x:A"/><ObjectUnionOf>', '<Class IRI="x:B%d"/>',
        "</ObjectUnionOf></SubClassOf></Ontology>"),
    ("omn", "statements"): ("Ontology: <x:o>\n", "Class: A%d SubClassOf: r some B%d\n", ""),
    ("omn", "one statement"): ("Ontology: <x:o> Class: A SubClassOf: B", " or B%d", ""),
    ("krss", "statements"): ("", "(implies A%d (some r B%d)) #| %d |#\n", ""),
    ("krss", "one statement"): ("(implies A (or", " B%d", "))"),
    ("json", "statements"): (
        '{"graphs": [{"edges": [', '{"sub": "A:%d", "pred": "R:1", "obj": "B:%d"},\n',
        '{"sub": "A:0", "pred": "is_a", "obj": "B:0"}]}]}'),
    ("json", "nodes"): (
        '{"graphs": [{"nodes": [', '{"id": "A:%d", "lbl": "a %d", "type": "CLASS", "meta": '
        '{"synonyms": [{"pred": "hasExactSynonym", "val": "b %d"}]}}, ', '{"id": "A:0"}]}]}'),
    ("json", "one statement"): (
        '{"graphs": [{"logicalDefinitionAxioms": [{"definedClassId": "A:0", "restrictions": [',
        '{"propertyId": "R:1", "fillerId": "B:%d"},',
        '{"propertyId": "R:1", "fillerId": "B:0"}]}]}]}'),
    ("rf2", "statements"): (
        RF2, "a%d\t20250101\t1\t1\t733073007\t%d\tSubClassOf(:%d ObjectSomeValuesFrom(:7 :9%d))\n",
        ""),
    ("rf2", "versions of a row"): (RF2, "a\t\t1\t1\t733073007\t%d\tSubClassOf(:%d :7)\n", ""),
    ("cnf", "statements"): ("p cnf 1000000000 1000000000\n", "%d 1%d 0\n", ""),
    ("gcnf", "one statement"): ("p gcnf 1000000000 1000000000 1\n", "{1} %d 1%d 0\n", ""),
    ("smt2", "statements"): (
        "(declare-sort U 0)",
        "(declare-const a%d U) (declare-const b%d U) (assert (= a%d b%d))\n", "(check-sat)"),
    ("smt2", "one statement"): (
        "(declare-sort U 0) (declare-const a U) (assert (let (", "(x%d (= a a)) ", ") x1))"),
    ("facts", "statements"): ("", "depends(a%d, b%d).\n", ""),
    ("facts", "one statement"): ("depends(a, f(b", ", b%d", "))."),
    ("rules", "statements"): (
        "elsat-rules 1 input facts", " signature p%d(X). rules r%d: p%d(X) -> p1(X).\n", ""),
    ("folp", "statements"): ("", "p%d(X) :- f(X,Y), q%d(Y).\n", ""),
    ("folp", "one statement"): ("p(X) :- q(X)", ", q%d(X)", "."),
}
PACKINGS = ("xz", "bz2", "zip")
SHAPES |= {(packing, "statements"): SHAPES["ofn", "statements"] for packing in PACKINGS}
TASKS: dict[str, list[str | Path]] = {
    "facts": ["--logic", RULES], "rules": [os.devnull, "--logic"], "folp": ["--translate"]}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("extensions", nargs="*", help="of the syntaxes to try; default all")
    parser.add_argument("--pieces", type=int, default=100_000, help="default 100000")


def cpu_seconds(run: Usage, extension: str) -> float:
    """A logic with a syntax of its own reads as it saturates, so all of its run counts."""
    phases = run.phases()
    whole = extension in ("cnf", "gcnf", "smt2", "facts", "rules")
    return sum(cpu for name, (_, cpu) in phases.items() if whole or name == "read")


def write(path: Path, text: str) -> int:
    """Packs the text as the extension says, and gives its size before that."""
    content = text.encode()
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("input", content)
    else:
        path.write_bytes(lzma.compress(content, preset=0) if path.suffix == ".xz"
                         else bz2.compress(content) if path.suffix == ".bz2" else content)
    return len(content)


def linearity(options: Namespace, scratch: Path) -> Iterator[Row]:
    """Each reader's CPU time, and the peak memory, at a usual size and at ten times that."""
    yield Header(["Syntax", "What grows", "Input MB", "CPU s", "Peak MB", "Input ratio",
                  "Time ratio", "Memory ratio"])
    for (extension, shape), (start, piece, end) in SHAPES.items():
        if options.extensions and extension not in options.extensions:
            continue
        paths = [scratch / f"{name}.{extension}" for name in ("usual", "large")]
        sizes = []
        for path, count in zip(paths, (options.pieces, 10 * options.pieces)):
            pieces = (piece.replace("%d", str(number + 1)) for number in range(count))
            sizes.append(write(path, start + "".join(pieces) + end) / 1e6)
        task = TASKS.get(extension, ["--consistent"])
        runs = alternate([elsat(options, "--stats", *task, path) for path in paths], options,
                         scratch)
        times = [statistics.median(cpu_seconds(run, extension) for run in each) for each in runs]
        peaks = [Usage.median(each).megabytes for each in runs]
        yield [extension, shape, f"{sizes[0]:.1f}", f"{times[0]:.3f}", f"{peaks[0]:.0f}",
               *(f"{large / max(usual, 0.001):.1f}" for usual, large in (sizes, times, peaks))]
