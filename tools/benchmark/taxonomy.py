"""The lines of elsat's canonical taxonomy, made from another reasoner's direct hierarchy."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from xml.etree import ElementTree

OWL = "http://www.w3.org/2002/07/owl#"
THING, NOTHING = OWL + "Thing", OWL + "Nothing"


def from_owl_xml(path: Path) -> set[str]:
    root = ElementTree.parse(path).getroot()
    base = root.get("{http://www.w3.org/XML/1998/namespace}base", "")
    prefixes = {one.get("name"): one.get("IRI", "") for one in root.iterfind(f"{{{OWL}}}Prefix")}

    def iri(named: ElementTree.Element) -> str:
        if short := named.get("abbreviatedIRI"):
            prefix, _, local = short.partition(":")
            return prefixes[prefix] + local
        full = named.get("IRI", "")
        return full if ":" in full else base + full

    return canonical((element.tag.split("}")[-1],
                      [iri(child) for child in element if child.tag.endswith("}Class")])
                     for element in root)


def from_statements(path: Path) -> set[str]:
    """Each line is SubClassOf or EquivalentClasses, and then IRIs, with tabs between."""
    lines = (line.split("\t") for line in path.read_text("utf-8").splitlines())
    return canonical((kind, names) for kind, *names in lines)


def canonical(statements: Iterable[tuple[str, list[str]]]) -> set[str]:
    classes: set[str] = set()
    representative: dict[str, str] = {}
    edges: list[list[str]] = []
    for kind, names in statements:
        classes.update(names)
        if kind == "SubClassOf":
            edges.append(names)
        elif kind == "EquivalentClasses":
            if THING in names and NOTHING in names:
                return {f"{THING}\tequivalentTo\t{NOTHING}"}
            chosen = min(names, key=lambda name: (name not in (THING, NOTHING), name.encode()))
            representative.update(dict.fromkeys(names, chosen))

    lines = {f"{name}\tequivalentTo\t{chosen}" for name, chosen in representative.items()
             if name != chosen}
    placed = {THING, NOTHING}
    for sub, sup in ([representative.get(name, name) for name in edge] for edge in edges):
        if sub != NOTHING:
            lines.add(f"{sub}\tsubClassOf\t{sup}")
            placed.add(sub)
    return lines | {f"{name}\tsubClassOf\t{THING}" for name in classes - placed
                    if representative.get(name, name) == name}


class Hierarchy:
    def __init__(self, lines: Iterable[str]) -> None:
        self.above: dict[str, list[str]] = defaultdict(list)
        for sub, kind, sup in (line.split("\t") for line in lines):
            self.above[sub].append(sup)
            if kind == "equivalentTo":
                self.above[sup].append(sub)

    def is_under(self, sub: str, sup: str) -> bool:
        seen, pending = {sub, THING}, [sub, THING]
        while pending:
            fresh = set(self.above[pending.pop()]) - seen
            seen |= fresh
            pending += fresh
        return sup in seen or NOTHING in seen
