"""The open answer set semantics by brute force, and seeded random forest logic programs.

An atom is a tuple of a predicate and its terms. A rule is a head, which may be None, whether it is
free, and a body of atoms with their signs. An inequality is an atom of "!="."""

import itertools
from collections.abc import Iterator
from random import Random
from typing import Any

Atom = tuple[Any, ...]
Rule = tuple[Atom | None, bool, list[tuple[Atom, bool]]]


def spell_rule(rule: Rule) -> str:
    def text(atom: Atom) -> str:
        return " != ".join(atom[1:]) if atom[0] == "!=" else f"{atom[0]}({','.join(atom[1:])})"

    head, free, body = rule
    start = "" if head is None else f"{text(head)} | not {text(head)}" if free else text(head)
    rest = ", ".join(("" if positive else "not ") + text(atom) for atom, positive in body)
    return (f"{start} :- {rest}." if body else f"{start}.").strip()


def random_program(seed: int) -> tuple[list[Rule], list[str]]:
    random = Random(seed)
    pick, chance = random.choice, random.random
    constants = ["a", "b"][:pick([0, 1, 1, 2])]
    negation = pick([0.1, 0.3, 0.5])

    def literals(names: str, terms: Atom, most: int) -> list[tuple[Atom, bool]]:
        count = random.randint(0, most)
        return [((pick(names), *terms), chance() > negation) for _ in range(count)]

    def term(variable: str) -> str:
        return pick(constants) if constants and chance() < 0.2 else variable

    def branch(root: str, to: str) -> list[tuple[Atom, bool]]:
        edge = [((pick("ffg"), root, to), True)] if to.isupper() or chance() < 0.7 else []
        return edge + literals("fg", (root, to), int(chance() < 0.2)) + literals("pqr", (to,), 2)

    rules: list[Rule] = [(("f", "X", "Y"), True, [])]
    for _ in range(random.randint(3, 7)):
        kind, root = chance(), term("X")
        if kind < 0.12:
            rules.append(((pick("qr"), root), chance() < 0.7, []))
        elif kind < 0.27:
            to = term("Y")
            free = chance() < 0.3
            body = [] if free else literals("pqr", (root,), 1) + branch(root, to)
            rules.append((("g", root, to), free, body))
        else:
            targets = [term(name) for name in "YZ"[:pick([0, 1, 1, 1, 2])]]
            body = literals("pqr", (root,), 1) + [one for to in targets for one in branch(root, to)]
            if len(set(targets)) == 2 and chance() < 0.7:
                body.append((("!=", *targets), True))
            rules.append((None if kind < 0.42 and body else (pick("ppqr"), root), False, body))
    used = {t for head, _, body in rules for atom in [head or (), *dict(body)] for t in atom[1:]}
    return [*rules, (("p", "X"), False, [(("p", "X"), True)])], sorted(used & set(constants))


def recursive_program(seed: int) -> tuple[list[Rule], list[str]]:
    """Mostly positive recursion through constants and unnamed elements, with few ways out."""
    random = Random(seed)
    pick, chance = random.choice, random.random

    def facts(term: str, most: int) -> list[tuple[Atom, bool]]:
        return [((name, term), chance() < (0.9 if name in "pqr" else 0.3))
                for name in random.sample("pqrpqrne", random.randint(1, most))]

    rules: list[Rule] = [(("f", "X", "Y"), True, []), (("e", "X"), True, []),
                         (("n", "a"), False, []), (("n", "b"), False, []),
                         ((pick("pqr"), "X"), False, [(("e", "X"), True), (("n", "X"), False)])]
    for head in ["p", "q", "r", *random.choices(["p", "q", "r", None], k=random.randint(1, 5))]:
        root, to = pick("XXXXab"), pick("YYYYab")
        body = [(("f", root, to), True), *facts(to, 2)]
        body += facts(root, 1) if chance() < 0.5 else []
        rules.append(((head, root) if head else None, False, body))
    if chance() < 0.5:
        edges = [(("f", "X", "Y"), True), (("f", "X", "Z"), True)]
        rules.append((None, False, [*edges, (("!=", "Y", "Z"), True)]))
    if chance() < 0.6:
        rules.append((None, False, [((pick("pqr"), pick("Xab")), False)]))
    return rules, ["a", "b"]


