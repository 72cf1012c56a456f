"""Checks a witness against the semantics of SHIF, with nothing of the reasoner's own methods."""

from typing import Any

from running import NOTHING, THING, closure


class Model:
    """The unravelling of a witness. An element is a path, and is looked at when it is needed.

    What a concept of depth n says of a path depends only on its last n + 1 steps and on what a
    transitive role reaches, so paths are cut off once their last `window` steps repeat."""

    def __init__(self, witness: Any, transitive: list[Any], supers: Any, window: int = 3) -> None:
        self.nodes, self.window = witness["nodes"], window
        self.transitive, self.supers = transitive, supers
        self.roots = [(at,) for at, node in enumerate(self.nodes) if node["root"]]
        self.named = {name: root for root in self.roots for name in self.nodes[root[0]]["names"]}
        self.known: dict[Any, bool] = {}

    def node(self, path: Any) -> int:
        return int(path[0] if len(path) == 1 else self.edge(path[-1])["target"])

    def edge(self, step: Any) -> Any:
        return self.nodes[step[0]]["edges"][step[1]]

    def edges(self, path: Any) -> list[tuple[Any, Any]]:
        """Pairs of a role, as its name and whether it is inverted, and a neighbour."""
        def roles(edge: Any, back: bool, to: Any) -> list[tuple[Any, Any]]:
            return [((f["predicate"], f.get("inverse", False) != back), to) for f in edge["facts"]]

        at = self.node(path)
        found = roles(self.edge(path[-1]), True, path[:-1]) if len(path) > 1 else []
        for number, edge in enumerate(self.nodes[at]["edges"]):
            is_root = self.nodes[edge["target"]]["root"]
            found += roles(edge, False, (edge["target"],) if is_root else (*path, (at, number)))
        for root in self.roots if len(path) == 1 else []:
            for edge in self.nodes[root[0]]["edges"]:
                found += roles(edge, True, root) if edge["target"] == at else []
        return found

    def explore(self, starts: list[Any], role: Any, window: int) -> set[Any]:
        """What one or more steps reach; by any role if none is given."""
        found, seen, pending = set(), set(), list(starts)
        floor = max(map(len, starts))
        while pending:
            for along, to in self.edges(pending.pop()):
                key = to if len(to) <= floor else (None, *to[-window:])
                if role in (None, along) and key not in seen:
                    seen.add(key)
                    found.add(to)
                    pending.append(to)
        return found

    def neighbours(self, path: Any, expression: Any) -> set[Any]:
        role = role_of(expression)
        found = {to for along, to in self.edges(path) if along == role}
        for sub in self.transitive:
            if (sub, role) in self.supers:
                found |= self.explore([path], sub, self.window - 1)
        return found

    def holds(self, concept: Any, path: Any) -> bool:
        if (concept, path) not in self.known:
            self.known[concept, path] = self.evaluate(concept, path)
        return self.known[concept, path]

    def evaluate(self, concept: Any, path: Any) -> bool:
        if concept in (THING, NOTHING):
            return bool(concept == THING)
        match concept:
            case ("ObjectComplementOf", inner):
                return not self.holds(inner, path)
            case ("ObjectIntersectionOf", *parts):
                return all(self.holds(part, path) for part in parts)
            case ("ObjectUnionOf", *parts):
                return any(self.holds(part, path) for part in parts)
            case ("ObjectSomeValuesFrom", role, filler):
                return any(self.holds(filler, to) for to in self.neighbours(path, role))
            case ("ObjectAllValuesFrom", role, filler):
                return all(self.holds(filler, to) for to in self.neighbours(path, role))
            case ("ObjectMaxCardinality", bound, role):
                return bool(len(self.neighbours(path, role)) <= bound)
        return {"predicate": concept} in self.nodes[self.node(path)]["facts"]

    def satisfies(self, axiom: Any, path: Any) -> bool:
        named = self.named
        match axiom:
            case ("SubClassOf", sub, super_):
                return not self.holds(sub, path) or self.holds(super_, path)
            case ("EquivalentClasses", one, other):
                return self.holds(one, path) == self.holds(other, path)
            case ("ObjectPropertyDomain", role, concept):
                return not self.neighbours(path, role) or self.holds(concept, path)
            case ("ObjectPropertyRange", role, concept):
                return self.holds(("ObjectAllValuesFrom", role, concept), path)
            case ("FunctionalObjectProperty", role):
                return len(self.neighbours(path, role)) <= 1
            case ("ClassAssertion", concept, name):
                return self.holds(concept, named[name])
            case ("ObjectPropertyAssertion", role, one, other):
                return named[other] in self.neighbours(named[one], role)
            case ("NegativeObjectPropertyAssertion", role, one, other):
                return named[other] not in self.neighbours(named[one], role)
            case ("SameIndividual" | "DifferentIndividuals" as kind, one, other):
                return bool((named[one] == named[other]) == (kind == "SameIndividual"))
        # Transitivity holds by the closure. The other role axioms then do if they hold of edges.
        edges = self.edges(path)
        return all((super_, to) in edges for along, to in edges
                   for sub, super_ in self.supers if sub == along)


def role_of(expression: Any, inverse: bool = False) -> tuple[str, bool]:
    return (expression, inverse) if isinstance(expression, str) else (expression[1], not inverse)


def broken_axioms(witness: Any, axioms: list[Any], concept: Any) -> list[Any]:
    supers = {(role_of(name, inverse),) * 2 for name in "rtfg" for inverse in (False, True)}
    transitive = []
    for kind, *roles in axioms:
        for inverse in (False, True):
            if kind == "SubObjectPropertyOf":
                supers.add((role_of(roles[0], inverse), role_of(roles[1], inverse)))
            if kind == "InverseObjectProperties":
                supers.add((role_of(roles[0], inverse), role_of(roles[1], not inverse)))
                supers.add((role_of(roles[1], inverse), role_of(roles[0], not inverse)))
            if kind == "TransitiveObjectProperty":
                transitive.append(role_of(roles[0], inverse))
    model = Model(witness, transitive, closure(supers))
    paths = {*model.roots, *model.explore(model.roots, None, model.window)}
    broken = [axiom for axiom in axioms if not all(model.satisfies(axiom, p) for p in paths)]
    return broken + ([] if model.holds(concept, (0,)) else [concept])
