"""The plain EL part of an ontology, for elsat and as a program for gringo."""

import re
from collections.abc import Iterator
from itertools import permutations
from pathlib import Path

TOKEN = re.compile(r"<[^>]*>|[^\s()]+\(?|\)")
PLAIN = {"SubClassOf(", "EquivalentClasses(", "ObjectIntersectionOf(", "ObjectSomeValuesFrom("}
THING = "http://www.w3.org/2002/07/owl#Thing"

# The rules of data/el.rules. Class 0 is owl:Thing.
RULES = """
under(C, C) :- start(C).
under(C, 0) :- start(C).
start(C) :- under(_, some(_, C)).
under(C, E) :- under(C, D), sub(D, E).
under(C, D1) :- under(C, and(D1, _)).
under(C, D2) :- under(C, and(_, D2)).
under(C, and(D1, D2)) :- under(C, D1), under(C, D2), awaited_and(D1, D2).
under(E, some(R, D)) :- under(E, some(R, C)), under(C, D), awaited_some(R, D).
"""

Term = tuple[str, list["Term"]]


def parse(tokens: Iterator[str], first: str) -> Term:
    operands = iter(tokens.__next__, ")") if first.endswith("(") else iter(())
    return first, [parse(tokens, token) for token in operands]


class Translation:
    """Takes functional syntax with one axiom on each line, and no annotations on axioms."""

    def __init__(self, ontology: Path) -> None:
        self.lines: list[str] = []
        self.facts: set[str] = set()
        self.numbers = {THING: 0}
        self.prefixes: dict[str, str] = {}
        for line in ontology.read_text("utf-8").splitlines():
            tokens = TOKEN.findall(line)
            constructs = {token for token in tokens if token.endswith("(")}
            if prefix := re.match(r"Prefix\(([^:]*):=<([^>]*)>", line):
                self.prefixes[prefix[1]] = prefix[2]
            elif constructs and constructs <= PLAIN and "Nothing" not in line:
                self.lines.append(line)
                self.add(parse(iter(tokens[1:]), tokens[0]))

    def add(self, axiom: Term) -> None:
        kind, operands = axiom
        for sub, sup in [operands] if kind == "SubClassOf(" else permutations(operands, 2):
            self.facts.add(f"sub({self.spell(sub, True)}, {self.spell(sup, False)}).")

    def number(self, name: str) -> int:
        prefix, _, local = name.partition(":")
        iri = name[1:-1] if name.startswith("<") else self.prefixes[prefix] + local
        return self.numbers.setdefault(iri, len(self.numbers))

    def spell(self, term: Term, awaited: bool) -> str:
        kind, operands = term
        if not operands:
            self.facts.add(f"start({self.number(kind)}).")
            return str(self.number(kind))
        if kind == "ObjectSomeValuesFrom(":
            text = f"some({self.number(operands[0][0])}, {self.spell(operands[1], awaited)})"
        else:
            rest = (kind, operands[1:]) if len(operands) > 2 else operands[1]
            text = f"and({self.spell(operands[0], awaited)}, {self.spell(rest, awaited)})"
        if awaited:
            self.facts.add(f"awaited_{text}.")
        return text

    def as_ontology(self) -> str:
        prefixes = [f"Prefix({name}:=<{iri}>)" for name, iri in self.prefixes.items()]
        return "\n".join([*prefixes, "Ontology(", *self.lines, ")\n"])

    def as_program(self) -> str:
        return "\n".join(sorted(self.facts)) + RULES

    def subsumptions(self, ground_program: str) -> set[tuple[str, str]]:
        iris = list(self.numbers)
        return {(iris[int(sub)], iris[int(sup)])
                for sub, sup in re.findall(r"^under\((\d+),(\d+)\)", ground_program, re.MULTILINE)}