def instances(rule: Rule, universe: list[Any]) -> Iterator[tuple[Any, set[Atom], set[Atom]]]:
    head, _, body = rule
    variables = sorted({t for atom in [head or (), *dict(body)] for t in atom[1:] if t.isupper()})
    for values in itertools.product(universe, repeat=len(variables)):
        value = dict(zip(variables, values))

        def ground(atom: Atom) -> Atom:
            return (atom[0], *(value.get(t, t) for t in atom[1:]))

        literals = [(ground(atom), positive) for atom, positive in body]
        if all(atom[1] != atom[2] for atom, _ in literals if atom[0] == "!="):
            yield (head and ground(head), {a for a, yes in literals if yes and a[0] != "!="},
                   {a for a, yes in literals if not yes})


class Ground:
    def __init__(self, rules: list[Rule], universe: list[Any]) -> None:
        self.rules = [(*one, rule) for rule in rules for one in instances(rule, universe)]
        # The reduct depends on these atoms alone.
        self.deciding = sorted({atom for head, _, negative, rule in self.rules
                                for atom in [*negative, *[head] * rule[1]] if atom}, key=str)

    def least_model(self, chosen: set[Atom], refused: set[Atom] | None = None,
                    supports: dict[Atom, str] | None = None) -> set[Any]:
        """Of the reduct, with None for a broken constraint. With `refused`, of the rules that stay
        whatever the other atoms are. With `supports`, each atom by that rule alone."""
        kept = [(head, positive) for head, positive, negative, rule in self.rules
                if (negative.isdisjoint(chosen) if refused is None else negative <= refused)
                and (not rule[1] or head in chosen)
                and (supports is None or head and supports.get(head) == spell_rule(rule))]
        model: set[Any] = set()
        while more := {head for head, positive in kept if positive <= model} - model:
            model |= more
        return model

    def has_answer_set_with(self, predicate: str, chosen: set[Atom], refused: set[Atom]) -> bool:
        """Tries all values of the deciding atoms, but for those that a bound rules out."""
        lower = self.least_model(chosen, refused)
        free = {head for head, _, _, rule in self.rules if rule[1] and head not in refused}
        upper = set(free)
        while more := {head for head, positive, negative, rule in self.rules if not rule[1]
                       and positive <= upper and negative.isdisjoint(chosen)} - upper:
            upper |= more
        if (None in lower or lower & refused or not chosen <= upper
                or not any(atom and atom[0] == predicate for atom in upper - refused)):
            return False
        atom = next((a for a in reversed(self.deciding) if a not in chosen | refused), None)
        return (atom is None or self.has_answer_set_with(predicate, chosen, refused | {atom})
                or self.has_answer_set_with(predicate, chosen | {atom}, refused))


def fold(witness: Any) -> tuple[list[Any], dict[Atom, str]]:
    """A finite universe, and each atom with its support.

    Each node has as many copies as there are edges to it from any one node, so every element has
    the successors that it has in the unravelling. An atom is therefore locally supported and well
    founded in the unravelling exactly if it is here, even where the unravelling is infinite."""
    nodes, atoms = witness["nodes"], dict[Atom, str]()
    roots = {at: node["names"][0] if node["names"] else (at, 0)
             for at, node in enumerate(nodes) if node["root"]}
    universe = list(roots.values())
    places = {element: at for at, element in roots.items()}
    for element in universe:
        node, targets = nodes[places[element]], list[int]()
        facts: list[Any] = [(fact, (element,)) for fact in node["facts"]]
        for edge in node["edges"]:
            to = roots.get(edge["target"], (edge["target"], targets.count(edge["target"])))
            targets.append(edge["target"])
            if to not in places:
                places[to] = edge["target"]
                universe.append(to)
            facts += [(fact, (element, to)) for fact in edge["facts"]]
        for fact, terms in facts:
            atoms[fact["predicate"], *terms] = fact["support"].partition("  %")[0]
    return universe, atoms
